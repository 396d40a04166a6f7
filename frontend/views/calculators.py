"""Each calculator on a page of its own."""

from itertools import groupby
from typing import Any
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from calcs.api.base import download
from calcs.api.calculators import find
from calcs.engine import registry
from calcs.engine.codes.asce7.editions import edition_of
from calcs.engine.design.resolve import INHERITED
from calcs.engine.errors import InputError
from calcs.engine.units import System
from projects import editing, lifecycle
from projects.access import open_project
from projects.collections import ELEMENTS
from projects.models import Role
from reports.standalone import calculation_pdf

from ..forms import Form
from ..results import result_context
from .base import go, user_of

PROJECT_WIDE = [name for name in INHERITED if name not in ELEMENTS.links]


def by_subject() -> list[tuple[str, list[registry.Calculator]]]:
    ordered = sorted(registry.calculators().values(), key=lambda c: (c.subject, c.title))
    return [(subject, list(group)) for subject, group in groupby(ordered, lambda c: c.subject)]


@login_required
def calculator_list(request: HttpRequest) -> HttpResponse:
    return render(request, "frontend/calculators.html", {"subjects": by_subject()})


def _keep(request: HttpRequest, name: str, inputs: dict[str, Any]) -> HttpResponse:
    try:
        project_id = UUID(request.POST.get("_project", ""))
    except ValueError:
        raise InputError(None, "Choose a project to keep it in.") from None
    access = open_project(user_of(request), project_id, "edit")
    # The project's own basis, site and building take over from those of the page.
    own = {key: value for key, value in inputs.items() if key not in PROJECT_WIDE}
    data = {"mark": request.POST.get("_mark", ""), "calculator": name, "inputs": own}
    data["load_edition"] = edition_of(inputs["basis"])
    (row,) = editing.apply(access, [editing.Edit(ELEMENTS, None, data)])
    return go(access, "elements-edit", row.id)


@login_required
def calculator_page(request: HttpRequest, name: str) -> HttpResponse:
    calculator, user = find(name), user_of(request)
    system: System = "SI" if request.GET.get("units") == "SI" else "US"
    form = Form(request, calculator.model, calculator.example, system=system)
    context = {"calculator": calculator, "form": form, "units": system}
    with form.attempt():
        inputs = form.value()
        if "_pdf" in request.POST:
            return download(
                calculation_pdf(user, calculator, inputs, system), calculator.title, "pdf"
            )
        if "_keep" in request.POST:
            return _keep(request, name, inputs.as_json())
        context |= result_context(calculator.run(inputs, record=True, units=system), inputs)
    if "_preview" in request.POST:
        return render(request, "frontend/_live.html", context)
    context["memberships"] = lifecycle.memberships(user).filter(role=Role.SER)
    return render(request, "frontend/calculator.html", context)
