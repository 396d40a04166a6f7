"""What the steel calculators share: the material, and a sketch of the section."""

from typing import Any

from ... import units as u
from ...basis import Source
from ...codes.aisc360.materials import ROUNDS, usual_grade
from ...figures import Drawing
from ...inputs import quantity
from ...sections import Shape
from ...sheet import Sheet

SUBJECT = "Steel members and connections"
GRADES = Source("AISC Manual Part 2", "unconfirmed")


def yield_stress_field() -> Any:
    help = "Leave empty for the usual grade: 50 ksi for W and HSS, 36 ksi for channels and angles."
    return quantity(u.STRESS, "Yield stress", "25 ksi", "70 ksi", None, help)


def yield_stress(s: Sheet, shape: Shape | None, Fy: float | None) -> float:
    if Fy is not None:
        return Fy
    grade = usual_grade(shape, s.edition("AISC 360"))
    s = s.scope("Material")
    return s.given("F_y", grade.Fy, u.STRESS, f"Yield stress, taken as ASTM {grade.name}", GRADES)


def section_drawing(shape: Shape) -> Drawing:
    drawing = Drawing(shape.name)
    if shape.family in ROUNDS:
        radius = shape.OD / 2
        drawing.circle((0, 0), radius)
        drawing.circle((0, 0), radius - shape.tdes, "void")
        drawing.dimension((-radius, 0), (radius, 0))
        return drawing
    if shape.family == "L":
        drawing.angle((0, -shape.d), shape.b, shape.d, shape.t)
        left, width = 0.0, shape.b
    else:
        drawing.section(shape)
        width = shape.bf
        left = shape.tw / 2 - width if shape.family in ("C", "MC") else -width / 2
    drawing.dimension((left, -shape.d), (left + width, -shape.d))
    drawing.dimension((left, -shape.d), (left, 0), side="left")
    return drawing
