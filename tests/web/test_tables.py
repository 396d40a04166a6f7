"""Schedules in; spreadsheets and DXF out."""

import io
import json
import zipfile
from datetime import datetime

import ezdxf
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs.engine.design import typical
from calcs.engine.errors import InputError
from projects.tables import reading
from projects.tables.schedule import read_schedule, schedule_json
from tests.support.shared import SHARED, needs_shared

HEAD = "Mark,Level,Shape,Span,Slab edge,Facade\n"
CLEAN = HEAD + "B1,Roof,W18X40,27.5 ft,10.5 in,Curtain wall\n"
EXPECTED = {
    "mark": "B1", "level": "Roof", "shape": "W18X40", "span": {"value": 330, "unit": "in"},
    "slab_edge": {"value": 10.5, "unit": "in"}, "facade": "Curtain wall",
}  # fmt: skip
TYPED = (
    "Beams;;\n\nMARK ;level;SIZE;Span (ft);EOS [in];Façade\n"
    "B1;Roof;w18 x 40;27,5;10 1/2;Curtain wall\n;;\nTotal;;;27,5\n"
)
XLSX_HEAD = ["Mark", "Level", "Shape", "Span, ft", "Slab edge (in)", "Façade"]


def read(content):
    return schedule_json(read_schedule(content))


def workbook(*rows):
    book, output = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes on the job"])
    sheet = book.create_sheet("Beams")
    for row in rows:
        sheet.append(row)
    book.save(output)
    return output.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        *(
            TYPED.encode(encoding)
            for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252", "mac_roman", "cp850")
        ),
        CLEAN.replace(",", "\t").replace("\n", "\r").encode(),
        ("sep=|\n" + CLEAN.replace(",", "|")).encode(),
        (HEAD + "B1,Roof,W Shapes: W18X40,27’-6”,10½″,Curtain wall").encode(),
        (HEAD + ',,,mm,mm,\nB1,Roof,W18X40,"8,382",266.7,Curtain wall').encode(),
        b"Mark;Level;Shape;Span (mm);EOS (mm);Facade\nB1;Roof;W18X40;8.382;266,7;Curtain wall",
        workbook(["Title"], XLSX_HEAD, ["B1", "Roof", "W18X40", 27.5, 10.5, "Curtain wall"]),
    ],
    ids=range(12),
)
def test_files_as_people_save_them(content):
    assert read(content) == [EXPECTED]


@needs_shared
def test_the_three_sample_schedules_read_alike():
    clean, *others = (read(path.read_bytes()) for path in (SHARED / "samples").glob("schedule*"))
    assert len(clean) == 4 and others == [clean, clean]


@pytest.mark.parametrize(
    ("content", "place", "cause"),
    [
        (CLEAN.replace("W18X40", "W18X41"), "row 2, column C (Shape)", "not an AISC shape"),
        (CLEAN.replace("27.5 ft", "27.5"), "row 2, column D (Span)", "no unit"),
        (CLEAN.replace("27.5 ft", ""), "row 2, column D (Span)", "is empty"),
        (CLEAN.replace("27.5 ft", "27,5 ft"), "row 2", "more cells"),
        (CLEAN + "B2\n", "row 3, column B (Level)", "is empty"),
        (CLEAN + CLEAN[len(HEAD) :], "row 3, column A (Mark)", "also in row 2"),
        (CLEAN.replace("Span", "Reach"), "row 1", "no column for “Span”"),
        (
            "Mark;Level;Shape;Span;EOS (mm);Facade\nB1;2;W18X40;9 m;1,250;Brick",
            "row 2, column E (EOS (mm))",
            "could be",
        ),
    ],
)
def test_an_error_gives_row_column_and_cause(content, place, cause):
    with pytest.raises(InputError) as error:
        read(content.encode())
    assert error.value.field == place and cause in error.value.message


def test_a_fraction_that_excel_made_a_date_is_refused():
    with pytest.raises(InputError, match="into a date"):
        read(workbook(XLSX_HEAD, ["B1", "Roof", "W18X40", 27.5, datetime(2026, 3, 8), "Brick"]))


def test_limits_on_files():
    bomb = io.BytesIO()
    with zipfile.ZipFile(bomb, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(reading.MAX_UNPACKED + 1))
    for content, words in (
        (bomb.getvalue(), "unpacks to more"),
        (HEAD.encode() + b"x\n" * reading.MAX_ROWS, "more than 60,000 rows"),
        (bytes(reading.MAX_FILE + 1), "larger than"),
    ):
        with pytest.raises(InputError, match=words):
            read(content)


