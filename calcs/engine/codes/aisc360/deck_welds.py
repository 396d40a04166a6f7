"""Arc spot (puddle) welds from steel deck to its support. AISC 360 leaves these to AISI S100."""

from ... import units as u
from ...basis import Source
from ...errors import InputError
from ...sheet import Sheet
from ...sheet.memory import remembered
from .factors import available

ARC_SPOT = Source("AISI S100-16 §J2.2.2.1", "unconfirmed")
_E = 29_500.0


@remembered
def arc_spot_shear(
    s: Sheet, diameter: float, thickness: float, Fu: float, electrode: float = 60.0
) -> float:
    """Available shear of one weld, clear of the sheet's end. `diameter` is the visible one."""
    if thickness > 0.15 or 0.7 * diameter <= 1.5 * thickness:
        raise InputError(None, "the deck is too thick for an arc spot weld of this size")
    s = s.scope()
    s.let(u.LENGTH, d=diameter, t=thickness)
    s.let(u.STRESS, E=_E, F_u=Fu, F_xx=electrode)
    s.step("d_a", "d - t", u.LENGTH, "Average diameter", ARC_SPOT)
    slenderness = s["d_a"] / thickness / (_E / Fu) ** 0.5
    if slenderness <= 0.815:
        factor, φ, Ω = "2.20", 0.70, 2.20
    elif slenderness < 1.397:
        factor, φ, Ω = "0.280 * (1 + 5.59 * sqrt(E / F_u) / (d_a / t))", 0.55, 2.80
    else:
        factor, φ, Ω = "1.40", 0.50, 3.05
    sheet = available(s, "V_s", f"{factor} * t * d_a * F_u", u.FORCE, "Tearing of the deck",
                      ARC_SPOT, φ, Ω)  # fmt: skip
    s.step("d_e", "min(0.7 * d - 1.5 * t, 0.55 * d)", u.LENGTH, "Fused diameter", ARC_SPOT)
    nugget = "π * d_e**2 / 4 * 0.75 * F_xx"
    return min(
        sheet, available(s, "V_w", nugget, u.FORCE, "Shear of the weld", ARC_SPOT, 0.6, 2.55)
    )
