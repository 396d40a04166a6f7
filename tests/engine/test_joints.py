"""Joints and tolerances, against figures derived here."""

import copy
import math

import pytest

from calcs.engine import registry
from calcs.engine.design.extract import extract
from calcs.engine.design.files import read_project
from calcs.engine.design.resolve import resolve
from calcs.engine.figures import Bar
from tests.support.printed import assert_lines_hold

BAY = {
    "beam": {"shape": "W24X76", "span": "30 ft"},
    "level": {
        "elevation": "14 ft",
        "dead": "50 psf",
        "superimposed_dead": "20 psf",
        "live": "80 psf",
        "wind_drift": "0 in",
    },
    # With no overhang and no eccentricity, only the beam's bending moves the joint.
    "facade": {
        "weight": "40 psf",
        "centroid": "0 in",
        "wind_suction": "0 psf",
        "joint": {
            "width": "1 in",
            "movement_capacity": "50 %",
            "thermal_coefficient": "4e-6 /degF",
            "temperature_rise": "100 degF",
            "moisture_expansion": 3e-4,
            "column_shortening": "0.02 in",
        },
    },
    "detail": {"slab_edge": "0 in"},
    "site": {"seismic": {"category": "A"}},
    "storey_below": "14 ft",
    "storey_above": "14 ft",
}
GROWTH, CONTRACTION = 7e-4 * 168, 4e-4 * 168


def sag(pounds_per_foot, inertia=2100):
    return 5 * pounds_per_foot / 12000 * 360**4 / (384 * 29000 * inertia)


def bay(joint=None, **changes):
    data = copy.deepcopy(BAY)
    data["facade"]["joint"] |= joint or {}
    for name, value in changes.items():
        data[name] = data.get(name, {}) | value if isinstance(value, dict) else value
    return data


def upper(*below, **joint):
    return bay(joint, level={"elevation": "28 ft"}, storey=2, below=list(below))


def run(data):
    return registry.calculate("spandrel", data, record=True)


def check(result, name):
    return next(c for c in result.checks if c.name == name)


def failed(name, **changes):
    calculator = registry.find(name)
    result = calculator.run(calculator.example | changes)
    return {c.name for c in result.checks if c.status == "fail"}


@pytest.mark.parametrize(
    ("inputs", "inward", "outward"),
    [
        ({"story": 1, "story_height": "10 ft"}, 0.865, 0.865),
        ({"story": 20}, 2.375, 1.375),
        ({"story": 21}, 2.4375, 1.4375),
        ({"story": 90}, 3.375, 2.375),
        ({"story": 5, "flange_width": "5.5 in"}, 2.44, 1.75),
    ],
)
def test_frame_tolerance(inputs, inward, outward):
    data = {"story_height": "12 ft", "span": "30 ft"} | inputs
    result = registry.calculate("frame-tolerance", data)
    assert (result["inward"], result["outward"]) == pytest.approx((inward, outward))


def test_the_guides_allowed_deflection_needs_exactly_its_joint():
    drop = 0.150767
    data = registry.find("joint-width").example | {"deflection_above": f"{drop} in"}
    data["deflection_before_sealing"] = f"{drop + 1 / 16} in"
    width = registry.calculate("joint-width", data)["joint_width_required"]
    assert width == pytest.approx(7 / 8, rel=1e-4)


def test_the_width_for_drift_stretches_the_diagonal_to_its_capacity():
    data = registry.find("joint-width").example | {"wind_drift": "2 in"}
    sealed = registry.calculate("joint-width", data)["joint_width_required"] - 0.125 - 0.2
    assert math.hypot(sealed + CONTRACTION, 2) == pytest.approx(1.5 * sealed)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("joint-width", {"deflection_above": "0.2 in"}, "Joint closing"),
        ("joint-width", {"deflection_below": "0.3 in"}, "Joint opening"),
        ("joint-width", {"wind_drift": "1 in"}, "Joint racking under wind drift"),
        ("joint-width", {"deflection_before_sealing": "2 in"}, "Joint closing"),
        ("joint-width", {"travel": "1/2 in"}, "Joint closing"),
        ("joint-width", {"system": "EIFS", "width": "1 1/4 in"}, "Joint closing"),
        ("joint-width", {"system": "GFRC", "width": "5/8 in"}, "Least joint width"),
        ("joint-deflection", {"width": "1/4 in"}, "Room for deflection"),
        ("vertical-joint", {"spacing": "40 ft"}, "Vertical joint"),
        ("vertical-joint", {"wind_drift": "1 in"}, "Corner joint under wind drift"),
        ("vertical-joint", {"seismic_drift": "2 in"}, "Corner joint under seismic drift"),
    ],
)
def test_a_bad_joint_fails(name, changes, expected):
    assert not failed(name)
    assert expected in failed(name, **changes)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"outward": "2.5 in"}, "Outward adjustment"),
        ({"inward": "1.8 in"}, "Inward adjustment"),
        ({"vertical": "1 in"}, "Vertical adjustment"),
        ({"slot_length": "5 in"}, "Slot length"),
        ({"vertical_slot_length": "2 in"}, "Vertical slot length"),
        ({"gap": {"width": "3.3 in"}}, "Clearance"),
        ({"gap": {"width": "3.5 in", "widest_safing": "6 in"}}, "Fire-safing gap"),
    ],
)
def test_too_little_adjustment_fails(changes, expected):
    provided = registry.find("facade-adjustment").example["adjustment"]
    assert failed("facade-adjustment", adjustment=provided | changes) == {expected}


