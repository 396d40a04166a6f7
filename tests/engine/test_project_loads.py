"""A project's loads: what reaches each spandrel, and which results an edit makes stale."""

import copy
from math import log10

import pytest
from pytest import approx

from calcs.engine import loading as cases
from calcs.engine import registry
from calcs.engine import units as u
from calcs.engine.design.basis_sheet import design_basis
from calcs.engine.design.extract import extract
from calcs.engine.design.files import project_json, read_project
from calcs.engine.design.load_path import follow
from calcs.engine.design.loads.cases import combine
from calcs.engine.design.loads.frame import floor_loads
from calcs.engine.design.loads.wall import wall_loads
from calcs.engine.design.resolve import resolve
from calcs.engine.errors import InputError
from calcs.engine.figures import Drawing
from calcs.engine.loading import Load
from calcs.engine.sheet import Result, Sheet
from tests.support.printed import assert_lines_hold


def spandrel(mark, start, level="2", facade="Derived"):
    place = {} if start is None else {"face": "North", "start": f"{start} ft"}
    names = {"mark": mark, "level": level, "facade": facade, "detail": "Edge"}
    return {**names, "shape": "W24X84", "span": "30 ft", **place}


SIDES = {"North": 150, "East": 90, "South": 150, "West": 90}
PROJECT = {
    "name": "Loads",
    "site": {"wind": {"speed": "115 mph", "exposure": "C"}, "seismic": {"SDS": 0.8}},
    "building": {
        "roof_height": "36 ft",
        "faces": [{"name": name, "length": f"{feet} ft"} for name, feet in SIDES.items()],
    },
    "levels": [
        {"name": "2", "elevation": "12 ft", "dead": "50 psf", "live": "50 psf"},
        {"name": "3", "elevation": "24 ft", "dead": "50 psf"},
        {"name": "Roof", "kind": "roof", "elevation": "36 ft", "dead": "15 psf"},
    ],
    "facades": [
        {"name": "Derived", "build_up": "brick on steel studs"},
        {"name": "Tunnel", "weight": "15 psf", "centroid": "3 in", "wind_suction": "40 psf",
         "load_edition": "ASCE 7-22"},
    ],
    "details": [{"name": "Edge", "slab_edge": "12 in", "attachment_height": "6 in"}],
    "spandrels": [
        spandrel("corner", 0), spandrel("field", 30), spandrel("field too", 60),
        spandrel("far corner", 120), spandrel("unplaced", None), spandrel("roof", 60, "Roof"),
        spandrel("tunnel", 90, facade="Tunnel"),
    ],
}  # fmt: skip


def q(z):
    return 0.00256 * 2.41 * (z / 2460) ** (2 / 9.8) * 0.85 * 115**2 * u.PSF


def project(changes=None):
    """`changes` maps dotted paths to values."""
    data = copy.deepcopy(PROJECT)
    for path, value in (changes or {}).items():
        *parents, last = (int(part) if part.isdigit() else part for part in path.split("."))
        holder = data
        for part in parents:
            holder = holder[part]
        holder[last] = value
    return read_project(data)


def items(changes=None):
    return {item.mark: item for item in resolve(project(changes))}


def loads_on(mark, changes=None):
    bay = items(changes)[mark].inputs
    s = Sheet(Result("", bay.basis, bay.method, recorded=True))
    return s, wall_loads(s, bay), combine(s, bay)


def total(loads, case, part):
    return sum(getattr(load, part) * load.length for load in loads if load.case == case)


def test_zones_follow_the_place_and_like_spandrels_share_a_key():
    found = items()
    zones = {mark: found[mark].inputs.place.zone for mark in list(found)[:5]}
    assert zones == {"corner": 5, "field": 4, "field too": 4, "far corner": 5, "unplaced": 5}
    assert found["field"].key == found["field too"].key != found["corner"].key
    assert found["corner"].key == found["far corner"].key
    assert items({"spandrels.1.start": "8.9 ft"})["field"].inputs.place.zone == 5
    assert items({"building.faces.1.length": "40 ft"})["field"].inputs.place.zone == 5


