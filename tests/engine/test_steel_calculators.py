"""The steel calculators: sound designs pass, and each limit state can fail."""

import math

import pytest
from pytest import approx

from calcs.engine import registry
from calcs.engine.errors import InputError
from calcs.engine.sections import E, shape
from tests.support.printed import assert_lines_hold

CHECKERS = [
    "steel-member",
    "steel-beam",
    "eccentric-beam",
    "composite-beam",
    "bolt-group",
    "fillet-weld",
]
POINT = {"at": "15 ft", "live": "70 kip"}
THIN = {"thickness": "1/8 in"}


def run(name, **changes):
    result = registry.calculate(name, registry.find(name).example | changes, record=True)
    assert_lines_hold(result)
    return result


@pytest.mark.parametrize("basis", ["IBC 2024", "IBC 2021", "IBC 2006"])
@pytest.mark.parametrize("name", CHECKERS)
def test_the_opening_example_passes(name, basis):
    assert run(name, basis=basis).status == "pass"


@pytest.mark.parametrize(
    ("name", "changes", "failure"),
    [
        ("steel-flexure", {"moment": "320 kip-ft"}, "Flexure"),
        ("steel-member", {"compression": "400 kip"}, "Compression"),
        ("steel-member", {"compression": "0 kip", "tension": "340 kip"}, "Tension"),
        ("steel-member", {"shear": "150 kip"}, "Shear"),
        ("steel-member", {"minor_shear": "100 kip"}, "Minor-axis shear"),
        ("steel-member", {"torque": "75 kip-ft"}, "Torsion"),
        ("steel-member", {"torque": "45 kip-ft"}, "Torsion with the other forces"),
        ("steel-member", {"minor_moment": "50 kip-ft"}, "Axial force and flexure"),
        ("steel-member", {"shape": "L6X4X5/16"}, "Flexure about z"),
        ("steel-beam", {"braces": []}, "Flexure"),
        ("steel-beam", {"shape": "W16X36"}, "Live deflection"),
        ("steel-beam", {"point_loads": [POINT]}, "Web local yielding"),
        (
            "steel-beam",
            {"point_loads": [POINT], "continuously_braced": True},
            "Web sidesway buckling",
        ),
        ("eccentric-beam", {"eccentricity": "12 in"}, "Normal stress"),
        ("eccentric-beam", {"shape": "W10X49"}, "Buckling with torsion"),
        ("eccentric-beam", {"shape": "W12X14"}, "Stability in twist"),
        ("eccentric-beam", {"rotation_limit": "0.02 rad"}, "Twist"),
        ("composite-beam", {"floor_live": "500 psf"}, "Composite flexure"),
        ("composite-beam", {"deck_direction": "parallel"}, "Flexure before the slab hardens"),
        ("composite-beam", {"studs": {"number": 12}}, "Least composite action"),
        ("composite-beam", {"studs": {"number": 8}}, "Greatest stud spacing"),
        ("composite-beam", {"studs": {"number": 120}}, "Room for the studs"),
        ("composite-beam", {"span": "36 ft"}, "Slip capacity of the studs"),
        ("composite-beam", {"slab_thickness": "4.5 in"}, "Stud length"),
        ("bolt-group", {"eccentricity": "9 in"}, "Bolts: shear"),
        ("bolt-group", {"plate": THIN}, "Bolts: bearing and tearout"),
        ("bolt-group", {"plate": THIN}, "Block shear, vertical"),
        ("bolt-group", {"bolt": {"joint": "slip-critical"}}, "Bolts: slip"),
        ("bolt-group", {"bolt": {"hole": "oversize"}}, "Bolts: hole type"),
        (
            "bolt-group",
            {"bolt": {"hole": "short slot", "slot_along_load": False}},
            "Bolts: hole type",
        ),
        ("bolt-group", {"pitch": "1.75 in"}, "Bolts: spacing"),
        ("bolt-group", {"plate": {"thickness": "1 in", "edge": "3/4 in"}}, "Bolts: edge distance"),
        ("bolt-group", {"tension": "90 kip"}, "Bolts: tension"),
        ("bolt-group", {"tension": "30 kip", "prying": {"to_stem": "2 in"}}, "Tension with prying"),
        ("fillet-weld", {"shear": "45 kip"}, "Weld: weld metal"),
        ("fillet-weld", {"support": {"thickness": "0.1 in"}}, "Weld: base metal"),
        ("fillet-weld", {"weld": {"size": "1/8 in"}}, "Weld: least size"),
        ("fillet-weld", {"weld": {"size": "3/8 in"}}, "Weld: greatest size"),
    ],
)
def test_a_bad_design_fails(name, changes, failure):
    assert failure in [c.name for c in run(name, **changes).checks if c.status == "fail"]


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("steel-member", {"shape": "W14X90"}),
        ("steel-member", {"shape": "2L8X8X1"}),
        ("steel-member", {"shape": "L8X8X1", "moment": "1 kip-ft", "torque": "0 kip-ft"}),
        ("bolt-group", {"tension": "4 kip"}),
    ],
)
def test_what_is_not_covered_cannot_pass(name, changes):
    assert run(name, **changes).status == "incomplete"


