"""From rows of cells to records: finds the headings, and reads each cell by its column."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, time, timedelta
from typing import Any, NamedTuple

from calcs.engine import units as u
from calcs.engine.errors import InputError, Problem
from calcs.engine.inputs import Measure
from calcs.engine.schema import MAX_PROBLEMS

from .reading import Grid, read_grid, tidy

HEADING_WITHIN = 100
_UNIT = re.compile(
    r"(.*?)\s*(?:[(\[]\s*([^()\[\]]+?)\s*[)\]]|[\s,_]\s*([a-z-]+\.?))", re.IGNORECASE
)
_TOTAL = re.compile(r"(grand |sub-? ?)?totals?\b.*|sum|count", re.IGNORECASE)
_SEPARATED = re.compile(r"\d(?:[\d.,]| (?=\d{3}\b(?!/)))*")


class Column(NamedTuple):
    field: str
    label: str
    # Headings that mean it, the surest first.
    headings: str
    measure: Measure | None = None
    required: bool = True


class Record(NamedTuple):
    row: int
    cells: dict[str, Any]


@dataclass
class Table:
    columns: Sequence[Column]
    headings: list[str] = field(default_factory=list)
    places: dict[str, int] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    records: list[Record] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def blame(self, row: int, name: str | None, message: str) -> None:
        place = self.places.get(name or "")
        column = "" if place is None else f", column {letter(place)} ({self.headings[place]})"
        self.problems.append(Problem(f"row {row}{column}", message))

    def raise_problems(self) -> None:
        if self.problems:
            raise InputError.of(self.problems[:MAX_PROBLEMS])


def letter(index: int) -> str:
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def plain(text: str) -> str:
    """For matching names: no case, accents, spaces or punctuation."""
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if c.isalnum())


def _unit(text: str) -> str | None:
    name = {"'": "ft", "’": "ft", '"': "in", "”": "in", "ft-in": "ft"}.get(text.lower(), text)
    try:
        return name if name and u.factor(name) else None
    except ValueError:
        return None


def _heading(cell: Any) -> tuple[str, str | None]:
    text = tidy(cell)[:200].rstrip(":*")
    match = _UNIT.fullmatch(text)
    if match and (unit := _unit(match[2] or match[3])):
        return plain(match[1]), unit
    return plain(text), None


def _matches(row: Sequence[Any], columns: Sequence[Column]) -> dict[str, list[int]]:
    names, found = [_heading(cell)[0] for cell in row], {}
    for column in columns:
        known = (plain(heading) for heading in column.headings.split(","))
        if surest := next((heading for heading in known if heading in names), None):
            found[column.field] = [place for place, name in enumerate(names) if name == surest]
    return found


def _heading_row(grid: Grid, columns: Sequence[Column]) -> tuple[int, int]:
    """Its index, and how many known headings it has. With none known, it is the first full row."""
    rows = grid.rows[:HEADING_WITHIN]
    scores = [(len(_matches(row, columns)), sum(bool(tidy(c)) for c in row)) for row in rows] or [
        (0, 0)
    ]
    known = max(score for score, _ in scores)
    if known < 2:
        return max(range(len(scores)), key=lambda index: scores[index][1]), known
    return [score for score, _ in scores].index(known), known


def _decimal_mark(cells: Sequence[Any]) -> str | None:
    """What the file's unambiguous numbers show it to be, if they agree."""
    numbers = " ".join(cell for cell in cells if isinstance(cell, str))
    marks = {
        m[1] or m[2]
        for m in re.finditer(r"\d([.,])(?:\d{1,2}|\d{4,})\b(?![.,]\d)|\b0([.,])\d", numbers)
    }
    return marks.pop() if len(marks) == 1 else None


def _with_plain_numbers(text: str, table: dict[int, Any]) -> str:
    return _SEPARATED.sub(lambda number: number[0].translate(table), text)


def _readings(text: str) -> dict[str, str]:
    """The text with plain numbers, for each decimal mark under which it can be read."""
    readings = {}
    for mark, other in (".,", ",."):
        whole = rf"(?:[1-9]\d{{0,2}}(?:[ {other}]\d{{3}})+|\d+)(?:\{mark}\d*)?"
        if all(re.fullmatch(whole, number) for number in _SEPARATED.findall(text)):
            table = str.maketrans({mark: ".", other: None, " ": None})
            readings[mark] = _with_plain_numbers(text, table)
    return readings or {".": text}


