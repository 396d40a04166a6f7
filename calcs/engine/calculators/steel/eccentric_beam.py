"""An I-shape whose loads stand off its web: bending and torsion together (H3.3)."""

from ... import units as u
from ...basis import ELASTIC, STATICS, Clause, Source
from ...codes.aisc360.amplifiers import force_level
from ...codes.aisc360.factors import available
from ...figures import Diagram
from ...inputs import flag, quantity
from ...mechanics.beam import Support
from ...mechanics.torsion import Twist, continuous
from ...registry import calculator
from ...sections import E, G, Shape
from ...sheet import Over, Sheet
from . import simple_span
from .common import SUBJECT, yield_stress
from .simple_span import Analysis, SimpleSpan

H3_3 = Clause("AISC 360", "H3.3", "16 22")
STRESSES = Source("AISC DG9 ch. 4", "unconfirmed")
TOP_LOADED = Source("Classical buckling moment, over 1.4 for the height of the load", "unconfirmed")
_WIDER = "Use a wider or heavier beam, or cut the eccentricity."


class EccentricBeam(SimpleSpan):
    eccentricity: float = quantity(
        u.LENGTH, "Eccentricity", "0 in", "120 in", help="Of every load, from the web."
    )
    self_weight: bool = flag("Add the beam's own weight", True)
    warping_fixed: bool = flag("Ends cannot warp", False, "As when they are boxed in by plates.")
    second_order: bool = flag("Second-order effects", True, "Without them it cannot pass.")
    rotation_limit: float | None = quantity(
        u.ROTATION, "Limit on service twist", "0.001 rad", "0.5 rad", None
    )


@calculator(
    "eccentric-beam",
    "Beam with an eccentric load",
    SUBJECT,
    {
        "shape": "W10X60",
        "span": "15 ft",
        "point_loads": [{"at": "7.5 ft", "dead": "2.5 kip", "live": "7.5 kip"}],
        "eccentricity": "6 in",
    },
)
def eccentric_beam(s: Sheet, beam: EccentricBeam) -> None:
    """Bending, warping and shear stresses and the twist of a simply supported I-shape that is
    held against twist and sway at its ends only."""
    shape, Fy = beam.shape, yield_stress(s, beam.shape, beam.Fy)
    s = s.part("Simple span")
    dead = beam.dead + beam.self_weight * shape.weight
    forces = simple_span.analyse(
        s, beam, simple_span.place(beam, dead, beam.live, beam.point_loads)
    )
    torques = simple_span.place(beam, beam.dead, beam.live, beam.point_loads)
    torques.point *= beam.eccentricity
    torques.line *= beam.eccentricity
    ends = [Support(at, fixed=beam.warping_fixed) for at in (0.0, beam.span)]
    twist = continuous(torques, ends, E * shape.Cw, G * shape.J)
    factored = twist.combined(forces.factors)
    s.assume(
        "The loads act no higher than the top flange, where a stiffener keeps the section's shape."
    )
    s.output("applied_torque", abs(factored.reactions.sum(axis=1)).max(), u.MOMENT)
    s.output("end_torque", abs(factored.reactions).max(), u.MOMENT)
    simple_span.draw_moments(s, forces)

    _define(s, shape, Fy, forces, factored)
    Mc, Cb = simple_span.check_flexure(
        s.part("Flexure"), "Flexure", shape, Fy, forces, (0, beam.span)
    )
    p = s.part("Bending and warping together")
    _normal_stress(p, forces.over)
    growth = 1.0
    if beam.second_order:
        growth = _second_order(p, beam, forces, Mc, Cb)
    else:
        s.for_information("Second-order effects are left out, though twist and buckling interact.")
    _shear_stresses(s.part("Shear and torsion together"), forces.over, growth)
    simple_span.check_shear(s, beam, Fy, forces)
    simple_span.check_bare_deflections(s, beam, forces)
    _check_twist(s.part("Twist"), beam, forces, twist, growth)


def _define(s: Sheet, shape: Shape, Fy: float, forces: Analysis, twist: Twist) -> None:
    s.let(u.STRESS, E=E, G=G, F_y=Fy)
    s.let(u.LENGTH, t_f=shape.tf, t_w=shape.tw, r_ts=shape.rts, h_o=shape.ho, d=shape.d)
    s.let(u.AREA, W_n=shape.Wno)
    s.let(u.MODULUS, S_x=shape.Sx, S_y=shape.Sy, Q_f=shape.Qf, Q_w=shape.Qw)
    s.let(u.INERTIA, I_x=shape.Ix, I_y=shape.Iy, J=shape.J, S_w=shape.Sw1)
    s.let(u.WARPING, C_w=shape.Cw)
    s.step(
        "a", "sqrt(E * C_w / (G * J))", u.LENGTH, "Torsional length", STRESSES, "torsional_length"
    )
    s.given("M", forces.moment, u.MOMENT, "Required moment", STATICS)
    s.given("V", forces.shear, u.FORCE, "Required shear", STATICS)
    s.given("θ", twist.rotation, u.ROTATION, "Twist", ELASTIC)
    s.given("θ_prime", twist.rate, u.TWIST_RATE, "Rate of twist", ELASTIC)
    s.given("θ_prime2", twist.curvature, u.TWIST_CURVATURE, "Second derivative of twist", ELASTIC)
    s.given("θ_prime3", twist.third, u.TWIST_THIRD, "Third derivative of twist", ELASTIC)


