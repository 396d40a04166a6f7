"""Every shipped example, and every calculator's own example, in both unit systems."""

import pytest

from calcs.engine import registry
from calcs.engine.examples import all_examples
from tests.support.printed import assert_lines_hold
from tests.support.shared import cases, needs_shared

EXAMPLES = all_examples()
RUNS = {f"{e.id}-{n}": run[:2] for e in EXAMPLES for n, run in enumerate(e.runs)}
RUNS |= {name: (name, c.example) for name, c in registry.calculators().items()}


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.id)
def test_example_gives_the_published_or_corrected_values(example):
    for read, ours in example.results():
        assert read.corrected is None or read.why, f"{read.name} is corrected without a reason"
        expected = read.expected
        assert ours == (expected if isinstance(ours, str) else pytest.approx(expected, rel=0.01))


@needs_shared
@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.id)
def test_example_agrees_with_the_reference_case(example):
    expected = {row["name"]: row for row in cases()[example.id]["expect"]}
    for read, ours in example.results():
        row = expected[read.name]
        assert read.unit.replace("^", "") == (
            "" if row["unit"] == "1" else row["unit"].replace("^", "")
        ), read.name
        if (example.id, read.name) == ("dg22-6.1", "A_verdict"):
            assert ours == "info"  # the case says “pass”, but it ignores torsion
        elif isinstance(ours, str):
            assert ours == row["value"], read.name
        else:
            assert ours == pytest.approx(row["value"], rel=row.get("rtol", 0.01)), read.name


@pytest.mark.parametrize("units", ["US", "SI"])
@pytest.mark.parametrize("run", RUNS)
def test_printed_lines_give_the_printed_results(run, units):
    name, inputs = RUNS[run]
    recorded = registry.calculate(name, inputs, record=True, units=units)
    assert_lines_hold(recorded)
    assert recorded.working

    fast = registry.calculate(name, inputs, units=units).as_json()
    full = recorded.as_json()
    assert {key: full[key] for key in fast} == fast
