"""DG22's advice on durability and its lists of potential problems (chapters 8 to 12)."""

from typing import Literal

from ...inputs import Model, choice
from ...sheet import Sheet

Finish = Literal["galvanized", "stainless", "zinc-rich paint", "shop primer", "bare"]

_EVERY_SYSTEM = (
    "The documents say who designs and supplies each embed, bracket and clip.",
    "The gap at the slab edge is fire-safed, at its widest tolerance.",
)
# What no input can decide, with the Guide's section.
_CHECKLISTS = {
    "precast": ("§8.10", (
        "Embeds are placed, and the slab has its strength, before panels are set.",
        "Panel joints on the elevations match the load points assumed here.",
        "One bearing slides along the wall, and shims do not lock it.",
        "No kicker ends on a joist or light member that was not designed for it.",
    )),
    "curtain wall": ("§9.6", (
        "Slots are long enough for all the adjustment that the frame does not provide.",
        "Wide gaps behind anchors are filled with welded shims.",
        "Holes in the frame are made in the shop, and fireproofing is patched at anchors.",
        "Mullion splices allow for temperature and for the frame's movement.",
    )),
    "GFRC": ("§10.3, §10.8", (
        "Shims bear on the panel's frame, never on its skin.",
        "Windows, signs and tight bolts do not restrain the skin.",
        "A facing shrinks and expands as its backing does, and skin overhangs are short.",
        "Steel outside the vapor barrier is protected from condensation.",
    )),
    "EIFS": ("§11.3", (
        "Attachments adjust in three directions.",
        "Slots or joints keep floor deflection out of the panels.",
    )),
    "thin stone": ("§12.3", (
        "Stone anchors are stainless steel or aluminum.",
        "Attachments that are hidden and may get wet resist corrosion.",
        "Anchors into studs allow for the sheathing between.",
    )),
}  # fmt: skip


class Hardware(Model):
    finish: Finish = choice("Finish of the steel attachments", "galvanized")


def check_finish(s: Sheet, finish: Finish) -> None:
    if finish in ("shop primer", "bare"):
        s.warn(
            "Attachments may get wet and cannot be inspected. Galvanize them, or use zinc-rich "
            "paint or stainless steel (DG22 §8.3.5, §9.3.4)."
        )


def checklist(s: Sheet, kind: str) -> None:
    place, items = _CHECKLISTS[kind]
    title = f"To confirm on the drawings (DG22 {place})"
    s.table("", [title], lambda: [(item,) for item in (*items, *_EVERY_SYSTEM)])
