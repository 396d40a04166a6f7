"""Where a slab edge stands, and what was chosen for it."""

from collections.abc import Mapping
from math import inf
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from ...codes.aci318.slabs import Strip
from ...codes.aci318.studs import StudGroup
from ...sections import Shape


class Geometry(NamedTuple):
    slab_edge: float  # from the web, at its furthest
    flange_width: float  # twice the distance from the web to the outer flange tip
    slab_thickness: float  # zero for bare deck
    deck_height: float = 0.0
    back_span: float = 120.0
    shift: float = 0.0  # of the edge from where it is drawn, in or out
    beam: Shape | None = None
    beam_Fy: float = 50.0
    opening: bool = False  # in the floor, behind the spandrel
    lightweight: bool = False  # the floor's weight shows that its concrete must be
    reach: float = 0.0  # from the edge out to the point whose drop is wanted

    @property
    def overhang(self) -> float:
        return max(self.slab_edge - self.flange_width / 2, 0.0)

    @property
    def flange_thickness(self) -> float:
        """Zero where no beam is named."""
        return 0.0 if self.beam is None else self.beam.tdes if self.hollow else self.beam.tf

    @property
    def hollow(self) -> bool:
        return self.beam is not None and self.beam.family == "HSS"

    @property
    def web_depth(self) -> float:
        """The room for a bracket."""
        return inf if self.beam is None else self.beam.h if self.hollow else self.beam.T

    @property
    def shortest_edge(self) -> float:
        return self.slab_edge - 2 * self.shift

    @property
    def no_slab(self) -> str:
        """Why no slab can take the overhang's moment; empty where one can."""
        if self.slab_thickness <= self.deck_height:
            return "the deck is bare"
        return "a floor opening leaves no back span" if self.opening else ""


class Built(NamedTuple):
    """The parts of an edge, as entered or selected."""

    form: str = ""  # its name on a drawing
    thickness: float = 0.0
    overlap: float = 0.0  # the least
    strip: Strip | None = None
    bar_length: float = 0.0  # inboard of the web
    studs: StudGroup | None = None
    dowel: tuple[str, float, float] | None = None  # bar, height, length
    support: tuple[str, float] | None = None  # an outrigger or bracket, and its depth
    on_deck: bool = False  # the deck itself runs out to the edge
    slab_takes_moment: bool = False
    slab_takes_wind: bool = False
    steel_takes_floor: bool = False  # the load on the overhang twists the spandrel
    drop: Mapping[str, np.ndarray] = MappingProxyType({})  # by source, one value a case
