"""Strength of the roof diaphragm and the end walls. The sheet has the amplified wind, H_r."""

from ... import units as u
from ...basis import STATICS
from ...codes.aisc360 import compression, tension
from ...codes.aisc360.materials import tensile_strength
from ...sheet import Over, Sheet
from ..loads.rated import suits
from . import nixon
from .sway_model import Braces, Diaphragm, ShearPanel

ROOF = nixon("§6.4.1")
END_WALL = nixon("§6.5")


def check_diaphragm(s: Sheet, roof: Diaphragm, over: Over) -> None:
    s.let(u.LINE_WEIGHT, q_c=roof.available_shear)
    s.step("q_r", "H_r / (2 * d)", u.LINE_WEIGHT, "Shear at an end wall", ROOF, "deck_shear")
    fix = "Use a heavier deck or more fasteners, or add a braced line."
    if suits(s, roof.strength_method, "the deck"):
        s.check("Deck shear", "q_r", "q_c", u.LINE_WEIGHT, ROOF, over=over, fix=fix)
    s.step("P_r", "H_r * L / (8 * d)", u.FORCE, "Chord force", ROOF, "chord_force")
    s.let(u.FORCE, P_c=compression.axial(s, roof.chord, roof.chord_Fy, roof.chord_length))
    fix = "Use a heavier chord, or hold it more often."
    s.check("Chord in compression", "P_r", "P_c", u.FORCE, compression.E3, over=over, fix=fix)


def check_end_wall(s: Sheet, braces: Braces | None, panel: ShearPanel | None, over: Over) -> None:
    s.step("R", "H_r / 2", u.FORCE, "Shear in each end wall", STATICS, "wall_shear")
    if panel and not suits(s, panel.strength_method, "the end wall's panel"):
        return  # the braces' share depends on it too
    if panel:
        _panel(s, panel, over)
    if braces:
        _braces(s, braces, shared=panel is not None, over=over)


def _panel(s: Sheet, panel: ShearPanel, over: Over) -> None:
    """Nixon lets siding shed load to the brace. Its laps are not ductile, and it may be bracing
    the columns, so here it must also carry its elastic share."""
    s.let(u.LINE_WEIGHT, q_c=panel.available_shear, q_br=panel.bracing_shear)
    s.step("V_c", "max(q_c - q_br, 0) * L_s", u.FORCE, "Spare strength", END_WALL, "panel_strength")
    s.step("V_r", "R * k_s / k", u.FORCE, "Share of the panel", END_WALL, "panel_shear")
    fix = "Strengthen the panel, or use stiffer braces so that it draws less."
    s.check("End wall panel", "V_r", "V_c", u.FORCE, END_WALL, over=over, fix=fix)
    s.warn("The end walls' panels are structural: say on the drawings that they may not be cut.")


def _braces(s: Sheet, braces: Braces, shared: bool, over: Over) -> None:
    share = "max(R * k_b / k, R - V_c)" if shared else "R"
    s.step("R_b", share, u.FORCE, "Share of the braces", END_WALL, "brace_shear")
    s.step("T_r", "R_b * l / (n * a)", u.FORCE, "Tension in a brace", STATICS, "brace_force")
    s.step("U", "T_r * h / l", u.FORCE, "Uplift on its column", STATICS, "brace_uplift")
    s.let(u.STRESS, F_y=braces.Fy)
    s.let(u.NUMBER, φ=0.9, Ω=1.67)
    area = "T_r / (φ * F_y)" if s.method == "LRFD" else "Ω * T_r / F_y"
    s.step("A_r", area, u.AREA, "Area needed against yield", tension.D2, "required_brace_area")
    net = min(braces.net_area or 0.75 * braces.area, braces.area)
    s.let(u.FORCE, T_c=tension.axial(s, braces.area, braces.Fy, tensile_strength(braces.Fy), net))
    fix = "Use a heavier brace, or brace another bay."
    s.check("Brace in tension", "T_r", "T_c", u.FORCE, tension.D2, over=over, fix=fix)
