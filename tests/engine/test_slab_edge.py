"""The slab-edge calculators, against the Guide's tables and derivations made here."""

import csv
from fractions import Fraction
from math import pi, sqrt

import numpy as np
import pytest

from calcs.engine import units as u
from calcs.engine.codes.aci318.anchors import StudGroup, check_stud_tension
from calcs.engine.codes.aci318.materials import Concrete
from calcs.engine.errors import InputError
from calcs.engine.registry import calculate
from calcs.engine.sheet import Over, Result, Sheet
from tests.support.shared import SHARED, needs_shared

BOOK = {"basis": "IBC 2006"}
STUD = {"fc": "4000 psi", "diameter": "3/4 in", "embedment": "6 in", "slab_thickness": "6 in"}
SECTION = {"fc": "4000 psi", "slab_thickness": "6 in", "deck_height": "2 in"}
BARS = {**SECTION, "bar": "#4", "bar_spacing": "12 in"}
OVERHANG = {**BARS, "beam": "W18X35", "slab_edge": "12 in"}
PLATE = {"slab_thickness": "6 in", "overhang": "6 in", "beam": "W18X50", "thickness": "3/8 in"}
EDGE = {"slab_thickness": "6.25 in", "slab_edge": "12 in", "beam": "W21X50", "live": "80 psf"}
DECK = {"inertia": "0.895 in^4/ft", "section_modulus": "0.564 in^3/ft", "dead": "48.8 psf"}
ROOT = sqrt(4000) / 1000  # ksi, for f′c = 4000 psi


def point(weight, **more):
    return {"facade_loads": {"kind": "attachment", "weight": f"{weight} kip", **more}}


def failures(result):
    return {check.name for check in result.checks if check.status == "fail"}


def check(result, name):
    return next(check for check in result.checks if check.name == name)


def table(number):
    with (SHARED / "cases" / "dg22-tables" / f"table-5-{number}.csv").open() as file:
        return list(csv.DictReader(file))


@needs_shared
def test_gage_table():
    for row in table(1):
        inputs = {
            "slab_thickness": f"{row['slab_depth_in']} in",
            "overhang": f"{row['overhang_in']} in",
        }
        gage = calculate("gage-pour-stop", BOOK | inputs)["gage"]
        assert gage.split()[0] == row["recomputed_gage"], row


@needs_shared
@pytest.mark.parametrize("number", [3, 5, 7, 9])
def test_slab_tables(number):
    for row in table(number):
        inputs = {
            "fc": f"{row['fc_psi']} psi",
            "slab_thickness": f"{row['slab_height_in']} in",
            "deck_height": f"{row['deck_height_in']} in",
            "deck_direction": row["deck_direction"],
            "bar": f"#{row['bar_size_no']}",
            "bar_spacing": f"{row['bar_spacing_in']} in",
            "top_cover": "1 in",
        }
        result, expected = (
            calculate("slab-overhang", BOOK | inputs),
            row["recomputed_phiMn_kip_in_per_ft"],
        )
        if expected == "none":
            assert result.status == "fail" and "available_moment" not in result.values, row
            continue
        assert 12 * result["available_moment"] == pytest.approx(float(expected), rel=1e-3), row
        refused = calculate("slab-overhang", inputs).status == "fail"
        assert refused == ("not tension-controlled" in row["note"]), row


@needs_shared
def test_plate_table():
    for row in table(11):
        inputs = {
            "slab_thickness": f"{row['slab_thickness_in']} in",
            "overhang": f"{row['overhang_in']} in",
            "concrete_density": f"{row['concrete_unit_weight_pcf']} pcf",
            "support": "fixed",
        }
        result = calculate("bent-plate-pour-stop", BOOK | inputs)
        assert result["thickness"] == Fraction(row["recomputed_thickness_in"]), row
        assert result.status == "pass"


@needs_shared
@pytest.mark.parametrize("number", [13, 15])
def test_stud_tables(number):
    for row in table(number):
        inputs = {
            "fc": f"{row['fc_psi']} psi",
            "lightweight_factor": float(row["lambda"]),
            "diameter": f"{row['stud_diameter_in']} in",
            "embedment": f"{row['embedment_in']} in",
            "slab_thickness": f"{row['slab_height_in']} in",
        }
        result = calculate("edge-stud", BOOK | inputs)
        assert result["available_shear"] == pytest.approx(
            float(row["recomputed_phiVn_kip"]), rel=1e-3
        )
        h, h_ef = float(row["slab_height_in"]), float(row["embedment_in"])
        cone = 0.7 * float(row["lambda"]) * 24 * ROOT * h_ef**1.5
        assert result["available_tension"] == pytest.approx(
            cone * h / (3 * h_ef) * (0.7 + 0.1 * h / h_ef)
        )


