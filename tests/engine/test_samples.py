"""The sample projects, and a project generated from a few answers."""

from collections import Counter
from functools import cache

import pytest

from calcs.engine.design import files, generate, samples, typical
from calcs.engine.design.extract import extract
from calcs.engine.design.resolve import resolve
from calcs.engine.errors import InputError
from calcs.engine.schema import validate
from tests.support.printed import assert_lines_hold

FAULTS = {
    "6-A4-A5": "Deflection: support of masonry",
    "2-A2-A3": "Shelf angle: tip deflection",
    "R-D2-D3": "Movement at the façade",
    "R-D5-D6": "Plate: deflection",
    "2-D3-D4": "Slab: flexure with tension",
}


def by_mark(data):
    return {item.mark: item for item in resolve(files.read_project(data))}


@cache
def office():
    return by_mark(samples.office())


def failures(item):
    return {check.name for check in item.run().checks if check.status == "fail"}


def generated(**answers):
    return generate.project(validate(generate.NewProject, generate.EXAMPLE | answers))


@pytest.mark.parametrize("name", samples.SAMPLES)
def test_a_sample_is_a_project_that_survives_being_saved(name):
    project = files.read_project(samples.SAMPLES[name].data())
    saved = files.read_project(files.load_json(files.dumps(files.project_json(project))))
    assert [item.key for item in resolve(saved)] == [item.key for item in resolve(project)] != []


def test_the_office_is_complete_and_fails_only_at_its_faults():
    assert len(office()) == 108
    results = {key: item.run() for key, item in {i.key: i for i in office().values()}.items()}
    assert not any(result.incomplete for result in results.values())
    failing = {mark for mark, item in office().items() if results[item.key].status != "pass"}
    assert failing == set(FAULTS)
    for mark, check in FAULTS.items():
        assert check in failures(office()[mark])


def test_each_fault_of_the_office_is_cured_by_one_size():
    data = samples.office()
    rows = [*data["spandrels"], *data["facades"], *data["details"]]
    named = {row.get("mark") or row["name"]: row for row in rows}
    named["6-A4-A5"]["shape"] = "W24X55"
    named["Brick, light shelf angle"]["system"]["shelf_angle"]["shape"] = "L7X4X1/2"
    named["Roof, no roll beams"]["restraint"] = named["GFRC panels at roof"]["restraint"]
    named["Roof, light plate"]["edge"]["thickness"] = "3/8 in"
    named["Wide overhang"]["edge"]["slab"] |= {"bar": "#4", "bar_spacing": "10 in"}
    cured = by_mark(data)
    assert {mark: failures(cured[mark]) for mark in FAULTS} == {mark: set() for mark in FAULTS}


def test_every_kind_of_spandrel_in_the_office_prints_lines_that_hold():
    kinds = {
        (item.source.facade, item.source.detail, item.inputs.place.at_corner): item
        for item in office().values()
    }
    assert len(kinds) > 15
    for item in kinds.values():
        assert assert_lines_hold(item.run(record=True)) > 50, item.mark


@pytest.mark.parametrize("mark", ["2-A1-A2", "4-B1-C1", "R-A4-A5", "R-C7-D7", "3-D3-D4"])
def test_an_extract_keeps_its_keys(mark):
    part = extract(files.read_project(samples.office()), office(), [mark])
    again = by_mark(files.project_json(part))
    assert len(again) <= 2
    assert again[mark].key == office()[mark].key


@pytest.mark.parametrize("count", [1, 7, 108, 109, 2750])
def test_an_office_of_any_size_has_no_two_spandrels_alike(count):
    items = by_mark(samples.office(count)).values()
    assert len({item.key for item in items}) == count
    assert all(len(item.depends_on) == (item.source.level != "2") for item in items)


def test_the_largest_office_keeps_the_mix_and_believable_spans():
    data = samples.office(20_000)
    assert len({row["mark"] for row in data["spandrels"]}) == 20_000
    assert all(23 < float(row["span"].split()[0]) <= 30 for row in data["spandrels"])
    files.read_project(data | {"spandrels": data["spandrels"][-50:]})
    mix = Counter(row["detail"] for row in data["spandrels"])
    usual = Counter(item.source.detail for item in office().values())
    assert {name: round(n * 108 / 20_000) for name, n in mix.items()} == usual


