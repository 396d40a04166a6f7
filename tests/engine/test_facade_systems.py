"""Each façade system in a load path: what it hands over, and that bad details fail."""

import pytest

from calcs.engine import loading as cases
from calcs.engine.calculators.panels import bowing
from calcs.engine.design import load_path
from calcs.engine.design.handover import Path
from calcs.engine.design.links import facade
from calcs.engine.design.loads.cases import combine
from calcs.engine.design.loads.wall import wall_loads
from calcs.engine.design.model.bay import Bay
from calcs.engine.errors import InputError
from calcs.engine.registry import calculate
from calcs.engine.schema import validate
from calcs.engine.sheet import Result, Sheet
from tests.support.printed import assert_lines_hold

PSF, SPAN, STOREY = 1 / 144_000, 360.0, 156.0
# Weight in psf, and centroid in inches.
WALLS = {
    "by others": (15, 4), "precast": (75, 4.5), "curtain wall": (15, 6), "GFRC": (20, 7),
    "EIFS": (10, 6), "thin stone": (25, 7), "metal siding": (3, 2),
}  # fmt: skip
SYSTEMS = [
    *({"kind": kind} for kind in WALLS),
    {"kind": "by others", "attachments": ["2 ft", "11 ft", "30 ft"], "attached_to": "beam"},
    {"kind": "precast", "bearing_on": "slab edge", "panel_length": "15 ft"},
    {"kind": "precast", "bearing_on": "beam", "connections_per_row": 4, "shear_plate": {}},
    {"kind": "precast", "layout": "spandrel", "connections_per_row": 3},
    {"kind": "GFRC", "layout": "spandrel"},
    {"kind": "curtain wall", "construction": "unitized"},
    {"kind": "curtain wall", "storeys": 2, "attached_to": "beam"},
    {"kind": "thin stone", "framing": {"kind": "mullions"}},
    {"kind": "metal siding", "weight_on": "sag rods", "wind_posts": 1, "sag_rods": 2},
]
INFILL = [
    {"kind": "EIFS", "framing": {"kind": "infill"}},
    {"kind": "thin stone", "framing": {"kind": "rails"}},
]
ROOF = {
    "kind": "roof",
    "elevation": "52 ft",
    "dead": "50 psf",
    "slab_thickness": "6 in",
    "uplift": "0 psf",
}
PLACES = {
    "floor": {},
    "unequal storeys": {"storey_below": "16 ft"},
    "roof": {"storey_above": "0 ft", "level": ROOF},
    "parapet": {
        "storey_above": "0 ft",
        "level": ROOF,
        "building": {"roof_height": "52 ft", "parapet": "3 ft"},
    },
}


def bay(system, wall=(), **changes):
    weight, centroid = WALLS[system["kind"]]
    own = {"weight": f"{weight} psf", "centroid": f"{centroid} in", "system": system}
    return {
        "beam": {"shape": "W21X68", "span": "30 ft"},
        "level": {
            "elevation": "26 ft",
            "dead": "50 psf",
            "slab_thickness": "6 in",
            "live": "50 psf",
        },
        "facade": {**own, "wind_suction": "40 psf", "wind_pressure": "30 psf", **dict(wall)},
        "detail": {"slab_edge": "10 in", "attachment_height": "3 in"},
        "storey_above": "13 ft",
        "storey_below": "13 ft",
        "site": {"seismic": {"category": "D", "SDS": 0.6}},
        "building": {"roof_height": "52 ft"},
        **changes,
    }


def run(inputs, shift=0.0, record=False):
    given = validate(Bay, inputs)
    s = Sheet(Result("", given.basis, given.method, "US", record))
    path = Path(given, combine(s, given), wall_loads(s, given), shift)
    return s, path, facade.support(s, path)


def total(loads, case, value):
    return sum(value(load) * load.length for load in loads if load.case == case)


