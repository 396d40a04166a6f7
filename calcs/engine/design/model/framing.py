"""The steel of a spandrel, and how a detail holds it against twist."""

from ... import units as u
from ...calculators.spandrel.restraints import RollBeams, Unrestrained
from ...inputs import Model, flag, one_of, quantity, shape_name
from ...sections import Shape


class Steel(Model):
    shape: Shape = shape_name("Shape", "W")
    span: float = quantity(u.SPAN, "Span", "2 ft", "100 ft")
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "70 ksi", "50 ksi")


class Framing(Model):
    top_flange_held: bool = flag("Top flange held sideways", True, "By the deck or slab.")
    restraint: Unrestrained | RollBeams = one_of("Restraint against twist", Unrestrained)