def test_the_office_is_complete_under_the_earlier_code():
    items = by_mark(samples.office(24) | {"basis": "IBC 2021"}).values()
    assert not any(item.run().incomplete for item in items)


def test_the_example_answers_give_a_project_that_passes():
    items = by_mark(generated())
    assert len(items) == 3 * 2 * (4 + 3)
    assert {item.run().status for item in {i.key: i for i in items.values()}.values()} == {"pass"}


def test_spandrels_are_marked_by_grid_line_and_placed_as_seen_from_outside():
    data = generated(bays_east_west=["20 ft", "30 ft"], bays_north_south=["24 ft", "9 m"])
    placed = {
        row["mark"]: (row["face"], round(float(row["start"].split()[0]), 2))
        for row in data["spandrels"]
        if row["level"] == "2"
    }
    assert placed == {
        "2-A2-A3": ("North", 1.5), "2-A1-A2": ("North", 31.5),
        "2-B3-C3": ("East", 1.5), "2-A3-B3": ("East", 31.03),
        "2-C1-C2": ("South", 1.5), "2-C2-C3": ("South", 21.5),
        "2-A1-B1": ("West", 1.5), "2-B1-C1": ("West", 25.5),
    }  # fmt: skip
    assert [level["elevation"] for level in data["levels"]] == ["14 ft", "27 ft", "40 ft"]


def test_grid_letters_skip_i_and_o_and_then_double():
    letters = [generate.grid_letter(n) for n in (0, 7, 8, 13, 23, 24, 48)]
    assert letters == ["A", "H", "J", "P", "Z", "AA", "BA"]


@pytest.mark.parametrize("units", ["US", "SI"])
def test_with_no_bays_a_project_is_ready_for_an_import(units):
    data = generated(bays_east_west=[], bays_north_south=[], units=units)
    project = files.read_project(data)
    assert (len(project.spandrels), len(project.levels), len(project.details)) == (0, 3, 4)


@pytest.mark.parametrize(
    ("answers", "field"),
    [
        ({"storey_heights": []}, "storey_heights"),
        ({"seismic_category": "D", "SDS": None}, "SDS"),
        ({"seismic_category": "B", "SDS": 1.0}, "seismic_category"),
        ({"seismic_category": "B", "SDS": None}, "SDS"),
        ({"basis": "IBC 2006"}, "wall_wind"),
        ({"wall_wind": "40 psf"}, "parapet_wind"),
        ({"bays_east_west": ["60 ft"] * 90}, "bays_east_west"),
        ({"north_wall": "Thatch"}, "north_wall"),
    ],
)
def test_answers_that_make_no_project_are_refused(answers, field):
    with pytest.raises(InputError) as refusal:
        generated(**answers)
    assert refusal.value.field == field


def test_changing_ready_made_data_does_not_change_the_next():
    typical.detail("Precast panels", "A", roof=False)["edge"]["slab"].clear()
    assert typical.detail("Precast panels", "B", roof=False)["edge"]["slab"]


def test_a_makers_strength_never_meets_the_other_methods_loads():
    items = by_mark(samples.SAMPLES["industrial"].data() | {"method": "ASD"})
    for mark in ("G-1", "S-1", "S-2", "W-1", "W-2"):
        result = items[mark].run()
        assert any("entered for LRFD" in reason for reason in result.incomplete), mark
        assert not any(
            c.name.lower().startswith(("deck shear", "siding shear")) for c in result.checks
        )
    assert {
        check.group for check in items["G-1"].run().checks if "rod" not in check.name.lower()
    } == {"movement"}


def test_the_office_checks_its_gaps_and_kicker_tops():
    for mark, top in (("3-A3-A4", "Kicker embed: tension"), ("R-A3-A4", "Kicker beam: bending")):
        names = {check.name for check in office()[mark].run().checks}
        assert {"Clearance", "Fire-safing gap", top} <= names


@pytest.mark.parametrize("wall", typical.WALLS)
def test_every_ready_made_wall_passes(wall):
    items = by_mark(
        generated(**{f"{side}_wall": wall for side in ("north", "east", "south", "west")})
    )
    results = [item.run() for item in {i.key: i for i in items.values()}.values()]
    assert {c.name for result in results for c in result.checks if c.status == "fail"} == set()
    assert {reason for result in results for reason in result.incomplete} == set()
