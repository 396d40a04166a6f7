"""A rectangular group of bolts through a plate."""

from typing import Self

from pydantic import model_validator

from ... import units as u
from ...basis import STATICS
from ...codes.aisc360 import bolts, elements, groups, holes
from ...codes.aisc360.fasteners import Bolt
from ...figures import Drawing
from ...inputs import Inputs, Model, count, group, quantity
from ...registry import calculator
from ...schema import Invalid
from ...sheet import Sheet
from .common import SUBJECT

_THICKER = "Use a thicker or larger plate."


class BoltedPart(Model):
    thickness: float = quantity(u.LENGTH, "Thickness", "1/8 in", "4 in")
    Fy: float = quantity(u.STRESS, "Yield stress", "25 ksi", "70 ksi", "36 ksi")
    Fu: float = quantity(u.STRESS, "Tensile strength", "40 ksi", "100 ksi", "58 ksi")
    edge: float = quantity(
        u.LENGTH, "Edge distance", "1/2 in", "24 in", "1.5 in", "The least, from a hole's centre."
    )


class Prying(Model):
    to_stem: float = quantity(
        u.LENGTH, "Bolt to stem", "3/4 in", "24 in",
        help="To the face of a tee's stem, or the middle of an angle's other leg.",
    )  # fmt: skip


class BoltGroup(Inputs):
    bolt: Bolt = group("Bolts", Bolt)
    rows: int = count("Rows", 1, 16)
    columns: int = count("Columns", 1, 6, 1)
    pitch: float = quantity(u.LENGTH, "Between rows", "1 in", "24 in", "3 in")
    gauge: float = quantity(u.LENGTH, "Between columns", "1 in", "24 in", "3 in")
    plate: BoltedPart = group("Plate")
    support: BoltedPart = group("Other part", help="In double shear, the outer two as one.")
    shear_planes: int = count("Shear planes", 1, 2, 1)
    shear: float = quantity(u.FORCE, "Vertical shear", "0 kip", "5000 kip", "0 kip")
    horizontal_shear: float = quantity(u.FORCE, "Horizontal shear", "0 kip", "5000 kip", "0 kip")
    eccentricity: float = quantity(
        u.LENGTH, "Eccentricity", "0 in", "120 in", "0 in", "Of the vertical shear, in the plane."
    )
    moment: float = quantity(
        u.MOMENT_IN, "Further moment in the plane", "0 kip-in", "1e5 kip-in", "0 kip-in"
    )
    tension: float = quantity(u.FORCE, "Concentric tension", "0 kip", "5000 kip", "0 kip")
    prying: Prying | None = group("Prying of the plate", None, "Needed with tension.")

    @model_validator(mode="after")
    def _can_carry_its_moment(self) -> Self:
        if self.rows * self.columns == 1 and (self.moment or self.shear * self.eccentricity):
            raise Invalid("rows", "one bolt cannot resist a moment in its plane")
        return self

    @property
    def spacing(self) -> float | None:
        spacings = [self.pitch] * (self.rows > 1) + [self.gauge] * (self.columns > 1)
        return min(spacings, default=None)


@calculator(
    "bolt-group",
    "Bolt group",
    SUBJECT,
    {
        "rows": 4,
        "plate": {"thickness": "3/8 in"},
        "support": {"thickness": "0.355 in", "Fy": "50 ksi", "Fu": "65 ksi"},
        "shear": "30 kip",
        "eccentricity": "3 in",
    },
)
def bolt_group(s: Sheet, joint: BoltGroup) -> None:
    """Bolt shear, tension, prying, bearing, tearout and slip by the elastic method, with shear
    and block shear of the plate. The forces are of one combination, factored for LRFD."""
    points = groups.grid(joint.columns, joint.rows, joint.gauge, joint.pitch)
    s.figure(lambda: _drawing(joint, points, s.edition("AISC 360")), lead=True)
    s.not_checked(
        "The two parts beyond the bolts: bending, buckling, and block shear of the other part."
    )
    s.assume("Tearout is toward the nearest edge or hole, whichever way the bolt bears.")
    p = s.part("Bolts")
    p.let(u.FORCE, V=joint.shear, N=joint.tension)
    p.let(u.LENGTH, e=joint.eccentricity)
    p.let(u.MOMENT_IN, M=joint.moment)
    p.let(u.NUMBER, n=len(points))
    moment = p.step("M_z", "V * e + M", u.MOMENT_IN, "Moment on the group", STATICS)
    V = groups.bolt_shear(p, points, joint.horizontal_shear, joint.shear, moment)
    T = p.step("T", "N / n", u.FORCE, "Tension in a bolt", STATICS) if joint.tension else 0.0
    s.output("bolt_shear", V, u.FORCE)
    s.output(
        "available_bolt_shear", bolts.shear(s.scratch(), joint.bolt, joint.shear_planes), u.FORCE
    )
    bolt = joint.bolt
    if (
        bolt.slotted
        and not bolt.slot_along_load
        and (moment or joint.shear * joint.horizontal_shear)
    ):
        s.warn("The bolts are pushed in more than one direction, so partly along their slots.")
        bolt = bolt.replace(slot_along_load=True)
    parts = {"plate": joint.plate, "other part": joint.support}
    plies = [bolts.Ply(name, part.thickness, part.Fu, part.edge) for name, part in parts.items()]
    bolts.check(p, "Bolts", bolt, V, plies, T=T, spacing=joint.spacing, planes=joint.shear_planes)
    if bolt.slotted and not bolt.slot_along_load:
        clear = min(joint.plate.edge, joint.support.edge) >= holes.least_edge(bolt) - 1e-6
        p.require("Bolts: edge beyond the slot", clear, "Move the slots from the edge.", holes.EDGE)
    if max((joint.rows - 1) * joint.pitch, (joint.columns - 1) * joint.gauge) > 38:
        s.incomplete(
            "The bolts lose shear strength if a joint over 38 in long is loaded from its end."
        )
    if T:
        _check_prying(s.part("Prying"), joint, V, T)
    if joint.shear or joint.horizontal_shear:
        _check_plate(s.part("Plate"), joint)