def read_quantity(cell: Any, measure: Measure, unit: str | None, mark: str | None) -> u.Quantity:
    """“1,250” is read one way only if its range, or the rest of the file, rules out the other."""
    text = tidy(cell)
    readings = _readings(text) if isinstance(cell, str) else {".": text}
    found, errors = {}, []
    for name, reading in readings.items():
        if u.parse_number(reading) is not None:
            if unit is None:
                raise ValueError(
                    f"“{text}” has no unit; put one in the heading, such as ({measure.kind.us})"
                )
            reading = f"{reading} {unit}"
        try:
            found[name] = measure.read(reading)
        except ValueError as error:
            errors.append(error)
    if mark in readings:
        found = {name: value for name, value in found.items() if name == mark}
    elif "," not in text:  # a point is a decimal point, unless the file shows otherwise
        found = {name: value for name, value in found.items() if name == "."}
    if len(set(found.values())) > 1:
        first, second = (value.text for value in found.values())
        raise ValueError(f"“{text}” could be {first} or {second}; write it without the comma")
    if not found:
        raise errors[0]
    return next(iter(found.values()))


def _map_columns(table: Table, row: int, mapping: Mapping[str, str]) -> None:
    matches = _matches(table.headings, table.columns)
    letters = {letter(place): place for place in range(len(table.headings))}
    named = {**letters, **{heading: place for place, heading in enumerate(table.headings)}}
    for column in table.columns:
        chosen, places = mapping.get(column.field), matches.get(column.field, [])
        if chosen is not None:
            places = [named[chosen]] if chosen and chosen in named else []
        if places[1:]:
            table.blame(
                row, None, f"columns {' and '.join(map(letter, places))} are both “{column.label}”"
            )
        elif places:
            table.places[column.field] = places[0]
        elif column.required:
            usual = ",".join(column.headings.split(",")[:3])
            table.blame(
                row,
                None,
                f"there is no column for “{column.label}”; expected a heading such as {usual}",
            )


def read_table(
    content: bytes,
    columns: Sequence[Column],
    mapping: Mapping[str, str] | None = None,
    units: Mapping[str, str] | None = None,
    **options: str | None,
) -> Table:
    """`mapping` gives a field's heading or letter, and `units` the unit of its bare numbers.

    A file that cannot be opened raises InputError. All else is left in the table's `problems`.
    """
    grid = read_grid(content, lambda grid: _heading_row(grid, columns)[1], **options)
    if not any(tidy(cell) for row in grid.rows for cell in row):
        raise InputError(None, "the file is empty")
    start = _heading_row(grid, columns)[0]
    table = Table(columns, [tidy(cell) for cell in grid.rows[start]])
    _map_columns(table, start + 1, mapping or {})
    if table.problems:
        return table
    body = [
        (n, row) for n, row in enumerate(grid.rows[start + 1 :], start + 2) if any(map(tidy, row))
    ]
    measured = [
        column.field for column in columns if column.measure and column.field in table.places
    ]

    def cells(row: Sequence[Any]) -> dict[str, Any]:
        return {
            name: row[place] if place < len(row) else "" for name, place in table.places.items()
        }

    first = (
        {name: tidy(cell).strip("()[]") for name, cell in cells(body[0][1]).items()} if body else {}
    )
    under = {name: _unit(first.get(name, "")) for name in measured}
    if any(under.values()):  # a row of units under the headings
        del body[0]
    for name in measured:
        if (
            unit := (units or {}).get(name)
            or _heading(table.headings[table.places[name]])[1]
            or under[name]
        ):
            table.units[name] = unit
    mark = _decimal_mark([cells(row)[name] for _, row in body for name in measured])
    for number, row in body:
        if any(map(tidy, row[len(table.headings) :])):
            table.blame(
                number, None, "has more cells than there are headings; is a separator unquoted?"
            )
        elif not _is_furniture(table, row, cells(row)):
            table.records.append(_record(table, number, cells(row), mark))
    if not table.records and not table.problems:
        table.problems.append(Problem(None, "there are no rows under the headings"))
    return table


def _is_furniture(table: Table, row: Sequence[Any], cells: Mapping[str, Any]) -> bool:
    """A repeated heading, a total, or a note. A row that names a member is never one."""
    if list(map(tidy, row)) == table.headings:
        return True
    texts = [
        text
        for place in sorted(table.places.values())
        for text in map(tidy, row[place : place + 1])
        if text
    ]
    if not texts:
        return True
    words = [c.field for c in table.columns[1:] if c.required and not c.measure]
    if any(tidy(cells[name]) and not _TOTAL.fullmatch(tidy(cells[name])) for name in words):
        return False
    return (
        bool(_TOTAL.fullmatch(texts[0]))
        or texts[0].startswith("#")
        or (len(texts) == 1 and " " in texts[0])
    )


def _record(table: Table, row: int, cells: Mapping[str, Any], mark: str | None) -> Record:
    read: dict[str, Any] = {}
    for column in table.columns:
        cell = cells.get(column.field, "")
        try:
            if isinstance(cell, date | time | timedelta):
                raise ValueError("the spreadsheet turned this into a date; format the cell as text")
            if not tidy(cell):
                if column.required:
                    raise ValueError("is empty")
            elif column.measure:
                read[column.field] = read_quantity(
                    cell, column.measure, table.units.get(column.field), mark
                )
            else:
                read[column.field] = tidy(cell)
        except ValueError as error:
            table.blame(row, column.field, str(error))
    return Record(row, read)
