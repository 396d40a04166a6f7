"""The load calculators, against figures worked out here from the standard's equations."""

from math import exp, log10, sqrt

import pytest
from pytest import approx

from calcs.engine import loading as cases
from calcs.engine import units as u
from calcs.engine.codes.asce7 import combinations
from calcs.engine.codes.asce7.wind import corner_width
from calcs.engine.codes.dg3.criteria import LIBRARY
from calcs.engine.errors import InputError
from calcs.engine.registry import calculate
from tests.support.printed import assert_lines_hold

WIND = {"speed": "115 mph", "exposure": "C", "roof_height": "50 ft", "zone": 4}
QUAKE = {"SDS": 0.8, "Ip": 1.0, "weight": "10 kip", "height": "30 ft", "roof_height": "50 ft"}


def run(name, inputs):
    result = calculate(name, inputs, record=True)
    assert_lines_hold(result)
    return result


def pressures(**changes):
    result = run("wall-wind", WIND | changes)
    return result["pressure_positive"] / u.PSF, result["pressure_negative"] / u.PSF


def q_22(z):
    """Exposure C at 115 mph, with Kd."""
    return 0.00256 * 2.41 * (z / 2460) ** (2 / 9.8) * 0.85 * 115**2


def test_low_building_in_both_editions():
    fall = 0.3 * log10(2) / log10(50)
    q_16 = 0.00256 * 2.01 * (50 / 900) ** (2 / 9.5) * 0.85 * 115**2
    for basis, q in (("IBC 2024", q_22(50)), ("IBC 2021", q_16)):
        expected = q * (1.18 - fall), -q * (1.28 - fall)
        assert pressures(basis=basis, effective_area="20 ft^2") == approx(expected)


@pytest.mark.parametrize(
    "basis, exposure, height, Kz",
    [
        ("IBC 2021", "B", 15, 0.57), ("IBC 2021", "B", 100, 0.99), ("IBC 2021", "C", 60, 1.13),
        ("IBC 2021", "D", 200, 1.61), ("IBC 2024", "B", 100, 0.95), ("IBC 2024", "D", 30, 1.17),
    ],
)  # fmt: skip
def test_exposure_coefficient_matches_the_table(basis, exposure, height, Kz):
    changes = {"basis": basis, "exposure": exposure, "roof_height": f"{height} ft"}
    assert run("wall-wind", WIND | changes)["Kh"] == approx(Kz, abs=0.008)


def test_tall_building_takes_roof_suction_at_every_level():
    inward, outward = pressures(roof_height="200 ft", height="30 ft", zone=5)
    assert inward == approx(0.9 * q_22(30) + 0.18 * q_22(200))
    assert outward == approx(-1.98 * q_22(200))
    assert pressures(roof_height="200 ft")[0] == approx(1.08 * q_22(200))


def test_sixty_feet_is_still_low():
    assert pressures(roof_height="60 ft", zone=5)[1] == approx(-1.58 * q_22(60))


def test_reduction_applies_to_the_external_part_of_low_buildings_only():
    assert pressures(low_slope_reduction=True)[1] == approx(-(0.99 + 0.18) * q_22(50))
    tall = {"roof_height": "61 ft"}
    assert pressures(low_slope_reduction=True, **tall) == pressures(**tall)


def test_enclosure_topography_and_altitude():
    site = {"enclosure": "partially enclosed", "Kzt": 1.3, "ground_elevation": "5000 ft"}
    assert pressures(**site)[0] == approx(1.55 * 1.3 * exp(-0.181) * q_22(50))


def test_minimum_pressure_holds_both_ways():
    calm = {"speed": "95 mph", "exposure": "B", "roof_height": "15 ft"}
    assert pressures(effective_area="500 ft^2", **calm) == approx((16, -16))


def test_parapet_adds_both_faces():
    for height, roof in ((2, 3.2), (3, 2.3)):
        result = run("wall-wind", WIND | {"zone": 5, "parapet": f"{height} ft"})
        assert result["parapet_positive"] / u.PSF == approx((1 + roof) * q_22(50 + height))
        assert result["parapet_negative"] / u.PSF == approx(-2.4 * q_22(50 + height))


@pytest.mark.parametrize(
    "height, width, a",
    [(50, 90, 9), (15, 100, 6), (15, 200, 8), (12, 20, 3), (20, 600, 16), (200, 120, 12)],
)
def test_corner_width(height, width, a):
    assert corner_width(height * u.FT, width * u.FT) == approx(a * u.FT)


