"""The interface between frame and façade: what the frame was designed to take from a façade, and
whether a specialty engineer's reactions stay within it."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, Literal

import numpy as np

from .. import loading as cases
from .. import units as u
from ..errors import InputError
from ..inputs import Model, choice, quantity, text
from ..loading import Case, Load
from ..sheet import Result, Sheet
from .handover import Path, Supported
from .load_path import Followed, check_joint, follow
from .model.bay import Bay
from .model.load_cases import PointLoad

Action = Literal["D", "S", "W suction", "W pressure", "E outward", "E inward", "E along"]
Verdict = Literal["within criteria", "outside, frame passes", "outside, not confirmed", "overloads"]
Limits = dict[str, Any]

CASES: dict[str, Case] = {
    "D": cases.CLADDING,
    "S": cases.SNOW,
    **{c.name: c for c in (cases.SUCTION, cases.PRESSURE)},
    **{c.name: c for c in (cases.QUAKE_OUT, cases.QUAKE_IN, cases.QUAKE_ALONG)},
}
COMPONENTS = {"down": "vertical", "out": "out-of-plane", "along": "in-plane"}
# The force that makes each case what it is, and its sign. Along the wall, either sense serves.
SENSES = {
    **dict.fromkeys(("D", "S"), ("down", 1, "downward")),
    **dict.fromkeys(("W suction", "E outward"), ("out", 1, "outward")),
    **dict.fromkeys(("W pressure", "E inward"), ("out", -1, "inward")),
    "E along": ("along", 0, "along the wall"),
}
TOLERANCES = {
    **{f"frame_{way}": f"frame_tolerance_{way}" for way in ("inward", "outward", "vertical")},
    **{
        f"{way}_adjustment": f"{way}_adjustment_required"
        for way in ("inward", "outward", "vertical")
    },
}
# A level, like an offset, is never drawn more finely than this.
HEIGHT_SLACK = 0.5
_STOPPED = "Could not be checked: "


class Reaction(Model):
    """What one attachment puts on the frame in one load case, unfactored."""

    mark: str = text("Spandrel", longest=40)
    at: float = quantity(u.SPAN, "Position", "0 ft", "200 ft", help="From its left end.")
    case: Action = choice("Load case")
    down: float = quantity(u.FORCE, "Down", "-500 kip", "500 kip", "0 kip")
    out: float = quantity(u.FORCE, "Outward", "-500 kip", "500 kip", "0 kip")
    along: float = quantity(u.FORCE, "Along", "-500 kip", "500 kip", "0 kip")
    eccentricity: float = quantity(u.LENGTH, "Eccentricity from the web", "-120 in", "120 in")
    height: float = quantity(u.LENGTH, "Height above top of steel", "-240 in", "240 in", "0 in")
    moment: float = quantity(u.MOMENT_IN, "Moment", "-1e4 kip-in", "1e4 kip-in", "0 kip-in")
    to: Literal["slab edge", "beam"] | None = choice("Attached to", None, "By default, as assumed.")


def _action(case: Case) -> str:
    return "D" if case.action == "D" else case.name


def _is_the_sses(bay: Bay, load: Load, on_edge: bool) -> bool:
    """Whether a submittal stands for this load. What it does not stand for stays on the frame: the
    SER's own steel, a masonry veneer and its supports, and a back-up wall standing on the slab."""
    if load.case == cases.FRAME or _action(load.case) not in CASES:
        return False
    if bay.facade.system.kind == "masonry":
        return on_edge and load.case != cases.CLADDING
    return load.end is None or load.case != cases.BACKUP


def _assumed(bay: Bay, facade: Supported) -> tuple[list[Load], list[Load]]:
    """The SSE's loads as the SER assumed them: on the slab edge, and on the beam."""
    return (
        [load for load in facade.on_edge if _is_the_sses(bay, load, True)],
        [load for load in facade.on_beam if _is_the_sses(bay, load, False)],
    )


def _up(value: float, kind: u.Kind) -> dict[str, object]:
    """To three figures, upward: a reaction typed from the sheet is then within it."""
    shown = kind.convert(value)
    step = 10.0 ** (math.floor(math.log10(abs(shown))) - 2) if abs(shown) > 1e-9 else 1.0
    return {"value": float(f"{math.ceil(shown / step - 1e-6) * step:.6g}") + 0.0, "unit": kind.us}


def value_of(quantity: dict[str, Any]) -> float:
    return quantity["value"] * u.factor(quantity["unit"])


