"""What is wrong with a project's loads, and can be told before anything is run.

A change of basis is never refused here. Loads left from the old edition could not then be entered
again, so their spandrels become incomplete instead.
"""

from collections.abc import Iterator

from ... import units as u
from ...calculators.loads.site import Building
from ...codes.asce7.wind import LOW_SLOPE
from ...errors import Problem
from ...loading import BUILT_IN
from ..model.project import ProjectFile

_DATED_CASES = {case.name for case in BUILT_IN if case.action in ("W", "S")}
_NO_EDITION = (
    "is required with entered wind or snow, so that it never meets another edition's factors; "
    "expected one of “ASCE 7-05”, “ASCE 7-16”, “ASCE 7-22”"
)


def load_problems(project: ProjectFile) -> list[Problem]:
    return [*_undated(project), *_out_of_range(project)]


def _undated(project: ProjectFile) -> Iterator[Problem]:
    for collection in ("levels", "facades", "load_cases"):
        for row, part in enumerate(getattr(project, collection)):
            if part.has_dated_loads and part.load_edition is None:
                yield Problem(f"{collection}[{row}].load_edition", _NO_EDITION)
    for row, spandrel in enumerate(project.spandrels):
        for number, load in enumerate(spandrel.loads):
            if load.case in _DATED_CASES and load.load_edition is None:
                yield Problem(f"spandrels[{row}].loads[{number}].load_edition", _NO_EDITION)


def _out_of_range(project: ProjectFile) -> Iterator[Problem]:
    site, building = project.site, project.building
    if building is None:
        if site.wind or site.SDS:
            yield Problem("building", "is required to derive wind or earthquake from the site")
        return
    if site.wind is None:
        return
    if fault := building.outside_wind_procedure():
        advice = "remove the site's wind, and enter wind-tunnel pressures on each façade"
        yield Problem(f"building.{fault[0]}", f"{fault[1]}; {advice}")
    derived = {facade.name for facade in project.facades if facade.wind_suction is None}
    used = {spandrel.level for spandrel in project.spandrels if spandrel.facade in derived}
    for row, level in enumerate(project.levels):
        if level.name in used and (reason := above_the_roof(level.elevation, building)):
            yield Problem(f"levels[{row}].elevation", reason)


def above_the_roof(elevation: float, building: Building) -> str | None:
    """A flat roof may fall a little either side of its mean height; a gable rises well above."""
    allowance = 3 * u.FT if building.roof_slope <= LOW_SLOPE else building.roof_height
    if elevation <= building.roof_height + allowance:
        return None
    return (
        "lies above the building's mean roof height, where the wall coefficients do not apply; "
        "correct the height, or enter pressures for a rooftop structure"
    )
