"""The spandrel's deflection at each stage, against the project's criteria."""

import numpy as np

from ... import units as u
from ...basis import ELASTIC, Source
from ...loading import Loading
from ...sheet import Sheet
from ..loads.criteria import Criteria
from .analysis import Behaviour

VENEER = Source("TMS 402, support of veneer", "unconfirmed")
_HEAVY = 0.25  # of the dead load
_STAGED = tuple(
    f"spandrel, {name}"
    for name in ("dead load before cladding", "total dead load", "heavy cladding", "live load")
)


def check_floor(
    s: Sheet, criteria: Criteria, beam: Behaviour, loading: Loading, span: float
) -> None:
    live = [row for row, case in enumerate(loading.cases) if case.action == "L"]
    if live:
        _check(s, criteria, "floor, live load", span, beam.vertical.deflection[live].sum(axis=0))


def check_masonry(s: Sheet, loading: Loading, span: float, sag: np.ndarray) -> None:
    """`sag` is the beam's own, (cases, stations), without what the masonry cannot feel."""
    actions = np.array([case.action for case in loading.cases])
    live = [(actions == "D") | (actions == action) for action in ("L", "Lr")]
    s = s.scope()
    s.let(u.SPAN, L=span)
    s.given(
        "Δ", float(abs(np.array(live) @ sag).max()), u.LENGTH, "Under dead and live load", ELASTIC
    )
    s.check("Deflection: support of masonry", "Δ", "L / 600", u.LENGTH, VENEER, group="movement",
            fix="Use a stiffer beam.")  # fmt: skip


def adopted(criteria: Criteria) -> list[str]:
    return [name for name in _STAGED if criteria.adopts(name)]


def check_stages(
    s: Sheet, criteria: Criteria, beam: Behaviour, loading: Loading, span: float, drop: np.ndarray
) -> None:
    """`drop` is the spandrel's part at the façade, (cases, stations), with twist and slip."""
    actions = np.array([case.action for case in loading.cases])
    stages = np.array([case.stage for case in loading.cases])
    dead, cladding = actions == "D", stages == "cladding"
    before = dead & ((stages == "construction") | (stages == "back-up"))
    weights = beam.vertical.reactions[:-1].sum(axis=1)
    wall = weights[dead & (cladding | (stages == "back-up"))].sum()
    service = loading.service.factors.max(axis=0)
    live = [(service * (actions == action)) @ drop / 2 for action in ("L", "Lr", "S", "R")]
    deflections = dict(zip(
        _STAGED, (before @ drop, dead @ drop, (before | dead & cladding) @ drop, np.array(live)),
        strict=True,
    ))  # fmt: skip
    for name in adopted(criteria):
        if name != "spandrel, heavy cladding" or wall > _HEAVY * weights[dead].sum():
            _check(s, criteria, name, span, deflections[name])


def _check(s: Sheet, criteria: Criteria, name: str, span: float, deflection: np.ndarray) -> None:
    s = s.scope()
    limit, source = criteria.limit(s, name, span)
    s.let(u.LENGTH, Δ_lim=limit)
    s.given("Δ", float(abs(deflection).max()), u.LENGTH, "Deflection", ELASTIC)
    s.check(f"Deflection: {name.removeprefix('spandrel, ')}", "Δ", "Δ_lim", u.LENGTH, source,
            group="movement", fix="Use a stiffer beam, or restrain its twist.")  # fmt: skip
