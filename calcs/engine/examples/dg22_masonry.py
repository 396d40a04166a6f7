"""DG22 chapter 7: shelf angles, hangers and kickers under brick veneer."""

from typing import Any

from . import Example, Read, Run

_STUDS = "The Guide puts the studs 3 in outboard for the torque, but inboard for the hanger."
_ROUNDED = "The Guide subtracts coordinates that are rounded to 0.1 in."
_ROUNDING = "The Guide rounds its intermediate figures."
_LOAD_LINE = "The printed pull needs a 4.39 in arm; the example's load line is at 3.875 in."
_AT_THE_TOE = (
    "The Guide takes the moment at the fillet's toe; the studs resist it at the slab edge."
)

_SELECTION = {
    "basis": "IBC 2006",
    "model": "guide",
    "brick_height": "14 ft",
    "support_spacing": "36 in",
    "cavity": "3 5/8 in",
}
_HUNG = {
    "basis": "IBC 2006",
    "model": "guide",
    "span": "27 ft",
    "slab_thickness": "6.25 in",
    "angle_offset": "13 in",
    "wind": "25 psf",
    "service_wind": "25 psf",
}
_SEAT = {"cavity": "3 5/8 in", "load_line": "4.125 in"}
MEDIUM_HANGER = _HUNG | {
    "spandrel": "W21X50",
    "drop": "48 in",
    "brick_height": "14 ft",
    "spandrel_deflection": "0.190 in",
    "shelf_angle": {"shape": "L6X4X3/8", **_SEAT},
    "hanger": {"shape": "L4X4X3/8", "brace": {"kind": "none"}},
}
SLAB_EDGE = {
    "basis": "IBC 2006",
    "shape": "L6X4X3/8",
    "brick_height": "14 ft",
    "cavity": "3 3/8 in",
    "load_line": "3.875 in",
    "self_weight": False,
    "seam": {"size": "1/4 in"},
}
HAND_CHECK = {
    "fc": "4000 psi",
    "slab_thickness": "7.5 in",
    "slab_edge": "11 in",
    "bar_spacing": "16 in",
    "hook_development": "10 in",
    "suction": "25 psf",
}


def long_hanger(joint: str) -> dict[str, Any]:
    kicker = {"kind": "kicker", "shape": "2L3X3X1/4", "angle": "45 deg", "joint": joint}
    return _HUNG | {
        "spandrel": "W21X44",
        "drop": "96 in",
        "brick_height": "18 ft",
        "spandrel_deflection": "0.216 in",
        "shelf_angle": {"shape": "L6X4X1/2", **_SEAT},
        "hanger": {"shape": "L4X4X3/8", "brace": kicker},
    }


def _example(number: str, title: str, *runs: Run) -> Example:
    return Example(f"dg22-{number}", f"AISC Design Guide 22, Example {number[:3]}", title, runs)