def failures(inputs):
    return {check.name for check in run(inputs)[0].result.checks if check.status == "fail"}


def assert_balanced(inputs):
    s, path, given = run(inputs, shift=1.5)
    loads, wall = given.on_edge + given.on_beam + given.elsewhere, path.wall
    suction, pressure = wall.wind(s, given.wind_area)
    quake = wall.seismic(s) * (wall.cladding + wall.backup)
    across = {
        cases.SUCTION: suction,
        cases.PRESSURE: -pressure,
        cases.QUAKE_OUT: quake,
        cases.QUAKE_IN: -quake,
    }
    down = {cases.CLADDING: wall.cladding, cases.BACKUP: wall.backup}
    for case in path.loading.cases:
        sums = [
            total(loads, case, lambda load, n=n: getattr(load, n)) for n in ("down", "out", "along")
        ]
        along = quake * wall.height * (case == cases.QUAKE_ALONG)
        applied = [down.get(case, 0) * wall.height, across.get(case, 0) * wall.wind_height, along]
        assert sums == pytest.approx([SPAN * each for each in applied], abs=1e-9), case.name
    moment = wall.cladding * wall.height * SPAN * (11.5 + wall.cladding_offset)
    assert total(loads, cases.CLADDING, lambda load: load.torque_about(0)) == pytest.approx(
        moment, abs=1e-9
    )
    assert all(0 <= load.start <= SPAN for load in loads)


@pytest.mark.parametrize("carried", ["above", "below"])
@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("system", SYSTEMS, ids=str)
def test_hand_over_balances_the_wall(system, place, carried):
    assert_balanced(bay(system, {"carried": carried}, **PLACES[place]))


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("system", INFILL, ids=str)
def test_infill_balances_the_wall(system, place):
    assert_balanced(bay(system, **PLACES[place]))


@pytest.mark.parametrize("system", SYSTEMS + INFILL, ids=str)
def test_a_back_up_wall_is_carried_too(system):
    inputs = bay(system, {"weight": None, "centroid": None, "build_up": "brick on steel studs"})
    assert run(inputs)[1].wall.backup > 0
    assert_balanced(inputs)


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
@pytest.mark.parametrize("basis", ["IBC 2024", "IBC 2021"])
@pytest.mark.parametrize("kind", WALLS)
def test_defaults_are_an_ordinary_passing_detail(kind, basis, method):
    inputs = bay({"kind": kind}, basis=basis, method=method)
    assert not failures(inputs)
    assert not run(inputs)[0].result.incomplete


@pytest.mark.parametrize("place", ["floor", "parapet"])
@pytest.mark.parametrize("system", SYSTEMS + INFILL, ids=str)
def test_printed_working_holds_and_the_section_is_drawn(system, place):
    s, path, _ = run(bay(system, **PLACES[place]), record=True)
    assert assert_lines_hold(s.result) > 2
    names = [check.name for check in s.result.checks]
    assert len(names) == len(set(names))
    assert "eccentricity" in [d.name for d in load_path.section(path).dimensions]


@pytest.mark.parametrize("kind", WALLS)
def test_a_whole_load_path_can_pass(kind):
    joint = {"width": "2 in", "movement_capacity": "50 %", "deflection_below": "1/4 in"}
    detail = {
        "slab_edge": "10 in",
        "attachment_height": "3 in",
        "adjustment": {"outward": "3 in", "vertical": "2 in"},
        "restraint": {"kind": "roll beams", "shape": "W14X22", "connection": {"kind": "welded"}},
        "column_connection": {"kind": "by others"},
        "stiffeners": {},
        "deck_welds": {"spacing": "4 in"},
    }
    beam = {"shape": "W24X76", "span": "30 ft"}
    result = calculate("spandrel", bay({"kind": kind}, {"joint": joint}, detail=detail, beam=beam))
    failed = [check.name for check in result.checks if check.status == "fail"]
    assert (result.status, failed, list(result.incomplete)) == ("pass", [], [])


