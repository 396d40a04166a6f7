"""One spandrel's load path, link by link."""

import numpy as np

from .. import units as u
from ..basis import Source, guide
from ..calculators.spandrel.member import Member, analyse
from ..calculators.spandrel.movement import check_movement
from ..calculators.spandrel.restraints import RollBeams
from ..calculators.spandrel.strength import check_strength
from ..calculators.spandrel.twist import METHOD_NAMES
from ..loading import CLADDING, SUCTION, Load, Loading
from ..mechanics.torsion import Analysis
from ..registry import calculator
from ..sections import E
from ..sheet import Sheet
from .loads import combine, entered_loads, facade_loads, floor_loads
from .model.bay import Bay
from .section import section

EXAMPLE = {
    "beam": {"shape": "W18X40", "span": "30 ft", "cladding_height": "28 ft"},
    "level": {"kind": "roof", "elevation": "28 ft", "dead": "15 psf", "snow": "30 psf"},
    "facade": {
        "weight": "15 psf",
        "centroid": "3 in",
        "wind_suction": "30 psf",
        "movement_limit": "0.9 in",
    },
    "detail": {
        "slab_edge": "6 in",
        "attachment_height": "2 in",
        "restraint": {"kind": "roll beams", "shape": "W10X12", "slip_prevented": True},
    },
    "storey_below": "14 ft",
}


@calculator("spandrel", "Spandrel, whole load path", "Steel spandrels", EXAMPLE)
def load_path(s: Sheet, bay: Bay) -> None:
    """A steel spandrel with eccentric cladding: its loads, its strength under every combination,
    and the movement at the façade. A project runs this for each of its spandrels."""
    s.figure(lambda: section(bay), lead=True)
    p = s.part("Loads")
    wall = facade_loads(p, bay)
    loads = floor_loads(p, bay) + wall + entered_loads(bay)
    loading = combine(p, bay, loads)
    local = _edge_angle(s, bay, wall, loading)
    if not bay.torsion:
        s.for_information("Torsion is ignored, so this is not a design check.")
        loads = [load._replace(y=0.0, z=0.0, torque=0.0) for load in loads]

    _spandrel(s, bay, loads, loading, local, bay.analysis)
    if bay.torsion and bay.analysis != "exact":
        _compare_with_exact(s, bay, loads, loading, local)
    s.assume("The beam is simply supported, and its column connections prevent twist.")
    s.assume("The section keeps its shape, so a stiffener is needed wherever a torque enters.")
    s.incomplete("Connections are not checked: to the columns, of restraints, and of the deck.")
    s.not_checked("The façade itself and its attachments.")


def _spandrel(
    s: Sheet, bay: Bay, loads: list[Load], loading: Loading, local: np.ndarray, analysis: Analysis
) -> None:
    beam, restraint = bay.beam, bay.detail.restraint
    roll = restraint if isinstance(restraint, RollBeams) else None
    held = bay.detail.top_flange_held
    member = Member(beam.shape, beam.span, beam.Fy, held, roll, bay.level.back_span)
    if roll and not roll.slip_prevented:
        s.incomplete("Slip of the roll beams' bolts adds movement that is not counted.")
    p = s.part(f"Torsion: {METHOD_NAMES[analysis]}", "spandrel")
    behaviour = analyse(p, member, loads, loading, analysis)
    check_strength(s.part("Strength of the spandrel", "spandrel"), member, behaviour, loading)
    if bay.facade.movement_limit:
        limit, source = bay.facade.movement_limit, Source("Façade criterion")
    else:
        limit, source = beam.span / 360, guide("§9.3.2")
    p = s.part("Movement at the façade", "spandrel")
    check_movement(p, member, behaviour, loading, bay.slab_edge, local, limit, source)


def _compare_with_exact(
    s: Sheet, bay: Bay, loads: list[Load], loading: Loading, local: np.ndarray
) -> None:
    trial = s.scratch()
    _spandrel(trial, bay, loads, loading, local, "exact")
    hand, exact = s.result, trial.result
    compared = {
        "rotation_max": "Peak twist, service",
        "movement": "Movement at the façade",
        "warping_stress": "Peak warping stress",
        "normal_stress_ratio": "Normal stress ratio",
    }
    s.part("Hand method and exact solution").table(
        "",
        ["", METHOD_NAMES[bay.analysis], METHOD_NAMES["exact"]],
        lambda: [
            (
                label,
                s.show(hand[name], hand.values[name][1]),
                s.show(exact[name], hand.values[name][1]),
            )
            for name, label in compared.items()
        ],
    )
    for name in compared:
        s.output(f"exact_{name}", *exact.values[name])
    passed = {check.name for check in hand.checks if check.status == "pass"}
    for check in exact.checks:
        if check.status == "fail" and check.name in passed:
            s.incomplete(f"{check.name} passes by the hand method but fails by the exact one.")


def _edge_angle(s: Sheet, bay: Bay, wall: list[Load], loading: Loading) -> np.ndarray:
    """The drop of the angle's heel in each load case."""
    local = np.zeros(len(loading.cases))
    angle, overhang = bay.detail.edge_angle, bay.slab_edge - bay.beam.shape.bf / 2
    if angle is None or overhang <= 0:
        return local
    s, source = s.part("Edge angle", "slab edge"), guide("Ex. 6.1")
    s.incomplete("The strength of the edge angle is not checked.")
    s.let(u.STRESS, E=E)
    s.let(u.LENGTH, l_oh=overhang, t=angle.shape.t, b_a=angle.attachment_width)
    s.let(u.LENGTH, e_v=abs(bay.detail.attachment_height))
    s.step("b_eff", "2 * (l_oh + e_v) + b_a", u.LENGTH, "Effective width", source)
    s.step("I", "b_eff * t**3 / 12", u.INERTIA, "Inertia of the leg", source)
    for case, load in {load.case: load for load in wall}.items():
        s.let(u.FORCE, P=load.down, H=load.out)
        formula = (
            "P * l_oh**3 / (3 * E * I)" if case == CLADDING else "H * e_v * l_oh**2 / (2 * E * I)"
        )
        symbol = {CLADDING: "Δ_D", SUCTION: "Δ_out"}.get(case, "Δ_in")
        local[loading.index[case]] = s.step(symbol, formula, u.LENGTH, f"Drop, {case.name}", source)
    return local
