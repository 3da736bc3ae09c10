"""Read a table however it was saved, and write one that is safe to open in a spreadsheet."""

from __future__ import annotations

import csv
import io
import itertools
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.course.files import workbooks
from grader.encoding import Encoding, detect_encoding
from grader.errors import InputError
from grader.files import write_file

MAX_BYTES = 50_000_000
_SEPARATORS = ",;\t|"
_HEADER_WITHIN = 30  # rows from the top

_NUMBER = re.compile(r"-?\d+(\.\d+)?([eE][+-]?\d+)?")
# What a spreadsheet would run, turn into a date, or round to six digits.
_ALTERED = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]|\d{1,4}([/-]\d{1,4}){1,2}$|\d{12,}$")
# A cell that `guard` has put an apostrophe before.
_GUARDED = re.compile(r"'+(\s*[=+\-@＝＋－＠\d.]|[\t\r])")


class Verbatim(str):
    """A number whose trailing zeros matter, to be written so that a spreadsheet keeps them."""


@dataclass(frozen=True)
class Row:
    """`number` is the row that a spreadsheet shows; `span` is where it lies in a text file."""

    number: int
    cells: tuple[str, ...]
    span: tuple[int, int] = (0, 0)

    def __getitem__(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class Table:
    """The rows that are not empty. A plain list has no header; a workbook has no `text`."""

    place: str
    header: Row | None
    rows: tuple[Row, ...]
    text: str = ""
    separator: str = ","
    encoding: Encoding = Encoding()  # noqa: RUF009 (frozen)
    other_sheets: tuple[str, ...] = ()

    @property
    def headings(self) -> tuple[str, ...]:
        return self.header.cells if self.header else ()

    def at(self, row: Row) -> str:
        return f"{self.place}, row {row.number}"

    def cautions(self) -> Iterator[str]:
        """What was assumed in reading the file, for the user to confirm."""
        if caution := self.encoding.caution(self.text):
            yield caution
        if self.other_sheets:
            yield f"Only one sheet was read. Left out: {', '.join(self.other_sheets)}."


def read_table(
    data: bytes,
    place: str,
    is_heading: Callable[[str], bool],
    *,
    decimal: str = ".",
    encoding: str | None = None,
) -> Table:
    """Read CSV, tab-separated text or a workbook.

    The header is the row near the top with the most cells that `is_heading` knows. That one
    test also finds the separator, and the right sheet of a workbook.
    """
    if data.startswith(workbooks.SIGNATURES):
        return _read_sheets(data, place, is_heading, decimal)
    saved_as = detect_encoding(data, place, encoding)
    text = saved_as.decode(data, place)
    if re.match(r"\s*(<!doctype html|<html|<\?xml|<table|\{\\rtf)", text, re.IGNORECASE):
        raise InputError(place, "This is a web page or a document.", "Save it as CSV or .xlsx.")

    def merit(separator: str) -> tuple[int, int, int]:
        """The right separator gives the most known headings, and failing that the most cells."""
        top = list(itertools.islice(_split(text, separator, place, False), _HEADER_WITHIN))
        header, known = _find_header(top, is_heading)
        narrowest = min((len(row.cells) for row in top), default=0)
        return known, len(header.cells) if header else 0, narrowest

    separator = max(_SEPARATORS, key=merit)
    header, rows = _under_header(list(_split(text, separator, place, True)), is_heading, place)
    return Table(place, header, rows, text, separator, saved_as)


def _read_sheets(data: bytes, place: str, is_heading: Callable[[str], bool], decimal: str) -> Table:
    sheets = {}
    for name, grid in workbooks.read_workbook(data, place, decimal):
        rows = [Row(number, tuple(map(_clean, cells))) for number, cells in enumerate(grid, 1)]
        if filled := [row for row in rows if any(row.cells)]:
            sheets[name] = filled
    best = max(sheets, key=lambda name: _find_header(sheets[name], is_heading)[1], default="")
    header, body = _under_header(sheets.get(best, []), is_heading, place)
    return Table(place, header, body, other_sheets=tuple(name for name in sheets if name != best))


def _split(text: str, separator: str, place: str, checked: bool) -> Iterator[Row]:
    end, exhausted = 0, False

    def lines() -> Iterator[str]:
        nonlocal end, exhausted
        for line in re.finditer(r"[^\r\n]*(?:\r\r\n|\r\n?|\n)|[^\r\n]+", text):
            end = line.end()
            yield line[0].lstrip("\ufeff").rstrip("\r\n\x1a") + "\n"
        exhausted = True

    start, number = 0, 0
    try:
        for cells in csv.reader(lines(), delimiter=separator, skipinitialspace=True):
            if checked and (exhausted or _swallows_rows(text[start:end], separator)):
                raise csv.Error
            number += 1
            row = Row(number, tuple(map(_clean, cells)), (start, end))
            if any(row.cells) and not (start == 0 and row[0].lower().startswith("sep=")):
                yield row
            start = end
    except csv.Error:
        if checked:
            raise InputError(
                f"{place}, row {number + 1}",
                "A quotation mark opens a cell that does not end, or a cell is far too long.",
                "Remove the stray quotation mark, or download the file again if it was cut short.",
            ) from None


def _swallows_rows(record: str, separator: str) -> bool:
    """Whether a stray quote runs over line ends until another cell's quote happens to stop it."""
    if not re.search(r"[\r\n]", record.rstrip("\r\n")):
        return False
    cell = rf' *"(?:[^"]|"")*" *|(?! *")[^{re.escape(separator)}\r\n]*'
    pattern = rf"\ufeff?(?:{cell})(?:{re.escape(separator)}(?:{cell}))*[\r\n]*"
    return not re.fullmatch(pattern, record)


def _clean(cell: str) -> str:
    cell = cell.strip().strip("\ufeff\u200b\u200e\u200f")
    if not cell.isascii():
        cell = unicodedata.normalize("NFC", cell)
    if _GUARDED.match(cell):
        return cell[1:]
    # Some exports keep leading zeros by writing ="007".
    return cell[2:-1] if re.fullmatch(r'="[^"]*"', cell) else cell


def _find_header(rows: Sequence[Row], is_heading: Callable[[str], bool]) -> tuple[Row | None, int]:
    best, most = None, 0
    for row in rows[:_HEADER_WITHIN]:
        # A row that is no wider than the header above it is data, even if it has known words:
        # a student may be called Student.
        if best and len(list(filter(None, best.cells))) >= len(list(filter(None, row.cells))) > 2:
            if most > 1:
                break
            continue
        known = sum(is_heading(cell) for cell in row.cells if cell)
        if known > most:
            best, most = row, known
    return best, most


def _under_header(
    rows: Sequence[Row], is_heading: Callable[[str], bool], place: str
) -> tuple[Row | None, tuple[Row, ...]]:
    if not rows:
        raise InputError(place, "The file is empty.", "Check that it is the right file.")
    header, _ = _find_header(rows, is_heading)
    if header is None:
        return None, tuple(rows)
    # Several exports pasted into one file repeat the header.
    return header, tuple(r for r in rows if r.number > header.number and r.cells != header.cells)


def guard(cell: str) -> str:
    """The cell with an apostrophe before it, if a spreadsheet would run or alter it."""
    negative_number = cell.startswith("-") and _NUMBER.fullmatch(cell)
    altered = _ALTERED.match(cell) and not negative_number
    verbatim = isinstance(cell, Verbatim) and _NUMBER.fullmatch(cell.replace(",", "."))
    if altered or verbatim or _GUARDED.match(cell):
        return f"'{cell}"
    return cell


def table_bytes(rows: Iterable[Sequence[str]], escape: Callable[[str], str] = guard) -> bytes:
    """CSV that Excel opens with its accents intact, and that `read_table` reads back."""
    text = io.StringIO()
    for row in rows:
        # Where the list separator is a semicolon, an unquoted one would start a new cell.
        risky = any(re.search(r"[;\t]", cell) for cell in row)
        writer = csv.writer(text, quoting=csv.QUOTE_ALL if risky else csv.QUOTE_MINIMAL)
        writer.writerow(map(escape, row))
    # Excel needs a byte order mark only for text beyond ASCII, and it trips up simple scripts.
    content = text.getvalue()
    return content.encode("utf-8" if content.isascii() else "utf-8-sig")


def write_table(path: Path, rows: Iterable[Sequence[str]]) -> None:
    write_file(path, table_bytes(rows))
