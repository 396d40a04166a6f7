"""A single-storey industrial building, 200 by 120 ft and 21 ft high, laid out as Nixon's is.

Bays are 40 ft, with joists at 6 ft 8 in spanning north to south. Columns and wind posts stand
20 ft apart. The north and south walls are girted siding; the west wall is masonry.
"""

from typing import Any

Data = dict[str, Any]

SIDING, MASONRY = "Metal siding", "Block wall"
_GIRTED = {"spacing": "20 ft", "girt_spacing": "7 ft", "girts_anchored": True, "at_corner": False}
_BLOCK = {"material": "reinforced masonry", "thickness": "7 5/8 in"}
_DECK = {"flexibility": "0.04 in/kip", "available_shear": "420 lb/ft", "chord_length": "80 in"}
_JOINT = {
    "width": "1 1/2 in",
    "movement_capacity": "50 %",
    "vertical": {"width": "1 in", "spacing": "20 ft", "corner_width": "2 in"},
}
_EAVE = {
    "name": "Eave",
    "slab_edge": "6 in",
    "stiffeners": {},
    "deck_welds": {},
    "column_connection": {"kind": "end plate", "slip_prevented": True},
    "adjustment": {"outward": "2 in", "vertical": "1 1/2 in"},
}


def _element(mark: str, calculator: str, note: str, inputs: Data, facade: str = "") -> Data:
    element = {"mark": mark, "calculator": calculator, "level": "Roof", "facade": facade}
    return element | {"note": note, "inputs": inputs}


def _columns() -> list[Data]:
    outside = {**_GIRTED, "detail": "girts outside", "wall_on_foundation": True}
    block = {"spacing": "20 ft", "wall_on_foundation": True, "at_corner": False}
    described: list[tuple[str, str, str, Data]] = [
        ("C-1", "North and south columns.", SIDING,
         {**outside, "shape": "W8X24", "roof_area": "400 ft^2"}),
        ("P-1", "North and south posts, under the perimeter beam.", SIDING,
         {**outside, "shape": "W8X24", "roof_area": "500 ft^2", "eccentricity": "0 in"}),
        ("C-2", "East columns, at the ends of the girders.", SIDING,
         {**outside, "detail": "girts in the web", "shape": "W8X28", "roof_area": "800 ft^2"}),
        ("C-3", "West columns, at the ends of the girders.", MASONRY,
         {**block, "detail": "masonry outside", "shape": "W10X33", "roof_area": "800 ft^2"}),
        ("P-2", "West posts, slotted at the top.", MASONRY,
         {**block, "detail": "masonry in the web", "shape": "W8X18", "roof_area": "0 ft^2"}),
        # A real mistake to find: the doors cut the girts that would have braced it.
        ("P-3", "Post between the dock doors, where the girts stop short.", SIDING,
         {**outside, "girts_anchored": False, "shape": "W8X18", "roof_area": "500 ft^2",
          "eccentricity": "0 in"}),
    ]  # fmt: skip
    return [_element(mark, "wall-column", note, data, wall) for mark, note, wall, data in described]


def _girts() -> list[Data]:
    common = {"span": "20 ft", "spacing": "7 ft", "sag_rods": 1, "girts_hung": 2}
    common["wall_on_foundation"] = True
    zed = {
        "kind": "maker's data",
        "product": "8 in Z, 12 gauge; illustrative values",
        "weight": "5.1 lb/ft",
        "inertia": "14 in^4",
        "suction_moment": "9.5 kip-ft",
        "pressure_moment": "14 kip-ft",
        "reaction": "4 kip",
    }
    channel = {"kind": "hot-rolled", "shape": "C9X15", "held_by_siding": True}
    typical = {**common, "section": zed, "at_corner": False}
    return [
        _element("G-1", "girt", "Typical girt.", typical, SIDING),
        _element("G-2", "girt", "Girt in a corner bay.", {**common, "section": channel}, SIDING),
    ]