DERIVED = {"corner", "field", "field too", "far corner", "unplaced", "roof"}


@pytest.mark.parametrize(
    "changes, stale",
    [
        ({"site.wind.speed": "130 mph"}, DERIVED),
        ({"building.enclosure": "partially enclosed"}, DERIVED),
        ({"basis": "IBC 2021"}, DERIVED | {"tunnel"}),
        ({"building.parapet": "3 ft"}, {"roof"}),
        ({"building.least_width": "80 ft"}, set()),
        ({"building.faces.0.length": "200 ft", "building.least_width": "90 ft"}, {"far corner"}),
        ({"materials": [{"material": "brick, 4 in", "weight": "42 psf"}]}, DERIVED),
        ({"materials": [{"material": "granite", "weight": "20 psf"}]}, set()),
    ],
)
def test_an_edit_makes_exactly_the_affected_results_stale(changes, stale):
    before, after = items(), items(changes)
    assert {mark for mark in before if before[mark].key != after[mark].key} == stale


@pytest.mark.parametrize("changes", [{"site.wind.speed": "150 mph"}, {"basis": "IBC 2021"}])
def test_speed_and_basis_change_the_result(changes):
    before, after = (items(x)["corner"].run() for x in (None, changes))
    assert before.checks and [c.ratio for c in before.checks] != [c.ratio for c in after.checks]


def test_an_extract_keeps_its_keys():
    changes = {"materials": [{"material": "brick, 4 in", "weight": "42 psf"}]}
    whole, found = project(changes), items(changes)
    for mark, item in found.items():
        part = read_project(project_json(extract(whole, found, [mark])))
        assert {x.mark: x.key for x in resolve(part)}[mark] == item.key


def test_an_anchor_takes_more_wind_than_its_beam():
    s, wall, _ = loads_on("corner")
    suction, _ = wall.wind(s, 10 * u.FT**2)
    assert suction == approx(1.58 * q(36))
    loads = wall.for_beam(s, [Load(cases.SUCTION, "Wall", 0, 360, out=suction * 144)], 10 * u.FT**2)
    on_beam = (1.4 - 0.6 * log10(36) / log10(50) + 0.18) * q(36)
    assert total(loads, cases.SUCTION, "out") == approx(on_beam * 144 * 360)


def test_a_derivation_is_printed_once_even_after_a_trial():
    s, wall, _ = loads_on("corner")
    start = len(s.result.working)
    wall.wind(s.scratch(), 2000)
    wall.wind(s, 2000)
    once = len(s.result.working)
    wall.wind(s, 2000)
    assert start < once == len(s.result.working)


def test_fasteners_and_anchors_get_their_own_earthquake():
    s, wall, loading = loads_on("field", {"basis": "IBC 2021", "method": "ASD"})
    amplified = 0.32 * (1 + 2 * 24 / 36)
    assert wall.seismic(s) == approx(amplified / 2.5)
    quake, dead = loading.index[cases.QUAKE_OUT], loading.index[cases.CLADDING]
    assert wall.factors(s, loading, "fasteners")[:, quake].max() == approx(0.7 * 3.125)
    anchors = wall.factors(s, loading, "concrete anchorage")
    assert anchors[:, quake].max() == approx(3.125)
    assert sorted(set(anchors[anchors[:, quake] > 0, dead])) == approx([0.74, 1.36])


def test_drift():
    s, wall, _ = loads_on("field")
    assert wall.drift(s) == approx((144 / 400, 0.025 * 144))
    s, wall, _ = loads_on("field", {"building.seismic_drift": 0.01, "site.risk_category": "III"})
    assert wall.drift(s)[1] == approx(1.25 * 1.44)
    s, wall, _ = loads_on("field", {"levels.0.seismic_drift": "0.2 in"})
    assert wall.drift(s)[1] == 0.5


