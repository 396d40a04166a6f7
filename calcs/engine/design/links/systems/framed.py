"""EIFS and thin stone (DG22 chapters 11 and 12), each on the framing that carries it."""

from ....calculators.panels.practice import checklist
from ....figures import Drawing
from ....sheet import Sheet
from ...handover import Path, Supported
from ...model.systems import EIFS, Infill, Mullions, Rails, ThinStone
from . import curtain_wall, infill, stud_panels

# Title, what its supplier designs, and the thickness drawn.
_SKINS = {
    "EIFS": ("EIFS", "The EIFS, its sheathing and their fixing to the studs.", 2.0),
    "thin stone": ("Thin stone", "The stone and its anchors.", 1.25),
}


def support(s: Sheet, path: Path, system: EIFS | ThinStone) -> Supported:
    framing, (title, by_supplier, _) = system.framing, _SKINS[system.kind]
    s = s.part(title, "facade")
    s.not_checked(by_supplier)
    if isinstance(framing, Rails) and framing.rail_support_spacing > 36 + 1e-9:
        s.warn("Rails for thin stone are usually supported every 2 to 3 ft (DG22 §12.1).")
    if isinstance(framing, Infill):
        supported = infill.support(s, path)
    elif isinstance(framing, Mullions):
        supported = curtain_wall.on_mullions(s, path, framing, brittle=True)
    else:
        supported = stud_panels.support(s, path, framing)
    checklist(s, system.kind)
    return supported


def draw(drawing: Drawing, path: Path, system: EIFS | ThinStone) -> None:
    framing, skin = system.framing, _SKINS[system.kind][2]
    if isinstance(framing, Infill):
        infill.draw(drawing, path, framing, skin)
    elif isinstance(framing, Mullions):
        curtain_wall.draw(drawing, path, framing)
    else:
        stud_panels.draw(drawing, path, framing, skin)
