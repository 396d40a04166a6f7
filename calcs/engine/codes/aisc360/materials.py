"""The usual grade for each kind of product (AISC Manual, Tables 2-4 and 2-5)."""

from typing import NamedTuple

from ...sections import Shape

I_SHAPES = ("W", "M", "S", "HP")
CHANNELS = ("C", "MC")
ROUNDS = ("round HSS", "Pipe")


class Grade(NamedTuple):
    name: str
    Fy: float
    Fu: float


A36 = Grade("A36", 36.0, 58.0)
_GRADES = {
    "W": Grade("A992", 50.0, 65.0),
    "WT": Grade("A992", 50.0, 65.0),
    "HP": Grade("A572 Grade 50", 50.0, 65.0),
    "HSS": Grade("A500 Grade C", 50.0, 62.0),
    "round HSS": Grade("A500 Grade C", 46.0, 62.0),
    "Pipe": Grade("A53 Grade B", 35.0, 60.0),
}
_OLDER = {"HSS": Grade("A500 Grade B", 46.0, 58.0), "round HSS": Grade("A500 Grade B", 42.0, 58.0)}


def usual_grade(shape: Shape | None, edition: str) -> Grade:
    """None is a plate. Where both A36 and Grade 50 are stocked, the weaker is taken."""
    if shape is None:
        return A36
    if edition == "05" and shape.family in _OLDER:
        return _OLDER[shape.family]
    return _GRADES.get(shape.family, A36)


def tensile_strength(Fy: float) -> float:
    """The least Fu among the common grades that have this yield stress."""
    return max(1.15 * Fy, 62.0 if Fy >= 50 else 58.0 if Fy >= 36 else 1.35 * Fy)
