"""The AISC 360 library against the Manual's tables, its Design Examples and first principles."""

import math

import numpy as np
import pytest
from pytest import approx

from calcs.engine import units as u
from calcs.engine.codes.aisc360 import (
    angles,
    bolts,
    composite,
    compression,
    concentrated,
    deck_welds,
    elements,
    flexure,
    groups,
    interaction,
    moment_gradient,
    shear,
    tension,
    torsion,
    welds,
)
from calcs.engine.codes.aisc360.fasteners import Bolt, Fillet, StitchedFillet
from calcs.engine.sections import E, G, family, shape
from calcs.engine.sheet import Over, Result, Sheet
from tests.support.printed import assert_lines_hold

BASES = ("IBC 2024", "IBC 2021", "IBC 2006")


def sheet(basis="IBC 2021", method="LRFD", record=False):
    return Sheet(Result("", basis, method, "US", record))


def published(value):
    return approx(value, rel=0.006)


@pytest.mark.parametrize(
    ("name", "Fy", "feet", "Cb", "expected"),
    [
        ("W18X50", 50, 0, 1, 379),
        ("W18X50", 50, 17.5, 1.30, 288),  # Example F.1-3, elastic
        ("W21X48", 50, 0, 1, 398),  # noncompact flanges
        ("W14X90", 50, 0, 1, 574),
        ("W12X65", 50, 0, 1, 356),
        ("W14X99", 50, 14, 1, 642),
        ("W10X33", 50, 14, 1.14, 136),  # Example H.4
        ("C15X33.9", 36, 0, 1, 137),
        ("HSS10X6X3/16", 46, 0, 1, 57.0),
        ("HSS8X8X3/16", 46, 0, 1, 43.3),  # slender flange
        ("Pipe8XS", 35, 0, 1, 81.4),
    ],
)
def test_major_axis_flexure(name, Fy, feet, Cb, expected):
    assert flexure.major_axis(sheet(), shape(name), Fy, 12 * feet, Cb) / 12 == published(expected)


@pytest.mark.parametrize(("name", "expected"), [("W12X58", 122), ("W14X90", 273), ("W14X99", 311)])
def test_minor_axis_flexure(name, expected):
    assert flexure.minor_axis(sheet(), shape(name), 50) / 12 == published(expected)


@pytest.mark.parametrize("name", ["W", "M", "S", "HP", "C", "MC"])
def test_long_beams_buckle_at_the_classical_moment(name):
    for beam in family(name):
        L = 1200 * beam.ry
        warping = (math.pi * E / L) ** 2 * beam.Iy * beam.Cw
        classical = math.pi / L * math.sqrt(E * beam.Iy * G * beam.J + warping)
        assert flexure.major_axis(sheet(), beam, 50, L) == approx(0.9 * classical, rel=0.03), beam


@pytest.mark.parametrize("basis", BASES)
def test_no_section_gains_strength_with_length_or_exceeds_its_plastic_moment(basis):
    s = sheet(basis)
    for beam in (b for name in ("W", "M", "S", "HP", "C", "MC", "HSS", "L") for b in family(name)):
        rule = angles.geometric if beam.family == "L" else flexure.major_axis
        strengths = [rule(s, beam, 50, Lb) for Lb in (0, 24, 60, 150, 400, 1200)]
        assert strengths == sorted(strengths, reverse=True), beam
        assert strengths[-1] > 0 and strengths[0] <= 0.9 * 50 * beam.Zx * (1 + 1e-9), beam


def test_a_narrow_hss_buckles_laterally_from_the_2016_edition():
    tube, Lb = shape("HSS12X2X1/4"), 480
    root = math.sqrt(tube.J * tube.area)
    Mp, Mr = 46 * tube.Zx, 0.7 * 46 * tube.Sx
    Lp, Lr = 0.13 * E * tube.ry * root / Mp, 2 * E * tube.ry * root / Mr
    expected = 0.9 * (Mp - (Mp - Mr) * (Lb - Lp) / (Lr - Lp))
    assert flexure.major_axis(sheet(), tube, 46, Lb) == approx(expected)
    assert flexure.major_axis(sheet("IBC 2006"), tube, 46, Lb) == approx(0.9 * Mp)


