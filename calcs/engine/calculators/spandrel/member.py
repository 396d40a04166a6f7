"""A spandrel as its analysis and its checks see it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .connections import ColumnConnection, DeckWelds, Stiffeners
from .parts import Composite, EdgeHSS, EndMoments, Opening, Overhang
from .restraints import Restraint
from .section import Section

Stretch = tuple[float, float]


class Slab(NamedTuple):
    thickness: float  # with the deck; zero for bare deck
    deck_height: float
    edge: float  # outward from the web
    back_span: float


@dataclass(slots=True)
class Member:
    section: Section
    span: float
    Fy: float
    slab: Slab
    top_flange_held: bool
    restraint: Restraint | None
    positions: Sequence[float]  # of those restraints
    braces: Sequence[tuple[float, float]]  # the façade's own restraints: position and stiffness
    composite: Composite | None
    camber: float
    openings: Sequence[Opening]
    overhangs: Sequence[Overhang]
    end_moments: Sequence[EndMoments]
    edge_hss: EdgeHSS | None
    column_connection: ColumnConnection | None
    stiffeners: Stiffeners | None
    deck: DeckWelds | None

    @property
    def extent(self) -> Stretch:
        lengths = {overhang.end: overhang.length for overhang in self.overhangs}
        return -lengths.get("start", 0.0), self.span + lengths.get("end", 0.0)

    @property
    def unheld(self) -> list[Stretch]:
        """Where, between the columns, nothing holds the top flange. Openings that meet are one."""
        if not self.top_flange_held:
            return [(0.0, self.span)]
        stretches: list[Stretch] = []
        for start, end in sorted((opening.start, opening.end) for opening in self.openings):
            # A sliver of deck between two openings braces nothing.
            if stretches and start < stretches[-1][1] + 36:
                start, end = stretches[-1][0], max(end, stretches.pop()[1])
            stretches.append((start, end))
        return stretches

    @property
    def reach(self) -> float:
        """From the spandrel to the far end of a restraint."""
        return getattr(self.restraint, "length", None) or self.slab.back_span
