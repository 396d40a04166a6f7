"""Load combinations: ASCE 7 chapter 2, and the service combinations of its appendix C."""

import re
from collections.abc import Collection, Iterator
from functools import lru_cache
from itertools import product
from typing import get_args

import numpy as np

from ...basis import EDITIONS, Basis, Clause, Method
from ...loading import BOW, BUILT_IN, ROOF_PRESSURE, UPLIFT, Action, Case, Combinations, Loading

STRENGTH_CLAUSES: dict[Method, Clause] = {
    "LRFD": Clause("ASCE 7", {"05": "2.3.2", "16": "2.3.1", "22": "2.3.1"}, "16 22"),
    "ASD": Clause("ASCE 7", "2.4.1", "16 22"),
}

SEISMIC_CLAUSES: dict[Method, Clause] = {
    "LRFD": Clause("ASCE 7", {"05": "12.4.2.3", "16": "2.3.6", "22": "2.3.6"}, "16 22"),
    "ASD": Clause("ASCE 7", {"05": "12.4.2.3", "16": "2.4.5", "22": "2.4.5"}, "16"),
}
ICE_CLAUSE = Clause("ASCE 7", {"05": "2.3.4, 2.4.3", "16": "2.3.3, 2.4.3", "22": "2.3.3, 2.4.3"})
SERVICE_CLAUSE = Clause("ASCE 7", "App. C, commentary")