def _sizes(loads: Iterable[Load], part: str) -> tuple[float, float]:
    """The largest force at one attachment, and the sum over all. Opposed forces do not cancel."""
    places: dict[tuple[float, float | None, float], float] = {}
    for load in loads:
        place = round(load.start, 2), load.end, round(load.z, 2) if part != "down" else 0.0
        places[place] = places.get(place, 0.0) + getattr(load, part) * load.length
    points = (abs(force) for (_, end, _), force in places.items() if end is None)
    return max(points, default=0.0), sum(map(abs, places.values()))


def _weights(loads: Iterable[Load]) -> dict[tuple[float, float | None], list[float]]:
    """The dead load at each attachment, and its moment about the web."""
    places: dict[tuple[float, float | None], list[float]] = {}
    for load in loads:
        if load.case.action == "D":
            sums = places.setdefault((round(load.start, 2), load.end), [0.0, 0.0])
            sums[0] += load.down
            sums[1] += load.down * load.y + load.torque
    return places


def _eccentricity(loads: Iterable[Load], shift: float) -> float | None:
    """The furthest out that any attachment's dead load acts, as drawn."""
    return max((T / P - shift for P, T in _weights(loads).values() if P > 1e-9), default=None)


def _movements(followed: Followed) -> dict[str, float]:
    loading, deflected = followed.path.loading, followed.deflected
    sealed = loading.service.factors * [case.stage == "sealed" for case in loading.cases]

    def peak(sources: Iterable[np.ndarray], factors: np.ndarray) -> float:
        total = sum(sources, np.zeros((len(loading.cases), len(deflected.stations))))
        return float(abs(factors @ total).max())

    return {
        "vertical": peak(deflected.drop.values(), loading.service.factors),
        "vertical_after_sealing": peak(deflected.drop.values(), sealed),
        "horizontal": peak(deflected.sway.values(), loading.service.factors),
    }


def limits_of(bay: Bay, leeway: float) -> Limits:
    """What the spandrel was checked for, as JSON. An attachment may be `leeway` from its place."""
    s = Sheet(Result("spandrel", bay.basis, bay.method))
    with np.errstate(all="ignore"):
        followed = follow(s, bay)
    path, (on_edge, on_beam) = followed.path, _assumed(bay, followed.facade)
    loads = on_edge + on_beam
    reactions: dict[str, dict[str, Any]] = {}
    for action in CASES:
        own = [load for load in loads if _action(load.case) == action]
        for part in COMPONENTS:
            each, total = _sizes(own, part)
            if total > 1e-9:
                sizes = {"each": _up(each, u.FORCE) if each else None, "total": _up(total, u.FORCE)}
                reactions.setdefault(action, {})[part] = sizes
    heights = [load.z for load in loads if load.out]
    eccentricity = _eccentricity(loads, path.shift)
    positions = sorted({round(load.start, 2) for load in loads if load.end is None})
    wind_drift, seismic_drift = path.wall.drift(s)
    movements = {**_movements(followed), "wind_drift": wind_drift, "seismic_drift": seismic_drift}
    return {
        "span": u.SPAN.as_json(bay.beam.span),
        "slab_edge": u.LENGTH.as_json(bay.slab_edge),
        "attached_to": [n for n, on in (("slab edge", on_edge), ("beam", on_beam)) if on],
        "positions": [u.SPAN.as_json(x) for x in positions],
        "continuous": any(load.end is not None for load in loads),
        "leeway": u.LENGTH.as_json(leeway),
        "eccentricity": None if eccentricity is None else _up(eccentricity, u.LENGTH),
        "heights": [u.LENGTH.as_json(z) for z in (min(heights), max(heights))] if heights else [],
        "reactions": reactions,
        "movements": {name: _up(value, u.LENGTH) for name, value in movements.items()},
        "tolerances": {
            name: _up(s.result[value], u.LENGTH)
            for name, value in TOLERANCES.items()
            if value in s.result.values
        },
    }


def _load(reaction: Reaction, shift: float) -> Load:
    forces = reaction.down, reaction.out, reaction.moment
    place = reaction.eccentricity + shift, reaction.height
    return Load(
        CASES[reaction.case], "Submitted", reaction.at, None, *forces, *place, along=reaction.along
    )


