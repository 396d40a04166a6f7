"""What the links of a load path hand to each other. No load is lost or counted twice: every list
of loads that a link returns, taken together, balances what it was given."""

from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from ..loading import Load, Loading
from .loads.wall import WallLoads
from .model.bay import Bay

# Movement by the name of its source. Each array has one row for each of the loading's cases.
Sources = Mapping[str, np.ndarray]
NONE: Sources = MappingProxyType({})


class Path(NamedTuple):
    """What every link may use."""

    bay: Bay
    loading: Loading
    wall: WallLoads
    # How much further out than drawn the façade may stand from the beam, at the worst tolerance.
    shift: float

    @property
    def slab_edge(self) -> float:
        """From the web, at its worst position."""
        return self.bay.slab_edge + self.shift


class Supported(NamedTuple):
    """From the façade and its attachments. Wind is at the pressure for `wind_area`, and earthquake
    at the force for a wall element."""

    on_edge: list[Load]
    on_beam: list[Load]  # straight to the steel: hangers, brackets, tie-backs
    elsewhere: list[Load]  # to columns, or by kickers to the slab or interior framing
    wind_area: float
    # (y, z) of the point that the joint sees, such as a shelf angle's tip.
    point: tuple[float, float]
    drop: Sources = NONE  # of that point, relative to what the façade is attached to
    sway: Sources = NONE  # outward
    # Where the façade's own kickers stop the spandrel's twist: (x, stiffness).
    braces: Sequence[tuple[float, float]] = ()
    on_columns: bool = False  # then the point does not move with the spandrel
    # How much further out the joint lies, where the limit on movement is read at the slab edge.
    joint_offset: float = 0.0


class Carried(NamedTuple):
    """From the slab edge. Where the slab takes the moment, `on_beam` has no eccentricity."""

    on_beam: list[Load]
    on_slab: list[Load]  # what the slab or deck keeps
    drop: Sources = NONE  # of the façade's point, relative to the spandrel


class Deflected(NamedTuple):
    """From the spandrel: all movement of the façade's point, including the earlier links'."""

    stations: np.ndarray
    drop: Sources  # each (cases, stations)
    sway: Sources
    # At the columns, the restraints' far ends, and the deck. Worked out only if asked for.
    reactions: Callable[[], list[Load]] = list
