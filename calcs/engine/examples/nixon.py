"""Nixon (1979). His load factors, pressures and resistances are entered where an example uses
them. Examples that only exercise the 1974 Canadian resistances are left out."""

from typing import Any

from . import Example, Read, Run


def _example(number: str, place: str, title: str, *runs: Run) -> Example:
    return Example(f"nixon-{number}", f"Nixon (1979) {place}", title, runs)


_PONDING = {
    "span": "30 ft", "inertia": "706 in^4", "section_modulus": "79.1 in^3", "Fy": "44 ksi",
    "joist_span": "35 ft", "joist_spacing": "5 ft", "joist_inertia": "151 in^4",
    "joist_depth": "19 in", "chord_area": "0.757 in^2", "joist_Fy": "55 ksi",
    "water_depth": "4.5 in", "level": {"dead": "20 psf"},
}  # fmt: skip
_DECK = {
    "depth": "20 in", "span": "40 ft", "moment": "5544 kip-in", "deck_width": "35 ft",
    "deck_flexibility": "0.070 in/kip", "available_shear": "200 lb/ft",
}  # fmt: skip
# His snow is at service level, as in ASCE 7-05 and 7-16.
_GIRDER = {
    "basis": "IBC 2006", "span": "40 ft", "inertia": "1600 in^4", "overhang": "5.6 ft",
    "link_span": "27.2 ft", "width": "40 ft", "pattern": "one side full",
    "level": {"dead": "31.5 psf", "snow": "48 psf"},
}  # fmt: skip
_SIDING = {
    "height": "21 ft", "spacing": "20 ft", "girts": 2, "column_load": "198 kip",
    "flange_force": "0 kip",
    "sheets": {
        "thickness": "0.018 in", "fastened": "every second", "lap_screws": 4, "lap_rivets": 15,
        "column_screws": 19, "resistance_factor": 0.75,
    },
}  # fmt: skip
_BUILDING = {
    "basis": "IBC 2006", "length": "200 ft", "depth": "120 ft", "height": "21 ft",
    "level": {"dead": "31.5 psf", "snow": "48 psf"}, "wall": {"material": "metal panels"},
    "load_edition": "ASCE 7-05",
}  # fmt: skip
# The deck's flexibility and allowable shear are from his Example 6.3; the siding's from 5.6.
_AS_BUILT = {
    **_BUILDING,
    "diaphragm": {
        "flexibility": "0.0781 in/kip", "available_shear": "221 lb/ft", "chord": "L3X3X5/16",
        "chord_Fy": "44 ksi", "chord_length": "80 in",
    },
    "braces": {"area": "0.875 in^2", "bay": "20 ft", "Fy": "44 ksi"},
    "panel": {
        "length": "120 ft", "shear_stiffness": "3.75 kip/in", "available_shear": "221 lb/ft",
        "bracing_shear": "148 lb/ft",
    },
}  # fmt: skip
_MASONRY = {"material": "unreinforced masonry", "thickness": "10 in"}
_THERMAL = {
    "length": "300 ft", "height": "20 ft", "bracing": "symmetric", "temperature_change": "60 degF",
    "wall": _MASONRY,
}  # fmt: skip


def _only(use: str, formula: str) -> dict[str, Any]:
    return {"combinations": [{"use": use, "formula": formula}], "code_combinations": False}


def _season(name: str, formula: str, *printed: float) -> Run:
    """He assumes that the unfactored wind sways the building by h/200."""
    inputs = {"wind_pressure": "18.7 psf", "assumed_sway": "1.26 in", **_only("strength", formula)}
    values = (
        ("P", "gravity_load", "kip"),
        ("H", "lateral_load", "kip"),
        ("A", "amplifier", ""),
        ("H_amplified", "amplified_load", "kip"),
    )
    reads = [
        Read(f"{symbol}_{name}", value, unit, figure)
        for (symbol, value, unit), figure in zip(values, printed, strict=True)
    ]
    return Run("building-sway", _BUILDING | inputs, reads)


_SERVICE_WIND = {**_AS_BUILT, "wind_pressure": "14.9 psf", **_only("service", "W")}

