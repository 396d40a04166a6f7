"""The spandrel and its restraints."""

import numpy as np

from ...basis import Source, guide
from ...calculators.spandrel.member import Member, analyse
from ...calculators.spandrel.movement import check_movement
from ...calculators.spandrel.restraints import RollBeams
from ...calculators.spandrel.strength import check_strength
from ...calculators.spandrel.twist import METHOD_NAMES
from ...figures import Drawing
from ...loading import Load, Loading
from ...mechanics.torsion import Analysis
from ...sheet import Sheet
from ..handover import Carried, Deflected, Path, Supported
from ..model.bay import Bay


def check(s: Sheet, path: Path, facade: Supported, edge: Carried, loads: list[Load]) -> Deflected:
    """`loads` is all that reaches the steel."""
    bay, loading = path.bay, path.loading
    local = sum(edge.drop.values(), np.zeros(len(loading.cases)))
    if not bay.torsion:
        s.for_information("Torsion is ignored, so this is not a design check.")
        loads = [load._replace(y=0.0, z=0.0, torque=0.0) for load in loads]
    deflected = _spandrel(s, bay, loads, loading, local, bay.analysis)
    if bay.torsion and bay.analysis != "exact":
        _compare_with_exact(s, bay, loads, loading, local)
    s.assume("The beam is simply supported, and its column connections prevent twist.")
    s.assume("The section keeps its shape, so a stiffener is needed wherever a torque enters.")
    s.incomplete("Connections are not checked: to the columns, of restraints, and of the deck.")
    return deflected


def draw(drawing: Drawing, path: Path, inboard: float) -> None:
    shape, restraint = path.bay.beam.shape, path.bay.detail.restraint
    if isinstance(restraint, RollBeams):
        roll = restraint.shape
        drawing.rectangle((inboard, 0), (-shape.bf / 2 - 0.5, -roll.d), "beyond")
        drawing.rectangle((-shape.bf / 2 - 4, -shape.tf), (0, shape.tf - shape.d), "beyond")
        drawing.label((inboard + 3, -roll.d / 2), f"Roll beam {roll.name}", "left")
    drawing.section(shape)
    drawing.label((-shape.bf / 4, shape.tf / 2 - shape.d), shape.name, "left")
    drawing.dimension((-shape.bf / 2, 0), (-shape.bf / 2, -shape.d), "d", "left")


def _spandrel(
    s: Sheet, bay: Bay, loads: list[Load], loading: Loading, local: np.ndarray, analysis: Analysis
) -> Deflected:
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
    twist = behaviour.twist.rotation + behaviour.twist.restraint_rotation
    vertical = {"Beam deflection": behaviour.vertical.deflection, "Twist": bay.slab_edge * twist}
    return Deflected(behaviour.mesh.stations, vertical, {}, [])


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
