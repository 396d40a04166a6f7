"""A submittal, from draft to disposition and resubmittal."""

from collections.abc import Iterator
from typing import Any, Literal

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from calcs.engine.errors import InputError
from calcs.engine.inputs import Model, choice, text
from calcs.models import Job
from calcs.refusals import Conflict, Forbidden, NotFound, Outdated

from .. import editing, history
from ..access import Access
from ..models import Criteria, Disposition, Submittal
from . import assessment, content, criteria

APPROVALS = (Disposition.APPROVED, Disposition.AS_NOTED)


class Review(Model):
    disposition: Literal["approved", "approved as noted", "revise and resubmit", "rejected"] = (
        choice("Disposition")
    )
    remarks: str = text("Remarks", "", longest=4000)


def visible(access: Access) -> QuerySet[Submittal]:
    found = access.project.submittals.select_related(
        "criteria__facade", "firm", "author", "assessment"
    )
    found = found.defer("criteria__content", "assessment__snapshot", "firm__logo", "author__seal")
    if "read" in access.may:
        return found.exclude(submitted=None)
    return found.filter(firm_id=access.user.firm_id, criteria__facade_id__in=access.facade_ids)


def find(access: Access, submittal_id: int) -> Submittal:
    if (submittal := visible(access).filter(id=submittal_id).first()) is None:
        raise NotFound
    return submittal


def _record(access: Access, action: str, submittal: Submittal, **more: Any) -> None:
    history.record(access, action, "submittal", str(submittal), about=submittal, **more)


def draft(access: Access, submittal_id: int, version: int | None = None) -> Submittal:
    """For its SSE to change. Call it in a transaction: it locks the project."""
    editing.lock(access)
    submittal = find(access, submittal_id)
    access.require("submit")
    if submittal.submitted:
        raise Conflict("It has been submitted, and no longer changes.")
    if version not in (None, submittal.version):
        raise Outdated("Someone changed the submittal after you opened it. Nothing was saved.")
    return submittal


def _in_force(access: Access, facade: str) -> Criteria:
    found = next((c for c in criteria.latest(access) if c.facade.name == facade), None)
    if found is None:
        raise InputError("facade", "expected one of your façades that has published criteria")
    return found


@transaction.atomic
def create(access: Access, facade: str, data: Any, previous: Submittal | None = None) -> Submittal:
    access.require("submit")
    submittal = Submittal(
        project=editing.lock(access),
        criteria=_in_force(access, facade),
        firm_id=access.user.firm_id,
        author=access.user,
        previous=previous,
        revision=previous.revision + 1 if previous else 1,
    )
    submittal.content = content.checked(submittal, data).as_json()
    submittal.title = submittal.content["title"]
    submittal.save()
    _record(access, "drafted", submittal)
    return submittal


@transaction.atomic
def change(access: Access, submittal_id: int, patch: Any, version: int | None) -> Submittal:
    """A changed draft moves to the criteria now in force."""
    submittal = draft(access, submittal_id, version)
    before = submittal.content
    in_force = _in_force(access, submittal.criteria.facade.name)
    moved, submittal.criteria = in_force.id != submittal.criteria_id, in_force
    after = content.checked(submittal, editing.merged(before, patch)).as_json()
    if after != before or moved:
        assessment.forget(submittal)
        submittal.content, submittal.title = after, after["title"]
        submittal.version += 1
        submittal.save()
        _record(access, "changed", submittal, fields=content.changes(before, after)[:200])
    return submittal


@transaction.atomic
def discard(access: Access, submittal_id: int) -> None:
    submittal = draft(access, submittal_id)
    _record(access, "deleted", submittal)
    assessment.forget(submittal)
    Job.objects.filter(id__in=list(submittal.packages.values_list("job_id", flat=True))).delete()
    submittal.delete()


