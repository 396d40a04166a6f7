"""The slab edge in a spandrel's load path, and the project's design tables."""

from math import sqrt

import numpy as np
import pytest

from calcs.engine import loading as cases
from calcs.engine.design.edge_tables import design_tables
from calcs.engine.design.links import edge
from calcs.engine.design.load_path import follow
from calcs.engine.design.model.bay import Bay
from calcs.engine.design.model.project import ProjectFile
from calcs.engine.loading import Load
from calcs.engine.schema import validate
from calcs.engine.sheet import Result, Sheet
from calcs.engine.sheet.entries import Table
from tests.support.printed import assert_lines_hold

LEVEL = {"elevation": "28 ft", "dead": "60 psf", "slab_thickness": "6.25 in", "live": "80 psf"}
DECK = {"inertia": "0.9 in^4/ft", "section_modulus": "0.56 in^3/ft"}
# Each kind, and whether its slab takes the moment.
KINDS = [
    ({"kind": "simplest"}, True),
    ({"kind": "pour stop"}, True),
    ({"kind": "deck cantilever", "deck": DECK, "slab": {"deck_direction": "perpendicular"}}, True),
    ({"kind": "bent plate pour stop"}, True),
    ({"kind": "bent plate with studs"}, True),
    ({"kind": "outriggers"}, True),
    ({"kind": "bent plate"}, False),
    ({"kind": "bent plate", "coupler": {}}, False),
    ({"kind": "brackets"}, False),
    ({"kind": "edge angle", "shape": "L12X12X1"}, False),
]
IDS = [detail["kind"] for detail, _ in KINDS]


def carried(detail, loads=None, record=False, beam=(), **changes):
    """The edge's own result, what it was given, and what it handed on."""
    bay = {
        "site": {"seismic": {"category": "C", "SDS": 0.4}},
        "building": {"roof_height": "56 ft"},
        "beam": {"shape": "W21X50", "span": "30 ft", **dict(beam)},
        "level": LEVEL,
        "facade": {"weight": "10 psf", "centroid": "2 in", "wind_suction": "30 psf"},
        "detail": {"slab_edge": "11 in", "attachment_height": "3 in", "edge": detail},
        "storey_below": "14 ft",
        "storey_above": "14 ft",
    }
    bay = validate(Bay, bay | changes)
    followed = follow(Sheet(Result(method=bay.method)), bay)
    facade = followed.facade if loads is None else followed.facade._replace(on_edge=loads)
    s = Sheet(Result(method=bay.method, recorded=record))
    return s.result, facade.on_edge, edge.carry(s, followed.path, facade)


def totals(loads, case):
    rows = [
        np.multiply((x.down, x.out, x.along, x.torque_about(0)), x.length)
        for x in loads
        if x.case == case
    ]
    return np.sum([np.zeros(4), *rows], axis=0)


def wall(case, down, y, **more):
    return Load(case, "Wall", 0.0, 360.0, down / 12, y=y, **more)


@pytest.mark.parametrize(("detail", "slab_takes_it"), KINDS, ids=IDS)
def test_each_kind_passes_balances_and_decides_the_torque(detail, slab_takes_it):
    result, given, handed = carried(detail, record=True)
    assert result.status == "pass"
    assert len({check.name for check in result.checks}) == len(result.checks)
    assert all(check.link == "slab edge" and check.fix for check in result.checks)
    assert_lines_hold(result)
    for case in cases.BUILT_IN:
        assert totals(handed.on_beam + handed.on_slab, case) == pytest.approx(
            totals(given, case), abs=1e-9
        )
    weight, *_, torque = totals(handed.on_beam, cases.CLADDING)
    assert torque == pytest.approx(0 if slab_takes_it else 4.2 * 13)
    assert weight == pytest.approx(4.2 * (1 + 13 / 120) if slab_takes_it else 4.2)
    assert sum(drop.sum() for drop in handed.drop.values()) > 0


@pytest.mark.parametrize("detail", [detail for detail, _ in KINDS], ids=IDS)
def test_recording_and_caching_change_nothing(detail):
    full = carried(detail, record=True)[0].as_json()
    for _ in range(2):
        fast = carried(detail)[0].as_json()
        assert fast == {key: full[key] for key in fast}


@pytest.mark.parametrize("detail", [detail for detail, _ in KINDS], ids=IDS)
def test_an_edge_with_no_facade_still_carries_the_floor(detail):
    result, _, handed = carried(detail, [], record=True)
    assert result.status == "pass" and result.ratio > 0
    assert not handed.drop and not any(load.down for load in handed.on_beam)
    assert_lines_hold(result)


@pytest.mark.parametrize("detail", [detail for detail, _ in KINDS], ids=IDS)
def test_mixed_loads_are_checked_where_they_are_worst(detail):
    loads = [
        wall(cases.BACKUP, 0.1, 8.0),
        Load(cases.SUCTION, "Wall", 0.0, 200.0, out=0.01, y=8.0, z=3.0),
        *(
            Load(cases.CLADDING, "Panel", x, None, p, y=13.0)
            for x, p in ((40, 0.3), (100, 60), (300, 0.3))
        ),
    ]
    result = carried(detail, loads, record=True)[0]
    assert_lines_hold(result)
    assert result.status == "fail"
    assert {c.location for c in result.checks if c.status == "fail"} <= {100, None}


def test_by_others_is_not_checked_and_keeps_its_torque():
    result, given, handed = carried({"kind": "by others"})
    assert result.not_checked and not result.checks and handed.on_beam == given


