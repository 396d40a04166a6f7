"""Lower bounds on some checks' ratios, for every shape of a catalogue at once.

Each is a real check at midspan, with only such terms left out as could raise it. The loads come
from real runs with a very small and a very large shape, and whichever gives less is taken. A bound
can only spare a trial: every design that is proposed has passed the real load path.
"""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...calculators.spandrel.placing import FLOOR
from ...calculators.spandrel.restraints import FloorBeams, Kickers, Unrestrained
from ...loading import FRAME, UPLIFT, Load
from ...sections import E, G, Shape
from ...sheet import Result, Sheet
from ..links.joint.staging import staged
from ..load_path import Followed
from ..model.bay import Bay
from ..model.details import Edge
from .candidates import Design, catalogue
from .stiffness import Sections, sections_of
from .trial import Trials, attempt, followed, rigid

# For the division of the span into strips, and for the sine of the twist.
MARGIN = 1.02
# The most that an inner support of a continuous beam draws, over its share.
_CONTINUITY = 1.25
_STRIPS = 24


class _Loads(NamedTuple):
    """Rows are load cases, and columns are places along the span."""

    x: np.ndarray
    floor: np.ndarray
    other: np.ndarray
    torque: np.ndarray  # about the top of the web


class _Limit(NamedTuple):
    """On sums of the cases' drops at the façade."""

    factors: np.ndarray
    allowed: float


