"""Strength of a spandrel in bending and torsion, at every station under every combination."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ... import units as u
from ...basis import ELASTIC, STATICS, Clause, Source, guide
from ...codes.aisc360 import flexure, moment_gradient, shear
from ...codes.aisc360.factors import available
from ...figures import Diagram
from ...loading import Load, Loading
from ...sections import E, G
from ...sheet import Over, Sheet
from ...sheet.formulas import acts
from . import closed
from .analysis import Behaviour
from .composite import Acting, sagging_strength
from .member import Member
from .stability import NEAREST, Buckling, buckling

H3_3 = Clause("AISC 360", "H3.3", "16 22")
INTERACTION = guide("Ex. 6.1")
SECOND_ORDER = Source("AISC DG9 §4.7", "unconfirmed")
_STIFFEN = "Use a heavier or wider beam, restrain its twist more often, or cut the eccentricity."
# Below this share of the available stress, warping and weak-axis bending only yield the flange's
# tips, and the beam keeps its plastic strength.
SLIGHT = 0.05


class Along(NamedTuple):
    """Forces in the plane of the wall, by combination: their sum, and their greatest moment."""

    force: np.ndarray
    moment: np.ndarray


def along(beam: Behaviour, loads: Sequence[Load], loading: Loading) -> Along | None:
    acting = [load for load in loads if load.along]
    if not acting:
        return None
    force, moment = np.zeros((2, len(loading.cases) + 1, 1))
    for load in acting:
        row = loading.index[load.case]
        force[row] += abs(load.along) * load.length
        # A line load's moment is taken out by shear as it arrives.
        if load.end is None:
            moment[row] = np.maximum(moment[row], abs(load.along * load.y))
    return Along(abs(beam.strength.factors) @ force, abs(beam.strength.factors) @ moment)


def check_strength(
    s: Sheet, member: Member, beam: Behaviour, composite: Acting | None, pull: Along | None
) -> Buckling | None:
    factors, x = beam.strength.factors, beam.mesh.stations
    over = Over(beam.strength.names, x)
    s.let(u.STRESS, E=E, G=G, F_y=member.Fy)
    s.let(u.NUMBER, α=1.0 if s.method == "LRFD" else 1.6)
    s.given("M_r", factors @ beam.vertical.moment, u.MOMENT, "Required moment", STATICS)
    s.given("V_r", factors @ beam.vertical.shear, u.FORCE, "Required shear", STATICS)
    buckles = buckling(member, beam, factors)
    _flexure(s, member, over, composite, buckles)
    if buckles:
        _amplifier(s, over, buckles)
    weak = _weak_axis(s, member, beam, pull)
    if member.section.closed:
        closed.check_closed(s, member, beam, over, weak, bool(buckles))
    else:
        _normal_stress(s, member, beam, over, composite, weak, bool(buckles), pull)
        _shear(s, member, beam, over, bool(buckles))
        closed.check_added_hss(s, member, beam, over)
    return buckles


def _amplifier(s: Sheet, over: Over, buckles: Buckling) -> None:
    terms = []
    if buckles.lengths:
        s.given("M_max", buckles.peak, u.MOMENT, "Peak moment between braces", STATICS)
        s.given("M_cr", buckles.critical, u.MOMENT, "Elastic buckling moment there", ELASTIC)
        terms.append("α * M_max / M_cr")
    if acts(buckles.high):
        label = "Load above the top flange, over that which would topple the beam"
        s.given("r_h", buckles.high, u.NUMBER, label, ELASTIC)
        terms.append("α * r_h")
        s.check("Buckling under load carried high", " + ".join(terms), "0.9", u.NUMBER, H3_3,
                over=over, fix="Carry the load lower, or restrain the twist more often.")  # fmt: skip
    s.step("B", f"1 / (1 - min({' + '.join(terms)}, {NEAREST}))", u.NUMBER,
           "Amplifier of twist and sway", SECOND_ORDER)  # fmt: skip


def _flexure(
    s: Sheet, member: Member, over: Over, composite: Acting | None, buckles: Buckling | None
) -> None:
    shape, moment = member.section.shape, s["M_r"]
    braced = composite.steel if composite else flexure.major_axis(s, shape, member.Fy)
    s.let(u.MOMENT, M_c=braced)
    if composite:
        strength = sagging_strength(s, composite, np.asarray(over.stations), moment)
        s.given("M_c", strength, u.MOMENT, "Available, with the studs up to here", composite.clause)
    if buckles and buckles.lengths:
        _lateral_torsional(s, member, buckles)
    check = s.check("Flexure", "abs(M_r)", "M_c", u.MOMENT, flexure.F1, over=over,
                    fix="Use a heavier beam, or brace its compression flange.")  # fmt: skip
    s.output("moment", abs(moment).max(), u.MOMENT)
    if s.recording and check.combination:
        series = {check.combination: moment[over.combinations.index(check.combination)]}
        marks, x = [0.0, *member.positions, member.span], np.asarray(over.stations)
        s.figure(
            lambda: Diagram("Moment", x, series, u.MOMENT, marks=marks, positive_down=True), True
        )


def _lateral_torsional(s: Sheet, member: Member, buckles: Buckling) -> None:
    """Buckling strength is proportional to Cb, so each length is worked out once, for Cb = 1."""
    shape, trial = member.section.shape, s.scratch()
    lengths = buckles.length
    uniform = np.array(np.broadcast_to(s["M_c"], lengths.shape))
    for length in buckles.lengths:
        uniform[lengths == length] = flexure.major_axis(trial, shape, member.Fy, length)
    worst = float(lengths.flat[(abs(s["M_r"]) * (lengths > 0) / uniform / buckles.Cb).argmax()])
    p = s.scope("Lateral-torsional buckling, for Cb = 1")
    p.given("L_b", worst, u.SPAN, "Between braces of the compression flange")
    flexure.major_axis(p, shape, member.Fy, worst)
    s.output("unbraced_length", worst, u.SPAN)
    s.let(u.MOMENT, M_0=s["M_c"])
    s.given("C_b", buckles.Cb, u.NUMBER, "Moment gradient factor", moment_gradient.F1_1)
    s.given("M_1", uniform, u.MOMENT, "Available for Cb = 1", flexure.F1)
    elastic = np.minimum(buckles.elastic, 2 * s["M_0"])
    label = "Elastic buckling, for the load's height and the real restraints; at most 2·M0"
    s.given("M_e", elastic, u.MOMENT, label, ELASTIC)
    available(s, "M_ec", "M_e", u.MOMENT, "Available elastic strength", flexure.F1)
    s.step("M_c", "min(M_0, C_b * M_1, M_ec)", u.MOMENT, "Available strength", flexure.F1)


def _weak_axis(s: Sheet, member: Member, beam: Behaviour, pull: Along | None) -> bool:
    """Defines the weak-axis moment, if there is any."""
    factors, x, terms = beam.strength.factors, beam.mesh.stations, []
    if beam.lateral:
        s.given("M_h", factors @ beam.lateral.moment, u.MOMENT, "From sideways load", STATICS)
        unheld = sum((x >= start) & (x <= end) for start, end in member.unheld) > 0
        unheld |= not member.top_flange_held
        twist = factors @ (beam.twist.rotation + beam.twist.restraint_rotation) * unheld
        s.given("θ", twist, u.ROTATION, "Twist, where the top flange is free", ELASTIC)
        terms += ["abs(M_h)", "α * abs(M_r * θ)"]
    if pull:
        s.given("M_a", pull.moment, u.MOMENT, "From a force along the wall", STATICS)
        terms.append("M_a")
    if terms:
        s.step("M_ry", " + ".join(terms), u.MOMENT, "Weak-axis moment", SECOND_ORDER)
    return bool(terms)


def _normal_stress(
    s: Sheet,
    member: Member,
    beam: Behaviour,
    over: Over,
    composite: Acting | None,
    weak: bool,
    amplified: bool,
    pull: Along | None,
) -> None:
    s, shape, factors = (
        s.part("Bending and warping together"),
        member.section.shape,
        beam.strength.factors,
    )
    s.let(u.MODULUS, S_x=shape.Sx, S_y=shape.Sy * member.section.Iy / shape.Iy)
    s.let(u.AREA, W_n=beam.model.Wn, A=shape.area)
    available(s, "F_c", "F_y", u.STRESS, "Available normal stress", H3_3)
    bending = "abs(M_r) / S_x"
    if composite:
        early = factors[:, composite.before] @ beam.vertical.moment[composite.before]
        s.given("M_pre", early, u.MOMENT, "Moment on the steel alone", STATICS)
        modulus = np.where(s["M_r"] > early, composite.modulus, shape.Sx)
        s.given("S_eff", modulus, u.MODULUS, "Modulus for the later moment", composite.clause)
        bending = "abs(M_pre / S_x + (M_r - M_pre) / S_eff)"
    s.step("σ_b", bending, u.STRESS, "Bending stress", INTERACTION)
    curvature = beam.worst("curvature")
    s.given("θ_prime2", curvature, u.TWIST_CURVATURE, "Second derivative of twist", ELASTIC)
    s.step("σ_w", "E * W_n * abs(θ_prime2)", u.STRESS, "Warping stress", INTERACTION)
    tips = "σ_w + M_ry / S_y" if weak else "σ_w"
    tips = f"B * ({tips})" if amplified else tips
    if pull:
        s.given("P_r", pull.force, u.FORCE, "Force along the wall", STATICS)
        tips += " + P_r / A"
    if tips != "σ_w":
        s.step("σ_t", tips, u.STRESS, "All that adds at a flange tip", SECOND_ORDER)
        tips = "σ_t"
    label = "Bending: elastic wherever the flange tips carry much else"
    s.step("r_b", f"max(abs(M_r) / M_c, where({tips} > {SLIGHT} * F_c, σ_b / F_c, 0))", u.NUMBER,
           label, INTERACTION)  # fmt: skip
    check = s.check("Normal stress", f"r_b + {tips} / F_c", "1", u.NUMBER, H3_3, over=over,
                    fix=_STIFFEN)  # fmt: skip
    s.output("warping_stress", s["σ_w"].max(), u.STRESS)
    s.output("normal_stress_ratio", check.demand)


def _shear(s: Sheet, member: Member, beam: Behaviour, over: Over, amplified: bool) -> None:
    s, shape, factors = (
        s.part("Shear and torsion together"),
        member.section.shape,
        beam.strength.factors,
    )
    s.let(u.MODULUS, Q_f=shape.Qf)
    s.let(u.INERTIA, I_x=shape.Ix, S_w=beam.model.Sw)
    s.let(u.LENGTH, t_w=shape.tw, t_f=shape.tf, b_f=shape.bf)
    s.let(u.FORCE, V_c=shear.web_shear(s, shape, member.Fy))
    available(s, "F_v", "0.6 * F_y", u.STRESS, "Available shear stress", H3_3)
    s.given("θ_prime", beam.worst("rate"), u.TWIST_RATE, "Rate of twist", ELASTIC)
    s.given("θ_prime3", beam.worst("third"), u.TWIST_THIRD, "Third derivative", ELASTIC)
    B = "B * " if amplified else ""
    s.step("τ_t", f"{B}G * t_w * abs(θ_prime)", u.STRESS, "St Venant shear in the web", INTERACTION)
    check = s.check("Web shear", "abs(V_r) / V_c + τ_t / F_v", "1", u.NUMBER, INTERACTION,
                    over=over, fix=_STIFFEN)  # fmt: skip
    s.output("shear_stress_ratio", check.demand)
    flexural = "Q_f / (I_x * t_f) * abs(V_r)"
    if beam.lateral:
        s.given("V_ry", factors @ beam.lateral.shear, u.FORCE, "Sideways shear", STATICS)
        flexural += " + 0.75 * abs(V_ry) / (b_f * t_f)"
    s.step("τ_b", flexural, u.STRESS, "Flexural shear in a flange", ELASTIC)
    torsional = f"{B}(G * t_f * abs(θ_prime) + E * S_w / t_f * abs(θ_prime3))"
    s.step("τ_t", torsional, u.STRESS, "St Venant and warping shear in a flange", ELASTIC)
    s.check("Flange shear", "τ_b + τ_t", "F_v", u.STRESS, H3_3, over=over, fix=_STIFFEN)
