"""Filters for results, available in every template."""

from typing import Any

from django import template

from calcs.engine import schema
from calcs.engine import units as u
from calcs.engine.inputs import Model
from calcs.engine.sheet import Check, Result

from .. import working

register = template.Library()
register.filter("badge", working.badge)
register.filter("ratio", u.ratio_text)
register.filter("working", working.working_html)
register.filter("figure", working.figure_html)


@register.filter
def span(inches: float, system: u.System) -> str:
    return u.feet_inches(inches, system)


@register.filter
def described(inputs: Model, system: u.System) -> list[tuple[int, str, str]]:
    return list(schema.describe(inputs, system))


def _check_row(check: Check, system: u.System) -> dict[str, Any]:
    def show(value: float | None, kind: u.Kind) -> str:
        return "" if value is None else u.show(value, kind, system, 3)

    place = show(check.location, u.SPAN)
    return {
        "check": check,
        "demand": show(check.demand, check.kind),
        "capacity": show(check.capacity, check.kind),
        "governs": ", at ".join(filter(None, (check.combination, place))),
    }


@register.filter
def check_rows(result: Result) -> list[dict[str, Any]]:
    """Rules that hold are left to the working."""
    shown = (check for check in result.checks if check.ratio is not None or check.status != "pass")
    return [_check_row(check, result.units) for check in shown]


@register.filter
def value_rows(result: Result) -> list[tuple[str, str]]:
    return [
        (
            name.replace("_", " "),
            value if isinstance(value, str) else u.show(value, kind, result.units),
        )
        for name, (value, kind) in result.values.items()
    ]


@register.filter
def get(mapping: Any, key: str) -> Any:
    return mapping.get(key, "")
