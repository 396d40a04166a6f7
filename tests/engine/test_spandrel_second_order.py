"""The spandrel's second-order allowances against an independent series solution."""

import math

import numpy as np
import pytest

from calcs.engine import registry, sections
from calcs.engine.loading import CLADDING, LIVE
from tests.engine.test_spandrel import NO_WALL, E, G, L, checks, drop, followed, relinked, run
from tests.support.printed import assert_lines_hold
from tests.support.ritz import Beam

SLIVER = [{"start": "14.7 ft", "end": "15.3 ft", "floor_load_stops": False}]
HIGH = "Buckling under load carried high"


def both(name, w, torque=0.0, out=0.0, z=0.0, opening=None, held=False, method="LRFD"):
    """Our result, and the series beam at any load factor, under one uniform dead load."""
    shape = sections.shape(name)
    load = {
        "kind": "line", "case": "D cladding", "down": f"{w} kip/in", "out": f"{out} kip/in",
        "torque": f"{torque} kip-in/in", "height": f"{z} in",
    }  # fmt: skip
    beam, decked = {"shape": name, "loads": [load]}, [(0, L)] if held else []
    if opening:
        beam["openings"] = [{"start": f"{opening[0]} in", "end": f"{opening[1]} in"}]
        decked = [(0, opening[0]), (opening[1], L)]
    result = run(
        True, method=method, beam=beam, facade=NO_WALL, level={"dead": "0 psf", "live": "0 psf"},
        detail={"top_flange_held": bool(decked)},
    )  # fmt: skip
    return result, lambda f: Beam(
        shape, L, [(f * w, shape.d / 2 + z), (f * shape.weight, 0.0)], decked
    )


@pytest.mark.parametrize(
    ("name", "w", "torque", "out", "z", "opening", "held"),
    [
        ("W24X84", 0.06, 0.1, 0.0, 0, None, False),
        ("W24X84", 0.06, -0.12, 0.01, 0, None, False),
        ("W14X90", 0.1, -0.1, 0.02, 0, None, False),
        ("W24X84", 0.1, 0.1, 0.0, 0, (0, 240), False),
        ("W21X50", 0.06, 0.05, 0.0, 0, (120, 240), False),
        ("W24X84", 0.02, 0.1, 0.0, 48, None, False),
        ("W18X35", 0.03, 0.03, 0.0, 18, None, True),
    ],
)
def test_movement_and_stress_are_no_less_than_second_order(name, w, torque, out, z, opening, held):
    result, series = both(name, w, torque, out, z, opening, held)
    shape = sections.shape(name)
    about_centre = torque + out * (shape.d / 2 + z)
    v, θ, _ = series(1.0).solve(out, about_centre)
    assert abs(θ).max() <= result["rotation_max"] <= 2 * abs(θ).max()
    if not held:
        assert result["horizontal_movement"] >= abs(v + shape.d / 2 * θ).max()
    factored = series(1.4)
    stress = factored.M / shape.Sx + factored.solve(1.4 * out, 1.4 * about_centre)[2]
    assert result["normal_stress_ratio"] >= stress.max() / 45
    assert_lines_hold(result)


@pytest.mark.parametrize(
    ("name", "w", "z", "held"), [("W18X35", 0.05, 36, True), ("W24X84", 0.06, 48, False)]
)
def test_a_beam_that_a_high_load_topples_fails(name, w, z, held):
    result, series = both(name, w, z=z, held=held)
    assert series(1.4).buckling_moment() < series(1.4).M.max()
    assert checks(result)[HIGH].status == "fail"
    assert both(name, w, held=held)[0].status == "pass"


def test_asd_takes_the_second_order_moment_at_strength_level():
    """1.6 times an ASD load has the same amplifier and stresses as 1.4 times an LRFD one."""
    weight = sections.shape("W14X90").weight
    asd = both("W14X90", 0.1, 0.4, method="ASD")[0]
    lrfd = both("W14X90", (0.1 + weight) * 1.6 / 1.4 - weight, 0.4 * 1.6 / 1.4)[0]
    assert asd["normal_stress_ratio"] * 1.6 / 1.67 == pytest.approx(
        lrfd["normal_stress_ratio"] * 0.9, rel=1e-3
    )


