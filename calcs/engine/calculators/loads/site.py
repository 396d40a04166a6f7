"""The site and the building, from which wind and earthquake are derived."""

from functools import cached_property
from typing import Literal, Self

from pydantic import model_validator

from ... import units as u
from ...codes.asce7.wind import LOW_SLOPE, Enclosure, Exposure
from ...inputs import Model, choice, flag, group, number, quantity, rows, text
from ...schema import Invalid

Category = Literal["A", "B", "C", "D", "E", "F"]
RiskCategory = Literal["I", "II", "III", "IV"]

IMPORTANCE = {"I": 1.0, "II": 1.0, "III": 1.25, "IV": 1.5}
# ASCE 7 Table 11.6-1: from these values of SDS, the category is a higher one.
_SDS_BELOW = {"A": 0.167, "B": 0.33, "C": 0.5}


class SiteWind(Model):
    speed: float = quantity(
        u.SPEED, "Basic wind speed", "85 mph", "300 mph",
        help="Strength level, from the map for the risk category.",
    )  # fmt: skip
    exposure: Exposure = choice("Exposure", help="The most severe in any direction.")
    Kzt: float = number("Topographic factor", 1, 4, 1)
    ground_elevation: float = quantity(
        u.SPAN, "Ground above sea level", "-300 ft", "15000 ft", "0 ft"
    )
    tornado_exempt: bool = flag(
        "Tornado loads are not required", False, "ASCE 7-22 chapter 32, risk categories III and IV."
    )


class LateralSystem(Model):
    """What ASCE 7-22 may use to lower the force."""

    period: float | None = quantity(
        u.TIME,
        "Approximate period Ta",
        "0.02 s",
        "20 s",
        None,
        "ASCE 7-22. The lowest, if several.",
    )
    R: float | None = number("Building's R", 1, 8, None, "ASCE 7-22. Leave empty if unknown.")
    overstrength: float | None = number("Building's Ω0", 1, 3, None, "ASCE 7-22. Goes with R.")

    @model_validator(mode="after")
    def _paired(self) -> Self:
        if (self.R is None) != (self.overstrength is None):
            raise Invalid("R" if self.R is None else "overstrength", "R and Ω0 go together")
        return self


class SiteSeismic(LateralSystem):
    category: Category = choice("Seismic design category", "D", "In A, cladding is exempt.")
    SDS: float | None = number(
        "SDS", 0.01, 3, None, "May be left out in category A, and in B if Ip is 1."
    )
    Ip: float | None = number(
        "Component importance factor", 1, 1.5, None, "By default 1, or 1.5 in risk category IV."
    )

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.SDS is None and self.category not in "AB":
            raise Invalid("SDS", f"is required in seismic design category {self.category}")
        if (self.SDS or 0) >= _SDS_BELOW.get(self.category, 9):
            raise Invalid("category", f"an SDS of {self.SDS:g} puts the site in a higher category")
        return self


class Site(Model):
    risk_category: RiskCategory = choice("Risk category", "II")
    wind: SiteWind | None = group("Wind", None, "Without it, enter pressures on each façade.")
    seismic: SiteSeismic | None = group("Earthquake", None, "Without it, nothing can pass.")

    @model_validator(mode="after")
    def _exempt_or_given(self) -> Self:
        if self.category == "B" and self.risk_category == "IV":
            raise Invalid("seismic.category", "is C, not B, in risk category IV (Table 11.6-1)")
        if self.category == "B" and self.Ip > 1 and not self.SDS:
            raise Invalid("seismic.SDS", "is required in category B when Ip is above 1")
        return self

    @property
    def category(self) -> Category:
        """An unstated category counts as a severe one."""
        return self.seismic.category if self.seismic else "D"

    @property
    def SDS(self) -> float:
        """Zero where cladding is exempt, or nothing is stated."""
        return (self.seismic.SDS or 0.0) if self.seismic and self.category != "A" else 0.0

    @property
    def Ip(self) -> float:
        return (self.seismic and self.seismic.Ip) or (1.5 if self.risk_category == "IV" else 1.0)

    @property
    def Ie(self) -> float:
        return IMPORTANCE[self.risk_category]


class Face(Model):
    name: str = text("Name")
    length: float = quantity(u.SPAN, "Length", "3 ft", "5000 ft", help="From corner to corner.")


class Building(Model):
    roof_height: float = quantity(u.SPAN, "Mean roof height", "6 ft", "3000 ft")
    roof_slope: float = quantity(u.DEGREES, "Roof slope", "0 deg", "60 deg", "0 deg")
    parapet: float = quantity(u.SPAN, "Parapet height", "0 ft", "20 ft", "0 ft")
    parapet_support: Literal["cantilever", "continuous wall"] = choice(
        "The parapet is a", "cantilever",
        "A cantilever twists the roof spandrel. A continuous wall runs past it from the floor below.",
    )  # fmt: skip
    enclosure: Enclosure = choice("Enclosure", "enclosed")
    regular: bool = flag(
        "Regular in shape and response", True,
        "No unusual form, vortex shedding, galloping, channelling or wake buffeting.",
    )  # fmt: skip
    low_slope_reduction: bool = flag(
        "Take 10% off wall coefficients", False, "Up to 60 ft high, with a slope up to 10°."
    )
    least_width: float | None = quantity(
        u.SPAN, "Least plan dimension", "3 ft", "5000 ft", None,
        "Sets the corner zones. May be left out if four faces form a rectangle.",
    )  # fmt: skip
    faces: tuple[Face, ...] = rows("Faces", 100, help="Each elevation of the building.")
    wind_drift: float = number(
        "Storey drift ratio, service wind", 0, 0.02, 0.0025, "0.0025 is H/400."
    )
    seismic_drift: float | None = number(
        "Design storey drift ratio, earthquake", 0, 0.05, None,
        "Amplified by Cd. By default, the most that the standard allows.",
    )  # fmt: skip

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        names = [face.name for face in self.faces]
        for row, name in enumerate(names):
            if name in names[:row]:
                raise Invalid(f"faces[{row}].name", f"“{name}” is used twice")
        if self.low_slope_reduction and self.roof_slope > LOW_SLOPE + 1e-9:
            raise Invalid("low_slope_reduction", "applies only to a roof slope of 10° or less")
        return self

    @cached_property
    def width(self) -> float | None:
        """The least plan dimension, if it is known."""
        if self.least_width is not None:
            return self.least_width
        sides = sorted(face.length for face in self.faces)
        if len(sides) == 4 and sides[1] - sides[0] < 1 and sides[3] - sides[2] < 1:
            return sides[1]
        return None

    def outside_wind_procedure(self) -> tuple[str, str] | None:
        """The field at fault and the reason, if cladding pressures cannot be derived."""
        if self.enclosure == "open":
            return "enclosure", "ASCE 7's wall coefficients do not cover an open building"
        if not self.regular:
            return "regular", "ASCE 7 chapter 30 does not cover an irregular building or response"
        return None
