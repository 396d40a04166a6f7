"""Chapter D: tension."""

from ... import units as u
from ...basis import Clause
from ...sheet import Sheet
from .factors import available

D2 = Clause("AISC 360", "D2")
D3 = Clause("AISC 360", "Table D3.1")


def axial(
    s: Sheet, area: float, Fy: float, Fu: float, net_area: float | None = None, U: float = 1.0
) -> float:
    """Available tension: the lesser of yielding and rupture."""
    s = s.scope()
    s.let(u.STRESS, F_y=Fy, F_u=Fu)
    s.let(u.AREA, A_g=area, A_n=area if net_area is None else max(net_area, 0.0))
    s.let(u.NUMBER, U=U)
    return min(
        available(s, "P_c_y", "F_y * A_g", u.FORCE, "Tensile yielding", D2),
        available(s, "P_c_r", "F_u * U * A_n", u.FORCE, "Tensile rupture", D2, φ=0.75, Ω=2.0),
    )


def shear_lag(s: Sheet, eccentricity: float, length: float, connected_share: float = 0.0) -> float:
    """U of an open section joined by some of its elements, which hold `connected_share` of its
    area. `length` runs from the first bolt to the last, or along the weld."""
    s = s.scope()
    s.let(u.LENGTH, x=eccentricity, l=length)
    s.let(u.NUMBER, U_min=connected_share)
    formula = "max(1 - x / l, U_min)" if length else "U_min"
    return s.step("U", formula, u.NUMBER, "Shear lag factor", D3)
