"""Every façade system and every kind of element goes from a project to a package."""

import io
import subprocess

import pikepdf
import pytest
from PIL import Image

from calcs.engine.design import samples
from calcs.engine.design.generate import EXAMPLE
from tests.support.clients import JUSTIFIED


def text_of(pdf):
    """On one line, since cells wrap."""
    done = subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True)
    return " ".join(done.stdout.decode().split())


def assert_every_check_is_printed(ser, package, result_url):
    text, checks = text_of(ser("GET", package["pdf"])), ser("GET", result_url)["checks"]
    rated = [check["name"] for check in checks if check["ratio"] is not None]
    assert rated and [name for name in rated if name not in text] == []


@pytest.mark.parametrize(
    "wall",
    [
        "Brick on steel studs",
        "Precast panels",
        "Unitized curtain wall",
        "GFRC panels",
        "EIFS panels",
        "Thin stone",
    ],
)
def test_a_facade_system_goes_to_a_package(ser, wall):
    project = ser("POST", "projects/generated/", {**EXAMPLE, "north_wall": wall}, 201)["url"]
    package = ser.done(project + "packages/", {"marks": ["3-A2-A3"]})
    assert package["counts"] == {"pass": 1}
    url = ser.one(project, "spandrels", "3-A2-A3")["url"]
    assert_every_check_is_printed(ser, package, url + "result/")


@pytest.mark.parametrize("sample", ["parking", "industrial"])
def test_a_sample_of_other_elements_goes_to_a_package(ser, sample):
    project = ser.create(samples.SAMPLES[sample].data())
    one_of_each = {row["calculator"]: row for row in ser("GET", project + "elements/")["results"]}
    marks = [row["mark"] for row in one_of_each.values()]
    package = ser.done(project + "packages/", {"marks": marks})
    assert sum(package["counts"].values()) == len(marks)
    for row in one_of_each.values():
        assert_every_check_is_printed(ser, package, row["url"] + "result/")


def test_a_package_shows_the_firms_logo_and_the_signers_seal(ser, project):
    def widths(pdf):
        with pikepdf.open(io.BytesIO(pdf)) as document:
            streams = (item for item in document.objects if isinstance(item, pikepdf.Stream))
            return {int(item.Width) for item in streams if item.get("/Subtype") == "/Image"}

    for name, width in (("logo", 120), ("seal", 200)):
        picture = io.BytesIO()
        Image.new("RGB", (width, 80), "navy").save(picture, "PNG")
        ser("POST", f"account/{name}/", files={"image": picture.getvalue()})
    package = ser.done(project + "packages/", JUSTIFIED)
    assert widths(ser("GET", package["pdf"])) == {120}
    ser.sign(package)
    assert widths(ser("GET", package["pdf"])) == {120, 200}
