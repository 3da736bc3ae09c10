"""Write an LMS's export again with new cells, in the form that its importer takes."""

from __future__ import annotations

import html
import re
from collections.abc import Mapping, Sequence

from grader.course.files.headings import Layout
from grader.course.files.tables import Row, Table, table_bytes
from grader.course.lms.dialect import Field

Cells = dict[int, dict[int, str]]
"""New text, by the row's number and the column's index."""

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
_SIGN_OR_NUMBER = re.compile(r"[-+]?[\d.,]* ?%?")
_COMMENT_START, _COMMENT_END = "Automatic feedback:", "(End of automatic feedback.)"


def needed_columns(table: Table, layout: Layout) -> set[int]:
    """The columns that say who a row is about, and any others that the importer needs."""
    dialect = layout.dialect
    identity = {index for field in dialect.upload_fields for index in layout.columns[field]}
    return identity.union(dialect.upload_columns(table.headings, [r.cells for r in table.rows]))


def with_comment(old: str, lines: Sequence[str]) -> str:
    """A comment as HTML. It replaces an earlier one of ours, and keeps what a teacher wrote."""
    ours = "<br>".join(
        [_COMMENT_START, *(html.escape(line, False) for line in lines), _COMMENT_END]
    )
    before, _, rest = old.partition(_COMMENT_START)
    earlier, ended, after = rest.rpartition(_COMMENT_END)
    if ended and earlier:
        return _safe(before + ours + after)
    return _safe(f"{old}<br>{ours}") if old else ours


def upload_bytes(table: Table, layout: Layout, cells: Cells, kept: Sequence[int] | None) -> bytes:
    """The whole table with these cells changed, or only their rows and the `kept` columns.

    A text file keeps its encoding, separator and quoting. A workbook becomes CSV.
    """
    # Any other student's cell, even a blank, would undo a grade typed since the export.
    rows = [r for r in table.rows if not kept or r.number in cells or layout.is_subheading(r)]
    rows = [*filter(None, [table.header]), *rows]
    if not table.text:
        columns = kept or range(len(table.headings))
        grid = ([cells.get(row.number, {}).get(i, row[i]) for i in columns] for row in rows)
        return table_bytes(grid, _safe)
    # Escaping a name does not harm the upload, because the LMS matches rows by id.
    names = [i for f in (Field.NAME, Field.FIRST_NAME, Field.LAST_NAME) for i in layout.columns[f]]
    pieces, done = [], 0
    for row in rows:
        new = {i: _safe(row[i]) for i in names if _safe(row[i]) != row[i]}
        # An importer wants the header first, so lines around the table go with the other columns.
        pieces.append("" if kept else table.text[done : row.span[0]])
        pieces.append(_splice(table, row, new | cells.get(row.number, {}), kept))
        done = row.span[1]
    return table.encoding.encode("".join([*pieces, "" if kept else table.text[done:]]))


def _safe(cell: str) -> str:
    """The cell with an apostrophe before it, if a spreadsheet would run it as a formula.

    An LMS reads the apostrophe as text, so an id, a number and the "-" of no grade get none.
    """
    return f"'{cell}" if _FORMULA.match(cell) and not _SIGN_OR_NUMBER.fullmatch(cell) else cell


def _splice(table: Table, row: Row, new: Mapping[int, str], kept: Sequence[int] | None) -> str:
    """The row's text with some cells replaced. The quoting of the others stays as it is."""
    record, separator = table.text[slice(*row.span)], table.separator
    if not (new or kept):
        return record
    body, mark = record.rstrip("\r\n\x1a"), re.escape(separator)
    raw = re.findall(rf'((?: *"(?:[^"]|"")*")?[^{mark}]*){mark}', body.lstrip("\ufeff") + separator)
    raw += [""] * (max([*new, *(kept or ())]) + 1 - len(raw))
    all_quoted = all(cell.startswith('"') for cell in raw if cell)
    for index, text in new.items():
        quoted = all_quoted or raw[index].startswith('"') or re.search(rf'["\r\n{mark}]', text)
        # Where the list separator is a semicolon, an unquoted one would start a new cell.
        raw[index] = '"' + text.replace('"', '""') + '"' if quoted or ";" in text else text
    return separator.join([raw[i] for i in kept] if kept else raw) + record[len(body) :]
