"""The pieces of a veneer's support. The calculators and the project share them."""

from typing import Literal, NamedTuple

from ... import units as u
from ...codes.aisc360.fasteners import Bolt, Fillet, StitchedFillet
from ...inputs import Model, choice, flag, group, number, one_of, quantity, shape_name
from ...sections import Shape

# DG22 puts the veneer's weight this far from its inner face, since the leg turns away beneath it.
LOAD_INSET = 0.5


class Legs(NamedTuple):
    """An angle as it is placed."""

    shape: Shape
    long_leg_horizontal: bool

    @property
    def horizontal(self) -> float:
        return self.shape.d if self.long_leg_horizontal else self.shape.b

    @property
    def vertical(self) -> float:
        return self.shape.b if self.long_leg_horizontal else self.shape.d

    @property
    def gage(self) -> float:
        """From the heel to a bolt in the vertical leg, as DG22's tables take it."""
        return self.vertical / 2 + 0.5

    @property
    def inertia(self) -> float:
        """About the horizontal axis."""
        return self.shape.Iy if self.long_leg_horizontal else self.shape.Ix

    @property
    def name(self) -> str:
        if self.shape.d == self.shape.b:
            return self.shape.name
        return f"{self.shape.name} {'LLH' if self.long_leg_horizontal else 'LLV'}"


def free_inertia(shape: Shape, geometric: float) -> float:
    """What stands for a geometric inertia when a single angle is free to deflect sideways."""
    if shape.family != "L":
        return geometric
    total = shape.Ix + shape.Iy
    return shape.Iz * (total - shape.Iz) / (total - geometric)


class Shelf(Model):
    """A shelf angle and the veneer's seat on it."""

    shape: Shape = shape_name("Shelf angle", "L", default="L6X4X1/2")
    long_leg: Literal["horizontal", "vertical"] = choice("Long leg", "horizontal")
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "50 ksi", "36 ksi")
    brick_thickness: float = quantity(u.LENGTH, "Veneer thickness", "2 in", "8 in", "3 5/8 in")
    cavity: float | None = quantity(
        u.LENGTH, "Back of the angle to the veneer", "1/4 in", "12 in", None,
        "With any sheathing. By default, what leaves two-thirds of the veneer on the leg.",
    )  # fmt: skip
    load_line: float | None = quantity(
        u.LENGTH, "Back of the angle to the load", "1/2 in", "16 in", None,
        "By default, 1/2 in inside the veneer for the angle, and its centre for the supports.",
    )  # fmt: skip
    tip_limit: float = quantity(
        u.LENGTH, "Limit on the angle's own tip deflection", "0.01 in", "1 in", "1/16 in"
    )

    @property
    def legs(self) -> Legs:
        return Legs(self.shape, self.long_leg == "horizontal")

    @property
    def gap(self) -> float:
        """From the back of the angle to the veneer's inner face."""
        if self.cavity is None:
            return max(self.legs.horizontal - 2 / 3 * self.brick_thickness, self.shape.t)
        return self.cavity

    @property
    def leg_arm(self) -> float:
        """From the back of the angle to the load that bends it."""
        return self.gap + LOAD_INSET if self.load_line is None else self.load_line

    @property
    def support_arm(self) -> float:
        """The same for its supports, which then need no help from the veneer's ties."""
        return self.gap + self.brick_thickness / 2 if self.load_line is None else self.load_line


class Brickwork(Model):
    brick_height: float = quantity(u.SPAN, "Height of veneer carried", "6 in", "40 ft")
    brick_weight: float = quantity(u.PRESSURE, "Weight of veneer", "5 psf", "150 psf", "40 psf")


class Welded(Fillet):
    """A fillet down each side of the support, over the height of the vertical leg."""

    kind: Literal["welded"] = "welded"


class Bolted(Bolt):
    """One bolt, with the heel bearing on a shim."""

    kind: Literal["bolted"] = "bolted"
    shim: float = quantity(u.LENGTH, "Thickest shim", "0 in", "1 in", "1/4 in")


class Spanning(Model):
    """How a shelf angle spans between separate supports."""

    fastening: Welded | Bolted = one_of("Angle to its support", Welded)
    arching: bool = flag(
        "The veneer arches between supports", False,
        "Only in running bond, away from movement joints, openings and narrow piers.",
    )  # fmt: skip


class Seam(StitchedFillet):
    """Along the top of a continuously supported angle."""

    length: float | None = quantity(u.LENGTH, "Length of each weld", "0.5 in", "48 in", "3 in")


class Backing(Model):
    """An HSS behind the angle, spanning between hangers and to brackets on the columns."""

    shape: Shape = shape_name("HSS", "HSS", default="HSS8X4X1/4", help="Its long side is upright.")
    seam: Seam = group("Angle to the HSS", Seam)


class Brace(Model):
    weld: Fillet = group("Weld at each end", Fillet)
    weld_length: float = quantity(u.LENGTH, "Each of two welds", "1 in", "24 in", "3 in")


class Unbraced(Model):
    """The hanger is a cantilever, and the spandrel takes its torque."""

    kind: Literal["none"] = "none"


class Kicker(Brace):
    """From the foot of every hanger up to the floor, level with the top of the steel."""

    kind: Literal["kicker"] = "kicker"
    shape: Shape = shape_name("Kicker", "L", "2L", "HSS", default="L3X3X1/4")
    joint: Literal["pinned", "rigid"] = choice("Joint to the hanger", "pinned")
    angle: float | None = quantity(
        u.DEGREES, "Angle from the vertical", "20 deg", "80 deg", None,
        "By default 45°, or flatter if that is needed to clear the bottom flange.",
    )  # fmt: skip


class Girt(Brace):
    """Laid flat at the hangers' feet, and spanning between the columns."""

    kind: Literal["girt"] = "girt"
    shape: Shape = shape_name("Girt", "W", "C", "MC", "HSS", default="HSS12X6X3/8")
    span_ratio: float = number("Deflection limit, span over", 240, 2000, 600)


class HangerWeld(Fillet):
    size: float = quantity(u.LENGTH, "Weld size", "1/8 in", "1 in", "1/4 in", "The leg.")


class Hanger(Model):
    """Welded to a full-depth bracket plate in the spandrel. Its depth is square to the wall."""

    shape: Shape = shape_name("Hanger", "L", "C", "MC", "HSS", default="L4X4X3/8")
    Fy: float = quantity(
        u.STRESS, "Yield stress", "30 ksi", "50 ksi", "36 ksi", "Also of its kicker and bracket."
    )
    brace: Unbraced | Kicker | Girt = one_of("Brace at the foot", Kicker)
    bracket_thickness: float = quantity(u.LENGTH, "Bracket plate", "1/4 in", "1 1/2 in", "1/2 in")
    weld: HangerWeld = group("Welds of the hanger and bracket", HangerWeld)
    weld_length: float | None = quantity(
        u.LENGTH, "Hanger to bracket, each of two welds", "2 in", "36 in", None,
        "By default, 1 in less than the depth of the bracket.",
    )  # fmt: skip
    ledge: Shape = shape_name(
        "Ledge for the back-up", "L", default="L4X3X1/4", help="Between the hangers' feet."
    )
    braced_along: bool = flag(
        "Braced along the wall, by others", False, "Their diagonals take the earthquake along it."
    )

    @property
    def centroid(self) -> float:
        """From its outer face."""
        return self.shape.y if self.shape.family == "L" else self.shape.d / 2