def test_the_studs_of_example_5_4_fail_under_full_wind():
    wall = {"kind": "wall", "weight": "15 psf", "height": "28 ft", "wind_height": "14 ft"}
    inputs = STUD | BOOK | {
        "lightweight_factor": 0.75, "slab_thickness": "6.25 in", "count": 2, "spacing": "12 in",
        "plate_thickness": "1/4 in", "attachment_width": "12 in",
        "facade_loads": wall | {"suction": "25 psf", "spacing": "5 ft"},
    }  # fmt: skip
    result = calculate("edge-stud", inputs)
    assert failures(result) == {"Edge studs: tension with shear"}
    assert result.governing.combination.startswith("1.2D + 1.6W")
    assert result.governing.demand == pytest.approx(1.261, rel=1e-3)


def test_aci_318_19_caps_shear_breakout():
    assert calculate("edge-stud", STUD)["available_shear"] == pytest.approx(0.7 * 9 * ROOT * 3**1.5)


def test_a_corner_cuts_both_cones():
    result = calculate("edge-stud", STUD | {"corner_distance": "3 in"})
    # Three near edges: the embedment counts as 2 in, and its cone just fits.
    assert result["breakout_tension"] == pytest.approx(24 * ROOT * 2**1.5)
    area = (3 + 4.5) * 4.5 / (4.5 * 3**2)
    assert result["breakout_shear"] == pytest.approx(area * 0.9 * 9 * ROOT * 3**1.5)


def test_the_corner_stud_governs_a_widely_spaced_row():
    single = calculate("edge-stud", STUD | {"corner_distance": "3 in"})
    row = calculate("edge-stud", STUD | {"corner_distance": "3 in", "count": 3, "spacing": "20 in"})
    assert row["breakout_shear"] == pytest.approx(3 * single["breakout_shear"])


def test_a_welded_plate_hands_shear_to_the_far_row():
    result = calculate(
        "edge-stud", STUD | {"slab_thickness": "12 in", "rows": 2, "row_spacing": "4 in"}
    )
    assert result["breakout_shear"] == pytest.approx(9 * ROOT * 8**1.5)


def test_a_moment_loads_the_upper_row_of_studs_more():
    rows = STUD | {"slab_thickness": "12 in", "rows": 2, "row_spacing": "4 in"}
    even, uneven = (
        calculate("edge-stud", rows | point(1, eccentricity=e)) for e in ("0 in", "4 in")
    )
    assert uneven["breakout_tension"] == pytest.approx(even["breakout_tension"] / (1 + 4 / 5.1 / 9))


def test_side_face_blowout_and_pullout_govern_small_heads():
    deep = STUD | {"embedment": "20 in", "head_area": "0.1 in^2"}
    assert calculate("edge-stud", deep)["available_tension"] == pytest.approx(0.7 * 8 * 0.1 * 4)
    thin = deep | {"slab_thickness": "2.5 in", "head_area": "0.1 in^2", "embedment": "24 in"}
    thin |= {"lightweight_factor": 0.75}
    blowout = 160 * 1.25 * sqrt(0.1) * 0.75 * ROOT
    assert calculate("edge-stud", thin)["available_tension"] == pytest.approx(0.7 * blowout)


def test_steel_governs_far_from_any_edge():
    result = calculate("edge-stud", STUD | {"diameter": "1/2 in", "slab_thickness": "60 in"})
    assert result["available_tension"] == pytest.approx(0.75 * 65 * pi / 16)
    assert result["available_shear"] == pytest.approx(0.65 * 65 * pi / 16)


@pytest.mark.parametrize(
    ("basis", "fasteners", "raised", "factor"),
    [("IBC 2024", 1.5, 2, 0.75), ("IBC 2021", 3.125, 3.125, 0.75), ("IBC 2006", 3, 3.9, 0.3)],
)
def test_earthquake_raises_the_force_on_studs_and_lowers_their_strength(
    basis, fasteners, raised, factor
):
    quake = {"ratio": 0.5, "SDS": 1.0, "overstrength": 2, "fastener_factor": fasteners}
    result = calculate("edge-stud", STUD | {"basis": basis} | point(1, earthquake=quake))
    tension = check(result, "Edge studs: tension")
    assert tension.demand == pytest.approx(0.5 * raised)
    assert tension.capacity == pytest.approx(factor * result["available_tension"])


