"""Wall framing, against hand calculations and an independent buckling solution."""

import math

import numpy as np
import pytest
from scipy.linalg import eigh

from calcs.engine import registry, sections
from calcs.engine.design.model.project import ProjectFile
from calcs.engine.design.resolve import resolve
from calcs.engine.design.sample_industrial import industrial_building
from calcs.engine.errors import InputError
from calcs.engine.schema import validate
from tests.support.printed import assert_lines_hold

E, G, PSF = 29_000, 11_200, 1 / 144_000
CALM = {"seismic": {"category": "A"}}
POST = {
    "shape": "W8X24", "height": "20 ft", "spacing": "20 ft", "girt_spacing": "7 ft",
    "roof_area": "0 ft^2", "wall_on_foundation": True, "site": CALM,
    "facade": {"weight": "3 psf", "wind_suction": "25 psf"},
}  # fmt: skip
BEAM = {
    "basis": "IBC 2021", "shape": "W14X22", "span": "40 ft", "posts": 1, "braced_at_posts": True,
    "joists": 0, "width": "20 ft", "level": {"dead": "20 psf", "snow": "40 psf", "uplift": "0 psf"},
}  # fmt: skip
ZED = {
    "kind": "maker's data", "product": "Z", "weight": "4 lb/ft", "inertia": "12 in^4",
    "suction_moment": "6 kip-ft", "pressure_moment": "12 kip-ft", "reaction": "3 kip",
}  # fmt: skip


def run(name, inputs=None, **changes):
    result = registry.calculate(
        name, (inputs or registry.find(name).example) | changes, record=True
    )
    assert_lines_hold(result)
    return result


def check(result, name):
    return next(found for found in result.checks if found.name == name)


def column_curve(Fe, area, Fy=50):
    return 0.9 * area * (0.658 ** (Fy / Fe) * Fy if Fy / Fe <= 2.25 else 0.877 * Fe)


def buckling_moment(shape, length, moment, offset):
    """Rayleigh-Ritz, for twist about a held axis that also takes the load. `moment` is a function
    of x/L, positive where it compresses the free flange. Returns its peak at buckling."""
    t = (np.arange(400) + 0.5) / 400
    k = np.arange(1, 17) * np.pi / length
    slopes = k[:, None] * np.cos(k[:, None] * t * length)
    stiffness = np.diag((E * (shape.Iy * offset**2 + shape.Cw) * k**4 + G * shape.J * k**2) / 2)
    work = 2 * offset * (slopes * moment(t)) @ slopes.T / len(t)
    return moment(np.linspace(0, 1, 401)).max() / eigh(work, stiffness, eigvals_only=True)[-1]


@pytest.mark.parametrize(
    ("changes", "mode"),
    [
        ({"detail": "masonry in the web"}, "strong"),
        ({"detail": "girts in the web", "girts_anchored": True}, "strong"),
        ({"detail": "girts outside", "girts_anchored": True, "flange_braces": True}, "strong"),
        ({"detail": "girts in the web"}, "weak"),
        ({"detail": "girts outside"}, "weak"),
        ({"detail": "girts outside", "girts_anchored": True}, "twist"),
        ({"detail": "masonry outside"}, "twist"),
    ],
)
def test_the_wall_detail_sets_the_buckling_mode(changes, mode):
    w = sections.shape("W8X24")
    a = w.d / 2 + 4
    twist = math.pi**2 * E * w.Iy * (w.ho**2 / 4 + a**2) / 240**2 + G * w.J
    Fe = {
        "strong": math.pi**2 * E / (240 / w.rx) ** 2,
        "weak": math.pi**2 * E / (240 / w.ry) ** 2,
        "twist": twist / (w.Ix + w.Iy + w.area * a**2),
    }[mode]
    found = run("wall-column", POST, **changes)["available_compression"]
    assert found == pytest.approx(column_curve(Fe, w.area), rel=0.005)


