"""Where the hangers stand along a spandrel, and how much wall each carries."""

import math
from itertools import pairwise
from typing import NamedTuple

from ....calculators.masonry.assembly import Assembly
from ....calculators.masonry.parts import Shelf
from ....calculators.masonry.shelf_deflection import Run
from ....errors import InputError
from ...handover import Path
from ...model.masonry import Hangers
from .wall import angle_back

_USUAL_DROP = 12.0  # below the spandrel


class Station(NamedTuple):
    x: float
    strip: tuple[float, float]
    wall: float  # the length that it carries, with any beyond a corner


class Layout(NamedTuple):
    assembly: Assembly
    hangers: list[Station]
    run: Run  # with no veneer on it yet
    at_columns: float = 0.0  # the length of wall that each column takes


def lay_out(path: Path, shelf: Shelf, hangers: Hangers) -> Layout:
    beam, slab = path.bay.beam, path.bay.level.slab_thickness
    if beam.shape.family != "W":
        raise InputError(
            "beam.shape", "a hanger's bracket is welded between a W-shape's flanges; "
            "use one, or support the angle on the slab edge",
        )  # fmt: skip
    foot = beam.shape.d + _USUAL_DROP if hangers.drop is None else hangers.drop - slab
    if foot < shelf.legs.vertical:
        raise InputError("drop", "puts the angle within the slab; support it on the slab edge")
    back = angle_back(path, shelf)
    if hangers.backing:
        stations, run = _between_columns(beam.span, hangers.spacing)
        # Continuity draws load to the first interior support.
        tributary, at_columns = run.spacing * (1.15 if stations[1:] else 1.25), run.spacing / 2
    else:
        stations, run = _with_overhangs(path, shelf, hangers, back)
        tributary, at_columns = run.tributary, 0.0
    tube = hangers.backing.shape if hangers.backing else None
    assembly = Assembly(shelf, hangers, beam.shape, beam.span, back, foot, tributary, tube)
    return Layout(assembly, stations, run, at_columns)


def _between_columns(span: float, largest: float) -> tuple[list[Station], Run]:
    spaces = max(math.ceil(span / largest - 1e-9), 2)
    step = span / spaces
    stations = [
        Station(n * step, ((n - 0.5) * step, (n + 0.5) * step), step) for n in range(1, spaces)
    ]
    return stations, Run(0.0, 0.0, step)


def _with_overhangs(
    path: Path, shelf: Shelf, hangers: Hangers, back: float
) -> tuple[list[Station], Run]:
    span, corner = path.bay.beam.span, path.bay.place.at_corner
    end = min(hangers.end_distance, span / 4)
    spaces = math.ceil((span - 2 * end) / hangers.spacing - 1e-9)
    step, beyond = (span - 2 * end) / spaces, 0.0
    edges = [0.0, *(end + (n + 0.5) * step for n in range(spaces)), span]
    longest = step
    if corner and hangers.corner == "cantilever":
        beyond = max(back + shelf.gap + shelf.brick_thickness, 0.0)
    elif corner:
        longest = max(step, end + back)
    stations = [
        Station(end + n * step, (a, b), b - a + beyond * (n in (0, spaces)))
        for n, (a, b) in enumerate(pairwise(edges))
    ]
    return stations, Run(0.0, 0.0, longest, corner, end + beyond)
