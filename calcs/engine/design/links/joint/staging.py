"""A spandrel's drop, split at the time when the joints are sealed."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ....calculators.joints.practice import entered_or
from ....loading import Loading
from ...handover import Deflected, Path
from ...model.joints import Joint

# For the concrete of a composite beam or an overhang. Steel itself does not creep.
SLAB_CREEP = 0.25


class Staging(NamedTuple):
    """Factors on the load cases."""

    names: tuple[str, ...]
    after: np.ndarray  # (combinations, cases), with creep
    before: np.ndarray  # (cases,): the wall's own weight
    creep: np.ndarray  # (cases,)


class Staged(NamedTuple):
    staging: Staging
    stations: np.ndarray
    after: np.ndarray  # (combinations, stations)
    before: np.ndarray  # (stations,), never upward


@lru_cache(maxsize=512)
def _staging(loading: Loading, live: float, creep: float) -> Staging:
    cases = loading.cases
    sealed = np.array([case.stage == "sealed" for case in cases])
    dead = np.array([case.action == "D" for case in cases])
    placed = np.array([case.stage != "construction" for case in cases])
    most = np.array([live if case.action == "L" and live < 1 else np.inf for case in cases])
    creeping = creep * (dead & placed)
    loaded = np.vstack([np.minimum(loading.service.factors, most), dead]) * sealed + creeping
    names = (*(f"{name}, after sealing" for name in (*loading.service.names, "D")), "no load here")
    after = np.vstack([loaded, np.zeros(len(cases))])
    return Staging(names, after, 1.0 * (dead & placed & ~sealed), creeping)


def staged(path: Path, deflected: Deflected, joint: Joint) -> Staged:
    creep = entered_or(joint.creep, SLAB_CREEP if path.bay.level.slab_thickness else 0.0)
    staging = _staging(path.loading, joint.live_load_fraction, creep)
    start = np.zeros((len(path.loading.cases), len(deflected.stations)))
    drop = sum(deflected.drop.values(), start)
    before = np.maximum(staging.before @ drop, 0.0)
    return Staged(staging, deflected.stations, staging.after @ drop, before)


def sources(deflected: Deflected, staging: Staging, row: int, station: int) -> dict[str, float]:
    """One entry of `Staged.after`, by source."""
    shape = len(staging.creep), len(deflected.stations)
    drops = {name: np.broadcast_to(d, shape)[:, station] for name, d in deflected.drop.items()}
    creep = staging.creep * staging.after[row].any()
    parts = {name: float((staging.after[row] - creep) @ drop) for name, drop in drops.items()}
    return {**parts, "Creep": float(sum(creep @ drop for drop in drops.values()))}