@pytest.mark.parametrize("kind", ["end plate", "single plate"])
def test_an_opening_does_not_stiffen_the_column_connections(kind):
    detail = {"column_connection": {"kind": kind}}
    whole, cut = (followed(beam={"openings": o}, detail=detail) for o in ([], SLIVER))
    for source in {"Twist", "Bolt slip"} & set(whole.deflected.drop):
        expected = drop(whole, source, CLADDING, 0)
        assert drop(cut, source, CLADDING, 0) == pytest.approx(expected, rel=0.05, abs=1e-6)


def test_a_rigid_brace_beside_an_opening_turns_only_with_its_floor():
    braced = relinked(followed(beam={"openings": SLIVER}), braces=[(120.0, math.inf)])
    chord = drop(braced, "Beam deflection", CLADDING, 120) / 120
    # The joint is at the wall, 3 in beyond a slab edge of 9 in.
    assert drop(braced, "Twist", CLADDING, 120) == pytest.approx((9 + 3) * chord, rel=0.01)


def test_a_single_plate_does_not_pass_with_an_overhang():
    result = run(
        beam={"overhangs": [{"end": "end", "length": "3 ft"}]},
        detail={"column_connection": {"kind": "single plate"}},
    )
    assert any("single plate cannot" in reason for reason in result.incomplete)


@pytest.mark.parametrize("held", [False, True])
def test_a_channel_in_torsion(held):
    """C12X20.7 from the AISC tables. Held, its section warps about the top flange."""
    Cw, Wn = 112 + held * 3.86 * 11.499**2 / 4, 10.3 + held * (2.94 - 0.698) * 11.499 / 2
    GJ = G * 0.369
    a = math.sqrt(E * Cw / GJ)
    result = registry.calculate("beam-torsion", {
        "shape": "C12X20.7", "span": "120 in", "top_flange_held": held,
        "point_torques": [{"at": "60 in", "torque": "2 kip-in"}],
        "restraints": [{"at": "0 in"}, {"at": "120 in"}],
    })  # fmt: skip
    assert result["rotation_max"] == pytest.approx((60 - a * np.tanh(60 / a)) / GJ)
    assert result["warping_stress_max"] == pytest.approx(E * Wn * np.tanh(60 / a) / (a * GJ))


def test_the_wet_overhang_warps_a_composite_beam_that_bending_alone_would_pass():
    shape, edge = sections.shape("W16X26"), 24
    wet = {"kind": "line", "case": "D frame", "torque": "0.1 kip-in/in"}
    found = checks(run(
        beam={"shape": shape.name, "composite": {}, "loads": [wet]},
        detail={"slab_edge": f"{edge} in"},
    ))  # fmt: skip
    ho = shape.d - shape.tf
    a = math.sqrt(E * (shape.Cw + shape.Iy * ho**2 / 4) / (G * shape.J))
    torque = 1.2 * 0.1 + (1.2 * 0.115 * 6.25 / 12 + 1.6 * 0.02) / 144 * edge**2 / 2
    warping = E * shape.bf * ho / 2 * torque * (1 - 1 / math.cosh(L / (2 * a))) / (G * shape.J)
    flexure, stress = (
        found[f"{name} during construction"] for name in ("Flexure", "Normal stress")
    )
    assert (flexure.status, stress.status) == ("pass", "fail")
    assert stress.demand == pytest.approx((flexure.demand / shape.Sx + warping) / 45, rel=1e-3)


def test_the_floor_outside_the_web_twists_the_beam_beside_an_opening():
    path = followed(beam={"openings": [{"start": "10 ft", "end": "20 ft"}]}, facade=NO_WALL)
    ends = [r for r in path.deflected.reactions() if (r.case, r.source) == (LIVE, "Column")]
    assert sum(r.torque_about(0.0) for r in ends) == pytest.approx(0.05 / 144 * 9**2 / 2 * 120)
