"""Forces and pressures as they are entered."""

import numpy as np

from ... import units as u
from ...codes.asce7.wind import entered_pressure
from ...inputs import Model, quantity
from ...sheet import Over, Sheet
from .demands import Forces

ENTERED = Over(["the forces as given"])
FASTENERS = "For bolts, welds and embeds, where earthquake raises them. By default, the same."


class Required(Model):
    """Factored for LRFD, or as combined for ASD. They act together, each in its worse sense."""

    down: float = quantity(u.FORCE, "Vertical", "0 kip", "500 kip", "0 kip")
    out: float = quantity(u.FORCE, "In or out", "0 kip", "500 kip", "0 kip")
    along: float = quantity(u.FORCE, "Along the wall", "0 kip", "500 kip", "0 kip")


def entered(body: Required, fasteners: Required | None) -> tuple[Forces, Forces, Over]:
    """The fasteners take both sets of forces, and the body only its own."""
    own = np.array([[body.down, body.out, body.along]])
    if fasteners is None:
        return Forces(*own.T), Forces(*own.T), ENTERED
    both = np.vstack([own, [fasteners.down, fasteners.out, fasteners.along]])
    over = Over([*ENTERED.combinations, "the forces on fasteners"])
    return Forces(*own.repeat(2, axis=0).T), Forces(*both.T), over


def entered_wind(s: Sheet, suction: float, pressure: float | None) -> tuple[float, float]:
    """No less than the standard's minimum. By default the pressure equals the suction."""
    inward = suction if pressure is None else pressure
    return (
        entered_pressure(s, "p_out", suction, "Wind suction"),
        entered_pressure(s, "p_in", inward, "Wind pressure"),
    )
