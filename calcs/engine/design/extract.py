"""The part of a project that some of its items need, and no more."""

from collections.abc import Collection, Mapping

from .model.levels import Level
from .model.project import ProjectFile
from .resolve import Item


def extract(project: ProjectFile, items: Mapping[str, Item], marks: Collection[str]) -> ProjectFile:
    """Those marks have the same keys in the extract as in the whole project."""
    wanted = {*marks, *(other for mark in marks for other in items[mark].depends_on)}
    spandrels = tuple(part for part in project.spandrels if part.mark in wanted)
    elements = tuple(part for part in project.elements if part.mark in wanted)
    levels = {items[mark].source.level for mark in wanted}
    facades = {items[mark].source.facade for mark in wanted}
    details = {spandrel.detail for spandrel in spandrels}
    cases = {load.case for spandrel in spandrels for load in spandrel.loads}
    return project.replace(
        spandrels=spandrels,
        elements=elements,
        levels=tuple(level if level.name in levels else outline(level) for level in project.levels),
        facades=tuple(facade for facade in project.facades if facade.name in facades),
        details=tuple(detail for detail in project.details if detail.name in details),
        load_cases=tuple(case for case in project.load_cases if case.name in cases),
    )


def outline(level: Level) -> Level:
    """Only what sets the storey heights."""
    kept = {name: getattr(level, name) for name in ("name", "kind", "elevation", "other_walls")}
    return Level.model_validate({**kept, "dead": "0 psf"})
