"""The code basis, and citations that know their edition and how far they are confirmed."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

Basis = Literal["IBC 2024", "IBC 2021", "IBC 2006"]
Method = Literal["LRFD", "ASD"]
Confirmation = Literal["source", "secondary", "unconfirmed"]

EDITIONS: dict[Basis, dict[str, str]] = {
    "IBC 2024": {"ASCE 7": "22", "AISC 360": "22", "ACI 318": "19"},
    "IBC 2021": {"ASCE 7": "16", "AISC 360": "16", "ACI 318": "19"},
    "IBC 2006": {"ASCE 7": "05", "AISC 360": "05", "ACI 318": "05"},
}


class Citation(NamedTuple):
    text: str
    confirmation: Confirmation


@dataclass(frozen=True, slots=True)
class Clause:
    """A provision of a standard whose edition follows the basis.

    `number` may differ by edition: `{"05": "D.5.2", "19": "17.6.2"}`. `confirmed` lists the
    editions, such as `"16 22"`, for which a secondary copy was checked. The others are from
    memory, and a package asks the signing engineer to confirm them.
    """

    standard: Literal["ASCE 7", "AISC 360", "ACI 318"]
    number: str | Mapping[str, str]
    confirmed: str = ""
    _cited: dict[Basis, Citation] = field(
        default_factory=dict, init=False, repr=False, compare=False
    )

    def cite(self, basis: Basis) -> Citation:
        if basis not in self._cited:
            self._cited[basis] = self._citation(basis)
        return self._cited[basis]

    def _citation(self, basis: Basis) -> Citation:
        edition = EDITIONS[basis][self.standard]
        number = self.number if isinstance(self.number, str) else self.number[edition]
        mark = "" if number.startswith(("Table", "Fig", "Eq", "Comm", "App")) else "§"
        return Citation(
            f"{self.standard}-{edition} {mark}{number}",
            "secondary" if edition in self.confirmed.split() else "unconfirmed",
        )


@dataclass(frozen=True, slots=True)
class Source:
    """Any other authority: a design guide, a paper, or a standard with one fixed edition."""

    text: str
    confirmation: Confirmation = "source"

    def cite(self, basis: Basis) -> Citation:
        return Citation(self.text, self.confirmation)


Reference = Clause | Source

STATICS = Source("Statics")
ELASTIC = Source("Elastic analysis")


def guide(place: str) -> Source:
    """A place in AISC Design Guide 22."""
    return Source(f"AISC DG22 {place}")
