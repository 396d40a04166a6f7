"""What stands under a joint, and how far it moves, at each station of the spandrel above."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....calculators.joints.volume import Material, Strains, strains
from ....sheet import Sheet
from ...handover import Deflected, Path
from ...model.joints import Joint
from .staging import Staged, staged

Neighbours = Sequence[tuple[float, Path, Deflected]]
# A spandrel below also stands for this much beyond its ends, in inches: the width of a column.
REACH = 6.0
_CUSTOMARY = Material()


class Below(NamedTuple):
    """Magnitudes at each station."""

    drop: np.ndarray
    rise: np.ndarray
    before: np.ndarray
    lasting: np.ndarray  # of the drop, under dead load and creep
    walls: list[Strains]  # that may lie between the two supports
    height: float  # of those walls


def support_below(s: Sheet, path: Path, own: Staged, joint: Joint, others: Neighbours) -> Below:
    bay, x = path.bay, own.stations
    drop, rise, before, lasting = np.zeros((4, len(x)))
    bare = np.ones(len(x), dtype=bool)
    hung = bay.facade.carried == "below"
    walls, height = [], _wall_under(path)
    carrying = [neighbour for neighbour in others if neighbour[1].wall.height]
    for offset, other, deflected in carrying:
        moved, at, facade = staged(other, deflected, joint), x - offset, other.bay.facade
        under = (at >= moved.stations[0] - REACH) & (at <= moved.stations[-1] + REACH)
        bare &= ~under
        for worst, values in (
            (drop, moved.after.max(axis=0)),
            (rise, -moved.after.min(axis=0)),
            (before, moved.before),
            (lasting, moved.lasting),
        ):
            np.maximum(worst, np.interp(at, moved.stations, values) * under, out=worst)
        height = max(height, bay.level.elevation - other.bay.level.elevation)
        if facade.carried == "above":
            walls.append(strains(facade.joint or _CUSTOMARY, facade.system.kind))
            height = max(height, other.wall.height)
    if partly_bare := bare.any():
        if len(carrying) < len(others) and not hung and joint.wall_height is None:
            s.incomplete("The wall runs past the level below: enter its height between joints.")
        drop[bare] = _unknown_drop(s, path, own, joint)
        if not _on_foundation(path, joint):
            before[bare], lasting[bare] = (
                own.before.max(),
                np.minimum(own.lasting.max(), drop[bare]),
            )
    if hung or partly_bare or len(walls) < len(carrying):
        walls.append(strains(joint, bay.facade.system.kind))
    return Below(drop, rise, before, lasting, walls, joint.wall_height or height)


def _wall_under(path: Path) -> float:
    """A hung wall may run past the level below. Its parapet is above the support."""
    bay = path.bay
    hung = bay.beam.cladding_height if bay.facade.carried == "below" else None
    return max(bay.storey_below, (hung or 0.0) - bay.parapet)


def _on_foundation(path: Path, joint: Joint) -> bool:
    return path.bay.level.elevation <= (joint.wall_height or _wall_under(path)) + 1e-6


def _unknown_drop(s: Sheet, path: Path, own: Staged, joint: Joint) -> float:
    if _on_foundation(path, joint):
        s.assume("Where no spandrel lies below the joint, the wall there is on a rigid foundation.")
        return 0.0
    if joint.deflection_below is not None:
        s.assume("Where no spandrel lies below the joint, the support drops by the amount entered.")
        return joint.deflection_below
    s.incomplete(
        "No spandrel is known below all or part of the joint, so its opening assumes one like "
        "this. Give both spandrels a face and a start, or enter the drop of the support below."
    )
    return float(own.after.max())
