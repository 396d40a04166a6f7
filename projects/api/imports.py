"""Importing a schedule."""

from typing import Any

from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from calcs.api.base import uploaded
from calcs.api.schema import FILE, OBJECT, TEXT, WHOLE, fields, listing, named, operation
from calcs.engine.design.files import load_json
from calcs.engine.errors import InputError
from calcs.engine.schema import validate

from .. import importing
from ..tables.records import letter
from .base import ProjectView

PLAN = named(
    "ImportPlan",
    fields(
        version=WHOLE, columns=OBJECT, counts=OBJECT, rows=listing(OBJECT), problems=listing(OBJECT),
        new_levels=listing(TEXT), new_facades=listing(TEXT),
    ),
)  # fmt: skip
_OPTIONS = {**TEXT, "description": "JSON: " + ", ".join(importing.ImportOptions.model_fields) + "."}
FORM = fields(["options"], file=FILE, options=_OPTIONS)


def _sent(request: Request) -> tuple[bytes, importing.ImportOptions]:
    try:
        options = validate(importing.ImportOptions, load_json(request.POST.get("options") or "{}"))
    except InputError as error:
        raise error.under("options") from None
    return uploaded(request.FILES, "file"), options


def _show(plan: importing.Plan) -> Response:
    names = ("version", "counts", "rows", "new_levels", "new_facades")
    return Response(
        {
            **{name: getattr(plan, name) for name in names},
            "columns": {name: letter(place) for name, place in plan.table.places.items()},
            "problems": [problem._asdict() for problem in plan.table.problems],
        }
    )


class ImportPreview(ProjectView):
    parser_classes = [MultiPartParser]

    @operation("imports_preview", "What a schedule would change", PLAN, form=FORM)
    def post(self, request: Request, **_: Any) -> Response:
        return _show(importing.preview(self.access, *_sent(request)))


class Import(ProjectView):
    parser_classes = [MultiPartParser]

    @operation("imports_apply", "Import a schedule: all or nothing", PLAN, form=FORM)
    def post(self, request: Request, **_: Any) -> Response:
        return _show(importing.apply(self.access, *_sent(request)))
