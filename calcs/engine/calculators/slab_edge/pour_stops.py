"""Calculators for what forms the edge: pour stops, cantilevered deck and outriggers."""

from typing import Literal

from ... import units as u
from ...basis import ELASTIC
from ...inputs import Inputs, choice, number, quantity
from ...registry import calculator
from ...sheet import Sheet
from .brackets import check_outriggers
from .deck import check_deck, deck_symbols
from .drawings import section
from .entered import ASSUMED_FLANGE, SUBJECT, Reach
from .forms import FORM_PLATES, Pour, check_gage, check_plate_form
from .geometry import Built, Geometry
from .parts import Deck, Gage, Outrigger, Plate
from .plate_welds import PAPER

_SLAB = "The slab overhang, which carries all loads once the concrete has cured."


class _Poured(Reach, Inputs):
    slab_thickness: float = quantity(
        u.LENGTH, "Slab thickness", "2 in", "24 in", help="With the deck."
    )
    concrete_density: float = quantity(
        u.DENSITY, "Concrete density", "90 pcf", "160 pcf", "150 pcf"
    )


class GageInputs(_Poured):
    gage: Gage | None = choice("Gage", None, "Leave empty to select.")
    overlap: float = quantity(u.LENGTH, "Least overlap on the flange", "1 in", "12 in", "2 in")


@calculator(
    "gage-pour-stop",
    "Light-gage pour stop",
    SUBJECT,
    {"slab_thickness": "6 in", "overhang": "8 in"},
)
def gage_pour_stop(s: Sheet, given: GageInputs) -> None:
    """A sheet-steel pour stop under wet concrete and construction load: stress, deflection both
    ways, and its weld. With no gage it selects the lightest."""
    at = given.geometry(s, given.slab_thickness)
    built = check_gage(s, given.gage, given.overlap, at, given.concrete_density)
    if given.gage is None and s.result.status == "fail":
        s.output("gage", "none")
    s.not_checked(_SLAB)
    s.figure(lambda: section(at, built), lead=True)


class PlateFormInputs(Plate, _Poured):
    support: Literal["pinned", "fixed"] = choice(
        "Support", "pinned", "Pinned at the inner weld and flange tip, or fixed at the flange tip."
    )
    deflection_limit: float = quantity(u.LENGTH, "Vertical limit", "1/32 in", "1/2 in", "1/8 in")
    horizontal_limit: float = quantity(u.LENGTH, "Horizontal limit", "1/32 in", "1/2 in", "1/4 in")
    construction_live: float = quantity(
        u.PRESSURE, "Construction load", "20 psf", "150 psf", "20 psf"
    )


@calculator(
    "bent-plate-pour-stop", "Bent plate as a pour stop", SUBJECT,
    {"slab_thickness": "7 in", "overhang": "14 in", "concrete_density": "115 pcf"},
)  # fmt: skip
def bent_plate_pour_stop(s: Sheet, given: PlateFormInputs) -> None:
    """A bent plate that is only a form: strength under wet concrete with construction load or a
    worker, deflection both ways, and its weld. With no thickness it selects the thinnest."""
    at = given.geometry(s, given.slab_thickness)
    pour = Pour(
        given.concrete_density, given.support == "fixed", given.deflection_limit,
        given.horizontal_limit, given.construction_live,
    )  # fmt: skip
    built = check_plate_form(s, given, at, pour)
    if given.thickness is None and built.thickness == FORM_PLATES[-1] and s.result.status == "fail":
        # The thickest plate shows why none works. It is not a selection.
        del s.result.values["thickness"]
        s.output("plate", "none")
    s.not_checked(_SLAB)
    s.not_checked("Twist of the spandrel under the wet concrete.")
    s.figure(lambda: section(at, built), lead=True)


class OutriggerInputs(Outrigger, _Poured):
    pass


@calculator(
    "edge-form-outriggers", "Edge form on outriggers", SUBJECT,
    {"slab_thickness": "6.25 in", "overhang": "15 in", "concrete_density": "120 pcf"},
)  # fmt: skip
def edge_form_outriggers(s: Sheet, given: OutriggerInputs) -> None:
    """An edge form that spans between angle outriggers: both of its legs, the angles, their welds
    and the deflection under wet concrete. With no thickness it selects the thinnest form."""
    at = given.geometry(s, given.slab_thickness)
    built = check_outriggers(s, given, at, given.concrete_density)
    s.not_checked(_SLAB)
    s.not_checked("Twist of the spandrel under the wet concrete.")
    s.figure(lambda: section(at, built), lead=True)


