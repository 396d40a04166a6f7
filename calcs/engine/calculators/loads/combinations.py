"""The load combinations of a basis, applied to one effect."""

from typing import Any

import numpy as np

from ... import loading as cases
from ... import units as u
from ...basis import Reference
from ...codes.asce7 import combinations
from ...errors import InputError
from ...inputs import Inputs, number
from ...loading import Case, Combinations, Loading
from ...registry import calculator
from ...sheet import Sheet

_RAIN = Case("R", "R")
_LARGEST = 1e9


def list_combinations(s: Sheet, loading: Loading, SDS: float) -> None:
    def note(title: str, combined: Combinations, reference: Reference) -> None:
        s.note(f"{title}: {_gathered(combined)}." if s.recording else "", reference)

    note("Strength", loading.strength, loading.reference)
    if loading.concrete is not loading.strength:
        note("Concrete", loading.concrete, combinations.STRENGTH_CLAUSES["LRFD"])
    if SDS:
        text = "With E, the factor on D includes the vertical earthquake, ±0.2 SDS D."
        s.note(text, combinations.SEISMIC_CLAUSES[s.method])
    if cases.ICE in loading.index:
        s.note("Di is the weight of ice.", combinations.ICE_CLAUSE)
    if cases.BOW in loading.index:
        s.note("T, which restrains the panels' thermal bow, joins each in full and in each sense.")
    note("Service", loading.service, combinations.SERVICE_CLAUSE)
    if s.recording and (directions := _directions(loading)):
        s.note(directions)


def _gathered(combined: Combinations) -> str:
    """Each combination once, without its directions."""
    return "; ".join(dict.fromkeys(name.partition(" (")[0] for name in combined.names))


def _directions(loading: Loading) -> str:
    ways = {
        action: [
            case.direction for case in loading.cases if case.action == action and case.direction
        ]
        for action in ("W", "E")
    }
    said = [
        f"{action} is taken as each of: {', '.join(way)}." for action, way in ways.items() if way
    ]
    if cases.UPLIFT in loading.index:
        said.append("Each wind is taken with uplift, and without.")
    return " ".join(said)


def _effect(label: str, help: str = "") -> Any:
    return number(label, -_LARGEST, _LARGEST, 0, help)


class Effects(Inputs):
    dead: float = _effect("Dead, D", "All effects in one unit, each with its sign.")
    live: float = _effect("Live, L")
    roof_live: float = _effect("Roof live, Lr")
    snow: float = _effect("Snow, S", "At the level of this basis: strength level in ASCE 7-22.")
    rain: float = _effect("Rain, R")
    ice: float = _effect("Ice, Di")
    wind_suction: float = _effect("Wind suction, W", "At the level of this basis.")
    wind_pressure: float | None = number(
        "Wind pressure, W", -_LARGEST, _LARGEST, None, "By default, opposite to the suction."
    )
    seismic: float = _effect("Horizontal earthquake, E", "Taken both ways.")
    SDS: float | None = number("SDS", 0, 3, None, "For the vertical earthquake.")
    overstrength: float = number("Overstrength factor on E", 1, 3, 1)


@calculator(
    "load-combinations",
    "Load combinations",
    "Loads",
    {"dead": 12, "live": 8, "snow": 3, "wind_suction": 9, "seismic": 5, "SDS": 0.8},
)
def load_combinations(s: Sheet, given: Effects) -> None:
    """Combines the effects of each load, such as a force or a moment, by every strength and service
    combination of the basis, and gives the largest and smallest."""
    if given.seismic and given.SDS is None:
        raise InputError("SDS", "is required with an earthquake, for its vertical part")
    effects, SDS = _by_case(given), given.SDS or 0.0
    loading = combinations.loading(given.basis, given.method, tuple(effects), SDS=SDS)
    values = loading.vector(effects)
    for name, combined in (("strength", loading.strength), ("service", loading.service)):
        p = s.part(f"Combinations for {name}")
        _envelope(p, name, combined, loading, values)
    list_combinations(s.part("Basis"), loading, SDS)
    s.assume("A load is also left out of each combination in which it would relieve the others.")


def _by_case(given: Effects) -> dict[Case, float]:
    inward = -given.wind_suction if given.wind_pressure is None else given.wind_pressure
    effects = {
        cases.LIVE: given.live, cases.ROOF_LIVE: given.roof_live, cases.SNOW: given.snow,
        _RAIN: given.rain, cases.ICE: given.ice,
    }  # fmt: skip
    effects = {cases.FRAME: given.dead} | {case: x for case, x in effects.items() if x}
    if given.wind_suction or inward:
        effects |= {cases.SUCTION: given.wind_suction, cases.PRESSURE: inward}
    if given.seismic or given.SDS:
        quake = given.overstrength * given.seismic
        effects |= {cases.QUAKE_OUT: quake, cases.QUAKE_IN: -quake}
    return effects


def _envelope(
    s: Sheet, name: str, combined: Combinations, loading: Loading, values: np.ndarray
) -> None:
    terms = combined.factors * values
    dead = np.array([case.action == "D" for case in loading.cases])
    largest, smallest = (np.where(dead | (sign * terms > 0), terms, 0.0) for sign in (1, -1))
    high, low = largest.sum(axis=1), smallest.sum(axis=1)
    s.table(
        "",
        ["Combination", "Largest", "Smallest"],
        lambda: [
            (label, s.show(a, u.NUMBER), s.show(b, u.NUMBER))
            for label, a, b in zip(combined.names, high, low, strict=True)
        ],
    )
    for end, kept, row in (("max", largest, high.argmax()), ("min", smallest, low.argmin())):
        acting = [n for n in range(len(values)) if kept[row, n]] or [0]
        s.let(u.NUMBER, **{loading.cases[n].action: float(values[n]) for n in acting})
        formula = " + ".join(
            f"{combined.factors[row, n]:.6g} * {loading.cases[n].action}" for n in acting
        )
        s.step(f"Q_{end}", formula, u.NUMBER, combined.names[row], out=f"{name}_{end}")