def test_the_panel_below_pushes_on_the_bottom_flange():
    given = run(bay({"kind": "precast", "bearing_on": "slab edge"}, storey_below="16 ft"))[2]
    # Bearings at 6 in and 3 in inside the edge; tie-backs 2.75 in under a 21.1 in beam.
    e, rows = 4.5 + 3, 6 + 21.1 + 2.75
    couples = [75 * PSF * SPAN * h * e / (h - rows) for h in (156, 192)]
    assert total(given.on_edge, cases.CLADDING, lambda load: load.out) == pytest.approx(-couples[0])
    assert total(given.on_beam, cases.CLADDING, lambda load: load.out) == pytest.approx(couples[1])
    assert total(given.on_beam, cases.SUCTION, lambda load: load.out) == pytest.approx(
        40 * PSF * SPAN * 96
    )


def test_a_tall_narrow_panel_is_held_down():
    s, path, _ = run(bay({"kind": "GFRC"}))
    weight, lever = 20 * PSF * STOREY * 120, (156 - 6 - 21.1 - 2.75) / 2
    lift = path.wall.seismic(s, "fasteners") * weight * lever / 96 - (0.9 - 0.2 * 0.6) * weight / 2
    check = next(check for check in s.result.checks if check.name == "Bearing bolts: tension")
    assert check.demand == pytest.approx(lift / 2)


def test_panels_on_columns_leave_the_spandrel_alone():
    given = run(bay({"kind": "precast"}))[2]
    assert given.on_columns
    assert not given.on_edge + given.on_beam


def test_a_two_storey_mullion_brings_ten_eighths():
    given = run(bay({"kind": "curtain wall", "storeys": 2}))[2]
    wind = total(given.on_edge, cases.SUCTION, lambda load: load.out)
    assert wind == pytest.approx(1.25 * 40 * PSF * SPAN * STOREY)


def test_a_wind_post_brings_its_half_of_the_girts():
    system = {"kind": "metal siding", "wind_posts": 1}
    given = run(bay(system, **PLACES["roof"]))[2]
    assert total(given.on_edge, cases.SUCTION, lambda load: load.out) == pytest.approx(
        40 * PSF * SPAN * 36
    )
    assert total(given.on_beam, cases.SUCTION, lambda load: load.out) == pytest.approx(
        40 * PSF * 180 * 42
    )


def test_explicit_attachments_take_the_wall_nearest_them():
    given = run(bay({"kind": "by others", "attachments": ["20 ft", "4 ft"]}))[2]
    weights = [(load.start, load.down) for load in given.on_edge if load.case == cases.CLADDING]
    line = 15 * PSF * STOREY
    assert weights == [(48, pytest.approx(144 * line)), (240, pytest.approx(216 * line))]


@pytest.mark.parametrize(
    ("system", "check"),
    [
        ({"kind": "precast", "bracket": {"shape": "HSS4X4X1/4"}}, "Bracket: bending"),
        ({"kind": "precast", "bracket": {"weld": {"size": "1/8 in"}}}, "Bracket weld: weld metal"),
        ({"kind": "precast", "bearing_on": "beam"}, "Bracket: bearing in the panel"),
        ({"kind": "precast", "bolts": 1, "bolt": {"grade": "A307"}}, "Bearing bolts: shear"),
        ({"kind": "precast", "embed": {"embedment": "1.5 in"}}, "Tie-back embed: tension"),
        ({"kind": "precast", "clearance": "1/4 in"}, "Thermal bow within the gap"),
        ({"kind": "precast", "tie_back": {"slot_length": "5 in"}}, "Tie-back slot: drift"),
        ({"kind": "precast", "shear_plate": {"length": "3 in"}}, "Shear plate: bending"),
        ({"kind": "GFRC", "stud_inertia": "0.2 in^4"}, "Panel stud deflection"),
        ({"kind": "GFRC", "layout": "spandrel", "stud_inertia": "0.2 in^4"}, "Panel edge deflection"),
        ({"kind": "GFRC", "tie_back": {"slot_height": "2 in"}}, "Tie-back slot: vertical movement"),
        ({"kind": "curtain wall", "mullion_spacing": "10 ft"}, "Mullion deflection"),
        ({"kind": "curtain wall", "clip": {"thickness": "1/8 in"}}, "Anchor clip: bending"),
        ({"kind": "metal siding", "available_pressure": "35 psf"}, "Siding under wind"),
    ],
)  # fmt: skip
def test_a_bad_detail_fails(system, check):
    assert check in failures(bay(system))


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        (bay({"kind": "curtain wall", "storeys": 2}), "two storeys"),
        (bay({"kind": "GFRC"}, {"centroid": "0 in"}), "centroid"),
        (bay({"kind": "GFRC", "layout": "spandrel"}, **PLACES["roof"]), "no storey above"),
    ],
)
def test_an_understated_load_cannot_pass(inputs, reason):
    assert any(reason in text for text in run(inputs)[0].result.incomplete)


