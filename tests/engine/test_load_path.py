"""The links of the load path, used together from a project."""

import math
from itertools import product

import numpy as np
import pytest

from calcs.engine import loading as cases
from calcs.engine.design import files, generate, typical
from calcs.engine.design.load_path import follow
from calcs.engine.design.model.bay import Bay
from calcs.engine.design.resolve import resolve
from calcs.engine.schema import validate
from calcs.engine.sheet import Result, Sheet
from tests.support.printed import assert_lines_hold

FACES = ("north_wall", "east_wall", "south_wall", "west_wall")
SITES = {
    "IBC 2024": {"exposure": "C", "seismic_category": "D", "SDS": 0.6},
    "IBC 2021": {"exposure": "C", "seismic_category": "C", "SDS": 0.45},
    "IBC 2006": {"wall_wind": "30 psf", "parapet_wind": "70 psf", "roof_uplift": "30 psf"},
}


def corner_bay(wall, shape=None, **answers):
    """Two floors and a roof, one above another."""
    plan = {"bays_east_west": ["30 ft"] * 3, "bays_north_south": ["30 ft"] * 3}
    wanted = generate.EXAMPLE | plan | dict.fromkeys(FACES, wall) | answers
    data = generate.project(validate(generate.NewProject, wanted))
    data["spandrels"] = [row for row in data["spandrels"] if row["mark"].endswith("-A1-A2")]
    for row in data["spandrels"]:
        row["shape"] = shape or row["shape"]
    return resolve(files.read_project(data))


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
@pytest.mark.parametrize("basis", SITES)
@pytest.mark.parametrize("wall", typical.WALLS)
def test_a_ready_made_wall_passes_on_floors_and_roof(wall, basis, method):
    items = corner_bay(wall, basis=basis, method=method, **SITES[basis])
    assert [item.source.level for item in items] == ["2", "3", "Roof"]
    for item in items:
        result = item.run()
        failed = [check.name for check in result.checks if check.status == "fail"]
        assert (result.status, failed, list(result.incomplete)) == ("pass", [], []), item.mark


@pytest.mark.parametrize("wall", typical.WALLS)
def test_a_ready_made_wall_prints_lines_that_hold(wall):
    for item in corner_bay(wall, units="SI", method="ASD", **SITES["IBC 2024"])[1:]:
        assert assert_lines_hold(item.run(record=True)) > 50


@pytest.mark.parametrize("wall", typical.WALLS)
def test_a_ready_made_wall_fails_on_too_light_a_beam(wall):
    items = corner_bay(wall, shape="W8X10")
    assert {item.run().status for item in items} == {"fail"}


# The balance of forces. Kips and inches.

PSF = 1 / 144_000
SPAN, ABOVE, BELOW, ELEVATION, ROOF_HEIGHT, BACK_SPAN = 360, 156, 180, 336, 600, 120
SUCTION, PRESSURE, UPLIFT, SDS = 40 * PSF, 30 * PSF, 35 * PSF, 0.8
# A 6 in back-up with its outer face at the slab edge, a 4 in space, and 4 in of cladding.
LAYERS = [
    {"weight": "8 psf", "thickness": "6 in", "stage": "back-up"},
    {"weight": "0 psf", "thickness": "4 in"},
    {"weight": "25 psf", "thickness": "4 in", "stage": "cladding"},
]
WALL = {cases.BACKUP: (8 * PSF, -3), cases.CLADDING: (25 * PSF, 6)}
HANGERS = {"kind": "hangers"}
SYSTEMS = {
    **{name: wall.facade["system"] for name, wall in typical.WALLS.items()},
    "unbraced hangers": {"kind": "masonry", "support": HANGERS | {"brace": {"kind": "none"}}},
    "hangers on a girt": {"kind": "masonry", "support": HANGERS | {"brace": {"kind": "girt"}}},
    "backed angle": {"kind": "masonry", "support": HANGERS | {"backing": {}, "spacing": "10 ft"}},
    "hung back-up": {"kind": "masonry", "backup_support": "hangers"},
    "slab-edge angle": {"kind": "masonry", "support": {"kind": "slab edge"}},
    "precast on the beam": {"kind": "precast", "bearing_on": "beam", "shear_plate": {}},
    "spandrel panels": {"kind": "precast", "bearing_on": "beam", "layout": "spandrel"},
    "mullions on the beam": {"kind": "curtain wall", "attached_to": "beam"},
    "infill": {"kind": "EIFS", "framing": {"kind": "infill"}},
    "sag rods": {"kind": "metal siding", "weight_on": "sag rods", "wind_posts": 1},
    "uneven attachments": {"kind": "by others", "attachments": ["5 ft", "15 ft", "25 ft"]},
}
FREE = {"restraint": {"kind": "none"}}
STRATEGIES = {
    "typical": ({}, {}),
    "unrestrained": (FREE | {"edge": {"kind": "bent plate"}}, {}),
    "roll beams": ({"restraint": {"kind": "roll beams"}, "edge": {"kind": "by others"}}, {}),
    "floor beams": ({"restraint": {"kind": "floor beams"}, "edge": {"kind": "brackets"}}, {}),
    "kickers": ({"restraint": {"kind": "kickers"}, "edge": {"kind": "bent plate"}}, {}),
    "edge HSS": ({"restraint": {"kind": "roll beams"}, "edge_hss": {}, "edge": {"kind": "by others"}}, {}),
    "side plate": (FREE | {"edge": {"kind": "bent plate"}}, {"built_up": {"kind": "side plate"}}),
    "tube": (FREE | {"edge": {"kind": "by others"}}, {"shape": "HSS20X8X1/2"}),
    "free flange": (FREE | {"edge": {"kind": "by others"}, "top_flange_held": False}, {}),
}  # fmt: skip


