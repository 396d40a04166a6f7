"""The page that a project opens on."""

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_POST

from projects import results
from projects.access import Access

from .base import go, progress, project_page, show


@project_page()
def overview(request: HttpRequest, access: Access) -> HttpResponse:
    run = results.all_runs(access).first()
    return show(request, access, "overview", rows=results.standings(access), run=run)


@require_POST
@project_page("edit")
def start_run(request: HttpRequest, access: Access) -> HttpResponse:
    results.start_run(access)
    return go(access, "overview")


@project_page()
def run_progress(request: HttpRequest, access: Access, run_id: int) -> HttpResponse:
    return progress(request, access, results.find_run(access, run_id).job)
