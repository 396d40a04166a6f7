"""A spandrel as its checks see it, and its response to each load case."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ... import units as u
from ...basis import ELASTIC
from ...loading import FRAME, Load, Loading
from ...mechanics.beam import Response, Support, solve
from ...mechanics.mesh import LineLoads, Mesh
from ...mechanics.torsion import Analysis, Twist
from ...sections import E, Shape
from ...sheet import Sheet
from .restraints import RollBeams
from .twist import TorsionModel, torsion_model


@dataclass(frozen=True)
class Member:
    shape: Shape
    span: float
    Fy: float
    top_flange_held: bool
    roll_beams: RollBeams | None
    back_span: float

    @property
    def restraint_positions(self) -> list[float]:
        return self.roll_beams.positions(self.span) if self.roll_beams else []

    @property
    def longest_bay(self) -> float:
        return max(b - a for a, b in pairwise([0.0, *self.restraint_positions, self.span]))


class Behaviour(NamedTuple):
    """Per load case."""

    mesh: Mesh
    model: TorsionModel
    vertical: Response
    lateral: Response | None  # None where the deck takes the lateral load
    twist: Twist
    mean_torque: np.ndarray


def analyse(
    s: Sheet, member: Member, loads: Sequence[Load], loading: Loading, analysis: Analysis
) -> Behaviour:
    shape, span, positions = member.shape, member.span, member.restraint_positions
    model = torsion_model(s, shape, member.top_flange_held, analysis)
    smear = member.longest_bay / 2 * (1 + 1e-9) if analysis != "exact" else 0.0
    points = [x for load in loads for x in (load.start, load.end) if x is not None]
    mesh = Mesh([0.0, *positions, span], points, 24 if positions else 48)
    down, out, torques = (LineLoads(mesh, len(loading.cases)) for _ in range(3))
    axis = 0.0 if member.top_flange_held else -shape.d / 2
    for load in loads:
        row, torque = loading.index[load.case], load.torque_about(axis)
        down.add(row, load.down, load.start, load.end)
        out.add(row, load.out, load.start, load.end)
        if load.tributary and (width := load.tributary[1] - load.tributary[0]) <= smear:
            torques.add(row, torque / width, *load.tributary)
        else:
            torques.add(row, torque, load.start, load.end)

    ends = [Support(0.0), Support(span)]
    springs = []
    if roll := member.roll_beams:
        s.let(u.STRESS, E=E)
        s.let(u.INERTIA, I_r=roll.shape.Ix)
        s.let(u.LENGTH, L_r=roll.length or member.back_span)
        label = "Stiffness of a roll beam, far end pinned"
        k = s.step("k_r", "3 * E * I_r / L_r", u.ROTATIONAL_STIFFNESS, label, ELASTIC)
        springs = [Support(x, k) for x in positions]
    twist = model.solve(torques, [ends[0], *springs, ends[1]])
    if roll:
        # A roll beam's end moment is balanced by a couple that pushes the spandrel down.
        pushes = twist.reactions[:, 1:-1] / s["L_r"]
        pushes[loading.index[FRAME]] += roll.shape.weight * s["L_r"] / 2
        down.add_points(pushes, positions)
    return Behaviour(
        mesh,
        model,
        solve(down, ends, E * shape.Ix),
        None if member.top_flange_held else solve(out, ends, E * shape.Iy),
        twist,
        twist.reactions.sum(axis=1) / span,
    )
