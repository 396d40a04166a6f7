"""A to-scale drawing as SVG."""

from django.utils.safestring import SafeString

from calcs.engine.figures import Circle, Drawing, Line, Material, Point, Stroke
from calcs.engine.units import System

from .canvas import ACCENT, ALARM, GREY, INK, Canvas
from .layout import ARROW, LINE, Layout, PlacedDimension, lay_out

FILLS: dict[Material, tuple[str, str]] = {
    "steel": ("#39465a", INK),
    "beyond": ("#eef0f3", "#8b95a3"),
    "concrete": ("#dcdad4", "#77746c"),
    "facade": ("#d5e5f3", "#4f7ea8"),
    "masonry": ("#e8c4b0", "#a2603f"),
    "glass": ("#e3f3f5", "#5b9aa3"),
    "shade": ("#c9d0d9", "#77828f"),
    "void": ("#ffffff", INK),
}
STROKES: dict[Stroke, tuple[str, float, str]] = {
    "solid": (INK, 0.9, ""),
    "thin": (GREY, 0.4, ""),
    "hidden": (GREY, 0.6, "3 2"),
    "centre": (GREY, 0.4, "8 2 1.5 2"),
    "bar": ("#8a3b12", 1.5, ""),
}


def drawing_svg(drawing: Drawing, system: System) -> SafeString:
    layout, canvas = lay_out(drawing, system), Canvas()
    for shape in drawing.shapes:
        if isinstance(shape, Circle):
            radius = max(shape.radius * layout.scale, 0.8)
            canvas.circle(layout.paper(shape.centre), radius, *FILLS[shape.material])
        elif isinstance(shape, Line):
            colour, width, dashes = STROKES[shape.stroke]
            canvas.path(map(layout.paper, shape.points), colour, width, dashes=dashes)
        else:
            fill, edge = FILLS[shape.material]
            canvas.path(map(layout.paper, shape.points), edge, 0.5, fill)
    for placed in layout.dimensions:
        _dimension(canvas, layout, placed)
    for target, (x, y), lines, anchor in layout.labels:
        gap = {"start": 3, "end": -3, "middle": 0}[anchor]
        if gap:
            canvas.path([target, (x - 2 * gap, y), (x, y)], GREY, 0.4)
            canvas.circle(target, 1.1, GREY)
        for number, line in enumerate(lines):
            canvas.text((x + gap, y + 3 + LINE * number), line, anchor)
    for arrow in drawing.arrows:
        _arrow(canvas, *layout.arrow(arrow.at, arrow.direction), arrow.text)
    left, top, right, bottom = layout.bounds
    return canvas.svg(drawing.title, left - 3, top - 3, right + 3, bottom + 3)


def _dimension(canvas: Canvas, layout: Layout, placed: PlacedDimension) -> None:
    level = placed.dimension.side in ("above", "below")
    points = [layout.paper(point) for point in placed.dimension[:2]]
    ends = [(x, placed.offset) if level else (placed.offset, y) for x, y in points]
    canvas.path(ends, ACCENT, 0.5)
    for point, (x, y) in zip(points, ends, strict=True):
        canvas.path([point, (x, y)], "#9db7d1", 0.35)
        canvas.path([(x - 2, y + 2), (x + 2, y - 2)], ACCENT, 0.9)
    x, y = (ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2
    canvas.text((x, y - 3) if level else (x - 3, y), placed.text, "middle", ACCENT, not level)


def _arrow(canvas: Canvas, tail: Point, head: Point, text: str) -> None:
    (x, y), dx, dy = head, (head[0] - tail[0]) / ARROW, (head[1] - tail[1]) / ARROW
    base = x - 6 * dx, y - 6 * dy
    canvas.path([tail, base], ALARM, 1.1)
    barbs = [(base[0] + side * dy, base[1] - side * dx) for side in (2.4, -2.4)]
    canvas.path([head, *barbs], "none", fill=ALARM)
    if text:
        leftward = dx < -1e-9
        canvas.text(
            (x - 3 if leftward else x + 4, y + 3), text, "end" if leftward else "start", ALARM
        )
