"""Filters for results, available in every template."""

from typing import Any

from django import template
from django.utils.text import Truncator

from calcs.engine import registry, schema
from calcs.engine import units as u
from calcs.engine.inputs import Model
from calcs.engine.sheet import Check, Result
from calcs.engine.sheet.entries import Heading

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
def opens_bare(result: Result) -> bool:
    """Whether its working starts without a heading of its own."""
    return bool(result.working) and not isinstance(result.working[0], Heading)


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


@register.filter
def as_list(value: Any) -> list[Any]:
    return [value]


@register.filter
def brief(value: Any) -> str:
    """Any JSON value, in a few words."""
    if isinstance(value, dict):
        value = ", ".join(
            f"{name} {brief(inner)}" for name, inner in value.items() if inner not in ("", [])
        )
    elif isinstance(value, list):
        value = "; ".join(map(brief, value)) or "none"
    return Truncator(str(value)).chars(160)


@register.filter
def calculator_title(name: str) -> str:
    return registry.find(name).title
