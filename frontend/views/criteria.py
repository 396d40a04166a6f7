"""The criteria that the SER publishes."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse

from calcs.engine.design.interface_sheets import criteria_sheet
from projects import editing, store
from projects.access import Access
from projects.collections import FACADES
from projects.review import criteria, responsibilities

from ..forms import Form
from .base import go, posted_number, progress, project_page, show, units_of


@project_page(None)
def criteria_list(request: HttpRequest, access: Access) -> HttpResponse:
    form, facades, outdated = None, {}, set()
    in_force = criteria.latest(access)
    if "read" in access.may:
        facades = {
            key: facade.name for key, facade in store.load(access.project).parts(FACADES).items()
        }
        outdated = {
            published.id for published in in_force if criteria.is_outdated(access, published)
        }
    if "edit" in access.may or request.method == "POST":
        access.require("edit")
        form = Form(
            request,
            criteria.Publication,
            system=units_of(access),
            options={"facade": list(facades.values())},
        )
        if form.posted:
            with form.attempt():
                return go(access, "criteria-one", criteria.publish(access, form.value()).id)
    return show(request, access, "criteria_list", form=form, revisions=criteria.visible(access),
                in_force={published.id for published in in_force}, outdated=outdated, facades=facades)  # fmt: skip


@project_page(None)
def criteria_page(request: HttpRequest, access: Access, criteria_id: int) -> HttpResponse:
    published = criteria.find(access, criteria_id)
    result = criteria_sheet(criteria.content(published)) if published.content else None
    return show(
        request,
        access,
        "criteria",
        criteria=published,
        result=result,
        formats=("pdf", "xlsx", "json"),
    )


@project_page(None)
def criteria_progress(request: HttpRequest, access: Access, criteria_id: int) -> HttpResponse:
    return progress(request, access, criteria.find(access, criteria_id).job)


@project_page()
def duties(request: HttpRequest, access: Access, part_id: int) -> HttpResponse:
    matrix, version = responsibilities.matrix(access, part_id)
    form = Form(request, responsibilities.Matrix, matrix)
    if form.posted:
        access.require("edit")
        version = posted_number(request, "_version") or 0
        with form.attempt():
            responsibilities.save(access, part_id, form.value(), version)
            messages.success(request, "Saved. They go out with the next revision of the criteria.")
            return go(access, "criteria")
    facade = editing.find(access, FACADES, part_id)
    return show(request, access, "duties", form=form, version=version, facade=facade)