def test_bars():
    assert flexure.plate(sheet(), 5, 3, 36, 72) / 12 == published(50.6)  # Example F.12
    assert flexure.plate_strip(sheet(), 0.5, 36) == approx(0.9 * 36 / 16)
    classical = math.pi / 120 * math.sqrt(E * 10 * 0.25**3 / 12 * G * 10 * 0.25**3 / 3)
    assert flexure.plate(sheet(), 10, 0.25, 36, 120) == approx(0.9 * classical, rel=0.04)


def test_single_angles_of_examples_f11b_and_f11c():
    angle = shape("L4X4X1/4")
    Mcr = 1.25 * 0.58 * E * 4**4 * 0.25 * 1.3 / 36**2 * (math.sqrt(1 + 0.88 * (9 / 16) ** 2) - 1)
    Mn = (1.92 - 1.17 * math.sqrt(36 * 1.03 / Mcr)) * 36 * 1.03
    assert angles.geometric(sheet(), angle, 36, 36, 1.3, held_at_peak=True) == approx(0.9 * Mn)
    assert angles.minor_principal(sheet(), angle, 36) == published(0.9 * 42.0)
    assert angles.major_principal(sheet(), angle, 36, 72, 1.14) == approx(0.9 * 79.4, rel=0.01)


def test_the_asymmetry_of_unequal_angles_matches_its_integral():
    for (d, b), tabled in angles._BETA_W.items():
        t, step = 0.3, 0.01
        x, y = np.meshgrid(np.arange(step / 2, b, step), np.arange(step / 2, d, step))
        inside = (x < t) | (y < t)
        points = np.array([x[inside], y[inside]])
        centroid = points.mean(axis=1)
        axis = np.linalg.eigh(np.cov(points))[1][:, 1]
        relative = points - centroid[:, None]
        z, zo = axis @ relative, axis @ (t / 2 - centroid)
        β = (z * (relative**2).sum(axis=0)).mean() / (z**2).mean() - 2 * zo
        assert abs(β) == approx(tabled, rel=0.03)


def test_moment_gradient():
    s, x = sheet(), np.linspace(0, 360, 181)
    uniform = x * (360 - x)
    assert moment_gradient.from_diagram(s, x, uniform, 0, 360) == published(1.14)
    assert moment_gradient.from_diagram(s, x, uniform, 0, 180) == published(1.30)
    assert moment_gradient.from_diagram(s, x, uniform, 120, 240) == published(1.01)
    assert moment_gradient.top_flange_braced(s, 0, -100, 0) == 2
    assert moment_gradient.top_flange_braced(s, -100, -100, -100) == approx(1)
    assert moment_gradient.top_flange_braced(s, -100, 50, -100) == approx(3)


@pytest.mark.parametrize(
    ("rule", "name", "Fy", "expected"),
    [
        (shear.web_shear, "W24X62", 50, 306),
        (shear.web_shear, "W16X26", 50, 106),
        (shear.web_shear, "C15X33.9", 36, 117),
        (shear.web_shear, "L5X3X1/4", 36, 24.3),
        (shear.web_shear, "HSS6X4X3/8", 46, 85.9),
        (shear.minor_axis, "W21X48", 50, 189),
        (shear.minor_axis, "C9X20", 36, 42.5),
    ],
)
def test_shear_of_the_chapter_g_examples(rule, name, Fy, expected):
    assert rule(sheet(), shape(name), Fy) == published(expected)


