"""Vertical joints in the field of a wall, and at its corners under drift."""

from typing import Literal, NamedTuple

from ... import units as u
from ...basis import Clause, guide
from ...inputs import Inputs, Model, choice, flag, quantity
from ...registry import calculator
from ...sheet import Sheet
from .practice import PRACTICE, SystemKind, entered_or
from .seal import WIDTH, Sealant, let_sealant
from .volume import Material, Strains, contraction, growth, strains
from .width import SUBJECT

PANEL_ROTATION = guide("Fig. 2-2")
CORNERS = guide("Fig. 2-5")
SEISMIC_JOINTS = Clause("ASCE 7", "13.5.3")


class VerticalJoints(Model):
    width: float = quantity(u.LENGTH, "Width", "1/8 in", "12 in")
    spacing: float = quantity(u.SPAN, "Spacing", "1 ft", "200 ft")
    corner_width: float | None = quantity(
        u.LENGTH, "Width at a corner", "1/8 in", "24 in", None, "By default, as the others."
    )


class Sag(NamedTuple):
    """Of the spandrel after sealing, and the panels that turn with it."""

    deflection: float
    span: float
    panel_height: float
    hung: bool


def check_field(
    s: Sheet, joints: VerticalJoints, sealant: Sealant, wall: Strains, system: str, sag: Sag
) -> None:
    """Leaves its symbols in `s` for `check_corner`."""
    let_sealant(s, sealant, system)
    s.let(u.LENGTH, δ_g=growth(s, wall, joints.spacing), δ_c=contraction(s, wall, joints.spacing))
    s.let(u.LENGTH, J_v=joints.width, J_min=PRACTICE[system].narrowest_joint)
    movement = "max(δ_g, δ_c)"
    if PRACTICE[system].rigid_panels and sag.deflection > 0 and joints.spacing < sag.span:
        _panel_rotation(s, joints.spacing, sag)
        movement = "max(δ_g + δ_col, δ_c + δ_mid)" if sag.hung else "max(δ_g + δ_mid, δ_c + δ_col)"
    s.step("J_req", f"max({movement} / M + Tol, J_min)", u.LENGTH, "Width required", WIDTH,
           "vertical_joint_width_required")  # fmt: skip
    s.check("Vertical joint", "J_req", "J_v", u.LENGTH, WIDTH, group="joint",
            fix="Widen the vertical joints, or change their spacing.")  # fmt: skip


def _panel_rotation(s: Sheet, spacing: float, sag: Sag) -> None:
    """Panels follow chords of a parabola, in this bay and in a like one beside it."""
    s.let(u.SPAN, b=spacing, L=sag.span, h=sag.panel_height)
    s.let(u.LENGTH, Δ=sag.deflection)
    s.step("δ_mid", "8 * Δ * b * h / L**2", u.LENGTH, "Panels turning, in the span", PANEL_ROTATION)
    s.step("δ_col", "8 * Δ * (L - b) * h / L**2", u.LENGTH, "Panels turning, at a column",
           PANEL_ROTATION)  # fmt: skip


def check_corner(s: Sheet, joints: VerticalJoints, wind_drift: float, seismic_drift: float) -> None:
    """One wall stays with its floor while the return wall leans, so the joint takes all drift."""
    s.let(u.LENGTH, J_c=entered_or(joints.corner_width, joints.width), Δ_w=wind_drift)
    needed = s.step("J_w", "(max(δ_g, δ_c) + Δ_w) / M + Tol", u.LENGTH,
                    "Corner width for the sealant to survive wind", CORNERS)  # fmt: skip
    fix = "Widen the corner joint, or cut the frame's drift."
    s.check("Corner joint under wind drift", "J_w", "J_c", u.LENGTH, CORNERS,
            group="joint", fix=fix)  # fmt: skip
    if seismic_drift:
        s.let(u.LENGTH, D_p=seismic_drift)
        apart = s.step("J_e", "max(D_p, 0.5 * inch) + δ_g + Tol", u.LENGTH,
                       "Corner width for the walls not to strike", SEISMIC_JOINTS)  # fmt: skip
        s.check("Corner joint under seismic drift", "J_e", "J_c", u.LENGTH, SEISMIC_JOINTS,
                group="joint", fix=fix)  # fmt: skip
        s.assume("Sealant may tear in the design earthquake, but the walls may not strike.")
        needed = max(needed, apart)
    s.output("corner_joint_width_required", needed, u.LENGTH)


class VerticalInputs(Material, Sealant, VerticalJoints, Inputs):
    system: SystemKind = choice("Façade system", "masonry")
    span: float = quantity(u.SPAN, "Span of the spandrel", "2 ft", "100 ft", "30 ft")
    deflection: float = quantity(
        u.LENGTH, "Deflection of the spandrel", "0 in", "6 in", "0 in",
        "After sealing. It turns rigid panels that are shorter than the span.",
    )  # fmt: skip
    panel_height: float = quantity(u.SPAN, "Panel height", "1 ft", "100 ft", "14 ft")
    panels: Literal["standing", "hung"] = choice("Panels are", "standing")
    corner: bool = flag("Check a corner", True)
    wind_drift: float | None = quantity(
        u.LENGTH, "Storey drift, service wind", "0 in", "6 in", None, "By default, height/400."
    )
    seismic_drift: float = quantity(
        u.LENGTH, "Seismic relative displacement", "0 in", "24 in", "0 in",
        "Over one storey, with the importance factor. Zero where earthquake does not apply.",
    )  # fmt: skip


EXAMPLE = {
    "width": "1/2 in",
    "spacing": "20 ft",
    "movement_capacity": "50 %",
    "corner_width": "1 1/2 in",
    "seismic_drift": "1 in",
}


@calculator("vertical-joint", "Vertical and corner joints", SUBJECT, EXAMPLE)
def vertical_joint(s: Sheet, given: VerticalInputs) -> None:
    """Vertical joints under temperature, moisture and the turning of panels on a deflecting
    spandrel, and the corner joint under wind and seismic drift."""
    sag = Sag(given.deflection, given.span, given.panel_height, given.panels == "hung")
    check_field(s, given, given, strains(given, given.system), given.system, sag)
    if given.corner:
        wind = entered_or(given.wind_drift, given.panel_height / 400)
        check_corner(s.part("Corner"), given, wind, given.seismic_drift)
    else:
        s.not_checked("Corner joints.")
