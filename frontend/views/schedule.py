"""The schedule: every spandrel in one table, to sort, filter and edit."""

import re
from collections.abc import Callable
from typing import Any, cast

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from calcs.engine.design.model.bay import Bay
from calcs.engine.design.model.spandrels import Spandrel
from calcs.engine.errors import InputError
from calcs.engine.inputs import Measure, Model
from calcs.engine.schema import fields_of
from calcs.engine.units import System
from calcs.refusals import Conflict, Outdated
from projects import editing, results, store
from projects.access import Access
from projects.collections import SPANDRELS
from projects.editing import Edit
from projects.results import Standing

from ..forms.reading import converted, with_unit
from .base import one_page, posted_number, project_page, show, units_of
from .parts import name_options

COLUMNS = {
    "mark": "Mark", "level": "Level", "shape": "Shape", "span": "Span", "slab_edge": "Slab edge",
    "facade": "Façade", "detail": "Detail",
}  # fmt: skip
FILTERS = ("level", "facade", "detail")
STATUSES = ("fail", "incomplete", "info", "stale", "not run", "pass")


def _natural(text: str) -> list[Any]:
    return [
        int(part) if n % 2 else part for n, part in enumerate(re.split(r"([0-9]+)", text.lower()))
    ]


_ORDERS: dict[str, Callable[[Standing], Any]] = {
    **{n: lambda row, n=n: _natural(str(getattr(row.part, n))) for n in COLUMNS},
    "span": lambda row: row.part.span,
    "slab_edge": lambda row: cast(Bay, row.item.inputs).slab_edge,
    "ratio": lambda row: row.ratio or 0,
    "status": lambda row: STATUSES.index(row.status),
}


def _chosen(request: HttpRequest, access: Access) -> list[Standing]:
    query, search = request.GET, request.GET.get("search", "").strip().lower()
    rows = [
        row
        for row in results.standings(access)
        if row.collection is SPANDRELS
        and all(query.get(name, "") in ("", getattr(row.part, name)) for name in FILTERS)
        and query.get("status", "") in ("", row.status)
        and search in f"{row.part.mark} {row.part.shape.name} {row.part.face}".lower()
    ]
    rows.sort(key=_ORDERS["mark"])
    if order := _ORDERS.get(query.get("sort", "").removeprefix("-")):
        rows.sort(key=order, reverse=query["sort"].startswith("-"))
    return rows


def _shown(part: Model, name: str, system: System) -> str:
    value, spec = getattr(part, name), fields_of(Spandrel)[name].spec
    if value is None or not isinstance(spec, Measure):
        return "" if value is None else str(value)
    return converted(spec.write(value), spec, system)


def _typed(name: str, text: str, system: System) -> str | None:
    spec = fields_of(Spandrel)[name].spec
    return (with_unit(text, spec, system) if isinstance(spec, Measure) else text) or None


def _edits(request: HttpRequest, rows: list[Standing], access: Access) -> list[Edit]:
    """Cells typed in, or else one value for all the ticked rows."""
    post, system, edits = request.POST, units_of(access), []
    action, field = post.get("_action"), post.get("_field", "")
    if "_all" in post and action in ("set", "delete"):
        if posted_number(request, "_project") != access.project.version:
            raise Outdated("The project changed after you opened this page. Nothing was saved.")
    else:
        on_page = results.standings(access)
        rows = [
            row for row in on_page if row.collection is SPANDRELS and f"{row.id}.version" in post
        ]
        rows = [row for row in rows if action == "save" or f"{row.id}.ticked" in post]
    for row in rows:
        patch: dict[str, Any] | None = None
        if action == "set" and field in COLUMNS:
            patch = {field: _typed(field, post.get("_value", "").strip(), system)}
        elif action != "delete":
            typed = {name: post.get(f"{row.id}.{name}") for name in COLUMNS}
            patch = {
                name: _typed(name, text.strip(), system)
                for name, text in typed.items()
                if text is not None and text.strip() != post.get(f"{row.id}.{name}~")
            }
        if patch != {}:
            version = posted_number(request, f"{row.id}.version")
            edits.append(Edit(SPANDRELS, row.id, patch, version, True, row.part.mark))
    return edits


def _cells(row: Standing, post: Any, faulty: set[str | None], system: System) -> SafeString:
    """`name~` keeps what the cell showed, so that only what was typed over is saved."""
    cells = []
    for name, label in COLUMNS.items():
        key, bay = f"{row.id}.{name}", cast(Bay, row.item.inputs)
        stored = post.get(f"{key}~", _shown(row.part, name, system))
        hint = _shown(bay.detail, name, system) if name == "slab_edge" else ""
        invalid = f"{row.part.mark}.{name}" in faulty
        more = f' list="list-{name}"' * (name in FILTERS) + ' aria-invalid="true"' * invalid
        cells.append(
            f'<td><input data-cell name="{key}" value="{escape(post.get(key, stored))}" '
            f'placeholder="{escape(hint)}" aria-label="{label} of {escape(row.part.mark)}"{more}>'
            f'<input type="hidden" name="{key}~" value="{escape(stored)}">'
        )
    return mark_safe("".join(cells))


@project_page()
def schedule(request: HttpRequest, access: Access) -> HttpResponse:
    rows, post, faulty = _chosen(request, access), request.POST, set()
    if request.method == "POST":
        access.require("edit")
        try:
            done = len(editing.apply(access, _edits(request, rows, access)))
            verb = "Deleted" if post.get("_action") == "delete" else "Saved"
            messages.success(request, f"{verb} {done} spandrel{'s' * (done != 1)}.")
            return redirect(request.get_full_path())
        except InputError as error:
            faulty = {problem.field for problem in error.problems}
            for problem in error.problems[:5]:
                messages.error(request, f"Nothing was saved. {problem}")
        except (Conflict, Outdated) as error:
            messages.error(request, str(error))

    page, system = one_page(request, rows), units_of(access)
    table = [
        (row, post.get(f"{row.id}.version", row.version), _cells(row, post, faulty, system))
        for row in page
    ]
    options = name_options(store.load(access.project).file)
    filters = [(name, COLUMNS[name], options[name]) for name in FILTERS] + [
        ("status", "Result", STATUSES)
    ]
    headings = [*COLUMNS.items(), ("ratio", "Ratio"), ("status", "Result")]
    return show(request, access, "schedule", page=page, table=table, filters=filters,
                columns=COLUMNS, headings=headings)  # fmt: skip
