"""The loads on a slab edge, gathered by attachment and ready to be combined."""

from collections.abc import Sequence
from itertools import pairwise
from math import inf
from typing import Any, NamedTuple

import numpy as np

from ... import units as u
from ...basis import guide
from ...loading import BACKUP, FRAME, Combinations, Load, Loading
from ...sheet import Over, Sheet
from .geometry import Geometry

SPREAD = guide("Fig. 5-8")
# The total, the part from an attachment, the part from a line load, and their kinds.
_COMPONENTS = (
    ("V_u", "P_u", "w_u", u.FORCE, u.LINE_LOAD, "Façade weight"),
    ("H_u", "P_h", "w_h", u.FORCE, u.LINE_LOAD, "Outward force"),
    ("M_e", "P_e", "w_e", u.MOMENT_IN, u.STRIP_MOMENT, "Moment of the weight about the slab edge"),
    ("M_z", "P_z", "w_z", u.MOMENT_IN, u.STRIP_MOMENT, "Moment of that force about top of steel"),
    ("A_u", "P_a", "w_a", u.FORCE, u.LINE_LOAD, "Force along the wall"),
)
_COUNT = len(_COMPONENTS)
_ALONE = 1e6
# A station, then its loads and the room on each side of it.
_Place = tuple[float, tuple[float, ...]]


class Actions(NamedTuple):
    """The façade's loads at each place that differs from the others. With one such place there
    are no `stations`, and arrays have no axis for them."""

    table: np.ndarray  # (cases, components of the attachment then of the line load[, places])
    stations: np.ndarray | None = None
    left: Any = inf  # half the distance to the next attachment
    right: Any = inf
    at_heel: np.ndarray | None = None  # `table`, with weights on the overhang moved to its end
    points: bool = False
    lines: bool = False
    along: bool = False
    inset: float = 0.0  # of the innermost concentrated weight, from the slab edge
    outermost: float = -inf  # weight, from the web
    height: float = 0.0  # of the horizontal force furthest from the top of the steel

    @property
    def present(self) -> bool:
        return self.points or self.lines

    @property
    def closest(self) -> float:
        """The least distance between attachments."""
        if self.stations is None:
            return 2 * min(self.left, self.right)
        return 2 * float(min(self.left.min(), self.right.min()))


class Demand(NamedTuple):
    loading: Loading
    actions: Actions
    floor: np.ndarray  # pressure on the overhang by case, without the weight of its slab
    dead: float  # of the deck and slab in the back span
    steel: Combinations
    fasteners: Combinations
    concrete: Combinations
    anchorage: Combinations
    seismic: np.ndarray | None = None  # the anchorage combinations that take ACI's seismic rules

    @property
    def by_case(self) -> Combinations:
        cases = self.loading.cases
        return Combinations(tuple(case.name for case in cases), np.eye(len(cases)))

    def without_facade(self) -> "Demand":
        return self._replace(actions=Actions(np.zeros((len(self.loading.cases), 2 * _COUNT))))

    def on_face(self) -> "Demand":
        """What the upright leg feels: not the weight of a back-up wall that stands on the slab."""
        row, table = self.loading.index.get(BACKUP), self.actions.table
        if row is None or not table[row].any() or table[row, (2, 2 + _COUNT)].max() > 0:
            return self
        table = table.copy()
        table[row] = 0.0
        return self._replace(actions=self.actions._replace(table=table))

    def on_floor(self) -> "Demand":
        """The rest: what stands on the overhang."""
        if self.on_face() is self:
            return self.without_facade()
        actions, backup = self.actions, np.zeros_like(self.actions.table)
        backup[self.loading.index[BACKUP]] = 1.0
        at_heel = None if actions.at_heel is None else actions.at_heel * backup
        return self._replace(
            actions=actions._replace(table=actions.table * backup, at_heel=at_heel)
        )

    def on_plate(self) -> "Demand":
        """For a steel cantilever, whose formulas load it at the heel."""
        if (table := self.actions.at_heel) is None:
            return self
        return self._replace(actions=self.actions._replace(table=table, at_heel=None))

    def over(self, combinations: Combinations) -> Over:
        return Over(combinations.names, self.actions.stations)

    def combined(self, combinations: Combinations, by_case: np.ndarray) -> np.ndarray:
        """A value that is the same at every place."""
        values = combinations.factors @ by_case
        return values if self.actions.stations is None else values[:, None]

    def pressure(self, own_weight: float) -> np.ndarray:
        """The floor's load by case, with the weight of the overhang itself."""
        pressure = self.floor.copy()
        pressure[self.loading.index[FRAME]] += own_weight
        return pressure


def gather(loads: Sequence[Load], loading: Loading, at: Geometry, span: float) -> Actions:
    """The next bay is taken to mirror this one."""
    if not loads:
        return Actions(np.zeros((len(loading.cases), 2 * _COUNT)))
    edge, tip = at.slab_edge, at.slab_edge - at.overhang
    weights = [load for load in loads if load.down]
    inboard = any(load.y < edge for load in weights)
    if inboard:
        # A weight that stands over the flange must not relieve the overhang.
        loads = [load._replace(y=max(load.y, tip)) for load in loads]
    places = _places(loads, loading, edge, span)
    # Each place is kept once, by the first station that has it.
    kept = list({place: row for row, (_, place) in reversed(list(enumerate(places)))}.values())
    actions = _actions([places[row] for row in kept], len(loading.cases))
    at_heel = None
    if inboard:
        moved = _places([_at_heel(load, at) for load in loads], loading, edge, span)
        at_heel = _actions([moved[row] for row in kept], len(loading.cases)).table
    return actions._replace(
        at_heel=at_heel,
        points=any(load.end is None for load in loads),
        lines=any(load.end is not None for load in loads),
        along=any(load.along for load in loads),
        inset=max([0.0, *(edge - load.y for load in weights if load.end is None)]),
        outermost=max((load.y for load in weights), default=-inf),
        height=max((abs(load.z) for load in loads if load.out or load.along), default=0.0),
    )


