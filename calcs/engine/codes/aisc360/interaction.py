"""Chapter H: combined forces. Each function makes one check, and returns it.

A force is a pair, (required, available). Either may be an array over `over`, and the sign of the
required strength is ignored. Moments must already include second-order effects.
"""

from typing import Any

from ... import units as u
from ...basis import Clause
from ...sections import E
from ...sheet import Over, Sheet
from ...sheet.entries import Check
from ...sheet.formulas import acts
from .amplifiers import force_level

H1 = Clause("AISC 360", "H1.1", "22")
H2 = Clause("AISC 360", "H2", "22")
H3_2 = Clause("AISC 360", "H3.2", "16 22")
AMPLIFIER = Clause("AISC 360", {"05": "C2.1b", "16": "App. 8.2.1", "22": "App. 8.1.2"})

Pair = tuple[Any, Any]
# What B1 becomes at the buckling load, so that the check fails instead of changing sign.
_UNSTABLE = 1e-3


def axial_and_flexure(
    s: Sheet,
    name: str,
    axial: Pair | None = None,
    major: Pair | None = None,
    minor: Pair | None = None,
    *,
    over: Over | None = None,
    fix: str,
) -> Check:
    """H1, for doubly and singly symmetric members."""
    s = s.scope()
    formula = _terms(s, u.MOMENT, ("M_rx", "M_cx", major), ("M_ry", "M_cy", minor)) or "0"
    if axial is not None:
        P = _terms(s, u.FORCE, ("P_r", "P_c", axial))
        formula = f"where({P} >= 0.2, {P} + 8 / 9 * ({formula}), abs(P_r) / (2 * P_c) + {formula})"
    return s.check(name, formula, "1", u.NUMBER, H1, over=over, fix=fix)


def unsymmetric(
    s: Sheet,
    name: str,
    axial: Pair | None = None,
    major: Pair | None = None,
    minor: Pair | None = None,
    *,
    over: Over | None = None,
    fix: str,
) -> Check:
    """H2, about the principal axes, with every term taken to add."""
    s = s.scope()
    terms = (
        _terms(s, u.FORCE, ("P_r", "P_c", axial)),
        _terms(s, u.MOMENT_IN, ("M_rw", "M_cw", major), ("M_rz", "M_cz", minor)),
    )
    return s.check(name, " + ".join(filter(None, terms)), "1", u.NUMBER, H2, over=over, fix=fix)


def with_torsion(
    s: Sheet,
    name: str,
    torque: Pair,
    axial: Pair | None = None,
    major: Pair | None = None,
    minor: Pair | None = None,
    shear: Pair | None = None,
    minor_shear: Pair | None = None,
    *,
    over: Over | None = None,
    fix: str,
) -> Check:
    """H3.2, for an HSS or a box. Where the torque is within 20% of its strength the ratio is that
    of the torque alone, so check H1 and shear as well."""
    s = s.scope()
    T = _terms(s, u.MOMENT, ("T_r", "T_c", torque))
    normal = (
        _terms(s, u.FORCE, ("P_r", "P_c", axial)),
        _terms(s, u.MOMENT, ("M_rx", "M_cx", major), ("M_ry", "M_cy", minor)),
    )
    V = _terms(s, u.FORCE, ("V_r", "V_c", shear))
    Vy = _terms(s, u.FORCE, ("V_ry", "V_cy", minor_shear))
    # The two shears act on different walls.
    tangential = " + ".join(filter(None, (f"max({V}, {Vy})" if V and Vy else V or Vy, T)))
    total = " + ".join(filter(None, (*normal, f"({tangential})**2")))
    return s.check(name, f"where({T} > 0.2, {total}, {T})", "1", u.NUMBER, H3_2, over=over, fix=fix)


def amplifier(s: Sheet, compression: Any, inertia: float, length: float, Cm: float = 1.0) -> Any:
    """B1 of a member whose ends do not sway. Tension, which is negative, gives 1."""
    if not length:
        return 1.0
    s = s.scope()
    s.let(u.STRESS, E=E)
    s.let(u.INERTIA, I=inertia)
    s.let(u.LENGTH, L_c=length)
    s.let(u.FORCE, P_r=compression)
    s.let(u.NUMBER, C_m=Cm, α=force_level(s))
    s.step("P_e", "π**2 * E * I / L_c**2", u.FORCE, "Euler load in the plane of bending", AMPLIFIER)
    formula = "max(C_m / (1 - α * P_r / P_e), 1)"
    if acts(s["α"] * compression >= (1 - _UNSTABLE) * s["P_e"]):
        formula = f"max(C_m / max(1 - α * P_r / P_e, {_UNSTABLE}), 1)"
    return s.step("B_1", formula, u.NUMBER, "Second-order amplifier", AMPLIFIER)


def _terms(s: Sheet, kind: u.Kind, *forces: tuple[str, str, Pair | None]) -> str:
    terms = []
    for required, strength, pair in forces:
        if pair is not None:
            s.let(kind, **{required: pair[0], strength: pair[1]})
            terms.append(f"abs({required}) / {strength}")
    return " + ".join(terms)
