"""Comments on a spandrel or a check."""

from django.db import transaction
from django.db.models import Q, QuerySet

from calcs.engine.errors import InputError
from calcs.engine.inputs import Model, count, text
from calcs.refusals import Forbidden, NotFound

from .. import history, store
from ..access import Access
from ..models import Comment
from . import criteria, submittals


class NewComment(Model):
    submittal: int | None = count("Submittal", 1, 2**31 - 1, None)
    mark: str = text("Spandrel", "", longest=40)
    check: str = text("Check", "", longest=200)
    text: str = text("Comment", longest=4000)


def visible(access: Access) -> QuerySet[Comment]:
    seen = Q(submittal__in=submittals.visible(access).values("id"))
    if "read" in access.may:
        seen |= Q(submittal=None)
    return access.project.comments.filter(seen).select_related("author").defer("author__seal")


def _record(access: Access, action: str, comment: Comment) -> None:
    after = {"text": comment.text}
    history.record(access, action, "comment", comment.mark, after=after, about=comment.submittal)


@transaction.atomic
def add(access: Access, wanted: NewComment) -> Comment:
    submittal = submittals.find(access, wanted.submittal) if wanted.submittal else None
    access.require("submit" if submittal and "submit" in access.may else "review")
    marks = (
        criteria.content(submittal.criteria)["spandrels"]
        if submittal
        else store.load(access.project).items
    )
    if wanted.mark and wanted.mark not in marks:
        raise InputError("mark", f"there is no spandrel “{wanted.mark}” here")
    comment = access.project.comments.create(
        submittal=submittal,
        mark=wanted.mark,
        check_name=wanted.check,
        text=wanted.text,
        author=access.user,
    )
    _record(access, "added", comment)
    return comment


@transaction.atomic
def resolve(access: Access, comment_id: int) -> Comment:
    if (comment := visible(access).filter(id=comment_id).first()) is None:
        raise NotFound
    if "review" not in access.may and comment.author_id != access.user.id:
        raise Forbidden("Only a reviewer, or its author, may resolve a comment.")
    comment.resolved = True
    comment.save(update_fields=["resolved"])
    _record(access, "resolved", comment)
    return comment
