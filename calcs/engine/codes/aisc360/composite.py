"""I3: an I-shape acting with its slab in sagging. Concrete within the deck's depth is ignored."""

from typing import Any, NamedTuple

from ... import units as u
from ...basis import Clause
from ...errors import InputError
from ...sections import E, Shape
from ...sheet import Sheet
from ...sheet.memory import remembered
from . import stud_anchors
from .factors import available
from .stud_anchors import Slab as Slab
from .stud_anchors import Studs as Studs

WIDTH = Clause("AISC 360", "I3.1a")
I3_2A = Clause("AISC 360", "I3.2a")
TRANSFER = Clause("AISC 360", "I3.2d")
COMMENTARY = Clause("AISC 360", "Comm. I3.2")


class Section(NamedTuple):
    """`force` is what the studs on half the span deliver, and `full` what they could use."""

    shape: Shape
    Fy: float
    slab: Slab
    width: float
    Ec: float
    Qn: float
    studs_per_inch: float
    force: float
    full: float


class Elastic(NamedTuple):
    """With the slip of partial composite action. The modulus is to the bottom of the steel."""

    inertia: float
    modulus: float


def effective_width(s: Sheet, span: float, spacing: float, edge: float | None) -> float:
    """`spacing` is to the next beam, and `edge` from the web to the edge of the slab: None for
    an interior beam. Either may be 0 where there is an opening."""
    s = s.scope()
    s.let(u.LENGTH, L=span, s=spacing, l_e=edge or 0.0)
    inner = "min(L / 8, s / 2)"
    formula = f"2 * {inner}" if edge is None else f"{inner} + min(L / 8, l_e)"
    return s.step("b_e", formula, u.LENGTH, "Effective width of the slab", WIDTH)


