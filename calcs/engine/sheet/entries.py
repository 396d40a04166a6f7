"""What a sheet holds."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from .. import units as u
from ..basis import Basis, Citation, Reference
from . import typeset

Status = Literal["pass", "fail", "incomplete", "info"]
Group = Literal["strength", "movement", "joint", "tolerance"]
Link = Literal["facade", "attachment", "slab edge", "spandrel", "restraint", "joint", "tolerance"]


class Heading(NamedTuple):
    text: str
    level: int


class Note(NamedTuple):
    text: str
    citation: Citation | None = None


class Table(NamedTuple):
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[str]]


class Lines(NamedTuple):
    formula: typeset.Box | None
    substituted: typeset.Box | None
    results: list[str]


@dataclass(frozen=True, slots=True)
class Step:
    """A value, and the formula that gave it if there is one."""

    symbol: str
    label: str
    value: float
    kind: u.Kind
    formula: str | None
    symbols: typeset.Symbols
    citation: Citation | None

    def lines(self, system: u.System) -> Lines:
        shown = u.show(self.value, self.kind, system)
        if self.formula is None:
            return Lines(None, None, [shown])
        formula = typeset.in_symbols(self.formula, self.symbols)
        values, kind = typeset.with_values(
            self.formula, self.symbols, (self.value, self.kind), system
        )
        results = list(dict.fromkeys([u.show(self.value, kind, system), shown]))
        repeats = typeset.to_text(values) in (*results, typeset.to_text(formula))
        trivial = typeset.to_text(formula) in results
        return Lines(None if trivial else formula, None if repeats else values, results)

    def as_json(self, system: u.System) -> dict[str, Any]:
        lines = self.lines(system)
        return {
            "symbol": "_".join(filter(None, typeset.split_symbol(self.symbol))),
            "label": self.label,
            "formula": lines.formula and typeset.to_text(lines.formula),
            "substituted": lines.substituted and typeset.to_text(lines.substituted),
            "printed": lines.results[-1],
            "result": self.kind.as_json(self.value),
            "clause": self.citation and self.citation.text,
        }


@dataclass(slots=True)
class Check:
    """A demand against a capacity; or a rule that holds or does not, which has no ratio."""

    name: str
    status: Status
    group: Group
    link: Link | None
    reference: Reference | None
    fix: str
    ratio: float | None = None
    demand: float | None = None
    capacity: float | None = None
    kind: u.Kind = u.NUMBER
    combination: str | None = None
    location: float | None = None
    # The two sides as they are printed; set only on a recorded sheet.
    sides: tuple[Step, Step] | None = None

    def as_json(self, basis: Basis) -> dict[str, Any]:
        demand, capacity, location = self.demand, self.capacity, self.location
        return {
            "name": self.name,
            "status": self.status,
            "ratio": self.ratio,
            "demand": None if demand is None else self.kind.as_json(demand),
            "capacity": None if capacity is None else self.kind.as_json(capacity),
            "combination": self.combination,
            "location": None if location is None else u.SPAN.as_json(location),
            "clause": self.reference and self.reference.cite(basis).text,
            "group": self.group,
            "link": self.link,
            "fix": self.fix if self.status == "fail" else "",
        }
