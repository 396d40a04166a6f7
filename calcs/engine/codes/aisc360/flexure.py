"""Chapter F: flexure of I-shapes, channels, HSS and plates. Single angles are in `angles`.

Lb = 0 is continuously braced. `report` puts the intermediate values in the result.
"""

from ... import units as u
from ...basis import Clause
from ...errors import InputError
from ...sections import E, Shape
from ...sheet import Sheet
from ...sheet.memory import remembered
from . import hss_flexure
from .factors import available, least, report_symbols
from .materials import CHANNELS, I_SHAPES, ROUNDS

F1 = Clause("AISC 360", "F1", "16 22")
F2_1 = Clause("AISC 360", "F2.1", "16 22")
F2_2 = Clause("AISC 360", "F2.2", "16 22")
F3_2 = Clause("AISC 360", "F3.2")
F6 = Clause("AISC 360", "F6")
F11 = Clause("AISC 360", "F11", "16 22")
SLENDERNESS = hss_flexure.SLENDERNESS

_REPORTED = {
    "plastic_moment": ("M_p", u.MOMENT),
    "Lp": ("L_p", u.SPAN),
    "Lr": ("L_r", u.SPAN),
}


@remembered
def major_axis(
    s: Sheet, shape: Shape, Fy: float, Lb: float = 0.0, Cb: float = 1.0, *, report: bool = False
) -> float:
    """Available moment of an I-shape, channel or HSS. A channel is loaded through its shear
    centre, or held against twist at its loads and supports."""
    s = _scope(s, Fy, Lb, Cb)
    if shape.family in I_SHAPES + CHANNELS:
        limits = _open_section(s, shape, report)
    else:
        limits = _closed_section(s, shape, major=True)
    return _available(s, limits, report)


@remembered
def minor_axis(s: Sheet, shape: Shape, Fy: float, *, report: bool = False) -> float:
    """Available weak-axis moment of an I-shape, channel or HSS."""
    s = _scope(s, Fy)
    if shape.family not in I_SHAPES + CHANNELS:
        return _available(s, _closed_section(s, shape, major=False), report)
    s.let(u.MODULUS, Z_y=shape.Zy, S_y=shape.Sy)
    s.step("M_p", "min(F_y * Z_y, 1.6 * F_y * S_y)", u.MOMENT, "Weak-axis plastic moment", F6)
    return _available(s, ["M_p", *_flange_buckling(s, shape, "S_y", F6)], report)


@remembered
def plate(
    s: Sheet,
    depth: float,
    width: float,
    Fy: float,
    Lb: float = 0.0,
    Cb: float = 1.0,
    *,
    report: bool = False,
) -> float:
    """Available moment of a rectangular bar. `depth` lies in the plane of bending, so a plate
    bent flatwise has its thickness as `depth`."""
    s = _scope(s, Fy, Lb, Cb)
    s.let(u.LENGTH, d=depth, t=width)
    s.step("M_p", "F_y * t * d**2 / 4", u.MOMENT_IN, "Plastic moment", F11)
    limits = ["M_p"]
    if depth > width and Lb * depth / width**2 > 0.08 * E / Fy:
        if s.step("λ", "L_b * d / t**2", u.NUMBER, "Slenderness", F11) <= 1.9 * E / Fy:
            formula = "C_b * (1.52 - 0.274 * λ * F_y / E) * F_y * t * d**2 / 6"
        else:
            formula = "1.9 * E * C_b / λ * t * d**2 / 6"
        s.step("M_ltb", formula, u.MOMENT_IN, "Lateral-torsional buckling", F11)
        limits.append("M_ltb")
    return _available(s, limits, report, u.MOMENT_IN)


@remembered
def plate_strip(s: Sheet, thickness: float, Fy: float) -> float:
    """Available moment per unit width of a plate bent flatwise."""
    s = s.scope()
    s.let(u.STRESS, F_y=Fy)
    s.let(u.LENGTH, t=thickness)
    return available(s, "m_c", "F_y * t**2 / 4", u.STRIP_MOMENT, "Available plate moment", F11)


def _scope(s: Sheet, Fy: float, Lb: float = 0.0, Cb: float = 1.0) -> Sheet:
    s = s.scope()
    s.let(u.STRESS, E=E, F_y=Fy)
    s.let(u.SPAN, L_b=Lb)
    s.let(u.NUMBER, C_b=Cb)
    return s


