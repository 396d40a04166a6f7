"""What stops a spandrel from twisting between its columns."""

import math
from typing import Literal

from ... import units as u
from ...inputs import Model, flag, one_of, quantity, shape_name
from ...sections import Shape
from .connections import Bolted, Welded


class Unrestrained(Model):
    kind: Literal["none"] = "none"


class Spaced(Model):
    spacing: float = quantity(
        u.SPAN, "Largest spacing", "2 ft", "100 ft", "10 ft", "The span is divided evenly."
    )
    at: tuple[float, ...] = quantity(
        u.SPAN, "Positions", "0 ft", "100 ft", (), "In place of the spacing."
    )
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "70 ksi", "50 ksi")
    slip_prevented: bool = flag(
        "Bolt slip prevented", False, "The bolts are slip-critical, and are checked for it."
    )
    connection: Bolted | Welded | None = one_of("Connection to the stiffener", None)

    def positions(self, span: float) -> list[float]:
        if self.at:
            return sorted(self.at)
        bays = math.ceil(span / self.spacing - 1e-9)
        return [span * bay / bays for bay in range(1, bays)]

    @property
    def slips(self) -> bool:
        joint = self.connection
        fixed = isinstance(joint, Welded) or (joint and joint.bolt.joint == "slip-critical")
        return not (self.slip_prevented or fixed)


class _ToNeighbour(Spaced):
    length: float | None = quantity(
        u.SPAN, "Length in plan", "2 ft", "80 ft", None, "By default, to the first interior beam."
    )
    neighbour: Shape | None = shape_name(
        "Beam at the far end", "W", default=None,
        help="Of the same span. By default, as flexible as the spandrel.",
    )  # fmt: skip


class RollBeams(_ToNeighbour):
    """They carry no floor."""

    kind: Literal["roll beams"] = "roll beams"
    shape: Shape = shape_name("Roll beam", "W", default="W10X12")


class FloorBeams(Spaced):
    """They span to the first interior beam, and bring the floor's load with them."""

    kind: Literal["floor beams"] = "floor beams"
    shape: Shape = shape_name("Floor beam", "W", default="W16X26")


class Kickers(_ToNeighbour):
    """Single angles, from near the spandrel's soffit to the top of the next beam."""

    kind: Literal["kickers"] = "kickers"
    shape: Shape = shape_name("Angle", "L", default="L3-1/2X3-1/2X5/16")
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "70 ksi", "36 ksi")
    work_point: float = quantity(u.LENGTH, "Work point above the soffit", "0 in", "24 in", "3 in")


Restraint = RollBeams | FloorBeams | Kickers
