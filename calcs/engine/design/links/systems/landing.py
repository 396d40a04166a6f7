"""Where in the frame each of a panel's reactions lands."""

from collections.abc import Iterator

from ....calculators.panels.bowing import restraint_pattern
from ....calculators.panels.statics import Effects, Panel, Reaction, reactions
from ....loading import BOW, CLADDING, QUAKE_ALONG, Case, Load
from ....sheet import Sheet
from ...handover import Path, Supported
from ...model.systems import Panels
from .common import backup_loads
from .hung import Hung
from .layout import Layout, Piece
from .spread import NEXT_LEVEL, Action, along_span

_COUPLES = (CLADDING, QUAKE_ALONG)


def hand_over(
    s: Sheet, path: Path, system: Panels, hung: Hung, flexibility: float, bowing: float = 0.0
) -> Supported:
    """`bowing` is the force with which a tie-back between the ends holds the panel straight."""
    layout, on_columns = hung.layout, system.bearing_on == "columns"
    on_edge: list[Load] = backup_loads(s, path)
    on_beam: list[Load] = []
    elsewhere: list[Load] = []
    slab = on_edge if path.bay.level.slab_thickness else on_beam
    bearing_row = on_beam if system.bearing_on == "beam" else slab
    tie_row = slab if layout.tie_height > 0 else on_beam
    for piece, effects in zip(layout.pieces, hung.effects, strict=True):
        by_case = {case: reactions(piece.panel, effect) for case, effect in effects.items()}
        if bowing:
            by_case[BOW] = _against_bowing(piece.panel, bowing)
        for case, points in by_case.items():
            couple = case in _COUPLES
            for point in points:
                here = piece.bears_here if point.in_bearing_row else piece.ties_here
                if here:
                    row = bearing_row if point.in_bearing_row else tie_row
                    to = elsewhere if on_columns and point.corner else row
                    to += _on_each_panel(layout, piece, case, point)
                if couple and here != piece.bears_here:
                    elsewhere += _between_levels(layout, piece, case, point)
        if piece.bears_here and piece.ties_here:
            elsewhere += _surplus(path, layout, piece, effects)
    carried = hung.effects[0][CLADDING].down if layout.pieces[0].bears_here else 0.0
    drop = {"Bracket": path.loading.vector({CLADDING: carried * flexibility})}
    # A storey panel cannot turn with the beam, so it only follows its bearings.
    seen = layout.bearing
    if system.layout == "spandrel":
        seen = (path.slab_edge + path.wall.cladding_offset, layout.pieces[0].bottom)
    return Supported(on_edge, on_beam, elsewhere, hung.area, seen, drop, on_columns=on_columns)


def _against_bowing(panel: Panel, force: float) -> Iterator[Reaction]:
    ends, pattern = (0, panel.points - 1), restraint_pattern(panel.points - 1)
    for bearing in (True, False):
        for n, (x, share) in enumerate(zip(panel.positions, pattern, strict=True)):
            yield Reaction(x, bearing, n in ends, 0.0, share * force, 0.0)


def _on_each_panel(
    layout: Layout, piece: Piece, case: Case, point: Reaction, source: str = ""
) -> list[Load]:
    x, bearing, corner, down, out, along = point
    y, z = layout.bearing[0], piece.panel.bearing_height if bearing else piece.panel.tie_height
    source = source or ("Bearing" if bearing and corner else "Shear plate" if along else "Tie-back")
    return [
        Load(case, source, n * layout.length + x, None, down, out, 0.0, y, z, None, along)
        for n in range(layout.panels)
    ]


def _between_levels(layout: Layout, piece: Piece, case: Case, point: Reaction) -> list[Load]:
    """A couple between two levels holds a storey panel upright. Its far half is listed with the
    panel's weight; and the half that the next level's panel brings here is taken off again."""
    if not piece.bears_here:
        point = point._replace(out=-point.out)
    return _on_each_panel(layout, piece, case, point, NEXT_LEVEL)


def _surplus(path: Path, layout: Layout, piece: Piece, effects: Effects) -> list[Load]:
    """A panel that reaches past this level's tributary height relieves the next level."""
    actions, mass_height = [], max(piece.wind_height, piece.weight_height)
    for case, effect in effects.items():
        height = piece.wind_height if case.action == "W" else mass_height
        if height > piece.tributary + 1e-9:
            out = (effect.bearing_row + effect.tie_row) / layout.length
            actions.append(Action(case, *layout.bearing, out=out * (piece.tributary / height - 1)))
    return along_span(NEXT_LEVEL, actions, path.bay.beam.span)
