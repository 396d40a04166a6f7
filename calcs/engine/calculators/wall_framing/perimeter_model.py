"""A perimeter roof beam over wind posts, and its response to patterned load."""

from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from ... import units as u
from ...inputs import count, flag, group, quantity, shape_name
from ...loading import Case, Combinations
from ...mechanics.beam import Response, Support, solve
from ...mechanics.mesh import LineLoads, Mesh
from ...sections import E, Shape
from .loads import UNLOADED_SHARE, Member, Roof, WallSkin


class PerimeterBeam(Member):
    shape: Shape = shape_name("Shape", "W", "M", "S")
    Fy: float | None = quantity(
        u.STRESS, "Yield stress", "30 ksi", "70 ksi", None, "By default, the usual grade's."
    )
    span: float = quantity(u.SPAN, "Span between columns", "8 ft", "120 ft")
    posts: int = count("Posts that it bears on", 0, 3, help="Evenly spaced. Not slotted posts.")
    braced_at_posts: bool = flag(
        "A joist or kicker holds each post top", False, "It must stop the beam from twisting there."
    )
    joists: int = count(
        "Joists between supports", 0, 12, help="Evenly spaced. Zero if the deck bears on the beam."
    )
    width: float = quantity(u.SPAN, "Width of roof carried", "0.5 ft", "80 ft")
    bearing_length: float = quantity(
        u.LENGTH, "Bearing length on a post", "1 in", "24 in", "4 in", "The web is unstiffened."
    )
    wall_height: float = quantity(u.SPAN, "Height of wall carried", "0 ft", "60 ft", "0 ft")
    wall_on_centre: bool = flag(
        "That wall hangs in the plane of the web", False, "If not, design the beam as a spandrel."
    )
    level: Roof = group("Roof")
    facade: WallSkin | None = group("Wall", None)

    @property
    def supports(self) -> list[float]:
        return [self.bay * n for n in range(self.posts + 2)]

    @property
    def bay(self) -> float:
        return self.span / (self.posts + 1)

    @property
    def joist_positions(self) -> list[float]:
        """With one at every support."""
        spaces = (self.posts + 1) * (self.joists + 1)
        return [self.span * n / spaces for n in range(spaces + 1)] if self.joists else []


class Patterned(NamedTuple):
    """Every combination with every pattern, and the beam's response in a row for each."""

    names: list[str]
    response: Response


class Analysis:
    """Solves once for a unit roof load on each span, and once for a unit load on the whole beam."""

    def __init__(self, beam: PerimeterBeam) -> None:
        self.spans = beam.posts + 1
        self.mesh = Mesh(beam.supports, beam.joist_positions)
        loads = LineLoads(self.mesh, self.spans + 1)
        for row, (start, end) in enumerate(pairwise(beam.supports)):
            if not beam.joists:
                loads.add(row, 1.0, start, end)
                continue
            for left, right in pairwise(np.linspace(start, end, beam.joists + 2)):
                loads.add(row, (right - left) / 2, left)
                loads.add(row, (right - left) / 2, right)
        loads.add(self.spans, 1.0, 0.0, beam.span)
        self.unit = solve(loads, [Support(x) for x in beam.supports], E * beam.shape.Ix)

    def under(
        self, combined: Combinations, cases: tuple[Case, ...], roof: np.ndarray, own: np.ndarray
    ) -> Patterned:
        """`roof` and `own` are line loads by case: through the joists, and on the beam itself."""
        kept = np.array([UNLOADED_SHARE.get(case, 1.0) for case in cases])
        rows: dict[tuple[float, ...], str] = {}
        for name, factors in zip(combined.names, combined.factors, strict=True):
            full, light = factors @ roof, factors @ (kept * roof)
            for label, pattern in self._patterns():
                loads = (*(full if loaded else light for loaded in pattern), factors @ own)
                rows.setdefault(loads, name + label)
        return Patterned(list(rows.values()), self.unit.combined(np.array(list(rows))))

    def _patterns(self) -> Iterator[tuple[str, tuple[bool, ...]]]:
        for pattern in product((True, False), repeat=self.spans):
            loaded = [str(n) for n, full in enumerate(pattern, 1) if full]
            if loaded:
                yield "" if all(pattern) else f", full on span {' and '.join(loaded)}", pattern
