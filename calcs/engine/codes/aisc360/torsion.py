"""H3.1: torsion of closed sections."""

from collections.abc import Sequence

from ... import units as u
from ...basis import Clause
from ...errors import InputError
from ...sections import E, Shape
from ...sheet import Sheet
from ...sheet.memory import remembered
from .factors import available, report_symbols
from .materials import ROUNDS

H3_1 = Clause("AISC 360", "H3.1", "16 22")
_LABEL = "Available torsional strength"


@remembered
def hss(s: Sheet, shape: Shape, Fy: float, *, report: bool = False) -> float:
    """Available torque of a rectangular or round HSS, or a pipe."""
    s = s.scope()
    s.let(u.STRESS, E=E, F_y=Fy)
    if shape.family in ROUNDS:
        s.let(u.LENGTH, D=shape.OD, t=shape.tdes)
        s.step("C", "π * (D - t)**2 * t / 2", u.MODULUS, "Torsional constant", H3_1)
        s.step("F_cr", "min(0.6 * F_y, 0.6 * E / (D / t)**1.5)", u.STRESS, "Critical stress", H3_1)
    else:
        s.let(u.MODULUS, C=shape.C)
        _wall_stress(s, max(shape.h, shape.b), shape.tdes)
    if report:
        report_symbols(s, {"torsional_critical_stress": ("F_cr", u.STRESS)})
        s.output("nominal_torque", s["F_cr"] * s["C"], u.MOMENT)
    return available(s, "T_c", "F_cr * C", u.MOMENT_IN, _LABEL, H3_1)


def box(s: Sheet, enclosed_area: float, walls: Sequence[tuple[float, float]], Fy: float) -> float:
    """Available torque of one welded cell. `walls` are (clear width, thickness), and the area is
    within their centrelines. The wall that carries the least shear flow governs."""
    trial = s.scratch()
    trial.let(u.STRESS, E=E, F_y=Fy)
    weakest = min(walls, key=lambda wall: _wall_stress(trial, *wall) * wall[1])
    s = s.scope()
    s.let(u.STRESS, E=E, F_y=Fy)
    s.let(u.AREA, A_o=enclosed_area)
    _wall_stress(s, *weakest)
    return available(s, "T_c", "F_cr * 2 * A_o * t", u.MOMENT_IN, _LABEL, H3_1)


def _wall_stress(s: Sheet, width: float, thickness: float) -> float:
    s.let(u.LENGTH, h=width, t=thickness)
    slenderness, root = width / thickness, (E / s["F_y"]) ** 0.5
    if slenderness > 260:
        raise InputError(None, "a wall in torsion is more than 260 times as wide as it is thick")
    if slenderness <= 2.45 * root:
        formula = "0.6 * F_y"
    elif slenderness <= 3.07 * root:
        formula = "0.6 * F_y * 2.45 * sqrt(E / F_y) / (h / t)"
    else:
        formula = "0.458 * π**2 * E / (h / t)**2"
    return s.step("F_cr", formula, u.STRESS, "Critical stress", H3_1)
