"""The spandrels of a project as sizing sees them: each among those above and below it."""

from collections import defaultdict
from collections.abc import Collection, Mapping

from ..model.bay import Bay
from ..model.project import ProjectFile
from ..resolve import Resolver
from .candidates import Design
from .request import SizingRequest
from .sizer import Sizer
from .trial import Above, Other, Trials

Designs = Mapping[str, Design]


class Site:
    def __init__(self, project: ProjectFile, request: SizingRequest) -> None:
        self.project, self.request, self._resolver = project, request, Resolver(project)
        self.spandrels = {spandrel.mark: spandrel for spandrel in project.spandrels}
        self.scope = dict.fromkeys(spandrel.mark for spandrel in request.scope(project))
        self.below = {
            mark: [(x, other.mark) for x, other in self._resolver.below(spandrel)]
            for mark, spandrel in self.spandrels.items()
        }
        self.above: dict[str, list[str]] = defaultdict(list)
        for mark, under in self.below.items():
            for _, other in under:
                self.above[other].append(mark)
        self._others: dict[tuple[str, bool], Other] = {}
        self._sizers: dict[tuple[object, ...], Sizer] = {}

    def bay(self, mark: str) -> Bay:
        return self._resolver.alone(self.spandrels[mark])

    def present(self, mark: str) -> Design:
        return Design.of(self.bay(mark))

    def sizer(self, mark: str, settled: Designs | None = None) -> Sizer:
        """Like spandrels share one. Its neighbours in the scope are rigid until they are settled."""
        trials = self.trials(mark, settled)
        if trials.key not in self._sizers:
            self._sizers[trials.key] = Sizer(trials, self.request, self.project)
        return self._sizers[trials.key]

    def trials(self, mark: str, settled: Designs | None = None) -> Trials:
        def under(upper: str) -> list[tuple[float, Other]]:
            return [(x, self._other(m, settled)) for x, m in self.below[upper] if m != mark]

        above = [
            Above(
                self._other(upper, settled),
                next(x for x, lower in self.below[upper] if lower == mark),
                under(upper),
                upper in self.scope,
            )
            for upper in self.above[mark]
        ]
        return Trials(self.bay(mark), under(mark), above)

    def _other(self, mark: str, settled: Designs | None) -> Other:
        bay = self.bay(mark)
        if settled and mark in settled:
            bay = settled[mark].on(bay)
        other = Other(bay, free=settled is None and mark in self.scope)
        return self._others.setdefault(other.key, other)

    def affected(self, marks: Collection[str]) -> list[str]:
        """Those, and the spandrels whose joints stand over them."""
        return list(dict.fromkeys([*marks, *(upper for m in marks for upper in self.above[m])]))

    def whole_facades(self) -> dict[str, list[str]]:
        """The marks of each façade that nothing outside the scope uses."""
        marks = defaultdict(list)
        for spandrel in self.project.spandrels:
            marks[spandrel.facade].append(spandrel.mark)
        return {name: used for name, used in marks.items() if all(m in self.scope for m in used)}
