"""An exterior column or wind post, and how each of Nixon's four wall details holds it."""

from math import ceil
from typing import Literal, NamedTuple, Self

from pydantic import model_validator

from ... import units as u
from ...inputs import choice, flag, group, quantity, shape_name
from ...schema import Invalid
from ...sections import Shape
from .loads import FINISH_HELP, Finish, InBuilding, Member, Roof, WallSkin

Detail = Literal["girts in the web", "girts outside", "masonry in the web", "masonry outside"]


class WallColumn(Member, InBuilding):
    shape: Shape = shape_name("Shape", "W", "M", "S", "HP", help="Its web is normal to the wall.")
    Fy: float | None = quantity(
        u.STRESS, "Yield stress", "30 ksi", "70 ksi", None, "By default, the usual grade's."
    )
    spacing: float = quantity(u.SPAN, "Width of wall carried", "1 ft", "60 ft")
    detail: Detail = choice("Wall detail", "girts outside")
    girt_spacing: float | None = quantity(u.SPAN, "Largest girt spacing", "1 ft", "40 ft", None)
    girts_anchored: bool = flag(
        "The girts are held along the wall", False,
        "By a braced or masonry bay, or by flush siding shown to brace them. If not, they brace "
        "nothing.",
    )  # fmt: skip
    flange_braces: bool = flag("Outside girts have braces to the inner flange", False)
    standoff: float = quantity(
        u.LENGTH, "Restraint beyond the outer flange", "0 in", "12 in", "4 in",
        "To the centre of outside girts, or to where ties grip the masonry.",
    )  # fmt: skip
    roof_area: float = quantity(
        u.WALL_AREA, "Roof area carried", "0 ft^2", "10000 ft^2",
        help="Zero for a slotted post. Add 25% under a beam that runs over it.",
    )  # fmt: skip
    eccentricity: float | None = quantity(
        u.LENGTH, "Roof reaction inward of the centre", "0 in", "36 in", None,
        "By default, 2¼ in from the inner flange. Zero for a cap plate.",
    )  # fmt: skip
    wall_on_foundation: bool = flag("The wall's weight bears on the foundation", False)
    finish: Finish | None = choice("Deflection limit as for", None, FINISH_HELP)
    level: Roof | None = group("Roof", None)
    facade: WallSkin = group("Wall")

    @model_validator(mode="after")
    def _described(self) -> Self:
        if self.has_girts and self.girt_spacing is None:
            raise Invalid("girt_spacing", "is required for a wall with girts")
        if self.roof_area and self.level is None:
            raise Invalid("level", "is required when the column carries roof")
        return self

    @property
    def has_girts(self) -> bool:
        return self.detail.startswith("girts")

    @property
    def roof_offset(self) -> float:
        return self.shape.d / 2 + 2.25 if self.eccentricity is None else self.eccentricity


class Restraint(NamedTuple):
    """Unbraced lengths. `offset` is from the centroid to a restraint that lets the column twist."""

    description: str
    outer: float
    inner: float
    offset: float = 0.0
    # Whether the outer flange is held often enough to count as held all along.
    held: bool = False


def restraint_of(column: WallColumn) -> Restraint:
    height, offset = column.eave_height, column.shape.d / 2 + column.standoff
    if column.detail == "masonry in the web":
        return Restraint("Masonry built tight into the web holds both flanges.", 0.0, 0.0)
    if column.detail == "masonry outside":
        words = "Ties to the masonry hold the outer flange all along, and the inner one is free."
        return Restraint(words, 0.0, height, offset, held=True)
    gap = min(column.girt_spacing or height, height)
    if not column.girts_anchored or gap == height:
        words = "The girts keep the flange from tipping under load, but do not brace the column."
        return Restraint(words, height, height)
    if column.detail == "girts in the web" or column.flange_braces:
        return Restraint("Each girt holds the column sideways and against twist.", gap, gap)
    words = "The girts hold the outer flange, and the inner one is free."
    return Restraint(words, gap, height, offset, held=len(girt_levels(column)) >= 2)


def girt_levels(column: WallColumn) -> list[float]:
    gap = column.girt_spacing or column.eave_height
    return [gap * n for n in range(1, ceil(column.eave_height / gap - 0.01))]