def test_flexure_cannot_pass_until_the_bracing_is_stated():
    assert run("steel-flexure", moment="10 kip-ft").status == "pass"
    assert run("steel-flexure", moment="10 kip-ft", unbraced_length=None).status == "info"


def test_flexure_computes_cb_and_takes_the_usual_grade():
    moments = {"quarter": "75 kip-ft", "middle": "100 kip-ft", "three_quarter": "75 kip-ft"}
    result = run("steel-flexure", Cb=None, moment="100 kip-ft", moments=moments)
    assert result["Cb"] == approx(12.5 / 11)
    channel = run("steel-flexure", shape="C15X33.9", Fy=None, unbraced_length="0 ft")
    assert channel["available_moment"] == approx(0.9 * 36 * 50.8)
    bar = run(
        "steel-flexure", shape=None, plate={"width": "6 in", "thickness": "1/2 in"}, axis="minor"
    )
    assert bar["available_moment"] == approx(0.9 * 50 * 6 / 16)
    with pytest.raises(InputError, match="Cb"):
        run("steel-flexure", moment="100 kip-ft", moments=moments)


def test_a_beam_braced_at_its_third_points_matches_example_f1_2():
    result = run(
        "steel-beam", shape="W18X50", span="35 ft", braces=["140 in", "280 in"], self_weight=False
    )
    assert result["moment"] / 12 == approx(266, rel=0.005)
    assert result["available_moment"] / 12 == approx(305, rel=0.006)
    assert result["live_deflection"] == approx(5 * 0.75 / 12 * 420**4 / (384 * E * 800))


def test_a_point_load_near_the_support_has_few_studs_behind_it():
    result = run("composite-beam", point_loads=[{"at": "3 ft", "live": "100 kip"}])
    check = next(c for c in result.checks if c.name == "Composite flexure")
    assert check.location == approx(36)
    assert 0.9 * 50 * shape("W21X44").Zx < check.capacity < 0.85 * result["available_moment"]


def test_the_elastic_groups_by_hand():
    assert run("bolt-group")["bolt_shear"] == approx(math.hypot(30 / 4, 90 * 4.5 / 45))
    b, d, arm = 4, 10, 4 - 16 / 18
    polar = (2 * b + d) ** 3 / 12 - b**2 * (b + d) ** 2 / (2 * b + d)
    expected = math.hypot(20 / 18 + 120 * arm / polar, 120 * 5 / polar)
    assert run("fillet-weld")["weld_force"] == approx(expected)


def test_the_directional_increase_needs_a_concentric_load():
    joint = {"pattern": "two horizontal", "directional_increase": True, "weld": {"size": "3/16 in"}}
    concentric = run("fillet-weld", **joint, eccentricity="0 in")["available_weld_force"]
    assert concentric == approx(1.5 * run("fillet-weld", **joint)["available_weld_force"])


def test_construction_braces_save_a_beam_under_parallel_ribs():
    assert run("composite-beam", deck_direction="parallel", construction_bays=3).status == "pass"
