"""A roof girder that is known by its stiffness."""

from ... import units as u
from ...inputs import Inputs, quantity, shape_name
from ...sections import Shape
from .loads import required


class Girder(Inputs):
    shape: Shape | None = shape_name("Girder", "W", "M", "S", default=None)
    inertia: float | None = quantity(
        u.INERTIA, "Girder moment of inertia", "1 in^4", "1e6 in^4", None,
        "By default, the shape's. Enter it for a joist girder or an old shape.",
    )  # fmt: skip
    span: float = quantity(u.SPAN, "Girder span", "5 ft", "150 ft")

    @property
    def Ix(self) -> float:
        inertia = self.inertia or (self.shape.Ix if self.shape else None)
        return required("shape", inertia, "or an inertia")
