"""A spandrel's response to each load case.

Arrays have a row for each case, then one for bolt slip. The solves carry further rows, a unit load
at each spring, from which the restraints' reactions and chord rotations are superposed.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...loading import Combinations, Load, Loading
from ...mechanics import coupled
from ...mechanics.beam import Response, Support, solve
from ...mechanics.mesh import LineLoads, Mesh
from ...mechanics.torsion import Analysis, Twist, from_response
from ...sections import E, G
from ...sheet import Sheet
from .member import Member
from .springs import Spring
from .twist import TorsionModel, torsion_model

# Sideways stiffness of the deck's attachment, in kip/in per inch, where an opening ends it: about
# that of one puddle weld a foot.
DECK_MODULUS = 10.0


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

    @property
    def slips(self) -> bool:
        return any(spring.slip for spring in self.springs)


def mesh_for(member: Member, springs: Sequence[Spring], loads: Sequence[Load]) -> Mesh:
    points = {x for opening in member.openings for x in (opening.start, opening.end)}
    points.update(load.start for load in loads)
    points.update(load.end for load in loads if load.end is not None)
    per_bay = max(4, 24 // (len(springs) - 1) * 2)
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

    lateral = None
    if partly:
        lateral, units = _coupled(member, model, applied, supports)
    else:
        units = model.solve(applied.torques, supports)
        if not held:
            lateral = solve(applied.out, [Support(0.0), Support(member.span)], E * section.Iy)
    composite = np.array([case.stage != "construction" for case in loading.cases] + [True])
    bending = _bend(member, applied.down, loading, inertia)

    turns = np.zeros((rows, len(springs)))
    if analysis == "exact" and any(spring.reach or spring.slip for spring in springs):
        softening = np.where(composite, section.shape.Ix / inertia, 1.0)
        turns = _imposed(member, springs, applied, units, bending, softening, loading)
    firm = Twist(*(values[:rows] for values in units))
    twist = firm
    if turns.any():
        torques = turns * [spring.stiffness for spring in springs]
        twist = units.combined(np.hstack([np.eye(rows), torques]))
        twist.reactions[:] -= torques
        lateral = lateral and lateral.combined(np.hstack([np.eye(rows), torques]))
    elif lateral:
        lateral = Response(*(values[:rows] for values in lateral))
    if analysis != "exact":
        twist.restraint_rotation[-1] = max(spring.slip for spring in springs)

    # A restraint's moment is balanced by a couple that pushes the spandrel down.
    pushes = twist.reactions * _per_reach(springs)
    vertical = bending.response(pushes, composite)
    slipping = _slipping(springs, firm)
    return Behaviour(
        mesh, model, springs, axis, applied, vertical, lateral, twist, firm,
        _with_slip(loading.strength, slipping, both=True), _with_slip(loading.service, slipping),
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


def _coupled(
    member: Member, model: TorsionModel, applied: Applied, supports: Sequence[Support]
) -> tuple[Response, Twist]:
    nodes = applied.out.mesh.nodes
    middles, foundation = (nodes[1:] + nodes[:-1]) / 2, np.full(len(nodes) - 1, DECK_MODULUS)
    for start, end in member.unheld:
        foundation[(middles > start) & (middles < end)] = 0.0
    beam = coupled.Rigidities(E * member.section.Iy, E * model.Cw, G * model.J)
    sway, twist = coupled.solve(
        applied.out, applied.torques, beam, foundation, member.section.ho / 2,
        (0.0, member.span), supports,
    )  # fmt: skip
    return sway, from_response(twist, beam.ECw, beam.GJ, np.zeros_like(twist.deflection))


class _Bending(NamedTuple):
    steel: Response
    stiffened: np.ndarray  # the deflections, were every row to act on the composite section

    def deflection(self, composite: np.ndarray) -> np.ndarray:
        rows = len(composite)
        return np.where(composite[:, None], self.stiffened[:rows], self.steel.deflection[:rows])

    def response(self, pushes: np.ndarray, composite: np.ndarray) -> Response:
        mixing = np.hstack([np.eye(len(pushes)), pushes])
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


def _per_reach(springs: Sequence[Spring]) -> np.ndarray:
    return np.array([1 / spring.reach if spring.reach else 0.0 for spring in springs])


def _imposed(
    member: Member,
    springs: Sequence[Spring],
    applied: Applied,
    units: Twist,
    bending: _Bending,
    softening: np.ndarray,
    loading: Loading,
) -> np.ndarray:
    """The rotation φ of each spring's far end, so that its moment is k(θ − φ): the chord's as the
    spandrel drops and its neighbour lifts, the deck's stretch, and bolt slip."""
    rows, mesh = len(softening), applied.down.mesh
    k, g = np.array([spring.stiffness for spring in springs]), _per_reach(springs)
    at = [mesh.station(spring.at) for spring in springs]
    firm, identity = units.reactions[:rows], np.eye(len(springs))
    per_turn = k[:, None] * (units.reactions[rows:] - identity)

    steel = bending.steel.deflection[rows:, at]
    neighbour = getattr(member.restraint, "neighbour", None) or member.section.shape
    own = softening[:, None, None] + member.section.shape.Ix / neighbour.Ix
    chord = own * (g[:, None] * steel * g)  # per unit moment, in each row

    free = g * bending.deflection(softening != 1)[:, at]
    if any(spring.stretch for spring in springs):
        out = applied.out.point[:rows].sum(axis=1) + applied.out.line[:rows] @ mesh.lengths
        # An inner support of a continuous beam takes a tenth more than its even share.
        free += 1.1 * np.outer(out / (len(member.positions) + 1), [s.stretch for s in springs])
    free[-1] = [spring.slip for spring in springs]
    known = free + (firm[:, None, :] @ chord)[:, 0]
    equations = (identity - per_turn @ chord).transpose(0, 2, 1)
    turns = np.linalg.solve(equations, known[..., None])[..., 0]

    if free[-1].any():
        # Bolts slip no further than it takes to unload them.
        slipping = free[-1] > 0
        loaded = abs(loading.service.factors @ firm[:-1]).max(axis=0)[slipping]
        relief = abs(turns[-1] @ per_turn)[slipping]
        turns[-1] *= min(1.0, (loaded / np.maximum(relief, 1e-9)).max())
    return turns


