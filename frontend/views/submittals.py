"""Submittals, as their SSE prepares them and as the SER reviews them."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_POST

from calcs.api.base import download, uploaded
from calcs.engine import registry
from calcs.engine.design.interface_sheets import reactions_sheet
from calcs.engine.design.model.elements import Element
from calcs.engine.design.resolve import INHERITED, resolve
from calcs.engine.errors import InputError
from calcs.engine.inputs import Model, text
from calcs.refusals import NotFound
from projects.access import Access
from projects.models import Submittal
from projects.review import assessment, comments, content, criteria, inbox, submittals
from projects.tables.reactions import read_reactions
from reports import exports, packages

from ..forms import Form
from ..results import result_context
from .base import go, one_page, posted_number, progress, project_page, show, units_of
from .calculators import by_subject

# More rows than this are edited as a spreadsheet.
FORM_ROWS = 500


class Start(Model):
    facade: str = text("Façade")
    title: str = text("Title", longest=100)


@project_page(None)
def submittal_list(request: HttpRequest, access: Access) -> HttpResponse:
    facades = [published.facade.name for published in criteria.latest(access)]
    form = Form(
        request, Start, {"facade": facades[0]} if facades else {}, options={"facade": facades}
    )
    if request.method == "POST":
        access.require("submit")
        with form.attempt():
            start = form.value()
            return go(
                access,
                "submittal",
                submittals.create(access, start.facade, {"title": start.title}).id,
            )
    page = one_page(request, submittals.visible(access).defer("content"))
    return show(
        request,
        access,
        "submittals",
        form=form,
        page=page,
        facades=facades,
        tasks=inbox.in_project(access),
    )


@project_page(None)
def submittal_page(request: HttpRequest, access: Access, submittal_id: int) -> HttpResponse:
    submittal = submittals.find(access, submittal_id)
    review = Form(request, submittals.Review, name="review")
    build = Form(request, packages.SubmittalPackageRequest, name="build")
    if review.posted:
        access.require("review")
        with review.attempt():
            submittals.review(access, submittal_id, review.value())
            return go(access, "submittal", submittal_id)
    if build.posted:
        access.require("submit")
        with build.attempt():
            return go(
                access,
                "package",
                packages.request_for_submittal(access, submittal_id, build.value()).id,
            )
    own, published = content.content_of(submittal), criteria.content(submittal.criteria)
    calculations = [(item, item.run()) for item in resolve(content.own_project(published, own))]
    return show(
        request, access, "submittal", submittal=submittal, own=own, review=review, build=build,
        editable="submit" in access.may and not submittal.submitted,
        reactions=reactions_sheet(published["design_basis"], own.reactions[:FORM_ROWS]),
        too_many=len(own.reactions) > FORM_ROWS, calculations=calculations, subjects=by_subject(),
        findings=assessment.findings(access, submittal), changes=submittals.what_changed(submittal),
        packages=packages.visible(access).filter(submittal=submittal),
        signed=submittals.signed_package(submittal), marks=own.by_mark(),
        comments=comments.visible(access).filter(submittal=submittal),
    )  # fmt: skip


@require_POST
@project_page(None)
def submittal_action(
    request: HttpRequest, access: Access, submittal_id: int, action: str
) -> HttpResponse:
    submittal = submittals.find(access, submittal_id)
    if action == "discard":
        submittals.discard(access, submittal_id)
        return go(access, "submittals")
    if action == "upload":
        access.require("submit")
        try:
            reactions = read_reactions(
                uploaded(request.FILES, "file"), criteria.content(submittal.criteria)
            )
            submittals.change(
                access, submittal_id, {"reactions": reactions}, posted_number(request, "_version")
            )
            submittals.assess(access, submittal_id)
        except InputError as error:
            for problem in error.problems[:10]:
                messages.error(request, f"Nothing was read. {problem}")
        return go(access, "submittal", submittal_id)
    step = {
        "assess": submittals.assess,
        "submit": submittals.submit,
        "resubmit": submittals.resubmit,
    }[action]
    return go(access, "submittal", step(access, submittal_id).id)


@project_page(None)
def assessment_progress(request: HttpRequest, access: Access, submittal_id: int) -> HttpResponse:
    if (job := submittals.find(access, submittal_id).assessment) is None:
        return HttpResponse(headers={"HX-Refresh": "true"})
    return progress(request, access, job)


@project_page(None)
def reactions_file(request: HttpRequest, access: Access, submittal_id: int) -> HttpResponse:
    return download(*exports.submitted_reactions(access, submittal_id))


def _version(request: HttpRequest, form: Form, submittal: Submittal) -> int | None:
    return posted_number(request, "_version") if form.posted else submittal.version


@project_page("submit")
def reactions_edit(request: HttpRequest, access: Access, submittal_id: int) -> HttpResponse:
    submittal = submittals.find(access, submittal_id)
    hidden = [
        "calculations",
        *(["reactions"] if len(submittal.content["reactions"]) > FORM_ROWS else []),
    ]
    marks = {"reactions[].mark": list(criteria.content(submittal.criteria)["spandrels"])}
    form = Form(request, content.SubmittalContent, submittal.content, system=units_of(access),
                options=marks, hidden=hidden)  # fmt: skip
    version = _version(request, form, submittal)
    if form.posted:
        with form.attempt():
            if submittals.change(access, submittal_id, {"note": "", **form.data}, version).content[
                "reactions"
            ]:
                submittals.assess(access, submittal_id)
            return go(access, "submittal", submittal_id)
    return show(request, access, "reactions", submittal=submittal, form=form, version=version)


@project_page(None)
def calculation(
    request: HttpRequest, access: Access, submittal_id: int, number: int | None = None
) -> HttpResponse:
    """One of the SSE's own calculations. With no number, a new one."""
    submittal = submittals.find(access, submittal_id)
    listed: list[Any] = list(submittal.content["calculations"])
    if number is None:
        calculator, number = registry.find(request.GET.get("calculator")), len(listed)
        listed.append(
            {"mark": f"C{number + 1}", "calculator": calculator.name, "inputs": calculator.example}
        )
    elif number >= len(listed):
        raise NotFound
    name = listed[number]["calculator"]
    own_fields = ("level", "facade")
    hidden = [
        "calculator",
        *own_fields,
        *(f"inputs.{field}" for field in INHERITED if field not in own_fields),
    ]
    listed[number] = {
        **listed[number],
        "inputs": {
            k: v for k, v in listed[number]["inputs"].items() if f"inputs.{k}" not in hidden
        },
    }
    form = Form(request, Element, listed[number], system=units_of(access), hidden=hidden,
                nested={"inputs": registry.find(name).model})  # fmt: skip
    listed[number] = {**form.data, "calculator": name}
    context = {"form": form, "unsaved": form.posted, "version": _version(request, form, submittal)}
    with form.attempt(f"calculations[{number}]."):
        if form.posted and "_preview" not in request.POST:
            kept = [
                item
                for n, item in enumerate(listed)
                if n != number or "_delete" not in request.POST
            ]
            submittals.change(
                access, submittal_id, {"calculations": kept}, posted_number(request, "_version")
            )
            return go(access, "submittal", submittal_id)
        trial = content.checked(submittal, {"title": submittal.title, "calculations": listed})
        item = resolve(content.own_project(criteria.content(submittal.criteria), trial))[number]
        context |= result_context(item.run(record=True), item.inputs)
    template = "_live" if "_preview" in request.POST else "submittal_calculation"
    editable = "submit" in access.may and not submittal.submitted
    return show(request, access, template, submittal=submittal, title=registry.find(name).title,
                editable=editable, **context)  # fmt: skip


@project_page()
def rerun(request: HttpRequest, access: Access, submittal_id: int) -> HttpResponse:
    submittal, mark = submittals.find(access, submittal_id), request.GET.get("mark", "")
    result, bay = assessment.working(access, submittal, mark, record=True)
    return show(
        request, access, "rerun", submittal=submittal, mark=mark, **result_context(result, bay)
    )
