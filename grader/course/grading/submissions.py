"""What students handed in, and how a later file adds to an earlier one."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from grader.course.grading.review import Concern, Note
from grader.course.grading.times import DATE_ORDERS, DateOrder, clock_time
from grader.course.students import fold, fold_name


@dataclass(frozen=True)
class Submission:
    """One row or answer file. `answers` is by AssignedPart.id, and holds the blanks as well.

    `time` stays as it was written, so that an ambiguous date is never stored as a guess.
    """

    student: str
    source: str
    place: str
    answers: Mapping[str, str]
    time: str = ""
    dates: DateOrder | None = None
    # What a spreadsheet did to each answer that it changed. None in an older grading.json.
    damaged: Mapping[str, str] | None = None
    # Who answered a numbered sheet, as the response gives it.
    name: str = ""
    identifiers: tuple[str, ...] = ()
    # For an LMS's download: the account that sent it, and where a zip of feedback answers it.
    sender: str = ""
    feedback_file: str = ""
    # What to do with a time that cannot be read. An older grading.json always assumed it.
    assume_on_time: bool = True

    def is_from_same(self, other: Submission) -> bool:
        """Whether both say who sent them, and agree. "Ada" agrees with "Ada Quill"."""
        if self.sender and other.sender:
            return self.sender == other.sender
        mine, theirs = (set(fold_name(one.name).split()) for one in (self, other))
        if mine and theirs and not (mine <= theirs or theirs <= mine):
            return bool(self._emails & other._emails)
        shared = {*map(fold, self.identifiers)} & {*map(fold, other.identifiers)}
        if self._emails and other._emails and not shared:
            return len(mine) > 1 and mine == theirs
        return bool(shared or (mine and theirs))

    def is_from_another(self, other: Submission) -> bool:
        """Whether both say who sent them, and differ."""
        comparable = (
            (self.sender and other.sender)
            or (self.name and other.name)
            or (self.identifiers and other.identifiers)
        )
        return bool(comparable) and not self.is_from_same(other)

    @property
    def _emails(self) -> set[str]:
        return {fold(text) for text in self.identifiers if "@" in text}

    def damage(self, id: str) -> str:
        return self.damaged.get(id, "") if self.damaged else ""

    @property
    def answered(self) -> set[str]:
        return {id for id, answer in self.answers.items() if answer}


def by_student(submissions: Iterable[Submission]) -> dict[str, list[Submission]]:
    groups = defaultdict(list)
    for submission in submissions:
        groups[submission.student].append(submission)
    return dict(groups)


def add_submissions(
    earlier: Sequence[Submission], new: Sequence[Submission], labels: Mapping[str, str]
) -> tuple[tuple[Submission, ...], list[Note]]:
    """Both lots together, and a note on every answer that `new` clears. `labels` is by id."""
    merged, notes = by_student(earlier), []
    for student, additions in by_student(new).items():
        before = merged.get(student, [])
        # On a numbered sheet, one person's answers never replace another's.
        others = [old for old in before if _is_rival(old, additions)]
        own = [old for old in before if old not in others]
        merged[student] = others + _still_standing(own, additions) + additions
        lost = _answered(before) - _answered(merged[student])
        if cleared := ", ".join(label for id, label in labels.items() if id in lost):
            message = f"This replaces {before[-1].place}, and leaves blank: {cleared}."
            notes.append(Note(Concern.REPLACED, additions[-1].place, message, student))
    return tuple(one for group in merged.values() for one in group), notes


def _is_rival(old: Submission, additions: Iterable[Submission]) -> bool:
    return bool(old.name or old.identifiers) and all(map(old.is_from_another, additions))


def left_behind(
    kept: Iterable[Submission], new: Sequence[Submission], blank: Collection[str]
) -> Iterator[Note]:
    """For students who were in an earlier file of this name, and have no answers in the new one.

    Those in `blank` have an empty row, which is usual in a file of late work.
    """
    for student, own in by_student(kept).items():
        old = own[-1]
        moved = next((one for one in new if old.answered and one.answers == old.answers), None)
        if moved or student not in blank:
            message = "This student's answers are no longer in the file, but still count."
            if moved:
                message += f" The same answers are now given for {moved.student}."
            message += " If they were a mistake, grade every file again, the first with --fresh."
            yield Note(Concern.LEFT_FILE, old.place, message, student)


def _answered(submissions: Iterable[Submission]) -> set[str]:
    return {id for submission in submissions for id in submission.answered}


def _minutes(submission: Submission) -> set[datetime]:
    """A spreadsheet that saves the file again may drop the seconds and the zone."""
    times = (clock_time(submission.time, order) for order in DATE_ORDERS)
    return {time.replace(second=0) for time in times if time}


def _still_standing(before: list[Submission], additions: list[Submission]) -> list[Submission]:
    """What remains of one student's earlier submissions once a later file is added."""
    if not _answered(before) & _answered(additions):
        return [old for old in before if old.answered]
    minutes = {minute for new in additions for minute in _minutes(new)}
    copied = {old.source for old in before if _minutes(old) & minutes}
    covered = {id for new in additions for id in new.answers}
    standing = []
    for old in before:
        # A dated submission stays as an earlier attempt, unless the new file is an edited copy
        # of the file that it came from.
        if minutes and _minutes(old) and old.source not in copied:
            standing.append(old)
        elif rest := {key: old.answers[key] for key in old.answers if key not in covered}:
            standing.append(replace(old, answers=rest))
    return [old for old in standing if old.answered]
