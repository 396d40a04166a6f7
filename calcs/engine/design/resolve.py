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
from .model.bay import Bay
from .model.elements import Element
from .model.project import DesignBasis, ProjectFile
from .model.spandrels import Spandrel

INHERITED = ("basis", "method", "site", "building", "level", "facade")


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

    @cached_property
    def key(self) -> str:
        text = f"{engine_version()} {self.calculator} {self.units} {self.inputs.digest}"
        return hashlib.sha256(text.encode()).hexdigest()[:40]

    def run(self, record: bool = False) -> Result:
        """Input outside a method's range gives `incomplete`, so that one item cannot stop a run."""
        try:
            return registry.calculate(self.calculator, self.inputs, record=record, units=self.units)
        except InputError as error:
            return self.unchecked(f"Could not be checked: {error}", record)

    def unchecked(self, reason: str, record: bool = False) -> Result:
        result = Result(self.calculator, self.inputs.basis, self.inputs.method, self.units, record)
        result.incomplete[reason] = None
        return result


class Resolver:
    """Raises InputError if names repeat, or refer to nothing."""

    def __init__(self, project: ProjectFile) -> None:
        self.project = project
        if problems := _naming_problems(project):
            raise InputError.of(problems[:MAX_PROBLEMS])
        self.levels = {level.name: level for level in project.levels}
        self.facades = {facade.name: facade for facade in project.facades}
        self.details = {detail.name: detail for detail in project.details}
        self.shared = {name: getattr(project, name) for name in DesignBasis.model_fields}
        heights = sorted({0.0, *(level.elevation for level in project.levels)})
        self.storeys = {
            height: (above - height, height - below)
            for below, height, above in zip(
                [0.0, *heights], heights, [*heights[1:], heights[-1]], strict=False
            )
        }

    def bay(self, spandrel: Spandrel) -> Bay:
        level = self.levels[spandrel.level]
        above, below = self.storeys[level.elevation]
        used = {load.case for load in spandrel.loads}
        return Bay.model_construct(
            **self.shared,
            beam=spandrel,
            level=level,
            facade=self.facades[spandrel.facade],
            detail=self.details[spandrel.detail],
            storey_above=0.0 if level.kind == "roof" else above,
            storey_below=below,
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
            return Item(source.mark, "spandrel", self.bay(source), units, source)
        return Item(source.mark, source.calculator, self.element_inputs(source), units, source)

    def items(self) -> list[Item]:
        items = [self.item(spandrel) for spandrel in self.project.spandrels]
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
