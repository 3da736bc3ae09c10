"""Write grades.csv, and fill one column of the instructor's own gradebook export."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import PurePath

from grader.course.assignment.issued import Issued
from grader.course.files.headings import Layout, is_known_heading
from grader.course.files.tables import Row, Table, guard, read_table, table_bytes
from grader.course.grading.results import Result, format_points
from grader.course.grading.review import Concern, Note
from grader.course.lms.dialect import Field
from grader.course.lms.registry import MAX_HEADING
from grader.course.students import Directory, Match, squeeze
from grader.errors import InputError


@dataclass(frozen=True)
class OptionNames:
    """What messages call the two options: flags in a terminal, and a form's fields on the site."""

    column: str
    out_of: str


FLAGS = OptionNames("--column", "--out-of")


@dataclass(frozen=True)
class FilledGradebook:
    """`out_of` is what the scores were scaled to, and `filled` how many cells were set."""

    data: bytes
    file_name: str
    column: str
    out_of: Fraction
    filled: int
    notes: tuple[Note, ...]


@dataclass(frozen=True)
class _GradeColumn:
    index: int
    title: str
    points: Fraction | None


def grades_csv(issued: Issued, results: Sequence[Result]) -> bytes:
    """A student who handed in nothing has empty cells, not zeros. So has a dropped part.

    While any mark waits for a person, a last column names the parts, and `score` is not final.
    """
    waits = any(result.waiting for result in results)
    rows = [["student", "name", "score", "out_of", *(assigned.label for assigned in issued.parts)]]
    rows[0] += ["to_be_marked"] * waits
    for result in results:
        marks = [
            None if part.dropped or part.is_unmarked or not result.has_score else part.points
            for part in result.parts
        ]
        scored = result.has_score and not result.is_unmarked
        numbers = [result.score if scored else None, result.out_of, *marks]
        rows.append([result.student.key, result.student.name])
        rows[-1] += [format_points(number, 4) for number in numbers]
        rows[-1] += [result.waiting_labels] * waits
    return table_bytes(rows)


def fill_gradebook(
    data: bytes,
    name: str,
    results: Sequence[Result],
    *,
    title: str,
    column: str | None = None,
    out_of: Fraction | None = None,
    names: OptionNames = FLAGS,
) -> FilledGradebook:
    """The export with scores in one column, and otherwise as the LMS wrote it.

    The column is the one named, or the one titled as the assignment is, or the only one.
    """
    table = read_table(data, name, is_known_heading)
    layout = Layout(table)
    if not layout.names_students:
        cause = "No column says who the students are, so this is not a gradebook export."
        raise InputError(
            name, cause, "Export the grades from the LMS, and give that file as it is."
        )
    target = _choose_column(table, layout, column, title, names)
    notes = [Note(Concern.GRADEBOOK, name, caution) for caution in table.cautions()]
    scale = out_of or target.points
    if not scale:
        scale = results[0].out_of if results else Fraction(0)
        message = (
            f"The export does not say what the column is out of, so scores are out of "
            f"{format_points(scale)}. If the LMS has another maximum, give it with {names.out_of}."
        )
        notes.append(Note(Concern.GRADEBOOK, name, message))
    decimal = _decimal_mark(table)
    cells: dict[int, str] = {}
    for row, result in _rows_to_fill(table, layout, results, notes):
        old, new = row[target.index], format_points(result.share * scale).replace(".", decimal)
        message = ""
        if result.waiting:
            message = f"Left as it was, until a person marks {result.waiting_labels}."
        elif old.lower() in layout.dialect.excused:
            message = f"Left as '{old}'. The score would be {new}."
        else:
            cells[row.number] = new
            if old not in layout.dialect.no_grade and _number(old) != _number(new):
                message = f"The grade {old} in the export is replaced by {new}."
        if message:
            notes.append(Note(Concern.GRADEBOOK, table.at(row), message, result.student.key))
    file = PurePath(name.replace("\\", "/"))
    return FilledGradebook(
        _rewrite(table, layout, target.index, cells),
        f"upload-{file.name if table.text else file.stem + '.csv'}",
        table.headings[target.index],
        scale,
        len(cells),
        tuple(notes),
    )


def _number(text: str) -> Fraction | None:
    """Read 1,000 as a thousand. Otherwise the last point or comma is the decimal mark."""
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+", text):
        text = text.replace(",", "")
    found = re.fullmatch(r"(\d[\d.,]{0,12}?)(?:[.,](\d{1,9}))?", text)
    return Fraction(f"{re.sub('[.,]', '', found[1])}.{found[2] or 0}") if found else None


def _grade_columns(table: Table, layout: Layout) -> Iterator[_GradeColumn]:
    # The maximum is in the last row that describes the columns, among the first three.
    subheadings = next(filter(layout.is_subheading, table.rows[2::-1]), Row(0, ()))
    for index, heading in enumerate(table.headings):
        if item := layout.dialect.grade_item(heading[:MAX_HEADING], subheadings[index]):
            yield _GradeColumn(index, item.title, _number(item.maximum))


