"""Chapter E: compression. Lengths are effective lengths, KL; zero is continuously braced."""

from math import hypot
from typing import Literal

import numpy as np

from ... import sections
from ... import units as u
from ...basis import Clause
from ...errors import InputError
from ...sections import E, G, Shape
from ...sheet import Sheet
from ...sheet.memory import remembered
from . import slender
from .factors import least
from .materials import CHANNELS, I_SHAPES, ROUNDS
from .slender import E1 as E1
from .slender import E3

E4 = Clause("AISC 360", "E4", "22")
E4_OFFSET = Clause("AISC 360", {"05": "Comm. E4", "16": "Comm. E4", "22": "Eq. E4-10"}, "22")
E5 = Clause("AISC 360", "E5", "22")
E6 = Clause("AISC 360", "E6", "22")
# Stands for continuous bracing, which would otherwise divide by zero.
_SHORTEST = 0.1


def axial(
    s: Sheet,
    shape: Shape,
    Fy: float,
    Lcx: float,
    Lcy: float | None = None,
    Lcz: float | None = None,
    *,
    brace_offset: float = 0.0,
) -> float:
    """Available concentric compression. Lcy defaults to Lcx, and Lcz, for twist, to Lcy.

    `brace_offset` is from the centroid of an I-shape to its weak-axis bracing: d/2 for a deck on
    the top flange, when Lcz is the distance between restraints against twist, and defaults to
    the longer length.
    """
    Lcy = Lcx if Lcy is None else Lcy
    if Lcz is None:
        Lcz = max(Lcx, Lcy) if brace_offset else Lcy
    if brace_offset and shape.family not in I_SHAPES:
        raise InputError("shape", "bracing away from the centroid is covered for I-shapes only")
    if shape.family == "2L":
        return double_angle(s, shape, Fy, max(Lcx, Lcy, Lcz))
    s = _scope(s, shape, Fy, L_cx=Lcx, L_cy=Lcy, L_cz=Lcz)
    if shape.family == "L":
        _concentric_angle(s, shape, max(Lcx, Lcy, Lcz, _SHORTEST))
    elif shape.family in CHANNELS:
        _channel(s, shape)
    elif shape.family in I_SHAPES and (Lcz > Lcy or brace_offset):
        _flexural(s, "F_e_f", "max(L_cx / r_x, L_cy / r_y)")
        _torsional(s, shape, brace_offset)
        _governing(s, "F_e_f", "F_ez")
    elif shape.family in (*I_SHAPES, "HSS", *ROUNDS):
        _flexural(s, "F_e", "max(L_cx / r_x, L_cy / r_y)")
    else:
        raise InputError("shape", f"compression in {shape.name} is not covered")
    return slender.strength(s, shape)


@remembered
def single_angle(
    s: Sheet, shape: Shape, Fy: float, length: float, leg: Literal["long", "short"] = "long"
) -> float:
    """Available compression of an angle loaded through the same `leg` at both ends, by welds or
    at least two bolts, with no load between them. The eccentricity is then allowed for."""
    s = _scope(s, shape, Fy, L=length)
    s.assume(
        f"For E5, {shape.name} is joined by its {leg} leg at both ends, with welds or two or more "
        "bolts, to parts that restrain its rotation. Nothing loads it between them."
    )
    s.let(u.LENGTH, r_a=shape.ry if leg == "long" else shape.rx, r_z=shape.rz)
    s.let(u.LENGTH, b_l=shape.d, b_s=shape.b)
    formula = "72 + 0.75 * L / r_a" if length / s["r_a"] <= 80 else "32 + 1.25 * L / r_a"
    if leg == "short" and shape.d != shape.b:
        formula = f"max({formula} + 4 * ((b_l / b_s)**2 - 1), 0.95 * L / r_z)"
    _flexural(s, "F_e", formula, E5)
    if s["λ"] > 200 or shape.d / shape.b >= 1.7:
        s.incomplete(
            f"{shape.name} in compression is outside E5, which needs an effective slenderness of "
            "200 or less and legs within 1.7 to 1. Use a stockier angle."
        )
    if _twists(shape, Fy):
        s.let(u.STRESS, F_e_f=s["F_e"])
        _angle_twisting(s, shape, s["L"])
        _governing(s, "F_e_f", "F_e_ft")
    return slender.strength(s, shape)


def double_angle(
    s: Sheet,
    shape: Shape,
    Fy: float,
    Lc: float,
    connector_spacing: float | None = None,
    *,
    welded: bool = False,
) -> float:
    """Available compression of a 2L. Its connectors are snug bolts unless `welded` (or
    pretensioned); by default they are at the third points, or closer if E6 asks it."""
    size = "X".join(shape.name.removesuffix("LLBB").removesuffix("SLBB").split("X")[:3])
    one = sections.shape(size.removeprefix("2"))
    s = _scope(s, shape, Fy, L_c=Lc)
    widest = 0.75 * one.rz * s["L_c"] / min(shape.rx, shape.ry)
    s.let(u.LENGTH, r_i=one.rz, r_o=shape.ro)
    s.let(u.INERTIA, J=2 * one.J)
    s.let(u.NUMBER, H=shape.H)
    spacing = connector_spacing or min(s["L_c"] / 3, widest)
    s.given("a", spacing, u.LENGTH, "Greatest spacing of the connectors between the angles", E6)
    if spacing > widest:
        s.incomplete(f"The connectors of {shape.name} are further apart than E6 allows.")
    _flexural(s, "F_ex", "L_c / r_x")
    if not welded or s.edition("AISC 360") == "05":
        modified = "sqrt((L_c / r_y)**2 + (a / r_i)**2)"
    elif spacing / one.rz > 40:
        modified = "sqrt((L_c / r_y)**2 + (0.5 * a / r_i)**2)"
    else:
        modified = "L_c / r_y"
    _flexural(s, "F_ey", modified, E6)
    s.step("F_ez", "G * J / (A_g * r_o**2)", u.STRESS, "Torsional buckling stress", E4)
    _coupled(s, "F_ey")
    _governing(s, "F_ex", "F_e_ft")
    return slender.strength(s, shape)


