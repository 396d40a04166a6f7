"""Main-system wind on a flat-roofed box, and the share of it that reaches the roof."""

from ... import units as u
from ...basis import STATICS, Clause
from ...codes.asce7.editions import to_edition
from ...codes.asce7.wind import LOW_SLOPE
from ...errors import InputError
from ...sheet import Sheet
from ..loads.actions import wind_on
from .loads import required
from .sway_model import BuildingSway

WALLS = Clause("ASCE 7", "Fig. 27.3-1")
DIRECTIONAL = Clause("ASCE 7", "27.3.1, 27.1.5")
MINIMUM = Clause("ASCE 7", {"05": "6.1.4.1", "16": "27.1.5", "22": "27.1.5"})
PARAPETS = Clause("ASCE 7", "27.3.4")


def wind_at_roof(s: Sheet, given: BuildingSway) -> float:
    """The unfactored line load. The sheet has L, d and h."""
    s.let(u.SPAN, h_p=given.parapet)
    if given.building and given.building.roof_slope > LOW_SLOPE + 1e-9:
        raise InputError("building.roof_slope", "wind on a roof steeper than 10° is not covered")
    if given.wind_pressure is None:
        _from_the_site(s, given)
    else:
        scale = to_edition(s, "W", given.load_edition)
        s.let(u.PRESSURE, p_entered=scale * given.wind_pressure)
        at_least = f"max(p_entered, {10 if s.edition('ASCE 7') == '05' else 16} * psf)"
        s.step("p", at_least, u.PRESSURE, "Net wind on the walls", MINIMUM)
        if given.parapet:
            entered = required("parapet_wind", given.parapet_wind, "with a parapet")
            s.let(u.PRESSURE, p_entered=scale * entered)
            s.step("p_p", at_least, u.PRESSURE, "Net wind on the parapets", MINIMUM)
    formula = "p * h / 2 + p_p * h_p * (1 + h_p / (2 * h))" if given.parapet else "p * h / 2"
    return s.step("w", formula, u.LINE_LOAD, "Wind that reaches the roof", STATICS, "wind_load")


def _from_the_site(s: Sheet, given: BuildingSway) -> None:
    wind = wind_on(s, given.site, given.building, parapet=given.parapet)
    s.assume("A rigid building, with the windward pressure taken at the roof for the whole wall.")
    s.let(u.PRESSURE, q_h=wind.q_h, q_p=wind.q_p)
    s.let(u.NUMBER, K_d=0.85, G=0.85)
    Kd = "K_d * " if s.edition("ASCE 7") == "22" else ""
    leeward = "where(d <= 2 * L, min(0.5, 0.7 - 0.2 * d / L), max(0.2, 0.4 - 0.05 * d / L))"
    s.step("C_p", leeward, u.NUMBER, "Leeward coefficient", WALLS)
    net = f"max({Kd}q_h * G * (0.8 + C_p), 16 * psf)"
    s.step("p", net, u.PRESSURE, "Net wind on the walls", DIRECTIONAL, "wind_pressure")
    if given.parapet:
        s.step("p_p", f"{Kd}q_p * (1.5 + 1.0)", u.PRESSURE, "Net wind on the parapets", PARAPETS)