EXAMPLES = [
    _example(
        "7.2", "Shelf angle selected for its tip deflection",
        Run("shelf-angle", _SELECTION, [
            Read("horizontal_leg_required", "horizontal_leg_required", "in", 6.04),
            Read("horizontal_leg_chosen", "horizontal_leg", "in", 6),
            Read("shelf_angle", "shelf_angle", "", "L6X4X3/8 LLH"),
            Read("tip_deflection", "tip_deflection", "in", 0.0625),
        ]),
        Run("shelf-angle", _SELECTION | {"shape": "L6X4X5/16"}, [
            Read("tip_deflection_L6X4X5_16_rejected", "tip_deflection", "in", 0.107),
        ]),
    ),
    _example(
        "7.3a", "Medium hanger, with the spandrel braced at every hanger",
        Run("hung-shelf-angle", MEDIUM_HANGER, [
            Read("brick_load_per_hanger", "brick_load", "kip", 1.68),
            Read("stud_load_per_hanger", "backup_load", "kip", 0.104),
            Read("wind_load_per_hanger", "wind_load", "kip", 0.506),
            Read("hanger_cantilever_length", "hanger_length", "in", 21.5),
            Read("hanger_end_moment", "hanger_moment", "kip-in", 8.64),
            Read("hanger_rotation_from_moment", "rotation_from_moment", "rad", 0.00148),
            Read("hanger_rotation_from_wind", "rotation_from_wind", "rad", 0.000934),
            Read("deflection_from_hanger_rotation", "hanger_drop", "in", 0.0172),
            Read("deflection_total", "total_drop", "in", 0.270),
            Read("deflection_horizontal", "sway", "in", 0.0293),
        ]),
    ),
    _example(
        "7.3b", "Medium hanger, with roll beams at 9 ft",
        Run("hung-shelf-angle", MEDIUM_HANGER | {"roll_beam_spacing": "9 ft"}, [
            Read("torque_per_hanger", "torque", "kip-in", 51.6, 50.92, _STUDS),
            Read("bottom_flange_force", "flange_force", "kip", 2.48, 2.448, _STUDS),
            Read("bottom_flange_lateral_deflection", "flange_deflection", "in", 0.268, 0.2644, _STUDS),
            Read("spandrel_twist", "spandrel_twist", "deg", 0.738, 0.7283, _STUDS),
            Read("deflection_vertical_from_twist", "twist_drop", "in", 0.200, 0.2381, _ROUNDED),
            Read("deflection_horizontal_from_twist", "twist_sway", "in", 0.600, 0.5322, _ROUNDED),
            Read("deflection_total", "total_drop", "in", 0.470, 0.5078, _ROUNDED),
            Read("span_over_deflection", "span_over_drop", "", 689, 638.0, _ROUNDED),
            Read("deflection_horizontal", "sway", "in", 0.629, 0.5614, _ROUNDED),
        ]),
    ),
    _example(
        "7.4a", "Long hanger with a pinned kicker",
        Run("hung-shelf-angle", long_hanger("pinned"), [
            Read("hanger_length", "hanger_length", "in", 69.5),
            Read("brick_load_per_hanger", "brick_load", "kip", 2.16),
            Read("wind_load_per_hanger", "wind_load", "kip", 0.656),
            Read("hanger_end_moment", "hanger_moment", "kip-in", 11.0),
            Read("hanger_rotational_stiffness", "hanger_stiffness", "kip-in/rad", 7210),
            Read("deflection_from_hanger_rotation", "hanger_drop", "in", 0.0109),
            Read("hanger_elongation", "hanger_elongation", "in", 0.002),
            Read("deflection_total", "total_drop", "in", 0.262),
            Read("deflection_horizontal_wind_only", "sway", "in", 0.002),
            Read("kicker_compression_service", "kicker_service_force", "kip", None, 1.261,
                 "Wind with the prop reaction, 1.5 M/L, which the Guide leaves out."),
        ]),
    ),
    _example(
        "7.4b", "Long hanger with a rigidly joined kicker",
        Run("hung-shelf-angle", long_hanger("rigid"), [
            Read("kicker_length", "kicker_length", "in", 127),
            Read("kicker_rotational_stiffness", "kicker_stiffness", "kip-in/rad", 1690),
            Read("hanger_end_rotation", "hanger_rotation", "rad", 0.00124, 0.001229, _ROUNDING),
            Read("deflection_from_hanger_rotation", "hanger_drop", "in", 0.00884, 0.00876, _ROUNDING),
            Read("deflection_total", "total_drop", "in", 0.251, 0.2596,
                 "The Guide drops the hanger's rotation here, but keeps it with a pinned kicker."),
        ]),
    ),
    _example(
        "7.5-1", "Shelf angle on a slab edge: deflection and flexure",
        Run("slab-edge-angle", SLAB_EDGE, [
            Read("brick_line_load", "brick_line_load", "kip/ft", 0.56),
            Read("deflection_leg_bending", "leg_deflection", "in", 0.0119),
            Read("deflection_from_vertical_leg_rotation", "rotation_deflection", "in", 0.0106,
                 0.01046, _ROUNDING),
            Read("deflection_total", "tip_deflection", "in", 0.0225),
            Read("Mu", "leg_moment", "kip-in/ft", 2.35),
            Read("phi_Mn", "available_moment", "kip-in/ft", 13.7),
            Read("result", "angle_check", "", "OK"),
        ]),
    ),
    _example(
        "7.5-2", "Shelf angle on a slab edge: the field weld",
        Run("slab-edge-angle", SLAB_EDGE, [
            Read("Vu", "shear", "kip/ft", 0.784),
            Read("Hu", "weld_pull", "kip/ft", 0.860, 0.7595, _LOAD_LINE),
            Read("weld_resultant", "weld_force", "kip/ft", 1.16, 1.092, _LOAD_LINE),
            Read("weld_nominal_stress", "weld_nominal_stress", "ksi", 63),
            Read("weld_length_required", "weld_length_required", "in/ft", 0.139, 0.1307, _LOAD_LINE),
            Read("weld_length_provided", "least_weld_length", "in/ft", 1.5),
        ]),
    ),
    _example(
        "7.5-3", "Shelf angle on a slab edge: the headed studs",
        Run("slab-edge-angle", SLAB_EDGE | {"hand_check": HAND_CHECK}, [
            Read("stud_tension", "stud_tension", "kip/ft", 0.627, 0.8101, _AT_THE_TOE),
            Read("tension_ratio", "stud_tension_ratio", "", 0.234, 0.3017, _AT_THE_TOE),
            Read("shear_ratio", "stud_shear_ratio", "", 0.464),
            Read("interaction_sum", "stud_interaction", "", 0.698, 0.7656, _AT_THE_TOE),
            Read("result", "stud_check", "", "OK"),
        ]),
    ),
    _example(
        "7.5-4", "Shelf angle on a slab edge: the slab's top bars",
        Run("slab-edge-angle", SLAB_EDGE | {"hand_check": HAND_CHECK}, [
            Read("Mu", "slab_moment_with_wind", "kip-in/ft", 11.3),
            Read("Mu_1.4D", "slab_moment_dead", "kip-in/ft", None, 13.23,
                 "Larger than the combination that the Guide takes to govern."),
            Read("wind_tension", "wind_tension", "kip/ft", 0.28),
            Read("hook_length_available", "hook_length", "in", 9.75),
            Read("effective_depth", "effective_depth", "in", 3.25),
            Read("effective_steel_area", "effective_steel", "in^2/ft", 0.141),
            Read("phi_Mn", "slab_strength", "kip-in/ft", 24.0),
            Read("result", "slab_check", "", "OK"),
        ]),
    ),
]  # fmt: skip