def _at_heel(load: Load, at: Geometry) -> Load:
    """The weight at the heel that gives the same moment at the flange tip, and no less drop."""
    if load.y >= at.slab_edge:
        return load
    share = 1 - (at.slab_edge - load.y) / at.overhang
    return load._replace(down=load.down * share, y=at.slab_edge)


def _places(loads: Sequence[Load], loading: Loading, edge: float, span: float) -> list[_Place]:
    """One at each attachment, and one in each stretch of constant line load."""
    size, index = 2 * _COUNT * len(loading.cases), loading.index
    points = sorted({load.start for load in loads if load.end is None})
    ends = sorted({x for load in loads if load.end is not None for x in (load.start, load.end)})
    columns = {x: [0.0] * size for x in points}
    every = [*columns.items(), *(((a + b) / 2, [0.0] * size) for a, b in pairwise(ends))]
    for load in loads:
        start, end, at = load.start, load.end, 2 * _COUNT * index[load.case]
        if end is None:
            # On a column line, the next bay puts as much again on the same attachment.
            targets = [columns[start]] * (1 if 0 < start < span else 2)
        else:
            at += _COUNT
            targets = [column for x, column in every if start <= x < end or x == end == span]
        for column in targets:
            column[at] += load.down
            column[at + 1] += load.out
            column[at + 2] += load.torque + load.down * (load.y - edge)
            column[at + 3] += load.out * load.z
            column[at + 4] += abs(load.along)
    gaps = _gaps(points, span) + [(_ALONE, _ALONE)] * (len(every) - len(points))
    return [(x, (*column, *room)) for (x, column), room in zip(every, gaps, strict=True)]


def _gaps(points: list[float], span: float) -> list[tuple[float, float]]:
    if not points:
        return []
    halves = [points[0], *((b - a) / 2 for a, b in pairwise(points)), span - points[-1]]
    # An attachment on a column line is shared with the next bay, so it has room on both sides.
    pairs = ((a if a > 0 else b, b if b > 0 else a) for a, b in pairwise(halves))
    return [(round(min(pair), 6), round(max(pair), 6)) for pair in pairs]


def _actions(places: list[_Place], cases: int) -> Actions:
    if len(places) == 1:
        *column, left, right = places[0][1]
        return Actions(np.array(column).reshape(cases, -1), None, left, right)
    rows = np.array([place for _, place in places]).T
    table = rows[:-2].reshape(cases, 2 * _COUNT, -1)
    return Actions(table, np.array([x for x, _ in places]), rows[-2], rows[-1])


def effective_width(s: Sheet, actions: Actions, formula: str) -> None:
    """Defines b_e: what `formula` gives, cut short where the next attachment's share begins."""
    if not actions.points:
        s.let(u.LENGTH, b_e=u.FT)
    elif actions.closest >= s.step("b_e", formula, u.LENGTH, "Effective width", SPREAD):
        s.output("effective_width", s["b_e"], u.LENGTH)
    else:
        s.let(u.LENGTH, b_s=s["b_e"], g_1=actions.left, g_2=actions.right)
        label = "Effective width, between neighbouring attachments"
        width = s.step("b_e", "min(b_s / 2, g_1) + min(b_s / 2, g_2)", u.LENGTH, label, SPREAD)
        s.output("effective_width", np.min(width), u.LENGTH)


def resultants(s: Sheet, actions: Actions, combinations: Combinations) -> None:
    """Defines V_u, H_u, M_e, M_z and A_u: the façade's combined loads on the width b_e."""
    table, factors = actions.table, combinations.factors
    combined = (factors @ table.reshape(len(table), -1)).reshape(len(factors), *table.shape[1:])
    for row, (total, point, line, kind, line_kind, label) in enumerate(_COMPONENTS):
        if not actions.lines:
            s.given(total, combined[:, row], kind, label)
        elif not actions.points:
            s.let(line_kind, **{line: combined[:, row + _COUNT]})
            s.step(total, f"{line} * b_e", kind, label)
        else:
            s.let(kind, **{point: combined[:, row]})
            s.let(line_kind, **{line: combined[:, row + _COUNT]})
            s.step(total, f"{point} + {line} * b_e", kind, label)


def concentrated(actions: Actions) -> Actions:
    """The attachments alone."""
    return actions._replace(lines=False)


def distributed(actions: Actions) -> Actions:
    """The line loads alone."""
    return actions._replace(points=False, lines=True)


def furthest(drop: np.ndarray) -> np.ndarray:
    """For each case, the movement of the place that moves most."""
    if drop.ndim == 1:
        return drop
    return drop[np.arange(len(drop)), np.abs(drop).argmax(axis=1)]


def at_peak(values: Any, governing: np.ndarray) -> float:
    """The entry of `values` where `governing` is largest."""
    if np.shape(values) != governing.shape:
        values = np.broadcast_to(values, governing.shape)
    return float(values.flat[governing.argmax()])
