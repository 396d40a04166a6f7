"""The real cross-section of a concrete panel: a slab, with returns and projections."""

from itertools import combinations
from typing import Literal, Self

from pydantic import model_validator

from ... import units as u
from ...basis import STATICS
from ...figures import Drawing
from ...inputs import Model, choice, quantity, rows
from ...schema import Invalid
from ...sheet import Sheet


class Return(Model):
    """A rectangle along the whole panel: a return, a rib or a cornice."""

    bottom: float = quantity(u.LENGTH, "Above the panel's bottom", "0 in", "600 in")
    height: float = quantity(u.LENGTH, "Height", "0.5 in", "600 in")
    projection: float = quantity(u.LENGTH, "Projection from the slab", "0.5 in", "60 in")
    side: Literal["inward", "outward"] = choice("Side", "inward")


class PanelSection(Model):
    height: float = quantity(u.SPAN, "Panel height", "1 ft", "50 ft")
    thickness: float = quantity(u.LENGTH, "Thickness", "0.5 in", "24 in", "6 in")
    returns: tuple[Return, ...] = rows("Returns and projections", 8)
    density: float = quantity(u.DENSITY, "Unit weight", "10 pcf", "200 pcf", "150 pcf")

    @model_validator(mode="after")
    def _one_solid(self) -> Self:
        for row, part in enumerate(self.returns):
            if part.bottom + part.height > self.height + 1e-6:
                raise Invalid(f"returns[{row}].height", "reaches above the panel")
        for (_, one), (row, other) in combinations(enumerate(self.returns), 2):
            shared = min(one.bottom + one.height, other.bottom + other.height)
            if one.side == other.side and shared > max(one.bottom, other.bottom) + 1e-6:
                raise Invalid(f"returns[{row}].bottom", "overlaps another return")
        return self


def properties(s: Sheet, section: PanelSection) -> None:
    """Defines the area `A_p`, and its centroid: `y_p` behind the face and `z_p` above the bottom."""
    s.let(u.LENGTH, h=section.height, t=section.thickness)
    area, behind, above = ["h * t"], ["h * t**2 / 2"], ["t * h**2 / 2"]
    for n, part in enumerate(section.returns, 1):
        s.let(u.LENGTH, **{f"b_{n}": part.projection, f"h_{n}": part.height, f"z_{n}": part.bottom})
        own = f"b_{n} * h_{n}"
        area.append(own)
        behind.append(
            f"{own} * (t + b_{n} / 2)" if part.side == "inward" else f"{own} * (-b_{n} / 2)"
        )
        above.append(f"{own} * (z_{n} + h_{n} / 2)")
    s.step("A_p", " + ".join(area), u.AREA, "Area of the section", STATICS, "area")
    s.step(
        "y_p",
        f"({' + '.join(behind)}) / A_p",
        u.LENGTH,
        "Centroid, behind the face",
        STATICS,
        "centroid",
    )
    s.step("z_p", f"({' + '.join(above)}) / A_p", u.LENGTH, "Centroid, above the bottom", STATICS)


def draw_section(drawing: Drawing, section: PanelSection) -> None:
    """The face is at y = 0."""
    drawing.rectangle((-section.thickness, 0), (0, section.height), "concrete")
    for part in section.returns:
        root, sense = (-section.thickness, -1) if part.side == "inward" else (0.0, 1)
        far = root + sense * part.projection, part.bottom + part.height
        drawing.rectangle((root, part.bottom), far, "concrete")
    drawing.dimension((0, 0), (0, section.height), "height", "right")
    drawing.dimension((-section.thickness, section.height), (0, section.height), "t", "above")