@pytest.mark.parametrize(
    ("system", "advice"),
    [
        ({"kind": "precast", "thickness": "10 in"}, "weighs less"),
        ({"kind": "precast", "finish": "bare"}, "Galvanize"),
        ({"kind": "precast", "bearing_on": "slab edge"}, "nothing restrains its twist"),
        ({"kind": "curtain wall", "clip": {"isolated": False}}, "aluminum"),
        ({"kind": "curtain wall", "clearance": "1 in"}, "2 in clear"),
        ({"kind": "GFRC", "skin_gap": "1/4 in"}, "skin"),
        (
            {"kind": "thin stone", "framing": {"kind": "rails", "rail_support_spacing": "4 ft"}},
            "Rails",
        ),
    ],
)
def test_poor_practice_is_warned_of(system, advice):
    assert any(advice in text for text in run(bay(system))[0].result.warnings)
    assert not any(advice in text for text in run(bay({"kind": system["kind"]}))[0].result.warnings)


@pytest.mark.parametrize(
    ("system", "message"),
    [
        ({"kind": "GFRC", "bearings": 3}, "two bearings at most"),
        ({"kind": "by others", "attachments": ["31 ft"]}, "beyond"),
        ({"kind": "precast", "layout": "spandrel", "panel_height": "3 ft"}, "does not reach"),
    ],
)
def test_what_cannot_be_built_is_refused(system, message):
    with pytest.raises(InputError, match=message):
        run(bay(system))


def checks_of(system):
    return {check.name: check for check in run(bay(system))[0].result.checks}


def test_the_beam_sags_past_a_tie_back_between_a_panels_ends():
    system = {"kind": "precast", "layout": "spandrel", "bearing_on": "beam"}
    two, three = (
        run(bay(system | {"connections_per_row": n}))[0].result["tie_back_slot_height_required"]
        for n in (2, 3)
    )
    assert three - two == pytest.approx(2 * SPAN / 360)


@pytest.mark.parametrize(("spans", "reaction"), [(2, 3), (3, 1.2), (4, 12 / 7)])
def test_restraint_of_bowing_follows_the_three_moment_equation(spans, reaction):
    given = validate(Bay, bay({"kind": "precast"}))
    s = Sheet(Result("", given.basis, given.method))
    bowing.free_bow(s, given.facade.system, 336.0)
    moment = 57 * 5000**0.5 * 156 * 6**3 / 12 * 6e-6 * 35 / 6
    assert bowing.restraint(s, 156.0, spans) == pytest.approx(reaction * moment * spans / 336)


