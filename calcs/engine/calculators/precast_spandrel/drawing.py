"""The section, with its bars."""

import numpy as np

from ... import units as u
from ...codes.aci318.beams import MAIN_BARS
from ...figures import Drawing, Point
from .member import side_bar_count
from .model import Spandrel


def section(beam: Spandrel, units: u.System) -> Drawing:
    bars, drawing = beam.reinforcement, beam.outline("Section")
    b, h, c = beam.web_width, beam.ledge_height, bars.to_stirrup
    tip, top = b + beam.ledge_projection, beam.depth

    def at(spacing: float) -> str:
        return f"at {u.show(spacing, u.LENGTH, units)}"

    def place(size: str, points: list[Point], text: str = "") -> None:
        for point in points:
            drawing.circle(point, MAIN_BARS[size].diameter / 2)
        if text and points:
            drawing.label(points[-1], text)

    def across(size: str, n: int, y: float, right: float = b) -> list[Point]:
        edge = bars.inside + MAIN_BARS[size].diameter / 2
        return [(float(x), y) for x in np.linspace(edge, right - edge, n)]

    for right, high in ((b - c, top - c), (tip - c, h - c)):
        drawing.line((c, c), (right, c), (right, high), (c, high), (c, c), stroke="bar")
    ends = f", {at(bars.near_ends)} near the ends" if bars.end_spacing else ""
    drawing.label((b - c, 0.8 * top), f"{bars.stirrup} closed {at(bars.stirrup_spacing)}{ends}")
    drawing.label((tip - c, h / 2), f"{bars.ledge_tie} ties {at(bars.ledge_tie_spacing)}")
    bottom = [point for y, n in bars.layers[::-1] for point in across(bars.bottom_bar, n, y)]
    place(bars.bottom_bar, bottom, f"{bars.bottom_bars} {bars.bottom_bar}")
    highest = top - bars.inside - MAIN_BARS[bars.top_bar].diameter / 2
    place(
        bars.top_bar,
        across(bars.top_bar, bars.top_bars, highest),
        f"{bars.top_bars} {bars.top_bar}",
    )
    heights = np.linspace(bars.layers[-1][0], highest, side_bar_count(beam) + 2)[1:-1]
    for n, y in enumerate(heights):
        text = f"{bars.side_bar} {at(bars.side_spacing)}, each face" * (n == len(heights) * 2 // 3)
        place(bars.side_bar, across(bars.side_bar, 2, float(y)), text)
    x, y = across(bars.ledge_bar, 2, h - bars.inside - 0.3, tip)[-1]
    place(bars.ledge_bar, [((b + x) / 2 - 1, y), (x, y)], f"2 {bars.ledge_bar}")
    drawing.force((b + beam.load_offset, h + 0.16 * top), (0, -1), "Stem")
    return drawing
