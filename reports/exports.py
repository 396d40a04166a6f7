"""A project's files for other programs: spreadsheets, DXF details and criteria sheets."""

import json
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from calcs import runs
from calcs.engine import units as u
from calcs.engine.design import cost
from calcs.engine.design.edge_tables import design_tables
from calcs.engine.design.interface import assumed_reactions
from calcs.engine.design.interface_sheets import REACTION_COLUMNS, criteria_sheet
from calcs.engine.design.model.bay import Bay
from calcs.engine.design.model.spandrels import Spandrel
from calcs.engine.errors import InputError
from calcs.engine.figures import Drawing
from calcs.refusals import Conflict, NotFound
from projects import editing, results, store
from projects.access import Access
from projects.collections import SPANDRELS, Collection
from projects.review import criteria, submittals
from projects.review.content import content_of
from projects.tables.writing import Cell, Tab, as_csv, as_xlsx, tabs_of

from .drawing.dxf import drawing_dxf
from .standalone import sheet_pdf, title_block


class File(NamedTuple):
    content: bytes
    name: str
    extension: str


def _heading(label: str, kind: u.Kind, system: u.System) -> str:
    return f"{label} ({kind.unit(system)})"


def _cell(value: float | None, kind: u.Kind, system: u.System) -> Cell:
    return None if value is None else float(f"{kind.convert(value, system):.12g}")


def _schedule(access: Access) -> list[Tab]:
    """It reads back in as a schedule."""
    loaded = store.load(access.project)
    system, edges = (
        loaded.file.units,
        {detail.name: detail.slab_edge for detail in loaded.file.details},
    )
    lengths = (("Span", u.SPAN), ("Slab edge", u.LENGTH), ("Start", u.SPAN))
    span, edge, start = (_heading(label, kind, system) for label, kind in lengths)
    rows: list[list[Cell]] = [
        [
            s.mark, s.level, s.shape.name, _cell(s.span, u.SPAN, system),
            _cell(edges[s.detail] if s.slab_edge is None else s.slab_edge, u.LENGTH, system),
            s.facade, s.detail, s.face, _cell(s.start, u.SPAN, system),
        ]
        for s in loaded.file.spandrels
    ]  # fmt: skip
    return [
        Tab(
            "Schedule",
            ["Mark", "Level", "Shape", span, edge, "Façade", "Detail", "Face", start],
            rows,
        )
    ]


def _results(access: Access) -> list[Tab]:
    """A result that is not current has its state in place of a verdict, and no numbers."""
    standings = results.standings(access)
    summaries = runs.summaries(access.project.id, [row.item for row in standings])
    system = store.load(access.project).file.units
    kinds = {kind.us: kind for kind in vars(u).values() if isinstance(kind, u.Kind)}
    overview: list[list[Cell]] = []
    checks: list[list[Cell]] = []
    for row in standings:
        part, summary = row.part, summaries.get(row.item.key, {})
        member = part.shape.name if isinstance(part, Spandrel) else row.item.calculator
        reasons = " ".join(summary.get("incomplete", ()))
        overview.append(
            [part.mark, part.level, member, row.status, row.ratio, row.governing, reasons]
        )
        for check in summary.get("checks", ()):
            sides = [check[side] for side in ("demand", "capacity")]
            unit = sides[0]["unit"] if sides[0] else ""
            kind = kinds.get(unit) or u.Kind("", unit, unit)
            numbers = [
                side and _cell(side["value"] * u.factor(unit), kind, system) for side in sides
            ]
            about = [check[name] for name in ("link", "name", "status", "ratio")]
            checks.append(
                [
                    part.mark,
                    *about,
                    *numbers,
                    kind.unit(system),
                    check["combination"],
                    check["clause"],
                ]
            )
    columns = [
        "Mark",
        "Link",
        "Check",
        "Status",
        "Ratio",
        "Demand",
        "Capacity",
        "Unit",
        "Combination",
        "Clause",
    ]
    return [
        Tab(
            "Results",
            ["Mark", "Level", "Member", "Status", "Ratio", "Governing check", "Incomplete"],
            overview,
        ),
        Tab("Checks", columns, checks),
    ]


