"""Strength of a spandrel in bending and torsion, at every station under every combination."""

from ... import units as u
from ...basis import ELASTIC, STATICS, Clause, guide
from ...codes.aisc360 import flexure, shear
from ...codes.aisc360.factors import available
from ...figures import Diagram
from ...loading import Loading
from ...sections import E, G
from ...sheet import Over, Sheet
from .member import Behaviour, Member

H3_3 = Clause("AISC 360", "H3.3", "16 22")
INTERACTION = guide("Ex. 6.1")
_STIFFEN = "Use a heavier or wider beam, restrain its twist more often, or cut the eccentricity."


def check_strength(s: Sheet, member: Member, beam: Behaviour, loading: Loading) -> None:
    shape, factors, x = member.shape, loading.strength.factors, beam.mesh.stations
    over = Over(loading.strength.names, x)
    moment, twist = factors @ beam.vertical.moment, beam.twist.combined(factors)
    s.let(u.STRESS, E=E, G=G, F_y=member.Fy)
    s.let(u.MODULUS, S_x=shape.Sx, S_y=shape.Sy, Q_f=shape.Qf)
    s.let(u.INERTIA, I_x=shape.Ix, S_w=beam.model.Sw)
    s.let(u.AREA, W_n=beam.model.Wn)
    s.let(u.LENGTH, t_w=shape.tw, t_f=shape.tf)
    s.given("M_r", moment, u.MOMENT, "Required moment", STATICS)
    s.given("V_r", factors @ beam.vertical.shear, u.FORCE, "Required shear", STATICS)
    s.given("θ_prime", twist.rate, u.TWIST_RATE, "Rate of twist", ELASTIC)
    s.given("θ_prime2", twist.curvature, u.TWIST_CURVATURE, "Second derivative of twist", ELASTIC)
    s.given("θ_prime3", twist.third, u.TWIST_THIRD, "Third derivative of twist", ELASTIC)
    if not member.top_flange_held:
        s.incomplete("Lateral-torsional buckling of an unbraced beam that also twists.")
    elif moment.min() < -1e-6:
        s.incomplete("The bottom flange is in compression, and its buckling is not checked.")

    p = s.part("Flexure")
    unbraced = 0.0 if member.top_flange_held else member.span
    p.let(u.MOMENT, M_c=flexure.major_axis(p, shape, member.Fy, unbraced))
    check = p.check("Flexure", "abs(M_r)", "M_c", u.MOMENT, flexure.F1, over=over,
                    fix="Use a deeper or heavier beam.")  # fmt: skip
    s.output("moment", check.demand, u.MOMENT)
    row = over.combinations.index(check.combination or "")
    marks = [0.0, *member.restraint_positions, member.span]
    series = {over.combinations[row]: moment[row]}
    s.figure(lambda: Diagram("Moment", x, series, u.MOMENT, marks=marks, positive_down=True), True)

    p = s.part("Bending and warping together")
    available(p, "F_c", "F_y", u.STRESS, "Available normal stress", H3_3)
    p.step("σ_b", "abs(M_r) / S_x", u.STRESS, "Bending stress", INTERACTION)
    p.step("σ_w", "E * W_n * abs(θ_prime2)", u.STRESS, "Warping stress", INTERACTION)
    total = "σ_b + σ_w"
    if beam.lateral:
        p.given("M_ry", factors @ beam.lateral.moment, u.MOMENT, "Weak-axis moment", STATICS)
        p.step("σ_y", "abs(M_ry) / S_y", u.STRESS, "Weak-axis stress", ELASTIC)
        total += " + σ_y"
    check = p.check("Normal stress", total, "F_c", u.STRESS, H3_3, over=over, fix=_STIFFEN)
    s.output("warping_stress", p["σ_w"].max(), u.STRESS)
    s.output("normal_stress_ratio", check.ratio)

    p = s.part("Shear and torsion together")
    p.let(u.FORCE, V_c=shear.web_shear(p, shape, member.Fy))
    available(p, "F_v", "0.6 * F_y", u.STRESS, "Available shear stress", H3_3)
    p.step("τ_t", "G * t_w * abs(θ_prime)", u.STRESS, "St Venant shear in the web", INTERACTION)
    check = p.check("Web shear", "abs(V_r) / V_c + τ_t / F_v", "1", u.NUMBER, INTERACTION,
                    over=over, fix=_STIFFEN)  # fmt: skip
    s.output("shear_stress_ratio", check.ratio)
    p.step("τ_b", "abs(V_r) * Q_f / (I_x * t_f)", u.STRESS, "Flexural shear in a flange", ELASTIC)
    p.step("τ_t", "G * t_f * abs(θ_prime)", u.STRESS, "St Venant shear in a flange", ELASTIC)
    p.step("τ_w", "E * S_w * abs(θ_prime3) / t_f", u.STRESS, "Warping shear", ELASTIC)
    p.check("Flange shear", "τ_b + τ_t + τ_w", "F_v", u.STRESS, H3_3, over=over, fix=_STIFFEN)
    s.output("end_torque", abs(twist.reactions[:, [0, -1]]).max(), u.MOMENT)
