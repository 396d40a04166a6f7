"""Sideways bending and twist of a beam whose top flange is held along only a part of its length.

With v the shear centre's sway, the flange at height a moves v + aθ, and an elastic foundation
resists that. Elements are cubic, with four freedoms at a node: v, v′, θ and θ′.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.linalg.lapack import dpbsv

from ..errors import InputError
from .beam import Response, Support
from .mesh import LineLoads

_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_TENSION = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
_BEDDING = (
    np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) / 420
)
_UNIFORM = np.array([1 / 2, 1 / 12, 1 / 2, -1 / 12])
_SWAY, _TWIST = np.array([0, 1, 4, 5]), np.array([2, 3, 6, 7])
# Far stiffer than any beam, and still well within the precision of the solution.
_RIGID = 1e11


class Rigidities(NamedTuple):
    EIy: float
    ECw: float
    GJ: float


def solve(
    out: LineLoads,
    torques: LineLoads,
    beam: Rigidities,
    foundation: np.ndarray,
    height: float,
    columns: Sequence[float],
    springs: Sequence[Support],
) -> tuple[Response, Response]:
    """Sway, then twist. Loads act at the shear centre. `foundation` is a modulus for each element,
    the two `columns` stop sway, and `springs` resist twist."""
    mesh, l = out.mesh, out.mesh.lengths
    scale = np.ones((len(l), 4))
    scale[:, 1::2] = l[:, None]
    stiffness = _elements(l, scale, beam, foundation, height)
    applied = np.zeros((len(out.point), len(l), 8))
    applied[..., _SWAY] = (out.line * l)[..., None] * scale * _UNIFORM
    applied[..., _TWIST] = (torques.line * l)[..., None] * scale * _UNIFORM

    forces = np.zeros((len(out.point), len(mesh.nodes), 4))
    forces[..., 0], forces[..., 2] = out.point, torques.point
    forces[:, :-1] += applied[..., :4]
    forces[:, 1:] += applied[..., 4:]
    band = np.zeros((8, 4 * len(mesh.nodes)), order="F")
    for row, column in zip(*np.tril_indices(8), strict=True):
        band[row - column, column : column + 4 * len(l) : 4] += stiffness[:, row, column]
    at_columns = [mesh.node(x) for x in columns]
    at_springs = [mesh.node(spring.at) for spring in springs]
    for node, element in zip(at_columns, (at_columns[0], at_columns[-1] - 1), strict=True):
        # Where the deck reaches a column, a connection that gives way turns about the deck.
        pivot = height if foundation[element] else 0.0
        band[0, 4 * node] += _RIGID
        band[2, 4 * node] += _RIGID * pivot
        band[0, 4 * node + 2] += _RIGID * pivot**2
    for node, spring in zip(at_springs, springs, strict=True):
        band[0, 4 * node + 2] += min(spring.stiffness, _RIGID)

    _, solution, failed = dpbsv(band, forces.reshape(len(forces), -1).T, lower=1)
    if failed:
        raise InputError(None, "the beam is unstable on these supports")
    nodal = solution.T.reshape(forces.shape)
    moved = np.concatenate([nodal[:, :-1], nodal[:, 1:]], axis=2)
    ends = np.einsum("eij,cej->cei", stiffness, moved) - applied
    return (
        _response(moved[..., _SWAY], ends[..., _SWAY], out.point, at_columns),
        _response(moved[..., _TWIST], ends[..., _TWIST], torques.point, at_springs),
    )


def _elements(
    l: np.ndarray, scale: np.ndarray, beam: Rigidities, foundation: np.ndarray, height: float
) -> np.ndarray:
    square, length = scale[:, :, None] * scale[:, None, :], l[:, None, None]
    bending = square * _BENDING / length**3
    bedding = square * _BEDDING * length * foundation[:, None, None]
    twisting = beam.ECw * bending + beam.GJ * square * _TENSION / length
    stiffness = np.empty((len(l), 8, 8))
    stiffness[:, _SWAY[:, None], _SWAY] = beam.EIy * bending + bedding
    stiffness[:, _SWAY[:, None], _TWIST] = stiffness[:, _TWIST[:, None], _SWAY] = height * bedding
    stiffness[:, _TWIST[:, None], _TWIST] = twisting + height**2 * bedding
    return stiffness


def _response(moved: np.ndarray, ends: np.ndarray, point: np.ndarray, held: list[int]) -> Response:
    """From each element's end displacements and end forces."""
    cases = len(point)
    reactions = point.copy()
    reactions[:, :-1] -= ends[..., 0]
    reactions[:, 1:] -= ends[..., 2]
    return Response(
        moved[..., ::2].reshape(cases, -1),
        moved[..., 1::2].reshape(cases, -1),
        (ends[..., 1::2] * [1, -1]).reshape(cases, -1),
        (ends[..., ::2] * [-1, 1]).reshape(cases, -1),
        reactions[:, held],
    )
