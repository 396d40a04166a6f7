"""Lists and forms for a project's parts, and its settings."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_POST

from calcs.engine import registry
from calcs.engine.design import typical
from calcs.engine.design.basis_sheet import design_basis
from calcs.engine.design.model.project import ProjectFile, Settings
from calcs.engine.design.resolve import INHERITED, Item, Resolver
from calcs.engine.loading import BUILT_IN
from calcs.engine.schema import fields_of, shown
from calcs.engine.units import System
from projects import editing, library, results, store
from projects.access import Access
from projects.collections import (
    DETAILS,
    ELEMENTS,
    FACADES,
    LEVELS,
    LOAD_CASES,
    SPANDRELS,
    Collection,
)
from projects.editing import Edit
from projects.review import comments

from ..forms import Form
from ..results import result_context
from .base import go, posted_number, project_page, show, units_of
from .calculators import by_subject

# The columns of each list: heading, and the path of its field.
LISTED = {
    LOAD_CASES: {"Combined as": "action", "Arrives": "stage"},
    LEVELS: {
        "Kind": "kind", "Elevation": "elevation", "Slab": "slab_thickness", "Deck and slab": "dead",
        "Superimposed": "superimposed_dead", "Live": "live", "Roof live": "roof_live", "Snow": "snow",
    },
    FACADES: {
        "System": "system.kind", "Build-up": "build_up", "Entered weight": "weight",
        "Carries the storey": "carried", "Joint": "joint.width",
    },
    DETAILS: {
        "Slab edge": "slab_edge", "Edge": "edge.kind", "Restraint": "restraint.kind",
        "Column connection": "column_connection.kind", "Adjustment": "adjustment.outward",
    },
}  # fmt: skip


def _listed(part: Any, path: str, system: System) -> str:
    *groups, name = path.split(".")
    holder = getattr(part, groups[0]) if groups else part
    value = getattr(holder, name, None)
    return "–" if value is None else shown(fields_of(holder.__class__)[name], value, system)


def name_options(file: ProjectFile) -> dict[str, list[str]]:
    return {
        "level": [level.name for level in file.levels],
        "facade": [facade.name for facade in file.facades],
        "detail": [detail.name for detail in file.details],
        "loads[].case": [case.name for case in BUILT_IN] + [own.name for own in file.load_cases],
    }


@project_page()
def part_list(request: HttpRequest, access: Access, collection: Collection) -> HttpResponse:
    loaded = store.load(access.project)
    link = {LEVELS: "level", FACADES: "facade", DETAILS: "detail"}.get(collection)
    columns = LISTED[collection]
    rows = [
        {
            "id": part_id,
            "name": part.name,
            "cells": [_listed(part, path, units_of(access)) for path in columns.values()],
            "used": link and sum(getattr(s, link) == part.name for s in loaded.file.spandrels),
        }
        for part_id, part in loaded.parts(collection).items()
    ]
    kept = collection.field in library.KEPT
    return show(
        request, access, "part_list", collection=collection, rows=rows, link=link, columns=columns,
        entries=library.entries(access.user).filter(collection=collection.field) if kept else (),
        walls=typical.WALLS if kept else (),
    )  # fmt: skip


@project_page()
def element_list(request: HttpRequest, access: Access) -> HttpResponse:
    rows = [row for row in results.standings(access) if row.collection is ELEMENTS]
    return show(request, access, "elements", rows=rows, subjects=by_subject())


def _layout(access: Access, collection: Collection, initial: dict[str, Any]) -> dict[str, Any]:
    layout: dict[str, Any] = {"system": units_of(access)}
    if collection.links:
        layout["options"] = name_options(store.load(access.project).file)
    if collection is ELEMENTS:
        model = registry.find(initial.get("calculator")).model
        unused = [name for name in ELEMENTS.links if name not in model.model_fields]
        layout["nested"] = {"inputs": model}
        # A level or façade that a stand-alone calculation brought with it stays its own.
        own = [name for name in ELEMENTS.links if name in initial["inputs"]]
        inherited = (f"inputs.{name}" for name in INHERITED if name not in own)
        layout["hidden"] = ["calculator", *unused, *own, *inherited]
    return layout


def _initial(request: HttpRequest, access: Access, collection: Collection) -> dict[str, Any]:
    """A new part starts from a copy, the firm's library, a typical wall or a calculator's example."""
    source, _, name = request.GET.get("from", "").partition(":")
    number = int(name) if name.isascii() and name.isdigit() and len(name) < 18 else 0
    if source == "copy":
        data = collection.data_of(editing.find(access, collection, number))
        return {**data, collection.name_field: f"{data[collection.name_field]} copy"}
    if source == "library":
        return library.find(access.user, number).data
    if source in ("floor", "roof") and name in typical.WALLS:
        detail = typical.detail(name, typical.detail_name(name, source == "roof"), source == "roof")
        return typical.facade(name, name) if collection is FACADES else detail
    if collection is ELEMENTS:
        calculator = registry.find(request.GET.get("calculator"))
        inputs = {
            name: value for name, value in calculator.example.items() if name not in INHERITED
        }
        return {"calculator": calculator.name, "inputs": inputs}
    return {}


def _shown_item(access: Access, edit: Edit) -> Item | None:
    """What the result pane shows: the part itself, or a spandrel that uses it."""
    file = editing.preview(access, [edit])
    if edit.collection.links:
        return Resolver(file).item(edit.value)
    link = {LEVELS: "level", FACADES: "facade", DETAILS: "detail"}.get(edit.collection)
    users = (s for s in file.spandrels if link and getattr(s, link) == edit.value.name)
    return Resolver(file).item(user) if (user := next(users, None)) else None


@project_page()
def part_edit(
    request: HttpRequest, access: Access, collection: Collection, part_id: int | None = None
) -> HttpResponse:
    row = editing.find(access, collection, part_id) if part_id is not None else None
    initial = collection.data_of(row) if row else _initial(request, access, collection)
    form = Form(request, collection.model, initial, **_layout(access, collection, initial))
    data = (
        {**form.data, "calculator": initial["calculator"]} if collection is ELEMENTS else form.data
    )
    version = posted_number(request, "_version") if form.posted else getattr(row, "version", None)
    live = "_preview" in request.POST
    if form.posted and not live:
        with form.attempt():
            (saved,) = editing.apply(access, [Edit(collection, part_id, data, version)])
            messages.success(request, f"Saved {collection.singular} {saved.name}.")
            return go(access, f"{collection.slug}-edit", saved.id)

    context: dict[str, Any] = {"form": form, "unsaved": form.posted}
    if (row or form.posted) and not form.problems:
        with form.attempt():
            if item := _shown_item(access, Edit(collection, part_id, data)):
                context |= result_context(item.run(record=True), item.inputs)
                context["example_mark"] = None if collection.links else item.mark
    if live:
        return show(request, access, "_live", **context)
    if row and collection.links:
        context |= {
            "mark": row.name,
            "comments": comments.visible(access).filter(submittal=None, mark=row.name),
        }
    return show(
        request, access, "part_edit", collection=collection, row=row, version=version,
        title=row.name if row else f"New {collection.singular}",
        kept=collection.field in library.KEPT, drawn=collection in (SPANDRELS, DETAILS), **context,
    )  # fmt: skip


@require_POST
@project_page("edit")
def part_delete(
    request: HttpRequest, access: Access, collection: Collection, part_id: int
) -> HttpResponse:
    edit = Edit(collection, part_id, None, posted_number(request, "_version"))
    editing.apply(access, [edit])
    messages.success(request, f"Deleted {collection.singular} {edit.row.name}.")
    return go(access, collection.slug)


@require_POST
@project_page("edit")
def part_keep(
    request: HttpRequest, access: Access, collection: Collection, part_id: int
) -> HttpResponse:
    entry = library.keep(
        access.user, collection, collection.data_of(editing.find(access, collection, part_id))
    )
    messages.success(request, f"Kept {entry.name} in the firm's library.")
    return go(access, f"{collection.slug}-edit", part_id)


@project_page()
def settings(request: HttpRequest, access: Access) -> HttpResponse:
    project = access.project
    form = Form(request, Settings, project.settings, system=units_of(access))
    version = posted_number(request, "_version") if form.posted else project.settings_version
    if form.posted:
        with form.attempt():
            editing.save_settings(access, form.data, version)
            messages.success(request, "Saved the design basis.")
            return go(access, "settings")
    basis = design_basis(store.load(project).file)
    return show(request, access, "settings", form=form, version=version, result=basis)
