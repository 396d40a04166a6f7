"""Strength of a hanger, its bracket and their welds.

A braced hanger is checked twice over: with the spandrel free to twist, and with it held, as it is
beside a column or a roll beam.
"""

import math
from typing import NamedTuple

import numpy as np

from ... import units as u
from ...basis import ELASTIC, STATICS, guide
from ...codes.aisc360 import flexure, welds
from ...codes.aisc360.elements import J4_2
from ...codes.aisc360.factors import available
from ...codes.aisc360.interaction import H2, amplifier
from ...codes.aisc360.materials import tensile_strength
from ...loading import Combinations
from ...sheet import Over, Sheet
from . import braces
from .actions import Actions
from .assembly import Assembly
from .frame import Response, influence
from .parts import Girt, Kicker
from .strengths import bending, in_compression, in_shear, in_tension, wall

CLEARANCE = guide("§7.6")
_CLIP = 0.75  # of the bracket's corners, to clear the spandrel's fillets
_HEAVIER = "Use a heavier hanger, closer hangers, a shorter drop or a brace."


class Forces(NamedTuple):
    """Factored, with one entry for each of `over`."""

    over: Over
    response: Response
    along: np.ndarray


def check_hanger(
    s: Sheet, assembly: Assembly, actions: Actions, loads: np.ndarray, along: np.ndarray
) -> None:
    """`loads` is as `frame.solve` takes it. `along` is the force in the wall's plane, by case."""
    hanger, beam = assembly.hanger, assembly.beam
    if hanger.braced_along and along.any():
        s.not_checked("The diagonals that brace the hangers along the wall.")
        along = np.zeros_like(along)
    names = actions.loading.strength.names
    members = combine(assembly, Combinations(names, actions.members), loads, along)
    joints = members
    if actions.fasteners is not actions.members:
        joints = combine(assembly, Combinations(names, actions.fasteners), loads, along)
    s = s.scope(link="attachment")
    s.let(u.LENGTH, L=assembly.foot - assembly.top, l_w=assembly.lap, y_h=assembly.offset)
    s.let(u.LENGTH, h_p=assembly.bracket_depth, t_p=hanger.bracket_thickness, z_t=assembly.top)
    s.let(u.LENGTH, b_f=beam.bf, t_w=beam.tw)
    s.let(u.STRESS, F_y=hanger.Fy)
    _member(s.part("Hanger"), assembly, members)
    _bracket(s.part("Bracket plate"), assembly, members)
    _welds(s.part("Welds of the hanger and bracket"), assembly, joints)
    if isinstance(brace := hanger.brace, Kicker):
        braces.check_kicker(s, assembly, brace, members.over, members.response, joints.response)
    elif isinstance(brace, Girt):
        braces.check_girt(s, assembly, brace, members.over, members.response, joints.response)
    s.assume("Slotted erection bolts only set the hanger; its field welds carry the load.")


def combine(
    assembly: Assembly, combinations: Combinations, loads: np.ndarray, along: np.ndarray
) -> Forces:
    """Every combination, in each state of the spandrel in turn."""
    frame, names, factors = assembly.frame(), combinations.names, combinations.factors
    states = {"": influence(frame, True)}
    if frame.kicker or frame.spring:
        states = {", spandrel held": states[""], ", spandrel free": influence(frame, False)}
    if loads[3].any():
        states[", spandrel free, no torque from the slab"] = influence(frame, False) * (1, 1, 1, 0)
    if frame.spring:
        states[", near a column"] = influence(assembly.frame(at_column=True), True)
    factored = loads @ factors.T
    response = Response(*np.concatenate([unit @ factored for unit in states.values()], axis=1))
    over = Over([name + state for state in states for name in names])
    return Forces(over, response, np.concatenate([factors @ along] * len(states)))


def _define(s: Sheet, forces: Forces) -> None:
    response = forces.response
    s.given("P_r", response.tension, u.FORCE, "Tension in the hanger", ELASTIC)
    s.given("M_t", -response.top_moment, u.MOMENT_IN, "Moment at the bracket", ELASTIC)
    s.given("M_f", response.foot_moment, u.MOMENT_IN, "Moment at the foot", ELASTIC)
    s.given("A_r", forces.along, u.FORCE, "Earthquake along the wall", STATICS)
    s.step("V_r", "(M_t - M_f) / L", u.FORCE, "Shear in the hanger, inward", STATICS)


