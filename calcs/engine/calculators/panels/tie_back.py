"""A tie-back: a threaded rod that holds a panel in and out, and lets the frame drift past it."""

from typing import Any, Literal, NamedTuple

import numpy as np

from ... import units as u
from ...basis import ELASTIC, STATICS, Clause, guide
from ...codes.aisc360 import bolts, interaction
from ...codes.aisc360.factors import available
from ...codes.aisc360.slender import critical_stress
from ...codes.asce7.seismic import PANELS, connection_drift
from ...figures import Drawing
from ...inputs import Inputs, Model, choice, group, quantity
from ...registry import calculator
from ...sections import E
from ...sheet import Over, Sheet
from .plate import SWAY, Plate, PlateForces, QuarterInch, check_plate, check_plate_weld
from .practice import Hardware, check_finish
from .required import ENTERED, FASTENERS

E3 = Clause("AISC 360", "E3")
F11 = Clause("AISC 360", "F11")
MOVEMENT = guide("§8.3.2")
_GUIDED = 1.2  # the design K with both ends fixed and one free to sway


class TieAngle(Model):
    thickness: float = quantity(u.LENGTH, "Thickness", "3/16 in", "2 in", "3/4 in")
    length: float = quantity(u.LENGTH, "Length along the wall", "2 in", "36 in", "15 in")
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "65 ksi", "36 ksi")
    weld: QuarterInch = group("Weld, at heel and toe", QuarterInch)


class TieBack(Model):
    action: Literal["sliding", "bending"] = choice(
        "Takes drift by", "sliding", "Sliding in a slot, or bending of a long rod."
    )
    diameter: float = quantity(u.LENGTH, "Rod diameter", "3/8 in", "2 in", "1 in")
    length: float = quantity(u.LENGTH, "Clear length of the rod", "0.5 in", "60 in", "3 in")
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "105 ksi", "36 ksi")
    Fu: float = quantity(u.STRESS, "Tensile strength", "50 ksi", "125 ksi", "58 ksi")
    slot_length: float = quantity(u.LENGTH, "Slot, along the wall", "0.5 in", "24 in", "11 in")
    slot_height: float = quantity(u.LENGTH, "Slot, upright", "0.5 in", "12 in", "3 3/4 in")
    tolerance: float = quantity(
        u.LENGTH, "Rod off the slot's centre", "0 in", "3 in", "1/4 in", "Once the panel is set."
    )
    arm: float = quantity(u.LENGTH, "Rod from the angle's heel", "0.5 in", "18 in", "2 3/4 in")
    washer_thickness: float = quantity(u.LENGTH, "Plate washers", "1/8 in", "2 in", "3/4 in")
    washer_width: float = quantity(
        u.LENGTH, "Their width", "1 in", "24 in", "6 in", "Along the slot."
    )
    angle: TieAngle = group("Angle or bent plate", TieAngle)


class Travel(NamedTuple):
    """Between the rod's ends. `seismic` is None where the cladding is exempt."""

    wind: float
    seismic: float | None
    vertical: float


def check_tie_back(
    s: Sheet, tie: TieBack, body: Any, fasteners: Any, over: Over, travel: Travel, reach: float
) -> None:
    """The forces reverse. `reach` is how far the angle stands out from its support."""
    s = s.scope()
    s.let(u.LENGTH, d=tie.diameter, l=tie.length, Δ_W=travel.wind, Δ_v=travel.vertical)
    s.let(u.LENGTH, Δ_E=travel.seismic or 0.0)
    s.step("Δ", "max(Δ_W, Δ_E)", u.LENGTH, "Drift to be taken, each way", MOVEMENT)
    _rod(s, tie, fasteners, over)
    if tie.action == "sliding":
        _slot(s, tie)
        _washer(s, tie, body, over)
    else:
        _flexing(s, tie)
    if travel.seismic is not None:
        _ductility(s, tie)
    _angle(s, tie, body, fasteners, over, reach)
    s.not_checked("Local bending of the steel that the tie-back is fixed to.")