def _normal_stress(s: Sheet, over: Over) -> None:
    available(s, "F_c", "F_y", u.STRESS, "Available normal stress", H3_3)
    bending = s.step("σ_b", "abs(M) / S_x", u.STRESS, "Bending stress", STRESSES)
    warping = s.step("σ_w", "E * W_n * abs(θ_prime2)", u.STRESS, "Warping stress", STRESSES)
    check = s.check("Normal stress", "σ_b + σ_w", "F_c", u.STRESS, H3_3, over=over, fix=_WIDER)
    s.output("bending_stress", bending.max(), u.STRESS)
    s.output("warping_stress", warping.max(), u.STRESS)
    s.output("normal_stress", check.demand, u.STRESS)


def _second_order(s: Sheet, beam: EccentricBeam, forces: Analysis, Mc: float, Cb: float) -> float:
    """Twist turns some of the moment onto the weak axis, and grows as buckling nears."""
    s.let(u.LENGTH, L=beam.span)
    s.let(u.MOMENT, M_c=Mc, M_max=forces.moment.max())
    s.let(u.NUMBER, C_b=Cb, α=force_level(s))
    elastic = "C_b / 1.4 * π / L * sqrt(E * I_y * G * J) * sqrt(1 + (π * a / L)**2)"
    s.step("M_e", elastic, u.MOMENT, "Elastic buckling moment, top flange loaded", TOP_LOADED)
    stable = s.check("Stability in twist", "α * M_max", "0.9 * M_e", u.MOMENT, STRESSES, fix=_WIDER)
    if (stable.ratio or 0.0) >= 1:
        return 1.0
    s.step("B", "1 / (1 - α * M_max / (0.9 * M_e))", u.NUMBER, "Growth of the twist", STRESSES)
    s.step("σ_y", "α * abs(M * θ) / S_y", u.STRESS, "Weak-axis stress from the twist", STRESSES)
    s.check("Buckling with torsion", "abs(M) / M_c + B * (σ_w + σ_y) / F_c", "1", u.NUMBER,
            STRESSES, over=forces.over, fix=_WIDER)  # fmt: skip
    return s["B"]


def _shear_stresses(s: Sheet, over: Over, growth: float) -> None:
    s.let(u.NUMBER, B=growth)
    available(s, "F_v", "0.6 * F_y", u.STRESS, "Available shear stress", H3_3)
    for part, t in (("web", "w"), ("flange", "f")):
        s.step(
            "τ_b", f"abs(V) * Q_{t} / (I_x * t_{t})", u.STRESS, f"Flexural shear, {part}", STRESSES
        )
        s.step("τ_t", f"G * t_{t} * abs(θ_prime)", u.STRESS, f"St Venant shear, {part}", STRESSES)
        total = "τ_b + B * τ_t"
        if part == "flange":
            s.step("τ_w", "E * S_w * abs(θ_prime3) / t_f", u.STRESS, "Warping shear", STRESSES)
            total = "τ_b + B * (τ_t + τ_w)"
        check = s.check(f"Shear stress in the {part}", total, "F_v", u.STRESS, H3_3, over=over,
                        fix=_WIDER)  # fmt: skip
        s.output(f"{part}_torsional_shear_stress", s["τ_t"].max(), u.STRESS)
        s.output(f"{part}_shear_stress", check.demand, u.STRESS)
    s.output("warping_shear_stress", s["τ_w"].max(), u.STRESS)
    s.output("end_warping_shear_stress", s["τ_w"][:, [0, -1]].max(), u.STRESS)


def _check_twist(
    s: Sheet, beam: EccentricBeam, forces: Analysis, twist: Twist, growth: float
) -> None:
    service = twist.rotation.sum(axis=0)
    s.given("θ_1", abs(service).max(), u.ROTATION, "First-order twist under D + L", ELASTIC)
    s.let(u.NUMBER, B=growth)
    s.step("θ", "B * θ_1", u.ROTATION, "Twist, grown as at strength level", STRESSES, "rotation")
    s.figure(lambda: Diagram("Twist", forces.x, {"D + L": growth * service}, u.ROTATION), lead=True)
    if beam.rotation_limit is None:
        s.not_checked("The effect of the twist on what the beam carries: no limit is given.")
        return
    s.let(u.ROTATION, θ_max=beam.rotation_limit)
    s.check("Twist", "θ", "θ_max", u.ROTATION, group="movement", fix=_WIDER)
