"""The design basis of a project, as a sheet. It is both a page and a section of each package."""

from typing import get_args

from .. import loading as cases
from .. import sections
from .. import units as u
from ..basis import EDITIONS
from ..calculators.loads.actions import shaking_at
from ..calculators.loads.combinations import list_combinations
from ..calculators.loads.layers import list_layers, solid_mass, with_openings
from ..calculators.spandrel.twist import METHOD_NAMES
from ..codes.asce7 import combinations
from ..codes.asce7.seismic import Part
from ..codes.dg3.criteria import LIBRARY, Criterion
from ..figures import Drawing
from ..schema import describe
from ..sheet import Result, Sheet
from .loads.zones import describe_wind
from .model.facades import Facade
from .model.levels import Level
from .model.project import ProjectFile
from .storeys import storeys_of

_STAGES: dict[cases.Stage, str] = {
    "construction": "On the bare steel, before the slab is composite",
    "back-up": "The back-up wall is built",
    "cladding": "The cladding is set",
    "sealed": "After the joints are sealed",
}
# The subjects that the load path draws on. The rest of the library is listed only if changed.
_FACADE_SUBJECTS = ("Cladding", "Girts", "Lintels")


def sign_convention() -> Drawing:
    drawing, shape = Drawing("Sign convention"), sections.shape("W18X40")
    drawing.rectangle((-16, 0), (7, 5), "concrete")
    drawing.section(shape)
    drawing.rectangle((10, 8), (13, -shape.d), "facade")
    drawing.force((0, 7), (1, 0), "y")
    drawing.force((0, 7), (0, 1), "z")
    drawing.line((0, 7), (0, -shape.d - 2), stroke="centre")
    drawing.label((-1, 0), "y = 0 at the web; z = 0 at the top of steel", "left")
    drawing.force((11.5, -6), (0, -1))
    drawing.label((13, -8), "Weight outboard of the web gives a positive torque and twist")
    drawing.label((13, 4), "y is outward; x runs along the beam")
    drawing.label((-14, 2.5), "Inside", "left")
    return drawing


def design_basis(project: ProjectFile) -> Result:
    s = Sheet(Result("design-basis", project.basis, project.method, project.units, recorded=True))
    used = {part.level for part in project.spandrels} | {part.level for part in project.elements}
    levels = [level for level in project.levels if level.name in used or not used]
    _standards(s.part("Standards"), project)
    _site(s.part("Site and building"), project)
    _wind(s.part("Wind"), project)
    _earthquake(s.part("Earthquake"), project, levels)
    _levels(s.part("Levels"), project, levels)
    p = s.part("Façades")
    for facade in project.facades:
        _facade(p.part(facade.name), facade)
    _combinations(s.part("Load stages and combinations"), project)
    _criteria(s.part("Serviceability criteria"), project)
    return s.result


def _standards(s: Sheet, project: ProjectFile) -> None:
    s.table(
        "",
        ["Subject", "Basis"],
        lambda: [
            ("Building code", project.basis),
            ("Standards", ", ".join(f"{n}-{year}" for n, year in EDITIONS[project.basis].items())),
            ("Steel design", project.method),
            ("Torsion", METHOD_NAMES[project.analysis]),
            ("Façade attachments", "AISC Design Guide 22 (2008), with its errata corrected"),
            ("Shapes", "AISC Shapes Database v16.0"),
            ("Steel", f"E = {s.show(sections.E, u.STRESS)}, G = {s.show(sections.G, u.STRESS)}"),
        ],
    )
    s.figure(sign_convention)


def _site(s: Sheet, project: ProjectFile) -> None:
    site, building = project.site, project.building
    parts = site.replace(wind=None, seismic=None), site.wind, site.seismic
    rows = [
        (label, value)
        for part in (*parts, building and building.replace(faces=()))
        if part
        for row in describe(part, project.units)
        for label, value in row.values
    ]
    s.table("", ["Item", "Value"], lambda: rows)
    if building is None:
        s.note("The building is not described.")


def _wind(s: Sheet, project: ProjectFile) -> None:
    if project.site.wind:
        describe_wind(s, project)
    rows = [
        (f.name, *(_pressure(s, value) for value in (
            f.wind_suction if f.wind_pressure is None else f.wind_pressure,
            f.wind_suction, f.corner_suction, f.parapet_wind,
        )), f.load_edition or "")
        for f in project.facades
        if f.wind_suction is not None
    ]  # fmt: skip
    if rows:
        columns = ["Façade", "Pressure", "Suction", "At corners", "Parapet, net", "Edition"]
        s.table("Entered pressures", columns, lambda: rows)
    if not project.site.wind and len(rows) < max(len(project.facades), 1):
        s.note("The site has no wind. A façade without entered pressures cannot be checked.")


def _pressure(s: Sheet, value: float | None) -> str:
    return "–" if value is None else s.show(value, u.PRESSURE)


