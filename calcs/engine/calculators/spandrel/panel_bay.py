"""One bay of a spandrel under precast panels, added to flexure that was worked out elsewhere."""

from typing import Self

import numpy as np
from pydantic import model_validator

from ... import units as u
from ...basis import ELASTIC, STATICS, guide
from ...codes.aisc360 import flexure, interaction
from ...codes.aisc360.factors import available
from ...figures import Bar, Diagram
from ...inputs import Inputs, Model, choice, flag, group, number, quantity, shape_name
from ...mechanics.beam import Support, solve
from ...mechanics.mesh import LineLoads, Mesh
from ...mechanics.torsion import Analysis, Twist
from ...registry import calculator
from ...schema import Invalid
from ...sections import E, G, Shape
from ...sheet import Sheet
from .closed import available_torque
from .parts import SidePlate
from .positions import check_on_span
from .section import Section, section_of
from .strength import H3_3
from .twist import METHOD_NAMES, TorsionModel, torsion_model

PANELS, OPENING = guide("Ex. 6.5"), guide("Ex. 6.6")


class Panel(Model):
    weight: float = quantity(u.PRESSURE, "Weight", "0 psf", "300 psf")
    wind: float = quantity(u.PRESSURE, "Wind, service", "0 psf", "300 psf")
    height: float = quantity(u.SPAN, "Storey height", "6 ft", "40 ft")
    width: float = quantity(u.SPAN, "Width on a bearing", "1 ft", "40 ft")
    bearing: float = quantity(u.LENGTH, "Bearing, outward from the web", "0 in", "48 in")
    centroid: float = quantity(u.LENGTH, "Centroid beyond the bearing", "0 in", "36 in")
    tieback: float = quantity(u.LENGTH, "Tie-back below the soffit", "0 in", "24 in")
    couple_arm: float | None = quantity(
        u.LENGTH, "Arm of the tie-backs' couple", "0 in", "96 in", None,
        "By default, from the top of steel to the tie-back.",
    )  # fmt: skip
    wind_arm: float | None = quantity(
        u.LENGTH, "Arm of the wind on a tie-back", "0 in", "96 in", None,
        "By default, from a held top flange to the tie-back. A free beam takes wind evenly.",
    )  # fmt: skip


class Flexure(Model):
    """From the beam's own design."""

    moment: float = quantity(u.MOMENT, "Required moment", "0 kip-ft", "10000 kip-ft")
    deflection: float = quantity(u.LENGTH, "Deflection that the façade sees", "0 in", "12 in")
    moment_before_composite: float = quantity(
        u.MOMENT, "Of that moment, on the steel alone", "0 kip-ft", "10000 kip-ft", "0 kip-ft"
    )
    composite_modulus: float | None = quantity(
        u.MODULUS, "Effective section modulus", "1 in^3", "10000 in^3", None, "If composite."
    )


class FloorBeam(Model):
    shape: Shape = shape_name("Shape", "W")
    length: float = quantity(u.SPAN, "Length", "2 ft", "80 ft")


class BearingPlate(Model):
    """A bent plate, tried as a cantilever under the bearing."""

    thickness: float = quantity(u.LENGTH, "Thickness", "1/8 in", "2 in")
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "70 ksi", "36 ksi")
    bearing_width: float = quantity(u.LENGTH, "Width of the bearing", "1 in", "36 in")


class PanelBay(Inputs):
    shape: Shape = shape_name("Shape", "W")
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "70 ksi", "50 ksi")
    side_plate: SidePlate | None = group("Side plate", None)
    bay: float = quantity(u.SPAN, "Between restraints against twist", "2 ft", "60 ft")
    bearings: tuple[float, ...] = quantity(u.SPAN, "Bearings in the bay", "0 ft", "60 ft")
    top_flange_held: bool = flag("Top flange held sideways", True, "Not at an opening.")
    analysis: Analysis = choice("Analysis", "exact", "The other two are DG22's hand methods.")
    panel: Panel = group("Panel")
    flexure: Flexure = group("Flexure")
    floor_beam: FloorBeam | None = group("Floor beam at each end", None, "By default, rigid.")
    bent_plate: BearingPlate | None = group("Bent plate without stiffeners", None)
    dead_factor: float = number("Load factor on the panel", 0.6, 1.6, 1.2)
    wind_factor: float = number("Load factor on service wind", 0, 3, 1.6)
    limit: float = quantity(u.LENGTH, "Vertical movement limit", "0.01 in", "12 in")

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if not self.bearings:
            raise Invalid("bearings", "expected at least one position")
        check_on_span("bearings", max(self.bearings), self.bay)
        if self.panel.height < self.shape.d + self.panel.tieback + 12:
            raise Invalid("panel.height", "leaves no room between a panel's bearing and tie-back")
        if self.flexure.moment_before_composite > self.flexure.moment:
            raise Invalid("flexure.moment_before_composite", "exceeds the required moment")
        return self


