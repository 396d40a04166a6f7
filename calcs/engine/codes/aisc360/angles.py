"""F10: flexure of single angles.

About x the long leg is the one that bends in its own plane, and about y the short one. w is the
major principal axis and z the minor. Lb = 0 is continuous restraint against sway and twist.
"""

from math import atan
from typing import Literal

from ... import units as u
from ...basis import STATICS, Clause
from ...sections import E, Shape
from ...sheet import Sheet
from .factors import available, least, report_symbols

F10 = Clause("AISC 360", "F10", "16 22")
F10_1 = Clause("AISC 360", "F10.1", "16 22")
F10_2 = Clause("AISC 360", "F10.2", "16 22")
F10_3 = Clause("AISC 360", "F10.3", "16 22")
H2 = Clause("AISC 360", "H2", "22")
ASYMMETRY = Clause("AISC 360", "Table C-F10.1")

_BETA_W: dict[tuple[float, float], float] = {
    (8, 6): 3.31, (8, 4): 5.48, (7, 4): 4.37, (6, 4): 3.14, (6, 3.5): 3.69, (5, 3.5): 2.40,
    (5, 3): 2.99, (4, 3.5): 0.87, (4, 3): 1.65, (3.5, 3): 0.87, (3.5, 2.5): 1.62, (3, 2.5): 0.86,
    (3, 2): 1.56, (2.5, 2): 0.85, (2.5, 1.5): 1.49,
}  # fmt: skip
_REPORTED = {
    "yielding_moment": ("M_yield", u.MOMENT),
    "buckling_yield_moment": ("M_y", u.MOMENT),
    "elastic_buckling_moment": ("M_cr", u.MOMENT),
}


def geometric(
    s: Sheet,
    shape: Shape,
    Fy: float,
    Lb: float = 0.0,
    Cb: float = 1.0,
    *,
    axis: Literal["x", "y"] = "x",
    toe_in_compression: bool = True,
    held_at_peak: bool = False,
    report: bool = False,
) -> float:
    """Available moment about an axis parallel to a leg. The toe is that of the leg that bends in
    its own plane. `held_at_peak` is restraint at the point of greatest moment only."""
    if Lb and shape.d != shape.b:
        return _resolved(s, shape, Fy, Lb, Cb, axis, toe_in_compression)
    s = _scope(s, shape, Fy, Lb, Cb)
    about_x = axis == "x"
    s.let(u.MODULUS, S=shape.Sx if about_x else shape.Sy)
    s.step("M_yield", "1.5 * F_y * S", u.MOMENT_IN, "Yielding", F10_1)
    limits = ["M_yield"]
    free = bool(Lb) and not held_at_peak
    if Lb:
        s.step("M_y", "0.8 * F_y * S" if free else "F_y * S", u.MOMENT_IN, "Yield moment", F10_2)
        _geometric_buckling(s, shape, toe_in_compression, held_at_peak)
        limits.append(_lateral_torsional(s))
    if toe_in_compression:
        limits += _leg_buckling(s, shape.d if about_x else shape.b, s["S"] * (0.8 if free else 1))
    elif not free:
        # The other leg is then compressed across its whole width.
        modulus = shape.Ix / shape.y if about_x else shape.Iy / shape.x
        limits += _leg_buckling(s, shape.b if about_x else shape.d, modulus)
    return _available(s, "M_c", limits, "Available flexural strength", report)


def major_principal(
    s: Sheet,
    shape: Shape,
    Fy: float,
    Lb: float = 0.0,
    Cb: float = 1.0,
    *,
    long_leg_in_compression: bool = True,
    report: bool = False,
) -> float:
    """Available moment about w. Say that the long leg is compressed if it is so anywhere in Lb."""
    s = _scope(s, shape, Fy, Lb, Cb)
    s.let(u.MODULUS, S_w=min(shape.SwA, shape.SwC))
    s.step("M_y", "F_y * S_w", u.MOMENT_IN, "Yield moment about w", F10_1)
    s.step("M_yield", "1.5 * M_y", u.MOMENT_IN, "Yielding", F10_1)
    limits = ["M_yield"]
    if Lb:
        _principal_buckling(s, shape, long_leg_in_compression)
        limits.append(_lateral_torsional(s))
    leg = (shape.d, shape.SwC) if long_leg_in_compression else (shape.b, shape.SwA)
    limits += _leg_buckling(s, *leg)
    return _available(s, "M_cw", limits, "Available moment about w", report)


def minor_principal(
    s: Sheet, shape: Shape, Fy: float, *, toes_in_compression: bool = True, report: bool = False
) -> float:
    """Available moment about z."""
    s = _scope(s, shape, Fy, 0.0, 1.0)
    s.let(u.MODULUS, S_z=min(shape.SzA, shape.SzB, shape.SzC))
    s.step("M_yield", "1.5 * F_y * S_z", u.MOMENT_IN, "Yielding about z", F10_1)
    limits = ["M_yield"]
    if toes_in_compression:
        limits += _leg_buckling(s, shape.d, shape.SzC)
        if shape.b != shape.d:
            limits += _leg_buckling(s, shape.b, shape.SzA, "M_lb_short")
    return _available(s, "M_cz", limits, "Available moment about z", report)