@pytest.mark.parametrize(
    ("method", "dead", "wind", "α"), [("LRFD", 1.2, 1, 1), ("ASD", 1, 0.6, 1.6)]
)
def test_beam_column_by_hand(method, dead, wind, α):
    w = sections.shape("W8X24")
    result = run(
        "wall-column", POST, method=method, detail="masonry in the web", roof_area="1000 ft^2",
        eccentricity="0 in", level={"dead": "60 psf", "uplift": "0 psf"},
    )  # fmt: skip
    scale = 1 if method == "LRFD" else 1 / (0.9 * 1.67)
    P, Pe = dead * (60 + 0.48), math.pi**2 * E * w.Ix / 240**2
    Pc = scale * column_curve(math.pi**2 * E / (240 / w.rx) ** 2, w.area)
    M = wind * 0.5 * 20**2 / 8 * 12 / (1 - α * P / Pe)
    expected = P / Pc + 8 / 9 * M / (scale * 0.9 * 50 * w.Zx)
    assert result["interaction_ratio"] == pytest.approx(expected, rel=0.002)
    assert result["deflection"] == pytest.approx(5 * 0.42 * 0.5 / 12 * 240**4 / (384 * E * w.Ix))


@pytest.mark.parametrize("name", ["W8X10", "W12X14", "W14X22", "W8X18"])
@pytest.mark.parametrize("standoff", [0, 4])
def test_a_post_held_at_one_flange_is_not_given_more_than_its_buckling_moment(name, standoff):
    shape = sections.shape(name)
    result = run(
        "wall-column", POST, shape=name, height="30 ft", detail="masonry outside",
        standoff=f"{standoff} in",
    )  # fmt: skip
    nominal = result["moment"] / result["interaction_ratio"] / 0.9
    exact = buckling_moment(shape, 360, lambda t: t * (1 - t), shape.d / 2 + standoff)
    assert 0.4 * exact < nominal < 1.02 * exact


@pytest.mark.parametrize("name", ["W12X14", "W14X22", "W16X26"])
def test_the_beam_over_a_post_is_not_given_more_than_its_buckling_moment(name):
    shape = sections.shape(name)
    result = run("perimeter-beam", BEAM, shape=name, span="80 ft", level={"dead": "20 psf"})
    exact = buckling_moment(shape, 480, lambda t: t * t / 2 - 3 * t / 8, shape.ho / 2)
    assert result["Cb"] == pytest.approx(3 + 8 / 3 / 2)
    assert 0.6 * exact < result["available_hogging_moment"] / 0.9 < 1.05 * exact


def test_an_eccentric_reaction_and_a_parapet_add_to_suction():
    roof = {"roof_area": "500 ft^2", "level": {"dead": "40 psf", "uplift": "0 psf"}}
    wall = POST["facade"] | {"parapet_wind": "60 psf"}
    building = {"roof_height": "20 ft", "parapet": "3 ft"}
    result = run("wall-column", POST, **roof, eccentricity="6 in", facade=wall, building=building)
    top, span = 1.2 * 20 * 0.5 + 1.2 * 3**2 / 2, 0.5 * 20**2 / 8
    assert result["moment"] / 12 == pytest.approx(span + top / 2 + top**2 / (16 * span), rel=1e-3)


def test_earthquake_on_heavy_masonry_can_govern_a_post():
    site = {"seismic": {"category": "D", "SDS": 1.5}}
    result = run(
        "wall-column", POST, basis="IBC 2021", detail="masonry in the web", site=site,
        building={"roof_height": "20 ft"}, facade={"weight": "80 psf", "wind_suction": "20 psf"},
    )  # fmt: skip
    pressure = 0.4 * 1.5 * 3 / 2.5 * 80
    assert result["moment"] == pytest.approx(pressure * PSF * 240 * 240**2 / 8)


def test_two_spans_by_the_three_moment_equation():
    result = run("perimeter-beam", BEAM)
    dead = 1.2 * (0.4 + 0.022)
    full, half = dead + 1.6 * 0.8, dead + 0.8 * 0.8
    assert result["hogging_moment"] / 12 == pytest.approx(full * 20**2 / 8)
    assert result["post_reaction"] == pytest.approx(1.25 * full * 20)
    end = full * 10 - (full + half) * 20 / 16
    assert result["end_reaction"] == pytest.approx(end)
    assert result["sagging_moment"] / 12 == pytest.approx(end**2 / (2 * full), rel=0.005)


