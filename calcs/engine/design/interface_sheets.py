"""The criteria sheet and a submittal's reactions, as sheets of tables."""

import json
from collections.abc import Iterator, Sequence
from typing import Any

from .. import units as u
from ..sheet import Result, Sheet
from .basis_sheet import sign_convention
from .interface import COMPONENTS, Limits, Reaction, value_of

MOVEMENTS = {
    "vertical": "Vertical, all service load",
    "vertical_after_sealing": "Vertical, after sealing",
    "horizontal": "Out of plane",
    "wind_drift": "Storey drift, wind",
    "seismic_drift": "Storey drift, earthquake",
}


def _sheet(name: str, basis: dict[str, Any]) -> Sheet:
    s = Sheet(Result(name, basis["basis"], basis["method"], basis["units"], recorded=True))
    level = "the nominal level of ASCE 7-05" if s.basis == "IBC 2006" else "strength level"
    s.note(
        f"Under {s.basis}. Reactions are unfactored forces on the frame; wind is at {level}, and "
        "earthquake is the force on a wall element. Positions run from a spandrel's left end, seen "
        "from outside. Eccentricity is outward from its web, and height is above its top of steel."
    )
    return s


def _number(s: Sheet, quantity: dict[str, Any] | float | None, kind: u.Kind) -> str:
    if quantity is None:
        return "–"
    value = value_of(quantity) if isinstance(quantity, dict) else quantity
    return u.number(kind.convert(value, s.result.units))


def _heading(s: Sheet, name: str, kind: u.Kind) -> str:
    return f"{name} ({kind.unit(s.result.units)})"


def _places(s: Sheet, limits: Limits) -> str:
    if limits["continuous"]:
        return "anywhere"
    positions = "; ".join(_number(s, x, u.SPAN) for x in limits["positions"])
    return (
        f"{positions}, each ± {s.show(value_of(limits['leeway']), u.LENGTH)}"
        if positions
        else "none"
    )


def criteria_sheet(criteria: dict[str, Any]) -> Result:
    """Spandrels with the same limits share a type."""
    s = _sheet("criteria", criteria["design_basis"])
    if criteria["note"]:
        s.note(criteria["note"])
    grouped: dict[str, list[str]] = {}
    for mark, limits in criteria["spandrels"].items():
        grouped.setdefault(json.dumps(limits, sort_keys=True), []).append(mark)
    types = [
        (f"T{n}", marks, criteria["spandrels"][marks[0]])
        for n, marks in enumerate(grouped.values(), 1)
    ]

    def places() -> Iterator[list[str]]:
        for name, marks, limits in types:
            yield [
                name, ", ".join(marks), _number(s, limits["span"], u.SPAN),
                _number(s, limits["slab_edge"], u.LENGTH), " and ".join(limits["attached_to"]) or "–",
                _places(s, limits), _number(s, limits["eccentricity"], u.LENGTH),
                " to ".join(dict.fromkeys(_number(s, z, u.LENGTH) for z in limits["heights"])) or "–",
            ]  # fmt: skip

    s.part("Permitted attachments").table(
        "",
        [
            "Type", "Spandrels", _heading(s, "Span", u.SPAN), _heading(s, "Slab edge", u.LENGTH), "To",
            _heading(s, "Positions", u.SPAN), _heading(s, "Largest eccentricity", u.LENGTH),
            _heading(s, "Height of horizontal force", u.LENGTH),
        ],
        places,
    )  # fmt: skip

    forces = list(
        dict.fromkeys(
            (a, p) for *_, t in types for a, parts in t["reactions"].items() for p in parts
        )
    )

    def reactions() -> Iterator[list[str]]:
        for name, _, limits in types:
            for size, label in (("each", "each"), ("total", "in all")):
                found = [
                    limits["reactions"].get(action, {}).get(part, {}).get(size)
                    for action, part in forces
                ]
                if any(found):
                    yield [name, label, *(_number(s, force, u.FORCE) for force in found)]

    columns = [_heading(s, f"{action}, {COMPONENTS[part]}", u.FORCE) for action, part in forces]
    s.part("Largest reactions").table("", ["Type", "Attachments", *columns], reactions)

    for title, field in (("Frame movements", "movements"), ("Tolerances", "tolerances")):
        names = list(dict.fromkeys(name for *_, limits in types for name in limits[field]))
        labels = [MOVEMENTS.get(name, name.replace("_", " ").capitalize()) for name in names]
        rows = [
            [t, *(_number(s, limits[field].get(n), u.LENGTH) for n in names)]
            for t, _, limits in types
        ]
        s.part(title).table("", ["Type", *(_heading(s, x, u.LENGTH) for x in labels)], rows.copy)

    duties = [(row["task"], row["party"]) for row in criteria["responsibilities"]]
    s.part("Responsibilities").table("", ["Task", "By"], duties.copy)
    s.figure(sign_convention)
    return s.result


REACTION_COLUMNS = (
    ("at", "Position", u.SPAN),
    ("down", "Down", u.FORCE),
    ("out", "Out", u.FORCE),
    ("along", "Along", u.FORCE),
    ("eccentricity", "Eccentricity", u.LENGTH),
    ("height", "Height", u.LENGTH),
    ("moment", "Moment", u.MOMENT_IN),
)


def reactions_sheet(basis: dict[str, Any], reactions: Sequence[Reaction]) -> Result:
    s = _sheet("reactions", basis)
    s.table(
        "",
        ["Mark", "Case", *(_heading(s, label, kind) for _, label, kind in REACTION_COLUMNS), "To"],
        lambda: [
            [
                r.mark,
                r.case,
                *(_number(s, getattr(r, n), kind) for n, _, kind in REACTION_COLUMNS),
                r.to or "",
            ]
            for r in reactions
        ],
    )
    return s.result
