"""Springs whose far ends turn by φ, so that each resists with k(θ − φ).

Responses have a row for each case, one for slip, and then one for a unit load at each spring.
"""

from collections.abc import Sequence

import numpy as np

from ...loading import Loading
from ...mechanics.beam import Response
from ...mechanics.torsion import Twist
from .springs import Spring


def per_reach(springs: Sequence[Spring]) -> np.ndarray:
    """The vertical force on the spandrel from a unit moment in each spring."""
    return np.array([1 / spring.reach if spring.reach else 0.0 for spring in springs])


def turns(
    springs: Sequence[Spring],
    reactions: np.ndarray,
    flexibility: np.ndarray,
    free: np.ndarray,
    rolled: np.ndarray,
    loading: Loading,
) -> tuple[np.ndarray, np.ndarray]:
    """φ from `free` and from `rolled`, each (rows, springs), once the springs' own moments have
    pushed the spandrel down and lifted its neighbour. `flexibility` is of those two beams
    together, (rows, springs, springs)."""
    rows, g, identity = len(free), per_reach(springs), np.eye(len(springs))
    firm, k = reactions[:rows], np.array([spring.stiffness for spring in springs])
    per_turn = k[:, None] * (reactions[rows:] - identity)
    chord = g[:, None] * flexibility * g
    known = np.stack([free + (firm[:, None, :] @ chord)[:, 0], rolled], axis=2)
    found = np.linalg.solve((identity - per_turn @ chord).transpose(0, 2, 1), known)
    if free[-1].any():
        # Bolts slip no further than it takes to unload them.
        slipping = free[-1] > 0
        loaded = abs(loading.service.factors @ firm[:-1]).max(axis=0)[slipping]
        relief = abs(found[-1, :, 0] @ per_turn)[slipping]
        found[-1] *= min(1.0, (loaded / np.maximum(relief, 1e-9)).max())
    return found[..., 0], found[..., 1]


def superposed(
    springs: Sequence[Spring],
    units: Twist,
    lateral: Response | None,
    turned: np.ndarray,
    rolled: np.ndarray,
) -> tuple[Twist, Response | None]:
    """A sagging floor beam rolls the spandrel's outer edge up. The forces from that are kept, and
    the lift is not claimed."""
    k, own = [spring.stiffness for spring in springs], np.eye(len(turned))
    torques = (turned + rolled) * k
    forcing, moving = np.hstack([own, torques]), np.hstack([own, turned * k])
    twist = units.combined(forcing)
    twist = twist._replace(rotation=moving @ units.rotation, reactions=twist.reactions - torques)
    if lateral:
        lateral = lateral.combined(forcing)._replace(deflection=moving @ lateral.deflection)
    return twist, lateral
