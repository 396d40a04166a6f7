"""The force with which the deck holds the top flange, and the welds or studs that deliver it."""

import numpy as np

from ... import units as u
from ...basis import ELASTIC, Source, guide
from ...codes.aisc360 import deck_welds
from ...mechanics.torsion import Twist
from ...sections import E, G
from ...sheet import Over, Sheet
from .analysis import Behaviour, larger
from .composite import Acting
from .connections import DeckWelds
from .member import Member
from .restraint_design import own_springs
from .restraints import Kickers
from .springs import USUAL_DECK, kicker_arm
from .strength import Along

KICKER = guide("Ex. 6.4")
# By a quadratic interaction, this share across the beam costs a stud under 5% along it.
ACROSS = 0.3
STUDS = Source("Share of a stud's strength, by judgement", "unconfirmed")


def check_deck(
    s: Sheet, member: Member, beam: Behaviour, composite: Acting | None, pull: Along | None
) -> None:
    deck = member.deck or USUAL_DECK
    x = beam.mesh.nodes
    over, force = Over(beam.strength.names, x), _within(member, beam, beam.twist, deck.width)
    factored = beam.strength.factors @ force
    if not beam.lateral and beam.firm is not beam.twist:
        factored = larger(
            factored, beam.strength.factors @ _within(member, beam, beam.firm, deck.width)
        )
    s.let(u.LENGTH, b_d=deck.width)
    label = "Outward force on the deck, within the width that shares it"
    s.given("H_r", factored, u.FORCE, label, ELASTIC)
    s.output("deck_force", abs(s["H_r"]).max(), u.FORCE)
    demand = "abs(H_r)"
    if pull:
        s.given("P_r", pull.force * deck.width / member.span, u.FORCE, "Along the beam, likewise")
        demand = "sqrt(H_r**2 + P_r**2)"
    s.not_checked("The deck or slab as a diaphragm, and its fastening against uplift.")
    if composite:
        s.let(u.FORCE, Q_n=composite.section.Qn)
        s.given("n", composite.section.studs_per_inch * deck.width, u.NUMBER, "Studs in that width")
        share = f"{ACROSS} * n * Q_n" + ("" if s.method == "LRFD" else " / 1.5")
        s.check("Studs holding the top flange", demand, share, u.FORCE, STUDS, over=over,
                fix="Add studs, or cut the torque.")  # fmt: skip
    elif member.deck:
        _welds(s, member, deck, demand, over)
    else:
        s.worst("H_r", over)
        s.incomplete("The deck's attachment, which holds the top flange, is not described.")
    if isinstance(member.restraint, Kickers) and member.positions:
        _at_kickers(s, member, member.restraint, beam, deck, force)


def _welds(s: Sheet, member: Member, deck: DeckWelds, demand: str, over: Over) -> None:
    strength = deck_welds.arc_spot_shear(s, deck.diameter, deck.thickness, deck.Fu)
    s.let(u.FORCE, V_c=strength)
    x, count = np.asarray(over.stations), max(1.0, deck.width // deck.spacing)
    near = abs(x[:, None] - np.array(member.positions)) <= deck.width / 2 + 1e-6
    number = np.where(near.any(axis=1), max(count, deck.at_restraints or 0), count)
    s.given("n", number, u.NUMBER, "Welds in that width")
    check = s.check("Deck welds", f"{demand} / n", "V_c", u.FORCE, deck_welds.ARC_SPOT, over=over,
                    fix="Use more or larger deck welds.")  # fmt: skip
    s.output("deck_weld_shear", check.demand, u.FORCE)
    s.output("deck_weld_strength", strength, u.FORCE)


def _at_kickers(
    s: Sheet, member: Member, kickers: Kickers, beam: Behaviour, deck: DeckWelds, force: np.ndarray
) -> None:
    moment = beam.service.factors @ beam.twist.reactions[:, own_springs(beam)]
    s.output("kicker_horizontal_service", abs(moment).max() / kicker_arm(member, kickers), u.FORCE)
    if member.slab.thickness:
        return
    service = beam.service.factors @ force[:, [beam.mesh.node(x) for x in member.positions]]
    s.given("H_s", float(abs(service).max()), u.FORCE, "On the deck at a kicker, service", KICKER)
    s.let(u.STRESS, E=E)
    s.let(u.LENGTH, L_r=member.reach, t_d=deck.thickness)
    s.step(
        "Δ_d",
        "H_s * L_r / (E * t_d * b_d)",
        u.LENGTH,
        "Stretch of the deck",
        KICKER,
        "deck_elongation",
    )


def _within(member: Member, beam: Behaviour, twist: Twist, width: float) -> np.ndarray:
    """(rows, nodes): the outward force on the deck within `width`, centred on each node."""
    mesh, rows = beam.mesh, len(twist.torque)
    point, line = beam.applied.out.point[:rows].copy(), beam.applied.out.line[:rows]
    if isinstance(member.restraint, Kickers):
        # A kicker's thrust on the bottom of the beam is resisted at the top.
        arm = kicker_arm(member, member.restraint)
        for number in own_springs(beam):
            moment = twist.reactions[:, number]
            point[:, mesh.node(beam.springs[number].at)] += moment / arm
    # All that has reached the beam up to each station, less what the beam still carries there.
    steps = np.empty((rows, len(mesh.stations)))
    steps[:, ::2], steps[:, 1::2] = point[:, :-1], line * mesh.lengths
    steps[:, 0] = 0.0
    passed = steps.cumsum(axis=1)
    if beam.lateral:
        passed += beam.lateral.shear
        for column, x in enumerate((0.0, member.span)):
            if (node := mesh.node(x)) > 0:
                passed[:, 2 * node :] -= beam.lateral.reactions[:, column, None]
    elif not member.section.closed:
        warping = twist.torque - G * beam.model.J * twist.rate
        passed -= warping * _per_warping_torque(member, beam)
    return _across(beam, passed, width / 2 + 1e-6)


def _per_warping_torque(member: Member, beam: Behaviour) -> float:
    """The sideways shear is E·Iy·(ho/2)·θ′′′. In a W that is the warping torque over ho."""
    section = member.section
    if section.is_channel and beam.model.analysis == "exact":
        return section.Iy * section.ho / (2 * beam.model.Cw)
    return 1 / section.ho


def _across(beam: Behaviour, values: np.ndarray, reach: float) -> np.ndarray:
    """How much station values change, from `reach` before each node to as far after it. They are
    linear within an element."""
    nodes = beam.mesh.nodes
    at = np.array([nodes - reach, nodes + reach])
    place = np.interp(at, nodes, np.arange(len(nodes), dtype=float))
    element = np.minimum(place.astype(int), len(nodes) - 2)
    left, right = values.take(2 * element, axis=1), values.take(2 * element + 1, axis=1)
    ends = left + (right - left) * (place - element)
    return ends[:, 1] - ends[:, 0]
