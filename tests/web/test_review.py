"""Criteria, submittals and their review."""

import io

import openpyxl
import pikepdf
import pytest

from calcs.engine.design import samples
from reports.verification import attachment
from tests.support.clients import page_of, work
from tests.support.reactions import CALCULATION, as_csv, guide_reactions


@pytest.fixture
def sse(ser, project):
    ser.done(project + "criteria/", {"facade": "Curtain wall"})
    return ser.invite(project, "sse", "sse", ["Curtain wall"])


def draft(sse, project, reactions):
    content = {"facade": "Curtain wall", "title": "Anchors", "calculations": [CALCULATION]}
    return sse("POST", project + "submittals/", {**content, "reactions": reactions})


def submit(sse, submittal):
    package = sse.done(submittal["url"] + "packages/")
    sse.sign(package, "Specialty engineer")
    sse("POST", submittal["url"] + "submit/")
    work()
    return package


def test_criteria_state_what_the_guide_assumed(sse, project):
    (published,) = sse("GET", project + "criteria/")["results"]
    content = sse("GET", published["files"]["json"])
    limits = content["spandrels"]["EX-6.2"]
    assert [x["value"] for x in limits["positions"]] == [2.5, 7.5, 12.5, 17.5, 22.5, 27.5]
    assert limits["eccentricity"] == {"value": 9, "unit": "in"}
    assert limits["reactions"]["D"]["down"]["each"]["value"] == 2.1
    assert limits["reactions"]["W suction"]["out"]["total"]["value"] == 6.3
    # The Guide's drop at the slab edge, and its twist over the 3 in to the wall.
    assert limits["movements"]["vertical"]["value"] == pytest.approx(0.879 + 3 * 0.0182, abs=0.002)
    assert limits["tolerances"] and content["responsibilities"]
    assert sse("GET", published["files"]["pdf"]).startswith(b"%PDF")
    book = openpyxl.load_workbook(io.BytesIO(sse("GET", published["files"]["xlsx"])))
    assert 2.1 in [cell.value for cell in book["Largest reactions"][2]]


def first_changed(reactions, **change):
    return [{**row, **change} if row["at"] == "2.5 ft" else row for row in reactions]


@pytest.mark.parametrize(
    ("reactions", "verdict", "words"),
    [
        (guide_reactions(), "within criteria", None),
        (guide_reactions(eccentricity=8, weight=2), "within criteria", None),
        (
            guide_reactions(eccentricity=10, weight=1.5),
            "outside, frame passes",
            "Eccentricity 10 in exceeds 9 in",
        ),
        (guide_reactions(eccentricity=16), "overloads", "Eccentricity 16 in"),
        (guide_reactions(weight=4), "overloads", "4 kip at one attachment"),
        (
            first_changed(guide_reactions(), at="1 ft"),
            "outside, frame passes",
            "not at a permitted place",
        ),
        (
            first_changed(guide_reactions(weight=1), moment="5 kip-in"),
            "outside, frame passes",
            "Eccentricity 14 in",
        ),
        (
            [row for row in guide_reactions() if row["case"] == "D"],
            "outside, frame passes",
            "No W suction",
        ),
    ],
)
def test_each_spandrel_is_marked(sse, project, reactions, verdict, words):
    (row,) = sse.done(draft(sse, project, reactions)["url"] + "assessment/")["findings"][
        "spandrels"
    ]
    assert row["verdict"] == verdict and "frame" not in row
    assert words in " ".join(row["departures"]) if words else not row["departures"]
    assert (row["overload"] is not None) == (verdict == "overloads")


def test_the_assumed_reactions_give_the_sers_own_result(ser, sse, project):
    submittal = draft(sse, project, guide_reactions())
    submit(sse, submittal)
    rerun = ser("GET", submittal["url"] + "result/?mark=EX-6.2")
    assert rerun["values"]["movement"]["value"] == pytest.approx(0.879, rel=0.02)


def test_a_frame_that_fails_is_never_reported_within_criteria(sse, project):
    found = sse.done(draft(sse, project, guide_reactions("EX-6.1"))["url"] + "assessment/")[
        "findings"
    ]
    assert (found["verdict"], found["not_covered"]) == ("overloads", ["EX-6.2"])


def test_from_rejection_to_a_stamped_resubmittal(ser, sse, project):
    first = draft(sse, project, guide_reactions(eccentricity=16))
    sse("POST", first["url"] + "submit/", expect=409)
    submit(sse, first)
    sse("PATCH", first["url"], {"title": "Other"}, 409)
    assert [task["text"] for task in ser("GET", "account/inbox/")["results"]] == [
        "Review Anchors, revision 1"
    ]
    assert "overloads" in str(
        ser("POST", first["url"] + "review/", {"disposition": "approved"}, 409)
    )
    comment = {
        "submittal": first["id"],
        "mark": "EX-6.2",
        "check": "Movement",
        "text": "Too far out.",
    }
    ser("POST", project + "comments/", comment)
    ser("POST", first["url"] + "review/", {"disposition": "rejected"})
    assert sse("GET", project + "comments/")["results"][0]["text"] == "Too far out."
    assert "Resubmit" in sse("GET", "account/inbox/")["results"][0]["text"]

    second = sse("POST", first["url"] + "resubmit/")
    second = sse("POST", second["url"] + "reactions/", files={"file": as_csv(guide_reactions())})
    assert {
        "field": "EX-6.2, D at 2.5 ft.eccentricity",
        "before": "16 in",
        "after": "9 in",
    } in second["changes"]
    package = submit(sse, second)
    ser.sign(package, expect=409)
    ser("POST", second["url"] + "review/", {"disposition": "approved"})
    assert [s["verdict"] for s in ser.sign(package)["signatures"]] == ["", "Approved"]

    with pikepdf.open(io.BytesIO(sse("GET", package["pdf"]))) as pdf:
        embedded = attachment(pdf, "project.json")
        assert len(attachment(pdf, "submittal.json")["reactions"]) == 18
    assert not any(embedded[name] for name in ("spandrels", "details", "facades", "levels"))


