"""The width that a horizontal joint needs, and the deflection that a given joint allows."""

from ... import units as u
from ...basis import guide
from ...inputs import Inputs, choice, number, quantity
from ...registry import calculator
from ...sheet import Sheet
from .practice import SystemKind
from .seal import RELATIVE_MOVEMENT, WIDTH, Seal, Sealant, budget, check_seal, let_sealant
from .volume import Material, contraction, growth, strains

SUBJECT = "Joints and tolerances"


class WallInputs(Material, Inputs):
    system: SystemKind = choice("Façade system", "masonry")
    wall_height: float = quantity(u.SPAN, "Height of wall between joints", "1 ft", "100 ft")


class WidthInputs(Seal, WallInputs):
    deflection_above: float = quantity(
        u.LENGTH, "Drop of the support above", "0 in", "6 in", help="After sealing, with twist."
    )
    deflection_below: float = quantity(
        u.LENGTH, "Drop of the support below", "0 in", "6 in", help="Zero for a foundation."
    )
    deflection_before_sealing: float = quantity(
        u.LENGTH, "Drop before sealing", "0 in", "6 in", "0 in",
        "Of either support, under the wall's own weight.",
    )  # fmt: skip
    column_shortening: float = quantity(
        u.LENGTH, "Column shortening", "0 in", "2 in", "0 in", "Over this height, after sealing."
    )
    wind_drift: float = quantity(u.LENGTH, "Storey drift, service wind", "0 in", "6 in", "0 in")


WIDTH_EXAMPLE = {
    "wall_height": "14 ft",
    "width": "7/8 in",
    "movement_capacity": "50 %",
    "deflection_above": "0.14 in",
    "deflection_below": "0.14 in",
    "deflection_before_sealing": "0.2 in",
}


@calculator("joint-width", "Horizontal joint width", SUBJECT, WIDTH_EXAMPLE)
def joint_width(s: Sheet, given: WidthInputs) -> None:
    """The width that a horizontal joint needs, closing in summer under load above and opening in
    winter under load below, against the width provided."""
    wall, early = strains(given, given.system), given.deflection_before_sealing
    s.assume("One floor is loaded at a time, so the two deflections never offset each other.")
    s.let(u.LENGTH, δ_g=growth(s, wall, given.wall_height), δ_col=given.column_shortening)
    s.let(u.LENGTH, δ_c=contraction(s, wall, given.wall_height), δ_ps=early, δ_ps_b=early)
    s.let(u.LENGTH, Δ_a=given.deflection_above, Δ_b=given.deflection_below)
    s.step("δ_close", "δ_g + Δ_a + δ_col", u.LENGTH, "Closing", RELATIVE_MOVEMENT)
    s.step("δ_open", "δ_c + Δ_b", u.LENGTH, "Opening", RELATIVE_MOVEMENT)
    closing, opening = check_seal(s, given, given.system, given.wind_drift)
    closes = {"Wall growth": s["δ_g"], "Support above": s["Δ_a"], "Columns": s["δ_col"]}
    opens = {"Wall contraction": s["δ_c"], "Support below": s["Δ_b"]}
    s.figure(lambda: budget(closing, closes), lead=True)
    s.figure(lambda: budget(opening, opens), lead=True)


class AllowanceInputs(Sealant, WallInputs):
    width: float = quantity(u.LENGTH, "Joint width", "1/8 in", "12 in", help="The gap as drawn.")
    span: float = quantity(u.SPAN, "Span of the spandrel", "2 ft", "100 ft", "30 ft")
    wall_movement: float | None = quantity(
        u.LENGTH, "Thermal and moisture movement", "0 in", "6 in", None,
        "If known. By default, worked out from the material.",
    )  # fmt: skip
    support_deflection: float = quantity(
        u.LENGTH, "Deflection of the shelf angle or bracket", "0 in", "2 in", "0 in"
    )
    wall_load_ratio: float = number(
        "Wall weight over superimposed load", 0, 20, 1,
        "On the spandrel. Zero if the joint is set after the wall's weight is on.",
    )  # fmt: skip
    live_load_fraction: float = number("Part of the live load for the joint", 0.25, 1, 1)


ALLOWANCE_EXAMPLE = {
    "wall_height": "14 ft",
    "width": "7/8 in",
    "movement_capacity": "50 %",
    "support_deflection": "1/16 in",
}


@calculator("joint-deflection", "Deflection that a joint allows", SUBJECT, ALLOWANCE_EXAMPLE)
def joint_deflection(s: Sheet, given: AllowanceInputs) -> None:
    """How far a spandrel may deflect, twist included, before it over-compresses the joint under
    it. This limit is often tighter than span/600."""
    let_sealant(s, given, given.system)
    s.let(u.LENGTH, J=given.width, δ_a=given.support_deflection)
    s.let(u.NUMBER, r=given.wall_load_ratio, f_L=given.live_load_fraction)
    s.let(u.SPAN, L=given.span)
    s.not_checked("Opening of the joint, column shortening and drift.")
    moved = given.wall_movement
    if moved is None:
        moved = growth(s, strains(given, given.system), given.wall_height)
    s.let(u.LENGTH, δ_g=moved)
    s.output("wall_growth", moved, u.LENGTH)
    s.step("δ_j", "M * (J - Tol)", u.LENGTH, "Movement the sealant can take", WIDTH, "capacity")
    s.step("δ_s", "δ_j - δ_g", u.LENGTH, "Left for the structure", WIDTH, "structural_movement")
    left = s.step("δ_sil", "(δ_s - M * δ_a) / (1 + M * r)", u.LENGTH,
                  "Deflection allowed after sealing", WIDTH)  # fmt: skip
    if left <= 1e-6:
        s.require("Room for deflection", False, "Widen the joint: the wall alone uses it up.",
                  WIDTH, "joint")  # fmt: skip
        return
    s.output("deflection_after_sealing", left, u.LENGTH)
    s.step("Δ_lim", "δ_sil / f_L", u.LENGTH, "Limit under the full live load", RELATIVE_MOVEMENT,
           "deflection_limit")  # fmt: skip
    s.step("n", "L / Δ_lim", u.NUMBER, "Span over deflection", RELATIVE_MOVEMENT, "span_ratio")
    s.step("L_600", "600 * δ_s", u.SPAN, "Span above which the joint governs over span/600",
           guide("§7.3.4"), "span_where_joint_governs")  # fmt: skip
