"""Choosing among sizes, without working the chosen one out twice."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from ...sheet import Result, Sheet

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


def adopt(s: Sheet, trial: Result, found: Found) -> Found:
    """Takes an unrecorded trial's outcome as the sheet's own."""
    s.result.adopt(trial)
    return found


def verdict(passed: bool) -> str:
    return "ok" if passed else "no good"