@pytest.mark.parametrize(("count", "lever"), [(1, 0.85 * 2), (2, 4 / 2)])
def test_a_force_along_the_wall_pries_on_an_embed(count, lever):
    """Two studs 4 in apart take the moment in plan as a couple, and the worse one governs."""
    quake = {"ratio": 1.0, "SDS": 0.5, "overstrength": 2, "fastener_factor": 2}
    loads = point(0, seismic_weight="1 kip", eccentricity="6 in", earthquake=quake)
    result = calculate("edge-stud", STUD | loads | {"count": count, "spacing": "4 in"})
    assert check(result, "Edge studs: tension").demand == pytest.approx(2 * 6 / lever)
    assert result.status == "fail"


def test_a_large_stud_gets_a_plate_stiff_enough_for_it():
    result = calculate("edge-stud", STUD | BOOK | {"diameter": "1 in"})
    assert result["available_shear"] == pytest.approx(0.7 * 8 * 6**0.2 * ROOT * 3**1.5)


def tabulated_plate(h, length):
    """The model of the Guide's tables, for normal-weight concrete."""
    concrete, steel = 150 * u.PCF, 490 * u.PCF
    fluid = concrete * h**3 / 6
    moment = 1.6 * (fluid + concrete * h * length**2 / 2 + 0.25 / 2)
    for t in np.arange(3, 32) / 16:
        weight = (concrete * h + steel * t) * length**4 / 8 + steel * t * h * length**3 / 3
        drop = (fluid * length**2 / 2 + weight) / (29_000 * t**3 / 12)
        if drop <= 1 / 8 and moment <= 0.9 * 36 * t**2 / 4:
            return t


@pytest.mark.parametrize(("h", "length"), [(9.5, 10), (9, 10), (5, 27), (7, 30), (6, 36), (8, 60)])
def test_plates_beyond_the_guides_tables(h, length):
    inputs = {"slab_thickness": f"{h} in", "overhang": f"{length} in", "support": "fixed"}
    result, expected = calculate("bent-plate-pour-stop", inputs), tabulated_plate(h, length)
    if length < 60:
        assert (result.status, result["thickness"]) == ("pass", expected)
    else:
        assert result.status == "fail" and "thickness" not in result.values


def test_a_short_hook_does_not_lessen_the_direct_tension():
    loads = point(0, suction="3 kip", pressure="0 kip", level="4.75 in")
    result = calculate("slab-overhang", OVERHANG | BOOK | loads | {"slab_edge": "7 in"})
    developed = (7 + 0.375 - 0.75 - 0.25) / (0.02 * 60 / ROOT * 0.5)
    tension = 1.6 * 3 / (4 + 2 * 4)
    assert result["effective_steel"] == pytest.approx(developed * 0.2 / 12 - tension / (0.9 * 60))


@pytest.mark.parametrize(("direction", "span"), [("parallel", 120), ("perpendicular", 360)])
def test_only_deck_that_spans_to_it_makes_use_of_a_distant_beam(direction, span):
    inputs = OVERHANG | point(1.5) | {"back_span": "30 ft", "deck_direction": direction}
    moment = 1.4 * (1.5 / 22 * 12 + 150 * u.PCF * 6 * 12**2 / 2)
    hogging = 2 * moment / (0.9 * 150 * u.PCF * 5 * span)
    assert calculate("slab-overhang", inputs)["bar_length"] == pytest.approx(hogging + span / 16)


def test_the_upright_leg_spans_between_couplers():
    wall = {"kind": "wall", "weight": "50 psf", "height": "12 ft", "eccentricity": "4 in"}
    inputs = PLATE | {"facade_loads": wall, "coupler": {"spacing": "48 in", "height": "4 in"}}
    span = check(calculate("bent-plate", inputs), "Plate: flexure between the couplers")
    assert span.demand == pytest.approx(1.4 * 0.6 / 12 * 48**2 / 10)
    assert span.capacity == pytest.approx(0.9 * 36 * 6 * 0.375**2 / 4)
    assert span.status == "fail"
    assert calculate("bent-plate", inputs | {"thickness": None})["thickness"] == 0.625


