"""The job that builds a package: results first, then each part in a worker, then the assembly."""

from functools import lru_cache
from uuid import UUID

from calcs import jobs, runs
from calcs.engine.sheet.result import worst_status
from calcs.jobs import Done, Planned
from calcs.models import Job

from . import models, storage
from .package.assemble import as_draft, assemble
from .package.parts import Package, TitleBlock
from .package.render import rendered

# A part takes about as long as this many checks, which keeps the progress bar even.
PART_WEIGHT = 300


@lru_cache(maxsize=1)
def _package(job_id: UUID, scope: UUID) -> Package:
    data, project, items = runs.snapshot(job_id)
    chosen = [items[mark] for mark in data["marks"]]
    summaries = runs.summaries(scope, chosen, compute_missing=True)
    return Package(
        project,
        chosen,
        summaries,
        TitleBlock(**data["block"]),
        data["depth"],
        data.get("submittal"),
    )


@jobs.handler("package.plan", "pdfs")
def plan(job: Job) -> Done:
    data, _, items = runs.snapshot(job.id)
    checks = runs.batches(job.scope, [items[mark] for mark in data["marks"]])
    return Done([checks, [Planned("package.divide", {}, 0)]])


@jobs.handler("package.divide", "pdfs")
def divide(job: Job) -> Done:
    cache, parts = storage.cache_folder(job.scope), _package(job.id, job.scope).parts
    steps = [
        Planned("package.render", {"part": number}, PART_WEIGHT)
        for number, part in enumerate(parts)
        if not (cache / f"{part.key}.pdf").exists()
    ]
    return Done([steps, [Planned("package.assemble", {}, PART_WEIGHT)]])


@jobs.handler("package.render", "pdfs")
def render(job: Job, part: int) -> Done:
    chosen = _package(job.id, job.scope).parts[part]
    rendered(storage.cache_folder(job.scope), chosen.key, chosen.html)
    return Done()


@jobs.handler("package.assemble", "pdfs")
def finish(job: Job) -> Done:
    package, cache = _package(job.id, job.scope), storage.cache_folder(job.scope)
    pdf = assemble(package, cache)
    names = {
        "file": storage.keep(job.scope, pdf),
        "draft_file": storage.keep(job.scope, as_draft(pdf, cache)),
    }
    storage.prune_cache(job.scope)
    counts = dict(package.counts)
    return Done(
        outcome={"status": worst_status(counts), "counts": counts},
        save=lambda: models.Package.objects.filter(job=job).update(**names),
    )
