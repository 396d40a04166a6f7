"""Projects, their files, runs and results."""

from typing import Any

from django.http import HttpResponse
from django.urls import reverse
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calcs.api import schema
from calcs.api.base import body, download, paged
from calcs.api.jobs import JOB_FIELDS, job_json
from calcs.api.schema import IF_MATCH, OBJECT, PAGING, TEXT, WHOLE, fields, operation
from calcs.engine.design import files, generate, samples
from calcs.engine.design.model.project import ProjectFile, Settings
from calcs.engine.inputs import Model, text
from calcs.engine.schema import validate
from calcs.refusals import NotFound

from .. import editing, history, lifecycle, results, store
from ..models import Change, Membership, Run
from .base import ProjectView, based_on, tagged, user_of
from .parts import split_record

PROJECT = schema.named("ProjectInfo", fields(id=TEXT, url=TEXT, name=TEXT, role=TEXT, created=TEXT))
SAMPLE = schema.named("Sample", fields(name=TEXT, title=TEXT, url=TEXT))
SETTINGS = {"allOf": [fields(version=WHOLE)], "description": "The Settings fields, and `version`."}
RUN = schema.named(
    "RunInfo", fields(id=WHOLE, **JOB_FIELDS, status=schema.MAYBE_TEXT, counts=OBJECT, results=TEXT)
)
STANDING = schema.named(
    "Standing",
    fields(
        mark=TEXT, url=TEXT, calculator=TEXT, state={"enum": ["current", "stale", "not run"]},
        status=TEXT, ratio=schema.RATIO, governing=TEXT,
    ),
)  # fmt: skip
CHANGE = schema.named(
    "HistoryEntry",
    fields(
        time=TEXT, user=TEXT, action=TEXT, subject=TEXT, name=TEXT, fields=schema.listing(OBJECT)
    ),
)


class Copy(Model):
    name: str = text("Name of the copy", longest=200)


def project_json(request: Request, member: Membership) -> dict[str, Any]:
    project = member.project
    url = request.build_absolute_uri(reverse("api:project", args=[project.id]))
    return {
        "id": project.id,
        "url": url,
        "name": project.name,
        "role": member.role,
        "created": project.created,
    }


class Projects(APIView):
    @operation("projects_list", "Your projects", schema.page(PROJECT), parameters=PAGING)
    def get(self, request: Request) -> Response:
        rows = lifecycle.memberships(user_of(request))
        return paged(request, rows, lambda member: project_json(request, member))

    @operation(
        "projects_create", "Create from a project file", PROJECT, 201, body=schema.of(ProjectFile)
    )
    def post(self, request: Request) -> Response:
        access = lifecycle.create(user_of(request), request.data)
        return Response(project_json(request, access.membership), 201)


class Generated(APIView):
    @operation(
        "projects_generate",
        "Create from a grid and typical details",
        PROJECT,
        201,
        body=schema.of(generate.NewProject),
    )
    def post(self, request: Request) -> Response:
        access = lifecycle.create(
            user_of(request), generate.project(body(request, generate.NewProject))
        )
        return Response(project_json(request, access.membership), 201)


class Samples(APIView):
    @operation("samples_list", "The sample projects", schema.listing(SAMPLE))
    def get(self, request: Request) -> Response:
        return Response(
            [
                {"name": name, "title": sample.title, "url": request.build_absolute_uri(f"{name}/")}
                for name, sample in samples.SAMPLES.items()
            ]
        )


class OneSample(APIView):
    @operation("samples_read", "A sample's project file", schema.of(ProjectFile))
    def get(self, request: Request, name: str) -> Response:
        if name not in samples.SAMPLES:
            raise NotFound
        return Response(files.project_json(files.read_project(samples.SAMPLES[name].data())))


class Project(ProjectView):
    reading = None

    @operation("projects_read", "A project", PROJECT)
    def get(self, request: Request, **_: Any) -> Response:
        return Response(project_json(request, self.access.membership))

    @operation("projects_delete", "Delete a project that has issued nothing", None, 204)
    def delete(self, request: Request, **_: Any) -> Response:
        lifecycle.delete(self.access)
        return Response(status=204)


