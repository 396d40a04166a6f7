"""Strength of a wall column, at every height under every combination."""

from typing import Any, NamedTuple

import numpy as np

from ... import units as u
from ...basis import STATICS
from ...codes.aisc360 import compression, flexure, interaction, shear, tension
from ...codes.aisc360.bracing import panel_bracing
from ...codes.aisc360.materials import tensile_strength, usual_grade
from ...codes.aisc360.moment_gradient import ONE_FLANGE
from ...figures import Diagram
from ...loading import Loading
from ...sheet import Check, Over, Sheet
from . import nixon
from .column_model import Restraint, WallColumn, girt_levels

GRADIENT = nixon("Eq. 5.39")
_HEAVIER = "Use a heavier or wider column, or brace its inner flange."


class Actions(NamedTuple):
    """One value for each load case. A positive moment compresses the inner flange."""

    loading: Loading
    axial: np.ndarray
    lateral: np.ndarray  # outward, per inch of height
    top_moment: np.ndarray


class _Strengths(NamedTuple):
    compression: float
    tension: float
    # Under uniform moment, by the flange that it compresses.
    outer: float
    inner: float


class _Required(NamedTuple):
    """Arrays over combinations and heights, or the numbers at one of them."""

    P: Any
    w: Any
    top: Any
    peak: Any  # the greatest moment that compresses the inner flange
    x: Any


def check_strength(s: Sheet, column: WallColumn, held: Restraint, actions: Actions) -> None:
    height, combined = column.eave_height, actions.loading.strength
    Fy = column.Fy or usual_grade(column.shape, s.edition("AISC 360")).Fy
    P, w, top = ((combined.factors @ values)[:, None] for values in actions[1:])
    x = np.linspace(0, height, 101)
    moment = w * x * (height - x) / 2 + top * x / height
    strengths = _strengths(s, column, held, Fy, pulled=P.min() < 0)

    # Search everywhere without a trace, then work the governing point in full.
    peak = moment.max(axis=1, keepdims=True)
    everywhere = _Required(P, w, top, peak, x), Over(combined.names, x)
    worst = _interaction(s.scratch(), column, held, strengths, *everywhere)
    row, at = combined.names.index(worst.combination or ""), worst.location or 0.0
    there = _Required._make([*(float(values[row, 0]) for values in (P, w, top, peak)), at])
    over = Over([combined.names[row]], np.array([at]))
    part = s.part("Axial force and bending together")
    check = _interaction(part, column, held, strengths, there, over)

    s.output("interaction_ratio", check.ratio or 0.0)
    s.output("axial_force", P.max(), u.FORCE)
    s.output("uplift", max(-P.min(), 0.0), u.FORCE)
    s.output("moment", np.abs(moment).max(), u.MOMENT)
    series = {combined.names[row]: moment[row]}
    marks = [0.0, *girt_levels(column), height] if column.has_girts else [0.0, height]
    title = "First-order moment, positive with the inner flange in compression"
    s.figure(lambda: Diagram(title, x, series, u.MOMENT, x_title="Height", marks=marks))
    _shear(s.part("Shear"), column, Fy, w[:, 0], top[:, 0], Over(combined.names))
    if held.outer < height:
        _bracing(s.part("Bracing that the wall must give"), column, float(P.max()), moment)


def _strengths(
    s: Sheet, column: WallColumn, held: Restraint, Fy: float, pulled: bool
) -> _Strengths:
    shape, p = column.shape, s.part("Axial strength")
    lengths = column.eave_height, held.outer, held.inner
    Pc = compression.axial(p, shape, Fy, *lengths, brace_offset=held.offset)
    Pt = tension.axial(p, shape.area, Fy, tensile_strength(Fy)) if pulled else Pc
    s.output("available_compression", Pc, u.FORCE)
    alike = held.inner == held.outer
    p = s.part("Flexural strength" if alike else "Flexural strength, outer flange in compression")
    outer = inner = flexure.major_axis(p, shape, Fy, held.outer)
    if not alike:
        p = s.part("Flexural strength, inner flange in uniform compression")
        inner = flexure.major_axis(p, shape, Fy, held.inner)
    return _Strengths(Pc, Pt, outer, inner)


