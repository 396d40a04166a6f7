"""Reads a spandrel schedule."""

from typing import Any

from calcs.engine import sections
from calcs.engine import units as u
from calcs.engine.inputs import Measure

from .records import Column, Table, read_table


def _length(kind: u.Kind, low: str, high: str) -> Measure:
    return Measure(kind, u.parse(low, kind), u.parse(high, kind))


COLUMNS = (
    Column("mark", "Mark", "Mark, Beam mark, Member mark, Piece mark, Spandrel, Tag, Label, ID"),
    Column("level", "Level", "Level, Reference level, Floor, Storey, Story, Floor level, Lvl"),
    Column(
        "shape",
        "Shape",
        "Shape, Size, Section, Beam size, Member size, Section size, Profile, Family and type, Type, Member",
    ),
    Column(
        "span",
        "Span",
        "Span, Length, Span length, Beam length, Cut length",
        _length(u.SPAN, "1 ft", "200 ft"),
    ),
    Column(
        "slab_edge",
        "Slab edge",
        "Slab edge, EOS, Edge of slab, Slab edge distance, Edge distance, EOD, Edge of deck",
        _length(u.LENGTH, "0 in", "120 in"),
    ),
    Column(
        "facade",
        "Façade",
        "Facade, Facade system, Facade type, Cladding, Cladding type, Wall type, Wall",
    ),
    Column("detail", "Edge detail", "Detail, Edge detail, Typical detail", required=False),
    Column("face", "Face", "Face, Building face", required=False),
    Column(
        "start", "Start", "Start, Start along the face", _length(u.SPAN, "0 ft", "5000 ft"), False
    ),
)


def read_schedule(content: bytes, **options: Any) -> Table:
    """Each record's shape is an AISC shape, and no mark repeats."""
    table = read_table(content, COLUMNS, **options)
    seen: dict[str, int] = {}
    for row, cells in table.records:
        if "mark" in cells and (first := seen.setdefault(cells["mark"], row)) != row:
            table.blame(row, "mark", f"“{cells['mark']}” is also in row {first}")
        try:
            if "shape" in cells:
                # A model's export puts the family first: “W Shapes: W21X50”.
                cells["shape"] = sections.shape(cells["shape"].rpartition(":")[2].strip()).name
        except ValueError as error:
            table.blame(row, "shape", str(error))
    return table


def schedule_json(table: Table) -> list[dict[str, Any]]:
    table.raise_problems()
    return [
        {
            name: {"value": round(float(cell), 9), "unit": "in"}
            if isinstance(cell, float)
            else cell
            for name, cell in record.cells.items()
        }
        for record in table.records
    ]
