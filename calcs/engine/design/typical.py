"""Ready-made walls, edge details and levels, as project-file data, to start a project from.

Wind comes from the site, so nothing here belongs to one edition of a standard.
"""

from copy import deepcopy
from typing import Any, NamedTuple

Data = dict[str, Any]


class Wall(NamedTuple):
    """A façade, and what its detail has at a floor and at a roof beyond what all details have."""

    facade: Data
    floor: Data
    roof: Data
    gap: str = "1 1/2 in"  # behind the wall, at the slab edge


def _joint(width: str, spacing: str, vertical: str = "1 in", **more: Any) -> Data:
    """With a +100/−50 sealant, and corners that clear the seismic drift of a 15 ft storey."""
    return {
        "width": width,
        "movement_capacity": "50 %",
        "live_load_fraction": 0.5,
        "vertical": {"width": vertical, "spacing": spacing, "corner_width": "5 in"},
        **more,
    }


def _edge(slab_edge: str, attachment_height: str, kind: str, **more: Any) -> Data:
    edge = {"kind": kind, **more}
    return {"slab_edge": slab_edge, "attachment_height": attachment_height, "edge": edge}


_SLAB = {
    "fc": "4000 psi",
    "concrete_density": "115 pcf",
    "deck_direction": "perpendicular",
    "bar_spacing": "12 in",
}
_STUDS = {"count": 3, "embedment": "8 in", "edge_bar": True, "supplementary_reinforcement": True}
_BOLT = {"diameter": "7/8 in", "surface": "B"}
_ROLL_BEAMS = {
    "restraint": {
        "kind": "roll beams",
        "shape": "W14X22",
        "spacing": "10 ft",
        "slip_prevented": True,
        "connection": {"kind": "bolted", "bolt": _BOLT},
    }
}
_POUR_STOP = _edge("12 in", "3 in", "bent plate pour stop", slab=_SLAB)
_STUDDED = _edge("12 in", "3 in", "bent plate with studs", slab=_SLAB, studs=_STUDS)
_ROOF_PLATE = _edge("12 in", "2 in", "bent plate")
_BRACED_ROOF = _ROOF_PLATE | _ROLL_BEAMS


_FIXED_TO = {
    "kicker_embed": {"fc": "4000 psi", "concrete_density": "115 pcf", "count": 4},
    "kicker_beam": {"shape": "HSS10X4X5/16", "spacing": "10 ft"},
}


def _brick(build_up: str, backup: str) -> Wall:
    system = {
        "kind": "masonry",
        "backup": backup,
        "shelf_angle": {"shape": "L7X4X1/2"},
        "support": {"kind": "hangers", "spacing": "32 in", **_FIXED_TO},
    }
    facade = {
        "build_up": build_up,
        "system": system,
        "joint": _joint("1 3/4 in", "20 ft", "3/4 in"),
    }
    # The kickers hold the spandrel against twist, so it needs no roll beams.
    return Wall(facade, _POUR_STOP, _ROOF_PLATE)


def _curtain_wall(construction: str, joint: Data) -> Wall:
    mullion = {"depth": "8 in", "inertia": "30 in^4", "section_modulus": "7.5 in^3"}
    system = {"kind": "curtain wall", "construction": construction, "mullion": mullion}
    system["clearance"] = "3 in"
    facade = {"build_up": "aluminum curtain wall", "system": system, "joint": joint}
    return Wall(facade, _STUDDED, _BRACED_ROOF, "3 in")


_HEAVY_TIE_BACK = {
    "diameter": "1 1/4 in",
    "slot_height": "5 in",
    "washer_thickness": "1 in",
    "washer_width": "8 in",
    "arm": "3 1/2 in",
    "angle": {"thickness": "1 in", "weld": {"size": "5/16 in"}},
}
_STUD_FRAME = {
    "bearing_on": "beam",
    "stud_inertia": "7.1 in^4",
    "tie_back": {"slot_height": "4 1/2 in", "arm": "3 in"},
}

