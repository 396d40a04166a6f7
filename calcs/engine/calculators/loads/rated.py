"""Strengths that are entered from a maker's table, and so belong to one design method."""

from typing import Any

from ...basis import Method
from ...inputs import choice
from ...sheet import Sheet


def rated_for() -> Any:
    """The default is safe: an ASD strength that is taken for an LRFD one is understated."""
    return choice("Entered strengths are for", "LRFD", "The design method of the maker's table.")


def suits(s: Sheet, method: Method, what: str) -> bool:
    """Whether they may be checked. The ratio of φ to 1/Ω is the maker's, so none is converted."""
    if method != s.method:
        s.incomplete(
            f"The strength of {what} is entered for {method}, but the design is by {s.method}, so "
            f"it is not checked. Enter the {s.method} strength, and say that it is."
        )
    return method == s.method