def followed(system, strategy, roof):
    detail, beam = STRATEGIES[strategy]
    level = typical.level("", f"{ELEVATION} in", roof) | ({"uplift": "35 psf"} if roof else {})
    usual = typical.detail(system if system in typical.WALLS else "GFRC panels", "", roof)
    del level["name"], usual["name"]
    data = {
        "basis": "IBC 2021",
        "site": {"seismic": {"category": "D", "SDS": SDS}},
        "building": {"roof_height": f"{ROOF_HEIGHT} in"},
        "beam": {"shape": "W24X68", "span": f"{SPAN} in", **beam}
        | ({"cladding_height": "3 ft"} if roof else {}),
        "level": level,
        "facade": {
            "layers": LAYERS,
            "inner_face": "-6 in",
            "wind_suction": "40 psf",
            "wind_pressure": "30 psf",
            "system": SYSTEMS[system],
        },
        "detail": usual | detail,
        "storey_above": "0 in" if roof else f"{ABOVE} in",
        "storey_below": f"{BELOW} in",
        "storey": 2,
    }
    return follow(Sheet(Result("spandrel", "IBC 2021")), validate(Bay, data))


def hangs(system):
    described = SYSTEMS[system]
    on_hangers = described.get("support", HANGERS)["kind"] == "hangers"
    return described["kind"] == "masonry" and on_hangers


def totals(loads, case):
    """Down, out, torque about the top of the web, and the moments of down and out about x = 0."""
    total = np.zeros(5)
    for load in loads:
        if load.case == case:
            length = 1 if load.end is None else load.end - load.start
            x = load.start if load.end is None else (load.start + load.end) / 2
            torque = load.torque + load.down * load.y + load.out * load.z
            total += length * np.array([load.down, load.out, torque, load.down * x, load.out * x])
    return total


def near(expected):
    return pytest.approx(expected, rel=1e-6, abs=1e-5)


def along(loads):
    return sum(load.along * load.length for load in loads if load.case == cases.QUAKE_ALONG)


PAIRS = [pair for pair in product(SYSTEMS, STRATEGIES) if not (hangs(pair[0]) and "tube" in pair)]


@pytest.mark.parametrize("shape", ["HSS20X8X1/2", "MC18X58"])
def test_hangers_are_refused_on_a_shape_with_no_outer_flanges(shape):
    result = corner_bay("Brick on block", shape=shape)[0].run()
    assert result.status == "incomplete"
    assert "W-shape" in next(iter(result.incomplete))


