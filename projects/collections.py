"""The kinds of part in a project: each one's table, input model and names."""

from dataclasses import dataclass
from typing import Any

from django.db.models import QuerySet

from calcs.engine.design.model import details, elements, facades, levels, load_cases, spandrels
from calcs.engine.inputs import Model

from . import models
from .models import Part, Project


@dataclass(frozen=True)
class Collection:
    field: str  # in the project file
    table: type[Part]
    model: type[Model]
    singular: str
    plural: str
    name_field: str = "name"
    # Fields that name a part of another collection. They are foreign keys, so renaming is safe.
    links: tuple[str, ...] = ()

    @property
    def slug(self) -> str:
        return self.field.replace("_", "-")

    def rows(self, project: Project) -> QuerySet[Any]:
        rows = self.table._default_manager.filter(project=project)
        return rows.select_related(*self.links) if self.links else rows

    def data_of(self, row: Part) -> dict[str, Any]:
        """As it stands in the project file."""
        linked = {name: getattr(row, name) for name in self.links}
        names = {name: part.name if part else "" for name, part in linked.items()}
        return {self.name_field: row.name, **names, **row.data}


LOAD_CASES = Collection(
    "load_cases", models.LoadCase, load_cases.LoadCase, "load case", "Load cases"
)
LEVELS = Collection("levels", models.Level, levels.Level, "level", "Levels")
FACADES = Collection("facades", models.FacadeSystem, facades.Facade, "façade system", "Façades")
DETAILS = Collection("details", models.EdgeDetail, details.Detail, "edge detail", "Edge details")
SPANDRELS = Collection(
    "spandrels", models.Spandrel, spandrels.Spandrel, "spandrel", "Spandrels", "mark",
    ("level", "facade", "detail"),
)  # fmt: skip
ELEMENTS = Collection(
    "elements", models.Element, elements.Element, "element", "Other elements", "mark",
    ("level", "facade"),
)  # fmt: skip

# What is linked to comes before what links to it.
ALL = (LOAD_CASES, LEVELS, FACADES, DETAILS, SPANDRELS, ELEMENTS)
LINKED = {"level": LEVELS, "facade": FACADES, "detail": DETAILS}
