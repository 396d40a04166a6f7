"""Imports a schedule into a project: it updates by mark, and saves all of it or none."""

import math
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from django.db import transaction
from pydantic import Field

from calcs.engine.design import typical
from calcs.engine.design.model.spandrels import Spandrel
from calcs.engine.errors import InputError, Problem
from calcs.engine.inputs import Model, count, text
from calcs.refusals import Outdated

from . import editing, history, store
from .access import Access
from .collections import DETAILS, FACADES, LEVELS, SPANDRELS
from .editing import Edit
from .tables.records import Record, Table, plain
from .tables.schedule import read_schedule


class ImportOptions(Model):
    columns: dict[str, str] = Field({}, description="For a field, its column's heading or letter.")
    units: dict[str, str] = Field({}, description="For a length, the unit of its bare numbers.")
    levels: dict[str, str] = Field({}, description="For a level that is new, its elevation.")
    facades: dict[str, str] = Field(
        {}, description="For a façade that is new, the project's façade or the typical wall meant."
    )
    detail: str = text("Detail", "", "For new spandrels. By default, the façade's usual one.")
    encoding: str = text("Encoding", "", longest=30)
    sheet: str = text("Sheet", "")
    version: int | None = count("Project version", 0, 2**31, None, "From the preview.")


@dataclass
class Plan:
    table: Table
    version: int
    edits: list[Edit] = field(default_factory=list)
    # {"row", "mark", "action", "changes"}
    rows: list[dict[str, Any]] = field(default_factory=list)
    new_levels: list[str] = field(default_factory=list)
    new_facades: list[str] = field(default_factory=list)

    @property
    def counts(self) -> dict[str, int]:
        return dict(Counter(row["action"] for row in self.rows))


def _match(name: str, known: Any) -> str | None:
    """Exactly; or but for case, accents and spaces, if only one name fits. A sign counts."""
    if name in known:
        return name
    near = [
        k for k in known if plain(k) == plain(name) and k.startswith("-") == name.startswith("-")
    ]
    return near[0] if len(near) == 1 else None


class _Planner:
    def __init__(self, access: Access, table: Table, options: ImportOptions) -> None:
        loaded = store.load(access.project)
        self.plan, self.options = Plan(table, loaded.version), options
        self.levels = {level.name: level.kind for level in loaded.file.levels}
        self.facades = {facade.name for facade in loaded.file.facades}
        self.edges = {detail.name: detail.slab_edge for detail in loaded.file.details}
        self.spandrels = {s.mark: (row_id, s) for row_id, s in loaded.parts(SPANDRELS).items()}
        used = Counter((s.facade, self.levels[s.level], s.detail) for s in loaded.file.spandrels)
        self.usual: dict[tuple[str, str], str] = {
            (facade, kind): name
            for facade in self.facades
            for kind in ("floor", "roof")
            if (name := typical.detail_name(facade, kind == "roof")) in self.edges
        }
        self.usual |= {(f, kind): d for (f, kind, d), _ in reversed(used.most_common())}

    def level(self, row: int, name: str) -> str | None:
        if found := _match(name, self.levels):
            return found
        if name not in self.plan.new_levels:
            self.plan.new_levels.append(name)
            if not self.options.levels.get(name):
                self.plan.table.blame(
                    row, "level", f"“{name}” is not in the project; give its elevation"
                )
        if not (elevation := self.options.levels.get(name)):
            return None
        data = typical.level(name, elevation, roof="roof" in name.lower())
        self.plan.edits.append(Edit(LEVELS, None, data, label=f"level {name}"))
        self.levels[name] = data["kind"]
        return name

    def facade(self, row: int, name: str) -> str | None:
        if found := _match(name, self.facades):
            return found
        meant = self.options.facades.get(name, "")
        if name not in self.plan.new_facades:
            self.plan.new_facades.append(name)
            if meant not in self.facades and meant not in typical.WALLS:
                self.plan.table.blame(
                    row, "facade", f"“{name}” is not in the project; say which is meant"
                )
        if meant in self.facades or meant not in typical.WALLS:
            return meant if meant in self.facades else None
        self.plan.edits.append(
            Edit(FACADES, None, typical.facade(meant, name), label=f"façade {name}")
        )
        self.facades.add(name)
        for kind in ("floor", "roof"):
            detail = typical.detail(
                meant, typical.detail_name(name, kind == "roof"), kind == "roof"
            )
            self.usual[name, kind] = detail["name"]
            if detail["name"] not in self.edges:
                self.plan.edits.append(
                    Edit(DETAILS, None, detail, label=f"detail {detail['name']}")
                )
                self.edges[detail["name"]] = math.nan
        return name

    def detail(self, record: Record, level: str, facade: str, old: Spandrel | None) -> str | None:
        kind, other = ("roof", "floor") if self.levels[level] == "roof" else ("floor", "roof")
        named = record.cells.get("detail") or (old.detail if old and old.facade == facade else "")
        named = (
            named
            or self.options.detail
            or self.usual.get((facade, kind))
            or self.usual.get((facade, other), "")
        )
        if found := _match(named, self.edges):
            return found
        message = f"“{named}” is not in the project" if named else f"choose a detail for “{facade}”"
        self.plan.table.blame(record.row, "detail", message)
        return None

    def add(self, record: Record) -> None:
        row, cells = record
        row_id, old = self.spandrels.get(cells["mark"], (None, None))
        level, facade = self.level(row, cells["level"]), self.facade(row, cells["facade"])
        if not (level and facade and (detail := self.detail(record, level, facade, old))):
            return
        new = {**cells, "level": level, "facade": facade, "detail": detail}
        if math.isclose(cells["slab_edge"], self.edges[detail], abs_tol=1e-6) and not (
            old and old.slab_edge
        ):
            new["slab_edge"] = None  # it goes on following its detail
        patch = {
            name: getattr(value, "text", value)
            for name, value in new.items()
            if old is None or not _same(getattr(old, name), value)
        }
        before = old.as_json() if old else {}
        shown = {name: value for name, value in patch.items() if name != "mark"}
        changes = list(history.differences({name: before.get(name) for name in shown}, shown))
        action = "create" if old is None else "change" if patch else "unchanged"
        self.plan.rows.append(
            {"row": row, "mark": cells["mark"], "action": action, "changes": changes}
        )
        if patch:
            self.plan.edits.append(Edit(SPANDRELS, row_id, patch, patch=True, label=f"row {row}"))


def _same(old: Any, new: Any) -> bool:
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-9)
    return getattr(old, "name", old) == new


def preview(access: Access, content: bytes, options: ImportOptions) -> Plan:
    """What would change. Any problem is left in the plan's table."""
    access.require("edit")
    reading = {"encoding": options.encoding or None, "sheet": options.sheet or None}
    table = read_schedule(content, mapping=options.columns, units=options.units, **reading)
    planner = _Planner(access, table, options)
    if not table.problems:
        for record in table.records:
            planner.add(record)
    if not table.problems:
        try:
            editing.preview(access, planner.plan.edits)
        except InputError as error:
            table.problems += [Problem(f and f.replace(".", ", ", 1), m) for f, m in error.problems]
    return planner.plan


@transaction.atomic
def apply(access: Access, content: bytes, options: ImportOptions) -> Plan:
    access.require("edit")
    if options.version not in (editing.lock(access).version, None):
        raise Outdated("The project changed after this preview. Nothing was imported; look again.")
    plan = preview(access, content, options)
    plan.table.raise_problems()
    editing.apply(access, plan.edits)
    return plan
