"""Strength of what is closed: an HSS, a side-plated box, and an HSS added to a W."""

from ... import units as u
from ...basis import ELASTIC, STATICS
from ...codes.aisc360 import flexure, interaction, shear, torsion, welds
from ...codes.aisc360.materials import tensile_strength
from ...sheet import Over, Sheet
from .analysis import Behaviour
from .connections import fillet
from .member import Member
from .parts import AddedHSS, SidePlate
from .section import BOX, Section, cell

_LARGER = "Use a larger section or thicker walls, or cut the eccentricity."


def available_torque(s: Sheet, section: Section, Fy: float) -> float:
    shape, plate = section.shape, section.built_up
    if not isinstance(plate, SidePlate):
        return torsion.hss(s, shape, Fy)
    width, height, thinner = cell(shape, plate)
    walls = [(height, thinner), (width, shape.tf)]
    return torsion.box(s, width * height, walls, min(Fy, plate.Fy))


def check_closed(
    s: Sheet, member: Member, beam: Behaviour, over: Over, weak: bool, amplified: bool
) -> None:
    """In a scope that holds the required forces and the flexural strength."""
    s, section = s.part("Shear and torsion together"), member.section
    shape, B = section.shape, s["B"] if amplified else 1.0
    major, minor = (s["M_r"], s["M_c"]), None
    if weak:
        minor = B * s["M_ry"], flexure.minor_axis(s, shape, member.Fy)
        interaction.axial_and_flexure(
            s, "Biaxial bending", None, major, minor, over=over, fix=_LARGER
        )
    s.let(u.FORCE, V_c=shear.web_shear(s, shape, member.Fy))
    s.check("Web shear", "abs(V_r)", "V_c", u.FORCE, shear.BOXES, over=over, fix=_LARGER)
    T = s.given("T_r", B * beam.worst("torque"), u.MOMENT, "Torque", STATICS)
    interaction.with_torsion(
        s, "Torsion", (T, available_torque(s, section, member.Fy)), None, major, minor,
        (s["V_r"], s["V_c"]), over=over, fix=_LARGER,
    )  # fmt: skip
    if isinstance(plate := section.built_up, SidePlate):
        s.assume("The box has a diaphragm at each end. It bends vertically as the W alone.")
        width, height, _ = cell(shape, plate)
        s.let(u.LENGTH, b=width, h=height)
        # Half of the shear bounds what the plate draws, upright or sideways.
        formula = "abs(T_r) / (2 * b * h) + abs(V_r) / (2 * h)"
        if beam.lateral:
            s.given("V_ry", beam.strength.factors @ beam.lateral.shear, u.FORCE, "Sideways shear")
            formula += " + abs(V_ry) / (2 * b)"
        flow = s.step("q", formula, welds.FLOW, "Shear flow in each weld", BOX)
        parts = [welds.Part("side plate", plate.thickness, tensile_strength(plate.Fy))]
        welds.check(s, "Side plate welds", fillet(plate.weld), flow, parts, over=over)


def check_added_hss(s: Sheet, member: Member, beam: Behaviour, over: Over) -> None:
    added = member.section.built_up
    if not isinstance(added, AddedHSS):
        return
    s, hss = s.part(f"Added {added.shape.name}"), added.shape
    s.assume("The added HSS twists and sways with the W, and adds nothing to it vertically.")
    s.let(u.INERTIA, J_HSS=hss.J)
    s.let(u.LENGTH, b=min(hss.bf, member.section.shape.bf), l_w=added.weld_length)
    s.given("θ_prime", beam.worst("rate"), u.TWIST_RATE, "Rate of twist", ELASTIC)
    s.step("T_r", "G * J_HSS * abs(θ_prime)", u.MOMENT, "Torque in the HSS", ELASTIC)
    # The whole torque passes through the welds where the HSS starts and ends.
    s.given("T_w", beam.worst("torque"), u.MOMENT, "Torque in the section", STATICS)
    s.let(u.MOMENT, T_c=torsion.hss(s, hss, added.Fy))
    s.check("Added HSS: torsion", "T_r", "T_c", u.MOMENT, torsion.H3_1, over=over, fix=_LARGER)
    label = "Force on a weld, should the torque reverse there"
    flow = s.step("q", "2 * abs(T_w) / (b * l_w)", welds.FLOW, label, STATICS)
    parts = [welds.Part("HSS wall", hss.tdes, tensile_strength(added.Fy))]
    welds.check(s, "Added HSS welds", fillet(added.weld), flow, parts, over=over)
