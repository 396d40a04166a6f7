"""The serviceability criteria that a project adopts, and its changes to them."""

from functools import cached_property
from typing import TYPE_CHECKING, Literal, NamedTuple, Self

from pydantic import model_validator

from ... import units as u
from ...basis import Source
from ...codes.dg3.criteria import BUILDING_CODE, LIBRARY, Criterion
from ...inputs import Model, choice, flag, number, quantity, rows, text
from ...schema import Invalid
from ...sheet import Sheet

if TYPE_CHECKING:
    CriterionName = str
else:
    CriterionName = Literal[tuple(LIBRARY)]


class Limit(NamedTuple):
    value: float
    reference: Source


class Override(Model):
    name: CriterionName = choice("Criterion")
    ratio: float | None = number(
        "Length divided by", 10, 10_000, None, "360 for L/360. By default, the library's."
    )
    cap: float | None = quantity(
        u.LENGTH, "At most", "0.01 in", "6000 in", None, "By default, the library's."
    )
    source: str = text("Source", help="Who set it, such as “Specification 08 44 13”.")

    @model_validator(mode="after")
    def _within_the_code(self) -> Self:
        usual = LIBRARY[self.name]
        if usual.subject == BUILDING_CODE and self.ratio and self.ratio < (usual.ratio or 0):
            raise Invalid("ratio", f"may not be looser than the building code's {usual.ratio:g}")
        return self


class Criteria(Model):
    design_guide_3: bool = flag(
        "Adopt Design Guide 3", False, "Holds every spandrel to its limits for cladding supports."
    )
    overrides: tuple[Override, ...] = rows(
        "Project's own limits", 100, help="A criterion listed here is adopted, with these values."
    )

    @model_validator(mode="after")
    def _once_each(self) -> Self:
        names = [own.name for own in self.overrides]
        for row, name in enumerate(names):
            if name in names[:row]:
                raise Invalid(f"overrides[{row}].name", f"“{name}” is listed twice")
        return self

    @cached_property
    def own(self) -> dict[str, Criterion]:
        return {
            own.name: LIBRARY[own.name]._replace(
                ratio=own.ratio or LIBRARY[own.name].ratio,
                cap=own.cap or LIBRARY[own.name].cap,
                source=Source(f"Project: {own.source}"),
                note="",
            )
            for own in self.overrides
        }

    def adopts(self, name: str) -> bool:
        """The building code's limits always hold."""
        code = LIBRARY[name].subject == BUILDING_CODE
        return code or self.design_guide_3 or name in self.own

    def criterion(self, name: str) -> Criterion:
        return self.own.get(name) or LIBRARY[name]

    def limit(self, s: Sheet, name: str, length: float = 0.0) -> Limit:
        """Prints the limit with its source. `length` is the span or height that it refers to."""
        s, criterion = s.scope(), self.criterion(name)
        label, source = f"Limit: {name}", criterion.source
        if criterion.ratio is None:
            return Limit(s.given("Δ_lim", criterion.cap, u.LENGTH, label, source), source)
        s.let(u.SPAN, **{criterion.length: length})
        s.let(u.NUMBER, n=criterion.ratio)
        formula = f"{criterion.length} / n"
        if criterion.cap is not None:
            s.let(u.LENGTH, Δ_max=criterion.cap)
            formula = f"min({formula}, Δ_max)"
        return Limit(s.step("Δ_lim", formula, u.LENGTH, label, source), source)