@remembered
def section(
    s: Sheet, shape: Shape, Fy: float, slab: Slab, studs: Studs, span: float, width: float
) -> Section:
    """Finds the degree of composite action of a simple span, and checks its detailing."""
    if (shape.d - 2 * shape.k) / shape.tw > 3.76 * (E / Fy) ** 0.5:
        raise InputError("shape", f"the web of {shape.name} is too slender for a plastic moment")
    if width <= 0 or slab.topping <= 0:
        raise InputError(None, "there is no concrete above the deck to act with the beam")
    s = s.scope()
    Ec = stud_anchors.concrete_modulus(s, slab)
    Qn = stud_anchors.strength(s, studs, slab, Ec, stud_anchors.per_row(studs, slab, span))
    s.let(u.FORCE, Q_n=Qn)
    s.let(u.NUMBER, n=studs.number // 2)
    s.let(u.STRESS, F_y=Fy, f_c_prime=slab.fc)
    s.let(u.AREA, A_s=shape.area)
    s.let(u.LENGTH, b_e=width, t_c=slab.topping)
    limit = "min(A_s * F_y, 0.85 * f_c_prime * b_e * t_c)"
    full = s.step("C_f", limit, u.FORCE, "Slab force at full composite action", TRANSFER)
    force = s.step("C", "min(n * Q_n, C_f)", u.FORCE, "Slab force at midspan", TRANSFER)
    degree = s.step("η", "C / C_f", u.PERCENT, "Degree of composite action", TRANSFER)
    fix = "Add studs to reach 25%, or design the beam as bare steel."
    s.require("Least composite action", degree >= 0.25, fix, COMMENTARY)
    if s.edition("AISC 360") != "05":
        ductile = span <= 30 * u.FT + 0.1 or degree >= 0.5 or Qn * studs.number / span >= 16 / u.FT
        fix = "Beyond 30 ft, add studs to reach 50% composite action or 16 kip/ft."
        s.require("Slip capacity of the studs", ductile, fix, COMMENTARY)
    stud_anchors.check_detailing(s, studs, slab, shape, span)
    return Section(shape, Fy, slab, width, Ec, Qn, 2 * s["n"] / span, force, full)


def flexure(s: Sheet, beam: Section, from_support: Any = None) -> Any:
    """Available sagging moment at midspan; or at a distance from the nearer support, which may be
    an array over stations, with only the studs in that distance. Use the second form wherever
    there are point loads."""
    s = _scope(s, beam)
    shape = beam.shape
    s.let(u.LENGTH, b_f=shape.bf, t_f=shape.tf, t_w=shape.tw)
    s.let(u.MODULUS, Z_x=shape.Zx)
    if from_support is not None:
        s.let(u.FORCE, C_f=beam.full)
        s.let(u.LINE_LOAD, q=beam.Qn * beam.studs_per_inch)
        s.let(u.SPAN, x=from_support)
        s.step("C", "min(q * x, C_f)", u.FORCE, "Slab force from the studs up to here", TRANSFER)
    _lever_arm(s)
    s.step("C_s", "(A_s * F_y - C) / 2", u.FORCE, "Compression in the steel", I3_2A)
    in_flange, in_web = "C_s * (d - C_s / (b_f * F_y))", "F_y * Z_x - C**2 / (4 * F_y * t_w)"
    formula = f"C * e + where(C_s <= b_f * t_f * F_y, {in_flange}, {in_web})"
    s.step("M_n", formula, u.MOMENT, "Plastic moment of the composite section", I3_2A)
    return available(s, "M_c", "M_n", u.MOMENT, "Available composite strength", I3_2A)


@remembered
def lower_bound_inertia(s: Sheet, beam: Section) -> float:
    """For deflection under short-term load: only the concrete that the studs can load counts."""
    s = _scope(s, beam)
    _lever_arm(s)
    formula = "I_s + A_s * C / (A_s * F_y + C) * e**2"
    return s.step("I_LB", formula, u.INERTIA, "Lower-bound moment of inertia", COMMENTARY)


@remembered
def elastic(s: Sheet, beam: Section, creep: float = 0.0) -> Elastic:
    """The transformed section. `creep` is the creep coefficient: 1 halves the concrete's modulus.
    Tests show less stiffness than this, so take no more than `lower_bound_inertia`."""
    s = _scope(s, beam)
    s.let(u.STRESS, E=E, E_c=beam.Ec)
    s.let(u.NUMBER, ψ=creep, η=beam.force / beam.full)
    s.let(u.LENGTH, t_c=beam.slab.topping)
    s.let(u.MODULUS, S_s=beam.shape.Sx)
    width = "b_e * E_c / (E * (1 + ψ))" if creep else "b_e * E_c / E"
    s.step("b_tr", width, u.LENGTH, "Transformed width of the slab", COMMENTARY)
    # The second term is the neutral axis, where that lies in the slab and cracks what is below.
    depth = "min(t_c, A_s / b_tr * (sqrt(1 + b_tr * (d + 2 * t) / A_s) - 1))"
    s.step("c", depth, u.LENGTH, "Depth of concrete in compression", COMMENTARY)
    rise = "b_tr * c * (d / 2 + t - c / 2) / (A_s + b_tr * c)"
    s.step("y", rise, u.LENGTH, "Neutral axis above the centre of the steel", COMMENTARY)
    inertia = "I_s + A_s * y * (d / 2 + t - c / 2) + b_tr * c**3 / 12"
    s.step("I_tr", inertia, u.INERTIA, "Transformed moment of inertia", COMMENTARY)
    inertia, modulus = "I_s + sqrt(η) * (I_tr - I_s)", "S_s + sqrt(η) * (I_tr / (d / 2 + y) - S_s)"
    return Elastic(
        s.step("I_eq", inertia, u.INERTIA, "Moment of inertia with slip", COMMENTARY),
        s.step("S_eff", modulus, u.MODULUS, "Effective section modulus", COMMENTARY),
    )


def _scope(s: Sheet, beam: Section) -> Sheet:
    s = s.scope()
    s.let(u.STRESS, F_y=beam.Fy, f_c_prime=beam.slab.fc)
    s.let(u.LENGTH, d=beam.shape.d, t=beam.slab.thickness, b_e=beam.width)
    s.let(u.AREA, A_s=beam.shape.area)
    s.let(u.INERTIA, I_s=beam.shape.Ix)
    s.let(u.FORCE, C=beam.force)
    return s


def _lever_arm(s: Sheet) -> None:
    s.step("a", "C / (0.85 * f_c_prime * b_e)", u.LENGTH, "Depth of the stress block", I3_2A)
    s.step("e", "d / 2 + t - a / 2", u.LENGTH, "From the centre of the steel to the block", I3_2A)
