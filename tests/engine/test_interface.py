"""Submitted reactions against the criteria, and the frame under them."""

import pytest

from calcs.engine.design import interface, samples
from calcs.engine.design.files import read_project
from calcs.engine.design.resolve import resolve
from calcs.engine.schema import validate
from tests.support.reactions import guide_reactions

CORNICE = {"width": "24 in", "start": "0 in", "weight": "100 psf", "fixed_to": "spandrel"}


def guide_bay(facade=None, level=None, detail=None):
    data = samples.guide_roof()
    data["facades"][0].update(facade or {})
    data["levels"][-1].update(level or {})
    data["details"][-1].update(detail or {})
    return next(item for item in resolve(read_project(data)) if item.mark == "EX-6.2")


def judged(rows, item=None):
    bay = (item or guide_bay()).inputs
    reactions = [validate(interface.Reaction, row) for row in rows]
    outside = interface.departures(interface.limits_of(bay, 6.0), reactions, "US")
    frame = interface.rerun(bay, reactions, "US")
    return interface.verdict(outside, frame), " ".join(outside), frame


def changed(case, **change):
    return [{**row, **change} if row["case"] == case else row for row in guide_reactions()]


@pytest.mark.parametrize(
    "more", [{"facade": {"projections": [CORNICE]}}, {"level": {"uplift": "200 psf"}}]
)
def test_the_rerun_keeps_the_loads_that_a_submittal_does_not_stand_for(more):
    item = guide_bay(**more)
    verdict, _, frame = judged(guide_reactions(), item)
    assert item.run().status == "fail"
    assert verdict == "overloads"
    assert frame.ratio == pytest.approx(item.run().ratio, rel=0.02)


@pytest.mark.parametrize(
    "rows",
    [
        changed("W suction", out="-1.05 kip"),
        changed("W pressure", out="1.05 kip"),
        changed("W suction", out="0 kip"),
        changed("D", down="-2.1 kip"),
    ],
)
def test_a_case_with_the_wrong_sign_or_no_force_confirms_nothing(rows):
    verdict, why, frame = judged(rows)
    assert verdict in ("outside, not confirmed", "overloads") and "check their signs" in why
    assert frame.status != "pass"


def test_one_attachment_that_lifts_is_outside():
    rows = guide_reactions()
    rows[0]["down"] = "-2.1 kip"
    assert "at 2.5 ft lifts the frame" in judged(rows)[1]


@pytest.mark.parametrize("change", [{"eccentricity": "-12 in"}, {"moment": "-44.1 kip-in"}])
def test_weight_far_inside_the_web_is_outside(change):
    assert "Eccentricity 12 in inward exceeds 9 in" in judged(changed("D", **change))[1]


def test_neighbouring_attachments_share_the_limit_of_their_place():
    rows = guide_reactions()
    rows[0]["at"] = "12.6 ft"
    assert "4.2 kip at one attachment exceeds 2.1 kip" in judged(rows)[1]


def test_a_force_along_the_wall_is_held_to_the_eccentricity_too():
    along = {**guide_reactions()[0], "case": "E along", "down": "0 kip", "along": "0.1 kip"}
    assert "Eccentricity" not in judged([*guide_reactions(), along])[1]
    far = {**along, "eccentricity": "40 in"}
    assert "Eccentricity 40 in exceeds 9 in" in judged([*guide_reactions(), far])[1]


def test_the_rerun_keeps_the_checks_of_a_veneers_supports():
    items = resolve(read_project(samples.SAMPLES["office"].data()))
    item = next(item for item in items if item.source.facade == "Brick, light shelf angle")
    slight = {"mark": item.mark, "at": "5 ft", "case": "W suction", "out": "0.1 kip"}
    verdict, _, frame = judged([{**slight, "eccentricity": "6 in"}], item)
    assert verdict == "overloads" and frame.governing.name == item.run().governing.name


def test_one_attachment_to_the_beam_does_not_unload_the_edge_hss():
    item = guide_bay(detail={"edge_hss": {}})
    on_edge = [{**row, "to": "slab edge"} for row in guide_reactions()]
    tie = {**on_edge[1], "out": "0.001 kip", "to": "beam"}
    alone, tied = (
        {c.name: c.ratio for c in judged(rows, item)[2].checks if "HSS" in c.name and c.ratio}
        for rows in (on_edge, [*on_edge, tie])
    )
    assert alone and tied == pytest.approx(alone, rel=0.01)
