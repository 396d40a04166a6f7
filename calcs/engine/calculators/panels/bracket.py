"""A bearing bracket: a tube that cantilevers from a weld, or from the concrete of its panel."""

from typing import Any, Self

from pydantic import model_validator

from ... import units as u
from ...basis import ELASTIC, STATICS, Clause, Source
from ...codes.aisc360 import compression, flexure, interaction, shear, torsion, welds
from ...codes.aisc360.materials import tensile_strength
from ...figures import Drawing
from ...inputs import Inputs, Model, group, quantity, shape_name
from ...registry import calculator
from ...schema import Invalid
from ...sections import E, G, Shape
from ...sheet import Over, Sheet
from ...sheet.formulas import acts
from .demands import Forces
from .plate import SWAY, QuarterInch
from .practice import Hardware, check_finish
from .required import FASTENERS, Required, entered

EMBEDDED = Source("PCI Design Handbook, structural steel corbels", "unconfirmed")
SHEAR = Clause("AISC 360", {"05": "G5", "16": "G4", "22": "G4"})
_FIX = "Use a larger or thicker tube, or shorten its arm."


class Bracket(Model):
    shape: Shape = shape_name("Tube", "HSS", default="HSS4X4X1/4")
    Fy: float = quantity(u.STRESS, "Yield stress", "35 ksi", "70 ksi", "46 ksi")
    weld: QuarterInch = group("Weld, all round", QuarterInch)


def check_bracket(
    s: Sheet, bracket: Bracket, arm: float, forces: Forces, over: Over, name: str = "Bracket"
) -> float:
    """The forces act on the tube's top or bottom face, `arm` from its root. Returns the drop
    there under a unit load."""
    shape, Fy, s = bracket.shape, bracket.Fy, s.scope()
    sideways = _resolve(s, shape, arm, forces)
    axial = forces.out, compression.axial(s, shape, Fy, SWAY * arm)
    major = s["M_x"], flexure.major_axis(s, shape, Fy, 2 * arm)
    minor = (s["M_y"], flexure.minor_axis(s, shape, Fy)) if sideways else None
    s.worst("M_x", over)
    interaction.axial_and_flexure(s, f"{name}: bending", axial, major, minor, over=over, fix=_FIX)
    s.let(u.FORCE, V_c=shear.web_shear(s, shape, Fy))
    s.check(f"{name}: shear", "V", "V_c", u.FORCE, SHEAR, over=over, fix=_FIX)
    if sideways:
        across = forces.along, shear.minor_axis(s, shape, Fy)
        s.let(u.FORCE, V_cy=across[1])
        s.check(
            f"{name}: shear along the wall",
            "A",
            "V_cy",
            u.FORCE,
            SHEAR,
            over=over,
            fix=_FIX,
        )
        twist = s["T"], torsion.hss(s, shape, Fy)
        interaction.with_torsion(s, f"{name}: torsion", twist, axial, major, minor,
                                 (forces.down, s["V_c"]), across, over=over, fix=_FIX)  # fmt: skip
    s.not_checked("Local bending of the tube's wall at the shims: cap its end or fill it.")
    s.let(u.STRESS, E=E, G=G)
    s.let(u.INERTIA, I=shape.Ix)
    s.let(u.LENGTH, t=shape.tdes)
    formula = "a**3 / (3 * E * I) + a / (2 * G * d * t)"
    return s.step("c", formula, u.FLEXIBILITY, "Drop under a unit load", ELASTIC)


def _resolve(s: Sheet, shape: Shape, arm: float, forces: Forces) -> bool:
    """Defines the actions at the root, and says whether any is sideways."""
    s.let(u.LENGTH, a=arm, d=shape.d, b=shape.bf)
    s.let(u.FORCE, V=forces.down, H=forces.out, A=forces.along)
    s.step("M_x", "V * a + H * d / 2", u.MOMENT_IN, "Moment at the root", STATICS)
    if sideways := acts(forces.along):
        s.step("M_y", "A * a", u.MOMENT_IN, "Sideways moment", STATICS)
        s.step("T", "A * d / 2", u.MOMENT_IN, "Torque", STATICS)
    return sideways


def check_bracket_weld(
    s: Sheet, bracket: Bracket, arm: float, forces: Forces, over: Over, name: str = "Bracket"
) -> None:
    shape, s = bracket.shape, s.scope()
    pull, slide = "H / (2 * (b + d)) + M_x / (b * d + d**2 / 3)", "V / (2 * d)"
    if _resolve(s, shape, arm, forces):
        pull += " + M_y / (b * d + b**2 / 3)"
        slide = "max(V / (2 * d), A / (2 * b)) + T / (2 * b * d)"
    s.step("f_n", pull, welds.FLOW, "Pull on the weld, at a corner", ELASTIC)
    s.step("f_v", slide, welds.FLOW, "Shear along the weld", ELASTIC)
    flow = s.step("f_w", "sqrt(f_n**2 + f_v**2)", welds.FLOW, "Resultant", ELASTIC)
    s.worst("f_w", over)
    wall = welds.Part("tube", shape.tdes, tensile_strength(bracket.Fy))
    welds.check(s, f"{name} weld", bracket.weld, flow, [wall], over=over)
    s.assume("The bracket's support is stiff across its width, so that all of the weld works.")