# fmt: off
EXAMPLES = [
    _example("2.3", "Ex. 2.3", "Ponding of a joist and girder bay", Run("roof-ponding", _PONDING, [
        Read("Cg", "girder_flexibility", "", 0.124),
        Read("Cj", "joist_flexibility", "", 0.153),
        Read("alpha", "joist_factor", "", 1.15),
        Read("M0", "initial_moment", "kip*ft", 171),
        Read("Delta0", "initial_deflection", "in", 1.35),
        Read("M", "moment", "kip*ft", 229),
        Read("Delta", "deflection", "in", 1.81),
        Read("w_joist", "joist_load", "lbf/ft", 312),
        Read("M_limit", "moment_limit", "kip*ft", 204),
        Read("w_limit", "joist_load_limit", "lbf/ft", 274),
    ])),
    _example("4.3", "Ex. 4.3", "Roof deck as beam bracing", Run("deck-bracing", _DECK, [
        Read("Q", "rigidity", "kip", 6000),
        Read("Q_required", "required_rigidity", "kip", 596),
        Read("Mu", "buckling_moment", "kip*in", 120_000),
        Read("gamma", "shear_strain", "rad", 0.00038),
        Read("q", "bracing_shear", "lbf/ft", 65),
        Read("q_five_percent", "five_percent_shear", "lbf/ft", 197),
    ])),
    _example("4.5", "Ex. 4.5", "Snow deflection of a girder", Run("overhanging-girder", _GIRDER, [
        Read("Delta", "deflection", "in", 0.413, 1.398,
             "An end moment lifts midspan by ML²/16EI; the thesis takes twice that."),
        Read("limit_L_over_240", "deflection_limit", "in", 2.0),
    ])),
    _example("5.6", "Ex. 5.6", "Siding as column bracing", Run("siding-bracing", _SIDING, [
        Read("Q", "rigidity", "kip", 896, 914.9, "The printed substitution gives this."),
        Read("q_provided", "available_shear", "lbf/ft", 221),
        Read("Q_ideal", "ideal_rigidity", "kip", 289),
        Read("q_required", "bracing_shear", "lbf/ft", 148, 154.1,
             "The thesis takes a width of 21 ft for 20 ft, and Q = 896."),
    ])),
    _example(
        "6.1", "Ex. 6.1", "Wall wind at the roof, amplified for sway",
        _season("summer", "1.25D + 1.5W", 945, 58.9, 1.14, 67.2),
        _season("winter", "1.25D + 1.05S + 1.05W", 2155, 41.2, 1.38, 56.9),
    ),
    # It starts from a load that is already factored and amplified: 0.336 kip/ft, which is 32 psf.
    _example("6.4", "Ex. 6.4", "End wall shear shared by siding and a brace", Run(
        "building-sway", {**_AS_BUILT, "wind_pressure": "32 psf", **_only("strength", "W")}, [
            Read("R_siding", "panel_strength", "kip", 8.76),
            Read("R_brace", "brace_shear", "kip", 24.8),
            Read("T", "brace_force", "kip", 36.0),
            Read("A_required", "required_brace_area", "in^2", 0.91),
        ],
    )),
    _example("6.6", "Ex. 6.6", "Sway from the roof and end walls", Run(
        "building-sway",
        {**_SERVICE_WIND, "wall": {"material": "metal panels", "sway_ratio": 200}}, [
            Read("R", "service_wall_shear", "kip", 15.7),
            Read("k_siding", "panel_stiffness", "kip/in", 21.4),
            Read("k_brace", "brace_stiffness", "kip/in", 34.7),
            Read("Delta_wall", "end_wall_sway", "in", 0.28),
            Read("sway", "sway", "in", 0.9),
            Read("limit_h_over_200", "sway_limit", "in", 1.26),
        ],
    )),
    _example("6.7-masonry", "§6.7", "Sway that overstresses a masonry wall", Run(
        "building-sway", {**_SERVICE_WIND, "wall": _MASONRY}, [
            Read("constant", "masonry_constant", "", 4690),
            Read("height_over_sway", "masonry_sway_ratio", "", 186),
        ],
    )),
    _example("C.1", "Ex. C.1", "Thermal yielding of an end brace", Run(
        "expansion-joint",
        {**_THERMAL,
         "brace": {"area": "1 in^2", "Fy": "44 ksi", "E": "30000 ksi", "load_factor": 1.25}}, [
            Read("F", "brace_force", "kip", 40.2),
            Read("resistance", "brace_strength", "kip", 39.6),
        ],
    )),
    _example("C.2", "Ex. C.2", "Thermal sway of a masonry wall", Run("expansion-joint", _THERMAL, [
        Read("movement", "movement", "ft", 0.0585),
        Read("limit", "masonry_limit", "ft", 0.102),
    ])),
    _example("C.3", "Ex. C.3", "Thermal sway of the columns", Run("expansion-joint", _THERMAL, [
        Read("movement", "movement", "ft", 0.0585),
        Read("limit", "column_limit", "ft", 0.05),
    ])),
]
# fmt: on
