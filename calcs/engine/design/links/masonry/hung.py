"""A shelf angle on hangers.

A brace at the hanger's foot takes the whole torque of what hangs there, and the spandrel is handed
none of it. The braces also resist whatever else twists the spandrel, and are designed for that too.
"""

from typing import NamedTuple

import numpy as np

from .... import units as u
from ....basis import ELASTIC, STATICS
from ....calculators.masonry import continuous
from ....calculators.masonry.actions import Actions
from ....calculators.masonry.assembly import Assembly
from ....calculators.masonry.braces import check_girt_deflection
from ....calculators.masonry.frame import on_brace_support, solve
from ....calculators.masonry.hanger_movement import by_frame
from ....calculators.masonry.hanger_strength import check_fit, check_hanger
from ....calculators.masonry.ledge import check_ledge
from ....calculators.masonry.parts import Girt, Unbraced
from ....calculators.masonry.shelf_angle import check_spanning
from ....calculators.masonry.shelf_deflection import Run
from ....loading import BACKUP, CLADDING, FRAME, QUAKE_ALONG, Load
from ....sheet import Sheet
from ...handover import Path, Supported
from ...loads.frame import entered_loads, floor_loads
from ...model.masonry import Hangers, Masonry
from .layout import Layout, lay_out
from .wall import SOURCE, carried_height, out_of_plane


class Shared(NamedTuple):
    """The wall, between the hangers and the slab."""

    foot: np.ndarray  # per unit length, as `frame.solve` takes loads
    along: np.ndarray  # on the hangers, per unit length
    on_edge: list[Load]
    area: float


def support(s: Sheet, path: Path, system: Masonry, hangers: Hangers, actions: Actions) -> Supported:
    bay, layout = path.bay, lay_out(path, system.shelf_angle, hangers)
    assembly, braced = layout.assembly, not isinstance(hangers.brace, Unbraced)
    height = carried_height(s, path, assembly.foot + bay.level.slab_thickness)
    run = layout.run._replace(weight=path.wall.cladding, height=height)
    shared = _share(s.scope("Loads on a hanger", "attachment"), path, system, layout, run, actions)
    drop = _check_angle(s, path, hangers, assembly, run, shared, actions)

    # A girt is too soft to take the torque away from roll beams.
    held = not braced or (isinstance(hangers.brace, Girt) and bay.detail.restraint.kind != "none")
    on_beam, elsewhere = _hand_over(path, layout, shared, held)
    loads, braces = shared.foot * assembly.tributary, []
    drop["Hanger"], sway = by_frame(assembly, held, loads)
    if not held:
        loads[3], mean = _other_torque(s, path, shared, assembly.tributary)
        _add_pushes(path, assembly, mean, on_beam, elsewhere)
        stiffness = 1 / float(solve(assembly.frame(), False, np.eye(4)[3]).twist)
        braces = [(hanger.x, stiffness) for hanger in layout.hangers]
    if braced and not (bay.detail.top_flange_held and not getattr(bay.beam, "openings", ())):
        s.incomplete(
            "Braced hangers rely on the deck to hold the spandrel's top flange throughout."
        )

    check_fit(s, assembly, path.shift)
    check_hanger(s, assembly, actions, loads, shared.along * assembly.tributary)
    if isinstance(hangers.brace, Girt):
        check_girt_deflection(s, assembly, hangers.brace, path.loading, loads, held)
    s.given("Δ_h", float(drop["Hanger"][path.loading.index[CLADDING]]), u.LENGTH,
            "Drop of the tip from the hanger, under the veneer", ELASTIC)  # fmt: skip
    if bay.place.at_corner:
        _at_corner(s, hangers)
    point = assembly.tip, -assembly.foot
    return Supported(
        shared.on_edge, on_beam, elsewhere, shared.area, point, drop, {"Hanger": sway}, braces
    )


def _at_corner(s: Sheet, hangers: Hangers) -> None:
    if hangers.corner == "column bracket" or hangers.backing:
        s.not_checked("The bracket from the corner column that carries the shelf angle's end.")
    else:
        s.assume("The shelf angle cantilevers to a corner at both ends, as either may be the one.")


def _share(
    s: Sheet, path: Path, system: Masonry, layout: Layout, run: Run, actions: Actions
) -> Shared:
    bay, wall, loading, assembly = path.bay, path.wall, path.loading, layout.assembly
    span, edge, z, quake = (
        bay.beam.span,
        path.slab_edge,
        bay.detail.attachment_height,
        actions.along,
    )
    hung = run.height if system.backup_support == "hangers" else min(assembly.foot, run.height)
    # Half of the wall below the angle, and half of the wall from it up to the slab.
    blown = min(max(bay.storey_below, assembly.foot) / 2, wall.wind_height)
    area = blown * max(run.spacing, blown / 3)
    outward = out_of_plane(s, path, area, quake)
    s.given("s_t", assembly.tributary, u.LENGTH, "Most wall on one hanger", STATICS)
    s.let(u.PRESSURE, p_c=wall.cladding, p_b=wall.backup, p_w=max(map(abs, outward.values())))
    s.let(u.SPAN, h=run.height, h_b=hung, h_w=blown)
    s.step("N_c", "p_c * h * s_t", u.FORCE, "Veneer", STATICS)
    s.step("N_b", "p_b * h_b * s_t", u.FORCE, "Back-up that hangs", STATICS)
    s.step("H", "p_w * h_w * s_t", u.FORCE, "Largest force out of plane, at the foot", STATICS)
    arm = s.given("e_h", edge + wall.cladding_offset - assembly.offset, u.LENGTH,
                  "From the hanger's centroid to the veneer's", STATICS)  # fmt: skip
    s.assume("The back-up spans simply between the hangers' feet and the slabs.")

    veneer, backup, index = wall.cladding * run.height, wall.backup * hung, loading.index
    steel = assembly.own_weight(assembly.tributary) / assembly.tributary
    foot, along = np.zeros((4, len(index))), np.zeros(len(index))
    foot[:2, index[FRAME]] = steel, steel * (assembly.back - assembly.offset)
    foot[:2, index[CLADDING]] = veneer, veneer * arm
    foot[:2, index[BACKUP]] = backup, backup * (edge + wall.backup_offset - assembly.offset)
    on_edge, standing = [], wall.backup * (run.height - hung)
    if standing:
        on_edge.append(Load(BACKUP, SOURCE, 0.0, span, standing, y=edge + wall.backup_offset, z=z))
    for case, pressure in outward.items():
        foot[2, index[case]] = -pressure * blown
        if rest := pressure * (wall.wind_height - blown):
            on_edge.append(Load(case, SOURCE, 0.0, span, out=rest, y=edge, z=z))
    if quake:
        along[index[QUAKE_ALONG]] = quake * (veneer + backup)
        on_edge.append(Load(QUAKE_ALONG, SOURCE, 0.0, span, y=edge, z=z, along=quake * standing))
    return Shared(foot, along, on_edge, area)


