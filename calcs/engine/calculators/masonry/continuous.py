"""A shelf angle welded along its top to a continuous support, with its heel bearing on it."""

import math

import numpy as np

from ... import units as u
from ...basis import ELASTIC, STATICS, guide
from ...codes.aisc360 import flexure, torsion, welds
from ...codes.aisc360.interaction import H3_2
from ...codes.aisc360.materials import tensile_strength, usual_grade
from ...sheet import Check, Sheet
from .actions import Actions
from .parts import Backing, Hanger, Seam, Shelf
from .practice import check_cavity, check_seat
from .shelf_angle import check_tip
from .shelf_deflection import Run, define
from .strengths import bending, in_shear

EXAMPLE = guide("Ex. 7.5")
VENEER_SUPPORT = guide("§7.3.4")


def check_continuous(
    s: Sheet, shelf: Shelf, seam: Seam, run: Run, actions: Actions, own_weight: bool = True
) -> float:
    """Checks a strip of the angle, and returns its tip deflection under the veneer."""
    s = s.scope("Shelf angle, continuously supported", "attachment")
    check_seat(s, shelf)
    check_cavity(s, shelf)
    define(s, shelf, run)
    s.let(u.LENGTH, k=shelf.shape.k, e_s=shelf.support_arm)
    s.let(u.LINE_LOAD, w_a=shelf.shape.weight * own_weight)
    s.step("w", "p_c * h", u.LINE_LOAD, "Weight of veneer", STATICS, out="brick_line_load")
    s.step("e_c", "e - t / 2", u.LENGTH, "Arm from the vertical leg", EXAMPLE)
    s.step("Δ_leg", "2 * w * e_c**2 * (3 * a - e_c) / (E * t**3)", u.LENGTH,
           "Bending of the horizontal leg", EXAMPLE, out="leg_deflection")  # fmt: skip
    s.step("Δ_rot", "4 * w * e_c * b * (a - t / 2) / (E * t**3)", u.LENGTH,
           "Rotation of the vertical leg", EXAMPLE, out="rotation_deflection")  # fmt: skip
    tip = s.step("Δ_tip", "Δ_leg + Δ_rot", u.LENGTH, "Tip deflection", out="tip_deflection")
    check_tip(s, shelf, tip, "Use a thicker angle.")

    actions.dead_factor(s)
    s.step("V_r", "λ_D * (w + w_a)", u.LINE_LOAD, "Required shear", STATICS, out="shear")
    s.step("m_h", "V_r * max(e - k, 0)", u.STRIP_MOMENT, "Moment at the toe of the fillet", EXAMPLE,
           out="leg_moment")  # fmt: skip
    s.step("m_v", "V_r * e_c", u.STRIP_MOMENT, "Moment in the vertical leg", STATICS)
    s.let(u.STRIP_MOMENT, m_c=flexure.plate_strip(s, shelf.shape.t, shelf.Fy))
    s.output("available_moment", s["m_c"], u.STRIP_MOMENT)
    flexed = s.check("Shelf angle: leg bending", "max(m_h, m_v)", "m_c", u.STRIP_MOMENT,
                     flexure.F11, fix="Use a thicker angle.")  # fmt: skip
    report(s, "angle_check", flexed, tip <= shelf.tip_limit)
    _seam(s, shelf, seam, actions)
    return tip


def report(s: Sheet, name: str, check: Check, also: bool = True) -> None:
    s.output(name, "OK" if check.status == "pass" and also else "NG")


def _seam(s: Sheet, shelf: Shelf, seam: Seam, actions: Actions) -> None:
    s.step("H_r", "V_r * e_s / b", u.LINE_LOAD, "Pull on the weld", EXAMPLE, out="weld_pull")
    s.let(u.NUMBER, k_E=actions.along_on_fasteners)
    formula = "sqrt(V_r**2 + H_r**2" + (" + (k_E * w)**2)" if actions.along else ")")
    flow = s.step("f_r", formula, u.LINE_LOAD, "Force on the weld", STATICS, out="weld_force")
    angle = 0.0 if actions.along else math.pi / 2
    part = welds.Part("shelf angle", shelf.shape.t, tensile_strength(shelf.Fy), along_edge=True)
    welds.check(s, "Shelf angle weld", seam, flow, [part], angle=angle)
    s.assume("The heel bears on its support, so the top weld is not bent about its root.")
    if seam.length and seam.pitch - seam.length > 2 * (s["e"] + s["b"]):
        s.incomplete("The welds are too far apart for the angle to be continuously supported.")


