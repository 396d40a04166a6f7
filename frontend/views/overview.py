"""The page that a project opens on."""

from collections import Counter
from collections.abc import Iterator
from typing import get_args

from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_POST

from calcs.engine.sheet import Group
from projects import results, store
from projects.access import Access
from projects.collections import SPANDRELS
from projects.review import inbox

from ..elevations import elevations
from .base import go, progress, project_page, show

GROUPS = ("all", *get_args(Group))
LISTED = 8


def _next_steps(access: Access, counts: Counter[str]) -> Iterator[tuple[str, str]]:
    """(what to do, the route where it is done)"""
    if not counts:
        yield "Import a schedule", "import"
        yield "Add a spandrel", "spandrels-new"
    elif counts["fail"]:
        yield "Size the spandrels that fail", "sizings"
    elif not counts["stale"] and not counts["not run"]:
        if not access.project.criteria.exists():
            yield "Publish criteria for the façade engineers", "criteria"
        yield "Build a calculation package", "packages"


@project_page(None)
def overview(request: HttpRequest, access: Access) -> HttpResponse:
    if "read" not in access.may:
        return go(access, "submittals")
    rows, group = results.standings(access), request.GET.get("show", "all")
    group = group if group in GROUPS else "all"
    counts = Counter(row.status for row in rows)
    listing = reverse("spandrels", args=[access.project.id])
    spandrels = [row for row in rows if row.collection is SPANDRELS]
    failing = sorted(
        (row for row in rows if row.status == "fail"), key=lambda row: -(row.ratio or 0)
    )
    return show(
        request,
        access,
        "overview",
        faces=elevations(
            store.load(access.project).file, spandrels, group, lambda row: f"{listing}{row.id}/"
        ),
        elements=rows[len(spandrels) :],
        groups=GROUPS,
        group=group,
        counts=dict(counts),
        failing=failing[:LISTED],
        waiting=[row for row in rows if row.state != "current"],
        incomplete=[row for row in rows if row.status in ("incomplete", "info")][:LISTED],
        steps=list(_next_steps(access, counts)) if "edit" in access.may else [],
        tasks=inbox.in_project(access),
        run=results.all_runs(access).defer("job__outcome").first(),
    )


@require_POST
@project_page("edit")
def start_run(request: HttpRequest, access: Access) -> HttpResponse:
    results.start_run(access)
    return go(access, "overview")


@project_page()
def run_progress(request: HttpRequest, access: Access, run_id: int) -> HttpResponse:
    return progress(request, access, results.find_run(access, run_id).job)
