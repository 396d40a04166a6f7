"""A rectangular group of cast-in headed studs, and the concrete around it."""

from math import inf
from typing import NamedTuple

from ...errors import InputError
from .materials import Concrete

# AWS D1.1 head diameters, by shank.
_HEADS = {0.25: 0.5, 0.375: 0.75, 0.5: 1.0, 0.625: 1.25, 0.75: 1.25, 0.875: 1.375, 1.0: 1.625}


class StudGroup(NamedTuple):
    """Seen on the face that the studs enter. Positive shear acts toward the `front` edge.

    In a slab's edge the front is the soffit and the back is the top. In a slab's top the front is
    the slab edge and `depth` is the thickness. Edge distances are from the nearest stud.
    """

    concrete: Concrete
    diameter: float
    embedment: float
    front: float
    back: float = inf
    side: float = inf  # the nearer corner
    far_side: float = inf
    depth: float = inf  # of the member, along the studs
    per_row: int = 1  # a row runs along the front edge
    spacing: float = 0.0
    rows: int = 1
    row_spacing: float = 0.0
    plate_thickness: float = 0.0  # zero where the studs are not welded to one plate
    neighbour: float = inf  # along the row, to the nearest stud of the next loaded group
    offset_along: float = 0.0  # of the load, from the group's centre
    offset_across: float = 0.0  # of the tension
    futa: float = 65.0
    head_area: float | None = None  # net bearing area; by default, a standard head's
    cracked: bool = True
    supplementary: bool = False  # bars cross the breakout surfaces
    edge_bar: bool = False  # a #4 or larger lies between the studs and each edge

    @property
    def total(self) -> int:
        return self.per_row * self.rows

    @property
    def φ_breakout(self) -> float:
        return 0.75 if self.supplementary else 0.70

    @property
    def head_diameter(self) -> float:
        """Between standard sizes, the smaller head's shoulder."""
        shank = max((d for d in _HEADS if d <= self.diameter + 1e-6), default=0.25)
        return self.diameter + _HEADS[shank] - shank

    @property
    def sharing(self) -> float:
        """The load on the group, over the load on its worst stud, with a rigid plate."""
        worst = 1.0
        for offset, count, spacing in (
            (self.offset_along, self.per_row, self.spacing),
            (self.offset_across, self.rows, self.row_spacing),
        ):
            if offset and count == 1:
                raise InputError(None, "a single line of studs cannot take an offset load")
            if offset:
                worst += 6 * abs(offset) / (spacing * (count + 1))
        return self.total / worst


def stiff_plate(diameter: float) -> float:
    """The thinnest plate whose studs count as fixed to it in shear."""
    return max(0.375, diameter / 2)


def projected(
    reach: str, near: str | None, far: str | None, count: int, spacing: str, apart: bool
) -> str:
    """A formula for one side of a breakout's projected area. `near` and `far` are the symbols of
    what cuts it short. Studs that stand `apart` are each given the worst one's share."""
    ends = [f"min({limit}, {reach})" if limit else reach for limit in (near, far)]
    if count == 1:
        return f"{ends[0]} + {ends[1]}" if near or far else f"2 * {reach}"
    if apart:
        return f"{count} * ({ends[0]} + {reach})"
    return f"{ends[0]} + {count - 1} * {spacing} + {ends[1]}"


def finite(**lengths: float) -> dict[str, float]:
    return {symbol: length for symbol, length in lengths.items() if length < inf}
