"""Raths, “Spandrel Beam Behavior and Design”, PCI Journal, 1984. The length of the garage beam is
inferred from its three stems in each half."""

from . import Example, Read, Run

_SECTION = {
    "web_width": "10 in",
    "depth": "72 in",
    "ledge_projection": "6 in",
    "ledge_height": "14 in",
}
_SHALLOW = {**_SECTION, "web_width": "14 in", "depth": "34 in", "ledge_height": "10 in"}
GARAGE = {
    **_SECTION,
    "span": "339.5 in",
    "factors": "Raths 1984",
    "prestressed": True,
    "shear_steel": "0.32 in^2/ft",
    "own_weight": False,
    "lateral_pressure": "0 psf",
    "vehicle_impact": "0 kip",
    "stems": {
        "first": "19.75 in",
        "dead": "15.4 kip",
        "live": "9.9 kip",
        "pull": 0.15,
        "pull_reaches_ends": False,
    },
    "restraint": {
        "kind": "connections",
        "top_above_ledge": "50 in",
        "top_from_end": "5 in",
        "couple_arm": "62 in",
    },
    "reinforcement": {"cover": "1.25 in"},
}
_ON_THE_LEDGE = {**GARAGE, "bearing_offset": "9.5 in", "corbel": {"effective_depth": "12.5 in"}}
_HOLE = {"rod_diameter": "1 in", "clearance": "3/8 in", "insert_tolerance": "3/8 in"}
_TWICE = "The paper starts from 26.8 kip, which matches the load factor applied twice."

