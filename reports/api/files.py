"""Files for other programs, and verification."""

from typing import Any

from django.conf import settings
from django.http import HttpResponse
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calcs.api import schema
from calcs.api.base import MEDIA_TYPES, body, download, uploaded
from calcs.api.calculators import UNITS, find, wanted_units
from calcs.api.schema import FILE, MAYBE_TEXT, OBJECT, TEXT, WHOLE, fields, listing, operation
from projects.api.base import ProjectView, user_of
from projects.collections import Collection

from .. import exports
from ..standalone import calculation_pdf

VERIFICATION = schema.named(
    "Verification",
    fields(
        verdict={"enum": ["verified", "untrusted", "engine differs", "failed"]}, signatures=listing(OBJECT),
        package_engine=MAYBE_TEXT, engine=TEXT, recomputed=WHOLE, differences=listing(TEXT),
        problems=listing(TEXT),
    ),
)  # fmt: skip


class Table(ProjectView):
    @operation(
        "exports_table", f"One of {', '.join(exports.TABLES)}, as xlsx or csv", FILE, media="*/*"
    )
    def get(self, request: Request, name: str, extension: str, **_: Any) -> HttpResponse:
        return download(*exports.table(self.access, name, extension))


def section_view(collection: Collection) -> Any:
    class Section(ProjectView):
        @operation(
            f"{collection.slug}_section", "Its section as DXF", FILE, media=MEDIA_TYPES["dxf"]
        )
        def get(self, request: Request, part_id: int, **_: Any) -> HttpResponse:
            return download(*exports.section(self.access, collection, part_id))

    return Section.as_view()


class CriteriaSheet(ProjectView):
    reading = None

    @operation("criteria_sheet", "The sheet as pdf, xlsx or json", FILE, media="*/*")
    def get(self, request: Request, criteria_id: int, extension: str, **_: Any) -> HttpResponse:
        return download(*exports.criteria_file(self.access, criteria_id, extension))


class SubmittedReactions(ProjectView):
    reading = None

    @operation(
        "submittals_reactions_file", "The reactions as XLSX", FILE, media=MEDIA_TYPES["xlsx"]
    )
    def get(self, request: Request, submittal_id: int, **_: Any) -> HttpResponse:
        return download(*exports.submitted_reactions(self.access, submittal_id))


class CalculationPdf(APIView):
    changes_nothing = True

    @operation(
        "calculators_pdf",
        "A calculation as PDF",
        FILE,
        body=OBJECT,
        parameters=UNITS,
        media="application/pdf",
    )
    def post(self, request: Request, name: str) -> HttpResponse:
        calculator = find(name)
        pdf = calculation_pdf(
            user_of(request), calculator, body(request, calculator.model), wanted_units(request)
        )
        return download(pdf, calculator.title, "pdf")


def verify_upload(files: Any) -> dict[str, Any]:
    """`file` is the package; `trust` adds certificates to those that the installation trusts."""
    from .. import verification

    trusted = verification.configured_trust()
    if "trust" in files:
        trusted += verification.read_certificates(uploaded(files, "trust"), "trust")
    return verification.verify(uploaded(files, "file", settings.MAX_REQUEST), trusted).as_json()


class Verify(APIView):
    parser_classes = [MultiPartParser]
    changes_nothing = True

    @operation(
        "packages_verify",
        "Check any package",
        VERIFICATION,
        form=fields(["trust"], file=FILE, trust=FILE),
    )
    def post(self, request: Request) -> Response:
        return Response(verify_upload(request.FILES))