def submitted_reactions(access: Access, submittal_id: int) -> File:
    """It reads back in as a submittal's reactions."""
    submittal = submittals.find(access, submittal_id)
    system = access.project.settings["units"]
    columns = [
        "Mark",
        "Case",
        *(_heading(label, kind, system) for _, label, kind in REACTION_COLUMNS),
        "To",
    ]
    rows: list[list[Cell]] = [
        [
            r.mark,
            r.case,
            *(_cell(getattr(r, name), kind, system) for name, _, kind in REACTION_COLUMNS),
            r.to,
        ]
        for r in content_of(submittal).reactions
    ]
    return File(as_xlsx([Tab("Reactions", columns, rows)]), f"{submittal} reactions", "xlsx")


def _reactions(access: Access) -> list[Tab]:
    loaded = store.load(access.project)
    system = loaded.file.units
    kinds = (u.SPAN, u.FORCE, u.FORCE, u.FORCE, u.MOMENT_IN)
    labels = ("Position", "Down", "Out", "Along", "Torque about the top of steel")
    columns = [
        "Mark",
        "From",
        "To",
        "Case",
        *(_heading(*pair, system) for pair in zip(labels, kinds, strict=True)),
    ]

    def rows() -> Iterator[list[Cell]]:
        for mark, item in loaded.items.items():
            if not isinstance(item.inputs, Bay):
                continue
            try:
                for giver, taker, case, *values in assumed_reactions(item.inputs):
                    yield [
                        mark,
                        giver,
                        taker,
                        case,
                        *(_cell(*pair, system) for pair in zip(values, kinds, strict=True)),
                    ]
            except InputError as error:
                yield [mark, f"Could not be calculated: {error}", *[None] * 7]

    return [Tab("Reactions", columns, list(rows()))]


def _take_off(access: Access) -> list[Tab]:
    file = store.load(access.project).file
    return tabs_of(cost.take_off_sheet(cost.take_off(file), file.units))


TABLES: dict[str, Callable[[Access], list[Tab]]] = {
    "schedule": _schedule,
    "results": _results,
    "reactions": _reactions,
    "take-off": _take_off,
    "design-tables": lambda access: tabs_of(design_tables(store.load(access.project).file)),
}


def table(access: Access, name: str, extension: str) -> File:
    """A CSV file holds the first table of the workbook."""
    access.require("read")
    if name not in TABLES or extension not in (
        ("xlsx",) if name in ("design-tables", "take-off") else ("xlsx", "csv")
    ):
        raise NotFound
    tabs = TABLES[name](access)
    content = as_csv(tabs[0]) if extension == "csv" else as_xlsx(tabs)
    return File(content, f"{access.project.name} {name}", extension)


def section(access: Access, collection: Collection, part_id: int) -> File:
    """Of a spandrel; or of a detail, as it is on the first spandrel that uses it."""
    name, loaded = editing.find(access, collection, part_id).name, store.load(access.project)
    users = (
        s.mark
        for s in loaded.file.spandrels
        if (s.mark if collection is SPANDRELS else s.detail) == name
    )
    if (mark := next(users, None)) is None:
        raise Conflict("A detail is drawn on a spandrel, and none uses this one yet.")
    result = loaded.items[mark].run(record=True)
    drawing = next((figure for figure in result.lead_figures if isinstance(figure, Drawing)), None)
    if drawing is None:
        raise Conflict(f"{mark} cannot be drawn. {' '.join(result.incomplete)}")
    title = name if collection is SPANDRELS else f"{name}, at {mark}"
    return File(drawing_dxf(replace(drawing, title=title), loaded.file.units), name, "dxf")


def criteria_file(access: Access, criteria_id: int, extension: str) -> File:
    published = criteria.find(access, criteria_id)
    content = criteria.content(published)
    if extension == "json":
        data = json.dumps(content, indent=1, ensure_ascii=False).encode()
    elif extension == "xlsx":
        data = as_xlsx(tabs_of(criteria_sheet(content)))
    elif extension == "pdf":
        block = title_block(published.author, f"{content['facade']}: criteria for attachments")
        block = replace(block, revision=published.revision, date=f"{published.created:%Y-%m-%d}")
        data = sheet_pdf(criteria_sheet(content), content["design_basis"]["name"], block)
    else:
        raise NotFound
    return File(data, str(published), extension)
