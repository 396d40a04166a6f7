"""The section through a spandrel and its edge."""

from ..calculators.spandrel.restraints import RollBeams
from ..figures import Drawing
from .model.bay import Bay


def section(bay: Bay) -> Drawing:
    shape, level, detail, edge = bay.beam.shape, bay.level, bay.detail, bay.slab_edge
    drawing = Drawing("Section")
    inboard, top = -max(18.0, shape.bf), max(level.slab_thickness, level.deck_height)
    if isinstance(detail.restraint, RollBeams):
        roll = detail.restraint.shape
        drawing.rectangle((inboard, 0), (-shape.bf / 2 - 0.5, -roll.d), "beyond")
        drawing.rectangle((-shape.bf / 2 - 4, -shape.tf), (0, shape.tf - shape.d), "beyond")
        drawing.label((inboard + 3, -roll.d / 2), f"Roll beam {roll.name}", "left")
    if detail.top_flange_held:
        drawing.rectangle(
            (inboard, 0), (edge, top), "concrete" if level.slab_thickness else "shade"
        )
        drawing.label((inboard + 3, top / 2), "Slab" if level.slab_thickness else "Deck", "left")
    drawing.section(shape)
    drawing.label((-shape.bf / 4, shape.tf / 2 - shape.d), shape.name, "left")
    if angle := detail.edge_angle:
        drawing.angle((edge, 0), -angle.shape.d, angle.shape.b, angle.shape.t)
        drawing.label((edge, angle.shape.b), angle.shape.name)
    wall = edge + bay.facade.centroid
    half = min(max(bay.facade.centroid - 0.5, 1.0), 4.0)
    drawing.rectangle((wall - half, top + 6), (wall + half, -shape.d - 2), "facade")
    drawing.line((0, top + 3), (0, -shape.d - 3), stroke="centre")
    drawing.force((wall, -shape.d / 3), (0, -1), "Weight")
    drawing.force((wall, detail.attachment_height), (1, 0), "Wind")
    drawing.dimension((0, top), (edge, top), "slab edge", "above")
    drawing.dimension((0, -shape.d), (wall, -shape.d), "eccentricity")
    drawing.dimension((-shape.bf / 2, 0), (-shape.bf / 2, -shape.d), "d", "left")
    return drawing
