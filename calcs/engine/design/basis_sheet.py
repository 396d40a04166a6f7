"""The design basis of a project, as a sheet."""

from .. import sections
from .. import units as u
from ..basis import EDITIONS
from ..calculators.spandrel.twist import METHOD_NAMES
from ..figures import Drawing
from ..sheet import Result, Sheet
from .model.project import ProjectFile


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
    s.part("Standards").table(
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
    used = {part.level for part in project.spandrels} | {part.level for part in project.elements}
    pressures = ("dead", "superimposed_dead", "live", "roof_live", "snow")
    s.part("Levels").table(
        "",
        ["Level", "Elevation", "Deck and slab", "Superimposed", "Live", "Roof live", "Snow"],
        lambda: [
            (level.name, s.show(level.elevation, u.SPAN),
             *(s.show(getattr(level, name), u.PRESSURE) for name in pressures))
            for level in project.levels
            if level.name in used or not used
        ],
    )  # fmt: skip
    s.part("Façades").table(
        "",
        ["Façade", "Weight"],
        lambda: [
            (f.name, s.show(sum(x.weight for x in f.stack), u.PRESSURE))
            for f in project.facades
        ],
    )  # fmt: skip
    p = s.part("Load combinations")
    p.note("Each sheet lists the standard's combinations of the loads that act on it.")
    for combination in project.combinations:
        p.note(f"Added for {combination.use}: {combination.formula}.")
    return s.result
