"""Requesting, issuing and signing a project's packages."""

import json
from dataclasses import asdict, replace
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.views.decorators.debug import sensitive_variables

from calcs import jobs
from calcs.engine.design import files
from calcs.engine.design.extract import extract
from calcs.engine.design.resolve import Item
from calcs.engine.errors import InputError
from calcs.engine.inputs import Model, choice, text
from calcs.engine.schema import validate
from calcs.models import State
from calcs.refusals import Conflict, NotFound
from projects import editing, history, store
from projects.access import Access

from . import storage
from .models import Package, Signature
from .package.parts import Depth
from .standalone import title_block

DEFAULT_TITLE = "Façade support calculations"


class PackageRequest(Model):
    title: str = text("Title", DEFAULT_TITLE, "Packages of one title are revisions.", 120)
    description: str = text("This revision", "", "Such as “Issued for permit”.", 200)
    depth: Depth = choice(
        "Working", "governing", "“governing” prints one sheet for each group of like spandrels."
    )
    marks: tuple[str, ...] = text("Only these marks", ())
    levels: tuple[str, ...] = text("Only these levels", ())
    facades: tuple[str, ...] = text("Only these façades", ())
    checked_by: str = text("Checked by", "", longest=120)
    justification: str = text(
        "Justification", "", "Needed to issue a package in which something does not pass.", 4000
    )


def visible(access: Access) -> QuerySet[Package]:
    access.require("read")
    packages = access.project.packages.select_related("job", "author")
    return packages.defer("job__snapshot", "author__seal").prefetch_related("signatures")


def find(access: Access, package_id: int) -> Package:
    if (package := visible(access).filter(id=package_id).first()) is None:
        raise NotFound
    return package


def _in_scope(loaded: store.Loaded, wanted: PackageRequest) -> list[Item]:
    marks, levels, facades = set(wanted.marks), set(wanted.levels), set(wanted.facades)
    return [
        item
        for item in loaded.items.values()
        if (not marks or item.mark in marks)
        and (not levels or item.source.level in levels)
        and (not facades or item.source.facade in facades)
    ]


def request(access: Access, wanted: PackageRequest) -> Package:
    access.require("edit")
    loaded = store.load(access.project)
    for field, known in (
        ("marks", loaded.items),
        ("levels", {level.name for level in loaded.file.levels}),
        ("facades", {facade.name for facade in loaded.file.facades}),
    ):
        if unknown := [name for name in getattr(wanted, field) if name not in known]:
            raise InputError(field, f"“{unknown[0]}” is not in the project")
    keys = {item.mark: item.key for item in _in_scope(loaded, wanted)}
    if not keys:
        raise InputError(None, "There is nothing in this scope to calculate.")
    project = files.project_json(extract(loaded.file, loaded.items, keys))
    earlier = access.project.packages.filter(title=wanted.title)
    return start(access, wanted, earlier, {"project": project, "marks": list(keys)}, keys=keys)


def start(
    access: Access,
    wanted: PackageRequest,
    earlier: QuerySet[Package],
    snapshot: dict[str, Any],
    **fields: Any,
) -> Package:
    """Drafts share the number of the revision that they would become."""
    user, today = access.user, str(timezone.localdate())
    with transaction.atomic():
        editing.lock(access)
        issued = earlier.exclude(issued=None).select_related("author").order_by("revision")
        revisions: list[Any] = [
            (p.revision, str(timezone.localdate(p.created)), p.description, str(p.author))
            for p in issued
        ]
        revision = revisions[-1][0] + 1 if revisions else 1
        block = replace(
            title_block(user, wanted.title),
            revision=revision,
            checked_by=wanted.checked_by,
            justification=wanted.justification,
            revisions=[*revisions, (revision, today, wanted.description, str(user))],
        )
        snapshot = {**snapshot, "block": asdict(block), "depth": wanted.depth}
        package = access.project.packages.create(
            job=jobs.submit("package.plan", access.project.id, json.dumps(snapshot)),
            author=user,
            title=wanted.title,
            revision=revision,
            description=wanted.description,
            justification=wanted.justification,
            request=wanted.as_json(),
            **fields,
        )
        history.record(access, "requested", "package", str(package))
    return package


