"""What awaits a person."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from ..access import Access
from ..lifecycle import memberships
from ..models import Disposition, Project, User
from . import comments, criteria, submittals


class Task(NamedTuple):
    project: Project
    text: str
    subject: Literal["submittal", "criteria", "comments"]
    id: int | None


def _for_reviewer(access: Access) -> Iterator[Task]:
    project = access.project
    for submittal in submittals.visible(access).defer("content"):
        if not submittal.disposition:
            yield Task(project, f"Review {submittal}", "submittal", submittal.id)
        elif (
            submittal.reviewer_id == access.user.id
            and submittals.signed_package(submittal).signatures.count() < 2
        ):
            yield Task(project, f"Stamp {submittal}", "submittal", submittal.id)
    for submittal, marks in submittals.overloading(access):
        more = f" and {len(marks) - 1} more" if marks[1:] else ""
        text = f"{submittal} was approved, but now overloads {marks[0]}{more}"
        yield Task(project, text, "submittal", submittal.id)
    waiting = (
        comments.visible(access).filter(resolved=False, submittal=None).exclude(author=access.user)
    )
    if count := waiting.count():
        yield Task(project, f"Answer {count} open comment{'s' * (count > 1)}", "comments", None)


def _for_sse(access: Access) -> Iterator[Task]:
    project, own = access.project, list(submittals.visible(access).defer("content"))
    superseded = {submittal.previous_id for submittal in own}
    for submittal in own:
        if not submittal.submitted:
            yield Task(project, f"Finish and submit {submittal}", "submittal", submittal.id)
        elif (
            submittal.disposition in (Disposition.REVISE, Disposition.REJECTED)
            and submittal.id not in superseded
        ):
            yield Task(project, f"Resubmit {submittal}", "submittal", submittal.id)
    answered = {submittal.criteria_id for submittal in own}
    for published in criteria.latest(access):
        if published.id not in answered:
            yield Task(project, f"Respond to {published}", "criteria", published.id)


def in_project(access: Access) -> list[Task]:
    if "submit" in access.may:
        return list(_for_sse(access))
    return list(_for_reviewer(access)) if "review" in access.may else []


def for_user(user: User) -> list[Task]:
    return [task for m in memberships(user) for task in in_project(Access(user, m.project, m))]
