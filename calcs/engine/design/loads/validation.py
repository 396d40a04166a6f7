"""What is wrong with a project's loads, and can be told before anything is run.

A change of basis is never refused here. Loads left from the old edition could not then be entered
again, so their spandrels become incomplete instead.
"""

from collections.abc import Iterable, Iterator

from ... import units as u
from ...calculators.loads.site import Building
from ...codes.asce7.editions import edition_of
from ...codes.asce7.wind import LOW_SLOPE
from ...errors import Problem
from ...inputs import Inputs, Model
from ...loading import BUILT_IN
from ..model.elements import Element
from ..model.project import ProjectFile

_DATED_CASES = {case.name for case in BUILT_IN if case.action in ("W", "S")}
# The names that calculators give to entered wind and snow.
_DATED_FIELDS = {
    "wind", "wind_suction", "wind_pressure", "wind_shear", "suction", "pressure", "uplift", "snow",
}  # fmt: skip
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
        for field, load in spandrel.entered_by_case():
            if load.case in _DATED_CASES and load.load_edition is None:
                yield Problem(f"spandrels[{row}].{field}.load_edition", _NO_EDITION)


def edition_doubt(element: Element, inputs: Inputs) -> str:
    """Most calculators take entered wind and snow to be by their basis, which a project may change."""
    ours = edition_of(inputs.basis)
    if element.load_edition == ours or not _holds_undated(inputs, element.inputs):
        return ""
    if element.load_edition is None:
        return f"Confirm that its wind and snow are by {ours}, and set its load edition to that."
    return (
        f"Its wind or snow was entered by {element.load_edition}, but is factored by {ours}. "
        "Enter it again, and change its load edition."
    )


def _holds_undated(part: object, fields: Iterable[str] | None = None) -> bool:
    if isinstance(part, tuple):
        return any(map(_holds_undated, part))
    if not isinstance(part, Model):
        return False
    dated = getattr(part, "load_edition", None) is not None
    values = {name: getattr(part, name) for name in fields or type(part).model_fields}
    return any(
        (name in _DATED_FIELDS and isinstance(value, float) and value != 0 and not dated)
        or _holds_undated(value)
        for name, value in values.items()
    )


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
