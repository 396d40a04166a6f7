"""The load cases that act on a spandrel, and their combinations."""

from ... import loading as cases
from ...calculators.loads.combinations import list_combinations
from ...codes.asce7 import combinations
from ...codes.asce7.editions import to_edition
from ...errors import InputError
from ...loading import Loading
from ...sheet import Sheet
from ..model.bay import Bay
from ..model.systems import Precast
from .overhangs import projection_cases
from .roof import roof_cases

_ALWAYS = {
    cases.FRAME, cases.BACKUP, cases.CLADDING, cases.SUPERIMPOSED, cases.SUCTION, cases.PRESSURE,
}  # fmt: skip
_BUILT_IN = {case.name: case for case in cases.BUILT_IN}


def combine(s: Sheet, bay: Bay) -> Loading:
    strength, service = (
        tuple(c.formula for c in bay.combinations if c.use == use)
        for use in ("strength", "service")
    )
    SDS = bay.site.SDS
    loading = combinations.loading(
        bay.basis, bay.method, _acting(bay), strength, service, bay.code_combinations, SDS
    )
    if not bay.code_combinations:
        s.incomplete("Only the combinations entered were checked, not the standard's.")
    _check_editions(s, bay)
    list_combinations(s, loading, SDS)
    return loading


def _check_editions(s: Sheet, bay: Bay) -> None:
    """Loads entered on the beam are not converted, so another edition's are refused."""
    own = {case.name: case for case in bay.load_cases}
    for field, load in bay.beam.entered_by_case():
        case = own.get(load.case) or _BUILT_IN.get(load.case)
        edition = load.load_edition or getattr(case, "load_edition", None)
        if case and to_edition(s, case.action, edition) != 1:
            message = f"is by {edition}, whose level differs; enter it again for {bay.basis}"
            raise InputError(f"beam.{field}", message)


def _acting(bay: Bay) -> tuple[cases.Case, ...]:
    level = bay.level
    acting = {*_ALWAYS, *roof_cases(bay), *projection_cases(bay)}
    floor = (cases.LIVE, level.live), (cases.ROOF_LIVE, level.roof_live), (cases.SNOW, level.snow)
    acting.update(case for case, load in floor if load)
    acting.update(_BUILT_IN[load.case] for load in bay.beam.loads if load.case in _BUILT_IN)
    if bay.site.SDS:
        acting.update(cases.QUAKES)
    built_in = (case for case in cases.BUILT_IN if case in acting)
    system = bay.facade.system
    bow = [cases.BOW] if isinstance(system, Precast) and system.connections_per_row > 2 else []
    return (*built_in, *bow, *(own.case for own in bay.load_cases))
