"""The load combinations as the pieces of a veneer's support see them."""

from typing import NamedTuple

import numpy as np

from ... import units as u
from ...codes.asce7 import combinations
from ...inputs import Inputs, group
from ...loading import (
    BACKUP,
    CLADDING,
    FRAME,
    PRESSURE,
    QUAKE_ALONG,
    QUAKE_IN,
    QUAKE_OUT,
    SUCTION,
    Case,
    Loading,
)
from ...sheet import Over, Sheet
from ..loads.actions import shaking_at
from ..loads.site import Building, Site

WIND_AND_WEIGHT = (FRAME, BACKUP, CLADDING, SUCTION, PRESSURE)


class Sited(Inputs):
    site: Site | None = group("Site, for earthquake", None)
    building: Building | None = group("Building, for earthquake", None)


class Actions(NamedTuple):
    """Strength factors, (combinations, cases). Fasteners take a larger earthquake than members."""

    loading: Loading
    members: np.ndarray
    fasteners: np.ndarray
    along: float = 0.0  # Fp/Wp of the wall

    @property
    def over(self) -> Over:
        return Over(self.loading.strength.names)

    def dead_factor(self, s: Sheet) -> float:
        """Defines the largest, as λ_D."""
        factor = float(self.members[:, self.loading.index[CLADDING]].max())
        label = "Largest factor on dead load"
        return s.given("λ_D", factor, u.NUMBER, label, self.loading.reference)

    @property
    def along_on_fasteners(self) -> float:
        """Factored, over the veneer's weight."""
        if not self.along:
            return 0.0
        return self.along * float(self.fasteners[:, self.loading.index[QUAKE_ALONG]].max())


def standard(s: Sheet, given: Sited, cases: tuple[Case, ...] = (CLADDING,)) -> Actions:
    """For a calculator on its own. The earthquake is that at the roof."""
    shaking = None
    if given.site and given.site.seismic:
        shaking = shaking_at(s, given.site, given.building)
    else:
        s.not_checked("Earthquake: no site is given.")
    if not (shaking and given.site):
        loading = combinations.loading(s.basis, s.method, cases)
        return Actions(loading, loading.strength.factors, loading.strength.factors)
    cases += (QUAKE_OUT, QUAKE_IN, QUAKE_ALONG)
    loading = combinations.loading(s.basis, s.method, cases, SDS=given.site.SDS)
    wall, factors = shaking.force(s, "wall element"), loading.strength.factors
    raised = max(shaking.force(s, "fasteners") / wall, 1.0)
    scale = [raised if case.action == "E" else 1.0 for case in cases]
    return Actions(loading, factors, factors * scale, wall)
