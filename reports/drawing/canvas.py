"""A minimal SVG writer, in points with y down. Styles are attributes, so that the same markup
serves the PDF and a page with a strict content security policy."""

from collections.abc import Iterable

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from calcs.engine.figures import Point

INK, GREY, RULE, ACCENT, ALARM = "#1b2430", "#566170", "#d5dae1", "#17538f", "#b3261e"
FONT = 8.5


def text_width(text: str, size: float = FONT) -> float:
    return 0.48 * size * len(text)


class Canvas:
    def __init__(self) -> None:
        self.parts: list[str] = []

    def path(
        self,
        points: Iterable[Point],
        stroke: str = INK,
        width: float = 0.6,
        fill: str = "none",
        dashes: str = "",
    ) -> None:
        tag = "polyline" if fill == "none" else "polygon"
        coordinates = " ".join(f"{x:.2f},{y:.2f}" for x, y in points)
        dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
        self.parts.append(
            f'<{tag} points="{coordinates}" fill="{fill}" stroke="{stroke}" '
            f'stroke-width="{width}" stroke-linejoin="round"{dashed}/>'
        )

    def box(self, x: float, y: float, width: float, height: float, fill: str) -> None:
        corners = [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]
        self.path(corners, "none", fill=fill)

    def circle(self, centre: Point, radius: float, fill: str, stroke: str = "none") -> None:
        self.parts.append(
            f'<circle cx="{centre[0]:.2f}" cy="{centre[1]:.2f}" r="{radius:.2f}" fill="{fill}" '
            f'stroke="{stroke}" stroke-width="0.6"/>'
        )

    def text(
        self, at: Point, text: str, anchor: str = "start", fill: str = INK, upright: bool = False
    ) -> None:
        x, y = at
        turn = f' transform="rotate(-90 {x:.2f} {y:.2f})"' if upright else ""
        self.parts.append(
            f'<text x="{x:.2f}" y="{y:.2f}" text-anchor="{anchor}" fill="{fill}"{turn}>'
            f"{escape(text)}</text>"
        )

    def svg(self, title: str, left: float, top: float, right: float, bottom: float) -> SafeString:
        width, height = right - left, bottom - top
        return mark_safe(
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(title)}" '
            f'viewBox="{left:.1f} {top:.1f} {width:.1f} {height:.1f}" width="{width:.0f}pt" '
            f'height="{height:.0f}pt" font-family="Source Sans 3" font-size="{FONT}">'
            f"{''.join(self.parts)}</svg>"
        )
