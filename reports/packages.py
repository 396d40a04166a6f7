"""Requesting and issuing a project's packages."""

import json
from dataclasses import asdict, replace
from typing import Any

from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from calcs import jobs
from calcs.engine.design import files
from calcs.engine.design.extract import extract
from calcs.engine.design.resolve import Item, resolve
from calcs.engine.errors import InputError
from calcs.engine.inputs import Model, choice, text
from calcs.engine.schema import validate
from calcs.models import State
from calcs.refusals import Conflict, NotFound
from projects import editing, history, store
from projects.access import Access
from projects.models import Submittal
from projects.review import content, criteria, submittals

from . import storage
from .models import Package
from .package.parts import DEFAULT_TITLE, Depth
from .standalone import title_block


class _Scope(Model):
    title: str = text("Title", DEFAULT_TITLE, "Packages of one title are revisions.", 120)
    description: str = text("This revision", "", "Such as “Issued for permit”.", 200)
    depth: Depth = choice(
        "Working", "governing", "“governing” prints one sheet for each group of like spandrels."
    )
    marks: tuple[str, ...] = text("Only these marks", ())
    levels: tuple[str, ...] = text("Only these levels", ())
    facades: tuple[str, ...] = text("Only these façades", ())


class SubmittalPackageRequest(Model):
    checked_by: str = text("Checked by", "", longest=120)
    justification: str = text(
        "Justification", "", "Needed to issue a package in which something does not pass.", 4000
    )


class PackageRequest(SubmittalPackageRequest, _Scope):
    """What to put in a package of the project's own calculations."""


def visible(access: Access) -> QuerySet[Package]:
    """Of a submittal, the SER's side sees only the package that was submitted."""
    seen = Q(submittal__in=submittals.visible(access).values("id"))
    if "read" in access.may:
        seen &= Q(submittal_version=F("submittal__version"), issued__isnull=False)
        seen |= Q(submittal=None)
    packages = access.project.packages.filter(seen).select_related("job", "author")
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
    return _start(access, wanted, {"project": project, "marks": list(keys)}, keys=keys)


def request_for_submittal(
    access: Access, submittal_id: int, wanted: SubmittalPackageRequest
) -> Package:
    """The SSE's reactions and own calculations, on the published basis."""
    with transaction.atomic():
        submittal = submittals.draft(access, submittal_id)
        own, published = content.content_of(submittal), criteria.content(submittal.criteria)
        if not own.reactions:
            raise Conflict("There are no reactions to put in a package yet.")
        project = content.own_project(published, own)
        snapshot = {
            "project": files.project_json(project),
            "marks": [element.mark for element in project.elements],
            "submittal": {
                "format": "plumbline-submittal",
                "format_version": 1,
                "criteria": str(submittal.criteria),
                "reactions": submittal.content["reactions"],
            },
        }
        description = f"Submittal revision {submittal.revision}, to {submittal.criteria}"[:200]
        full = PackageRequest(
            title=own.title, description=description, depth="full", **dict(wanted)
        )
        keys = {item.mark: item.key for item in resolve(project)}
        return _start(
            access, full, snapshot, submittal, keys=keys, submittal_version=submittal.version
        )


def _series(access: Access, title: str, submittal: Submittal | None) -> QuerySet[Package]:
    """The issued packages of which another would be the next revision."""
    owner = {"submittal__firm_id": submittal.firm_id} if submittal else {"submittal": None}
    return access.project.packages.filter(title=title, **owner).exclude(issued=None)


def _start(
    access: Access,
    wanted: PackageRequest,
    snapshot: dict[str, Any],
    submittal: Submittal | None = None,
    **fields: Any,
) -> Package:
    """Drafts share the number of the revision that they would become."""
    user, today = access.user, str(timezone.localdate())
    with transaction.atomic():
        editing.lock(access)
        issued = (
            _series(access, wanted.title, submittal).select_related("author").order_by("revision")
        )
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
            submittal=submittal,
            title=wanted.title,
            revision=revision,
            description=wanted.description,
            justification=wanted.justification,
            request=wanted.as_json(),
            **fields,
        )
        history.record(access, "requested", "package", str(package), about=package.submittal)
    return package


def is_stale(access: Access, package: Package) -> bool:
    """Whether the project's results in its scope have changed since it was requested."""
    if submittal := package.submittal:
        if submittal.version != package.submittal_version:
            return True
        published = criteria.content(submittal.criteria)
        items = resolve(content.own_project(published, content.content_of(submittal)))
    else:
        items = _in_scope(store.load(access.project), validate(PackageRequest, package.request))
    return {item.mark: item.key for item in items} != package.keys


def obstacle(access: Access, package: Package) -> str | None:
    """Why it cannot be issued, if it cannot."""
    if package.issued:
        return None
    if package.job.state != State.DONE:
        return "The package has not been built."
    if is_stale(access, package):
        return "Its results are stale: their inputs have changed. Build a new package."
    if not package.keys and not package.justification:
        return "It holds no calculation. Add one, or build a package with a justification."
    if package.status != "pass" and not package.justification:
        return "Some results do not pass. Build a package with a justification to issue it."
    if not package.submittal and not package.justification:
        for approved, marks in submittals.overloading(access):
            if mark := next((mark for mark in marks if mark in package.keys), None):
                return (
                    f"{approved} was approved, but now overloads {mark}. Strengthen the frame, "
                    "or build a package with a justification."
                )
    if _series(access, package.title, package.submittal).filter(revision=package.revision).exists():
        return f"Another draft was issued as revision {package.revision}. Build a new package."
    return None


def mark_issued(access: Access, package: Package) -> None:
    """The project is locked."""
    if reason := obstacle(access, package):
        raise Conflict(reason)
    if not package.issued:
        package.issued = timezone.now()
        package.save(update_fields=["issued"])
        history.record(access, "issued", "package", str(package), about=package.submittal)


def issue(access: Access, package_id: int) -> Package:
    """Removes the watermark, and fixes the package for good."""
    with transaction.atomic():
        editing.lock(access)
        package = find(access, package_id)
        access.require(package.author_action)
        mark_issued(access, package)
    return package


def discard(access: Access, package_id: int) -> None:
    with transaction.atomic():
        editing.lock(access)
        package = find(access, package_id)
        access.require(package.author_action)
        if package.issued:
            raise Conflict("An issued package is never deleted. Issue a new revision instead.")
        package.job.delete()
        history.record(access, "deleted", "package", str(package), about=package.submittal)


def pdf(package: Package) -> bytes:
    if package.job.state != State.DONE:
        raise Conflict("The package has not been built.")
    return storage.package_path(package.file if package.issued else package.draft_file).read_bytes()


def file_name(package: Package) -> str:
    return f"{package.title} rev {package.revision} {package.stage}"
