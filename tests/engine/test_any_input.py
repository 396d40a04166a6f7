"""Every calculator, with its example's fields pushed about: no crash, no NaN, no broken line."""

import copy
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs.engine import registry, sections
from calcs.engine.errors import InputError
from calcs.engine.inputs import Measure, Number, ShapeName
from calcs.engine.schema import fields_of, validate
from reports.working import figure_html, working_html
from tests.support.printed import assert_lines_hold

CALCULATORS = registry.calculators()
NONSENSE = ["nan in", "1e400 ft", "", "ten", -1e30, [[]], {"a": 1}]


def leaves(model, data):
    """(the dictionary that holds it, field) for every plain field, at any depth."""
    for field in fields_of(model).values():
        value = data.get(field.name)
        if not field.models:
            if not (field.name == "kind" and len(field.choices) == 1):
                yield data, field
            continue
        for item in (value or []) if field.many else filter(None, [value]):
            inner = field.models.get(item.get("kind")) or field.models[""]
            yield from leaves(inner, item)


def valid_values(field, current):
    spec = field.spec
    if isinstance(spec, Measure | Number):
        start = spec.read(current) if current is not None and not field.many else spec.high / 20
        near = (
            min(max(start * scale, spec.low), spec.high) for scale in (0.1, 0.5, 0.9, 1.3, 3, 10)
        )
        values = [spec.low, spec.high, *near]
        whole = getattr(spec, "whole", False)
        return [round(v) if whole else spec.write(float(v)) for v in values]
    if isinstance(spec, ShapeName):
        families = spec.families or sections.FAMILIES
        return [shape.name for name in families for shape in sections.family(name)[::17]]
    return [True, False] if field.is_flag else list(field.choices) or [current]


def example_of(calculator):
    return copy.deepcopy(validate(calculator.model, calculator.example).as_json())


@pytest.mark.parametrize("name", CALCULATORS)
@given(st.data())
def test_valid_extremes_give_a_result_or_a_named_error(name, data):
    calculator = CALCULATORS[name]
    inputs = example_of(calculator)
    fields = list(leaves(calculator.model, inputs))
    for index in data.draw(st.sets(st.sampled_from(range(len(fields))), min_size=1, max_size=4)):
        holder, field = fields[index]
        value = data.draw(st.sampled_from(valid_values(field, holder.get(field.name))))
        holder[field.name] = [value] if field.many else value
    try:
        result = calculator.run(inputs, record=True, units=data.draw(st.sampled_from(["US", "SI"])))
    except InputError as error:
        assert error.message
        return
    json.dumps(result.as_json(), allow_nan=False)
    assert_lines_hold(result)
    html = working_html(result) + "".join(figure_html(f, result.units) for f in result.lead_figures)
    assert "nan," not in html
    if result.status == "pass":
        assert result.checks and (result.ratio or 0) <= 1 + 1e-6


@pytest.mark.parametrize("name", CALCULATORS)
def test_nonsense_in_any_number_is_refused(name):
    calculator = CALCULATORS[name]
    inputs = example_of(calculator)
    for holder, field in list(leaves(calculator.model, inputs)):
        if isinstance(field.spec, Measure | Number | ShapeName):
            before = dict(holder)
            for nonsense in NONSENSE:
                holder[field.name] = nonsense
                with pytest.raises(InputError) as error:
                    calculator.run(inputs)
                assert field.name in error.value.field
            holder.clear()
            holder.update(before)
