"""Wind on the strip of roof that a spandrel carries."""

from ... import units as u
from ...basis import STATICS
from ...codes.asce7.editions import to_edition
from ...codes.asce7.wind import FLAT_ROOF, Wind
from ...loading import ROOF_PRESSURE, UPLIFT, Case, Load
from ...sheet import Sheet
from ..model.bay import Bay
from .pressures import EnteredWind, site_wind


def can_derive(bay: Bay) -> bool:
    flat = bay.building is not None and bay.building.roof_slope <= FLAT_ROOF + 1e-9
    return bay.level.derives_uplift and flat and bool(bay.site.wind) and bay.basis != "IBC 2006"


def roof_cases(bay: Bay) -> tuple[Case, ...]:
    if can_derive(bay):
        return UPLIFT, ROOF_PRESSURE
    return (UPLIFT,) if bay.level.kind == "roof" and bay.level.uplift else ()


def roof_wind(s: Sheet, bay: Bay, on_wall: Wind | EnteredWind) -> list[Load]:
    level, span = bay.level, bay.beam.span
    if not roof_cases(bay):
        if level.derives_uplift:
            s.incomplete(
                "Roof uplift is not checked: it is derived only from a site's wind, for a slope up "
                "to 7°. Enter it on the level; 0 psf states that there is none."
            )
        return []
    s = s.scope()
    s.let(u.SPAN, L=span, b_t=level.back_span / 2 + bay.slab_edge)
    loads = []
    if level.uplift:
        s.let(u.PRESSURE, p_up=level.uplift * to_edition(s, "W", level.load_edition))
    else:
        wind = on_wall if isinstance(on_wall, Wind) else site_wind(s, bay)
        up, down = wind.roof(s, span * max(s["b_t"], span / 3))
        s.let(u.PRESSURE, p_up=up, p_down=down)
        line = s.step("w_down", "p_down * b_t", u.LINE_LOAD, "Wind down on the beam", STATICS)
        loads.append(Load(ROOF_PRESSURE, "Roof", 0.0, span, line))
    line = s.step("w_up", "p_up * b_t", u.LINE_LOAD, "Uplift on the beam", STATICS)
    return [*loads, Load(UPLIFT, "Roof", 0.0, span, -line)]
