"""The connections of a bay's panels."""

from collections.abc import Sequence

import numpy as np

from .... import units as u
from ....basis import STATICS
from ....calculators.panels.bracket import check_bracket, check_bracket_weld
from ....calculators.panels.demands import Demands, Forces, demands
from ....calculators.panels.plate import check_shear_plate
from ....calculators.panels.practice import check_finish
from ....calculators.panels.tie_back import Travel, check_tie_back
from ....codes.aisc360 import bolts
from ....codes.aisc360.materials import tensile_strength
from ....loading import QUAKE_OUT, Case
from ....sheet import Over, Sheet
from ...handover import Path
from ...model.systems import Panels
from .hung import Hung

_LEAST_DRIFT = 0.5  # ASCE 7 §13.5.3
_PANEL_STRAIN = 6e-4  # 100 °F on concrete or steel


def worst(hung: Hung, cases: Sequence[Case], factors: np.ndarray, bowing: float) -> Demands:
    """The bearings of the first piece, and the worse tie-back of any."""
    pieces, effects = hung.layout.pieces, hung.on_connections
    found = demands(pieces[0].panel, effects[0], cases, factors, bowing)
    if effects[-1] is effects[0]:
        return found
    other = demands(pieces[1].panel, effects[1], cases, factors, bowing)
    return found._replace(tie_back=np.maximum(found.tie_back, other.tie_back))


def check(
    s: Sheet, path: Path, system: Panels, hung: Hung, bowing: float = 0.0, welded: bool = True
) -> float:
    """Returns how far a bracket drops under a unit load."""
    loading, layout = path.loading, hung.layout
    over = Over(loading.strength.names)
    body = fasteners = worst(hung, loading.cases, loading.strength.factors, bowing)
    if QUAKE_OUT in loading.index:
        fasteners = worst(hung, loading.cases, path.wall.factors(s, loading, "fasteners"), bowing)
    flexibility = 0.0
    if layout.pieces[0].bears_here:
        p = s.part("Bearing bracket", "attachment")
        bracket = system.bracket
        flexibility = check_bracket(p, bracket, layout.arm, body.bearing, over)
        if welded:
            check_bracket_weld(p, bracket, layout.arm, fasteners.bearing, over)
        _bolts(p, system, fasteners, over)
        if system.shear_plate and body.shear.any():
            p = s.part("Shear plate", "attachment")
            forces = Forces(along=body.shear), Forces(along=fasteners.shear)
            check_shear_plate(p, system.shear_plate, *forces, over)
    p = s.part("Tie-back", "attachment")
    reach = max(layout.back - system.tie_back.length - path.bay.beam.shape.bf / 2, 0.0)
    travel = _travel(p, path, system, hung)
    check_tie_back(p, system.tie_back, body.tie_back, fasteners.tie_back, over, travel, reach)
    check_finish(s, system.finish)
    _advise(s, path, system, hung)
    return flexibility


def _bolts(s: Sheet, system: Panels, forces: Demands, over: Over) -> None:
    """The shims take the weight. Friction is not counted on."""
    s, bracket = s.scope(), system.bracket
    s.let(u.FORCE, H=forces.bearing.out, A=forces.bearing.along)
    s.let(u.NUMBER, n=system.bolts)
    shear = s.step("V_b", "sqrt(H**2 + A**2) / n", u.FORCE, "Shear on a bolt at a bearing", STATICS)
    s.worst("V_b", over)
    wall = bolts.Ply("tube", bracket.shape.tdes, tensile_strength(bracket.Fy))
    lift = -forces.least_bearing / system.bolts
    bolts.check(s, "Bearing bolts", system.bolt, shear, [wall], T=lift, over=over)
    s.not_checked("The seat that a bearing is bolted to, and bending of its bolts through shims.")
    if lift.max() > 1e-9:
        s.warn("An earthquake along the wall lifts a bearing, so its seat must be anchored down.")


def _travel(s: Sheet, path: Path, system: Panels, hung: Hung) -> Travel:
    bay, layout = path.bay, hung.layout
    wind, seismic = path.wall.drift(s)
    lever = max(abs(p.panel.bearing_height - p.panel.tie_height) for p in layout.pieces)
    vertical = _PANEL_STRAIN * lever
    if system.layout == "spandrel":
        share = lever / max(bay.storey_above, bay.storey_below, lever)
        wind, seismic = wind * share, max(seismic * share, _LEAST_DRIFT)
    # The beam sags past a tie-back between the ends, or away from the next level's.
    between_beams = system.layout == "storey" and system.bearing_on != "columns"
    if between_beams or system.connections_per_row > 2:
        vertical += bay.facade.movement_limit or bay.beam.span / 360
    return Travel(wind, seismic if QUAKE_OUT in path.loading.index else None, vertical)


def _advise(s: Sheet, path: Path, system: Panels, hung: Hung) -> None:
    if system.bearing_on == "columns":
        s.not_checked("The columns, under the brackets and tie-backs.")
    elif hung.layout.tie_height < 0 and path.bay.detail.restraint.kind == "none":
        s.warn(
            "Tie-backs load the spandrel below its top flange, and nothing restrains its twist "
            "between the columns (DG22 §8.10)."
        )
    if system.bearing_on == "beam" and path.bay.level.slab_thickness:
        s.warn("Bearing over the web needs a long bracket and a pocket in the slab (DG22 §8.9).")
    if system.connections_per_row > 2:
        s.warn("Tie-backs between a panel's ends restrain its bowing (DG22 §8.2).")
