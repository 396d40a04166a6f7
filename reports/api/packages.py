"""Packages and their signatures."""

from typing import Any

from django.conf import settings
from django.http import HttpResponse
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from calcs.api import schema
from calcs.api.base import body, download, paged, uploaded
from calcs.api.jobs import JOB_FIELDS, job_json
from calcs.api.schema import FILE, MAYBE_TEXT, OBJECT, PAGING, TEXT, WHOLE, fields, operation
from calcs.models import State
from projects.access import Action
from projects.api.base import ProjectView
from projects.review import submittals

from .. import packages, signatures
from ..models import Package

SIGNATURE = fields(field=TEXT, signer=TEXT, verdict=TEXT, time=TEXT)
_INFO = fields(
    id=WHOLE, **JOB_FIELDS, title=TEXT, revision=WHOLE, status=MAYBE_TEXT, counts=OBJECT,
    stage={"enum": ["draft", "issued", "signed"]}, justification=TEXT, pdf=MAYBE_TEXT,
    signatures=schema.listing(SIGNATURE),
)  # fmt: skip
PACKAGE = schema.named("PackageInfo", _INFO)
ONE_PACKAGE = schema.named("PackageState", fields(**_INFO["properties"], stale={"type": "boolean"}))


class PackageView(ProjectView):
    # The services decide, by whose package it is.
    reading = None
    writing: Action | None = None

    def show(self, package: Package) -> dict[str, Any]:
        built = package.job.state == State.DONE
        return {
            "id": package.id,
            **job_json(package.job, self.url("package", package.id)),
            **{
                n: getattr(package, n)
                for n in ("title", "revision", "status", "stage", "justification")
            },
            "counts": package.job.outcome.get("counts", {}),
            "pdf": self.url("package-pdf", package.id) if built else None,
            "signatures": [
                {name: getattr(signature, name) for name in SIGNATURE["properties"]}
                for signature in package.signatures.all()
            ],
        }


class Packages(PackageView):
    writing = "edit"

    @operation("packages_list", "List", schema.page(PACKAGE), parameters=PAGING)
    def get(self, request: Request, **_: Any) -> Response:
        return paged(request, packages.visible(self.access), self.show)

    @operation(
        "packages_build", "Build a package", PACKAGE, 202, body=schema.of(packages.PackageRequest)
    )
    def post(self, request: Request, **_: Any) -> Response:
        package = packages.request(self.access, body(request, packages.PackageRequest))
        return Response(self.show(package), 202)


class OnePackage(PackageView):
    @operation("packages_read", "A package's state and progress", ONE_PACKAGE)
    def get(self, request: Request, package_id: int, **_: Any) -> Response:
        package = packages.find(self.access, package_id)
        stale = package.job.state == State.DONE and packages.is_stale(self.access, package)
        return Response({**self.show(package), "stale": stale})

    @operation("packages_discard", "Delete a draft", None, 204)
    def delete(self, request: Request, package_id: int, **_: Any) -> Response:
        packages.discard(self.access, package_id)
        return Response(status=204)


class Pdf(PackageView):
    @operation("packages_pdf", "The PDF, watermarked while a draft", FILE, media="application/pdf")
    def get(self, request: Request, package_id: int, **_: Any) -> HttpResponse:
        package = packages.find(self.access, package_id)
        return download(packages.pdf(package), packages.file_name(package), "pdf")


class Issue(PackageView):
    @operation("packages_issue", "Issue it unsigned, to sign it elsewhere", PACKAGE)
    def post(self, request: Request, package_id: int, **_: Any) -> Response:
        return Response(self.show(packages.issue(self.access, package_id)))


class Signatures(PackageView):
    parser_classes = [MultiPartParser]
    FORM = fields(["passphrase"], certificate=FILE, passphrase=TEXT)

    @operation(
        "packages_sign", "Sign with a PKCS#12, which is never stored", PACKAGE, 201, form=FORM
    )
    def post(self, request: Request, package_id: int, **_: Any) -> Response:
        signatures.next_field(self.access, packages.find(self.access, package_id))
        container = uploaded(request.FILES, "certificate")
        signatures.sign(self.access, package_id, container, request.POST.get("passphrase", ""))
        return Response(self.show(packages.find(self.access, package_id)), 201)


class SignedCopy(PackageView):
    parser_classes = [MultiPartParser]

    @operation(
        "packages_signed_copy", "Return it, signed elsewhere", PACKAGE, 201, form=fields(file=FILE)
    )
    def post(self, request: Request, package_id: int, **_: Any) -> Response:
        signatures.next_field(self.access, packages.find(self.access, package_id))
        signed = uploaded(request.FILES, "file", settings.MAX_REQUEST)
        signatures.accept_signed_copy(self.access, package_id, signed)
        return Response(self.show(packages.find(self.access, package_id)), 201)


class SubmittalPackages(PackageView):
    REQUEST = schema.of(packages.SubmittalPackageRequest)

    @operation("submittals_packages", "Its packages", schema.page(PACKAGE), parameters=PAGING)
    def get(self, request: Request, submittal_id: int, **_: Any) -> Response:
        submittal = submittals.find(self.access, submittal_id)
        return paged(request, packages.visible(self.access).filter(submittal=submittal), self.show)

    @operation("submittals_build", "Build the SSE's package", PACKAGE, 202, body=REQUEST)
    def post(self, request: Request, submittal_id: int, **_: Any) -> Response:
        submittals.find(self.access, submittal_id)
        self.access.require("submit")
        wanted = body(request, packages.SubmittalPackageRequest)
        return Response(
            self.show(packages.request_for_submittal(self.access, submittal_id, wanted)), 202
        )
