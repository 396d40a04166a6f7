"""Design tables like those of DG22 chapter 5, computed for a project's own slabs and concrete."""

from collections.abc import Callable, Sequence
from itertools import product
from typing import NamedTuple

from .. import units as u
from ..calculators.slab_edge.details import Conditions
from ..calculators.slab_edge.forms import THICKEST_BENT, Pour, check_gage, check_plate_form
from ..calculators.slab_edge.geometry import Geometry
from ..calculators.slab_edge.overhang import SPACINGS, strip_of
from ..calculators.slab_edge.parts import Plate, Slab
from ..codes.aci318.anchors import StudGroup, StudStrength, stud_strength
from ..codes.aci318.materials import BarSize
from ..codes.aci318.slabs import flexural_strength
from ..sheet import Result, Sheet
from .links.edge import is_lightweight
from .model.project import ProjectFile

NONE = "–"
_BARS: tuple[BarSize, ...] = ("#3", "#4", "#5")
_STUDS = tuple(product((0.5, 0.625, 0.75), (4.0, 6.0, 8.0, 10.0)))
_PLATE = Plate()


class _Row(NamedTuple):
    """Its headings, and how to fill its cell for a slab."""

    headings: Sequence[str]
    cell: Callable[[Geometry], str]


def design_tables(project: ProjectFile) -> Result:
    """A column for each slab of the project, and a set of tables for each concrete."""
    result = Result("design-tables", project.basis, project.method, project.units, recorded=True)
    s = Sheet(result, "slab edge")
    slabs = sorted({
        Geometry(0.0, 0.0, level.slab_thickness, level.deck_height, lightweight=is_lightweight(level))
        for level in project.levels
        if level.slab_thickness > level.deck_height
    }, key=lambda at: (at.slab_thickness, at.deck_height, at.lightweight))  # fmt: skip
    if not slabs:
        s.warn("No level of this project has a slab, so there is nothing to tabulate.")
        return result
    designs = [d.edge.slab for d in project.details if isinstance(d.edge, Conditions)]
    if not designs:
        s.warn("No edge detail describes its concrete, so the default concrete is tabulated.")
        designs = [Slab()]
    s.assume("Overhangs are from the flange tip, at their worst adjustment.")
    s.assume("Pour stops bear on the flange tip, and lap it by at least 2 in.")
    s.assume("Top bars are fully developed, with no axial force.")
    s.assume("A stud stands alone at mid-depth of solid, cracked concrete, on a 3/8 in plate.")
    s.assume(f"“{NONE}” marks what does not work, or what ACI 318 does not permit.")
    for density in sorted({slab.concrete_density for slab in designs}):
        _forms(s.scope(f"Pour stops, {s.show(density, u.DENSITY)} concrete"), slabs, density)
    for slab in {_mix(slab) + _placing(slab): slab for slab in designs}.values():
        _flexure(s, slabs, slab)
    for slab in {_mix(slab): slab for slab in designs}.values():
        _studs(s, slabs, slab)
    return result


def _mix(slab: Slab) -> tuple[float, ...]:
    return (*slab.concrete(), *slab.concrete(lightweight=True))


def _placing(slab: Slab) -> tuple[float, ...]:
    return slab.fy, slab.top_cover, slab.rib_fraction


def _number(s: Sheet, value: float, kind: u.Kind = u.LENGTH, digits: int = 4) -> str:
    return f"{kind.convert(value, s.result.units):.{digits}g}"


def _unit(s: Sheet, kind: u.Kind) -> str:
    return u.unit_label(kind.unit(s.result.units))


def _tabulate(
    s: Sheet, title: str, headings: Sequence[str], slabs: list[Geometry], rows: list[_Row],
    slab: Slab | None = None,
) -> None:  # fmt: skip
    def name(at: Geometry) -> str:
        size = f"{s.show(at.slab_thickness, u.LENGTH)} on {s.show(at.deck_height, u.LENGTH)} deck"
        return f"{size}, λ = {slab.concrete(at.lightweight).λ:g}" if slab else size

    columns = {name(at): at for at in slabs}
    s.table(
        title,
        [*headings, *columns],
        lambda: [[*row.headings, *map(row.cell, columns.values())] for row in rows],
    )


