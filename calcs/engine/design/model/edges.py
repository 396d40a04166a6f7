"""The kinds of slab edge."""

from typing import Literal

from ... import units as u
from ...calculators.slab_edge.details import Simplest, Sized
from ...inputs import Model, choice, quantity, shape_name
from ...sections import Shape


class EdgeByOthers(Model):
    """Not designed here. The spandrel is given all of the façade's torque."""

    kind: Literal["by others"] = "by others"


class EdgeAngle(Model):
    """A rolled angle on the flange, which carries the façade to the spandrel."""

    kind: Literal["edge angle"] = "edge angle"
    shape: Shape = shape_name("Angle", "L", default="L6X4X3/8")
    attachment_width: float = quantity(u.LENGTH, "Width of an attachment", "0 in", "36 in", "2 in")
    long_leg: Literal["horizontal", "vertical"] = choice("Long leg", "horizontal")
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "65 ksi", "36 ksi")
    weld_size: float | None = quantity(
        u.LENGTH, "Weld size", "1/8 in", "3/4 in", None, "Leave empty to select."
    )
    weld_length: float | None = quantity(
        u.LENGTH, "Length of each weld", "1 in", "48 in", None, "Leave empty to select."
    )
    weld_pitch: float = quantity(u.LENGTH, "Weld pitch", "2 in", "24 in", "12 in")

    @property
    def legs(self) -> tuple[float, float]:
        """Flat, then upright."""
        long, short = self.shape.d, self.shape.b
        return (long, short) if self.long_leg == "horizontal" else (short, long)


Designed = Simplest | Sized | EdgeAngle
EdgeKind = EdgeByOthers | Designed
