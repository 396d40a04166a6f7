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


def _fixity(half: np.ndarray) -> np.ndarray:
    """(x coth x − 1)/x², for x half an element's length over a = √(EI/S). It is 1/3 in bending."""
    safe = np.maximum(half, 0.03)
    square = half * half
    series = 1 / 3 - square / 45 + 2 * square * square / 945
    return np.where(half < 0.03, series, (safe / np.tanh(safe) - 1) / (safe * safe))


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
    l = mesh.lengths[first : stop - 1]
    point, line = loads.point[:, first:stop], loads.line[:, first : stop - 1]

    half: float | np.ndarray = 0.0
    g: float | np.ndarray = 1 / 3
    if isinstance(S, np.ndarray) or S:
        half = l / 2 * np.sqrt(S / EI)
        g = _fixity(np.asarray(half))
    flexural = EI / l
    both, opposed = flexural * 2 / g, flexural * 2 * (1 + half * half * g)
    near, far, cross = (both + opposed) / 2, (both - opposed) / 2, both / l
    sway = (2 * cross + S) / l

    # Lower band of the stiffness matrix; each node has a deflection, then a slope.
    band = np.zeros((4, 2 * (stop - first)), order="F")
    band[0, :-2:2], band[1, :-2:2], band[2, :-2:2], band[3, :-2:2] = sway, cross, -sway, cross
    band[0, 1:-2:2], band[1, 1:-2:2], band[2, 1:-2:2] = near, -cross, far
    band[0, 2::2] += sway
    band[1, 2::2] -= cross
    band[0, 3::2] += near

    end_force, end_moment = line * (l / 2), line * (l * l * g / 4)
    forces = np.zeros((len(point), band.shape[1]))
    forces[:, ::2] = point
    forces[:, :-2:2] += end_force
    forces[:, 2::2] += end_force
    forces[:, 1:-2:2] += end_moment
    forces[:, 3::2] -= end_moment
    if couples is not None:
        forces[:, 1::2] += couples[:, first:stop]

    held = [mesh.node(support.at) - first for support in supports]
    if len(set(held)) < len(held):
        raise InputError(None, "two supports or restraints are too close to tell apart")
    for node, support in zip(held, supports, strict=True):
        if math.isinf(support.stiffness):
            _hold(band, forces, 2 * node)
        else:
            band[0, 2 * node] += support.stiffness
        if support.fixed:
            _hold(band, forces, 2 * node + 1)

    _, solution, failed = dpbsv(band, forces.T, lower=1, overwrite_ab=1, overwrite_b=1)
    if failed:
        raise InputError(None, "the beam is unstable on these supports")
    u, slope = solution.T[:, ::2], solution.T[:, 1::2]

    drop = u[:, :-1] - u[:, 1:]
    left, right = slope[:, :-1], slope[:, 1:]
    mean_shear, chord = -(sway * drop + cross * (left + right)), cross * drop
    moment, shear = np.empty((2, len(point), 2 * len(l)))
    moment[:, ::2] = chord + near * left + far * right - end_moment
    moment[:, 1::2] = -(chord + far * left + near * right + end_moment)
    shear[:, ::2], shear[:, 1::2] = mean_shear + end_force, mean_shear - end_force

    reactions = point.copy()
    reactions[:, :-1] += shear[:, ::2]
    reactions[:, 1:] -= shear[:, 1::2]
    return Response(_at_stations(u), _at_stations(slope), moment, shear, reactions[:, held])


def _at_stations(nodal: np.ndarray) -> np.ndarray:
    return nodal.repeat(2, axis=1)[:, 1:-1]


def _hold(band: np.ndarray, forces: np.ndarray, freedom: int) -> None:
    band[1:, freedom] = 0
    for offset in range(1, min(freedom, 3) + 1):
        band[offset, freedom - offset] = 0
    forces[:, freedom] = 0
