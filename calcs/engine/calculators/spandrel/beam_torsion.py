"""Twist and torsional stresses of a beam under given torques."""

import math
from itertools import pairwise
from typing import Literal, Self

from pydantic import model_validator

from ... import units as u
from ...basis import ELASTIC, Source
from ...figures import Diagram
from ...inputs import Inputs, Model, choice, flag, quantity, rows, shape_name
from ...mechanics.beam import Support
from ...mechanics.mesh import LineLoads, Mesh
from ...mechanics.torsion import Analysis
from ...registry import calculator
from ...schema import Invalid
from ...sections import E, G, Shape
from ...sheet import Over, Sheet
from .positions import check_on_span, check_restraints
from .section import section_of
from .twist import METHOD_NAMES, pinned_bay_by_hand, torsion_model

STRESSES = Source("AISC DG9 §4.1", "unconfirmed")


class PointTorque(Model):
    at: float = quantity(u.SPAN, "Position", "0 ft", "200 ft")
    torque: float = quantity(u.MOMENT_IN, "Torque", "-1e5 kip-in", "1e5 kip-in")


class LineTorque(Model):
    start: float = quantity(u.SPAN, "From", "0 ft", "200 ft")
    end: float = quantity(u.SPAN, "To", "0 ft", "200 ft")
    torque: float = quantity(u.LINE_TORQUE, "Torque", "-1000 kip-ft/ft", "1000 kip-ft/ft")


class Restraint(Model):
    at: float = quantity(u.SPAN, "Position", "0 ft", "200 ft")
    stiffness: float | None = quantity(
        u.ROTATIONAL_STIFFNESS, "Stiffness", "0 kip-in/rad", "1e15 kip-in/rad", None,
        "Leave empty for a rigid restraint. A roll beam gives 3EI/L.",
    )  # fmt: skip


class BeamTorsion(Inputs):
    shape: Shape = shape_name("Shape", "W", "M", "S", "HP", "C", "MC")
    span: float = quantity(u.SPAN, "Span", "1 ft", "200 ft")
    top_flange_held: bool = flag("Top flange held sideways", False, "By a deck or slab.")
    ends: Literal["pinned", "fixed"] = choice(
        "Ends", "pinned", "Twist is prevented at both. A fixed end cannot warp either."
    )
    analysis: Analysis = choice("Analysis", "exact", "The other two are DG22's hand methods.")
    uniform_torque: float = quantity(
        u.LINE_TORQUE, "Uniform torque", "-1000 kip-ft/ft", "1000 kip-ft/ft", "0 kip-ft/ft"
    )
    point_torques: tuple[PointTorque, ...] = rows("Point torques")
    line_torques: tuple[LineTorque, ...] = rows("Partial line torques")
    restraints: tuple[Restraint, ...] = rows("Restraints against twist", 40)

    @model_validator(mode="after")
    def _on_the_span(self) -> Self:
        for row, point in enumerate(self.point_torques):
            check_on_span(f"point_torques[{row}].at", point.at, self.span)
        for row, line in enumerate(self.line_torques):
            check_on_span(f"line_torques[{row}].end", line.end, self.span)
            if line.end <= line.start:
                raise Invalid(f"line_torques[{row}].end", "must lie beyond the start")
        check_restraints("restraints[{}].at", [r.at for r in self.restraints], self.span)
        return self