def _resolved(
    s: Sheet, shape: Shape, Fy: float, Lb: float, Cb: float, axis: str, toe_in_compression: bool
) -> float:
    """An unrestrained unequal angle bends about both principal axes, which add at the toe."""
    s = s.scope()
    long_leg = toe_in_compression == (axis == "x")
    s.let(
        u.MOMENT_IN,
        M_cw=major_principal(s, shape, Fy, Lb, Cb, long_leg_in_compression=long_leg),
        M_cz=minor_principal(s, shape, Fy, toes_in_compression=toe_in_compression),
    )
    s.given("α", atan(shape.tan_a), u.DEGREES, "Angle from x to w", STATICS)
    w, z = ("cos", "sin") if axis == "x" else ("sin", "cos")
    formula = f"1 / ({w}(α) / M_cw + {z}(α) / M_cz)"
    return s.step("M_c", formula, u.MOMENT_IN, "Available flexural strength", H2)


def _scope(s: Sheet, shape: Shape, Fy: float, Lb: float, Cb: float) -> Sheet:
    s = s.scope()
    s.let(u.STRESS, E=E, F_y=Fy)
    s.let(u.LENGTH, t=shape.t, L_b=Lb)
    s.let(u.NUMBER, C_b=min(Cb, 1.5))
    if Lb and Cb > 1.5:
        s.note("Cb is limited to 1.5 for a single angle.", F10_2)
    return s


def _available(s: Sheet, symbol: str, limits: list[str], label: str, report: bool) -> float:
    if report:
        report_symbols(s, _REPORTED)
        s.output("nominal_moment", min(s[limit] for limit in limits), u.MOMENT)
    return available(s, symbol, least(limits), u.MOMENT_IN, label, F10)


def _geometric_buckling(s: Sheet, shape: Shape, toe_in_compression: bool, held: bool) -> None:
    s.let(u.LENGTH, b=shape.b)
    outer, inner = (0.66, 0.78) if s.edition("AISC 360") == "05" else (0.58, 0.88)
    root = f"sqrt(1 + {inner} * (L_b * t / b**2)**2) {'-' if toe_in_compression else '+'} 1"
    formula = f"{'1.25 * ' if held else ''}{outer} * E * b**4 * t * C_b / L_b**2 * ({root})"
    s.step("M_cr", formula, u.MOMENT_IN, "Elastic buckling moment", F10_2)


def _principal_buckling(s: Sheet, shape: Shape, long_leg_in_compression: bool) -> None:
    s.let(u.LENGTH, b=shape.b, r_z=shape.rz)
    s.let(u.AREA, A_g=shape.area)
    s.let(u.INERTIA, I_z=shape.Iz)
    older = s.edition("AISC 360") == "05"
    if shape.d == shape.b:
        formula = (
            "0.46 * E * b**2 * t**2 * C_b / L_b"
            if older
            else "9 * E * A_g * r_z * t * C_b / (8 * L_b)"
        )
    else:
        β = _BETA_W[shape.d, shape.b] * (-1 if long_leg_in_compression else 1)
        s.given("β_w", β, u.LENGTH, "Asymmetry, negative if the long leg is compressed", ASYMMETRY)
        if older:
            root = "sqrt(β_w**2 + 0.052 * (L_b * t / r_z)**2)"
            formula = f"4.9 * E * I_z * C_b / L_b**2 * ({root} + β_w)"
        else:
            s.step("κ", "4.4 * β_w * r_z / (L_b * t)", u.NUMBER, "Asymmetry term", F10_2)
            formula = "9 * E * A_g * r_z * t * C_b / (8 * L_b) * (sqrt(1 + κ**2) + κ)"
    s.step("M_cr", formula, u.MOMENT_IN, "Elastic buckling moment", F10_2)


def _lateral_torsional(s: Sheet) -> str:
    if s["M_y"] <= s["M_cr"]:
        formula = "min(1.92 - 1.17 * sqrt(M_y / M_cr), 1.5) * M_y"
    else:
        formula = "(0.92 - 0.17 * M_cr / M_y) * M_cr"
    s.step("M_ltb", formula, u.MOMENT_IN, "Lateral-torsional buckling", F10_2)
    return "M_ltb"


def _leg_buckling(s: Sheet, leg: float, modulus: float, symbol: str = "M_lb") -> list[str]:
    slenderness = leg / s["t"] * (s["F_y"] / E) ** 0.5
    if slenderness <= 0.54:
        return []
    s.let(u.LENGTH, b=leg)
    s.given("S_c", modulus, u.MODULUS, "Section modulus to the compressed toe", F10_3)
    if slenderness <= 0.91:
        formula = "F_y * S_c * (2.43 - 1.72 * b / t * sqrt(F_y / E))"
    else:
        formula = "0.71 * E / (b / t)**2 * S_c"
    s.step(symbol, formula, u.MOMENT_IN, "Leg local buckling", F10_3)
    return [symbol]
