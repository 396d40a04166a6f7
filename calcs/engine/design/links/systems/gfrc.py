"""Glass-fiber-reinforced concrete panels (DG22 chapter 10)."""

from ....calculators.panels.practice import checklist
from ....figures import Drawing
from ....sheet import Sheet
from ...handover import Path, Supported
from ...model.systems import GFRC
from . import stud_panels


def support(s: Sheet, path: Path, system: GFRC) -> Supported:
    s = s.part("GFRC panels", "facade")
    s.not_checked("The GFRC skin, and its flex, gravity and seismic anchors.")
    if system.clearance < 1.5 - 1e-9:
        s.warn("Keep the panel's frame 1 1/2 in clear of steel and fireproofing (DG22 §10.3.3).")
    if system.skin_gap < 0.5 - 1e-9:
        s.warn("Keep the skin 1/2 in clear of its frame, so that it can move (DG22 §10.3.3).")
    supported = stud_panels.support(s, path, system)
    checklist(s, system.kind)
    return supported


def draw(drawing: Drawing, path: Path, system: GFRC) -> None:
    stud_panels.draw(drawing, path, system, 0.625)
