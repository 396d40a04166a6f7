"""An edge HSS that collects the façade's loads and brings them to outriggers."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ... import units as u
from ...basis import STATICS, guide
from ...codes.aisc360 import elements, flexure, groups, interaction, shear, torsion, welds
from ...codes.aisc360.materials import tensile_strength
from ...errors import InputError
from ...loading import Load, Loading
from ...mechanics.beam import Response, Support, solve
from ...mechanics.mesh import LineLoads, Mesh
from ...sections import E, G
from ...sheet import Over, Sheet
from .connections import fillet
from .member import Member
from .parts import EdgeHSS
from .twist import closed_model

SOURCE = guide("Ex. 6.3")
_HEAVIER = "Use a larger edge HSS, or closer restraints."


class Collected(NamedTuple):
    loads: list[Load]  # on the outriggers
    outriggers: list[float]
    # Each (cases, stations), relative to the outriggers.
    sag: np.ndarray
    sway: np.ndarray
    twist: np.ndarray
    y: float  # of its centre
    z: float


def collect(
    s: Sheet,
    member: Member,
    hss: EdgeHSS,
    mesh: Mesh,
    loads: Sequence[Load],
    loading: Loading,
    by_hand: bool,
) -> Collected:
    """Checks the HSS and its outriggers under `loads`."""
    shape, y, z = hss.shape, member.slab.edge - hss.shape.bf / 2, hss.height
    if member.slab.edge < shape.bf:
        raise InputError("detail.edge_hss", "does not fit between the web and the slab edge")
    outriggers = sorted({*member.extent, 0.0, member.span, *member.positions})
    supports = [Support(x) for x in outriggers]
    down, out, torques = (LineLoads(mesh, len(loading.cases)) for _ in range(3))
    for load in loads:
        row = loading.index[load.case]
        down.add(row, load.down, load.start, load.end)
        out.add(row, load.out, load.start, load.end)
        torques.add(row, load.torque_about(z) - load.down * y, load.start, load.end)
    major, minor = solve(down, supports, E * shape.Ix), solve(out, supports, E * shape.Iy)
    twist = solve(torques, supports, E * closed_model(shape.J).Cw, G * shape.J)
    s.assume("The edge HSS is continuous over rigid outriggers, at the restraints and columns.")
    bay = max(end - start for start, end in pairwise(outriggers))
    _check_hss(
        s.part(f"Edge {shape.name}", "spandrel"), hss, mesh, loading, bay, major, minor, twist
    )
    forces = major.reactions, minor.reactions, twist.reactions
    _check_outriggers(s.part("Outriggers", "restraint"), member, hss, loading, outriggers, forces)

    sag = major.deflection
    if by_hand:
        s.note("For its deflection the HSS is taken as simply supported in each bay.", SOURCE)
        sag = np.hstack([
            solve(down, ends, E * shape.Ix,
                  nodes=slice(mesh.node(ends[0].at), mesh.node(ends[1].at) + 1)).deflection
            for ends in pairwise(supports)
        ])  # fmt: skip
    brought = [
        Load(case, "Edge HSS", x, None, V, H, T, y, z)
        for case, *rows in zip(loading.cases, *(force.tolist() for force in forces), strict=True)
        for x, V, H, T in zip(outriggers, *rows, strict=True)
        if V or H or T
    ]
    return Collected(brought, outriggers, sag, minor.deflection, twist.deflection, y, z)


def _check_hss(
    s: Sheet, hss: EdgeHSS, mesh: Mesh, loading: Loading, bay: float, *responses: Response
) -> None:
    major, minor, twist = (response.combined(loading.strength.factors) for response in responses)
    over, shape, Fy = Over(loading.strength.names, mesh.stations), hss.shape, hss.Fy
    Mx = major.moment, flexure.major_axis(s, shape, Fy, bay)
    My = minor.moment, flexure.minor_axis(s, shape, Fy)
    V = major.shear, shear.web_shear(s, shape, Fy)
    T = twist.shear, torsion.hss(s, shape, Fy)
    interaction.axial_and_flexure(s, "Edge HSS: bending", None, Mx, My, over=over, fix=_HEAVIER)
    s.let(u.FORCE, V_r=V[0], V_c=V[1])
    s.check("Edge HSS: shear", "abs(V_r)", "V_c", u.FORCE, shear.BOXES, over=over, fix=_HEAVIER)
    interaction.with_torsion(s, "Edge HSS: torsion", T, None, Mx, My, V, over=over, fix=_HEAVIER)
    s.output("edge_hss_moment", abs(major.moment).max(), u.MOMENT)
    s.output("edge_hss_available_shear", V[1], u.FORCE)
    s.output("edge_hss_available_torque", T[1], u.MOMENT)


def _check_outriggers(
    s: Sheet,
    member: Member,
    hss: EdgeHSS,
    loading: Loading,
    outriggers: list[float],
    forces: Sequence[np.ndarray],
) -> None:
    beam, t = member.section.shape, hss.plate_thickness
    V, H, T = (loading.strength.factors @ force for force in forces)
    over, Fu = Over(loading.strength.names, np.array(outriggers)), tensile_strength(hss.plate_Fy)
    depth = hss.plate_depth or member.section.ho / 2
    clear = member.slab.edge - hss.shape.bf
    s.let(u.LENGTH, e=member.slab.edge - hss.shape.bf / 2, d_p=depth)
    s.given("V_r", V, u.FORCE, "Reaction of the HSS", STATICS)
    s.given("H_r", H, u.FORCE, "Its outward reaction", STATICS)
    s.given("T_r", T, u.MOMENT, "Torque that it collects", STATICS)
    M = s.step("M_r", "V_r * e + T_r", u.MOMENT, "Moment at the web", SOURCE)
    s.let(u.MOMENT, M_c=flexure.plate(s, depth, t, hss.plate_Fy, clear))
    s.output("outrigger_available_moment", s["M_c"], u.MOMENT)
    fix = "Use a thicker or deeper outrigger plate."
    # The outward force is taken to enter at the plate's edge.
    s.check("Outrigger: bending", "abs(M_r) + abs(H_r) * d_p / 2", "M_c", u.MOMENT, flexure.F11,
            over=over, fix=fix)  # fmt: skip
    s.let(u.FORCE, V_c=elements.shear(s, depth * t, depth * t, hss.plate_Fy, Fu))
    s.check("Outrigger: shear", "abs(V_r)", "V_c", u.FORCE, elements.J4_2, over=over, fix=fix)
    plate = welds.Part("outrigger", t, Fu, welds=2)
    wall = welds.Part("HSS wall", hss.shape.tdes, tensile_strength(hss.Fy))
    web = welds.Part(
        "web", beam.tdes if beam.family == "HSS" else beam.tw, tensile_strength(member.Fy)
    )
    for name, length, moment, part in (
        ("Outrigger to the HSS", min(hss.shape.d, depth), T, wall),
        ("Outrigger to the beam", depth, M, web),
    ):
        runs = [((x, 0.0), (x, length)) for x in (-t / 2, t / 2)]
        flow = groups.weld_force(s, runs, Vy=V, N=H, Mx=moment, over=over)
        welds.check(s, name, fillet(hss.weld), flow, [plate, part], length=length, over=over)