@transaction.atomic
def assess(access: Access, submittal_id: int) -> Submittal:
    """The SSE may check a draft; a reviewer may check again after the frame has changed."""
    editing.lock(access)
    submittal = find(access, submittal_id)
    if submittal.submitted and "review" not in access.may:
        raise Forbidden("Once it is submitted, only a reviewer may check it again.")
    if submittal.disposition:
        raise Conflict("It has been reviewed; its findings stay as they were.")
    if not submittal.content["reactions"]:
        raise Conflict("There are no reactions to check yet.")
    assessment.start(access, submittal)
    return submittal


def signed_package(submittal: Submittal) -> Any:
    """The signed package of this very content, if there is one."""
    current = submittal.packages.filter(submittal_version=submittal.version)
    return current.filter(signatures__isnull=False).first()


@transaction.atomic
def submit(access: Access, submittal_id: int) -> Submittal:
    submittal = draft(access, submittal_id)
    if submittal.criteria != _in_force(access, submittal.criteria.facade.name):
        raise Conflict("The criteria have been revised. Save the draft to adopt the new revision.")
    if signed_package(submittal) is None:
        raise Conflict("Build and sign a package of this content first.")
    submittal.submitted = timezone.now()
    submittal.save(update_fields=["submitted"])
    assessment.start(access, submittal)
    _record(access, "submitted", submittal)
    return submittal


def _check_approval(access: Access, submittal: Submittal, remarks: str) -> None:
    found = assessment.findings(access, submittal)
    if found is None or found["stale"]:
        raise Conflict("Check it against the present frame and criteria before you approve it.")
    if found["verdict"] == "overloads":
        raise Conflict(
            "It overloads the frame. Return it, or strengthen the frame and check again."
        )
    if not remarks and any(row["frame"]["status"] != "pass" for row in found["spandrels"]):
        raise Conflict("The frame's check is incomplete. Say in the remarks why you accept it.")


@transaction.atomic
def review(access: Access, submittal_id: int, decided: Review) -> Submittal:
    editing.lock(access)
    submittal = find(access, submittal_id)
    access.require("review")
    if submittal.disposition:
        raise Conflict(f"It has already been reviewed: {submittal.disposition}.")
    if decided.disposition in APPROVALS:
        _check_approval(access, submittal, decided.remarks)
    submittal.disposition, submittal.remarks = decided.disposition, decided.remarks
    submittal.reviewer, submittal.reviewed = access.user, timezone.now()
    submittal.save()
    _record(access, "reviewed", submittal, after=decided.as_json())
    return submittal


@transaction.atomic
def resubmit(access: Access, submittal_id: int) -> Submittal:
    """A new draft with the same content, less any spandrel that the criteria have dropped."""
    editing.lock(access)
    previous = find(access, submittal_id)
    access.require("submit")
    if not previous.disposition or hasattr(previous, "resubmittal"):
        raise Conflict("A submittal is resubmitted once, after its review.")
    facade, before = previous.criteria.facade.name, content.content_of(previous)
    published = criteria.content(_in_force(access, facade))
    kept = tuple(r for r in before.reactions if not content.reaction_problems(published, r))
    return create(access, facade, before.replace(reactions=kept).as_json(), previous)


def overloading(access: Access) -> Iterator[tuple[Submittal, list[str]]]:
    """Approved submittals, each with the spandrels that a later change has left too weak for it."""
    approved = list(visible(access).filter(disposition__in=APPROVALS).defer("content"))
    earlier = dict(access.project.submittals.values_list("id", "previous_id")) if approved else {}
    replaced = set()
    for submittal in approved:
        previous = submittal.previous_id
        while previous:
            replaced.add(previous)
            previous = earlier[previous]
    for submittal in approved:
        if submittal.id not in replaced and (
            marks := list(assessment.overloaded_since(access, submittal))
        ):
            yield submittal, marks


def what_changed(submittal: Submittal) -> list[dict[str, Any]]:
    previous = submittal.previous
    return content.changes(previous.content, submittal.content) if previous else []
