"""How the loads really reach the beam: by floor beams, round openings, and on overhangs."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...loading import FRAME, Case, Combinations, Load, Loading
from .member import Member, Stretch
from .restraints import FloorBeams

FLOOR = ("Floor", "Roof")
ENTERED, FLOOR_BEAMS, FLOOR_OVERHANG = "Entered", "Floor beams", "Floor overhang"
_PATTERNED = ("L", "Lr", "S", "R")


class Placed(NamedTuple):
    loads: list[Load]
    loading: Loading  # with further cases, if live load may be on an overhang or off it
    added: list[Load]  # the difference from the loads given; what was taken off is negative
    floor_beam_loads: list[Load]


def place(member: Member, loads: Sequence[Load], loading: Loading) -> Placed:
    added = list(_added_steel(member))
    placed = [*loads, *added]
    brought: list[Load] = []
    if member.overhangs:
        beyond = list(_on_overhangs(member, placed))
        added += beyond
    if member.openings or isinstance(member.restraint, FloorBeams):
        placed, brought, omitted = _split_floor(member, placed)
        added += omitted
    if member.overhangs:
        loading = _patterned(loading)
        placed += [load._replace(case=overhang_case(load.case)) for load in beyond]
    return Placed(placed + brought, loading, added, brought)


def _added_steel(member: Member) -> Iterator[Load]:
    section, restraint = member.section, member.restraint
    if section.added_weight:
        y = -section.shape.bf / 2 if section.closed else 0.0
        yield Load(FRAME, "Added steel", 0.0, member.span, section.added_weight, y=y)
    if hss := member.edge_hss:
        y = member.slab.edge - hss.shape.bf / 2
        yield Load(FRAME, "Edge HSS", 0.0, member.span, hss.shape.weight, y=y)
    if restraint:
        source, weight = f"Weight of {restraint.kind}", restraint.shape.weight * member.reach / 2
        yield from (Load(FRAME, source, x, None, weight) for x in member.positions)


def _split_floor(member: Member, loads: list[Load]) -> tuple[list[Load], list[Load], list[Load]]:
    """What stays, what floor beams bring, and what openings take away. The strip outside the web
    always stays."""
    half = member.slab.back_span / 2
    inner = half / (half + member.slab.edge)
    stays, brought, omitted = [], [], []
    gaps = sorted((o.start, o.end) for o in member.openings if o.floor_load_stops)
    for load in loads:
        if load.source not in FLOOR or load.end is None or load.y or load.out or load.torque:
            stays.append(load)
            continue
        down = load.down * inner
        floored = _without((load.start, load.end), gaps)
        stays.append(load._replace(down=load.down - down))
        for start, end in _without((load.start, load.end), floored):
            omitted.append(Load(load.case, "Opening", start, end, -down))
        if isinstance(member.restraint, FloorBeams):
            for x, length in _lever([0.0, *member.positions, member.span], floored).items():
                brought.append(Load(load.case, FLOOR_BEAMS, x, None, down * length))
        else:
            stays += [load._replace(start=start, end=end, down=down) for start, end in floored]
    return stays, brought, omitted


def overhang_torques(member: Member, loads: Sequence[Load]) -> list[Load]:
    """Beside an opening no back span balances the strip of floor outside the web. There are none
    if the slab edge has already handed them on."""
    if not member.openings or any(load.source == FLOOR_OVERHANG for load in loads):
        return []
    edge, whole = member.slab.edge, (0.0, member.span)
    lever = edge**2 / 2 / (member.slab.back_span / 2 + edge)
    floored = _without(whole, sorted((o.start, o.end) for o in member.openings))
    return [
        Load(load.case, "Floor beside an opening", start, end, torque=load.down * lever)
        for start, end in _without(whole, floored)
        for load in loads
        if load.source in FLOOR and load.down and load.end is not None and not load.y
    ]


def _without(whole: Stretch, gaps: Sequence[Stretch]) -> list[Stretch]:
    """`gaps` are in order of their starts, and may overlap."""
    left, (x, stop) = [], whole
    for start, end in [*gaps, (stop, stop)]:
        if min(start, stop) > x:
            left.append((x, min(start, stop)))
        x = max(x, end)
    return left


def _lever(beams: Sequence[float], floored: Sequence[Stretch]) -> dict[float, float]:
    """The length of floor that each beam carries, with the deck simply supported between them."""
    carried = dict.fromkeys(beams, 0.0)
    for left, right in pairwise(beams):
        for start, end in floored:
            start, end = max(start, left), min(end, right)
            if end > start:
                share = ((start + end) / 2 - left) / (right - left)
                carried[left] += (end - start) * (1 - share)
                carried[right] += (end - start) * share
    return {x: length for x, length in carried.items() if length}


def _on_overhangs(member: Member, loads: Sequence[Load]) -> Iterator[Load]:
    means: dict[tuple[Case, str, float, float], np.ndarray] = defaultdict(lambda: np.zeros(3))
    for load in loads:
        if load.source != ENTERED and not load.source.startswith("Weight of"):
            total = np.array([load.down, load.out, load.torque]) * load.length
            means[load.case, load.source, load.y, load.z] += total / member.span
    first, last = member.extent
    for overhang in member.overhangs:
        start, end = (first, 0.0) if overhang.end == "start" else (member.span, last)
        tip = first if overhang.end == "start" else last
        for (case, source, y, z), mean in means.items():
            down, out, torque = mean.tolist()
            yield Load(case, source, start, end, down, out, torque, y, z)
            if overhang.return_wall and case.stage in ("back-up", "cladding") and down:
                yield Load(case, "Return wall", tip, None, down * overhang.return_wall)


def overhang_case(case: Case) -> Case:
    return case._replace(name=f"{case.name} on overhang") if case.action in _PATTERNED else case


@lru_cache(maxsize=64)
def _patterned(loading: Loading) -> Loading:
    """Live load and snow on the span and overhangs together, and on each alone."""
    live = np.array([case.action in _PATTERNED for case in loading.cases])

    def spread(given: Combinations) -> Combinations:
        rows = {}
        for name, row in zip(given.names, given.factors, strict=True):
            rows[name] = np.r_[row, row[live]]
            if row[live].any():
                rows[f"{name}, span only"] = np.r_[row, 0 * row[live]]
                rows[f"{name}, overhang only"] = np.r_[row * ~live, row[live]]
        return Combinations(tuple(rows), np.array(list(rows.values())))

    more = (overhang_case(case) for case in loading.cases if case.action in _PATTERNED)
    cases = (*loading.cases, *more)
    return replace(
        loading, cases=cases, strength=spread(loading.strength), service=spread(loading.service),
        concrete=spread(loading.concrete),
    )  # fmt: skip