def is_stale(access: Access, package: Package) -> bool:
    """Whether the project's results in its scope have changed since it was requested."""
    items = _in_scope(store.load(access.project), validate(PackageRequest, package.request))
    return {item.mark: item.key for item in items} != package.keys


def obstacle(access: Access, package: Package) -> str | None:
    """Why it cannot be issued, if it cannot."""
    if package.issued:
        return None
    if package.job.state != State.DONE:
        return "The package has not been built."
    if is_stale(access, package):
        return "Its results are stale: the project has changed. Build a new package."
    if package.status != "pass" and not package.justification:
        return "Some results do not pass. Build a package with a justification to issue it."
    same = access.project.packages.filter(title=package.title, revision=package.revision)
    if same.exclude(issued=None).exists():
        return f"Another draft was issued as revision {package.revision}. Build a new package."
    return None


def _issue(access: Access, package: Package) -> None:
    """The project is locked."""
    if reason := obstacle(access, package):
        raise Conflict(reason)
    if not package.issued:
        package.issued = timezone.now()
        package.save(update_fields=["issued"])
        history.record(access, "issued", "package", str(package))


def issue(access: Access, package_id: int) -> Package:
    """Removes the watermark, and fixes the package for good."""
    access.require("edit")
    with transaction.atomic():
        editing.lock(access)
        package = find(access, package_id)
        _issue(access, package)
    return package


def discard(access: Access, package_id: int) -> None:
    access.require("edit")
    with transaction.atomic():
        editing.lock(access)
        package = find(access, package_id)
        if package.issued:
            raise Conflict("An issued package is never deleted. Issue a new revision instead.")
        package.job.delete()
        history.record(access, "deleted", "package", str(package))


def pdf(package: Package) -> bytes:
    if package.job.state != State.DONE:
        raise Conflict("The package has not been built.")
    return storage.package_path(package.file if package.issued else package.draft_file).read_bytes()


def file_name(package: Package) -> str:
    return f"{package.title} rev {package.revision} {package.stage}"


def next_field(access: Access, package: Package) -> str:
    """The engineer signs first; a reviewer's stamp is the second and last signature."""
    signed = len(package.signatures.all())
    access.require("review" if signed else "edit")
    if signed >= 2:
        raise Conflict("The package already has both of its signatures.")
    if reason := obstacle(access, package):
        raise Conflict(reason)
    return "Review" if signed else "Engineer"


@sensitive_variables()
def sign(
    access: Access, package_id: int, container: bytes, passphrase: str, verdict: str = ""
) -> Signature:
    from . import signing  # pyHanko is slow to import, and most processes never sign

    package = find(access, package_id)
    field = next_field(access, package)
    signer = signing.load_signer(container, passphrase)
    user = access.user
    verdict = (verdict or "Reviewed") if field == "Review" else ""
    stamp = signing.Stamp(user.licence, b"" if verdict else bytes(user.seal), verdict)
    signed = signing.sign(storage.package_path(package.file).read_bytes(), signer, field, stamp)
    name = signing.signer_name(signer.signing_cert)
    return add_signature(access, package, signed, field=field, signer=name, verdict=verdict)


def add_signature(access: Access, package: Package, signed: bytes, **details: str) -> Signature:
    name = storage.keep(access.project.id, signed)
    with transaction.atomic():
        editing.lock(access)
        current = find(access, package.id)
        if current.file != package.file:
            raise Conflict("Someone else signed the package meanwhile. Look at it again.")
        _issue(access, current)
        signature = current.signatures.create(
            user=access.user, previous_file=current.file, **details
        )
        current.file = name
        current.save(update_fields=["file"])
        history.record(access, "signed", "package", str(current), after=details)
    return signature