def _rod(s: Sheet, tie: TieBack, force: Any, over: Over) -> None:
    s.let(u.STRESS, E=E, F_y=tie.Fy, F_u=tie.Fu)
    s.let(u.NUMBER, K=SWAY if tie.action == "sliding" else _GUIDED)
    s.let(u.FORCE, P_r=force)
    available(
        s,
        "P_t",
        "0.75 * F_u * π * d**2 / 4",
        u.FORCE,
        "Available tension",
        bolts.STRENGTH,
        0.75,
        2.0,
    )
    s.check(
        "Tie-back rod: tension",
        "P_r",
        "P_t",
        u.FORCE,
        bolts.STRENGTH,
        over=over,
        fix="Use a larger rod.",
    )
    # No coarse thread from 3/8 in up has a smaller root.
    s.step("d_r", "0.78 * d", u.LENGTH, "Diameter at the thread's root")
    s.step("F_e", "π**2 * E / (4 * K * l / d_r)**2", u.STRESS, "Elastic buckling stress", E3)
    critical_stress(s, "F_y")
    available(s, "P_c", "F_cr * π * d_r**2 / 4", u.FORCE, "Available compression", E3)
    name, fix = "Tie-back rod: compression", "Use a larger rod."
    if tie.action == "sliding":
        s.check(name, "P_r", "P_c", u.FORCE, E3, over=over, fix=fix)
        return
    s.step("M_r", "P_r * sqrt(Δ**2 + Δ_v**2) / 2", u.MOMENT_IN, "Moment when swayed", STATICS)
    s.worst("M_r", over)
    available(s, "M_c", "1.6 * F_y * π * d_r**3 / 32", u.MOMENT_IN, "Available moment", F11)
    axial, bending = (force, s["P_c"]), (s["M_r"], s["M_c"])
    interaction.axial_and_flexure(s, name, axial, bending, over=over, fix=fix)


def _slot(s: Sheet, tie: TieBack) -> None:
    s.let(u.LENGTH, tol=tie.tolerance)
    length = s.step("l_req", "d + 2 * (Δ + tol)", u.LENGTH, "Length of slot needed", PANELS,
                    "tie_back_slot_length_required")  # fmt: skip
    height = s.step("h_req", "d + 2 * (Δ_v + tol)", u.LENGTH, "Height of slot needed", MOVEMENT,
                    "tie_back_slot_height_required")  # fmt: skip
    if s.recording:
        sizes = (s.show(size, u.LENGTH) for size in (tie.slot_length, tie.slot_height))
        s.note("The slot is {} long and {} high.".format(*sizes))
    fix = "Lengthen the slot: it takes the whole drift in each direction."
    s.require("Tie-back slot: drift", length <= tie.slot_length + 1e-9, fix, PANELS, "movement")
    s.require("Tie-back slot: vertical movement", height <= tie.slot_height + 1e-9,
              "Make the slot taller, or the tie-back will carry weight.", MOVEMENT, "movement")  # fmt: skip
    holds = (
        tie.slot_length < tie.angle.length
        and tie.slot_height / 2 <= tie.arm - tie.angle.thickness + 1e-6
    )
    s.require(
        "Tie-back slot: fits its angle", holds, "Use a longer angle, or move the rod from its heel."
    )
    s.assume("Tie-back nuts are finger-tight and locked, so that the rod slides.")


def _washer(s: Sheet, tie: TieBack, force: Any, over: Over) -> None:
    """It spans the slot the short way, with the rod's hole at its middle."""
    s = s.part("")
    s.let(u.LENGTH, l_w=min(tie.slot_length, tie.slot_height))
    s.let(u.LENGTH, b_w=tie.washer_width, t_w=tie.washer_thickness)
    s.let(u.STRESS, F_y=tie.angle.Fy)
    s.let(u.FORCE, P_r=force)
    available(s, "M_c", "F_y * max(b_w - d - inch / 8, 0) * t_w**2 / 4", u.MOMENT_IN,
              "Available moment of a plate washer", F11)  # fmt: skip
    s.check("Tie-back washer: bending", "P_r * l_w / 4", "M_c", u.MOMENT_IN, F11, over=over,
            fix="Use a thicker or wider plate washer.")  # fmt: skip
    s.assume("A plate washer on each side of the slot laps its edges wherever the rod stands.")


def _flexing(s: Sheet, tie: TieBack) -> None:
    formula = "3 * E * d_r * sqrt(Δ_W**2 + Δ_v**2) / l**2"
    if s.step("f_b", formula, u.STRESS, "Stress from movement in service", ELASTIC) > tie.Fy:
        s.warn("The tie-back rod yields under movement in service. A longer rod would not.")


