"""Edits, staleness and history."""

import pytest

from calcs import runs
from calcs.engine.design import run, samples
from calcs.models import Result


def states(member, project):
    return {
        row["mark"]: row["state"]
        for row in member("GET", project + "results/?page_size=2000")["results"]
    }


def stale(member, project):
    return {mark for mark, state in states(member, project).items() if state == "stale"}


@pytest.mark.parametrize("name", samples.SAMPLES)
def test_a_project_exports_as_it_was_imported(ser, name):
    first = ser("GET", ser.create(samples.SAMPLES[name].data()) + "file/")
    assert ser("GET", ser.create(first) + "file/") == first


def test_an_edit_makes_exactly_the_affected_results_stale(ser, project):
    assert set(states(ser, project).values()) == {"not run"}
    ser.done(project + "runs/")
    detail, spandrel = (
        ser.one(project, "details", "Roll beams"),
        ser.one(project, "spandrels", "EX-6.1"),
    )
    ser("PATCH", spandrel["url"], {"note": "A note", "span": "360 in"})
    ser("PATCH", detail["url"], {"name": "Renamed"})
    assert not stale(ser, project)
    assert ser.one(project, "spandrels", "EX-6.2")["detail"] == "Renamed"

    ser("PATCH", detail["url"], {"slab_edge": "7 in"})
    (row,) = ser("GET", project + "results/?status=stale")["results"]
    assert (row["mark"], row["ratio"]) == ("EX-6.2", None)
    ser("PATCH", detail["url"], {"slab_edge": "6 in"})
    assert not stale(ser, project)


@pytest.mark.parametrize(
    "change", [{"site": {"wind": {"speed": "150 mph"}}}, {"basis": "IBC 2021"}]
)
def test_wind_speed_and_basis_make_results_stale_and_change_them(ser, change):
    project = ser.create(samples.office(6))
    ser.done(project + "runs/")
    rows = ser("GET", project + "results/")["results"]

    def demands():
        return [[check["demand"] for check in ser("GET", row["url"])["checks"]] for row in rows]

    before = demands()
    ser("PATCH", project + "settings/", change)
    assert len(stale(ser, project)) == 6
    assert all(new != old for new, old in zip(demands(), before, strict=True))


def test_identical_spandrels_are_computed_once(ser, project):
    twin = {**ser.one(project, "spandrels", "EX-6.2"), "mark": "Twin"}
    ser("POST", project + "spandrels/", twin)
    assert sum(ser.done(project + "runs/")["counts"].values()) == 3
    assert Result.objects.count() == 2


def test_one_faulty_spandrel_does_not_stop_the_rest(ser, project, monkeypatch):
    sound = run.Item.run
    monkeypatch.setattr(
        run.Item, "run", lambda item: 1 / 0 if item.mark == "EX-6.1" else sound(item)
    )
    assert ser.done(project + "runs/")["counts"] == {"incomplete": 1, "pass": 1}


def test_nothing_in_an_incomplete_result_reads_as_a_pass():
    check = {"group": "strength", "status": "pass", "ratio": 0.5}
    summary = {"status": "incomplete", "incomplete": ["Connections"], "checks": [check]}
    assert runs.groups(summary) == {"strength": ("incomplete", 0.5)}


def test_an_edit_on_stale_data_is_refused(ser, project):
    url = ser.one(project, "spandrels", "EX-6.1")["url"]
    tag = ser.request("GET", url)["ETag"]
    ser("PATCH", url, {"shape": "W24X55"}, if_match=tag)
    for method in ("PATCH", "DELETE"):
        ser(method, url, {"shape": "W24X62"}, 412, if_match=tag)
    ser("PATCH", url, {"shape": "W24X62", "version": 1}, 412)
    assert ser("GET", url)["shape"] == "W24X55"
    ser("PATCH", project + "settings/", {"number": "1"}, if_match='"1"')
    ser("PATCH", project + "settings/", {"number": "2"}, 412, if_match='"1"')


