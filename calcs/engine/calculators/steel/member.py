"""One steel member under given forces."""

from math import atan
from typing import Literal, Self

from pydantic import model_validator

from ... import units as u
from ...basis import STATICS, Reference
from ...codes.aisc360 import angles, compression, flexure, interaction, shear, tension, torsion
from ...codes.aisc360.interaction import Pair
from ...codes.aisc360.materials import CHANNELS, I_SHAPES, ROUNDS, tensile_strength, usual_grade
from ...inputs import Inputs, choice, flag, number, quantity, shape_name
from ...registry import calculator
from ...schema import Invalid
from ...sections import Shape
from ...sheet import Sheet
from .common import SUBJECT, section_drawing, yield_stress, yield_stress_field

_HEAVIER = "Use a heavier section, or brace it more often."
_LENGTH_HELP = "KL, major axis. For an angle loaded through a leg, the length between work points."


class SteelMember(Inputs):
    shape: Shape = shape_name("Shape", *I_SHAPES, *CHANNELS, "HSS", *ROUNDS, "L", "2L")
    Fy: float | None = yield_stress_field()
    Fu: float | None = quantity(u.STRESS, "Tensile strength", "40 ksi", "100 ksi", None)
    length: float = quantity(u.SPAN, "Effective length", "0 ft", "200 ft", help=_LENGTH_HELP)
    minor_length: float | None = quantity(
        u.SPAN, "Effective length, minor axis", "0 ft", "200 ft", None, "If it differs."
    )
    unbraced_length: float | None = quantity(
        u.SPAN, "Length between restraints against twist", "0 ft", "200 ft", None,
        "For lateral-torsional and torsional buckling. Leave empty for the longer length above.",
    )  # fmt: skip
    one_flange_braced: bool = flag(
        "Minor-axis braces hold one flange only", True, "As a deck or girts do, for an I-shape."
    )
    Cb: float = number("Cb", 1, 5, 1)
    compression: float = quantity(u.FORCE, "Compression", "0 kip", "1e5 kip", "0 kip")
    tension: float = quantity(u.FORCE, "Tension", "0 kip", "1e5 kip", "0 kip")
    moment: float = quantity(u.MOMENT, "Major-axis moment", "0 kip-ft", "1e5 kip-ft", "0 kip-ft")
    minor_moment: float = quantity(
        u.MOMENT, "Minor-axis moment", "0 kip-ft", "1e5 kip-ft", "0 kip-ft"
    )
    shear: float = quantity(u.FORCE, "Shear along the depth", "0 kip", "1e5 kip", "0 kip")
    minor_shear: float = quantity(u.FORCE, "Shear along the width", "0 kip", "1e5 kip", "0 kip")
    torque: float = quantity(u.MOMENT, "Torque", "0 kip-ft", "1e5 kip-ft", "0 kip-ft")
    amplify: bool = flag(
        "Amplify the moments for compression", True, "Clear it if they are already second order."
    )
    effective_area_ratio: float = number(
        "Effective net area over gross", 0.1, 1, 0.75, "For rupture: holes and shear lag."
    )
    loaded_through: Literal["long leg", "short leg", "centroid"] = choice(
        "Single angle is loaded through its", "long leg", "A leg needs a weld, or two bolts."
    )

    @model_validator(mode="after")
    def _one_axial_force(self) -> Self:
        if self.compression and self.tension:
            raise Invalid("tension", "give tension or compression: each is a case of its own")
        return self

    @property
    def Lcy(self) -> float:
        return self.length if self.minor_length is None else self.minor_length

    @property
    def Lb(self) -> float:
        return max(self.length, self.Lcy) if self.unbraced_length is None else self.unbraced_length