def test_narrow_ribs_are_warned_of():
    shallow = BARS | {"deck_height": "1.5 in", "deck_direction": "perpendicular"}
    assert calculate("slab-overhang", shallow).warnings
    assert not calculate("slab-overhang", shallow | {"rib_fraction": 0.35}).warnings


def test_a_group_in_tension_alone():
    s, group = Sheet(Result()), StudGroup(Concrete(4.0), 0.5, 4.0, 24.0, per_row=2, spacing=6.0)
    check_stud_tension(s, group, Over(["W", "E"]), np.array([10.0, 10.0]), np.array([False, True]))
    assert (s.result.status, s.result.governing.combination) == ("fail", "E")
    assert s.result.governing.capacity == pytest.approx(0.75 * 0.7 * 1.5 * 24 * ROOT * 8)


def test_an_eccentric_weight_pulls_on_the_studs():
    result = calculate("edge-stud", STUD | point(1, eccentricity="4 in"))
    assert result["stud_tension"] == pytest.approx(1.4 * 4 / (0.85 * 3))


@pytest.mark.parametrize("name", ["edge-stud", "slab-overhang"])
def test_concrete_is_by_strength_design_under_asd(name):
    inputs = (STUD if name == "edge-stud" else OVERHANG) | point(1, suction="1 kip")
    assert calculate(name, inputs | {"method": "ASD"}).ratio == calculate(name, inputs).ratio


def test_slab_shear_and_hooks_follow_the_edition():
    d = 6 - 2 - 1 - 0.25
    old, new = calculate("slab-overhang", BARS | BOOK), calculate("slab-overhang", BARS)
    assert old["available_shear"] == pytest.approx(0.75 * 2 * ROOT * d)
    assert new["available_shear"] == pytest.approx(0.75 * 8 * (0.2 / 12 / d) ** (1 / 3) * ROOT * d)
    assert old["hook_development"] == pytest.approx(0.02 * 60 / ROOT * 0.5)
    assert new["hook_development"] == pytest.approx(
        60 * 1.25 * (4 / 15 + 0.6) / (55 * ROOT) * 0.5**1.5
    )


def test_close_attachments_share_the_slab():
    inputs = OVERHANG | point(1, spacing="1.5 ft")
    assert calculate("slab-overhang", inputs)["effective_width"] == pytest.approx(18)


def test_wind_above_the_bars_adds_moment():
    low, high = (
        calculate("slab-overhang", OVERHANG | point(0, suction="1 kip", pressure="0 kip", level=z))
        for z in ("4.75 in", "14.75 in")
    )
    assert high["slab_moment"] - low["slab_moment"] == pytest.approx(10 / 22, rel=0.02)


def test_the_lightest_bars_that_pass_are_selected():
    inputs = {**SECTION, "beam": "W18X35", "slab_edge": "14 in", **point(2.2)}
    chosen = calculate("slab-overhang", inputs)
    assert chosen.status == "pass"
    for bar, area in (("#3", 0.11), ("#4", 0.2), ("#5", 0.31)):
        for spacing in (18, 16, 12, 10, 8, 6):
            if area / spacing < chosen["steel_area"] - 1e-9:
                lighter = inputs | {"bar": bar, "bar_spacing": f"{spacing} in"}
                assert calculate("slab-overhang", lighter).status == "fail"


@pytest.mark.parametrize("weight", [0.3, 0.8, 1.4, 2.0])
def test_the_thinnest_plate_that_passes_is_selected(weight):
    inputs = PLATE | point(weight, eccentricity="2 in") | {"thickness": None}
    chosen = calculate("bent-plate", inputs)
    assert chosen.status == "pass"
    thinner = inputs | {"thickness": f"{chosen['thickness'] - 1 / 16} in"}
    assert calculate("bent-plate", thinner).status == "fail"


def test_a_rigid_clip_drops_further_than_the_heel():
    """Example 5.5B: 0.182 in at the heel, and 5 in times its rotation more at the load."""
    inputs = {
        "slab_thickness": "7.5 in",
        "overhang": "9 in",
        "overlap": "2.5 in",
        "self_weight": False,
    }
    result = calculate("bent-plate", inputs | point(1.8, eccentricity="5 in"))
    rotation = (1.8 * 81 / 2 + 9 * 9 + 25.2 * 2.5 / 3) / (29_000 * 18 * 0.5**3 / 12)
    assert result["drop_at_facade"] == pytest.approx(0.18223 + 5 * rotation, rel=1e-3)
    assert result.status == "info"


