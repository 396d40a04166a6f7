"""The steel of a spandrel, and how a detail holds it against twist."""

from typing import Self

from pydantic import model_validator

from ... import units as u
from ...calculators.spandrel.connections import ColumnConnection, DeckWelds, Stiffeners
from ...calculators.spandrel.parts import (
    AddedHSS,
    Composite,
    EdgeHSS,
    EndMoments,
    Opening,
    Overhang,
    SidePlate,
)
from ...calculators.spandrel.positions import check_on_span
from ...calculators.spandrel.restraints import Restraint, Unrestrained
from ...inputs import Model, flag, group, one_of, quantity, rows, shape_name
from ...schema import Invalid
from ...sections import Shape


class Steel(Model):
    shape: Shape = shape_name("Shape", "W", "C", "MC", "HSS", help="A channel's toes point inward.")
    span: float = quantity(u.SPAN, "Span", "2 ft", "100 ft")
    Fy: float | None = quantity(
        u.STRESS, "Yield stress", "30 ksi", "70 ksi", None, "By default, the shape's usual grade."
    )
    camber: float = quantity(u.LENGTH, "Camber", "0 in", "6 in", "0 in")
    composite: Composite | None = group("Composite with the slab", None)
    built_up: SidePlate | AddedHSS | None = one_of("Built up with", None)
    openings: tuple[Opening, ...] = rows("Floor openings", 10)
    overhangs: tuple[Overhang, ...] = rows("Overhangs", 2)
    end_moments: tuple[EndMoments, ...] = rows("End moments", 30)

    @model_validator(mode="after")
    def _fits_the_span(self) -> Self:
        for row, opening in enumerate(self.openings):
            check_on_span(f"openings[{row}].end", opening.end, self.span)
        if len({overhang.end for overhang in self.overhangs}) < len(self.overhangs):
            raise Invalid("overhangs[1].end", "that end already has an overhang")
        return self


class Framing(Model):
    top_flange_held: bool = flag("Top flange held sideways", True, "By the deck or slab.")
    restraint: Unrestrained | Restraint = one_of("Restraint against twist", Unrestrained)
    edge_hss: EdgeHSS | None = group("Edge HSS on outriggers", None)
    stiffeners: Stiffeners | None = group("Stiffeners", None)
    deck_welds: DeckWelds | None = group("Deck welds", None, "A composite beam uses its studs.")
    column_connection: ColumnConnection | None = one_of("Connection to the columns", None)
    horizontal_limit: float | None = quantity(
        u.LENGTH, "Horizontal movement limit", "0.01 in", "12 in", None,
        "Of the spandrel, at the façade, under all service load. By default, span/480.",
    )  # fmt: skip