def test_approval_waits_for_a_check_of_the_frame_as_it_stands(ser, sse, project):
    submittal = draft(sse, project, guide_reactions())
    submit(sse, submittal)
    ser("PATCH", ser.one(project, "spandrels", "EX-6.2")["url"], {"shape": "W16X26"})
    ser("POST", submittal["url"] + "review/", {"disposition": "approved"}, 409)
    assert ser.done(submittal["url"] + "assessment/")["findings"]["verdict"] == "overloads"


def test_a_changed_draft_needs_a_new_signature(sse, project):
    submittal = draft(sse, project, guide_reactions())
    sse.sign(sse.done(submittal["url"] + "packages/"), "Specialty engineer")
    sse("PATCH", submittal["url"], {"reactions": guide_reactions(eccentricity=16)})
    sse("POST", submittal["url"] + "submit/", expect=409)


def test_a_spreadsheet_with_a_strange_column_or_mark_is_refused(sse, project):
    url, sound = draft(sse, project, [])["url"] + "reactions/", as_csv(guide_reactions())
    assert "Fz" in str(sse("POST", url, expect=400, files={"file": sound.replace(b"Down", b"Fz")}))
    refused = sse("POST", url, expect=400, files={"file": as_csv(guide_reactions("B-9"))})
    assert refused["error"]["field"] == "row 2, column A (Mark)"


def test_the_spreadsheet_of_reactions_reads_back(sse, project):
    file = sse("GET", draft(sse, project, guide_reactions())["url"] + "reactions.xlsx")
    rows = list(openpyxl.load_workbook(io.BytesIO(file)).active.values)
    assert len(rows) == 19 and rows[1][:4] == ("EX-6.2", "D", 2.5, 2.1)
    url = draft(sse, project, [])["url"]
    sse("POST", url + "reactions/", files={"file": file})
    assert sse.done(url + "assessment/")["findings"]["verdict"] == "within criteria"


def test_responsibilities_go_out_with_the_criteria(ser, project):
    url = ser.one(project, "facades", "Curtain wall")["url"] + "responsibilities/"
    duties = [{"task": "Embeds", "party": "Contractor"}]
    ser("PUT", url, {"duties": duties}, if_match='"0"')
    ser("PUT", url, {"duties": []}, 412, if_match='"0"')
    published = ser.done(project + "criteria/", {"facade": "Curtain wall"})
    assert ser("GET", published["files"]["json"])["responsibilities"] == duties
    assert ser.done(project + "criteria/", {"facade": "Curtain wall"})["revision"] == 2


def test_a_submittal_is_held_to_the_criteria_in_force(ser, sse, project):
    submittal = draft(sse, project, first_changed(guide_reactions(), at="2.1 ft"))
    submit(sse, submittal)
    assert ser("GET", submittal["url"] + "assessment/")["findings"]["verdict"] == "within criteria"
    ser.done(project + "criteria/", {"facade": "Curtain wall", "leeway": "1 in"})
    ser("POST", submittal["url"] + "review/", {"disposition": "approved"}, 409)
    (row,) = ser.done(submittal["url"] + "assessment/")["findings"]["spandrels"]
    assert row["verdict"] == "outside, frame passes" and "revision 2" in row["departures"][-1]


def test_a_frame_that_cannot_be_rerun_is_not_within_criteria(ser, sse, project):
    submittal = draft(sse, project, guide_reactions())
    ser("PATCH", ser.one(project, "spandrels", "EX-6.2")["url"], {"span": "25 ft"})
    found = sse.done(submittal["url"] + "assessment/")["findings"]
    assert found["verdict"] == "outside, not confirmed"


def test_a_frame_is_not_lightened_unnoticed_under_reactions_that_were_approved(ser, sse, project):
    url = ser.one(project, "spandrels", "EX-6.2")["url"]
    shape = ser("GET", url)["shape"]
    ser("PATCH", url, {"shape": "W21X50"})
    submittal = draft(sse, project, guide_reactions(weight=2.4))
    submit(sse, submittal)
    ser("POST", submittal["url"] + "review/", {"disposition": "approved"})
    assert "overloads" not in str(ser("GET", "account/inbox/"))

    ser("PATCH", url, {"shape": shape})
    assert "now overloads EX-6.2" in str(ser("GET", "account/inbox/"))
    package = ser.done(project + "packages/", {"marks": ["EX-6.2"], "depth": "summary"})
    assert "now overloads EX-6.2" in str(ser("POST", package["url"] + "issue/", expect=409))


def test_a_mark_of_digits_is_printed_as_it_was_typed(ser):
    file = samples.guide_roof()
    file["spandrels"][1]["mark"] = "10001"
    published = ser.done(ser.create(file) + "criteria/", {"facade": "Curtain wall"})
    assert b"<td>10001<" in ser.browser.get(page_of(published["url"])).content