class Copies(ProjectView):
    writing = "read"

    @operation("projects_duplicate", "Duplicate a project", PROJECT, 201, body=schema.of(Copy))
    def post(self, request: Request, **_: Any) -> Response:
        access = lifecycle.duplicate(self.access, body(request, Copy).name)
        return Response(project_json(request, access.membership), 201)


class File(ProjectView):
    @operation("projects_file", "The project file", schema.of(ProjectFile))
    def get(self, request: Request, **_: Any) -> HttpResponse:
        project = self.access.project
        return download(files.dumps(store.load(project).as_json), project.name, "json")


class ProjectSettings(ProjectView):
    @operation("projects_settings_read", "Design basis and settings", SETTINGS)
    def get(self, request: Request, **_: Any) -> Response:
        project = self.access.project
        return tagged(
            {**validate(Settings, project.settings).as_json(), "version": project.settings_version}
        )

    @operation(
        "projects_settings_replace",
        "Replace them",
        SETTINGS,
        body=schema.of(Settings),
        parameters=IF_MATCH,
    )
    def put(self, request: Request, **_: Any) -> Response:
        return self._save(request, patch=False)

    @operation(
        "projects_settings_change",
        "Change some of them",
        SETTINGS,
        body=OBJECT,
        parameters=IF_MATCH,
    )
    def patch(self, request: Request, **_: Any) -> Response:
        return self._save(request, patch=True)

    def _save(self, request: Request, patch: bool) -> Response:
        data, _, version = split_record(request.data)
        editing.save_settings(self.access, data, based_on(request, version), patch)
        return self.get(request)


class _RunView(ProjectView):
    def run_json(self, run: Run) -> dict[str, Any]:
        return {
            "id": run.id,
            **job_json(run.job, self.url("run", run.id)),
            "status": run.job.outcome.get("status"),
            "counts": run.job.outcome.get("counts", {}),
            "results": self.url("results"),
        }


class Runs(_RunView):
    @operation("runs_list", "Recent runs", schema.page(RUN), parameters=PAGING)
    def get(self, request: Request, **_: Any) -> Response:
        return paged(request, results.all_runs(self.access), self.run_json)

    @operation("runs_start", "Check the project in the workers", RUN, 202)
    def post(self, request: Request, **_: Any) -> Response:
        return Response(self.run_json(results.start_run(self.access)), 202)


class OneRun(_RunView):
    @operation("runs_read", "A run's state and progress", RUN)
    def get(self, request: Request, run_id: int, **_: Any) -> Response:
        return Response(self.run_json(results.find_run(self.access, run_id)))


class Results(ProjectView):
    FILTERS = schema.query(status="pass, fail, incomplete, info, stale or not run.")

    @operation(
        "runs_results",
        "Where each result stands",
        schema.page(STANDING),
        parameters=PAGING + FILTERS,
    )
    def get(self, request: Request, **_: Any) -> Response:
        wanted = request.query_params.get("status")
        rows = [row for row in results.standings(self.access) if wanted in (None, row.status)]
        return paged(request, rows, self._show)

    def _show(self, row: results.Standing) -> dict[str, Any]:
        return {
            "mark": row.item.mark,
            "url": self.url(f"{row.collection.slug}-result", row.id),
            "calculator": row.item.calculator,
            **{name: getattr(row, name) for name in ("state", "status", "ratio", "governing")},
        }


class History(ProjectView):
    reading = None
    FILTERS = schema.query(user="A user name.", subject="Such as spandrel.", name="A name or mark.")

    @operation(
        "projects_history", "Who changed what", schema.page(CHANGE), parameters=PAGING + FILTERS
    )
    def get(self, request: Request, **_: Any) -> Response:
        filters = {name: request.query_params.get(name, "") for name in ("user", "subject", "name")}
        return paged(request, history.changes(self.access, **filters), self._show)

    def _show(self, change: Change) -> dict[str, Any]:
        names = ("time", "user", "action", "subject", "name", "fields")
        return {name: getattr(change, name) for name in names}
