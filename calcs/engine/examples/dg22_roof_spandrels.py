"""DG22 Examples 6.1 and 6.2: a roof spandrel with a hung curtain wall."""

from typing import Any

from . import Example, Read, Run

_CHART = "The Guide reads a chart; the closed form gives this."
_CLOSED = "First-order closed form about the held flange."


def _bay(shape: str, analysis: str = "guide", **detail: Any) -> dict[str, Any]:
    return {
        "basis": "IBC 2006",
        "analysis": analysis,
        "code_combinations": False,
        "combinations": [
            {"use": "strength", "formula": "1.2D + 1.6S + 0.8W"},
            {"use": "service", "formula": "D + S + W"},
        ],
        "beam": {"shape": shape, "span": "30 ft", "cladding_height": "28 ft"},
        "level": {"kind": "roof", "elevation": "28 ft", "dead": "15 psf", "snow": "30 psf"},
        "facade": {
            "weight": "15 psf",
            "centroid": "3 in",
            "wind_suction": "30 psf",
            "movement_limit": "0.9 in",
        },
        "detail": {"slab_edge": "6 in", "attachment_height": "2 in", **detail},
        "storey_below": "14 ft",
    }


def _held(shape: str, torque: str, **more: Any) -> dict[str, Any]:
    return {
        "shape": shape,
        "span": "30 ft",
        "top_flange_held": True,
        "uniform_torque": torque,
        **more,
    }


_ANGLE = {"kind": "edge angle", "shape": "L6X4X7/16"}
_ROLL_BEAMS = {"kind": "roll beams", "shape": "W10X12", "spacing": "10 ft", "slip_prevented": True}
_SPRINGS = [{"at": at, "stiffness": "39005 kip-in/rad"} for at in ("10 ft", "20 ft")]

# fmt: off
EXAMPLES = [
    Example("dg22-6.1", "AISC DG22 Example 6.1", "Roof spandrel, no restraint against twist", [
        Run("spandrel", {**_bay("W18X35", edge=_ANGLE), "torsion": False}, [
            Read("A_moment_factored", "moment", "kip-ft", 102),
            Read("A_deflection_total", "movement", "in", 0.884),
            Read("A_verdict", "status", "", "pass", "info", "Torsion is ignored, so no pass."),
        ]),
        Run("spandrel", _bay("W21X50", edge=_ANGLE), [
            Read("B_rotation_max", "rotation_max", "rad", 0.31, 0.3141, _CHART),
            Read("B_warping_stress", "warping_stress", "ksi", 24.8),
            Read("B_normal_stress_ratio", "normal_stress_ratio", "", 0.845),
            Read("B_shear_stress_ratio", "shear_stress_ratio", "", 0.562, 0.5847, _CHART),
            Read("B_deflection_total", "movement", "in", 2.30, 2.327, _CHART),
            Read("B_verdict", "status", "", "fail"),
        ]),
        Run("spandrel", _bay("W21X50", "flexural analogy"), [
            Read("B_rotation_flexural_analogy", "rotation_max", "deg", 29.4),
        ]),
        Run("beam-torsion", _held("W21X50", "0.35 kip-ft/ft"), [
            Read("B_rotation_restrained_axis", "rotation_max", "rad", None, 0.2412, _CLOSED),
        ]),
        Run("beam-torsion", _held("W21X50", "0.406 kip-ft/ft"), [
            Read("B_warping_stress_restrained_axis", "warping_stress_max", "ksi", None, 38.79,
                 _CLOSED),
        ]),
    ]),
    Example("dg22-6.2", "AISC DG22 Example 6.2", "Roof spandrel with roll beams", [
        Run("spandrel", _bay("W18X40", restraint=_ROLL_BEAMS), [
            Read("moment_factored", "moment", "kip-ft", 109, 107.7, "Its own terms sum to 107.8."),
            Read("rotation_between_roll_beams", "rotation_between_restraints", "rad", 0.0131,
                 0.01717, _CHART),
            Read("roll_beam_rotation", "restraint_rotation", "rad", 0.00108),
            Read("warping_stress", "warping_stress", "ksi", 8.1, 9.972, _CHART),
            Read("normal_stress_ratio", "normal_stress_ratio", "", 0.604, 0.6415, _CHART),
            Read("shear_stress_ratio", "shear_stress_ratio", "", 0.096, 0.1537,
                 "The Guide carries the web and span over from Example 6.1."),
            Read("deflection_flexural", "beam_deflection", "in", 0.770),
            Read("deflection_total", "movement", "in", 0.855, 0.879, _CHART),
        ]),
        Run("beam-torsion", _held("W18X40", "0.35 kip-ft/ft", restraints=_SPRINGS), [
            Read("rotation_max_restrained_continuous", "rotation_max", "rad", None, 0.005963,
                 _CLOSED),
            Read("roll_beam_moment_restrained_continuous", "restraint_torque_max", "kip-ft", None,
                 3.824, _CLOSED),
        ]),
    ]),
]
# fmt: on