def _check_prying(s: Sheet, joint: BoltGroup, V: float, T: float) -> None:
    if joint.prying is None:
        s.incomplete(
            "Prying and bending of the plate: give the distance from the bolts to its stem."
        )
        return
    plate = joint.plate
    length = min(joint.pitch, plate.edge + joint.pitch / 2) if joint.rows > 1 else 2 * plate.edge
    if joint.columns > 2:
        s.incomplete("Prying with more than one column of bolts on each side of the stem.")
    s.not_checked("Prying and bending of the other part.")
    strength = bolts.tension(s.scratch(), joint.bolt, V / joint.shear_planes)
    s.let(u.FORCE, T_r=T, T_c=bolts.prying(s, joint.bolt, strength, plate.thickness, plate.Fu,
                                           joint.prying.to_stem, plate.edge, length))  # fmt: skip
    s.check("Tension with prying", "T_r", "T_c", u.FORCE, bolts.PRYING,
            fix="Use a thicker plate, or move the bolts toward the stem.")  # fmt: skip


def _check_plate(s: Sheet, joint: BoltGroup) -> None:
    plate, t = joint.plate, joint.plate.thickness
    s.assume("The plate ends at its edge distance from the outer bolts.")
    hole = holes.size(joint.bolt, s.edition("AISC 360"))[1] + 1 / 16
    vertical, horizontal = (joint.rows, joint.pitch), (joint.columns, joint.gauge)
    ratios = []
    for way, force, (along, step), (across, gap) in (
        ("vertical", joint.shear, vertical, horizontal),
        ("horizontal", joint.horizontal_shear, horizontal, vertical),
    ):
        if not force:
            continue
        run, width = plate.edge + (along - 1) * step, plate.edge + (across - 1) * gap
        s.let(u.FORCE, V_r=force)
        if way == "vertical":
            gross = (run + plate.edge) * t
            s.let(
                u.FORCE, R_c=elements.shear(s, gross, gross - along * hole * t, plate.Fy, plate.Fu)
            )
            s.check("Plate shear", "V_r", "R_c", u.FORCE, elements.J4_2, fix=_THICKER)
        areas = run * t, (run - (along - 0.5) * hole) * t, (width - (across - 0.5) * hole) * t
        uneven = way == "vertical" and across > 1
        s.let(
            u.FORCE, R_c=elements.block_shear(s, *areas, plate.Fy, plate.Fu, 0.5 if uneven else 1)
        )
        check = s.check(f"Block shear, {way}", "V_r", "R_c", u.FORCE, elements.J4_3, fix=_THICKER)
        ratios.append(check.ratio or 0.0)
    if joint.horizontal_shear:
        gross = (2 * plate.edge + (joint.rows - 1) * joint.pitch) * t
        net = min(gross - joint.rows * hole * t, 0.85 * gross)
        s.let(u.FORCE, R_c=elements.tension(s, gross, net, plate.Fy, plate.Fu))
        s.check("Plate tension", "V_r", "R_c", u.FORCE, elements.J4_1, fix=_THICKER)
    if len(ratios) == 2:
        s.let(u.NUMBER, r_v=ratios[0], r_h=ratios[1])
        s.check(
            "Block shear, both ways", "r_v**2 + r_h**2", "1", u.NUMBER, elements.J4_3, fix=_THICKER
        )


def _drawing(joint: BoltGroup, points: list[groups.Point], edition: str) -> Drawing:
    drawing, (x, y), edge = Drawing("Bolt group"), points[-1], joint.plate.edge
    drawing.rectangle((-x - edge, -y - edge), (x + edge, y + edge), "beyond")
    for point in points:
        drawing.circle(point, holes.size(joint.bolt, edition)[0] / 2)
    drawing.dimension((-x, -y), (-x, y), side="left")
    drawing.dimension((-x, y), (-x, y + edge), side="left")
    drawing.dimension((-x, -y), (x, -y))
    if joint.shear:
        drawing.force((joint.eccentricity, 0), (0, -1), "V")
        drawing.dimension((0, y), (joint.eccentricity, 0), "e", "above")
    if joint.horizontal_shear:
        drawing.force((0, 0), (1, 0), "H")
    return drawing
