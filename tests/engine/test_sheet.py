import math

import numpy as np
import pytest

from calcs.engine import registry
from calcs.engine import units as u
from calcs.engine.errors import InputError
from calcs.engine.sheet import Over, Result, Sheet
from tests.support.printed import assert_lines_hold, key_in


@pytest.fixture
def s():
    sheet = Sheet(Result(recorded=True))
    sheet.let(u.NUMBER, a=7.0, b=-2.0, c=3.0)
    return sheet


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("a - (b + c)", "a − (b + c)"),
        ("a / (b * c)", "a / (b c)"),
        ("a / b * c", "(a / b) c"),
        ("a / (b / c)", "a / (b / c)"),
        ("(a + b) * c", "(a + b) c"),
        ("-b**2", "−b^2"),
        ("(-b)**2", "(−b)^2"),
        ("(c**b)**2", "(c^b)^2"),
        ("c**(a - 5)", "c^(a − 5)"),
        ("a + -b * c", "a + (−b) c"),
        ("abs(abs(b) - a) * sqrt(a + b)", "||b| − a| √(a + b)"),
        ("where(a > c, a * b, c)", "a b"),
    ],
)
def test_brackets_follow_the_expression(s, formula, printed):
    value = s.step("x", formula, u.NUMBER, "")
    step = s.result.as_json()["steps"][-1]
    assert step["formula"] == printed
    assert key_in(step["substituted"]) == pytest.approx(value)


def test_an_equation_in_stated_units_prints_as_the_standard_has_it(s):
    s.let(u.CONCRETE_STRESS, f_c_prime=4.0)
    s.let(u.LENGTH, h_ef=6.0)
    s.step("N_b", "24 * sqrt(f_c_prime / psi) * (h_ef / inch)**1.5 * lb", u.FORCE, "")
    step = s.result.as_json()["steps"][-1]
    assert (step["substituted"], step["printed"]) == ("24 × √(4000) × 6^1.5 lb", "22.31 kip")


def test_figures_are_added_where_terms_cancel(s):
    s.let(u.LENGTH, p=1000.0004, q=1000.0001)
    s.step("x", "p - q", u.LENGTH, "")
    assert assert_lines_hold(s.result) == 1


def test_the_line_test_catches_a_wrong_dimension(s):
    s.let(u.LENGTH, d=10.0)
    s.step("x", "d**2", u.LENGTH, "")
    with pytest.raises(AssertionError):
        assert_lines_hold(s.result)


def test_an_array_is_printed_where_it_governs(s):
    s.given("M", np.array([[1.0, 2.0], [-9.0, 3.0]]), u.MOMENT_IN, "Moment")
    s.given("M_c", np.array([[0.1], [10.0]]), u.MOMENT_IN, "Capacity")
    check = s.check(
        "Flexure", "abs(M)", "M_c", u.MOMENT_IN, over=Over(["A", "B"], np.array([0, 60]))
    )
    assert (check.ratio, check.combination, check.location) == (20, "A", 60)
    assert [step["printed"] for step in s.result.as_json()["steps"]] == ["2 kip-in", "0.1 kip-in"]


@pytest.mark.parametrize("bad", [math.nan, math.inf])
def test_a_value_that_is_not_finite_never_passes(s, bad):
    s.let(u.NUMBER, v=np.array([0.1, bad]))
    s.check("Demand", "v", "1", u.NUMBER, over=Over(["A", "B"]))
    assert s.result.status == "incomplete"
    with pytest.raises(InputError):
        s.let(u.NUMBER, v=bad)


@pytest.mark.parametrize("formula", ["a / (c - 3)", "sqrt(b)", "b**0.5"])
def test_a_maths_error_is_an_error(s, formula):
    with pytest.raises(InputError):
        s.step("x", formula, u.NUMBER, "")


def test_no_capacity_fails(s):
    assert s.check("Spent", "c", "b", u.NUMBER).status == "fail"


def test_status(s):
    assert s.result.status == "info"
    s.check("Light", "c", "a", u.NUMBER)
    assert s.result.status == "pass"
    s.incomplete("Something applies.")
    assert s.result.status == "incomplete"
    s.require("Rule", False, "Mend it.")
    assert (s.result.status, s.result.governing.name) == ("fail", "Rule")


def test_a_part_keeps_its_symbols_to_itself(s):
    s.part("Inner").let(u.NUMBER, a=1.0)
    assert s["a"] == 7
    with pytest.raises(NameError):
        s.scope().step("x", "a", u.NUMBER, "")


@pytest.mark.parametrize(
    ("change", "field", "words"),
    [
        ({"span": 30}, "span", "no unit"),
        ({"span": "30 kip"}, "span", "expected length"),
        ({"span": "-30 ft"}, "span", "1 ft to 200 ft"),
        ({"spam": "30 ft"}, "spam", "did you mean “span”"),
        ({"shape": "HSS6X4X1/4X"}, "shape", "not an AISC shape"),
        ({"ends": "free"}, "ends", "“pinned”"),
        ({"top_flange_held": "no"}, "top_flange_held", "true or false"),
        ({"restraints": [{}]}, "restraints[0].at", "is required"),
        ({"restraints": [{"at": "31 ft"}]}, "restraints[0].at", "beyond the span"),
    ],
)
def test_bad_input_names_the_field_and_what_is_expected(change, field, words):
    with pytest.raises(InputError) as error:
        registry.calculate("beam-torsion", {"shape": "W18X40", "span": "30 ft", **change})
    assert error.value.field == field and words in error.value.message