def _senseless(reactions: Sequence[Reaction], action: str) -> str | None:
    """Why the reactions cannot stand for a case that loads this spandrel, if they cannot."""
    part, sign, words = SENSES[action]
    forces = [getattr(r, part) for r in reactions if r.case == action]
    total = sign * sum(forces) if sign else sum(map(abs, forces))
    if not forces or total > 1e-9:
        return None
    return f"The {action} reactions do not act {words}: check their signs."


def _show(value: float, kind: u.Kind, units: u.System) -> str:
    return u.show(value, kind, units, 3)


def _misplaced(limits: Limits, reactions: Sequence[Reaction], units: u.System) -> Iterator[str]:
    astray = {r.at for r in reactions if not limits["continuous"] and _place(limits, r.at) is None}
    for x in sorted(astray):
        yield f"The attachment at {_show(x, u.SPAN, units)} is not at a permitted place."
    for to in sorted({r.to for r in reactions if r.to} - set(limits["attached_to"])):
        yield f"The frame does not expect an attachment to the {to}."
    if limits["heights"]:
        low, high = map(value_of, limits["heights"])
        for z in sorted({r.height for r in reactions if r.out}):
            if not low - HEIGHT_SLACK <= z <= high + HEIGHT_SLACK:
                yield f"A horizontal force acts at a height of {_show(z, u.LENGTH, units)}."


def _place(limits: Limits, at: float) -> float | None:
    """The permitted place that an attachment is at."""
    nearest = min(map(value_of, limits["positions"]), key=lambda x: abs(at - x), default=None)
    close = nearest is not None and abs(at - nearest) <= value_of(limits["leeway"]) + 0.01
    return nearest if close else None


def _too_eccentric(limits: Limits, reactions: Sequence[Reaction], units: u.System) -> Iterator[str]:
    weights = _weights(_load(reaction, 0.0) for reaction in reactions)
    arms = [T / P for P, T in weights.values() if P > 1e-9]
    permitted = value_of(limits["eccentricity"]) if limits["eccentricity"] else 0.0
    if limits["eccentricity"]:
        arms += [r.eccentricity for r in reactions if r.along or (r.down and r.case != "D")]
    outward, inward = max(arms, default=permitted), -min(arms, default=permitted)
    for arm, bound, way in ((outward, permitted, ""), (inward, abs(permitted), " inward")):
        if arm > bound + 0.01:
            shown = _show(arm, u.LENGTH, units), _show(bound, u.LENGTH, units)
            yield f"Eccentricity {shown[0]}{way} exceeds {shown[1]}."
    for (x, _), (P, _) in sorted(weights.items()):
        if P < -1e-9:
            yield f"The dead load at {_show(x, u.SPAN, units)} lifts the frame."
    couple = any(abs(P) <= 1e-9 < abs(T) for P, T in weights.values())
    if couple or any(r.moment and (r.case != "D" or r.down <= 0) for r in reactions):
        yield "An attachment applies a moment that the frame does not expect."


def _too_large(limits: Limits, reactions: Sequence[Reaction], units: u.System) -> Iterator[str]:
    """Attachments within the leeway of one place share its limit."""
    loads = []
    for reaction in reactions:
        place = None if limits["continuous"] else _place(limits, reaction.at)
        loads.append(_load(reaction, 0.0)._replace(start=reaction.at if place is None else place))
    for action in CASES:
        own = [load for load in loads if _action(load.case) == action]
        allowed = limits["reactions"].get(action, {})
        if allowed and not own:
            yield f"No {action} reactions were given, so the assumed ones were kept."
        if SENSES[action][0] in allowed and (reason := _senseless(reactions, action)):
            yield reason
        weight = allowed.get("down") if action == "D" and own else None
        if weight and _sizes(own, "down")[1] < value_of(weight["total"]) / 2:
            yield "The weight is under half of what was assumed: is all of the wall there?"
        for part, word in COMPONENTS.items():
            bounds = allowed.get(part, {"each": None, "total": u.FORCE.as_json(0.0)})
            for size, name, where in zip(
                _sizes(own, part), ("each", "total"), ("at one attachment", "in all"), strict=True
            ):
                if bounds[name] and size > value_of(bounds[name]) * (1 + 1e-6) + 1e-6:
                    force, bound = (
                        _show(x, u.FORCE, units) for x in (size, value_of(bounds[name]))
                    )
                    yield f"{action}: {word} force {force} {where} exceeds {bound}."


def departures(limits: Limits, reactions: Sequence[Reaction], units: u.System) -> list[str]:
    """How the reactions on one spandrel go beyond its criteria."""
    rules = _misplaced, _too_eccentric, _too_large
    return [text for rule in rules for text in rule(limits, reactions, units)]


