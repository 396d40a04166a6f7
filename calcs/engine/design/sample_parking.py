"""A precast parking deck: 60 ft double tees on L-spandrels, one element for each piece mark."""

from typing import Any

Data = dict[str, Any]

# The tier's name and elevation in feet.
_TIERS = (("P2", 11.5), ("P3", 22.0), ("Roof", 32.5))
# By the spandrel's length in feet.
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


def _spandrel(tier: str, length: int) -> Data:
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
    mark = f"{tier}-L{length}"
    return {"mark": mark, "calculator": "precast-spandrel", "level": tier, "inputs": inputs}


def _over_the_entrance() -> Data:
    """A fault to find: the ledge was cut down for headroom."""
    usual = _spandrel("P2", 30)
    inputs = usual["inputs"] | {"ledge_height": "10 in", "depth": "78 in"}
    note = "Shallow ledge for headroom over the entrance."
    return usual | {"mark": "P2-L30E", "note": note, "inputs": inputs}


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
    spandrels = [_spandrel(tier, length) for tier, _ in _TIERS for length in _BARS]
    return {
        "name": "Sample parking deck",
        "site": {
            "wind": {"speed": "110 mph", "exposure": "B"},
            "seismic": {"category": "C", "SDS": 0.35},
        },
        "building": {"roof_height": "32.5 ft"},
        "levels": [_level(*tier) for tier in _TIERS],
        "elements": [*spandrels, _over_the_entrance(), *_HARDWARE],
    }
