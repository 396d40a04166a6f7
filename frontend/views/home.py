"""The list of projects, and the ways to start one."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from calcs.api.base import uploaded
from calcs.engine.design import files, generate, samples
from calcs.engine.errors import InputError
from calcs.engine.units import System
from calcs.refusals import NotFound
from projects import lifecycle, results
from projects.review import inbox

from ..forms import Form
from .base import go, one_page, user_of


@login_required
def home(request: HttpRequest) -> HttpResponse:
    page = one_page(request, lifecycle.memberships(user_of(request)))
    return render(
        request,
        "frontend/home.html",
        {"page": page, "samples": samples.SAMPLES, "tasks": inbox.for_user(user_of(request))},
    )


@login_required
def new_project(request: HttpRequest) -> HttpResponse:
    system: System = "SI" if request.POST.get("units") == "SI" else "US"
    form = Form(request, generate.NewProject, generate.EXAMPLE, system=system)
    if form.posted:
        with form.attempt():
            access = lifecycle.create(user_of(request), generate.project(form.value()))
            results.start_run(access)
            return go(access, "overview")
    return render(request, "frontend/new_project.html", {"form": form})


@require_POST
@login_required
def open_sample(request: HttpRequest, name: str) -> HttpResponse:
    if name not in samples.SAMPLES:
        raise NotFound
    access = lifecycle.create(user_of(request), samples.SAMPLES[name].data())
    results.start_run(access)
    return go(access, "overview")


@require_POST
@login_required
def open_file(request: HttpRequest) -> HttpResponse:
    try:
        data = files.load_json(uploaded(request.FILES, "file"))
        return go(lifecycle.create(user_of(request), data), "overview")
    except InputError as error:
        for problem in error.problems[:10]:
            messages.error(request, f"The project was not opened. {problem}")
        return redirect("home")
