"""The storey drift that a spandrel's façade must follow."""

from ... import units as u
from ...basis import Source
from ...calculators.loads.site import Building
from ...codes.asce7 import seismic
from ...sheet import Sheet
from ..model.bay import Bay

FRAME = Source("Building's drift")
_USUAL_WIND_DRIFT = Building.model_fields["wind_drift"].default


def storey_drift(s: Sheet, bay: Bay) -> tuple[float, float]:
    """Under service wind, and under the design earthquake; of the taller adjoining storey."""
    s = s.scope()
    s.let(u.SPAN, h_s=max(bay.storey_above, bay.storey_below))
    return _wind(s, bay), _seismic(s, bay) if bay.site.SDS else 0.0


def _wind(s: Sheet, bay: Bay) -> float:
    label = "Storey drift, service wind"
    if bay.level.wind_drift is not None:
        return s.given("Δ_W", bay.level.wind_drift, u.LENGTH, label, FRAME)
    s.let(u.NUMBER, θ_W=bay.building.wind_drift if bay.building else _USUAL_WIND_DRIFT)
    return s.step("Δ_W", "θ_W * h_s", u.LENGTH, label, FRAME)


def _seismic(s: Sheet, bay: Bay) -> float:
    drift, ratio = bay.level.seismic_drift, bay.building.seismic_drift if bay.building else None
    if drift is None and ratio is not None:
        s.let(u.NUMBER, θ_E=ratio)
        drift = s.step("D_p", "θ_E * h_s", u.LENGTH, "Design storey drift", FRAME)
    if drift is None:
        # No row of the table, times its importance factor, exceeds this.
        s.step("D_pI", "0.025 * h_s", u.LENGTH, "Largest drift allowed", seismic.DRIFT_LIMIT)
    else:
        seismic.relative_displacement(s, drift, bay.site.Ie)
    return seismic.connection_drift(s)
