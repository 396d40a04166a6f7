"""Concrete and reinforcing bars."""

from typing import Literal, NamedTuple

from ... import units as u

BarSize = Literal["#3", "#4", "#5", "#6", "#7", "#8"]
E_BAR = 29_000.0


class Bar(NamedTuple):
    diameter: float
    area: float


# ASTM A615
BARS: dict[BarSize, Bar] = {
    "#3": Bar(0.375, 0.11),
    "#4": Bar(0.5, 0.20),
    "#5": Bar(0.625, 0.31),
    "#6": Bar(0.75, 0.44),
    "#7": Bar(0.875, 0.60),
    "#8": Bar(1.0, 0.79),
}


class Concrete(NamedTuple):
    fc: float
    λ: float = 1.0


def lightweight_factor(density: float) -> float:
    """λ where only the unit weight is known. 0.75 is safe for any lightweight aggregate."""
    return 1.0 if density >= 135 * u.PCF * (1 - 1e-9) else 0.75
