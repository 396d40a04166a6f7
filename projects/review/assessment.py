"""Compares a submittal with its criteria, and reruns the frame under its reactions."""

import json
from collections import Counter
from collections.abc import Iterator
from typing import Any

from calcs import jobs, runs
from calcs.engine.design import files, interface
from calcs.engine.design.extract import extract
from calcs.engine.design.model.bay import Bay
from calcs.engine.design.resolve import Item
from calcs.engine.schema import validate
from calcs.engine.sheet import Result
from calcs.engine.units import System
from calcs.models import Job, State
from calcs.refusals import NotFound

from .. import store
from ..access import Access
from ..models import Criteria, Submittal
from . import criteria
from .content import SubmittalContent, content_of

SEVERITY = ("overloads", "outside, not confirmed", "outside, frame passes", "within criteria")
GONE = "The spandrel no longer carries this façade."
STOPPED = "The frame could not be checked under these reactions."


def _affected(access: Access, submittal: Submittal) -> dict[str, Item]:
    carrying = criteria.spandrels_of(store.load(access.project), submittal.criteria.facade.name)
    marks = {reaction["mark"] for reaction in submittal.content["reactions"]}
    return {mark: item for mark, item in carrying.items() if mark in marks}


def _in_force(access: Access, submittal: Submittal) -> Criteria:
    return next(c for c in criteria.latest(access) if c.facade_id == submittal.criteria.facade_id)


def forget(submittal: Submittal) -> None:
    if job := submittal.assessment:
        submittal.assessment = None
        job.delete()


def start(access: Access, submittal: Submittal) -> None:
    """Against the frame and the criteria as they stand now. The project is locked."""
    loaded, marks = store.load(access.project), list(_affected(access, submittal))
    in_force = _in_force(access, submittal)
    snapshot = {
        "project": files.project_json(extract(loaded.file, loaded.items, marks)),
        "marks": marks,
        "content": submittal.content,
        "limits": criteria.content(in_force)["spandrels"],
        "criteria": in_force.id,
        "revised_to": in_force.revision if in_force != submittal.criteria else None,
    }
    forget(submittal)
    submittal.assessment = jobs.submit("submittal.assess", access.project.id, json.dumps(snapshot))
    submittal.save(update_fields=["assessment"])


def _departures(
    data: dict[str, Any], mark: str, reactions: list[interface.Reaction], units: System
) -> list[str]:
    limits = data["limits"].get(mark)
    found = interface.departures(limits, reactions, units) if limits else ["It has no criteria."]
    if found and (revision := data.get("revised_to")):
        found.append(f"This is by revision {revision} of the criteria, which is now in force.")
    return found


@jobs.handler("submittal.assess", "runs")
def assess(job: Job) -> jobs.Done:
    data, project, items = runs.snapshot(job.id)
    submitted, rows = validate(SubmittalContent, data["content"]).by_mark(), []
    for mark, reactions in submitted.items():
        outside, frame = [GONE], Result(incomplete={GONE: None})
        if mark in data["marks"]:
            bay = items[mark].inputs
            assert isinstance(bay, Bay)
            outside = _departures(data, mark, reactions, project.units)
            frame = interface.rerun(bay, reactions, project.units)
            if interface.stopped_short(frame):
                outside.append(STOPPED)
        failed = frame.status == "fail" and (frame.ratio or 0) > 1
        rows.append(
            {
                "mark": mark,
                "verdict": interface.verdict(outside, frame),
                "departures": outside,
                "overload": (frame.ratio or 0) - 1 if failed else None,
                "frame": {
                    "status": frame.status,
                    "ratio": frame.ratio,
                    "governing": frame.governing and frame.governing.name,
                },
            }
        )
    rows.sort(key=lambda row: SEVERITY.index(row["verdict"]))
    return jobs.Done(
        outcome={
            "spandrels": rows,
            "not_covered": [mark for mark in data["limits"] if mark not in submitted],
            "keys": {mark: items[mark].key for mark in data["marks"]},
            "criteria": data.get("criteria"),
        }
    )


def is_stale(access: Access, submittal: Submittal) -> bool:
    job = submittal.assessment
    now = {mark: item.key for mark, item in _affected(access, submittal).items()}
    if job is None or job.outcome.get("keys") != now:
        return True
    used = job.outcome.get("criteria") or submittal.criteria_id
    return used != _in_force(access, submittal).id


def overloaded_since(access: Access, submittal: Submittal) -> Iterator[str]:
    """The spandrels that have changed since the check, and now fail under its reactions. Where
    those went beyond the criteria, the project's own results cannot show it."""
    outcome = submittal.assessment.outcome if submittal.assessment else {}
    outside = {row["mark"] for row in outcome.get("spandrels", ()) if row["departures"]}
    if not outside:
        return
    changed = [
        item
        for mark, item in _affected(access, submittal).items()
        if mark in outside and item.key != outcome["keys"].get(mark)
    ]
    submitted = content_of(submittal).by_mark() if changed else {}
    for item in changed:
        assert isinstance(item.inputs, Bay)
        if interface.rerun(item.inputs, submitted[item.mark], item.units).status == "fail":
            yield item.mark


def findings(access: Access, submittal: Submittal) -> dict[str, Any] | None:
    """An SSE learns the verdict and the size of an overload, but nothing of the frame's design."""
    job = submittal.assessment
    if job is None or job.state != State.DONE:
        return None
    rows = job.outcome["spandrels"]
    if "read" not in access.may:
        rows = [{name: value for name, value in row.items() if name != "frame"} for row in rows]
    return {
        "verdict": rows[0]["verdict"],
        "counts": dict(Counter(row["verdict"] for row in rows)),
        "stale": is_stale(access, submittal),
        "spandrels": rows,
        "not_covered": job.outcome["not_covered"],
    }


def working(access: Access, submittal: Submittal, mark: str, record: bool) -> tuple[Result, Bay]:
    """One spandrel under the submitted reactions, for the SER."""
    access.require("read")
    if (item := _affected(access, submittal).get(mark)) is None:
        raise NotFound
    assert isinstance(item.inputs, Bay)
    reactions = content_of(submittal).by_mark()[mark]
    return interface.rerun(item.inputs, reactions, item.units, record), item.inputs
