"""Publishing what the frame can take from a façade."""

import json
from typing import Any

from django.db import transaction
from django.db.models import Max, QuerySet

from calcs import jobs, runs
from calcs.engine import units as u
from calcs.engine.design import files
from calcs.engine.design.extract import extract
from calcs.engine.design.interface import limits_of
from calcs.engine.design.model.bay import Bay
from calcs.engine.design.resolve import Item
from calcs.engine.errors import InputError
from calcs.engine.inputs import Model, quantity, text
from calcs.models import Job, State
from calcs.refusals import Conflict, NotFound

from .. import editing, history, store
from ..access import Access
from ..collections import FACADES
from ..models import Criteria, FacadeSystem
from . import responsibilities

# What an SSE needs from the project to calculate on the same basis.
SHARED_SETTINGS = ("name", "number", "location", "units", "basis", "method", "site", "building")


class Publication(Model):
    facade: str = text("Façade")
    leeway: float = quantity(
        u.LENGTH, "Leeway in position", "0 in", "200 ft", "6 in",
        "How far along the beam an attachment may be from where it was assumed.",
    )  # fmt: skip
    note: str = text("Note", "", "Such as what changed in this revision.", 2000)


def visible(access: Access) -> QuerySet[Criteria]:
    found = access.project.criteria.select_related("facade", "author", "job")
    found = found.defer("content", "job__snapshot", "author__seal")
    if "read" in access.may:
        return found
    return found.filter(facade_id__in=access.facade_ids, job__state=State.DONE)


def find(access: Access, criteria_id: int) -> Criteria:
    if (criteria := visible(access).filter(id=criteria_id).first()) is None:
        raise NotFound
    return criteria


def latest(access: Access) -> list[Criteria]:
    """The revision in force for each façade."""
    published = visible(access).filter(job__state=State.DONE).order_by("revision")
    return list({criteria.facade_id: criteria for criteria in published}.values())


def content(criteria: Criteria) -> dict[str, Any]:
    if not criteria.content:
        raise Conflict("These criteria have not been worked out.")
    return json.loads(criteria.content)


def spandrels_of(loaded: store.Loaded, facade: str) -> dict[str, Item]:
    return {s.mark: loaded.items[s.mark] for s in loaded.file.spandrels if s.facade == facade}


def is_outdated(access: Access, criteria: Criteria) -> bool:
    """Whether the façade's spandrels have changed since it was published."""
    access.require("read")
    now = spandrels_of(store.load(access.project), criteria.facade.name)
    return {mark: item.inputs.digest for mark, item in now.items()} != criteria.job.outcome.get(
        "digests"
    )


def publish(access: Access, wanted: Publication) -> Criteria:
    access.require("edit")
    with transaction.atomic():
        loaded = store.load(editing.lock(access))
        facade: FacadeSystem | None = (
            FACADES.rows(access.project).filter(name=wanted.facade).first()
        )
        marks = list(spandrels_of(loaded, wanted.facade))
        if facade is None or not marks:
            raise InputError("facade", "expected a façade that some spandrel carries")
        earlier = access.project.criteria.filter(facade=facade).exclude(job__state=State.FAILED)
        revision = (earlier.aggregate(last=Max("revision"))["last"] or 0) + 1
        project = files.project_json(extract(loaded.file, loaded.items, marks))
        head = {
            "format": "plumbline-criteria",
            "format_version": 1,
            "facade": facade.name,
            "revision": revision,
            "note": wanted.note,
            "design_basis": {name: project[name] for name in SHARED_SETTINGS if name in project},
            "responsibilities": responsibilities.matrix(access, facade.id)[0]["duties"],
        }
        snapshot = {"project": project, "marks": marks, "leeway": wanted.leeway, "head": head}
        job = jobs.submit("criteria.derive", access.project.id, json.dumps(snapshot))
        criteria = access.project.criteria.create(
            facade=facade, revision=revision, note=wanted.note, author=access.user, job=job
        )
        history.record(access, "published", "criteria", str(criteria))
    return criteria


@jobs.handler("criteria.derive", "runs")
def derive(job: Job) -> jobs.Done:
    data, _, items = runs.snapshot(job.id)
    limits, by_key = {}, {}
    for mark in data["marks"]:
        item = items[mark]
        assert isinstance(item.inputs, Bay)
        if item.key not in by_key:
            try:
                by_key[item.key] = limits_of(item.inputs, data["leeway"])
            except InputError as error:
                raise InputError(None, f"{mark} cannot be calculated: {error}") from None
        limits[mark] = by_key[item.key]
    text = json.dumps({**data["head"], "spandrels": limits}, ensure_ascii=False)
    return jobs.Done(
        outcome={"digests": {mark: items[mark].inputs.digest for mark in limits}},
        save=lambda: Criteria.objects.filter(job=job).update(content=text),
    )
