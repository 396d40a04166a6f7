"""F7 and F8: the nominal moments of HSS, for `flexure`.

Each function works in a scope that holds E, F_y, L_b and C_b, and returns the symbols of the
limit states that apply.
"""

from ... import units as u
from ...basis import Clause
from ...errors import InputError
from ...sections import E, Shape
from ...sheet import Sheet

F7_1 = Clause("AISC 360", "F7.1", "16 22")
F7_2 = Clause("AISC 360", "F7.2", "16 22")
F7_3 = Clause("AISC 360", "F7.3", "16 22")
F7_4 = Clause("AISC 360", {"05": "Comm. F7", "16": "F7.4", "22": "F7.4"}, "16 22")
F8 = Clause("AISC 360", "F8", "22")
SLENDERNESS = Clause("AISC 360", {"05": "Table B4.1", "16": "Table B4.1b", "22": "Table B4.1b"})


def rectangular(s: Sheet, shape: Shape, major: bool) -> list[str]:
    flange, web = (shape.b, shape.h) if major else (shape.h, shape.b)
    s.let(u.LENGTH, b=flange, h=web, t=shape.tdes, H=shape.Ht if major else shape.B)
    s.let(u.MODULUS, Z=shape.Zx if major else shape.Zy, S=shape.Sx if major else shape.Sy)
    s.let(u.INERTIA, I=shape.Ix if major else shape.Iy, J=shape.J)
    s.let(u.AREA, A_g=shape.area)
    s.step("M_p", "F_y * Z", u.MOMENT, "Plastic moment", F7_1)
    limits = ["M_p", *_flange(s), *_web(s, shape)]
    if major and s["L_b"] and shape.Ht > shape.B:
        limits += _lateral_torsional(s, shape)
    return limits


def circular(s: Sheet, shape: Shape) -> list[str]:
    s.let(u.MODULUS, Z=shape.Zx, S=shape.Sx)
    s.let(u.LENGTH, D=shape.OD, t=shape.tdes)
    s.step("M_p", "F_y * Z", u.MOMENT, "Plastic moment", F8)
    slenderness = shape.OD / shape.tdes * s["F_y"] / E
    if slenderness <= 0.07:
        return ["M_p"]
    if slenderness >= 0.45:
        raise InputError("shape", f"the wall of {shape.name} is too slender for F8")
    formula = "(0.021 * E / (D / t) + F_y) * S" if slenderness <= 0.31 else "0.33 * E / (D / t) * S"
    s.step("M_lb", formula, u.MOMENT, "Local buckling", F8)
    return ["M_p", "M_lb"]


def _flange(s: Sheet) -> list[str]:
    root = (E / s["F_y"]) ** 0.5
    if s["b"] / s["t"] <= 1.12 * root:
        return []
    if s.step("λ_f", "b / t", u.NUMBER, "Flange slenderness", SLENDERNESS) > 1.40 * root:
        _effective_section(s)
        formula = "F_y * S_e"
    elif s.edition("AISC 360") == "22":
        formula = "M_p - (M_p - F_y * S) * (λ_f * sqrt(F_y / E) - 1.12) / (1.40 - 1.12)"
    else:
        formula = "M_p - (M_p - F_y * S) * (3.57 * λ_f * sqrt(F_y / E) - 4.0)"
    s.step("M_flb", formula, u.MOMENT, "Flange local buckling", F7_2)
    return ["M_flb"]


def _effective_section(s: Sheet) -> None:
    """Only the compression flange loses width, so the neutral axis moves away from it."""
    width = "min(b, 1.92 * t * sqrt(E / F_y) * (1 - 0.38 / λ_f * sqrt(E / F_y)))"
    s.step("b_e", width, u.LENGTH, "Effective flange width", F7_2)
    s.step("A_i", "(b - b_e) * t", u.AREA, "Ineffective area", F7_2)
    s.step("e", "A_i * (H - t) / (2 * (A_g - A_i))", u.LENGTH, "Shift of the neutral axis", F7_2)
    inertia = "I - A_i * ((H - t)**2 / 4 + t**2 / 12) - (A_g - A_i) * e**2"
    s.step("S_e", f"({inertia}) / (H / 2 + e)", u.MODULUS, "Effective section modulus", F7_2)


def _web(s: Sheet, shape: Shape) -> list[str]:
    root = (E / s["F_y"]) ** 0.5
    if s["h"] / s["t"] <= 2.42 * root:
        return []
    if s.step("λ_w", "h / t", u.NUMBER, "Web slenderness", SLENDERNESS) > 5.70 * root:
        raise InputError("shape", f"the webs of {shape.name} are slender, and not covered")
    if s.edition("AISC 360") == "22":
        formula = "M_p - (M_p - F_y * S) * (λ_w * sqrt(F_y / E) - 2.42) / (5.70 - 2.42)"
    else:
        formula = "M_p - (M_p - F_y * S) * (0.305 * λ_w * sqrt(F_y / E) - 0.738)"
    s.step("M_wlb", formula, u.MOMENT, "Web local buckling", F7_3)
    return ["M_wlb"]


def _lateral_torsional(s: Sheet, shape: Shape) -> list[str]:
    if s.edition("AISC 360") == "05":
        if s["L_b"] * s["M_p"] > 0.13 * E * shape.ry * (shape.J * shape.area) ** 0.5:
            s.warn(
                f"Later editions check {shape.name} for lateral-torsional buckling at this length."
            )
        return []
    s.let(u.LENGTH, r_y=shape.ry)
    plastic = "0.13 * E * r_y * sqrt(J * A_g) / M_p"
    if s["L_b"] <= s.step("L_p", plastic, u.SPAN, "Plastic limit", F7_4):
        return []
    inelastic = "2 * E * r_y * sqrt(J * A_g) / (0.7 * F_y * S)"
    if s["L_b"] <= s.step("L_r", inelastic, u.SPAN, "Inelastic limit", F7_4):
        formula = "C_b * (M_p - (M_p - 0.7 * F_y * S) * (L_b - L_p) / (L_r - L_p))"
    else:
        formula = "2 * E * C_b * sqrt(J * A_g) / (L_b / r_y)"
    s.step("M_ltb", formula, u.MOMENT, "Lateral-torsional buckling", F7_4)
    return ["M_ltb"]
