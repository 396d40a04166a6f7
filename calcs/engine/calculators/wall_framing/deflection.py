"""Deflection of a simply supported girt or column under service wind."""

from ... import units as u
from ...basis import ELASTIC
from ...sections import E
from ...sheet import Sheet
from ..loads.criteria import Criteria


def check_wind_deflection(
    s: Sheet, criteria: Criteria, name: str, wind: float, factor: float, span: float, Ix: float
) -> None:
    """`wind` is per inch, and `factor` brings it to service level."""
    s = s.scope("Deflection")
    s.let(u.LINE_LOAD, w=wind)
    s.let(u.NUMBER, γ_W=factor)
    s.let(u.SPAN, L=span)
    s.let(u.STRESS, E=E)
    s.let(u.INERTIA, I_x=Ix)
    sag = "5 * γ_W * w * L**4 / (384 * E * I_x)"
    s.step("Δ", sag, u.LENGTH, "Deflection under service wind", ELASTIC, "deflection")
    limit, source = criteria.limit(s, name, span)
    s.let(u.LENGTH, Δ_lim=limit)
    s.check("Deflection under wind", "Δ", "Δ_lim", u.LENGTH, source, group="movement",
            fix="Use a deeper member, or set the members closer.")  # fmt: skip