def test_tension_of_example_d2():
    U = tension.shear_lag(sheet(), 1.18, 9)
    assert tension.axial(sheet(), 3.75, 36, 58, 3.31, U) == published(122)
    assert tension.axial(sheet(), 3.75, 50, 58, 3.31, U) == published(125)


@pytest.mark.parametrize(
    ("basis", "name", "Fy", "Lcx", "Lcy", "expected"),
    [
        ("IBC 2021", "W14X132", 50, 360, 360, 893),
        ("IBC 2021", "W14X90", 50, 360, 180, 927),
        ("IBC 2021", "W10X33", 50, 168, 168, 253),
        ("IBC 2021", "W16X31", 50, 60, 60, 313),  # slender web
        ("IBC 2021", "HSS12X10X3/8", 50, 192, 192, 556),
        ("IBC 2021", "Pipe10STD", 35, 360, 180, 222),
        ("IBC 2006", "HSS12X10X3/8", 46, 192, 192, 518),
    ],
)
def test_compression(basis, name, Fy, Lcx, Lcy, expected):
    assert compression.axial(sheet(basis), shape(name), Fy, Lcx, Lcy) == published(expected)


def test_the_editions_agree_roughly_on_slender_elements():
    for name in ("W21X44", "HSS12X8X3/16", "L6X6X5/16", "2L4X4X1/4"):
        new, old = (compression.axial(sheet(b), shape(name), 50, 48) for b in BASES[1:])
        assert old == approx(new, rel=0.12)
        assert new < 0.9 * 0.85 * 50 * shape(name).area


def test_double_angles_of_example_e5():
    strength = compression.double_angle(
        sheet(), shape("2L4X3-1/2X3/8X3/4LLBB"), 36, 96, 32, welded=True
    )
    assert strength == approx(127, rel=0.01)


def test_bracing_one_flange_falls_between_no_bracing_and_full_bracing():
    beam, s = shape("W18X35"), sheet("IBC 2024")
    warping = math.pi**2 * E * beam.Iy / 300**2 * (beam.ho**2 + beam.d**2) / 4
    Fe = (warping + G * beam.J) / (beam.area * (beam.rx**2 + beam.ry**2 + beam.d**2 / 4))
    strength = compression.axial(s, beam, 50, 300, 0, brace_offset=beam.d / 2)
    assert strength == approx(0.9 * 0.877 * Fe * beam.area)
    assert (
        compression.axial(s, beam, 50, 300) < strength < compression.axial(s, beam, 50, 300, 0, 300)
    )


def test_a_single_angle_loaded_through_one_leg():
    angle, s = shape("L3-1/2X3-1/2X5/16"), sheet()
    Fe = math.pi**2 * E / (32 + 1.25 * 120 / angle.rx) ** 2
    assert compression.single_angle(s, angle, 36, 120) == approx(0.9 * 0.877 * Fe * angle.area)
    assert not s.result.incomplete
    compression.single_angle(s, angle, 36, 160)
    assert s.result.incomplete


def test_a_thin_equal_angle_twists_as_a_singly_symmetric_section():
    angle, L = shape("L6X6X5/16"), 40
    s = sheet(record=True)
    compression.axial(s, angle, 50, L)
    ours = next(step.value for step in s.result.working if step.symbol == "F_e_ft")
    Few = math.pi**2 * E * angle.Iw / angle.area / L**2
    Fez = (G * angle.J + math.pi**2 * E * angle.Cw / L**2) / (angle.area * angle.ro**2)
    root = math.sqrt(1 - 4 * Few * Fez * angle.H / (Few + Fez) ** 2)
    assert ours == approx((Few + Fez) / (2 * angle.H) * (1 - root), rel=0.005)


def test_the_thinnest_wall_governs_a_box():
    assert torsion.box(sheet(), 60, [(16, 0.5), (16, 0.3)], 50) == approx(0.9 * 30 * 2 * 60 * 0.3)


