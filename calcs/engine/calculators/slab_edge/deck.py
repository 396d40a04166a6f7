"""Steel deck that runs out past the spandrel, with its ribs square to it."""

from ... import units as u
from ...basis import ELASTIC, STATICS
from ...sheet import Sheet
from .forms import CONSTRUCTION_LIVE, E_SHEET, WORKER
from .parts import DECK_INERTIA, DECK_MODULUS, Deck
from .plate_welds import PAPER


def deck_symbols(s: Sheet, deck: Deck, dead: float) -> None:
    s.let(u.STRESS, E=E_SHEET, F_b=deck.allowable_stress)
    s.let(DECK_INERTIA, I=deck.inertia)
    s.let(DECK_MODULUS, S=deck.section_modulus)
    s.let(u.PRESSURE, q_D=dead)
    s.let(u.LENGTH, b=deck.load_width)
    s.let(u.FORCE, P=WORKER)


def check_deck(
    s: Sheet, deck: Deck, length: float, back_span: float, dead: float, live: float = 0.0
) -> None:
    """`dead` is the deck with its wet concrete. `live` is what a bare deck carries for good."""
    s = s.scope("Deck cantilever")
    s.assume("Only the cantilever is loaded, so the back span's weight does not stiffen it.")
    deck_symbols(s, deck, dead)
    s.let(u.LENGTH, l=length, L_b=back_span)
    s.let(u.PRESSURE, q_L=max(live, CONSTRUCTION_LIVE))
    formula = "q_D * l**2 / 2 + max(P * l / b, q_L * l**2 / 2)"
    s.step("M", formula, u.STRIP_MOMENT, "Moment, with a worker or the live load", STATICS)
    s.step("f_b", "M / S", u.STRESS, "Bending stress", ELASTIC, "deck_stress")
    fix = "Use a deeper or heavier deck, shorten the cantilever, or shore it."
    s.check("Deck: bending stress", "f_b", "F_b", u.STRESS, PAPER, fix=fix)
    formula = "(q_D * l**3 * (l / 8 + L_b / 6) + P * l**2 * (l + L_b) / (3 * b)) / (E * I)"
    s.step(
        "Δ", formula, u.LENGTH, "Deflection with a worker at the tip", ELASTIC, "deck_deflection"
    )
    s.check("Deck: deflection", "Δ", "min(l / 180, 0.5 * inch)", u.LENGTH, PAPER,
            group="movement", fix=fix)  # fmt: skip
    s.not_checked("Shear, web crippling and fastening of the deck, by its maker's tables.")
