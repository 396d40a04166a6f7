"""Who may sign a package, and recording that they did."""

from django.db import transaction
from django.views.decorators.debug import sensitive_variables

from calcs.refusals import Conflict, Forbidden
from projects import editing, history
from projects.access import Access

from . import packages, storage
from .models import Package, Signature

# pyHanko is slow to import and most processes never sign, so it is imported where it is used.


def next_field(access: Access, package: Package) -> str:
    """The engineer signs first; a reviewer's stamp is the second and last signature."""
    signed = len(package.signatures.all())
    if (needed := "review" if signed else package.author_action) not in access.may:
        raise Forbidden(
            "The next signature is "
            + ("a reviewer's." if needed == "review" else "its engineer's.")
        )
    if signed >= 2:
        raise Conflict("The package already has both of its signatures.")
    if signed and package.submittal and not package.submittal.disposition:
        raise Conflict("Record the disposition first: the stamp shows it.")
    if reason := packages.obstacle(access, package):
        raise Conflict(reason)
    return "Review" if signed else "Engineer"


def _verdict(package: Package, field: str) -> str:
    if field != "Review":
        return ""
    return package.submittal.get_disposition_display() if package.submittal else "Reviewed"


@sensitive_variables()
def sign(access: Access, package_id: int, container: bytes, passphrase: str) -> Signature:
    from . import signing

    package = packages.find(access, package_id)
    field, user = next_field(access, package), access.user
    signer, verdict = signing.load_signer(container, passphrase), _verdict(package, field)
    # A review stamp is not a seal: the reviewer does not take on the design.
    stamp = signing.Stamp(user.licence, b"" if verdict else bytes(user.seal), verdict)
    signed = signing.sign(storage.package_path(package.file).read_bytes(), signer, field, stamp)
    return _add(access, package, signed, field, signing.signer_name(signer.signing_cert))


def accept_signed_copy(access: Access, package_id: int, signed: bytes) -> Signature:
    """The issued package, signed in another program."""
    from .signed_copies import added_signature

    package = packages.find(access, package_id)
    field = next_field(access, package)
    if not package.issued:
        raise Conflict("Issue the package first, then download that file and sign it.")
    added = added_signature(packages.pdf(package), signed, field)
    return _add(access, package, signed, field, added.signer)


def _add(access: Access, package: Package, signed: bytes, field: str, signer: str) -> Signature:
    name = storage.keep(access.project.id, signed)
    details = {"field": field, "signer": signer}
    if verdict := _verdict(package, field):
        details["verdict"] = verdict
    with transaction.atomic():
        editing.lock(access)
        current = packages.find(access, package.id)
        if current.file != package.file:
            raise Conflict("Someone else signed the package meanwhile. Look at it again.")
        packages.mark_issued(access, current)
        signature = current.signatures.create(
            user=access.user, previous_file=current.file, **details
        )
        current.file = name
        current.save(update_fields=["file"])
        history.record(
            access, "signed", "package", str(current), after=details, about=current.submittal
        )
    return signature