def test_a_roof_takes_uplift_and_its_parapets_overturning():
    s, wall, _ = loads_on("roof", {"building.parapet": "4 ft"})
    assert (wall.height, wall.wind_height) == (48, 120)
    area = 500 * u.FT**2
    assert wall.wind(s, area)[1] * 120 == approx(0.88 * q(36) * 72 + 2.1 * q(40) * 48)
    loads, fall = wall.for_beam(s, [], area), log10(30) / log10(50)
    assert total(loads, cases.UPLIFT, "down") == approx(-(2.48 - 0.9 * fall) * q(36) * 72 * 360)
    assert total(loads, cases.PRESSURE, "torque") == approx(
        -(3.3 - 1.2 * fall) * q(40) * 1152 * 360
    )
    assert_lines_hold(s.result)


def test_a_wall_that_runs_past_the_roof_pries_on_it_and_does_not_twist_it():
    parapet = {"building.parapet": "4 ft", "building.parapet_support": "continuous wall"}
    s, wall, _ = loads_on("roof", parapet | {"basis": "IBC 2021"})
    # Moments about the floor below: 12 ft of wall at 0.384 W, and 4 ft of parapet at 0.96 W.
    assert wall.seismic(s) * 10 == approx((0.384 * 12 * 6 + 0.96 * 4 * 14) / 12)
    assert not any(load.torque for load in wall.for_beam(s, [], 1e4))
    assert_lines_hold(s.result)


def test_punched_openings_lighten_the_beam_but_not_an_attachment():
    s, wall, _ = loads_on("field", {"facades.0.openings": {"share": 0.5}})
    assert wall.cladding == approx(40 * u.PSF)
    angle = 0.001
    loads = wall.for_beam(s, [Load(cases.CLADDING, "", 0, 360, wall.cladding * 144 + angle)], 1e4)
    assert total(loads, cases.CLADDING, "down") == approx((25 * u.PSF * 144 + angle) * 360)
    ribbon = {"facades.0.openings": {"share": 0.5, "layout": "ribbon"}}
    assert loads_on("field", ribbon)[1].cladding == approx(25 * u.PSF)


def test_a_projection_brings_snow_ice_and_maintenance():
    ledge = {"width": "24 in", "start": "6 in", "weight": "10 psf", "snow": "40 psf", "ice": "1 in"}
    s, wall, loading = loads_on("tunnel", {"facades.1.projections": [ledge]})
    loads = wall.for_beam(s, wall.for_edge(s), 1e4)
    assert {load.case for load in loads} <= set(loading.cases)
    assert total(loads, cases.SNOW, "down") == approx(0.040 * 60)
    assert total(loads, cases.ICE, "down") == approx(0.056 * 60 / 6)
    assert [(x.down, x.y) for x in loads if x.case == cases.LIVE] == [approx((0.3, 42))]
    assert_lines_hold(s.result)


def test_entered_wind_has_a_corner_value_and_a_minimum():
    entered = {"facades.1.corner_suction": "70 psf", "facades.1.wind_pressure": "12 psf"}
    for start, suction in (("90 ft", 40), ("120 ft", 70)):
        s, wall, _ = loads_on("tunnel", entered | {"spandrels.6.start": start})
        assert wall.wind(s, 100) == approx((suction * u.PSF, 16 * u.PSF))


def test_another_editions_load_is_converted_and_cannot_pass():
    s, wall, _ = loads_on("tunnel", {"facades.1.load_edition": "ASCE 7-05"})
    assert wall.wind(s, 100)[0] == approx(64 * u.PSF)
    assert s.result.status == "incomplete"
    s, wall, _ = loads_on(
        "field", {"levels.0.snow": "30 psf", "levels.0.load_edition": "ASCE 7-16"}
    )
    assert total(floor_loads(s, wall.bay), cases.SNOW, "down") == approx(0.048 * 6 * 30)
    assert s.result.status == "incomplete"


def test_a_beams_own_wind_from_another_edition_is_not_combined():
    load = {"kind": "line", "case": "W suction", "out": "1 kip/ft", "load_edition": "ASCE 7-05"}
    result = items({"spandrels.1.loads": [load]})["field"].run()
    assert (result.status, result.checks) == ("incomplete", [])


