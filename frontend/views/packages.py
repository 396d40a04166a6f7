"""Building, downloading and signing packages."""

from collections.abc import Callable

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_POST

from calcs.api.base import uploaded
from calcs.engine.errors import InputError
from calcs.refusals import Conflict, Refusal
from projects import store
from projects.access import Access
from reports import packages, signatures
from reports.models import Signature

from ..forms import Form
from .base import go, one_page, progress, project_page, show
from .parts import name_options


@project_page()
def package_list(request: HttpRequest, access: Access) -> HttpResponse:
    names = name_options(store.load(access.project).file)
    options = {"levels": names["level"], "facades": names["facade"]}
    form = Form(request, packages.PackageRequest, options=options)
    if form.posted:
        access.require("edit")
        with form.attempt():
            return go(access, "package", packages.request(access, form.value()).id)
    page = one_page(request, packages.visible(access), 30)
    return show(request, access, "packages", form=form, page=page)


@project_page(None)
def package_page(request: HttpRequest, access: Access, package_id: int) -> HttpResponse:
    package = packages.find(access, package_id)
    try:
        field, obstacle = signatures.next_field(access, package), None
    except Refusal:
        field, obstacle = None, packages.obstacle(access, package)
    stale = bool(field and package.issued and packages.is_stale(access, package))
    return show(
        request, access, "package", package=package, field=field, obstacle=obstacle, stale=stale
    )


@project_page(None)
def package_progress(request: HttpRequest, access: Access, package_id: int) -> HttpResponse:
    return progress(request, access, packages.find(access, package_id).job)


def _signed(
    request: HttpRequest, access: Access, package_id: int, sign: Callable[[], Signature]
) -> HttpResponse:
    signatures.next_field(access, packages.find(access, package_id))
    try:
        messages.success(request, f"Signed by {sign().signer}.")
    except (InputError, Conflict) as error:
        messages.error(request, f"Not signed. {error}")
    return go(access, "package", package_id)


@require_POST
@project_page(None)
def package_sign(request: HttpRequest, access: Access, package_id: int) -> HttpResponse:
    def sign() -> Signature:
        container, passphrase = (
            uploaded(request.FILES, "certificate"),
            request.POST.get("passphrase", ""),
        )
        return signatures.sign(access, package_id, container, passphrase)

    return _signed(request, access, package_id, sign)


@require_POST
@project_page(None)
def package_signed_copy(request: HttpRequest, access: Access, package_id: int) -> HttpResponse:
    def accept() -> Signature:
        return signatures.accept_signed_copy(
            access, package_id, uploaded(request.FILES, "file", settings.MAX_REQUEST)
        )

    return _signed(request, access, package_id, accept)


@require_POST
@project_page(None)
def package_issue(request: HttpRequest, access: Access, package_id: int) -> HttpResponse:
    packages.issue(access, package_id)
    return go(access, "package", package_id)


@require_POST
@project_page(None)
def package_discard(request: HttpRequest, access: Access, package_id: int) -> HttpResponse:
    packages.discard(access, package_id)
    return go(access, "packages" if "read" in access.may else "overview")
