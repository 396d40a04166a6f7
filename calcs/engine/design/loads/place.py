"""Where a spandrel lies on the building, and how much of the site and building it feels.

A spandrel's input holds only what can change its result, so that like spandrels share a key.
"""

from functools import cache
from typing import Any

from ... import units as u
from ...calculators.loads.site import Building
from ...codes.asce7.wind import corner_width, roof_corner_length
from ..model.facades import Wall
from ..model.levels import Floor
from ..model.place import Place
from ..model.project import DesignBasis
from ..model.spandrels import Spandrel

# A face is measured to the cladding's corner, so the last column stands a little short of it.
AT_CORNER = 3 * u.FT


@cache
def _place(at_corner: bool, zone: int, roof_zone: int) -> Place:
    return Place(at_corner=at_corner, zone=zone, roof_zone=roof_zone)


def _felt(building: Building, windy: bool, roof: bool) -> Building:
    """With defaults in the fields that have no effect. The plan acts through a `Place`."""
    idle = ["faces", "least_width"]
    if not windy:
        idle += ["enclosure", "regular", "low_slope_reduction"]
    if not roof:
        idle += ["parapet", "parapet_support"]
    return building.replace(**{name: Building.model_fields[name].default for name in idle})


class Setting:
    """What a project's site and building mean for each of its spandrels."""

    def __init__(self, project: DesignBasis) -> None:
        site, building = project.site, project.building
        self.lengths = {face.name: face.length for face in building.faces} if building else {}
        # With no plan dimension, the corner zones could be any width.
        self.wall_corner = self.roof_corner = float("inf")
        if building and building.width:
            height = building.roof_height
            self.wall_corner = corner_width(height, building.width, building.roof_slope)
            self.roof_corner = roof_corner_length(height, building.width)
        self._felt = {
            (windy, roof): {
                "site": site if windy else site.replace(wind=None),
                "building": building and _felt(building, windy, roof),
            }
            for windy in (True, False)
            for roof in (True, False)
        }

    def felt_by(self, level: Floor, facade: Wall) -> dict[str, Any]:
        """The site and building, without their wind where it is entered instead."""
        windy = facade.wind_suction is None or level.derives_uplift
        return self._felt[windy, level.kind == "roof"]

    def from_corner(self, spandrel: Spandrel) -> float | None:
        """From its nearer end to the nearer corner, if its place is known."""
        length = self.lengths.get(spandrel.face)
        if length is None or spandrel.start is None:
            return None
        return min(spandrel.start, length - spandrel.start - spandrel.span)

    def zone(self, spandrel: Spandrel) -> int:
        """A spandrel that reaches into a corner zone takes that zone all along."""
        clear = self.from_corner(spandrel) or 0.0
        return spandrel.wind_zone or (4 if clear >= self.wall_corner - 1e-6 else 5)

    def place(self, spandrel: Spandrel, level: Floor, facade: Wall) -> Place:
        clear, derived = self.from_corner(spandrel), facade.wind_suction is None
        zoned = derived or facade.corner_suction is not None
        on_roof = level.kind == "roof" and (derived or level.derives_uplift)
        return _place(
            clear is not None and clear <= AT_CORNER,
            self.zone(spandrel) if zoned else 5,
            2 if on_roof and (clear or 0.0) >= self.roof_corner - 1e-6 else 3,
        )
