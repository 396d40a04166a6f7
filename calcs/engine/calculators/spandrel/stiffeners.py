"""Stiffeners, which keep the section's shape where a torque enters, as the analysis assumes."""

from ... import units as u
from ...basis import ELASTIC, STATICS
from ...codes.aisc360 import concentrated, flexure, welds
from ...codes.aisc360.materials import tensile_strength
from ...sections import E
from ...sheet import Sheet
from .analysis import Behaviour
from .connections import Stiffeners, developing, fillet
from .member import Member
from .restraint_design import Demand

# An unstiffened web may let the loaded flange turn this much more than the section, under the
# strength combinations.
DISTORTION = 0.005
CLIP = 0.75  # of a stiffener's corners
BEARING = 3.0  # assumed under a point load


def check_stiffeners(s: Sheet, member: Member, beam: Behaviour, restraints: Demand | None) -> None:
    shape, factors = member.section.shape, beam.strength.factors
    rows = factors.shape[1]
    point = float(abs(factors @ beam.applied.torques.point[:rows]).max())
    line = float(abs(factors @ beam.applied.torques.line[:rows]).max())
    force = float(abs(factors @ beam.applied.down.point[:rows, 1:-1]).max())
    if shape.family == "HSS":
        _through_plates(s, member, point, force, restraints)
        return
    if member.stiffeners:
        s = s.scope("Stiffeners", "spandrel")
        _design(s, member, member.stiffeners, point, line, force, restraints)
        return
    # The web is a plate, bent over twice its depth by a point torque.
    rigidity = E * shape.tw**3 / (12 * (1 - 0.3**2))
    turn = (point / 2 + line * shape.ho) / (3 * rigidity)
    if restraints or turn > DISTORTION:
        s.incomplete("Stiffeners are not described, and the beam needs them where a torque enters.")
    elif force:
        s = s.scope("Unstiffened web", "spandrel")
        s.given("R_r", force, u.FORCE, "Greatest point load", STATICS)
        s.let(u.FORCE, R_y=concentrated.web_yielding(s, shape, member.Fy, BEARING))
        s.let(u.FORCE, R_c=concentrated.web_crippling(s, shape, member.Fy, BEARING))
        s.check("Web under a point load", "R_r", "min(R_y, R_c)", u.FORCE, concentrated.J10_2,
                fix="Add stiffeners.")  # fmt: skip


def _through_plates(
    s: Sheet, member: Member, point: float, force: float, restraints: Demand | None
) -> None:
    shape, given = member.section.shape, member.stiffeners
    if not given:
        if restraints or member.edge_hss:
            s.incomplete("A restraint or outrigger on an HSS needs stiffeners through both walls.")
        elif point or force:
            s.incomplete("The wall of the HSS under a point load or torque: add stiffeners.")
        s.not_checked("The wall of the HSS, under the façade's attachments.")
        return
    s, t = s.scope("Plates through the HSS", "spandrel"), given.plate(shape)
    s.assume("A plate passes through both walls at every restraint, and wherever a torque enters.")
    held = float(abs(restraints.moment).max()) if restraints else 0.0
    s.let(u.LENGTH, b=shape.bf - shape.tdes, h=shape.h)
    s.given("T_r", point + held, u.MOMENT, "Greatest torque on a plate", STATICS)
    s.given("R_r", force, u.FORCE, "Greatest point load", STATICS)
    s.let(u.MOMENT, M_c=flexure.plate(s, shape.h, t, given.Fy, shape.bf))
    s.check("Stiffener: bending", "T_r", "M_c", u.MOMENT, flexure.F11, fix="Use a thicker plate.")
    flow = s.step("q", "(T_r / b + R_r) / (2 * h)", welds.FLOW, "On the welds to a wall", STATICS)
    parts = [
        welds.Part("plate", t, tensile_strength(given.Fy), welds=2),
        welds.Part("HSS wall", shape.tdes, tensile_strength(member.Fy)),
    ]
    welds.check(s, "Stiffener welds", fillet(given.weld or developing(t)), flow, parts)


def _design(
    s: Sheet,
    member: Member,
    given: Stiffeners,
    point: float,
    line: float,
    force: float,
    restraints: Demand | None,
) -> None:
    """For the greatest of each force together, so that one detail serves everywhere."""
    shape = member.section.shape
    t, Fu = given.plate(shape), tensile_strength(given.Fy)
    s.assume("Full-depth stiffeners stand at every restraint, point load and point torque.")
    if line:
        s.assume("Under a continuous torque they stand no further apart than their stated spacing.")
    s.let(u.LENGTH, b_f=shape.bf, h_o=shape.ho, s_s=given.spacing, c=shape.tw + 2 * CLIP, h=shape.T)
    s.given("T_p", point, u.MOMENT, "Greatest point torque", STATICS)
    s.given("t_r", line, u.LINE_TORQUE, "Greatest line torque", STATICS)
    s.step("T_a", "T_p + t_r * s_s", u.MOMENT, "Torque entering at a stiffener", STATICS)
    held = float(abs(restraints.moment).max()) if restraints else 0.0
    s.given("T_r", max(held, s["T_a"]), u.MOMENT, "The same, or a restraint's if greater", STATICS)
    s.given("R_r", force + held / member.reach, u.FORCE, "Greatest point load", STATICS)
    s.let(u.MOMENT, M_c=flexure.plate(s, shape.bf, t, given.Fy))
    # A restraint's moment enters over the depth, and each flange takes half.
    s.check("Stiffener: bending", "max(T_a, T_r / 2)", "M_c", u.MOMENT, flexure.F11,
            fix="Use thicker or closer stiffeners.")  # fmt: skip
    formula = "sqrt((T_r / (2 * h_o * (b_f - c)))**2 + (3 * b_f * T_a / (b_f**3 - c**3))**2)"
    if member.section.is_channel:
        formula = "sqrt((T_r / (2 * h_o * (b_f - c / 2)))**2 + (3 * T_a / (b_f - c / 2)**2)**2)"
    s.step("q_f", formula, welds.FLOW, "On the welds to a flange", ELASTIC)
    s.step("q_w", "R_r / (2 * h)", welds.FLOW, "On the welds to the web", ELASTIC)
    parts = [welds.Part("stiffener", t, Fu, welds=2)]
    weld = fillet(given.weld or developing(t))
    welds.check(s, "Stiffener welds", weld, max(s["q_f"], s["q_w"]), parts)