_CENTRES = [
    Read("x_centroid", "x_centroid", "in", 5.84),
    Read("y_centroid", "y_centroid", "in", 32.97),
    Read("e_x", "e_x", "in", 0.06),
    Read("e_y", "e_y", "in", 25.26),
    Read("x_shear_center", "x_shear_center", "in", 5.06),
    Read("y_shear_center", "y_shear_center", "in", 32.26),
]
_END = [
    Read("load_factor", "load_factor", "", 1.52),
    Read("Hu", "connection_force", "kip", 17.7),
    Read("e_d", "crack_length", "in", 38.89),
    Read("e_w", "crack_arm", "in", 31.8),
    Read("Aw", "end_web_steel", "in^2", 1.3),
    Read("Awv", "end_web_steel_each_way", "in^2", 0.92),
    Read("distribution_length", "end_web_length", "in", 55),
    Read("stirrup_spacing_end_zone", "end_stirrup_spacing", "in", 10.2, 6.67,
         "The paper adds an area to an area per foot."),
    Read("horizontal_steel", "end_web_horizontal", "in^2/ft", 0.2),
    Read("insert_steel_demand", "insert_steel_demand", "kip", 35.7, 23.53, _TWICE),
    Read("insert_concrete_demand", "insert_concrete_demand", "kip", 52.9, 34.89, _TWICE),
]  # fmt: skip
_ATTACHMENT = [
    Read("Vu", "ledge_load", "kip", 51.3),
    Read("s_max", "effective_length_limit", "in", 116.75, 60.75, "The paper puts 28 in for h."),
    Read("m_end", "effective_length_end", "in", 49.75),
    Read("ft", "attachment_stress", "psi", 691),
    Read("ft_limit", "attachment_stress_limit", "psi", 212),
    Read("attachment_steel", "attachment_steel_by_raths", "", "required"),
    Read("As_attachment", "hanger_steel", "in^2", 1.76),
    Read("spacing_end", "hanger_spacing_end", "in", 5.65),
    Read("spacing_inner", "hanger_spacing_inner", "in", 6.82),
]
_LEDGE = [
    Read("phiVn_inner", "raths_punching_inner", "kip", 77.6),
    Read("phiVn_end", "raths_punching_end", "kip", 34.6),
    Read("hanger_steel_inner", "punching_steel_by_raths_inner", "", "not required"),
    Read("hanger_steel_end", "punching_steel_by_raths_end", "", "required"),
    Read("vu", "ledge_shear", "psi", 195),
    Read("vu_limit", "ledge_shear_limit", "psi", 707),
    Read("Ash", "punching_steel", "in^2", 1.01),
    Read("Ash_length", "ledge_length", "in", 18.75),
    Read("Ah", "ledge_longitudinal_steel", "in^2", 0.5),
    Read("As_ledge_flexure", "ledge_flexure_steel", "in^2", 0.53),
]
_CORBEL = [
    Read("Vu", "corbel_load", "kip", 153.8),
    Read("vu", "corbel_shear", "psi", 586),
    Read("As1_flexure", "corbel_flexure_steel", "in^2", 1.09),
    Read("As1_shear_friction", "corbel_shear_friction_steel", "in^2", 0.88),
    Read("As1_min", "corbel_least_steel", "in^2", 0.35),
    Read("Avh", "corbel_tie_steel", "in^2", 0.44),
    Read("Avh_min", "corbel_least_tie_steel", "in^2", 0.18, 0.175, "The paper rounds it."),
    Read("Avh_spacing_by_area", "corbel_tie_spacing_by_area", "in", 9.6),
    Read("Avh_spacing_governing", "corbel_tie_spacing", "in", 7),
    Read("As2", "corbel_back_steel", "in^2", 1.6),
    Read("As1_bars", "corbel_soffit_bars", "", "4 #5"),
    Read("As2_bars", "corbel_back_bars", "", "8 #4"),
]
_AXES = [
    Read("x_centroid", "x_centroid", "in", 8.12),
    Read("y_centroid", "y_centroid", "in", 15.66),
    Read("Ix", "Ix", "in^4", 54024),
    Read("Iy", "Iy", "in^4", 13283),
    Read("Ixy", "Ixy", "in^4", -6394),
    Read("theta", "principal_angle", "deg", 8.71),
    Read("Imax", "Imax", "in^4", 55003),
    Read("Imin", "Imin", "in^4", 12304),
    Read("y_bp", "y_bp", "in", 17.28),
    Read("Sb_principal", "section_modulus_principal", "in^3", 3188),
    Read("Sb_biaxial_back_corner", "section_modulus_biaxial", "in^3", None, 2604,
         "With bending about the minor axis, the stress peaks at the back corner."),
]  # fmt: skip
_HARDWARE = [
    Run(
        "link-plate",
        {"thickness": "1/4 in", "width": "2 in", "Fy": "36 ksi"},
        [
            Read("plate_yield_force", "yield_force", "kip", 18),
            Read("embed_required_strength", "embed_strength_required", "kip", None, 24,
                 "A third more than the plate."),
        ],
    ),
    Run(
        "oversize-hole",
        {**_HOLE, "hole_tolerance": "0 in"},
        [Read("hole_insert_tolerance_only", "hole_required", "in", 2.5)],
    ),
    Run(
        "oversize-hole",
        {**_HOLE, "hole_tolerance": "3/8 in"},
        [Read("hole_both_tolerances", "hole_required", "in", 3.25)],
    ),
]  # fmt: skip


def _example(name: str, title: str, *runs: Run) -> Example:
    place = "connections" if name == "4" else f"Example {name[0]}"
    return Example(f"raths-{name}", f"Raths (1984), {place}", title, runs)


EXAMPLES = [
    _example("1a", "Centroid and shear centre", Run("l-section", _SECTION, _CENTRES)),
    _example("1b", "Overturning and end web steel", Run("precast-spandrel", GARAGE, _END)),
    _example("1c", "Attachment of the ledge", Run("precast-spandrel", GARAGE, _ATTACHMENT)),
    _example("1d", "Punching and bending of the ledge", Run("precast-spandrel", GARAGE, _LEDGE)),
    _example("2", "The ledge as a corbel", Run("precast-spandrel", _ON_THE_LEDGE, _CORBEL)),
    _example("3", "Principal axes of a shallow beam", Run("l-section", _SHALLOW, _AXES)),
    _example("4", "Link plate and oversize hole", *_HARDWARE),
]
