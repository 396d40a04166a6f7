"""A wall column in plan and in elevation."""

from ...figures import Drawing
from .column_model import WallColumn, girt_levels

# The wall is drawn only to show the detail, so these sizes are nominal.
_GIRT, _SIDING, _MASONRY = 8.0, 1.5, 7.625


def plan(column: WallColumn) -> Drawing:
    """The outer flange is at the top."""
    shape, reach = column.shape, column.shape.bf / 2 + 14
    view = Drawing(f"Plan, with the outside at the top: {column.detail}")
    if column.detail == "girts in the web":
        depth = min(_GIRT, shape.d - shape.tf)
        for way in (-1, 1):
            view.rectangle((way * (shape.bf / 2 + 0.5), 0), (way * reach, -depth), "beyond")
            view.line((way * shape.tw / 2, -depth / 2), (way * reach / 1.6, -depth / 2))
        _siding(view, reach, 0.0, -depth / 2)
    elif column.detail == "girts outside":
        depth = max(2 * column.standoff, 2.0)
        view.rectangle((-reach, 0), (reach, depth), "beyond")
        _siding(view, reach, depth, depth / 2)
        if column.flange_braces:
            view.line((shape.bf / 2, -shape.d), (reach - 2, depth / 2), stroke="bar")
            view.label(((shape.bf / 2 + reach - 2) / 2, (depth / 2 - shape.d) / 2), "Flange brace")
    elif column.detail == "masonry in the web":
        for way in (-1, 1):
            corner = way * shape.tw / 2, -shape.tf
            view.rectangle(corner, (way * reach, shape.tf - shape.d), "masonry")
        view.label((reach - 2, -shape.d / 2), "Masonry")
    else:
        face = max(column.standoff - _MASONRY / 2, 0.5)
        view.rectangle((-reach, face), (reach, face + _MASONRY), "masonry")
        for x in (-shape.bf / 2, shape.bf / 2):
            view.line((x, 0), (x, max(column.standoff, face + 1)), stroke="bar")
        view.label((reach - 2, face + _MASONRY / 2), "Masonry, tied")
    view.section(shape)
    view.label((shape.bf / 2, shape.tf / 2 - shape.d), shape.name)
    view.dimension((-shape.bf / 2, 0), (-shape.bf / 2, -shape.d), "d", "left")
    if column.detail.endswith("outside"):
        view.dimension((-shape.bf / 2, 0), (-shape.bf / 2, column.standoff), "Restraint", "left")
    return view


def _siding(view: Drawing, reach: float, face: float, girt: float) -> None:
    view.rectangle((-reach, face), (reach, face + _SIDING), "facade")
    view.label((reach - 1, face + _SIDING / 2), "Siding")
    view.label((reach - 1, girt), "Girt")


def elevation(column: WallColumn) -> Drawing:
    height, half, top = column.eave_height, column.shape.d / 2, column.eave_height + column.parapet
    view = Drawing("Section through the wall, with the outside on the right")
    view.rectangle((-height / 4, 0), (height / 4, -8), "concrete")
    view.rectangle((-half, 0), (half, height))
    if column.has_girts:
        face = half + (2 * column.standoff if column.detail == "girts outside" else 0.0)
        view.rectangle((face, 0), (face + _SIDING, top), "facade")
        levels = girt_levels(column)
        for level in levels:
            view.rectangle((face - _GIRT, level - 1.5), (face, level + 1.5), "beyond")
        if levels:
            view.dimension((-half, 0), (-half, levels[0]), "Girts", "left")
    else:
        back = half if column.detail == "masonry outside" else half - _MASONRY
        face = back + _MASONRY
        view.rectangle((back, 0), (face, top), "masonry")
    view.force((face + _SIDING, height / 2), (1, 0), "Wind, either way")
    if column.roof_area:
        view.rectangle((-height / 4, height), (-half, height - 16), "beyond")
        view.force((-column.roof_offset, height - 16), (0, -1), "R")
    view.dimension((-half, 0), (-half, height), "h", "left")
    return view
