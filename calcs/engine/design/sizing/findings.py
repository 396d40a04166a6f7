"""A search's outcome as JSON: the choice and its runners-up, or what blocks it."""

from itertools import islice
from typing import Any

from ... import sections
from ... import units as u
from ...calculators.slab_edge.details import Conditions
from ...calculators.slab_edge.parts import Plate
from ...calculators.spandrel.restraints import Unrestrained
from ...schema import validate
from ...sheet import Result
from ..cost.totals import figures
from ..model.details import Edge
from ..model.edges import EdgeAngle
from ..model.masonry import Hangers, Masonry
from ..model.systems import System
from .candidates import Design, admissible
from .sizer import MOST_TRIALS, Sizer
from .trial import failures

Json = dict[str, Any]
RUNNERS_UP = 2
_TRIALS_FOR_RUNNERS_UP = 4
_LIMITS: dict[str, Json] = {
    "the greatest depth": {"max_depth": None},
    "the least depth": {"min_depth": None},
    "the greatest span over depth": {"max_span_to_depth": None},
    "the greatest flange width": {"max_flange_width": None},
    "the least flange width": {"min_flange_width": None},
    "the ban on kickers": {"allow_kickers": True},
    "the ban on roll beams": {"allow_roll_beams": True},
    "the need for a restraint": {"allow_unrestrained": True},
    "keeping the shape": {"vary_shape": True},
    "keeping the restraints": {"vary_restraints": True},
    "keeping the plate and bars": {"vary_edge": True},
    "keeping the shelf angle and hangers": {"vary_masonry": True},
}


def finding(sizer: Sizer) -> Json:
    best = sizer.best()
    if best is None:
        return {
            "design": None,
            "runners_up": [],
            "next_lighter": None,
            "blocked_by": blocker(sizer),
        }
    return {"design": encoded(best, sizer.present), **alternatives(sizer, best), "blocked_by": None}


def alternatives(sizer: Sizer, chosen: Design) -> Json:
    return {"runners_up": _runners_up(sizer, chosen), "next_lighter": next_lighter(sizer, chosen)}


def _runners_up(sizer: Sizer, chosen: Design) -> list[Json]:
    """The next candidates that pass, of the few that follow the chosen one."""
    rest = sizer.ordered()
    for design in rest:
        if (design.shape, design.detail.restraint) == (chosen.shape, chosen.detail.restraint):
            break
    found = islice(sizer.passing(rest, _TRIALS_FOR_RUNNERS_UP), RUNNERS_UP)
    return [described(sizer, design) | verdict(sizer.trials.run(design)) for design in found]


def next_lighter(sizer: Sizer, chosen: Design) -> Json | None:
    """The stiffest of the lighter shapes that the limits allow, with all else as chosen."""
    allowed = admissible(sizer.bay, chosen.detail, sizer.request)
    lighter = [
        s
        for s, ok in zip(sizer.shapes, allowed, strict=True)
        if ok and s.weight < chosen.shape.weight
    ]
    if not lighter:
        return None
    shape = max(lighter, key=lambda shape: shape.Ix)
    result = sizer.trials.run(chosen._replace(shape=shape), whole=True)
    return {"shape": shape.name, **verdict(result)}


def blocker(sizer: Sizer) -> Json:
    """The engineer's limit whose removal gives a design; or else the checks that nothing cures."""
    request, lifted = sizer.request, {}
    for name, change in _LIMITS.items():
        if request.replace(**change) != request:
            lifted[name] = change
    if len(lifted) > 1:
        together = {field: value for change in lifted.values() for field, value in change.items()}
        lifted[f"these together: {', '.join(lifted)}"] = together
    for name, change in lifted.items():
        freer = Sizer(sizer.trials, request.replace(**change), sizer.settings)
        if design := freer.best():
            would = f"{design.shape.name} with {restraint_text(design.detail)}"
            return {"kind": "limit", "reason": f"Blocked by {name}. Otherwise {would} would do."}
    failing, incomplete = sizer.obstacles
    if incomplete and not failures(sizer.now):
        return {
            "kind": "incomplete",
            "reason": f"No size cures this: {' '.join(sorted(incomplete))}",
        }
    checks = failures(sizer.trials.run(sizer.start, whole=True))
    named = [check for check in checks if check.name in failing] or checks
    reasons = " ".join(f"{check.name}: {check.fix}" for check in named[:3]) or " ".join(
        sizer.now.incomplete
    )
    lead = (
        f"None of the {MOST_TRIALS} cheapest designs passes."
        if sizer.gave_up
        else "No design passes."
    )
    return {"kind": "check", "reason": f"{lead} {reasons}".strip()}


def verdict(result: Result) -> Json:
    governing = result.governing
    return {
        "status": result.status,
        "ratio": governing and governing.ratio,
        "governing": governing and governing.name,
        "incomplete": list(result.incomplete),
    }


def described(sizer: Sizer, design: Design) -> Json:
    return {
        "shape": design.shape.name,
        "restraint": restraint_text(design.detail),
        "parts": ", ".join(filter(None, (edge_text(design.detail), masonry_text(design.system)))),
        **figures(sizer.estimate(design), sizer.settings.rates),
    }


def restraint_text(detail: Edge) -> str:
    if isinstance(restraint := detail.restraint, Unrestrained):
        return "no restraint"
    where = "as placed" if restraint.at else f"at {restraint.as_json()['spacing']}"
    return f"{restraint.shape.name} {restraint.kind} {where}"


def edge_text(detail: Edge) -> str:
    edge, parts = detail.edge, []
    if isinstance(edge, EdgeAngle):
        parts.append(edge.shape.name)
    if isinstance(edge, Plate) and edge.thickness:
        parts.append(f"{u.fraction(edge.thickness)} in plate")
    if isinstance(edge, Conditions) and edge.slab.bar:
        parts.append(f"{edge.slab.bar} bars")
    return ", ".join(parts)


def masonry_text(system: System) -> str:
    if not isinstance(system, Masonry):
        return ""
    shelf, held = f"{system.shelf_angle.shape.name} shelf", system.support
    if not isinstance(held, Hangers):
        return shelf
    return f"{shelf}, {held.shape.name} hangers at {held.as_json()['spacing']}"


def encoded(design: Design, present: Design) -> Json:
    """The shape, and whatever else differs from the present design."""
    data: Json = {"shape": design.shape.name}
    changed = [
        name
        for name in Edge.model_fields
        if getattr(design.detail, name) != getattr(present.detail, name)
    ]
    if changed:
        whole = design.detail.as_json()
        data["detail"] = {name: whole[name] for name in changed}
    if design.system != present.system:
        data["system"] = design.system.as_json()
    return data


def decoded(data: Json, present: Design) -> Design:
    detail, system = present.detail, present.system
    if "detail" in data:
        typed = validate(Edge, {"slab_edge": "0 in", **data["detail"]})
        detail = detail.replace(**{name: getattr(typed, name) for name in data["detail"]})
    if "system" in data:
        system = validate(Masonry, data["system"])
    return Design(sections.shape(data["shape"]), detail, system)
