"""A panel's connections, in elevation."""

from string import ascii_uppercase

from ...figures import Drawing
from .statics import Panel


def name(panel: Panel, at: float, in_bearing_row: bool) -> str:
    """Letters run along the bearing row, then along the tie-backs."""
    for n, x in enumerate(panel.positions):
        if abs(x - at) < 1e-6:
            return ascii_uppercase[n + (0 if in_bearing_row else panel.points)]
    return "Shear plate"


def draw_connections(drawing: Drawing, panel: Panel, bottom: float, top: float) -> None:
    places, length = panel.positions, panel.length
    bearing, tie, size = panel.bearing_height, panel.tie_height, max(length, top - bottom) / 70
    drawing.rectangle((0, bottom), (length, top), "facade")
    for x in places:
        if x in (places[0], places[-1]):
            drawing.polygon(
                [(x - size, bearing - size), (x + size, bearing - size), (x, bearing + size)]
            )
        else:
            drawing.circle((x, bearing), 0.7 * size, "void")
        drawing.circle((x, tie), 0.7 * size, "void")
        inward = (3 if x < length / 2 else -3) * size
        drawing.label((x + inward, bearing), name(panel, x, True), "on")
        drawing.label((x + inward, tie), name(panel, x, False), "on")
    drawing.label((places[-1], bearing), "Bearing, sliding")
    drawing.label((places[-1], tie), "Tie-back")
    drawing.label(
        (places[0], bearing), f"Bearing, {'sliding' if panel.shear_plate else 'fixed'}", "left"
    )
    if panel.shear_plate:
        drawing.rectangle(
            (length / 2 - 1.5 * size, bearing - size), (length / 2 + 1.5 * size, bearing + size)
        )
        drawing.label((length / 2, bearing + 3 * size), "Shear plate", "on")
    drawing.dimension((places[0], bottom), (places[-1], bottom), "bearings")
    drawing.dimension((0, top), (length, top), "panel", "above")
    drawing.dimension((0, bearing), (0, tie), "", "left")
    drawing.dimension((length, bottom), (length, top), "", "right")
