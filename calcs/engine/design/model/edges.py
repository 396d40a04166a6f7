"""The kinds of slab edge."""

from typing import Literal

from ... import units as u
from ...inputs import Model, quantity, shape_name
from ...sections import Shape


class EdgeByOthers(Model):
    kind: Literal["by others"] = "by others"


class EdgeAngle(Model):
    kind: Literal["edge angle"] = "edge angle"
    shape: Shape = shape_name("Angle", "L", default="L6X4X3/8")
    attachment_width: float = quantity(u.LENGTH, "Width of an attachment", "0 in", "36 in", "2 in")


EdgeKind = EdgeByOthers | EdgeAngle