# “a|b” is a choice of one term. Wind and earthquake are also taken with no companion, which could
# relieve them.
_STRENGTH = {
    ("05", "LRFD"): (
        "1.4D",
        "1.2D + 1.6L + 0.5Lr|0.5S|0.5R",
        "1.2D + 1.6Lr|1.6S|1.6R + L|0.8W",
        "1.2D + 1.6W + L + 0.5Lr|0.5S|0.5R",
        "1.2D + 1.6W",
        "0.9D + 1.6W",
    ),
    ("16", "LRFD"): (
        "1.4D",
        "1.2D + 1.6L + 0.5Lr|0.5S|0.5R",
        "1.2D + 1.6Lr|1.6S|1.6R + L|0.5W",
        "1.2D + W + L + 0.5Lr|0.5S|0.5R",
        "1.2D + W",
        "0.9D + W",
    ),
    ("22", "LRFD"): (
        "1.4D",
        "1.2D + 1.6L + 0.5Lr|0.3S|0.5R",
        "1.2D + 1.6Lr|S|1.6R + L|0.5W",
        "1.2D + W + L + 0.5Lr|0.3S|0.5R",
        "1.2D + W",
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
# With earthquake: the factor on D, the share of Ev = 0.2 SDS D that joins it, and the other terms.
_SEISMIC: dict[tuple[str, Method], tuple[tuple[float, float, str], ...]] = {
    ("05", "LRFD"): ((1.2, 1.0, "E + L + 0.2S"), (1.2, 1.0, "E"), (0.9, -1.0, "E")),
    ("22", "LRFD"): ((1.2, 1.0, "E + L + 0.15S"), (1.2, 1.0, "E"), (0.9, -1.0, "E")),
    ("05", "ASD"): (
        (1.0, 0.7, "0.7E"),
        (1.0, 0.525, "0.525E + 0.75L + 0.75Lr|0.75S|0.75R"),
        (0.6, -0.7, "0.7E"),
    ),
    ("16", "ASD"): (
        (1.0, 0.7, "0.7E"),
        (1.0, 0.525, "0.525E + 0.75L + 0.75S"),
        (0.6, -0.7, "0.7E"),
    ),
    ("22", "ASD"): ((1.0, 0.7, "0.7E"), (1.0, 0.525, "0.525E + 0.75L + 0.1S"), (0.6, -0.7, "0.7E")),
}
_SEISMIC["16", "LRFD"] = _SEISMIC["05", "LRFD"]
# With atmospheric ice. Wind on ice is far below the design wind, and is left out.
_ICE = {
    "LRFD": ("1.2D + 1.6L + 0.2Di + 0.5S", "1.2D + L + Di + 0.5S"),
    "ASD": ("D + L + 0.7Di", "D + 0.7Di + S"),
}
_ICE_22 = {
    "LRFD": ("1.2D + 1.6L + 0.2Di + 0.3S", "1.2D + L + Di + 0.3S"),
    "ASD": ("D + L + 0.7Di", "D + 0.7Di + 0.7S"),
}
# Wind is at strength level from 7-10, and snow from 7-22.
SERVICE_WIND = {"05": 0.7, "16": 0.42, "22": 0.42}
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


def _choices(template: str, actions: set[str]) -> Iterator[tuple[Term, ...]]:
    """Each reading of a template, without the loads that do not act."""
    slots = [
        [term for term in map(parse_term, slot.split("|")) if term[1] in actions]
        for slot in template.split("+")
    ]
    return product(*filter(None, slots))


def _expand(template: str, cases: tuple[Case, ...]) -> Iterator[tuple[str, tuple[float, ...]]]:
    for terms in _choices(template, {case.action for case in cases}):
        factors: dict[str, float] = {action: factor for factor, action in terms}
        name = " + ".join(f"{f:.4g}{action}" if f != 1 else action for f, action in terms)
        acting = [case for case in cases if case.action in factors]
        for label, idle in _with_and_without_own(acting):
            row = tuple(0.0 if c in idle else factors.get(c.action, 0.0) for c in cases)
            yield f"{name} ({label})" if label else name, row


def _with_and_without_own(acting: list[Case]) -> Iterator[tuple[str, set[Case]]]:
    """A user's wind or earthquake has one sign, so it must not relieve the opposite direction."""
    own = {c for c in acting if c.action in ("W", "E") and not c.direction and c not in BUILT_IN}
    for label, idle in _ways(acting):
        yield label, idle
        if own and label:
            yield f"{label}, without own cases", idle | own


def _ways(acting: list[Case]) -> Iterator[tuple[str, set[Case]]]:
    """Each way in which wind and earthquake may act: its label, and the cases that it leaves out.

    Uplift never stands in for the same combination without it, since it relieves gravity.
    """
    directions = [
        dict.fromkeys(c.direction for c in acting if c.action == action and c.direction)
        for action in ("W", "E")
    ]
    for way in product(*filter(None, directions)):
        idle = {case for case in acting if case.direction and case.direction not in way}
        yield ", ".join(way), idle | {UPLIFT}
        if UPLIFT in acting:
            yield ", ".join((*way, "uplift")), idle | {ROOF_PRESSURE}


def _combine(templates: tuple[str, ...], cases: tuple[Case, ...]) -> Combinations:
    names: dict[tuple[float, ...], str] = {}
    for template in templates:
        for name, row in _expand(template, cases):
            names.setdefault(row, name or "no load")
    factors = np.array(list(names))
    factors.flags.writeable = False  # shared through the cache
    return Combinations(tuple(names.values()), factors)


def _strength(templates: tuple[str, ...], cases: tuple[Case, ...]) -> Combinations:
    """A restrained bow joins every combination in full, in each sense."""
    combined = _combine(templates, cases)
    if BOW not in cases:
        return combined
    factors = np.repeat(combined.factors, 2, axis=0)
    factors[:, cases.index(BOW)] = np.resize([1.0, -1.0], len(factors))
    factors.flags.writeable = False
    names = tuple(
        f"{name[:-1]}, {sense})" if name.endswith(")") else f"{name} ({sense})"
        for name in combined.names
        for sense in ("+T", "−T")
    )
    return Combinations(names, factors)


def strength_templates(
    edition: str, method: Method, actions: Collection[str], SDS: float
) -> tuple[str, ...]:
    """The standard's combinations, with the vertical earthquake in the factor on D."""
    templates: tuple[str, ...] = _STRENGTH[edition, method]
    if "E" in actions:
        templates += tuple(
            f"{dead + share * 0.2 * SDS:.4f}D + {rest}"
            for dead, share, rest in _SEISMIC[edition, method]
        )
    if "Di" in actions:
        templates += (_ICE_22 if edition == "22" else _ICE)[method]
    return templates


def service_templates(edition: str, actions: Collection[str]) -> tuple[str, ...]:
    return _SERVICE[edition] + (("D + 0.7Di",) if "Di" in actions else ())


@lru_cache(maxsize=512)
def loading(
    basis: Basis,
    method: Method,
    cases: tuple[Case, ...],
    strength: tuple[str, ...] = (),
    service: tuple[str, ...] = (),
    generate: bool = True,
    SDS: float = 0.0,
) -> Loading:
    """The standard's combinations of the cases that act, with the user's own added.

    The user's `strength` combinations belong to `method`, so under ASD concrete does not get them.
    """
    edition, actions = EDITIONS[basis]["ASCE 7"], {case.action for case in cases}
    if generate or not strength:
        strength = strength_templates(edition, method, actions, SDS) + strength
    if generate or not service:
        service = service_templates(edition, actions) + service
    steel = concrete = _strength(strength, cases)
    if method == "ASD":
        concrete = _strength(strength_templates(edition, "LRFD", actions, SDS), cases)
    clause, wind = STRENGTH_CLAUSES[method], SERVICE_WIND[edition]
    return Loading(cases, steel, _combine(service, cases), clause, concrete, wind)
