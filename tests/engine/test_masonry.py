"""Shelf angles, hangers and lintels, as calculators on their own."""

import csv
import math
from fractions import Fraction

import numpy as np
import pytest

from calcs.engine import registry
from calcs.engine.calculators.masonry.frame import Frame, on_brace_support, solve
from calcs.engine.errors import InputError
from calcs.engine.examples.dg22_masonry import HAND_CHECK, MEDIUM_HANGER, SLAB_EDGE, long_hanger
from calcs.engine.sections import shape
from tests.support import angle_shell
from tests.support.shared import SHARED, needs_shared

E = 29_000
BRICK = 0.040 / 144
SHELF = {"shape": "L6X4X1/2", "brick_height": "14 ft", "support_spacing": "36 in"}
HUNG = registry.find("hung-shelf-angle").example
LINTEL = {"opening": "6 ft", "brick_height": "4 ft"}
BOLTED = {"fastening": {"kind": "bolted"}}


def shelf(**changes):
    return registry.calculate("shelf-angle", SHELF | changes)


def check(result, name):
    return next(check for check in result.checks if check.name == name)


@needs_shared
@pytest.mark.parametrize("table", ["7-1", "7-3", "7-5"])
def test_the_guides_tables(table):
    with (SHARED / "cases" / "dg22-tables" / f"table-{table}.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 369
    for row in rows:
        result = registry.calculate(
            "shelf-angle",
            {
                "shape": f"{row['angle'].split()[0]}X{Fraction(row['thickness_in'])}",
                "long_leg": "vertical" if "LLV" in row["angle"] else "horizontal",
                "brick_height": f"{row['brick_height_ft']} ft",
                "support_spacing": f"{row['spacing_in']} in",
                "model": "guide",
            },
        )
        if row["printed_deflection_in"] == "overstressed":
            assert result.status != "pass", row
        else:
            # A cell printed to two figures is itself rounded by more than 1%.
            printed = row["printed_deflection_in"]
            expected = pytest.approx(float(printed), rel=0.01, abs=0.5 * 10 ** (2 - len(printed)))
            assert result["tip_deflection"] == expected, row


@pytest.mark.parametrize("bolted", [False, True])
@pytest.mark.parametrize(
    ("name", "a", "b", "spacing", "arching", "overhang"),
    [
        ("L5X5X5/16", 5, 5, 24, True, 0),
        ("L6X4X3/8", 6, 4, 48, True, 0),
        ("L6X4X3/8", 6, 4, 36, False, 0),
        ("L7X4X1/2", 7, 4, 72, False, 0),
        ("L8X6X5/8", 6, 8, 48, False, 0),
        ("L6X4X1/2", 6, 4, 24, False, 20),
        ("L7X4X1/2", 7, 4, 72, False, 20),
    ],
)
def test_the_real_model_never_reads_below_a_shell_model(
    name, a, b, spacing, arching, overhang, bolted
):
    e, w, arched = a - 2 / 3 * 3.625 + 0.5, BRICK * 168, (0, 1.5)
    if arching:
        arched = BRICK * (168 - spacing / 2) * spacing / 2, (3 + 2 * (e + b)) / 4
        w = BRICK * spacing / 2
    exact = angle_shell.tip_deflection(
        a, b, shape(name).t, e, spacing, w, bolt=bolted and b / 2 + 0.5, arched=arched,
        overhang=overhang,
    )  # fmt: skip
    ours = shelf(
        shape=name,
        long_leg="horizontal" if a >= b else "vertical",
        support_spacing=f"{spacing} in",
        arching=arching,
        overhang=f"{overhang} in",
        fastening={"kind": "bolted" if bolted else "welded"},
    )["tip_deflection"]
    assert exact <= ours <= 2.1 * exact


def test_arching_is_not_counted_in_an_end_span_or_a_low_wall():
    assert shelf(arching=True)["tip_deflection"] < shelf()["tip_deflection"]
    for changes in ({"position": "end"}, {"brick_height": "20 in"}):
        expected = shelf(**changes)["tip_deflection"]
        assert shelf(arching=True, **changes)["tip_deflection"] == expected


def test_the_tables_cannot_pass_a_bolted_angle_that_the_real_model_fails():
    assert shelf(shape="L6X4X3/8", model="guide").status == "pass"
    assert shelf(shape="L6X4X3/8", model="guide", **BOLTED).status == "incomplete"


@pytest.mark.parametrize(("method", "factor", "φ"), [("LRFD", 1.4, 0.9), ("ASD", 1.0, 1 / 1.67)])
def test_shelf_angle_demands_by_hand(method, factor, φ):
    result = shelf(method=method, cavity="3.5 in", fastening={"kind": "bolted", "shim": "0 in"})
    w = factor * (0.56 + 0.0162) / 12
    torsion = check(result, "Shelf angle: torsion and shear")
    assert torsion.demand == pytest.approx(w * 18 * 4 * 0.5 / 0.407 + 1.5 * w * 22.5 / 2)
    assert torsion.capacity == pytest.approx(φ * 0.6 * 36)
    pull = 1.5 * w * 36 * (3.5 + 3.625 / 2) / 2.5
    assert check(result, "Shelf angle bolt: tension").demand == pytest.approx(pull)


def test_selection_gives_the_lightest_that_passes():
    chosen = shelf(shape=None, cavity="3.5 in")
    assert (chosen["shelf_angle"], chosen.status) == ("L6X4X1/2 LLH", "pass")
    assert shelf(shape="L6X4X7/16", cavity="3.5 in").status == "fail"


def hung(**hanger):
    return HUNG | {"hanger": hanger}


HEAVY = {"brick_height": "40 ft", "brick_weight": "120 psf"}
GIRT = {"kind": "girt", "shape": "C6X8.2", "weld_length": "1 in"}
QUAKE = {"site": {"seismic": {"category": "D", "SDS": 1.5}}, "building": {"roof_height": "50 ft"}}
THIN = {"size": "1/8 in"}
FAILURES = [
    ("shelf-angle", SHELF | {"cavity": "3 5/8 in"}, "Shelf angle: two-thirds bearing"),
    ("shelf-angle", SHELF | {"overhang": "30 in"}, "Shelf angle: tip deflection"),
    ("shelf-angle", SHELF | {"support_spacing": "120 in"}, "Shelf angle: torsion and shear"),
    ("shelf-angle", SHELF | {"support_spacing": "90 in"}, "Shelf angle: bending with torsion"),
    ("shelf-angle", SHELF | HEAVY, "Shelf angle: leg bending at a support"),
    ("shelf-angle", SHELF | HEAVY, "Shelf angle weld: weld metal"),
    ("shelf-angle", SHELF | {"fastening": {"kind": "bolted", "grade": "A307", "diameter": "1/2 in"}},
     "Shelf angle bolt: tension"),
    ("slab-edge-angle", SLAB_EDGE | HEAVY, "Shelf angle: leg bending"),
    ("slab-edge-angle", SLAB_EDGE | HEAVY | {"seam": THIN | {"length": "1.5 in"}},
     "Shelf angle weld: weld metal"),
    ("hung-shelf-angle", hung(shape="L3X3X1/4", brace={"kind": "none"}),
     "Hanger: axial load and bending"),
    ("hung-shelf-angle", hung(weld_length="2 in"), "Hanger weld: weld metal"),
    ("hung-shelf-angle", hung(weld_length="30 in"), "Hanger weld fits the bracket"),
    ("hung-shelf-angle", hung(bracket_thickness="1/4 in") | HEAVY | {"angle_offset": "36 in"},
     "Bracket plate: bending and shear"),
    ("hung-shelf-angle", hung(brace={"kind": "none"}, weld=THIN) | HEAVY, "Bracket weld: weld metal"),
    ("hung-shelf-angle", hung(brace={"kind": "kicker", "shape": "L2X2X1/8"}) | {"drop": "120 in"},
     "Kicker: strength"),
    ("hung-shelf-angle", hung(brace={"kind": "kicker", "weld_length": "1 in"}) | HEAVY,
     "Kicker weld: weld metal"),
    ("hung-shelf-angle", hung(ledge="L2X2X1/8") | {"spacing": "72 in"}, "Back-up ledge: bending"),
    ("hung-shelf-angle", HUNG | QUAKE | {"drop": "96 in"}, "Hanger: axial load and bending"),
    ("shelf-angle", SHELF | QUAKE | {"fastening": {"kind": "bolted", "diameter": "1/2 in"}},
     "Shelf angle bolt: tension"),
    ("slab-edge-angle", SLAB_EDGE | {"hand_check": HAND_CHECK | {"stud_spacing": "36 in"}},
     "Studs: tension with shear"),
    ("slab-edge-angle", SLAB_EDGE | {"hand_check": HAND_CHECK | {"slab_edge": "24 in"}},
     "Slab: flexure with tension"),
    ("hung-shelf-angle", hung(brace=GIRT), "Girt: flexure"),
    ("hung-shelf-angle", hung(brace=GIRT), "Girt: deflection"),
    ("hung-shelf-angle", HUNG | {"angle_offset": "6 in"}, "Hanger clears the flange"),
    ("hung-shelf-angle", HUNG | {"spandrel_deflection": "0.5 in"}, "Total drop of the angle's tip"),
    ("loose-lintel", LINTEL | {"opening": "10 ft"}, "Lintel: deflection"),
    ("loose-lintel", LINTEL | {"brick_height": "14 ft"}, "Lintel: drop from heel to toe"),
    ("loose-lintel", LINTEL | {"brick_height": "16 ft"}, "Lintel: bending with torsion"),
    ("loose-lintel", LINTEL | {"brick_height": "16 ft", "end_bearing": "3 in"},
     "Lintel: bearing on the veneer"),
]  # fmt: skip


@pytest.mark.parametrize(("name", "inputs", "failing"), FAILURES, ids=[f[2] for f in FAILURES])
def test_a_bad_design_fails(name, inputs, failing):
    assert check(registry.calculate(name, inputs), failing).status == "fail"


@pytest.mark.parametrize("basis", ["IBC 2024", "IBC 2021", "IBC 2006"])
@pytest.mark.parametrize("method", ["LRFD", "ASD"])
@pytest.mark.parametrize(
    "name", ["shelf-angle", "hung-shelf-angle", "slab-edge-angle", "loose-lintel"]
)
def test_an_ordinary_design_passes(name, method, basis):
    inputs = registry.find(name).example | {"basis": basis, "method": method}
    assert registry.calculate(name, inputs).status == "pass"


def test_the_hand_check_of_the_slab_is_never_a_pass():
    inputs = SLAB_EDGE | {"hand_check": HAND_CHECK}
    assert registry.calculate("slab-edge-angle", inputs).status == "info"


def test_a_free_angle_hanger_turns_more_than_the_guide_says():
    real = registry.calculate("hung-shelf-angle", MEDIUM_HANGER | {"model": "real"})
    stretch = (1.68 + 0.104) * 21.485 / (E * 2.86)
    assert real["hanger_drop"] == pytest.approx(1.56 * 0.017196 + stretch, rel=0.005)


def test_the_kicker_is_designed_for_the_torque_of_a_spandrel_that_is_free_to_twist():
    result = registry.calculate("hung-shelf-angle", long_hanger("pinned"))
    lever = 89.75 - 11.87
    weight = 2.16 * 17.125 + 0.224 * 10
    least = (1.2 * weight + 1.6 * 0.6555 * 89.75) / lever
    assert least < result["kicker_horizontal_reaction"] < 1.1 * least


def test_a_kicker_that_would_hit_the_flange_is_refused():
    with pytest.raises(InputError, match="bottom flange"):
        registry.calculate(
            "hung-shelf-angle",
            hung(brace={"kind": "kicker", "angle": "45 deg"}) | {"drop": "36 in"},
        )


TUBE = shape("HSS4X4X1/4")


def test_the_frame_matches_a_propped_cantilever():
    frame = Frame(TUBE, 10, 20, 80, spring=1e9)
    response = solve(frame, True, np.array([0, 12.0, 0.5, 0]))
    assert response.thrust == pytest.approx(0.5 + 1.5 * 12 / 60)
    assert response.rotation == pytest.approx(12 * 60 / (4 * E * TUBE.Ix))
    assert response.top_moment == pytest.approx(6)


@pytest.mark.parametrize("rigid", [False, True])
def test_a_kicker_alone_balances_the_torque_on_a_free_spandrel(rigid):
    frame = Frame(TUBE, 10, 20, 80, shape("L3X3X1/4"), 70, rigid)
    response = solve(frame, False, np.array([2.0, 12.0, 0.5, 7.0]))
    down, out = on_brace_support(frame, response)
    assert down * (10 - 70) == pytest.approx(2 * 10 + 12 + 0.5 * 80 + 7)
    assert response.tension == pytest.approx(2 - down)
    if not rigid:
        assert response.thrust == pytest.approx(math.hypot(down, out))


def test_an_arch_relieves_a_lintel_only_under_enough_wall():
    def deflection(height, arching):
        inputs = LINTEL | {"brick_height": height, "arching": arching}
        return registry.calculate("loose-lintel", inputs)["lintel_deflection"]

    own = shape("L5X3-1/2X3/8").weight
    relief = (BRICK * 78 / 3 + own) / (BRICK * 96 + own)
    assert deflection("8 ft", True) == pytest.approx(relief * deflection("8 ft", False))
    assert deflection("3 ft", True) == deflection("3 ft", False)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"durability": {"finish": "painted"}}, "galvanize"),
        ({"durability": {"flashing": "copper"}}, "Copper"),
        ({"durability": {"supports_dry": False}}, "wet side"),
        ({"cavity": "1.5 in"}, "under 2 in"),
        ({"shape": "L8X4X3/4"}, "ties"),
        (BOLTED, "flashing"),
    ],
)
def test_poor_practice_is_warned_of(changes, words):
    assert not shelf().warnings
    assert any(words in warning for warning in shelf(**changes).warnings)


