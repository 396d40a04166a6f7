"""Whatever resists twist, as a spring made from its real members."""

from typing import NamedTuple

from ... import units as u
from ...basis import ELASTIC, STATICS, guide
from ...errors import InputError
from ...sections import E, G
from ...sheet import Sheet
from .connections import Bolted, DeckWelds, EndPlate, SinglePlate
from .member import Member
from .restraints import Kickers, Restraint

# Stands for a rigid support, in kip-in/rad, so that a rotation can still be imposed on it.
RIGID = 1e11
# Supports nearer than this share of the span are one.
_NEAREST = 1 / 100
# For the stiffness of a detail that is not yet described, and so cannot pass.
_USUAL, USUAL_DECK = Bolted(), DeckWelds()


class Spring(NamedTuple):
    at: float
    stiffness: float
    source: str
    reach: float = 0.0  # to a far end that balances its moment with a vertical couple
    slip: float = 0.0  # the rotation that its bolts allow before they bear
    stretch: float = 0.0  # the rotation that a unit outward force gives, by stretching the deck
    chord: float = 0.0  # the length over which the spandrel's sag tilts it


def springs_of(s: Sheet, member: Member) -> list[Spring]:
    """In order along the beam. The first and last are the columns."""
    s = s.scope()
    s.let(u.STRESS, E=E, G=G)
    end = _column(s, member)
    springs = [end, end._replace(at=member.span)]
    if member.restraint and member.positions:
        one = _restraint(s, member, member.restraint)
        springs += [one._replace(at=x) for x in member.positions]
    for x, stiffness in member.braces:
        if stiffness and all(abs(x - other.at) > _NEAREST * member.span for other in springs):
            springs.append(
                Spring(x, min(stiffness, RIGID), "Façade kicker", chord=member.slab.back_span)
            )
        if any(start <= x <= end for start, end in member.unheld):
            s.incomplete("The façade's kickers need the deck to hold the top flange above them.")
    return sorted(springs)


def kicker_arm(member: Member, kickers: Kickers) -> float:
    arm = member.section.shape.d - kickers.work_point
    if arm < 2:
        raise InputError("detail.restraint.work_point", "leaves the kicker no rise on this beam")
    return arm


def _column(s: Sheet, member: Member) -> Spring:
    joint, shape = member.column_connection, member.section.shape
    if isinstance(joint, SinglePlate) and shape.family != "HSS":
        s.let(u.LENGTH, l_p=joint.length(shape), t_p=joint.thickness, t_w=shape.tw, a=joint.offset)
        formula = "G * l_p / (3 * a * (1 / t_p**3 + 1 / t_w**3))"
        label = "Stiffness at a column: the plate and the web twist in series"
        return Spring(0.0, s.step("k_c", formula, u.ROTATIONAL_STIFFNESS, label, ELASTIC), "Column")
    if isinstance(joint, EndPlate) and joint.slips:
        s.let(u.LENGTH, c=joint.clearance(s.edition("AISC 360")), r=joint.radius(shape))
        slip = s.step("θ_slip_c", "c / r", u.ROTATION, "Bolt slip at a column", STATICS)
        return Spring(0.0, RIGID, "Column", slip=slip)
    return Spring(0.0, RIGID, "Column")


def _restraint(s: Sheet, member: Member, restraint: Restraint) -> Spring:
    s.let(u.LENGTH, L_r=member.reach)
    stretch = 0.0
    if isinstance(restraint, Kickers):
        stiffness, stretch = _kicker(s, member, restraint)
    else:
        s.let(u.INERTIA, I_r=restraint.shape.Ix)
        label = f"Stiffness of a {restraint.shape.name}, far end pinned"
        stiffness = s.step("k_r", "3 * E * I_r / L_r", u.ROTATIONAL_STIFFNESS, label, ELASTIC)
    slip = _slip(s, member, restraint) if restraint.slips else 0.0
    return Spring(
        0.0, stiffness, restraint.kind.capitalize(), member.reach, slip, stretch, member.reach
    )


def _kicker(s: Sheet, member: Member, kickers: Kickers) -> tuple[float, float]:
    source = guide("Ex. 6.4")
    s.let(u.AREA, A_k=kickers.shape.area)
    arm = s.given("h_k", kicker_arm(member, kickers), u.LENGTH, "Rise of a kicker")
    s.step("L_k", "sqrt(L_r**2 + h_k**2)", u.LENGTH, "Length of a kicker")
    s.step("f_k", "L_k**3 / (E * A_k * L_r**2)", u.FLEXIBILITY, "Its shortening", ELASTIC)
    flexibility, stretch = "f_k", 0.0
    if not member.slab.thickness:
        deck = member.deck or USUAL_DECK
        s.let(u.LENGTH, t_d=deck.thickness, b_d=deck.width)
        formula = "L_r / (E * t_d * b_d)"
        stretch = s.step("f_d", formula, u.FLEXIBILITY, "Stretch of the deck", source) / arm
        flexibility = "(f_k + f_d)"
    label = "Stiffness of a kicker"
    return s.step("k_r", f"h_k**2 / {flexibility}", u.ROTATIONAL_STIFFNESS, label, source), stretch


def _slip(s: Sheet, member: Member, restraint: Restraint) -> float:
    bolts = restraint.connection if isinstance(restraint.connection, Bolted) else _USUAL
    s.let(u.LENGTH, c=bolts.clearance(s.edition("AISC 360")))
    if isinstance(restraint, Kickers):
        return s.step("θ_slip", "2 * c / h_k", u.ROTATION, "Bolt slip at both ends", STATICS)
    s.let(u.LENGTH, r=(bolts.count(restraint.shape) - 1) * bolts.pitch / 2)
    return s.step("θ_slip", "c / r", u.ROTATION, "Bolt slip at a restraint", STATICS)