def test_history_says_who_changed_what(ser, project):
    ser("PATCH", ser.one(project, "spandrels", "EX-6.1")["url"], {"span": "28 ft"})
    latest = ser("GET", project + "history/?subject=spandrel")["results"][0]
    assert (latest["user"], latest["action"], latest["name"]) == ("ser", "changed", "EX-6.1")
    assert latest["fields"] == [{"field": "span", "before": "30 ft", "after": "28 ft"}]


@pytest.mark.parametrize(
    ("mark", "change", "field"),
    [
        ("EX-6.2", {"span": 30}, "span"),
        ("EX-6.2", {"level": "Mezzanine"}, "level"),
        ("EX-6.2", {"colour": "red"}, "colour"),
        ("EX-6.2", {"mark": "EX-6.1"}, "mark"),
        ("EX-6.1", {"mark": "EX-6.2"}, "mark"),
        ("EX-6.2", {"loads": [{"kind": "point", "case": "Crane", "at": "5 ft"}]}, "loads[0].case"),
    ],
)
def test_bad_input_names_the_field_and_saves_nothing(ser, project, mark, change, field):
    before = ser("GET", project + "file/")
    assert (
        ser("PATCH", ser.one(project, "spandrels", mark)["url"], change, 400)["error"]["field"]
        == field
    )
    assert ser("GET", project + "file/") == before


def test_a_bulk_write_is_all_or_nothing(ser, project):
    first, second = ser("GET", project + "spandrels/")["results"]
    writes = {
        "create": [{**first, "mark": "New"}],
        "change": [{"id": first["id"], "span": "20 ft"}],
        "delete": [{"id": second["id"]}],
    }
    bad = {**writes, "change": [{"id": first["id"], "span": "20 psf"}]}
    assert ser("POST", project + "spandrels/bulk/", bad, 400)["error"]["field"] == "change[0].span"
    assert ser("GET", project + "spandrels/")["results"] == [first, second]
    ser("POST", project + "spandrels/bulk/", writes)
    spans = {row["mark"]: row["span"] for row in ser("GET", project + "spandrels/")["results"]}
    assert spans == {"EX-6.1": "20 ft", "New": "30 ft"}


def test_what_is_in_use_is_not_deleted(ser, project):
    refused = ser("DELETE", ser.one(project, "details", "Roll beams")["url"], expect=409)
    assert "EX-6.2" in refused["error"]["message"]


def test_paging_and_filters(ser):
    project = ser.create(samples.office(30))
    page = ser("GET", project + "spandrels/?page_size=20")
    assert (page["count"], len(ser("GET", page["next"])["results"])) == (30, 10)
    facade = page["results"][0]["facade"]
    chosen = ser.api.get(project + "spandrels/", {"facade": facade}).json()["results"]
    assert {row["facade"] for row in chosen} == {facade}


def test_a_copy_is_its_own_project(ser, project):
    copy = ser("POST", project + "copies/", {"name": "Option B"})["url"]
    ser("DELETE", project)
    assert ser("GET", copy + "spandrels/")["count"] == 2
    ser("GET", project, expect=404)


def test_old_runs_and_their_results_are_forgotten(ser, project):
    url = ser.one(project, "spandrels", "EX-6.1")["url"]
    for span in range(8, 31):
        ser("PATCH", url, {"span": f"{span} ft"})
        ser.done(project + "runs/")
    assert Result.objects.count() < 20 and set(states(ser, project).values()) == {"current"}


def test_each_sample_is_offered_as_a_project_file(ser):
    listed = ser("GET", "samples/")
    assert [row["name"] for row in listed] == ["office", "guide", "parking", "industrial"]
    file = ser("GET", listed[1]["url"])
    assert ser("GET", ser.create(file) + "file/") == file
    ser("GET", "samples/bridge/", expect=404)
