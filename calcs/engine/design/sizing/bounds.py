"""Lower bounds on some checks' ratios, for every shape of a catalogue at once.

Each is a real check at midspan, with only such terms left out as could raise it. A bound can only
spare a trial: every design that is proposed has passed the real load path.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...calculators.spandrel.restraints import FloorBeams, Unrestrained
from ...loading import FRAME, UPLIFT, Loading
from ...sections import Shape
from ...sheet import Result, Sheet
from ..links import joint
from ..links.joint.staging import staged
from ..model.bay import Bay
from ..model.details import Edge
from .candidates import Design, catalogue
from .effects import Effects, Reference
from .stiffness import sections_of
from .trial import Trials, attempt, followed, rigid

# For the strips, the sine of the twist, and the tolerance that a narrow flange adds.
MARGIN = 1.03
# Above this share of the available stress at the flange tips, bending is checked as elastic.
_SLIGHT = 0.05


class _Limit(NamedTuple):
    """On sums of the cases' drops: of the beam alone, or at the façade."""

    factors: np.ndarray
    allowed: float
    at_facade: bool


class Bounds:
    def __init__(self, trials: Trials, design: Design) -> None:
        self.bay = bay = design.on(trials.bay)
        self.shapes, self.table = catalogue(design.shape.family)
        self.references = self._references(design)
        if self.references:
            self.run = self.references[0].run
            self.loading = self.run.path.loading
            s = Sheet(Result("", bay.basis, bay.method))
            self.sections = sections_of(s, bay, self.table)
            self.limits = [
                *_criteria(s, bay, self.loading, self.sections.before),
                *_joint(trials, bay),
            ]

    def _references(self, design: Design) -> list[Reference]:
        """Runs with a shallow and a deep shape, and one between if their loads differ."""
        beam = self.bay.beam
        if beam.overhangs or beam.end_moments or design.detail.edge_hss:
            return []
        plain = design._replace(detail=design.detail.replace(restraint=Unrestrained()))
        found: list[Reference] = []
        for shape in _landmarks(self.shapes):
            if len(found) == 2 and _alike(*found):
                break
            if (run := followed(plain._replace(shape=shape).on(self.bay))) is None:
                return []
            found.append(Reference(run, self.table))
        return found

    def ratios(self, detail: Edge) -> np.ndarray:
        """For each shape, a ratio that some check must reach with this detail's restraint."""
        if not self.references:
            return np.zeros(len(self.shapes))
        with np.errstate(all="ignore"):
            one, other = (np.vstack(list(self._ratios(detail, e))) for e in self._bracket(detail))
        return np.nan_to_num(np.minimum(one, other)).max(axis=0) / MARGIN

    def _bracket(self, detail: Edge) -> tuple[Effects, Effects]:
        """Two estimates, between which each shape's true effects lie.

        A lever that ends under the beam is linear in its depth, and a couple on such a lever
        curves one way. So the truth is between the chord and the chords through the middle run.
        """
        shallow, deep, *middle = (one.effects(detail) for one in self.references)
        if not middle:
            return Effects(*shallow), Effects(*deep)
        low, high, between = (one.bay.beam.shape.d for one in self.references)
        along, there = (self.table.d - low) / (high - low), (between - low) / (high - low)
        chord = shallow + along * (deep - shallow)
        bow = middle[0] - shallow - there * (deep - shallow)
        widest = np.maximum(along / there, (1 - along) / (1 - there))
        # Beyond the end runs the curve lies on the chord's other side.
        outside = (along < 0) | (along > 1)
        return Effects(*chord), Effects(*(chord + bow * np.where(outside, -widest, widest)))

    def _ratios(self, detail: Edge, effects: Effects) -> Iterator[np.ndarray]:
        """Arrays of (combinations, shapes)."""
        sections, loading, on_beam = self.sections, self.loading, not self.run.facade.on_columns
        strength = loading.strength.factors
        moment = np.maximum(strength @ effects.moment, 0.0) * self._valid(detail, strength)
        warping = abs(strength @ effects.warping) / sections.stress
        elastic = np.where(warping > _SLIGHT * MARGIN, moment / sections.elastic_strength, 0.0)
        yield warping + np.maximum(moment / sections.strength, elastic)
        yield abs(strength @ effects.bay_warping) / sections.stress
        if sections.before.any():
            yield sections.construction(sections.before @ effects.moment)
        sag = sections.with_creep_and_camber(effects.sag / sections.inertia, loading.index[FRAME])
        at_facade = sag + effects.drop + self._lifts()
        for factors, allowed, outboard in self.limits if on_beam else self.limits[:1]:
            drop = factors @ (at_facade if outboard else sag)
            yield drop * self._valid(detail, factors, outboard) / allowed
        if on_beam:
            limit = detail.horizontal_limit or self.bay.beam.span / 480
            yield abs(loading.service.factors @ effects.sway) / limit

    def _valid(self, detail: Edge, factors: np.ndarray, with_twist: bool = False) -> np.ndarray:
        """The combinations in which all that is left out pushes the spandrel down."""
        valid = factors.min(axis=1) >= 0
        if with_twist and not self.references[0].twists_freely(detail):
            valid &= self.run.facade.point[0] >= 0
            for one in self.references:
                valid &= (factors @ one.torque).min(axis=1) >= -1e-9
        understated = isinstance(detail.restraint, FloorBeams) or self.bay.beam.openings
        if understated and UPLIFT in self.loading.index:
            valid &= factors[:, self.loading.index[UPLIFT]] == 0
        return valid[:, None]

    def _lifts(self) -> np.ndarray:
        """The attachments' and the edge's own movement counts only where it is upward, doubled."""
        lifts = np.zeros(len(self.loading.cases))
        for one in self.references:
            for drop in (*one.run.facade.drop.values(), *one.run.edge.drop.values()):
                lifts += np.minimum(drop, 0.0)
        return lifts[:, None]


