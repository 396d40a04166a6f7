"""Sizing, options and the take-off."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_POST

from calcs.engine.design import cost, typical
from projects import store, studies
from projects.access import Access
from projects.studies import JOINTS, OPTION, SIZING, Kind

from ..forms import Form
from .base import go, progress, project_page, show, units_of
from .parts import name_options

_BUTTONS = {
    SIZING: "Find the cheapest design",
    OPTION: "Compare",
    JOINTS: "Plot steel against joint width",
}


def _listing(
    request: HttpRequest, access: Access, kinds: tuple[Kind, ...], **context: Any
) -> HttpResponse:
    names = name_options(store.load(access.project).file)
    choices = {"levels": names["level"], "facades": names["facade"], "facade": names["facade"]}
    choices["replace_with"] = list(dict.fromkeys([*names["facade"], *typical.WALLS]))
    initial = {"marks": request.GET.getlist("mark")}
    sections = []
    for kind in kinds:
        form = Form(
            request, kind.request, initial, kind.slug, system=units_of(access), options=choices
        )
        if form.posted:
            access.require("edit")
            with form.attempt():
                return go(access, f"{kind.slug}-one", studies.start(access, kind, form.value()).id)
        sections.append((kind, form, _BUTTONS[kind], studies.visible(access, kind)[:30]))
    return show(request, access, "studies", sections=sections, **context)


@project_page()
def sizing_list(request: HttpRequest, access: Access) -> HttpResponse:
    lead = "It finds the cheapest design that passes the whole load path. Nothing changes until you accept it."
    return _listing(request, access, (SIZING,), title="Sizing", lead=lead)


@project_page()
def option_list(request: HttpRequest, access: Access) -> HttpResponse:
    lead = "Swap a façade, move the slab edge or vary a joint in a copy: see what fails, resizes and costs."
    return _listing(request, access, (OPTION, JOINTS), title="Options", lead=lead)


@project_page()
def study_page(request: HttpRequest, access: Access, kind: Kind, study_id: int) -> HttpResponse:
    study = studies.find(access, kind, study_id)
    outcome = studies.outcome(study)
    return show(
        request, access, "study", study=study, kind=kind,
        result=outcome and kind.sheet(outcome, units_of(access)),
        stale=study.project_version != access.project.version,
    )  # fmt: skip


@project_page()
def study_progress(request: HttpRequest, access: Access, kind: Kind, study_id: int) -> HttpResponse:
    return progress(request, access, studies.find(access, kind, study_id).job)


@require_POST
@project_page("edit")
def study_discard(request: HttpRequest, access: Access, kind: Kind, study_id: int) -> HttpResponse:
    studies.discard(access, kind, study_id)
    return go(access, "sizings" if kind is SIZING else "options")


@require_POST
@project_page("edit")
def accept(request: HttpRequest, access: Access, study_id: int) -> HttpResponse:
    studies.accept(access, study_id)
    messages.success(request, "Applied the sizing.")
    return go(access, "overview")


@require_POST
@project_page()
def as_project(request: HttpRequest, access: Access, study_id: int) -> HttpResponse:
    return go(studies.as_project(access, study_id), "overview")


@project_page()
def take_off(request: HttpRequest, access: Access) -> HttpResponse:
    file = store.load(access.project).file
    return show(request, access, "tables", title="Take-off", name="take-off",
                result=cost.take_off_sheet(cost.take_off(file), file.units))  # fmt: skip