def _replaced(s: Sheet, path: Path, assumed: Supported, reactions: Sequence[Reaction]) -> Supported:
    """A case that was not submitted keeps the loads that were assumed for it."""
    given = {reaction.case for reaction in reactions}
    was_on_edge, was_on_beam = _assumed(path.bay, assumed)
    before = was_on_edge + was_on_beam
    for action in sorted(given):
        part = SENSES[action][0]
        loaded = any(getattr(load, part) for load in before if _action(load.case) == action)
        if loaded and (reason := _senseless(reactions, action)):
            s.incomplete(reason)
    gone = {id(load) for load in before if _action(load.case) in given}
    on_edge, on_beam = (
        [load for load in loads if id(load) not in gone]
        for loads in (assumed.on_edge, assumed.on_beam)
    )
    submitted = [_load(reaction, path.shift) for reaction in reactions]
    for reaction, load in zip(reactions, submitted, strict=True):
        # Unless it says, it lands where the assumed load nearest in kind and height did.
        nearest = min(
            before, key=lambda x: (bool(x.down) != bool(load.down), abs(x.z - load.z)), default=None
        )
        to_beam = reaction.to == "beam" if reaction.to else nearest in was_on_beam
        if to_beam:  # the spandrel tells by its source whether a load passes through the edge
            on_beam.append(load._replace(source="Submitted, on the beam"))
        else:
            on_edge.append(load)
    now, then = _eccentricity(submitted, 0.0), _eccentricity(before, 0.0)
    further = max(now - then, 0.0) if now is not None and then is not None else 0.0
    y, z = assumed.point
    hung = any(reaction.down for reaction in reactions)
    return assumed._replace(
        on_edge=on_edge,
        on_beam=on_beam,
        point=(y + further, z),
        on_columns=assumed.on_columns and not hung,
    )


def rerun(bay: Bay, reactions: Sequence[Reaction], units: u.System, record: bool = False) -> Result:
    """The spandrel's load path under the submitted reactions, in place of the assumed ones."""
    s = Sheet(Result("spandrel", bay.basis, bay.method, units, record))
    # An empty load in each submitted case makes the combinations include that case.
    acting = (
        PointLoad.model_construct(case=CASES[name].name, at=0.0)
        for name in sorted({r.case for r in reactions})
    )
    bay = bay.replace(beam=bay.beam.replace(loads=(*bay.beam.loads, *acting)))
    try:
        if max(reaction.at for reaction in reactions) > bay.beam.span * (1 + 1e-9):
            raise InputError("at", "an attachment lies beyond the end of the spandrel")
        with np.errstate(all="ignore"):
            check_joint(
                s, follow(s, bay, lambda path, assumed: _replaced(s, path, assumed, reactions))
            )
    except InputError as error:
        s.incomplete(f"{_STOPPED}{error}")
    return s.result


def stopped_short(frame: Result) -> bool:
    """Whether a rerun ended before the load path did."""
    return any(reason.startswith(_STOPPED) for reason in frame.incomplete)


def verdict(outside: Sequence[str], frame: Result) -> Verdict:
    """A frame that fails is reported as overloaded even under loads that are within the criteria."""
    if frame.status == "fail":
        return "overloads"
    if not outside:
        return "within criteria"
    return "outside, frame passes" if frame.status == "pass" else "outside, not confirmed"


def assumed_reactions(bay: Bay) -> list[tuple[Any, ...]]:
    """What the façade and the spandrel hand on, unfactored: (from, to, case, position, down, out,
    along, torque). A line load is given as its total, at its middle."""
    with np.errstate(all="ignore"):
        followed = follow(Sheet(Result("spandrel", bay.basis, bay.method)), bay)
    handed = (
        ("Façade", "Slab edge", followed.facade.on_edge),
        ("Façade", "Beam", followed.facade.on_beam),
        ("Façade", "", followed.facade.elsewhere),
        ("Slab edge", "Slab", followed.edge.on_slab),
        ("Spandrel", "", followed.deflected.reactions()),
    )
    return [
        (giver, taker or load.source, load.case.name, (load.start + (load.end or load.start)) / 2,
         *(force * load.length for force in (load.down, load.out, load.along, load.torque_about(0))))
        for giver, taker, loads in handed
        for load in loads
        if load.source != "Next level"  # it only balances the wall's load between two levels
    ]  # fmt: skip