def _earthquake(s: Sheet, project: ProjectFile, levels: list[Level]) -> None:
    site, building = project.site, project.building
    if site.seismic is None:
        s.note("No seismic design category is given, so no spandrel can pass.")
        return
    if site.SDS and building is None:
        s.note("The seismic force cannot be derived until the building is described.")
        return
    if site.SDS:
        s.note("At the roof:")
    at_roof = shaking_at(s, site, building)
    if at_roof is None:
        return
    at_roof.force(s, "wall element")
    quiet, parts = s.scratch(), get_args(Part)
    rows = [
        (level.name, *(s.show(shaking.force(quiet, part), u.NUMBER) for part in parts))
        for level in levels
        if (shaking := shaking_at(quiet, site, building, level.elevation))
    ]
    s.result.references |= quiet.result.references
    s.table("Fp/Wp", ["Level", *(part.capitalize() for part in parts)], lambda: rows)
    s.note("A wall that stands on a level takes the force at the level above, which also holds it.")


def _levels(s: Sheet, project: ProjectFile, levels: list[Level]) -> None:
    storeys = storeys_of(project.levels)
    s.table(
        "",
        ["Level", "Elevation", "Storey below", "Storey above"],
        lambda: [
            (level.name, *(s.show(height, u.SPAN) for height in (
                level.elevation, storeys[level.name].below, storeys[level.name].above,
            )))
            for level in levels
        ],
    )  # fmt: skip
    pressures = ("dead", "superimposed_dead", "live", "roof_live", "snow", "uplift")
    s.table(
        "",
        ["Level", "Deck and slab", "Superimposed", "Live", "Roof live", "Snow",
         "Entered uplift", "Edition"],
        lambda: [
            (level.name,
             *(_pressure(s, getattr(level, name)) for name in pressures), level.load_edition or "")
            for level in levels
        ],
    )  # fmt: skip


def _facade(s: Sheet, facade: Facade) -> None:
    list_layers(s, facade)
    for stage in ("back-up", "cladding"):
        mass = solid_mass(s.scratch(), facade, stage)
        if mass.weight:
            net = with_openings(s.scratch(), mass, facade.openings, stage).weight
            less = f", or {s.show(net, u.PRESSURE)} with openings" if facade.openings else ""
            s.note(
                f"{stage.capitalize()}: {s.show(mass.weight, u.PRESSURE)}{less}, acting "
                f"{s.show(abs(mass.offset), u.LENGTH)} "
                f"{'beyond' if mass.offset >= 0 else 'inside'} the slab edge."
            )
    for part in facade.projections:
        s.note(
            f"A projection {s.show(part.width, u.LENGTH)} wide weighs {_pressure(s, part.weight)}, "
            f"and takes {_pressure(s, part.snow)} of snow, {s.show(part.ice, u.LENGTH)} of ice and "
            f"{s.show(part.maintenance, u.POUNDS)} for maintenance."
        )


def _combinations(s: Sheet, project: ProjectFile) -> None:
    SDS, projections = project.site.SDS, [x for f in project.facades for x in f.projections]
    idle = {cases.ROOF_PRESSURE, *(() if SDS else cases.QUAKES)}
    if not any(part.ice for part in projections):
        idle.add(cases.ICE)
    built_in = (case for case in cases.BUILT_IN if case not in idle)
    acting = (*built_in, *(own.case for own in project.load_cases))
    s.table(
        "",
        ["Stage", "When", "Load cases"],
        lambda: [
            (stage.capitalize(), when, ", ".join(c.name for c in acting if c.stage == stage))
            for stage, when in _STAGES.items()
        ],
    )
    s.note("A joint feels only what comes after it is made.")
    loading = combinations.loading(project.basis, project.method, acting, SDS=SDS)
    list_combinations(s, loading, SDS)
    for combination in project.combinations:
        s.note(f"Added for {combination.use}: {combination.formula}.")
    s.note("Each sheet lists the combinations of the loads that act on it.")


def _criteria(s: Sheet, project: ProjectFile) -> None:
    criteria = project.criteria
    if criteria.design_guide_3:
        s.note("The recommendations of AISC Design Guide 3, 2nd edition, are adopted.")
    else:
        s.note(
            "AISC Design Guide 3 is not adopted as a whole. Its values serve where a check needs a "
            "limit and none is entered; each sheet names the source of every limit that it uses."
        )
    listed = {
        name: criteria.criterion(name)
        for name, usual in LIBRARY.items()
        if usual.subject in _FACADE_SUBJECTS or name in criteria.own or name == "storey racking"
    }
    rows = [
        (name[0].upper() + name[1:], _limit(s, row), row.load, row.source.text)
        for name, row in listed.items()
    ]
    rows += [
        (f"Movement of {f.name}", s.show(f.movement_limit, u.LENGTH), "All service load", "Entered")
        for f in project.facades
        if f.movement_limit
    ]
    s.table("", ["Criterion", "Limit", "Load", "Source"], lambda: rows)


def _limit(s: Sheet, criterion: Criterion) -> str:
    ratio = criterion.ratio and f"{criterion.length}/{criterion.ratio:g}"
    cap = criterion.cap and s.show(criterion.cap, u.LENGTH)
    return " and ".join(text for text in (ratio, cap) if text)
