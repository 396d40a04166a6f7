"""What stops a spandrel from twisting between its columns."""

import math
from typing import Literal

from ... import units as u
from ...inputs import Model, flag, quantity, shape_name
from ...sections import Shape


class Unrestrained(Model):
    kind: Literal["none"] = "none"


class RollBeams(Model):
    kind: Literal["roll beams"] = "roll beams"
    shape: Shape = shape_name("Roll beam", "W", default="W10X12")
    spacing: float = quantity(
        u.SPAN, "Largest spacing", "2 ft", "100 ft", "10 ft", "The span is divided evenly."
    )
    length: float | None = quantity(
        u.SPAN, "Length", "2 ft", "80 ft", None, "By default, to the first interior beam."
    )
    slip_prevented: bool = flag(
        "Bolt slip prevented", False, "The joint is slip-critical or welded."
    )

    def positions(self, span: float) -> list[float]:
        bays = math.ceil(span / self.spacing - 1e-9)
        return [span * bay / bays for bay in range(1, bays)]
