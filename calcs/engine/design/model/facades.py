"""A façade system: its weight, its wind and how it is attached."""

from typing import Literal

from ... import units as u
from ...inputs import Model, choice, group, one_of, quantity, tag
from .joints import Joint
from .systems import ByOthers, System


class Wall(Model):
    weight: float = quantity(u.PRESSURE, "Weight", "0 psf", "500 psf")
    centroid: float = quantity(
        u.LENGTH, "Centroid beyond the slab edge", "-24 in", "60 in", help="Outward is positive."
    )
    carried: Literal["above", "below"] = choice(
        "A level carries the storey", "above", "Above: the wall stands on it. Below: it hangs."
    )
    wind_suction: float = quantity(u.PRESSURE, "Wind suction", "0 psf", "500 psf")
    wind_pressure: float | None = quantity(
        u.PRESSURE, "Wind pressure", "0 psf", "500 psf", None, "By default, equal to the suction."
    )
    movement_limit: float | None = quantity(
        u.LENGTH, "Vertical movement limit", "0.01 in", "12 in", None,
        "At the slab edge, under all service load. By default, span/360.",
    )  # fmt: skip
    system: System = one_of("System", ByOthers)
    joint: Joint | None = group("Horizontal joint", None)


class Facade(Wall):
    name: str = tag("Name")
