"""A spandrel. It names a level, a façade and a detail, and overrides little."""

from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import Field, model_validator

from ... import units as u
from ...calculators.spandrel.parts import EndMoments
from ...calculators.spandrel.positions import check_on_span
from ...inputs import count, quantity, rows, tag
from ...schema import Invalid
from .framing import Steel
from .load_cases import LineLoad, PointLoad


class Beam(Steel):
    slab_edge: float | None = quantity(
        u.LENGTH, "Slab edge", "0 in", "72 in", None, "By default, the detail's."
    )
    cladding_height: float | None = quantity(
        u.SPAN,
        "Height of wall carried",
        "0 ft",
        "100 ft",
        None,
        "With any parapet. By default, one storey.",
    )
    wind_height: float | None = quantity(
        u.SPAN, "Height of wall for wind", "0 ft", "100 ft", None,
        "With any parapet. By default, half of the storeys above and below.",
    )  # fmt: skip
    loads: tuple[Annotated[PointLoad | LineLoad, Field(discriminator="kind")], ...] = rows(
        "Further loads"
    )

    def entered_by_case(self) -> Iterator[tuple[str, PointLoad | LineLoad | EndMoments]]:
        """All that is entered in a load case, each with its field's path."""
        for field in ("loads", "end_moments"):
            for row, entry in enumerate(getattr(self, field)):
                yield f"{field}[{row}]", entry

    @model_validator(mode="after")
    def _on_the_span(self) -> Self:
        for row, load in enumerate(self.loads):
            if isinstance(load, PointLoad):
                check_on_span(f"loads[{row}].at", load.at, self.span)
                continue
            end = self.span if load.end is None else load.end
            check_on_span(f"loads[{row}].end", end, self.span)
            if end <= load.start:
                raise Invalid(f"loads[{row}].end", "must lie beyond the start")
        return self


class Spandrel(Beam):
    UNHASHED = ("start", "wind_zone")

    mark: str = tag("Mark", longest=40)
    level: str = tag("Level")
    facade: str = tag("Façade")
    detail: str = tag("Edge detail")
    face: str = tag("Face", "", "The elevation on which it is drawn.")
    start: float | None = quantity(
        u.SPAN, "Start along the face", "0 ft", "5000 ft", None,
        "From the face's left corner, seen from outside.",
    )  # fmt: skip
    wind_zone: int | None = count(
        "Wind zone", 4, 5, None, "By default, from its place; 5 (corner) if that is not known."
    )
    note: str = tag("Note", "", longest=2000)
