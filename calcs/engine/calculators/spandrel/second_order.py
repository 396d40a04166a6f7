"""What gravity load adds once a beam has moved: by its height, and by coupling sway with twist."""

from collections.abc import Sequence

import numpy as np

from ...loading import Load, Loading
from ...mechanics import coupled, torsion
from ...mechanics.beam import Response, Support, solve
from ...mechanics.mesh import LineLoads, Mesh
from ...mechanics.torsion import Twist
from ...sections import E, G
from .member import Member
from .twist import TorsionModel

# Sideways stiffness of the deck's attachment, in kip/in per inch, where an opening ends it: about
# that of one puddle weld a foot.
DECK_MODULUS = 10.0
# Under a held flange, the sagging that a load causes makes up for this much of its height, over
# ho. By energy it is 0.37 for a central load and 0.57 for a uniform one.
_MADE_UP = 1 / 3


def sway_and_twist(
    member: Member,
    model: TorsionModel,
    out: LineLoads,
    torques: LineLoads,
    supports: Sequence[Support],
) -> tuple[Response | None, Twist]:
    """First order. There is no sway where the deck holds the whole top flange."""
    columns, section = (0.0, member.span), member.section
    if not member.unheld:
        return None, model.solve(torques, supports)
    if not member.top_flange_held:
        sway = solve(out, [Support(x) for x in columns], E * section.Iy)
        return sway, model.solve(torques, supports)
    beam = coupled.Rigidities(E * section.Iy, E * model.Cw, G * model.J)
    deck = DECK_MODULUS * ~_unheld(member, out.mesh)
    sway, twist = coupled.solve(out, torques, beam, deck, section.ho / 2, columns, supports)
    return sway, torsion.from_response(twist, beam.ECw, beam.GJ, np.zeros_like(twist.deflection))


def _unheld(member: Member, mesh: Mesh) -> np.ndarray:
    """For each element."""
    middles = mesh.nodes[:-1] + mesh.lengths / 2
    return np.any([(middles > start) & (middles < end) for start, end in member.unheld], axis=0)


def coupling(
    member: Member,
    model: TorsionModel,
    mesh: Mesh,
    supports: Sequence[Support],
    moment: np.ndarray,
    sideways: np.ndarray,
    θ: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    """The sway and twist that the strong-axis `moment` adds where the top flange is free. M·θ
    bends the beam sideways, and M times the curvature from the `sideways` moment twists it."""
    acting, l = moment * _unheld(member, mesh).repeat(2), mesh.lengths
    bending, twisting = (
        (values[:, ::2] + values[:, 1::2]) / 2
        for values in (acting * θ, acting * sideways / (E * member.section.Iy))
    )
    out, torques = LineLoads(mesh, len(θ)), LineLoads(mesh, len(θ))
    torques.line = twisting
    # The point loads that have that moment diagram.
    nodal = np.zeros_like(out.point)
    nodal[:, 1:-1] = (bending[:, :-1] * l[:-1] + bending[:, 1:] * l[1:]) / (l[:-1] + l[1:])
    shear = np.diff(nodal) / l
    out.point[:, :-1] -= shear
    out.point[:, 1:] += shear
    sway, twist = sway_and_twist(member, model, out, torques, supports)
    return sway.deflection if sway else np.zeros_like(θ), twist.rotation


def toppling(
    member: Member,
    model: TorsionModel,
    mesh: Mesh,
    supports: Sequence[Support],
    loads: Sequence[Load],
    loading: Loading,
) -> np.ndarray | None:
    """(rows, stations): the twist that load above the top flange adds for each radian of twist.
    Its peak bounds that load's share of the one that would buckle the beam by itself."""
    sagging = not (member.unheld or member.overhangs or member.end_moments)
    harmless = _MADE_UP * member.section.ho if sagging else 0.0
    high = [load for load in loads if load.down and load.z > harmless]
    if not high:
        return None
    torques = LineLoads(mesh, len(loading.cases) + 1)
    for load in high:
        torques.add(loading.index[load.case], load.down * (load.z - harmless), load.start, load.end)
    # Neighbouring bays buckle in opposite senses, and so do not help each other.
    method = torsion.continuous if member.overhangs else torsion.bay_by_bay
    twist = method(torques, supports, E * model.Cw, G * model.J)
    return twist.rotation + twist.restraint_rotation