def check_cast_in(
    s: Sheet, shape: Shape, arm: float, embedment: float, fc: float, forces: Forces, over: Over
) -> None:
    """Bearing of the concrete on an embedded tube, under strength-level forces."""
    s = s.scope()
    s.let(u.LENGTH, a=arm, l_e=embedment, b=min(shape.bf, shape.d), d=shape.d)
    s.let(u.CONCRETE_STRESS, f_c_prime=fc)
    s.let(u.FORCE, V=forces.down, H=forces.out, A=forces.along)
    s.let(u.NUMBER, φ=0.75)
    s.step("e", "a + l_e / 2", u.LENGTH, "Load from the middle of the embedment", EMBEDDED)
    s.step("φV_c", "φ * 0.85 * f_c_prime * 2.5 * b * l_e / (1 + 3.6 * e / l_e)", u.FORCE,
           "Bearing strength of the concrete", EMBEDDED)  # fmt: skip
    s.step("V_u", "sqrt((V + H * d / (2 * e))**2 + A**2)", u.FORCE, "Equivalent shear", STATICS)
    s.check("Bracket: bearing in the panel", "V_u", "φV_c", u.FORCE, EMBEDDED, over=over,
            fix="Use a wider tube, a thicker panel or a shorter arm.")  # fmt: skip
    s.assume("Ties confine the concrete round the bracket, over 2.5 times its width.")
    s.not_checked("The bars that tie the bracket into the panel, and resist its pull.")


class CastIn(Model):
    embedment: float = quantity(u.LENGTH, "Embedded length", "2 in", "36 in", "5 in")
    fc: float = quantity(
        u.CONCRETE_STRESS, "Concrete strength", "2500 psi", "10000 psi", "5000 psi"
    )


class BearingBracket(Bracket, Hardware, Inputs):
    arm: float = quantity(
        u.LENGTH, "Bearing from the root", "0.5 in", "60 in", help="At the worst tolerance."
    )
    forces: Required = group("Required strength")
    fastener_forces: Required | None = group("On fasteners", None, FASTENERS)
    cast_in: CastIn | None = group("Cast into the panel", None, "Otherwise it is welded.")

    @model_validator(mode="after")
    def _factored_for_concrete(self) -> Self:
        if self.cast_in and self.method == "ASD":
            raise Invalid(
                "method", "concrete needs factored forces, so use LRFD when it is cast in"
            )
        return self


EXAMPLE: dict[str, Any] = {
    "shape": "HSS6X4X3/8",
    "arm": "6 in",
    "forces": {"down": "13.1 kip", "out": "2.5 kip"},
}


@calculator("bearing-bracket", "Panel bearing bracket", "Panels", EXAMPLE)
def bearing_bracket(s: Sheet, bracket: BearingBracket) -> None:
    """A tube that carries one bearing of a panel: bending, shear and torsion, with its weld or its
    embedment in the panel."""
    body, fasteners, over = entered(bracket.forces, bracket.fastener_forces)
    s.figure(lambda: _section(bracket), lead=True)
    check_finish(s, bracket.finish)
    flexibility = check_bracket(s.part("Tube", "attachment"), bracket, bracket.arm, body, over)
    s.output("flexibility", flexibility, u.FLEXIBILITY)
    if cast := bracket.cast_in:
        p = s.part("Embedment", "attachment")
        check_cast_in(p, bracket.shape, bracket.arm, cast.embedment, cast.fc, fasteners, over)
    else:
        check_bracket_weld(s.part("Weld", "attachment"), bracket, bracket.arm, fasteners, over)
        s.not_checked("The column, beam or embed to which the bracket is welded.")


def _section(bracket: BearingBracket) -> Drawing:
    drawing, d, arm, cast = Drawing("Bracket"), bracket.shape.d, bracket.arm, bracket.cast_in
    root = -cast.embedment if cast else 0.0
    drawing.rectangle((root - 1, -d - 4), (0, 4), "concrete" if cast else "beyond")
    drawing.rectangle((root, -d), (arm + 1.5, 0))
    drawing.force((arm, -d - 3) if cast else (arm, 3), (0, 1) if cast else (0, -1), "Bearing")
    drawing.label((arm + 1.5, -d / 2), bracket.shape.name)
    drawing.dimension((0, -d), (arm, -d), "arm")
    drawing.dimension((root, -d), (0, -d), "embedded")
    return drawing