def _ductility(s: Sheet, tie: TieBack) -> None:
    """These rules entered ASCE 7 in 2016. They are applied under every basis."""
    s.require(
        "Tie-back rod: ductile steel", tie.Fy <= 55, "Use low-carbon or stainless rod.", PANELS
    )
    if tie.action == "sliding":
        holds = tie.length <= 4 * tie.diameter + 1e-9
        fix = "Keep a sliding rod within four diameters, or it bends and binds."
        s.require("Tie-back rod: short enough to slide", holds, fix, PANELS, "movement")
    else:
        s.check("Tie-back rod: long enough to bend", "6 * d * Δ_E / inch", "l", u.LENGTH, PANELS,
                group="movement", fix="Use a longer or thinner rod.")  # fmt: skip


def _angle(s: Sheet, tie: TieBack, body: Any, fasteners: Any, over: Over, reach: float) -> None:
    angle = tie.angle
    s.let(u.LENGTH, a=tie.arm, b=angle.length)
    # At the end of its slot the rod has plate on one side only, as far as the angle's end.
    s.let(
        u.LENGTH,
        c=max(angle.length / 2 - (s["Δ"] + tie.tolerance) * (tie.action == "sliding"), 0.0),
    )
    width = s.step(
        "b_e", "min(a + d / 2 + min(a + d / 2, c), b)", u.LENGTH, "Width that works, at 45°"
    )
    plate = Plate(angle.thickness, width, max(reach, tie.arm), tie.arm, angle.Fy, angle.weld)
    check_plate(s, "Tie-back angle", plate, PlateForces(axial=body, flatwise=body), over)
    # The welds at heel and toe lie a leg apart, which is taken as the rod's arm.
    check_plate_weld(s, "Tie-back angle", plate, PlateForces(flatwise=fasteners), over, tie.arm)


class TieBackInputs(TieBack, Hardware, Inputs):
    force: float = quantity(
        u.FORCE, "Required strength", "0 kip", "200 kip", help="Push or pull; factored for LRFD."
    )
    fastener_force: float | None = quantity(
        u.FORCE, "On fasteners", "0 kip", "200 kip", None, FASTENERS
    )
    wind_drift: float = quantity(u.LENGTH, "Drift in service wind", "0 in", "6 in", "0.4 in")
    seismic_drift: float | None = quantity(
        u.LENGTH, "Seismic relative displacement, DpI", "0 in", "24 in", None,
        "Leave empty only where cladding is exempt.",
    )  # fmt: skip
    vertical_movement: float = quantity(u.LENGTH, "Vertical movement", "0 in", "6 in", "1/2 in")
    reach: float = quantity(u.LENGTH, "Angle beyond its support", "0 in", "48 in", "4 in")


EXAMPLE = {"force": "4 kip", "fastener_force": "7.5 kip", "seismic_drift": "2.5 in"}


@calculator("tie-back", "Panel tie-back", "Panels", EXAMPLE)
def tie_back(s: Sheet, tie: TieBackInputs) -> None:
    """A threaded rod that slides in a slot or bends as the storey drifts: tension, buckling, slot
    size, the seismic rules for its length, and the angle that it is fixed to."""
    s.figure(lambda: _section(tie), lead=True)
    check_finish(s, tie.finish)
    s, seismic = s.part("Tie-back", "attachment"), None
    if tie.seismic_drift is None:
        s.assume("The cladding is exempt from earthquake.")
    else:
        s.let(u.LENGTH, D_pI=tie.seismic_drift)
        seismic = connection_drift(s)
    body, fasteners = np.array([tie.force]), np.array([max(tie.force, tie.fastener_force or 0.0)])
    travel = Travel(tie.wind_drift, seismic, tie.vertical_movement)
    check_tie_back(s, tie, body, fasteners, ENTERED, travel, tie.reach)
    s.not_checked("The insert in the panel.")


def _section(tie: TieBackInputs) -> Drawing:
    drawing, radius, leg = Drawing("Tie-back"), tie.diameter / 2, tie.reach + tie.arm
    below = max(tie.slot_height / 2 if tie.action == "sliding" else 0.0, radius) + 1
    drawing.rectangle((tie.length, -below - 2), (tie.length + 5, tie.arm + 2), "facade")
    drawing.rectangle((-leg - 2, tie.arm), (-tie.reach, tie.arm + 0.6), "beyond")
    drawing.angle((0, tie.arm), -leg, -tie.arm - below, tie.angle.thickness)
    drawing.rectangle((-tie.angle.thickness - 1.5, -radius), (tie.length + 3, radius))
    drawing.label((tie.length + 5, 0), "Panel")
    drawing.label((-tie.angle.thickness - 1.5, 0), f"Rod, {tie.action}", "left")
    drawing.dimension((0, -below), (tie.length, -below), "clear")
    drawing.dimension((0, 0), (0, tie.arm), "arm", "left")
    return drawing
