"""A wall's loads, shared between attachments along the beam."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from ....errors import InputError
from ....loading import Case, Load
from ...model.systems import ByOthers

NEXT_LEVEL = "Next level"  # the source of what a wall passes between two levels


class Station(NamedTuple):
    """An attachment, and the stretch of wall that it takes."""

    at: float
    start: float
    end: float

    @property
    def width(self) -> float:
        return self.end - self.start


class Action(NamedTuple):
    """Forces on one inch of wall, and where they act."""

    case: Case
    y: float
    z: float
    down: float = 0.0
    out: float = 0.0
    along: float = 0.0


def divisions(span: float, largest: float) -> int:
    return max(math.ceil(span / largest - 1e-9), 1)


def evenly(span: float, largest: float) -> list[Station]:
    count = divisions(span, largest)
    step = span / count
    return [Station((n + 0.5) * step, n * step, (n + 1) * step) for n in range(count)]


def nearest(span: float, positions: Iterable[float]) -> list[Station]:
    places = sorted(set(positions))
    edges = [0.0, *((a + b) / 2 for a, b in pairwise(places)), span]
    return [Station(at, *ends) for at, ends in zip(places, pairwise(edges), strict=True)]


def attachments(span: float, system: ByOthers) -> list[Station]:
    if not system.attachments:
        return evenly(span, system.attachment_spacing)
    if max(system.attachments) > span * (1 + 1e-9):
        raise InputError("facade.system.attachments", "an attachment lies beyond the beam's end")
    return nearest(span, (min(at, span) for at in system.attachments))


def at_stations(source: str, actions: Iterable[Action], stations: Sequence[Station]) -> list[Load]:
    places = [(at, end - start, (start, end)) for at, start, end in stations]
    return [
        Load(case, source, at, None, down * b, out * b, 0.0, y, z, tributary, along * b)
        for case, y, z, down, out, along in actions
        if down or out or along
        for at, b, tributary in places
    ]


def along_span(source: str, actions: Iterable[Action], span: float) -> list[Load]:
    return [
        Load(case, source, 0.0, span, down, out, 0.0, y, z, None, along)
        for case, y, z, down, out, along in actions
        if down or out or along
    ]
