"""The flexural strength of one steel section."""

from typing import Literal, Self

from pydantic import model_validator

from ... import units as u
from ...codes.aisc360 import angles, flexure, moment_gradient
from ...codes.aisc360.materials import CHANNELS, I_SHAPES, ROUNDS
from ...inputs import Inputs, Model, choice, flag, group, number, quantity, shape_name
from ...registry import calculator
from ...schema import Invalid
from ...sections import Shape
from ...sheet import Sheet
from .common import SUBJECT, section_drawing, yield_stress, yield_stress_field


class Bar(Model):
    width: float = quantity(u.LENGTH, "Width", "1/4 in", "120 in")
    thickness: float = quantity(u.LENGTH, "Thickness", "1/16 in", "12 in")


class QuarterPoints(Model):
    quarter: float = quantity(u.MOMENT, "At the quarter point", "-1e5 kip-ft", "1e5 kip-ft")
    middle: float = quantity(u.MOMENT, "At the middle", "-1e5 kip-ft", "1e5 kip-ft")
    three_quarter: float = quantity(
        u.MOMENT, "At the three-quarter point", "-1e5 kip-ft", "1e5 kip-ft"
    )


class SteelFlexure(Inputs):
    shape: Shape | None = shape_name(
        "Shape", *I_SHAPES, *CHANNELS, "HSS", *ROUNDS, "L", default=None,
        help="Leave empty for a plate.",
    )  # fmt: skip
    plate: Bar | None = group("Plate", None)
    Fy: float | None = yield_stress_field()
    axis: Literal["major", "minor", "major principal", "minor principal"] = choice(
        "Axis", "major", "For an angle, major and minor are parallel to the legs: major has the "
        "long leg vertical."
    )  # fmt: skip
    unbraced_length: float | None = quantity(
        u.SPAN, "Unbraced length", "0 ft", "200 ft", None, "Zero is continuously braced."
    )
    Cb: float | None = number("Cb", 1, 5, None, "Leave empty for 1, or to have it computed.")
    moment: float | None = quantity(
        u.MOMENT, "Required moment", "0 kip-ft", "1e5 kip-ft", None,
        "The greatest in the unbraced length; factored for LRFD.",
    )  # fmt: skip
    moments: QuarterPoints | None = group(
        "Moments for Cb", None, "Along a length that is braced at both ends."
    )
    toe_in_compression: bool = flag(
        "Angle: toe in compression", True,
        "Of the vertical leg; about the major principal axis, of the long leg.",
    )  # fmt: skip
    held_at_peak: bool = flag("Equal angle: braced at the greatest moment", False)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.shape is None) == (self.plate is None):
            raise Invalid("shape", "give either a shape or a plate")
        if self.moments is not None:
            if self.Cb is not None:
                raise Invalid("Cb", "leave it empty to have it computed from the moments")
            inner = self.moments.quarter, self.moments.middle, self.moments.three_quarter
            if self.moment is None or self.moment < max(map(abs, inner)):
                raise Invalid("moment", "give the greatest moment in the unbraced length")
        return self


@calculator(
    "steel-flexure",
    "Steel section in flexure",
    SUBJECT,
    {"shape": "W18X50", "Fy": "50 ksi", "unbraced_length": "12 ft", "Cb": 1.0, "axis": "major"},
)
def steel_flexure(s: Sheet, member: SteelFlexure) -> None:
    """Available moment of an I-shape, channel, HSS, single angle or plate about either axis, with
    yielding, local buckling and lateral-torsional buckling. Give a moment to have it checked."""
    shape = member.shape
    if shape is not None:
        s.figure(lambda: section_drawing(shape), lead=True)
    Fy, Cb = yield_stress(s, shape, member.Fy), member.Cb or 1.0
    s = s.part("Flexural strength")
    if member.moments is not None:
        at = member.moments
        Cb = moment_gradient.quarter_points(
            s, member.moment or 0.0, at.quarter, at.middle, at.three_quarter
        )
    sways = member.axis.startswith("major") or (
        member.axis == "minor" and shape is not None and shape.family == "L"
    )
    if sways and member.unbraced_length is None:
        s.for_information("No unbraced length is given, so the member is taken as fully braced.")
    strength = _strength(s, member, Fy, member.unbraced_length or 0.0, Cb)
    s.output("available_moment", strength, u.MOMENT)
    s.output("Cb", Cb)
    s.assume("The member does not twist under its load, and has no holes in its tension flange.")
    s.not_checked("Shear, deflection, concentrated forces and the braces.")
    if member.moment is not None:
        s.let(u.MOMENT, M_r=member.moment, M_c=strength)
        s.check("Flexure", "M_r", "M_c", u.MOMENT, flexure.F1,
                fix="Use a heavier section, or brace it more often.")  # fmt: skip


def _strength(s: Sheet, member: SteelFlexure, Fy: float, Lb: float, Cb: float) -> float:
    shape, major = member.shape, member.axis.startswith("major")
    if shape is None:
        assert member.plate is not None
        thin, wide = sorted((member.plate.thickness, member.plate.width))
        depth, width = (wide, thin) if major else (thin, wide)
        return flexure.plate(s, depth, width, Fy, Lb, Cb, report=True)
    if shape.family != "L":
        if major:
            return flexure.major_axis(s, shape, Fy, Lb, Cb, report=True)
        return flexure.minor_axis(s, shape, Fy, report=True)
    toe = member.toe_in_compression
    if member.axis == "major principal":
        return angles.major_principal(
            s, shape, Fy, Lb, Cb, long_leg_in_compression=toe, report=True
        )
    if member.axis == "minor principal":
        return angles.minor_principal(s, shape, Fy, toes_in_compression=toe, report=True)
    return angles.geometric(
        s, shape, Fy, Lb, Cb, axis="x" if major else "y", toe_in_compression=toe,
        held_at_peak=member.held_at_peak, report=True,
    )  # fmt: skip
