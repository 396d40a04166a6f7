"""How far a hanger lets the shelf angle's tip move: by frame analysis, or as DG22 does by hand.

The hand methods read N_b, N_s, H and M: the service loads of veneer, back-up and inward wind on
one hanger, and their moment about its centroid.
"""

import math

import numpy as np

from ... import units as u
from ...basis import ELASTIC, STATICS, guide
from ...sections import E
from ...sheet import Sheet
from .assembly import Assembly
from .frame import Frame, solve

CANTILEVER = guide("Ex. 7.3")
PROPPED = guide("Ex. 7.4")


def by_frame(assembly: Assembly, held: bool, loads: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The tip's drop and outward sway, by load case."""
    response = solve(assembly.frame(), held, loads)
    return response.rotation * (assembly.tip - assembly.offset) - response.rise, response.sway


def by_hand(s: Sheet, assembly: Assembly) -> None:
    """Defines the drop Δ_h and the inward sway Δ_s. The hanger bends about a geometric axis."""
    frame, shape = assembly.frame(), assembly.hanger.shape
    s.let(u.STRESS, E=E)
    s.let(u.INERTIA, I=shape.Ix)
    s.let(u.AREA, A=shape.area)
    s.let(u.LENGTH, x_t=assembly.tip - assembly.offset)
    if frame.kicker:
        _propped(s, frame)
    else:
        s.step("θ_M", "M * L / (E * I)", u.ROTATION, "Rotation from the moment", CANTILEVER,
               out="rotation_from_moment")  # fmt: skip
        s.step("θ_W", "H * L**2 / (2 * E * I)", u.ROTATION, "Rotation from wind", CANTILEVER,
               out="rotation_from_wind")  # fmt: skip
        s.step("θ", "θ_M + θ_W", u.ROTATION, "Rotation of the foot", out="hanger_rotation")
        s.step(
            "Δ_s", "M * L**2 / (2 * E * I) + H * L**3 / (3 * E * I)", u.LENGTH, "Sway", CANTILEVER
        )
    s.step("Δ_h", "θ * x_t", u.LENGTH, "Drop from the hanger's rotation", CANTILEVER)
    s.step("Δ_e", "(N_b + N_s) * L / (E * A)", u.LENGTH, "Elongation, not counted", PROPPED,
           out="hanger_elongation")  # fmt: skip


def _propped(s: Sheet, frame: Frame) -> None:
    assert frame.kicker
    s.let(u.INERTIA, I_k=frame.kicker.Ix)
    s.let(u.AREA, A_k=frame.kicker.area)
    s.let(u.LENGTH, L_k=frame.kicker_length)
    s.let(u.DEGREES, α=math.atan2(frame.run, frame.foot))
    s.step("k_h", "4 * E * I / L", u.ROTATIONAL_STIFFNESS, "Stiffness of the hanger", PROPPED,
           out="hanger_stiffness")  # fmt: skip
    if frame.rigid:
        s.step("k_k", "3 * E * I_k / L_k", u.ROTATIONAL_STIFFNESS, "Stiffness of the kicker",
               PROPPED, out="kicker_stiffness")  # fmt: skip
    s.step("θ", "M / (k_h + k_k)" if frame.rigid else "M / k_h", u.ROTATION,
           "Rotation of the foot", PROPPED, out="hanger_rotation")  # fmt: skip
    s.step("C", "(H + 1.5 * k_h * θ / L) / sin(α)", u.FORCE, "Kicker force, with the prop reaction",
           STATICS, out="kicker_service_force")  # fmt: skip
    s.step("Δ_s", "H * L_k / (E * A_k * sin(α)**2)", u.LENGTH, "Sway, from wind alone", PROPPED)


def between_roll_beams(s: Sheet, assembly: Assembly, spacing: float) -> None:
    """Defines Δ_θ and Δ_θs, the drop and inward sway from the spandrel's twist under a torque T at
    each hanger. The bottom flange spans between rigid roll beams."""
    beam, bays = assembly.beam, math.ceil(spacing / s["s"] - 1e-9)
    s.let(u.STRESS, E=E)
    s.let(u.LENGTH, d=beam.d, b_f=beam.bf, t_f=beam.tf, y=assembly.tip, z=assembly.foot)
    s.given("n", bays, u.NUMBER, "Hanger spaces between roll beams")
    s.step(
        "m",
        "floor(n / 2) * ceil(n / 2)",
        u.NUMBER,
        "Spaces each side of the middle hanger, multiplied",
    )
    s.step("F", "T / d", u.FORCE, "Force on the bottom flange", CANTILEVER, out="flange_force")
    s.step("I_f", "t_f * b_f**3 / 12", u.INERTIA, "Inertia of the flange", ELASTIC)
    s.step("Δ_f", "F * s**3 * m * (n**2 + m - 1) / (24 * E * I_f)", u.LENGTH,
           "Its deflection at that hanger", ELASTIC, out="flange_deflection")  # fmt: skip
    s.step("φ", "Δ_f / d", u.ROTATION, "Twist of the spandrel", CANTILEVER, out="spandrel_twist")
    if abs(s["φ"]) > 0.1:
        s.incomplete("The spandrel twists too far for this estimate.")
    s.step("Δ_θ", "y * sin(φ) - z * (1 - cos(φ))", u.LENGTH, "Drop from twist", CANTILEVER,
           out="twist_drop")  # fmt: skip
    s.step("Δ_θs", "z * sin(φ) + y * (1 - cos(φ))", u.LENGTH, "Sway from twist", CANTILEVER,
           out="twist_sway")  # fmt: skip
    s.assume("Roll beams are rigid. A project's spandrel counts their flexibility.")
