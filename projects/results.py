"""Runs, and where each spandrel's result stands."""

from dataclasses import dataclass
from typing import Any, Literal

from django.db import transaction
from django.db.models import QuerySet

from calcs import runs
from calcs.engine.design.resolve import Item
from calcs.models import UNFINISHED, Job, Result, State
from calcs.refusals import NotFound

from . import editing, history, store
from .access import Access
from .collections import ELEMENTS, SPANDRELS, Collection
from .models import Run

RUNS_KEPT = 10


@dataclass
class Standing:
    """A stale result's status is “stale”, never its old verdict."""

    item: Item
    collection: Collection
    id: int
    version: int
    state: Literal["current", "stale", "not run"]
    status: str
    ratio: float | None = None
    governing: str = ""
    groups: dict[str, Any] | None = None

    @property
    def part(self) -> Any:
        return self.item.source


def all_runs(access: Access) -> QuerySet[Run]:
    access.require("read")
    return access.project.runs.select_related("job").defer("job__snapshot")


def find_run(access: Access, run_id: int) -> Run:
    if (run := all_runs(access).filter(id=run_id).first()) is None:
        raise NotFound
    return run


def start_run(access: Access) -> Run:
    access.require("edit")
    snapshot = store.load(access.project).as_json
    with transaction.atomic():
        project = editing.lock(access)
        _forget_old_runs(access)
        run = project.runs.create(job=runs.start(project.id, snapshot), requested_by=access.user)
        history.record(access, "started", "run", str(run.id))
    return run


def _forget_old_runs(access: Access) -> None:
    scope = access.project.id
    old = list(all_runs(access).values_list("job_id", flat=True)[2 * RUNS_KEPT :])
    if not old or Job.objects.filter(scope=scope, state__in=UNFINISHED).exists():
        return
    Job.objects.filter(
        id__in=list(all_runs(access).values_list("job_id", flat=True)[RUNS_KEPT:])
    ).delete()
    kept = {key for run in all_runs(access) for key in run.job.outcome.get("keys", {}).values()}
    stored = Result.objects.filter(scope=scope)
    unused = [row for row, key in stored.values_list("id", "key") if key not in kept]
    for start in range(0, len(unused), 5000):
        stored.filter(id__in=unused[start : start + 5000]).delete()


def standings(access: Access) -> list[Standing]:
    """Of every spandrel, then every other element, in a fixed number of queries."""
    last = all_runs(access).filter(job__state=State.DONE).first()
    earlier = last.job.outcome["keys"] if last else {}
    loaded = store.load(access.project)
    columns = ("key", "status", "ratio", "governing", "groups")
    stored = {
        row[0]: row[1:]
        for row in Result.objects.filter(scope=access.project.id).values_list(*columns)
    }
    found = []
    for collection in (SPANDRELS, ELEMENTS):
        parts = getattr(loaded.file, collection.field)
        for part, (row_id, version) in zip(parts, loaded.rows[collection.field], strict=True):
            item = loaded.items[part.mark]
            if item.key in stored:
                found.append(
                    Standing(item, collection, row_id, version, "current", *stored[item.key])
                )
            else:
                state: Any = "stale" if part.mark in earlier else "not run"
                found.append(Standing(item, collection, row_id, version, state, state))
    return found
