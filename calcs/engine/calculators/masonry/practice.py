"""Detailing and durability of a veneer's support (DG22 §7.3 and §7.9)."""

from typing import Literal

from ... import units as u
from ...basis import guide
from ...inputs import Model, choice, flag
from ...sheet import Sheet
from ...sheet.memory import remembered
from .parts import Shelf

BEARING = guide("§7.3.2")
_LEAST_CAVITY = 2.0
_WIDEST_FOR_TIES = 4.5  # beyond this, ordinary prescriptive ties may not apply
_CHECKLIST = (
    "Confirm on the drawings that: flashing clears every bolt and weld; the angle can be adjusted "
    "in and out and up and down; the soft joint under it is free of mortar; the back-up below "
    "slips at its head; angles stop 1/2 in apart; corners, jogs and steps are detailed."
)


class Durability(Model):
    finish: Literal["galvanized", "stainless", "painted", "bare"] = choice(
        "Finish of the shelf angle", "galvanized"
    )
    flashing: Literal["membrane", "stainless", "copper", "aluminum"] = choice(
        "Flashing on the angle", "membrane"
    )
    supports_dry: bool = flag("Supports are behind the membrane", True)


@remembered
def check_seat(s: Sheet, shelf: Shelf, name: str = "Shelf angle") -> None:
    """Two-thirds of the veneer must bear on the leg."""
    s, leg, thickness = s.scope(), shelf.legs.horizontal, shelf.brick_thickness
    s.let(u.LENGTH, a=leg, c_v=shelf.gap, t_v=thickness)
    bearing = s.step("l_b", "a - c_v", u.LENGTH, "Bearing of the veneer", BEARING)
    fix = "Use a longer horizontal leg, or a spacer that moves the angle outward."
    enough = bearing >= 2 / 3 * thickness - 1e-6
    s.require(f"{name}: two-thirds bearing", enough, fix, BEARING)
    fix = "Move the veneer out, or use a thinner angle."
    s.require(f"{name}: veneer clears the vertical leg", shelf.gap >= shelf.shape.t, fix, BEARING)
    if shelf.load_line is not None and shelf.load_line < shelf.gap:
        s.incomplete("The load line entered lies in the cavity, short of the veneer.")
    if bearing > thickness - 0.25:
        s.warn("The angle's toe reaches the face of the veneer, leaving no room for sealant.")


def check_cavity(s: Sheet, shelf: Shelf) -> None:
    if shelf.gap < _LEAST_CAVITY:
        s.warn("The cavity is under 2 in, so mortar is likely to bridge it (DG22 §7.1).")
    if shelf.gap > _WIDEST_FOR_TIES:
        s.warn("The cavity is wide: confirm that the ties can span it (DG22 §7.9).")


def advise(s: Sheet, durability: Durability, bolted: bool = False) -> None:
    finish, flashing = durability.finish, durability.flashing
    if finish in ("painted", "bare"):
        s.warn("Water collects on a shelf angle: galvanize it or use stainless (DG22 §7.3.5).")
    if not durability.supports_dry:
        s.warn("Supports on the wet side of the membrane need their own corrosion protection.")
    if flashing == "copper" and finish != "stainless":
        s.warn("Copper flashing corrodes zinc and steel that it touches: separate them.")
    if flashing == "aluminum":
        s.warn("Wet mortar and contact with steel corrode aluminum flashing: use another kind.")
    if finish == "stainless":
        s.warn("Isolate a stainless angle from carbon steel, or keep the joint dry.")
        s.incomplete("A stainless angle is designed to AISC 370, which is not covered.")
    if bolted:
        s.warn("Bolts project into the cavity: detail the flashing to clear them (DG22 §7.9).")
    elif finish == "galvanized":
        s.note("Repair the zinc after field welding.")
    s.note(_CHECKLIST, guide("§7.9"))
    s.not_checked("The veneer, its ties and the back-up wall.")
