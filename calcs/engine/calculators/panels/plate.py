"""A flat plate that cantilevers from a weld along each face: a clip, or a shear plate."""

from typing import Any, NamedTuple

from ... import units as u
from ...basis import ELASTIC, STATICS
from ...codes.aisc360 import elements, flexure, interaction, welds
from ...codes.aisc360.fasteners import Fillet
from ...codes.aisc360.materials import tensile_strength
from ...inputs import Model, group, quantity
from ...sheet import Over, Sheet
from ...sheet.formulas import acts
from .demands import Forces

SWAY = 2.1  # the design K of a cantilever


class QuarterInch(Fillet):
    size: float = quantity(u.LENGTH, "Weld size", "1/8 in", "1 in", "1/4 in", "The leg.")


class Plate(NamedTuple):
    thickness: float
    width: float
    length: float  # free to buckle
    arm: float  # of the two shears
    Fy: float
    weld: Fillet


class PlateForces(NamedTuple):
    """Magnitudes. Those that do not act are None."""

    axial: Any = None
    edgewise: Any = None
    flatwise: Any = None


def check_plate(s: Sheet, name: str, plate: Plate, forces: PlateForces, over: Over) -> None:
    """The axial force reverses, so it is taken as compression."""
    t, b, length, arm, Fy, _ = plate
    s, fix = s.scope(), "Use a thicker or wider plate, or shorten its reach."
    s.let(u.LENGTH, a=arm)
    axial = major = minor = None
    if forces.axial is not None:
        axial = forces.axial, elements.compression(s, b, t, Fy, SWAY * length)
    if forces.edgewise is not None:
        s.given("V_r", forces.edgewise, u.FORCE, "Shear, edgewise")
        moment = s.step("M_r", "V_r * a", u.MOMENT_IN, "Moment at the weld", STATICS)
        major = moment, flexure.plate(s, b, t, Fy, 2 * length)
        s.let(u.FORCE, V_c=elements.shear(s, b * t, b * t, Fy, tensile_strength(Fy)))
        s.check(f"{name}: shear", "V_r", "V_c", u.FORCE, elements.J4_2, over=over, fix=fix)
    if forces.flatwise is not None:
        moment = forces.flatwise * arm
        if axial is not None:
            moment = moment * interaction.amplifier(s, forces.axial, b * t**3 / 12, SWAY * length)
        minor = moment, flexure.plate(s, t, b, Fy)
    interaction.axial_and_flexure(s, f"{name}: bending", axial, major, minor, over=over, fix=fix)


def check_plate_weld(
    s: Sheet, name: str, plate: Plate, forces: PlateForces, over: Over, apart: float = 0.0
) -> None:
    """The two welds are a thickness apart, unless told otherwise."""
    s = s.scope()
    s.let(u.LENGTH, t=apart or plate.thickness, b=plate.width, a=plate.arm)
    N, edgewise, flatwise = (0.0 if force is None else force for force in forces)
    s.let(u.FORCE, N=N, V_e=edgewise, V_f=flatwise)
    s.step("f_n", "N / (2 * b) + 3 * V_e * a / b**2 + V_f * a / (b * t)", welds.FLOW,
           "Pull on the weld, at its end", ELASTIC)  # fmt: skip
    flow = s.step("f_w", "sqrt(f_n**2 + (V_e**2 + V_f**2) / (2 * b)**2)", welds.FLOW,
                  "Resultant on the weld", ELASTIC)  # fmt: skip
    s.worst("f_w", over)
    # Flatwise bending loads the two welds in opposite senses, so they do not add in the plate.
    sides = 2 if forces.edgewise is not None else 1
    part = welds.Part("plate", plate.thickness, tensile_strength(plate.Fy), sides)
    welds.check(s, f"{name} weld", plate.weld, flow, [part], length=plate.width, over=over)


def acting(force: Any) -> Any:
    return force if acts(force) else None


class ShearPlate(Model):
    """Flat, from the panel to the floor. It is welded to one, and taken as pinned to the other."""

    thickness: float = quantity(u.LENGTH, "Thickness", "1/4 in", "2 in", "1/2 in")
    length: float = quantity(u.LENGTH, "Length along the wall", "2 in", "60 in", "18 in")
    reach: float = quantity(u.LENGTH, "Between its welds", "0.5 in", "24 in", "4 in")
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "65 ksi", "36 ksi")
    weld: QuarterInch = group("Weld, on both faces", QuarterInch)


def check_shear_plate(
    s: Sheet, given: ShearPlate, body: Forces, fasteners: Forces, over: Over
) -> None:
    plate = Plate(given.thickness, given.length, given.reach, given.reach, given.Fy, given.weld)
    check_plate(s, "Shear plate", plate, PlateForces(edgewise=body.along), over)
    check_plate_weld(s, "Shear plate", plate, PlateForces(edgewise=fasteners.along), over)
    s.not_checked("The embeds or steel to which the shear plate is welded.")
