"""A shelf angle on hangers.

A brace at the hanger's foot takes the whole torque of what hangs there, and the spandrel is handed
none of it. The braces also resist whatever else twists the spandrel, and are designed for that too.
"""

import numpy as np

from .... import units as u
from ....basis import ELASTIC, STATICS
from ....calculators.masonry import continuous
from ....calculators.masonry.actions import Actions
from ....calculators.masonry.assembly import Assembly
from ....calculators.masonry.braces import check_girt_deflection
from ....calculators.masonry.frame import solve
from ....calculators.masonry.hanger_movement import by_frame
from ....calculators.masonry.hanger_strength import check_fit, check_hanger
from ....calculators.masonry.ledge import check_ledge
from ....calculators.masonry.parts import Girt, Kicker, Unbraced
from ....calculators.masonry.shelf_angle import check_spanning
from ....calculators.masonry.shelf_deflection import Run
from ....calculators.panels.bracket import check_bracket, check_bracket_weld
from ....calculators.panels.demands import Forces
from ....loading import BACKUP, CLADDING, FRAME, QUAKE_ALONG, Load
from ....sheet import Over, Sheet
from ...handover import Path, Supported
from ...model.masonry import Hangers, Masonry
from . import reactions
from .kicker_top import check_kicker_top
from .layout import Layout, lay_out
from .wall import ON_SLAB, Shared, carried_height, out_of_plane

_KICKER_TOP = "Kicker's support"


def support(s: Sheet, path: Path, system: Masonry, hangers: Hangers, actions: Actions) -> Supported:
    bay, layout = path.bay, lay_out(path, system.shelf_angle, hangers)
    assembly, braced = layout.assembly, not isinstance(hangers.brace, Unbraced)
    height = carried_height(s, path, assembly.foot + bay.level.slab_thickness)
    run = layout.run._replace(weight=path.wall.cladding, height=height)
    shared = _share(s.scope("Loads on a hanger", "attachment"), path, system, layout, run, actions)
    drop = _check_angle(s, path, hangers, assembly, run, shared, actions)

    # A girt is too soft to take the torque away from roll beams.
    held = not braced or (isinstance(hangers.brace, Girt) and bay.detail.restraint.kind != "none")
    on_beam, elsewhere = reactions.hand_over(path, layout, shared, held)
    loads, braces = shared.foot * assembly.tributary, []
    drop["Hanger"], sway = by_frame(assembly, held, loads)
    sways = {"Hanger": sway}
    if not held:
        loads[3], mean = reactions.other_torque(s, path, shared, assembly.tributary)
        reactions.add_pushes(path, assembly, mean, on_beam, elsewhere)
        stiffness = 1 / float(solve(assembly.frame(), False, reactions.UNIT_TORQUE).twist)
        braces = [(hanger.x, stiffness) for hanger in layout.hangers]
    if isinstance(hangers.brace, Kicker):
        drop["Floor tilt"] = reactions.floor_tilt(s, path, assembly, shared)
    if braced and (bay.beam.openings or not bay.detail.top_flange_held):
        s.incomplete(
            "Braced hangers rely on the deck to hold the spandrel's top flange throughout."
        )

    check_fit(s, assembly, path.shift)
    check_hanger(s, assembly, actions, loads, shared.along * assembly.tributary)
    if isinstance(hangers.brace, Kicker):
        rise = check_kicker_top(s, path, assembly, hangers, loads)
        if rise.any():
            drop[_KICKER_TOP], sways[_KICKER_TOP] = reactions.from_kicker_top(assembly, rise)
    if isinstance(hangers.brace, Girt):
        check_girt_deflection(s, assembly, hangers.brace, path.loading, loads, held)
    s.given("Δ_h", float(drop["Hanger"][path.loading.index[CLADDING]]), u.LENGTH,
            "Drop of the tip from the hanger, under the veneer", ELASTIC)  # fmt: skip
    if bay.beam.overhangs:
        s.assume("The hangers, and any braces, continue at the same spacing along the overhangs.")
    if hangers.backing or (bay.place.at_corner and hangers.corner == "column bracket"):
        _column_bracket(s, path, hangers, layout, shared, actions)
    elif bay.place.at_corner:
        s.assume("The shelf angle cantilevers to a corner at both ends, as either may be the one.")
    point = assembly.tip, -assembly.foot
    return Supported(shared.on_edge, on_beam, elsewhere, shared.area, point, drop, sways, braces)


def _column_bracket(
    s: Sheet, path: Path, hangers: Hangers, layout: Layout, shared: Shared, actions: Actions
) -> None:
    """It takes half a space from each side, and reaches from the web's line to the angle's tip."""
    s, assembly = s.scope("Bracket on the column", "attachment"), layout.assembly
    length = s.given("s_b", layout.run.spacing + assembly.tip, u.LENGTH, "Wall on it", STATICS)
    lines = np.array([shared.foot[0], shared.foot[2], shared.along]).T * length
    body, welded = (Forces(*abs(each @ lines).T) for each in (actions.members, actions.fasteners))
    over = Over(path.loading.strength.names)
    check_bracket(s, hangers.column_bracket, assembly.tip, body, over, "Column bracket")
    check_bracket_weld(s, hangers.column_bracket, assembly.tip, welded, over, "Column bracket")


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
        on_edge.append(Load(BACKUP, ON_SLAB, 0.0, span, standing, y=edge + wall.backup_offset, z=z))
    for case, pressure in outward.items():
        foot[2, index[case]] = -pressure * blown
        if rest := pressure * (wall.wind_height - blown):
            on_edge.append(Load(case, ON_SLAB, 0.0, span, out=rest, y=edge, z=z))
    if quake:
        along[index[QUAKE_ALONG]] = quake * (veneer + backup)
        on_edge.append(Load(QUAKE_ALONG, ON_SLAB, 0.0, span, y=edge, z=z, along=quake * standing))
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
