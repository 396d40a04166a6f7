"""Figures as data. One model feeds the screen, the PDF and DXF."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from . import units as u
from .sections import Shape

Point = tuple[float, float]
Material = Literal["steel", "beyond", "concrete", "facade", "masonry", "glass", "shade", "void"]
Stroke = Literal["solid", "thin", "hidden", "centre", "bar"]


class Polygon(NamedTuple):
    points: Sequence[Point]
    material: Material


class Line(NamedTuple):
    points: Sequence[Point]
    stroke: Stroke


class Circle(NamedTuple):
    centre: Point
    radius: float
    material: Material


class Dimension(NamedTuple):
    start: Point
    end: Point
    name: str
    side: Literal["above", "below", "left", "right"]

    @property
    def length(self) -> float:
        axis = 0 if self.side in ("above", "below") else 1
        return abs(self.end[axis] - self.start[axis])


class Label(NamedTuple):
    at: Point
    text: str
    side: Literal["left", "right", "on"]


class Arrow(NamedTuple):
    at: Point
    direction: Point
    text: str


@dataclass
class Drawing:
    """To scale, in inches. In a section, outward is to the right and up is up.

    Dimensions and labels are placed around the drawing when it is rendered.
    """

    title: str
    shapes: list[Polygon | Line | Circle] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    arrows: list[Arrow] = field(default_factory=list)

    def polygon(self, points: Sequence[Point], material: Material = "steel") -> None:
        self.shapes.append(Polygon(points, material))

    def rectangle(self, corner: Point, opposite: Point, material: Material = "steel") -> None:
        (x0, y0), (x1, y1) = corner, opposite
        self.polygon([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], material)

    def line(self, *points: Point, stroke: Stroke = "solid") -> None:
        self.shapes.append(Line(points, stroke))

    def circle(self, centre: Point, radius: float, material: Material = "steel") -> None:
        self.shapes.append(Circle(centre, radius, material))

    def angle(self, heel: Point, across: float, up: float, thickness: float) -> None:
        """An angle or bent plate. A negative leg runs left, or down."""
        x, y = heel
        tx, ty = (thickness if across > 0 else -thickness), (thickness if up > 0 else -thickness)
        corners = [(0, 0), (across, 0), (across, ty), (tx, ty), (tx, up), (0, up)]
        self.polygon([(x + dx, y + dy) for dx, dy in corners])

    def section(self, shape: Shape, top: Point = (0, 0)) -> None:
        """An I-shape, channel (toes inward) or rectangular HSS, by the top of its web or centre."""
        (x, y), d, b = top, shape.d, shape.bf / 2
        if shape.family == "HSS":
            t = shape.tdes
            self.rectangle((x - b, y), (x + b, y - d))
            self.rectangle((x - b + t, y - t), (x + b - t, y - d + t), "void")
            return
        w, f = shape.tw / 2, shape.tf
        inner, outer = (shape.bf - w, w) if shape.family in ("C", "MC") else (b, b)
        right = [(outer, 0), (outer, -f), (w, -f), (w, f - d), (outer, f - d), (outer, -d)]
        left = [(-inner, -d), (-inner, f - d), (-w, f - d), (-w, -f), (-inner, -f), (-inner, 0)]
        self.polygon([(x + dx, y + dy) for dx, dy in right + left])

    def dimension(
        self,
        start: Point,
        end: Point,
        name: str = "",
        side: Literal["above", "below", "left", "right"] = "below",
    ) -> None:
        """Measured from the points, so the figure printed is always the one drawn."""
        dimension = Dimension(start, end, name, side)
        if dimension.length > 1e-6:
            self.dimensions.append(dimension)

    def label(self, at: Point, text: str, side: Literal["left", "right", "on"] = "right") -> None:
        self.labels.append(Label(at, text, side))

    def force(self, at: Point, direction: Point, text: str = "") -> None:
        """An arrow that starts at the point."""
        self.arrows.append(Arrow(at, direction, text))


@dataclass
class Diagram:
    """Curves along a member, or any other plot. Values are in engine units."""

    title: str
    x: Sequence[float] | np.ndarray
    series: Mapping[str, Sequence[float] | np.ndarray]
    kind: u.Kind
    x_kind: u.Kind = u.SPAN
    x_title: str = "Distance along the beam"
    marks: Sequence[float] = ()
    positive_down: bool = False


@dataclass
class Bar:
    """A total as the sum of its sources, against its limit."""

    title: str
    parts: dict[str, float]
    kind: u.Kind
    limit: float | None = None


Figure = Drawing | Diagram | Bar