def _choose_column(
    table: Table, layout: Layout, name: str | None, title: str, names: OptionNames
) -> _GradeColumn:
    columns = list(_grade_columns(table, layout))
    wanted = squeeze(name or title)
    exact = [c for c in columns if wanted in (squeeze(c.title), squeeze(table.headings[c.index]))]
    if name:
        # A column of a kind that is not recognised can still be named in full.
        unrecognised = [
            _GradeColumn(index, heading, None)
            for index, heading in enumerate(table.headings)
            if squeeze(heading) == wanted and not is_known_heading(heading)
        ]
        words = re.compile(rf"(?<!\w){re.escape(name)}(?!\w)", re.IGNORECASE)
        chosen = exact or unrecognised or [c for c in columns if words.search(c.title)]
    else:
        chosen = exact or columns
    if len(chosen) == 1:
        return chosen[0]
    choices = ", ".join(f"'{table.headings[c.index]}'" for c in chosen or columns)
    fix = f"Name one with {names.column}: {choices}."
    if not choices:
        fix = (
            "Make the assignment in the LMS and export again, "
            f"or name a column with {names.column}."
        )
    if chosen:
        raise InputError(table.place, "More than one column could take the grades.", fix)
    raise InputError(table.place, f"There is no column for grades called '{name or title}'.", fix)


def _decimal_mark(table: Table) -> str:
    cells = (cell for row in table.rows for cell in row.cells)
    marks = {found[1] for cell in cells if (found := re.fullmatch(r"\d+([.,])\d\d?", cell))}
    return "," if marks == {","} else "."


def _matched_rows(
    table: Table, layout: Layout, directory: Directory, notes: list[Note]
) -> Iterator[tuple[Row, Match]]:
    """The rows of students who have a sheet. Any other student, and any guess, gets a note."""
    for row in table.rows:
        if layout.is_subheading(row) or layout.not_a_student(row):
            continue
        who = layout.identity(row)
        if who.damaged_id:
            cause = f"A spreadsheet has turned this student's id into {who.damaged_id}."
            raise InputError(table.at(row), cause, "Use the export as it was downloaded.")
        try:
            match = directory.match(who.identifiers or who.lms_ids, who.name)
            message = "Left as it was: this student has no sheet."
        except InputError as error:
            match, message = None, f"Left as it was: {error.cause}"
        if match:
            yield row, match
            message = match.basis and f"Taken to be {match.student}, by {match.basis}."
        if message:
            notes.append(Note(Concern.GRADEBOOK, table.at(row), message, str(who)))


def _rows_to_fill(
    table: Table, layout: Layout, results: Sequence[Result], notes: list[Note]
) -> Iterator[tuple[Row, Result]]:
    by_key = {result.student.key: result for result in results}
    rows: dict[str, list[Row]] = {key: [] for key in by_key}
    for row, match in _matched_rows(table, layout, Directory(r.student for r in results), notes):
        rows[match.student.key].append(row)
    if not any(rows.values()):
        cause = "None of its students has a sheet of this assignment."
        raise InputError(table.place, cause, "Check that it is the export of the same class.")
    for key, found in rows.items():
        if not by_key[key].has_score:
            continue
        if len({layout.identity(row) for row in found}) == 1:
            yield from ((row, by_key[key]) for row in found)
        else:
            numbers = " and ".join(str(row.number) for row in found)
            where = f"could be in rows {numbers}" if found else "is not in the export"
            message = f"The student {where}, so their score was not filled in."
            notes.append(Note(Concern.GRADEBOOK, table.place, message, key))


def _rewrite(table: Table, layout: Layout, index: int, cells: dict[int, str]) -> bytes:
    if not table.text:
        rows = [list(table.headings)]
        for row in table.rows:
            rows.append([row[i] for i in range(len(table.headings))])
            rows[-1][index] = cells.get(row.number, row[index])
        return table_bytes(rows)
    names = [i for f in (Field.NAME, Field.FIRST_NAME, Field.LAST_NAME) for i in layout.columns[f]]
    pieces, done = [], 0
    for row in table.rows:
        # A name such as "=1+1" would run in a spreadsheet. Escaping it does not harm the upload,
        # because the LMS matches rows by id.
        new = {i: guard(row[i]) for i in names if guard(row[i]) != row[i]}
        if row.number in cells:
            new[index] = cells[row.number]
        if new:
            start, end = row.span
            pieces += [table.text[done:start], _splice(table.text[start:end], table.separator, new)]
            done = end
    return table.encoding.encode("".join([*pieces, table.text[done:]]))


def _splice(record: str, separator: str, new: dict[int, str]) -> str:
    """Replace some cells of a row, and leave the quoting of the others as it is."""
    body, mark = record.rstrip("\r\n"), re.escape(separator)
    raw = re.findall(rf'((?: *"(?:[^"]|"")*")?[^{mark}]*){mark}', body + separator)
    raw += [""] * (max(new) + 1 - len(raw))
    all_quoted = all(cell.startswith('"') for cell in raw if cell)
    for index, text in new.items():
        quoted = all_quoted or raw[index].startswith('"') or re.search(rf'["\r\n{mark}]', text)
        raw[index] = '"' + text.replace('"', '""') + '"' if quoted else text
    return separator.join(raw) + record[len(body) :]