def test_joists_at_the_third_points():
    result = run("perimeter-beam", BEAM, joists=2)
    expected = (1.2 * 0.4 + 1.6 * 0.8) * 20**2 / 9 + 1.2 * 0.022 * 20**2 / 8
    assert result["hogging_moment"] / 12 == pytest.approx(expected)


def test_uplift_buckles_a_beam_that_gravity_does_not():
    light = BEAM | {"posts": 0, "span": "30 ft", "width": "10 ft"}
    assert (
        run("perimeter-beam", light, level={"dead": "10 psf", "uplift": "0 psf"}).status == "pass"
    )
    result = run("perimeter-beam", light, level={"dead": "10 psf", "uplift": "45 psf"})
    hogging = check(result, "Hogging moment")
    assert hogging.demand / 12 == pytest.approx((0.45 - 0.9 * 0.122) * 30**2 / 8)
    assert (result["Cb"], hogging.status) == (2.0, "fail")


def test_a_makers_girt_and_its_rod():
    result = run(
        "girt", section=ZED, sag_rods=1, wall_on_foundation=True, facade=POST["facade"],
        spacing="5 ft",
    )  # fmt: skip
    assert result["interaction_ratio"] == pytest.approx(0.125 * 20**2 / 8 / 6)
    assert "suction" in check(result, "Bending").combination
    assert result["rod_tension"] == pytest.approx(1.4 * 3 * 0.004 * 1.25 * 10)


def test_a_rolled_girt_bends_both_ways():
    c = sections.shape("C9X15")
    section = {"kind": "hot-rolled", "shape": c.name, "held_by_siding": True}
    result = run("girt", section=section, sag_rods=1, facade=POST["facade"])
    suction = registry.calculate(
        "steel-flexure", {"shape": c.name, "Fy": "36 ksi", "unbraced_length": "20 ft", "Cb": 1.14}
    )["available_moment"]
    weak = 1.2 * (0.015 + 2 * 0.018) * 10**2 / 8 * 12 / (0.9 * 36 * min(c.Zy, 1.6 * c.Sy))
    assert result["interaction_ratio"] == pytest.approx(0.15 * 20**2 / 8 * 12 / suction + weak)


def test_main_system_wind_from_the_site():
    q = 0.00256 * 2.41 * (21 / 2460) ** (2 / 9.8) * 110**2 * 0.85
    assert run("building-sway")["wind_pressure"] / PSF == pytest.approx(q * 0.85 * 1.3)
    deep = run("building-sway", length="60 ft", depth="180 ft")
    assert deep["wind_pressure"] / PSF == pytest.approx(q * 0.85 * 1.05)


def test_the_sway_shape_factor_runs_from_a_parabola_to_a_rigid_roof():
    deck = registry.find("building-sway").example["diaphragm"] | {"chord": "W14X90"}
    soft = run(
        "building-sway", diaphragm=deck | {"flexibility": "0.5 in/kip"},
        braces={"area": "50 in^2", "bay": "20 ft"},
    )  # fmt: skip
    stiff = run(
        "building-sway",
        diaphragm=deck | {"flexibility": "0.0005 in/kip"},
        braces={"area": "0.2 in^2", "bay": "20 ft"},
    )
    assert soft["shape_factor"] == pytest.approx(2 / 3, abs=0.005)
    assert stiff["shape_factor"] == pytest.approx(1, abs=0.005)


@pytest.mark.parametrize(("method", "factor"), [("LRFD", 1 / 0.75), ("ASD", 2.0)])
def test_appendix_6_adds_the_axial_and_flexural_demands(method, factor):
    result = run("siding-bracing", method=method, strength_method=method)
    rigidity = check(result, "Siding rigidity, Appendix 6").demand
    assert rigidity == pytest.approx(factor * (2 * 70 + 4 * 45))
    shear = check(result, "Siding shear, Appendix 6").demand
    assert shear == pytest.approx((0.005 * 70 + 0.01 * 45) / 240)


def test_joint_width_and_need():
    result = run("expansion-joint", joint={"width": "2 in", "length": "160 ft",
                                           "seismic_separation": "0 in"})  # fmt: skip
    assert result["required_width"] == pytest.approx(1.25 * (100 + 160) * 12 * 6.5e-6 * 60)
    assert result["further_joint"] == "not needed"
    assert run("expansion-joint", bracing="at one end")["further_joint"] == "needed"


