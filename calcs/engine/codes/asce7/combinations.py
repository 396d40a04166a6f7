"""Load combinations: ASCE 7 chapter 2, and the service combinations of its appendix C."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from typing import get_args

import numpy as np

from ...basis import EDITIONS, Basis, Clause, Method
from ...loading import Action, Case, Combinations, Loading

STRENGTH_CLAUSES: dict[Method, Clause] = {
    "LRFD": Clause("ASCE 7", {"05": "2.3.2", "16": "2.3.1", "22": "2.3.1"}, "16 22"),
    "ASD": Clause("ASCE 7", "2.4.1", "16 22"),
}

# “a|b” is a choice of one term.
_STRENGTH = {
    ("05", "LRFD"): (
        "1.4D",
        "1.2D + 1.6L + 0.5Lr|0.5S|0.5R",
        "1.2D + 1.6Lr|1.6S|1.6R + L|0.8W",
        "1.2D + 1.6W + L + 0.5Lr|0.5S|0.5R",
        "0.9D + 1.6W",
    ),
    ("16", "LRFD"): (
        "1.4D",
        "1.2D + 1.6L + 0.5Lr|0.5S|0.5R",
        "1.2D + 1.6Lr|1.6S|1.6R + L|0.5W",
        "1.2D + W + L + 0.5Lr|0.5S|0.5R",
        "0.9D + W",
    ),
    ("22", "LRFD"): (
        "1.4D",
        "1.2D + 1.6L + 0.5Lr|0.3S|0.5R",
        "1.2D + 1.6Lr|S|1.6R + L|0.5W",
        "1.2D + W + L + 0.5Lr|0.3S|0.5R",
        "0.9D + W",
    ),
    ("05", "ASD"): (
        "D",
        "D + L",
        "D + Lr|S|R",
        "D + 0.75L + 0.75Lr|0.75S|0.75R",
        "D + W",
        "D + 0.75W + 0.75L + 0.75Lr|0.75S|0.75R",
        "0.6D + W",
    ),
    ("16", "ASD"): (
        "D",
        "D + L",
        "D + Lr|S|R",
        "D + 0.75L + 0.75Lr|0.75S|0.75R",
        "D + 0.6W",
        "D + 0.45W + 0.75L + 0.75Lr|0.75S|0.75R",
        "0.6D + 0.6W",
    ),
    ("22", "ASD"): (
        "D",
        "D + L",
        "D + Lr|0.7S|R",
        "D + 0.75L + 0.75Lr|0.525S|0.75R",
        "D + 0.6W",
        "D + 0.45W + 0.75L + 0.75Lr|0.525S|0.75R",
        "0.6D + 0.6W",
    ),
}
# Wind is at strength level from 7-10, and snow from 7-22.
_SERVICE = {
    "05": ("D + L", "D + Lr|S|R", "D + 0.5L + 0.7W"),
    "16": ("D + L", "D + Lr|S|R", "D + 0.5L + 0.42W"),
    "22": ("D + L", "D + Lr|0.7S|R", "D + 0.5L + 0.42W"),
}

Term = tuple[float, str]
_TERM = re.compile(r"(\d{1,2}\.?\d{0,4}|\.\d{1,4})? ?([A-Za-z]+)", re.ASCII)


def parse_term(text: str) -> Term:
    match = _TERM.fullmatch(text.strip())
    if not match or match[2] not in get_args(Action):
        actions = ", ".join(get_args(Action))
        raise ValueError(f"cannot read “{text.strip()}”; expected a factor and one of {actions}")
    return float(match[1] or 1), match[2]


def _expand(template: str, cases: tuple[Case, ...]) -> Iterator[tuple[str, tuple[float, ...]]]:
    actions = {case.action for case in cases}
    choices = [
        [term for term in map(parse_term, slot.split("|")) if term[1] in actions]
        for slot in template.split("+")
    ]
    for terms in product(*filter(None, choices)):
        factors = {action: factor for factor, action in terms}
        ways = dict.fromkeys(c.direction for c in cases if c.action in factors and c.direction)
        name = " + ".join(f"{f:g}{action}" if f != 1 else action for f, action in terms)
        for way in ways or ("",):
            row = tuple(factors.get(c.action, 0.0) * (c.direction in ("", way)) for c in cases)
            yield f"{name} ({way})" if way else name, row


def _combine(templates: tuple[str, ...], cases: tuple[Case, ...]) -> Combinations:
    names: dict[tuple[float, ...], str] = {}
    for template in templates:
        for name, row in _expand(template, cases):
            names.setdefault(row, name or "no load")
    return Combinations(tuple(names.values()), np.array(list(names)))


@lru_cache(maxsize=512)
def loading(
    basis: Basis,
    method: Method,
    cases: tuple[Case, ...],
    strength: tuple[str, ...] = (),
    service: tuple[str, ...] = (),
    generate: bool = True,
) -> Loading:
    """The standard's combinations of the cases that act, with the user's own added."""
    edition = EDITIONS[basis]["ASCE 7"]
    if generate or not strength:
        strength = _STRENGTH[edition, method] + strength
    if generate or not service:
        service = _SERVICE[edition] + service
    return Loading(
        cases, _combine(strength, cases), _combine(service, cases), STRENGTH_CLAUSES[method]
    )