def _roof() -> list[Data]:
    beam = {"shape": "W14X22", "span": "40 ft", "posts": 1, "braced_at_posts": True, "joists": 2}
    girder = {"shape": "W24X68", "span": "40 ft"}
    overhang = {"overhang": "5.5 ft", "link_span": "29 ft", "width": "40 ft"}
    joists = {
        "joist_span": "40 ft", "joist_spacing": "80 in", "joist_inertia": "420 in^4",
        "joist_depth": "27 in", "chord_area": "1.2 in^2", "water_depth": "3 in",
    }  # fmt: skip
    return [
        _element("B-1", "perimeter-beam", "North eave.", {**beam, "width": "20.5 ft"}),
        _element("B-2", "overhanging-girder", "Interior girder.", girder | overhang),
        _element("R-1", "roof-ponding", "Interior bay, with the drains blocked.", girder | joists),
    ]


def _stability() -> list[Data]:
    siding = {
        "height": "21 ft", "spacing": "20 ft", "girts": 2, "column_load": "55 kip",
        "flange_force": "90 kip", "columns_per_panel": 1.2, "shear_stiffness": "3.75 kip/in",
        "available_shear": "190 lb/ft",
    }  # fmt: skip
    deck = {
        "shape": "W12X26", "span": "20 ft", "moment": "70 kip-ft", "deck_width": "20 ft",
        "deck_flexibility": "0.04 in/kip", "available_shear": "420 lb/ft",
        "diaphragm_shear": "130 lb/ft",
    }  # fmt: skip
    box = {
        "diaphragm": {**_DECK, "chord": "L4X4X5/16"},
        "braces": {"area": "2 in^2", "bay": "20 ft"},
    }
    across = {**box, "length": "200 ft", "depth": "120 ft", "wall": {"material": "metal panels"}}
    along = {**box, "length": "120 ft", "depth": "200 ft", "wall": _BLOCK}
    thermal = {"length": "200 ft", "bracing": "symmetric", "temperature_change": "60 degF"}
    heavy = "All four walls are weighed as block."
    return [
        _element("S-1", "siding-bracing", "East wall, for columns C-2.", siding),
        _element("S-2", "deck-bracing", "Beam beside the roof hatch.", deck),
        _element("W-1", "building-sway", f"Wind from north or south. {heavy}", across, MASONRY),
        _element("W-2", "building-sway", f"Wind from east or west. {heavy}", along, MASONRY),
        _element("T-1", "expansion-joint", "East to west.", {**thermal, "wall": _BLOCK}),
    ]


def _spandrels() -> list[Data]:
    """Along the east eave, parallel to the joists."""
    common = {"level": "Roof", "facade": SIDING, "detail": "Eave", "face": "East", "span": "20 ft"}
    return [
        {**common, "mark": f"SB-{n + 1}", "shape": "W12X26", "start": f"{20 * n} ft"}
        for n in range(6)
    ]


def industrial_building() -> Data:
    """As project-file data."""
    lengths = {"North": 200, "East": 120, "South": 200, "West": 120}
    roof = {
        "name": "Roof", "kind": "roof", "elevation": "21 ft", "back_span": "80 in",
        "deck_height": "1.5 in", "dead": "12 psf", "superimposed_dead": "8 psf",
        "roof_live": "20 psf", "snow": "35 psf", "load_edition": "ASCE 7-22",
    }  # fmt: skip
    sheets = {"kind": "metal siding", "girt_spacing": "7 ft", "available_pressure": "55 psf"}
    return {
        "name": "Sample industrial building",
        "site": {
            "wind": {"speed": "107 mph", "exposure": "C"},
            "seismic": {"category": "B", "SDS": 0.2},
        },
        "building": {
            "roof_height": "21 ft",
            "seismic_drift": 0.005,
            "faces": [{"name": name, "length": f"{feet} ft"} for name, feet in lengths.items()],
        },
        "levels": [roof],
        "facades": [
            {"name": SIDING, "weight": "3 psf", "centroid": "1 in", "carried": "below",
             "system": sheets, "joint": _JOINT},
            {"name": MASONRY, "weight": "55 psf", "centroid": "4 in"},
        ],
        "details": [_EAVE],
        "spandrels": _spandrels(),
        "elements": [*_columns(), *_girts(), *_roof(), *_stability()],
    }  # fmt: skip