def test_the_worst_pattern_on_an_overhanging_girder_unloads_both_sides():
    result = run("overhanging-girder", level={"dead": "20 psf", "roof_live": "20 psf"})
    assert result["deflection"] == pytest.approx(5 * 0.8 / 12 * 480**4 / (384 * E * 1830))


DECK = registry.find("building-sway").example["diaphragm"]
SIDING = {"length": "120 ft", "shear_stiffness": "3.75 kip/in", "available_shear": "60 lb/ft"}
BRICK = {"material": "unreinforced masonry", "thickness": "24 in"}
GALE = {"weight": "3 psf", "wind_suction": "400 psf"}
SNOWY = {"dead": "20 psf", "snow": "400 psf"}


@pytest.mark.parametrize(
    ("name", "changes", "failing"),
    [
        ("wall-column", {"shape": "W8X18", "girts_anchored": False}, "Axial force and bending"),
        ("wall-column", {"roof_area": "10000 ft^2"}, "Axial force and bending"),
        ("wall-column", {"shape": "W6X15", "finish": "masonry"}, "Deflection under wind"),
        ("wall-column", {"facade": GALE}, "Shear"),
        ("perimeter-beam", {"braced_at_posts": False}, "Twist is prevented at the posts"),
        ("perimeter-beam", {"shape": "W12X14"}, "Hogging moment"),
        ("perimeter-beam", {"posts": 0}, "Sagging moment"),
        ("perimeter-beam", {"posts": 0}, "Deflection under all load"),
        ("perimeter-beam", {"level": SNOWY}, "Web crippling over a post"),
        ("perimeter-beam", {"level": SNOWY}, "Web yielding over a post"),
        ("girt", {"span": "36 ft"}, "Bending"),
        ("girt", {"section": ZED | {"reaction": "0.5 kip"}}, "Shear"),
        ("girt", {"section": ZED | {"inertia": "2 in^4"}}, "Deflection under wind"),
        ("girt", {"girts_hung": 30}, "Sag rod"),
        ("building-sway", {"diaphragm": DECK | {"available_shear": "150 lb/ft"}}, "Deck shear"),
        ("building-sway", {"diaphragm": DECK | {"chord": "L2X2X1/4"}}, "Chord in compression"),
        ("building-sway", {"braces": {"area": "0.9 in^2", "bay": "20 ft"}}, "Brace in tension"),
        ("building-sway", {"panel": SIDING, "braces": None}, "End wall panel"),
        ("building-sway", {"diaphragm": DECK | {"flexibility": "0.5 in/kip"}}, "Sway of the wall"),
        ("building-sway", {"diaphragm": DECK | {"flexibility": "5 in/kip"}}, "The storey is stable"),
        ("siding-bracing", {"flush": False}, "Siding can pass shear to the columns"),
        ("siding-bracing", {"shear_stiffness": "0.3 kip/in"}, "Siding rigidity, shear panel"),
        ("siding-bracing", {"shear_stiffness": "1.5 kip/in"}, "Siding rigidity, Appendix 6"),
        ("siding-bracing", {"wind_shear": "160 lb/ft"}, "Siding shear, shear panel"),
        ("deck-bracing", {"deck_flexibility": "0.4 in/kip"}, "Deck rigidity, Appendix 6"),
        ("deck-bracing", {"diaphragm_shear": "280 lb/ft"}, "Deck shear, shear panel"),
        ("expansion-joint", {"length": "300 ft"}, "Thermal sway of the end columns"),
        ("expansion-joint", {"length": "400 ft"}, "Thermal yielding of the brace"),
        ("expansion-joint", {"length": "320 ft", "wall": BRICK}, "Stress at the base of the masonry"),
        ("expansion-joint", {"length": "800 ft"}, "Joint width"),
        ("overhanging-girder", {"shape": "W18X35"}, "Deflection under snow"),
        ("roof-ponding", {"joist_inertia": "20 in^4"}, "Joists stable under water"),
        ("roof-ponding", {"shape": "W10X12"}, "Bay stable under water"),
        ("roof-ponding", {"shape": "W16X31"}, "Girder stays elastic"),
        ("roof-ponding", {"water_depth": "9 in"}, "Joist stays elastic"),
    ],
)  # fmt: skip
def test_a_bad_design_fails(name, changes, failing):
    result = run(name, **changes)
    assert (check(result, failing).status, result.status) == ("fail", "fail")


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("wall-column", {"site": {"wind": {"speed": "110 mph", "exposure": "C"}}}),
        ("perimeter-beam", {"site": {}}),
        ("perimeter-beam", {"wall_height": "5 ft", "facade": {"weight": "10 psf"}}),
        ("girt", {"section": {"kind": "hot-rolled", "shape": "C12X20.7"}}),
        ("girt", {"section": ZED | {"suction_moment": "12 kip-ft"}}),
        ("building-sway", {"diaphragm": None, "braces": None, "assumed_sway": "0.5 in"}),
        ("siding-bracing", {"available_shear": None, "sheets": {
            "thickness": "0.03 in", "lap_screws": 20, "column_screws": 20}}),
    ],
)  # fmt: skip
def test_what_is_not_covered_cannot_pass(name, changes):
    assert run(name, **changes).status == "incomplete"


