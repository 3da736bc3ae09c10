"""marking.csv: the answers that wait for a person, and the marks that people have filled in.

Like overrides.csv, the file is the record, and every grading applies it. Unlike an override, a row
names the answer that the marker saw. Copies such as marking-ta1.xlsx are read too, never written.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from string import ascii_lowercase

from grader.course.assignment.issued import AssignedPart, Issued
from grader.course.files.overrides import find_part, find_student
from grader.course.files.tables import MAX_BYTES, read_table
from grader.course.grading.queue import Reason, hand_mark, queue_entry
from grader.course.grading.results import PartResult, Result, format_points, read_points
from grader.course.grading.review import Concern, Note
from grader.course.grading.scoring import ON_PAPER
from grader.course.grading.state import HandMark, MarkedAttempt
from grader.course.students import Directory, Student, squeeze
from grader.errors import InputError
from grader.files import read_bytes
from grader.problems import Question

MARKING_FILE = "marking.csv"
HEADINGS = (
    *("student", "name", "part", "why", "answer", "checker", "key"),
    *("out_of", "items", "points", "comment", "answer_id"),
)
_KNOWN = {squeeze(heading): heading for heading in HEADINGS}
_FILLED_IN = ("items", "points", "comment")
_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
# A row with one of these reasons keeps its answer waiting until it is filled in or removed.
_REQUESTS = (Reason.QUERIED.value, Reason.ON_PAPER.value)


@dataclass(frozen=True)
class MarkingRow:
    """`cells` is by heading, and holds any columns that the marker added."""

    place: str
    cells: Mapping[str, str]
    in_copy: bool
    student: str = ""  # a key. Empty if the student or the part has left the assignment
    part: str = ""  # AssignedPart.id
    mark: HandMark | None = None

    @property
    def answer_id(self) -> str:
        """Empty in a row that someone added."""
        return self.cells.get("answer_id", "").lower()

    @property
    def is_marked(self) -> bool:
        return self.mark is not None and self.mark.credit is not None

    @property
    def is_touched(self) -> bool:
        return any(v for k, v in self.cells.items() if k in _FILLED_IN or k not in HEADINGS)


def marking_files(directory: Path) -> list[Path]:
    """marking.csv, and each copy beside it whose name starts as its does."""
    return [
        path
        for path in sorted(directory.iterdir())
        if re.match(r"marking(?![a-z])", path.name.lower()) and path.suffix.lower() in _SUFFIXES
    ]


def read_marking(directory: Path, issued: Issued, encoding: str | None = None) -> list[MarkingRow]:
    students = Directory(issued.students)
    return [
        _understood(row, issued, students)
        for path in marking_files(directory)
        for row in _rows(path, encoding)
    ]


def _rows(path: Path, encoding: str | None) -> Iterator[MarkingRow]:
    data = read_bytes(path, MAX_BYTES)
    table = read_table(data, str(path), lambda c: squeeze(c) in _KNOWN, encoding=encoding)
    names = [_KNOWN.get(squeeze(heading), heading) for heading in table.headings]
    for needed in ("student", "part", "points"):
        if names.count(needed) != 1:
            cause = f"A table of marks needs one column '{needed}'."
            fix = "Put its heading back. If this is some other file, give it another name."
            raise InputError(table.place, cause, fix)
    for row in table.rows:
        cells: dict[str, str] = {}
        for index in range(max(len(names), len(row.cells))):
            name = names[index] if index < len(names) else ""
            # A note under no heading, or under a repeated one, is kept too.
            if name and name not in cells:
                cells[name] = row[index]
            elif row[index]:
                cells[f"column {index + 1}"] = row[index]
        yield MarkingRow(table.at(row), cells, path.name != MARKING_FILE)


def _understood(row: MarkingRow, issued: Issued, students: Directory) -> MarkingRow:
    cells, place = row.cells, row.place
    if row.answer_id and not re.fullmatch(r"a[0-9a-f]{12}(-superseded)?", row.answer_id):
        fix = "Undo the change. If a comment ran into this column, put it in quotation marks."
        raise InputError(place, f"'{row.answer_id[:40]}' is not an answer_id.", fix)
    # The id in brackets outlasts a reordering of the problems, which the label does not.
    named = re.fullmatch(r"\w+ \((.+)\)", cells["part"])
    try:
        key = find_student(students, cells["student"], place)
        assigned = find_part(issued, named[1] if named else cells["part"], place)
    except InputError:
        if row.answer_id:
            return row
        raise
    row = replace(row, student=key, part=assigned.id)
    if cells["points"] or cells.get("items"):
        question = issued.variant(key, assigned.problem).question(assigned.part.name)
        return replace(row, mark=_mark(row, question))
    asked = not row.answer_id or cells.get("why") in _REQUESTS
    return replace(row, mark=HandMark()) if asked and not row.in_copy else row


def _mark(row: MarkingRow, question: Question) -> HandMark:
    cells, worth = row.cells, question.part.points
    if cells["points"] and cells.get("out_of") and read_points(cells["out_of"]) != worth:
        cause = f"This mark is out of {cells['out_of']}, but the part is now worth "
        fix = "Correct its points and its out_of."
        raise InputError(row.place, f"{cause}{format_points(worth, 4)}.", fix)
    letters = ascii_lowercase[: len(question.rubric)]
    ticked = set(re.sub(r"[\s,;+()]|\band\b", "", cells.get("items", "").lower()))
    if not ticked <= set(letters):
        fix = f"Give letters from: {', '.join(letters)}." if letters else "Give points instead."
        raise InputError(row.place, f"'{cells['items'][:40]}' names no items of this part.", fix)
    indices = [letters.index(letter) for letter in ticked]
    return hand_mark(question, indices, cells["points"], cells.get("comment", ""), row.place)


def with_answers(rows: Sequence[MarkingRow], result: Result) -> list[MarkingRow]:
    """One student's rows. Each that someone added is tied to the answer that counts in `result`."""
    parts, tied = {part.assigned.id: part for part in result.parts}, []
    for row in rows:
        if not row.answer_id and row.mark:
            entry = queue_entry(parts[row.part])
            attempt = entry.attempt if entry else parts[row.part].counting
            if attempt and attempt.response and row.in_copy:
                cause = "This row has no answer_id, so it does not say which answer was marked."
                raise InputError(row.place, cause, f"Move the row to {MARKING_FILE}.")
            why = Reason.QUERIED if attempt and attempt.response else Reason.ON_PAPER
            own = {"why": why.value, "answer_id": attempt.answer_id if attempt else ON_PAPER}
            row = replace(row, cells={**row.cells, **own})
        tied.append(row)
    return tied


