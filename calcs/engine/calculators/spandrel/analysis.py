"""A spandrel's response to each load case.

Arrays have a row for each case, then one for bolt slip. The solves carry further rows, a unit load
at each spring, from which the restraints' reactions and chord rotations are superposed.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...loading import Combinations, Load, Loading
from ...mechanics.beam import Response, Support, solve
from ...mechanics.mesh import LineLoads, Mesh
from ...mechanics.torsion import Analysis, Twist
from ...sections import E
from ...sheet import Sheet
from . import far_ends, second_order, slip
from .member import Member
from .placing import FLOOR_BEAMS
from .restraints import FloorBeams
from .springs import Spring
from .twist import TorsionModel, torsion_model


class Applied(NamedTuple):
    down: LineLoads
    out: LineLoads
    torques: LineLoads  # about the axis of twist


class Behaviour(NamedTuple):
    mesh: Mesh
    model: TorsionModel
    springs: list[Spring]
    axis: float  # the height at which torques are taken
    applied: Applied
    vertical: Response
    lateral: Response | None  # None where the deck takes all the lateral load
    twist: Twist
    firm: Twist  # were the springs' far ends to stay where they are
    # The combinations, with a further column for slip. Strength is checked with and without it.
    strength: Combinations
    service: Combinations
    toppling: np.ndarray | None  # see second_order.toppling

    @property
    def slips(self) -> bool:
        return any(spring.slip for spring in self.springs)

    @property
    def supports(self) -> list[Support]:
        return [Support(spring.at, spring.stiffness) for spring in self.springs]

    def worst(self, field: str) -> np.ndarray:
        """A field of the twist, under the strength combinations. No relief is taken from far
        ends that give way."""
        factors = self.strength.factors
        found = factors @ getattr(self.twist, field)
        return (
            found if self.twist is self.firm else larger(found, factors @ getattr(self.firm, field))
        )


def larger(one: np.ndarray, other: np.ndarray) -> np.ndarray:
    return np.where(abs(one) >= abs(other), one, other)


def mesh_for(member: Member, springs: Sequence[Spring], loads: Sequence[Load]) -> Mesh:
    points = {x for opening in member.openings for x in (opening.start, opening.end)}
    points.update(load.start for load in loads)
    points.update(load.end for load in loads if load.end is not None)
    per_bay = max(4, 18 // (len(springs) - 1) * 2)
    return Mesh([*member.extent, *(spring.at for spring in springs)], sorted(points), per_bay)


def analyse(
    s: Sheet,
    member: Member,
    springs: list[Spring],
    mesh: Mesh,
    loads: Sequence[Load],
    loading: Loading,
    analysis: Analysis,
    inertia: float,
) -> Behaviour:
    """`inertia` resists what arrives after the construction stage."""
    section, rows = member.section, len(loading.cases) + 1
    partly = member.top_flange_held and bool(member.openings)
    held = member.top_flange_held and not partly
    model = torsion_model(s, section, held, analysis)
    axis = 0.0 if held else -(section.ho if partly else section.shape.d) / 2
    applied = _apply(member, springs, mesh, loads, loading, axis, analysis)
    supports = [Support(spring.at, spring.stiffness) for spring in springs]

    lateral, units = second_order.sway_and_twist(
        member, model, applied.out, applied.torques, supports
    )
    composite = np.array([case.stage != "construction" for case in loading.cases] + [True])
    bending = _bend(member, applied.down, loading, inertia)

    firm = twist = Twist(*(values[:rows] for values in units))
    if analysis != "exact":
        twist.restraint_rotation[-1] = max(spring.slip for spring in springs)
    elif any(spring.chord or spring.slip for spring in springs):
        at = [mesh.station(spring.at) for spring in springs]
        free = _free_turns(
            member, springs, applied, bending.deflection(composite)[:, at], loads, loading
        )
        neighbour = getattr(member.restraint, "neighbour", None) or section.shape
        softening = section.shape.Ix * (
            np.where(composite, 1 / inertia, 1 / section.shape.Ix) + 1 / neighbour.Ix
        )
        flexibility = softening[:, None, None] * bending.steel.deflection[rows:, at]
        # Not the reactions, which beside an opening include a column's sideways force.
        resisted = units.rotation[:, at] * [spring.stiffness for spring in springs]
        turns = far_ends.turns(springs, resisted, flexibility, *free, loading)
        twist, lateral = far_ends.superposed(springs, units, lateral, *turns)
    lateral = lateral and Response(*(values[:rows] for values in lateral))

    # A restraint's moment is balanced by a couple that pushes the spandrel down.
    vertical = bending.response(twist.reactions * far_ends.per_reach(springs), composite)
    slipping = slip.torque_on(springs, firm)
    return Behaviour(
        mesh, model, springs, axis, applied, vertical, lateral, twist, firm,
        slip.combined(loading.strength, slipping, both=True), slip.combined(loading.service, slipping),
        second_order.toppling(member, model, mesh, supports, loads, loading),
    )  # fmt: skip


def _apply(
    member: Member,
    springs: Sequence[Spring],
    mesh: Mesh,
    loads: Sequence[Load],
    loading: Loading,
    axis: float,
    analysis: Analysis,
) -> Applied:
    rows, centre = len(loading.cases) + 1, member.section.centre
    down, out, torques = (LineLoads(mesh, rows + len(springs)) for _ in range(3))
    # The hand methods spread closely spaced torques.
    smear = 0.0 if analysis == "exact" else longest_bay(springs) / 2 * (1 + 1e-9)
    for load in loads:
        row, torque = loading.index[load.case], load.torque_about(axis) - load.down * centre
        down.add(row, load.down, load.start, load.end)
        out.add(row, load.out, load.start, load.end)
        if smear and load.tributary and 0 < load.tributary[1] - load.tributary[0] <= smear:
            spread = torque * load.length / (load.tributary[1] - load.tributary[0])
            torques.add(row, spread, *load.tributary)
        else:
            torques.add(row, torque, load.start, load.end)
    for row, spring in enumerate(springs, rows):
        node = mesh.node(spring.at)
        down.point[row, node] = torques.point[row, node] = 1.0
    return Applied(down, out, torques)


def longest_bay(springs: Sequence[Spring]) -> float:
    return max(after.at - before.at for before, after in pairwise(springs))


class _Bending(NamedTuple):
    steel: Response
    stiffened: np.ndarray  # the deflections, were every row to act on the composite section

    def deflection(self, composite: np.ndarray) -> np.ndarray:
        rows = len(composite)
        return np.where(composite[:, None], self.stiffened[:rows], self.steel.deflection[:rows])

    def response(self, pushes: np.ndarray, composite: np.ndarray) -> Response:
        mixing = np.concatenate([np.eye(len(pushes)), pushes], axis=1)
        steel = self.steel.combined(mixing)
        deflection = np.where(composite[:, None], mixing @ self.stiffened, steel.deflection)
        return steel._replace(deflection=deflection)


def _bend(member: Member, down: LineLoads, loading: Loading, inertia: float) -> _Bending:
    mesh, Ix = down.mesh, member.section.shape.Ix
    columns, couples = [Support(0.0), Support(member.span)], None
    if member.end_moments:
        couples = np.zeros_like(down.point)
        rows = {case.name: row for case, row in loading.index.items()}
        for moments in member.end_moments:
            couples[rows[moments.case], mesh.node(0.0)] -= moments.start
            couples[rows[moments.case], mesh.node(member.span)] += moments.end
    steel = solve(down, columns, E * Ix, couples=couples)
    if inertia == Ix or not member.overhangs:
        return _Bending(steel, steel.deflection * (Ix / inertia))
    # The slab cracks over an overhang.
    inside = (mesh.nodes[:-1] >= 0) & (mesh.nodes[1:] <= member.span)
    stiffened = solve(down, columns, E * np.where(inside, inertia, Ix), couples=couples)
    return _Bending(steel, stiffened.deflection)


def _free_turns(
    member: Member,
    springs: Sequence[Spring],
    applied: Applied,
    sag: np.ndarray,
    loads: Sequence[Load],
    loading: Loading,
) -> tuple[np.ndarray, np.ndarray]:
    """How each spring's far end turns before the springs react, given the `sag` there: by the
    chord, the deck's stretch and bolt slip; and, apart, by a floor beam's own sag."""
    rows, mesh = len(sag), applied.down.mesh
    free = sag * [1 / spring.chord if spring.chord else 0.0 for spring in springs]
    if any(spring.stretch for spring in springs):
        out = applied.out.point[:rows].sum(axis=1) + applied.out.line[:rows] @ mesh.lengths
        # An inner support of a continuous beam takes a tenth more than its even share.
        free += 1.1 * np.outer(out / (len(member.positions) + 1), [s.stretch for s in springs])
    free[-1] = [spring.slip for spring in springs]
    rolled = np.zeros_like(free)
    if isinstance(member.restraint, FloorBeams):
        columns = {spring.at: number for number, spring in enumerate(springs) if spring.reach}
        slope = member.reach**2 / (12 * E * member.restraint.shape.Ix)
        for load in loads:
            if load.source == FLOOR_BEAMS and load.start in columns:
                rolled[loading.index[load.case], columns[load.start]] -= load.down * slope
    return free, rolled