class Bounds:
    def __init__(self, trials: Trials, design: Design) -> None:
        self.bay = bay = design.on(trials.bay)
        shapes, self.table = catalogue(design.shape.family)
        self.references: list[tuple[Followed, _Loads]] = []
        if bay.beam.overhangs or bay.beam.end_moments or bay.detail.edge_hss:
            return
        plain = design._replace(detail=design.detail.replace(restraint=Unrestrained()))
        runs = [followed(plain._replace(shape=shape).on(bay)) for shape in _extremes(shapes)]
        if not all(runs):
            return
        self.references = [(run, _gathered(run)) for run in runs if run]
        s = Sheet(Result("", bay.basis, bay.method))
        self.sections: Sections = sections_of(s, bay, self.table)
        self.limits = [*_criteria(s, self.references[0][0], self.sections), *_joint(trials, bay)]

    def ratios(self, detail: Edge) -> np.ndarray:
        """For each shape, a ratio that some check must reach with this detail's restraint."""
        if not self.references:
            return np.zeros(len(self.table.weight))  # type: ignore[arg-type]
        with np.errstate(all="ignore"):
            each = [np.vstack(list(self._ratios(detail, *pair))) for pair in self.references]
        rows = min(map(len, each))
        return np.nan_to_num(np.minimum(*(one[:rows] for one in each))).max(axis=0) / MARGIN

    def _ratios(self, detail: Edge, run: Followed, loads: _Loads) -> Iterator[np.ndarray]:
        """Arrays of (combinations, shapes)."""
        bay, loading, sections = self.bay, run.path.loading, self.sections
        moment, sag = self._bending(detail, run, loads)
        twisting = self._twist(detail, run, loads)
        positive = _Signs(bay, detail, run, loads)
        M = (loading.strength.factors @ moment) * positive(loading.strength.factors)
        yield M / sections.strength
        if sections.before.any():
            yield sections.construction(sections.before @ moment) * positive(
                1.0 * sections.before[None]
            )
        drop = sag / sections.inertia
        live = np.array([[case.action == "L" for case in loading.cases]], dtype=float)
        if live.any():
            limit = bay.criteria.limit(
                Sheet(Result("", bay.basis)), "floor, live load", bay.beam.span
            )
            yield live @ drop * positive(live) / limit[0]
        if not run.facade.on_columns:
            drop = sections.with_creep_and_camber(drop, loading.index[FRAME]) + _lifts(run)
            if twisting:
                drop = drop + run.facade.point[0] * twisting[0]
            for factors, allowed in self.limits:
                yield factors @ drop * positive(factors, bool(twisting)) / allowed
        if twisting:
            warping = abs(loading.strength.factors @ twisting[1]) / sections.stress
            elastic = np.where(warping > 0.05 * MARGIN, M / sections.elastic_strength, 0.0)
            yield warping + np.maximum(np.maximum(M / sections.strength, elastic), 0.0)
            if not run.facade.on_columns:
                sway = run.facade.point[1] * np.minimum(
                    abs(loading.service.factors @ twisting[0]), 1
                )
                yield abs(sway) / (detail.horizontal_limit or bay.beam.span / 480)

    def _bending(self, detail: Edge, run: Followed, loads: _Loads) -> tuple[np.ndarray, np.ndarray]:
        """The moment, and the deflection times the inertia: (cases, shapes)."""
        bay, restraint, span = self.bay, detail.restraint, self.bay.beam.span
        lines = floor_lines = _influence(loads.x, span)
        positions = [] if isinstance(restraint, Unrestrained) else restraint.positions(span)
        if isinstance(restraint, FloorBeams):
            beams = np.array([0.0, *positions, span])
            floor_lines = np.array(
                [np.interp(loads.x, beams, line) for line in _influence(beams, span)]
            )
        for opening in bay.beam.openings:
            floor_lines = floor_lines * (not isinstance(restraint, FloorBeams))
            floor_lines = floor_lines * (
                abs(loads.x - (opening.start + opening.end) / 2)
                > (opening.end - opening.start + span / _STRIPS) / 2
            )
        effects = (loads.floor @ floor_lines.T + loads.other @ lines.T).T[..., None]
        own = np.zeros((len(loads.floor), 1))
        own[run.path.loading.index[FRAME]] = 1.0
        weights = np.array([span**2 / 8, 5 * span**4 / (384 * E)])[:, None, None]
        effects = effects + weights * own * self.table.weight
        if positions and (run.facade.braces or bay.beam.built_up or self.table.family == "HSS"):
            effects = effects * _unpropped(bay, restraint, len(positions), self.table)
        return effects[0], effects[1]

    def _twist(
        self, detail: Edge, run: Followed, loads: _Loads
    ) -> tuple[np.ndarray, np.ndarray] | None:
        """Twist and warping stress, where a held W-shape twists freely between its columns."""
        beam, table = self.bay.beam, self.table
        free = isinstance(detail.restraint, Unrestrained) and not run.facade.braces
        held = detail.top_flange_held and not beam.openings
        if not (free and held) or table.family != "W" or beam.built_up:
            return None
        Cw, Wn = self.sections.warping
        a = np.sqrt(E * Cw / (G * table.J))
        near = np.minimum(loads.x, beam.span - loads.x)[:, None]
        decay = np.sinh(near / a) / (2 * np.cosh(beam.span / (2 * a)))
        twist = loads.torque @ (near / 2 - a * decay) / (G * table.J)
        return twist, E * Wn * (loads.torque @ decay) / (a * G * table.J)


class _Signs:
    """Picks the combinations in which all that a bound leaves out pushes the spandrel down."""

    def __init__(self, bay: Bay, detail: Edge, run: Followed, loads: _Loads) -> None:
        self.torque, self.outboard = loads.torque, run.facade.point[0] >= 0
        self.restrained = not isinstance(detail.restraint, Unrestrained)
        self.lightened = isinstance(detail.restraint, FloorBeams) or bool(bay.beam.openings)
        self.uplift = run.path.loading.index.get(UPLIFT)

    def __call__(self, factors: np.ndarray, twist_known: bool | None = None) -> np.ndarray:
        """`twist_known` is None for a bound that twist does not enter."""
        valid = np.ones(len(factors), dtype=bool)
        if self.restrained or twist_known is False:
            valid &= (factors @ self.torque).min(axis=1) >= -1e-9
        if twist_known is False:
            valid &= self.outboard
        if self.lightened and self.uplift is not None:
            valid &= factors[:, self.uplift] == 0
        return valid[:, None]


def _extremes(shapes: Sequence[Shape]) -> tuple[Shape, Shape]:
    """Loads depend on a shape through its depth and its flange's width."""
    usable = [shape for shape in shapes if shape.d >= 7.5]
    return min(usable, key=lambda s: s.d + s.bf), max(usable, key=lambda s: s.d + s.bf)


