"""Precast L-spandrels, against statics and ACI 318 worked out here in pounds and inches."""

import copy
import math

import pytest

from calcs.engine import registry
from calcs.engine.design.model.project import ProjectFile
from calcs.engine.design.resolve import resolve
from calcs.engine.design.sample_parking import parking_deck
from calcs.engine.errors import InputError
from calcs.engine.examples.raths import GARAGE
from calcs.engine.schema import validate
from tests.support.printed import assert_lines_hold

CALCULATOR = registry.find("precast-spandrel")
STEM = (1.2 * 80 + 1.6 * 40) * 5 * 30 / 1000
AREA = 10 * 78 + 8 * 14
WEIGHT = 1.2 * 0.150 * AREA / 1728
OWN_ARM = 8 * 14 * 9 / AREA
LATERAL = 1.6 * 6 * 27 + 0.050 / 144 * 78 * 180 * 1
TOPPING = {"kind": "topping", "strip_steel": "10 in^2"}


def run(**changes):
    data = copy.deepcopy(CALCULATOR.example)
    for name, value in changes.items():
        merge = isinstance(value, dict) and "kind" not in value
        data[name] = data.get(name, {}) | value if merge else value
    return CALCULATOR.run(data, record=True)


def check(result, name):
    return next(c for c in result.checks if c.name == name)


def test_actions_follow_from_the_level():
    result = run()
    assert result.status == "pass"
    assert result["stem_load"] == pytest.approx(STEM)
    assert result["reaction"] == pytest.approx(3 * STEM + 180 * WEIGHT)
    assert result["moment"] == pytest.approx(STEM * (30 + 90 + 150) + WEIGHT * 360**2 / 8)
    torque = 3 * STEM * 11 + 180 * WEIGHT * OWN_ARM + LATERAL
    assert result["torque"] == pytest.approx(torque)
    assert result["connection_force"] == pytest.approx(torque / 62 + 0.2 * 3 * STEM)


def test_strengths_by_aci_318():
    result, d, inside, perimeter = run(), 78 - 3.5, 6.5 * 74.5, 162
    shear, torque, root = result["shear"], result["torque"], math.sqrt(5000) / 1000
    section = check(result, "Section size for shear and torsion")
    stress = math.hypot(shear / (10 * d), torque * perimeter / (1.7 * inside**2))
    assert (section.demand, section.capacity) == pytest.approx((stress, 7.5 * root))
    a_t = torque / (0.75 * 2 * 0.85 * inside * 60)
    a_v = (shear / 0.75 - 2 * root * 10 * d) / (60 * d)
    stirrups = check(run(reinforcement={"end_spacing": None}), "Stirrups for shear and torsion")
    assert stirrups.ratio == pytest.approx((a_v + 2 * a_t) / (0.4 / 6))
    assert result["longitudinal_torsion_steel"] == pytest.approx(a_t * perimeter)
    force = 60 * (6 * 0.79 - a_t * 6.5)
    assert result["available_moment"] == pytest.approx(0.9 * force * (d - force / 85))


def test_punching_uses_the_later_and_lower_strength():
    result = run(ledge_projection="6 in")
    assert result["punching_strength"] == pytest.approx(33.2, rel=0.01)
    assert result["raths_punching_inner"] > 2 * result["punching_strength"]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"level": {"live": "80 psf"}}, "Section size for shear and torsion"),
        (
            {"reinforcement": {"end_spacing": None, "stirrup": "#3"}},
            "Stirrups for shear and torsion",
        ),
        ({"reinforcement": {"stirrup_spacing": "14 in"}}, "Stirrup spacing"),
        ({"reinforcement": {"stirrup_spacing": "12 in"}}, "Hangers at an inner stem"),
        ({"reinforcement": {"side_bar": "#3"}}, "Longitudinal bars for torsion"),
        ({"reinforcement": {"side_bar": "#3"}}, "End web, horizontal steel"),
        ({"reinforcement": {"end_spacing": None}}, "End web, vertical steel"),
        ({"reinforcement": {"bottom_bar": "#5"}}, "Flexure"),
        ({"reinforcement": {"bottom_layers": 1}}, "Bottom bars fit"),
        ({"reinforcement": {"bottom_bar": "#11", "bottom_bars": 14}}, "Ductility in flexure"),
        ({"reinforcement": {"ledge_tie": "#3"}}, "Ledge flexure"),
        ({"reinforcement": {"ledge_bar": "#3"}}, "Bars along the ledge"),
        ({"ledge_height": "9 in"}, "Ledge punching"),
        ({"stems": {"first": "3 in"}}, "Ledge punching"),
        ({"stems": {"bearing_width": "2 in"}}, "Bearing of a stem"),
        ({"stems": {"offset": "7.5 in"}}, "Stem bears on the ledge"),
        ({"restraint": {"strength": "20 kip"}}, "Connection to the column"),
        ({"restraint": {"kind": "topping"}}, "Bottom strip"),
        ({"erection_restraint": False}, "Restraint during erection"),
        ({"vehicle_impact": "14 kip"}, "Web above the deck"),
        ({"deck_height": "34 in"}, "Height as a vehicle barrier"),
        ({"pad_area": "40 in^2"}, "Bearing pad"),
        ({"span": "45 ft"}, "Lateral stability"),
        ({"bearing_offset": "11 in", "corbel": {"bottom_bars": 2}}, "Corbel soffit bars"),
        ({"bearing_offset": "11 in", "ledge_height": "10 in"}, "Corbel shear"),
    ],
)
def test_a_bad_design_fails(changes, expected):
    result = run(**changes)
    assert check(result, expected).status == result.status == "fail"
    assert_lines_hold(result)


