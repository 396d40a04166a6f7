"""Sizings, options, joint studies and the take-off."""

from typing import Any

from django.urls import URLPattern, path
from rest_framework.request import Request
from rest_framework.response import Response

from calcs.api import schema
from calcs.api.base import body, paged
from calcs.api.jobs import JOB_FIELDS, job_json
from calcs.api.schema import FLAG, OBJECT, PAGING, WHOLE, fields, operation
from calcs.engine.design import cost

from .. import store, studies
from ..models import Study
from .base import ProjectView
from .projects import PROJECT, project_json

STUDY = schema.named(
    "StudyInfo",
    fields(
        ["result"],
        id=WHOLE,
        **JOB_FIELDS,
        request=OBJECT,
        accepted=FLAG,
        stale=FLAG,
        result={"type": ["object", "null"]},
    ),
)


class _StudyView(ProjectView):
    def show(self, study: Study) -> dict[str, Any]:
        return {
            "id": study.id,
            **job_json(study.job, self.url(f"{study.kind}-one", study.id)),
            "request": study.request,
            "accepted": study.accepted,
            "stale": study.project_version != self.access.project.version,
        }


def routes(kind: studies.Kind) -> list[URLPattern]:
    tag = f"design_{kind.slug.replace('-', '_')}"

    class Many(_StudyView):
        @operation(f"{tag}_list", f"List each {kind.title}", schema.page(STUDY), parameters=PAGING)
        def get(self, request: Request, **_: Any) -> Response:
            return paged(request, studies.visible(self.access, kind), self.show)

        @operation(
            f"{tag}_start", f"Start one {kind.title}", STUDY, 202, body=schema.of(kind.request)
        )
        def post(self, request: Request, **_: Any) -> Response:
            return Response(
                self.show(studies.start(self.access, kind, body(request, kind.request))), 202
            )

    class One(_StudyView):
        @operation(f"{tag}_read", "Its state and result", STUDY)
        def get(self, request: Request, study_id: int, **_: Any) -> Response:
            study = studies.find(self.access, kind, study_id)
            return Response({**self.show(study), "result": studies.outcome(study)})

        @operation(f"{tag}_discard", "Stop or delete it", None, 204)
        def delete(self, request: Request, study_id: int, **_: Any) -> Response:
            studies.discard(self.access, kind, study_id)
            return Response(status=204)

    return [
        path(f"{kind.slug}/", Many.as_view(), name=kind.slug),
        path(f"{kind.slug}/<id:study_id>/", One.as_view(), name=f"{kind.slug}-one"),
    ]


class Accept(_StudyView):
    @operation("design_sizings_accept", "Apply a sizing to the project", STUDY)
    def post(self, request: Request, study_id: int, **_: Any) -> Response:
        return Response(self.show(studies.accept(self.access, study_id)))


class AsProject(ProjectView):
    writing = "read"

    @operation("design_options_copy", "Open an option, resized, as a new project", PROJECT, 201)
    def post(self, request: Request, study_id: int, **_: Any) -> Response:
        return Response(
            project_json(request, studies.as_project(self.access, study_id).membership), 201
        )


class TakeOff(ProjectView):
    @operation("design_take_off", "Steel, pieces, cost and carbon", OBJECT)
    def get(self, request: Request, **_: Any) -> Response:
        return Response(cost.take_off(store.load(self.access.project).file))
