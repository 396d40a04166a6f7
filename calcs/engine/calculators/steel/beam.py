"""A simply supported steel beam under gravity load."""

from typing import Self

from pydantic import model_validator

from ... import units as u
from ...codes.aisc360.materials import CHANNELS, I_SHAPES
from ...inputs import flag, quantity, shape_name
from ...registry import calculator
from ...schema import Invalid
from ...sections import Shape
from ...sheet import Sheet
from . import simple_span
from .common import SUBJECT, yield_stress
from .simple_span import SimpleSpan


class SteelBeam(SimpleSpan):
    shape: Shape = shape_name("Shape", *I_SHAPES, *CHANNELS, "HSS")
    self_weight: bool = flag("Add the beam's own weight", True)
    continuously_braced: bool = flag("Top flange braced all along", False, "By a deck or slab.")
    braces: tuple[float, ...] = quantity(
        u.SPAN, "Positions of braces", "0 ft", "200 ft", (), "The ends are always braced."
    )

    @model_validator(mode="after")
    def _braces_on_the_span(self) -> Self:
        if max(self.braces, default=0.0) > self.span + 1e-6:
            raise Invalid("braces", "a brace lies beyond the end of the span")
        return self


@calculator(
    "steel-beam",
    "Simple steel beam",
    SUBJECT,
    {
        "shape": "W18X55",
        "span": "30 ft",
        "dead": "0.45 kip/ft",
        "live": "0.75 kip/ft",
        "braces": ["10 ft", "20 ft"],
    },
)
def steel_beam(s: Sheet, beam: SteelBeam) -> None:
    """Flexure, shear and deflection of an I-shape, channel or HSS on a simple span under dead and
    live load. Cb is computed for each unbraced length."""
    Fy = yield_stress(s, beam.shape, beam.Fy)
    s = s.part("Simple span")
    dead = beam.dead + beam.self_weight * beam.shape.weight
    forces = simple_span.analyse(
        s, beam, simple_span.place(beam, dead, beam.live, beam.point_loads)
    )
    braces = None if beam.continuously_braced else sorted({0.0, *beam.braces, beam.span})
    s.assume("The loads pass through the shear centre, so the beam does not twist.")
    if braces is not None:
        s.assume(
            "Between braces, the loads act at mid-depth, or through members that resist twist."
        )
    simple_span.draw_moments(s, forces, braces or ())
    strength, Cb = simple_span.check_flexure(
        s.part("Flexure"), "Flexure", beam.shape, Fy, forces, braces
    )
    s.output("moment", forces.moment.max(), u.MOMENT)
    s.output("available_moment", strength, u.MOMENT)
    s.output("Cb", Cb)
    simple_span.check_shear(s, beam, Fy, forces)
    if beam.continuously_braced:
        simple_span.check_sidesway(s, beam, Fy, forces)
    simple_span.check_bare_deflections(s, beam, forces)
