"""Criteria, submittals and comments."""

from typing import Any

from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from calcs.api import schema
from calcs.api.base import body, paged, uploaded
from calcs.api.calculators import STEPS, wants_steps
from calcs.api.jobs import JOB_FIELDS, job_json
from calcs.api.schema import (
    FILE,
    FLAG,
    IF_MATCH,
    MAYBE_TEXT,
    OBJECT,
    PAGING,
    TEXT,
    WHOLE,
    fields,
    listing,
    operation,
)
from calcs.engine.inputs import text
from calcs.engine.schema import validate
from calcs.refusals import NotFound

from ..access import Action
from ..models import Comment, Criteria, Submittal
from ..review import assessment, comments, criteria, submittals
from ..review.content import SubmittalContent
from ..tables.reactions import read_reactions
from .base import ProjectView, based_on, tagged
from .parts import split_record

_MAYBE_WHOLE = {"type": ["integer", "null"]}
CRITERIA = schema.named(
    "CriteriaInfo",
    fields(id=WHOLE, **JOB_FIELDS, facade=TEXT, revision=WHOLE, note=TEXT, files=OBJECT),
)
_SUBMITTAL = {
    **dict.fromkeys(("id", "version", "revision", "criteria"), WHOLE),
    **dict.fromkeys(("url", "title", "facade", "firm", "stage", "remarks"), TEXT),
    "previous": _MAYBE_WHOLE,
    "submitted": MAYBE_TEXT,
}
SUBMITTAL_ROW = schema.named("SubmittalRow", fields(**_SUBMITTAL))
SUBMITTAL = schema.named(
    "SubmittalInfo",
    fields(
        **_SUBMITTAL,
        note=TEXT,
        **dict.fromkeys(("reactions", "calculations", "changes"), listing(OBJECT)),
    ),
)
ASSESSMENT = schema.named(
    "AssessmentInfo", fields(**JOB_FIELDS, findings={"type": ["object", "null"]})
)
COMMENT = schema.named(
    "CommentInfo",
    fields(
        id=WHOLE,
        submittal=_MAYBE_WHOLE,
        mark=TEXT,
        check=TEXT,
        text=TEXT,
        author=TEXT,
        created=TEXT,
        resolved=FLAG,
    ),
)


class NewSubmittal(SubmittalContent):
    facade: str = text("Façade")


class _ReviewView(ProjectView):
    # The services decide, by whose submittal it is.
    reading = None
    writing: Action | None = None

    def criteria_json(self, published: Criteria) -> dict[str, Any]:
        url = self.url("criteria-one", published.id)
        return {
            "id": published.id,
            **job_json(published.job, url),
            "facade": published.facade.name,
            "revision": published.revision,
            "note": published.note,
            "files": {
                extension: f"{url}sheet.{extension}" for extension in ("pdf", "xlsx", "json")
            },
        }

    def row_json(self, submittal: Submittal) -> dict[str, Any]:
        names = ("id", "version", "revision", "title", "stage", "remarks", "submitted")
        return {
            **{name: getattr(submittal, name) for name in names},
            "url": self.url("submittal", submittal.id),
            "criteria": submittal.criteria_id,
            "previous": submittal.previous_id,
            "facade": submittal.criteria.facade.name,
            "firm": submittal.firm.name,
        }

    def whole(self, submittal: Submittal, status: int = 200) -> Response:
        changes = submittals.what_changed(submittal)
        return tagged({**self.row_json(submittal), **submittal.content, "changes": changes}, status)


class AllCriteria(_ReviewView):
    writing = "edit"

    @operation("criteria_list", "Published criteria", schema.page(CRITERIA), parameters=PAGING)
    def get(self, request: Request, **_: Any) -> Response:
        return paged(request, criteria.visible(self.access), self.criteria_json)

    @operation(
        "criteria_publish",
        "Publish a revision",
        CRITERIA,
        202,
        body=schema.of(criteria.Publication),
    )
    def post(self, request: Request, **_: Any) -> Response:
        published = criteria.publish(self.access, body(request, criteria.Publication))
        return Response(self.criteria_json(published), 202)


class OneCriteria(_ReviewView):
    @operation("criteria_read", "One revision", CRITERIA)
    def get(self, request: Request, criteria_id: int, **_: Any) -> Response:
        return Response(self.criteria_json(criteria.find(self.access, criteria_id)))


class Submittals(_ReviewView):
    writing = "submit"

    @operation("submittals_list", "Submittals", schema.page(SUBMITTAL_ROW), parameters=PAGING)
    def get(self, request: Request, **_: Any) -> Response:
        return paged(request, submittals.visible(self.access).defer("content"), self.row_json)

    @operation("submittals_create", "Start a draft", SUBMITTAL, 201, body=schema.of(NewSubmittal))
    def post(self, request: Request, **_: Any) -> Response:
        data = validate(NewSubmittal, request.data).as_json()
        return self.whole(submittals.create(self.access, data.pop("facade"), data), 201)


