"""A precast parking deck: four supported tiers of 60 ft double tees on L-spandrels."""

from typing import Any

Data = dict[str, Any]

# The tier's name and elevation in feet.
_TIERS = (("P2", 11.5), ("P3", 22.0), ("P4", 32.5), ("Roof", 43.0))
# The grid lines of each bay, and its length in feet.
_BAYS = (("1-2", 20), ("2-3", 30), ("3-4", 30), ("4-5", 40), ("5-6", 30))
_BARS: dict[int, Data] = {
    20: {"bottom_bar": "#9", "bottom_bars": 4},
    30: {"bottom_bar": "#8", "bottom_bars": 6},
    40: {"bottom_bar": "#10", "bottom_bars": 6, "stirrup": "#5", "stirrup_spacing": "7 in"},
}


def _level(name: str, elevation: float) -> Data:
    level = {
        "name": name,
        "elevation": f"{elevation} ft",
        "back_span": "60 ft",
        "slab_thickness": "4 in",
        "deck_height": "0 in",
        "dead": "78 psf",
        "superimposed_dead": "3 psf",
        "live": "40 psf",
    }
    roof = {"kind": "roof", "snow": "30 psf", "load_edition": "ASCE 7-22"}
    return level | roof if name == "Roof" else level


def _spandrel(tier: str, side: str, grid: str, length: int) -> Data:
    long = length == 40
    bars = {"end_spacing": "4 in", "end_zone": "8 ft", "side_bar": "#5", "side_spacing": "7 in"}
    inputs: Data = {
        "web_width": "12 in" if long else "10 in",
        "depth": "84 in",
        "ledge_projection": "8 in",
        "ledge_height": "16 in",
        "span": f"{length} ft",
        "fc": "6000 psi",
        "pad_area": "130 in^2" if long else "100 in^2",
        "restraint": {
            "kind": "connections",
            "top_above_ledge": "56 in",
            "couple_arm": "66 in",
            "strength": "65 kip" if long else "50 kip",
        },
        "reinforcement": bars | _BARS[length],
    }
    element = {"mark": f"{tier}-{side}{grid}", "calculator": "precast-spandrel", "level": tier}
    if (tier, side, grid) == ("P2", "S", "2-3"):
        # A real mistake to find: the ledge was cut down for headroom over the entrance.
        inputs |= {"ledge_height": "10 in", "depth": "78 in"}
        element["note"] = "Shallow ledge for headroom over the entrance."
    return {**element, "inputs": inputs}


_HARDWARE = [
    {
        "mark": "C-1",
        "calculator": "link-plate",
        "note": "Tie from each tee's flange to the spandrel.",
        "inputs": {
            "thickness": "1/4 in",
            "width": "2 in",
            "tension": "12 kip",
            "embed_strength": "26 kip",
        },
    },
    {
        "mark": "C-2",
        "calculator": "oversize-hole",
        "note": "Sleeve through the column for the tie-back rods.",
        "inputs": {"rod_diameter": "1 1/4 in", "hole_diameter": "4 1/4 in"},
    },
]


def parking_deck() -> Data:
    """As project-file data."""
    spandrels = [
        _spandrel(tier, side, grid, length)
        for tier, _ in _TIERS
        for side in "NS"
        for grid, length in _BAYS
    ]
    return {
        "name": "Sample parking deck",
        "site": {
            "wind": {"speed": "110 mph", "exposure": "B"},
            "seismic": {"category": "C", "SDS": 0.35},
        },
        "building": {"roof_height": "43 ft"},
        "levels": [_level(*tier) for tier in _TIERS],
        "elements": spandrels + _HARDWARE,
    }
