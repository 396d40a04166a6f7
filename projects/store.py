"""Between the tables and the engine's immutable project."""

import json
import threading
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any
from uuid import UUID

from django.db.models import TextField
from django.db.models.functions import Cast

from calcs.engine.design.files import project_json
from calcs.engine.design.model.project import ProjectFile, Settings
from calcs.engine.design.resolve import Item, resolve
from calcs.engine.inputs import Model
from calcs.engine.schema import validate
from calcs.refusals import NotFound

from .collections import ALL, LINKED, Collection
from .models import Part, Project

KEPT_IN_MEMORY = 8


@dataclass
class Loaded:
    """A project as it stood at one version."""

    version: int
    file: ProjectFile
    # Row ids and versions, by collection, in the order of the file.
    rows: dict[str, list[tuple[int, int]]] = field(default_factory=dict)

    @cached_property
    def items(self) -> dict[str, Item]:
        return {item.mark: item for item in resolve(self.file)}

    @cached_property
    def as_json(self) -> dict[str, Any]:
        return project_json(self.file)

    def parts(self, collection: Collection) -> dict[int, Any]:
        ids = (row_id for row_id, _ in self.rows[collection.field])
        return dict(zip(ids, getattr(self.file, collection.field), strict=True))


@lru_cache(maxsize=30_000)
def _parsed(collection: Collection, data: str, *names: str | None) -> Model:
    """Keyed by content, so that one edit does not make us read every other part again."""
    fields = (collection.name_field, *collection.links)
    named = {name: value or "" for name, value in zip(fields, names, strict=True)}
    return validate(collection.model, {**json.loads(data), **named})


def read(project_id: UUID) -> Loaded:
    """Straight from the tables. If a write lands part-way, it reads again."""
    versions = Project.objects.filter(id=project_id)
    while (row := versions.values_list("version", "settings").first()) is not None:
        parts: dict[str, Any] = {}
        rows = {}
        for collection in ALL:
            links = (f"{link}__name" for link in collection.links)
            table = collection.table._default_manager.filter(project_id=project_id)
            found = list(
                table.values_list("id", "version", Cast("data", TextField()), "name", *links)
            )
            rows[collection.field] = [(part[0], part[1]) for part in found]
            parts[collection.field] = tuple(_parsed(collection, *part[2:]) for part in found)
        if versions.filter(version=row[0]).exists():
            return Loaded(
                row[0],
                ProjectFile.model_construct(**dict(validate(Settings, row[1])), **parts),
                rows,
            )
    raise NotFound


_loaded: dict[UUID, Loaded] = {}
_lock = threading.Lock()


def load(project: Project) -> Loaded:
    """At `project.version` or later. Not for use after a write in the same transaction."""
    with _lock:
        loaded = _loaded.pop(project.id, None)
        if loaded is None or loaded.version < project.version:
            loaded = read(project.id)
        _loaded[project.id] = loaded
        if len(_loaded) > KEPT_IN_MEMORY:
            del _loaded[next(iter(_loaded))]
    return loaded


def settings_of(file: Settings) -> dict[str, Any]:
    return Settings.model_construct(
        **{name: getattr(file, name) for name in Settings.model_fields}
    ).as_json()


def fill(collection: Collection, project: Project, pairs: Iterable[tuple[Part, Model]]) -> None:
    """Puts each value into its row, ready to be saved."""
    ids = {
        link: dict(LINKED[link].rows(project).values_list("name", "id"))
        for link in collection.links
    }
    for row, value in pairs:
        data = value.as_json()
        row.project, row.name = project, data.pop(collection.name_field)
        for link in collection.links:
            setattr(row, f"{link}_id", ids[link].get(data.pop(link)))
        row.data = data
