"""Stations along a beam, and loads placed on them."""

from bisect import bisect_left
from collections.abc import Iterable
from itertools import pairwise

import numpy as np

# Points nearer than this share of the length share a node, which keeps the equations well
# conditioned.
MERGE = 1 / 2000


class Mesh:
    """Nodes at every support and load, and `per_bay` even divisions between supports.

    The elements are exact, so the divisions serve only to find peaks between loads.
    """

    def __init__(
        self,
        supports: Iterable[float],
        loads: Iterable[float] = (),
        per_bay: int = 24,
        merge: float = MERGE,
    ):
        ends = sorted(set(supports))
        self.tolerance = merge * (ends[-1] - ends[0])
        self.points = [ends[0], ends[-1]]
        for x in (*ends, *loads):
            self._add(x, self.tolerance)
        for start, end in pairwise(ends):
            step = (end - start) / per_bay
            clearance = max(MERGE * (ends[-1] - ends[0]), step / 10)
            for division in range(1, per_bay):
                self._add(start + division * step, clearance)
        self.nodes = np.array(self.points)
        self.numbers = {x: node for node, x in enumerate(self.points)}
        self.lengths = self.nodes[1:] - self.nodes[:-1]
        # Both ends of every element, so that a jump in shear or torque shows on both sides.
        self.stations = self.nodes.repeat(2)[1:-1]

    def _add(self, x: float, clearance: float) -> None:
        index = bisect_left(self.points, x)
        if 0 < index < len(self.points):
            before, after = self.points[index - 1 : index + 1]
            if x - before > clearance and after - x > clearance:
                self.points.insert(index, x)

    def share(self, x: float) -> tuple[int, float]:
        """The element that holds x, and how far along it x lies, from 0 to 1."""
        element = min(max(bisect_left(self.points, x), 1), len(self.points) - 1) - 1
        start, end = self.points[element : element + 2]
        return element, min(max((x - start) / (end - start), 0.0), 1.0)

    def node(self, x: float) -> int:
        if x in self.numbers:
            return self.numbers[x]
        element, share = self.share(x)
        return element + round(share)

    def station(self, x: float) -> int:
        return min(2 * self.node(x), len(self.stations) - 1)


class LineLoads:
    """Loads of one direction on a mesh, for several load cases at once."""

    def __init__(self, mesh: Mesh, cases: int) -> None:
        self.mesh = mesh
        self.point = np.zeros((cases, len(mesh.nodes)))
        self.line = np.zeros((cases, len(mesh.lengths)))

    def add(self, case: int, value: float, start: float, end: float | None = None) -> None:
        """A point load at `start`, or `value` per inch from `start` to `end`."""
        if not value:
            return
        if end is None and start in self.mesh.numbers:
            self.point[case, self.mesh.numbers[start]] += value
            return
        if end is None:
            element, share = self.mesh.share(start)
            self.point[case, element] += value * (1 - share)
            self.point[case, element + 1] += value * share
            return
        first, last = self.mesh.node(start), self.mesh.node(end)
        nodes = self.mesh.points
        self.line[case, first:last] += value
        if start == nodes[first] and end == nodes[last]:
            return
        # What lies between the true ends and their nodes, so that the total is exact.
        for x, node, sign in ((start, nodes[first], 1), (end, nodes[last], -1)):
            self.add(case, sign * value * (node - x), (x + node) / 2)
