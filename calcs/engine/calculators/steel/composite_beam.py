"""An unshored composite beam on a simple span, at a slab edge or within the floor."""

from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from ... import units as u
from ...basis import ELASTIC, STATICS
from ...codes.aisc360 import composite, stud_anchors
from ...codes.aisc360.composite import Section, Slab, Studs
from ...figures import Drawing
from ...inputs import choice, count, group, number, quantity
from ...registry import calculator
from ...schema import Invalid
from ...sheet import Sheet
from . import simple_span
from .common import SUBJECT, yield_stress
from .simple_span import Analysis, SimpleSpan


class CompositeBeam(SimpleSpan):
    spacing: float = quantity(u.SPAN, "Distance to the next beam", "1 ft", "60 ft")
    slab_edge: float | None = quantity(
        u.LENGTH, "Web to slab edge", "0 in", "120 in", None, "Leave empty for an interior beam."
    )
    slab_thickness: float = quantity(
        u.LENGTH, "Slab thickness", "3 in", "16 in", help="With the deck."
    )
    deck_height: float = quantity(
        u.LENGTH, "Deck height", "0 in", "4.5 in", "3 in", "0 for a solid slab."
    )
    deck_direction: Literal["perpendicular", "parallel"] = choice(
        "Ribs, to the beam", "perpendicular"
    )
    rib_width: float = quantity(u.LENGTH, "Average rib width", "1 in", "24 in", "6 in")
    rib_spacing: float = quantity(u.LENGTH, "Rib spacing", "4 in", "24 in", "12 in")
    fc: float = quantity(
        u.CONCRETE_STRESS, "Concrete strength", "2500 psi", "10000 psi", "3000 psi"
    )
    concrete_density: float = quantity(
        u.DENSITY, "Concrete density", "90 pcf", "155 pcf", "145 pcf"
    )
    studs: Studs = group("Studs")
    deck_weight: float = quantity(u.PRESSURE, "Deck weight", "0 psf", "20 psf", "3 psf")
    construction_live: float = quantity(
        u.PRESSURE, "Construction live load", "0 psf", "150 psf", "20 psf"
    )
    floor_dead: float = quantity(u.PRESSURE, "Superimposed dead load", "0 psf", "500 psf", "0 psf")
    floor_live: float = quantity(u.PRESSURE, "Floor live load", "0 psf", "1000 psf", "0 psf")
    construction_bays: int = count(
        "Unbraced lengths during construction", 1, 12, 1,
        "Equal lengths between braces. Deck that crosses the beam braces it all along.",
    )  # fmt: skip
    camber: float = quantity(u.LENGTH, "Camber", "0 in", "8 in", "0 in")
    creep: float = number("Creep coefficient", 0, 4, 2, "For the sustained load.")

    @model_validator(mode="after")
    def _a_real_slab(self) -> Self:
        if self.deck_height >= self.slab_thickness:
            raise Invalid("deck_height", "must be less than the slab's thickness")
        if self.rib_width > self.rib_spacing:
            raise Invalid("rib_width", "may not exceed the rib spacing")
        return self

    @property
    def slab(self) -> Slab:
        return Slab(self.slab_thickness, self.deck_height, self.deck_direction, self.fc,
                    self.concrete_density, self.rib_width, self.rib_spacing)  # fmt: skip


@calculator(
    "composite-beam",
    "Composite beam",
    SUBJECT,
    {
        "shape": "W21X44",
        "span": "30 ft",
        "spacing": "10 ft",
        "slab_edge": "12 in",
        "slab_thickness": "6.5 in",
        "fc": "4000 psi",
        "studs": {"number": 30},
        "floor_dead": "15 psf",
        "floor_live": "80 psf",
        "dead": "0.6 kip/ft",
    },
)
def composite_beam(s: Sheet, beam: CompositeBeam) -> None:
    """An unshored I-shape with headed studs: the bare steel under wet concrete, then strength at
    every section with partial composite action, and deflection by stage. The line and point loads
    arrive once the slab has hardened, and over the web."""
    shape, Fy = beam.shape, yield_stress(s, beam.shape, beam.Fy)
    first, placing, later, live = _line_loads(s.part("Loads"), beam)
    s.assume("The beam does not twist. For a façade that stands off the web, use the spandrel.")
    s.not_checked("The slab and its reinforcement across the beam, shrinkage and floor vibration.")

    p = s.part("Bare steel under wet concrete")
    p.assume("Wet concrete is a dead load, and ponds no deeper than the slab's thickness.")
    wet = simple_span.analyse(p, beam, simple_span.place(beam, first, placing, ()))
    evenly = np.linspace(0.0, beam.span, beam.construction_bays + 1).tolist()
    braces = None if beam.slab.ribs_cross else evenly
    simple_span.check_flexure(p, "Flexure before the slab hardens", shape, Fy, wet, braces)

    p = s.part("Composite strength")
    forces = simple_span.analyse(
        p, beam, simple_span.place(beam, first + later, live, beam.point_loads)
    )
    width = composite.effective_width(p, beam.span, beam.spacing, beam.slab_edge)
    section = composite.section(p, shape, Fy, beam.slab, beam.studs, beam.span, width)
    s.figure(lambda: _drawing(beam, width), lead=True)
    simple_span.draw_moments(s, forces)
    _check_flexure(p, beam, section, forces)
    simple_span.check_shear(s, beam, Fy, forces)
    simple_span.check_sidesway(s, beam, Fy, forces)
    _check_deflections(s.part("Deflection"), beam, section, wet, forces)


