"""Small projects to size, and a fresh check of what is proposed."""

import json

from calcs.engine.design import sizing, typical
from calcs.engine.design.model.project import ProjectFile
from calcs.engine.design.resolve import resolve
from calcs.engine.schema import validate

SEALANT = {"width": "1 1/2 in", "movement_capacity": "50 %"}


def stack(
    wall="Wall by others", spans=(30,), floors=2, facade=None, detail=None, beam=None, **settings
):
    """Bays of spandrels one above another."""
    starts = [sum(spans[:n]) for n in range(len(spans))]
    levels = [typical.level(str(n), f"{13 * (n - 1)} ft", roof=False) for n in range(2, floors + 3)]
    return validate(ProjectFile, {
        "name": "Stack",
        "site": {"seismic": {"category": "A"}},
        "levels": levels,
        "facades": [
            typical.facade(wall, "Wall")
            | {"wind_suction": "25 psf", "load_edition": "ASCE 7-22", **(facade or {})}
        ],
        "details": [typical.detail(wall, "Edge", roof=False) | (detail or {})],
        "spandrels": [
            {"mark": f"{level['name']}-{n}", "level": level["name"], "facade": "Wall", "detail": "Edge",
             "face": "North", "start": f"{start} ft", "span": f"{span} ft", "shape": "W24X68",
             **(beam or {})}
            for level in levels[:-1]
            for n, (start, span) in enumerate(zip(starts, spans, strict=True), 1)
        ],
        **settings,
    })  # fmt: skip


def results(project):
    items = [item for item in resolve(project) if item.calculator == "spandrel"]
    by_key = {key: item.run() for key, item in {item.key: item for item in items}.items()}
    return {item.mark: by_key[item.key] for item in items}


def statuses(project):
    return {mark: result.status for mark, result in results(project).items()}


def sized(project, **limits):
    """The proposal and the project after it, both by way of JSON."""
    proposal = json.loads(json.dumps(sizing.size(project, validate(sizing.SizingRequest, limits))))
    after = validate(ProjectFile, sizing.applied(project, proposal).as_json())
    fresh = statuses(after)
    assert all(row["after"]["status"] == fresh[row["mark"]] for row in proposal["spandrels"])
    return proposal, after
