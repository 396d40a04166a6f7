"""Sections through a slab edge. The web is at x = 0, and the top of the steel at y = 0."""

from ... import units as u
from ...codes.aci318.materials import BARS
from ...codes.aci318.slabs import DeckDirection, Strip
from ...codes.aci318.studs import StudGroup
from ...figures import Drawing
from .demand import Actions
from .geometry import Built, Geometry

_FLANGE = 0.5  # drawn where no beam is named


def section(
    at: Geometry,
    built: Built,
    direction: DeckDirection = "parallel",
    actions: Actions | None = None,
) -> Drawing:
    drawing, tip, edge = Drawing("Section through the slab edge"), at.flange_width / 2, at.slab_edge
    inboard, top = -max(12.0, 2 * tip), max(at.slab_thickness, at.deck_height)
    draw_slab(drawing, at, inboard, direction, built.on_deck)
    bottom = _draw_beam(drawing, at, built)
    draw_steel(drawing, at, built)
    if built.strip:
        _draw_bars(drawing, at, built.strip, inboard, built.bar_length)
    if built.studs:
        draw_stud(drawing, built.studs, edge, at.slab_thickness - built.studs.back)
    if built.dowel:
        bar, height, length = built.dowel
        drawing.rectangle((edge - 2, height - 0.5), (edge, height + 0.5))
        drawing.line((edge - 2, height), (max(edge - length, inboard), height), stroke="bar")
        drawing.label(
            (inboard + 3, height), f"{bar} dowel, {u.feet_inches(round(length + 0.5))}", "left"
        )
    drawing.line((0, top + 1), (0, bottom - 1), stroke="centre")
    drawing.dimension((0, top), (edge, top), "worst edge" if at.shift else "slab edge", "above")
    drawing.dimension((tip, 0), (edge, 0), "overhang")
    drawing.dimension((inboard, 0), (inboard, top), "", "left")
    if actions and actions.present:
        if actions.outermost > -1e6:
            beyond = actions.outermost > edge
            start = (actions.outermost, 0.0 if beyond else top + 3)
            drawing.force(start, (0, -1), "Weight")
        if actions.height:
            drawing.force((edge + built.thickness, min(actions.height, top + 3)), (1, 0), "Wind")
    return drawing


def draw_slab(
    drawing: Drawing, at: Geometry, inboard: float, direction: DeckDirection, on_deck: bool = False
) -> None:
    edge, depth, rise = at.slab_edge, at.slab_thickness, at.deck_height
    deck_end = edge if on_deck else min(0.0, edge)
    if depth <= rise:
        drawing.rectangle((inboard, 0), (deck_end, max(rise, 0.1)), "shade")
        drawing.label((inboard + 3, rise / 2), "Deck", "left")
        return
    inboard = -at.flange_width / 2 if at.opening else inboard
    soffit = [(inboard, 0.0)]
    if direction == "parallel" and rise:
        flute = -max(at.flange_width / 2, 1.0) - 0.5
        while flute - 7 > inboard:
            soffit[1:1] = [(flute - 7, 0), (flute - 6, rise), (flute - 1, rise), (flute, 0)]
            flute -= 12
    drawing.polygon([*soffit, (edge, 0), (edge, depth), (inboard, depth)], "concrete")
    if direction == "perpendicular" and rise:
        drawing.line((inboard, rise), (deck_end, rise), (deck_end, 0), stroke="hidden")


def _draw_beam(drawing: Drawing, at: Geometry, built: Built) -> float:
    """Returns the level of the lowest point drawn. A deep beam is cut short."""
    tip = at.flange_width / 2
    if at.beam and at.beam.family != "W":
        drawing.section(at.beam)
        return -at.beam.d
    flange, web = (at.beam.tf, at.beam.tw / 2) if at.beam else (_FLANGE, _FLANGE / 3)
    bottom = -flange - 3 - (built.support[1] if built.support else 0.0)
    if built.support:
        drawing.rectangle((web, -flange), (tip, bottom), "beyond")
    right = [(tip, 0), (tip, -flange), (web, -flange), (web, bottom)]
    drawing.polygon(right + [(-x, y) for x, y in reversed(right)])
    drawing.label((-web, bottom + 1), at.beam.name if at.beam else "Spandrel", "left")
    return bottom


def draw_steel(drawing: Drawing, at: Geometry, built: Built) -> None:
    tip, edge, t = at.flange_width / 2, at.slab_edge, built.thickness
    if built.support:
        name, depth = built.support
        top = -(at.flange_thickness or _FLANGE)
        end, foot = max(edge, tip), top - depth
        drawing.polygon(
            [(0.5, top), (tip, top), (tip, 0), (end, 0), (end, foot), (0.5, foot)], "shade"
        )
        drawing.label((max(edge, tip) - 0.5, top - depth / 2), name)
    if not t:
        return
    height = max(at.slab_thickness, at.deck_height, 1.5)
    inner = edge - 2 if built.on_deck else min(tip, edge) - built.overlap
    drawing.angle((edge + t, 0), inner - edge - t, height, t)
    drawing.label((edge + t, 0.85 * height), built.form)
    if not built.on_deck:
        drawing.polygon([(inner, 0), (inner, t), (inner - t, 0)])
        drawing.dimension((inner, 0), (min(tip, edge), 0), "lap")


def _draw_bars(drawing: Drawing, at: Geometry, strip: Strip, inboard: float, length: float) -> None:
    level, end = strip.bar_level, at.slab_edge - 0.75 - BARS[strip.bar].diameter / 2
    tail = max(level - 7 * BARS[strip.bar].diameter, 1.0)
    drawing.line((inboard, level), (end, level), (end, tail), (end - 3, tail), stroke="bar")
    run = f", {u.feet_inches(round(length + 0.5))} past the web" if length else ""
    drawing.label(
        (inboard + 2, level), f"{strip.bar} at {u.feet_inches(strip.spacing)}{run}", "left"
    )
    drawing.dimension((inboard, strip.soffit), (inboard, level), "d", "left")


def draw_stud(drawing: Drawing, group: StudGroup, face: float, level: float) -> None:
    """The studs' centre is at `level`, and they run inboard from the `face`."""
    shank, head, end = group.diameter / 2, group.head_diameter / 2, face - group.embedment
    for row in range(group.rows):
        y = level + (row - (group.rows - 1) / 2) * group.row_spacing
        drawing.rectangle((end, y - shank), (face, y + shank))
        drawing.rectangle((end - 0.375, y - head), (end, y + head))
    size = f"{u.feet_inches(group.diameter)} × {u.feet_inches(group.embedment)}"
    spacing = f" at {u.feet_inches(group.spacing)}" if group.per_row > 1 else ""
    drawing.label((end, y), f"{group.total} stud{'s' * (group.total > 1)} {size}{spacing}", "left")
