"""Hung panels, in section and in elevation."""

from ....calculators.panels.elevation import draw_connections
from ....figures import Drawing
from ...handover import Path
from ...model.systems import Panels
from .layout import Layout, lay_out

_JOINT = 0.375  # half of the width drawn


def elevation(layout: Layout) -> Drawing:
    piece = layout.pieces[0]
    drawing = Drawing(f"{piece.name}: connections")
    draw_connections(drawing, piece.panel, piece.bottom, piece.top)
    return drawing


def draw(
    drawing: Drawing, path: Path, system: Panels, thickness: float, skin: float | None = None
) -> None:
    """`skin` is the thickness of the facing on a framed panel."""
    layout, shape = lay_out(path, system), path.bay.beam.shape
    back, face = layout.back, layout.back + thickness
    z, tie = layout.bearing[1], layout.tie_height
    lowest, highest = min(-shape.d, tie) - 6, max(z + system.bracket.shape.d, tie) + 8
    for piece in layout.pieces:
        low, high = piece.bottom, piece.top
        if system.layout == "storey":
            low, high = max(low + _JOINT, lowest), min(high - _JOINT, highest)
        drawing.rectangle((back, low), (face, high), "concrete" if skin is None else "beyond")
        if skin is not None:
            drawing.rectangle((face - skin, low), (face, high), "facade")
        drawing.label((face, high - 2), piece.name)
    if system.layout == "spandrel":
        drawing.dimension((face, low), (face, high), "panel", "right")
    if layout.pieces[0].bears_here:
        _bracket(drawing, system, layout)
        drawing.force((path.slab_edge + path.wall.cladding_offset, z), (0, -1), "Weight")
    _tie_back(drawing, path, system, layout)
    centroid = path.slab_edge + path.wall.cladding_offset
    drawing.dimension((0, lowest), (centroid, lowest), "eccentricity")
    drawing.dimension((path.slab_edge, z), (back, z), "gap", "above")
    drawing.dimension((face, tie), (face, z), "rows", "right")


def _bracket(drawing: Drawing, system: Panels, layout: Layout) -> None:
    (y, z), shape = layout.bearing, system.bracket.shape
    if system.bearing_on == "columns":
        drawing.rectangle((0, z), (y + 2, z - shape.d), "beyond")
        drawing.label((y + 2, z - shape.d / 2), f"{shape.name} on the column")
        return
    drawing.rectangle((y - 1, z), (y + 1, z + 0.5))
    drawing.rectangle((y - 1.5, z + 0.5), (layout.back, z + 0.5 + shape.d))
    drawing.label((y - 1.5, z + shape.d / 2), f"Bracket {shape.name}", "left")


def _tie_back(drawing: Drawing, path: Path, system: Panels, layout: Layout) -> None:
    tie, z, shape = system.tie_back, layout.tie_height, path.bay.beam.shape
    end, radius = layout.back - tie.length, tie.diameter / 2
    drawing.rectangle((end - 1.5, z - radius), (layout.back + 2, z + radius))
    if z > 0:
        base = path.bay.level.slab_thickness
        drawing.angle((end, base), -4, z - base + 1.5, tie.angle.thickness)
    else:
        leg = min(-4.0, shape.bf / 2 - 3 - end)
        drawing.angle((end, z + tie.arm), leg, -tie.arm - 1.5, tie.angle.thickness)
    where = ", at the column" if system.bearing_on == "columns" else ""
    drawing.label((end - 1.5, z), f"Tie-back, {tie.action}{where}", "left")
