"""The simplest slab edge that works, and why each simpler one does not."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ... import units as u
from ...basis import Basis, Method
from ...errors import InputError
from ...sheet import Link, Result, Sheet
from . import details
from .checks import check_edge
from .demand import Demand
from .forms import LONGEST_GAGE, THICKEST_BENT
from .geometry import Built, Geometry
from .parts import Coupler
from .plate_welds import PAPER
from .selection import adopt

_FORMS_ONLY = (details.PourStop, details.DeckCantilever, details.PlatePourStop, details.Outriggers)
_NEED_A_SLAB = (details.PourStop, details.PlatePourStop, details.StuddedPlate)


class Recommendation(NamedTuple):
    detail: details.Sized
    works: bool
    rejected: tuple[tuple[str, str], ...]  # each simpler edge, and why
    trial: tuple[Result, Built] | None = None  # the check of one that works


@dataclass(frozen=True)
class _Problem:
    """A demand that can key a cache."""

    key: tuple[Any, ...]
    demand: Demand = field(compare=False)


def name_of(detail: details.Sized) -> str:
    tied = isinstance(detail, details.CantileverPlate) and detail.coupler
    return "bent plate with couplers" if tied else detail.kind


def recommend(s: Sheet, wanted: details.Simplest, at: Geometry, demand: Demand) -> Built:
    """Prints the reasoning, then checks the edge that it leads to."""
    found = _recommend(s.basis, s.method, s.link, wanted, at, _problem(demand))
    _explain(s.scope("Choice of edge"), found)
    if found.trial and not s.recording:
        return adopt(s, *found.trial)
    return check_edge(s, found.detail, at, demand)


def _explain(s: Sheet, found: Recommendation) -> None:
    chosen = name_of(found.detail), "Works." if found.works else "Does not work: see below."
    rows = (*found.rejected, chosen)
    s.table("", ("Edge", "Finding"), lambda: [(name.capitalize(), why) for name, why in rows])
    s.output("recommended", chosen[0] if found.works else "none")
    for name, why in found.rejected:
        s.output(f"why_not_{name.replace(' ', '_')}", why)
    if not found.works:
        fix = "Shorten the overhang, or carry the edge on a member cantilevered from the columns."
        s.require("Edge: a usual detail works", False, fix, PAPER)


def _problem(demand: Demand) -> _Problem:
    combinations = demand.steel, demand.fasteners, demand.concrete, demand.anchorage
    numbers = (
        *demand.actions, demand.floor, demand.dead, demand.seismic, demand.loading.service.factors,
        *(each.factors for each in combinations),
    )  # fmt: skip
    key = tuple(item.tobytes() if isinstance(item, np.ndarray) else item for item in numbers)
    return _Problem((demand.loading.cases, *key), demand)


@lru_cache(maxsize=1024)
def _recommend(
    basis: Basis,
    method: Method,
    link: Link | None,
    wanted: details.Simplest,
    at: Geometry,
    problem: _Problem,
) -> Recommendation:
    rejected: list[tuple[str, str]] = []
    demand = problem.demand
    for detail in _ladder(wanted):
        why = _ruled_out(detail, wanted, at, demand.actions.present)
        if not why:
            trial = Sheet(Result("", basis, method), link)
            built, why = _tried(trial, detail, at, demand)
            if not why:
                return Recommendation(detail, True, tuple(rejected), (trial.result, built))
        rejected.append((name_of(detail), why))
    last = next(detail for detail in _ladder(wanted) if isinstance(detail, details.Brackets))
    return Recommendation(last, False, tuple(row for row in rejected if row[0] != last.kind))


@lru_cache(maxsize=128)
def _ladder(wanted: details.Simplest) -> list[details.Sized]:
    shared = {name: getattr(wanted, name) for name in details.Conditions.model_fields}
    return [
        details.PourStop(**shared),
        *([details.DeckCantilever(**shared, deck=wanted.deck)] if wanted.deck else []),
        details.PlatePourStop(**shared),
        details.StuddedPlate(**shared, studs=wanted.studs),
        details.CantileverPlate(**shared),
        details.CantileverPlate(**shared, coupler=Coupler()),
        details.Brackets(**shared),
        details.Outriggers(**shared),
    ]


def _ruled_out(detail: details.Sized, wanted: details.Simplest, at: Geometry, facade: bool) -> str:
    """What needs no calculation."""
    tied = isinstance(detail, details.CantileverPlate) and detail.coupler is not None
    if at.no_slab and (tied or isinstance(detail, _NEED_A_SLAB)):
        return f"It relies on the slab, but {at.no_slab}."
    if facade and wanted.welded_to_edge and isinstance(detail, _FORMS_ONLY):
        return "It is only a form, and the façade is welded to the edge."
    if not facade and (tied or isinstance(detail, details.StuddedPlate)):
        return "No façade is attached to the edge, so it would add nothing."
    if isinstance(detail, details.PourStop) and at.overhang > LONGEST_GAGE + 1e-6:
        return "The overhang is more than 12 in."
    return ""


def _tried(s: Sheet, detail: details.Sized, at: Geometry, demand: Demand) -> tuple[Built, str]:
    """What was built, and why it does not work if it does not."""
    try:
        built = check_edge(s, detail, at, demand)
    except InputError as error:
        return Built(), f"It is outside the method: {error}."
    if built.thickness > THICKEST_BENT + 1e-6:
        return built, "The plate would be more than 1/2 in thick."
    worst = s.result.governing
    if worst is None or worst.status != "fail":
        return built, ""
    ratio = "" if worst.ratio is None else f", at a ratio of {u.ratio_text(worst.ratio)}"
    return built, f"“{worst.name}” fails{ratio}."
