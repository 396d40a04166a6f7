"""A typical edge detail: the slab edge, and what holds the spandrel against twist."""

from ... import units as u
from ...inputs import group, one_of, quantity, tag
from .edges import EdgeByOthers, EdgeKind
from .framing import Framing
from .tolerances import Adjustment


class Edge(Framing):
    slab_edge: float = quantity(u.LENGTH, "Slab edge from the beam centreline", "0 in", "72 in")
    attachment_height: float = quantity(
        u.LENGTH, "Attachment above the top of steel", "-120 in", "60 in", "0 in",
        "Where the wind load enters.",
    )  # fmt: skip
    edge: EdgeKind = one_of("Slab edge", EdgeByOthers)
    adjustment: Adjustment | None = group("Adjustment for tolerance", None)


class Detail(Edge):
    name: str = tag("Name")
