"""The pages, without a browser."""

import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from calcs.engine import registry
from calcs.engine.design import samples
from tests.support.clients import page_of
from tests.support.forms import Fields, save


@pytest.mark.parametrize("units", ["US", "SI"])
@pytest.mark.parametrize("sample", ["office", "parking"])
def test_saving_every_form_unchanged_changes_nothing(ser, sample, units):
    project = ser.create({**samples.SAMPLES[sample].data(), "units": units})
    before, paths = ser("GET", project + "file/"), [page_of(project) + "basis/"]
    for collection in ("levels", "facades", "details", "spandrels", "elements"):
        rows = ser("GET", f"{project}{collection}/")["results"]
        paths += [page_of(row["url"]) for row in rows[: 8 if collection == "facades" else 2]]
    for path in paths:
        assert save(ser, path).status_code == 302, path
    after = ser("GET", project + "file/")
    # An element's form spells out the defaults that its inputs left unsaid.
    assert {**after, "elements": []} == {**before, "elements": []}
    for old, new in zip(before["elements"], after["elements"], strict=True):
        assert all(
            new["inputs"][name] == value
            for name, value in old["inputs"].items()
            if isinstance(value, str)
        )


def test_a_bare_number_takes_the_projects_unit(ser, project):
    ser("PATCH", project + "settings/", {"units": "SI"})
    url = ser.one(project, "spandrels", "EX-6.1")["url"]
    assert Fields(ser.browser.get(page_of(url)).content).values["span"] == "9.144 m"
    save(ser, page_of(url), span="9")
    assert ser("GET", url)["span"] == "9 m"


def test_a_page_opened_before_anothers_edit_keeps_what_was_typed(ser, project):
    url = ser.one(project, "spandrels", "EX-6.1")["url"]
    opened = Fields(ser.browser.get(page_of(url)).content).values
    ser("PATCH", url, {"shape": "W24X55"})
    page = ser.browser.post(page_of(url), {**opened, "span": "22 ft"}).content
    assert b"Someone changed" in page and Fields(page).values["span"] == "22 ft"
    assert ser("GET", url)["span"] == "30 ft"


def test_typing_shows_a_result_and_saves_nothing(ser, project):
    url = ser.one(project, "spandrels", "EX-6.2")["url"]
    pane = save(ser, page_of(url), shape="W16X26", _preview="1").content.decode()
    assert "what would fix it" in pane and ser("GET", url)["shape"] == "W18X40"


def test_the_schedule_edits_in_place_and_in_bulk(ser, project):
    first, second = (row["id"] for row in ser("GET", project + "spandrels/")["results"])
    path = page_of(project) + "spandrels/"
    refused = save(ser, path, _action="save", **{f"{first}.span": "25", f"{second}.shape": "W1X1"})
    assert (
        b"Nothing was saved" in refused.content
        and Fields(refused.content).values[f"{first}.span"] == "25"
    )
    save(ser, path, _action="save", **{f"{first}.span": "25"})
    save(
        ser, path + "?detail=Roll+beams", _action="set", _all="on", _field="shape", _value="w24x55"
    )
    rows = [(row["span"], row["shape"]) for row in ser("GET", project + "spandrels/")["results"]]
    assert rows == [("25 ft", "W21X50"), ("30 ft", "W24X55")]
    listing = ser.browser.get(path + "?sort=-span").content
    assert listing.index(b"EX-6.2") < listing.index(b"EX-6.1")
    save(ser, path, _action="delete", **{f"{first}.ticked": "on"})
    assert ser("GET", project + "spandrels/")["count"] == 1


def test_the_overview_shows_one_group_of_checks(ser, project):
    ser.done(project + "runs/")

    def shown(group):
        page = ser.browser.get(f"{page_of(project)}?show={group}").content.decode()
        return re.search(r'aria-label="EX-6.2, W18X40: (\w+)', page)[1]

    assert shown("all") == shown("movement") == shown("strength") == "pass"
    ser("PATCH", ser.one(project, "facades", "Curtain wall")["url"], {"movement_limit": "0.5 in"})
    assert shown("strength") == "stale"
    ser.done(project + "runs/")
    assert [shown(group) for group in ("all", "movement", "strength")] == ["fail", "fail", "pass"]


def test_the_query_count_does_not_grow_with_the_project(ser):
    def counts(size):
        project, found = ser.create(samples.office(size)), []
        spandrel = page_of(ser("GET", project + "spandrels/?page_size=1")["results"][0]["url"])
        pages = [page_of(project) + name for name in ("", "spandrels/", "facades/", "packages/")]
        for path in (
            *pages,
            spandrel,
            project + "results/",
            project + "spandrels/",
            project + "file/",
        ):
            with CaptureQueriesContext(connection) as queries:
                assert ser.browser.get(path).status_code == 200
            found.append(len(queries))
        return found

    assert counts(2000) == counts(20)


@pytest.mark.parametrize("name", registry.calculators())
def test_a_calculator_stands_alone_and_can_be_kept(ser, name):
    example, path = registry.find(name).example, f"/calculators/{name}/"
    ser.create({"name": "Keeper", "basis": example.get("basis", "IBC 2024")})
    page = ser.browser.get(path).content
    assert b'class="verdict"' in page and not Fields(page).unlabelled
    kept = save(ser, path, _keep="", _mark="K1")
    assert kept.status_code == 302, kept.context["form"].problems
    assert b'class="verdict"' in ser.browser.get(kept.url).content
    assert ser("POST", f"calculators/{name}/", example)["calculator"] == name


def test_a_calculator_prints_its_own_pdf(ser):
    assert save(ser, "/calculators/beam-torsion/", _pdf="").content.startswith(b"%PDF")
    example = registry.find("frame-tolerance").example
    assert ser("POST", "calculators/frame-tolerance/pdf/?units=SI", example).startswith(b"%PDF")


def test_every_control_has_a_label(ser, project):
    inside = (
        "spandrels basis import files packages criteria members history comments elements facades "
        "details/new sizings options take-off"
    )
    for path in (
        "/",
        "/account/",
        "/verify/",
        "/projects/new/",
        *(f"{page_of(project)}{name}/" for name in inside.split()),
    ):
        response = ser.browser.get(path)
        assert response.status_code == 200 and not Fields(response.content).unlabelled, path
