"""A floor or roof, and what it carries."""

from typing import Literal

from ... import units as u
from ...inputs import Model, choice, quantity, tag


class Floor(Model):
    kind: Literal["floor", "roof"] = choice("Kind", "floor")
    elevation: float = quantity(u.SPAN, "Elevation above grade", "0 ft", "3000 ft")
    back_span: float = quantity(
        u.SPAN, "Distance to the first interior beam", "1 ft", "80 ft", "10 ft"
    )
    slab_thickness: float = quantity(
        u.LENGTH, "Slab thickness", "0 in", "24 in", "0 in", "With the deck. Zero for bare deck."
    )
    deck_height: float = quantity(u.LENGTH, "Deck height", "0 in", "8 in", "3 in")
    dead: float = quantity(u.PRESSURE, "Weight of deck and slab", "0 psf", "500 psf")
    superimposed_dead: float = quantity(
        u.PRESSURE, "Superimposed dead load", "0 psf", "1000 psf", "0 psf"
    )
    live: float = quantity(u.PRESSURE, "Live load", "0 psf", "1000 psf", "0 psf")
    roof_live: float = quantity(u.PRESSURE, "Roof live load", "0 psf", "300 psf", "0 psf")
    snow: float = quantity(u.PRESSURE, "Snow load", "0 psf", "500 psf", "0 psf")


class Level(Floor):
    name: str = tag("Name")
