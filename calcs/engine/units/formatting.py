"""Numbers and quantities as they are printed."""

import math
import re
from fractions import Fraction

from .kinds import Kind, System

_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def number(value: float, digits: int = 4) -> str:
    """`digits` significant figures, with a power of ten for the very large and very small."""
    if value == 0:
        return "0"
    mantissa, exponent = f"{abs(value):.{digits - 1}e}".split("e")
    power = int(exponent)
    if -4 <= power <= 6:
        text = f"{abs(value):,.{max(digits - 1 - power, 0)}f}"
        text = text.replace(",", "") if power < 4 else text
        text = text.rstrip("0").rstrip(".") if "." in text else text
    else:
        text = f"{mantissa.rstrip('0').rstrip('.')}×10{str(power).translate(_RAISED)}"
    return f"−{text}" if value < 0 else text


def unit_label(unit: str) -> str:
    raised = re.sub(r"\^(\d)", lambda match: match[1].translate(_RAISED), unit)
    return raised.replace("degF", "°F").replace("degC", "°C")


def show(value: float, kind: Kind, system: System = "US", digits: int = 4) -> str:
    return f"{number(kind.convert(value, system), digits)} {unit_label(kind.unit(system))}".strip()


def fraction(inches: float) -> str:
    """`6 1/2` where the length is a whole number of sixteenths; a decimal otherwise."""
    if abs(inches * 16 - round(inches * 16)) > 1e-6:
        return number(inches)
    whole, part = divmod(Fraction(round(abs(inches) * 16), 16), 1)
    text = " ".join(str(piece) for piece in (whole, part) if piece) or "0"
    return f"−{text}" if inches < 0 and text != "0" else text


def feet_inches(inches: float, system: System = "US") -> str:
    """A dimension as it is written on a drawing."""
    if system == "SI":
        return f"{number(inches * 25.4)} mm"
    if abs(inches) < 24:
        return f'{fraction(inches)}"'
    feet, rest = divmod(round(abs(inches) * 16) / 16, 12)
    lead = "0 " if 0 < rest < 1 else ""
    return f"{'−' if inches < 0 else ''}{feet:.0f}'-{lead}{fraction(rest)}\""


def ratio_text(ratio: float | None) -> str:
    """A failing ratio is never rounded down to 1.00."""
    if ratio is None:
        return "–"
    return f"{math.ceil(ratio * 1000) / 1000:.3f}" if 1 + 1e-9 < ratio < 1.01 else f"{ratio:.2f}"