def test_the_first_interior_support_takes_more_than_a_span():
    inner, end = (
        check(shelf(position=at, **BOLTED), "Shelf angle: leg bending at a support").demand
        for at in ("interior", "end")
    )
    assert 8 / 7 <= end / inner < 1.16  # four equal spans give the most, 8/7


def test_the_table_model_holds_where_supports_are_close():
    a, t, J, s, e = 8, 0.5, 0.683, 12, 8 - 2 / 3 * 3.625 + 0.5
    width = 3 + 2 * (e + 8)
    x, w, P = width / 4, BRICK * s / 2, BRICK * (168 - s / 2) * s / 2
    leg, twist = 2 * e**2 * (3 * a - e) / (E * t**3), (e - 0.2 * 4.5) * a / (11_200 * J)
    near = leg * (2 * P / width + w) + twist * x * (P * (1 - x / s) + w * (s / 2 - x))
    middle = leg * w + twist * (P * x + w * s**2 / 8) + w * s**4 / (384 * E * 48.8)
    result = shelf(shape="L8X8X1/2", support_spacing="12 in", model="guide")
    assert result["tip_deflection"] == pytest.approx(max(near, middle))


def test_a_hanger_takes_at_least_the_minimum_wind():
    low, least = (
        registry.calculate("hung-shelf-angle", HUNG | {"wind": wind})
        for wind in ("5 psf", "16 psf")
    )
    assert low["kicker_horizontal_reaction"] == pytest.approx(least["kicker_horizontal_reaction"])