@pytest.mark.parametrize(
    "field, value", [("basis", "IBC 2006"), ("enclosure", "open"), ("zone", 3)]
)
def test_wind_outside_the_procedure_is_refused(field, value):
    with pytest.raises(InputError) as error:
        pressures(**{field: value})
    assert error.value.field == field


@pytest.mark.parametrize(
    "changes, Fp",
    [
        ({}, 3.2 * 2.5 / 1.3 / 1.5),
        ({"part": "fasteners", "height": "50 ft"}, 12.8),
        ({"part": "fasteners", "height": "10 ft"}, 3.2 * 1.5 / 1.3 * 2.8 / 1.5),
        ({"part": "fasteners", "height": "0 ft"}, 3.2 * 2.2 / 1.5),
        ({"height": "0 ft"}, 2.4),
        ({"height": "70 ft"}, 3.2 * 3.5 / 1.3 / 1.5),
        (
            {"period": "1 s", "R": 8, "overstrength": 3, "Ie": 1, "height": "50 ft"},
            3.2 * 2.84 / sqrt(8.8 / 3) / 1.5,
        ),
        ({"basis": "IBC 2021"}, 3.2 * 2.2 / 2.5),
        ({"basis": "IBC 2021", "part": "connection body"}, 3.2 * 2.2 / 2.5),
        ({"basis": "IBC 2021", "part": "fasteners"}, 3.2 * 1.25 * 2.2),
        ({"basis": "IBC 2021", "part": "cantilever parapet", "height": "53 ft"}, 9.6),
        ({"basis": "IBC 2021", "part": "concrete anchorage", "height": "0 ft"}, 2 * 2.4),
        ({"basis": "IBC 2006", "Ip": 1.5, "height": "90 ft"}, 1.5 * 3.2 * 3 / 2.5),
        ({"basis": "IBC 2006", "part": "concrete anchorage"}, 1.3 * 8.8),
    ],
)
def test_seismic_force(changes, Fp):
    result = run("cladding-seismic", QUAKE | changes)
    assert (result["Fp"], result["Fv"]) == approx((Fp, 1.6))


def test_glass_clearance_and_fallout():
    pane = {
        "width": "48 in",
        "height": "72 in",
        "side_clearance": "1/4 in",
        "end_clearance": "3/8 in",
    }

    def glazed(**changes):
        storey = {"storey_height": "12 ft", "drift": "1.2 in", "Ie": 1.25}
        return run("seismic-drift", storey | {"pane": pane | changes})

    clear = 2 * 0.25 * (1 + 72 * 0.375 / (48 * 0.25))
    assert (glazed().status, glazed().ratio) == ("fail", approx(1.25 * 1.5 / clear))
    assert glazed(takes="its share by height").ratio == approx(1.25 * 0.75 / clear)
    assert [glazed(fallout=f"{x} in").status for x in (1.8, 1.9)] == ["fail", "pass"]


@pytest.mark.parametrize(
    "more, ratio",
    [
        ({"drift": "0.1 in", "movement": "0.4 in"}, 0.5 / 0.4),
        ({"movement": "2 in", "rod": {"action": "slides", "diameter": "1 in", "length": "5 in"}}, 1.25),
        ({"rod": {"action": "bends", "diameter": "1 in", "length": "6 in"}}, 2),
    ],
)  # fmt: skip
def test_connections_that_cannot_follow_the_drift_fail(more, ratio):
    result = run("seismic-drift", {"storey_height": "12 ft", "drift": "2 in"} | more)
    assert (result.status, result.ratio) == ("fail", approx(ratio))


def test_layers_give_weight_and_centroid_by_stage():
    layers = [
        {"material": "block, 8 in, ungrouted"},
        {"material": "air space"},
        {"material": "precast concrete", "thickness": "4 in"},
        {"name": "Tile", "thickness": "1 in", "weight": "10 psf"},
    ]
    wall = {"layers": layers, "inner_face": "-7.625 in"}
    solid = run("wall-weight", {"wall": wall})
    assert solid["cladding_centroid"] == approx((50 * 4 + 10 * 6.5) / 60)
    assert solid["centroid"] == approx((50 * 4 + 10 * 6.5 - 39 * 3.8125) / 99)
    glazed = run("wall-weight", {"wall": wall | {"openings": {"share": 0.25}}})
    assert glazed["weight"] / u.PSF == approx(0.75 * 99 + 0.25 * 10)


