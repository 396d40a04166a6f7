"""The joints: the movement budget of the horizontal one, then the vertical ones."""

import numpy as np

from .... import units as u
from ....basis import ELASTIC
from ....calculators.joints.seal import RELATIVE_MOVEMENT, budget, check_seal
from ....calculators.joints.vertical import Sag, check_corner, check_field
from ....calculators.joints.volume import contraction, growth, strains
from ....figures import Bar
from ....sections import E
from ....sheet import Check, Over, Sheet
from ...handover import Deflected, Path
from ...model.joints import Joint
from .below import Below, Neighbours, support_below
from .staging import Staged, sources, staged

_CUSTOMARY = Joint()


def check(s: Sheet, path: Path, own: Deflected, below: Neighbours) -> None:
    """`below` has each spandrel under this one, with its offset."""
    facade = path.bay.facade
    moved = staged(path, own, facade.joint or _CUSTOMARY)
    s.output("movement_after_sealing", moved.after.max(), u.LENGTH)
    s.output("movement_before_sealing", moved.before.max(), u.LENGTH)
    if facade.joint is None:
        if facade.system.kind == "by others":
            s.not_checked("The façade's joints.")
        else:
            s.incomplete("The façade describes no joint, so its movement is not checked.")
        return
    s = s.scope("Horizontal joint", "joint")
    wind, seismic = path.wall.drift(s)
    under = support_below(s, path, moved, facade.joint, below)
    _movements(s, facade.joint, moved, under)
    over = Over(moved.staging.names, moved.stations)
    apart = max(float((under.lasting - moved.lasting).max()), 0.0)
    closing, opening = check_seal(s, facade.joint, facade.system.kind, wind, over, apart)
    s.figure(lambda: _budget(s, closing, own, moved, under, closing=True))
    s.figure(lambda: _budget(s, opening, own, moved, under, closing=False))
    _vertical_joints(s, path, facade.joint, moved, wind, seismic)


def _movements(s: Sheet, joint: Joint, moved: Staged, under: Below) -> None:
    s.assume("After sealing, one floor is loaded at a time: the other never relieves the joint.")
    s.let(u.LENGTH, δ_g=growth(s, max(under.walls, key=lambda w: w.growth), under.height))
    s.let(u.LENGTH, δ_c=contraction(s, max(under.walls, key=lambda w: w.contraction), under.height))
    if joint.column_shortening is None:
        s.let(u.STRESS, E=E)
        s.let(u.SPAN, h=under.height)
        s.step("δ_col", "10 * ksi * h / E", u.LENGTH, "Column shortening, assumed", ELASTIC)
    else:
        s.let(u.LENGTH, δ_col=joint.column_shortening)
    s.given("Δ_a", moved.after, u.LENGTH, "Drop here after sealing, with creep", ELASTIC)
    s.given("Δ_b", under.drop, u.LENGTH, "Drop of the support below", ELASTIC)
    s.given("Δ_r", under.rise, u.LENGTH, "Rise of the support below", ELASTIC)
    if joint.levelled_after_loading:
        s.let(u.LENGTH, δ_ps=0.0, δ_ps_b=0.0)
    else:
        s.given("δ_ps", moved.before, u.LENGTH, "Drop here under the wall, before sealing", ELASTIC)
        s.given("δ_ps_b", under.before, u.LENGTH, "Drop below, before sealing", ELASTIC)
    s.step("δ_close", "δ_g + δ_col + Δ_a + Δ_r", u.LENGTH, "Closing", RELATIVE_MOVEMENT)
    s.step("δ_open", "δ_c + Δ_b - Δ_a", u.LENGTH, "Opening", RELATIVE_MOVEMENT)


def _budget(
    s: Sheet, check: Check, own: Deflected, moved: Staged, under: Below, *, closing: bool
) -> Bar:
    row = moved.staging.names.index(check.combination or "")
    station = int(np.abs(moved.stations - (check.location or 0.0)).argmin())
    here = sources(own, moved.staging, row, station)
    if closing:
        parts = {"Wall growth": s["δ_g"], "Column shortening": s["δ_col"], **here}
        parts["Support below"] = under.rise[station]
    else:
        parts = {"Wall contraction": s["δ_c"], "Support below": under.drop[station]}
        parts |= {name: -drop for name, drop in here.items()}
    return budget(check, parts)


def _vertical_joints(
    s: Sheet, path: Path, joint: Joint, moved: Staged, wind: float, seismic: float
) -> None:
    bay, system = path.bay, path.bay.facade.system.kind
    if joint.vertical is None:
        if seismic and bay.place.at_corner and system != "by others":
            s.incomplete("Walls may strike at the corner in an earthquake: describe its joint.")
        s.not_checked("Vertical and corner joints.")
        return
    s = s.scope("Vertical joints")
    bow = moved.after.max(axis=1) - moved.after.min(axis=1)
    sag = Sag(float(bow.max()), bay.beam.span, path.wall.height, bay.facade.carried == "below")
    check_field(s, joint.vertical, joint, strains(joint, system), system, sag)
    if bay.place.at_corner:
        check_corner(s, joint.vertical, wind, seismic)
    elif bay.place.zone == 5:
        s.assume("The spandrel is not placed at a corner, so no corner joint is checked.")
