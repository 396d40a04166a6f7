"""The connections to the columns, under shear and the end torque together."""

import numpy as np

from ... import units as u
from ...basis import ELASTIC, STATICS, Source
from ...codes.aisc360 import bolts, elements, groups, welds
from ...codes.aisc360.factors import available
from ...codes.aisc360.materials import tensile_strength
from ...sections import Shape
from ...sheet import Over, Sheet
from .analysis import Behaviour
from .connections import EndPlate, SinglePlate, fillet, slip_critical
from .member import Member
from .restraint_design import line_block_shear, net_hole

PLATE_TORSION = Source("Plastic torsion of a plate")
_THICKER = "Use a thicker or deeper plate."


def check_column_connection(s: Sheet, member: Member, beam: Behaviour, torques: np.ndarray) -> None:
    """`torques` is (combinations, springs)."""
    factors, section, joint = beam.strength.factors, member.section, member.column_connection
    over = Over(beam.strength.names, np.array([0.0, member.span]))
    V, T = factors @ beam.vertical.reactions, torques[:, [0, -1]]
    if section.centre:
        T = T + V * section.centre
    s.given("V_r", abs(V), u.FORCE, "End shear", STATICS)
    s.given("T_r", abs(T), u.MOMENT, "End torque", ELASTIC)
    # Under a held flange, the bottom flange's warping shear comes to the column as a force.
    H = factors @ beam.lateral.reactions if beam.lateral else T / section.ho
    s.given("H_r", abs(H), u.FORCE, "Sideways force", ELASTIC)
    s.output("end_shear", s["V_r"].max(), u.FORCE)
    s.output("end_torque", s["T_r"].max(), u.MOMENT)
    s.not_checked("The columns, under the spandrel's reactions and end torque.")
    if member.end_moments or member.overhangs:
        s.not_checked("The transfer of the beam's moment at the columns.")
        if isinstance(joint, SinglePlate):
            s.incomplete("A single plate cannot carry an end moment, or that of an overhang.")
    if isinstance(joint, EndPlate):
        _end_plate(s, member, joint, over)
    elif isinstance(joint, SinglePlate) and section.shape.family != "HSS":
        _single_plate(s, member, joint, over)
    else:
        for symbol in ("V_r", "T_r", "H_r"):
            s.worst(symbol, over)
        if joint is None:
            s.incomplete("The connection to the columns is not described.")
        elif isinstance(joint, SinglePlate):
            s.incomplete("A single plate on an HSS spandrel is not covered; use an end plate.")
        else:
            s.not_checked("The column connections, which must carry the end torque without slip.")


def _outline(shape: Shape) -> list[groups.Run]:
    """The welds round an HSS; or on the outside of each flange and both sides of the web."""
    b, d = shape.bf / 2, shape.d / 2
    if shape.family == "HSS":
        flanges, webs = (shape.b / 2, d), (b, shape.h / 2)
    else:
        flanges, webs = (b, d), (shape.tw / 2, shape.T / 2)
    return [
        run
        for side in (-1, 1)
        for run in (
            ((-flanges[0], side * flanges[1]), (flanges[0], side * flanges[1])),
            ((side * webs[0], -webs[1]), (side * webs[0], webs[1])),
        )
    ]