@calculator(
    "steel-member",
    "Steel member under combined forces",
    SUBJECT,
    {
        "shape": "HSS8X6X3/8",
        "length": "14 ft",
        "compression": "20 kip",
        "moment": "35 kip-ft",
        "shear": "10 kip",
        "torque": "15 kip-ft",
    },
)
def steel_member(s: Sheet, member: SteelMember) -> None:
    """Axial force, flexure, shear, torsion and their interaction, for one load combination. The
    forces are factored for LRFD, and taken to peak at the same section."""
    shape = member.shape
    Fy = yield_stress(s, shape, member.Fy)
    s.not_checked("Deflection, concentrated forces, the braces and the connections.")
    axial = _axial(s, member, Fy)
    if shape.family == "2L":
        if member.moment or member.minor_moment or member.shear or member.minor_shear:
            s.incomplete("Flexure and shear of a double angle.")
        if member.torque:
            s.incomplete("Torsion of a double angle.")
        return
    s.figure(lambda: section_drawing(shape), lead=True)
    major, minor = (_angle_flexure if shape.family == "L" else _flexure)(s, member, Fy)
    shears, torque = _shear(s, member, Fy), _torsion(s, member, Fy)
    combined = sum(pair is not None for pair in (axial, major, minor)) > 1
    if not (combined or torque):
        return
    p = s.part("Forces together")
    if combined:
        rule = interaction.unsymmetric if shape.family == "L" else interaction.axial_and_flexure
        check = rule(p, "Axial force and flexure", axial, major, minor, fix=_HEAVIER)
        s.output("interaction", check.ratio)
    if torque:
        check = interaction.with_torsion(p, "Torsion with the other forces", torque, axial, major,
                                         minor, *shears, fix="Use a larger HSS.")  # fmt: skip
        s.output("torsion_interaction", check.ratio)


def _checked(
    s: Sheet, name: str, symbol: str, pair: Pair, kind: u.Kind, clause: Reference, out: str
) -> Pair | None:
    """Reports the strength; checks and returns the pair only if there is a force."""
    s.output(out, pair[1], kind)
    if not pair[0]:
        return None
    s.let(kind, **{f"{symbol}_r": pair[0], f"{symbol}_c": pair[1]})
    s.check(name, f"{symbol}_r", f"{symbol}_c", kind, clause, fix=_HEAVIER)
    return pair


def _axial(s: Sheet, member: SteelMember, Fy: float) -> Pair | None:
    shape = member.shape
    if member.tension:
        s = s.part("Tension")
        usual = usual_grade(shape, s.edition("AISC 360"))
        Fu = member.Fu or (usual.Fu if Fy == usual.Fy else tensile_strength(Fy))
        pair = member.tension, tension.axial(s, shape.area, Fy, Fu, U=member.effective_area_ratio)
        return _checked(s, "Tension", "P", pair, u.FORCE, tension.D2, "available_tension")
    # With no compression the strength is still reported, but its working and limits are not.
    p = s.part("Compression") if member.compression else s.scratch()
    if shape.family == "L" and member.loaded_through != "centroid":
        leg: Literal["long", "short"] = "long" if member.loaded_through == "long leg" else "short"
        strength = compression.single_angle(p, shape, Fy, max(member.length, member.Lcy), leg)
        if member.moment or member.minor_moment:
            p.incomplete(
                "E5 does not cover an angle that is also bent. Load it through the centroid, and "
                "add the moments from its eccentricity."
            )
    else:
        off_centre = (
            member.one_flange_braced and shape.family in I_SHAPES and member.Lb > member.Lcy
        )
        offset = shape.d / 2 if off_centre else 0.0
        strength = compression.axial(
            p, shape, Fy, member.length, member.Lcy, member.Lb, brace_offset=offset
        )
    pair = member.compression, strength
    return _checked(s, "Compression", "P", pair, u.FORCE, compression.E1, "available_compression")


def _second_order(s: Sheet, member: SteelMember, moment: float, I: float, length: float) -> float:
    if not (moment and member.amplify and member.compression):
        return moment
    s.let(u.MOMENT, M_1=moment)
    s.let(u.NUMBER, B_1=interaction.amplifier(s, member.compression, I, length))
    s.assume("The ends of the member do not sway, and Cm is 1.")
    return s.step("M_r", "B_1 * M_1", u.MOMENT, "Second-order moment", interaction.AMPLIFIER)


