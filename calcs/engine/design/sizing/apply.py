"""Writes designs into a project."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from itertools import count

from ...errors import InputError
from ..model.details import Detail
from ..model.project import ProjectFile
from ..model.systems import System
from .candidates import Design
from .findings import Json, decoded, edge_text, masonry_text, restraint_text

_LONGEST_NAME = 80


def applied(project: ProjectFile, proposal: Json) -> ProjectFile:
    """What does not change stays the same object, and nothing is deleted."""
    spandrels = {spandrel.mark: spandrel for spandrel in project.spandrels}
    details = {detail.name: detail for detail in project.details}
    systems = {facade.name: facade.system for facade in project.facades}
    designs = {}
    for row in proposal["spandrels"]:
        if row["change"]:
            if (spandrel := spandrels.get(row["mark"])) is None:
                raise InputError(
                    None, f"“{row['mark']}” is no longer in the project; size it again"
                )
            present = Design(spandrel.shape, details[spandrel.detail], systems[spandrel.facade])
            designs[spandrel.mark] = decoded(row["change"], present)
    return with_designs(project, designs)


def with_designs(project: ProjectFile, designs: Mapping[str, Design]) -> ProjectFile:
    """A detail that changes is copied. So is a façade, unless all its spandrels change alike."""
    details = {detail.name: detail for detail in project.details}
    facades = {facade.name: facade for facade in project.facades}
    wanted: dict[str, dict[str, System]] = defaultdict(dict)
    for spandrel in project.spandrels:
        design = designs.get(spandrel.mark)
        system = design.system if design else facades[spandrel.facade].system
        wanted[spandrel.facade][system.digest] = system
    for name, (system, *others) in ((name, each.values()) for name, each in wanted.items()):
        if not others and system != facades[name].system:
            facades[name] = facades[name].replace(system=system)

    copies: dict[tuple[str, str], str] = {}
    spandrels = []
    for spandrel in project.spandrels:
        design, changes = designs.get(spandrel.mark), {}
        if design and design.detail.digest != details[spandrel.detail].digest:
            changes["detail"] = _detail_named(details, details[spandrel.detail], design)
        if design and design.system != (facade := facades[spandrel.facade]).system:
            key = facade.name, design.system.digest
            if key not in copies:
                copies[key] = name = free_name(facade.name, masonry_text(design.system), facades)
                facades[name] = facade.replace(name=name, system=design.system)
            changes["facade"] = copies[key]
        if design and (changes or design.shape is not spandrel.shape):
            spandrel = spandrel.replace(shape=design.shape, **changes)
        spandrels.append(spandrel)
    return project.replace(
        details=tuple(details.values()), facades=tuple(facades.values()), spandrels=tuple(spandrels)
    )


def _detail_named(details: dict[str, Detail], drawn: Detail, design: Design) -> str:
    """An earlier copy of the same detail serves again."""
    base = drawn.name.partition(" [")[0]
    for name, detail in details.items():
        if detail.digest == design.detail.digest and base.startswith(name.partition(" [")[0]):
            return name
    differences = [
        restraint_text(design.detail)
        * (design.detail.restraint != drawn.restraint or base != drawn.name),
        (edge_text(design.detail) or "edge selected") * (design.detail.edge != drawn.edge),
    ]
    name = free_name(base, ", ".join(filter(None, differences)), details)
    details[name] = drawn.replace(**dict(design.detail) | {"name": name})
    return name


def free_name(base: str, difference: str, taken: Collection[str]) -> str:
    """`base [difference]`, cut to length, and numbered if that is taken."""
    endings = (f" [{difference[:56]}]{f' {n}' if n > 1 else ''}" for n in count(1))
    names = (base[: _LONGEST_NAME - len(ending)].rstrip() + ending for ending in endings)
    return next(name for name in names if name not in taken)