def test_interaction_finds_the_governing_combination():
    s, over = sheet(record=True), Over(["light", "heavy"])
    axial, major = (np.array([10, -400.0]), 1130), (np.array([100, 250.0]), 642)
    check = interaction.axial_and_flexure(s, "H1", axial, major, (80, 311), over=over, fix="-")
    assert (check.combination, check.ratio) == ("heavy", published(0.928))  # Example H.1B
    assert interaction.axial_and_flexure(s, "H1", (10, 100), (50, 100), fix="-").ratio == approx(
        0.55
    )
    twisted = interaction.with_torsion(s, "H3", (5, 10), major=(6, 10), shear=(2, 10), fix="-")
    assert (twisted.ratio, twisted.status) == (approx(1.09), "fail")
    assert interaction.amplifier(s, 1e4, 10, 200) > 100
    assert_lines_hold(s.result)


def test_bolts_of_the_manual_tables():
    bolt, s = Bolt(joint="slip-critical"), sheet()
    assert bolts.shear(s, bolt) == published(17.9)
    assert bolts.shear(sheet("IBC 2006"), bolt) == published(15.9)
    assert bolts.shear(sheet(method="ASD"), Bolt(diameter="7/8 in", grade="A490")) == published(
        20.4
    )
    assert bolts.tension(s, bolt) == published(29.8)
    assert bolts.tension(s, bolt, 8.0) == published(25.4)  # Example J.3
    assert bolts.slip(s, bolt) == published(9.49)
    assert bolts.slip(s, bolt.replace(hole="oversize")) == published(8.07)
    assert bolts.slip(s, bolt.replace(hole="long slot")) == published(6.64)
    assert bolts.bearing(s, bolt, bolts.Ply("plate", 1, 58), 3) == published(78.3)
    assert bolts.bearing(s, bolt, bolts.Ply("plate", 1, 58, 1.25), 3) == published(44.0)


@pytest.mark.parametrize("t", [0.3, 0.5, 0.7, 0.9, 1.5])
def test_prying_agrees_with_the_manuals_own_form(t):
    B, b, a, p = 29.8, 1.8, 2.0, 4.0
    lever, δ = b - 0.375, 1 - 0.8125 / p
    tc = math.sqrt(4 * B * lever / (0.9 * p * 65))
    α = ((tc / t) ** 2 - 1) / (δ * (1 + lever / (a + 0.375)))
    Q = 1 if α < 0 else (t / tc) ** 2 * (1 + δ * min(α, 1))
    assert bolts.prying(sheet(), Bolt(), B, t, 65, b, a, p) == approx(B * Q)


def test_fillets():
    weld = Fillet(size="5/16 in")
    assert welds.fillet(sheet(), weld) == published(5 * 1.392)
    assert welds.fillet(sheet(method="ASD"), weld, math.pi / 2) == published(5 * 0.928 * 1.5)
    assert welds.fillet(sheet(), Fillet(), length=28) == published(3 * 1.392 * 0.901)  # J.1
    s = sheet()
    stitched = StitchedFillet(length="1 in", pitch="12 in")
    assert welds.check(s, "Weld", stitched, 0.4, []) == published(3 * 1.392 / 12)
    assert [check.status for check in s.result.checks] == ["fail", "fail"]


def test_an_unsymmetric_weld_group_against_a_sum_over_small_pieces():
    runs = [((0, 0), (0, 8)), ((0, 8), (5, 8))]
    steps = np.arange(0.0005, 8, 0.001)
    x = np.concatenate([0 * steps, steps[:5000]])
    y = np.concatenate([steps, 8 + 0 * steps[:5000]])
    x, y = x - x.mean(), y - y.mean()
    Vx, Vy, N, Mx, My, Mz = 3, -10, 4, 30, -12, -45
    slopes = np.linalg.solve(0.001 * np.array([[x @ x, x @ y], [x @ y, y @ y]]), [My, Mx])
    polar = 0.001 * (x @ x + y @ y)
    forces = [Vx / 13 - Mz * y / polar, Vy / 13 + Mz * x / polar, N / 13 + slopes @ [x, y]]
    expected = np.linalg.norm(forces, axis=0).max()
    s, scale = sheet(record=True), np.array([0.5, 1.0])
    loads = (value * scale for value in (Vx, Vy, N, Mx, My, Mz))
    assert groups.weld_force(s, runs, *loads, Over(["a", "b"])) == approx(
        expected * scale, rel=1e-3
    )
    assert_lines_hold(s.result)


