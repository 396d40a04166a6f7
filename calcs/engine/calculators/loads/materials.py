"""Usual façade materials and walls. Weights marked DG22 are from the Guide's Table 2-1."""

from typing import NamedTuple

from ...basis import Source, guide

TABLE = guide("Table 2-1")
USUAL = Source("Usual weight of the material", "unconfirmed")


class Material(NamedTuple):
    psf: float
    thickness: float
    source: Source = TABLE
    # Whether its weight follows a changed thickness.
    solid: bool = False
    backup: bool = False


def _block(size: int, weights: tuple[float, ...]) -> dict[str, Material]:
    grouting = ("ungrouted", *(f"grout at {n} in" for n in (48, 40, 32, 24, 16)), "fully grouted")
    return {
        f"block, {size} in, {grout}": Material(weight, size - 3 / 8, backup=True)
        for grout, weight in zip(grouting, weights, strict=True)
    }


MATERIALS = {
    "air space": Material(0.0, 2.0),
    "brick, 4 in": Material(40.0, 3.625, solid=True),
    "precast concrete": Material(75.0, 6.0, solid=True),
    "GFRC skin": Material(7.3, 0.625, solid=True),
    "GFRC face mix": Material(4.4, 0.375, solid=True),
    "granite": Material(17.2, 1.25, USUAL, solid=True),
    "limestone": Material(40.0, 3.0, USUAL, solid=True),
    "stucco": Material(10.0, 0.875, USUAL, solid=True),
    "insulating glass, 1 in": Material(6.8, 1.0),
    "curtain wall framing": Material(3.2, 5.0, USUAL),
    "insulated metal panel, 1 1/4 in": Material(2.0, 1.25),
    "insulated metal panel, 4 in": Material(4.0, 4.0),
    "EIFS": Material(1.0, 2.0),
    "extruded polystyrene": Material(0.3, 2.0, solid=True, backup=True),
    "mineral wool": Material(1.5, 3.0, USUAL, solid=True, backup=True),
    "membrane": Material(0.4, 0.0, backup=True),
    "gypsum board": Material(2.5, 0.625, solid=True, backup=True),
    "steel studs at 16 in": Material(1.7, 6.0, backup=True),
    "steel studs at 24 in": Material(1.1, 6.0, backup=True),
    "hardware allowance": Material(2.0, 0.0, USUAL),
    **_block(6, (30, 36, 37, 38, 41, 46, 62)),
    **_block(8, (39, 47, 48, 50, 54, 61, 83)),
    **_block(12, (54, 66, 69, 72, 78, 90, 127)),
}


class Assembly(NamedTuple):
    """Materials from the inside out. The back-up stands on the slab, and a panel clears it."""

    backup: tuple[str, ...]
    cladding: tuple[str, ...]
    inner_face: float


_STUDS = ("gypsum board", "steel studs at 16 in", "gypsum board")
_SKIN = ("membrane", "extruded polystyrene")
_VENEER = ("air space", "brick, 4 in")
_HARDWARE = "hardware allowance"

WALLS = {
    "brick on steel studs": Assembly((*_STUDS, *_SKIN), _VENEER, -6.625),
    "brick on 8 in block": Assembly(("block, 8 in, grout at 32 in", *_SKIN), _VENEER, -7.625),
    "precast panel, 6 in": Assembly((), ("mineral wool", _HARDWARE, "precast concrete"), -1.0),
    "aluminum curtain wall": Assembly((), ("curtain wall framing", "insulating glass, 1 in"), 3.0),
    "GFRC panel": Assembly((), (*_STUDS[:2], _HARDWARE, "GFRC skin", "GFRC face mix"), 2.5),
    "EIFS panel": Assembly((), (*_STUDS, _HARDWARE, "membrane", "EIFS"), 1.5),
    "metal panel on steel studs": Assembly(
        _STUDS, (_HARDWARE, "insulated metal panel, 4 in"), -6.625
    ),
    "granite on steel studs": Assembly(
        (*_STUDS, *_SKIN), ("air space", _HARDWARE, "granite"), -6.625
    ),
}