def _check_angle(
    s: Sheet,
    path: Path,
    hangers: Hangers,
    assembly: Assembly,
    run: Run,
    shared: Shared,
    actions: Actions,
) -> dict[str, np.ndarray]:
    """Returns the drop of its tip from the hangers' feet."""
    shelf, backing, vector = assembly.shelf, hangers.backing, path.loading.vector
    if backing is None:
        check_ledge(s, hangers, run.spacing, run.overhang, actions, shared.foot)
        return {"Shelf angle": vector({CLADDING: check_spanning(s, shelf, hangers, run, actions)})}
    tip = continuous.check_continuous(s, shelf, backing.seam, run, actions)
    lines = shared.foot[0], shared.foot[2], shared.along
    continuous.check_backing(s, shelf, backing, hangers, run, actions, lines)
    behind = shared.foot[0, path.loading.index[BACKUP]]
    sag = continuous.backing_deflection(s, shelf, backing, run, float(behind))
    return {"Shelf angle": vector({CLADDING: tip}), "Backing HSS": vector({CLADDING: sag})}


def _hand_over(
    path: Path, layout: Layout, shared: Shared, held: bool
) -> tuple[list[Load], list[Load]]:
    """To the spandrel, at the top of its web; and to the braces' supports and the columns."""
    span, frame = path.bay.beam.span, layout.assembly.frame()
    y, z = frame.offset, -frame.foot
    far = (y - frame.run, 0.0) if frame.kicker else (y, z)
    taken = on_brace_support(frame, solve(frame, held, shared.foot))
    rows = np.array([*shared.foot[:3], shared.along, *taken]).T.tolist()
    share = sum(hanger.wall for hanger in layout.hangers) / span
    on_beam, elsewhere = [], []
    for case, row in zip(path.loading.cases, rows, strict=True):
        if not any(row):
            continue
        down, moment, inward, along, brace_down, brace_out = row
        torque = moment + down * y - inward * z - brace_down * far[0] - brace_out * far[1]
        v, h, t = down - brace_down, -inward - brace_out, torque if held else 0.0
        on_beam += [
            Load(case, SOURCE, x, None, v * n, h * n, t * n, 0.0, 0.0, strip, along * n)
            for x, strip, n in layout.hangers
        ]
        if brace_down or brace_out:
            forces = brace_down * share, brace_out * share, 0.0
            elsewhere.append(Load(case, "Hanger braces", 0.0, span, *forces, *far))
        if n := layout.at_columns:
            forces = down * n, -inward * n, moment * n
            elsewhere += [
                Load(case, "Column brackets", x, None, *forces, y, z, None, along * n)
                for x in (0.0, span)
            ]
    return on_beam, elsewhere


def _other_torque(
    s: Sheet, path: Path, shared: Shared, tributary: float
) -> tuple[np.ndarray, np.ndarray]:
    """What else may twist the spandrel, by case: the most at one hanger, and the mean per unit
    length. The slab is given no credit for taking any of it."""
    bay, index, trial = path.bay, path.loading.index, s.scratch()
    others = shared.on_edge + floor_loads(trial, bay) + entered_loads(bay)
    others += path.wall.for_beam(trial, [], shared.area)
    most, mean = [0.0] * len(index), [0.0] * len(index)
    for load in others:
        if torque := load.torque_about(0.0):
            row = index[load.case]
            most[row] += torque * (1.0 if load.end is None else min(tributary, load.length))
            mean[row] += torque * load.length / bay.beam.span
    return np.array(most), np.array(mean)


def _add_pushes(
    path: Path, assembly: Assembly, torque: np.ndarray, on_beam: list[Load], elsewhere: list[Load]
) -> None:
    """A kicker that resists the spandrel's twist pushes it down, and the floor up. The spandrel
    accounts for the torque itself, so this pair of forces has no moment."""
    frame, span = assembly.frame(), path.bay.beam.span
    lift = on_brace_support(frame, solve(frame, False, np.eye(4)[3]))[0]
    for case, push in zip(path.loading.cases, (-lift * torque).tolist(), strict=True):
        if push > 0:
            on_beam.append(Load(case, "Kickers' push", 0.0, span, push))
            elsewhere.append(Load(case, "Kickers' push", 0.0, span, -push))
