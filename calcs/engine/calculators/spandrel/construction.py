"""A composite spandrel before its slab hardens, when the steel works alone."""

from collections.abc import Sequence
from itertools import pairwise

from ... import units as u
from ...basis import ELASTIC, STATICS, Clause
from ...codes.aisc360 import flexure
from ...codes.aisc360.factors import available
from ...loading import Load
from ...mechanics.mesh import LineLoads
from ...sections import E
from ...sheet import Sheet
from .analysis import Behaviour
from .composite import Acting
from .member import Member
from .parts import Composite
from .placing import FLOOR_OVERHANG
from .restraints import FloorBeams
from .strength import H3_3, SLIGHT

CONSTRUCTION = Clause("AISC 360", {"05": "I3.1c", "16": "I3.1b", "22": "I3.1b"})


def check_construction(
    s: Sheet,
    member: Member,
    given: Composite,
    acting: Acting,
    beam: Behaviour,
    loads: Sequence[Load],
) -> None:
    s = s.scope("Before the slab hardens", "spandrel")
    moment = float(abs(acting.before @ beam.vertical.moment).max())
    s.given("M_D", moment, u.MOMENT, "Steel and wet slab", STATICS)
    s.let(u.PRESSURE, p_c=given.construction_live)
    s.let(u.SPAN, L=member.span, b_t=member.slab.back_span / 2 + member.slab.edge)
    s.step("M_C", "p_c * b_t * L**2 / 8", u.MOMENT, "Construction live load", STATICS)
    s.step("M_r", _combined(s, "M"), u.MOMENT, "Required moment", CONSTRUCTION)
    s.let(u.MOMENT, M_c=acting.steel)
    if isinstance(member.restraint, FloorBeams):
        # Deck that runs along the beam does not brace it.
        bay = max(b - a for a, b in pairwise([0.0, *member.positions, member.span]))
        s.let(u.MOMENT, M_c=flexure.major_axis(s, member.section.shape, member.Fy, bay))
    s.check("Flexure during construction", "M_r", "M_c", u.MOMENT, CONSTRUCTION,
            fix="Use a heavier beam.")  # fmt: skip
    # Where steel carries the overhang, the slab edge has handed on the torque of its weight.
    handed = any(load.source == FLOOR_OVERHANG for load in loads)
    s.let(u.PRESSURE, p_w=0.0 if handed else given.concrete_density * member.slab.thickness)
    _with_warping(s, member, acting, beam)


def _combined(s: Sheet, effect: str) -> str:
    dead, live = f"{effect}_D", f"{effect}_C"
    if s.method == "LRFD":
        return f"max(1.4 * {dead}, 1.2 * {dead} + 1.6 * {live})"
    return f"{dead} + {live}"


def _with_warping(s: Sheet, member: Member, acting: Acting, beam: Behaviour) -> None:
    """The peaks are added wherever they lie."""
    torques = LineLoads(beam.mesh, 1)
    torques.add(0, member.slab.edge**2 / 2, *member.extent)
    unit = beam.model.solve(torques, beam.supports).curvature[0]
    for symbol, curvature, label in (
        (
            "σ_D",
            acting.before @ beam.firm.curvature + s["p_w"] * unit,
            "Warping stress, steel and wet slab",
        ),
        ("σ_C", s["p_c"] * unit, "The same, from live load on the overhang"),
    ):
        s.given(symbol, E * beam.model.Wn * float(abs(curvature).max()), u.STRESS, label, ELASTIC)
    s.step("σ_w", _combined(s, "σ"), u.STRESS, "Warping stress", CONSTRUCTION)
    s.let(u.STRESS, F_y=member.Fy)
    s.let(u.MODULUS, S_x=member.section.shape.Sx)
    stress = available(s, "F_c", "F_y", u.STRESS, "Available normal stress", H3_3)
    bending = "max(M_r / M_c, M_r / (S_x * F_c))" if s["σ_w"] > SLIGHT * stress else "M_r / M_c"
    s.check("Normal stress during construction", f"{bending} + σ_w / F_c", "1", u.NUMBER, H3_3,
            fix="Use a heavier beam, restrain its twist, or shorten the overhang.")  # fmt: skip
