"""A spandrel's drop, split at the time when the joints are sealed.

Creep needs nothing here: the beam and the slab edge hand it on in a case that follows sealing.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ....loading import Loading
from ....sheet.memory import read_only
from ...handover import Deflected, Path
from ...model.joints import Joint

_LASTING = "D, after sealing"


class Staging(NamedTuple):
    """Factors on the load cases."""

    names: tuple[str, ...]
    after: np.ndarray  # (combinations, cases)
    before: np.ndarray  # (cases,): the wall's own weight


class Staged(NamedTuple):
    staging: Staging
    stations: np.ndarray
    after: np.ndarray  # (combinations, stations)
    before: np.ndarray  # (stations,), never upward

    @property
    def lasting(self) -> np.ndarray:
        """At each station, under the dead load and creep that follow sealing."""
        return self.after[self.staging.names.index(_LASTING)]


@lru_cache(maxsize=512)
def _staging(loading: Loading, live: float) -> Staging:
    cases = loading.cases
    sealed = np.array([case.stage == "sealed" for case in cases])
    dead = np.array([case.action == "D" for case in cases])
    placed = np.array([case.stage != "construction" for case in cases])
    most = np.array([live if case.action == "L" and live < 1 else np.inf for case in cases])
    loaded = np.vstack([np.minimum(loading.service.factors, most), dead]) * sealed
    names = (
        *(f"{name}, after sealing" for name in loading.service.names),
        _LASTING,
        "no load here",
    )
    after = np.vstack([loaded, np.zeros(len(cases))])
    return read_only(Staging(names, after, 1.0 * (dead & placed & ~sealed)))


def staged(path: Path, deflected: Deflected, joint: Joint) -> Staged:
    staging = _staging(path.loading, joint.live_load_fraction)
    start = np.zeros((len(path.loading.cases), len(deflected.stations)))
    drop = sum(deflected.drop.values(), start)
    before = np.maximum(staging.before @ drop, 0.0)
    return Staged(staging, deflected.stations, staging.after @ drop, before)


def sources(deflected: Deflected, staging: Staging, row: int, station: int) -> dict[str, float]:
    """One entry of `Staged.after`, by source."""
    factors = staging.after[row]
    shape = len(factors), len(deflected.stations)
    return {
        name: float(factors @ np.broadcast_to(drop, shape)[:, station])
        for name, drop in deflected.drop.items()
    }
