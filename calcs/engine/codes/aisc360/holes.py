"""J3: the size of holes, and how close they may be to each other and to an edge."""

from ...basis import Clause
from ...sheet import Sheet
from ...sheet.memory import remembered
from .fasteners import Bolt

SIZES = Clause("AISC 360", "Table J3.3", "22")
HOLE_USE = Clause("AISC 360", {"05": "J3.2", "16": "J3.2", "22": "J3.3"}, "22")
SPACING = Clause("AISC 360", {"05": "J3.3", "16": "J3.3", "22": "J3.4"}, "22")
EDGE = Clause("AISC 360", "Table J3.4", "22")

# By diameter in eighths of an inch; in sixteenths.
_OVERSIZE = {4: 10, 5: 13, 6: 15, 7: 17, 8: 20, 9: 23, 10: 25}
_SHORT_SLOT = {4: 11, 5: 14, 6: 16, 7: 18, 8: 21, 9: 24, 10: 26}
_EDGE = {4: 12, 5: 14, 6: 16, 7: 18, 8: 20, 9: 24, 10: 26}


def size(bolt: Bolt, edition: str) -> tuple[float, float]:
    """The hole's nominal width and length. Add 1/16 in for a net area."""
    d = bolt.eighths / 8
    if bolt.hole == "oversize":
        return (_OVERSIZE[bolt.eighths] / 16,) * 2
    width = d + (1 / 8 if d >= 1 and edition != "05" else 1 / 16)
    if bolt.hole == "standard":
        return width, width
    return width, _SHORT_SLOT[bolt.eighths] / 16 if bolt.hole == "short slot" else 2.5 * d


def along_load(bolt: Bolt, edition: str) -> float:
    width, length = size(bolt, edition)
    return length if bolt.slot_along_load else width


def least_edge(bolt: Bolt, toward_slot_end: bool = True) -> float:
    """From the centre of the hole to a rolled or thermally cut edge, with Table J3.5."""
    n, increment = bolt.eighths, 0.0
    if bolt.hole == "oversize":
        increment = 1 / 16 if n < 8 else 1 / 8
    elif bolt.hole == "short slot" and toward_slot_end:
        increment = 1 / 8 if n <= 8 else 3 / 16
    elif bolt.hole == "long slot" and toward_slot_end:
        increment = 0.75 * bolt.diameter
    return _EDGE[n] / 16 + increment


def least_spacing(bolt: Bolt, edition: str) -> float:
    """Centre to centre, in the direction of the load."""
    clear = 0.0 if edition == "05" else bolt.diameter
    return max(8 / 3 * bolt.diameter, along_load(bolt, edition) + clear)


@remembered
def check_layout(
    s: Sheet, bolt: Bolt, name: str, edge: float | None, spacing: float | None
) -> None:
    """`edge` and `spacing` are in the direction of the load; None where there is none."""
    if edge is not None:
        holds = edge >= least_edge(bolt, bolt.slot_along_load) - 1e-6
        s.require(f"{name}: edge distance", holds, "Move the bolts further from the edge.", EDGE)
    if spacing is not None:
        holds = spacing >= least_spacing(bolt, s.edition("AISC 360")) - 1e-6
        s.require(f"{name}: spacing", holds, "Space the bolts at three diameters or more.", SPACING)