def _landmarks(shapes: Sequence[Shape]) -> list[Shape]:
    """Shallow, deep and between; each of ordinary proportions, with a flange that is not narrow."""
    depths = [shape.d for shape in shapes]
    low, high = 8.0, min(max(depths), 36.0)
    return [
        min(shapes, key=lambda shape: (round(abs(shape.d - depth)), shape.bf < 6.5, shape.weight))
        for depth in (low, high, (2 * low + high) / 3)
    ]


def _alike(one: Reference, other: Reference) -> bool:
    if one.x.shape != other.x.shape:
        return False
    pairs = (one.other, other.other), (one.torque, other.torque)
    return all(abs(a - b).max() <= 0.02 * abs(a).max() + 1e-9 for a, b in pairs)


def _criteria(s: Sheet, bay: Bay, loading: Loading, before: np.ndarray) -> Iterator[_Limit]:
    """The first holds even where the façade stands on the columns."""
    span, criteria = bay.beam.span, bay.criteria
    actions = np.array([[case.action for case in loading.cases]])
    early = np.array([case.stage in ("construction", "back-up") for case in loading.cases])
    dead = actions == "D"
    yield _Limit(1.0 * (actions == "L"), criteria.limit(s, "floor, live load", span)[0], False)
    yield _Limit(loading.service.factors * ~before, bay.facade.movement_limit or span / 360, True)
    if bay.facade.system.kind == "masonry" and bay.facade.movement_limit is None:
        loaded = np.vstack([dead | (actions == live) for live in ("L", "Lr")])
        yield _Limit(1.0 * (loaded & ~before), span / 600, False)
    for name, cases in (("total dead load", dead), ("dead load before cladding", dead & early)):
        if criteria.adopts(f"spandrel, {name}"):
            yield _Limit(1.0 * cases, criteria.limit(s, f"spandrel, {name}", span)[0], True)


def _joint(trials: Trials, bay: Bay) -> Iterator[_Limit]:
    """What is left of the joint's closing, once all but the spandrel has had its share."""
    seal = bay.facade.joint
    if seal is None:
        return
    path, still = rigid(bay)
    below = ((x, *rigid(other.bay)) for x, other in trials.below)
    for check in attempt(bay, lambda s: joint.check(s, path, still, list(below))).checks:
        if check.name == "Joint closing" and check.capacity and check.demand is not None:
            staging = staged(path, still, seal).staging
            lost = seal.movement_capacity if seal.travel is None else 1.0
            if seal.travel is None and bay.facade.system.kind == "EIFS":
                lost = min(lost, 0.25)
            factors = staging.after + lost * staging.before * (not seal.levelled_after_loading)
            yield _Limit(factors, max(check.capacity - check.demand, 1e-9), True)
