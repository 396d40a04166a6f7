"""Where a hung shelf angle's pieces stand. Depths are measured down from the top of the steel."""

import math
from functools import lru_cache
from typing import NamedTuple

from ...errors import InputError
from ...sections import STEEL_DENSITY, E, Shape
from .frame import Frame
from .parts import Girt, Hanger, Kicker, Shelf

_KICKER_CLEARANCE = 1.0  # past the bottom flange
_SHORTEST_BRACED = 6.0
_FLATTEST = math.radians(80)


class Assembly(NamedTuple):
    shelf: Shelf
    hanger: Hanger
    beam: Shape
    span: float
    back: float  # of the shelf angle, from the web
    foot: float  # the underside of the shelf angle
    tributary: float  # length of wall on one hanger
    backing: Shape | None = None  # an HSS between the angle and the hangers

    @property
    def face(self) -> float:
        """The hanger's outer face, from the web."""
        return self.back - (self.backing.B if self.backing else 0.0)

    @property
    def offset(self) -> float:
        return self.face - self.hanger.centroid

    @property
    def tip(self) -> float:
        return self.back + self.shelf.legs.horizontal

    @property
    def top(self) -> float:
        """Where the bracket ends and the hanger is free to bend."""
        return min(self.beam.d - self.beam.tf, self.foot - 1.0)

    @property
    def bracket_depth(self) -> float:
        return self.beam.d - 2 * self.beam.tf

    @property
    def lap(self) -> float:
        """Of the hanger on its bracket."""
        return self.hanger.weld_length or self.bracket_depth - 1.0

    def own_weight(self, tributary: float) -> float:
        """Of the steel that one hanger carries."""
        brace, frame = self.hanger.brace, self.frame()
        along = self.shelf.shape.weight + (self.backing or self.hanger.ledge).weight
        along += brace.shape.weight if isinstance(brace, Girt) else 0.0
        kicker = frame.kicker.weight * frame.kicker_length / 2 if frame.kicker else 0.0
        bracket = (
            STEEL_DENSITY * self.hanger.bracket_thickness * self.bracket_depth * abs(self.face)
        )
        return along * tributary + self.hanger.shape.weight * self.foot + kicker + bracket

    def frame(self, at_column: bool = False) -> Frame:
        """A girt is taken at midspan, where it is softest, or else one hanger from a column."""
        frame, brace = Frame(self.hanger.shape, self.offset, self.top, self.foot), self.hanger.brace
        if not isinstance(brace, Kicker | Girt):
            return frame
        if self.foot - self.beam.d < _SHORTEST_BRACED:
            raise InputError("drop", "leaves no room for a brace below the spandrel; choose none")
        if isinstance(brace, Kicker):
            run = self.foot * _slope(self.beam, frame.offset, self.foot, brace.shape, brace.angle)
            return Frame(*frame[:4], brace.shape, run, brace.joint == "rigid")
        spring = 384 * E * brace.shape.Ix * self.tributary / (5 * self.span**4)
        return frame._replace(spring=spring * (self.span / self.tributary if at_column else 1.0))


@lru_cache(maxsize=4096)
def _slope(beam: Shape, offset: float, foot: float, kicker: Shape, angle: float | None) -> float:
    """A kicker's run over its rise."""
    across, up = offset + beam.bf / 2, foot - beam.d
    room = (kicker.d / 2 + _KICKER_CLEARANCE) / math.hypot(across, up)
    least = math.atan2(across, up) + math.asin(min(room, 1.0))
    angle = max(least, math.pi / 4) if angle is None else angle
    if not least <= angle <= _FLATTEST + 1e-9:
        message = "the kicker cannot pass the bottom flange; flatten it or lower the angle"
        raise InputError("drop", message)
    return math.tan(angle)