def test_a_weight_over_the_flange_does_not_relieve_the_plate():
    alone = calculate("bent-plate", PLATE | point(0, eccentricity="-9 in", spacing="1 ft"))
    wall = {"kind": "wall", "weight": "80 psf", "height": "12 ft", "eccentricity": "-9 in"}
    loaded = calculate("bent-plate", PLATE | {"facade_loads": wall})
    assert loaded["plate_moment"] == pytest.approx(alone["plate_moment"])
    assert loaded["plate_deflection"] == pytest.approx(alone["plate_deflection"])


FORM = {"slab_thickness": "7 in", "overhang": "16 in"}
LIGHT = point(0.2)
SMALL_BRACKET = {"depth": "3 in", "thickness": "3/8 in"}
BAD = [
    ("gage-pour-stop", FORM | {"overhang": "13 in", "slab_thickness": "3 in"},
     "Pour stop: overhang within 12 in"),
    ("gage-pour-stop", FORM | {"overhang": "8 in", "gage": "16"}, "Pour stop: stress under concrete"),
    ("gage-pour-stop", {"slab_thickness": "9 in", "overhang": "4 in", "gage": "14"},
     "Pour stop: horizontal deflection"),
    ("bent-plate-pour-stop", FORM | {"thickness": "3/16 in"}, "Pour stop: flexure"),
    ("bent-plate-pour-stop", FORM | {"thickness": "1/4 in"}, "Pour stop: vertical deflection"),
    ("bent-plate-pour-stop", FORM | {"weld_length": "1 in"}, "Plate weld: length"),
    ("bent-plate-pour-stop", FORM | {"overhang": "40 in", "beam": "W12X14"},
     "Spandrel web: bending under the edge"),
    ("slab-overhang", OVERHANG | point(4), "Slab: flexure with tension"),
    ("slab-overhang", OVERHANG | point(0.2, suction="22 kip", level="4.75 in"),
     "Slab: flexure with tension"),
    ("slab-overhang", OVERHANG | point(5, eccentricity="-6 in"), "Slab: shear"),
    ("slab-overhang", OVERHANG | point(20), "Slab: punching"),
    ("slab-overhang", OVERHANG | point(0, suction="2 kip", level="-20 in"), "Slab: reversed flexure"),
    ("slab-overhang", OVERHANG | LIGHT | {"slab_edge": "6 in"}, "Slab: hooks developed"),
    ("slab-overhang", OVERHANG | LIGHT | {"bar": "#3", "bar_spacing": "18 in"}, "Slab: minimum steel"),
    ("slab-overhang", OVERHANG | LIGHT | {"bar_spacing": "24 in"}, "Slab: bar spacing and fit"),
    ("slab-overhang", OVERHANG | LIGHT | {"bar_spacing": "3 in"},
     "Slab: bars yield well before crushing"),
    ("edge-stud", STUD | point(0, suction="5 kip"), "Edge studs: tension"),
    ("edge-stud", STUD | point(2), "Edge studs: shear"),
    ("edge-stud", STUD | LIGHT | {"count": 2, "spacing": "2 in"}, "Edge studs: spacing and cover"),
    ("edge-stud", STUD | LIGHT | {"plate_thickness": "1/4 in"},
     "Edge studs: plate thick enough to weld to"),
    ("edge-stud", STUD | point(0, suction="4 kip") | {"count": 2, "spacing": "18 in"},
     "Plate: flexure between the studs"),
    ("bent-plate", PLATE | point(2), "Plate: flexure at the flange tip"),
    ("bent-plate", PLATE | point(0.8, eccentricity="7 in"), "Plate: flexure at the heel"),
    ("bent-plate", PLATE | point(1) | {"deflection_limit": "1/32 in"}, "Plate: deflection"),
    ("bent-plate", PLATE | point(1.5) | {"overlap": "1 in", "weld_length": "1.5 in"},
     "Plate weld: strength"),
    ("bent-plate", PLATE | point(2) | {"thickness": "1/2 in", "stiffeners": False, "beam": "W12X14"},
     "Spandrel web: bending under the edge"),
    ("bent-plate", PLATE | point(1, suction="15 kip") | {"coupler": {"bar": "#4"}}, "Dowel: tension"),
    ("bent-plate", PLATE | point(1, suction="25 kip") | {"coupler": {}}, "Coupler weld: weld metal"),
    ("bent-plate", PLATE | LIGHT | {"coupler": {"height": "2 in"}},
     "Dowel: clear of the deck, with cover"),
    ("deck-cantilever", DECK | {"cantilever": "30 in"}, "Deck: deflection"),
    ("deck-cantilever", DECK | {"cantilever": "48 in"}, "Deck: bending stress"),
    ("edge-form-outriggers", FORM | {"thickness": "0.1046 in"}, "Form: upright leg"),
    ("edge-form-outriggers", FORM | {"shape": "L2X2X1/8"}, "Outrigger: flexure"),
    ("slab-edge", EDGE | point(12) | {"edge": {"kind": "brackets", "bracket": SMALL_BRACKET}},
     "Bracket: combined strength"),
    ("slab-edge", EDGE | LIGHT | {"opening": True, "edge": {"kind": "pour stop"}},
     "Edge: a slab carries the overhang"),
    ("slab-edge", EDGE | LIGHT | {"edge": {"kind": "bent plate", "curved": True}},
     "Edge: a curved plate carries no façade"),
    ("slab-edge", EDGE | {"adjustment": "1.5 in", "edge": {"kind": "bent plate", "overlap": "2 in"}},
     "Edge: overlap on the flange"),
    ("slab-edge", EDGE | LIGHT | {"slab_thickness": "0 in", "edge": {"kind": "outriggers"}},
     "Edge: the form carries no façade"),
    ("slab-edge", EDGE | point(150), "Edge: a usual detail works"),
]  # fmt: skip


