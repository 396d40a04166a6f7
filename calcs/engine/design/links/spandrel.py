"""The spandrel and its restraints."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise

import numpy as np

from ... import units as u
from ...basis import Source, guide
from ...calculators.spandrel import criteria, held_or_free, movement, slip
from ...calculators.spandrel import drawing as details
from ...calculators.spandrel.member import Member, Slab
from ...calculators.spandrel.movement import TWIST, Judged
from ...calculators.spandrel.placing import FLOOR, overhang_case, overhang_torques
from ...calculators.spandrel.positions import NEAREST
from ...calculators.spandrel.reactions import reactions
from ...calculators.spandrel.restraints import Unrestrained
from ...calculators.spandrel.section import section_of
from ...calculators.spandrel.spandrel import Designed, design
from ...calculators.spandrel.twist import METHOD_NAMES
from ...codes.aisc360.materials import usual_grade
from ...errors import InputError
from ...figures import Drawing
from ...loading import Combinations, Load, Loading
from ...mechanics.torsion import Analysis
from ...sheet import Sheet
from ..handover import Carried, Deflected, Path, Sources, Supported

FACADE_LIMIT = Source("Façade criterion")
_COMPARED = {
    "rotation_max": "Peak twist, service",
    "movement": "Movement at the façade",
    "warping_stress": "Peak warping stress",
    "normal_stress_ratio": "Normal stress ratio",
    "restraint_moment": "Moment on a restraint",
}


def check(s: Sheet, path: Path, facade: Supported, edge: Carried, loads: list[Load]) -> Deflected:
    """`loads` is all that reaches the steel."""
    bay = path.bay
    member, analysis = _member(s.scope("The spandrel", "spandrel"), path, facade), bay.analysis
    if not bay.torsion:
        s.for_information("Torsion is ignored, so this is not a design check.")
        loads = [load._replace(y=member.section.centre, z=0.0, torque=0.0) for load in loads]
    if analysis != "exact" and (member.openings or member.overhangs):
        s.warn("The hand methods do not cover openings or overhangs, so the exact one is used.")
        analysis = "exact"
    deflected = _check(s, path, facade, edge, member, loads, analysis)
    if bay.torsion and analysis != "exact":
        trial = s.scratch()
        _check(trial, path, facade, edge, member, loads, "exact")
        _compare(s, trial, analysis)
    return deflected


def draw(drawing: Drawing, path: Path, inboard: float) -> None:
    beam, detail = path.bay.beam, path.bay.detail
    if detail.stiffeners:
        details.draw_stiffeners(drawing, beam.shape)
    if not isinstance(restraint := detail.restraint, Unrestrained):
        reach = getattr(restraint, "length", None) or path.bay.level.back_span
        details.draw_restraint(drawing, beam.shape, restraint, reach, inboard)
    if detail.edge_hss:
        details.draw_edge_hss(drawing, beam.shape, detail.edge_hss, path.slab_edge)
    details.draw_beam(drawing, beam.shape, beam.built_up)


def _member(s: Sheet, path: Path, facade: Supported) -> Member:
    beam, detail, level = path.bay.beam, path.bay.detail, path.bay.level
    restraint = None if isinstance(detail.restraint, Unrestrained) else detail.restraint
    positions = restraint.positions(beam.span) if restraint else []
    if min(b - a for a, b in pairwise([0.0, *positions, beam.span])) < NEAREST * beam.span:
        raise InputError("detail.restraint.at", "must lie apart, and between the columns")
    acting = [case.name for case in path.loading.cases]
    for row, moments in enumerate(beam.end_moments):
        if moments.case not in acting:
            raise InputError(
                f"beam.end_moments[{row}].case", f"expected one of {', '.join(acting)}"
            )
    Fy = beam.Fy or usual_grade(beam.shape, s.edition("AISC 360")).Fy
    section = section_of(s, beam.shape, beam.built_up)
    s.given("F_y", Fy, u.STRESS, "Yield stress")
    if beam.openings:
        s.assume("The reactions of any trimmers round an opening are among the loads entered.")
    return Member(
        section, beam.span, Fy,
        Slab(level.slab_thickness, level.deck_height, path.bay.slab_edge, level.back_span),
        detail.top_flange_held, restraint, positions, facade.braces, beam.composite, beam.camber,
        beam.openings, beam.overhangs, beam.end_moments, detail.edge_hss, detail.column_connection,
        detail.stiffeners, detail.deck_welds,
    )  # fmt: skip


def _on_edge(member: Member, facade: Supported) -> Callable[[Load], bool]:
    """What lies beyond the flange, unless the façade fixes it straight to the beam."""
    direct, tip = {*FLOOR, *(load.source for load in facade.on_beam)}, member.section.shape.bf / 2
    return lambda load: load.source == "Edge HSS" or (load.y > tip and load.source not in direct)


def _check(
    s: Sheet,
    path: Path,
    facade: Supported,
    edge: Carried,
    member: Member,
    loads: list[Load],
    analysis: Analysis,
) -> Deflected:
    strip = overhang_torques(member, loads) if path.bay.torsion and analysis == "exact" else []
    designed = design(
        s, member, loads + strip, path.loading, analysis, facade.point, _on_edge(member, facade)
    )
    beam, placed, moved = designed.beam, designed.placed, designed.moved
    local = _merged(facade.drop, edge.drop)
    _check_movement(s.scope("Movement at the façade", "spandrel"), path, facade, designed, local)

    shares = slip.by_case(beam.springs, beam.firm, placed.loading)
    drop, sway = (_by_case(sources, shares) for sources in (moved.drop, moved.sway))
    _check_criteria(s.scope(link="spandrel"), path, facade, designed, drop)

    if facade.joint_offset:
        further = {TWIST: facade.joint_offset * moved.rotation}
        drop = _merged(drop, _by_case(further, shares))
    x = beam.mesh.stations
    if facade.on_columns:
        drop, sway = {}, {}
    if member.overhangs:
        drop, sway = (
            _unpatterned(way, path.loading, placed.loading, x, member.span) for way in (drop, sway)
        )
    drop, sway = _merged(drop, _at_stations(local, x)), _merged(sway, _at_stations(facade.sway, x))
    handed = partial(reactions, member, beam, placed.loading, placed.added + strip, path.loading)
    return Deflected(x, drop, sway, handed)


def _check_movement(
    s: Sheet, path: Path, facade: Supported, designed: Designed, local: Sources
) -> None:
    bay, beam, moved, service = path.bay, designed.beam, designed.moved, designed.beam.service
    if designed.composite:
        s.note("The slab is cast level, so what comes before it hardens is left out.")
        service = Combinations(service.names, service.factors * ~designed.composite.before)
    rows = service.factors.shape[1]
    drops, sways = (
        {name: np.concatenate([v, np.zeros(rows - len(v))]) for name, v in way.items()}
        for way in (local, facade.sway)
    )
    limit, source = bay.facade.movement_limit, FACADE_LIMIT
    if limit is None:
        limit, source = bay.beam.span / 360, guide("§9.3.2")
    if facade.on_columns:
        s.note("The façade stands on the columns, and does not move with the spandrel.")
        if drops:
            movement.check_drop(s, beam, None, Judged(service, limit, source, drops))
        return
    movement.check_drop(s, beam, moved, Judged(service, limit, source, drops))
    if sways or any(values.any() for values in moved.sway.values()):
        limit, source = bay.detail.horizontal_limit, FACADE_LIMIT
        if limit is None:
            limit, source = bay.beam.span / 480, guide("Ex. 6.6")
        movement.check_sway(s, beam, moved, Judged(service, limit, source, sways))
    if movement.HSS in moved.drop:
        movement.report_edge_hss(s, beam, moved)


def _check_criteria(
    s: Sheet, path: Path, facade: Supported, designed: Designed, drop: Sources
) -> None:
    bay, beam, loading = path.bay, designed.beam, designed.placed.loading
    criteria.check_floor(s, bay.criteria, beam, loading, bay.beam.span)
    if facade.on_columns:
        return
    if criteria.adopted(bay.criteria):
        total = np.sum(list(drop.values()), axis=0)
        criteria.check_stages(s, bay.criteria, beam, loading, bay.beam.span, total)
    if bay.facade.system.kind == "masonry" and bay.facade.movement_limit is None:
        own = [drop[name] for name in (movement.BEAM, "Creep", "Camber") if name in drop]
        felt = ~designed.composite.before[:-1, None] if designed.composite else 1.0
        criteria.check_masonry(s, loading, bay.beam.span, np.sum(own, axis=0) * felt)


def _merged(*many: Sources) -> dict[str, np.ndarray]:
    merged: dict[str, np.ndarray] = {}
    for sources in many:
        for name, values in sources.items():
            merged[name] = merged[name] + values if name in merged else values
    return merged


def _at_stations(sources: Sources, x: np.ndarray) -> Sources:
    return {name: values[:, None].repeat(len(x), 1) for name, values in sources.items()}


def _by_case(sources: Sources, shares: np.ndarray) -> dict[str, np.ndarray]:
    """Slip leaves its own row, and becomes a source in the cases that cause it."""
    cases = {name: values[:-1] for name, values in sources.items()}
    if sources and shares.any():
        cases[movement.SLIP] = np.outer(shares, sum(values[-1] for values in sources.values()))
    return cases


def _unpatterned(
    sources: Sources, given: Loading, patterned: Loading, x: np.ndarray, span: float
) -> dict[str, np.ndarray]:
    """Live load is put on the span for the span's stations, and on the overhangs for theirs."""
    beyond = [patterned.index[overhang_case(case)] for case in given.cases]
    inside = (x >= 0) & (x <= span)
    return {name: np.where(inside, v[: len(beyond)], v[beyond]) for name, v in sources.items()}


def _compare(s: Sheet, trial: Sheet, analysis: Analysis) -> None:
    hand, exact = s.result, trial.result
    compared = [name for name in _COMPARED if name in exact.values]
    s = s.scope("Hand method and exact solution", "spandrel")
    s.table(
        "",
        ["", METHOD_NAMES[analysis], METHOD_NAMES["exact"]],
        lambda: [
            (_COMPARED[name], *(s.show(one[name], one.values[name][1]) for one in (hand, exact)))
            for name in compared
        ],
    )
    for name in compared:
        s.output(f"exact_{name}", *exact.values[name])
    if held_or_free.NAMES[0] in exact.values:
        for name in held_or_free.NAMES:
            s.output(name, *exact.values[name])
        held_or_free.table(s)
    failed = {check.name for check in hand.checks if check.status == "fail"}
    for check in exact.checks:
        if check.status == "fail" and check.name not in failed:
            s.incomplete(f"{check.name} passes by the hand method but fails by the exact one.")
    for reason in exact.incomplete:
        s.incomplete(reason)