@calculator(
    "beam-torsion",
    "Beam in torsion",
    "Steel spandrels",
    {
        "shape": "W18X40",
        "span": "30 ft",
        "top_flange_held": True,
        "uniform_torque": "0.35 kip-ft/ft",
        "restraints": [{"at": at, "stiffness": "39000 kip-in/rad"} for at in ("10 ft", "20 ft")],
    },
)
def beam_torsion(s: Sheet, beam: BeamTorsion) -> None:
    """Twist, warping stress and restraint torques of an I-shape or channel, free or with its top
    flange held sideways. Torques are about the shear centre, or the point level with a held flange
    above it. First order. It analyses and does not check, so its status is `info`."""
    fixed = beam.ends == "fixed"
    supports = [
        Support(0.0, fixed=fixed),
        *sorted(Support(r.at, math.inf if r.stiffness is None else r.stiffness)
                for r in beam.restraints if r.stiffness != 0 and 0 < r.at < beam.span),
        Support(beam.span, fixed=fixed),
    ]  # fmt: skip
    mesh = Mesh(
        (support.at for support in supports),
        [p.at for p in beam.point_torques]
        + [x for t in beam.line_torques for x in (t.start, t.end)],
        per_bay=max(64, 192 // (len(supports) - 1) // 2 * 2),
        merge=1e-4,
    )
    torques = LineLoads(mesh, 1)
    torques.add(0, beam.uniform_torque, 0.0, beam.span)
    for point in beam.point_torques:
        torques.add(0, point.torque, point.at)
    for line in beam.line_torques:
        torques.add(0, line.torque, line.start, line.end)

    s.assume("First order: bending neither stiffens nor softens the beam in torsion.")
    s.assume("The section keeps its shape, so a stiffener is needed wherever a torque enters.")
    s.not_checked("Strength and movement limits: this sheet only analyses.")
    _analyse(s.part(METHOD_NAMES[beam.analysis]), beam, beam.analysis, torques, supports)
    if beam.analysis != "exact":
        exact = s.scratch()
        _analyse(exact, beam, "exact", torques, supports)
        s = s.part("Exact solution, for comparison")
        for name, symbol, kind, label in (
            ("rotation_max", "θ", u.ROTATION, "Peak twist"),
            ("warping_stress_max", "σ_w", u.STRESS, "Peak warping stress"),
        ):
            s.given(symbol, exact.result[name], kind, label, ELASTIC, out=f"exact_{name}")
        if s["σ_w"] > 1.01 * s.result["warping_stress_max"]:
            s.warn("The hand method gives a lower warping stress than the exact solution.")


def _analyse(
    s: Sheet, beam: BeamTorsion, analysis: Analysis, torques: LineLoads, supports: list[Support]
) -> None:
    model = torsion_model(s, section_of(s, beam.shape), beam.top_flange_held, analysis)
    twist = model.solve(torques, supports)
    x = torques.mesh.stations
    over = Over(["the torques as given"], x)
    s.let(u.STRESS, E=E, G=G)
    s.let(u.AREA, W_n=model.Wn)
    s.let(u.LENGTH, t_max=max(beam.shape.tf, beam.shape.tw))

    if analysis == "exact":
        s.given("θ", twist.rotation, u.ROTATION, "Twist", ELASTIC)
    else:
        s.given("θ_b", twist.rotation, u.ROTATION, "Twist between restraints", ELASTIC)
        s.given("θ_r", twist.restraint_rotation, u.ROTATION, "Rotation of the restraints", ELASTIC)
        s.step("θ", f"{model.angle('θ_b')} + θ_r", u.ROTATION, "Twist")
    if abs(s.worst("θ", over, "rotation_max", u.ROTATION)) > 0.2:
        s.warn("The twist exceeds 0.2 rad, where small-rotation theory is only indicative.")
    if beam.uniform_torque and not (beam.point_torques or beam.line_torques):
        bay = max(end.at - start.at for start, end in pairwise(supports))
        pinned_bay_by_hand(s, model, bay, beam.uniform_torque)

    s.given("θ_prime2", twist.curvature, u.TWIST_CURVATURE, "Second derivative of twist", ELASTIC)
    s.step("σ_w", "E * W_n * abs(θ_prime2)", u.STRESS, "Warping normal stress", STRESSES)
    s.worst("σ_w", over, "warping_stress_max", u.STRESS)
    s.given("θ_prime", twist.rate, u.TWIST_RATE, "Rate of twist", ELASTIC)
    s.step("τ_t", "G * t_max * abs(θ_prime)", u.STRESS, "St Venant shear stress", STRESSES)
    s.worst("τ_t", over, "torsional_shear_stress_max", u.STRESS)

    reactions = twist.reactions[0]
    s.output("end_torque_max", max(abs(reactions[[0, -1]])), u.MOMENT)
    s.output("restraint_torque_max", max(abs(reactions[1:-1]), default=0.0), u.MOMENT)
    s.table(
        "Torque taken at ends and restraints",
        ["Position", "Torque"],
        lambda: [
            (s.show(support.at, u.SPAN), s.show(torque, u.MOMENT))
            for support, torque in zip(supports, reactions, strict=True)
        ],
    )
    marks = [support.at for support in supports]
    s.figure(lambda: Diagram("Twist", x, {"θ": s["θ"][0]}, u.ROTATION, marks=marks), lead=True)
    s.figure(lambda: Diagram("Warping stress", x, {"σw": s["σ_w"][0]}, u.STRESS, marks=marks), True)
