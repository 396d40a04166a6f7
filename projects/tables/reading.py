"""From the bytes of a CSV, delimited text or XLSX file to rows of cells."""

import codecs
import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Callable
from typing import Any, NamedTuple

from calcs.engine.errors import InputError

MAX_FILE = 20 * 2**20
MAX_UNPACKED = 100 * 2**20
MAX_ROWS = 60_000
MAX_COLUMNS = 200
SEPARATORS = ("\t", ";", ",", "|")
# Windows, then older Macs, then DOS.
CODE_PAGES = ("cp1252", "mac_roman", "cp850")

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_USUAL = set("’‘“”–—×½¼¾°±²³µ§€Øø\u00a0áàâäãåçéèêëíîïñóôöõúùûüßÁÀÄÅÇÉÑÖÜ")


class Grid(NamedTuple):
    """Rows as a spreadsheet numbers them, from 1. A cell is text, or an XLSX number or date."""

    name: str
    rows: list[list[Any]]


def _oddness(text: str) -> int:
    """How unlike an engineer's schedule its non-ASCII characters are."""
    rare = sum(character not in _USUAL for character in text if not character.isascii())
    misplaced = re.findall(
        r"[a-z][À-ÖØ-Þ]|[\d ][À-ÖØ-öø-ÿ](?![^\W\d])|[^\W\d][“”–—½¼¾×°][^\W\d]", text
    )
    return rare + len(misplaced)


def decode(content: bytes, encoding: str | None = None) -> str:
    named = encoding or next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if named is None and content[:2000].count(0) > len(content[:2000]) // 4:
        named = (
            "utf-16-le" if content[1:2000:2].count(0) > content[:2000:2].count(0) else "utf-16-be"
        )
    try:
        return content.decode(named or "utf-8")
    except LookupError:
        raise InputError("encoding", f"“{encoding}” is not an encoding") from None
    except UnicodeError as error:
        if named:
            raise InputError(None, f"the file is not valid {named}: {error}") from None
    texts = [content.decode(page, "replace") for page in CODE_PAGES]
    # “Façade” is often the only word that tells them apart.
    best = min(texts, key=lambda text: (_oddness(text), "façade" not in text.lower()))
    if _oddness(best) > 2 or "\ufffd" in best:
        line = next(n for n, text in enumerate(best.splitlines(), 1) if not text.isascii())
        raise InputError(
            f"row {line}", "the encoding is unclear; name it, or save the file as UTF-8"
        )
    return best


def _split(text: str, separator: str, most: int) -> list[list[Any]]:
    reader = csv.reader(
        io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=separator != "\t"
    )
    try:
        return [row for _, row in zip(range(most), reader, strict=False)]
    except csv.Error as error:
        raise InputError(f"row {reader.line_num}", f"cannot be read: {error}") from None


def _text_grid(text: str, score: Callable[[Grid], int]) -> Grid:
    """The separator is whichever reveals the most known headings."""
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if "\x00" in text:
        raise InputError(None, "expected a CSV, delimited text or XLSX file")
    separator = max(SEPARATORS, key=lambda s: score(Grid("", _split(text[:100_000], s, 200))))
    return Grid("", _split(text, separator, MAX_ROWS + 1))


def _workbook(content: bytes) -> list[Grid]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED:
                raise InputError(
                    None, f"the workbook unpacks to more than {MAX_UNPACKED // 2**20} MB"
                )
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            grids = []
            for sheet in book.worksheets[:50]:
                if sheet.sheet_state == "visible":
                    sheet.reset_dimensions()  # some programs state them wrongly
                    cells = sheet.iter_rows(
                        max_row=MAX_ROWS + 1, max_col=MAX_COLUMNS, values_only=True
                    )
                    grids.append(Grid(sheet.title, [_trimmed(row) for row in cells]))
            return grids
    except InputError:
        raise
    except Exception:
        raise InputError(None, "the file cannot be read as an XLSX workbook") from None


def _trimmed(row: tuple[Any, ...]) -> list[Any]:
    cells = list(row)
    while cells and cells[-1] is None:
        cells.pop()
    return ["" if cell is None else cell for cell in cells]


def tidy(cell: Any) -> str:
    """A cell as text, with its spaces evened out."""
    if isinstance(cell, float):
        return f"{cell:.12g}"
    text = unicodedata.normalize("NFC", str(cell))
    text = " ".join(text.translate(dict.fromkeys(map(ord, "\u200b\ufeff\u200e\u200f"))).split())
    # Excel writes ="…" to keep text as text, and our own exports put ' before a would-be formula.
    wrapped = re.fullmatch(r'="(.*)"|\'([=+\-@].*)', text)
    return (wrapped[1] or wrapped[2] or "") if wrapped else text


def read_grid(
    content: bytes,
    score: Callable[[Grid], int],
    encoding: str | None = None,
    sheet: str | None = None,
) -> Grid:
    """`score` counts the known headings in a grid."""
    if len(content) > MAX_FILE:
        raise InputError(None, f"the file is larger than {MAX_FILE // 2**20} MB")
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(None, "this is an old .xls file, or is locked; save it as XLSX or CSV")
    if not content.startswith(b"PK\x03\x04"):
        grid = _text_grid(decode(content, encoding), score)
    else:
        grids = [grid for grid in _workbook(content) if not sheet or grid.name == sheet]
        if not grids:
            raise InputError("sheet", f"the workbook has no visible sheet {sheet or ''}".strip())
        grid = max(grids, key=score)
        rivals = [other.name for other in grids if score(other) == score(grid) > 2]
        if rivals[1:]:
            raise InputError(
                "sheet", f"several sheets could be meant; choose one of {', '.join(rivals)}"
            )
    if len(grid.rows) > MAX_ROWS and any(grid.rows[-1]):
        raise InputError(None, f"the file has more than {MAX_ROWS:,} rows")
    return grid