def check_backing(
    s: Sheet,
    shelf: Shelf,
    backing: Backing,
    hanger: Hanger,
    run: Run,
    actions: Actions,
    lines: tuple[np.ndarray, np.ndarray, np.ndarray],
) -> None:
    """The HSS, as simple spans that cannot twist at the hangers. `lines` are its loads per unit
    length, by case: down, out of plane and along the wall."""
    s, tube, over = s.scope("HSS behind the shelf angle", "attachment"), backing.shape, actions.over
    grade = usual_grade(tube, s.edition("AISC 360"))
    s.let(u.LENGTH, s=run.spacing, B=tube.B, d=tube.d, e_s=shelf.support_arm)
    _factored(s, actions.members, lines)
    major, minor = bending(s, tube, grade.Fy, run.spacing)
    s.let(u.MOMENT_IN, M_cx=major, M_cy=minor, T_c=torsion.hss(s, tube, grade.Fy))
    s.let(u.FORCE, V_c=in_shear(s, tube, grade.Fy))
    s.step("T_r", "(w_v * (e_s + B / 2) + w_h * d / 2) * s / 2", u.MOMENT_IN, "Torque", STATICS)
    formula = "(w_v / M_cx + w_h / M_cy) * s**2 / 8 + (5 * w_v * s / (8 * V_c) + T_r / T_c)**2"
    s.check("Backing HSS: bending with torsion", formula, "1", u.NUMBER, H3_2, over=over,
            fix="Use a larger HSS or closer hangers.")  # fmt: skip
    _factored(s, actions.fasteners, lines)
    pull = "4 * w_h + 6 * w_v * (e_s + B) / d"
    formula = f"1.25 * s / (2 * d) * sqrt(w_v**2 + w_a**2 + ({pull})**2)"
    s.step("f_r", formula, welds.FLOW, "Force on each of two welds to a hanger", ELASTIC)
    part = welds.Part("HSS", tube.tdes, grade.Fu)
    welds.check(s, "Backing HSS weld", hanger.weld, s.worst("f_r", over), [part], length=tube.d)


def _factored(s: Sheet, factors: np.ndarray, lines: tuple[np.ndarray, ...]) -> None:
    labels = {"w_v": "Load down", "w_h": "Load out of plane", "w_a": "Load along the wall"}
    for (symbol, label), line in zip(labels.items(), lines, strict=True):
        s.given(symbol, abs(factors @ line), u.LINE_LOAD, label, STATICS)


def backing_deflection(s: Sheet, shelf: Shelf, backing: Backing, run: Run, behind: float) -> float:
    """The drop of the angle's tip under the veneer. `behind` is the back-up's weight per length."""
    s, tube = s.scope(link="attachment"), backing.shape
    define(s, shelf, run)
    s.let(u.LENGTH, B=tube.B, e_s=shelf.support_arm)
    s.let(u.INERTIA, I=tube.Ix, J=tube.J)
    s.let(u.LINE_LOAD, w_b=behind)
    s.step("Δ_b", "5 * (p_c * h + w_b) * s**4 / (384 * E * I)", u.LENGTH, "Sag of the HSS", ELASTIC)
    formula = "p_c * h * (e_s + B / 2) * s**2 * (a + B / 2) / (8 * G * J)"
    s.step("Δ_t", formula, u.LENGTH, "Drop from its twist", ELASTIC)
    s.check("Backing HSS: deflection", "Δ_b + Δ_t", "s / 600", u.LENGTH, VENEER_SUPPORT,
            group="movement", fix="Use a larger HSS or closer hangers.")  # fmt: skip
    return s["Δ_b"] + s["Δ_t"]