def _gathered(run: Followed) -> _Loads:
    """Line loads become a point load in each strip. Those that follow the shape are left out."""
    span, index = run.path.bay.beam.span, run.path.loading.index
    loads: list[Load] = [x for x in run.on_steel if x.source not in ("Beam", "Floor overhang")]
    edges = np.linspace(0.0, span, _STRIPS + 1)
    points = {
        x: n for n, x in enumerate(sorted({x.start for x in loads if x.end is None}), _STRIPS)
    }
    floor, other, torque = np.zeros((3, len(index), _STRIPS + len(points)))
    for load in loads:
        where: Any = points.get(load.start)
        share: Any = 1.0
        if load.end is not None:
            where, share = slice(_STRIPS), np.diff(edges.clip(load.start, load.end))
        (floor if load.source in FLOOR else other)[index[load.case], where] += load.down * share
        torque[index[load.case], where] += load.torque_about(0.0) * share
    return _Loads(np.r_[(edges[1:] + edges[:-1]) / 2, list(points)], floor, other, torque)


def _influence(x: np.ndarray, span: float) -> np.ndarray:
    """Of a unit load on the moment at midspan, and on the deflection there times the inertia."""
    near = np.minimum(x, span - x)
    return np.array([near / 2, near * (3 * span**2 - 4 * near**2) / (48 * E)])


def _unpropped(bay: Bay, restraint: Any, number: int, table: Shape) -> np.ndarray:
    """The least share that the beam keeps, where something stiffer holds its twist and so makes
    the restraints prop it. They are all put at midspan, on unmoving supports."""
    reach = getattr(restraint, "length", None) or bay.level.back_span
    inertia = restraint.shape.Ix
    if isinstance(restraint, Kickers):
        inertia = restraint.shape.area * table.d**2 / 3
    ratio = number * inertia * (bay.beam.span / reach) ** 3 / (16 * table.Ix)
    return np.maximum(1 - _CONTINUITY * ratio / (1 + ratio), 0.0)


def _lifts(run: Followed) -> np.ndarray:
    """The attachments' and the edge's own movement is counted only upward, and then doubled."""
    local = [*run.facade.drop.values(), *run.edge.drop.values()]
    return (
        2 * sum((np.minimum(v, 0.0) for v in local), np.zeros(len(run.path.loading.cases)))[:, None]
    )


def _criteria(s: Sheet, run: Followed, sections: Sections) -> Iterator[_Limit]:
    bay, loading = run.path.bay, run.path.loading
    span = bay.beam.span
    yield _Limit(
        loading.service.factors * ~sections.before, bay.facade.movement_limit or span / 360
    )
    dead = np.array([case.action == "D" for case in loading.cases])
    early = np.array([case.stage in ("construction", "back-up") for case in loading.cases])
    for name, cases in (("total dead load", dead), ("dead load before cladding", dead & early)):
        if bay.criteria.adopts(f"spandrel, {name}"):
            yield _Limit(1.0 * cases[None], bay.criteria.limit(s, f"spandrel, {name}", span)[0])


def _joint(trials: Trials, bay: Bay) -> Iterator[_Limit]:
    """What is left of the joint's closing, once all but the spandrel has had its share."""
    joint = bay.facade.joint
    if joint is None:
        return
    path, still = rigid(bay)
    alone = Trials(bay, [(x, type(other)(other.bay, free=True)) for x, other in trials.below], ())
    result = attempt(bay, lambda s: alone.own_joint(s, (path, still)))
    for check in result.checks:
        if check.name == "Joint closing" and check.capacity and check.demand is not None:
            staging = staged(path, still, joint).staging
            lost = joint.movement_capacity if joint.travel is None else 1.0
            if joint.travel is None and bay.facade.system.kind == "EIFS":
                lost = min(lost, 0.25)
            factors = staging.after + lost * staging.before * (not joint.levelled_after_loading)
            yield _Limit(factors, max(check.capacity - check.demand, 1e-9))
