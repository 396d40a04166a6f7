"""A typical edge detail: the slab edge, and what holds the spandrel against twist."""

from ... import units as u
from ...calculators.spandrel.restraints import RollBeams, Unrestrained
from ...inputs import Model, flag, group, one_of, quantity, shape_name, tag
from ...sections import Shape


class EdgeAngle(Model):
    shape: Shape = shape_name("Angle", "L", default="L6X4X3/8")
    attachment_width: float = quantity(u.LENGTH, "Width of an attachment", "0 in", "36 in", "2 in")


class Edge(Model):
    slab_edge: float = quantity(u.LENGTH, "Slab edge from the beam centreline", "0 in", "72 in")
    attachment_height: float = quantity(
        u.LENGTH, "Attachment above the top of steel", "-120 in", "60 in", "0 in",
        "Where the wind load enters.",
    )  # fmt: skip
    edge_angle: EdgeAngle | None = group("Edge angle", None)
    top_flange_held: bool = flag("Top flange held sideways", True, "By the deck or slab.")
    restraint: Unrestrained | RollBeams = one_of("Restraint against twist", Unrestrained)


class Detail(Edge):
    name: str = tag("Name")
