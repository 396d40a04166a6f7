"""What the pages share."""

from collections.abc import Callable
from functools import wraps
from typing import Any, cast
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.core.paginator import Page, Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from calcs.engine.units import System
from calcs.models import Job
from projects.access import Access, Action, open_project
from projects.models import User

View = Callable[..., HttpResponse]


def user_of(request: HttpRequest) -> User:
    return cast(User, request.user)


def project_page(action: Action | None = "read") -> Callable[[View], View]:
    """The view gets the user's `Access` in place of the project's id."""

    def decorate(view: View) -> View:
        @login_required
        @wraps(view)
        def opened(request: HttpRequest, project_id: UUID, **arguments: Any) -> HttpResponse:
            return view(request, open_project(user_of(request), project_id, action), **arguments)

        return opened

    return decorate


def show(request: HttpRequest, access: Access, template: str, **context: Any) -> HttpResponse:
    shared = {"access": access, "project": access.project, "units": units_of(access)}
    return render(request, f"frontend/{template}.html", {**shared, **context})


def go(access: Access, name: str, *arguments: Any) -> HttpResponse:
    return redirect(name, access.project.id, *arguments)


def units_of(access: Access) -> System:
    return access.project.settings["units"]


def posted_number(request: HttpRequest, name: str) -> int | None:
    text = request.POST.get(name, "")
    return int(text) if text.isascii() and text.isdigit() and len(text) < 18 else None


def one_page(request: HttpRequest, rows: Any, size: int = 100) -> Page:
    return Paginator(rows, size).get_page(request.GET.get("page"))


def progress(request: HttpRequest, access: Access, job: Job) -> HttpResponse:
    """Polled while a job runs; reloads the page when it ends."""
    if not job.active:
        return HttpResponse(headers={"HX-Refresh": "true"})
    return show(request, access, "_progress", job=job, url=request.path)
