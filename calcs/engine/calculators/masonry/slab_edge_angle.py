"""A shelf angle welded to a slab's edge."""

from ... import units as u
from ...codes.aisc360 import welds
from ...figures import Drawing
from ...inputs import flag, group
from ...registry import calculator
from ...sheet import Sheet
from . import drawings
from .actions import Sited, standard
from .continuous import check_continuous
from .parts import Brickwork, Seam, Shelf
from .practice import Durability, advise
from .shelf_deflection import Run
from .slab_by_hand import HandCheck, check_by_hand

_SHORTEST_WELD = 1.5
WELD_SHARE = u.Kind("length per length", "in/ft", "mm/m", u.NUMBER)


class SlabEdgeAngleInputs(Sited, Brickwork, Shelf):
    seam: Seam = group("Weld along the top", Seam)
    self_weight: bool = flag("Include the angle's own weight", True, "DG22 leaves it out.")
    hand_check: HandCheck | None = group("DG22's hand check of the studs and slab", None)
    durability: Durability = group("Durability", Durability)


EXAMPLE = {"shape": "L6X4X3/8", "brick_height": "14 ft", "cavity": "3 3/8 in"}


@calculator("slab-edge-angle", "Shelf angle on a slab edge", "Masonry", EXAMPLE)
def slab_edge_angle(s: Sheet, given: SlabEdgeAngleInputs) -> None:
    """A shelf angle welded along its top to the bent plate at a slab's edge, with its heel bearing
    on the plate: bearing of the veneer, tip deflection, leg bending and the weld."""
    s.figure(lambda: _section(given), lead=True)
    run = Run(given.brick_weight, given.brick_height, given.seam.pitch)
    check_continuous(s, given, given.seam, run, standard(s, given), given.self_weight)
    _least_weld(s.scope("Least weld"), given.seam)
    if hand := given.hand_check:
        check_by_hand(s, hand, given.brick_weight, given.brick_height, given.support_arm)
    advise(s, given.durability)
    s.not_checked("The bent plate, its studs and the slab. A project's spandrel checks them.")


def _least_weld(s: Sheet, seam: Seam) -> None:
    s.let(u.LINE_LOAD, f_r=s.result["weld_force"])
    s.let(u.STRESS, F_EXX=seam.electrode)
    s.let(u.LENGTH, w=seam.size, p=seam.pitch, l_min=_SHORTEST_WELD)
    s.let(welds.FLOW, r_w=welds.fillet(s.scratch(), seam, 90 * u.factor("deg")))
    s.step("F_nw", "1.5 * 0.6 * F_EXX", u.STRESS, "Nominal stress, loaded across its axis",
           welds.J2_4, out="weld_nominal_stress")  # fmt: skip
    s.step("r", "f_r / r_w", WELD_SHARE, "Length for strength", welds.J2_4, "weld_length_required")
    s.step("r_min", "max(r, 4 * w / p, l_min / p)", WELD_SHARE, "Least length allowed", welds.J2_2,
           out="least_weld_length")  # fmt: skip


def _section(given: SlabEdgeAngleInputs) -> Drawing:
    drawing, top = Drawing("Section"), given.legs.vertical + 1
    drawing.rectangle((-9, -1.5), (0, top), "concrete")
    drawing.angle((0, -1.5), -9, top + 1.5, 0.25)
    drawing.label((-6, -1.5), "Bent plate", "left")
    drawing.label((-9, top - 1), "Slab", "left")
    size, toe = given.seam.size, given.legs.vertical
    drawing.polygon([(0, toe), (size, toe), (0, toe + size)])
    drawing.label((0, toe + size), "Weld", "left")
    drawings.seat(drawing, given)
    return drawing