def _slipping(springs: Sequence[Spring], firm: Twist) -> np.ndarray | None:
    """The torque on the springs that slip, in each case."""
    slipping = [bool(spring.slip) for spring in springs]
    return firm.reactions[:-1, slipping].sum(axis=1) if any(slipping) else None


def slip_direction(torque: np.ndarray) -> np.ndarray:
    return np.sign(np.round(torque, 6))


def _with_slip(given: Combinations, torque: np.ndarray | None, both: bool = False) -> Combinations:
    before = np.zeros((len(given.names), given.factors.shape[1] + 1))
    before[:, :-1] = given.factors
    if torque is None:
        return Combinations(given.names, before)
    after = before.copy()
    after[:, -1] = slip_direction(given.factors @ torque)
    if not both:
        return Combinations(given.names, after)
    names = (*given.names, *(f"{name}, bolts slipped" for name in given.names))
    return Combinations(names, np.vstack([before, after]))


def slip_by_case(beam: Behaviour, loading: Loading) -> np.ndarray:
    """How much of the slip belongs to each case. It goes to the stage of dead load that brings half
    of the dead torque; a load that starts or reverses it takes the change, at its service factor."""
    torque, shares = _slipping(beam.springs, beam.firm), np.zeros(len(loading.cases))
    if torque is None:
        return shares
    order = ("construction", "back-up", "cladding", "sealed")
    dead = [row for row, case in enumerate(loading.cases) if case.action == "D"]
    dead.sort(key=lambda row: order.index(loading.cases[row].stage))
    total = torque[dead].sum()
    if settled := float(slip_direction(total)):
        shares[dead[int((np.cumsum(torque[dead]) / total >= 0.5).argmax())]] = settled
    for row, factor in enumerate(loading.service.factors.max(axis=0)):
        if row not in dead and factor:
            shares[row] = (slip_direction(total + factor * torque[row]) - settled) / factor
    return shares