EXAMPLE = {
    "shape": "W24X76",
    "bay": "10 ft",
    "bearings": ["5 ft"],
    "panel": {
        "weight": "75 psf", "wind": "30 psf", "height": "12 ft", "width": "10 ft",
        "bearing": "8 in", "centroid": "6 in", "tieback": "2.5 in",
    },
    "flexure": {
        "moment": "414 kip-ft", "moment_before_composite": "93 kip-ft",
        "composite_modulus": "217 in^3", "deflection": "0.377 in",
    },
    "floor_beam": {"shape": "W14X22", "length": "25 ft"},
    "wind_factor": 0.8,
    "limit": "0.5 in",
}  # fmt: skip


@calculator("spandrel-panel-bay", "Spandrel bay under panels", "Steel spandrels", EXAMPLE)
def panel_bay(s: Sheet, given: PanelBay) -> None:
    """Adds the twist from precast panels to a beam that was designed for flexure elsewhere, as in
    DG22 Examples 6.5 and 6.6: one bay, pinned at its restraints, under one combination. It is for
    information; the whole load path checks every combination and the connections."""
    s.for_information("One combination is checked, first order, and no connection.")
    s.assume("A stiffener stands at each bearing, and the next bay is loaded alike.")
    section = section_of(s, given.shape, given.side_plate)
    s.let(u.STRESS, E=E, G=G, F_y=given.Fy)
    s.let(u.NUMBER, γ_D=given.dead_factor, γ_W=given.wind_factor)
    _torque(s, given)
    if given.bent_plate:
        _bent_plate(s.part("Bent plate"), given, given.bent_plate)
    p = s.part(f"Twist: {METHOD_NAMES[given.analysis]}")
    model = torsion_model(p, section, given.top_flange_held, given.analysis)
    units = LineLoads(Mesh((0.0, given.bay), given.bearings, 48), 1)
    for x in given.bearings:
        units.add(0, 1.0, x)
    twist = model.solve(units, [Support(0.0), Support(given.bay)])
    _movement(p, given, model, twist, units.mesh)
    p = s.part("Strength")
    p.let(u.MOMENT, M_r=given.flexure.moment)
    if not given.top_flange_held:
        _sideways(p, given, section, units)
    if section.closed:
        _box(p, given, section, twist)
    else:
        _normal_stress(p, given, model, twist)


def _torque(s: Sheet, given: PanelBay) -> None:
    panel, below = given.panel, given.shape.d + given.panel.tieback
    s.let(u.PRESSURE, p_c=panel.weight, p_w=panel.wind)
    s.let(u.SPAN, h=panel.height, s_p=panel.width)
    s.let(u.LENGTH, e=panel.bearing, e_p=panel.centroid, d=given.shape.d, e_r=panel.tieback)
    s.let(u.LENGTH, a_H=below if panel.couple_arm is None else panel.couple_arm)
    s.let(u.LENGTH, a_W=below * given.top_flange_held if panel.wind_arm is None else panel.wind_arm)
    s.step("P", "p_c * h * s_p", u.FORCE, "Weight on a bearing", STATICS)
    s.step("P_W", "p_w * h * s_p", u.FORCE, "Wind at a bearing, from two panels", STATICS)
    s.step("P_H", "P * e_p / (h - d - e_r)", u.FORCE, "Tie-back force", PANELS, "tieback_force")
    s.step("T_D", "abs(P * e - P_H * a_H)", u.MOMENT, "Torque from the panel's weight", PANELS)
    s.step("T_W", "P_W / 2 * a_W", u.MOMENT, "Torque from wind", PANELS)
    s.step("T", "T_D + T_W", u.MOMENT, "Service torque at a bearing", PANELS, "torque")
    s.step("T_r", "γ_D * T_D + γ_W * T_W", u.MOMENT, "Factored torque at a bearing", PANELS)


def _bent_plate(s: Sheet, given: PanelBay, plate: BearingPlate) -> None:
    s.let(u.LENGTH, b_f=given.shape.bf, b_p=plate.bearing_width)
    s.step("l", "max(e - b_f / 2, 0)", u.LENGTH, "Cantilever", PANELS)
    formula = "γ_D * P * l / (2 * l + b_p)"
    s.step("m_r", formula, u.STRIP_MOMENT, "Moment, spread at 45°", PANELS, "bent_plate_moment")
    s.let(u.STRIP_MOMENT, m_c=flexure.plate_strip(s, plate.thickness, plate.Fy))
    s.output("bent_plate_available_moment", s["m_c"], u.STRIP_MOMENT)
    s.check("Bent plate: flexure", "m_r", "m_c", u.STRIP_MOMENT, flexure.F11,
            fix="Put a stiffener under each bearing.")  # fmt: skip


