"""Wind pressure on a wall's components and cladding."""

from typing import Self

from pydantic import model_validator

from ... import units as u
from ...basis import EDITIONS, Source
from ...codes.asce7 import combinations, wind
from ...codes.asce7.wind import Enclosure, Exposure, Wind
from ...figures import Diagram
from ...inputs import Inputs, choice, count, flag, number, quantity
from ...registry import calculator
from ...schema import Invalid
from ...sheet import Sheet

_AREAS = (5, 10, 20, 35, 50, 75, 100, 150, 200, 300, 400, 500, 600)


class WallWind(Inputs):
    speed: float | None = quantity(
        u.SPEED, "Basic wind speed", "85 mph", "300 mph", None,
        "Strength level, from the map for the risk category.",
    )  # fmt: skip
    exposure: Exposure | None = choice("Exposure", None, "The most severe in any direction.")
    roof_height: float = quantity(u.SPAN, "Mean roof height", "1 ft", "3280 ft")
    effective_area: float = quantity(
        u.WALL_AREA, "Effective wind area", "0.01 ft^2", "100000 ft^2", "10 ft^2",
        "Span × the larger of width and span/3. For a fastener, its own tributary area.",
    )  # fmt: skip
    zone: int = count("Zone", 4, 5, 5, "4 is the field of the wall; 5 is near a corner.")
    low_slope_reduction: bool = flag(
        "Take 10% off wall coefficients", False, "Up to 60 ft high, with a roof slope up to 10°."
    )
    height: float | None = quantity(
        u.SPAN, "Height of the part", "0 ft", "3280 ft", None,
        "Lowers the positive pressure on a building over 60 ft. By default, the roof's.",
    )  # fmt: skip
    enclosure: Enclosure = choice("Enclosure", "enclosed")
    Kzt: float = number("Topographic factor", 1, 4, 1)
    ground_elevation: float = quantity(
        u.SPAN, "Ground above sea level", "-300 ft", "15000 ft", "0 ft"
    )
    parapet: float = quantity(u.SPAN, "Parapet height", "0 ft", "20 ft", "0 ft")
    least_width: float | None = quantity(
        u.SPAN, "Least plan dimension", "3 ft", "5000 ft", None, "Gives the width of zone 5."
    )
    velocity_pressure: float | None = quantity(
        u.PRESSURE, "Velocity pressure qh", "1 psf", "500 psf", None,
        "In place of speed and exposure, as this edition defines it: with Kd in 7-16, not in 7-22.",
    )  # fmt: skip

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if self.velocity_pressure is None:
            for field in ("speed", "exposure"):
                if getattr(self, field) is None:
                    raise Invalid(field, "is required, unless a velocity pressure is entered")
        elif self.speed is not None:
            raise Invalid("velocity_pressure", "give this or a wind speed, not both")
        elif self.parapet or self.Kzt != 1 or self.ground_elevation:
            raise Invalid("speed", "is required for a parapet, topography or ground elevation")
        return self


@calculator(
    "wall-wind",
    "Wind on wall cladding",
    "Loads",
    {"speed": "115 mph", "exposure": "C", "roof_height": "50 ft", "effective_area": "20 ft^2",
     "zone": 4, "low_slope_reduction": False},
)  # fmt: skip
def wall_wind(s: Sheet, given: WallWind) -> None:
    """Components-and-cladding pressure on a wall and its parapet, by ASCE 7-16 or 7-22, for a
    building of any height. Pressures are at strength level, and suction is below zero."""
    wind.require_procedure(s, "basis")
    acting = _wind(s.part("Velocity pressure"), given)
    p = s.part("Pressure on the wall")
    suction, pressure = acting.wall(p, given.effective_area)
    s.output("pressure_positive", pressure, u.PRESSURE)
    s.output("pressure_negative", -suction, u.PRESSURE)
    p.let(u.PRESSURE, p_in=pressure, p_out=suction)
    service = combinations.SERVICE_WIND[EDITIONS[given.basis]["ASCE 7"]]
    for symbol, way, name in (("p_in", "", "positive"), ("p_out", "-", "negative")):
        p.step(
            f"{symbol}_s", f"{way}{service} * {symbol}", u.PRESSURE, f"For deflection, {name}",
            Source("IBC Table 1604.3, note f", "unconfirmed"), out=f"service_{name}",
        )  # fmt: skip
    if given.parapet:
        outward, inward = acting.parapet(s.part("Parapet"), given.effective_area)
        s.output("parapet_positive", inward, u.PRESSURE)
        s.output("parapet_negative", -outward, u.PRESSURE)
    if given.least_width:
        width = wind.corner_width(given.roof_height, given.least_width)
        clause = wind.TALL_CORNERS if acting.tall else wind.LOW_WALLS
        p.given("a", width, u.SPAN, "Width of zone 5, under a flat roof", clause, "corner_width")
    s.figure(lambda: _by_area(s.scratch(), acting))
    s.assume("The building is regular in shape, and is not prone to vortex shedding or buffeting.")
    if given.method == "ASD":
        s.warn("These pressures are at strength level. ASD combinations multiply them by 0.6.")
    if s.edition("ASCE 7") == "22":
        s.not_checked("Tornado loads, for risk categories III and IV.")


def _wind(s: Sheet, given: WallWind) -> Wind:
    h, tall = given.roof_height, wind.is_tall(given.roof_height)
    if given.speed and given.exposure:
        wind.define_air(s, given.speed, given.exposure, given.Kzt, given.ground_elevation)
        q_h = q_z = q_p = wind.velocity_pressure(s, "h", h, "at the roof")
        s.output("Kh", s["K_h"])
        if tall and given.height is not None:
            q_z = wind.velocity_pressure(s, "z", given.height, "at the part")
        if given.parapet:
            q_p = wind.velocity_pressure(s, "p", h + given.parapet, "at the top of the parapet")
    else:
        q_h = q_z = q_p = s.given("q_h", given.velocity_pressure, u.PRESSURE, "As entered")
    s.output("qh", q_h, u.PRESSURE)
    if given.height is not None and given.height > h + given.parapet:
        s.warn("The part is above the mean roof height. A rooftop structure takes more than this.")
    if tall and given.low_slope_reduction:
        s.warn("The 10% reduction is not taken: it applies only up to a roof height of 60 ft.")
    internal = wind.internal_coefficient(s, given.enclosure, "enclosure")
    reduced = given.low_slope_reduction and not tall
    # Roof zone 3 runs further from a corner than wall zone 5, so it may lie behind either zone.
    return Wind(q_h, q_z, q_p, internal, tall, given.zone, 3, given.parapet, reduced)


def _by_area(s: Sheet, acting: Wind) -> Diagram:
    areas = [area * u.FT**2 for area in _AREAS]
    suction, pressure = zip(*(acting.wall(s, area) for area in areas), strict=True)
    series = {"Pressure": pressure, "Suction": [-value for value in suction]}
    return Diagram(
        f"Zone {acting.zone}, by area",
        areas,
        series,
        u.PRESSURE,
        u.WALL_AREA,
        "Effective wind area",
    )
