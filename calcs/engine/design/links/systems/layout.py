"""Where a bay's panels and their connections lie, at the worst tolerance."""

from typing import NamedTuple

from ....calculators.panels.statics import Panel
from ....errors import InputError
from ...handover import Path
from ...model.systems import Panels
from .spread import divisions

_LEAST_LEVER = 6.0
_LEAST_ARM = 1.0
_EDGE = 9.0  # of a parapet panel, below its tie-backs
_ABOVE_SLAB = 6.0  # to the foot of a hanging panel's tie-back


class Piece(NamedTuple):
    """A line of equal panels that touches this spandrel, and the wall that each stands for."""

    name: str
    panel: Panel
    bottom: float
    top: float
    weight_height: float
    wind_height: float
    wind_level: float  # of the resultant
    mass_level: float
    bears_here: bool
    ties_here: bool
    # With both rows here: how much of its height for wind is this level's by tributary area.
    tributary: float = 0.0


class Layout(NamedTuple):
    panels: int
    length: float
    back: float  # y of the panels' inner face
    bearing: tuple[float, float]  # (y, z)
    tie_height: float
    arm: float  # of the bracket
    pieces: list[Piece]


def lay_out(path: Path, system: Panels) -> Layout:
    bay, on = path.bay, system.bearing_on
    count = 1 if on == "columns" else divisions(bay.beam.span, system.panel_length)
    length, back = bay.beam.span / count, path.slab_edge + system.clearance
    if length - 2 * system.inset < 12:
        raise InputError("facade.system", "the inset leaves no room between a panel's bearings")
    if on == "slab edge" and not bay.level.slab_thickness:
        raise InputError("facade.system", "this level has no slab: bear on the beam or the columns")
    y = {"slab edge": path.slab_edge - system.bearing_setback, "beam": 0.0, "columns": back}[on]
    z = 0.0 if on == "beam" else bay.level.slab_thickness
    # The frame's error may be taken up by the bracket alone, with the slab edge left as built.
    arms = {"slab edge": back - y + path.shift, "beam": back, "columns": back - system.column_face}
    arm = max(arms[on], _LEAST_ARM)
    hangs = system.layout == "storey" and bay.facade.carried == "below"
    tie = system.tie_back_height
    if tie is None:
        under = -bay.beam.shape.d - system.tie_back.arm
        tie = bay.level.slab_thickness + _ABOVE_SLAB if hangs else under
    panel = Panel(
        length, system.inset, system.connections_per_row, z, tie, bool(system.shear_plate)
    )
    pieces = (
        _storeys(path, panel) if system.layout == "storey" else [_spandrel(path, system, panel)]
    )
    for piece in pieces:
        if abs(piece.panel.bearing_height - piece.panel.tie_height) < _LEAST_LEVER:
            raise InputError("facade.system", "the tie-backs are too near the bearings' height")
    return Layout(count, length, back, (y, z), tie, arm, pieces)


def _storeys(path: Path, panel: Panel) -> list[Piece]:
    """The panel that bears here, and the one that ties back here. Their joint lies midway between
    the two rows, so that each row takes half of a panel's wind."""
    bay, wall = path.bay, path.wall
    stands = bay.facade.carried == "above"
    up = 1 if stands else -1
    own, other = (bay.storey_above, bay.storey_below)[::up]
    if any(0 < h <= up * (panel.bearing_height - panel.tie_height) for h in (own, other)):
        raise InputError("facade.system", "a storey is too low for these bearings and tie-backs")
    tied = min(other / 2, wall.wind_height) if own or wall.height else wall.wind_height
    rest = wall.wind_height - tied
    names = ("Panel above", "Panel below")[::up]
    pieces = []
    if own:
        spanning = panel._replace(tie_height=panel.tie_height + up * own)
        pieces.append(_storey(names[0], spanning, own, wall.height, 2 * rest, bears_here=True))
    elif wall.height:
        pieces.append(_cantilever(panel, up, wall.height, rest))
    if other:
        spanning = panel._replace(bearing_height=panel.bearing_height - up * other)
        pieces.append(_storey(names[1], spanning, other, other, 2 * tied, bears_here=False))
    if not pieces:
        raise InputError("beam.cladding_height", "there is no wall here to make panels of")
    return pieces


def _storey(
    name: str, panel: Panel, height: float, weight: float, wind: float, bears_here: bool
) -> Piece:
    middle = (panel.bearing_height + panel.tie_height) / 2
    low, high = middle - height / 2, middle + height / 2
    return Piece(name, panel, low, high, weight, wind, middle, middle, bears_here, not bears_here)


def _cantilever(panel: Panel, up: int, weight: float, wind: float) -> Piece:
    """With no other level to reach, both of a panel's rows are on this one."""
    name, height = "Parapet" if up > 0 else "Panel below", max(weight, wind)
    rows, middle = (panel.bearing_height, panel.tie_height), panel.bearing_height + up * height / 2
    low, high = min(min(rows) - _EDGE, middle - height / 2), max(*rows, middle + height / 2)
    return Piece(name, panel, low, high, weight, height, middle, middle, True, True, wind)


def window_strips(path: Path, system: Panels) -> tuple[float, float]:
    """The heights of window whose wind reaches a spandrel panel's top and bottom edges."""
    bay, height = path.bay, system.panel_height
    above, below = (
        max(storey - height, 0.0) / 2 for storey in (bay.storey_above, bay.storey_below)
    )
    return above, below


def _spandrel(path: Path, system: Panels, panel: Panel) -> Piece:
    top, bottom = system.panel_top, system.panel_top - system.panel_height
    if not path.bay.storey_above:
        top = max(path.bay.level.slab_thickness + path.wall.parapet, panel.bearing_height)
    height = top - bottom
    if not all(bottom <= z <= top for z in (panel.bearing_height, panel.tie_height)):
        raise InputError("facade.system", "the panel does not reach its bearings and tie-backs")
    above, below = window_strips(path, system)
    exposed = height + above + below
    level = (height * (top + bottom) / 2 + above * top + below * bottom) / exposed
    own = path.wall.wind_height
    heights = path.wall.height, max(exposed, own)
    return Piece("Panel", panel, bottom, top, *heights, level, (top + bottom) / 2, True, True, own)
