"""A girt and its sag rods."""

from typing import Literal, Self

from pydantic import model_validator

from ... import units as u
from ...basis import Method
from ...inputs import Model, choice, count, flag, group, one_of, quantity, shape_name, text
from ...schema import Invalid
from ...sections import Shape
from ..loads.rated import rated_for
from .loads import FINISH_HELP, Finish, Member, WallSkin


class RolledGirt(Model):
    kind: Literal["hot-rolled"] = "hot-rolled"
    shape: Shape = shape_name("Shape", "C", "MC", "W", "M", "S", "HSS", help="Its web lies flat.")
    Fy: float | None = quantity(
        u.STRESS, "Yield stress", "30 ksi", "70 ksi", None, "By default, the usual grade's."
    )
    held_by_siding: bool = flag(
        "The siding holds the outer flange", False, "Screwed through it, not on clips."
    )
    inner_flange_braced: bool = flag(
        "Both flanges are braced at the sag rods", False, "By struts or paired rods; not one rod."
    )


class MakersGirt(Model):
    """Available strengths for this span, siding and bracing."""

    kind: Literal["maker's data"] = "maker's data"
    product: str = text("Product and table")
    strength_method: Method = rated_for()
    weight: float = quantity(u.LINE_WEIGHT, "Weight", "0.5 lb/ft", "50 lb/ft")
    inertia: float = quantity(u.INERTIA, "Effective moment of inertia", "0.5 in^4", "500 in^4")
    suction_moment: float = quantity(
        u.MOMENT, "Available moment in suction", "0.1 kip-ft", "200 kip-ft",
        help="For this span, siding and bracing.",
    )  # fmt: skip
    pressure_moment: float = quantity(
        u.MOMENT, "Available moment in pressure", "0.1 kip-ft", "200 kip-ft"
    )
    reaction: float = quantity(
        u.FORCE, "Available end reaction", "0.1 kip", "100 kip", help="Shear and web crippling."
    )
    weak_moment: float | None = quantity(
        u.MOMENT, "Available weak-axis moment", "0.01 kip-ft", "100 kip-ft", None,
        "Needed if the girt carries the siding's weight.",
    )  # fmt: skip


class Girt(Member):
    section: RolledGirt | MakersGirt = one_of("Section")
    span: float = quantity(u.SPAN, "Span", "4 ft", "50 ft")
    spacing: float = quantity(u.SPAN, "Height of wall carried", "1 ft", "20 ft")
    sag_rods: int = count("Lines of sag rods", 0, 4, 0, "Evenly spaced.")
    rod_diameter: float = quantity(u.LENGTH, "Sag rod diameter", "3/8 in", "1.5 in", "1/2 in")
    girts_hung: int | None = count("Girts hung on each rod", 1, 30, None)
    wall_on_foundation: bool = flag("The siding's weight bears on the foundation", False)
    finish: Finish | None = choice("Deflection limit as for", None, FINISH_HELP)
    facade: WallSkin = group("Wall")

    @model_validator(mode="after")
    def _rods_described(self) -> Self:
        if self.sag_rods and self.girts_hung is None:
            raise Invalid("girts_hung", "is required with sag rods")
        return self

    @property
    def rod_positions(self) -> list[float]:
        return [self.span * n / (self.sag_rods + 1) for n in range(1, self.sag_rods + 1)]
