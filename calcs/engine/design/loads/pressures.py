"""The wind on a spandrel's wall: derived from the site, or entered."""

from dataclasses import dataclass

from ...calculators.loads.actions import wind_on
from ...codes.asce7.editions import to_edition
from ...codes.asce7.wind import Wind, entered_pressure
from ...errors import InputError
from ...sheet import Sheet
from ..model.bay import Bay
from .validation import above_the_roof


@dataclass(frozen=True, slots=True)
class EnteredWind:
    """Pressures that hold for any effective area."""

    suction: float
    pressure: float
    on_parapet: float | None

    def wall(self, s: Sheet, area: float) -> tuple[float, float]:
        return self.suction, self.pressure

    def parapet(self, s: Sheet, area: float) -> tuple[float, float]:
        net = self.on_parapet
        if net is None:
            s.incomplete("Enter the net wind on the parapet; pressure plus suction stands in.")
            net = self.suction + self.pressure
        net = entered_pressure(s, "p_p", net, "Net wind on the parapet")
        return net, net


def site_wind(s: Sheet, bay: Bay) -> Wind:
    level, place = bay.level, bay.place
    top = None if level.kind == "roof" else level.elevation + _reach(bay)
    return wind_on(s, bay.site, bay.building, place.zone, top, place.roof_zone, bay.parapet)


def _reach(bay: Bay) -> float:
    """How far above the level its wall may go."""
    return max(bay.storey_above, bay.beam.cladding_height or 0.0, bay.beam.wind_height or 0.0)


def wall_wind(s: Sheet, bay: Bay) -> Wind | EnteredWind:
    facade = bay.facade
    if facade.wind_suction is None:
        if bay.building and (reason := above_the_roof(bay.level.elevation, bay.building)):
            raise InputError("level.elevation", reason)
        return site_wind(s, bay)
    suction = facade.wind_suction
    pressure = suction if facade.wind_pressure is None else facade.wind_pressure
    if bay.place.zone == 5:
        suction = max(suction, facade.corner_suction or 0.0)
    k = to_edition(s, "W", facade.load_edition)
    suction = entered_pressure(s, "p_out", k * suction, "Wind suction")
    pressure = entered_pressure(s, "p_in", k * pressure, "Wind pressure")
    on_parapet = None if facade.parapet_wind is None else k * facade.parapet_wind
    return EnteredWind(suction, pressure, on_parapet)
