"""What is to be sized, and the engineer's limits."""

from typing import Any, Self

from pydantic import model_validator

from ... import units as u
from ...errors import InputError, Problem
from ...inputs import Model, count, flag, number, quantity, text
from ...schema import MAX_PROBLEMS, Invalid
from ..model.project import ProjectFile
from ..model.spandrels import Spandrel


def _size(label: str, help: str = "") -> Any:
    return quantity(u.LENGTH, label, "1 in", "60 in", None, help)


class SizingRequest(Model):
    marks: tuple[str, ...] = text("Spandrels", (), "Leave empty for all.")
    levels: tuple[str, ...] = text("Levels", (), "Leave empty for all.")
    facades: tuple[str, ...] = text("Façades", (), "Leave empty for all.")

    max_depth: float | None = _size("Greatest depth", "Actual, not nominal.")
    min_depth: float | None = _size("Least depth")
    max_span_to_depth: float | None = number(
        "Greatest span over depth",
        5,
        60,
        None,
        "About 24 guards against vibration, which is not checked.",
    )
    max_flange_width: float | None = _size("Greatest flange width")
    min_flange_width: float | None = _size("Least flange width")
    max_sizes: int | None = count("Most different shapes", 1, 100, None, "Among those sized.")
    allow_kickers: bool = flag("Allow kickers", True, "Those of masonry hangers always stay.")
    allow_roll_beams: bool = flag("Allow roll beams", True)
    allow_unrestrained: bool = flag("Allow no restraint", True)

    vary_shape: bool = flag("Vary the shape", True, "Within its family: W, channel or HSS.")
    vary_restraints: bool = flag("Vary the restraints", True, "Floor beams always stay.")
    vary_edge: bool = flag("Vary the edge's plate and bars", True)
    vary_masonry: bool = flag("Vary shelf angles and hangers", True)

    @model_validator(mode="after")
    def _leaves_a_choice(self) -> Self:
        for size in ("depth", "flange_width"):
            least, most = getattr(self, f"min_{size}"), getattr(self, f"max_{size}")
            if least and most and least > most:
                raise Invalid(f"min_{size}", "may not exceed the greatest")
        if not (self.allow_kickers or self.allow_roll_beams or self.allow_unrestrained):
            raise Invalid("allow_unrestrained", "allow at least one kind of restraint, or none")
        return self

    def scope(self, project: ProjectFile) -> list[Spandrel]:
        """Those that meet every filter given."""
        marks = set(self.marks)
        return [
            spandrel
            for spandrel in project.spandrels
            if (not marks or spandrel.mark in marks)
            and (not self.levels or spandrel.level in self.levels)
            and (not self.facades or spandrel.facade in self.facades)
        ]

    def check(self, project: ProjectFile) -> None:
        """Raises InputError for an unknown name, or if there is nothing to size."""
        known = {
            "marks": ("spandrel", {spandrel.mark for spandrel in project.spandrels}),
            "levels": ("level", {level.name for level in project.levels}),
            "facades": ("façade", {facade.name for facade in project.facades}),
        }
        problems = [
            Problem(field, f"“{name}” is not a {noun} of the project")
            for field, (noun, names) in known.items()
            for name in getattr(self, field)
            if name not in names
        ]
        if problems:
            raise InputError.of(problems[:MAX_PROBLEMS])
        if not self.scope(project):
            raise InputError(None, "there is no spandrel to size among those chosen")

    def allows(self, restraint_kind: str) -> bool:
        return {
            "kickers": self.allow_kickers,
            "roll beams": self.allow_roll_beams,
            "none": self.allow_unrestrained,
        }.get(restraint_kind, True)
