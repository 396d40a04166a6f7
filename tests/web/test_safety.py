"""User text stays text, and limits refuse what is absurd."""

import io
import json
import subprocess

import ezdxf
import openpyxl
import pikepdf
import pytest
from hypothesis import given
from hypothesis import strategies as st
from rest_framework.throttling import UserRateThrottle

from calcs.engine.design import files, samples
from calcs.engine.design.resolve import resolve
from calcs.engine.errors import InputError
from reports.package.render import ASSETS, html_to_pdf, may_fetch
from tests.support.clients import page_of

MARKUP = "=<i id=x>\"'{{7*7}}%<\\P"


@pytest.fixture
def marked(ser):
    text = json.dumps(samples.guide_roof())
    for name in ("EX-6.2", "Curtain wall", "Roll beams", "Roof", "North"):
        text = text.replace(f'"{name}"', json.dumps(MARKUP))
    ser("PUT", "account/", dict.fromkeys(("full_name", "licence", "firm"), MARKUP))
    project = ser.create({**json.loads(text), "name": MARKUP, "number": MARKUP})
    ser("POST", project + "comments/", {"text": MARKUP, "mark": MARKUP})
    ser.done(project + "runs/")
    return project


def test_text_stays_text_on_pages_and_in_headers(ser, marked):
    published = ser.done(marked + "criteria/", {"facade": MARKUP, "note": MARKUP})
    paths = [
        page_of(marked) + n
        for n in (
            "",
            "spandrels/",
            "basis/",
            "facades/",
            "history/",
            "comments/",
            "files/",
            "members/",
            "options/",
        )
    ]
    paths += [
        "/",
        "/account/",
        page_of(published["url"]),
        page_of(ser.one(marked, "spandrels", MARKUP)["url"]),
    ]
    for path in paths:
        response = ser.browser.get(path)
        assert b"&lt;i id=x&gt;" in response.content and b"<i id=x>" not in response.content, path
        assert "unsafe" not in response["Content-Security-Policy"]
    assert not set("<>\\") & set(ser.request("GET", marked + "file/")["Content-Disposition"])


def test_text_stays_text_in_files(ser, marked):
    for name in ("schedule", "results", "reactions"):
        book = openpyxl.load_workbook(io.BytesIO(ser("GET", f"{marked}exports/{name}.xlsx")))
        cells = [cell for sheet in book for row in sheet for cell in row if cell.value == MARKUP]
        assert cells and {cell.data_type for cell in cells} == {"s"}
        csv = ser("GET", f"{marked}exports/{name}.csv").decode()
        assert '"=<i' not in csv and "\"'=<i" in csv
    dxf = ser("GET", ser.one(marked, "details", MARKUP)["url"] + "section.dxf").decode()
    (title,) = (
        t.dxf.text
        for t in ezdxf.read(io.StringIO(dxf)).modelspace().query("TEXT")
        if "7*7" in t.dxf.text
    )
    assert "%<" not in title and "\\P" not in title
    pdf = ser(
        "GET", ser.done(marked + "packages/", {"depth": "summary", "justification": MARKUP})["pdf"]
    )
    assert (
        MARKUP
        in subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True).stdout.decode()
    )


def test_the_renderer_reads_only_its_own_assets(tmp_path):
    secret = tmp_path / "secret.txt"
    secret.write_text("private")
    pdf = html_to_pdf(f'<link rel="attachment" href="{secret.as_uri()}"><p>Page')
    with pikepdf.open(io.BytesIO(pdf)) as document:
        assert not document.attachments
    assert may_fetch((ASSETS / "sheet.css").as_uri())
    for url in (
        ASSETS.as_uri() + "/../signing.py",
        "http://plumbline.invalid/",
        "data:image/svg+xml,<svg/>",
    ):
        assert not may_fetch(url)


def test_limits(ser, project, settings):
    def refused(content, status=400):
        response = ser.api.post("/api/v1/projects/", content, "application/json")
        assert response.status_code == status
        return response.json()["error"]["message"]

    assert "nested" in refused("[" * 50 + "]" * 50) and "nested" in refused("[" * 10**6)
    assert "twice" in refused('{"name": "A", "name": "B"}')
    assert "later Plumbline" in refused('{"format_version": 2}')
    assert "20 MB" in refused(" " * (settings.DATA_UPLOAD_MAX_MEMORY_SIZE + 1), 413)
    file = samples.guide_roof()
    assert "20,000" in refused(json.dumps({**file, "spandrels": file["spandrels"][:1] * 20_001}))
    loads = {"loads": [{"kind": "point", "case": "L", "at": "1 ft"}] * 201}
    assert "200" in str(ser("PATCH", ser.one(project, "spandrels", "EX-6.1")["url"], loads, 400))
    ser("POST", project + "packages/1/signatures/", expect=413, files={"certificate": bytes(2**20)})


def test_the_api_rate_is_limited(ser, monkeypatch):
    monkeypatch.setitem(UserRateThrottle.THROTTLE_RATES, "user", "3/day")
    assert [ser.request("GET", "projects/").status_code for _ in range(4)] == [200, 200, 200, 429]


def places(node):
    for key in node if isinstance(node, dict) else range(len(node)):
        yield node, key
        if isinstance(node[key], dict | list):
            yield from places(node[key])


JSON = st.recursive(
    st.none()
    | st.booleans()
    | st.integers()
    | st.floats(allow_nan=False, allow_infinity=False)
    | st.text(max_size=8),
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.dictionaries(st.sampled_from(["kind", "name", "value"]), inner, max_size=2)
    ),
    max_leaves=3,
)


@given(st.data())
def test_a_damaged_project_file_is_read_or_refused(data):
    file = json.loads(json.dumps(samples.office(4)))
    spots = list(places(file))
    for _ in range(10):
        holder, key = spots[data.draw(st.integers(0, len(spots) - 1))]
        sound, holder[key] = holder[key], data.draw(JSON)
        try:
            project = files.read_project(files.load_json(json.dumps(file)))
        except InputError as error:
            assert error.message
        else:
            json.dumps(
                resolve(project)[0].run().as_json() if project.spandrels else {}, allow_nan=False
            )
        holder[key] = sound
