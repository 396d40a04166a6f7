"""DG22 Examples 6.5 and 6.6: floor spandrels under precast panels."""

from typing import Any

from ..calculators.spandrel.panel_bay import EXAMPLE
from . import Example, Read, Run

_CHART = "The Guide reads a chart; the closed form gives this."
_CELL = "The Guide takes the cell as 4.96 in wide; between centrelines it is 5.19 in."
_QUARTERS = "Loads at the quarter points give PL/4, not PL/3."


def _bay(analysis: str, panel: dict[str, str], **more: Any) -> dict[str, Any]:
    base: dict[str, Any] = {**EXAMPLE, "basis": "IBC 2006", "analysis": analysis}
    return {**base, "panel": {**base["panel"], **panel}, **more}


def _opening(panel: dict[str, str], **more: Any) -> dict[str, Any]:
    return _bay(
        "guide", {"bearing": "7 in", **panel}, shape="W27X84", bay="20 ft",
        bearings=["5 ft", "15 ft"], top_flange_held=False, floor_beam=None,
        flexure={"moment": "414 kip-ft", "deflection": "0.48 in"}, **more,
    )  # fmt: skip


# The Guide puts the wind at the soffit in Example 6.5, and gives the couple an arm of d + 2er in 6.6.
_WIND_AT_SOFFIT, _LONG_ARM = {"wind_arm": "23.9 in"}, {"couple_arm": "31.7 in"}
_PLATE = {"thickness": "1/2 in", "bearing_width": "3 in"}
_NAME = "spandrel-panel-bay"

# fmt: off
EXAMPLES = [
    Example("dg22-6.5", "AISC DG22 Example 6.5", "Composite floor spandrel with precast panels", [
        Run(_NAME, _bay("guide", _WIND_AT_SOFFIT, bent_plate=_PLATE), [
            Read("tieback_force_service", "tieback_force", "kip", 0.459),
            Read("bent_plate_moment_factored", "bent_plate_moment", "kip-in/ft", 45.4),
            Read("bent_plate_design_strength", "bent_plate_available_moment", "kip-in/ft", 24.3),
            Read("torque_service", "torque", "kip-ft", 8.58),
            Read("floor_beam_rotation", "restraint_rotation", "rad", 0.00178),
            Read("rotation_between_floor_beams", "rotation_between_restraints", "rad", 0.0102),
            Read("deflection_total", "movement", "in", 0.473),
            Read("warping_stress", "warping_stress", "ksi", 12.9, 13.51, _CHART),
            Read("normal_stress_total", "normal_stress", "ksi", 37.0, 37.61, _CHART),
        ]),
        Run(_NAME, _bay("flexural analogy", _WIND_AT_SOFFIT), [
            Read("rotation_flexural_analogy", "rotation_between_restraints", "deg", 0.310),
        ]),
        Run(_NAME, _bay("exact", _WIND_AT_SOFFIT), [
            Read("rotation_restrained_axis", "rotation_between_restraints", "rad", None, 0.005387,
                 "First-order closed form about the held flange."),
        ]),
        Run(_NAME, _bay("guide", {}), [
            Read("torque_service_wind_at_tieback", "torque", "kip-ft", None, 8.950,
                 "The wind has the same arm as the tie-back that delivers it."),
        ]),
    ]),
    Example("dg22-6.6", "AISC DG22 Example 6.6", "Spandrel at a floor opening, bare and boxed", [
        Run(_NAME, _opening(_LONG_ARM), [
            Read("torque_service", "torque", "kip-ft", 4.01),
            Read("bare_rotation_max", "rotation_between_restraints", "deg", 1.68, 1.546, _CHART),
            Read("bare_deflection_total", "movement", "in", 0.685, 0.6689, _CHART),
            Read("bare_verdict", "status", "", "fail"),
        ]),
        Run(_NAME, _opening(_LONG_ARM, side_plate={"thickness": "3/8 in"}), [
            Read("box_J", "torsional_constant", "in^4", 433, 471.0, _CELL),
            Read("box_rotation_max", "rotation_between_restraints", "rad", 0.000595, 0.000547,
                 _CELL),
            Read("box_deflection_total", "movement", "in", 0.484),
            Read("box_lateral_deflection", "horizontal_movement", "in", 0.166),
            Read("box_torsion_design_strength", "available_torque", "kip-ft", 185, 193.3, _CELL),
            Read("moment_factored_minor", "weak_axis_moment", "kip-ft", 19.2, 14.4, _QUARTERS),
            Read("biaxial_ratio", "biaxial_ratio", "", 0.870, 0.8307, _QUARTERS),
        ]),
        Run(_NAME, _opening({}), [
            Read("torque_service_consistent_arm", "torque", "kip-ft", None, 4.105,
                 "The couple has the arm that its own tie-back force implies."),
        ]),
    ]),
]
# fmt: on