def _movement(s: Sheet, given: PanelBay, model: TorsionModel, twist: Twist, mesh: Mesh) -> None:
    rotation = s["T"] * twist.rotation[0]
    s.given("θ_b", float(rotation.max()), u.ROTATION, "Twist in the bay", ELASTIC)
    s.step("θ", model.angle("θ_b"), u.ROTATION, "As an angle", out="rotation_between_restraints")
    total = "θ"
    if beam := given.floor_beam:
        s.let(u.INERTIA, I_r=beam.shape.Ix)
        s.let(u.LENGTH, L_r=beam.length)
        s.given(
            "M_fb", 2 * s["T"] * float(twist.reactions.max()), u.MOMENT, "From two bays", STATICS
        )
        s.step("θ_r", "M_fb * L_r / (3 * E * I_r)", u.ROTATION, "Rotation of a floor beam", PANELS,
               "restraint_rotation")  # fmt: skip
        total = "θ + θ_r"
    s.let(u.LENGTH, Δ_b=given.flexure.deflection, Δ_lim=given.limit)
    s.step("Δ_θ", f"e * sin(min({total}, π / 2))", u.LENGTH, "Drop from twist", PANELS)
    check = s.check("Movement at the façade", "Δ_b + Δ_θ", "Δ_lim", u.LENGTH, PANELS,
                    group="movement", fix="Box the section, or restrain it more often.")  # fmt: skip
    s.output("movement", check.demand, u.LENGTH)
    parts = {"Beam deflection": s["Δ_b"], "Twist": s["Δ_θ"]}
    s.figure(lambda: Diagram("Twist", mesh.stations, {"θ": rotation}, u.ROTATION), lead=True)
    s.figure(lambda: Bar("Sources of the drop at the façade", parts, u.LENGTH, given.limit))


def _sideways(s: Sheet, given: PanelBay, section: Section, units: LineLoads) -> None:
    wind = solve(units, [Support(0.0), Support(given.bay)], E * section.Iy)
    s.let(u.LENGTH, L=given.bay)
    sway = s["P_W"] * float(wind.deflection.max())
    s.given("Δ_h", sway, u.LENGTH, "Sway under wind", ELASTIC, "horizontal_movement")
    s.check("Horizontal movement of the spandrel", "Δ_h", "L / 480", u.LENGTH, OPENING,
            group="movement", fix="Use a wider or boxed section.")  # fmt: skip
    moment = s["γ_W"] * s["P_W"] * float(wind.moment.max())
    s.given("M_ry", moment, u.MOMENT, "Weak-axis moment", STATICS, "weak_axis_moment")
    major = s["M_r"], flexure.major_axis(s, given.shape, given.Fy, given.bay)
    minor = moment, flexure.minor_axis(s, given.shape, given.Fy)
    check = interaction.axial_and_flexure(
        s, "Biaxial bending", None, major, minor, fix="Use a wider or heavier beam."
    )
    s.output("biaxial_ratio", check.demand)


def _box(s: Sheet, given: PanelBay, section: Section, twist: Twist) -> None:
    s.output("torsional_constant", section.J, u.INERTIA)
    s.given("T_max", s["T_r"] * float(np.abs(twist.torque).max()), u.MOMENT, "Torque", STATICS)
    s.let(u.MOMENT, T_c=available_torque(s, section, given.Fy))
    s.output("available_torque", s["T_c"], u.MOMENT)
    s.check("Torsion, small enough to neglect", "T_max", "0.2 * T_c", u.MOMENT, interaction.H3_2,
            fix="Use a thicker plate, or check the whole load path.")  # fmt: skip
    if given.top_flange_held:
        s.let(u.MOMENT, M_c=flexure.major_axis(s, given.shape, given.Fy))
        s.check("Flexure", "M_r", "M_c", u.MOMENT, flexure.F1, fix="Use a heavier beam.")


def _normal_stress(s: Sheet, given: PanelBay, model: TorsionModel, twist: Twist) -> None:
    shape, bending = given.shape, given.flexure
    s.let(u.MODULUS, S_x=shape.Sx, S_y=shape.Sy, S_eff=bending.composite_modulus or shape.Sx)
    s.let(u.MOMENT, M_pre=bending.moment_before_composite)
    s.let(u.AREA, W_n=model.Wn)
    curvature = s["T_r"] * float(np.abs(twist.curvature).max())
    s.given("θ_prime2", curvature, u.TWIST_CURVATURE, "Second derivative of twist", ELASTIC)
    s.step("σ_w", "E * W_n * θ_prime2", u.STRESS, "Warping stress", PANELS, "warping_stress")
    formula = "M_pre / S_x + (M_r - M_pre) / S_eff + σ_w"
    if not given.top_flange_held:
        formula = "M_r / S_x + M_ry / S_y + σ_w"
    s.step("σ", formula, u.STRESS, "Normal stress", PANELS, "normal_stress")
    available(s, "F_c", "F_y", u.STRESS, "Available normal stress", H3_3)
    s.check("Normal stress", "σ", "F_c", u.STRESS, H3_3, fix="Use a heavier or wider beam.")