WALLS = {
    "Brick on steel studs": _brick("brick on steel studs", "studs"),
    "Brick on block": _brick("brick on 8 in block", "block"),
    "Precast panels": Wall(
        {
            "build_up": "precast panel, 6 in",
            "system": {
                "kind": "precast",
                "column_face": "7 in",
                "bolt": {"diameter": "1 in"},
                "tie_back": _HEAVY_TIE_BACK,
                "embed": {"spacing": "10 in", "embedment": "5 in"},
            },
            "joint": _joint("1 in", "30 ft"),
        },
        _POUR_STOP,  # the panels bear on the columns and tie back to them
        _BRACED_ROOF,
    ),
    "Stick curtain wall": _curtain_wall("stick", _joint("1 1/2 in", "10 ft", travel="1 1/4 in")),
    "Unitized curtain wall": _curtain_wall(
        "unitized", _joint("1 1/2 in", "5 ft", travel="1 1/4 in")
    ),
    "GFRC panels": Wall(
        {
            "build_up": "GFRC panel",
            "system": {"kind": "GFRC", "clearance": "2 1/2 in", **_STUD_FRAME},
            "joint": _joint("1 1/2 in", "10 ft", "1 3/4 in"),
        },
        _POUR_STOP | _ROLL_BEAMS,
        _BRACED_ROOF,
        "2 1/2 in",
    ),
    "EIFS panels": Wall(
        {
            "build_up": "EIFS panel",
            "system": {"kind": "EIFS", "framing": {"kind": "panels", **_STUD_FRAME}},
            "joint": _joint("2 in", "10 ft", "1 1/2 in"),
        },
        _POUR_STOP | _ROLL_BEAMS,
        _BRACED_ROOF,
    ),
    "Thin stone": Wall(
        {
            "build_up": "granite on steel studs",
            "system": {"kind": "thin stone", "framing": {"kind": "rails"}},
            "joint": _joint("1 1/2 in", "10 ft"),
        },
        _POUR_STOP | _ROLL_BEAMS,
        _BRACED_ROOF,
    ),
    "Metal siding": Wall(
        {
            "weight": "5 psf",
            "centroid": "2 in",
            "system": {"kind": "metal siding", "weight_on": "girts"},
            "joint": _joint("1 1/2 in", "10 ft", travel="1 in"),
        },
        _STUDDED,
        _BRACED_ROOF,
    ),
    "Wall by others": Wall(
        {
            "weight": "20 psf",
            "centroid": "5 in",
            "system": {"kind": "by others"},
        },
        _STUDDED,
        _BRACED_ROOF,
    ),
}

_EVERY_DETAIL = {
    "stiffeners": {"thickness": "1/2 in"},
    "deck_welds": {"spacing": "6 in"},
    "column_connection": {
        "kind": "end plate",
        "thickness": "1/2 in",
        "slip_prevented": True,
        "bolt": _BOLT,
    },
}
_FLOOR = {
    "kind": "floor",
    "slab_thickness": "6 1/4 in",
    "deck_height": "3 in",
    "dead": "48 psf",
    "superimposed_dead": "15 psf",
    "live": "65 psf",
}
_ROOF = {
    "kind": "roof",
    "deck_height": "3 in",
    "dead": "5 psf",
    "superimposed_dead": "15 psf",
    "roof_live": "20 psf",
}


def facade(wall: str, name: str) -> Data:
    return {"name": name, **deepcopy(WALLS[wall].facade)}


def detail_name(facade: str, roof: bool) -> str:
    return f"{facade[:70]} at {'roof' if roof else 'floor'}"


def detail(wall: str, name: str, roof: bool) -> Data:
    own = WALLS[wall].roof if roof else WALLS[wall].floor
    gap = {"width": WALLS[wall].gap, "edge_adjustable": True, "widest_safing": "8 in"}
    own = own | {"adjustment": {"outward": "4 1/2 in", "vertical": "2 1/2 in", "gap": gap}}
    # Copied part by part, so that no two parts share their bolts.
    return {"name": name, **{key: deepcopy(part) for key, part in (_EVERY_DETAIL | own).items()}}


def level(name: str, elevation: str, roof: bool) -> Data:
    """An office floor of lightweight concrete on deck, with partitions; or a bare roof deck. The
    roof's snow is the site's, and is left to be entered."""
    return {"name": name, "elevation": elevation, **(_ROOF if roof else _FLOOR)}
