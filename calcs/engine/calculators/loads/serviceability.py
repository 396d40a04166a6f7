"""Checks of an entered deformation or acceleration against Design Guide 3."""

from typing import Literal

from ... import units as u
from ...basis import Source
from ...codes.dg3.acceleration import PEAKS, SOURCE, Level, peak_factor
from ...errors import InputError
from ...inputs import Inputs, choice, group, quantity
from ...registry import calculator
from ...sheet import Sheet
from .criteria import Criteria, CriterionName


class Deformation(Inputs):
    criterion: CriterionName = choice("Criterion")
    deformation: float = quantity(
        u.LENGTH, "Deformation", "-6000 in", "6000 in", help="Under the criterion's load."
    )
    length: float | None = quantity(
        u.SPAN, "Span or height", "0.5 ft", "3000 ft", None, "For a limit that is a ratio."
    )
    criteria: Criteria = group("Changes to the library", Criteria)


@calculator(
    "serviceability",
    "Deformation against a criterion",
    "Loads",
    {"criterion": "spandrel, total dead load", "deformation": "0.55 in", "length": "30 ft"},
)
def serviceability(s: Sheet, given: Deformation) -> None:
    """Checks a deflection, drift or other movement against any limit of AISC Design Guide 3 or the
    building code, or against the project's own value for it."""
    name, criterion = given.criterion, given.criteria.criterion(given.criterion)
    if criterion.ratio is not None and given.length is None:
        raise InputError(
            "length", f"is required: the limit is {criterion.length}/{criterion.ratio:g}"
        )
    s = s.part(criterion.subject)
    s.note(f"Load: {criterion.load}. {criterion.note}".strip(), criterion.source)
    limit = given.criteria.limit(s, name, given.length or 0.0)
    s.output("limit", limit.value, u.LENGTH)
    s.let(u.LENGTH, Δ=given.deformation, Δ_lim=limit.value)
    s.check(
        name[0].upper() + name[1:], "abs(Δ)", "Δ_lim", u.LENGTH, limit.reference, group="movement",
        fix="Stiffen the member, or agree another limit with the owner and detail for it.",
    )  # fmt: skip
    s.assume("The deformation is for the load stated, with connection slip, twist and creep.")
    if "wind" in criterion.load and s.edition("ASCE 7") != "05":
        s.assume(
            "Service wind is from the 10-year map, or 0.42 of strength-level cladding pressure."
        )


class Sway(Inputs):
    occupancy: Literal["commercial", "residential"] = choice("Occupancy")
    period: float = quantity(u.TIME, "Period of the building", "1 s", "30 s")
    acceleration: float | None = quantity(
        u.ACCELERATION, "Acceleration", "0 milli-g", "500 milli-g", None,
        "At the top occupied floor, under 10-year wind.",
    )  # fmt: skip
    measure: Literal["peak", "RMS"] = choice("It is the", "RMS")
    limit: Level = choice("Hold it to the range's", "target")
    peak_limit: float | None = quantity(
        u.ACCELERATION, "Project's own peak limit", "1 milli-g", "100 milli-g", None
    )


@calculator(
    "wind-acceleration",
    "Acceleration in wind",
    "Loads",
    {"occupancy": "commercial", "period": "6 s", "acceleration": "18 milli-g", "measure": "peak"},
)
def wind_acceleration(s: Sheet, given: Sway) -> None:
    """Design Guide 3's limits on a building's peak and RMS acceleration under 10-year wind, and a
    check of an entered acceleration. Values are in thousandths of g."""
    s, source = s.part("Limits, in milli-g"), SOURCE
    s.given("g_p", peak_factor(given.period), u.NUMBER, "Peak factor", source)
    for level, peak in PEAKS[given.occupancy].items():
        s.given(f"a_{level}", peak, u.NUMBER, f"Peak, {level}", source, f"peak_{level}_milli_g")
        formula, out = f"a_{level} / g_p", f"rms_{level}_milli_g"
        s.step(f"σ_{level}", formula, u.NUMBER, f"RMS, {level}", source, out)
    if given.acceleration is None:
        return
    limit = f"a_{given.limit}"
    if given.peak_limit is not None:
        limit, source = "a_own", Source("Project criterion")
        s.given(limit, u.ACCELERATION.convert(given.peak_limit), u.NUMBER, "Peak limit", source)
    s.let(u.NUMBER, a=u.ACCELERATION.convert(given.acceleration))
    s.check(
        f"Acceleration, {given.measure}", "a", limit if given.measure == "peak" else f"{limit} / g_p",
        u.NUMBER, source, group="movement", fix="Add damping, stiffness or mass.",
    )  # fmt: skip
