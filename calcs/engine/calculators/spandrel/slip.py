"""Bolt slip: which way it goes in each combination, and which load case causes it."""

from collections.abc import Sequence

import numpy as np

from ...loading import Combinations, Loading
from ...mechanics.torsion import Twist
from .springs import Spring


def torque_on(springs: Sequence[Spring], firm: Twist) -> np.ndarray | None:
    """The torque on the springs that slip, in each case."""
    slipping = [bool(spring.slip) for spring in springs]
    return firm.reactions[:-1, slipping].sum(axis=1) if any(slipping) else None


def _direction(torque: np.ndarray) -> np.ndarray:
    return np.sign(np.round(torque, 6))


def combined(given: Combinations, torque: np.ndarray | None, both: bool = False) -> Combinations:
    """With a column for slip, which follows the torque. `both` also keeps each without it."""
    before = np.zeros((len(given.names), given.factors.shape[1] + 1))
    before[:, :-1] = given.factors
    if torque is None:
        return Combinations(given.names, before)
    after = before.copy()
    after[:, -1] = _direction(given.factors @ torque)
    if not both:
        return Combinations(given.names, after)
    names = (*given.names, *(f"{name}, bolts slipped" for name in given.names))
    return Combinations(names, np.vstack([before, after]))


def by_case(springs: Sequence[Spring], firm: Twist, loading: Loading) -> np.ndarray:
    """How much of the slip belongs to each case. It goes to the stage of dead load that brings half
    of the dead torque; a load that starts or reverses it takes the change, at its service factor."""
    torque, shares = torque_on(springs, firm), np.zeros(len(loading.cases))
    if torque is None:
        return shares
    order = ("construction", "back-up", "cladding", "sealed")
    dead = [row for row, case in enumerate(loading.cases) if case.action == "D"]
    dead.sort(key=lambda row: order.index(loading.cases[row].stage))
    total = torque[dead].sum()
    if settled := float(_direction(total)):
        shares[dead[int((np.cumsum(torque[dead]) / total >= 0.5).argmax())]] = settled
    for row, factor in enumerate(loading.service.factors.max(axis=0)):
        if row not in dead and factor:
            shares[row] = (_direction(total + factor * torque[row]) - settled) / factor
    return shares
