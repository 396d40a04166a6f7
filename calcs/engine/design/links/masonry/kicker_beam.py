"""Tubes that take the kickers' tops where no slab does."""

import numpy as np

from .... import units as u
from ....basis import ELASTIC, STATICS
from ....calculators.masonry.assembly import Assembly
from ....calculators.masonry.frame import on_brace_support
from ....calculators.masonry.hanger_strength import combine
from ....calculators.masonry.strengths import bending, in_compression, wall
from ....codes.aisc360 import welds
from ....codes.aisc360.interaction import H2, amplifier
from ....codes.aisc360.materials import usual_grade
from ....loading import FRAME, Combinations
from ....sections import E
from ....sheet import Over, Sheet
from ...handover import Path
from ...model.masonry import KickerBeam

_FIX = "Use heavier tubes, or closer cross tubes."


def check_kicker_beam(
    s: Sheet, path: Path, assembly: Assembly, beam: KickerBeam, loads: np.ndarray
) -> float:
    """`s` has a_k, L_back and s_t. Returns the rise of a kicker's top when each lifts by a unit."""
    shape, back = beam.shape, path.bay.level.back_span
    grade = usual_grade(shape, s.edition("AISC 360"))
    s.let(u.LENGTH, l=beam.spacing, h=shape.Ht)
    s.step("n", "max(l / s_t, 1) + 1", u.NUMBER, "Kickers taken to load one span, at most", STATICS)
    strength = bending(s, shape, grade.Fy, max(beam.spacing, back))
    s.let(u.MOMENT_IN, M_cx=strength.major, M_cy=strength.minor)
    s.let(u.FORCE, P_c=in_compression(s, shape, grade.Fy, back, False))

    over = _forces(s, path, assembly, beam, loads, path.loading.strength.factors)
    s.check("Kicker beam: bending", "n * l / 8 * (R_v / M_cx + R_h / M_cy)", "1", u.NUMBER, H2,
            over=over, fix=_FIX)  # fmt: skip
    s.let(u.NUMBER, B_1=amplifier(s, float(s["n"] * s["R_h"].max()), shape.Ix, back))
    s.check("Kicker beam: cross tube", "n * (R_h / P_c + B_1 * R_v * a_k * (1 - a_k / L_back) / M_cx)",
            "1", u.NUMBER, H2, over=over, fix=_FIX)  # fmt: skip

    # The check of the base metal at these welds is also that of the walls in shear.
    _forces(s, path, assembly, beam, loads, path.wall.factors(s, path.loading, "fasteners"))
    s.step("f_r", "n * sqrt(R_v**2 + R_h**2) / (2 * h)", welds.FLOW, "On the end welds", STATICS)
    part = welds.Part("tube", shape.tdes, grade.Fu)
    welds.check(s, "Kicker beam weld", beam.weld, s.worst("f_r", over), [part], length=shape.Ht)
    kicker = assembly.frame().kicker
    assert kicker
    thick = shape.tdes >= min(wall(kicker), wall(assembly.hanger.shape))
    s.require("Kicker beam: wall as thick as the kicker's joint", thick, "Use a thicker tube.")
    s.assume("Each kicker's line passes through the centre of the tube at its top.")
    s.not_checked("The first interior beam and the deck, under the cross tubes' reactions.")

    s.let(u.STRESS, E=E)
    s.let(u.INERTIA, I=shape.Ix)
    formula = "n * (5 * l**3 / 384 + a_k**2 * (L_back - a_k)**2 / (3 * L_back)) / (E * I)"
    return s.step("c_k", formula, u.FLEXIBILITY, "Rise of the tubes under a unit lift", ELASTIC)


def _forces(
    s: Sheet, path: Path, assembly: Assembly, beam: KickerBeam, loads: np.ndarray,
    factors: np.ndarray,
) -> Over:  # fmt: skip
    """Defines R_v and R_h. The tubes' weight is added whichever way the kicker acts."""
    combinations = Combinations(path.loading.strength.names, factors)
    forces = combine(assembly, combinations, loads, np.zeros(loads.shape[1]))
    down, out = on_brace_support(assembly.frame(), forces.response)
    tubes = assembly.tributary * (1 + path.bay.level.back_span / beam.spacing) * beam.shape.weight
    weight = np.resize(factors[:, path.loading.index[FRAME]] * tubes, len(down))
    s.given("R_v", abs(down) + weight, u.FORCE, "Up or down at a kicker, with the tubes", ELASTIC)
    s.given("R_h", abs(out), u.FORCE, "In or out at a kicker", ELASTIC)
    return forces.over
