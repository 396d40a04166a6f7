"""J4: plates and other connecting elements. Each function returns an available force."""

from ... import units as u
from ...basis import Clause
from ...sections import E
from ...sheet import Sheet
from ...sheet.memory import remembered
from .factors import available
from .slender import critical_stress

J4_1 = Clause("AISC 360", "J4.1", "22")
J4_2 = Clause("AISC 360", "J4.2", "22")
J4_3 = Clause("AISC 360", "J4.3", "22")
J4_4 = Clause("AISC 360", "J4.4", "22")


@remembered
def tension(s: Sheet, gross: float, net: float, Fy: float, Fu: float) -> float:
    """The lesser of yielding and rupture. `net` is the effective net area."""
    s = _scope(s, Fy, Fu, A_g=gross, A_e=net)
    return min(
        available(s, "R_y", "F_y * A_g", u.FORCE, "Tensile yielding", J4_1),
        available(s, "R_r", "F_u * A_e", u.FORCE, "Tensile rupture", J4_1, 0.75, 2.0),
    )


@remembered
def shear(s: Sheet, gross: float, net: float, Fy: float, Fu: float) -> float:
    """The lesser of yielding and rupture."""
    s = _scope(s, Fy, Fu, A_gv=gross, A_nv=net)
    return min(
        available(s, "R_y", "0.6 * F_y * A_gv", u.FORCE, "Shear yielding", J4_2, 1.0, 1.5),
        available(s, "R_r", "0.6 * F_u * A_nv", u.FORCE, "Shear rupture", J4_2, 0.75, 2.0),
    )


@remembered
def block_shear(
    s: Sheet, Agv: float, Anv: float, Ant: float, Fy: float, Fu: float, Ubs: float = 1.0
) -> float:
    """Ubs is 0.5 where the tension is not uniform, as with two lines of bolts in a coped web."""
    s = _scope(s, Fy, Fu, A_gv=Agv, A_nv=Anv, A_nt=Ant)
    s.let(u.NUMBER, U_bs=Ubs)
    nominal = "0.6 * min(F_u * A_nv, F_y * A_gv) + U_bs * F_u * A_nt"
    return available(s, "R_bs", nominal, u.FORCE, "Block shear", J4_3, 0.75, 2.0)


@remembered
def compression(s: Sheet, width: float, thickness: float, Fy: float, Lc: float) -> float:
    """A plate as a column of effective length Lc."""
    s = s.scope()
    s.let(u.STRESS, E=E, F_y=Fy)
    s.let(u.LENGTH, b=max(width, thickness), t=min(width, thickness), L_c=Lc)
    stress = "F_y"
    if s.step("λ", "L_c * sqrt(12) / t", u.NUMBER, "Slenderness of the plate", J4_4) > 25:
        s.step("F_e", "π**2 * E / λ**2", u.STRESS, "Elastic buckling stress", J4_4)
        critical_stress(s, "F_y")
        stress = "F_cr"
    return available(s, "P_c", f"{stress} * b * t", u.FORCE, "Available compression", J4_4)


def _scope(s: Sheet, Fy: float, Fu: float, **areas: float) -> Sheet:
    s = s.scope()
    s.let(u.STRESS, F_y=Fy, F_u=Fu)
    s.let(u.AREA, **{symbol: max(area, 0.0) for symbol, area in areas.items()})
    return s
