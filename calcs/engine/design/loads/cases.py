"""The load cases that act on a spandrel, and their combinations."""

from ... import loading as cases
from ...codes.asce7 import combinations
from ...loading import Loading
from ...sheet import Sheet
from ..model.bay import Bay


def combine(s: Sheet, bay: Bay) -> Loading:
    strength, service = (
        tuple(c.formula for c in bay.combinations if c.use == use)
        for use in ("strength", "service")
    )
    loading = combinations.loading(
        bay.basis, bay.method, _acting(bay), strength, service, bay.code_combinations
    )
    if not bay.code_combinations:
        s.incomplete("Only the combinations entered were checked, not the standard's.")
    s.note(f"Strength: {'; '.join(loading.strength.names)}.", loading.reference)
    s.note(f"Service: {'; '.join(loading.service.names)}.")
    return loading


def _acting(bay: Bay) -> tuple[cases.Case, ...]:
    level = bay.level
    absent = {cases.QUAKE_OUT, cases.QUAKE_IN, cases.QUAKE_ALONG} | {
        case
        for case, load in (
            (cases.LIVE, level.live),
            (cases.ROOF_LIVE, level.roof_live),
            (cases.SNOW, level.snow),
        )
        if not load
    }
    entered = {load.case for load in bay.beam.loads}
    built_in = (case for case in cases.BUILT_IN if case not in absent or case.name in entered)
    return (*built_in, *(own.case for own in bay.load_cases))
