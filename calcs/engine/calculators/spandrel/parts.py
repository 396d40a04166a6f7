"""What may be added to a plain spandrel, and what may be special about its span."""

from typing import Literal, Self

from pydantic import model_validator

from ... import units as u
from ...codes.asce7.editions import Edition
from ...inputs import Model, choice, count, flag, number, quantity, shape_name, text
from ...schema import Invalid
from ...sections import Shape


class SidePlate(Model):
    """A plate across the inner flange tips, for the whole length, with end diaphragms."""

    kind: Literal["side plate"] = "side plate"
    thickness: float = quantity(u.LENGTH, "Thickness", "3/16 in", "2 in", "3/8 in")
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "70 ksi", "50 ksi")
    weld: float = quantity(
        u.LENGTH, "Fillet weld", "1/8 in", "1 in", "3/16 in", "Continuous, to each flange."
    )


class AddedHSS(Model):
    """An HSS welded along a flange, on the web's centreline, for the whole length."""

    kind: Literal["HSS"] = "HSS"
    shape: Shape = shape_name("HSS", "HSS", default="HSS6X6X3/8")
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "70 ksi", "50 ksi")
    weld: float = quantity(u.LENGTH, "Weld, as a fillet", "1/8 in", "1 in", "1/4 in")
    weld_length: float = quantity(
        u.LENGTH, "Weld on each side", "2 in", "48 in", "8 in",
        "At the ends, and at every attachment and restraint.",
    )  # fmt: skip


class Composite(Model):
    """Unshored, with the studs evenly spaced."""

    studs: int | None = count("Studs on the span", 2, 500, None, "By default, one a foot.")
    stud_diameter: float = quantity(u.LENGTH, "Stud diameter", "1/2 in", "3/4 in", "3/4 in")
    fc: float = quantity(
        u.CONCRETE_STRESS, "Concrete strength", "3000 psi", "10000 psi", "3000 psi"
    )
    concrete_density: float = quantity(
        u.DENSITY, "Concrete density", "90 pcf", "155 pcf", "115 pcf"
    )
    creep: float = number("Creep coefficient", 0, 5, 2, "Creep strain over elastic strain.")
    construction_live: float = quantity(
        u.PRESSURE, "Construction live load", "0 psf", "200 psf", "20 psf"
    )


class Opening(Model):
    """Along it nothing holds the top flange. Enter the reactions of its trimmers as loads."""

    start: float = quantity(u.SPAN, "From", "0 ft", "100 ft")
    end: float = quantity(u.SPAN, "To", "0 ft", "100 ft")
    floor_load_stops: bool = flag(
        "Floor load stops", True, "The opening reaches the first interior beam."
    )

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.end < self.start + 6:
            raise Invalid("end", "must lie at least 6 in beyond the start")
        return self


class Overhang(Model):
    """It carries the span's mean façade and floor load."""

    end: Literal["start", "end"] = choice("At the span's")
    length: float = quantity(u.SPAN, "Length", "6 in", "20 ft")
    return_wall: float = quantity(
        u.SPAN, "Return wall on its tip", "0 ft", "50 ft", "0 ft",
        "The length of façade round the corner whose weight it carries.",
    )  # fmt: skip


class EndMoments(Model):
    """From the frame's analysis."""

    case: str = text("Load case", longest=40, help="One that acts on this spandrel.")
    start: float = quantity(
        u.MOMENT, "At the start", "-5000 kip-ft", "5000 kip-ft", "0 kip-ft", "Hogging is positive."
    )
    end: float = quantity(u.MOMENT, "At the end", "-5000 kip-ft", "5000 kip-ft", "0 kip-ft")
    load_edition: Edition | None = choice(
        "Edition", None, "For a built-in wind or snow case: the standard that it is by."
    )


class EdgeHSS(Model):
    """A continuous HSS at the slab edge, on outrigger plates at the restraints and columns."""

    shape: Shape = shape_name("HSS", "HSS", default="HSS5X3X1/4", help="Its long side is upright.")
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "70 ksi", "50 ksi")
    height: float = quantity(u.LENGTH, "Centre above the top of steel", "-24 in", "12 in", "0 in")
    plate_thickness: float = quantity(u.LENGTH, "Outrigger thickness", "1/4 in", "2 in", "3/8 in")
    plate_depth: float | None = quantity(
        u.LENGTH, "Outrigger depth", "3 in", "40 in", None, "By default, half of the beam's web."
    )
    plate_Fy: float = quantity(u.STRESS, "Outrigger yield stress", "30 ksi", "70 ksi", "36 ksi")
    weld: float = quantity(
        u.LENGTH, "Fillet weld", "1/8 in", "1 in", "1/4 in", "On both faces, at both ends."
    )
