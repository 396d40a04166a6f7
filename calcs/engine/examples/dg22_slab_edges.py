"""DG22 Examples 5.1 to 5.6: pour stops, slab overhangs, studs and bent plates."""

from typing import Any

from . import Example, Read, Run

_OURS = "The Guide does not print this; it follows from its model."
_PLATE_WEIGHT = "The Guide's sum leaves out the plate's weight."
_FULL_WIND = "The Guide checks only 0.8W. With 1.6W the studs fail."
_SECTION = "The plate that the Guide's section properties belong to."
_BOOK: dict[str, Any] = {"basis": "IBC 2006"}

_GAGE = {**_BOOK, "beam": "W18X50", "slab_edge": "12 in", "slab_thickness": "6 in"}
_BLOCK_WALL = {
    **_BOOK, "fc": "3000 psi", "slab_thickness": "4.5 in", "deck_height": "2 in",
    "overhang": "10 in", "moment_section": "flange tip", "bar": "#3",
    # The 7-5/8 in wall's outer face stands 2 in beyond the slab edge.
    "facade_loads": {"kind": "wall", "weight": "61 psf", "height": "14 ft", "eccentricity": "-1.8125 in"},
}  # fmt: skip
_FORM = {
    **_BOOK, "beam": "W18X50", "slab_edge": "18 in", "slab_thickness": "7 in", "support": "fixed",
}  # fmt: skip
_CURTAIN_WALL = {
    "kind": "wall", "weight": "15 psf", "height": "28 ft", "wind_height": "14 ft",
    "suction": "25 psf", "spacing": "5 ft",
}  # fmt: skip
_LIGHT = {**_BOOK, "fc": "4000 psi", "concrete_density": "115 pcf", "slab_thickness": "6.25 in"}
_STUD = {**_LIGHT, "diameter": "3/4 in", "embedment": "6 in", "futa": "60 ksi"}
_PAIR = {
    **_STUD, "count": 2, "spacing": "12 in", "plate_thickness": "1/4 in",
    "attachment_width": "12 in", "facade_loads": _CURTAIN_WALL,
}  # fmt: skip
_ASSUMED = {"combination": "1.2D + 1.6L + 0.8W"}
# One stud on a thick plate, with half of an attachment's loads, is what the Guide's tables describe.
_ISOLATED = {
    **_STUD,
    **_ASSUMED,
    "facade_loads": {"kind": "attachment", "weight": "1.05 kip", "suction": "0.875 kip"},
}
_BARS = {
    **_LIGHT, **_ASSUMED, "beam": "W18X35", "slab_edge": "12 in", "deck_height": "3 in",
    "bar": "#4", "bar_spacing": "16 in", "hook_development": "12 in", "attachment_width": "12 in",
    "superimposed_dead": "15 psf", "live": "100 psf", "self_weight": False, "facade_loads": _CURTAIN_WALL,
}  # fmt: skip
_WIND = {"eccentricity": "5 in", "suction": "1.8 kip"}


def _plate(facade: dict[str, str], **more: Any) -> dict[str, Any]:
    return {
        **_BOOK, "overhang": "9 in", "overlap": "2.5 in", "slab_thickness": "7.5 in",
        "self_weight": False, "facade_loads": {"kind": "attachment", "weight": "1.8 kip", **facade},
        **more,
    }  # fmt: skip


def _plate_reads(moment: float, plate: str, strength: float, deflection: float) -> list[Read]:
    return [
        Read("effective_width", "effective_width", "in", 18.0),
        Read("Mu", "plate_moment", "kip*in", moment),
        Read("plate_thickness", "plate", "", None, plate, _SECTION),
        Read("phiMn", "available_moment", "kip*in", strength),
        Read("deflection", "plate_deflection", "in", deflection),
    ]


