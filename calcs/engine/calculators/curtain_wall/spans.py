"""A line of mullions under uniform load, solved for a unit load and a unit EI."""

from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from ...mechanics.beam import Response, Support, solve
from ...mechanics.mesh import LineLoads, Mesh

_DIVISIONS = 48


class Line(NamedTuple):
    """From the bottom up. The arrays are shared between callers: do not change them."""

    anchors: tuple[float, ...]  # their heights, the first at zero
    reactions: tuple[float, ...]
    heights: np.ndarray
    moment: np.ndarray
    deflection: np.ndarray
    peak_moment: float
    peak_shear: float
    sags: tuple[float, ...]  # the largest movement between each pair of anchors
    tip: float  # of the overhang, in the load's direction
    joint_shear: float
    overhang: float


def _piece(
    anchors: list[float], length: float, raised: float, tip_load: float = 0.0
) -> tuple[np.ndarray, Response]:
    mesh = Mesh([*anchors, length], per_bay=_DIVISIONS)
    load = LineLoads(mesh, 1)
    load.add(0, 1.0, 0.0, length)
    load.add(0, raised - 1, anchors[-1], length)
    load.add(0, tip_load, length)
    response = solve(load, [Support(x) for x in anchors], 1.0)
    return mesh.stations, Response(*(values[0] for values in response))


@lru_cache(maxsize=256)
def continuous(spans: tuple[float, ...], overhang: float, raised: float = 1.0) -> Line:
    """`raised` is the load on the overhang, which may be a parapet."""
    anchors = [0.0, *accumulate(spans)]
    heights, response = _piece(anchors, anchors[-1] + overhang, raised)
    return _line(anchors, heights, response, 0.0)


@lru_cache(maxsize=256)
def stacked(spans: tuple[float, ...], overhang: float, joint: float, raised: float = 1.0) -> Line:
    """Units that each hang from one anchor and run `joint` past it, where the next unit's foot is
    pinned to them. Forces pass down the line, and movement up it."""
    anchors = [0.0, *accumulate(spans)]
    feet = [0.0, *(anchor + joint for anchor in anchors[1:-1])]
    tops = [*feet[1:], anchors[-1] + overhang]
    units: list[tuple[np.ndarray, Response]] = []
    handed = [0.0]
    for foot, anchor, top in reversed(list(zip(feet, anchors[1:], tops, strict=True))):
        x, unit = _piece([0.0, anchor - foot], top - foot, 1.0 if units else raised, handed[-1])
        units.insert(0, (x, unit))
        handed.append(float(unit.reactions[0]))
    moved, pieces = 0.0, []
    for (x, unit), foot, anchor in zip(units, feet, anchors[1:], strict=True):
        deflection = unit.deflection + moved * (1 - x / (anchor - foot))
        moved = deflection[-1]
        pieces.append(unit._replace(deflection=deflection, reactions=unit.reactions[1:]))
    whole = Response(*map(np.concatenate, zip(*pieces, strict=True)))
    whole = whole._replace(reactions=np.array([handed[-1], *whole.reactions]))
    heights = np.concatenate([x + foot for (x, _), foot in zip(units, feet, strict=True)])
    return _line(anchors, heights, whole, max(map(abs, handed[:-1])))


def _line(anchors: list[float], heights: np.ndarray, whole: Response, joint_shear: float) -> Line:
    movement = abs(whole.deflection)
    sags = (movement[(heights >= low) & (heights <= high)].max() for low, high in pairwise(anchors))
    return Line(
        tuple(anchors),
        tuple(whole.reactions.tolist()),
        heights,
        whole.moment,
        whole.deflection,
        float(abs(whole.moment).max()),
        float(abs(whole.shear).max()),
        tuple(map(float, sags)),
        float(whole.deflection[-1]),
        joint_shear,
        float(heights[-1]) - anchors[-1],
    )
