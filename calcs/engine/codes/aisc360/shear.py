"""Chapter G: shear, with no stiffeners and no tension field."""

from ... import units as u
from ...basis import Clause
from ...errors import InputError
from ...sections import E, Shape
from ...sheet import Sheet
from ...sheet.memory import remembered
from .factors import available
from .materials import CHANNELS, I_SHAPES, ROUNDS

G1 = Clause("AISC 360", "G1", "22")
G2_1 = Clause("AISC 360", "G2.1", "16 22")
ANGLES = Clause("AISC 360", {"05": "G4", "16": "G3", "22": "G3"}, "22")
BOXES = Clause("AISC 360", {"05": "G5", "16": "G4", "22": "G4"}, "16 22")
TUBES = Clause("AISC 360", {"05": "G6", "16": "G5", "22": "G5"}, "22")
WEAK_AXIS = Clause("AISC 360", {"05": "G7", "16": "G6", "22": "G6"}, "22")
_LABEL = "Available shear strength"


@remembered
def web_shear(s: Sheet, shape: Shape, Fy: float) -> float:
    """Available shear that goes with major-axis bending: along the long leg of an angle."""
    s = _scope(s, Fy)
    if shape.family not in I_SHAPES + CHANNELS:
        return _walls(s, shape, major=True)
    s.let(u.LENGTH, d=shape.d, t_w=shape.tw, h=shape.d - 2 * shape.k)
    if shape.family in I_SHAPES and s["h"] / shape.tw <= 2.24 * (E / Fy) ** 0.5:
        return available(s, "V_c", "0.6 * F_y * d * t_w", u.FORCE, _LABEL, G2_1, φ=1.0, Ω=1.5)
    if s.edition("AISC 360") == "05":
        return _buckling(s, "d * t_w", "h / t_w", s["h"] / shape.tw, 5.0, G2_1)
    s.let(u.NUMBER, k_v=5.34)
    formula = "min(1, 1.10 * sqrt(k_v * E / F_y) / (h / t_w))"
    s.step("C_v", formula, u.NUMBER, "Web shear coefficient", G2_1)
    return available(s, "V_c", "0.6 * F_y * d * t_w * C_v", u.FORCE, _LABEL, G2_1)


@remembered
def minor_axis(s: Sheet, shape: Shape, Fy: float) -> float:
    """Available shear that goes with minor-axis bending: along the short leg of an angle."""
    s = _scope(s, Fy)
    if shape.family not in I_SHAPES + CHANNELS:
        return _walls(s, shape, major=False)
    s.let(u.LENGTH, b_f=shape.bf, t_f=shape.tf)
    ratio, parts = ("b_f / t_f", 1) if shape.family in CHANNELS else ("b_f / (2 * t_f)", 2)
    return _buckling(s, "2 * b_f * t_f", ratio, shape.bf / shape.tf / parts, 1.2, WEAK_AXIS)


def _scope(s: Sheet, Fy: float) -> Sheet:
    s = s.scope()
    s.let(u.STRESS, E=E, F_y=Fy)
    return s


def _walls(s: Sheet, shape: Shape, major: bool) -> float:
    if shape.family == "HSS":
        s.let(u.LENGTH, h=shape.h if major else shape.b, t=shape.tdes)
        return _buckling(s, "2 * h * t", "h / t", s["h"] / s["t"], 5.0, BOXES)
    if shape.family == "L":
        s.let(u.LENGTH, b=shape.d if major else shape.b, t=shape.t)
        return _buckling(s, "b * t", "b / t", s["b"] / s["t"], 1.2, ANGLES)
    if shape.family not in ROUNDS:
        raise InputError("shape", f"shear in {shape.name} is not covered")
    s.let(u.LENGTH, D=shape.OD, t=shape.tdes)
    s.let(u.AREA, A_g=shape.area)
    # The length-dependent buckling stress can only raise this.
    s.step("F_cr", "min(0.6 * F_y, 0.78 * E / (D / t)**1.5)", u.STRESS, "Critical stress", TUBES)
    return available(s, "V_c", "F_cr * A_g / 2", u.FORCE, _LABEL, TUBES)


def _buckling(
    s: Sheet, area: str, ratio: str, slenderness: float, kv: float, clause: Clause
) -> float:
    """With Cv2, which has no post-buckling strength."""
    root = (kv * E / s["F_y"]) ** 0.5
    if slenderness <= 1.10 * root:
        return available(s, "V_c", f"0.6 * F_y * {area}", u.FORCE, _LABEL, clause)
    s.let(u.NUMBER, k_v=kv)
    if slenderness <= 1.37 * root:
        formula = f"1.10 * sqrt(k_v * E / F_y) / ({ratio})"
    else:
        formula = f"1.51 * k_v * E / (({ratio})**2 * F_y)"
    s.step("C_v", formula, u.NUMBER, "Shear buckling coefficient", clause)
    return available(s, "V_c", f"0.6 * F_y * {area} * C_v", u.FORCE, _LABEL, clause)
