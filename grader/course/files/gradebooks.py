"""Write grades.csv, and fill one column of the instructor's own gradebook export."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import PurePath
from typing import TypeVar

from grader.course.assignment.issued import Issued
from grader.course.files.headings import Layout, is_known_heading
from grader.course.files.tables import Row, Table, read_table, table_bytes
from grader.course.files.uploads import Cells, needed_columns, upload_bytes, with_comment
from grader.course.grading.results import Result, format_points
from grader.course.grading.review import Concern, Note
from grader.course.lms.dialect import has_heading
from grader.course.lms.registry import MAX_HEADING
from grader.course.students import Directory, Match, Student, squeeze
from grader.course.term import totals
from grader.errors import InputError
from grader.wording import counted


@dataclass(frozen=True)
class OptionNames:
    """What messages call the two options: flags in a terminal, and a form's fields on the site."""

    column: str
    out_of: str


FLAGS = OptionNames("--column", "--out-of")
Scored = TypeVar("Scored", Result, totals.Row)  # for one assignment, or for a term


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
    changeable: int | None = None  # the column that says whether a row's grade may be changed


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
    results: Sequence[Scored],
    *,
    title: str,
    column: str | None = None,
    out_of: Fraction | None = None,
    names: OptionNames = FLAGS,
    encoding: str | None = None,
    all_columns: bool = False,
    numbered: bool = False,
    comment: Callable[[Scored], Sequence[str]] = lambda result: (),
) -> FilledGradebook:
    """The export's students with their scores in one column, in the form that the LMS imports.

    The column is the one named, or the one titled as the assignment is, or the only one. The
    others are left out unless `all_columns`, and so are the rows that get no score, since an LMS
    takes an old grade for a change.
    With `numbered`, a result's key is the number of a sheet, and says nothing of who had it.
    `comment` gives the lines of feedback that a student may be shown.
    """
    table = read_table(data, name, is_known_heading, encoding=encoding)
    layout = Layout(table)
    if not layout.names_students:
        cause = "No column says who the students are, so this is not a gradebook export."
        raise InputError(
            name, cause, "Export the grades from the LMS, and give that file as it is."
        )
    target = _choose_column(table, layout, column, title, names)
    notes = [Note(Concern.GRADEBOOK, name, caution) for caution in _cautions(table, layout)]
    scale, message = _scale(target, out_of, results, names)
    if message:
        notes.append(Note(Concern.GRADEBOOK, name, message))
    decimal = _decimal_mark(table)
    cells: Cells = {}
    filled = []
    for row, result in _rows_to_fill(table, layout, results, numbered, notes):
        new, messages = _grade(row, result, target, scale, target.points or out_of, layout)
        if new:
            cells[row.number] = {target.index: new.replace(".", decimal)}
            filled.append((row, result))
        key = result.student.key
        notes += [Note(Concern.GRADEBOOK, table.at(row), text, key) for text in messages]
    written = {target.index}
    if (index := layout.dialect.row_columns(table.headings).comment) is not None:
        withheld = 0
        for row, result in filled:
            if lines := comment(result):
                cells[row.number][index] = with_comment(row[index], lines)
                written.add(index)
            withheld += not lines
        if withheld:
            message = (
                f"No comment was written for {counted(withheld, 'student')}, because the "
                "assignment's rules do not show them feedback now."
            )
            notes.append(Note(Concern.GRADEBOOK, name, message))
    grades = {one.index for one in _grade_columns(table, layout)}
    kept = None if all_columns else sorted(needed_columns(table, layout) - grades | written)
    file = PurePath(name.replace("\\", "/"))
    return FilledGradebook(
        upload_bytes(table, layout, cells, kept),
        f"upload-{file.name if table.text else file.stem + '.csv'}",
        table.headings[target.index],
        scale,
        len(filled),
        tuple(notes),
    )


def _cautions(table: Table, layout: Layout) -> Iterator[str]:
    yield from table.cautions()
    keys = layout.dialect.upload_keys
    if keys and not has_heading(table.headings, *keys):
        yield (
            f"{layout.dialect.name} finds students by {' or '.join(keys)}, which this export "
            "lacks. Export again with that column."
        )


def _scale(
    target: _GradeColumn, out_of: Fraction | None, results: Sequence[Scored], names: OptionNames
) -> tuple[Fraction, str]:
    """What full marks are uploaded as, and any doubt about it."""
    if scale := out_of or target.points:
        return scale, ""
    scale = results[0].out_of if results else Fraction(0)
    return scale, (
        f"The export does not say what the column is out of, so scores are out of "
        f"{format_points(scale)}. If the LMS has another maximum, give it with {names.out_of}."
    )


