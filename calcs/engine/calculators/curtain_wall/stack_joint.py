"""The travel of a stack joint or a mullion splice."""

from ... import units as u
from ...basis import guide
from ...figures import Bar
from ...inputs import Inputs, quantity
from ...registry import calculator
from ...sheet import Sheet
from .aluminum import EXPANSION

MOVEMENT = guide("§9.3.2")


class StackJoint(Inputs):
    length: float = quantity(u.SPAN, "Length of mullion between joints", "2 ft", "60 ft")
    closing_travel: float = quantity(
        u.LENGTH, "Closing travel provided", "0 in", "6 in", help="Until metal meets metal."
    )
    opening_travel: float = quantity(
        u.LENGTH, "Opening travel provided", "0 in", "6 in", help="With the seals still engaged."
    )
    floor_deflection: float = quantity(
        u.LENGTH, "Movement of one floor at the anchor", "0 in", "6 in",
        help="After the wall is set, with twist. The next floor is taken as unloaded.",
    )  # fmt: skip
    warming: float = quantity(
        u.TEMPERATURE, "Rise from the setting temperature", "0 degF", "250 degF", "120 degF",
        "Of the metal, in the sun.",
    )  # fmt: skip
    cooling: float = quantity(
        u.TEMPERATURE, "Fall from the setting temperature", "0 degF", "250 degF", "100 degF"
    )
    column_shortening: float = quantity(u.LENGTH, "Column shortening", "0 in", "2 in", "0 in")
    tolerance: float = quantity(u.LENGTH, "Setting tolerance", "0 in", "1 in", "1/8 in")


@calculator(
    "stack-joint",
    "Curtain wall stack joint",
    "Curtain walls",
    {
        "length": "13 ft",
        "closing_travel": "3/4 in",
        "opening_travel": "3/4 in",
        "floor_deflection": "3/8 in",
    },
)
def stack_joint(s: Sheet, joint: StackJoint) -> None:
    """How far a stack joint or mullion splice closes and opens, from temperature, floor movement,
    column shortening and setting tolerance, against the travel that it provides."""
    s.assume("Every source acts at once. The floor above closes the joint; the one below opens it.")
    s.not_checked("Racking of the units under storey drift.")
    s = s.part("Travel", "joint")
    s.let(u.SPAN, L=joint.length)
    s.let(u.EXPANSION, α=EXPANSION)
    s.let(u.TEMPERATURE, ΔT_hot=joint.warming, ΔT_cold=joint.cooling)
    s.let(u.LENGTH, Δ_f=joint.floor_deflection, Δ_col=joint.column_shortening, tol=joint.tolerance)
    s.let(u.LENGTH, c_close=joint.closing_travel, c_open=joint.opening_travel)
    growth = s.step("Δ_hot", "α * ΔT_hot * L", u.LENGTH, "Expansion", MOVEMENT)
    s.step("Δ_cold", "α * ΔT_cold * L", u.LENGTH, "Contraction", MOVEMENT)
    s.step("Δ_close", "Δ_hot + Δ_f + Δ_col + tol", u.LENGTH, "Closing", MOVEMENT, "closing")
    s.step("Δ_open", "Δ_cold + Δ_f + tol", u.LENGTH, "Opening", MOVEMENT, "opening")
    s.step("Δ_total", "Δ_close + Δ_open", u.LENGTH, "Whole travel", out="travel")
    fix = "Use a joint with more travel, or stiffen the spandrel."
    s.check("Stack joint closing", "Δ_close", "c_close", u.LENGTH, MOVEMENT, group="joint", fix=fix)
    s.check("Stack joint opening", "Δ_open", "c_open", u.LENGTH, MOVEMENT, group="joint", fix=fix)
    parts = {
        "Temperature": growth,
        "Floor": joint.floor_deflection,
        "Columns": joint.column_shortening,
        "Tolerance": joint.tolerance,
    }
    s.figure(lambda: Bar("Closing", parts, u.LENGTH, joint.closing_travel), lead=True)
