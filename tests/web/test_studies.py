"""Sizing, options and the take-off, in a project."""

from calcs.engine.design import samples
from calcs.engine.design.generate import EXAMPLE
from tests.support.clients import page_of


def test_a_sizing_changes_nothing_until_it_is_accepted(ser):
    project = ser.create(samples.office(12))
    ser("PATCH", ser("GET", project + "spandrels/")["results"][0]["url"], {"shape": "W12X14"})
    before = ser("GET", project + "file/")
    sizing = ser.done(project + "sizings/")
    assert ser("GET", project + "file/") == before
    assert b"W12X14" in ser.browser.get(page_of(sizing["url"])).content
    ser("POST", sizing["url"] + "accept/")
    assert ser.done(project + "runs/")["counts"] == {"pass": 12}
    ser("POST", sizing["url"] + "accept/", expect=409)


def test_a_sizing_of_a_project_that_has_changed_is_refused(ser, project):
    sizing = ser.done(project + "sizings/", {"marks": ["EX-6.2"]})
    ser("PATCH", ser.one(project, "spandrels", "EX-6.2")["url"], {"span": "34 ft"})
    ser("POST", sizing["url"] + "accept/", expect=412)
    assert ser("POST", project + "sizings/", {"marks": ["B-9"]}, 400)["error"]["field"].startswith(
        "marks"
    )


def test_an_option_opens_as_a_project_of_its_own(ser):
    project = ser.create(samples.office(4))
    before = ser("GET", project + "file/")
    option = ser.done(project + "options/", {"name": "Further out", "slab_edge": "15 in"})
    assert ser.browser.get(page_of(option["url"])).status_code == 200
    copy = ser("POST", option["url"] + "copy/", expect=201)
    assert (
        "15 in" in str(ser("GET", copy["url"] + "file/"))
        and ser("GET", project + "file/") == before
    )


def test_a_joint_study_is_plotted(ser):
    file = samples.office(4)
    wanted = {"facade": file["spandrels"][0]["facade"], "widths": ["1 in", "2 in"]}
    study = ser.done(ser.create(file) + "joint-studies/", wanted)
    assert b"<polyline" in ser.browser.get(page_of(study["url"])).content


def test_a_generated_project_has_a_spandrel_in_every_bay(ser):
    grid = {
        "bays_east_west": ["30 ft"] * 2,
        "bays_north_south": ["25 ft"],
        "storey_heights": ["14 ft"] * 2,
    }
    project = ser("POST", "projects/generated/", {**EXAMPLE, **grid}, 201)["url"]
    assert ser("GET", project + "spandrels/")["count"] == 12
    assert ser("GET", project + "take-off/") and ser("GET", project + "exports/take-off.xlsx")
