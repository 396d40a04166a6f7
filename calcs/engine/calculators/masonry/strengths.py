"""Available strengths of the members. Many spandrels share them, so they are remembered."""

from typing import Literal, NamedTuple

from ...codes.aisc360 import angles, compression, flexure, shear, tension
from ...codes.aisc360.materials import tensile_strength
from ...sections import Shape, shape
from ...sheet import Sheet
from ...sheet.memory import remembered
from .parts import Legs


class Bending(NamedTuple):
    """About the principal axes."""

    major: float
    minor: float


def wall(member: Shape) -> float:
    """The thickness that is welded."""
    if member.family == "HSS":
        return member.tdes
    return member.t if member.family in ("L", "2L") else member.tw


@remembered
def bending(s: Sheet, member: Shape, Fy: float, unbraced: float) -> Bending:
    """For either sense of moment."""
    if member.family == "L":
        major = angles.major_principal(s, member, Fy, unbraced)
        return Bending(major, angles.minor_principal(s, member, Fy))
    return Bending(flexure.major_axis(s, member, Fy, unbraced), flexure.minor_axis(s, member, Fy))


@remembered
def upright_bending(s: Sheet, legs: Legs, Fy: float, unbraced: float) -> float:
    """Of an angle under vertical load and free to move sideways, in the weaker sense."""
    axis: Literal["x", "y"] = "y" if legs.long_leg_horizontal else "x"

    def strength(s: Sheet, sagging: bool) -> float:
        return angles.geometric(s, legs.shape, Fy, unbraced, axis=axis, toe_in_compression=sagging)

    return strength(s, strength(s.scratch(), True) <= strength(s.scratch(), False))


@remembered
def kicker_bending(s: Sheet, member: Shape, Fy: float, length: float) -> float:
    """A double angle is taken as two that are not joined."""
    if member.family == "HSS":
        return flexure.major_axis(s, member, Fy, length)
    if member.family == "L":
        return angles.geometric(s, member, Fy, length)
    size = member.name.removesuffix("LLBB").removesuffix("SLBB").removeprefix("2").split("X")
    axis: Literal["x", "y"] = "y" if member.name.endswith("SLBB") else "x"
    return 2 * angles.geometric(s, shape("X".join(size[:3])), Fy, length, axis=axis)


@remembered
def sideways_bending(s: Sheet, angle: Shape, Fy: float, length: float) -> float:
    """About the axis that is parallel to its long leg."""
    return angles.geometric(s, angle, Fy, length, axis="y")


@remembered
def in_tension(s: Sheet, member: Shape, Fy: float, weld_length: float) -> float:
    """Welded along one side."""
    offset = member.B / 2 if member.family == "HSS" else member.y
    offset = member.x if member.family in ("C", "MC") else offset
    lag = tension.shear_lag(s, offset, weld_length, 0.25)
    return tension.axial(s, member.area, Fy, tensile_strength(Fy), U=lag)


@remembered
def in_compression(s: Sheet, member: Shape, Fy: float, length: float, by_one_leg: bool) -> float:
    if by_one_leg and member.family == "L":
        return compression.single_angle(s, member, Fy, length)
    return compression.axial(s, member, Fy, length)


@remembered
def in_shear(s: Sheet, member: Shape, Fy: float) -> float:
    return shear.web_shear(s, member, Fy)