def _interaction(
    s: Sheet, column: WallColumn, held: Restraint, has: _Strengths, needs: _Required, over: Over
) -> Check:
    s.let(u.SPAN, h=column.eave_height, x=needs.x)
    s.let(u.MOMENT, M_co=has.outer, M_ci=has.inner)
    s.given("P_r", needs.P, u.FORCE, "Required axial strength, compression positive", STATICS)
    s.given("w_r", needs.w, u.LINE_LOAD, "Outward load", STATICS)
    s.given("M_t", needs.top, u.MOMENT, "Moment at the top", STATICS)
    label = "Moment, positive with the inner flange in compression"
    s.step("M_1", "w_r * x * (h - x) / 2 + M_t * x / h", u.MOMENT, label, STATICS)
    s.let(u.NUMBER, B_1=interaction.amplifier(s, needs.P, column.shape.Ix, column.eave_height))
    s.step("M_r", "B_1 * abs(M_1)", u.MOMENT, "Required moment", interaction.AMPLIFIER)
    inner = "M_ci"
    if held.held and np.any(s["M_1"] > 0):
        _gradient(s, needs.peak)
        inner = "min(C_b * M_ci, M_co)"
    s.step("M_c", f"where(M_1 > 0, {inner}, M_co)", u.MOMENT, "Available moment", flexure.F1)
    axial = needs.P, np.where(needs.P >= 0, has.compression, has.tension)[()]
    return interaction.axial_and_flexure(
        s, "Axial force and bending", axial, (s["M_r"], s["M_c"]), over=over, fix=_HEAVIER
    )


def _gradient(s: Sheet, peak: Any) -> None:
    """With the outer flange held, AISC's factors for one end moment (1.67) and for suction (2.0)
    are blended by Nixon's rule. Loads that relieve the inner flange are left out."""
    s.given("M_max", peak, u.MOMENT, "Greatest moment on the inner flange", STATICS)
    equivalent = "max(M_t, 0) / 1.67 + max(w_r, 0) * h**2 / (8 * 2.0)"
    s.step("M_eq", equivalent, u.MOMENT, "Equivalent uniform moment", ONE_FLANGE)
    s.step("C_b", "max(M_max / M_eq, 1)", u.NUMBER, "Moment gradient factor", GRADIENT)


def _shear(
    s: Sheet, column: WallColumn, Fy: float, w: np.ndarray, top: np.ndarray, over: Over
) -> None:
    s.let(u.FORCE, V_c=shear.web_shear(s, column.shape, Fy))
    s.given("w_r", w, u.LINE_LOAD, "Outward load", STATICS)
    s.given("M_t", top, u.MOMENT, "Moment at the top", STATICS)
    s.step("V_r", "abs(w_r) * h / 2 + abs(M_t) / h", u.FORCE, "Greater end shear", STATICS)
    check = s.check("Shear", "V_r", "V_c", u.FORCE, shear.G2_1, over=over, fix=_HEAVIER)
    s.output("end_shear", check.demand or 0.0, u.FORCE)


def _bracing(s: Sheet, column: WallColumn, axial: float, moment: np.ndarray) -> None:
    reversed_ = (moment.max(axis=1) > 1e-9) & (moment.min(axis=1) < -1e-9)
    demand = np.abs(moment).max(axis=1) * np.where(reversed_, 2.0, 1.0)
    label = "Greatest moment, doubled in reverse curvature"
    s.given("M_d", float(demand.max()), u.MOMENT, label, STATICS)
    s.let(u.LENGTH, h_o=column.shape.ho)
    force = s.step("P_f", "M_d / h_o", u.FORCE, "Flange force", STATICS, "flange_force")
    panel = panel_bracing(s, max(axial, 0.0), force)
    s.output("bracing_shear", panel.shear, u.FORCE)
    s.output("bracing_rigidity", panel.rigidity, u.FORCE)
    s.not_checked("The wall, and its ties or girts, as bracing: the demand is given on this sheet.")
