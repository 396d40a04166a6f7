"""Loads as they are handed down the load path, with their cases and combinations.

x runs along the beam, y outward from its web, z up from the top of the steel. Torque is positive
when it turns the outer edge down.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from .basis import Reference

Action = Literal["D", "L", "Lr", "S", "R", "W", "E"]
# When a load arrives. A joint feels only what comes once it is sealed.
Stage = Literal["construction", "back-up", "cladding", "sealed"]


class Case(NamedTuple):
    """Cases of one action act together, unless they name different `direction`s."""

    name: str
    action: Action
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
BUILT_IN = (FRAME, BACKUP, CLADDING, SUPERIMPOSED, LIVE, ROOF_LIVE, SNOW, SUCTION, PRESSURE)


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

    @cached_property
    def index(self) -> dict[Case, int]:
        return {case: row for row, case in enumerate(self.cases)}


def cases_of(loads: Sequence[Load]) -> tuple[Case, ...]:
    present = dict.fromkeys(load.case for load in loads)
    return (*(c for c in BUILT_IN if c in present), *(c for c in present if c not in BUILT_IN))
