"""The load combinations as the pieces of a veneer's support see them."""

from typing import NamedTuple

import numpy as np

from ... import units as u
from ...codes.asce7 import combinations
from ...loading import BACKUP, CLADDING, FRAME, PRESSURE, QUAKE_ALONG, SUCTION, Case, Loading
from ...sheet import Over, Sheet

WIND_AND_WEIGHT = (FRAME, BACKUP, CLADDING, SUCTION, PRESSURE)


class Actions(NamedTuple):
    """Strength factors, (combinations, cases). Fasteners take a larger earthquake than members."""

    loading: Loading
    members: np.ndarray
    fasteners: np.ndarray
    along: float = 0.0  # earthquake in the plane of the wall, over the veneer's weight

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


def standard(s: Sheet, cases: tuple[Case, ...] = (CLADDING,)) -> Actions:
    """For a calculator on its own, which knows no site."""
    s.not_checked("Earthquake. A project's spandrel includes it.")
    loading = combinations.loading(s.basis, s.method, cases)
    return Actions(loading, loading.strength.factors, loading.strength.factors)