def test_the_ponding_screen_never_passes():
    result = run("roof-ponding")
    assert all(found.status == "pass" for found in result.checks)
    assert result.status == "info"


def test_wind_is_never_assumed():
    with pytest.raises(InputError) as error:
        run("girt", site=CALM)
    assert error.value.field == "site.wind"


def items_of(project):
    return {item.mark: item for item in resolve(validate(ProjectFile, project))}


def test_an_element_takes_its_loads_from_the_project():
    project = industrial_building()
    before = items_of(project)
    assert before["C-3"].run()["axial_force"] == pytest.approx(
        # 1.2D + S + 0.5W, with the least wind of 16 psf down on the roof
        (1.2 * 20 + 35 + 0.5 * 16) * 0.8 + 1.2 * 0.033 * 21
    )
    project["facades"][1] = {"name": "Block wall", "build_up": "brick on steel studs"}
    after = items_of(project)
    assert after["W-1"].run()["gravity_load"] < before["W-1"].run()["gravity_load"]
    assert after["G-1"].key == before["G-1"].key


def test_the_sample_passes_but_for_its_planted_mistake_and_the_screen():
    statuses = {mark: item.run().status for mark, item in items_of(industrial_building()).items()}
    others = {mark: status for mark, status in statuses.items() if status != "pass"}
    assert others == {"P-3": "fail", "R-1": "info"}


def test_entered_wind_is_raised_to_the_code_minimum():
    post = run("wall-column", POST, facade={"weight": "3 psf", "wind_suction": "5 psf"})
    assert post["moment"] == pytest.approx(16 * PSF * 240 * 240**2 / 8)
    storey = run("building-sway", wind_pressure="5 psf", load_edition="ASCE 7-22")
    assert storey["wind_load"] == pytest.approx(16 * PSF * 126)


def test_a_levels_own_parapet_reaches_its_elements():
    def results(building, level):
        data = industrial_building()
        data["building"]["parapet"] = building
        data["levels"][0]["parapet"] = level
        items = resolve(validate(ProjectFile, data))
        return {item.mark: item.run().values for item in items if item.mark in ("C-1", "W-1")}

    bare, walled = results("0 ft", None), results("5 ft", None)
    assert results("0 ft", "5 ft") == walled != bare
    assert results("5 ft", "0 ft") == bare


def test_entered_wind_is_raised_to_the_minimum():
    post = run("wall-column", POST, facade={"weight": "3 psf", "wind_suction": "5 psf"})
    assert post["moment"] == pytest.approx(16 * PSF * 240 * 240**2 / 8)
    storey = run(
        "building-sway", wind_pressure="5 psf", parapet_wind="0 psf", load_edition="ASCE 7-22",
        building={"roof_height": "20 ft", "parapet": "4 ft"},
    )  # fmt: skip
    assert storey["wind_load"] == pytest.approx(16 * PSF * 288**2 / (2 * 240))


def test_a_heavy_wall_hung_outside_a_column_cannot_pass():
    heavy = POST | {"shape": "W12X53", "facade": {"weight": "50 psf", "wind_suction": "25 psf"}}
    assert run("wall-column", heavy).status == "pass"
    assert run("wall-column", heavy, wall_on_foundation=False).status == "incomplete"
