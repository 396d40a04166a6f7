"""Unit names, and what a compound such as `kip-in/ft` is worth."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

FT = 12.0
MM = 1 / 25.4
LB = 1e-3
PSI = LB
PSF = LB / FT**2
PCF = LB / FT**3
MPH = 5280 * FT / 3600
DEG = math.pi / 180
_M = 1000 * MM
_N = LB / 4.4482216152605


class Unit(NamedTuple):
    """Dimensions above and below the line are kept apart: a torque per foot is not a force."""

    factor: float
    above: str
    below: str = ""
    metric: bool = False


def _table() -> dict[str, Unit]:
    rows = {
        "in inch inches": Unit(1, "L"),
        "ft foot feet": Unit(FT, "L"),
        "mm": Unit(MM, "L", metric=True),
        "cm": Unit(10 * MM, "L", metric=True),
        "m": Unit(_M, "L", metric=True),
        "sf sqft": Unit(FT**2, "LL"),
        "kip kips k": Unit(1, "F"),
        "lb lbs lbf": Unit(LB, "F"),
        "ton tons": Unit(2000 * LB, "F"),
        "n": Unit(_N, "F", metric=True),
        "kn": Unit(1000 * _N, "F", metric=True),
        # A mass stands for its weight under standard gravity.
        "kg": Unit(9.80665 * _N, "F", metric=True),
        "tonne tonnes": Unit(9806.65 * _N, "F", metric=True),
        "nmm": Unit(_N * MM, "FL", metric=True),
        "nm": Unit(_N * _M, "FL", metric=True),
        "knm": Unit(1000 * _N * _M, "FL", metric=True),
        "plf": Unit(LB / FT, "F", "L"),
        "klf": Unit(1 / FT, "F", "L"),
        "psi": Unit(PSI, "F", "LL"),
        "ksi": Unit(1, "F", "LL"),
        "psf": Unit(PSF, "F", "LL"),
        "ksf": Unit(1000 * PSF, "F", "LL"),
        "pa": Unit(_N / _M**2, "F", "LL", True),
        "kpa": Unit(1e3 * _N / _M**2, "F", "LL", True),
        "mpa": Unit(1e6 * _N / _M**2, "F", "LL", True),
        "gpa": Unit(1e9 * _N / _M**2, "F", "LL", True),
        "pcf": Unit(PCF, "F", "LLL"),
        "rad": Unit(1, "A"),
        "deg degree degrees °": Unit(DEG, "A"),
        "s sec": Unit(1, "T"),
        "h hr": Unit(3600, "T"),
        "hz": Unit(1, "", "T"),
        "mph": Unit(MPH, "L", "T"),
        "km": Unit(1000 * _M, "L", metric=True),
        "g": Unit(9.80665 * _M, "L", "TT"),
        "millig": Unit(9.80665e-3 * _M, "L", "TT"),
        # Temperatures are changes, never readings, so there is no offset.
        "degf °f": Unit(1, "K"),
        "degc °c": Unit(1.8, "K", metric=True),
        "%": Unit(0.01, ""),
    }
    return {name: unit for names, unit in rows.items() for name in names.split()}


_UNITS = _table()
_POWER = re.compile(r"([a-z°%]+)\.?(?:\^?([1-6]))?")
_SUPERSCRIPTS = {ord(s): f"^{n}" for n, s in zip("2346", "²³⁴⁶", strict=True)}


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """Raises ValueError unless the whole text is a unit."""
    if not text:
        return Unit(1, "")
    plain = text.lower().translate(_SUPERSCRIPTS).replace("**", "^")
    plain = plain.replace("milli-g", "millig").replace("sq ft", "sqft")
    value, sides, metric = 1.0, ["", ""], False
    for position, group in enumerate(plain.split("/")):
        side = min(position, 1)
        if position == 0 and group.strip() in ("", "1") and "/" in plain:
            continue
        for name in re.split(r"\s*[-*·]\s*|\s+", group.strip()):
            match = _POWER.fullmatch(name)
            if not match or match[1] not in _UNITS:
                raise ValueError(f"“{text}” is not a unit")
            part, power = _UNITS[match[1]], int(match[2] or 1)
            value *= part.factor ** (-power if side else power)
            sides[side] += part.above * power
            sides[1 - side] += part.below * power
            metric |= part.metric
    return Unit(value, "".join(sorted(sides[0])), "".join(sorted(sides[1])), metric)


@lru_cache(maxsize=1024)
def factor(text: str) -> float:
    """Engine units per one of `text`."""
    return unit(text).factor
