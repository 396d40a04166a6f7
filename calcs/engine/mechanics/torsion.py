"""St Venant and warping torsion of a beam: exactly, or by the hand methods of DG22."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from .beam import Response, Support, solve
from .mesh import LineLoads

Analysis = Literal["exact", "guide", "flexural analogy"]


class Twist(NamedTuple):
    """Arrays of (cases, stations), but for `reactions`, which is (cases, supports)."""

    rotation: np.ndarray  # θ of the beam alone
    rate: np.ndarray  # θ′
    curvature: np.ndarray  # θ″
    third: np.ndarray  # θ′′′
    torque: np.ndarray
    reactions: np.ndarray
    # What the restraints add to θ. Zero in the exact method, where θ already includes it.
    restraint_rotation: np.ndarray

    def combined(self, factors: np.ndarray) -> "Twist":
        return Twist(*(factors @ values for values in self))


def from_response(response: Response, ECw: float, GJ: float, added: np.ndarray) -> Twist:
    θ, rate, bimoment, torque, reactions = response
    return Twist(θ, rate, bimoment / -ECw, (GJ * rate - torque) / ECw, torque, reactions, added)


def continuous(torques: LineLoads, supports: Sequence[Support], ECw: float, GJ: float) -> Twist:
    """θ, θ′ and θ″ run on across restraints, which may be springs."""
    response = solve(torques, supports, ECw, GJ)
    return from_response(response, ECw, GJ, np.zeros(response.deflection.shape))


def bay_by_bay(torques: LineLoads, supports: Sequence[Support], ECw: float, GJ: float) -> Twist:
    """Each bay is pinned at its restraints, and turns with the one of them that turns more.

    The supports are in order, and include both ends of the mesh.
    """
    nodes = [torques.mesh.node(support.at) for support in supports]
    reactions = np.zeros((len(torques.point), len(supports)))
    bays = []
    for bay, (start, end) in enumerate(pairwise(supports)):
        ends = [Support(start.at, fixed=start.fixed), Support(end.at, fixed=end.fixed)]
        bays.append(solve(torques, ends, ECw, GJ, slice(nodes[bay], nodes[bay + 1] + 1)))
        reactions[:, bay : bay + 2] += bays[-1].reactions
    # A torque at a restraint was counted by the bay on each side.
    reactions[:, 1:-1] -= torques.point[:, nodes[1:-1]]
    turns = reactions / [support.stiffness for support in supports]
    before, after = turns[:, :-1], turns[:, 1:]
    added = np.where(abs(before) > abs(after), before, after).repeat(2 * np.diff(nodes), axis=1)
    θ, rate, bimoment, torque = (np.hstack([bay[part] for bay in bays]) for part in range(4))
    return from_response(Response(θ, rate, bimoment, torque, reactions), ECw, GJ, added)
