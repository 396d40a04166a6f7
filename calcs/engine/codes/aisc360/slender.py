"""E3 and E7: from the elastic buckling stress to the available compression, for `compression`."""

from typing import NamedTuple

from ... import units as u
from ...basis import Clause
from ...sections import E, Shape
from ...sheet import Sheet
from .factors import available
from .materials import CHANNELS, I_SHAPES, ROUNDS

E1 = Clause("AISC 360", "E1", "22")
E3 = Clause("AISC 360", "E3", "22")
E7 = Clause("AISC 360", "E7")


class _Kind(NamedTuple):
    """The limit of Table B4.1a, over √(E/Fy), and the factors of Table E7.1."""

    limit: float
    c1: float
    c2: float


_FLANGE = _Kind(0.56, 0.22, 1.49)
_LEG = _Kind(0.45, 0.22, 1.49)
_WEB = _Kind(1.49, 0.18, 1.31)
_WALL = _Kind(1.40, 0.20, 1.38)


class _Element(NamedTuple):
    name: str
    kind: _Kind
    width: float
    thickness: float
    number: int


def strength(s: Sheet, shape: Shape) -> float:
    """In a scope that holds E, F_y, A_g and the elastic buckling stress F_e."""
    root = (E / s["F_y"]) ** 0.5
    slender = [e for e in _elements(shape) if e.width / e.thickness > e.kind.limit * root]
    thin_tube = shape.family in ROUNDS and shape.OD / shape.tdes > 0.11 * root**2
    critical_stress(s, "F_y")
    area = "A_g"
    if thin_tube:
        s.let(u.LENGTH, D=shape.OD, t=shape.tdes)
        s.step("Q", "min(0.038 * E / (F_y * D / t) + 2 / 3, 1)", u.NUMBER, "Slender wall", E7)
    if s.edition("AISC 360") == "05":
        if slender:
            _reduction_factor(s, slender)
        if slender or thin_tube:
            critical_stress(s, "Q * F_y")
    elif thin_tube:
        area = "Q * A_g"
    else:
        area = _effective_area(s, slender)
    return available(s, "P_c", f"F_cr * {area}", u.FORCE, "Available compression", E1)


def _elements(shape: Shape) -> list[_Element]:
    if shape.family in I_SHAPES + CHANNELS:
        halves = 1 if shape.family in CHANNELS else 2
        return [
            _Element("flange", _FLANGE, shape.bf / halves, shape.tf, 2 * halves),
            _Element("web", _WEB, shape.d - 2 * shape.k, shape.tw, 1),
        ]
    if shape.family == "HSS":
        return [
            _Element("long wall", _WALL, shape.h, shape.tdes, 2),
            _Element("short wall", _WALL, shape.b, shape.tdes, 2),
        ]
    if shape.family in ROUNDS:
        return []
    angles = 2 if shape.family == "2L" else 1
    if shape.d == shape.b:
        return [_Element("leg", _LEG, shape.d, shape.t, 2 * angles)]
    return [
        _Element("long leg", _LEG, max(shape.d, shape.b), shape.t, angles),
        _Element("short leg", _LEG, min(shape.d, shape.b), shape.t, angles),
    ]


def critical_stress(s: Sheet, yielding: str) -> None:
    stress = s["F_y"] * (1 if yielding == "F_y" else s["Q"])
    inelastic = f"0.658**({yielding} / F_e) * {yielding}"
    formula = inelastic if stress <= 2.25 * s["F_e"] else "0.877 * F_e"
    s.step("F_cr", formula, u.STRESS, "Critical stress", E3 if yielding == "F_y" else E7)


def _effective_area(s: Sheet, slender: list[_Element]) -> str:
    area = "A_g"
    for name, (limit, c1, c2), width, thickness, number in slender:
        if width / thickness <= limit * (E / s["F_cr"]) ** 0.5:
            continue
        s.let(u.LENGTH, b=width, t=thickness)
        local = f"({c2} * {limit} / (b / t))**2 * E"
        s.step("F_el", local, u.STRESS, f"Local buckling stress of the {name}", E7)
        effective = f"b * min((1 - {c1} * sqrt(F_el / F_cr)) * sqrt(F_el / F_cr), 1)"
        s.step("b_e", effective, u.LENGTH, f"Effective width of the {name}", E7)
        area = _deduct(s, area, number)
    return area


def _deduct(s: Sheet, area: str, number: int) -> str:
    s.step("A_e", f"{area} - {number} * (b - b_e) * t", u.AREA, "Effective area", E7)
    return "A_e"


def _reduction_factor(s: Sheet, slender: list[_Element]) -> None:
    """Q of the 2005 edition. The walls of an HSS are taken at Fy, which is safe."""
    area = "A_g"
    factors: list[str] = []
    for name, kind, width, thickness, number in slender:
        s.let(u.LENGTH, b=width, t=thickness)
        if kind in (_WEB, _WALL):
            f, c = ("F_cr", 0.34) if kind is _WEB else ("F_y", 0.38)
            if width / thickness >= kind.limit * (E / s[f]) ** 0.5:
                formula = f"min(b, 1.92 * t * sqrt(E / {f}) * (1 - {c} / (b / t) * sqrt(E / {f})))"
                s.step("b_e", formula, u.LENGTH, f"Effective width of the {name}", E7)
                area = _deduct(s, area, number)
        elif not factors:  # the more slender leg is listed first
            a, b, limit, c = (1.34, 0.76, 0.91, 0.53) if kind is _LEG else (1.415, 0.74, 1.03, 0.69)
            elastic = width / thickness > limit * (E / s["F_y"]) ** 0.5
            formula = (
                f"{c} * E / (F_y * (b / t)**2)" if elastic else f"{a} - {b} * b / t * sqrt(F_y / E)"
            )
            s.step("Q_s", f"min({formula}, 1)", u.NUMBER, f"Slender {name}", E7)
            factors.append("Q_s")
    if area == "A_e":
        factors.append("A_e / A_g")
    s.step("Q", " * ".join(factors) or "1", u.NUMBER, "Slender element factor", E7)
