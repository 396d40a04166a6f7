"""Chapter F: flexure."""

from ... import units as u
from ...basis import Clause
from ...errors import InputError
from ...sections import E, Shape
from ...sheet import Sheet
from .factors import available

F1 = Clause("AISC 360", "F1", "16 22")
F2_1 = Clause("AISC 360", "F2.1", "16 22")
F2_2 = Clause("AISC 360", "F2.2", "16 22")
F3_2 = Clause("AISC 360", "F3.2")
SLENDERNESS = Clause("AISC 360", {"05": "Table B4.1", "16": "Table B4.1b", "22": "Table B4.1b"})


def major_axis(s: Sheet, shape: Shape, Fy: float, Lb: float = 0.0, Cb: float = 1.0) -> float:
    """Available moment of a rolled I-shape. Lb = 0 is continuously braced."""
    s = s.scope()
    s.let(u.STRESS, E=E, F_y=Fy)
    s.let(u.MODULUS, Z_x=shape.Zx, S_x=shape.Sx)
    s.let(u.LENGTH, b_f=shape.bf, t_f=shape.tf, r_y=shape.ry, r_ts=shape.rts, h_o=shape.ho)
    if (shape.d - 2 * shape.k) / shape.tw > 3.76 * (E / Fy) ** 0.5:
        raise InputError("shape", f"the web of {shape.name} is not compact; F4 is not covered")
    limits = ["M_p"]
    s.step("M_p", "F_y * Z_x", u.MOMENT, "Plastic moment", F2_1)
    if shape.bf / (2 * shape.tf) > 0.38 * (E / Fy) ** 0.5:
        s.step("λ", "b_f / (2 * t_f)", u.NUMBER, "Flange slenderness", SLENDERNESS)
        s.step("λ_p", "0.38 * sqrt(E / F_y)", u.NUMBER, "Compact limit", SLENDERNESS)
        if s.step("λ_r", "sqrt(E / F_y)", u.NUMBER, "Noncompact limit", SLENDERNESS) < s["λ"]:
            raise InputError("shape", f"the flange of {shape.name} is slender, and not covered")
        formula = "M_p - (M_p - 0.7 * F_y * S_x) * (λ - λ_p) / (λ_r - λ_p)"
        s.step("M_flb", formula, u.MOMENT, "Flange local buckling", F3_2)
        limits.append("M_flb")
    if Lb and Lb > s.step("L_p", "1.76 * r_y * sqrt(E / F_y)", u.SPAN, "Plastic limit", F2_2):
        _lateral_torsional(s, shape, Lb, Cb)
        limits.append("M_ltb")
    nominal = f"min({', '.join(limits)})" if limits[1:] else "M_p"
    return available(s, "M_c", nominal, u.MOMENT, "Available flexural strength", F1)


def _lateral_torsional(s: Sheet, shape: Shape, Lb: float, Cb: float) -> None:
    s.let(u.SPAN, L_b=Lb)
    s.let(u.NUMBER, C_b=Cb)
    s.let(u.INERTIA, J=shape.J)
    s.step("j", "J / (S_x * h_o)", u.NUMBER, "Torsion term", F2_2)
    limit = "1.95 * r_ts * E / (0.7 * F_y) * sqrt(j + sqrt(j**2 + 6.76 * (0.7 * F_y / E)**2))"
    if Lb <= s.step("L_r", limit, u.SPAN, "Inelastic limit", F2_2):
        formula = "C_b * (M_p - (M_p - 0.7 * F_y * S_x) * (L_b - L_p) / (L_r - L_p))"
    else:
        elastic = "C_b * π**2 * E / (L_b / r_ts)**2 * sqrt(1 + 0.078 * j * (L_b / r_ts)**2)"
        s.step("F_cr", elastic, u.STRESS, "Elastic buckling stress", F2_2)
        formula = "F_cr * S_x"
    s.step("M_ltb", formula, u.MOMENT, "Lateral-torsional buckling", F2_2)
