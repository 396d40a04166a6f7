"""All that one spandrel's result depends on."""

from typing import Self

from pydantic import model_validator

from ... import units as u
from ...inputs import Model, count, flag, group, quantity, rows
from ...loading import BUILT_IN
from ...schema import Invalid
from .details import Edge
from .facades import Wall
from .levels import Floor
from .load_cases import LoadCase
from .place import Place
from .project import DesignBasis
from .spandrels import Beam


class Bay(DesignBasis):
    beam: Beam = group("Beam")
    level: Floor = group("Level")
    facade: Wall = group("Façade")
    detail: Edge = group("Edge detail")
    storey_above: float = quantity(u.SPAN, "Storey above", "0 ft", "3000 ft", "0 ft")
    storey_below: float = quantity(u.SPAN, "Storey below", "0 ft", "3000 ft")
    storey: int = count("Storeys above the column bases", 0, 300, 1)
    place: Place = group("Place on the building", Place)
    below: tuple["Neighbour", ...] = rows("Spandrels below", 100)
    load_cases: tuple[LoadCase, ...] = rows("Further load cases", 100)
    code_combinations: bool = flag(
        "Use the standard's combinations", True, "Without them the result cannot be a pass."
    )
    torsion: bool = flag("Include torsion", True, "Without it the result is for information.")

    @model_validator(mode="after")
    def _cases_exist(self) -> Self:
        known = [own.name for own in self.load_cases] + [case.name for case in BUILT_IN]
        for row, load in enumerate(self.beam.loads):
            if load.case not in known:
                raise Invalid(f"beam.loads[{row}].case", f"expected one of {', '.join(known)}")
        return self

    @property
    def parapet(self) -> float:
        """The height of the parapet over this spandrel."""
        if self.level.kind != "roof":
            return 0.0
        if self.level.parapet is not None:
            return self.level.parapet
        return self.building.parapet if self.building else 0.0

    @property
    def slab_edge(self) -> float:
        own = self.beam.slab_edge
        return self.detail.slab_edge if own is None else own


class Neighbour(Model):
    """A spandrel of the level below, on the same face. It has no `below` of its own."""

    offset: float = quantity(u.SPAN, "Its start, from this one's", "-200 ft", "200 ft", "0 ft")
    bay: Bay = group("Spandrel")