@pytest.mark.parametrize(
    "changes",
    [
        {"level": LEVEL | {"slab_thickness": "0 in"}},
        {"beam": {"openings": [{"start": "5 ft", "end": "15 ft"}]}},
    ],
    ids=["bare deck", "opening"],
)
def test_a_slab_needs_concrete_and_a_back_span(changes):
    result, given, handed = carried({"kind": "pour stop"}, **changes)
    assert result.status == "fail" and handed.on_beam == given
    result = carried({"kind": "simplest"}, **changes)[0]
    assert (result.status, result["edge_recommended"]) == ("pass", "bent plate")


def test_the_slab_is_by_strength_design_in_an_asd_project():
    moments = [
        carried({"kind": "pour stop"}, method=method)[0]["edge_slab_moment"]
        for method in ("LRFD", "ASD")
    ]
    assert moments[0] == pytest.approx(moments[1])


def test_a_continuous_wall_on_the_slab():
    result = carried({"kind": "pour stop"}, [wall(cases.BACKUP, 0.7, 8.0)])[0]
    own_weight = 0.150 * 6.25 / 12 / 144
    assert result["edge_slab_moment"] == pytest.approx(
        1.4 * (0.7 / 12 * 8 + own_weight * 11**2 / 2)
    )


def test_the_slab_drops_and_creeps_under_service_load():
    """A light wall, 2 in beyond the edge, so the 3.25 in topping stays uncracked."""
    result, _, handed = carried({"kind": "pour stop"}, [wall(cases.CLADDING, 0.1, 13.0)])
    modulus, own_weight, weight = 33 * 145**1.5 * sqrt(3000) / 1000, 0.150 * 6.25 / 1728, 0.1 / 12
    service = weight * 13 + (own_weight + 0.08 / 144) * 11**2 / 2
    hogging = 2 * service / (0.06 / 144 * 120)
    turn = (weight * 13 + own_weight * 11**2 / 2) * hogging / (3 * modulus * 3.25**3 / 12)
    bending = weight * (13**3 - 2**3) / 3 + own_weight * 11**3 * (11 / 8 + 2 / 6)
    drop = turn * 13 + bending / (modulus * 0.25 * 6.25**3 / 12)
    assert handed.drop["Slab creep"].sum() == pytest.approx(2 * drop)
    assert any("embeds" in subject for subject in result.not_checked)


def test_a_back_up_wall_does_not_relieve_the_studs():
    cladding = [wall(cases.CLADDING, 0.2, 15.0)]
    alone, both = (
        carried({"kind": "bent plate with studs"}, loads)[0]["edge_stud_tension"]
        for loads in (cladding, [*cladding, wall(cases.BACKUP, 0.6, 7.0)])
    )
    assert alone == both > 0


def test_brackets_leave_a_back_up_wall_on_the_slab():
    loads = [wall(cases.CLADDING, 0.2, 15.0), wall(cases.BACKUP, 0.7, 8.0)]
    moments = [
        carried({"kind": kind}, given)[0]["edge_slab_moment"]
        for kind, given in (("brackets", loads), ("pour stop", loads[1:]))
    ]
    assert moments[0] == pytest.approx(moments[1])


def test_a_steel_cantilever_twists_the_spandrel_with_its_floor_load():
    handed = carried({"kind": "bent plate"})[2]
    tip = 6.53 / 2
    assert totals(handed.on_beam, cases.LIVE) == pytest.approx(
        [0, 0, 0, 0.08 / 144 * (11**2 - tip**2) / 2 * 360]
    )


def test_a_floor_too_light_for_normal_weight_concrete_weakens_the_studs():
    normal, light = (
        carried(
            {"kind": "bent plate with studs", "thickness": "3/8 in"}, level=LEVEL | {"dead": dead}
        )[0]
        for dead in ("60 psf", "46 psf")
    )
    assert light["edge_interaction"] == pytest.approx(normal["edge_interaction"] / 0.75)


def test_an_edge_angle_must_reach_the_flange_and_be_strong_enough():
    result = carried({"kind": "edge angle", "shape": "L6X4X5/16", "weld_length": "2 in"})[0]
    failed = {check.name for check in result.checks if check.status == "fail"}
    assert {"Edge: overlap on the flange", "Plate weld: strength"} <= failed


@pytest.mark.parametrize(("units", "kip", "inch"), [("US", 1, 1), ("SI", 4.44822, 25.4)])
def test_design_tables_use_the_projects_own_concrete(units, kip, inch):
    slab = {"fc": "5000 psi", "concrete_density": "115 pcf"}
    project = {
        "name": "Tables",
        "units": units,
        "levels": [{"name": "2", **LEVEL}, {"name": "Roof", "elevation": "40 ft", "dead": "5 psf"}],
        "details": [
            {"name": "A", "slab_edge": "12 in", "edge": {"kind": "pour stop", "slab": slab}}
        ],
    }
    result = design_tables(validate(ProjectFile, project))
    gage, plate, parallel, _, _, shear = (t for t in result.working if isinstance(t, Table))
    assert gage.rows[0][1] == "18"  # the top of 20 gage would move 0.29 in
    assert float(plate.rows[0][1]) == pytest.approx(inch * 3 / 16, rel=1e-3)
    cell = next(row[2] for row in parallel.rows if row[:2] == ["#4", f"{12 * inch:g}"])
    moment = 0.9 * 12 * (2 - 12 / (0.85 * 5 * 12) / 2)
    assert float(cell) == pytest.approx(moment * (1 if units == "US" else kip / 12), rel=1e-3)
    breakout = 0.7 * 9 * 0.75 * sqrt(5000) * 3.125**1.5 / 1000
    assert float(shear.rows[-1][2]) == pytest.approx(breakout * kip, rel=5e-3)
