"""A drawing as DXF, full size, with real dimensions."""

import io
import re
from typing import Any

from calcs.engine import units as u
from calcs.engine.figures import Circle, Drawing, Line, Point

from .canvas import FONT
from .layout import LINE, Layout, PlacedDimension, lay_out

_LINE_TYPES = {"hidden": "DASHED", "centre": "CENTER"}
_LAYERS = {
    "steel": 7,
    "concrete": 8,
    "facade": 4,
    "masonry": 1,
    "dimensions": 5,
    "text": 3,
    "loads": 1,
}


def _literal(text: str) -> str:
    """CAD programs act on %%, %<, ^ and \\ sequences, even in one-line text."""
    return re.sub(r"%(?=[%<])", "% ", " ".join(text.split())).replace("\\", "⧵").replace("^", "^ ")


class _Writer:
    def __init__(self, layout: Layout, system: u.System) -> None:
        import ezdxf

        self.layout, self.system = layout, system
        self.scale = 25.4 if system == "SI" else 1.0
        self.document: Any = ezdxf.new(
            "R2018", setup=["linetypes"], units=4 if system == "SI" else 1
        )
        self.space = self.document.modelspace()
        self.text_height = 0.7 * FONT / layout.scale * self.scale
        self.document.header["$LTSCALE"] = self.text_height

    def point(self, point: Point) -> Point:
        return point[0] * self.scale, point[1] * self.scale

    def from_paper(self, point: Point) -> Point:
        return self.point(self.layout.model(point))

    def on(self, layer: str, **more: Any) -> dict[str, Any]:
        if layer.upper() not in self.document.layers:
            self.document.layers.add(layer.upper(), color=_LAYERS.get(layer, 9))
        return {"layer": layer.upper(), **more}

    def text(self, paper: Point, text: str, anchor: str) -> None:
        from ezdxf.enums import TextEntityAlignment as Align

        align = {"start": Align.MIDDLE_LEFT, "end": Align.MIDDLE_RIGHT}.get(
            anchor, Align.MIDDLE_CENTER
        )
        entity = self.space.add_text(
            _literal(text), height=self.text_height, dxfattribs=self.on("text")
        )
        entity.set_placement(self.from_paper(paper), align=align)

    def dimension(self, placed: PlacedDimension) -> None:
        start, end, name, side = placed.dimension
        size = self.text_height
        style = {
            "dimtxt": size,
            "dimtsz": size / 3,
            "dimexe": size / 3,
            "dimexo": size / 3,
            "dimgap": size / 3,
        }
        self.space.add_linear_dim(
            base=self.from_paper((placed.offset, placed.offset)),
            p1=self.point(start),
            p2=self.point(end),
            angle=0 if side in ("above", "below") else 90,
            text=f"{_literal(name)} <>".strip(),
            dimstyle="Standard",
            override={
                **style,
                "dimtad": 1,
                "dimdec": 0 if self.system == "SI" else 3,
                "dimzin": 8,
                "dimdsep": 46,
            },
            dxfattribs=self.on("dimensions"),
        ).render()


def drawing_dxf(drawing: Drawing, system: u.System) -> bytes:
    """In inches or millimetres, with the origin at the top of steel on the web centreline."""
    layout = lay_out(drawing, system)
    w = _Writer(layout, system)
    for shape in drawing.shapes:
        if isinstance(shape, Circle):
            w.space.add_circle(w.point(shape.centre), shape.radius * w.scale, w.on(shape.material))
        elif isinstance(shape, Line):
            attributes = w.on(shape.stroke, linetype=_LINE_TYPES.get(shape.stroke, "CONTINUOUS"))
            w.space.add_lwpolyline(map(w.point, shape.points), dxfattribs=attributes)
        else:
            w.space.add_lwpolyline(
                map(w.point, shape.points), close=True, dxfattribs=w.on(shape.material)
            )
    for placed in layout.dimensions:
        w.dimension(placed)
    for target, (x, y), lines, anchor in layout.labels:
        if anchor != "middle":
            w.space.add_line(w.from_paper(target), w.from_paper((x, y)), w.on("text"))
        for number, line in enumerate(lines):
            w.text((x + {"start": 3, "end": -3}.get(anchor, 0), y + LINE * number), line, anchor)
    w.text((layout.bounds[0], layout.bounds[3] + 2 * LINE), drawing.title, "start")
    output = io.StringIO()
    w.document.write(output)
    return output.getvalue().encode()
