"""Places a drawing's dimensions and labels around it, clear of each other. Screen, PDF and DXF
share this. Positions are in points from the drawing's top left corner, with y down."""

import math
import textwrap
from dataclasses import dataclass
from typing import NamedTuple

from calcs.engine import units as u
from calcs.engine.figures import Circle, Dimension, Drawing, Point

from .canvas import text_width

WIDTH, HEIGHT = 500.0, 230.0
ROW, LINE, ARROW = 14.0, 9.5, 24.0


class PlacedDimension(NamedTuple):
    dimension: Dimension
    text: str
    offset: float  # the y of a horizontal dimension's line, or the x of a vertical one's


class PlacedLabel(NamedTuple):
    target: Point
    at: Point
    lines: list[str]
    anchor: str


@dataclass
class Layout:
    left: float
    top: float
    scale: float
    dimensions: list[PlacedDimension]
    labels: list[PlacedLabel]
    bounds: list[float]  # left, top, right, bottom, with all the text

    def paper(self, point: Point) -> Point:
        return (point[0] - self.left) * self.scale, (self.top - point[1]) * self.scale

    def model(self, point: Point) -> Point:
        return self.left + point[0] / self.scale, self.top - point[1] / self.scale

    def include(self, x: float, y: float) -> None:
        left, top, right, bottom = self.bounds
        self.bounds = [min(left, x), min(top, y), max(right, x), max(bottom, y)]

    def arrow(self, at: Point, direction: Point) -> tuple[Point, Point]:
        (x, y), size = self.paper(at), math.hypot(*direction) or 1.0
        return (x, y), (x + ARROW * direction[0] / size, y - ARROW * direction[1] / size)


def lay_out(drawing: Drawing, system: u.System) -> Layout:
    points = [mark.at for mark in drawing.labels] + [arrow.at for arrow in drawing.arrows]
    for shape in drawing.shapes:
        if isinstance(shape, Circle):
            (x, y), r = shape.centre, shape.radius
            points += [(x - r, y - r), (x + r, y + r)]
        else:
            points += shape.points
    xs, ys = zip(*points or [(0.0, 0.0)], strict=True)
    width, height = max(max(xs) - min(xs), 1e-3), max(max(ys) - min(ys), 1e-3)
    scale = min(WIDTH / width, HEIGHT / height)
    for _ in range(3):
        layout = Layout(min(xs), max(ys), scale, [], [], [0, 0, width * scale, height * scale])
        _place(layout, drawing, system)
        excess = layout.bounds[2] - layout.bounds[0] - WIDTH
        if excess <= 1:
            break
        scale = max(scale - excess / width, scale / 3)
    return layout


def _place(layout: Layout, drawing: Drawing, system: u.System) -> None:
    for arrow in drawing.arrows:
        _, (x, y) = layout.arrow(arrow.at, arrow.direction)
        reach = text_width(arrow.text) + 5
        layout.include(x - reach if arrow.direction[0] < 0 else x + reach, y + 5)
        layout.include(x, y - 7)
    edges = dict(zip(("left", "above", "right", "below"), layout.bounds, strict=True))
    for side, edge in edges.items():
        _stack(layout, [d for d in drawing.dimensions if d.side == side], edge, system)
    columns = {"left": layout.bounds[0] - 10, "right": layout.bounds[2] + 10}
    for side, x in columns.items():
        y = -math.inf
        for label in sorted((m for m in drawing.labels if m.side == side), key=lambda m: -m.at[1]):
            target, lines = layout.paper(label.at), textwrap.wrap(label.text, 28) or [""]
            y = max(y, target[1])
            anchor = "end" if side == "left" else "start"
            layout.labels.append(PlacedLabel(target, (x, y), lines, anchor))
            reach = max(map(text_width, lines)) + 4
            layout.include(x - reach if side == "left" else x + reach, y - 6)
            y += LINE * len(lines) + 2
            layout.include(x, y - 5)
    for label in drawing.labels:
        if label.side == "on":
            at, half = layout.paper(label.at), text_width(label.text) / 2
            layout.labels.append(PlacedLabel(at, at, [label.text], "middle"))
            layout.include(at[0] - half, at[1] - 6)
            layout.include(at[0] + half, at[1] + 6)


def _stack(layout: Layout, dimensions: list[Dimension], edge: float, system: u.System) -> None:
    """Shortest nearest the drawing. Dimensions share a row where their lines and texts clear."""
    rows: list[list[tuple[float, float]]] = []
    for dimension in sorted(dimensions, key=lambda d: d.length):
        along = 0 if dimension.side in ("above", "below") else 1
        text = f"{dimension.name} {u.feet_inches(dimension.length, system)}".strip()
        start, end = sorted(layout.paper(point)[along] for point in dimension[:2])
        spill = max(text_width(text) + 4 - (end - start), 0) / 2
        low, high = start - spill + 0.1, end + spill - 0.1
        free = (n for n, row in enumerate(rows) if all(high <= a or low >= b for a, b in row))
        row = next(free, len(rows))
        if row == len(rows):
            rows.append([])
        rows[row].append((low, high))
        # Text sits above its line, or to the left of it.
        before = dimension.side in ("above", "left")
        offset = edge - 7 - ROW * row if before else edge + ROW * (row + 1)
        layout.dimensions.append(PlacedDimension(dimension, text, offset))
        for a, b in ((low, offset - 11), (high, offset + 3)):
            layout.include(*((a, b) if along == 0 else (b, a)))