def _scope(s: Sheet, shape: Shape, Fy: float, **lengths: float) -> Sheet:
    s = s.scope()
    s.let(u.STRESS, E=E, G=G, F_y=Fy)
    s.let(u.AREA, A_g=shape.area)
    s.let(u.LENGTH, r_x=shape.rx, r_y=shape.ry)
    s.let(u.LENGTH, **{name: max(length, _SHORTEST) for name, length in lengths.items()})
    return s


def _flexural(s: Sheet, symbol: str, slenderness: str, clause: Clause = E3) -> None:
    if s.step("λ", slenderness, u.NUMBER, "Effective slenderness", clause) > 200:
        s.warn("A member in compression is more slender than the recommended Lc/r of 200.")
    s.step(symbol, "π**2 * E / λ**2", u.STRESS, "Flexural buckling stress", E3)


def _governing(s: Sheet, *modes: str) -> None:
    s.step("F_e", least(modes), u.STRESS, "Elastic buckling stress", E4)


def _coupled(s: Sheet, flexural: str) -> None:
    total = f"({flexural} + F_ez)"
    formula = f"{total} / (2 * H) * (1 - sqrt(1 - 4 * {flexural} * F_ez * H / {total}**2))"
    s.step("F_e_ft", formula, u.STRESS, "Flexural-torsional buckling stress", E4)


def _torsional(s: Sheet, shape: Shape, offset: float) -> None:
    s.let(u.INERTIA, I_x=shape.Ix, I_y=shape.Iy, J=shape.J)
    s.let(u.WARPING, C_w=shape.Cw)
    if not offset:
        formula = "(π**2 * E * C_w / L_cz**2 + G * J) / (I_x + I_y)"
        s.step("F_ez", formula, u.STRESS, "Torsional buckling stress", E4)
        return
    s.let(u.LENGTH, h_o=shape.ho, y_a=offset)
    stiffness = "π**2 * E * I_y / L_cz**2 * (h_o**2 / 4 + y_a**2) + G * J"
    formula = f"({stiffness}) / (A_g * (r_x**2 + r_y**2 + y_a**2))"
    if s.edition("AISC 360") != "22":
        formula = f"0.9 * {formula}"  # the Commentary's allowance for a brace that is not rigid
    s.step("F_ez", formula, u.STRESS, "Buckling stress about the braced axis", E4_OFFSET)


def _channel(s: Sheet, shape: Shape) -> None:
    s.let(u.INERTIA, J=shape.J)
    s.let(u.WARPING, C_w=shape.Cw)
    s.let(u.LENGTH, r_o=shape.ro)
    s.let(u.NUMBER, H=shape.H)
    _flexural(s, "F_ey", "L_cy / r_y")
    _flexural(s, "F_ex", "L_cx / r_x")
    formula = "(π**2 * E * C_w / L_cz**2 + G * J) / (A_g * r_o**2)"
    s.step("F_ez", formula, u.STRESS, "Torsional buckling stress", E4)
    _coupled(s, "F_ex")
    _governing(s, "F_ey", "F_e_ft")


def _concentric_angle(s: Sheet, shape: Shape, length: float) -> None:
    s.let(u.LENGTH, L_c=length, r_z=shape.rz)
    if not _twists(shape, s["F_y"]):
        _flexural(s, "F_e", "L_c / r_z")
        return
    _flexural(s, "F_e_f", "L_c / r_z")
    _angle_twisting(s, shape, length)
    _governing(s, "F_e_f", "F_e_ft")


def _twists(shape: Shape, Fy: float) -> bool:
    return shape.d / shape.t > 0.71 * (E / Fy) ** 0.5


def _angle_twisting(s: Sheet, shape: Shape, length: float) -> None:
    """The cubic of E4 for an unsymmetric section, solved as the eigenproblem that it is."""
    x, y = shape.x - shape.t / 2, shape.y - shape.t / 2
    secant = hypot(1, shape.tan_a)
    wo, zo = (x + y * shape.tan_a) / secant, (y - x * shape.tan_a) / secant
    euler = np.pi**2 * E / length**2
    stiffness = np.array([euler * shape.Iw, euler * shape.Iz, G * shape.J + euler * shape.Cw])
    geometric = np.array([[1, 0, wo], [0, 1, zo], [wo, zo, shape.ro**2]]) * shape.area
    scale = stiffness**-0.5
    stress = 1 / np.linalg.eigvalsh(geometric * np.outer(scale, scale))[-1]
    s.given("F_e_ft", float(stress), u.STRESS, "Flexural-torsional buckling: least root", E4)
