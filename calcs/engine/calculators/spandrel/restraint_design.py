"""Roll beams, floor beams and kickers, with their connections to the spandrel."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ... import units as u
from ...basis import ELASTIC, STATICS, Clause, guide
from ...codes.aisc360 import (
    bolts,
    compression,
    elements,
    flexure,
    groups,
    holes,
    shear,
    tension,
    welds,
)
from ...codes.aisc360.factors import available
from ...codes.aisc360.fasteners import Bolt
from ...codes.aisc360.materials import tensile_strength
from ...loading import FRAME, Load, Loading
from ...sections import E
from ...sheet import Over, Sheet
from ...sheet.memory import remembered
from .analysis import Behaviour
from .connections import Bolted, BoltLine, Stiffeners, Welded, fillet, slip_critical
from .member import Member
from .restraints import FloorBeams, Kickers, Restraint
from .springs import kicker_arm
from .stability import Buckling

BRACING = Clause("AISC 360", "App. 6.3.2a")
KICKER = guide("Ex. 6.4")
# Of a moment that falls in a straight line to nothing, by Eq. F1-1.
CB_LINEAR = 1.67


class Demand(NamedTuple):
    """Arrays of (combinations, restraints)."""

    over: Over
    moment: np.ndarray
    gravity: np.ndarray  # what the restraint itself brings down on the spandrel


def spring_torques(s: Sheet, beam: Behaviour, buckles: Buckling | None) -> np.ndarray:
    """(combinations, springs)."""
    torques = beam.worst("reactions")
    if buckles:
        α = 1.0 if s.method == "LRFD" else 1.6
        torques = torques * buckles.amplifier(α).max(axis=1, keepdims=True)
    return torques


def own_springs(beam: Behaviour) -> list[int]:
    return [number for number, spring in enumerate(beam.springs) if spring.reach]


def check_restraints(
    s: Sheet,
    member: Member,
    restraint: Restraint,
    beam: Behaviour,
    loading: Loading,
    floor: Sequence[Load],
    torques: np.ndarray,
    buckles: Buckling | None,
) -> Demand:
    own, x = own_springs(beam), member.positions
    gravity = np.zeros((len(loading.cases) + 1, len(x)))
    gravity[loading.index[FRAME]] = restraint.shape.weight * member.reach / 2
    for load in floor:
        if load.start in x:
            gravity[loading.index[load.case], x.index(load.start)] += load.down
    s.let(u.LENGTH, L_r=member.reach)
    moment = s.given("M_r", torques[:, own], u.MOMENT, "Moment on the restraint", ELASTIC)
    if buckles and buckles.lengths:
        moment = _as_brace(s, member, beam, own, buckles)
    demand = Demand(Over(beam.strength.names, np.array(x)), moment, beam.strength.factors @ gravity)
    if isinstance(restraint, Kickers):
        _kicker(s, member, restraint, demand)
    else:
        _beam(s, member, restraint, demand)
    if restraint.connection is None:
        s.incomplete(f"The connection of the {restraint.kind} is not described.")
    _report(s, member, beam, own, demand)
    return demand


def _as_brace(
    s: Sheet, member: Member, beam: Behaviour, own: list[int], buckles: Buckling
) -> np.ndarray:
    s.let(u.STRESS, E=E)
    s.let(u.INERTIA, I_y=member.section.shape.Iy)
    s.let(u.NUMBER, n=len(own), k=1 / 0.75 if s.method == "LRFD" else 3.0)
    s.let(u.LENGTH, L=member.span)
    s.let(u.ROTATIONAL_STIFFNESS, k_r=beam.springs[own[0]].stiffness)
    peak = buckles.peak.max(axis=1, keepdims=True)
    s.given("M_b", float(peak.max()), u.MOMENT, "Greatest moment that needs bracing", STATICS)
    s.check("Restraint as a brace: stiffness", "k * 2.4 * L * M_b**2 / (n * E * I_y)", "k_r",
            u.ROTATIONAL_STIFFNESS, BRACING, fix="Use a stiffer restraint.")  # fmt: skip
    s.let(u.MOMENT, M_t=s["M_r"], M_b=peak)
    formula = "M_t + where(M_t < 0, -0.02, 0.02) * M_b"
    return s.step("M_r", formula, u.MOMENT, "With the bracing moment", BRACING)


def _report(s: Sheet, member: Member, beam: Behaviour, own: list[int], demand: Demand) -> None:
    service, nodes = beam.service.factors, [beam.mesh.node(x) for x in member.positions]
    moment = service @ beam.twist.reactions[:, own]
    pushed = service @ beam.applied.down.point[: service.shape[1], nodes] + moment / member.reach
    sag = service @ beam.vertical.deflection[:, [2 * node for node in nodes]]
    s.output("restraint_moment", abs(demand.moment).max(), u.MOMENT)
    s.output("restraint_moment_service", abs(moment).max(), u.MOMENT)
    s.output("load_at_restraint_service", abs(pushed).max(), u.FORCE)
    s.output("deflection_at_restraint", abs(sag).max(), u.LENGTH)
    s.step("R_n", "M_r / L_r", u.FORCE, "Upward load on the beam at the far end", STATICS)
    s.worst("R_n", demand.over, "neighbour_load", u.FORCE)
    if neighbour := getattr(member.restraint, "neighbour", None):
        # A simple span's moment at each load, from a unit load at each.
        x, span = np.array(member.positions), member.span
        influence = np.minimum.outer(x, x) * (span - np.maximum.outer(x, x)) / span
        s.given("M_n", s["R_n"] @ influence, u.MOMENT, "Its moment from these alone", STATICS)
        s.let(u.MOMENT, M_nc=flexure.major_axis(s, neighbour, 50.0, span))
        s.check("Neighbouring beam: flexure from the restraints", "abs(M_n)", "M_nc", u.MOMENT,
                flexure.F1, over=demand.over, fix="Use a heavier beam there.")  # fmt: skip
    s.not_checked("The first interior beam under its own floor with the restraints' loads added.")


def _beam(s: Sheet, member: Member, restraint: Restraint, demand: Demand) -> None:
    shape, over, name = restraint.shape, demand.over, restraint.kind[:-1].capitalize()
    fix = f"Use heavier or closer {restraint.kind}."
    s.let(u.MOMENT, M_c=flexure.major_axis(s, shape, restraint.Fy, member.reach, CB_LINEAR))
    s.check(f"{name}: flexure", "abs(M_r)", "M_c", u.MOMENT, flexure.F1, over=over, fix=fix)
    s.given("V_g", demand.gravity, u.FORCE, "Its reaction from gravity", STATICS)
    V = s.step("V_r", "V_g + M_r / L_r", u.FORCE, "Shear at the spandrel", STATICS)
    s.let(u.FORCE, V_c=shear.web_shear(s, shape, restraint.Fy))
    s.check(f"{name}: shear", "abs(V_r)", "V_c", u.FORCE, shear.G2_1, over=over, fix=fix)
    joint, clear = restraint.connection, member.section.shape.bf / 2 + 2
    if isinstance(restraint, FloorBeams):
        s.not_checked("The floor beams in sagging, under their own floor.")
    if joint is None:
        return
    s, M = s.part(f"{name} to the stiffener"), demand.moment
    if isinstance(restraint, FloorBeams):
        s.let(u.LENGTH, e=clear)
        formula = "max(abs(M_r), abs(M_r - V_r * e))"
        M = s.step("M_r", formula, u.MOMENT, "At the web or at the joint", STATICS)
    stiffeners = member.stiffeners or Stiffeners()
    t, Fy, Fu = (
        stiffeners.plate(member.section.shape),
        stiffeners.Fy,
        tensile_strength(stiffeners.Fy),
    )
    web_Fu = tensile_strength(restraint.Fy)
    if isinstance(joint, Welded):
        depth, lost = joint.length or shape.T, 0.0
        runs = [((x, 0.0), (x, depth)) for x in (0.0, joint.lap)]
        flow = groups.weld_force(s, runs, Vy=V, Mz=M, over=over)
        parts = [
            welds.Part("stiffener", t, Fu),
            welds.Part("web", shape.tw, web_Fu, along_edge=True),
        ]
        welds.check(s, f"{name} welds", fillet(joint.weld), flow, parts, length=depth, over=over)
        fits = depth <= shape.T + 1e-6
    else:
        n, depth, bolt = joint.count(shape), joint.length(shape), _bolt(restraint, joint)
        force = groups.bolt_shear(s, groups.grid(1, n, 0.0, joint.pitch), 0.0, V, M, over)
        plies = [bolts.Ply("stiffener", t, Fu, joint.edge_distance),
                 bolts.Ply("web", shape.tw, web_Fu, joint.edge_distance)]  # fmt: skip
        bolts.check(s, f"{name} bolts", bolt, force, plies, spacing=joint.pitch, over=over)
        s.output("restraint_bolt_force", np.max(force), u.FORCE)
        s.output("restraint_bolt_strength", bolts.shear(s.scratch(), bolt), u.FORCE)
        lost, fits = n * net_hole(s, bolt), joint.fits(shape)
    fits = fits and depth <= member.section.ho + 1
    s.require(f"{name} connection fits", fits, "Shorten the connection, or use deeper beams.")
    _tab(s, name, over, depth, lost, t, Fy, clear)
    if isinstance(joint, Bolted):
        s.let(u.FORCE, R_c=line_block_shear(s, joint, n, t, Fy))
        s.check(f"{name} plate: block shear", "abs(V_r)", "R_c", u.FORCE, elements.J4_3, over=over,
                fix="Use a thicker stiffener, or more bolts.")  # fmt: skip


def _tab(
    s: Sheet, name: str, over: Over, depth: float, lost: float, t: float, Fy: float, clear: float
) -> None:
    """The stiffener where it reaches out to the restraint. `lost` is the depth of its holes."""
    Fu = tensile_strength(Fy)
    s.let(u.LENGTH, d_p=depth, d_n=max(depth - lost, 0.0), t_p=t)
    s.let(u.STRESS, F_u=Fu)
    s.let(u.MOMENT, M_c=flexure.plate(s, depth, t, Fy, clear))
    available(
        s,
        "M_u",
        "F_u * t_p * d_p * d_n / 4",
        u.MOMENT,
        "Flexural rupture",
        elements.J4_1,
        0.75,
        2.0,
    )
    s.let(u.FORCE, V_c=elements.shear(s, depth * t, s["d_n"] * t, Fy, Fu))
    s.check(f"{name} plate: bending and shear", "sqrt((M_r / min(M_c, M_u))**2 + (V_r / V_c)**2)",
            "1", u.NUMBER, flexure.F11, over=over, fix="Use a thicker stiffener.")  # fmt: skip


def _bolt(restraint: Restraint, joint: Bolted) -> Bolt:
    return slip_critical(joint.bolt) if restraint.slip_prevented else joint.bolt


def net_hole(s: Sheet, bolt: Bolt) -> float:
    return max(holes.size(bolt, s.edition("AISC 360"))) + 1 / 16


@remembered
def line_block_shear(s: Sheet, joint: BoltLine, n: int, t: float, Fy: float) -> float:
    """Along one line of bolts, and across to the nearer edge."""
    hole, length = net_hole(s, joint.bolt), (n - 1) * joint.pitch + joint.edge_distance
    net, across = max(length - (n - 0.5) * hole, 0.0), max(joint.edge_distance - hole / 2, 0.0)
    return elements.block_shear(s, length * t, net * t, across * t, Fy, tensile_strength(Fy))


def _kicker(s: Sheet, member: Member, kickers: Kickers, demand: Demand) -> None:
    shape, over, Fy, joint = kickers.shape, demand.over, kickers.Fy, kickers.connection
    if not member.top_flange_held or any(
        a < x < b for a, b in member.unheld for x in member.positions
    ):
        s.incomplete("A kicker needs the deck to hold the top flange above it.")
    s.let(u.LENGTH, h_k=kicker_arm(member, kickers))
    length = s.step("L_k", "sqrt(L_r**2 + h_k**2)", u.LENGTH, "Length of a kicker")
    s.step("H_r", "M_r / h_k", u.FORCE, "Horizontal force", KICKER)
    P = s.step("P_r", "H_r * L_k / L_r", u.FORCE, "Compression", KICKER)
    s.output("kicker_force", abs(P).max(), u.FORCE)
    s.let(u.FORCE, P_c=compression.single_angle(s, shape, Fy, length))
    fix = "Use a larger angle, or closer kickers."
    s.check(
        "Kicker: compression", "max(P_r, 0)", "P_c", u.FORCE, compression.E5, over=over, fix=fix
    )
    if joint is None:
        return
    s = s.part("Kicker connections, alike at both ends")
    stiffeners, Fu = member.stiffeners or Stiffeners(), tensile_strength(Fy)
    t, plate_Fu = stiffeners.plate(member.section.shape), tensile_strength(stiffeners.Fy)
    if isinstance(joint, Welded):
        run, net = joint.length or 4.0, shape.area
        s.let(u.LENGTH, l_w=run, b=shape.d, y=shape.y)
        flow = s.step(
            "q", "abs(P_r) * (1 - y / b) / l_w", welds.FLOW, "On the heel's weld", STATICS
        )
        parts = [
            welds.Part("stiffener", t, plate_Fu),
            welds.Part("angle", shape.t, Fu, along_edge=True),
        ]
        welds.check(s, "Kicker welds", fillet(joint.weld), flow, parts, length=run, over=over)
    else:
        n, bolt = joint.count(shape), _bolt(kickers, joint)
        run, net = (n - 1) * joint.pitch, shape.area - net_hole(s, bolt) * shape.t
        force = groups.bolt_shear(s, groups.grid(1, n, 0.0, joint.pitch), 0.0, P, 0.0, over)
        plies = [bolts.Ply("stiffener", t, plate_Fu, joint.edge_distance),
                 bolts.Ply("angle", shape.t, Fu, joint.edge_distance)]  # fmt: skip
        bolts.check(s, "Kicker bolts", bolt, force, plies, spacing=joint.pitch, over=over)
        s.let(u.FORCE, R_c=line_block_shear(s, joint, n, min(t, shape.t), min(Fy, stiffeners.Fy)))
        s.check(
            "Kicker: block shear", "max(-P_r, 0)", "R_c", u.FORCE, elements.J4_3, over=over, fix=fix
        )
    # The gusset is taken as wide as the leg, and free to sway over the flange's outstand.
    gusset = elements.compression(s, shape.d, t, stiffeners.Fy, 1.2 * member.section.shape.bf / 2)
    s.let(u.FORCE, P_g=gusset)
    s.check("Kicker gusset", "abs(P_r)", "P_g", u.FORCE, elements.J4_4, over=over,
            fix="Use a thicker stiffener.")  # fmt: skip
    if P.min() < 0:
        lag = tension.shear_lag(s, shape.x, run, shape.d * shape.t / shape.area)
        s.let(u.FORCE, T_c=tension.axial(s, shape.area, Fy, Fu, net, lag))
        s.check("Kicker: tension", "max(-P_r, 0)", "T_c", u.FORCE, tension.D2, over=over, fix=fix)
