"""What each connection of a panel must take, in every combination."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...loading import Case
from .statics import Effect, Effects, Panel

_NOTHING = Effect()
# The restraint at a corner over the largest between the ends, by the connections in a row.
_BOWING_AT_END = {3: 0.5, 4: 1.0}


class Forces(NamedTuple):
    """Required strengths on a connection: magnitudes, one for each combination."""

    down: Any = 0.0
    out: Any = 0.0
    along: Any = 0.0


class Demands(NamedTuple):
    bearing: Forces
    least_bearing: np.ndarray  # below zero, the panel lifts
    tie_back: np.ndarray  # the worst of them
    shear: np.ndarray


def demands(
    panel: Panel, effects: Effects, cases: Sequence[Case], factors: np.ndarray, bowing: float = 0.0
) -> Demands:
    """`bowing` is the force with which a tie-back between the ends holds the panel straight.

    The earthquake along the wall reverses, so its part always adds.
    """
    by_case = np.array([effects.get(case, _NOTHING) for case in cases])
    down, couple, bearing_row, tie_row, along, rock, yaw = (factors @ by_case).T
    along, rock, yaw, shares = abs(along), abs(rock), abs(yaw), panel.shares
    at_bearing = abs(shares[0] * bearing_row + couple) + yaw
    tie_back = abs(shares[0] * tie_row - couple) + yaw
    if panel.points > 2:
        between = max(shares[1:-1]) * np.maximum(abs(bearing_row), abs(tie_row))
        at_end = bowing * _BOWING_AT_END.get(panel.points, 0.75)
        at_bearing = at_bearing + at_end
        tie_back = np.maximum(tie_back + at_end, between + bowing)
    bearing = Forces(down + rock, at_bearing, 0.0 if panel.shear_plate else along)
    return Demands(bearing, down - rock, tie_back, along)
