"""A mullion's anchor: a steel plate on each side of it, and bolts through all three."""

from typing import Any

from ... import units as u
from ...basis import ELASTIC, STATICS
from ...codes.aisc360 import bolts
from ...codes.aisc360.factors import available
from ...codes.aisc360.fasteners import Bolt, BoltGrade
from ...codes.aisc360.materials import tensile_strength
from ...figures import Drawing, Point
from ...inputs import Inputs, Model, choice, count, flag, group, quantity
from ...registry import calculator
from ...sections import E, G
from ...sheet import Over, Sheet
from ..panels.demands import Forces
from ..panels.plate import Plate, PlateForces, QuarterInch, acting, check_plate, check_plate_weld
from ..panels.practice import Hardware, check_finish
from ..panels.required import FASTENERS, Required, entered
from .aluminum import ALLOYS, Alloy, manual

BEARING = manual("J.3")


class ThroughBolt(Bolt):
    diameter: float = quantity(u.LENGTH, "Bolt diameter", "1/2 in", "1-1/4 in", "1/2 in")
    grade: BoltGrade = choice("Bolt grade", "A307", "A307 is safe for a stainless bolt too.")


class Clip(Model):
    thickness: float = quantity(u.LENGTH, "Thickness of each plate", "1/8 in", "1.5 in", "1/2 in")
    height: float = quantity(u.LENGTH, "Height", "2 in", "24 in", "6 in")
    Fy: float = quantity(u.STRESS, "Yield stress", "30 ksi", "65 ksi", "36 ksi")
    weld: QuarterInch = group("Weld, on both faces", QuarterInch)
    bolt: ThroughBolt = group("Bolts", ThroughBolt)
    bolts: int = count("Bolts, one above another", 1, 6, 2)
    bolt_inset: float = quantity(
        u.LENGTH, "Bolts from the mullion's back", "0.5 in", "12 in", "1.5 in"
    )
    edge: float = quantity(u.LENGTH, "Bolts from the plate's edges", "0.5 in", "6 in", "1.25 in")
    isolated: bool = flag("Pads between steel and aluminum", True)


def check_clip(
    s: Sheet,
    clip: Clip,
    web: float,
    alloy: Alloy,
    arm: float,
    body: Forces,
    fasteners: Forces,
    over: Over,
) -> float:
    """`arm` runs from the welds to the bolts. Returns the drop under a unit load."""
    s = s.scope()
    if not clip.isolated:
        s.warn(
            "Wet steel against aluminum corrodes it. Part them with pads or washers (DG22 §9.5)."
        )
    s.assume("Slots for adjustment are locked once the mullion is set, by welded washers.")
    s.not_checked("The embed or steel to which the clip is welded.")
    plate = Plate(clip.thickness, clip.height, arm, arm, clip.Fy, clip.weld)
    check_plate(s, "Anchor clip", plate, _on_one(body), over)
    check_plate_weld(s, "Anchor clip", plate, _on_one(fasteners), over)
    _bolts(s, clip, web, alloy, fasteners, over)
    s.let(u.STRESS, E=E, G=G)
    s.let(u.LENGTH, a=arm, t=clip.thickness, h=clip.height)
    formula = "2 * a**3 / (E * t * h**3) + 0.6 * a / (G * t * h)"
    return s.step("c", formula, u.FLEXIBILITY, "Drop of the pair under a unit load", ELASTIC)


def _on_one(forces: Forces) -> PlateForces:
    """The plates share all but the force along the wall, which presses on one of them."""
    return PlateForces(forces.out / 2, forces.down / 2, acting(forces.along))


def _bolts(s: Sheet, clip: Clip, web: float, alloy: Alloy, forces: Forces, over: Over) -> None:
    s.let(u.FORCE, V=forces.down, H=forces.out)
    s.let(u.NUMBER, n=clip.bolts)
    force = s.step("V_b", "sqrt(V**2 + H**2) / n", u.FORCE, "Shear on a bolt", STATICS)
    room = clip.height - 2 * clip.edge
    s.require("Anchor bolts: fit the clip", room >= -1e-9, "Use a taller clip.")
    spacing = max(room, 0.0) / (clip.bolts - 1) if clip.bolts > 1 else None
    plies = [bolts.Ply("clips", 2 * clip.thickness, tensile_strength(clip.Fy), clip.edge)]
    bolts.check(s, "Anchor bolts", clip.bolt, force, plies, spacing=spacing, planes=2, over=over)
    s.let(u.LENGTH, d=clip.bolt.diameter, t_w=web, d_e=clip.bolt_inset)
    s.let(u.STRESS, F_tu=ALLOYS[alloy].Ftu)
    available(s, "r_a", "2 * min(d_e, 2 * d) * t_w * F_tu", u.FORCE,
              "Bearing on the mullion's two walls", BEARING, 0.75, 1.95)  # fmt: skip
    s.check("Anchor bolts: bearing on the mullion", "V_b", "r_a", u.FORCE, BEARING, over=over,
            fix="Use more or larger bolts, or reinforce the mullion's walls.")  # fmt: skip


def draw_clip(drawing: Drawing, clip: Clip, root: Point, arm: float) -> None:
    (y, z), half = root, clip.height / 2
    drawing.rectangle((y, z - half), (y + arm + clip.edge, z + half))
    reach = max(half - clip.edge, 0.0)
    for n in range(clip.bolts):
        level = z + reach * (2 * n / (clip.bolts - 1) - 1) if clip.bolts > 1 else z
        drawing.circle((y + arm, level), clip.bolt.diameter / 2, "void")
    drawing.label((y + arm + clip.edge, z + half), "Anchor clip, each side")


class AnchorClip(Clip, Hardware, Inputs):
    arm: float = quantity(
        u.LENGTH, "Bolts from the weld", "1 in", "36 in", help="At the worst tolerance."
    )
    forces: Required = group("Required strength", help="A sliding anchor takes nothing vertical.")
    fastener_forces: Required | None = group("On fasteners", None, FASTENERS)
    mullion_wall: float = quantity(
        u.LENGTH, "Mullion's wall thickness", "0.05 in", "1 in", "1/8 in"
    )
    alloy: Alloy = choice("Mullion's alloy", "6063-T6")


EXAMPLE: dict[str, Any] = {"arm": "5 in", "forces": {"down": "1.2 kip", "out": "3.3 kip"}}


@calculator("anchor-clip", "Curtain wall anchor clip", "Curtain walls", EXAMPLE)
def anchor_clip(s: Sheet, clip: AnchorClip) -> None:
    """A pair of steel plates bolted through a mullion, as a fixed or a sliding anchor: plates,
    welds, bolts, and bearing on the aluminum."""
    s.figure(lambda: _section(clip), lead=True)
    check_finish(s, clip.finish)
    forces = entered(clip.forces, clip.fastener_forces)
    p = s.part("Anchor clip", "attachment")
    s.output(
        "flexibility",
        check_clip(p, clip, clip.mullion_wall, clip.alloy, clip.arm, *forces),
        u.FLEXIBILITY,
    )


def _section(clip: AnchorClip) -> Drawing:
    drawing, half, back = Drawing("Anchor"), clip.height / 2, clip.arm - clip.bolt_inset
    drawing.rectangle((-0.5, -half - 1), (0, half + 1), "beyond")
    drawing.rectangle((back, -half - 3), (back + 6, half + 3), "facade")
    draw_clip(drawing, clip, (0, 0), clip.arm)
    drawing.label((back + 6, -half - 1), "Mullion")
    drawing.dimension((0, -half), (clip.arm, -half), "arm")
    drawing.dimension((0, -half), (0, half), "", "left")
    return drawing