def _member(s: Sheet, assembly: Assembly, forces: Forces) -> None:
    shape, Fy, over = assembly.hanger.shape, assembly.hanger.Fy, forces.over
    _define(s, forces)
    # Nothing holds the foot along the wall, so it buckles as a cantilever.
    length = 2.1 * s["L"]
    major, minor = bending(s, shape, Fy, length)
    s.let(u.MOMENT_IN, M_c1=major, M_c2=minor)
    s.let(u.FORCE, P_t=in_tension(s, shape, Fy, assembly.lap), V_c=in_shear(s, shape, Fy))
    s.step("M_x", "max(abs(M_t), abs(M_f))", u.MOMENT_IN, "Moment square to the wall")
    s.step("M_y", "A_r * L", u.MOMENT_IN, "Moment along the wall", STATICS)
    moments = "M_x / M_c1 + M_y / M_c2"
    if shape.family == "L":
        s.given("α", math.atan(shape.tan_a), u.DEGREES, "Angle to the principal axes")
        moments = "(M_x * cos(α) + M_y * sin(α)) / M_c1 + (M_x * sin(α) + M_y * cos(α)) / M_c2"
    formula = f"P_r / P_t + {moments}"
    if (push := -forces.response.tension.min()) > 0:
        least = shape.Iz if shape.family == "L" else shape.Iy
        s.let(u.FORCE, P_c=in_compression(s, shape, Fy, length, False))
        s.let(u.NUMBER, B_1=amplifier(s, float(push), least, length))
        formula = f"max(P_r / P_t, -P_r / P_c) + B_1 * ({moments})"
    s.check("Hanger: axial load and bending", formula, "1", u.NUMBER, H2, over=over, fix=_HEAVIER)
    s.check("Hanger: shear", "abs(V_r)", "V_c", u.FORCE, J4_2, over=over, fix=_HEAVIER)


def check_fit(s: Sheet, assembly: Assembly, outward_tolerance: float = 0.0) -> None:
    """`assembly` may stand further out than drawn, by the tolerance."""
    s = s.scope(link="attachment")
    inner = assembly.face - assembly.hanger.shape.d - outward_tolerance
    clearance = inner - assembly.beam.bf / 2
    fix = "Move the wall out, or use a narrower spandrel or a shallower hanger."
    if s.require("Hanger clears the flange", clearance >= 0, fix, CLEARANCE) and clearance < 1:
        s.warn("The hanger is within 1 in of the flange, which leaves little inward adjustment.")
    fix = "Shorten the weld, or use a deeper spandrel."
    s.require(
        "Hanger weld fits the bracket", assembly.lap <= assembly.bracket_depth, fix, CLEARANCE
    )


def _bracket(s: Sheet, assembly: Assembly, forces: Forces) -> None:
    hanger, fix = assembly.hanger, "Use a thicker bracket plate, or bring the hanger closer."
    _define(s, forces)
    reach = s.step("l_p", "max(y_h - b_f / 2, t_p)", u.LENGTH, "Projection past the flange")
    strong = flexure.plate(
        s, assembly.bracket_depth, hanger.bracket_thickness, hanger.Fy, 2 * reach
    )
    s.let(u.MOMENT_IN, M_c=strong)
    available(s, "V_c", "0.6 * F_y * l_w * t_p", u.FORCE, "Shear yielding", J4_2, 1.0, 1.5)
    s.step("M_p", "abs(M_t + P_r * l_p + V_r * h_p / 2)", u.MOMENT_IN, "Moment at the flange tip")
    formula = "M_p / M_c + sqrt(P_r**2 + V_r**2) / V_c"
    if forces.along.any():
        s.let(u.STRIP_MOMENT, m_c=flexure.plate_strip(s, hanger.bracket_thickness, hanger.Fy))
        s.step("m_r", "A_r * (1 + L / l_w) * l_p / min(l_w / 2 + l_p, h_p / 2)", u.STRIP_MOMENT,
               "Flatwise moment in its lower half", STATICS)  # fmt: skip
        formula += " + m_r / m_c"
    s.check("Bracket plate: bending and shear", formula, "1", u.NUMBER, flexure.F11,
            over=forces.over, fix=fix)  # fmt: skip


def _welds(s: Sheet, assembly: Assembly, forces: Forces) -> None:
    hanger, beam, over = assembly.hanger, assembly.beam, forces.over
    Fu, along = tensile_strength(hanger.Fy), forces.along.any()
    _define(s, forces)
    across = "abs(V_r) + 6 * abs(M_t + V_r * l_w / 2) / l_w"
    prying = " + (A_r * (4 + 6 * L / l_w))**2" if along else ""
    s.step("f_h", f"sqrt(P_r**2 + ({across})**2{prying}) / (2 * l_w)", welds.FLOW,
           "Force on each weld of the hanger", ELASTIC)  # fmt: skip
    plate = welds.Part("bracket", hanger.bracket_thickness, Fu)
    parts = [welds.Part("hanger", wall(hanger.shape), Fu), plate]
    welds.check(s, "Hanger weld", hanger.weld, s.worst("f_h", over), parts, length=assembly.lap)

    s.let(u.LENGTH, l_c=_CLIP)
    s.step("l_f", "(b_f - t_w) / 2 - l_c", u.LENGTH, "Weld to a flange, each side of the plate")
    s.step("F_f", "abs(M_t + P_r * y_h + V_r * z_t) / h_p + abs(V_r)", u.FORCE, "Flange force")
    flange = "sqrt(F_f**2 + (A_r * (1 + L / l_w) * y_h / l_f)**2)" if along else "F_f"
    s.step("f_b", f"max({flange} / (2 * l_f), abs(P_r) / (2 * (h_p - 2 * l_c)))", welds.FLOW,
           "Force on the welds to the flanges or the web", STATICS)  # fmt: skip
    parts = [plate._replace(welds=2), welds.Part("web", beam.tw, Fu)]
    welds.check(s, "Bracket weld", hanger.weld, s.worst("f_b", over), parts, length=s["l_f"])
