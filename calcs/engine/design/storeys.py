"""The storeys that a project's levels make."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from .model.levels import Level


class Storeys(NamedTuple):
    """Either side of one level."""

    above: float
    below: float
    number: int
    # The elevations at which a spandrel may stand under this level's joint.
    supports: tuple[float, ...]


def storeys_of(levels: Sequence[Level]) -> dict[str, Storeys]:
    """By name. A level that walls run past does not cut the storeys of the others short."""
    top_floor = max((level.elevation for level in levels if level.kind == "floor"), default=0.0)
    whole = sorted({0.0, *(level.elevation for level in levels if not _passed(level, top_floor))})
    every = sorted({0.0, *(level.elevation for level in levels)})
    found = {}
    for level in levels:
        z = level.elevation
        number, higher = bisect_left(whole, z), bisect_right(whole, z)
        foot = whole[max(number - 1, 0)]
        head = whole[higher] if higher < len(whole) and level.kind == "floor" else z
        supports = tuple(every[bisect_left(every, foot) : bisect_left(every, z)])
        found[level.name] = Storeys(head - z, z - foot, number, supports)
    return found


def _passed(level: Level, top_floor: float) -> bool:
    """A roof under a floor is that of a wing or a canopy, which cannot carry the main wall."""
    if level.other_walls is not None:
        return level.other_walls == "run past"
    return level.kind == "roof" and level.elevation < top_floor