def _grade(
    row: Row,
    result: Scored,
    target: _GradeColumn,
    scale: Fraction,
    maximum: Fraction | None,
    layout: Layout,
) -> tuple[str, list[str]]:
    """The grade to write, or nothing to leave the cell alone, and what to tell the instructor."""
    dialect, old, points = layout.dialect, row[target.index], result.share * scale
    limit, new = maximum or scale, format_points(points)
    if result.waiting:
        return "", [f"Left as it was, until a person marks {result.waiting_labels}."]
    if old.lower() in dialect.excused:
        return "", [f"Left as '{old}'. The score would be {new}."]
    if target.changeable is not None and row[target.changeable].lower() == "no":
        return "", [f"Left as it was: the LMS has locked this grade. The score would be {new}."]
    messages, most = [], format_points(limit, 5)
    if points > limit:
        above = f"The score {new} is above the column's maximum of {most}"
        if maximum and not dialect.takes_extra_credit:
            new = most
            messages.append(f"{above}. The LMS would not take it, so {most} is uploaded.")
        else:
            messages.append(f"{above}, and is uploaded as extra credit.")
    elif Fraction(new) > limit:  # only by rounding
        new = most
    if old not in dialect.no_grade and _number(old) != Fraction(new):
        messages.append(f"The grade {old} in the export is replaced by {new}.")
    return new, messages


def _number(text: str) -> Fraction | None:
    """Read 1,000 as a thousand. Otherwise the last point or comma is the decimal mark."""
    text = unicodedata.normalize("NFKC", text)
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+", text):
        text = text.replace(",", "")
    found = re.fullmatch(r"(\d[\d.,]{0,12}?)(?:[.,](\d{1,9}))?", text)
    return Fraction(f"{re.sub('[.,]', '', found[1])}.{found[2] or 0}") if found else None


def _grade_columns(table: Table, layout: Layout) -> Iterator[_GradeColumn]:
    # The maximum is in the last row that describes the columns, among the first three.
    subheadings = next(filter(layout.is_subheading, table.rows[2::-1]), Row(0, ()))
    beside = layout.dialect.row_columns(table.headings)
    maxima = () if beside.maximum is None else (row[beside.maximum] for row in table.rows)
    stated = next(filter(_number, maxima), "")
    for index, heading in enumerate(table.headings):
        if item := layout.dialect.grade_item(heading[:MAX_HEADING], subheadings[index]):
            yield _GradeColumn(
                index, item.title, _number(item.maximum or stated), beside.changeable
            )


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
    table: Table, layout: Layout, results: Sequence[Scored], numbered: bool, notes: list[Note]
) -> Iterator[tuple[Row, Scored]]:
    numbered = numbered and not has_heading(table.headings, "Sheet", "Sheet number")
    sheets: dict[Student, list[Scored]] = {}
    for result in results:
        if not numbered:
            sheets[result.student] = [result]
        elif result.has_score:
            sheets.setdefault(_holder(result.student), []).append(result)
    rows: dict[Student, list[Row]] = {student: [] for student in sheets}
    for row, match in _matched_rows(table, layout, Directory(sheets), notes):
        rows[match.student].append(row)
    if not any(rows.values()):
        cause = "None of its students has a sheet of this assignment."
        fix = "Check that it is the export of the same class."
        if numbered:
            fix = (
                "The sheets are numbered, so give each student's email or name with the responses."
            )
        raise InputError(table.place, cause, fix)
    for student, found in rows.items():
        for result in (result for result in sheets[student] if result.has_score):
            if why := _obstacle(student, sheets[student], found, layout):
                message = f"{why}, so their score was not filled in."
                notes.append(Note(Concern.GRADEBOOK, table.place, message, result.student.key))
            else:
                yield from ((row, result) for row in found)


def _holder(sheet: Student) -> Student:
    """Who had a numbered sheet. Its number is left out, as it may equal somebody's id."""
    name = "" if sheet.name == sheet.key else sheet.name
    return Student(name or next(iter(sheet.aliases), ""), name, sheet.aliases)


def _obstacle(
    student: Student, sheets: Sequence[Scored], rows: Sequence[Row], layout: Layout
) -> str:
    if not student.key:
        return "No name or email came with this sheet"
    if len(sheets) > 1:
        return f"{student} handed in sheets {' and '.join(one.student.key for one in sheets)}"
    if not rows:
        return "The student is not in the export"
    if len({layout.identity(row) for row in rows}) > 1:
        return f"The student could be in rows {' and '.join(str(row.number) for row in rows)}"
    return ""
