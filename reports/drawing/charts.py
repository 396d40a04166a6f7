"""Diagrams and bars as SVG."""

import math

import numpy as np
from django.utils.safestring import SafeString

from calcs.engine import units as u
from calcs.engine.figures import Bar, Diagram

from .canvas import ACCENT, ALARM, GREY, INK, RULE, Canvas, text_width

WIDTH, PLOT_HEIGHT, GUTTER = 500.0, 70.0, 48.0
# Told apart by lightness as well as hue.
COLOURS = (ACCENT, "#e08a1e", "#3f9a7d", "#7b4fa3", "#9fb8d3", "#8a3b12", "#c9c26a", "#39465a")
DASHES = ("", "5 2", "1.5 2", "7 2 1.5 2")


def _ticks(low: float, high: float, most: int) -> list[float]:
    rough = (high - low) / most
    power = 10 ** math.floor(math.log10(rough))
    step = next(m * power for m in (1, 2, 5, 10) if m * power >= rough * (1 - 1e-9))
    first, last = math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6)
    return [n * step for n in range(first, last + 1)]


def _legend(canvas: Canvas, names: list[str], left: float, y: float) -> float:
    """Returns the baseline of its last row."""
    x = left
    for number, name in enumerate(names):
        if x > left and x + text_width(name) + 10 > WIDTH:
            x, y = left, y + 12
        canvas.box(x, y - 6.5, 7, 7, COLOURS[number % len(COLOURS)])
        canvas.text((x + 10, y), name)
        x += text_width(name) + 22
    return y


def diagram_svg(diagram: Diagram, system: u.System) -> SafeString:
    unit, x_unit = diagram.kind.unit(system), diagram.x_kind.unit(system)
    xs = np.asarray(diagram.x, float) / u.factor(x_unit)
    curves = [np.nan_to_num(np.asarray(v, float)) / u.factor(unit) for v in diagram.series.values()]
    low, high = min(0.0, *(c.min() for c in curves)), max(0.0, *(c.max() for c in curves))
    high = high if high - low > 1e-12 else low + 1
    first, last = xs.min(), max(xs.max(), xs.min() + 1e-9)

    def across(x: float) -> float:
        return GUTTER + (x - first) / (last - first) * (WIDTH - GUTTER - 14)

    def down(value: float) -> float:
        share = (value - low) / (high - low)
        return PLOT_HEIGHT * (share if diagram.positive_down else 1 - share)

    canvas = Canvas()
    for tick in _ticks(low, high, 4):
        canvas.path([(across(first), down(tick)), (across(last), down(tick))], RULE, 0.4)
        canvas.text((GUTTER - 6, down(tick) + 3), u.number(tick, 3), "end", GREY)
    for tick in _ticks(first, last, 8):
        canvas.text((across(tick), PLOT_HEIGHT + 21), u.number(tick, 3), "middle", GREY)
    for mark in diagram.marks:
        x = across(mark / u.factor(x_unit))
        canvas.path([(x, 0), (x, PLOT_HEIGHT)], GREY, 0.4, dashes="2 2")
    for number, curve in enumerate(curves):
        points = [(across(x), down(value)) for x, value in zip(xs, curve, strict=True)]
        if len(curves) == 1:
            outline = [(points[0][0], down(0)), *points, (points[-1][0], down(0))]
            canvas.path(outline, "none", fill="#e2ecf6")
        canvas.path(
            points, COLOURS[number % len(COLOURS)], 1.2, dashes=DASHES[number % len(DASHES)]
        )
    canvas.path([(across(first), down(0)), (across(last), down(0))], INK, 0.7)

    curve = max(curves, key=lambda c: abs(c).max())
    peak = int(abs(curve).argmax())
    x, y = across(xs[peak]), down(curve[peak])
    label = f"{u.number(curve[peak])} {u.unit_label(unit)}"
    half = text_width(label) / 2
    canvas.circle((x, y), 1.8, INK)
    at = min(max(x, GUTTER + half), WIDTH - half), y + 10.5 if y > PLOT_HEIGHT / 2 else y - 4.5
    canvas.text(at, label, "middle")
    canvas.text((8, PLOT_HEIGHT / 2), u.unit_label(unit), "middle", GREY, upright=True)
    x_title = ", ".join(filter(None, (diagram.x_title, u.unit_label(x_unit))))
    canvas.text((WIDTH - 8, PLOT_HEIGHT + 33), x_title, "end", GREY)
    baseline = PLOT_HEIGHT + (33 if len(curves) == 1 else 45)
    bottom = _legend(canvas, list(diagram.series), GUTTER, baseline)
    return canvas.svg(diagram.title, 0, -14, WIDTH, bottom + 4)


def bar_svg(bar: Bar, system: u.System) -> SafeString:
    """Sources that relieve the total extend to the left of zero."""
    sign = -1 if sum(bar.parts.values()) < 0 else 1
    values = [sign * value for value in bar.parts.values()]
    low = sum(v for v in values if v < 0)
    high = max(sum(v for v in values if v > 0), bar.limit or 0, low + 1e-9)

    def across(value: float) -> float:
        return 4 + (value - low) / (high - low) * (WIDTH - 8)

    canvas, ends = Canvas(), {True: 0.0, False: 0.0}
    canvas.box(4, 0, WIDTH - 8, 14, "#f1f3f6")
    for number, value in enumerate(values):
        start, ends[value > 0] = ends[value > 0], ends[value > 0] + value
        left, right = sorted((across(start), across(start + value)))
        canvas.box(left, 0, right - left, 14, COLOURS[number % len(COLOURS)])
    for name, level, colour, y in (
        ("Limit", bar.limit, ALARM, -6),
        ("Total", sum(values), INK, 26),
    ):
        if level is not None:
            x, text = across(level), f"{name} {u.show(level, bar.kind, system, 3)}"
            canvas.path([(x, -3), (x, 17)], colour, 1.2)
            canvas.text((x, y), text, "end" if x > WIDTH / 2 else "start", colour)
    names = [
        f"{n} {u.show(v, bar.kind, system, 3)}" for n, v in zip(bar.parts, values, strict=True)
    ]
    return canvas.svg(bar.title, 0, -15, WIDTH, _legend(canvas, names, 4, 39) + 4)