class _SubmittalView(_ReviewView):
    submittal: Submittal

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        self.submittal = submittals.find(self.access, kwargs["submittal_id"])


class OneSubmittal(_SubmittalView):
    @operation("submittals_read", "A submittal, and what changed since the last", SUBMITTAL)
    def get(self, request: Request, **_: Any) -> Response:
        return self.whole(self.submittal)

    @operation("submittals_change", "Change a draft", SUBMITTAL, body=OBJECT, parameters=IF_MATCH)
    def patch(self, request: Request, submittal_id: int, **_: Any) -> Response:
        data, _id, version = split_record(request.data)
        return self.whole(
            submittals.change(self.access, submittal_id, data, based_on(request, version))
        )

    @operation("submittals_discard", "Delete a draft", None, 204)
    def delete(self, request: Request, submittal_id: int, **_: Any) -> Response:
        submittals.discard(self.access, submittal_id)
        return Response(status=204)


class Reactions(_SubmittalView):
    parser_classes = [MultiPartParser]

    @operation(
        "submittals_reactions", "Replace the reactions from a spreadsheet", SUBMITTAL,
        form=fields(file=FILE), parameters=IF_MATCH,
    )  # fmt: skip
    def post(self, request: Request, submittal_id: int, **_: Any) -> Response:
        self.access.require("submit")
        published = criteria.content(self.submittal.criteria)
        patch = {"reactions": read_reactions(uploaded(request.FILES, "file"), published)}
        return self.whole(submittals.change(self.access, submittal_id, patch, based_on(request)))


class Assessment(_SubmittalView):
    def _show(self, submittal: Submittal, status: int) -> Response:
        if submittal.assessment is None:
            raise NotFound("It has not been checked since it last changed.")
        job = job_json(submittal.assessment, self.url("assessment", submittal.id))
        return Response({**job, "findings": assessment.findings(self.access, submittal)}, status)

    @operation("submittals_assessment", "How it compares with criteria and frame", ASSESSMENT)
    def get(self, request: Request, **_: Any) -> Response:
        return self._show(self.submittal, 200)

    @operation("submittals_assess", "Check it now", ASSESSMENT, 202)
    def post(self, request: Request, submittal_id: int, **_: Any) -> Response:
        return self._show(submittals.assess(self.access, submittal_id), 202)


class Rerun(_SubmittalView):
    MARK = schema.query(mark="The spandrel.")

    @operation(
        "submittals_result",
        "A spandrel under its reactions",
        schema.RESULT,
        parameters=MARK + STEPS,
    )
    def get(self, request: Request, **_: Any) -> Response:
        mark = request.query_params.get("mark", "")
        return Response(
            assessment.working(self.access, self.submittal, mark, wants_steps(request))[0].as_json()
        )


class Submit(_SubmittalView):
    @operation("submittals_submit", "Submit it, with its signed package", SUBMITTAL)
    def post(self, request: Request, submittal_id: int, **_: Any) -> Response:
        return self.whole(submittals.submit(self.access, submittal_id))


class Review(_SubmittalView):
    @operation(
        "submittals_review", "Record the disposition", SUBMITTAL, body=schema.of(submittals.Review)
    )
    def post(self, request: Request, submittal_id: int, **_: Any) -> Response:
        self.access.require("review")
        return self.whole(
            submittals.review(self.access, submittal_id, body(request, submittals.Review))
        )


class Resubmit(_SubmittalView):
    @operation("submittals_resubmit", "Start its next revision", SUBMITTAL, 201)
    def post(self, request: Request, submittal_id: int, **_: Any) -> Response:
        return self.whole(submittals.resubmit(self.access, submittal_id), 201)


def _comment(comment: Comment) -> dict[str, Any]:
    return {
        **{name: getattr(comment, name) for name in ("id", "mark", "text", "created", "resolved")},
        "submittal": comment.submittal_id,
        "check": comment.check_name,
        "author": comment.author.username,
    }


class Comments(_ReviewView):
    FILTERS = schema.query(mark="On this spandrel.", submittal="On the submittal with this id.")

    @operation("comments_list", "Comments", schema.page(COMMENT), parameters=PAGING + FILTERS)
    def get(self, request: Request, **_: Any) -> Response:
        wanted = request.query_params
        rows = [
            comment
            for comment in comments.visible(self.access)
            if wanted.get("mark") in (None, comment.mark)
            and wanted.get("submittal") in (None, str(comment.submittal_id))
        ]
        return paged(request, rows, _comment)

    @operation("comments_add", "Comment", COMMENT, 201, body=schema.of(comments.NewComment))
    def post(self, request: Request, **_: Any) -> Response:
        return Response(
            _comment(comments.add(self.access, body(request, comments.NewComment))), 201
        )


class Resolve(_ReviewView):
    @operation("comments_resolve", "Resolve a comment", COMMENT)
    def post(self, request: Request, comment_id: int, **_: Any) -> Response:
        return Response(_comment(comments.resolve(self.access, comment_id)))
