"""The edge-form paper's usual details, and its rules as warnings and drawing notes.

The paper advises; where it and the Guide disagree, the Guide has sized the edge.
"""

from math import inf

from ...codes.aci318.slabs import DeckDirection
from ...sheet import Sheet
from .details import Conditions
from .geometry import Built, Geometry
from .plate_welds import PAPER

_GAGE_PLATE = "a bent plate of 10 to 14 gage"
_EDGE_MEMBER = "an edge member on cantilevers from the columns"
_FRAMING = "steel framing under the edge"
# By fill and deck direction: the overhang below which each detail is usual.
BANDS: dict[tuple[bool, DeckDirection], tuple[tuple[float, str], ...]] = {
    (True, "perpendicular"): (
        (10, "deck stopped at the beam, with a one-piece gage closure"),
        (16, "cantilevered deck with a two-piece closure"),
        (24, "cantilevered deck with top bars, perhaps shored; or better, an edge member"),
        (inf, _EDGE_MEMBER),
    ),
    (False, "perpendicular"): (
        (10, _GAGE_PLATE),
        (36, "cantilevered deck, with an angle or channel at the tip of a long one"),
        (inf, _FRAMING),
    ),
    (True, "parallel"): (
        (10, "a bent plate sized for its load"),
        (24, "a form on outriggers from the beam; or better, an edge member"),
        (inf, _EDGE_MEMBER),
    ),
    (False, "parallel"): (
        (10, _GAGE_PLATE),
        (24, "a bent plate on outriggers; or better, cantilevers from the columns"),
        (inf, _FRAMING),
    ),
}


def usual_detail(filled: bool, direction: DeckDirection, overhang: float) -> str:
    """On a boundary, the heavier detail."""
    return next(detail for limit, detail in BANDS[filled, direction] if overhang < limit)


def advise(s: Sheet, detail: Conditions, at: Geometry, built: Built) -> None:
    usual = usual_detail(at.slab_thickness > 0, detail.slab.deck_direction, at.overhang)
    s.output("usual_detail", usual)
    if usual in (_EDGE_MEMBER, _FRAMING):
        s.warn(f"An overhang this long usually has {usual}.")
    if detail.moment_frame:
        s.warn("Keep the edge's welds and studs out of the moment beam's protected zones.")
    if detail.installation == "shop":
        s.warn(
            "A shop-attached edge follows the beam's sweep and camber and the columns' lean, so "
            "the façade's clips must take all of that tolerance."
        )
    _openings(s, detail, at, built)
    s.scope().table("Notes for the drawings", ("Note",), lambda: _notes(s, detail, at, built))
    s.note(f"For this deck and overhang, fabricators usually see {usual}.", PAPER)


def _openings(s: Sheet, detail: Conditions, at: Geometry, built: Built) -> None:
    if detail.location == "perimeter":
        return
    if at.overhang < 8:
        s.warn("Keep the flange tip 8 in from a stair or shaft, for stringers and shaft wall.")
    if detail.installation == "shop":
        s.warn("At stairs and elevators, attach the edge in the field.")
    if detail.location == "elevator sill" and built.thickness < 0.25:
        s.warn("Across an elevator door, use 1/4 in plate with deformed bars into the slab.")


def _notes(s: Sheet, detail: Conditions, at: Geometry, built: Built) -> list[tuple[str]]:
    shop, plate = detail.installation == "shop", built.thickness >= 3 / 16
    notes = {
        "Attach the edge in the shop, welded at its inner edge and at the flange tip.": shop,
        "Attach the edge in the field, once the frame is plumb; weld its inner edge.": not shop,
        "Tack the plate at the flange tip against uplift during erection.": plate and not shop,
        "Welds may stray 6 in from their pitch, but not from an attachment.": plate,
        "Butt joints need no weld: tape or caulk them. Keep them clear of attachments.": plate,
        "Field-weld studs and dowels that project over the flange.": built.studs or built.dowel,
        "Set screeds from the steel, never from the edge form.": at.slab_thickness,
        "Support the edge at columns and corners.": True,
        "Keep a curved form as high as the slab.": detail.curved,
        "Add a full-depth stiffener at each doglegged stringer.": "stair" in detail.location,
    }
    return [(note,) for note, applies in notes.items() if applies]
