"""A façade system: its weight, its wind and how it is attached."""

from typing import Literal, Self

from pydantic import model_validator

from ... import units as u
from ...calculators.loads.actions import require_suction
from ...calculators.loads.layers import BuildUp
from ...codes.asce7.editions import Edition
from ...codes.asce7.seismic import Cladding
from ...inputs import Model, choice, flag, group, one_of, quantity, rows, tag
from .joints import Joint
from .systems import ByOthers, System


class Projection(Model):
    """A cornice, sunshade or ledge along the whole spandrel."""

    width: float = quantity(u.LENGTH, "Width", "1 in", "96 in")
    start: float = quantity(u.LENGTH, "Inner edge beyond the slab edge", "0 in", "60 in")
    weight: float = quantity(u.PRESSURE, "Weight, on plan", "0 psf", "500 psf")
    snow: float = quantity(u.PRESSURE, "Snow", "0 psf", "500 psf", "0 psf", "With any drift.")
    ice: float = quantity(
        u.LENGTH, "Design ice thickness", "0 in", "6 in", "0 in", "On the top and the underside."
    )
    maintenance: float = quantity(
        u.POUNDS, "Maintenance load", "0 lb", "5000 lb", "300 lb", "At the tip, at midspan."
    )
    wind: float | None = quantity(
        u.PRESSURE, "Net wind, up or down", "0 psf", "500 psf", None,
        "By default, the wall's pressure on one side and its suction on the other.",
    )  # fmt: skip
    fixed_to: Literal["facade", "slab edge", "spandrel"] = choice("Fixed to", "facade")
    attachments_by_others: bool = flag(
        "Others check the façade's attachments for it", False, "If it is fixed to the façade."
    )
    bracket_spacing: float = quantity(
        u.SPAN, "Spacing of its brackets", "1 ft", "30 ft", "5 ft", "On the slab edge."
    )


class Wall(BuildUp):
    carried: Literal["above", "below"] = choice(
        "A level carries the storey", "above", "Above: the wall stands on it. Below: it hangs."
    )
    wind_suction: float | None = quantity(
        u.PRESSURE, "Wind suction", "0 psf", "500 psf", None,
        "From a wind tunnel or the drawings, without load factors. By default, from the site.",
    )  # fmt: skip
    wind_pressure: float | None = quantity(
        u.PRESSURE, "Wind pressure", "0 psf", "500 psf", None, "By default, equal to the suction."
    )
    corner_suction: float | None = quantity(
        u.PRESSURE, "Wind suction in corner zones", "0 psf", "500 psf", None,
        "By default, the suction above applies everywhere.",
    )  # fmt: skip
    parapet_wind: float | None = quantity(
        u.PRESSURE, "Net wind on a parapet", "0 psf", "1000 psf", None, "Both faces together."
    )
    load_edition: Edition | None = choice(
        "Edition of the entered wind and snow", None,
        "The standard that they were worked out by. From ASCE 7-16, wind is at strength level.",
    )  # fmt: skip
    seismic_component: Cladding = choice("For earthquake, it is a", "wall element")
    projections: tuple[Projection, ...] = rows("Projections", 5)
    movement_limit: float | None = quantity(
        u.LENGTH, "Vertical movement limit", "0.01 in", "12 in", None,
        "At the slab edge, under all service load; on a composite beam, from when the slab hardens. "
        "By default, span/360.",
    )  # fmt: skip
    system: System = one_of("System", ByOthers)
    joint: Joint | None = group("Horizontal joint", None)

    @model_validator(mode="after")
    def _wind_is_whole(self) -> Self:
        require_suction(
            self.wind_suction, self.wind_pressure, self.corner_suction, self.parapet_wind
        )
        return self

    @property
    def has_dated_loads(self) -> bool:
        """Whether it holds a load whose meaning depends on the edition."""
        wind = self.wind_suction, self.wind_pressure, self.corner_suction, self.parapet_wind
        return any(wind) or any(part.snow or part.wind for part in self.projections)


class Facade(Wall):
    name: str = tag("Name")
