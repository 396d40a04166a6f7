"""The spandrel and what restrains it, in section."""

import math

from ...figures import Drawing
from ...sections import Shape
from .connections import Bolted
from .parts import AddedHSS, EdgeHSS, SidePlate
from .restraints import Kickers, Restraint


def draw_beam(drawing: Drawing, shape: Shape, built_up: SidePlate | AddedHSS | None) -> None:
    inner = -shape.bf if shape.family in ("C", "MC") else -shape.bf / 2
    drawing.section(shape)
    drawing.label((inner / 2, -shape.d), shape.name, "left")
    if isinstance(built_up, SidePlate):
        drawing.rectangle(
            (inner - built_up.thickness, -shape.tf / 2), (inner, shape.tf / 2 - shape.d)
        )
        drawing.label((inner - built_up.thickness, -shape.d / 2), "Side plate", "left")
    elif built_up:
        drawing.section(built_up.shape, (0, -shape.d))
        drawing.label((-built_up.shape.bf / 2, -shape.d - 2), built_up.shape.name, "left")
    drawing.dimension((inner, 0), (inner, -shape.d), "d", "left")


def draw_stiffeners(drawing: Drawing, shape: Shape) -> None:
    if shape.family != "HSS":
        inner, outer = (-shape.bf, 0) if shape.family != "W" else (-shape.bf / 2, shape.bf / 2)
        drawing.rectangle((inner, -shape.tf), (outer, shape.tf - shape.d), "beyond")


def draw_restraint(
    drawing: Drawing, shape: Shape, restraint: Restraint, reach: float, inboard: float
) -> None:
    tip, own = -shape.bf if shape.family in ("C", "MC") else -shape.bf / 2, restraint.shape
    label = f"{restraint.kind[:-1].capitalize()} {own.name}"
    if isinstance(restraint, Kickers):
        low = restraint.work_point - shape.d
        slope, half = -low / reach, own.d / 2 * math.hypot(1, low / reach)
        ends = [(y, low - slope * y) for y in (-1.0, inboard)]
        drawing.polygon(
            [(y, z + half) for y, z in ends] + [(y, z - half) for y, z in ends[::-1]], "beyond"
        )
        drawing.label((inboard + 3, ends[1][1]), label, "left")
        return
    joint = restraint.connection
    depth = joint.length(own) if isinstance(joint, Bolted) else own.T
    drawing.rectangle((min(inboard, tip - 6), 0), (tip - 0.5, -own.d), "beyond")
    drawing.rectangle((tip - 3.5, (depth - own.d) / 2), (tip, -(depth + own.d) / 2), "beyond")
    drawing.label((inboard + 3, -own.d / 2), label, "left")
    if isinstance(joint, Bolted):
        for row in range(n := joint.count(own)):
            centre = tip - 2, -own.d / 2 + (row - (n - 1) / 2) * joint.pitch
            drawing.circle(centre, joint.bolt.diameter / 2)


def draw_edge_hss(drawing: Drawing, shape: Shape, hss: EdgeHSS, edge: float) -> None:
    depth, tube = hss.plate_depth or shape.d / 2, hss.shape
    drawing.rectangle((0, 0), (edge - tube.bf, -depth), "beyond")
    drawing.section(tube, (edge - tube.bf / 2, hss.height + tube.d / 2))
    drawing.label((edge, hss.height - tube.d / 2), tube.name)
