"""Tables as XLSX and CSV. A user's text stays text: it is never read as a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calcs.engine.sheet import Result
from calcs.engine.sheet.entries import Heading, Table

Cell = str | float | None
_NUMBER = re.compile(r"−?(0|[1-9][\d,]*)(\.\d+)?")


class Tab(NamedTuple):
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]


def as_csv(tab: Tab) -> bytes:
    def safe(cell: Cell) -> Cell:
        return f"'{cell}" if isinstance(cell, str) and cell.startswith(tuple("=+-@\t\r")) else cell

    output = io.StringIO()
    csv.writer(output).writerows([map(safe, row) for row in (tab.columns, *tab.rows)])
    return output.getvalue().encode("utf-8-sig")  # Excel needs the mark to read UTF-8


def as_xlsx(tabs: Iterable[Tab]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    book, bold, wrapped = Workbook(write_only=True), Font(bold=True), Alignment(wrap_text=True)
    for number, (title, columns, rows) in enumerate(tabs, 1):
        name = re.sub(r"[\[\]:*?/\\']", " ", title).strip() or "Table"
        fits = len(name) <= 31 and name not in book.sheetnames
        sheet = book.create_sheet(name if fits else f"{number} {name}"[:31])
        for place, column in enumerate(columns):
            longest = max(
                (len(str(row[place])) for row in rows[:200] if isinstance(row[place], str)),
                default=0,
            )
            width = min(max(longest, min(len(column), 18), 8) + 2, 50)
            sheet.column_dimensions[get_column_letter(place + 1)].width = width
        heads = [columns] if fits else [[title], columns]
        sheet.freeze_panes = f"A{len(heads) + 1}"
        for count, row in enumerate((*heads, *rows)):
            cells = [WriteOnlyCell(sheet, value) for value in row]
            for cell in cells:
                if isinstance(cell.value, str):
                    cell.data_type = "s"
                if count < len(heads):
                    cell.font = bold
                if count == len(heads) - 1:
                    cell.alignment = wrapped
            sheet.append(cells)
    if not book.sheetnames:
        book.create_sheet("Empty")
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def tabs_of(result: Result) -> list[Tab]:
    """A sheet's tables, with the cells that are plain numbers as numbers. A first column names."""

    def cell(text: str) -> Cell:
        return float(text.replace("−", "-").replace(",", "")) if _NUMBER.fullmatch(text) else text

    tabs, heading = [], result.calculator.capitalize()
    for entry in result.working:
        if isinstance(entry, Heading):
            heading = entry.text
        elif isinstance(entry, Table):
            rows = [[row[0], *map(cell, row[1:])] for row in entry.rows]
            tabs.append(Tab(entry.title or heading, entry.columns, rows))
    return tabs
