"""A hanger and its brace as a plane frame.

The spandrel and its bracket are one rigid body, pinned where the deck holds the top flange. The
hanger runs from the bottom flange to its foot. Moments are positive when the outer edge turns down.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...sections import E, Shape
from ...sheet.memory import read_only
from .parts import free_inertia


class Frame(NamedTuple):
    hanger: Shape
    offset: float  # of its centroid from the web
    top: float  # of its free length, below the top of the steel
    foot: float
    kicker: Shape | None = None
    run: float = 0.0  # of the kicker, from the foot
    rigid: bool = False
    spring: float = 0.0  # a girt's, at the foot

    @property
    def length(self) -> float:
        return self.foot - self.top

    @property
    def kicker_length(self) -> float:
        return math.hypot(self.run, self.foot)


class Response(NamedTuple):
    tension: np.ndarray
    top_moment: np.ndarray
    foot_moment: np.ndarray
    thrust: np.ndarray  # in the kicker or on the girt; positive when the foot bears inward on it
    kicker_moment: np.ndarray
    twist: np.ndarray  # of the spandrel
    sway: np.ndarray  # of the foot, outward
    rise: np.ndarray
    rotation: np.ndarray


@lru_cache(maxsize=4096)
def influence(frame: Frame, held: bool) -> np.ndarray:
    """A row for each field of `Response`. The columns are unit loads: down, moment and inward at
    the foot, and a torque on the spandrel. A `held` spandrel cannot twist."""
    length, hanger = frame.length, frame.hanger
    # Deformations from the freedoms, which are the last four fields of `Response`.
    strain, stiffness = np.zeros((5, 4)), np.zeros((5, 5))
    strain[0] = -frame.offset, 0, -1, 0
    strain[1] = 1 + frame.top / length, 1 / length, 0, 0
    strain[2] = frame.top / length, 1 / length, 0, 1
    bending = E * free_inertia(hanger, hanger.Ix) / length
    stiffness[0, 0] = E * hanger.area / length
    stiffness[1:3, 1:3] = (4 * bending, 2 * bending), (2 * bending, 4 * bending)
    if kicker := frame.kicker:
        reach = frame.kicker_length
        strain[3] = 0, -frame.run / reach, frame.foot / reach, 0
        strain[4] = 0, frame.foot / reach**2, frame.run / reach**2, 1
        stiffness[3, 3] = E * kicker.area / reach
        stiffness[4, 4] = frame.rigid * 3 * E * free_inertia(kicker, kicker.Ix) / reach
    else:
        strain[3, 1], stiffness[3, 3] = -1, frame.spring
    loads = np.array([[0, 0, 0, 1], [0, 0, -1, 0], [-1, 0, 0, 0], [0, 1, 0, 0]], float)
    free, moved = slice(int(held), None), np.zeros((4, 4))
    moved[free] = np.linalg.solve((strain.T @ stiffness @ strain)[free, free], loads[free])
    return read_only(np.concatenate([stiffness @ strain @ moved, moved]))


def solve(frame: Frame, held: bool, loads: np.ndarray) -> Response:
    """`loads` has the four rows that `influence` has columns, and a column for each case."""
    return Response(*influence(frame, held) @ loads)


def on_brace_support(frame: Frame, response: Response) -> tuple[np.ndarray, np.ndarray]:
    """Down and outward: on the floor at a kicker's top, or on a girt."""
    if not frame.kicker:
        return np.zeros_like(response.thrust), -response.thrust
    reach = frame.kicker_length
    thrust, shear = response.thrust / reach, response.kicker_moment / reach**2
    return -thrust * frame.foot - shear * frame.run, shear * frame.foot - thrust * frame.run
