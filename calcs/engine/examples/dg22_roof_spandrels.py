"""DG22 Examples 6.1 to 6.4: a roof spandrel with a hung curtain wall."""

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


def on_edge_hss(restraint: dict[str, Any], strength: str = "1.2D + 1.6S + 0.8W") -> dict[str, Any]:
    """Examples 6.3 and 6.4. Eight attachments each take 40 in of wall; the columns take the rest."""
    hss = {"shape": "HSS5X3X1/4", "Fy": "46 ksi", "plate_depth": "8.5 in"}
    bay = _bay(
        "W18X50", slab_edge="15 in", attachment_height="0 in", restraint=restraint, edge_hss=hss,
        stiffeners={}, deck_welds={"at_restraints": 7},
    )  # fmt: skip
    bay["combinations"][0]["formula"] = strength
    attachments = [f"{40 * n} in" for n in range(10)]
    bay["facade"] |= {
        "centroid": "4.5 in",
        "system": {"kind": "by others", "attachments": attachments},
    }
    return bay


_ANGLE = {"kind": "edge angle", "shape": "L6X4X7/16"}
_BOLTS = {"kind": "bolted", "rows": 3, "pitch": "3 in"}
_ROLL_BEAMS = {
    "kind": "roll beams",
    "shape": "W10X12",
    "slip_prevented": True,
    "connection": _BOLTS,
}
_HEAVIER = {
    **_ROLL_BEAMS,
    "shape": "W12X16",
    "connection": {**_BOLTS, "bolt": {"diameter": "7/8 in"}},
}
KICKERS = {"kind": "kickers", "shape": "L3-1/2X3-1/2X5/16", "connection": {"kind": "welded"}}
_DEPTH = "The Guide takes the W18X50 as 17.9 in deep; it is 18.0 in."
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
            Read("bolt_force_max", "restraint_bolt_force", "kip", 8.12),
            Read("bolt_design_strength", "restraint_bolt_strength", "kip", 15.9),
        ]),
        Run("beam-torsion", _held("W18X40", "0.35 kip-ft/ft", restraints=_SPRINGS), [
            Read("rotation_max_restrained_continuous", "rotation_max", "rad", None, 0.005963,
                 _CLOSED),
            Read("roll_beam_moment_restrained_continuous", "restraint_torque_max", "kip-ft", None,
                 3.824, _CLOSED),
        ]),
    ]),
    Example("dg22-6.3", "AISC DG22 Example 6.3", "Edge HSS on outriggers and roll beams", [
        Run("spandrel", on_edge_hss(_HEAVIER), [
            Read("hss_moment_factored", "edge_hss_moment", "kip-ft", 4.63),
            Read("hss_torsion_design_strength", "edge_hss_available_torque", "kip-ft", 12.6),
            Read("hss_shear_design_strength", "edge_hss_available_shear", "kip", 55.2, 49.79,
                 "The Guide takes φ = 1.00; an HSS takes 0.90."),
            Read("roll_beam_moment_service", "restraint_moment_service", "kip-ft", 7.40),
            Read("spandrel_point_load_service", "load_at_restraint_service", "kip", 5.53),
            Read("spandrel_moment_factored", "moment", "kip-ft", 120),
            Read("hss_deflection", "edge_hss_deflection", "in", 0.287),
            Read("deflection_total", "movement_from_bending", "in", 0.857),
            Read("roll_beam_rotation", "restraint_rotation", "rad", 0.00119),
            Read("bolt_force_max", "restraint_bolt_force", "kip", 17.8),
            Read("bolt_design_strength", "restraint_bolt_strength", "kip", 21.6),
            Read("plate_flexural_design_strength", "outrigger_available_moment", "kip-ft", 15.6),
        ]),
    ]),
    Example("dg22-6.4", "AISC DG22 Example 6.4", "Edge HSS on outriggers and kickers", [
        Run("spandrel", on_edge_hss(KICKERS), [
            Read("kicker_moment_service", "restraint_moment_service", "kip-ft", 7.40),
            Read("spandrel_point_load_service", "load_at_restraint_service", "kip", 5.45),
            Read("kicker_horizontal_service", "kicker_horizontal_service", "kip", 5.96, 5.917,
                 _DEPTH),
            Read("kicker_axial_factored", "kicker_force", "kip", 7.22, 7.155, _DEPTH),
            Read("spandrel_deflection_at_kicker", "deflection_at_restraint", "in", 0.565),
            Read("deflection_total", "movement_from_bending", "in", 0.852),
            Read("deck_elongation", "deck_elongation", "in", 0.0266, 0.02641, _DEPTH),
            Read("weld_shear_factored", "deck_weld_shear", "kip", 1.29, 1.278, _DEPTH),
            Read("weld_design_strength", "deck_weld_strength", "kip", 1.46),
        ]),
        Run("spandrel", on_edge_hss(KICKERS, "1.2D + 1.6W"), [
            Read("weld_shear_1.2D_1.6W", "deck_weld_shear", "kip", None, 1.542,
                 "The Guide does not try this combination, under which the welds fail."),
        ]),
    ]),
]
# fmt: on