@pytest.mark.parametrize(
    "mark, changes, reason",
    [
        ("field", {"site.seismic": None}, "Earthquake is not checked"),
        ("field", {"site.wind": None}, "no wind is given"),
        ("field", {"basis": "IBC 2006"}, "not derived under IBC 2006"),
        ("field", {"site.risk_category": "III"}, "Tornado"),
        ("roof", {"building.roof_slope": "15 deg"}, "Roof uplift"),
        ("roof", {"site.seismic": {"category": "B"}, "building.parapet": "2 ft"}, "not exempt"),
    ],
)
def test_a_missing_load_is_never_a_pass(mark, changes, reason):
    result = items(changes)[mark].run()
    assert result.status != "pass" and any(reason in text for text in result.incomplete)
    design_basis(project(changes))


@pytest.mark.parametrize(
    "changes, field",
    [
        ({"building.enclosure": "open"}, "building.enclosure"),
        ({"building.regular": False}, "building.regular"),
        ({"building.roof_height": "26 ft"}, "levels[2].elevation"),
        ({"building": None}, "building"),
        ({"site.seismic.category": "A"}, "site.seismic.category"),
        ({"facades.1.load_edition": None}, "facades[1].load_edition"),
        ({"levels.2.snow": "30 psf"}, "levels[2].load_edition"),
        ({"facades.0.weight": "40 psf"}, "facades[0].weight"),
    ],
)
def test_a_project_outside_the_procedure_is_refused(changes, field):
    with pytest.raises(InputError) as error:
        project(changes)
    assert error.value.field == field


@pytest.mark.parametrize("units", ["US", "SI"])
def test_the_design_basis_draws_each_elevation(units):
    result = design_basis(project({"units": units}))
    drawn = {entry.title: entry for entry in result.working if isinstance(entry, Drawing)}
    for name, feet in SIDES.items():
        zones = [d.length / u.FT for d in drawn[f"Pressure zones, {name}"].dimensions[:3]]
        assert zones == approx([9, feet - 18, 9])
    assert assert_lines_hold(result)


LOW_ROOF = {"name": "Canopy", "kind": "roof", "elevation": "15 ft", "dead": "15 psf"}


@pytest.mark.parametrize(
    "extra, above",
    [
        (LOW_ROOF, 12),
        (LOW_ROOF | {"kind": "floor", "other_walls": "run past"}, 12),
        (LOW_ROOF | {"other_walls": "stop here"}, 3),
    ],
)
def test_a_low_roof_does_not_shorten_the_main_wall(extra, above):
    changes = {"levels": [*PROJECT["levels"], extra]}
    wall = loads_on("field", changes)[1]
    assert (wall.height, wall.wind_height) == approx((12 * above, 6 * (12 + above)))
    found = items(changes)
    part = extract(project(changes), found, ["field"])
    assert resolve(read_project(project_json(part)))[0].key == found["field"].key


def test_a_penthouse_does_not_lengthen_the_top_storey():
    changes = {"levels": [*PROJECT["levels"], LOW_ROOF | {"elevation": "48 ft"}]}
    assert loads_on("field", changes | {"spandrels.1.level": "3"})[1].height == 144


def test_a_wall_on_the_highest_floor_is_not_weightless():
    alone = {"levels": PROJECT["levels"][:1], "spandrels": [spandrel("top", 30)]}
    assert "no storey above" in str(loads_on("top", alone)[0].result.incomplete)
    told = {"spandrels.0.cladding_height": "12 ft", "spandrels.0.wind_height": "12 ft"}
    assert not loads_on("top", alone | told)[0].result.incomplete


@pytest.mark.parametrize("layout", ["punched", "ribbon"])
@pytest.mark.parametrize("carried, pounds", [("above", 40 * 4), ("below", 40 * 4 + 25 * 12)])
def test_a_parapet_has_no_windows(layout, carried, pounds):
    openings = {"share": 0.5, "layout": layout}
    changes = {"building.parapet": "4 ft", "facades.0.openings": openings}
    s, wall, _ = loads_on("roof", changes | {"facades.0.carried": carried})
    loads = wall.for_beam(s, [Load(cases.CLADDING, "", 0, 360, wall.cladding * wall.height)], 1e4)
    assert total(loads, cases.CLADDING, "down") == approx(pounds * 30 / 1000)
    assert_lines_hold(s.result)


