"""The panel and curtain wall calculators, against statics and closed forms worked here."""

import math
import random

import pytest

from calcs.engine.calculators.curtain_wall.spans import continuous, stacked
from calcs.engine.calculators.panels import statics
from calcs.engine.errors import InputError
from calcs.engine.registry import calculate, find
from calcs.engine.sheet import Result, Sheet
from calcs.engine.units import FORCE, LENGTH


def run(name, **changes):
    return calculate(name, {**find(name).example, **changes})


def named(result, name):
    return next(check for check in result.checks if check.name == name)


@pytest.mark.parametrize("seed", range(20))
def test_a_panel_is_in_equilibrium_about_all_three_axes(seed):
    pick = random.Random(seed)
    length, z_b, z_t = pick.uniform(100, 400), pick.uniform(0, 40), pick.choice([-30, 120])
    panel = statics.Panel(length, pick.uniform(0, 30), pick.randint(2, 6), z_b, z_t, seed % 2 == 0)
    e, z, s = (
        pick.uniform(-5, 15),
        pick.uniform(-20, 90),
        Sheet(Result("", "IBC 2024", "LRFD", "US")),
    )
    statics.describe(s, panel)
    s.let(LENGTH, e=e, z=z)
    s.let(FORCE, W=7.0, F=7.0)
    for effect, applied in (
        (statics.weight(s), (7, 0, 0)),
        (statics.across(s, "F", "z", ""), (0, 7, 0)),
        (statics.in_plane(s, "F", "e", "z"), (0, 0, 7)),
    ):
        points = [
            (r.at, 0, z_b if r.in_bearing_row else z_t, r.down, r.out, r.along)
            for r in statics.reactions(panel, effect)
        ]
        assert resultant(points) == pytest.approx(
            resultant([(length / 2, e, z, *applied)]), abs=1e-6
        )


def resultant(points):
    each = [
        (down, out, along, y * down + z * out, z * along + x * down, x * out - y * along)
        for x, y, z, down, out, along in points
    ]
    return [sum(column) for column in zip(*each, strict=True)]


def test_overhangs_move_load_to_the_ends():
    # Two 174 in spans with 6 in overhangs, by the three-moment equation.
    middle = (1.25 * 174 - 1.5 * 6**2 / 174) / 360
    assert statics.Panel(360, 6, 3, 54, 24, True).shares[1] == pytest.approx(middle)


def test_required_strengths_of_the_guides_panel():
    result = run("panel-reactions", distribution="guide")
    wind = 0.035 * 30 * 12.5 / 2  # on each row
    assert result["required_bearing_vertical"] == pytest.approx(1.4 * 9.3375)
    assert result["required_bearing_horizontal"] == pytest.approx(1.2 * 1.74375 + 3 / 16 * wind)
    assert result["required_tie_back"] == pytest.approx(5 / 8 * wind)
    assert result["required_fastener_in_plane"] == pytest.approx(7.51, rel=0.01)


def test_an_outward_cornice_moves_the_centroid_out():
    cornice = {"bottom": "66 in", "height": "12 in", "projection": "10 in", "side": "outward"}
    assert run("panel-reactions", returns=[cornice])["centroid"] == pytest.approx(
        (468 * 3 - 120 * 5) / 588
    )


@pytest.mark.parametrize(
    ("changes", "field", "message"),
    [
        ({"bearings": 3}, "bearings", "shimming"),
        ({"bearings": 1}, "bearings", "rocks"),
        ({"tie_back_height": "54 in"}, "tie_back_height", "upright"),
        (
            {"returns": [{"bottom": "0 in", "height": "6 in", "projection": "6 in"}] * 2},
            "returns",
            "overlaps",
        ),
    ],
)
def test_an_unstable_or_indeterminate_panel_is_refused(changes, field, message):
    with pytest.raises(InputError, match=message) as error:
        run("panel-reactions", **changes)
    assert error.value.field.startswith(field)


def test_bowing_and_its_restraint():
    bow = 6e-6 * 35 * 348**2 / (8 * 6)
    force = 48 * 57 * math.sqrt(5000) * (78 * 6**3 / 12) * bow / 348**3
    result = run("panel-bowing", held_at_midspan=True)
    assert (result["bow"], result["restraint_force"]) == pytest.approx((bow, force))


def test_bracket_weld_by_the_elastic_method():
    pull = 2.5 / 20 + (13.1 * 6 + 2.5 * 3) / (4 * 6 + 36 / 3)
    check = named(run("bearing-bracket"), "Bracket weld: weld metal")
    assert check.ratio == pytest.approx(math.hypot(pull, 13.1 / 12) / (1.392 * 4), rel=1e-3)


def test_slot_takes_the_drift_both_ways_and_at_least_half_an_inch():
    assert run("tie-back")["tie_back_slot_length_required"] == pytest.approx(1 + 2 * 2.75)
    slight = run("tie-back", seismic_drift="0.1 in", wind_drift="0 in")
    assert slight["tie_back_slot_length_required"] == pytest.approx(1 + 2 * 0.75)


def test_stick_mullions_by_closed_form():
    one, two = continuous((100.0,), 0.0), continuous((100.0, 100.0), 0.0)
    assert one.sags[0] == pytest.approx(5 * 100**4 / 384)
    assert two.reactions == pytest.approx((37.5, 125, 37.5))
    assert (two.peak_moment, two.sags[0]) == pytest.approx((1250, 100**4 / 184.6), rel=1e-3)


