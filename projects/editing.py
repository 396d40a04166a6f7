"""Every change to a project's parts or settings goes through here: it is validated against the
whole project, refused if it is based on stale data, saved whole or not at all, and recorded."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from django.db import transaction
from django.db.models import RestrictedError

from calcs.engine.design.model.project import ProjectFile, Settings
from calcs.engine.design.resolve import Item, Resolver
from calcs.engine.errors import InputError, Problem
from calcs.engine.inputs import Model
from calcs.engine.schema import MAX_PROBLEMS, validate
from calcs.refusals import Conflict, NotFound, Outdated

from . import history, store
from .access import Access
from .collections import ALL, ELEMENTS, LINKED, LOAD_CASES, SPANDRELS, Collection
from .models import Part, Project


@dataclass
class Edit:
    """With no `id` it creates; with no `data` it deletes. `patch` merges `data` into what is there.

    `version` is the one that the editor saw; None overwrites whatever is there. `label` prefixes
    the fields of any error.
    """

    collection: Collection
    id: int | None
    data: Any
    version: int | None = None
    patch: bool = False
    label: str = ""
    row: Any = field(default=None, init=False)
    before: dict[str, Any] | None = field(default=None, init=False)
    value: Any = field(default=None, init=False)


def merged(base: Any, patch: Any) -> Any:
    """JSON Merge Patch (RFC 7386), but an object of another `kind` replaces the old one."""
    if not isinstance(patch, dict):
        return patch
    base = base if isinstance(base, dict) else {}
    if "kind" in patch and patch["kind"] != base.get("kind") and not {"name", "mark"} & base.keys():
        base = {}
    result = {**base, **{name: merged(base.get(name), value) for name, value in patch.items()}}
    return {name: value for name, value in result.items() if value is not None or name not in patch}


def find(access: Access, collection: Collection, part_id: int) -> Part:
    access.require("read")
    row = collection.rows(access.project).filter(id=part_id).first()
    if row is None:
        raise NotFound
    return row


def lock(access: Access) -> Project:
    """Writes to one project take turns."""
    project = Project.objects.select_for_update().filter(id=access.project.id).first()
    if project is None:
        raise NotFound
    access.project = project
    return project


def _outdated(what: str) -> Outdated:
    return Outdated(f"Someone changed {what} after you opened it. Nothing was saved.")


def save_settings(access: Access, data: Any, version: int | None, patch: bool = False) -> None:
    access.require("edit")
    with transaction.atomic():
        project = lock(access)
        if version not in (None, project.settings_version):
            raise _outdated("the design basis")
        before = validate(Settings, project.settings).as_json()
        settings = validate(Settings, merged(before, data) if patch else data)
        if (after := settings.as_json()) == before:
            return
        _check_whole(store.load(project).file.replace(**dict(settings)), {})
        project.name, project.settings = settings.name, after
        project.settings_version += 1
        project.version += 1
        project.save()
        history.record(access, "changed", "design basis", project.name, before, after)


def apply(access: Access, edits: Sequence[Edit]) -> list[Part]:
    """Returns the rows, in the order of the edits."""
    access.require("edit")
    with transaction.atomic():
        project = lock(access)
        preview(access, edits)
        changes = [e for e in edits if e.value is None or e.value.as_json() != e.before]
        if changes:
            _write(access, changes)
            project.version += 1
            project.save()
    return [edit.row for edit in edits]


def preview(access: Access, edits: Sequence[Edit]) -> ProjectFile:
    """The project as it would be. Raises whatever `apply` would."""
    access.require("read")
    _read_edits(access.project, edits)
    loaded = store.load(access.project)
    parts = {collection: loaded.parts(collection) for collection in ALL}
    origins: dict[int, Edit] = {}
    for number, edit in enumerate(edits):
        own = parts[edit.collection]
        if edit.value is None:
            own.pop(edit.row.id, None)
            continue
        if edit.id is not None:
            _follow_rename(parts, edit, own[edit.id])
        own[edit.id or -1 - number] = edit.value
        origins[id(edit.value)] = edit
    for edit in edits:
        if edit.value is None:
            _refuse_if_used(parts, edit)
    file = loaded.file.replace(**{c.field: tuple(own.values()) for c, own in parts.items()})
    for collection in ALL:
        limit = ProjectFile.model_fields[collection.field].metadata
        most = next(rule.max_length for rule in limit if hasattr(rule, "max_length"))
        if len(parts[collection]) > most:
            raise InputError(
                None, f"a project may have at most {most:,} {collection.plural.lower()}"
            )
    _check_whole(file, origins)
    return file


def trial(access: Access, edit: Edit) -> Item:
    """The calculation of a spandrel or element as it would be, with nothing saved."""
    return Resolver(preview(access, [edit])).item(edit.value)


def _read_edits(project: Project, edits: Sequence[Edit]) -> None:
    rows = {
        collection: collection.rows(project).in_bulk(
            [
                e.id
                for e in edits
                if e.collection is collection and e.id is not None and e.id < 2**63
            ]
        )
        for collection in {edit.collection for edit in edits}
    }
    problems: list[Problem] = []
    for edit in edits:
        collection = edit.collection
        if edit.id is None:
            edit.row = collection.table()
        else:
            edit.row = rows[collection].pop(edit.id, None)
            if edit.row is None:
                raise NotFound(
                    f"There is no {collection.singular} {edit.id}, or it is named twice."
                )
            if edit.version not in (None, edit.row.version):
                raise _outdated(f"{collection.singular} {edit.row.name}")
            edit.before = validate(collection.model, collection.data_of(edit.row)).as_json()
        if edit.data is not None or edit.id is None:
            try:
                data = merged(edit.before, edit.data) if edit.patch else edit.data
                edit.value = validate(collection.model, data)
            except InputError as error:
                problems += (error.under(edit.label) if edit.label else error).problems
    if problems:
        raise InputError.of(problems[:MAX_PROBLEMS])


def _link_to(collection: Collection) -> str | None:
    return next((link for link, target in LINKED.items() if target is collection), None)


def _follow_rename(parts: dict[Collection, dict[int, Any]], edit: Edit, old: Any) -> None:
    link = _link_to(edit.collection)
    if link and old.name != edit.value.name:
        for collection in (SPANDRELS, ELEMENTS):
            for key, part in parts[collection].items():
                if getattr(part, link, None) == old.name:
                    parts[collection][key] = part.replace(**{link: edit.value.name})


def _refuse_if_used(parts: dict[Collection, dict[int, Any]], edit: Edit) -> None:
    link, name = _link_to(edit.collection), edit.row.name
    users = [
        part.mark
        for collection in (SPANDRELS, ELEMENTS)
        for part in parts[collection].values()
        if (link and getattr(part, link, None) == name)
        or (
            edit.collection is LOAD_CASES
            and any(x.case == name for x in getattr(part, "loads", ()))
        )
    ]
    if users:
        more = f" and {len(users) - 5} more" if users[5:] else ""
        raise Conflict(f"“{name}” is still used by {', '.join(users[:5])}{more}.")


def _check_whole(file: ProjectFile, origins: dict[int, Edit]) -> None:
    """An error is put in the terms of the edit that caused it, or names the part that it breaks."""
    try:
        Resolver(file).element_items()
    except InputError as error:
        raise InputError.of([_blame(file, origins, p) for p in error.problems]) from None


def _blame(file: ProjectFile, origins: dict[int, Edit], problem: Problem) -> Problem:
    match = re.fullmatch(r"(\w+)\[(\d+)\]\.?(.*)", problem.field or "")
    collection = next((c for c in ALL if match and c.field == match[1]), None)
    if not match or not collection:
        return problem
    part: Model = getattr(file, collection.field)[int(match[2])]
    name, edit = getattr(part, collection.name_field), origins.get(id(part))
    if edit is None and match[3] == collection.name_field:  # an edit took this part's name
        edit = next((e for e in origins.values() if getattr(e.value, match[3], None) == name), None)
    if edit:
        return Problem(".".join(filter(None, (edit.label, match[3]))) or None, problem.message)
    return Problem(None, f"{collection.singular} {name}, {match[3]}: {problem.message}")


def _write(access: Access, edits: Sequence[Edit]) -> None:
    entries = []
    for collection in ALL:
        saved = [e for e in edits if e.collection is collection and e.value is not None]
        if not saved:
            continue
        store.fill(collection, access.project, [(edit.row, edit.value) for edit in saved])
        collection.table._default_manager.bulk_create([e.row for e in saved if e.id is None], 500)
        for edit in saved:
            if edit.id is not None:
                edit.row.version += 1
                edit.row.save()
            action, after = "changed" if edit.id else "created", edit.value.as_json()
            entries.append(
                history.entry(
                    access, action, collection.singular, edit.row.name, edit.before, after
                )
            )
    for collection in reversed(ALL):
        deleted = [e for e in edits if e.collection is collection and e.value is None]
        try:
            collection.rows(access.project).filter(id__in=[edit.id for edit in deleted]).delete()
        except RestrictedError:
            raise Conflict("A façade with published criteria cannot be deleted.") from None
        entries += [
            history.entry(access, "deleted", collection.singular, edit.row.name, edit.before)
            for edit in deleted
        ]
    access.project.changes.bulk_create(entries, 500)
