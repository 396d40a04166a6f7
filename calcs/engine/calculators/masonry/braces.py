"""What holds a hanger's foot: a kicker to the floor, or a girt between the columns."""

import numpy as np

from ... import units as u
from ...basis import ELASTIC, STATICS, guide
from ...codes.aisc360 import flexure, welds
from ...codes.aisc360.interaction import H2, amplifier
from ...codes.aisc360.materials import tensile_strength, usual_grade
from ...loading import Loading
from ...sections import E
from ...sheet import Over, Sheet
from .assembly import Assembly
from .frame import Response, on_brace_support, solve
from .parts import Girt, Kicker
from .strengths import (
    bending,
    in_compression,
    in_shear,
    in_tension,
    kicker_bending,
    sideways_bending,
    wall,
)

GIRT_LIMIT = guide("§7.6")
KICKER_TOP = "The embed or beam at each kicker's top, and the floor, for the reactions given."
_STIFFER = "Use a deeper girt, or kickers."


def check_kicker(
    s: Sheet, assembly: Assembly, kicker: Kicker, over: Over, member: Response, joint: Response
) -> None:
    s, frame, shape, Fy = s.scope("Kicker"), assembly.frame(), kicker.shape, assembly.hanger.Fy
    length = s.given("L_k", frame.kicker_length, u.LENGTH, "Length", out="kicker_length")
    s.let(u.FORCE, P_c=in_compression(s, shape, Fy, length, not frame.rigid))
    s.let(u.FORCE, P_t=in_tension(s, shape, Fy, kicker.weld_length))
    s.given("C_r", member.thrust, u.FORCE, "Compression in the kicker", ELASTIC)
    formula, pull = "max(C_r / P_c, -C_r / P_t)", "abs(C_j) / 2"
    if frame.rigid:
        least = shape.Iz if shape.family == "L" else shape.Ix
        s.let(u.NUMBER, B_1=amplifier(s, float(member.thrust.max()), least, length))
        s.let(u.MOMENT_IN, M_c=kicker_bending(s, shape, Fy, length))
        s.let(u.LENGTH, d_k=shape.d if shape.family != "2L" else min(shape.d, shape.b))
        s.given("M_r", member.kicker_moment, u.MOMENT_IN, "Moment in the kicker", ELASTIC)
        s.given("M_j", joint.kicker_moment, u.MOMENT_IN, "Moment on its joint", ELASTIC)
        formula, pull = f"{formula} + B_1 * abs(M_r) / M_c", f"{pull} + abs(M_j) / d_k"
        if shape.family == "L":
            # E5 excludes an angle that is also bent, so its eccentricity is counted as a moment.
            s.given("e_k", shape.x + wall(assembly.hanger.shape) / 2, u.LENGTH,
                    "From the kicker's centroid to the middle of what it laps")  # fmt: skip
            s.let(u.MOMENT_IN, M_cy=sideways_bending(s, shape, Fy, length))
            formula += " + B_1 * abs(C_r) * e_k / M_cy"
    s.check("Kicker: strength", formula, "1", u.NUMBER, H2, over=over,
            fix="Use a heavier kicker, or closer hangers.")  # fmt: skip

    s.let(u.LENGTH, l_w=kicker.weld_length)
    s.given("C_j", joint.thrust, u.FORCE, "Force on its joints", ELASTIC)
    s.step("f_r", f"({pull}) / l_w", welds.FLOW, "Force on each of two welds", STATICS)
    part = welds.Part("kicker", min(wall(shape), wall(assembly.hanger.shape)), tensile_strength(Fy))
    welds.check(s, "Kicker weld", kicker.weld, s.worst("f_r", over), [part],
                length=kicker.weld_length)  # fmt: skip
    down, out = on_brace_support(frame, joint)
    s.given("R_v", float(abs(down).max()), u.FORCE, "On the floor, up or down", STATICS,
            out="kicker_vertical_reaction")  # fmt: skip
    s.given("R_h", float(abs(out).max()), u.FORCE, "On the floor, horizontal", STATICS,
            out="kicker_horizontal_reaction")  # fmt: skip


def check_girt(
    s: Sheet, assembly: Assembly, girt: Girt, over: Over, member: Response, joint: Response
) -> None:
    s, shape = s.scope("Girt"), girt.shape
    grade = usual_grade(shape, s.edition("AISC 360"))
    s.let(u.SPAN, L=assembly.span)
    s.let(u.LENGTH, s_t=assembly.tributary, l_w=girt.weld_length)
    s.let(u.MOMENT, M_c=bending(s, shape, grade.Fy, assembly.span).major)
    s.let(u.FORCE, V_c=in_shear(s, shape, grade.Fy))
    s.given("R_r", member.thrust, u.FORCE, "From one hanger", ELASTIC)
    s.check("Girt: flexure", "abs(R_r) * L**2 / (8 * s_t)", "M_c", u.MOMENT, flexure.F1, over=over,
            fix=_STIFFER)  # fmt: skip
    s.check("Girt: shear", "abs(R_r) * L / (2 * s_t)", "V_c", u.FORCE, STATICS, over=over,
            fix=_STIFFER)  # fmt: skip
    s.given("R_j", joint.thrust, u.FORCE, "From one hanger, for welds", ELASTIC)
    s.step("R_e", "abs(R_j) * max(L / (2 * s_t), 1)", u.FORCE, "End reaction", STATICS)
    flow = s.worst("R_e", over, "girt_reaction", u.FORCE) / (2 * girt.weld_length)
    part = welds.Part("girt", wall(shape), grade.Fu)
    welds.check(s, "Girt weld", girt.weld, flow, [part], length=girt.weld_length)
    s.not_checked("The columns, for the girt's reactions.")


def check_girt_deflection(
    s: Sheet, assembly: Assembly, girt: Girt, loading: Loading, loads: np.ndarray, held: bool
) -> None:
    s = s.scope(link="attachment")
    thrust = loading.service.factors @ solve(assembly.frame(), held, loads).thrust
    s.let(u.STRESS, E=E)
    s.let(u.INERTIA, I=girt.shape.Ix)
    s.let(u.LENGTH, L=assembly.span, s_t=assembly.tributary)
    s.let(u.NUMBER, n=girt.span_ratio)
    s.given("R", thrust, u.FORCE, "From one hanger, in service", ELASTIC)
    s.check("Girt: deflection", "5 * abs(R) * L**4 / (384 * E * I * s_t)", "L / n", u.LENGTH,
            GIRT_LIMIT, over=Over(loading.service.names), group="movement", fix=_STIFFER)  # fmt: skip
