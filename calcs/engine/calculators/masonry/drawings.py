"""Sections through a veneer's support, to scale."""

import math

from ...figures import Drawing, Point
from .assembly import Assembly
from .parts import Bolted, Girt, Shelf, Welded

_SOFT_JOINT = 0.5
_COURSE = 8 / 3


def veneer(drawing: Drawing, shelf: Shelf, heel: Point, top: float, below: float = 5.0) -> None:
    """The angle, the veneer on it up to `top`, and the head of the veneer below."""
    (y, z), legs, t = heel, shelf.legs, shelf.shape.t
    inner = y + shelf.gap
    outer = inner + shelf.brick_thickness
    drawing.rectangle((inner, z + t), (outer, top), "masonry")
    for course in range(1, math.ceil((top - z - t) / _COURSE)):
        bed = z + t + course * _COURSE
        drawing.line((inner, bed), (outer, bed), stroke="thin")
    if below:
        drawing.rectangle((inner, z - _SOFT_JOINT), (outer, z - below), "masonry")
    drawing.angle(heel, legs.horizontal, legs.vertical, t)
    drawing.label((y + legs.horizontal, z + t / 2), legs.name)
    drawing.label((outer, top - 1), "Veneer")


def seat(drawing: Drawing, shelf: Shelf, below: float = 3.0) -> None:
    """A close view, with the heel at the origin."""
    legs, top = shelf.legs, shelf.legs.vertical + 4
    veneer(drawing, shelf, (0, 0), top, below)
    drawing.dimension((0, -below), (shelf.gap, -below), "cavity")
    drawing.dimension((shelf.gap, -below), (legs.horizontal, -below), "bearing")
    drawing.dimension((0, top), (shelf.leg_arm, top), "load line", "above")
    drawing.force((shelf.leg_arm, top - 1), (0, -1), "Weight")


def on_support(shelf: Shelf, fastening: Welded | Bolted) -> Drawing:
    drawing, legs = Drawing("Shelf angle at a support"), shelf.legs
    shim = fastening.shim if isinstance(fastening, Bolted) else 0.0
    drawing.rectangle((-shim - 3, -0.5), (-shim, legs.vertical + 4), "beyond")
    drawing.label((-shim - 3, legs.vertical + 3), "Support", "left")
    seat(drawing, shelf)
    if isinstance(fastening, Bolted):
        radius = fastening.diameter / 2
        drawing.rectangle((-shim, 0), (0, legs.vertical), "shade")
        drawing.rectangle(
            (-shim - 1, legs.gage - radius), (shelf.shape.t + 0.8, legs.gage + radius)
        )
        drawing.dimension((-shim - 3, 0), (-shim - 3, legs.gage), "gage", "left")
    else:
        drawing.line((0, 0), (0, legs.vertical), stroke="bar")
        drawing.dimension((-3, 0), (-3, legs.vertical), "weld", "left")
    return drawing


def hung(drawing: Drawing, assembly: Assembly, slab: float, inboard: float = -18.0) -> None:
    """All but the spandrel and the slab. A kicker is cut short at `inboard`."""
    beam, hanger, frame = assembly.beam, assembly.hanger, assembly.frame()
    face, foot, top = assembly.face, -assembly.foot, -beam.tf
    inner = face - hanger.shape.d
    drawing.rectangle((beam.tw / 2, top), (max(face, beam.bf / 2), beam.tf - beam.d), "beyond")
    drawing.label((beam.bf / 2, -beam.d / 4), "Bracket plate", "left")
    if kicker := frame.kicker:
        share = min((frame.offset - inboard) / frame.run, 1.0)
        end = frame.offset - share * frame.run, foot + share * frame.foot
        _strut(drawing, (frame.offset, foot), end, kicker.d)
        drawing.label(end, f"Kicker {kicker.name}", "left")
    if isinstance(girt := hanger.brace, Girt):
        drawing.rectangle((inner - girt.shape.d, foot), (inner, foot + girt.shape.bf), "shade")
        drawing.label((inner - girt.shape.d, foot + 1), f"Girt {girt.shape.name}", "left")
    head = beam.tf - beam.d + assembly.lap
    drawing.rectangle((inner, head), (face, min(foot, beam.tf - beam.d)), "shade")
    drawing.label((face, -assembly.top), f"Hanger {hanger.shape.name}")
    if backing := assembly.backing:
        drawing.section(backing, (face + backing.B / 2, foot + backing.d))
        drawing.label((assembly.back, foot + backing.d), backing.name)
    else:
        drawing.angle((face, foot), -hanger.ledge.d, hanger.ledge.b, hanger.ledge.t)
        drawing.label((face - hanger.ledge.d, foot), f"Ledge {hanger.ledge.name}", "left")
    veneer(drawing, assembly.shelf, (assembly.back, foot), slab + 6)
    outer = assembly.back + assembly.shelf.gap + assembly.shelf.brick_thickness
    drawing.dimension((0, foot - 5), (assembly.back, foot - 5))
    drawing.dimension((0, foot - 5), (assembly.tip, foot - 5), "tip")
    drawing.dimension((outer, slab), (outer, foot), "drop", "right")


def _strut(drawing: Drawing, start: Point, end: Point, depth: float) -> None:
    scale = depth / 2 / math.dist(start, end)
    dy, dz = (start[1] - end[1]) * scale, (end[0] - start[0]) * scale
    corners = (start, 1), (end, 1), (end, -1), (start, -1)
    drawing.polygon([(y + side * dy, z + side * dz) for (y, z), side in corners], "beyond")