def _end_plate(s: Sheet, member: Member, joint: EndPlate, over: Over) -> None:
    shape, t, Fu = member.section.shape, joint.thickness, tensile_strength(joint.Fy)
    V, H, T = s["V_r"], s["H_r"], s["T_r"]
    s.assume("The column is no thinner or weaker than the end plate where the bolts bear on it.")
    s.require("End plate fits", joint.fits(shape), "Use fewer bolts, or a deeper beam.")
    bolt = slip_critical(joint.bolt) if joint.slip_prevented else joint.bolt
    force = groups.bolt_shear(s, joint.points(shape), H, V, T, over)
    plies = [bolts.Ply("end plate", t, Fu, joint.edge_distance)]
    bolts.check(s, "End plate bolts", bolt, force, plies, spacing=joint.pitch, over=over)
    n, depth = joint.count(shape), joint.length(shape)
    net = max(depth - n * net_hole(s, bolt), 0.0)
    s.let(u.FORCE, V_c=elements.shear(s, depth * t, net * t, joint.Fy, Fu), V_b=force)
    s.let(u.FORCE, R_c=line_block_shear(s, joint, n, t, joint.Fy))
    s.let(u.NUMBER, n=n)
    s.check("End plate: shear and block shear", "n * V_b", "min(V_c, R_c)", u.FORCE, elements.J4_2,
            over=over, fix=_THICKER)  # fmt: skip
    # The web's welds take the shear; the whole outline takes the rest.
    s.let(u.LENGTH, h=shape.h if shape.family == "HSS" else shape.T)
    formula = "V_r / (2 * h)"
    if H.any() or T.any():
        s.let(welds.FLOW, q_t=groups.weld_force(s, _outline(shape), Vx=H, Mz=T, over=over))
        formula += " + q_t"
    flow = s.step("q", formula, welds.FLOW, "On the web's welds", STATICS)
    s.worst("q", over)
    wall = (shape.tdes, 1) if shape.family == "HSS" else (shape.tw, 2)
    parts = [welds.Part("web", wall[0], tensile_strength(member.Fy), wall[1])]
    welds.check(s, "End plate welds", fillet(joint.weld), flow, parts, over=over)


def _single_plate(s: Sheet, member: Member, joint: SinglePlate, over: Over) -> None:
    shape, t, Fu = member.section.shape, joint.thickness, tensile_strength(joint.Fy)
    V, H, T = s["V_r"], s["H_r"], s["T_r"]
    n, depth, web_Fu = joint.count(shape), joint.length(shape), tensile_strength(member.Fy)
    s.assume("The spandrel is not coped at the columns.")
    s.require("Single plate fits", joint.fits(shape), "Use fewer bolts, or a deeper beam.")
    s.let(u.NUMBER, n=n)
    s.let(u.LENGTH, p=joint.pitch, l_p=depth, t_p=t, t_w=shape.tw, a=joint.offset)
    s.let(u.STRESS, F_y=member.Fy, F_y_p=joint.Fy)
    pull = s.step("T_b", "6 * T_r / (n * (n + 1) * p) + H_r / n", u.FORCE, "Bolt tension", ELASTIC)
    force = groups.bolt_shear(
        s, groups.grid(1, n, 0.0, joint.pitch), 0.0, V, V * joint.offset, over
    )
    plies = [bolts.Ply("plate", t, Fu, joint.edge_distance),
             bolts.Ply("web", shape.tw, web_Fu, joint.edge_distance)]  # fmt: skip
    bolts.check(
        s, "Single plate bolts", joint.bolt, force, plies, T=pull, spacing=joint.pitch, over=over
    )
    net = max(depth - n * net_hole(s, joint.bolt), 0.0)
    s.let(u.FORCE, V_c=elements.shear(s, depth * t, net * t, joint.Fy, Fu))
    s.let(u.FORCE, R_c=line_block_shear(s, joint, n, t, joint.Fy))
    twisting = "0.6 * l_p * min(F_y_p * t_p**2, F_y * t_w**2) / 2"
    available(s, "T_c", twisting, u.MOMENT, "Available torque of the plate or web", PLATE_TORSION)
    available(s, "M_c", "F_y_p * l_p * t_p**2 / 4", u.MOMENT, "Available flatwise", PLATE_TORSION)
    s.check("Single plate: shear and torsion", "V_r / min(V_c, R_c) + T_r / T_c + H_r * a / (2 * M_c)",
            "1", u.NUMBER, PLATE_TORSION, over=over,
            fix="Use an end plate, or restrain the twist near the columns.")  # fmt: skip
    runs = [((x, 0.0), (x, depth)) for x in (-t / 2, t / 2)]
    flow = groups.weld_force(s, runs, Vx=H, Vy=V, Mx=V * joint.offset, Mz=T, over=over)
    parts = [welds.Part("plate", t, Fu, welds=2)]
    welds.check(s, "Single plate welds", fillet(joint.weld), flow, parts, over=over)