def _flexure(s: Sheet, member: SteelMember, Fy: float) -> tuple[Pair | None, Pair | None]:
    shape, major, minor = member.shape, None, None
    if member.moment:
        p = s.part("Major-axis flexure")
        strength = flexure.major_axis(p, shape, Fy, member.Lb, member.Cb)
        pair = _second_order(p, member, member.moment, shape.Ix, member.length), strength
        major = _checked(
            p, "Major-axis flexure", "M", pair, u.MOMENT, flexure.F1, "available_moment"
        )
    if member.minor_moment:
        p = s.part("Minor-axis flexure")
        strength = flexure.minor_axis(p, shape, Fy)
        pair = _second_order(p, member, member.minor_moment, shape.Iy, member.Lcy), strength
        minor = _checked(p, "Minor-axis flexure", "M", pair, u.MOMENT, flexure.F1,
                         "available_minor_moment")  # fmt: skip
    return major, minor


def _angle_flexure(s: Sheet, member: SteelMember, Fy: float) -> tuple[Pair | None, Pair | None]:
    if not (member.moment or member.minor_moment):
        return None, None
    shape, length = member.shape, max(member.length, member.Lcy)
    s = s.part("Flexure about the principal axes")
    s.assume("The moments are about axes parallel to the legs, and act in their worst senses.")
    s.let(u.MOMENT, M_x=member.moment, M_y=member.minor_moment)
    s.given("α", atan(shape.tan_a), u.DEGREES, "Angle from x to w", STATICS)
    Mw = s.step("M_w", "M_x * cos(α) + M_y * sin(α)", u.MOMENT, "Moment about w", STATICS)
    Mz = s.step("M_z", "M_x * sin(α) + M_y * cos(α)", u.MOMENT, "Moment about z", STATICS)
    strength = angles.major_principal(s, shape, Fy, member.Lb, member.Cb)
    pair = _second_order(s, member, Mw, shape.Iw, length), strength
    major = _checked(s, "Flexure about w", "M", pair, u.MOMENT, angles.F10, "available_moment_w")
    strength = angles.minor_principal(s, shape, Fy)
    pair = _second_order(s, member, Mz, shape.Iz, length), strength
    minor = _checked(s, "Flexure about z", "M", pair, u.MOMENT, angles.F10, "available_moment_z")
    return major, minor


def _shear(s: Sheet, member: SteelMember, Fy: float) -> tuple[Pair | None, Pair | None]:
    if not (member.shear or member.minor_shear):
        return None, None
    s, shape, major, minor = s.part("Shear"), member.shape, None, None
    along_depth, along_width = member.shear, member.minor_shear
    if shape.family in ROUNDS and along_width:
        s.let(u.FORCE, V_x=along_width, V_y=along_depth)
        along_depth = s.step("V_r", "sqrt(V_x**2 + V_y**2)", u.FORCE, "Resultant shear", STATICS)
        along_width = 0.0
    if along_depth:
        pair = along_depth, shear.web_shear(s, shape, Fy)
        major = _checked(s, "Shear", "V", pair, u.FORCE, shear.G1, "available_shear")
    if along_width:
        pair = along_width, shear.minor_axis(s, shape, Fy)
        minor = _checked(
            s, "Minor-axis shear", "V", pair, u.FORCE, shear.G1, "available_minor_shear"
        )
    return major, minor


def _torsion(s: Sheet, member: SteelMember, Fy: float) -> Pair | None:
    if member.shape.family not in ("HSS", *ROUNDS):
        if member.torque:
            s.incomplete(
                "Torsion of an open section depends on its span and restraints: use the eccentric "
                "beam or the spandrel calculator."
            )
        return None
    s = s.part("Torsion")
    pair = member.torque, torsion.hss(s, member.shape, Fy, report=True)
    return _checked(s, "Torsion", "T", pair, u.MOMENT, torsion.H3_1, "available_torque")
