"""Loads as they are handed down the load path, with their cases and combinations.

x runs along the beam, y outward from its web, z up from the top of the steel. Torque is positive
when it turns the outer edge down.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from .basis import Reference

Action = Literal["D", "L", "Lr", "S", "R", "W", "E", "Di"]
# When a load arrives. A joint feels only what comes once it is sealed.
Stage = Literal["construction", "back-up", "cladding", "sealed"]


class Case(NamedTuple):
    """Cases of one action act together, unless they name different `direction`s."""

    name: str
    action: Action | Literal["T"]
    stage: Stage = "sealed"
    direction: str = ""


FRAME = Case("D frame", "D", "construction")
BACKUP = Case("D back-up", "D", "back-up")
CLADDING = Case("D cladding", "D", "cladding")
SUPERIMPOSED = Case("D superimposed", "D")
LIVE = Case("L", "L")
ROOF_LIVE = Case("Lr", "Lr")
SNOW = Case("S", "S")
SUCTION = Case("W suction", "W", direction="suction")
PRESSURE = Case("W pressure", "W", direction="pressure")
# Wind on the roof comes with either wind on the wall, so it has no direction of its own.
UPLIFT = Case("W uplift", "W")
ROOF_PRESSURE = Case("W roof pressure", "W")
ICE = Case("Di", "Di")
QUAKE_OUT = Case("E outward", "E", direction="outward")
QUAKE_IN = Case("E inward", "E", direction="inward")
QUAKE_ALONG = Case("E along", "E", direction="along")
QUAKES = (QUAKE_OUT, QUAKE_IN, QUAKE_ALONG)
# What holds a panel against its thermal bow. It reverses, and takes no entered load.
BOW = Case("T bow", "T")
BUILT_IN = (
    FRAME, BACKUP, CLADDING, SUPERIMPOSED, LIVE, ROOF_LIVE, SNOW, SUCTION, PRESSURE,
    UPLIFT, ROOF_PRESSURE, ICE, QUAKE_OUT, QUAKE_IN, QUAKE_ALONG,
)  # fmt: skip


class Load(NamedTuple):
    """A point load at `start`; or, with an `end`, a line load whose values are per inch."""

    case: Case
    source: str
    start: float
    end: float | None = None
    down: float = 0.0
    out: float = 0.0
    torque: float = 0.0
    y: float = 0.0
    z: float = 0.0
    # The length of wall that a point load stands for, over which a hand method may smear it.
    tributary: tuple[float, float] | None = None
    along: float = 0.0  # in the plane of the wall, in either sense

    @property
    def length(self) -> float:
        """What its values are multiplied by to give totals."""
        return 1.0 if self.end is None else self.end - self.start

    def torque_about(self, z: float) -> float:
        """About the web centreline at height z."""
        return self.torque + self.down * self.y + self.out * (self.z - z)


@dataclass(frozen=True, eq=False)
class Combinations:
    names: tuple[str, ...]
    factors: np.ndarray  # (combinations, cases)


@dataclass(frozen=True, eq=False)
class Loading:
    """The cases that act, and how they combine. Solve once per case, then multiply by factors."""

    cases: tuple[Case, ...]
    strength: Combinations
    service: Combinations
    reference: Reference
    # By strength design, whatever the method for steel.
    concrete: Combinations
    # What takes the wind cases to service level.
    service_wind: float

    @cached_property
    def index(self) -> dict[Case, int]:
        return {case: row for row, case in enumerate(self.cases)}

    def vector(self, values: Mapping[Case, float]) -> np.ndarray:
        """One value per case, ready for `factors @`. A zero in a case that does not act is let be."""
        vector = np.zeros(len(self.cases))
        for case, value in values.items():
            if value:
                vector[self.index[case]] = value
        return vector