def test_connecting_elements_and_concentrated_forces():
    s, beam = sheet(), shape("W18X50")
    assert elements.block_shear(s, 3, 2, 0.5, 36, 58) == approx(0.75 * (0.6 * 36 * 3 + 29))
    assert elements.shear(s, 3, 2, 36, 58) == approx(0.75 * 0.6 * 58 * 2)
    assert elements.compression(s, 4, 0.5, 36, 100 * 0.5 / 12**0.5) == published(2 * 19.1)
    # Manual Table 9-4: R1 + lb R2, and R3 + lb R4.
    assert concentrated.web_yielding(s, beam, 50, 3, 0) == published(43.1 + 3 * 17.8)
    assert concentrated.web_crippling(s, beam, 50, 3, 0) == published(57.7 + 3 * 4.73)
    assert deck_welds.arc_spot_shear(s, 0.625, 0.0358, 45) == published(1.46)  # DG22 Ex. 6.4


def composite_section(name, studs, span=540, width=120):
    slab = composite.Slab(7.5, 3, "perpendicular", 4, 145 * u.PCF)
    s = sheet(record=True)
    return s, composite.section(
        s, shape(name), 50, slab, composite.Studs(number=studs), span, width
    )


def test_the_composite_beam_of_example_i1():
    s, beam = composite_section("W21X50", 44)
    assert beam.Qn == published(17.2)
    assert composite_section("W21X50", 60)[1].Qn == published(14.6)
    beam = beam._replace(force=386)
    assert composite.flexure(s, beam) / 12 == published(769)
    assert composite.lower_bound_inertia(s, beam) == published(2520)
    assert_lines_hold(s.result)


@pytest.mark.parametrize("studs", [8, 20, 44, 70, 120])
@pytest.mark.parametrize("name", ["W12X19", "W21X50", "W24X94"])
def test_the_composite_moment_against_fibres(name, studs):
    s, beam = composite_section(name, studs)
    w = beam.shape
    depth = (np.arange(20000) + 0.5) * w.d / 20000
    edge = np.minimum(depth, w.d - depth)
    area = np.where(edge < w.tf, w.bf, w.tw) * w.d / 20000
    fillets = (edge >= w.tf) & (edge < w.tf + 0.2)
    area[fillets] += (w.area - area.sum()) / fillets.sum()
    compressed = 50 * area.cumsum() < (50 * w.area - beam.force) / 2
    steel = 50 * (area * depth * np.where(compressed, -1, 1)).sum()
    expected = steel + beam.force * (7.5 - beam.force / (2 * 0.85 * 4 * 120))
    assert composite.flexure(s, beam) == approx(0.9 * expected, rel=0.01)


@pytest.mark.parametrize("width", [20, 120])
def test_the_transformed_section_against_fibres(width):
    s, beam = composite_section("W14X22", 120, width=width)
    w, height = beam.shape, beam.shape.d / 2 + 3 + (np.arange(4500) + 0.5) / 1000
    axis = 0.0
    for _ in range(30):
        area = (height > axis) * width * beam.Ec / E / 1000
        axis = area @ height / (area.sum() + w.area)
    inertia = w.Ix + w.area * axis**2 + area @ (height - axis) ** 2
    assert composite.elastic(s, beam) == approx((inertia, inertia / (w.d / 2 + axis)), rel=1e-3)
