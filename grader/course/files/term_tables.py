"""The term's gradebook as a table, and the table of excused work and bonus points."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from pathlib import Path

from grader.course.files.overrides import find_student
from grader.course.files.tables import MAX_BYTES, read_table, table_bytes
from grader.course.grading.results import TOTAL, format_points, read_points
from grader.course.students import Directory, Student, squeeze
from grader.course.term.totals import Cell, Column, Gradebook, Scheme, Status, Term
from grader.errors import InputError
from grader.files import read_bytes

HEADINGS = ("student", "assignment", "adjustment")
_IN_WORDS = (Status.WAITING, Status.EXCUSED)


def gradebook_csv(book: Gradebook) -> bytes:
    """A score in points for each assignment, and a total out of 100."""
    titles = [column.title for column in book.columns]
    rows = [["student", "name", "email", *titles, "bonus", "total", "to_be_marked", "not_counted"]]
    for row in book.rows:
        student = row.student
        left_out = [
            f"{title} ({'lowest' if cell.dropped else cell.status.value})"
            for title, cell in zip(titles, row.cells, strict=True)
            if cell.dropped or cell.status not in (Status.MARKED, Status.MISSING, *_IN_WORDS)
        ]
        rows.append([student.listed_as or student.key, student.name, student.email or ""])
        rows[-1] += [*map(_text, row.cells), format_points(row.bonus or None)]
        rows[-1] += [format_points(row.total), row.waiting_labels, "; ".join(left_out)]
    return table_bytes(rows)


def _text(cell: Cell) -> str:
    return cell.status.value if cell.status in _IN_WORDS else format_points(cell.score, 4)


def with_adjustments(scheme: Scheme, path: Path, term: Term) -> Scheme:
    """Each row excuses a student from an assignment, or adds points to their total."""
    table = read_table(read_bytes(path, MAX_BYTES), str(path), lambda c: squeeze(c) in HEADINGS)
    at = {squeeze(heading): index for index, heading in enumerate(table.headings)}
    if missing := [heading for heading in HEADINGS if heading not in at]:
        cause = f"There is no column '{missing[0]}'."
        raise InputError(table.place, cause, f"Start the file with: {','.join(HEADINGS)}")
    # By position, since two rows of a term may have the same id, or none.
    students = term.students
    directory = Directory(
        replace(
            one, key=f"row {index}", aliases=tuple(filter(None, (*one.identifiers, one.listed_as)))
        )
        for index, one in enumerate(students)
    )
    bonus = dict(scheme.bonus)
    excused = defaultdict[Student, frozenset[str]](frozenset, scheme.excused)
    for row in table.rows:
        place, (who, assignment, adjustment) = table.at(row), (row[at[h]] for h in HEADINGS)
        student = students[int(find_student(directory, who, place).removeprefix("row "))]
        points = read_points(adjustment.removeprefix("+"))
        if squeeze(assignment) in ("", TOTAL) and points is not None:
            bonus[student] = bonus.get(student, 0) + points
        elif squeeze(adjustment) in ("excused", "ex"):
            excused[student] |= {find_column(term.columns, assignment, place).id}
        else:
            fix = f"Write 'excused' beside an assignment, or bonus points beside '{TOTAL}'."
            raise InputError(place, f"'{adjustment[:40]}' is not an adjustment here.", fix)
    return replace(scheme, bonus=bonus, excused=dict(excused))


def find_column(columns: tuple[Column, ...], text: str, place: str) -> Column:
    """The assignment with this title, or in this folder."""
    wanted = squeeze(text)
    found = [one for one in columns if Path(one.id) == Path(text)] or [
        one for one in columns if wanted in (squeeze(one.title), squeeze(Path(one.id).name))
    ]
    if len(found) == 1:
        return found[0]
    cause = (
        f"'{text}' names more than one assignment."
        if found
        else f"There is no assignment '{text}'."
    )
    raise InputError(place, cause, f"Use one of: {', '.join(one.id for one in columns)}.")
