"""J10: an unstiffened I-shape under a force on one flange. Each function returns an available
force. `bearing` is the loaded length, and `from_end` the distance to the end of the member."""

from math import inf

from ... import units as u
from ...basis import Clause
from ...sections import E, Shape
from ...sheet import Sheet
from .factors import available

J10_2 = Clause("AISC 360", "J10.2")
J10_3 = Clause("AISC 360", "J10.3")
J10_4 = Clause("AISC 360", "J10.4")


def web_yielding(s: Sheet, shape: Shape, Fy: float, bearing: float, from_end: float = inf) -> float:
    s = _scope(s, shape, Fy, bearing)
    nominal = f"F_y * t_w * ({5 if from_end > shape.d else 2.5} * k + l_b)"
    return available(s, "R_c", nominal, u.FORCE, "Web local yielding", J10_2, 1.0, 1.5)


def web_crippling(
    s: Sheet, shape: Shape, Fy: float, bearing: float, from_end: float = inf
) -> float:
    s = _scope(s, shape, Fy, bearing)
    interior = from_end >= shape.d / 2
    spread = "3 * (l_b / d)" if interior or bearing <= 0.2 * shape.d else "(4 * l_b / d - 0.2)"
    nominal = (
        f"{0.8 if interior else 0.4} * t_w**2 * (1 + {spread} * (t_w / t_f)**1.5)"
        " * sqrt(E * F_y * t_f / t_w)"
    )
    return available(s, "R_c", nominal, u.FORCE, "Web local crippling", J10_3, 0.75, 2.0)


def web_sidesway(
    s: Sheet, shape: Shape, Lb: float, rotation_held: bool, yielded: bool = True
) -> float | None:
    """Where the flanges can move sideways relative to each other at the load; None if the limit
    state does not apply. Lb is the longer unbraced length of either flange. `rotation_held` is of
    the loaded flange, and `yielded` says that the moment there reaches My."""
    h = shape.d - 2 * shape.k
    if h / shape.tw * shape.bf > (2.3 if rotation_held else 1.7) * Lb:
        return None
    s = s.scope()
    s.let(u.LENGTH, h=h, t_w=shape.tw, t_f=shape.tf, b_f=shape.bf, L_b=Lb)
    s.let(u.STRESS, C_r=480_000.0 if yielded else 960_000.0)
    term = f"{'1 + ' if rotation_held else ''}0.4 * (h / t_w / (L_b / b_f))**3"
    nominal = f"C_r * t_w**3 * t_f / h**2 * ({term})"
    return available(s, "R_c", nominal, u.FORCE, "Web sidesway buckling", J10_4, 0.85, 1.76)


def _scope(s: Sheet, shape: Shape, Fy: float, bearing: float = 0.0) -> Sheet:
    s = s.scope()
    s.let(u.STRESS, E=E, F_y=Fy)
    s.let(u.LENGTH, d=shape.d, t_w=shape.tw, t_f=shape.tf, k=shape.k, l_b=bearing)
    return s