def _forms(s: Sheet, slabs: list[Geometry], density: float) -> None:
    def gage(overhang: float) -> _Row:
        def cell(at: Geometry) -> str:
            check_gage(trial := s.scratch(), None, None, at._replace(slab_edge=overhang), density)
            return trial.result["gage"].split()[0] if trial.result.status == "pass" else NONE

        return _Row([_number(s, overhang)], cell)

    def plate(overhang: float) -> _Row:
        def cell(at: Geometry) -> str:
            trial = s.scratch()
            built = check_plate_form(trial, _PLATE, at._replace(slab_edge=overhang), Pour(density))
            works = trial.result.status == "pass" and built.thickness <= THICKEST_BENT
            return _number(s, built.thickness) if works else NONE

        return _Row([_number(s, overhang)], cell)

    length, concrete = _unit(s, u.LENGTH), s.show(density, u.DENSITY)
    heading = [f"Overhang ({length})"]
    _tabulate(s, f"Lightest gage of pour stop, {concrete}", heading, slabs, [*map(gage, range(13))])
    title = f"Thinnest A36 bent plate as a pour stop ({length}), {concrete}"
    _tabulate(s, title, heading, slabs, [*map(plate, range(4, 25))])


def _flexure(s: Sheet, slabs: list[Geometry], slab: Slab) -> None:
    def row(design: Slab, bar: BarSize, spacing: float) -> _Row:
        def cell(at: Geometry) -> str:
            strip = strip_of(design, at, bar, spacing)
            if not (strip.fits and strip.well_spaced and strip.has_minimum_steel):
                return NONE
            flexure = flexural_strength(s.scratch(), strip)
            return _number(s, flexure.moment, u.STRIP_MOMENT) if flexure.permitted else NONE

        return _Row([bar, _number(s, spacing)], cell)

    concrete = f"f′c = {s.show(slab.fc, u.CONCRETE_STRESS)}"
    s = s.scope(f"Slab overhangs, {concrete}")
    s.note(f"fy = {s.show(slab.fy, u.STRESS)}; top cover {s.show(slab.top_cover, u.LENGTH)}.")
    for direction in ("parallel", "perpendicular"):
        design = slab.replace(deck_direction=direction)
        _tabulate(
            s, f"φMn of the slab ({_unit(s, u.STRIP_MOMENT)}), deck {direction}, {concrete}",
            ["Bar", f"Spacing ({_unit(s, u.LENGTH)})"], slabs,
            [row(design, bar, spacing) for bar, spacing in product(_BARS, SPACINGS)],
        )  # fmt: skip


def _studs(s: Sheet, slabs: list[Geometry], slab: Slab) -> None:
    def row(diameter: float, embedment: float, pick: Callable[[StudStrength], float]) -> _Row:
        def cell(at: Geometry) -> str:
            edge, concrete = at.slab_thickness / 2, slab.concrete(at.lightweight)
            stud = StudGroup(concrete, diameter, embedment, edge, edge, plate_thickness=0.375)
            return _number(s, pick(stud_strength(s.scratch(), stud)), u.FORCE, 3)

        return _Row([_number(s, diameter), _number(s, embedment)], cell)

    concrete, length = f"f′c = {s.show(slab.fc, u.CONCRETE_STRESS)}", _unit(s, u.LENGTH)
    s = s.scope(f"Headed studs in the edge, {concrete}")
    strengths: dict[str, Callable[[StudStrength], float]] = {
        "φNn": lambda strength: strength.available_tension,
        "φVn": lambda strength: strength.shear.front,
    }
    for symbol, pick in strengths.items():
        _tabulate(
            s, f"{symbol} of one stud ({_unit(s, u.FORCE)}), {concrete}",
            [f"Diameter ({length})", f"Embedment ({length})"], slabs,
            [row(*size, pick) for size in _STUDS], slab,
        )  # fmt: skip
