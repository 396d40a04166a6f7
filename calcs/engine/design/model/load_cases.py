"""The user's own load cases, loads and combinations."""

from typing import Literal

from pydantic import field_validator

from ... import units as u
from ...calculators.loads.inherited import OwnCombination
from ...codes.asce7.editions import Edition
from ...inputs import Model, choice, quantity, text
from ...loading import BUILT_IN, Action, Case, Stage


class LoadCase(Model):
    name: str = text("Name", longest=40)
    action: Action = choice("Combined as")
    stage: Stage = choice("Arrives", "sealed", "“Sealed” is after the joints are sealed.")
    load_edition: Edition | None = choice(
        "Edition of its loads", None, "For wind and snow: the standard they were worked out by."
    )

    @field_validator("name")
    @classmethod
    def _not_built_in(cls, name: str) -> str:
        if name in {case.name for case in BUILT_IN}:
            raise ValueError(f"“{name}” is a built-in case; choose another name")
        return name

    @property
    def case(self) -> Case:
        return Case(self.name, self.action, self.stage)

    @property
    def has_dated_loads(self) -> bool:
        return self.action in ("W", "S")


class _Placed(Model):
    case: str = text("Load case", longest=40, help="One of the project's, or a built-in one.")
    offset: float = quantity(u.LENGTH, "Outward from the web", "-120 in", "120 in", "0 in")
    height: float = quantity(u.LENGTH, "Above the top of steel", "-240 in", "240 in", "0 in")
    load_edition: Edition | None = choice(
        "Edition", None, "For a load in a built-in wind or snow case: the standard that it is by."
    )


class PointLoad(_Placed):
    kind: Literal["point"] = "point"
    at: float = quantity(u.SPAN, "Position", "0 ft", "200 ft")
    down: float = quantity(u.FORCE, "Downward", "-1000 kip", "1000 kip", "0 kip")
    out: float = quantity(u.FORCE, "Outward", "-1000 kip", "1000 kip", "0 kip")
    torque: float = quantity(u.MOMENT, "Torque", "-1000 kip-ft", "1000 kip-ft", "0 kip-ft")


class LineLoad(_Placed):
    kind: Literal["line"] = "line"
    start: float = quantity(u.SPAN, "From", "0 ft", "200 ft", "0 ft")
    end: float | None = quantity(u.SPAN, "To", "0 ft", "200 ft", None, "By default, the far end.")
    down: float = quantity(u.LINE_LOAD, "Downward", "-100 kip/ft", "100 kip/ft", "0 kip/ft")
    out: float = quantity(u.LINE_LOAD, "Outward", "-100 kip/ft", "100 kip/ft", "0 kip/ft")
    torque: float = quantity(
        u.LINE_TORQUE, "Torque", "-100 kip-ft/ft", "100 kip-ft/ft", "0 kip-ft/ft"
    )


class Combination(OwnCombination):
    use: Literal["strength", "service"] = choice("Used for")
    formula: str = text(
        "Combination", help="Such as 1.2D + 1.6S + 0.8W. Put any vertical earthquake in D."
    )
