"""A horizontal joint against its movement. The gap as drawn is J; the sealant is placed in what
is left of it after tolerance and the deflection that comes before sealing."""

import numpy as np

from ... import units as u
from ...basis import ELASTIC, Source, guide
from ...figures import Bar
from ...inputs import Model, quantity
from ...sheet import Check, Over, Sheet
from .practice import PRACTICE

WIDTH = guide("Ex. 7.1")
RELATIVE_MOVEMENT = guide("§2.2")
EIFS_JOINTS = guide("§11.3.2")
DIAGONAL = Source("Geometry of a sealant in shear")
_CLOSING = "Widen the joint, use a sealant that moves more, or stiffen this spandrel."
_OPENING = "Widen the joint, use a sealant that moves more, or stiffen the spandrel below."


class Sealant(Model):
    movement_capacity: float = quantity(
        u.PERCENT, "Movement capacity of the sealant", "5 %", "100 %", "25 %",
        "Of its width, each way. For a +100/−50 sealant, enter 50 %.",
    )  # fmt: skip
    width_tolerance: float = quantity(u.LENGTH, "Tolerance on the width", "0 in", "1 in", "1/8 in")


class Seal(Sealant):
    width: float = quantity(u.LENGTH, "Width", "1/8 in", "12 in", "3/4 in", "The gap as drawn.")
    travel: float | None = quantity(
        u.LENGTH, "Travel of a stack or slip joint", "0 in", "12 in", None,
        "Each way from its drawn position. Leave empty for a sealant joint.",
    )  # fmt: skip


def let_sealant(s: Sheet, sealant: Sealant, system: str) -> None:
    """Defines the capacity M and the tolerance Tol."""
    s.let(u.LENGTH, Tol=sealant.width_tolerance)
    if system == "EIFS" and sealant.movement_capacity > 0.25:
        s.given("M", 0.25, u.NUMBER, "An EIFS joint is four times its movement", EIFS_JOINTS)
    else:
        s.let(u.NUMBER, M=sealant.movement_capacity)


def check_seal(
    s: Sheet, seal: Seal, system: str, drift: float, over: Over | None = None, apart: float = 0.0
) -> tuple[Check, Check]:
    """Checks closing and opening, and reports the width that they need. `s` holds the movements
    δ_close and δ_open after sealing, the closing δ_ps and opening δ_ps_b before it, and the
    wall's contraction δ_c. `apart` is the part of the opening that dead load makes permanent."""
    let_sealant(s, seal, system)
    s.let(u.LENGTH, J=seal.width)
    s.output("joint_closing", np.max(s["δ_close"]), u.LENGTH)
    s.output("joint_opening", np.max(s["δ_open"]), u.LENGTH)
    if seal.travel is None:
        return _sealant(s, system, drift, over, apart)
    if drift:
        s.not_checked("Sliding of the slip joint under storey drift.")
    return _slip_joint(s, seal.travel, over)


def _sealant(
    s: Sheet, system: str, drift: float, over: Over | None, apart: float
) -> tuple[Check, Check]:
    s.step("δ_j", "M * J", u.LENGTH, "Movement capacity of the gap as drawn", WIDTH)
    s.step("δ_0", "M * (Tol + δ_ps)", u.LENGTH, "Capacity lost before sealing", WIDTH)
    closing = s.check("Joint closing", "δ_close + δ_0", "δ_j", u.LENGTH, WIDTH,
                      over=over, group="joint", fix=_CLOSING)  # fmt: skip
    opening = s.check("Joint opening", "δ_open + δ_0", "δ_j", u.LENGTH, WIDTH,
                      over=over, group="joint", fix=_OPENING)  # fmt: skip
    s.let(u.LENGTH, δ_max=max(closing.demand or 0.0, opening.demand or 0.0))
    s.step("J_m", "δ_max / M", u.LENGTH, "Width for the larger of these", WIDTH)
    narrowest = PRACTICE[system].narrowest_joint
    s.let(u.LENGTH, J_min=narrowest)
    needed = "max(J_m, J_min)"
    if drift:
        _racking(s, drift, apart)
        needed = "max(J_m, J_s, J_min)"
    s.step("J_req", needed, u.LENGTH, "Width required", WIDTH, out="joint_width_required")
    s.require("Least joint width", s["J"] >= narrowest, "Widen the joint to the system's least.",
              RELATIVE_MOVEMENT, "joint")  # fmt: skip
    return closing, opening


def _racking(s: Sheet, drift: float, apart: float) -> None:
    """The storeys slide past each other, and the cold sealant stretches along its diagonal."""
    s.let(u.LENGTH, Δ_w=drift, δ_ps=float(np.max(s["δ_ps"])))
    s.step("k", "(1 + M)**2 - 1", u.NUMBER, "Allowed growth of the diagonal, squared", DIAGONAL)
    δ = "δ_c"
    if apart > 1e-6:
        s.given("Δ_d", apart, u.LENGTH, "Lasting drop below, beyond that here", ELASTIC)
        s.step(δ := "δ_e", "δ_c + Δ_d", u.LENGTH, "Opening when the wind comes", RELATIVE_MOVEMENT)
    s.step("J_s", f"({δ} + sqrt({δ}**2 + k * ({δ}**2 + Δ_w**2))) / k + Tol + δ_ps", u.LENGTH,
           "Width for wind drift in cold weather", DIAGONAL)  # fmt: skip
    s.check("Joint racking under wind drift", "J_s", "J", u.LENGTH, RELATIVE_MOVEMENT,
            group="joint", fix="Widen the joint, or cut the frame's drift.")  # fmt: skip


def _slip_joint(s: Sheet, travel: float, over: Over | None) -> tuple[Check, Check]:
    """Nothing resets a slip joint, so tolerance and early deflection use up its travel."""
    s.let(u.LENGTH, δ_t=travel)
    fix = "Use a joint with more travel and a wider gap, or stiffen the spandrels."
    closing = s.check("Joint closing", "δ_close + Tol + δ_ps", "min(δ_t, J)", u.LENGTH,
                      RELATIVE_MOVEMENT, over=over, group="joint", fix=fix)  # fmt: skip
    opening = s.check("Joint opening", "δ_open + Tol + δ_ps_b", "δ_t", u.LENGTH,
                      RELATIVE_MOVEMENT, over=over, group="joint", fix=fix)  # fmt: skip
    s.output("joint_width_required", closing.demand or 0.0, u.LENGTH)
    return closing, opening


def budget(check: Check, movements: dict[str, float]) -> Bar:
    """The movements after sealing, and the rest of the check's demand, against its capacity."""
    lost = (check.demand or 0.0) - sum(movements.values())
    parts = {**movements, "Tolerance and drop before sealing": lost}
    shown = {name: float(part) for name, part in parts.items() if abs(part) > 1e-9}
    return Bar(check.name, shown, u.LENGTH, check.capacity)