def hand_marks(rows: Sequence[MarkingRow]) -> dict[str, dict[str, HandMark]]:
    """One student's marks, by part and by answer. Two rows may not disagree."""
    marks: dict[str, dict[str, HandMark]] = {}
    first: dict[tuple[str, str], MarkingRow] = {}
    for row in sorted(rows, key=lambda row: row.is_marked):
        if row.mark is None or not row.answer_id:
            continue
        other = first.setdefault((row.part, row.answer_id), row) if row.is_marked else row
        if other.mark != row.mark:
            cause = f"{other.place} gives the same answer another mark or comment."
            raise InputError(row.place, cause, "Clear one of the two, or make them agree.")
        marks.setdefault(row.part, {})[row.answer_id] = row.mark
    return marks


def unused_marks(rows: Sequence[MarkingRow], results: Sequence[Result]) -> Iterator[Note]:
    """A note for each row that someone has written in, and that gives no mark."""
    used = {
        (result.student.key, part.assigned.id, attempt.answer_id)
        for result in results
        for part in result.parts
        for attempt in part.attempts
        if attempt.by_hand and attempt.by_hand.credit is not None
    }
    for row in rows:
        if not any(map(row.cells.get, _FILLED_IN)) or _identity(row) in used:
            continue
        message = "This row has a comment, but no points yet."
        if not row.student:
            message = "Not used: the assignment has no such student, or no such part."
        elif row.is_marked:
            message = "Not used: it is the mark of an answer that this student no longer has."
        yield Note(Concern.UNUSED_MARK, row.place, message, row.cells["student"], row.cells["part"])


def marking_rows(
    issued: Issued, rows: Sequence[MarkingRow], results: Sequence[Result]
) -> list[list[str]]:
    """The new marking.csv: each row that someone wrote in, and a row for each answer that waits."""
    rows = [row for row in rows if not row.in_copy]
    written: dict[tuple[str, str, str], list[Mapping[str, str]]] = {}
    for row in filter(lambda row: row.is_touched, rows):
        written.setdefault(_identity(row), []).append(row.cells)
    table: list[Mapping[str, str]] = []
    for index in range(len(issued.parts)):  # part by part, as a class is marked
        for result in results:
            part, student = result.parts[index], result.student
            for attempt, why in _answers(part):
                own = written.pop((student.key, part.assigned.id, attempt.answer_id), [])
                if own or why:
                    facts = _facts(issued, student, part, attempt, why)
                    table += [_refreshed(cells, facts) for cells in own or [{}]]
    table += [cells for own in written.values() for cells in own]
    added = [name for row in rows for name in row.cells]
    headings = list(dict.fromkeys([*HEADINGS, *added]))
    return [headings, *([cells.get(name, "") for name in headings] for cells in table)]


def _answers(part: PartResult) -> Iterable[tuple[MarkedAttempt, str]]:
    """Each different answer, and why it waits if it does."""
    answers = {attempt.answer_id: (attempt, "") for attempt in part.attempts}
    if entry := queue_entry(part):
        answers[entry.attempt.answer_id] = (entry.attempt, entry.reason.value)
    return answers.values()


def _identity(row: MarkingRow) -> tuple[str, str, str]:
    return row.student, row.part, row.answer_id


def _refreshed(cells: Mapping[str, str], facts: Mapping[str, str]) -> dict[str, str]:
    """What the marker wrote, with today's label and key. A marked row keeps its `why`."""
    return {**cells, **{name: text for name, text in facts.items() if text}}


def _facts(
    issued: Issued, student: Student, part: PartResult, attempt: MarkedAttempt, why: str
) -> dict[str, str]:
    assigned, mark = part.assigned, attempt.mark
    automatic = why in (Reason.UNSURE, Reason.QUERIED, Reason.UNREADABLE)
    earned = format_points(mark.share * assigned.part.points)
    return {
        "student": student.key,
        "name": student.name,
        "part": f"{assigned.label} ({assigned.id})",
        "why": why,
        "answer": attempt.response,
        "checker": f"Gave {earned}. {mark.message}" if automatic else "",
        "key": _key(issued, student, assigned),
        "out_of": format_points(assigned.part.points, 4),
        "answer_id": attempt.answer_id,
    }


def _key(issued: Issued, student: Student, assigned: AssignedPart) -> str:
    question = issued.variant(student.key, assigned.problem).question(assigned.part.name)
    items = [
        f"{letter}) {question.scope.plain(text)} [{format_points(points, 4)}]"
        for letter, (text, points) in zip(ascii_lowercase, question.rubric, strict=False)
    ]
    return "\n".join(items) or question.answer.text
