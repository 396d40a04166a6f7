"""Solves EI u'''' − S u'' = q along a beam, for many load cases at once.

Bending in either plane has S = 0. Torsion has EI = E·Cw and S = G·J, with u the twist. The
elements use the equation's own hyperbolic solutions, so results at the nodes are exact.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.linalg.lapack import dpbsv

from ..errors import InputError
from .mesh import LineLoads


class Support(NamedTuple):
    at: float
    stiffness: float = math.inf
    fixed: bool = False  # no slope in bending; no warping in torsion


class Response(NamedTuple):
    """Arrays of (cases, stations), but for `reactions`, which is (cases, supports).

    In torsion they are the twist, its rate, the bimoment and the whole torque.
    """

    deflection: np.ndarray  # in the direction of the load
    slope: np.ndarray
    moment: np.ndarray  # −EI u'', so sagging is positive
    shear: np.ndarray
    reactions: np.ndarray  # against the load

    def combined(self, factors: np.ndarray) -> "Response":
        """`factors` is (combinations, cases)."""
        return Response(*(factors @ values for values in self))


# An element's matrix is the sum of these, each times one of its four stiffnesses: sway, cross, near
# and far. Products of whole arrays are much quicker than filling it term by term.
_K = np.array([
    [[1, 0, -1, 0], [0, 0, 0, 0], [-1, 0, 1, 0], [0, 0, 0, 0]],
    [[0, 1, 0, 1], [1, 0, -1, 0], [0, -1, 0, -1], [1, 0, -1, 0]],
    [[0, 0, 0, 0], [0, 1, 0, 0], [0, 0, 0, 0], [0, 0, 0, 1]],
    [[0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 0, 0], [0, 1, 0, 0]],
], dtype=float)  # fmt: skip
# Each column of the element's matrix, from the diagonal down.
_BAND = np.array([[np.r_[k[j:, j], np.zeros(j)] for j in range(4)] for k in _K]).reshape(4, 16)
# From forces on the element's ends to shear and moment, at its left and then its right.
_SENSE = np.array([[-1.0], [1.0], [1.0], [-1.0]])


def _fixity(half: np.ndarray) -> np.ndarray:
    """(x coth x − 1)/x², for x half an element's length over a = √(EI/S). It is 1/3 in bending."""
    safe = np.maximum(half, 0.03)
    square = half * half
    series = 1 / 3 + square * (2 / 945 * square - 1 / 45)
    return np.where(half < 0.03, series, (safe / np.tanh(safe) - 1) / (safe * safe))


def _elements(
    l: np.ndarray, EI: float | np.ndarray, S: float | np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Each element's four stiffnesses, and the four loads on its nodes from a unit line load."""
    g: float | np.ndarray = 1 / 3
    opposed = flexural = EI / l
    if isinstance(S, np.ndarray) or S:
        half = l * np.sqrt(S / EI / 4)
        g = _fixity(half)
        opposed = flexural * (1 + half * half * g)
    both = flexural / g
    cross, force = 2 * both / l, l / 2
    moment = force * force * g
    stiffnesses = np.array([(2 * cross + S) / l, cross, both + opposed, both - opposed])
    return stiffnesses.T, np.array([force, moment, force, -moment]).T


def solve(
    loads: LineLoads,
    supports: Sequence[Support],
    EI: float | np.ndarray,
    S: float | np.ndarray = 0.0,
    nodes: slice = slice(None),
    couples: np.ndarray | None = None,
) -> Response:
    """`EI` and `S` may vary by element. `nodes` solves a part of the mesh as a beam of its own.
    `couples` is (cases, nodes), each in the sense of the slope."""
    mesh = loads.mesh
    first, stop, _ = nodes.indices(len(mesh.nodes))
    point, line = loads.point[:, first:stop].T, loads.line[:, first : stop - 1].T
    count, cases = point.shape
    stiffnesses, per_load = _elements(mesh.lengths[first : stop - 1], EI, S)

    # Each node has a deflection, then a slope.
    band, own = np.zeros((count, 8)), stiffnesses @ _BAND
    band[:-1] = own[:, :8]
    band[1:] += own[:, 8:]
    applied = per_load[:, :, None] * line[:, None]
    forces = np.zeros((count, 2, cases))
    forces[:, 0] = point
    forces[:-1] += applied[:, :2]
    forces[1:] += applied[:, 2:]
    if couples is not None:
        forces[:, 1] += couples[:, first:stop].T

    held = [mesh.node(support.at) - first for support in supports]
    nodal = _displace(band.reshape(-1, 4).T, forces.reshape(-1, cases), held, supports)
    nodal = nodal.reshape(forces.shape)
    moved = np.concatenate([nodal[:-1], nodal[1:]], axis=1)
    ends = (stiffnesses @ _K.reshape(4, 16)).reshape(-1, 4, 4) @ moved - applied

    reactions = point.copy()
    reactions[:-1] -= ends[:, 0]
    reactions[1:] -= ends[:, 2]
    (u, slope), (shear, moment) = _at_stations(moved), _at_stations(ends * _SENSE)
    return Response(u, slope, moment, shear, reactions.take(held, axis=0).T)


def _displace(
    band: np.ndarray, forces: np.ndarray, held: Sequence[int], supports: Sequence[Support]
) -> np.ndarray:
    """(freedoms, cases). `band` is the lower band of the stiffness matrix, without the supports."""
    if len(set(held)) < len(held):
        raise InputError(None, "two supports or restraints are too close to tell apart")
    for node, support in zip(held, supports, strict=True):
        if math.isinf(support.stiffness):
            _hold(band, forces, 2 * node)
        else:
            band[0, 2 * node] += support.stiffness
        if support.fixed:
            _hold(band, forces, 2 * node + 1)
    _, solution, failed = dpbsv(band, forces, lower=1, overwrite_ab=1)
    if failed:
        raise InputError(None, "the beam is unstable on these supports")
    return solution


def _at_stations(ends: np.ndarray) -> np.ndarray:
    """From (elements, a pair of values at each end, cases) to (the pair, cases, stations)."""
    return ends.reshape(-1, 2, ends.shape[2]).transpose(1, 2, 0).copy()


def _hold(band: np.ndarray, forces: np.ndarray, freedom: int) -> None:
    band[1:, freedom] = 0
    for offset in range(1, min(freedom, 3) + 1):
        band[offset, freedom - offset] = 0
    forces[freedom] = 0
