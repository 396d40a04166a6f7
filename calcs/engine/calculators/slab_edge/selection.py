"""Choosing among sizes, without working the chosen one out twice."""

from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache
from typing import Any, TypeVar

from ... import units as u
from ...basis import Basis, Method
from ...sheet import Link, Result, Sheet

Option = TypeVar("Option")
Found = TypeVar("Found")


def first_passing(
    s: Sheet, options: Sequence[Option], check: Callable[[Sheet, Option], Found]
) -> Found:
    """Checks the first option that does not fail. If all do, the last shows why."""
    for option in options[:-1]:
        trial = s.scratch()
        found = check(trial, option)
        if trial.result.status != "fail":
            return check(s, option) if s.recording else adopt(s, trial.result, found)
    return check(s, options[-1])


def remembered(s: Sheet, function: Callable[..., Found], *arguments: Hashable) -> Found:
    """`function(s, *arguments)`, worked out once for all the spandrels that share it."""
    if s.recording:
        return function(s, *arguments)
    return adopt(s, *_worked(s.basis, s.method, s.result.units, s.link, function, arguments))


def adopt(s: Sheet, trial: Result, found: Found) -> Found:
    """Takes an unrecorded trial's outcome as the sheet's own."""
    result = s.result
    result.checks += trial.checks
    result.values |= trial.values
    result.warnings |= trial.warnings
    result.incomplete |= trial.incomplete
    result.not_checked |= trial.not_checked
    result.references |= trial.references
    result.for_information |= trial.for_information
    return found


@lru_cache(maxsize=2048)
def _worked(
    basis: Basis,
    method: Method,
    units: u.System,
    link: Link | None,
    function: Callable[..., Any],
    arguments: tuple[Hashable, ...],
) -> tuple[Result, Any]:
    result = Result("", basis, method, units)
    return result, function(Sheet(result, link), *arguments)


def verdict(passed: bool) -> str:
    return "ok" if passed else "no good"