def test_the_beam_takes_derived_wind_once_and_at_its_own_area():
    """ASCE 7-22 at 40 ft in exposure C: a corner bay under a 2 ft parapet."""
    bay = corner_bay("Wall by others", exposure="C")[-1].inputs
    path = follow(Sheet(Result("spandrel", "IBC 2024")), bay)

    def q(feet):
        return 0.00256 * 2.41 * (feet / 2460) ** (2 / 9.8) * 0.85 * 115**2 * PSF

    size = math.log10(30 * 10 / 10) / math.log10(50)
    out, inward = 1.4 - 0.6 * size, 1.0 - 0.3 * size
    wall, parapet = q(40) * (out + 0.18) * 78, q(42) * (out + inward) * 24
    _, force, torque, *_ = totals(path.deflected.reactions(), cases.SUCTION)
    assert force == pytest.approx((wall + parapet) * SPAN, rel=2e-3)
    # It all enters 2 in above the steel, and the parapet overturns about its base as well.
    assert torque == pytest.approx(((wall + parapet) * 2 + parapet * 12) * SPAN, rel=2e-3)


@pytest.mark.parametrize("roof", [False, True], ids=["floor", "roof"])
@pytest.mark.parametrize(("system", "strategy"), PAIRS)
def test_no_load_is_lost_or_counted_twice(system, strategy, roof):
    path = followed(system, strategy, roof)
    assert_facade_balances(path, roof)
    assert_edge_balances(path)
    assert_steel_is_given_everything(path, roof)
    assert_reactions_balance(path)


def assert_facade_balances(path, roof):
    facade = path.facade
    loads = facade.on_edge + facade.on_beam + facade.elsewhere
    height, blown = (36, BELOW / 2) if roof else (ABOVE, (ABOVE + BELOW) / 2)
    # AISC 303: base, plumbness and sweep, and then the façade's own tolerance.
    edge = 12 + path.path.shift
    assert 0.25 + ELEVATION / 500 + SPAN / 960 < path.path.shift < 2.5
    for case, (pressure, offset) in WALL.items():
        weight = pressure * height * SPAN
        expected = [weight, 0, weight * (edge + offset), weight * SPAN / 2, 0]
        assert totals(loads, case) == near(expected), case.name
    # ASCE 7-16 Eq. 13.3-1, with ap = 1 and Rp = 2.5, at the top of the wall.
    top = ELEVATION + (0 if roof else ABOVE)
    ratio = max(0.4 * SDS * (1 + 2 * top / ROOF_HEIGHT) / 2.5, 0.3 * SDS)
    shaken = ratio * 33 * PSF
    for case, pressure in (
        (cases.SUCTION, SUCTION), (cases.PRESSURE, -PRESSURE),
        (cases.QUAKE_OUT, shaken), (cases.QUAKE_IN, -shaken),
    ):  # fmt: skip
        force = pressure * blown * SPAN
        assert totals(loads, case)[[0, 1, 4]] == near([0, force, force * SPAN / 2]), case.name
    assert along(loads) == near(shaken * height * SPAN)


def assert_edge_balances(path):
    assert along(path.edge.on_beam + path.edge.on_slab) == near(along(path.facade.on_edge))
    for case in path.path.loading.cases:
        handed_on = totals(path.edge.on_beam + path.edge.on_slab, case)
        assert handed_on == near(totals(path.facade.on_edge, case)), case.name


def assert_steel_is_given_everything(path, roof):
    psf = (
        {cases.FRAME: 5, cases.SUPERIMPOSED: 15, cases.ROOF_LIVE: 20, cases.UPLIFT: -35}
        if roof
        else {cases.FRAME: 48, cases.SUPERIMPOSED: 15, cases.LIVE: 65}
    )
    own = path.path.bay.beam.shape.weight
    assert set(psf) <= set(path.path.loading.cases)
    for case in path.path.loading.cases:
        line = psf.get(case, 0) * PSF * (BACK_SPAN / 2 + 12) + own * (case == cases.FRAME)
        floor = line * SPAN * np.array([1, 0, 0, SPAN / 2, 0])
        wall = totals(path.edge.on_beam + path.facade.on_beam, case)
        assert totals(path.on_steel, case) == near(floor + wall), case.name


def assert_reactions_balance(path):
    for case in path.path.loading.cases:
        reactions = totals(path.deflected.reactions(), case)
        assert reactions[:4] == near(totals(path.on_steel, case)[:4]), case.name