@given(
    st.binary(max_size=200),
    st.integers(0, len(TYPED)),
    st.sampled_from([b"", b"PK\x03\x04", b"\xff\xfe"]),
)
def test_any_bytes_are_read_or_refused(noise, at, start):
    try:
        rows = read(start + TYPED.encode()[:at] + noise + TYPED.encode()[at:])
    except InputError as error:
        assert error.message
    else:
        assert all(12 <= row["span"]["value"] <= 2400 for row in rows)


def send(member, path, text, expect=200, **options):
    return member(
        "POST", path, {"options": json.dumps(options)}, expect, files={"file": text.encode()}
    )


def test_importing_again_updates_by_mark(ser, project):
    text = (
        CLEAN
        + "EX-6.1,roof,W24X55,360 in,6 in,CURTAIN WALL\nEX-6.2,Roof,W18X40,30 ft,6 in,Curtain wall"
    )
    before = ser("GET", project + "file/")
    plan = send(ser, project + "imports/preview/", text)
    assert plan["counts"] == {"create": 1, "change": 1, "unchanged": 1}
    assert plan["rows"][1]["changes"] == [{"field": "shape", "before": "W21X50", "after": "W24X55"}]
    send(ser, project + "imports/", text + "\nB2,Roof,W18X40,30 ft,6 in,Granite", 400)
    send(ser, project + "imports/", text, 412, version=plan["version"] + 1)
    assert ser("GET", project + "file/") == before

    send(ser, project + "imports/", text, version=plan["version"])
    assert ser.one(project, "spandrels", "EX-6.1")["cladding_height"] == "28 ft"
    assert send(ser, project + "imports/", text)["counts"] == {"unchanged": 3}


def test_columns_and_new_names_are_mapped(ser):
    project = ser.create({"name": "Empty"})
    text = CLEAN.replace("Span", "Reach").replace("27.5 ft", "27.5")
    mapping = {"columns": {"span": "Reach"}, "units": {"span": "ft"}}
    plan = send(ser, project + "imports/preview/", text, **mapping)
    assert (plan["new_levels"], plan["new_facades"]) == (["Roof"], ["Curtain wall"])
    names = {"levels": {"Roof": "30 ft"}, "facades": {"Curtain wall": next(iter(typical.WALLS))}}
    send(ser, project + "imports/", text, **mapping, **names)
    assert ser.one(project, "spandrels", "B1")["span"] == "27.5 ft"


@pytest.mark.parametrize("units", ["US", "SI"])
@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_an_exported_schedule_reads_back_unchanged(ser, project, units, extension):
    ser("PATCH", project + "settings/", {"units": units})
    ser("PATCH", ser.one(project, "spandrels", "EX-6.1")["url"], {"mark": "=1+1"})
    exported = ser("GET", f"{project}exports/schedule.{extension}")
    assert ser("POST", project + "imports/preview/", files={"file": exported})["counts"] == {
        "unchanged": 2
    }


def test_exports_hold_numbers_and_no_stale_verdict(ser, project):
    def rows(name):
        book = openpyxl.load_workbook(io.BytesIO(ser("GET", f"{project}exports/{name}.xlsx")))
        return [row for sheet in book for row in sheet.values]

    ser.done(project + "runs/")
    ser("PATCH", ser.one(project, "spandrels", "EX-6.1")["url"], {"span": "20 ft"})
    results = rows("results")
    assert results[1][3:5] == ("stale", None)
    (movement,) = (row for row in results if row[2] == "Movement at the façade")
    assert movement[5:8] == (pytest.approx(0.879, abs=1e-3), 0.9, "in")
    weights = [
        row[5]
        for row in rows("reactions")
        if row[:2] == ("EX-6.2", "Façade") and row[3] == "D cladding"
    ]
    assert weights == [pytest.approx(2.1)] * 6
    assert sum(isinstance(cell, float | int) for row in rows("design-tables") for cell in row) > 50


def test_a_detail_as_dxf(ser, project):
    content = ser("GET", ser.one(project, "details", "Roll beams")["url"] + "section.dxf")
    document = ezdxf.read(io.StringIO(content.decode()))
    assert not document.audit().has_errors
    measured = {round(d.get_measurement(), 3) for d in document.modelspace().query("DIMENSION")}
    assert {6.0, 9.0, 17.9} <= measured
