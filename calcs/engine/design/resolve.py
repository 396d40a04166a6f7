"""Turns a project into one calculation for each spandrel and element."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from .. import registry
from .. import units as u
from ..errors import InputError, Problem
from ..inputs import Inputs
from ..loading import BUILT_IN
from ..schema import MAX_PROBLEMS, validate
from ..sheet import Result
from ..version import engine_version
from . import load_path  # noqa: F401  (registers the spandrel)
from .loads.place import Setting
from .loads.validation import edition_doubt, load_problems
from .model.bay import Bay, Neighbour
from .model.elements import Element
from .model.project import DesignBasis, ProjectFile
from .model.spandrels import Spandrel
from .storeys import storeys_of

# Spandrels that overlap by less than this, in inches, only meet at a column.
OVERLAP = 6.0
INHERITED = ("basis", "method", "site", "building", "criteria", "combinations", "level", "facade")


@dataclass(frozen=True)
class Item:
    """One calculation of a project. Items with the same key have the same result."""

    mark: str
    calculator: str
    inputs: Inputs
    units: u.System
    source: Spandrel | Element
    # Marks of other spandrels that the inputs draw on.
    depends_on: tuple[str, ...] = ()
    # Why it cannot pass, where only the project knows.
    doubt: str = ""

    @cached_property
    def key(self) -> str:
        text = f"{engine_version()} {self.calculator} {self.units} {self.inputs.digest}"
        return hashlib.sha256((text + self.doubt).encode()).hexdigest()[:40]

    def run(self, record: bool = False) -> Result:
        """Input outside a method's range gives `incomplete`, so that one item cannot stop a run."""
        try:
            done = registry.calculate(self.calculator, self.inputs, record=record, units=self.units)
        except InputError as error:
            return self.unchecked(f"Could not be checked: {error}", record)
        if self.doubt:
            done.incomplete[self.doubt] = None
        return done

    def unchecked(self, reason: str, record: bool = False) -> Result:
        result = Result(self.calculator, self.inputs.basis, self.inputs.method, self.units, record)
        result.incomplete[reason] = None
        return result