class DeckInputs(Deck, Inputs):
    dead: float = quantity(u.PRESSURE, "Weight of deck and wet concrete", "1 psf", "300 psf")
    live: float = quantity(
        u.PRESSURE, "Load on a bare deck", "0 psf", "300 psf", "0 psf", "Roofing, and live or snow."
    )
    cantilever: float | None = quantity(
        u.LENGTH, "Cantilever", "1 in", "96 in", None, "From the flange tip. Empty gives limits."
    )
    back_span_ratio: float = number("Back span over cantilever", 1, 40, 3)
    deck_height: float = quantity(u.LENGTH, "Deck height", "1 in", "8 in", "3 in")
    slab_thickness: float = quantity(
        u.LENGTH, "Slab thickness", "0 in", "24 in", "0 in", "For the drawing. Zero for bare deck."
    )


@calculator(
    "deck-cantilever", "Deck cantilever", SUBJECT,
    {"inertia": "0.895 in^4/ft", "section_modulus": "0.564 in^3/ft", "dead": "48.8 psf",
     "cantilever": "16 in", "slab_thickness": "6.25 in"},
)  # fmt: skip
def deck_cantilever(s: Sheet, given: DeckInputs) -> None:
    """Deck that runs out past the spandrel, under wet concrete and a worker at its tip: stress,
    deflection and the longest safe cantilever, beside the lengths that laxer rules would allow."""
    longest = _longest(s.scope("Longest cantilever"), given)
    length = given.cantilever or longest
    if given.cantilever:
        check_deck(s, given, length, given.back_span_ratio * length, given.dead, given.live)
    _compare(s.scope("For comparison: lengths by other rules"), given)
    at = Geometry(
        length + ASSUMED_FLANGE / 2, ASSUMED_FLANGE, given.slab_thickness, given.deck_height
    )
    s.figure(lambda: section(at, Built(on_deck=True), "perpendicular"), lead=True)


def _longest(s: Sheet, given: DeckInputs) -> float:
    short, long = 0.0, 240.0
    while long - short > 0.01:
        trial, length = s.scratch(), (short + long) / 2
        check_deck(trial, given, length, given.back_span_ratio * length, given.dead, given.live)
        short, long = (length, long) if trial.result.status == "pass" else (short, length)
    label = "Longest that meets the stress limit, and L/180 and 1/2 in with a worker at the tip"
    return s.given("l_max", short, u.SPAN, label, PAPER, "longest_cantilever")


def _compare(s: Sheet, given: DeckInputs) -> None:
    s.note("None of these is a design limit: each leaves out the worker or the concrete.", PAPER)
    deck_symbols(s, given, given.dead)
    s.let(u.NUMBER, r=given.back_span_ratio)
    s.step("k_q", "1 / 8 + r / 6", u.NUMBER, "Deflection factor, uniform load", ELASTIC)
    s.step("k_P", "(1 + r) / 3", u.NUMBER, "Deflection factor, tip load", ELASTIC)
    s.let(u.FORCE, P_1=150 * u.LB, P_2=200 * u.LB)
    stressed = "(sqrt((P_1 / b)**2 + 2 * q_D * F_b * S) - P_1 / b) / q_D"
    for symbol, formula, label, name in (
        ("l_1", "(E * I / (180 * k_q * q_D))**(1 / 3)", "Dead load at L/180", "dead_180"),
        ("l_2", "(E * I / (120 * k_q * q_D))**(1 / 3)", "Dead load at L/120", "dead_120"),
        (
            "l_3",
            "(0.25 * inch * E * I / (k_q * q_D))**(1 / 4)",
            "Dead load at 1/4 in",
            "dead_quarter",
        ),
        (
            "l_4",
            "(0.5 * inch * E * I * b / (k_P * P))**(1 / 3)",
            "Worker alone at 1/2 in",
            "worker",
        ),
        ("l_5", stressed, "Dead load and 150 lb at the allowable stress", "stress"),
    ):
        s.step(symbol, formula, u.SPAN, label, PAPER, f"length_{name}")
    formula = "(k_q * q_D * l_5**4 + k_P * P_2 * l_5**3 / b) / (E * I)"
    label = "Deflection at that last length, with 200 lb"
    s.step("Δ_5", formula, u.LENGTH, label, ELASTIC, "deflection_at_stress_length")
