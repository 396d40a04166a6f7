"""Roof deck as the lateral bracing of a beam."""

from ... import units as u
from ...basis import STATICS, Method
from ...codes.aisc360.amplifiers import force_level
from ...codes.aisc360.bracing import BRACING, panel_bracing
from ...figures import Drawing
from ...inputs import Inputs, flag, quantity, shape_name
from ...registry import calculator
from ...sections import Shape
from ...sheet import Sheet
from ..loads.rated import rated_for, suits
from . import SUBJECT, nixon
from .loads import required

DECK = nixon("§4.7.1")
_FASTEN = "Use a heavier deck or more fasteners, or brace the beam with struts."


class DeckBracing(Inputs):
    shape: Shape | None = shape_name("Beam", "W", "M", "S", default=None)
    depth: float | None = quantity(
        u.LENGTH, "Depth between flange centres", "4 in", "120 in", None, "By default, the shape's."
    )
    span: float = quantity(u.SPAN, "Span", "5 ft", "150 ft")
    moment: float = quantity(
        u.MOMENT, "Required moment", "1 kip-ft", "20000 kip-ft",
        help="Enter the beam's full strength to let it reach that strength.",
    )  # fmt: skip
    inflection: bool = flag("The beam has a point of inflection", False, "It doubles the demand.")
    deck_width: float = quantity(
        u.SPAN, "Width of deck for each beam", "1 ft", "150 ft", help="Half a bay at an edge."
    )
    deck_flexibility: float = quantity(
        u.FLEXIBILITY, "Deck shear flexibility, 1/G′", "0.0005 in/kip", "5 in/kip"
    )
    available_shear: float = quantity(
        u.LINE_WEIGHT, "Available deck shear", "10 lb/ft", "10000 lb/ft",
        help="From the maker or AISI S310.",
    )  # fmt: skip
    strength_method: Method = rated_for()
    diaphragm_shear: float = quantity(
        u.LINE_WEIGHT, "Shear from diaphragm action", "0 lb/ft", "10000 lb/ft", "0 lb/ft",
        "Required, in the same combination as the moment.",
    )  # fmt: skip


@calculator(
    "deck-bracing",
    "Deck as beam bracing",
    SUBJECT,
    {
        "shape": "W21X57",
        "span": "40 ft",
        "moment": "420 kip-ft",
        "deck_width": "35 ft",
        "deck_flexibility": "0.07 in/kip",
        "available_shear": "320 lb/ft",
    },
)
def deck_bracing(s: Sheet, beam: DeckBracing) -> None:
    """Whether a steel deck is stiff and strong enough to hold a beam's top flange, by Nixon's
    shear-panel model and by AISC 360 Appendix 6. Both must be met."""
    s.assume("The deck is fastened to the compression flange, with its ribs across the beam.")
    s.assume("Uniform moment, and a sweep of span/400.")
    s.not_checked("The beam's own strength, its bottom flange, and the deck's fasteners to it.")
    s.let(
        u.LENGTH,
        h_o=required("shape", beam.depth or (beam.shape.ho if beam.shape else None), "or a depth"),
    )
    s.let(u.SPAN, b=beam.deck_width)
    s.let(u.MOMENT, M_r=beam.moment)
    s.let(u.FLEXIBILITY, F=beam.deck_flexibility)
    s.let(u.LINE_WEIGHT, q_c=beam.available_shear, q_w=beam.diaphragm_shear)
    s.let(u.NUMBER, α=force_level(s), C_d=2.0 if beam.inflection else 1.0)
    s.step("Q", "b / F", u.FORCE, "Shear rigidity of the deck", DECK, "rigidity")
    rated = suits(s, beam.strength_method, "the deck")
    _shear_panel(s.part("Nixon's shear panel"), rated)
    _specification(s.part("AISC 360 panel bracing"), rated)
    s.figure(lambda: _plan(beam), lead=True)


def _shear_panel(s: Sheet, rated: bool) -> None:
    s.step("Q_r", "2.15 * α * M_r / h_o", u.FORCE, "Required rigidity", DECK, "required_rigidity")
    s.step("M_cr", "Q * h_o", u.MOMENT, "Buckling moment, braced", DECK, "buckling_moment")
    label = "The old 5% rule, for comparison"
    s.step("q_5", "0.05 * M_r / (2 * b * h_o)", u.LINE_WEIGHT, label, DECK, "five_percent_shear")
    s.check("Deck rigidity, shear panel", "Q_r", "Q", u.FORCE, DECK, fix=_FASTEN)
    if s["M_cr"] > s["α"] * s["M_r"]:
        strain = "π / 400 / (M_cr / (α * M_r) - 1)"
        s.step("γ", strain, u.ROTATION, "Shear strain at the ends", DECK, "shear_strain")
        s.step("q", "γ / (α * F)", u.LINE_WEIGHT, "Shear from bracing", DECK, "bracing_shear")
        if rated:
            s.check("Deck shear, shear panel", "q + q_w", "q_c", u.LINE_WEIGHT, DECK, fix=_FASTEN)


def _specification(s: Sheet, rated: bool) -> None:
    force = s.step("P_f", "M_r * C_d / h_o", u.FORCE, "Flange force", STATICS)
    panel = panel_bracing(s, flange_force=force)
    s.let(u.FORCE, V_br=panel.shear, Q_br=panel.rigidity)
    s.check("Deck rigidity, Appendix 6", "Q_br", "Q", u.FORCE, BRACING, fix=_FASTEN)
    if rated:
        s.check(
            "Deck shear, Appendix 6", "V_br / b + q_w", "q_c", u.LINE_WEIGHT, BRACING, fix=_FASTEN
        )


def _plan(beam: DeckBracing) -> Drawing:
    span, half = beam.span, beam.deck_width / 2
    flange = beam.shape.bf / 2 if beam.shape else span / 150
    plan = Drawing("Plan of the beam and its deck")
    plan.rectangle((0, -half), (span, half), "shade")
    for rib in range(1, 20):
        plan.line((span * rib / 20, -half), (span * rib / 20, half), stroke="thin")
    plan.rectangle((0, -flange), (span, flange))
    plan.dimension((0, -half), (span, -half), "L")
    plan.dimension((0, -half), (0, half), "b", "left")
    plan.label((span * 0.92, 0), beam.shape.name if beam.shape else "Beam")
    plan.label((span * 0.92, half * 0.6), "Deck")
    return plan
