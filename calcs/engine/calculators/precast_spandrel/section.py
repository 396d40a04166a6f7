"""Properties of an L-section. x runs from the back face toward the ledge, and y up from the soffit."""

from typing import Self

from pydantic import model_validator

from ... import units as u
from ...basis import ELASTIC, Source
from ...figures import Drawing
from ...inputs import Inputs, Model, quantity
from ...registry import calculator
from ...schema import Invalid
from ...sheet import Sheet
from . import SUBJECT, raths

GEOMETRY = Source("Geometry of the section")
SHEAR_CENTRE = raths("Example 1")
PRINCIPAL = raths("Eq. 23 to 25")


class LSection(Model):
    web_width: float = quantity(u.LENGTH, "Web width", "6 in", "36 in")
    depth: float = quantity(u.LENGTH, "Overall depth", "16 in", "144 in")
    ledge_projection: float = quantity(u.LENGTH, "Ledge projection", "3 in", "18 in")
    ledge_height: float = quantity(u.LENGTH, "Ledge height", "6 in", "48 in")

    @model_validator(mode="after")
    def _web_rises(self) -> Self:
        if self.ledge_height >= self.depth:
            raise Invalid("ledge_height", "must be less than the overall depth")
        return self

    def outline(self, title: str) -> Drawing:
        b, top, h = self.web_width, self.depth, self.ledge_height
        tip, drawing = b + self.ledge_projection, Drawing(title)
        drawing.polygon([(0, 0), (tip, 0), (tip, h), (b, h), (b, top), (0, top)], "concrete")
        drawing.dimension((0, 0), (0, top), "", "left")
        drawing.dimension((0, top), (b, top), "", "above")
        drawing.dimension((0, 0), (tip, 0))
        drawing.dimension((tip, 0), (tip, h), "", "right")
        return drawing


def let_section(s: Sheet, section: LSection) -> None:
    s.let(u.LENGTH, b_w=section.web_width, D=section.depth)
    s.let(u.LENGTH, l_p=section.ledge_projection, h=section.ledge_height)


def properties(s: Sheet, section: LSection) -> None:
    """Defines the area A, the centroid, the inertias and the true bottom modulus S_b."""
    let_section(s, section)
    s.step("A", "b_w * D + l_p * h", u.AREA, "Area", GEOMETRY, "area")
    s.step("x_c", "(b_w**2 * D / 2 + l_p * h * (b_w + l_p / 2)) / A", u.LENGTH,
           "Centroid from the back face", GEOMETRY, "x_centroid")  # fmt: skip
    s.step("y_c", "(b_w * D**2 + l_p * h**2) / (2 * A)", u.LENGTH, "Centroid above the soffit",
           GEOMETRY, "y_centroid")  # fmt: skip
    s.step("I_x", "b_w * D**3 / 12 + l_p * h**3 / 12 + b_w * D * l_p * h * (D - h)**2 / (4 * A)",
           u.INERTIA, "Inertia about x", GEOMETRY, "Ix")  # fmt: skip
    s.step("I_y", "D * b_w**3 / 12 + h * l_p**3 / 12 + b_w * D * l_p * h * (b_w + l_p)**2 / (4 * A)",
           u.INERTIA, "Inertia about y", GEOMETRY, "Iy")  # fmt: skip
    s.step("I_xy", "-b_w * D * l_p * h * (b_w + l_p) * (D - h) / (4 * A)", u.INERTIA,
           "Product of inertia", GEOMETRY, "Ixy")  # fmt: skip
    s.step("S_b", "(I_x * I_y - I_xy**2) / (I_y * y_c - I_xy * x_c)", u.MODULUS,
           "Modulus at the back bottom corner, if free to bend sideways", ELASTIC,
           "section_modulus_biaxial")  # fmt: skip


def _shear_centre(s: Sheet) -> None:
    s.step("h_1", "D - h / 2", u.LENGTH, "Length of the web leg", SHEAR_CENTRE)
    s.step("h_2", "b_w / 2 + l_p", u.LENGTH, "Length of the ledge leg", SHEAR_CENTRE)
    s.step("e_x", "h_2**2 * h**3 / (2 * (b_w * h_1**3 + h_2 * h**3))", u.LENGTH,
           "From the web's centreline", SHEAR_CENTRE, "e_x")  # fmt: skip
    s.step("e_y", "h_1**2 * b_w**3 / (2 * (h_1 * b_w**3 + h * h_2**3))", u.LENGTH,
           "From the ledge's mid-height", SHEAR_CENTRE, "e_y")  # fmt: skip
    s.step("x_s", "b_w / 2 + e_x", u.LENGTH, "From the back face", SHEAR_CENTRE, "x_shear_center")
    s.step("y_s", "h / 2 + e_y", u.LENGTH, "Above the soffit", SHEAR_CENTRE, "y_shear_center")


def _principal_axes(s: Sheet) -> None:
    s.step("R", "sqrt(((I_x - I_y) / 2)**2 + I_xy**2)", u.INERTIA, "Mohr's radius", PRINCIPAL)
    s.step("I_max", "(I_x + I_y) / 2 + R", u.INERTIA, "Major inertia", PRINCIPAL, "Imax")
    s.step("I_min", "(I_x + I_y) / 2 - R", u.INERTIA, "Minor inertia", PRINCIPAL, "Imin")
    s.step("θ", "atan(-I_xy / (I_max - I_y))", u.DEGREES, "Major axis, counterclockwise from x",
           PRINCIPAL, "principal_angle")  # fmt: skip
    s.step("y_bp", "y_c * cos(θ) + (b_w + l_p - x_c) * sin(θ)", u.LENGTH,
           "From the major axis to the ledge's bottom tip", PRINCIPAL, "y_bp")  # fmt: skip
    s.step("S_bp", "I_max / y_bp", u.MODULUS, "Raths's modulus", PRINCIPAL,
           "section_modulus_principal")  # fmt: skip
    s.note("Raths's modulus leaves out bending about the minor axis. Use the back corner's.")


class SectionInputs(LSection, Inputs):
    moment: float | None = quantity(u.MOMENT, "Service moment", "0 kip-ft", "20000 kip-ft", None)


EXAMPLE = {
    "web_width": "14 in",
    "depth": "34 in",
    "ledge_projection": "6 in",
    "ledge_height": "10 in",
}


@calculator("l-section", "L-section properties", SUBJECT, EXAMPLE)
def l_section(s: Sheet, given: SectionInputs) -> None:
    """Centroid, shear centre and principal axes of an L-section, and its true bottom stress when
    it is free to bend sideways."""
    properties(s, given)
    centre = s.part("Shear centre")
    _shear_centre(centre)
    _principal_axes(s.part("Principal axes"))
    if given.moment is not None:
        s.let(u.MOMENT, M=given.moment)
        s.step("f_b", "M / S_b", u.CONCRETE_STRESS, "Peak tension", ELASTIC, "bottom_stress")

    def draw() -> Drawing:
        drawing = given.outline("Section")
        for point, name in (
            ((s["x_c"], s["y_c"]), "Centroid"),
            ((centre["x_s"], centre["y_s"]), "Shear centre"),
        ):
            drawing.circle(point, 0.3)
            drawing.label(point, name)
        return drawing

    s.figure(draw, lead=True)
