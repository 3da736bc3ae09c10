"""The marks that an instructor sets by hand, in a file that every regrading applies."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from pathlib import Path

from grader.course.assignment.issued import AssignedPart, Issued
from grader.course.files.labels import label_of
from grader.course.files.tables import MAX_BYTES, read_table
from grader.course.grading.record import Record
from grader.course.grading.results import TOTAL, Override, Result, format_points, read_points
from grader.course.grading.review import Concern, Note
from grader.course.students import Directory, squeeze
from grader.errors import InputError
from grader.files import read_bytes

HEADINGS = ("student", "part", "points", "reason")


@dataclass(frozen=True)
class Overrides:
    """`marks` is by student's key, and then by AssignedPart.id or TOTAL.

    `rewritten` is the file with ids in place of labels, or None if it needs no change: a
    label would point at another problem once the problems were reordered.
    """

    marks: Mapping[str, Mapping[str, Override]]
    rewritten: tuple[tuple[str, ...], ...] | None

    @cached_property
    def totals(self) -> dict[str, tuple[Fraction, Fraction]]:
        """By student, the points of each total whose maximum is known, and that maximum."""
        totals = {key: own[TOTAL] for key, own in self.marks.items() if TOTAL in own}
        return {key: (one.points, one.out_of) for key, one in totals.items() if one.out_of}


def find_part(issued: Issued, text: str, place: str) -> AssignedPart:
    """The part with this label or id."""
    labels = [assigned.label for assigned in issued.parts]
    label = label_of(text, labels) if re.fullmatch(r"\D*\d+\W*[a-zA-Z]?\W*", text) else None
    for assigned in issued.parts:
        if text == assigned.id or label == assigned.label:
            return assigned
    raise InputError(place, f"There is no part '{text}'.", f"Use one of: {', '.join(labels)}.")


def read_overrides(path: Path, issued: Issued, encoding: str | None = None) -> Overrides:
    if not path.exists():
        return Overrides({}, (HEADINGS,))
    data = read_bytes(path, MAX_BYTES)
    table = read_table(data, str(path), lambda c: squeeze(c) in HEADINGS, encoding=encoding)
    at = {squeeze(heading): index for index, heading in enumerate(table.headings)}
    if missing := [heading for heading in HEADINGS[:3] if heading not in at]:
        cause = f"There is no column '{missing[0]}'."
        raise InputError(table.place, cause, f"Start the file with: {','.join(HEADINGS)}")
    directory = Directory(issued.students)
    marks: dict[str, dict[str, Override]] = {}
    rows, changed = [table.headings], False
    for row in table.rows:
        place, text = table.at(row), row[at["part"]]
        key = find_student(directory, row[at["student"]], place)
        assigned = None if text.lower() == TOTAL else find_part(issued, text, place)
        part = assigned.id if assigned else TOTAL
        if part in marks.setdefault(key, {}):
            cause = f"An earlier row already sets {text} for {key}."
            raise InputError(place, cause, "Remove one of the two rows.")
        # A reason typed with a bare comma runs on into further cells.
        words = [row[at["reason"]], *row.cells[len(table.headings) :]] if "reason" in at else []
        points, out_of = _points_of(row[at["points"]], assigned, place)
        marks[key][part] = Override(points, ", ".join(filter(None, words)), out_of)
        changed |= part != text
        rows.append(tuple(part if i == at["part"] else cell for i, cell in enumerate(row.cells)))
    return Overrides(marks, tuple(rows) if changed else None)


def find_student(directory: Directory, text: str, place: str) -> str:
    """The key of the student whom a cell names."""
    try:
        student = directory.find(text)
    except InputError as error:
        raise InputError(place, error.cause, error.fix) from None
    if student is None:
        raise InputError(place, f"There is no student '{text}'.", "Copy the id from grades.csv.")
    return student.key


def with_maximums(overrides: Overrides, issued: Issued, last: Record) -> Overrides:
    """The overrides, with each total tied to the points that counted when it was typed."""
    kept = [assigned for assigned in issued.parts if assigned.id not in last.dropped]
    shown = sum((assigned.part.points for assigned in kept), Fraction(0))
    # A record without `totals` has the typed total as the student's score.
    earlier = {key: (s.score, s.out_of) for key, s in last.students.items() if s.overridden}
    earlier |= last.totals
    marks = {key: dict(own) for key, own in overrides.marks.items()}
    for key, own in marks.items():
        if (total := own.get(TOTAL)) and total.out_of is None:
            points, out_of = earlier.get(key, (None, shown))
            own[TOTAL] = replace(total, out_of=out_of if points == total.points else shown)
    return replace(overrides, marks=marks)


def scaled_totals(overrides: Overrides, results: Sequence[Result], place: str) -> Iterator[Note]:
    for result in results:
        total = overrides.totals.get(result.student.key)
        if total and total[0] != result.score:
            typed, now = (
                f"{format_points(points)} of {format_points(out_of)}"
                for points, out_of in (total, (result.score, result.out_of))
            )
            message = (
                f"The total of {typed} keeps its share, and is now {now}. "
                f"To set another, write it as '{now}'."
            )
            yield Note(Concern.ASSUMED, place, message, result.student.key)


def _points_of(
    text: str, assigned: AssignedPart | None, place: str
) -> tuple[Fraction, Fraction | None]:
    """The points and, for a total written as "3 of 3.5", what they are out of."""
    share = None if assigned else re.fullmatch(r"(\S+) +(?:out +)?of +(\S+)", text, re.IGNORECASE)
    if share and (out_of := read_points(share[2])):
        return _points(share[1], None, place), out_of
    return _points(text, assigned, place), None


def _points(text: str, assigned: AssignedPart | None, place: str) -> Fraction:
    if (points := read_points(text)) is None:
        raise InputError(place, f"'{text}' is not a number of points.", "Write one such as 1.5.")
    if assigned and points > assigned.part.points:
        raise InputError(
            place,
            f"{text} is more than the {format_points(assigned.part.points)} that "
            f"{assigned.label} is worth.",
            f"For extra credit, set the part '{TOTAL}' instead.",
        )
    return points