# fmt: off
EXAMPLES = [
    Example("dg22-5.1", "AISC DG22 Example 5.1", "Light-gage pour stop", [
        Run("gage-pour-stop", {**_GAGE, "gage": "10"}, [
            Read("overhang", "overhang", "in", 8.25),
            Read("stress_concrete_10_gage", "stress_concrete", "ksi", None, 6.915, _OURS),
            Read("stress_with_live_load_10_gage", "stress_with_live_load", "ksi", None, 8.483,
                 _OURS),
            Read("vertical_deflection_10_gage", "vertical_deflection", "in", None, 0.08737, _OURS),
            Read("horizontal_deflection_10_gage", "horizontal_deflection", "in", None, 0.09246,
                 _OURS),
            Read("book_selection_check", "selection", "", "10 gage adequate"),
        ]),
        Run("gage-pour-stop", _GAGE, [
            Read("lightest_gage_by_calculation", "gage", "", "10 gage", "12 gage",
                 "The Guide rounds the overhang up to enter a table."),
        ]),
    ]),
    Example("dg22-5.2a", "AISC DG22 Example 5.2A", "Slab under a block wall, deck perpendicular", [
        Run("slab-overhang",
            {**_BLOCK_WALL, "deck_direction": "perpendicular", "bar_spacing": "18 in"}, [
            Read("wall_load", "wall_load", "kip/ft", 0.854),
            Read("wall_moment_arm", "moment_arm", "in", 8.19),
            Read("Mu", "slab_moment", "kip*in/ft", 10.1),
            Read("As", "steel_area", "in^2/ft", 0.0733),
            Read("d", "effective_depth", "in", 3.31),
            Read("a", "stress_block", "in", 0.287),
            Read("steel_strain", "steel_strain", "", 0.0264),
            Read("phiMn", "available_moment", "kip*in/ft", 12.5),
            Read("flexure_check", "flexure_check", "", "ok"),
        ]),
    ]),
    Example("dg22-5.2b", "AISC DG22 Example 5.2B", "Slab under a block wall, deck parallel", [
        Run("slab-overhang", {**_BLOCK_WALL, "deck_direction": "parallel", "bar_spacing": "8 in"}, [
            Read("Mu", "slab_moment", "kip*in/ft", 10.1),
            Read("d", "effective_depth", "in", None, 1.3125, _OURS),
            Read("steel_strain", "steel_strain", "", None, 0.007345, _OURS),
            Read("phiMn", "available_moment", "kip*in/ft", 10.2),
            Read("flexure_check", "flexure_check", "", "ok"),
        ]),
    ]),
    Example("dg22-5.3", "AISC DG22 Example 5.3", "Bent plate as a pour stop", [
        Run("bent-plate-pour-stop", _FORM, [
            Read("overhang", "overhang", "in", 14.3),
            Read("fluid_pressure_moment", "fluid_moment", "kip*in/ft", 0.0595),
            Read("tip_deflection", "vertical_deflection", "in", 0.120, 0.1186,
                 "The Guide rounds the overhang first."),
            Read("Mu_uniform_live_load", "moment_uniform_load", "kip*in/ft", 1.56, 1.825,
                 _PLATE_WEIGHT),
            Read("Mu_point_load", "moment_point_load", "kip*in/ft", 3.69, 3.954, _PLATE_WEIGHT),
            Read("Mu_point_load_without_plate_weight", "moment_point_load_without_plate",
                 "kip*in/ft", 3.69),
            Read("phiMn", "available_plate_moment", "kip*in/ft", 6.09),
            Read("plate_thickness", "plate", "", "1/4 in"),
            Read("weld_length_required", "weld_per_length", "in/ft", 0.295, 0.3156, _PLATE_WEIGHT),
            Read("weld", "weld", "", "3/16 in fillet, 1.5 in long at 12 in"),
        ]),
        Run("bent-plate-pour-stop", {**_FORM, "support": "pinned", "thickness": "1/4 in"}, [
            Read("tip_deflection_two_pin_model", "vertical_deflection", "in", None, 0.139,
                 "On the two pins of Example 5.5, the plate exceeds its limit."),
        ]),
    ]),
    Example("dg22-5.4a", "AISC DG22 Example 5.4, part 1", "Studs carrying a curtain wall", [
        Run("edge-stud", {**_PAIR, **_ASSUMED}, [
            Read("Nu_per_stud", "stud_tension", "kip", 0.700),
            Read("Vu_per_stud", "stud_shear", "kip", 1.26),
            Read("phiNn_per_stud", "available_tension_per_stud", "kip", 3.27, 2.725,
                 "The cones overlap, as the studs are closer than three embedments."),
            Read("phiVn_per_stud", "available_shear_per_stud", "kip", 1.93, 1.685,
                 "The tables' coefficient of 8 needs a 3/8 in plate; this one takes 7."),
            Read("interaction", "interaction", "", 0.867, 1.004, "With both corrections."),
            Read("interaction_check", "interaction_check", "", "ok"),
        ]),
        Run("edge-stud", _ISOLATED, [
            Read("phiNn_isolated_stud", "available_tension", "kip", 3.27),
            Read("phiVn_if_plate_were_3_8_in", "available_shear", "kip", 1.93),
            Read("interaction_with_those_table_strengths", "interaction", "", 0.867),
        ]),
        Run("edge-stud", _PAIR, [
            Read("interaction_under_1.2D_plus_1.6W", "interaction", "", None, 1.261, _FULL_WIND),
        ]),
    ]),
    Example("dg22-5.4b", "AISC DG22 Example 5.4, part 2", "Slab bars behind the studs", [
        Run("slab-overhang", _BARS, [
            Read("effective_width", "effective_width", "in", 30.0),
            Read("Pu", "facade_load", "kip/ft", 1.01),
            Read("Mu", "slab_moment", "kip*in/ft", 13.2),
            Read("phiMn_fully_developed_no_tension", "available_moment", "kip*in/ft", 15.3),
            Read("hook_length_available", "hook_length", "in", 11.4),
            Read("As_effective", "effective_steel", "in^2/ft", 0.133),
            Read("d", "effective_depth", "in", 2.25, 2.0, "The Guide deducts the end cover."),
            Read("steel_strain", "effective_strain", "", 0.0231),
            Read("phiMn", "effective_moment", "kip*in/ft", 15.5, 13.6, "With the corrected d."),
            Read("flexure_check", "flexure_check", "", "ok"),
        ]),
    ]),
    Example("dg22-5.5a", "AISC DG22 Example 5.5A", "Bent plate alone, loaded at its face", [
        Run("bent-plate", _plate({}), _plate_reads(22.7, "7/16 in", 27.9, 0.153)),
    ]),
    Example("dg22-5.5b", "AISC DG22 Example 5.5B", "Bent plate alone, eccentric load", [
        Run("bent-plate", _plate({"eccentricity": "5 in"}),
            _plate_reads(35.3, "1/2 in", 36.6, 0.182)),
    ]),
    Example("dg22-5.5c", "AISC DG22 Example 5.5C", "Bent plate alone, eccentric load and wind", [
        Run("bent-plate", _plate({**_WIND, "level": "3.5 in"}, service_combination="D + W"), [
            *_plate_reads(40.3, "5/8 in", 57.0, 0.122),
            Read("weld_length_required", "weld_length_for_moment", "in", 1.93),
            Read("weld", "weld", "", "1/4 in fillet, 2 in long at 12 in"),
        ]),
    ]),
    Example("dg22-5.6", "AISC DG22 Example 5.6", "Bent plate tied back by a coupler", [
        Run("bent-plate", _plate(_WIND, coupler={}), [
            *_plate_reads(22.7, "7/16 in", 27.9, 0.153),
            Read("weld_length_required", "weld_length_for_moment", "in", 1.45),
            Read("weld", "weld", "", "3/16 in fillet, 1.5 in long at 12 in"),
            Read("eccentric_moment_service", "eccentric_moment", "kip*in", 9.0),
            Read("coupler_tension", "coupler_tension", "kip", 5.76),
            Read("couple_compression", "heel_compression", "kip", 2.88),
        ]),
    ]),
]
# fmt: on