def _available(s: Sheet, limits: list[str], report: bool, kind: u.Kind = u.MOMENT) -> float:
    if report:
        report_symbols(s, _REPORTED)
        s.output("nominal_moment", min(s[limit] for limit in limits), u.MOMENT)
    return available(s, "M_c", least(limits), kind, "Available flexural strength", F1)


def _closed_section(s: Sheet, shape: Shape, major: bool) -> list[str]:
    if shape.family == "HSS":
        return hss_flexure.rectangular(s, shape, major)
    if shape.family in ROUNDS:
        return hss_flexure.circular(s, shape)
    raise InputError("shape", f"{shape.name} is not an I-shape, a channel or an HSS")


def _open_section(s: Sheet, shape: Shape, report: bool) -> list[str]:
    if (shape.d - 2 * shape.k) / shape.tw > 3.76 * (E / s["F_y"]) ** 0.5:
        raise InputError("shape", f"the web of {shape.name} is not compact; F4 is not covered")
    s.let(u.MODULUS, Z_x=shape.Zx, S_x=shape.Sx)
    s.step("M_p", "F_y * Z_x", u.MOMENT, "Plastic moment", F2_1)
    limits = ["M_p", *_flange_buckling(s, shape, "S_x", F3_2)]
    if s["L_b"]:
        s.let(u.LENGTH, r_y=shape.ry)
        buckles = s["L_b"] > s.step(
            "L_p", "1.76 * r_y * sqrt(E / F_y)", u.SPAN, "Plastic limit", F2_2
        )
        if buckles or report:
            _inelastic_limit(s, shape)
        if buckles:
            _lateral_torsional(s)
            limits.append("M_ltb")
    return limits


def _flange_buckling(s: Sheet, shape: Shape, modulus: str, clause: Clause) -> list[str]:
    channel = shape.family in CHANNELS
    if shape.bf / shape.tf / (1 if channel else 2) <= 0.38 * (E / s["F_y"]) ** 0.5:
        return []
    s.let(u.LENGTH, b_f=shape.bf, t_f=shape.tf)
    ratio = "b_f / t_f" if channel else "b_f / (2 * t_f)"
    s.step("λ", ratio, u.NUMBER, "Flange slenderness", SLENDERNESS)
    s.step("λ_p", "0.38 * sqrt(E / F_y)", u.NUMBER, "Compact limit", SLENDERNESS)
    if s.step("λ_r", "sqrt(E / F_y)", u.NUMBER, "Noncompact limit", SLENDERNESS) < s["λ"]:
        raise InputError("shape", f"the flange of {shape.name} is slender, and not covered")
    formula = f"M_p - (M_p - 0.7 * F_y * {modulus}) * (λ - λ_p) / (λ_r - λ_p)"
    s.step("M_flb", formula, u.MOMENT, "Flange local buckling", clause)
    return ["M_flb"]


def _inelastic_limit(s: Sheet, shape: Shape) -> None:
    s.let(u.LENGTH, r_ts=shape.rts, h_o=shape.ho)
    s.let(u.INERTIA, J=shape.J, I_y=shape.Iy)
    if shape.family in CHANNELS:
        s.let(u.WARPING, C_w=shape.Cw)
        s.step("c", "h_o / 2 * sqrt(I_y / C_w)", u.NUMBER, "Channel coefficient", F2_2)
        s.step("j", "J * c / (S_x * h_o)", u.NUMBER, "Torsion term", F2_2)
    else:
        s.step("j", "J / (S_x * h_o)", u.NUMBER, "Torsion term", F2_2)
    limit = "1.95 * r_ts * E / (0.7 * F_y) * sqrt(j + sqrt(j**2 + 6.76 * (0.7 * F_y / E)**2))"
    s.step("L_r", limit, u.SPAN, "Inelastic limit", F2_2)


def _lateral_torsional(s: Sheet) -> None:
    if s["L_b"] <= s["L_r"]:
        formula = "C_b * (M_p - (M_p - 0.7 * F_y * S_x) * (L_b - L_p) / (L_r - L_p))"
    else:
        elastic = "C_b * π**2 * E / (L_b / r_ts)**2 * sqrt(1 + 0.078 * j * (L_b / r_ts)**2)"
        s.step("F_cr", elastic, u.STRESS, "Elastic buckling stress", F2_2)
        formula = "F_cr * S_x"
    s.step("M_ltb", formula, u.MOMENT, "Lateral-torsional buckling", F2_2)
