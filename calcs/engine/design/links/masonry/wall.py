"""The wall's loads, as both kinds of support need them."""

from typing import NamedTuple

import numpy as np

from .... import units as u
from ....basis import STATICS
from ....calculators.masonry.actions import Actions
from ....calculators.masonry.parts import Shelf
from ....loading import PRESSURE, QUAKE_IN, QUAKE_OUT, SUCTION, Case, Load
from ....sheet import Sheet
from ...handover import Path

SOURCE = "Masonry"
ON_SLAB = "Back-up on the slab"


class Shared(NamedTuple):
    """The wall, between the hangers and the slab."""

    foot: np.ndarray  # per unit length, as `frame.solve` takes loads
    along: np.ndarray  # on the hangers, per unit length
    on_edge: list[Load]
    area: float


def actions_on(s: Sheet, path: Path) -> Actions:
    wall, loading = path.wall, path.loading
    members = wall.factors(s, loading, "connection body")
    return Actions(loading, members, wall.factors(s, loading, "fasteners"), wall.seismic(s))


def angle_back(path: Path, shelf: Shelf) -> float:
    """From the web. The cladding's centroid is taken as the middle of the veneer."""
    return path.slab_edge + path.wall.cladding_offset - shelf.brick_thickness / 2 - shelf.gap


def solid_veneer(path: Path) -> float:
    """Its weight with no deduction for ribbon windows."""
    return sum(layer.weight for layer in path.bay.facade.stack if layer.stage == "cladding")


def carried_height(s: Sheet, path: Path, drop: float) -> float:
    """From this shelf angle to the next. With none above, it also takes in the drop."""
    bay = path.bay
    if bay.storey_above or bay.facade.carried == "below" or bay.beam.cladding_height is not None:
        return path.wall.height
    s.let(u.SPAN, h_p=path.wall.height)
    s.let(u.LENGTH, h_d=drop)
    return s.step("h", "h_p + h_d", u.SPAN, "Wall above the roof, and down to the angle", STATICS)


def out_of_plane(s: Sheet, path: Path, area: float, quake: float) -> dict[Case, float]:
    """Outward, per unit of wall area."""
    wall = path.wall
    suction, pressure = wall.wind(s, area)
    outward = {SUCTION: suction, PRESSURE: -pressure}
    if quake:
        s.let(u.NUMBER, C_p=quake)
        s.let(u.PRESSURE, p_c=wall.cladding, p_b=wall.backup)
        shaken = s.step("p_E", "C_p * (p_c + p_b)", u.PRESSURE, "Earthquake, out of plane", STATICS)
        outward |= {QUAKE_OUT: shaken, QUAKE_IN: -shaken}
    return outward