class Resolver:
    """Raises InputError if names repeat or refer to nothing, or if loads cannot be derived."""

    def __init__(self, project: ProjectFile) -> None:
        self.project = project
        if problems := _naming_problems(project) or load_problems(project):
            raise InputError.of(problems[:MAX_PROBLEMS])
        self.levels = {level.name: level for level in project.levels}
        self.facades = {f.name: f.with_materials(project.materials) for f in project.facades}
        self.details = {detail.name: detail for detail in project.details}
        self.shared = {name: getattr(project, name) for name in DesignBasis.model_fields}
        self.setting = Setting(project)
        self.storeys = storeys_of(project.levels)
        self.placed: dict[tuple[str, float], list[Spandrel]] = {}
        for spandrel in project.spandrels:
            if spandrel.face and spandrel.start is not None:
                row = spandrel.face, self.levels[spandrel.level].elevation
                self.placed.setdefault(row, []).append(spandrel)
        self._alone: dict[int, tuple[Spandrel, Bay]] = {}

    def below(self, spandrel: Spandrel) -> list[tuple[float, Spandrel]]:
        """The spandrels under this one's horizontal joint, each with its offset.

        Where one of them carries no wall, those under it follow.
        """
        start = spandrel.start
        if start is None or self.facades[spandrel.facade].joint is None:
            return []
        found = []
        waiting = set(self.storeys[spandrel.level].supports)
        while waiting:
            waiting.remove(elevation := max(waiting))
            for other in self.placed.get((spandrel.face, elevation), ()):
                x = (other.start or 0) - start
                if OVERLAP - other.span < x < spandrel.span - OVERLAP:
                    found.append((x, other))
                    if other.cladding_height == 0:
                        waiting.update(self.storeys[other.level].supports)
        return found

    def bay(self, spandrel: Spandrel) -> Bay:
        below = tuple(
            Neighbour.model_construct(offset=offset, bay=self.alone(other))
            for offset, other in self.below(spandrel)
        )
        return self.alone(spandrel).replace(below=below) if below else self.alone(spandrel)

    def alone(self, spandrel: Spandrel) -> Bay:
        """Without the spandrels below. Each is made once, so that its digest is too."""
        if id(spandrel) not in self._alone:
            self._alone[id(spandrel)] = spandrel, self._new_bay(spandrel)
        return self._alone[id(spandrel)][1]

    def _new_bay(self, spandrel: Spandrel) -> Bay:
        level, facade = self.levels[spandrel.level], self.facades[spandrel.facade]
        storeys = self.storeys[level.name]
        used = {load.case for load in spandrel.loads}
        return Bay.model_construct(
            **self.shared | self.setting.felt_by(level, facade),
            beam=spandrel,
            level=level,
            facade=facade,
            detail=self.details[spandrel.detail],
            storey_above=storeys.above,
            storey_below=storeys.below,
            storey=storeys.number,
            place=self.setting.place(spandrel, level, facade),
            load_cases=tuple(case for case in self.project.load_cases if case.name in used),
        )

    def element_inputs(self, element: Element) -> Inputs:
        model = registry.find(element.calculator).model
        offered: dict[str, Any] = {
            **self.shared,
            "level": self.levels.get(element.level),
            "facade": self.facades.get(element.facade),
        }
        inherited = {
            name: offered[name]
            for name in INHERITED
            if name in model.model_fields and offered.get(name) is not None
        }
        for name in inherited.keys() & element.inputs.keys():
            if element.inputs[name] != inherited[name]:
                raise InputError(f"inputs.{name}", "comes from the project; leave it out")
        try:
            return validate(model, {**element.inputs, **inherited})
        except InputError as error:
            raise error.under("inputs") from None

    def item(self, source: Spandrel | Element) -> Item:
        units = self.project.units
        if isinstance(source, Spandrel):
            below = tuple(other.mark for _, other in self.below(source))
            return Item(source.mark, "spandrel", self.bay(source), units, source, below)
        inputs = self.element_inputs(source)
        doubt = edition_doubt(source, inputs)
        return Item(source.mark, source.calculator, inputs, units, source, doubt=doubt)

    def items(self) -> list[Item]:
        return [self.item(spandrel) for spandrel in self.project.spandrels] + self.element_items()

    def element_items(self) -> list[Item]:
        """Only these can still be refused once the resolver is made."""
        items = []
        for row, element in enumerate(self.project.elements):
            try:
                items.append(self.item(element))
            except InputError as error:
                raise error.under(f"elements[{row}]") from None
        return items


def _naming_problems(project: ProjectFile) -> list[Problem]:
    problems = []
    names: dict[str, dict[str, None]] = {}
    for collection in ("load_cases", "levels", "facades", "details", "spandrels", "elements"):
        field = "mark" if collection in ("spandrels", "elements") else "name"
        seen = names.setdefault("marks" if field == "mark" else collection, {})
        for row, entry in enumerate(getattr(project, collection)):
            if (name := getattr(entry, field)) in seen:
                problems.append(Problem(f"{collection}[{row}].{field}", f"“{name}” is used twice"))
            seen[name] = None
    names["load_cases"].update(dict.fromkeys(case.name for case in BUILT_IN))

    def refer(path: str, name: str, collection: str) -> None:
        if name and name not in names[collection] and len(problems) < MAX_PROBLEMS:
            known = ", ".join(list(names[collection])[:20]) or "none is defined yet"
            problems.append(
                Problem(path, f"“{name}” is not in the project; expected one of: {known}")
            )

    for row, spandrel in enumerate(project.spandrels):
        for field in ("level", "facade", "detail"):
            refer(f"spandrels[{row}].{field}", getattr(spandrel, field), f"{field}s")
        for number, load in enumerate(spandrel.loads):
            refer(f"spandrels[{row}].loads[{number}].case", load.case, "load_cases")
    for row, element in enumerate(project.elements):
        for field in ("level", "facade"):
            refer(f"elements[{row}].{field}", getattr(element, field), f"{field}s")
    return problems


def resolve(project: ProjectFile) -> Sequence[Item]:
    return Resolver(project).items()
