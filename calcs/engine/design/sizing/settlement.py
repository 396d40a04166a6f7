"""Joins the separate searches, and checks the result as a whole."""

from collections.abc import Iterable

from ...sheet import Result
from ..cost.pricing import of_spandrel
from ..model.bay import Neighbour
from ..model.masonry import Masonry
from ..resolve import Item
from .candidates import Design, masonry_supports
from .findings import Json, decoded
from .site import Designs, Site
from .trial import failures, faults

_ROUNDS = 4
FOR_SIZES = "Chosen to keep within the number of different shapes."
FOR_JOINT = "Chosen for the joint that it shares with a neighbour."
WITHDRAWN = "No design was found that also serves the joint that it shares with a neighbour."


class Settlement:
    """The design of each spandrel that has one, and why it is not its own search's choice."""

    def __init__(self, site: Site, findings: dict[str, Json]) -> None:
        self.site, self.findings = site, findings
        self.designs = {
            mark: decoded(findings[mark]["design"], site.present(mark))
            for mark in site.scope
            if findings[mark]["design"]
        }
        self.notes: dict[str, str] = {}
        self._results: dict[str, Result] = {}

    def adopt(self, designs: Designs, why: str) -> None:
        for mark, design in designs.items():
            if design.key != self.designs[mark].key:
                self.designs[mark], self.notes[mark] = design, why

    def result(self, mark: str, designs: Designs) -> Result:
        """As a run of the project would give it."""
        site = self.site
        bays = {
            one: designs[one].on(site.bay(one)) if one in designs else site.bay(one)
            for one in (mark, *(lower for _, lower in site.below[mark]))
        }
        below = tuple(Neighbour.model_construct(offset=x, bay=bays[m]) for x, m in site.below[mark])
        bay = bays[mark].replace(below=below)
        if bay.digest not in self._results:
            item = Item(mark, "spandrel", bay, site.project.units, site.spandrels[mark])
            self._results[bay.digest] = _without_detail(item.run())
        return self._results[bay.digest]

    def harmed(self, mark: str, designs: Designs) -> bool:
        """Whether a spandrel that was sized fails, or any is worse off than it is now."""
        after = self.result(mark, designs)
        if after.status == "pass":
            return False
        before = self.result(mark, {})
        if faults(after) - faults(before) or (mark in designs and after.status == "fail"):
            return True
        ratios = {check.name: check.ratio or 0.0 for check in failures(before)}
        return any((check.ratio or 0.0) > ratios[check.name] + 1e-9 for check in failures(after))

    def all_harmed(self) -> list[str]:
        marks = self.site.affected(self.designs)
        return [mark for mark in marks if self.harmed(mark, self.designs)]

    def cost(self, designs: Designs) -> float:
        site = self.site
        bills = (design.bill(site.bay(mark)) for mark, design in designs.items())
        return float(sum(of_spandrel(bill, site.project.rates).cost for bill in bills))

    def mend_joints(self) -> None:
        """Each search took its neighbours as rigid. Where a joint fails for that, the spandrel
        over it or those under it are sized again, whichever costs less."""
        for _ in range(_ROUNDS):
            start = dict(self.designs)
            for mark in self.all_harmed():
                if self.harmed(mark, self.designs):
                    self._mend(mark)
            if self.designs == start:
                return

    def _mend(self, mark: str) -> None:
        lower = [other for _, other in self.site.below[mark]]
        options = [
            changes
            for changes in (self._again([mark]), self._again(lower), self._both(mark, lower))
            if changes and not self.harmed(mark, self.designs | changes)
        ]
        if options:
            extra = [
                self.cost(new) - self.cost({m: self.designs[m] for m in new}) for new in options
            ]
            self.adopt(options[extra.index(min(extra))], FOR_JOINT)

    def _both(self, mark: str, lower: list[str]) -> dict[str, Design]:
        """Those below are sized under the present spandrel, and then it is sized over them."""
        if mark not in self.designs or not lower:
            return {}
        changes = self._again(lower, {mark: self.site.present(mark)})
        return changes | self._again([mark], changes)

    def _again(self, marks: Iterable[str], assumed: Designs | None = None) -> dict[str, Design]:
        """Among their real neighbours."""
        limited = self.site.request.max_sizes
        shapes = {design.shape for design in self.designs.values()} if limited else None
        changes: dict[str, Design] = {}
        for mark in marks:
            if mark in self.designs:
                sizer = self.site.sizer(mark, {**self.designs, **(assumed or {}), **changes})
                if design := sizer.best(shapes):
                    changes[mark] = design
        return changes

    def share_masonry(self) -> None:
        """A façade wholly in the scope gets the cheapest support that serves all its spandrels."""
        for marks in self.site.whole_facades().values():
            drawn = self.site.present(marks[0]).system
            if isinstance(drawn, Masonry) and all(
                mark in self.designs and self.result(mark, self.designs).status == "pass"
                for mark in marks
            ):
                self._share(marks, drawn)

    def _share(self, marks: list[str], drawn: Masonry) -> None:
        def using(system: Masonry, some: Iterable[str]) -> dict[str, Design]:
            return {mark: self.designs[mark]._replace(system=system) for mark in some}

        sample = marks[:: max(len(marks) // 8, 1)]
        systems = masonry_supports(drawn, self.site.project.units)
        waiting = self.site.affected(marks)
        for system in sorted(systems, key=lambda system: self.cost(using(system, sample))):
            designs = self.designs | using(system, marks)
            failing = next((mark for mark in waiting if self.harmed(mark, designs)), None)
            if failing is None:
                self.designs = designs
                return
            waiting.insert(0, waiting.pop(waiting.index(failing)))

    def withdraw_harm(self) -> None:
        """It ends, at the latest, with the project as it was."""
        while harmed := self.all_harmed():
            for mark in harmed:
                lower = [other for _, other in self.site.below[mark] if other in self.designs]
                for one in lower or [mark]:
                    if self.designs.pop(one, None):
                        self.notes[one] = WITHDRAWN


def _without_detail(result: Result) -> Result:
    """Thousands are kept, so each holds only what decides its status."""
    governing = result.governing
    kept = [check for check in result.checks if check.status != "pass" or check is governing]
    return Result(checks=kept, incomplete=result.incomplete, for_information=result.for_information)