def test_units_hand_their_load_down_the_stack():
    line = stacked((100.0, 100.0), 0.0, 20.0)
    # The upper unit spans 80 and puts 40 on the lower one's 20 overhang.
    anchor = (120**2 / 2 + 40 * 120) / 100
    assert line.reactions == pytest.approx((160 - anchor, anchor, 40))
    assert line.joint_shear == pytest.approx(40)
    tip = 40 * 20**2 * 120 / 3 + 20 * (4 * 20**2 * 100 - 100**3 + 3 * 20**3) / 24
    assert line.deflection[abs(line.heights - 120) < 1e-9] == pytest.approx([tip, tip])


@pytest.mark.parametrize(("basis", "service"), [("IBC 2024", 0.6), ("IBC 2006", 1.0)])
def test_mullion_deflection_is_at_service_wind(basis, service):
    load = service * 0.045 * 5 / 12
    result = run("mullion", spans=["13 ft"], basis=basis)
    assert result["deflection"] == pytest.approx(5 * load * 156**4 / (384 * 10_100 * 16.4))


def test_an_entered_wind_is_at_least_the_minimum():
    result = run("mullion", spans=["10 ft"], wind_suction="5 psf")
    assert result["reaction_max"] == pytest.approx(0.016 * 5 * 10 / 2)


def test_stack_joint_travel():
    result = run("stack-joint")
    assert result["closing"] == pytest.approx(13e-6 * 120 * 156 + 0.5)
    assert result["opening"] == pytest.approx(13e-6 * 100 * 156 + 0.5)


@pytest.mark.parametrize(
    "name", ["bearing-bracket", "tie-back", "panel-bowing", "mullion", "anchor-clip", "stack-joint"]
)
def test_each_example_passes(name):
    assert run(name).status == "pass"


HELD = {"held_at_midspan": True, "temperature_difference": "50 degF"}
BENDING = {"action": "bending", "length": "16 in"}


@pytest.mark.parametrize(
    ("name", "changes", "check"),
    [
        ("bearing-bracket", {"arm": "40 in"}, "Bracket: bending"),
        ("bearing-bracket", {"arm": "1 in", "forces": {"down": "120 kip"}}, "Bracket: shear"),
        ("bearing-bracket", {"arm": "1 in", "forces": {"along": "65 kip"}}, "Bracket: torsion"),
        ("bearing-bracket", {"fastener_forces": {"down": "40 kip"}}, "Bracket weld: weld metal"),
        ("bearing-bracket", {"cast_in": {"embedment": "3 in"}}, "Bracket: bearing in the panel"),
        ("tie-back", {"fastener_force": "26 kip"}, "Tie-back rod: tension"),
        ("tie-back", {**BENDING, "length": "60 in"}, "Tie-back rod: compression"),
        ("tie-back", {**BENDING, "length": "14 in"}, "Tie-back rod: long enough to bend"),
        ("tie-back", {"length": "5 in"}, "Tie-back rod: short enough to slide"),
        ("tie-back", {"Fy": "105 ksi", "Fu": "125 ksi"}, "Tie-back rod: ductile steel"),
        ("tie-back", {"slot_length": "16 in"}, "Tie-back slot: fits its angle"),
        ("tie-back", {"angle": {"thickness": "3/8 in"}}, "Tie-back angle: bending"),
        ("tie-back", {"fastener_force": "40 kip"}, "Tie-back angle weld: weld metal"),
        ("panel-bowing", {"thickness": "3 in"}, "Thermal bow"),
        ("panel-bowing", HELD, "Cracking from restrained bow"),
        ("mullion", {"wind_suction": "90 psf"}, "Mullion bending"),
        ("mullion", {"buckling_stress": "10 ksi"}, "Mullion bending"),
        ("mullion", {"web": "0.05 in", "spacing": "6 ft"}, "Mullion shear"),
        ("mullion", {"spans": ["13 ft"], "brittle_finish": True}, "Mullion deflection"),
        ("mullion", {"overhang": "10 ft"}, "Mullion overhang deflection"),
        ("anchor-clip", {"arm": "36 in", "thickness": "3/8 in"}, "Anchor clip: bending"),
        ("anchor-clip", {"bolts": 1, "mullion_wall": "0.06 in"}, "Anchor bolts: bearing on the mullion"),
        ("anchor-clip", {"fastener_forces": {"out": "20 kip"}}, "Anchor bolts: shear"),
        ("stack-joint", {"closing_travel": "1/2 in"}, "Stack joint closing"),
        ("stack-joint", {"opening_travel": "1/2 in"}, "Stack joint opening"),
    ],
)  # fmt: skip
def test_a_bad_design_fails(name, changes, check):
    assert named(run(name, **changes), check).status == "fail"


def test_a_mullions_walls_buckle_inelastically_in_shear():
    shear = next(c for c in run("mullion").checks if c.name == "Mullion shear")
    # 6063-T6 has Bs = 18.98 ksi and Ds = 0.0823 ksi; each wall is 7.5 by 1/8 in.
    stress = 18.98 - 1.25 * 0.0823 * 60
    assert shear.capacity == pytest.approx(0.9 * stress * 2 * 7.5 / 8, rel=2e-3)
