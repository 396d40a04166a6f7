"""A shelf angle as flat Mindlin shells (MITC4), to judge the closed-form model by.

It shares nothing with the engine. There are no fillets and no friction. x runs along the angle
from a support, y outward and z up, both from the heel's mid-thickness. Kip and inch.
"""

from itertools import pairwise

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import spsolve

E, NU = 29_000.0, 0.3
PLANE = E / (1 - NU**2) * np.array([[1, NU, 0], [NU, 1, 0], [0, 0, (1 - NU) / 2]])
R, S = np.array([-1, 1, 1, -1]), np.array([-1, -1, 1, 1])


def _element(dx, dy, t):
    """Freedoms at each node: u, v, w, and rotations about x, y and the normal."""

    def shapes(r, s):
        return (1 + R * r) * (1 + S * s) / 4, R * (1 + S * s) / (2 * dx), S * (1 + R * r) / (2 * dy)

    k = np.zeros((24, 24))
    for r, s in zip(R / 3**0.5, S / 3**0.5, strict=True):
        _, nx, ny = shapes(r, s)
        stretch, bend, shear = np.zeros((3, 24)), np.zeros((3, 24)), np.zeros((2, 24))
        stretch[0, 0::6], stretch[1, 1::6], stretch[2, 0::6], stretch[2, 1::6] = nx, ny, ny, nx
        bend[0, 4::6], bend[1, 3::6], bend[2, 4::6], bend[2, 3::6] = nx, -ny, ny, -nx
        shear[0, 2::6], shear[0, 4::6] = nx, shapes(0, s)[0]
        shear[1, 2::6], shear[1, 3::6] = ny, -shapes(r, 0)[0]
        k += t * stretch.T @ PLANE @ stretch + t**3 / 12 * bend.T @ PLANE @ bend
        k += 5 / 6 * t * PLANE[2, 2] * shear.T @ shear
    return k * dx * dy / 4 + np.diag(np.tile([0, 0, 0, 0, 0, 1e-4], 4))


def _grid(marks, size):
    marks = sorted({round(mark, 6) for mark in marks})
    parts = [np.linspace(a, b, int(np.ceil((b - a) / size)) + 1)[1:] for a, b in pairwise(marks)]
    return np.concatenate([marks[:1], *parts])


def _stiffness(xs, ps, t):
    """`ps` runs round the section: negative up the vertical leg, positive along the other."""
    upright = np.kron(np.eye(8), [[1, 0, 0], [0, 0, -1], [0, 1, 0]])
    blocks, places, known = [], [], {}
    for i, dx in enumerate(np.diff(xs)):
        for j, dp in enumerate(np.diff(ps)):
            key = round(dx, 6), round(dp, 6), ps[j] < 0
            if key not in known:
                k = _element(dx, dp, t)
                known[key] = upright.T @ k @ upright if key[2] else k
            nodes = (i + np.array([0, 1, 1, 0])) * len(ps) + j + np.array([0, 0, 1, 1])
            blocks.append(known[key])
            places.append((6 * nodes[:, None] + np.arange(6)).ravel())
    at = np.array(places)
    index = np.repeat(at, 24, axis=1).ravel(), np.tile(at, 24).ravel()
    return coo_matrix((np.ravel(blocks), index)).tocsr()


def tip_deflection(a, b, t, e, spacing, w, *, bolt=None, arched=(0, 1.5), overhang=0):
    """Under a line load `w` at `e` from the back. `bolt` is its gage; None means clamped over 4 in.

    `arched` is a further point load each side of a support, and its distance from it. With an
    `overhang` the angle ends that far beyond the support.
    """
    half, gage = (1.5, bolt - t / 2) if bolt else (2.0, b / 2)
    marks = [0, half, arched[1], spacing / 2, *([-half, -overhang] if overhang else [])]
    xs, ps = _grid(marks, 1.0), _grid([t / 2 - b, -gage, 0, e - t / 2, a - t / 2], 0.7)
    held, force = np.zeros((len(xs), len(ps), 6), bool), np.zeros((len(xs), len(ps), 6))
    on_support, heel = abs(xs) <= half + 1e-6, abs(ps).argmin()
    for end in (-1,) if overhang else (0, -1):
        held[end, :, [0, 4, 5]] = True
    if bolt:
        held[on_support, heel, 1] = True
        held[np.ix_(abs(xs) < 1e-6, abs(ps + gage) < 1e-5, [1, 2])] = True
    else:
        held[np.ix_(on_support, ps <= 0)] = True
    line = abs(ps - e + t / 2).argmin()
    force[:, line, 2] = -w * np.convolve(np.diff(xs), [0.5, 0.5])
    force[abs(xs - arched[1]).argmin(), line, 2] -= arched[0]
    free, moved = ~held.ravel(), np.zeros(held.size)
    moved[free] = spsolve(_stiffness(xs, ps, t)[free][:, free].tocsc(), force.ravel()[free])
    return -moved.reshape(held.shape)[:, -1, 2].min()
