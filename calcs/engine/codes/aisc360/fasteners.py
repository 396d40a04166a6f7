"""Bolts and welds as they are entered. Any input model may nest these."""

from typing import Literal, Self

from pydantic import model_validator

from ... import units as u
from ...inputs import Model, choice, flag, quantity
from ...schema import Invalid

BoltGrade = Literal["A325", "A490", "A307"]
Hole = Literal["standard", "oversize", "short slot", "long slot"]


class Bolt(Model):
    diameter: float = quantity(u.LENGTH, "Bolt diameter", "1/2 in", "1-1/4 in", "3/4 in")
    grade: BoltGrade = choice("Bolt grade", "A325", "F1852 counts as A325, and F2280 as A490.")
    threads_excluded: bool = flag("Threads excluded from the shear plane", False)
    joint: Literal["snug", "pretensioned", "slip-critical"] = choice("Joint", "snug")
    surface: Literal["A", "B"] = choice(
        "Faying surface class", "A", "A is clean mill scale or galvanized; B is blast-cleaned."
    )
    hole: Hole = choice("Hole", "standard")
    slot_along_load: bool = flag("Slot runs along the load", True, "Ignored for round holes.")

    @model_validator(mode="after")
    def _can_be_bought(self) -> Self:
        if abs(8 * self.diameter - self.eighths) > 0.02:
            raise Invalid("diameter", "expected an inch bolt size, in steps of 1/8 in")
        if self.grade == "A307" and self.joint != "snug":
            raise Invalid("joint", "A307 bolts cannot be pretensioned")
        return self

    @property
    def eighths(self) -> int:
        return round(8 * self.diameter)

    @property
    def slotted(self) -> bool:
        return self.hole in ("short slot", "long slot")

    @property
    def loose(self) -> bool:
        """Whether it is too far from the side of its hole to work in bearing."""
        return self.hole == "oversize" or (self.slotted and self.slot_along_load)


class Fillet(Model):
    size: float = quantity(u.LENGTH, "Weld size", "1/8 in", "1 in", "3/16 in", "The leg.")
    electrode: float = quantity(u.STRESS, "Electrode strength", "60 ksi", "110 ksi", "70 ksi")


class StitchedFillet(Fillet):
    """A fillet along a member, continuous or intermittent."""

    length: float | None = quantity(
        u.LENGTH, "Length of each weld", "0.5 in", "48 in", None, "Leave empty if continuous."
    )
    pitch: float = quantity(u.LENGTH, "Pitch", "1 in", "96 in", "12 in", "Centre to centre.")

    @model_validator(mode="after")
    def _within_the_pitch(self) -> Self:
        if self.length is not None and self.length > self.pitch:
            raise Invalid("length", "may not exceed the pitch")
        return self
