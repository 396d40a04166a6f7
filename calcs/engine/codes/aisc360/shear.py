"""Chapter G: shear."""

from ... import units as u
from ...basis import Clause
from ...sections import E, Shape
from ...sheet import Sheet
from .factors import available

G2_1 = Clause("AISC 360", "G2.1", "16 22")


def web_shear(s: Sheet, shape: Shape, Fy: float) -> float:
    """Available shear of a rolled I-shape with an unstiffened web."""
    s = s.scope()
    s.let(u.STRESS, E=E, F_y=Fy)
    s.let(u.LENGTH, d=shape.d, t_w=shape.tw, h=shape.d - 2 * shape.k)
    label = "Available shear strength"
    if s["h"] / shape.tw <= 2.24 * (E / Fy) ** 0.5:
        return available(s, "V_c", "0.6 * F_y * d * t_w", u.FORCE, label, G2_1, φ=1.0, Ω=1.5)
    older = s.edition("AISC 360") == "05"
    s.let(u.NUMBER, k_v=5.0 if older else 5.34)
    if older and s["h"] / shape.tw > 1.37 * (5 * E / Fy) ** 0.5:
        formula = "1.51 * E * k_v / ((h / t_w)**2 * F_y)"
    else:
        formula = "min(1, 1.10 * sqrt(k_v * E / F_y) / (h / t_w))"
    s.step("C_v", formula, u.NUMBER, "Web shear coefficient", G2_1)
    return available(s, "V_c", "0.6 * F_y * d * t_w * C_v", u.FORCE, label, G2_1)
