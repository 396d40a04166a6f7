"""The actions on a spandrel's wall."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from ...loading import Load, Loading
from ...sheet import Sheet
from ..model.bay import Bay

Part = Literal["wall element", "connection body", "fasteners", "concrete anchorage"]


@dataclass
class WallLoads:
    bay: Bay
    height: float  # of the wall whose weight this spandrel carries
    wind_height: float  # of the wall whose wind and earthquake reach this level
    # Per unit of gross wall area, and where they act, beyond the slab edge.
    cladding: float
    cladding_offset: float
    backup: float = 0.0
    backup_offset: float = 0.0

    def wind(self, s: Sheet, area: float) -> tuple[float, float]:
        """Suction and pressure, both positive, on a part with this effective area."""
        facade = self.bay.facade
        inward = facade.wind_pressure
        return facade.wind_suction, facade.wind_suction if inward is None else inward

    def seismic(self, s: Sheet, part: Part = "wall element") -> float:
        """Fp/Wp. Zero where earthquake does not act, and then the loading has no E cases."""
        return 0.0

    def factors(self, s: Sheet, loading: Loading, part: Part) -> np.ndarray:
        """The strength factors, with the earthquake raised from a wall element's to this part's."""
        return loading.strength.factors

    def drift(self, s: Sheet) -> tuple[float, float]:
        """Of the storey: under service wind, and the seismic drift that connections must take."""
        return 0.0, 0.0

    def for_beam(self, s: Sheet, loads: list[Load], area: float) -> list[Load]:
        """Wind that was worked out for `area`, rescaled to the beam's own effective area."""
        return loads


def wall_loads(s: Sheet, bay: Bay) -> WallLoads:
    beam, facade = bay.beam, bay.facade
    storey = bay.storey_above if facade.carried == "above" else bay.storey_below
    halves = (bay.storey_above + bay.storey_below) / 2
    height = storey if beam.cladding_height is None else beam.cladding_height
    wind_height = halves if beam.wind_height is None else beam.wind_height
    return WallLoads(bay, height, wind_height, facade.weight, facade.centroid)