@pytest.mark.parametrize(
    ("spans", "forces"),
    [(2, (-0.5, 1, -0.5)), (3, (-1, 1, 1, -1)), (4, (-0.75, 1, -0.5, 1, -0.75))],
)
def test_the_restraint_of_a_bow_is_that_of_a_continuous_beam(spans, forces):
    assert bowing.restraint_pattern(spans) == pytest.approx(forces)


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
def test_the_frame_takes_the_force_that_holds_a_bow(method):
    system = {"kind": "precast", "connections_per_row": 3, "temperature_difference": "30 degF"}
    inputs = bay(system | {"thickness": "6 in", "fc": "5000 psi"}, method=method)
    _, path, given = run(inputs)
    # The force at midspan that undoes the free bow, shared between two rows.
    bow, stiffness = 6e-6 * 30 * 336**2 / (8 * 6), 57 * 5000**0.5 * STOREY * 6**3 / 12
    held = 48 * stiffness * bow / 336**3 / 2
    for loads in (given.on_beam, given.on_edge):
        found = [(load.start, load.out) for load in loads if load.case == cases.BOW]
        assert found == [pytest.approx((180, held))]
    for combined in (path.loading.strength, path.loading.concrete):
        assert set(combined.factors[:, path.loading.index[cases.BOW]]) == {1, -1}


def test_siding_rated_for_one_method_is_not_checked_by_the_other():
    system = {"kind": "metal siding", "available_pressure": "35 psf"}
    result = run(bay(system, method="ASD"))[0].result
    assert any("entered for LRFD" in reason for reason in result.incomplete)
    assert "Siding under wind" not in {check.name for check in result.checks}
    result = run(bay(system | {"strength_method": "ASD"}, method="ASD"))[0].result
    ratios = {check.name: check.ratio for check in result.checks}
    assert ratios["Siding under wind"] == pytest.approx(0.6 * 40 / 35)


@pytest.mark.parametrize("by_others", [False, True])
def test_a_sunshade_on_mullions_loads_the_slab_edge_at_their_anchors(by_others):
    shade = {"width": "24 in", "start": "10 in", "weight": "10 psf", "snow": "30 psf"}
    wall = {"projections": [shade | {"attachments_by_others": by_others}]}
    s, path, _ = run(bay({"kind": "curtain wall", "mullion_spacing": "6 ft"}, wall))
    snow = [load for load in path.wall.for_edge(s) if load.case == cases.SNOW]
    assert [load.start for load in snow] == pytest.approx([36, 108, 180, 252, 324])
    assert [load.down for load in snow] == pytest.approx([0.030 * 2 * 6] * 5)
    assert any("projection" in reason for reason in s.result.incomplete) != by_others


def test_a_plate_washer_spans_its_slot():
    tie = {"force": "4 kip", "slot_height": "4 in", "washer_thickness": "1/4 in"}
    ratios = {check.name: check.ratio for check in calculate("tie-back", tie).checks}
    plastic = 36 * (6 - 1.125) * 0.25**2 / 4
    assert ratios["Tie-back washer: bending"] == pytest.approx(4 * 4 / 4 / (0.9 * plastic))


def test_the_joint_of_a_wall_by_others_feels_the_twist_out_at_the_wall():
    detail = {"slab_edge": "10 in", "edge": {"kind": "by others"}}
    inputs = bay({"kind": "by others", "attached_to": "beam"}, detail=detail)
    given = validate(Bay, inputs)
    moved = load_path.follow(Sheet(Result("", given.basis, given.method)), given).deflected
    shorter = validate(
        Bay,
        inputs
        | {
            "detail": detail | {"slab_edge": "6 in"},
            "facade": inputs["facade"] | {"centroid": "8 in"},
        },
    )
    other = load_path.follow(Sheet(Result("", given.basis, given.method)), shorter)
    # The same wall, 14 in from the web, drops alike wherever the slab happens to end.
    row = other.path.loading.index[cases.CLADDING]
    assert moved.drop["Twist"][row].max() > 0.01
    assert moved.drop["Twist"][row] == pytest.approx(other.deflected.drop["Twist"][row])
