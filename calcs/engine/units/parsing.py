"""Reads quantities as engineers type them. The whole text is understood, or none of it."""

import math
import re
import unicodedata

from .kinds import Kind
from .table import FT, Unit, unit

MAX_TEXT = 100

_DECIMAL = r"(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?"
_UNSIGNED = rf"(?:(?:\d+(?: ?- ?| ))?\d+/\d+|{_DECIMAL})"
_WITH_UNIT = re.compile(rf"([-+]?) ?({_UNSIGNED}) ?((?![\d.,]).*)", re.ASCII)
_FEET_INCHES = re.compile(
    rf"([-+]?) ?(\d+) ?(?:'|ft\.?|feet|foot) ?-? ?({_UNSIGNED}) ?(?:\"|in\.?|inch|inches)?",
    re.ASCII | re.IGNORECASE,
)
_MARKS = {"'": "ft", '"': "in"}
_TYPOGRAPHY = {
    **dict.fromkeys(map(ord, "’‘′´`"), "'"),
    **dict.fromkeys(map(ord, "”“″"), '"'),
    **dict.fromkeys(map(ord, "−–—‐‑"), "-"),
    ord("⁄"): "/",
    **{ord(c): " " + unicodedata.normalize("NFKC", c).replace("⁄", "/") for c in "¼½¾⅛⅜⅝⅞⅓⅔"},
}


class Quantity(float):
    """A value that remembers how it was typed, so that saving it again changes nothing."""

    __slots__ = ("text",)
    text: str

    def __new__(cls, value: float, text: str = "") -> "Quantity":
        self = super().__new__(cls, value)
        self.text = text
        return self


def _tidy(text: str) -> str:
    return " ".join(text.translate(_TYPOGRAPHY).replace("''", '"').split())


def _unsigned(text: str) -> float:
    if "/" not in text:
        return float(text.replace(",", ""))
    *whole, top, bottom = map(int, re.findall(r"\d+", text))
    if bottom == 0 or (whole and top >= bottom):
        raise ValueError(f"“{text}” is not a proper fraction")
    return sum(whole) + top / bottom


def parse_number(text: str) -> float | None:
    """The value of a bare number or fraction; None for any other text."""
    match = _WITH_UNIT.fullmatch(_tidy(text)) if len(text) <= MAX_TEXT else None
    if not match or match[3]:
        return None
    try:
        return _unsigned(match[2]) * (-1 if match[1] == "-" else 1)
    except ValueError:
        return None


def _split(text: str) -> tuple[float, str]:
    if match := _FEET_INCHES.fullmatch(text):
        inches = _unsigned(match[3])
        if inches >= FT:
            raise ValueError(f"the inches in “{text}” must be less than 12")
        value, name = int(match[2]) * FT + inches, "in"
    elif match := _WITH_UNIT.fullmatch(text):
        value, name = _unsigned(match[2]), _MARKS.get(match[3], match[3])
        if "," in match[2] and unit(name).metric:
            raise ValueError(f"the comma in “{text}” could be a decimal mark")
    else:
        raise ValueError(f"cannot read “{text}”")
    return (-value if match[1] == "-" else value), name


def read(text: str) -> tuple[float, Unit]:
    """The value and unit of a quantity of any dimension. Raises ValueError."""
    value, name = _split(_tidy(text))
    return value * unit(name).factor, unit(name)


def parse(text: str, kind: Kind) -> Quantity:
    """Raises ValueError, saying what is wrong and what is expected."""
    expected = f"expected {kind.name} with its unit, such as “12 {kind.us}” or “12 {kind.si}”"
    if len(text) > MAX_TEXT:
        raise ValueError(f"the text is too long; {expected}")
    try:
        value, given = read(text)
    except ValueError as error:
        raise ValueError(f"{error}; {expected}") from None
    wanted = unit(kind.us)
    if given == unit("") and kind.us:
        raise ValueError(f"“{text}” has no unit; {expected}")
    if (given.above, given.below) != (wanted.above, wanted.below):
        raise ValueError(f"“{text}” has the wrong dimension; {expected}")
    if not math.isfinite(value):
        raise ValueError(f"“{text}” is too large")
    return Quantity(value, text.strip())
