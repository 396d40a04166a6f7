"""What an element reads from its project, and what is typed in when it stands alone."""

from typing import Literal, Self

from pydantic import ConfigDict, model_validator

from ...codes.asce7.combinations import parse_term
from ...inputs import Model, choice, text
from ...loading import SNOW, Case
from ...schema import Invalid
from ...sheet import Sheet


class View(Model):
    """The part of a project's own model that a calculator uses. It is read by attribute."""

    model_config = ConfigDict(from_attributes=True)


class OwnCombination(View):
    use: Literal["strength", "service"] = choice("Used for", "strength")
    formula: str = text("Combination", help="Such as 1.2D + 1.6S + 0.8W.")

    @model_validator(mode="after")
    def _readable(self) -> Self:
        try:
            actions = [parse_term(term)[1] for term in self.formula.split("+")]
        except ValueError as error:
            raise Invalid("formula", str(error)) from None
        if len(set(actions)) < len(actions):
            raise Invalid("formula", "names a load twice")
        return self


def service_factor(s: Sheet, case: Case) -> float:
    """On a gravity load that acts alone. From ASCE 7-22, snow is at strength level."""
    return 0.7 if case == SNOW and s.edition("ASCE 7") == "22" else 1.0
