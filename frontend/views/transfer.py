"""Schedules in, and files out."""

import base64
import binascii
import hashlib
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from calcs.api.base import uploaded
from calcs.engine.design import typical
from calcs.engine.design.edge_tables import design_tables
from calcs.engine.errors import InputError
from calcs.engine.schema import validate
from calcs.engine.units import parse_number
from calcs.refusals import Outdated
from projects import importing, lifecycle, results, store
from projects.access import Access
from projects.collections import DETAILS
from projects.tables.records import letter
from projects.tables.schedule import COLUMNS

from .base import go, project_page, show, units_of
from .parts import name_options

# The page carries the file from the preview to the import.
LARGEST_IMPORT = 10 * 2**20


def _content(request: HttpRequest) -> bytes:
    if "file" in request.FILES:
        return uploaded(request.FILES, "file", LARGEST_IMPORT)
    try:
        content = base64.b64decode(request.POST.get("content", ""))
    except (binascii.Error, ValueError):
        content = b""
    if not (content := content or request.POST.get("pasted", "").encode()):
        raise InputError(None, "Choose a file, or paste rows with their headings.")
    return content


def _options(request: HttpRequest, access: Access) -> importing.ImportOptions:
    post, data = request.POST, dict[str, Any]()
    for group in ("columns", "units", "levels", "facades"):
        data[group] = {
            key.partition(":")[2]: post[key] for key in post if key.startswith(f"{group}:")
        }
    unit = "ft" if units_of(access) == "US" else "m"
    data["levels"] = {
        k: f"{v} {unit}" if parse_number(v) is not None else v for k, v in data["levels"].items()
    }
    data |= {
        name: post[name] for name in ("detail", "encoding", "sheet", "version") if post.get(name)
    }
    return validate(importing.ImportOptions, data)


@project_page("edit")
def import_schedule(request: HttpRequest, access: Access) -> HttpResponse:
    if request.method != "POST":
        return show(request, access, "import")
    try:
        content, options = _content(request), _options(request, access)
        plan = importing.preview(access, content, options)
        # An import does only what the last preview showed.
        if "_import" in request.POST and request.POST.get("shown") == _fingerprint(plan):
            importing.apply(access, content, options)
            results.start_run(access)
            messages.success(request, f"Imported {len(plan.rows)} spandrels.")
            return go(access, "overview")
    except (InputError, Outdated) as error:
        messages.error(request, str(error))
        return show(request, access, "import")
    table, names = plan.table, name_options(store.load(access.project).file)
    mapping = [
        (column, letter(table.places[column.field]) if column.field in table.places else "",
         table.units.get(column.field, ""))
        for column in COLUMNS
    ]  # fmt: skip
    return show(
        request, access, "import_preview", plan=plan, options=options, mapping=mapping, names=names,
        headings=[(letter(place), heading) for place, heading in enumerate(table.headings)],
        content=base64.b64encode(content).decode(), walls=typical.WALLS, shown=_fingerprint(plan),
        changed=[row for row in plan.rows if row["action"] != "unchanged"][:300],
        length_units=("ft", "in", "m", "mm"),
    )  # fmt: skip


def _fingerprint(plan: importing.Plan) -> str:
    edits = [(edit.collection.field, edit.id, edit.data) for edit in plan.edits]
    return hashlib.sha256(repr((plan.version, edits, plan.table.problems)).encode()).hexdigest()


@project_page()
def files(request: HttpRequest, access: Access) -> HttpResponse:
    tables = (
        ("schedule", "Schedule", "Every spandrel. It can be edited and imported again."),
        ("results", "Results", "Each verdict; the workbook also has every check."),
        ("reactions", "Reactions", "What each façade and spandrel hands on, by load case."),
    )
    details = store.load(access.project).parts(DETAILS).items()
    return show(request, access, "files", tables=tables, details=details)


@project_page()
def tables(request: HttpRequest, access: Access) -> HttpResponse:
    return show(
        request,
        access,
        "tables",
        title="Design tables",
        name="design-tables",
        result=design_tables(store.load(access.project).file),
    )


@require_POST
@project_page()
def duplicate(request: HttpRequest, access: Access) -> HttpResponse:
    copy = lifecycle.duplicate(access, request.POST.get("name", ""))
    results.start_run(copy)
    return go(copy, "overview")


@require_POST
@project_page("edit")
def delete(request: HttpRequest, access: Access) -> HttpResponse:
    lifecycle.delete(access)
    messages.success(request, f"Deleted {access.project.name}.")
    return redirect("home")
