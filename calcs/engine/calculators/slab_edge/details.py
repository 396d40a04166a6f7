"""The kinds of slab edge that are designed here, simplest first."""

from typing import Literal

from ... import units as u
from ...inputs import Model, choice, flag, group, quantity
from .parts import Bracket, Coupler, Deck, Gage, Outrigger, Plate, Slab, Studs


class Conditions(Model):
    slab: Slab = group("Slab", Slab)
    attachment_width: float = quantity(
        u.LENGTH, "Width of an attachment", "0 in", "48 in", "4 in", "Along the edge."
    )
    installation: Literal["field", "shop"] = choice("The edge is attached in the", "field")
    location: Literal["perimeter", "stair or elevator", "elevator sill"] = choice(
        "Location", "perimeter"
    )
    curved: bool = flag("Curved in plan", False, "The flat leg is cut so that the edge can bend.")
    moment_frame: bool = flag("On a seismic moment beam", False)


class PourStop(Conditions):
    """Light gage. The slab carries the façade, which bears on it or on embeds."""

    kind: Literal["pour stop"] = "pour stop"
    gage: Gage | None = choice("Gage", None, "Leave empty to select.")
    overlap: float | None = quantity(
        u.LENGTH, "Overlap on the flange", "1 in", "12 in", None,
        "As drawn. By default, 2 in more than the outward adjustment.",
    )  # fmt: skip


class DeckCantilever(Conditions):
    """The deck runs out to the edge. Any slab on it carries the façade."""

    kind: Literal["deck cantilever"] = "deck cantilever"
    deck: Deck = group("Deck")


class PlatePourStop(Plate, Conditions):
    """The plate is only a form. The slab carries the façade."""

    kind: Literal["bent plate pour stop"] = "bent plate pour stop"


class StuddedPlate(Plate, Conditions):
    """The façade is welded to the plate, and studs take its loads into the slab."""

    kind: Literal["bent plate with studs"] = "bent plate with studs"
    studs: Studs = group("Studs", Studs)


class CantileverPlate(Plate, Conditions):
    """The plate carries the façade to the spandrel, which takes the torque."""

    kind: Literal["bent plate"] = "bent plate"
    coupler: Coupler | None = group("Coupler into the slab", None)
    deflection_limit: float = quantity(
        u.LENGTH, "Limit on the heel's drop", "1/32 in", "1 in", "3/16 in", "Under service load."
    )
    stiffeners: bool = flag("Web stiffener at each attachment", True)


class Brackets(Conditions):
    """Brackets carry the façade to the spandrel. The edge's form is selected."""

    kind: Literal["brackets"] = "brackets"
    bracket: Bracket = group("Bracket", Bracket)


class Outriggers(Conditions):
    """A form on angles. Any slab on it carries the façade."""

    kind: Literal["outriggers"] = "outriggers"
    outrigger: Outrigger = group("Outrigger", Outrigger)


class Simplest(Conditions):
    """The simplest edge that works is selected and sized."""

    kind: Literal["simplest"] = "simplest"
    welded_to_edge: bool = flag(
        "The façade is welded to the edge", True,
        "Otherwise it bears on the slab or on embeds. If undecided, leave it on.",
    )  # fmt: skip
    studs: Studs = group("Studs, if needed", Studs)
    deck: Deck | None = group("Deck, if it may cantilever", None)


Sized = (
    PourStop | DeckCantilever | PlatePourStop | StuddedPlate | CantileverPlate | Brackets
    | Outriggers
)  # fmt: skip
