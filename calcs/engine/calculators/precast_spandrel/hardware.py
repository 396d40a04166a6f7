"""Connection hardware for precast spandrels."""

from ... import units as u
from ...basis import Clause
from ...codes.aisc360.factors import available
from ...inputs import Inputs, number, quantity
from ...registry import calculator
from ...sheet import Sheet
from . import SUBJECT, raths

SYSTEMS = raths("connection systems")
INTERFACING = raths("connection interfacing")
YIELDING = Clause("AISC 360", "J4.1")


class LinkInputs(Inputs):
    thickness: float = quantity(u.LENGTH, "Plate thickness", "1/8 in", "2 in")
    width: float = quantity(u.LENGTH, "Width at its narrowest", "1/2 in", "12 in")
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "70 ksi", "36 ksi")
    overstrength: float = number("Embed strength over the plate's", 4 / 3, 3, 4 / 3)
    tension: float | None = quantity(u.FORCE, "Required tension", "0 kip", "500 kip", None)
    embed_strength: float | None = quantity(
        u.FORCE, "Design strength of the embeds and welds", "0 kip", "2000 kip", None
    )


@calculator(
    "link-plate",
    "Yielding link plate",
    SUBJECT,
    {"thickness": "1/4 in", "width": "2 in", "tension": "12 kip", "embed_strength": "26 kip"},
)
def link_plate(s: Sheet, given: LinkInputs) -> None:
    """A loose plate, welded only at its ends, that yields before its embeds can break out."""
    s.let(u.LENGTH, t=given.thickness, b=given.width)
    s.let(u.STRESS, F_y=given.Fy)
    s.let(u.NUMBER, k=given.overstrength)
    s.step("P_y", "F_y * b * t", u.FORCE, "Yield force", SYSTEMS, "yield_force")
    s.step("P_e", "k * P_y", u.FORCE, "Required of the embeds", SYSTEMS, "embed_strength_required")
    s.not_checked("The plate in compression.")
    if given.tension is not None:
        s.let(u.FORCE, P_r=given.tension)
        available(s, "P_c", "P_y", u.FORCE, "Available tension", YIELDING, out="available_tension")
        s.check("Plate in tension", "P_r", "P_c", u.FORCE, YIELDING, fix="Use a larger plate.")
    if given.embed_strength is None:
        if given.tension is not None:
            s.incomplete("Enter the strength of the embeds: they must be stronger than the plate.")
        return
    s.let(u.FORCE, R=given.embed_strength)
    s.check("Embeds outlast the plate", "P_e", "R", u.FORCE, SYSTEMS,
            fix="Use stronger embeds, or a narrower plate.")  # fmt: skip


class HoleInputs(Inputs):
    rod_diameter: float = quantity(u.LENGTH, "Rod diameter", "1/4 in", "3 in")
    clearance: float = quantity(u.LENGTH, "Clearance around the rod", "0 in", "2 in", "3/8 in")
    insert_tolerance: float = quantity(
        u.LENGTH, "Tolerance of the insert", "0 in", "2 in", "1/2 in"
    )
    hole_tolerance: float = quantity(u.LENGTH, "Tolerance of the hole", "0 in", "2 in", "1/2 in")
    erection_tolerance: float = quantity(
        u.LENGTH, "Other tolerances", "0 in", "3 in", "0 in", "Column position and beam length."
    )
    hole_diameter: float | None = quantity(u.LENGTH, "Hole provided", "1/4 in", "12 in", None)


@calculator(
    "oversize-hole",
    "Oversize hole for an insert",
    SUBJECT,
    {"rod_diameter": "1 in", "hole_diameter": "4 in"},
)
def oversize_hole(s: Sheet, given: HoleInputs) -> None:
    """The hole through which a rod still reaches its insert, with every tolerance against it."""
    s.let(u.LENGTH, d_r=given.rod_diameter, c=given.clearance, t_i=given.insert_tolerance)
    s.let(u.LENGTH, t_h=given.hole_tolerance, t_e=given.erection_tolerance)
    s.step("d_req", "d_r + 2 * (c + t_i + t_h + t_e)", u.LENGTH, "Hole required", INTERFACING,
           "hole_required")  # fmt: skip
    s.not_checked("The plate washer that spans the hole.")
    if given.hole_diameter is not None:
        s.let(u.LENGTH, d_h=given.hole_diameter)
        s.check("Hole size", "d_req", "d_h", u.LENGTH, INTERFACING, group="tolerance",
                fix="Use a larger hole or a slot.")  # fmt: skip


class InsertInputs(Inputs):
    dead: float = quantity(u.FORCE, "Tension from dead load", "0 kip", "200 kip")
    live: float = quantity(u.FORCE, "Tension from live load", "0 kip", "200 kip")
    steel_strength: float = quantity(u.FORCE, "Design strength of the steel", "1 kip", "1000 kip")
    concrete_strength: float = quantity(
        u.FORCE,
        "Strength of the concrete cone",
        "1 kip",
        "2000 kip",
        help="From the maker's tests.",
    )
    concrete_factor: float = number("Factor of safety on the cone", 2.5, 6, 3)


@calculator(
    "tension-insert",
    "Tension insert, legacy factors",
    SUBJECT,
    {"dead": "7 kip", "live": "4.5 kip", "steel_strength": "27 kip", "concrete_strength": "40 kip"},
)
def tension_insert(s: Sheet, given: InsertInputs) -> None:
    """An insert in direct tension under Raths's 1984 factors, for reviewing existing designs."""
    s.let(u.FORCE, H_D=given.dead, H_L=given.live)
    s.let(u.FORCE, R_s=given.steel_strength, R_c=given.concrete_strength)
    s.let(u.NUMBER, k=given.concrete_factor)
    s.step("H_s", "max(4 / 3 * (1.4 * H_D + 1.7 * H_L), 2 * (H_D + H_L))", u.FORCE,
           "Required of the steel", SYSTEMS, "steel_demand")  # fmt: skip
    s.step("H_c", "k * (H_D + H_L)", u.FORCE, "Required of the cone", SYSTEMS, "concrete_demand")
    s.check("Insert steel", "H_s", "R_s", u.FORCE, SYSTEMS, fix="Use a larger insert.")
    s.check("Insert concrete", "H_c", "R_c", u.FORCE, SYSTEMS, fix="Use a deeper insert.")
    s.warn("Inserts in tension are brittle and hard to place. Prefer a connection that yields.")
    s.for_information("Legacy factors. A new insert is designed as an anchor, by ACI 318.")
