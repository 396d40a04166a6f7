"""A change of façade or slab edge, made in a copy of the project."""

from collections import Counter
from typing import Any, Self

from pydantic import model_validator

from ... import units as u
from ...calculators.spandrel.restraints import FloorBeams
from ...errors import InputError
from ...inputs import Model, quantity, text
from ...schema import Invalid, validate
from .. import typical
from ..model.details import Detail
from ..model.facades import Facade
from ..model.project import ProjectFile
from ..model.spandrels import Spandrel
from ..sizing.apply import free_name

# What belongs to the place, and not to the kind of wall.
_OF_THE_PLACE = (
    "wind_suction", "wind_pressure", "corner_suction", "parapet_wind", "load_edition", "projections",
)  # fmt: skip


class Option(Model):
    name: str = text("Name", "Option")
    facade: str = text("Façade", "", "Leave empty for the whole building.")
    replace_with: str = text(
        "Replace it with", "", "Another façade of the project, or a typical wall with its details."
    )
    slab_edge: float | None = quantity(
        u.LENGTH, "New slab edge", "0 in", "72 in", None, "From the beam's centreline."
    )

    @model_validator(mode="after")
    def _changes_something(self) -> Self:
        if not self.replace_with and self.slab_edge is None:
            raise Invalid("replace_with", "give another façade, a new slab edge, or both")
        if self.replace_with and self.replace_with == self.facade:
            raise Invalid("replace_with", "is the façade that it would replace")
        return self

    def check(self, project: ProjectFile) -> None:
        if self.facade:
            used_facade(project, self.facade)
        known = dict.fromkeys([*(facade.name for facade in project.facades), *typical.WALLS])
        if self.replace_with and self.replace_with not in known:
            raise InputError("replace_with", f"expected one of: {', '.join(known)}")
        if not project.spandrels:
            raise InputError(None, "the project has no spandrels")

    def covers(self, spandrel: Spandrel) -> bool:
        return self.facade in ("", spandrel.facade)


def used_facade(project: ProjectFile, name: str) -> Facade:
    facades = {facade.name: facade for facade in project.facades}
    if name not in facades:
        known = ", ".join(facades)
        raise InputError("facade", f"“{name}” is not in the project; expected one of: {known}")
    if not any(spandrel.facade == name for spandrel in project.spandrels):
        raise InputError("facade", f"no spandrel carries “{name}”")
    return facades[name]


class _Copy:
    """A project as an option changes it. New parts are added, and none is altered."""

    def __init__(self, project: ProjectFile, option: Option) -> None:
        self.project, self.option = project, option
        self.facades = {facade.name: facade for facade in project.facades}
        self.details = {detail.name: detail for detail in project.details}
        self.roofs = {level.name: level.kind == "roof" for level in project.levels}
        self.is_typical = option.replace_with not in self.facades
        usual = Counter(
            (self.roofs[spandrel.level], spandrel.detail)
            for spandrel in project.spandrels
            if spandrel.facade == option.replace_with
        )
        self.usual = dict(pair for pair, _ in reversed(usual.most_common()))
        self._made: dict[tuple[str, str, bool], dict[str, str]] = {}

    def changed(self) -> ProjectFile:
        spandrels = tuple(
            self._spandrel(spandrel) if self.option.covers(spandrel) else spandrel
            for spandrel in self.project.spandrels
        )
        return self.project.replace(
            facades=tuple(self.facades.values()),
            details=tuple(self.details.values()),
            spandrels=spandrels,
        )

    def _spandrel(self, spandrel: Spandrel) -> Spandrel:
        key = spandrel.facade, spandrel.detail, self.roofs[spandrel.level]
        if key not in self._made:
            self._made[key] = self._parts(self.facades[key[0]], self.details[key[1]], key[2])
        own = spandrel.slab_edge if self.option.slab_edge is None else None
        return spandrel.replace(**self._made[key], slab_edge=own)

    def _parts(self, facade: Facade, drawn: Detail, roof: bool) -> dict[str, str]:
        wall, detail = self.option.replace_with, drawn
        if wall and wall != facade.name:
            facade, detail = self._wall(facade, drawn, roof)
            # The floor's own framing stays, whatever the wall.
            if isinstance(drawn.restraint, FloorBeams) or isinstance(detail.restraint, FloorBeams):
                detail = detail.replace(restraint=drawn.restraint)
            detail = detail.replace(top_flange_held=drawn.top_flange_held)
        if self.option.slab_edge is not None:
            detail = detail.replace(slab_edge=self.option.slab_edge)
        return {
            "facade": self._added(self.facades, facade),
            "detail": self._added(self.details, detail),
        }

    def _wall(self, facade: Facade, drawn: Detail, roof: bool) -> tuple[Facade, Detail]:
        """A wall brings its edge detail."""
        wall = self.option.replace_with
        if not self.is_typical:
            return self.facades[wall], self.details[self.usual.get(roof, drawn.name)]
        place = {name: getattr(facade, name) for name in _OF_THE_PLACE}
        name = f"{wall} at {'roof' if roof else 'floor'}"
        new = validate(Facade, typical.facade(wall, wall)).replace(**place)
        return new, validate(Detail, typical.detail(wall, name, roof))

    def _added(self, parts: dict[str, Any], part: Facade | Detail) -> str:
        """Its name in the copy."""
        for name, other in parts.items():
            if other.digest == part.digest and part.name in (name, name.rpartition(" [")[0]):
                return name
        name = free_name(part.name, self.option.name, parts) if part.name in parts else part.name
        parts[name] = part.replace(name=name)
        return name


def changed(project: ProjectFile, option: Option) -> ProjectFile:
    """With the option made, and the steel as it was."""
    option.check(project)
    return _Copy(project, option).changed()
