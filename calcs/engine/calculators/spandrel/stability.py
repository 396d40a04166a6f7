"""Lateral-torsional buckling between braces, and how nearness to it amplifies twist."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...sections import E, G
from ...sheet.formulas import acts
from .analysis import Behaviour
from .member import Member

# A held top flange does more than this for the bottom one, under gravity or uplift alike.
CB_HELD = 2.0
# Load on an unheld top flange lowers the elastic buckling moment by about this (SSRC Guide).
TOP_LOADING = 1.4
# Effective length of an overhang that is continuous at its root, and loaded on top.
OVERHANG = 2.5
# Keeps the amplifier finite past buckling, where the flexure check has already failed.
NEAREST = 0.99
# Load carried high is left out where it adds less than this share to the twist.
_NEGLIGIBLE = 0.01


class Segment(NamedTuple):
    start: float
    end: float
    sign: int  # of the moment that buckles it; zero for either
    length: float
    held: bool  # its top flange, which is then the one in tension


class Buckling(NamedTuple):
    """Arrays of (combinations, stations). `length` is zero where the compression flange is held."""

    length: np.ndarray
    Cb: np.ndarray
    elastic: np.ndarray  # the buckling moment there; infinite where it is held
    # The peak moment and the buckling moment of the segment that is nearest to buckling.
    peak: np.ndarray
    critical: np.ndarray
    lengths: set[float]  # each that occurs
    # (combinations, 1): the load above the top flange, over that which would topple the beam.
    high: np.ndarray | float = 0.0

    def amplifier(self, α: float = 1.0) -> np.ndarray:
        return 1 / (1 - np.minimum(α * (self.peak / self.critical + self.high), NEAREST))


def _segments(member: Member, beam: Behaviour) -> Iterator[Segment]:
    unheld, (first, last) = member.unheld, member.extent
    for before, after in pairwise(spring.at for spring in beam.springs):
        open_parts = [(max(a, before), min(b, after)) for a, b in unheld]
        open_parts = [(a, b) for a, b in open_parts if b > a + beam.mesh.tolerance]
        yield Segment(before, after, -1, after - before, not open_parts)
        yield from (Segment(a, b, 1, b - a, False) for a, b in open_parts)
    for start, end in ((first, 0.0), (member.span, last)):
        if end > start:
            yield Segment(start, end, 0, OVERHANG * (end - start), False)


def buckling(member: Member, beam: Behaviour, factors: np.ndarray) -> Buckling | None:
    """None if no compression flange is free, and no load is carried high."""
    moment, high = factors @ beam.vertical.moment, _high(beam, factors)
    small = 1e-6 * abs(moment).max()
    if not (member.unheld or member.overhangs or acts(high)) and moment.min() >= -small:
        return None
    x, zeros = beam.mesh.stations, np.zeros_like(moment)
    found = Buckling(zeros.copy(), zeros + 1, zeros + np.inf, zeros.copy(), zeros + 1, set(), high)
    for segment in _segments(member, beam):
        part = slice(_station(beam, segment.start), _station(beam, segment.end))
        acting = (
            np.maximum(segment.sign * moment[:, part], 0) if segment.sign else abs(moment[:, part])
        )
        peak = acting.max(axis=1, initial=0.0, keepdims=True)
        if peak.max() <= small:
            continue
        Cb = _gradient(segment, x[part], acting if segment.held else abs(moment[:, part]))
        critical = Cb * _elastic_moment(member, beam, segment)
        free = acting > small
        found.lengths.add(segment.length)
        np.copyto(found.length[:, part], segment.length, where=free)
        np.copyto(found.Cb[:, part], Cb, where=free)
        np.copyto(found.elastic[:, part], critical, where=free)
        nearer = peak / critical > found.peak[:, part] / found.critical[:, part]
        np.copyto(found.peak[:, part], peak, where=nearer)
        np.copyto(found.critical[:, part], critical, where=nearer)
    return found if found.lengths or acts(high) else None


def _high(beam: Behaviour, factors: np.ndarray) -> np.ndarray | float:
    if beam.toppling is None:
        return 0.0
    shares = (factors @ beam.toppling).max(axis=1, keepdims=True, initial=0.0)
    return shares if shares.max() > _NEGLIGIBLE else 0.0


def _station(beam: Behaviour, x: float) -> int:
    return 2 * beam.mesh.node(x)


def _gradient(segment: Segment, x: np.ndarray, moment: np.ndarray) -> np.ndarray:
    """Cb by AISC 360 Eq. F1-1, for each combination."""
    if not segment.sign:
        return np.ones((len(moment), 1))
    quarters = segment.start + (segment.end - segment.start) * np.array([0.25, 0.5, 0.75])
    after = np.clip(np.searchsorted(x, quarters), 1, len(x) - 1)
    share = (quarters - x[after - 1]) / (x[after] - x[after - 1])
    at_quarters = moment[:, after - 1] * (1 - share) + moment[:, after] * share
    peak = np.maximum(moment.max(axis=1), 1e-12)
    Cb = 12.5 * peak / (2.5 * peak + at_quarters @ [3.0, 4.0, 3.0])
    return np.minimum(Cb, CB_HELD if segment.held else 3.0)[:, None]


def _elastic_moment(member: Member, beam: Behaviour, segment: Segment) -> float:
    """Under uniform moment, less what top loading and flexible twist restraints take away."""
    section, L = member.section, segment.length
    GJ, warping = G * section.J, math.pi**2 * E * section.Cw / L**2
    moment = math.pi / L * math.sqrt(E * section.Iy * (GJ + warping))
    ends, inner = beam.springs[0].stiffness, (spring.stiffness / 2 for spring in beam.springs[1:-1])
    # Trahair's approximation for elastic torsional end restraints.
    moment /= math.sqrt(1 + (4.9 * GJ + 4.5 * warping) / (L * min([ends, *inner])))
    return moment / TOP_LOADING if segment.sign and not segment.held else moment
