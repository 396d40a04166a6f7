"""What each load case does at midspan, for every shape of a catalogue at once."""

from typing import Any, NamedTuple

import numpy as np

from ...calculators.spandrel.placing import FLOOR
from ...calculators.spandrel.restraints import FloorBeams, Kickers, Restraint, Unrestrained
from ...loading import FRAME
from ...sections import E, G, Shape
from ..load_path import Followed
from ..model.details import Edge

# The most that an inner support of a continuous beam draws, over its share.
_CONTINUITY = 1.25
_STRIPS, _STRIPS_IN_A_BAY = 24, 6
# Their weight or lever follows the shape, and they only add.
_OF_THE_SHAPE = ("Beam", "Floor overhang")


class Effects(NamedTuple):
    """Each is (cases, shapes). Bending is never overstated, and twist is zero where unknown."""

    moment: np.ndarray
    sag: np.ndarray  # the deflection times the inertia
    drop: np.ndarray  # of the façade's point, from twist
    sway: np.ndarray
    warping: np.ndarray  # stress
    bay_warping: np.ndarray  # stress that is reached somewhere in the first bay


class Reference:
    """The loads that reached the steel in one real run. A line load is cut into strips."""

    def __init__(self, run: Followed, table: Shape) -> None:
        self.run, self.table, self.bay = run, table, run.path.bay
        span, index = self.bay.beam.span, run.path.loading.index
        loads = [load for load in run.on_steel if load.source not in _OF_THE_SHAPE]
        edges = np.linspace(0.0, span, _STRIPS + 1)
        points = sorted({load.start for load in loads if load.end is None})
        self.x = np.r_[(edges[1:] + edges[:-1]) / 2, points]
        # Each is (cases, places). Torque is about the top of the web.
        self.floor, self.other, self.torque = np.zeros((3, len(index), len(self.x)))
        for load in loads:
            share = np.zeros(len(self.x))
            if load.end is None:
                share[_STRIPS + points.index(load.start)] = 1.0
            else:
                share[:_STRIPS] = np.diff(edges.clip(load.start, load.end))
            row = index[load.case]
            (self.floor if load.source in FLOOR else self.other)[row] += load.down * share
            self.torque[row] += load.torque_about(0.0) * share

    def twists_freely(self, detail: Edge) -> bool:
        return self._is_plain(detail) and isinstance(detail.restraint, Unrestrained)

    def _is_plain(self, detail: Edge) -> bool:
        """Whether it is a bare W-shape, held along its top flange and by no part of the façade."""
        beam = self.bay.beam
        held = detail.top_flange_held and not beam.openings
        return held and self.table.family == "W" and not (beam.built_up or self.run.facade.braces)

    def effects(self, detail: Edge) -> np.ndarray:
        """The fields of `Effects`, stacked."""
        bending, span, restraint = self._bending(detail), self.bay.beam.span, detail.restraint
        twisting = np.zeros((4, *bending.shape[1:]))
        if self.twists_freely(detail):
            twist, warping, _ = self._twist(span)
            y, z = self.run.facade.point
            twisting[:3] = y * twist, z * twist, warping
        elif self._is_plain(detail) and not isinstance(restraint, Unrestrained):
            bay = [*restraint.positions(span), span][0]
            if bay >= _STRIPS_IN_A_BAY * span / _STRIPS:
                # However the restraint yields, σ(middle) = σ(pinned) + carry·σ(restraint).
                _, pinned, carry = self._twist(bay)
                twisting[3] = pinned / (1 + carry)
        return np.concatenate([bending, twisting])

    def _bending(self, detail: Edge) -> np.ndarray:
        beam, restraint, span = self.bay.beam, detail.restraint, self.bay.beam.span
        applied = (
            self._floor_influence(detail) @ self.floor.T + _influence(self.x, span) @ self.other.T
        )
        effects = applied[..., None].repeat(len(self.table.Ix), axis=2)  # type: ignore[arg-type]
        own_weight = np.outer([span**2 / 8, 5 * span**4 / (384 * E)], self.table.weight)
        effects[:, self.run.path.loading.index[FRAME]] += own_weight
        if isinstance(restraint, Unrestrained) or not (positions := restraint.positions(span)):
            return effects
        # A restraint pushes the beam down, unless the torque lifts the outer edge.
        reach = getattr(restraint, "length", None) or self.bay.level.back_span
        lift = _CONTINUITY * np.minimum(self.torque, 0.0).sum(axis=1) / reach
        effects += (_influence(np.array([span / 2]), span) * lift)[..., None]
        if self.run.facade.braces or beam.built_up or self.table.family == "HSS":
            effects *= _unpropped(self.table, restraint, len(positions), span / reach)
        return effects

    def _floor_influence(self, detail: Edge) -> np.ndarray:
        """Floor beams gather the floor's load, and an opening takes it away."""
        beam, span = self.bay.beam, self.bay.beam.span
        lines = _influence(self.x, span)
        if isinstance(detail.restraint, FloorBeams):
            beams = np.array([0.0, *detail.restraint.positions(span), span])
            lines = np.array([np.interp(self.x, beams, line) for line in _influence(beams, span)])
        half = span / _STRIPS / 2
        for opening in beam.openings:
            lines[:, (self.x > opening.start - half) & (self.x < opening.end + half)] = 0.0
        return lines

    def _twist(self, length: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """At the middle of a first bay whose ends are free to warp (DG9 case 3): the twist, the
        warping stress, and the share of an end's stress that would carry over to there."""
        table = self.table
        a = np.sqrt(E * (table.Cw + table.Iy * table.ho**2 / 4) / (G * table.J))
        near = np.maximum(np.minimum(self.x, length - self.x), 0.0)[:, None]
        carry = 1 / (2 * np.cosh(length / (2 * a)))
        decay = np.sinh(near / a) * carry
        twist = self.torque @ (near / 2 - a * decay) / (G * table.J)
        stress = E * table.bf * table.ho / 2 * (self.torque @ decay) / (a * G * table.J)
        return twist, stress, carry


def _influence(x: np.ndarray, span: float) -> np.ndarray:
    """Of a unit load on the moment at midspan, and on the deflection there times the inertia."""
    near = np.minimum(x, span - x)
    return np.array([near / 2, near * (3 * span**2 - 4 * near**2) / (48 * E)])


def _unpropped(table: Shape, restraint: Restraint, number: int, span_over_reach: float) -> Any:
    """The least share that the beam keeps, where something stiffer holds its twist and so makes
    the restraints prop it. They are all put at midspan, with far ends that do not move."""
    inertia = restraint.shape.Ix
    if isinstance(restraint, Kickers):
        inertia = restraint.shape.area * table.d**2 / 3
    ratio = number * inertia * span_over_reach**3 / (16 * table.Ix)
    return np.maximum(1 - _CONTINUITY * ratio / (1 + ratio), 0.0)