@pytest.mark.parametrize(("name", "inputs", "limit_state"), BAD, ids=[row[2] for row in BAD])
def test_a_bad_design_fails(name, inputs, limit_state):
    result = calculate(name, inputs)
    assert result.status == "fail"
    assert limit_state in failures(result)


@pytest.mark.parametrize(
    ("changes", "edge", "torque"),
    [
        ({}, "pour stop", "no"),
        (point(1) | {"edge": {"kind": "simplest", "welded_to_edge": False}}, "pour stop", "no"),
        ({"slab_edge": "18 in"}, "bent plate pour stop", "no"),
        (point(0.8, suction="1 kip"), "bent plate with studs", "no"),
        (point(0.8, suction="1 kip") | {"opening": True}, "bent plate", "yes"),
        (point(0.8) | {"slab_thickness": "0 in"}, "bent plate", "yes"),
        (point(1.6, eccentricity="10 in", suction="2 kip"), "bent plate with couplers", "yes"),
        (point(8, eccentricity="4 in"), "brackets", "yes"),
    ],
)
def test_the_simplest_edge_is_recommended(changes, edge, torque):
    result = calculate("slab-edge", EDGE | changes)
    assert (result.status, result["recommended"], result["torque_on_spandrel"]) == (
        "pass",
        edge,
        torque,
    )
    assert ("why_not_pour_stop" in result.values) == (edge != "pour stop")


def test_the_edge_is_designed_at_its_worst_adjustment():
    result = calculate("slab-edge", EDGE | {"slab_edge": "14.5 in", "adjustment": "1 in"})
    assert result["design_overhang"] == pytest.approx(15.5 - 6.53 / 2)
    assert result["why_not_pour_stop"] == "The overhang is more than 12 in."
    assert result["overlap"] == 3


def test_the_longest_deck_cantilever_meets_its_limit_exactly():
    length = calculate("deck-cantilever", DECK)["longest_cantilever"]
    load, stiffness = 48.8 * u.PSF * 12, 29_500 * 0.895
    deflection = (5 * load * length**4 / 8 + 4 * 0.25 * length**3 / 3) / stiffness
    assert deflection == pytest.approx(length / 180, rel=2e-3)


@pytest.mark.parametrize(
    ("name", "inputs", "field"),
    [
        ("slab-overhang", BARS | {"deck_height": "6 in"}, "slab_thickness"),
        ("slab-overhang", SECTION, "bar"),
        ("slab-overhang", BARS | LIGHT, "overhang"),
        ("bent-plate-pour-stop", FORM | {"slab_edge": "20 in"}, "overhang"),
        ("edge-stud", STUD | {"rows": 3}, "rows"),
        ("edge-stud", STUD | {"combination": "1.2Q"}, "combination"),
    ],
)
def test_input_that_cannot_be_used_is_named(name, inputs, field):
    with pytest.raises(InputError) as error:
        calculate(name, inputs)
    assert error.value.field == field
