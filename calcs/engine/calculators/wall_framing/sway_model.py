"""A rectangular storey whose roof deck spans between two equal end walls."""

from typing import Self

from pydantic import model_validator

from ... import units as u
from ...basis import Method
from ...codes.asce7.editions import Edition
from ...inputs import Model, choice, count, group, quantity, shape_name
from ...schema import Invalid
from ...sections import Shape
from ..loads.rated import rated_for
from .loads import InBuilding, Loaded, Roof, WallSkin
from .wall_sway import StandingWall

_TESTED = "From the maker or a test."


class Diaphragm(Model):
    flexibility: float = quantity(
        u.FLEXIBILITY, "Deck shear flexibility, 1/G′", "0.0005 in/kip", "5 in/kip"
    )
    available_shear: float = quantity(
        u.LINE_WEIGHT, "Available deck shear", "10 lb/ft", "10000 lb/ft", help=_TESTED
    )
    strength_method: Method = rated_for()
    chord: Shape = shape_name("Chord", "L", "C", "MC", "W", "HSS", help="It carries nothing else.")
    chord_Fy: float = quantity(u.STRESS, "Chord yield stress", "30 ksi", "70 ksi", "36 ksi")
    chord_length: float = quantity(
        u.SPAN, "Unbraced length of the chord", "1 ft", "50 ft", help="Usually the joist spacing."
    )


class Braces(Model):
    number: int = count("Braces in tension", 1, 10, 1, "One for each X-braced bay.")
    area: float = quantity(u.AREA, "Area of one", "0.1 in^2", "50 in^2")
    net_area: float | None = quantity(
        u.AREA, "Its effective net area", "0.05 in^2", "50 in^2", None,
        "By default, 0.75 of the area, as for a threaded rod.",
    )  # fmt: skip
    bay: float = quantity(u.SPAN, "Width of a braced bay", "4 ft", "60 ft")
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "70 ksi", "36 ksi")


class ShearPanel(Model):
    length: float = quantity(u.SPAN, "Length without openings", "4 ft", "1000 ft")
    shear_stiffness: float = quantity(
        u.STIFFNESS, "Shear stiffness, G′", "0.1 kip/in", "20000 kip/in"
    )
    available_shear: float = quantity(
        u.LINE_WEIGHT, "Available shear", "10 lb/ft", "50000 lb/ft", help=_TESTED
    )
    strength_method: Method = rated_for()
    bracing_shear: float = quantity(
        u.LINE_WEIGHT, "Shear spent on bracing columns", "0 lb/ft", "50000 lb/ft", "0 lb/ft"
    )


class BuildingSway(Loaded, InBuilding):
    length: float = quantity(u.SPAN, "Length of the windward wall", "10 ft", "1000 ft")
    depth: float = quantity(u.SPAN, "Depth, along the wind", "10 ft", "1000 ft")
    wind_pressure: float | None = quantity(
        u.PRESSURE, "Net wind on the walls", "1 psf", "300 psf", None,
        "Windward and leeward together, without load factors. By default, from the site.",
    )  # fmt: skip
    parapet_wind: float | None = quantity(
        u.PRESSURE, "Net wind on the parapets", "0 psf", "600 psf", None, "Both together."
    )
    load_edition: Edition | None = choice("Edition of the entered wind", None)
    diaphragm: Diaphragm | None = group("Roof diaphragm", None)
    braces: Braces | None = group("Braces in each end wall", None)
    panel: ShearPanel | None = group("Siding or shear wall in each end wall", None)
    assumed_sway: float | None = quantity(
        u.LENGTH, "Assumed sway", "0.01 in", "24 in", None,
        "Under the unfactored wind. For a first design, before the deck and braces are chosen.",
    )  # fmt: skip
    wall: StandingWall = group("Windward and leeward walls")
    level: Roof = group("Roof")
    facade: WallSkin | None = group("Weight of the walls", None)

    @model_validator(mode="after")
    def _one_load_path(self) -> Self:
        if self.assumed_sway is not None:
            if self.diaphragm or self.braces or self.panel:
                raise Invalid("assumed_sway", "is for use before the roof and end walls are given")
        elif self.diaphragm is None:
            raise Invalid("diaphragm", "is required, unless a sway is assumed")
        elif not (self.braces or self.panel):
            raise Invalid("braces", "or a shear panel must carry the wind down the end walls")
        if self.braces and self.braces.number * self.braces.bay > self.depth:
            raise Invalid("braces.bay", "the braced bays are longer than the end wall")
        if self.panel and self.panel.length > self.depth:
            raise Invalid("panel.length", "is longer than the end wall")
        if self.wind_pressure is not None and self.load_edition is None:
            raise Invalid("load_edition", "is required with entered wind")
        if self.wind_pressure is None and self.parapet_wind is not None:
            raise Invalid("wind_pressure", "is required when the parapets' wind is entered")
        return self