@pytest.mark.parametrize(
    "name, low, high",
    [
        ("brick on steel studs", 45, 50), ("brick on 8 in block", 85, 100), ("GFRC panel", 9, 25),
        ("aluminum curtain wall", 9.99, 10.01), ("metal panel on steel studs", 10, 15),
    ],
)  # fmt: skip
def test_usual_walls_weigh_what_the_guide_says(name, low, high):
    assert low <= run("wall-weight", {"wall": {"build_up": name}})["weight"] / u.PSF <= high


@pytest.mark.parametrize(
    "basis, method, effects, largest, smallest",
    [
        ("IBC 2024", "LRFD", {"snow": 30}, 42, 9),
        ("IBC 2021", "LRFD", {"snow": 30}, 60, 9),
        ("IBC 2024", "ASD", {"snow": 30}, 31, 6),
        ("IBC 2006", "LRFD", {"wind_suction": 20}, 44, -23),
        ("IBC 2021", "LRFD", {"wind_suction": 20, "live": -5}, 32, -13),
        ("IBC 2021", "ASD", {"wind_suction": 20, "live": 20}, 34, -6),
        ("IBC 2006", "ASD", {"wind_suction": 20}, 30, -14),
        ("IBC 2024", "LRFD", {"seismic": 10, "SDS": 1, "overstrength": 2, "snow": 10}, 35.5, -13),
        ("IBC 2021", "ASD", {"seismic": 10, "SDS": 1}, 18.4, -2.4),
    ],
)
def test_combinations(basis, method, effects, largest, smallest):
    result = run("load-combinations", {"basis": basis, "method": method, "dead": 10} | effects)
    assert result["strength_max"] == approx(largest)
    assert result["strength_min"] == approx(smallest)


def test_uplift_is_taken_with_each_wall_wind_and_never_relieves_snow():
    acting = cases.FRAME, cases.SNOW, cases.SUCTION, cases.PRESSURE, cases.UPLIFT
    rows = combinations.loading("IBC 2021", "LRFD", acting).strength.factors.tolist()
    assert [0.9, 0, 1, 0, 1] in rows and [0.9, 0, 0, 1, 1] in rows
    assert [1.2, 1.6, 0.5, 0, 0] in rows
    assert not any(row[2] and row[3] for row in rows)


def test_concrete_keeps_strength_factors_under_asd():
    acting = cases.FRAME, cases.LIVE
    loading = combinations.loading("IBC 2024", "ASD", acting)
    assert loading.strength.factors.max() == 1
    assert [1.2, 1.6] in loading.concrete.factors.tolist()


@pytest.mark.parametrize(
    "name, span, limit",
    [
        ("spandrel, total dead load", 20, 0.5), ("spandrel, total dead load", 30, 0.625),
        ("lintel", 10, 0.2), ("lintel", 20, 0.3), ("girt, masonry", 40, 1.5),
        ("storey racking", 12.5, 0.3), ("skylight racking, gasketed", 10, 0.25),
    ],
)  # fmt: skip
def test_a_deformation_of_either_sign_fails_beyond_its_limit(name, span, limit):
    for scale, status in ((0.99, "pass"), (1.01, "fail"), (-1.01, "fail")):
        inputs = {"criterion": name, "length": f"{span} ft", "deformation": f"{scale * limit} in"}
        assert run("serviceability", inputs).status == status


def test_every_criterion_can_be_checked_and_names_its_source():
    for name in LIBRARY:
        result = run(
            "serviceability", {"criterion": name, "length": "20 ft", "deformation": "0 in"}
        )
        assert result["limit"] > 0 and result.as_json()["checks"][0]["clause"]


def test_an_override_changes_the_limit_and_its_source():
    own = {"overrides": [{"name": "lintel", "ratio": 720, "source": "Specification 04 20 00"}]}
    inputs = {"criterion": "lintel", "length": "12 ft", "deformation": "0.22 in", "criteria": own}
    check = run("serviceability", inputs).as_json()["checks"][0]
    assert (check["status"], check["clause"]) == ("fail", "Project: Specification 04 20 00")


def test_the_building_codes_limit_cannot_be_loosened():
    own = {"overrides": [{"name": "floor, live load", "ratio": 240, "source": "Owner"}]}
    with pytest.raises(InputError, match="looser"):
        run("serviceability", {"criterion": "lintel", "deformation": "0 in", "criteria": own})


def test_acceleration_fails_above_the_target():
    sway = {"occupancy": "residential", "period": "6 s", "acceleration": "5 milli-g"}
    assert run("wind-acceleration", sway).ratio == approx(5 / 4)
    assert run("wind-acceleration", sway | {"measure": "peak"}).ratio == approx(1 / 3)