def test_bearing_on_the_topping_adds_to_the_hangers():
    result, name = run(restraint=TOPPING), "Hangers at an inner stem"
    push = result["torque"] / (14 + 25 - 3) / 180
    added = push * 25 / (0.75 * 8.25 * 60)
    assert check(result, name).demand == pytest.approx(check(run(), name).demand + added)


def test_prestress_and_legacy_factors_never_pass():
    assert run(prestressed=True).status == "incomplete"
    legacy = run(factors="Raths 1984")
    assert legacy.incomplete
    assert legacy["ledge_load"] == pytest.approx(4 / 3 * (1.4 * 80 + 1.7 * 40) * 0.15)


def test_raths_punching_strength_does_not_waive_steel():
    result = CALCULATOR.run(GARAGE | {"stems": GARAGE["stems"] | {"first": "49.75 in"}})
    assert result["punching_steel_by_raths_end"] == "not required"
    assert check(result, "Punching steel").status == "fail"


def test_concrete_is_by_strength_in_an_asd_project():
    assert run(method="ASD")["stem_load"] == pytest.approx(STEM)


def test_vertical_earthquake_raises_the_stem_load():
    site = {"seismic": {"category": "D", "SDS": 2}}
    result = run(site=site, building={"roof_height": "40 ft"})
    assert result["stem_load"] == pytest.approx((1.6 * 80 + 40) * 0.15)
    assert result["lateral_pressure"] > 0.05 / 144


def test_stem_loads_must_come_from_somewhere():
    with pytest.raises(InputError) as error:
        run(level=None)
    assert error.value.field == "stems.dead"


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("link-plate", {"tension": "17 kip"}),
        ("link-plate", {"embed_strength": "23 kip"}),
        ("oversize-hole", {"hole_diameter": "3.5 in"}),
        ("tension-insert", {"steel_strength": "22 kip"}),
        ("tension-insert", {"concrete_strength": "34 kip"}),
    ],
)
def test_weak_hardware_fails(name, changes):
    calculator = registry.find(name)
    assert calculator.run(calculator.example).status != "fail"
    assert calculator.run(calculator.example | changes).status == "fail"


def test_the_parking_deck_has_one_fault():
    results = {item.mark: item.run() for item in resolve(validate(ProjectFile, parking_deck()))}
    assert [mark for mark, result in results.items() if result.status != "pass"] == ["P2-L30E"]
    assert check(results["P2-L30E"], "Ledge punching").status == "fail"


def test_a_web_that_leans_away_from_the_topping_fails():
    # The stems are 11 in from the web's centreline, so a bearing at 12 in tips the beam outward.
    name = "The web presses on the topping"
    assert check(run(restraint=TOPPING, bearing_offset="12 in"), name).status == "fail"
    assert check(run(restraint=TOPPING), name).status == "pass"


def test_entered_pressure_is_raised_to_the_least_wind():
    assert run(lateral_pressure="5 psf")["lateral_pressure"] == pytest.approx(0.016 / 144)


def test_deck_that_no_stem_carries_cannot_pass():
    assert run(stems={"first": "90 in"}).status == "incomplete"
    assert run(stems={"first": "90 in", "dead": "12 kip", "live": "6 kip"}).status == "pass"


@pytest.mark.parametrize(("basis", "share"), [("IBC 2024", 0.7), ("IBC 2021", 1.0)])
def test_legacy_factors_take_snow_at_service_level(basis, share):
    result = run(basis=basis, factors="Raths 1984", level={"snow": "30 psf"})
    assert result["stem_load"] == pytest.approx((1.4 * 80 + 1.7 * (40 + share * 30)) * 0.15)


@pytest.mark.parametrize(("span", "status"), [("15 ft", "pass"), ("26 ft", "fail")])
def test_a_third_more_steel_than_needed_waives_the_least_steel(span, status):
    # Four #6 are 1.76 in², under the least of 2.6. Three quarters of what torsion leaves carry
    # about 400 kip-ft, against 180 on the short span and 490 on the long one.
    result = run(span=span, reinforcement={"bottom_bar": "#6", "bottom_bars": 4})
    assert check(result, "Least flexural steel").status == status


def test_a_wide_web_needs_inner_stirrup_legs():
    assert check(run(web_width="30 in"), "Stirrup legs across the web").status == "fail"


def test_connections_of_unknown_strength_are_incomplete_unless_by_others():
    unknown = {"restraint": {"strength": None}}
    assert run(**unknown).status == "incomplete"
    assert run(**unknown, connections_by_others=True).status == "pass"