def test_panels_open_their_joint_at_a_column_by_the_kink_in_the_floor():
    data = {"system": "precast", "width": "2 in", "spacing": "10 ft", "deflection": "0.2 in"}
    at_third_point = 4 * 0.2 * (1 / 3) * (2 / 3)
    opening = 2 * at_third_point / 120 * 168 + 8e-4 * 120
    result = registry.calculate("vertical-joint", data)
    assert result["vertical_joint_width_required"] == pytest.approx(opening / 0.25 + 0.125)


def test_only_load_after_sealing_closes_the_joint():
    result = run(bay())
    closing, early = GROWTH + 0.02 + sag(100 * 5), sag(40 * 14)
    assert result["joint_closing"] == pytest.approx(closing, rel=0.02)
    assert result["joint_opening"] == pytest.approx(CONTRACTION)
    assert result["joint_width_required"] == pytest.approx(2 * closing + 0.125 + early, rel=0.02)
    assert_lines_hold(result)


def test_half_the_live_load():
    result = run(bay({"live_load_fraction": 0.5}))
    expected = sag((20 + 40) * 5)
    assert result["movement_after_sealing"] == pytest.approx(expected, rel=0.02)


def test_a_flexible_spandrel_below_opens_the_joint_and_never_relieves_it():
    result = run(upper({"bay": bay(beam={"shape": "W18X35"})}))
    assert result["joint_opening"] == pytest.approx(CONTRACTION + sag(500, 510), rel=0.02)
    assert check(result, "Joint opening").status == "fail"
    assert result["joint_closing"] == pytest.approx(run(bay())["joint_closing"], rel=1e-3)
    assert not any("below" in reason for reason in result.incomplete)


def test_staggered_spandrels_open_the_joint_at_the_columns():
    result = run(upper({"offset": "-15 ft", "bay": bay()}, {"offset": "15 ft", "bay": bay()}))
    bars = [entry for entry in result.working if isinstance(entry, Bar) and "Joint" in entry.title]
    assert result["joint_opening"] == pytest.approx(CONTRACTION + sag(500), rel=0.02)
    assert bars[0].parts == pytest.approx(
        {
            "Wall growth": GROWTH,
            "Column shortening": 0.02,
            "Beam deflection": sag(500),
            "Tolerance and drop before sealing": 0.5 * (0.125 + sag(560)),
        },
        rel=0.02,
    )


@pytest.mark.parametrize("below", [[], [{"offset": "15 ft", "bay": bay()}]])
def test_an_unknown_support_below_is_never_a_pass(below):
    assert any("below" in reason for reason in run(upper(*below)).incomplete)
    told = run(upper(*below, deflection_below="0.5 in"))
    assert not any("below" in reason for reason in told.incomplete)
    assert told["joint_opening"] == pytest.approx(CONTRACTION + 0.5)


def test_a_spandrel_below_that_carries_no_wall_is_not_the_support():
    reasons = run(upper({"bay": bay(beam={"cladding_height": "0 ft"})})).incomplete
    assert any("runs past" in reason for reason in reasons)
    assert any("No spandrel is known" in reason for reason in reasons)


def test_the_worst_position_adds_eccentricity():
    adjusted = run(bay(detail={"slab_edge": "8 in", "adjustment": {}}))
    shift = 0.25 + 168 / 500 + 0.375 + 0.5
    moved = run(bay(detail={"slab_edge": f"{8 + shift} in"}))
    assert adjusted["outward_adjustment_required"] == pytest.approx(shift)
    assert adjusted["rotation_max"] == pytest.approx(moved["rotation_max"], rel=0.02)


def test_a_high_level_described_alone_gets_a_tall_buildings_tolerance():
    assert run(bay(level={"elevation": "480 ft"}))["frame_tolerance_inward"] == pytest.approx(3.375)


