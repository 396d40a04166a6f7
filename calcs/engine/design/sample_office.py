"""A six-storey office of six bays by three, with a different wall on each face."""

import math
from collections.abc import Iterator
from copy import deepcopy
from itertools import islice
from typing import Any

from .. import units as u
from . import generate, typical
from .generate import Face
from .typical import Data

BRICK, GFRC, GLASS, PRECAST = (
    "Brick on steel studs", "GFRC panels", "Unitized curtain wall", "Precast panels",
)  # fmt: skip
_WALLS = BRICK, GFRC, GLASS, PRECAST  # north, east, south and west
_LEVELS = {"2": 15, "3": 28, "4": 41, "5": 54, "6": 67, "Roof": 80}
# Bays in feet.
_ACROSS, _DOWN = (27.5, 30, 30, 30, 30, 27.5), (30, 25, 30)
_PER_BLOCK = 2 * (len(_ACROSS) + len(_DOWN)) * len(_LEVELS)
_MOST_WINGS = 25  # a building has at most 100 faces
# At a floor, and at the roof.
_SHAPES = {
    BRICK: ("W24X55", "W21X44"),
    GFRC: ("W21X44", "W21X44"),
    GLASS: ("W21X44", "W18X40"),
    PRECAST: ("W18X35", "W18X40"),
}
_PLATES = dict.fromkeys(_WALLS, ("1/4 in", "1/4 in")) | {GLASS: ("1/2 in", "3/8 in")}

_STAIR, _FREE, _THIN, _WIDE = "Stair", "Roof, no roll beams", "Roof, light plate", "Wide overhang"
_LIGHT_ANGLE = "Brick, light shelf angle"
_TRIMMERS = ("8 ft", "18 ft")
_AT_THE_STAIR = {
    "detail": _STAIR,
    "shape": "W18X50",
    "composite": None,
    "openings": [{"start": _TRIMMERS[0], "end": _TRIMMERS[1]}],
    "loads": [
        {"kind": "point", "case": case, "at": at, "down": down}
        for case, down in (("D frame", "2.5 kip"), ("L", "5 kip"))
        for at in _TRIMMERS
    ],
    "note": "Stair opening. The point loads are the trimmers' reactions.",
}
# By wall, bay from the left, and level. Apart from the stair, each is a fault to find.
_SPECIAL: dict[tuple[str, int, str], Data] = {
    **{(PRECAST, 1, level): _AT_THE_STAIR for level in _LEVELS if level != "Roof"},
    (BRICK, 2, "6"): {"shape": "W16X50", "note": "Made shallow to clear a duct."},
    (BRICK, 4, "2"): {"facade": _LIGHT_ANGLE, "note": "The supplier offered a thinner angle."},
    (GLASS, 1, "Roof"): {"detail": _FREE, "note": "Roll beams left out for a skylight."},
    (GLASS, 4, "Roof"): {"detail": _THIN, "note": "The edge plate of an earlier job."},
    (GLASS, 2, "2"): {"detail": _WIDE, "note": "The slab runs out over the entrance."},
}


def office(spandrels: int | None = None) -> Data:
    """As project-file data. With a count, that many spandrels, no two alike, in as many wings of
    the same office as they need."""
    levels = [typical.level(name, f"{ft} ft", name == "Roof") for name, ft in _LEVELS.items()]
    if spandrels is None:
        across, down = ([bay * u.FT for bay in bays] for bays in (_ACROSS, _DOWN))
        wings = {"": generate.faces(across, down, _WALLS)}
    else:
        wings = _wings(spandrels)
    placed = (each for wing, faces in wings.items() for each in _spandrels(wing, faces, levels))
    faces = [face for wing in wings.values() for face in wing]
    return {
        "name": "Sample office",
        "basis": "IBC 2024",
        "site": {
            "wind": {"speed": "110 mph", "exposure": "C"},
            "seismic": {"category": "D", "SDS": 0.6},
        },
        "building": {
            "roof_height": levels[-1]["elevation"],
            "parapet": "2 ft",
            "least_width": f"{min(face.length for face in faces) / u.FT:.10g} ft",
            "seismic_drift": 0.015,
            "faces": [face.data("US") for face in faces],
        },
        "levels": levels,
        "facades": _facades(),
        "details": _details(),
        "spandrels": list(islice(placed, spandrels)),
    }


def _wings(spandrels: int) -> dict[str, list[Face]]:
    """By the prefix of their marks. A face's bays are each 1/16 in shorter than the last."""
    blocks = math.ceil(spandrels / _PER_BLOCK)
    each = math.ceil(blocks / _MOST_WINGS)
    count = math.ceil(blocks / each)
    wings = {}
    for wing in range(count):
        across, down = (
            [30 * u.FT - (wing * bays + n) / 16 for n in range(bays)]
            for bays in (each * len(_ACROSS), each * len(_DOWN))
        )
        faces = generate.faces(across, down, _WALLS)
        if count == 1:
            return {"": faces}
        named = [face._replace(name=f"Wing {wing + 1} {face.name}") for face in faces]
        wings[f"W{wing + 1}-"] = named
    return wings


def _spandrels(prefix: str, faces: list[Face], levels: list[Data]) -> Iterator[Data]:
    """Bay by bay from the ground up, so that any first few have spandrels below them."""
    rows = [
        (face, level, list(generate.spandrels(face, level, "US")))
        for level in levels
        for face in faces
    ]
    order = sorted(
        ((bay, row) for row, (face, _, _) in enumerate(rows) for bay in range(len(face.bays))),
        key=lambda at: at[0] / len(rows[at[1]][0].bays),
    )
    for bay, row in order:
        face, level, usual = rows[row]
        block = len(_ACROSS if face.wall in (BRICK, GLASS) else _DOWN)
        own = {
            "mark": prefix + usual[bay]["mark"],
            "shape": _SHAPES[face.wall][level["kind"] == "roof"],
        }
        yield usual[bay] | own | deepcopy(_SPECIAL.get((face.wall, bay % block, level["name"]), {}))


def _facades() -> list[Data]:
    light = typical.facade(BRICK, _LIGHT_ANGLE)
    light["system"]["shelf_angle"]["shape"] = "L7X4X3/8"
    return [*(typical.facade(wall, wall) for wall in _WALLS), light]


def _details() -> list[Data]:
    stair = _drawn(PRECAST, _STAIR, False, kind="bent plate", thickness="1/2 in")
    trimmers = {"kind": "floor beams", "shape": "W16X26", "at": list(_TRIMMERS)}
    stair["restraint"] = typical.detail(PRECAST, _STAIR, True)["restraint"] | trimmers
    wide = _drawn(GLASS, _WIDE, False)
    wide["slab_edge"] = "18 in"
    wide["edge"]["slab"] |= {"deck_direction": "parallel", "bar_spacing": "18 in"}
    return [
        *(
            _drawn(wall, typical.detail_name(wall, roof), roof)
            for wall in _WALLS
            for roof in (False, True)
        ),
        stair,
        wide,
        _drawn(GLASS, _FREE, True) | {"restraint": {"kind": "none"}},
        _drawn(GLASS, _THIN, True, thickness="1/4 in"),
    ]


def _drawn(wall: str, name: str, roof: bool, **edge: Any) -> Data:
    """With its plate and bars sized, as on finished drawings."""
    detail = typical.detail(wall, name, roof)
    detail["edge"] |= {"thickness": _PLATES[wall][roof], **edge}
    if not roof:
        detail["edge"]["slab"]["bar"] = "#3"
    return detail
