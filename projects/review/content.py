"""What a submittal holds."""

from typing import Any

from calcs.engine.design import files
from calcs.engine.design.interface import Reaction, value_of
from calcs.engine.design.model.elements import Element
from calcs.engine.design.model.project import ProjectFile
from calcs.engine.errors import InputError, Problem
from calcs.engine.inputs import Model, rows, text
from calcs.engine.schema import MAX_PROBLEMS, validate

from ..history import differences
from ..models import Submittal
from . import criteria

MAX_REACTIONS = 50_000
MAX_ON_A_SPANDREL = 500


class SubmittalContent(Model):
    title: str = text("Title", longest=100)
    note: str = text("Note to the reviewer", "", longest=2000)
    reactions: tuple[Reaction, ...] = rows("Reactions", MAX_REACTIONS)
    calculations: tuple[Element, ...] = rows("Attachment calculations", 200)

    def by_mark(self) -> dict[str, list[Reaction]]:
        grouped: dict[str, list[Reaction]] = {}
        for reaction in self.reactions:
            grouped.setdefault(reaction.mark, []).append(reaction)
        return grouped


def content_of(submittal: Submittal) -> SubmittalContent:
    return validate(SubmittalContent, submittal.content)


def own_project(published: dict[str, Any], content: SubmittalContent) -> ProjectFile:
    """The SSE's calculations on the published basis. It holds nothing else of the SER's."""
    elements = [element.as_json() for element in content.calculations]
    try:
        return files.read_project({**published["design_basis"], "elements": elements})
    except InputError as error:
        renamed = [
            Problem((f or "").replace("elements", "calculations", 1), m) for f, m in error.problems
        ]
        raise InputError.of(renamed) from None


def reaction_problems(published: dict[str, Any], reaction: Reaction) -> list[Problem]:
    limits = published["spandrels"].get(reaction.mark)
    if limits is None:
        return [Problem("mark", f"“{reaction.mark}” is not a spandrel of these criteria")]
    if reaction.at > value_of(limits["span"]) * (1 + 1e-9):
        return [Problem("at", f"lies beyond the end of {reaction.mark}")]
    return []


def checked(submittal: Submittal, data: Any) -> SubmittalContent:
    content, published = validate(SubmittalContent, data), criteria.content(submittal.criteria)
    problems = [
        Problem(f"reactions[{row}].{field}", message)
        for row, reaction in enumerate(content.reactions)
        for field, message in reaction_problems(published, reaction)
    ]
    problems += [
        Problem("reactions", f"{mark} has more than {MAX_ON_A_SPANDREL} reactions")
        for mark, reactions in content.by_mark().items()
        if len(reactions) > MAX_ON_A_SPANDREL
    ]
    if problems:
        raise InputError.of(problems[:MAX_PROBLEMS])
    own_project(published, content)
    return content


def changes(before: dict[str, Any], after: dict[str, Any]) -> list[dict[str, Any]]:
    """A reaction is known by its spandrel, case and position, so order does not count."""

    def keyed(content: dict[str, Any]) -> dict[str, Any]:
        found = {name: content.get(name) for name in ("title", "note")}
        named = [
            (f"{r['mark']}, {r['case']} at {r['at']}", r) for r in content.get("reactions", ())
        ]
        for name, row in named + [(c["mark"], c) for c in content.get("calculations", ())]:
            while name in found:
                name += " (again)"
            found[name] = {
                key: value for key, value in row.items() if key not in ("mark", "case", "at")
            }
        return found

    return list(differences(keyed(before), keyed(after)))
