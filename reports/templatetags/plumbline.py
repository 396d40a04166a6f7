"""Filters for results, available in every template."""

from collections.abc import Iterable
from typing import Any, get_args

from django import template
from django.utils.text import Truncator

from calcs.engine import registry, schema
from calcs.engine import units as u
from calcs.engine.inputs import Model
from calcs.engine.sheet import Check, Link, Result
from calcs.engine.sheet.entries import Heading
from calcs.engine.sheet.result import worst_status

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
def described(inputs: Model, system: u.System) -> list[schema.Described]:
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


def _by_link(checks: Iterable[Check]) -> list[tuple[str, list[Check]]]:
    """In the order of the load path."""
    groups: dict[str | None, list[Check]] = {name: [] for name in (*get_args(Link), None)}
    for check in checks:
        groups[check.link].append(check)
    return [
        ((name or "other").replace("facade", "façade").capitalize(), own)
        for name, own in groups.items()
        if own
    ]


@register.filter
def check_rows(result: Result) -> list[tuple[str, list[dict[str, Any]]]]:
    """Rules that hold are left to the working."""
    shown = (check for check in result.checks if check.ratio is not None or check.status != "pass")
    return [
        (name, [_check_row(check, result.units) for check in own]) for name, own in _by_link(shown)
    ]


@register.filter
def chain(result: Result) -> list[dict[str, Any]]:
    """The load path's links, each with its worst check."""
    return [
        {
            "name": name,
            "check": Result(checks=own).governing,
            "status": worst_status(c.status for c in own),
        }
        for name, own in _by_link(result.checks)
    ]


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
