"""A rigid panel on two bearings, held upright by a row of tie-backs (DG22 §8.2, Ex. 8.1).

Forces are those that the panel puts on the structure: down, outward, and along the wall.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ... import units as u
from ...basis import ELASTIC, STATICS, guide
from ...loading import Case
from ...mechanics.beam import Support, solve
from ...mechanics.mesh import LineLoads, Mesh
from ...sheet import Sheet

EXAMPLE = guide("Ex. 8.1")


def two_bearings(count: int) -> int:
    """A validator. Any other number leaves the weight on a bearing unknown."""
    if count > 2:
        raise ValueError(
            "a panel stands on two bearings at most (DG22 §8.2). It is so much stiffer than its "
            "supports that shimming and deflection, not statics, decide what a third one takes: "
            "anything from nothing to nearly all. Use two, or shorter panels"
        )
    if count < 2:
        raise ValueError("a panel needs two bearings, or it rocks in its own plane")
    return count


class Panel(NamedTuple):
    """Both rows have `points` connections, evenly spaced. The bearings end their row."""

    length: float
    inset: float  # from each end to the first connection
    points: int
    bearing_height: float
    tie_height: float
    shear_plate: bool  # at mid-length of the bearing row; else the first bearing takes the shear
    overhangs: bool = True  # False shares load along a row as the Guide does

    @property
    def positions(self) -> list[float]:
        step = (self.length - 2 * self.inset) / (self.points - 1)
        return [self.inset + n * step for n in range(self.points)]

    @property
    def shares(self) -> tuple[float, ...]:
        """Of a load spread along a row, at each of its connections."""
        return _shares(self.points, self.inset / self.length if self.overhangs else 0.0)


@lru_cache(maxsize=256)
def _shares(points: int, overhang: float) -> tuple[float, ...]:
    if points == 2:
        return 0.5, 0.5
    places = [overhang + n * (1 - 2 * overhang) / (points - 1) for n in range(points)]
    load = LineLoads(Mesh([0.0, *places, 1.0], per_bay=1), 1)
    load.add(0, 1.0, 0.0, 1.0)
    return tuple(solve(load, [Support(x) for x in places], 1.0).reactions[0].tolist())


class Effect(NamedTuple):
    """One load case, resolved."""

    down: float = 0.0  # on each bearing
    couple: float = 0.0  # outward at each bearing, and inward at the tie-back in line with it
    bearing_row: float = 0.0  # outward, spread along the row
    tie_row: float = 0.0
    along: float = 0.0
    rock: float = 0.0  # down on the last bearing, and up on the first
    yaw: float = 0.0  # outward at the first corner of each row, and inward at the last

    def times(self, factor: float) -> "Effect":
        return Effect(*(factor * value for value in self))


Effects = dict[Case, Effect]


class Reaction(NamedTuple):
    at: float
    in_bearing_row: bool
    corner: bool
    down: float
    out: float
    along: float


def reactions(panel: Panel, effect: Effect) -> Iterator[Reaction]:
    """The bearing row, the tie-back row, then the shear plate. Unloaded points are left out."""
    down, couple, bearing_row, tie_row, along, rock, yaw = effect
    places = list(zip(panel.positions, panel.shares, strict=True))
    last = panel.points - 1
    for bearing, row, pull in ((True, bearing_row, couple), (False, tie_row, -couple)):
        for n, (x, share) in enumerate(places):
            side = (n == 0) - (n == last)
            weight = down - side * rock if bearing and side else 0.0
            out = share * row + (pull + side * yaw if side else 0.0)
            shear = along if bearing and n == 0 and not panel.shear_plate else 0.0
            if weight or out or shear:
                yield Reaction(x, bearing, side != 0, weight, out, shear)
    if along and panel.shear_plate:
        yield Reaction(panel.length / 2, True, False, 0.0, 0.0, along)


def describe(s: Sheet, panel: Panel) -> None:
    """Defines the symbols that the functions below use."""
    s.let(u.SPAN, L_p=panel.length)
    s.let(u.LENGTH, a=panel.inset, z_b=panel.bearing_height, z_t=panel.tie_height)
    s.step("L_c", "L_p - 2 * a", u.SPAN, "Between the bearings")
    if panel.points > 2:
        source, shares = ELASTIC if panel.overhangs else EXAMPLE, panel.shares
        s.given("k_end", shares[0], u.NUMBER, "Share of a row's load at an end", source)
        s.given("k_mid", max(shares[1:-1]), u.NUMBER, "Largest share between the ends", source)


def weight(s: Sheet) -> Effect:
    """Of `W`, acting `e` outboard of the bearings."""
    down = s.step("V_D", "W / 2", u.FORCE, "Weight on each bearing", STATICS)
    label = "Outward at each bearing, and inward at its tie-back"
    return Effect(down, s.step("H_D", "W * e / (2 * (z_b - z_t))", u.FORCE, label, EXAMPLE))


def across(s: Sheet, force: str, height: str, what: str) -> Effect:
    """Of an outward force. `force` and `height` are symbols."""
    lever = f"{force} * ({height} - z_t) / (z_b - z_t)"
    bearing = s.step(f"{force}_b", lever, u.FORCE, f"{what} on the bearing row", EXAMPLE)
    tie = s.step(f"{force}_t", f"{force} - {force}_b", u.FORCE, f"{what} on the tie-back row")
    return Effect(bearing_row=bearing, tie_row=tie)


def in_plane(s: Sheet, force: str, offset: str, height: str) -> Effect:
    """Of a force along the wall, `offset` outboard of the bearings. All three are symbols."""
    rock = s.step("V_E", f"{force} * ({height} - z_b) / L_c", u.FORCE,
                  "Earthquake along the wall: up or down at each bearing", EXAMPLE)  # fmt: skip
    yaw = s.step("H_E", f"{force} * {offset} / (2 * L_c)", u.FORCE,
                 "Earthquake along the wall: in or out at each corner", EXAMPLE)  # fmt: skip
    return Effect(along=s[force], rock=rock, yaw=yaw)
