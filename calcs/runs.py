"""A run: checks a snapshot of a project in the workers, and stores the results by key."""

import json
from collections import Counter
from functools import lru_cache
from typing import Any, get_args
from uuid import UUID

from . import jobs
from .engine.design.model.project import ProjectFile
from .engine.design.resolve import Item, resolve
from .engine.design.run import Summary, check_all, in_working_order, summarise
from .engine.schema import validate
from .engine.sheet import Group
from .engine.sheet.result import worst_status
from .models import Job, Result

LARGEST_BATCH = 100


def start(scope: UUID, project: dict[str, Any]) -> Job:
    return jobs.submit("run.plan", scope, json.dumps({"project": project}))


@lru_cache(maxsize=2)
def snapshot(job_id: UUID) -> tuple[dict[str, Any], ProjectFile, dict[str, Item]]:
    """A job's snapshot, the project in it, and that project's items by mark."""
    data = json.loads(Job.objects.values_list("snapshot", flat=True).get(id=job_id))
    project = validate(ProjectFile, data["project"])
    return data, project, {item.mark: item for item in resolve(project)}


def groups(summary: Summary) -> dict[str, tuple[str, float | None]]:
    """Status and ratio by group of checks. Nothing in an incomplete result reads as a pass."""
    found: dict[str, tuple[str, float | None]] = {}
    for group in get_args(Group):
        if checks := [check for check in summary["checks"] if check["group"] == group]:
            statuses = [check["status"] for check in checks]
            statuses.append(
                "incomplete" if summary["incomplete"] else summary["status"].replace("fail", "pass")
            )
            ratio = max((c["ratio"] for c in checks if c["ratio"] is not None), default=None)
            found[group] = worst_status(statuses), ratio
    return found


def _row(scope: UUID, item: Item) -> Result:
    summary = summarise(item)
    return Result(
        scope=scope,
        key=item.key,
        status=summary["status"],
        ratio=summary["ratio"],
        governing=summary["governing"] or "",
        groups=groups(summary),
        summary=json.dumps(summary),
    )


def summaries(scope: UUID, items: list[Item], compute_missing: bool = False) -> dict[str, Summary]:
    """The stored results of these items, by key."""
    stored, keys = Result.objects.filter(scope=scope), list({item.key for item in items})
    found = {
        key: json.loads(summary)
        for start in range(0, len(keys), 5000)
        for key, summary in stored.filter(key__in=keys[start : start + 5000]).values_list(
            "key", "summary"
        )
    }
    if compute_missing:
        found |= check_all([item for item in items if item.key not in found])
    return found


def batches(scope: UUID, items: list[Item]) -> list[jobs.Planned]:
    """Steps that compute whichever of these results the scope lacks."""
    known = set(Result.objects.filter(scope=scope).values_list("key", flat=True))
    marks = [item.mark for item in in_working_order(items) if item.key not in known]
    size = min(max(len(marks) // 8, 10), LARGEST_BATCH)
    chunks = (marks[start : start + size] for start in range(0, len(marks), size))
    return [jobs.Planned("run.check", {"marks": chunk}, len(chunk)) for chunk in chunks]


@jobs.handler("run.plan", "runs")
def plan(job: Job) -> jobs.Done:
    items = list(snapshot(job.id)[2].values())
    return jobs.Done([batches(job.scope, items), [jobs.Planned("run.finish", {}, 0)]])


@jobs.handler("run.check", "runs")
def check(job: Job, marks: list[str]) -> jobs.Done:
    items = snapshot(job.id)[2]
    rows = sorted((_row(job.scope, items[mark]) for mark in marks), key=lambda row: row.key)
    return jobs.Done(save=lambda: Result.objects.bulk_create(rows, ignore_conflicts=True))


@jobs.handler("run.finish", "runs")
def finish(job: Job) -> jobs.Done:
    items = snapshot(job.id)[2]
    statuses = dict(Result.objects.filter(scope=job.scope).values_list("key", "status"))
    # Possible only if the engine was upgraded while the job waited.
    if any(item.key not in statuses for item in items.values()):
        return plan(job)
    counts = Counter(statuses[item.key] for item in items.values())
    keys = {mark: item.key for mark, item in items.items()}
    return jobs.Done(outcome={"status": worst_status(counts), "counts": counts, "keys": keys})
