"""The search for one spandrel: every candidate in order of cost, until one passes."""

from collections.abc import Collection, Iterable, Iterator
from functools import cached_property
from itertools import islice, product
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from ...sections import Shape
from ...sheet import Result
from ..cost.pricing import Estimate, of_spandrel
from ..model.edges import EdgeAngle
from ..model.masonry import Masonry
from ..model.project import Settings
from . import candidates
from .bounds import Bounds
from .candidates import Design, catalogue
from .request import SizingRequest
from .trial import Trials, cut_short, failures, faults

# A search that has tried this many designs gives up, and says so.
MOST_TRIALS = 1500
# The links that come before the restraints, and so cannot be helped by them.
_BEFORE_RESTRAINTS = ("tolerance", "facade", "attachment", "slab edge")
# The property that each probe has most of, and its weight over that of the lightest candidate.
_PROBES = (("Ix", 2.0), ("Iy", 2.0), ("Ix", 1.0), ("Ix", 6.0), ("Iy", 6.0), ("d", 1.4))


class Obstacles(NamedTuple):
    """What stood in the way of every one of several very different designs."""

    failing: frozenset[str] = frozenset()
    incomplete: frozenset[str] = frozenset()


class Sizer:
    def __init__(self, trials: Trials, request: SizingRequest, settings: Settings) -> None:
        self.trials, self.request, self.settings = trials, request, settings
        self.bay, self.present = trials.bay, Design.of(trials.bay)
        self.shapes, self.table = catalogue(self.present.shape.family)
        self.gave_up = False
        self._hopeless: set[Shape] = set()

    def estimate(self, design: Design) -> Estimate:
        return of_spandrel(design.bill(self.bay), self.settings.rates)

    def cost(self, design: Design) -> float:
        return float(self.estimate(design).cost)

    def accepts(self, design: Design) -> bool:
        """A pass; or no failure, where what is incomplete cannot be cured."""
        result = self.trials.run(design)
        return result.status != "fail" and result.incomplete.keys() <= self.obstacles.incomplete

    def best(self, among: Collection[Shape] | None = None) -> Design | None:
        failing, incomplete = self.obstacles
        # What was not checked may govern, so such a spandrel changes only to cure a failure.
        if failing or (incomplete and (self.now.status != "fail" or cut_short(self.now))):
            return None
        designs = (one for one in self.ordered() if among is None or one.shape in among)
        found = next(self.passing(designs), None)
        return found and self._trimmed(found)

    def passing(self, designs: Iterable[Design], most: int = MOST_TRIALS) -> Iterator[Design]:
        """Those that are accepted. A failure before the restraints rules its shape out for good."""
        untried = (design for design in designs if design.shape not in self._hopeless)
        for design in islice(untried, most):
            if self.accepts(design):
                yield design
            elif self._fails_early(self.trials.run(design)):
                self._hopeless.add(design.shape)
        if most == MOST_TRIALS and next(untried, None):
            self.gave_up = True

    def ordered(self) -> Iterator[Design]:
        """The candidates that no bound rules out, cheapest first."""
        # With a limit state unchecked, nothing shows that a lighter beam is safe.
        least = self.present.shape.weight if self.obstacles.incomplete else 0.0
        return (design for design in self._ordered() if design.shape.weight >= least)

    def _ordered(self) -> Iterator[Design]:
        for row, column in zip(*self._order, strict=True):
            yield self.arrangements[row]._replace(shape=self.shapes[column])

    @cached_property
    def arrangements(self) -> list[Design]:
        start, units = self.start, self.settings.units
        details = candidates.arrangements(self.bay, start.detail, self.request, units)
        return [start._replace(detail=detail) for detail in details]

    @cached_property
    def _order(self) -> tuple[np.ndarray, ...]:
        """The arrangement and the shape of each candidate. A tie goes to the detail as drawn."""
        costs = np.full((len(self.arrangements), len(self.shapes)), np.inf)
        bounds = Bounds(self.trials, self.start) if self.request.vary_shape else None
        for row, design in zip(costs, self.arrangements, strict=True):
            possible = candidates.admissible(self.bay, design.detail, self.request)
            if bounds:
                possible &= bounds.ratios(design.detail) <= 1
            row[possible] = self.estimate(design._replace(shape=self.table)).cost[possible]
        order = np.argsort(costs.round(6), axis=None, kind="stable")[: np.isfinite(costs).sum()]
        return np.unravel_index(order, costs.shape)

    @property
    def now(self) -> Result:
        return self.trials.run(self.present, whole=True)

    def _fails_early(self, result: Result) -> bool:
        # Hangers braced by a girt are the one part that feels the restraints.
        brace = getattr(getattr(self.start.system, "support", None), "brace", None)
        if brace and brace.kind == "girt":
            return False
        return any(check.link in _BEFORE_RESTRAINTS for check in failures(result))

    @cached_property
    def start(self) -> Design:
        """The present design, with any masonry support or slab edge that fails made good."""
        design = self.present
        if self.request.vary_masonry and isinstance(design.system, Masonry):
            systems = candidates.masonry_supports(design.system, self.settings.units)
            design = self._mended(
                design, "attachment", (design._replace(system=s) for s in systems)
            )
        if not self.request.vary_edge:
            return design
        if isinstance(design.detail.edge, EdgeAngle):
            angles = candidates.plates(design.detail, design.detail)
            return self._mended(design, "slab edge", (design._replace(detail=d) for d in angles))
        if self._fails_in(design, "slab edge"):
            return design._replace(detail=candidates.with_edge_selected(design.detail))
        return design

    def _fails_in(self, design: Design, link: str, whole: bool = True) -> bool:
        return any(check.link == link for check in failures(self.trials.run(design, whole)))

    def _mended(self, design: Design, link: str, options: Iterable[Design]) -> Design:
        """The cheapest option that passes the link, and is as complete as the strongest."""
        incomplete = set(self.trials.run(design, whole=True).incomplete)
        if not (incomplete or self._fails_in(design, link)):
            return design
        ordered = sorted(options, key=self.cost)
        if incomplete and not cut_short(strongest := self.trials.run(ordered[-1], whole=True)):
            incomplete &= strongest.incomplete.keys()
        for option in (design, *ordered):
            if self._fails_in(option, link, whole=False) or self._fails_in(option, link):
                continue
            if self.trials.run(option, whole=True).incomplete.keys() <= incomplete:
                return option
        return design

    def _trimmed(self, design: Design) -> Design:
        """With the least plate and bars that pass, where the detail gives their sizes."""
        if not self.request.vary_edge or self.obstacles.incomplete:
            return design
        for sizes in (candidates.plates, candidates.bars):
            for detail in sizes(design.detail, self.present.detail):
                if detail == design.detail:
                    break
                if self.accepts(option := design._replace(detail=detail)):
                    design = option
                    break
        return design

    @cached_property
    def obstacles(self) -> Obstacles:
        result = self.trials.run(self.start, whole=True)
        common, failing = faults(result), {check.name for check in failures(result)}
        for design in self._probes() if common else ():
            result = self.trials.run(design, whole=True)
            # A run that was cut short shows nothing of the checks that it did not reach.
            if not cut_short(result) or cut_short(result) & common:
                common &= faults(result)
            if not common:
                break
        return Obstacles(
            frozenset(common & failing), frozenset(common & self.now.incomplete.keys())
        )

    def _probes(self) -> Iterator[Design]:
        """Stiff, wide and light shapes, under the firmest restraint of each kind."""
        rows, columns = self._order
        if not len(rows):
            allowed = candidates.admissible(self.bay, self.start.detail, self.request)
            if allowed.any():
                yield self.start._replace(shape=self.shapes[np.argmax(self.table.Ix * allowed)])
        firmest = {self.arrangements[row].detail.restraint.kind: row for row in np.unique(rows)}
        for (most, heaviest), row in product(_PROBES, firmest.values()):
            shapes = [self.shapes[column] for column in columns[rows == row]]
            limit = heaviest * min(shape.weight for shape in shapes)
            within = (shape for shape in shapes if shape.weight <= limit)
            yield self.arrangements[row]._replace(shape=max(within, key=attrgetter(most)))
