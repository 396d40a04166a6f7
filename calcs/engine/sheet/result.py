"""The outcome of one calculation. Screen, JSON and PDF all render this."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from .. import units as u
from ..basis import Basis, Citation, Method, Reference
from ..figures import Figure
from .entries import Check, Heading, Note, Status, Step, Table

Entry = Heading | Note | Step | Check | Table | Figure


def worst_status(statuses: Iterable[str]) -> Status:
    """Of several results. `info` outranks `pass`: what was not checked never reads as a pass."""
    present = set(statuses)
    order: tuple[Status, ...] = ("fail", "incomplete", "info", "pass")
    return next((status for status in order if status in present), "info")


@dataclass(slots=True)
class Result:
    calculator: str = ""
    basis: Basis = "IBC 2024"
    method: Method = "LRFD"
    units: u.System = "US"
    recorded: bool = False
    values: dict[str, tuple[float | str, u.Kind]] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    # Dictionaries serve as ordered sets.
    warnings: dict[str, None] = field(default_factory=dict)
    incomplete: dict[str, None] = field(default_factory=dict)
    not_checked: dict[str, None] = field(default_factory=dict)
    for_information: bool = False
    references: dict[int, Reference | None] = field(default_factory=dict)
    # Filled only when recorded.
    assumptions: dict[str, None] = field(default_factory=dict)
    working: list[Entry] = field(default_factory=list)
    lead_figures: list[Figure] = field(default_factory=list)

    @property
    def status(self) -> Status:
        if any(check.status == "fail" for check in self.checks):
            return "fail"
        if self.for_information:
            return "info"
        if self.incomplete:
            return "incomplete"
        return "pass" if self.checks else "info"

    @property
    def governing(self) -> Check | None:
        """The largest ratio; but a broken rule comes before any check that passes."""
        return max(self.checks, key=lambda c: (c.status == "fail", c.ratio or 0), default=None)

    @property
    def ratio(self) -> float | None:
        return max((c.ratio for c in self.checks if c.ratio is not None), default=None)

    @property
    def citations(self) -> list[Citation]:
        return sorted({ref.cite(self.basis) for ref in self.references.values() if ref})

    def adopt(self, other: "Result") -> None:
        """Takes an unrecorded result's outcome as its own. The two then share their checks."""
        self.checks += other.checks
        self.values |= other.values
        self.warnings |= other.warnings
        self.incomplete |= other.incomplete
        self.not_checked |= other.not_checked
        self.references |= other.references
        self.for_information |= other.for_information

    def __getitem__(self, name: str) -> Any:
        """A named value, in engine units."""
        return self.values[name][0]

    def as_json(self) -> dict[str, Any]:
        governing, citations = self.governing, self.citations
        data = {
            "calculator": self.calculator,
            "status": self.status,
            "ratio": self.ratio,
            "governing": governing and governing.name,
            "basis": self.basis,
            "method": self.method,
            "values": {
                name: {"value": value, "unit": ""}
                if isinstance(value, str)
                else kind.as_json(value)
                for name, (value, kind) in self.values.items()
            },
            "checks": [check.as_json(self.basis) for check in self.checks],
            "warnings": list(self.warnings),
            "incomplete": list(self.incomplete),
            "not_checked": list(self.not_checked),
            "unconfirmed": [text for text, level in citations if level == "unconfirmed"],
        }
        if self.recorded:
            data["assumptions"] = list(self.assumptions)
            data["provisions"] = [
                {"clause": text, "confirmation": level} for text, level in citations
            ]
            data["steps"] = self._steps()
        return data

    def _steps(self) -> list[dict[str, Any]]:
        steps, part = [], ""
        for entry in self.working:
            if isinstance(entry, Heading):
                part = entry.text
            elif isinstance(entry, Step):
                steps.append({"part": part, **entry.as_json(self.units)})
        return steps
