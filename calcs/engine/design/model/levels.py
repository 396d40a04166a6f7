"""A floor or roof, and what it carries."""

from typing import Literal

from ... import units as u
from ...codes.asce7.editions import Edition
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
    snow: float = quantity(u.PRESSURE, "Snow load", "0 psf", "500 psf", "0 psf", "With any drift.")
    parapet: float | None = quantity(
        u.SPAN, "Parapet height", "0 ft", "20 ft", None, "On a roof. By default, the building's."
    )
    uplift: float | None = quantity(
        u.PRESSURE, "Wind uplift on the roof", "0 psf", "500 psf", None,
        "Before dead load is deducted. By default, derived from the site.",
    )  # fmt: skip
    load_edition: Edition | None = choice(
        "Edition of the snow and uplift", None, "The standard that they were worked out by."
    )
    wind_drift: float | None = quantity(
        u.LENGTH, "Storey drift, service wind", "0 in", "12 in", None,
        "The larger of the storeys above and below. By default, from the building's ratio.",
    )  # fmt: skip
    seismic_drift: float | None = quantity(
        u.LENGTH, "Design storey drift, earthquake", "0 in", "36 in", None,
        "Amplified by Cd; the larger of the two storeys. By default, from the building's ratio.",
    )  # fmt: skip

    @property
    def has_dated_loads(self) -> bool:
        """Whether it holds a load whose meaning depends on the edition."""
        return bool(self.snow or self.uplift)

    @property
    def derives_uplift(self) -> bool:
        return self.kind == "roof" and self.uplift is None


class Level(Floor):
    UNHASHED = ("other_walls",)

    name: str = tag("Name")
    other_walls: Literal["stop here", "run past"] | None = choice(
        "The walls of other levels", None,
        "They run past a mezzanine or a low roof. By default, past any roof with a floor above it.",
    )  # fmt: skip