def _line_loads(s: Sheet, beam: CompositeBeam) -> list[float]:
    s.let(u.SPAN, s=beam.spacing, l_e=beam.slab_edge or 0.0)
    s.let(u.LENGTH, t=beam.slab_thickness, h_r=beam.deck_height, w_r=beam.rib_width)
    s.let(u.LENGTH, s_r=beam.rib_spacing)
    s.let(u.DENSITY, w_c=beam.concrete_density)
    s.let(u.PRESSURE, q_deck=beam.deck_weight, q_C=beam.construction_live)
    s.let(u.PRESSURE, q_D=beam.floor_dead, q_L=beam.floor_live)
    s.let(u.LINE_LOAD, w_s=beam.shape.weight, w_D=beam.dead, w_L=beam.live)
    width = "s" if beam.slab_edge is None else "(s + l_e)**2 / (2 * s)"
    s.step("b", width, u.SPAN, "Tributary width", STATICS)
    slab = "w_c * (t - h_r * (1 - w_r / s_r)) + q_deck"
    s.step("q_slab", slab, u.PRESSURE, "Slab and deck", STATICS)
    return [
        s.step(symbol, formula, u.LINE_LOAD, label, STATICS)
        for symbol, formula, label in (
            ("w_1", "q_slab * b + w_s", "Dead load on the bare steel"),
            ("w_C", "q_C * b", "Construction live load"),
            ("w_2", "q_D * b + w_D", "Dead load on the composite beam"),
            ("w_3", "q_L * b + w_L", "Live load"),
        )
    ]


def _check_flexure(s: Sheet, beam: CompositeBeam, section: Section, forces: Analysis) -> None:
    strengths = composite.flexure(s, section, np.minimum(forces.x, beam.span - forces.x))
    s.given("M_r", forces.moment, u.MOMENT, "Required moment", STATICS)
    # The working of the strength is printed where it governs, which may be short of midspan.
    station = int((forces.moment / strengths).max(axis=0).argmax())
    x = float(forces.x[station])
    composite.flexure(s, section, min(x, beam.span - x))
    s.let(u.MOMENT, M_c=strengths)
    s.check("Composite flexure", "M_r", "M_c", u.MOMENT, composite.I3_2A, over=forces.over,
            fix="Add studs, or use a heavier beam.")  # fmt: skip
    s.output("moment", forces.moment.max(), u.MOMENT)
    s.output("available_moment", composite.flexure(s.scratch(), section), u.MOMENT)
    s.output("effective_width", section.width, u.LENGTH)
    s.output("stud_strength", section.Qn, u.FORCE)
    s.output("composite_action", section.force / section.full, u.PERCENT)


def _check_deflections(
    s: Sheet, beam: CompositeBeam, section: Section, wet: Analysis, forces: Analysis
) -> None:
    lower_bound = composite.lower_bound_inertia(s, section)
    s.output("lower_bound_inertia", lower_bound, u.INERTIA)
    short = min(lower_bound, composite.elastic(s.scratch(), section).inertia)
    long = min(lower_bound, composite.elastic(s, section, beam.creep).inertia)
    s.given("I_L", short, u.INERTIA, "Inertia for live load", composite.COMMENTARY)
    s.given("I_D", long, u.INERTIA, "Inertia for sustained load", composite.COMMENTARY)
    first, (dead, live) = wet.cases.deflection[0], forces.cases.deflection
    later, live = (dead - first) * beam.shape.Ix / long, live * beam.shape.Ix / short
    s.given("Δ_1", first.max(), u.LENGTH, "Under wet concrete", ELASTIC, "construction_deflection")
    s.given(
        "Δ_2", later.max(), u.LENGTH, "Under later dead load", ELASTIC, "superimposed_deflection"
    )
    if beam.camber > first.max():
        s.warn("The camber exceeds the deflection under wet concrete; the excess is not counted.")
    total = max(first.max() - beam.camber, 0.0) + (later + live).max()
    simple_span.check_deflection(s, "Live deflection", live.max(), beam.span, beam.live_span_ratio)
    simple_span.check_deflection(s, "Total deflection", total, beam.span, beam.total_span_ratio)


def _drawing(beam: CompositeBeam, width: float) -> Drawing:
    drawing, top, studs = Drawing("Effective section"), beam.slab_thickness, beam.studs
    inner = min(beam.span / 8, beam.spacing / 2)
    drawing.rectangle((-inner, beam.deck_height), (width - inner, top), "concrete")
    if beam.deck_height:
        drawing.rectangle((-inner, 0), (width - inner, beam.deck_height), "shade")
    drawing.section(beam.shape)
    d, length = studs.diameter, stud_anchors.length(studs, beam.slab)
    drawing.rectangle((-d / 2, 0), (d / 2, length))
    drawing.rectangle((-0.8 * d, length - d / 2), (0.8 * d, length))
    drawing.dimension((-inner, top), (width - inner, top), "effective", "above")
    drawing.dimension((-inner, 0), (-inner, top), side="left")
    drawing.label((0, -beam.shape.d / 2), beam.shape.name)
    drawing.label((0, length), f"{studs.number} studs")
    return drawing