CORNICE = {"width": "24 in", "start": "6 in", "weight": "30 psf", "snow": "40 psf"}


def followed(mark, changes):
    bay = items(changes)[mark].inputs
    s = Sheet(Result("", bay.basis, bay.method, recorded=True))
    return s.result, follow(s, bay)


@pytest.mark.parametrize("fixed_to", ["facade", "slab edge", "spandrel"])
def test_a_projection_reaches_the_steel_once_and_at_the_worst_tolerance(fixed_to):
    changes = {"facades.1.projections": [CORNICE | {"fixed_to": fixed_to}]}
    result, path = followed("tunnel", changes | {"details.0.adjustment": {}})
    snow, shift = 0.040 * 2 * 30, 0.25 + 144 / 500 + 360 / 960 + 0.5
    torque = sum(x.torque_about(0) * x.length for x in path.on_steel if x.case == cases.SNOW)
    assert torque == approx(snow * (12 + shift + 6 + 12))
    assert total(path.on_steel, cases.SNOW, "down") == approx(snow)
    assert total(path.facade.on_edge, cases.SNOW, "down") == approx(snow * (fixed_to != "spandrel"))
    assert not any("projection" in reason for reason in result.incomplete)
    assert_lines_hold(result)


def test_a_projection_on_the_slab_edge_can_fail_it():
    plate = {"kind": "edge angle", "shape": "L8X4X3/4"}
    detail = {"details.0.edge": plate, "details.0.slab_edge": "6 in"}
    heavy = CORNICE | {"width": "60 in", "weight": "100 psf"}

    def failures(fixed_to):
        changes = detail | {"facades.1.projections": [heavy | {"fixed_to": fixed_to}]}
        checks = items(changes)["tunnel"].run().checks
        return {c.name for c in checks if c.link == "slab edge" and c.status == "fail"}

    assert failures("slab edge") > failures("spandrel")


def test_end_moments_from_wind_keep_their_edition():
    moments = {"case": "W suction", "start": "40 kip-ft"}
    with pytest.raises(InputError) as error:
        project({"spandrels.1.end_moments": [moments]})
    assert error.value.field == "spandrels[1].end_moments[0].load_edition"
    old = {"spandrels.1.end_moments": [moments | {"load_edition": "ASCE 7-05"}]}
    result = items(old)["field"].run()
    assert (result.status, result.checks) == ("incomplete", [])


@pytest.mark.parametrize(
    "edition, basis, status",
    [
        ("ASCE 7-22", "IBC 2024", "pass"),
        ("ASCE 7-05", "IBC 2024", "incomplete"),
        (None, "IBC 2024", "incomplete"),
    ],
)
def test_an_elements_own_wind_keeps_its_edition(edition, basis, status):
    element = {"mark": "M", "calculator": "mullion", "inputs": registry.find("mullion").example}
    found = items({"basis": basis, "elements": [element | {"load_edition": edition}]})["M"]
    assert found.run().status == status
    sound = items({"elements": [element | {"load_edition": "ASCE 7-22"}]})["M"]
    assert (found.key == sound.key) == (status == "pass")


def test_an_essential_building_is_never_in_category_b():
    with pytest.raises(InputError, match="is C"):
        project({"site.risk_category": "IV", "site.seismic": {"category": "B", "SDS": 0.3}})


def test_a_signs_outward_wind_does_not_relieve_pressure_on_the_wall():
    changes = {
        "load_cases": [{"name": "Sign", "action": "W", "load_edition": "ASCE 7-22"}],
        "spandrels.1.loads": [{"kind": "line", "case": "Sign", "out": "0.1 kip/ft"}],
    }
    loading = loads_on("field", changes)[2]
    effects = loading.vector({cases.SUCTION: 3, cases.PRESSURE: -4, loading.cases[-1]: 2})
    combined = loading.strength.factors @ effects
    assert (combined.min(), combined.max()) == (-4, 5)
