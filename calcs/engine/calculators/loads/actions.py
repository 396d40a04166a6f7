"""Wind and earthquake from a site and a building, for a spandrel or for any other element."""

from ...codes.asce7 import seismic, wind
from ...codes.asce7.seismic import Component, Shaking, System
from ...codes.asce7.wind import Wind
from ...errors import InputError
from ...schema import Invalid
from ...sheet import Sheet
from ...sheet.memory import remembered
from .site import Building, LateralSystem, Site


@remembered
def wind_on(
    s: Sheet,
    site: Site | None,
    building: Building | None,
    zone: int = 5,
    height: float | None = None,
    roof_zone: int = 3,
    parapet: float | None = None,
) -> Wind:
    """Prints the velocity pressures. `height` is the top of the part; by default, the roof.

    `parapet` is its height, where that is not the building's.
    """
    if site is None or site.wind is None:
        raise InputError("site.wind", "no wind is given; describe the site's, or enter pressures")
    wind.require_procedure(s, "site.wind")
    if building is None:
        raise InputError("building", "is required to derive wind")
    if fault := building.outside_wind_procedure():
        raise InputError(f"building.{fault[0]}", f"{fault[1]}; enter wind-tunnel pressures")
    s, air, h = s.scope(), site.wind, building.roof_height
    if s.edition("ASCE 7") == "22" and site.Ie > 1 and not air.tornado_exempt:
        s.incomplete(
            "Tornado loads (ASCE 7-22 chapter 32) may apply in risk categories III and IV, and are "
            "not covered. State on the site that they are not required, or enter pressures that "
            "include them."
        )
    wind.define_air(s, air.speed, air.exposure, air.Kzt, air.ground_elevation)
    q_h = q_z = q_p = wind.velocity_pressure(s, "h", h, "at the roof")
    tall = wind.is_tall(h)
    if tall and height is not None and height < h:
        q_z = wind.velocity_pressure(s, "z", height, "at the top of this wall")
    parapet = building.parapet if parapet is None else parapet
    if parapet:
        q_p = wind.velocity_pressure(s, "p", h + parapet, "at the top of the parapet")
    internal = wind.internal_coefficient(s, building.enclosure, "building.enclosure")
    reduced = building.low_slope_reduction and not tall
    return Wind(q_h, q_z, q_p, internal, tall, zone, roof_zone, parapet, reduced)


def system_of(given: LateralSystem, Ie: float) -> System | None:
    return System(given.R, given.overstrength, Ie) if given.R and given.overstrength else None


@remembered
def shaking_at(
    s: Sheet, site: Site | None, building: Building | None, height: float | None = None
) -> Shaking | None:
    """None where earthquake does not act. By default the part is at the roof."""
    if site is None or site.seismic is None:
        s.incomplete(
            "Earthquake is not checked: give the site's seismic design category, even if it is A."
        )
        return None
    if not site.SDS:
        s.note(f"Cladding is exempt in seismic design category {site.category}.", seismic.EXEMPT)
        return None
    if building is None:
        raise InputError("building", "is required to derive the seismic force")
    h, system = building.roof_height, system_of(site.seismic, site.Ie)
    z = h if height is None else height
    return seismic.shaking(s, site.SDS, site.Ip, z, h, site.seismic.period, system)


def seismic_on(
    s: Sheet,
    site: Site | None,
    building: Building | None,
    part: Component = "wall element",
    height: float | None = None,
) -> float:
    """Fp/Wp, or zero where earthquake does not act."""
    shaking = shaking_at(s, site, building, height)
    return shaking.force(s, part) if shaking else 0.0


def require_suction(suction: float | None, *others: float | None) -> None:
    """Entered wind is all or nothing: the other pressures default to the suction."""
    if suction is None and any(value is not None for value in others):
        raise Invalid("wind_suction", "is required when any other wind pressure is entered")
