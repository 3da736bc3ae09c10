"""What a term's scores come to. The site and `orbitset gradebook` both get their totals here.

A total is the weighted mean of a student's percentages, plus their bonus. Only final marks are in
it: work that waits for a person, is excused or is not yet due is left out, and never taken as zero.
There is no database, file or clock here.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from enum import Enum
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from grader.course.grading.numbered import holder
from grader.course.grading.results import ZERO, format_points
from grader.course.grading.submissions import Submission
from grader.course.students import Student
from grader.course.term.matching import People, Person, label

HUNDRED = Fraction(100)


class Entry(NamedTuple):
    """One student's result in one assignment."""

    student: Student  # with no key if the sheet was numbered
    score: Fraction | None  # None if nothing was handed in
    waits: bool = False  # for a person's mark
    finished: bool = True  # handed in whole, so that it counts before it is due
    due: datetime | None = None  # the last instant that is on time, for this student
    excused: bool = False
    sheet: str = ""  # the key under which it was issued
    id: int = 0  # the route's own, such as a database row's


@dataclass(frozen=True)
class Column:
    """An assignment. Without a `weight`, it weighs what it is out of."""

    id: str
    title: str
    out_of: Fraction
    entries: Sequence[Entry]
    weight: Fraction | None = None
    droppable: bool = True
    collected: bool = False  # responses have been graded, which ends one that has no due time
    archived: bool = False

    @cached_property
    def is_graded(self) -> bool:
        return any(entry.score is not None for entry in self.entries)


class Status(str, Enum):
    MARKED = "marked"
    MISSING = "missing"  # due and not handed in, which is a zero
    WAITING = "to be marked"
    NOT_DUE = "not yet due"
    NOT_GRADED = "not graded"  # nobody has a score, as when the papers are still on a desk
    EXCUSED = "excused"
    NOT_SET = "not set"  # the student was not on this assignment's roster


class Cell(NamedTuple):
    status: Status
    entry: Entry | None = None
    dropped: bool = False  # as one of the lowest

    @property
    def score(self) -> Fraction | None:
        """What to show. For work that is not yet due, it is the score so far."""
        if self.status is Status.MISSING:
            return ZERO
        shown = self.status in (Status.MARKED, Status.NOT_DUE)
        return self.entry.score if self.entry and shown else None


@dataclass(frozen=True)
class Row:
    """`total` is out of 100. It is None if nothing counts yet, and not final while work waits."""

    student: Student
    cells: tuple[Cell, ...]
    bonus: Fraction
    total: Fraction | None
    waiting: tuple[str, ...]  # the titles

    out_of = HUNDRED

    @property
    def has_score(self) -> bool:
        return self.total is not None or bool(self.waiting)

    @property
    def share(self) -> Fraction:
        return (self.total or ZERO) / HUNDRED

    @property
    def waiting_labels(self) -> str:
        return ", ".join(self.waiting)