def test_a_wall_by_others_may_leave_its_joint_and_adjustment_to_them():
    result = run(bay(facade={"joint": None}))
    assert "The façade's joints." in result.not_checked
    assert not any("joint" in reason or "adjustment" in reason for reason in result.incomplete)


def test_a_designed_wall_needs_its_joint_and_adjustment_described():
    wall = {"joint": None, "centroid": "6 in", "system": {"kind": "masonry"}}
    reasons = run(bay(facade=wall, detail={"slab_edge": "11 in"})).incomplete
    assert any("no joint" in reason for reason in reasons)
    assert any("no adjustment" in reason for reason in reasons)


def stack(*changes, **joint):
    """A project with one spandrel on each floor, the first at 14 ft. Returns the top one's item."""
    placed = {"facade": "Wall", "detail": "Edge", "face": "North", "start": "30 ft"}
    numbers = range(1, len(changes) + 2)
    data = {
        "name": "Stack",
        "site": BAY["site"],
        "levels": [BAY["level"] | {"name": str(n), "elevation": f"{14 * n} ft"} for n in numbers],
        "facades": [bay(joint)["facade"] | {"name": "Wall"}],
        "details": [BAY["detail"] | {"name": "Edge"}],
        "spandrels": [
            BAY["beam"] | placed | {"mark": str(n), "level": str(n)} | own
            for n, own in enumerate(changes, 1)
        ],
    }
    project = read_project(data)
    found = {item.mark: item for item in resolve(project)}
    top = found[str(len(changes))]
    assert resolve(extract(project, found, [top.mark]))[-1].key == top.key
    return top


def test_the_joint_finds_the_spandrel_that_really_carries_the_wall_below():
    carrier = {"shape": "W21X44", "cladding_height": "28 ft"}
    result = stack(carrier, {"cladding_height": "0 ft"}, {}).run()
    assert result["joint_opening"] == pytest.approx(2 * CONTRACTION + sag(500, 843), rel=0.02)
    assert result["joint_closing"] == pytest.approx(2 * GROWTH + 0.02 + sag(500), rel=0.02)
    assert not any("below" in reason for reason in result.incomplete)


def test_only_the_spandrel_under_the_joint_makes_it_stale():
    key, light = stack({}, {}, {}).key, {"shape": "W18X35"}
    assert stack(light, {}, {}).key == key != stack({}, light, {}).key


def test_a_stack_joint_loses_travel_to_each_floors_wall_and_none_to_its_slab():
    result = stack({"shape": "W21X44"}, {}, travel="1 in").run()
    closing = GROWTH + 0.02 + sag(500) + 0.125 + sag(560)
    opening = CONTRACTION + sag(500, 843) + 0.125 + sag(560, 843)
    demands = [check(result, f"Joint {way}").demand for way in ("closing", "opening")]
    assert demands == pytest.approx([closing, opening], rel=0.02)


def test_a_spandrel_below_that_cannot_be_checked_leaves_only_the_joint_in_doubt():
    old = {"kind": "line", "case": "W suction", "out": "1 kip/ft", "load_edition": "ASCE 7-05"}
    result = stack({"loads": [old]}, {}).run()
    assert result.checks and any("A spandrel below" in reason for reason in result.incomplete)


def test_drift_shears_a_sealant_that_dead_load_below_has_already_stretched():
    data = upper({"bay": bay(beam={"shape": "W18X35"}, level={"live": "0 psf"})})
    data["level"]["wind_drift"] = "2 in"
    result = run(data)
    sealed = check(result, "Joint racking under wind drift").demand - 0.125 - sag(560)
    opened = CONTRACTION + sag(100, 510) - sag(100)
    assert math.hypot(sealed + opened, 2) == pytest.approx(1.5 * sealed, rel=0.003)
    assert_lines_hold(result)


def test_a_parapet_does_not_bring_a_hung_wall_to_the_ground():
    data = bay(
        level={"kind": "roof", "elevation": "20 ft", "parapet": "10 ft", "uplift": "0 psf"},
        beam={"cladding_height": "20 ft"},
        facade={"carried": "below"},
        storey_below="10 ft",
    )
    assert any("No spandrel is known" in reason for reason in run(data).incomplete)


@pytest.mark.parametrize(("centroid", "doubted"), [("3 in", True), ("7 in", False)])
def test_a_gap_that_the_wall_could_not_stand_beyond_is_never_a_pass(centroid, doubted):
    detail = {"slab_edge": "8 in", "adjustment": {"gap": {"width": "4 in"}}}
    reasons = run(bay(facade={"centroid": centroid}, detail=detail)).incomplete
    assert any("gap is wider" in reason for reason in reasons) == doubted
