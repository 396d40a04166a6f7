"""The search against an exhaustive one, on seeded random spandrels."""

import random

import numpy as np
import pytest

from calcs.engine.basis import EDITIONS
from calcs.engine.design import cost, sizing, typical
from calcs.engine.design.model.project import ProjectFile
from calcs.engine.design.resolve import resolve
from calcs.engine.design.sizing import candidates
from calcs.engine.design.sizing.bounds import Bounds
from calcs.engine.design.sizing.site import Site
from calcs.engine.schema import validate

FRAMING = {"vary_edge": False, "vary_masonry": False}


def random_project(seed):
    """One spandrel on the foundation's wall, so that nothing couples it to another."""
    pick = random.Random(seed)
    wall, roof = list(typical.WALLS)[seed % len(typical.WALLS)], pick.random() < 0.4
    basis = pick.choice(["IBC 2006", "IBC 2021", "IBC 2024"])
    edition = {"load_edition": f"ASCE 7-{EDITIONS[basis]['ASCE 7']}"}
    level = typical.level("2", "13 ft", roof) | {"back_span": f"{pick.choice([6, 10, 20])} ft"}
    top = {"uplift": f"{pick.choice([0, 25])} psf", "parapet": "0 ft", **edition}
    levels = [level | top] if roof else [level, typical.level("Roof", "26 ft", roof=True) | top]
    detail = typical.detail(wall, "Edge", roof)
    if pick.random() < 0.25:
        connection = {"kind": "bolted", "bolt": {"diameter": "1 in", "surface": "B"}}
        detail["restraint"] = {
            "kind": "floor beams",
            "shape": "W14X26",
            "connection": connection,
            "slip_prevented": True,
        }
    beam = {"shape": "W21X50", "span": f"{pick.uniform(16, 32):.2f} ft"}
    if not roof and pick.random() < 0.6:
        beam["composite"] = {"fc": "4000 psi"}
    if pick.random() < 0.3:
        beam["camber"] = "1/2 in"
    if pick.random() < 0.3:
        load = {"kind": "point", "case": "D superimposed", "at": "7 ft", "down": "3 kip"}
        beam["loads"] = [load | {"offset": f"{pick.choice([-4, 0, 4])} in"}]
    facade = typical.facade(wall, "Wall") | {
        "wind_suction": f"{pick.randint(16, 26)} psf",
        **edition,
    }
    return validate(ProjectFile, {
        "name": f"Case {seed}",
        "basis": basis,
        "method": pick.choice(["LRFD", "ASD"]),
        "analysis": pick.choice(["exact", "exact", "exact", "guide"]),
        "criteria": {"design_guide_3": pick.random() < 0.3},
        "site": {"seismic": {"category": "A"}},
        "rates": {"steel": pick.choice([0.4, 0.75, 2.5])},
        "levels": levels,
        "facades": [facade],
        "details": [detail],
        "spandrels": [{"mark": "S", "level": "2", "facade": "Wall", "detail": "Edge", **beam}],
    })  # fmt: skip


def every_candidate(project, request):
    """Each as a project of its own."""
    bay = resolve(project)[0].inputs
    shapes = candidates.catalogue(bay.beam.shape.family).shapes
    for detail in candidates.arrangements(bay, bay.detail, request, "US"):
        for index in np.flatnonzero(candidates.admissible(bay, detail, request)):
            spandrel = project.spandrels[0].replace(shape=shapes[index])
            yield project.replace(spandrels=(spandrel,), details=(detail,))


def price(project):
    return cost.take_off(project)["total"]["cost"]["value"]


def passes(project):
    return resolve(project)[0].run().status == "pass"


@pytest.mark.parametrize("seed", range(10))
def test_it_finds_the_optimum_of_an_exhaustive_search(seed):
    project = random_project(seed)
    request = validate(
        sizing.SizingRequest, {**FRAMING, "max_depth": "25 in", "max_flange_width": "9.1 in"}
    )
    optimum = next(filter(passes, sorted(every_candidate(project, request), key=price)), None)
    proposal = sizing.size(project, request)
    assert proposal["solved"] == (optimum is not None)
    sized = sizing.applied(project, proposal)
    assert passes(sized) == (optimum is not None)
    assert price(sized) == pytest.approx(price(optimum or project), abs=0.011)


@pytest.mark.parametrize("seed", range(20, 30))
def test_a_bound_never_exceeds_the_real_ratio(seed):
    sizer = Site(random_project(seed), sizing.SizingRequest()).sizer("S")
    bounds, ruled_out = Bounds(sizer.trials, sizer.present), 0
    for design in sizer.arrangements[:3]:
        ratios = bounds.ratios(design.detail)
        ruled_out += (ratios > 1).sum()
        for index in np.argsort(abs(ratios - 1))[:4]:
            result = sizer.trials.run(design._replace(shape=sizer.shapes[index]), whole=True)
            assert result.incomplete or result.ratio >= ratios[index]
    assert ruled_out
