"""Sizings, options and joint studies. Each runs on a snapshot, and changes nothing until a sizing
is accepted."""

import json
from collections.abc import Callable
from typing import Any, NamedTuple

from django.db import transaction
from django.db.models import QuerySet

from calcs import jobs, runs
from calcs.engine.design import files, options, sizing
from calcs.engine.design.model.project import ProjectFile
from calcs.engine.inputs import Model
from calcs.engine.schema import validate
from calcs.engine.sheet import Result
from calcs.engine.units import System
from calcs.models import Job, State
from calcs.refusals import Conflict, NotFound, Outdated

from . import editing, history, lifecycle, results, store
from .access import Access
from .collections import ALL
from .editing import Edit
from .models import Study


class Kind(NamedTuple):
    slug: str
    title: str
    request: type[Model]
    sheet: Callable[[Any, System], Result]


SIZING = Kind("sizings", "sizing", sizing.SizingRequest, sizing.proposal_sheet)
OPTION = Kind("options", "option", options.Option, options.comparison_sheet)
JOINTS = Kind("joint-studies", "joint study", options.JointStudy, options.joint_study_sheet)
KINDS = (SIZING, OPTION, JOINTS)


def visible(access: Access, kind: Kind) -> QuerySet[Study]:
    access.require("read")
    found = access.project.studies.filter(kind=kind.slug).select_related("job", "author")
    return found.defer("job__snapshot", "job__outcome", "author__seal")


def find(access: Access, kind: Kind, study_id: int) -> Study:
    if (study := visible(access, kind).filter(id=study_id).first()) is None:
        raise NotFound
    return study


def outcome(study: Study) -> Any:
    """None until it is done."""
    return json.loads(study.job.outcome["result"]) if study.job.state == State.DONE else None


@transaction.atomic
def start(access: Access, kind: Kind, wanted: Any) -> Study:
    access.require("edit")
    loaded = store.load(editing.lock(access))
    wanted.check(loaded.file)
    snapshot = json.dumps({"project": loaded.as_json, "request": wanted.as_json()})
    study = access.project.studies.create(
        kind=kind.slug,
        request=wanted.as_json(),
        project_version=loaded.version,
        author=access.user,
        job=jobs.submit(f"{kind.slug}.start", access.project.id, snapshot),
    )
    history.record(access, "started", kind.title, str(study))
    return study


@transaction.atomic
def discard(access: Access, kind: Kind, study_id: int) -> None:
    """It also stops one that is running."""
    access.require("edit")
    study = find(access, kind, study_id)
    history.record(access, "deleted", kind.title, str(study))
    study.job.delete()


def _finished(access: Access, kind: Kind, study_id: int) -> tuple[Study, Any]:
    study = find(access, kind, study_id)
    if (result := outcome(study)) is None:
        raise Conflict(f"The {kind.title} has not finished.")
    return study, result


def _edits(loaded: store.Loaded, wanted: ProjectFile) -> list[Edit]:
    """Sizing adds and changes parts, and deletes none."""
    edits = []
    for collection in ALL:
        name = collection.name_field
        now = {getattr(part, name): (key, part) for key, part in loaded.parts(collection).items()}
        for part in getattr(wanted, collection.field):
            key, old = now.get(getattr(part, name), (None, None))
            if part is not old:
                edits.append(Edit(collection, key, part.as_json(), label=getattr(part, name)))
    return edits


def accept(access: Access, study_id: int) -> Study:
    access.require("edit")
    with transaction.atomic():
        project = editing.lock(access)
        study, proposal = _finished(access, SIZING, study_id)
        if study.accepted:
            raise Conflict("This sizing has already been accepted.")
        if project.version != study.project_version:
            raise Outdated("The project has changed since it was sized. Size it again.")
        loaded = store.load(project)
        editing.apply(access, _edits(loaded, sizing.applied(loaded.file, proposal)))
        study.accepted = True
        study.save(update_fields=["accepted"])
        history.record(access, "accepted", "sizing", str(study))
    results.start_run(access)
    return study


def as_project(access: Access, study_id: int) -> Access:
    """An option, resized, as a project of its own."""
    study, comparison = _finished(access, OPTION, study_id)
    base = validate(ProjectFile, json.loads(study.job.snapshot)["project"])
    data = files.project_json(
        options.resized(base, validate(options.Option, study.request), comparison)
    )
    copy = lifecycle.create(access.user, {**data, "name": f"{base.name}: {study}"[:200]})
    results.start_run(copy)
    return copy


def _asked(job: Job, kind: Kind) -> tuple[ProjectFile, Any]:
    data, project, _ = runs.snapshot(job.id)
    return project, validate(kind.request, data["request"])


def _done(result: Any, **more: Any) -> jobs.Done:
    # As text, because PostgreSQL's JSON would put the keys in another order.
    return jobs.Done(outcome={"result": json.dumps(result), **more})


@jobs.handler("sizings.start", "runs")
def divide(job: Job) -> jobs.Done:
    batches = sizing.batches(*_asked(job, SIZING))
    steps = [
        jobs.Planned("sizings.search", {"number": n, "marks": marks}, len(marks))
        for n, marks in enumerate(batches)
    ]
    return jobs.Done([steps, [jobs.Planned("sizings.settle", {"count": len(steps)})]])


@jobs.handler("sizings.search", "runs")
def search(job: Job, number: int, marks: list[str]) -> jobs.Done:
    return jobs.Done(
        outcome={f"batch {number}": json.dumps(sizing.search(*_asked(job, SIZING), marks))}
    )


@jobs.handler("sizings.settle", "runs")
def settle(job: Job, count: int) -> jobs.Done:
    names = [f"batch {number}" for number in range(count)]
    found = [json.loads(job.outcome[name]) for name in names]
    return _done(sizing.settle(*_asked(job, SIZING), found), **dict.fromkeys(names))


@jobs.handler("options.start", "runs")
def compare(job: Job) -> jobs.Done:
    return _done(options.compare(*_asked(job, OPTION)))


@jobs.handler("joint-studies.start", "runs")
def study_joints(job: Job) -> jobs.Done:
    return _done(options.joint_study(*_asked(job, JOINTS)))
