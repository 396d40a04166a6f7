import csv
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs.engine import sections
from calcs.engine import units as u
from tests.support.shared import SHARED, needs_shared


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("30 ft", u.SPAN, 360),
        ("27'-6 1/2\"", u.SPAN, 330.5),
        ("27' - 6-1/2\"", u.SPAN, 330.5),
        ("27’-6½”", u.SPAN, 330.5),
        ("27 ft 6 in", u.SPAN, 330),
        ("-1'-6\"", u.SPAN, -18),
        ("0'-0 3/8\"", u.LENGTH, 0.375),
        ("3/8 in", u.LENGTH, 0.375),
        ("10½ in", u.LENGTH, 10.5),
        ("6''", u.LENGTH, 6),
        ("9144 mm", u.SPAN, 360),
        ("2 kip-in/ft", u.LINE_TORQUE, 1 / 6),
        ("4.4482216152605 kN·m/m", u.LINE_TORQUE, 1),
        ("4000 psi", u.STRESS, 4),
        ("29,000 KSI", u.STRESS, 29_000),
        ("344.73786 MPa", u.STRESS, 50),
        ("150 pcf", u.DENSITY, 0.15 / 1728),
        ("115 mph", u.SPEED, 2024),
        ("20 ft^2", u.WALL_AREA, 2880),
        ("20 ft²", u.WALL_AREA, 2880),
        ("144 lb/ft^2", u.PRESSURE, 0.001),
        ("4e-6 /degF", u.EXPANSION, 4e-6),
        ("50 degC", u.TEMPERATURE, 90),
        ("50 %", u.PERCENT, 0.5),
    ],
)
def test_reads_what_engineers_type(text, kind, value):
    assert u.parse(text, kind) == pytest.approx(value, rel=1e-7)


@pytest.mark.parametrize(
    "text",
    [
        "", "30", "ft", "30 kip", "30 ft extra", "30 ft 13 in", "1/0 in", "1 5/4 in", "30,5 ft",
        "1,250 m", "0,125 in", "1.2.3 ft", "3 4 ft", "nan ft", "inf ft", "1e999 ft", "30 ft^2",
        "--3 ft", "6-8 in", "1.5/2 in", "27'-6\" 3", "٣ ft", "2 ft + 3 in", "3 ft/",
    ],
)  # fmt: skip
def test_never_reads_part_of_a_text(text):
    with pytest.raises(ValueError):
        u.parse(text, u.SPAN)


def test_a_force_is_not_a_torque_per_length():
    with pytest.raises(ValueError, match="wrong dimension"):
        u.parse("2 kip", u.LINE_TORQUE)


@given(st.text("0123456789 ./,'\"-+eEfFtinm^½²", max_size=14) | st.text(max_size=8))
def test_any_text_is_read_or_refused(text):
    try:
        value = u.parse(text, u.LENGTH)
    except ValueError as error:
        assert str(error)
    else:
        assert math.isfinite(value)


@given(st.integers(-20_000, 20_000))
def test_a_printed_dimension_reads_back(sixteenths):
    assert u.parse(u.feet_inches(sixteenths / 16), u.LENGTH) == sixteenths / 16


def test_a_failing_ratio_never_prints_as_one():
    assert [u.ratio_text(r) for r in (0.999, 1.0, 1.0004, 1.2)] == ["1.00", "1.00", "1.001", "1.20"]


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("w18 × 40", "W18X40"),
        ("HSS 12x6x3/8", "HSS12X6X3/8"),
        ("L3 1/2x3.5x5/16", "L3-1/2X3-1/2X5/16"),
        ("c15x33.9", "C15X33.9"),
    ],
)
def test_shape_names(typed, name):
    assert sections.shape(typed).name == name


def test_an_unknown_shape_names_its_neighbours():
    with pytest.raises(ValueError, match="did you mean W18X"):
        sections.shape("W18X41")


@needs_shared
def test_every_aisc_shape_is_known_by_its_name():
    with (SHARED / "data" / "aisc-shapes-v16.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            shape = sections.shape(row["AISC_Manual_Label"])
            assert (shape.name, shape.Ix) == (row["AISC_Manual_Label"], float(row["Ix"]))