@dataclass(frozen=True)
class Scheme:
    """`bonus` is in points of the total, and `excused` holds columns' ids. Both are by student."""

    drop_lowest: int = 0
    bonus: Mapping[Student, Fraction] = field(default_factory=dict)
    excused: Mapping[Student, frozenset[str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Gradebook:
    columns: tuple[Column, ...]
    weights: tuple[Fraction, ...]
    rows: tuple[Row, ...]
    notes: tuple[str, ...]

    @cached_property
    def percentages(self) -> list[Fraction]:
        """Each assignment's share of the weights."""
        whole = sum(self.weights, ZERO)
        return [HUNDRED * weight / whole if whole else ZERO for weight in self.weights]

    @property
    def rows_to_upload(self) -> list[Row]:
        """Someone known only from numbered sheets must have given more than a name."""
        return [
            replace(row, student=replace(row.student, key=key))
            for row in self.rows
            if (key := next(filter(None, row.student.identifiers), ""))
        ]


class Term:
    """A term's assignments, with their students matched. `roster` lists people known to differ."""

    def __init__(self, columns: Sequence[Column], roster: Sequence[Student] = ()) -> None:
        titles = Counter(column.title for column in columns)
        self.columns = tuple(
            replace(
                column,
                title=column.title
                if titles[column.title] == 1
                else f"{column.title} ({column.id})",
                entries=[entry for entry in column.entries if _was_set(entry)],
            )
            for column in columns
        )
        people = self._matched = People(roster)
        # Numbered sheets come last, when there is a roster to find their names in.
        order = sorted(enumerate(self.columns), key=lambda one: _is_numbered(one[1]))
        for index, column in order:
            people.add(index, [entry.student for entry in column.entries])
        self._people = [p for p in people.found if p.entries or not p.student.dropped]

    @property
    def students(self) -> list[Student]:
        return [person.student for person in self._people]

    def by_row(self, values: Mapping[Student, Fraction]) -> dict[Student, Fraction]:
        """The same values, each under the student of its row, who may have gained identifiers."""
        rows = {student: self._matched.known(student) for student in values}
        return {row.student: values[student] for student, row in rows.items() if row}

    def gradebook(self, scheme: Scheme, now: datetime) -> Gradebook:
        weights = _weights(self.columns)
        rows = tuple(self._row(person, weights, scheme, now) for person in self._people)
        return Gradebook(self.columns, weights, rows, tuple(self._notes(rows, weights)))

    def _row(
        self, person: Person, weights: Sequence[Fraction], scheme: Scheme, now: datetime
    ) -> Row:
        student, columns = person.student, self.columns
        excused, cells = scheme.excused.get(student, frozenset()), []
        for index, column in enumerate(columns):
            entry = column.entries[person.entries[index]] if index in person.entries else None
            status = Status.EXCUSED if column.id in excused else _status(entry, column, now)
            cells.append(Cell(status, entry))
        shares = {
            index: (cell.score or ZERO) / columns[index].out_of
            for index, cell in enumerate(cells)
            if cell.status in (Status.MARKED, Status.MISSING) and weights[index]
        }
        if scheme.drop_lowest and shares:
            # Of two equal percentages the heavier goes, since that raises the total more.
            droppable = [index for index in shares if columns[index].droppable]
            droppable.sort(key=lambda index: (float(shares[index]), -float(weights[index])))
            for index in droppable[: min(scheme.drop_lowest, len(shares) - 1)]:
                cells[index] = cells[index]._replace(dropped=True)
                del shares[index]
        bonus, total = scheme.bonus.get(student, ZERO), None
        if shares:
            earned = sum((weights[index] * share for index, share in shares.items()), ZERO)
            total = HUNDRED * earned / sum(weights[index] for index in shares) + bonus
        waiting = tuple(
            column.title
            for column, cell, weight in zip(columns, cells, weights, strict=True)
            if cell.status is Status.WAITING and weight
        )
        return Row(student, tuple(cells), bonus, total, waiting)

    def _notes(self, rows: Sequence[Row], weights: Sequence[Fraction]) -> list[str]:
        notes = []
        for index, column in enumerate(self.columns):
            if any(row.cells[index].status is Status.NOT_GRADED for row in rows):
                notes.append(f"Nobody has a score for {column.title}, so it is left out.")
            if column.weight is None and any(other.weight is not None for other in self.columns):
                weight = format_points(weights[index])
                notes.append(f"{column.title} has no weight, so it takes the mean, {weight}.")
        for person in self._people:
            if not person.entries:
                continue
            index, position = next(iter(person.entries.items()))
            column = self.columns[index]
            if not label(person.student):
                sheet = f"Sheet {column.entries[position].sheet} of {column.title}"
                notes.append(f"{sheet} came with no name or email, so it has a row of its own.")
            elif person.doubt:
                notes.append(
                    f"{label(person.student)} in {column.title} may be {person.doubt}, but has a "
                    "row of their own. If they are one person, give both the same id and email."
                )
        return notes


def sheet_holder(sheet: Student, sent: Sequence[Submission]) -> Student:
    """Who handed in a numbered sheet, as far as the responses say. They have no key."""
    named, clash = holder(sheet, sent)
    return Student("", "" if clash or named.name == sheet.key else named.name, named.aliases)


def _was_set(entry: Entry) -> bool:
    """Not for a student who left without handing it in, or a numbered sheet that nobody took."""
    return entry.score is not None or (bool(entry.student.key) and not entry.student.dropped)


def _is_numbered(column: Column) -> bool:
    return any(not entry.student.key for entry in column.entries)


def _weights(columns: Sequence[Column]) -> tuple[Fraction, ...]:
    given = [column.weight for column in columns if column.weight is not None]
    mean = sum(given, ZERO) / len(given) if given else None
    chosen = (next(w for w in (c.weight, mean, c.out_of) if w is not None) for c in columns)
    return tuple(w if column.out_of else ZERO for w, column in zip(chosen, columns, strict=True))


def _status(entry: Entry | None, column: Column, now: datetime) -> Status:
    if entry is None:
        return Status.NOT_SET
    if entry.excused:
        return Status.EXCUSED
    if entry.waits:
        return Status.WAITING
    is_due = column.archived or (now > entry.due if entry.due else column.collected)
    if entry.score is not None:
        return Status.MARKED if is_due or entry.finished or not entry.due else Status.NOT_DUE
    if not is_due:
        return Status.NOT_DUE
    return Status.MISSING if column.is_graded else Status.NOT_GRADED
