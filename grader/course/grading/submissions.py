"""What students handed in, and how a later file adds to an earlier one."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from grader.course.grading.review import Concern, Note
from grader.course.grading.times import DATE_ORDERS, DateOrder, read_time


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
        merged[student] = _still_standing(before, additions) + additions
        lost = _answered(before) - _answered(merged[student])
        if cleared := ", ".join(label for id, label in labels.items() if id in lost):
            message = f"This replaces {before[-1].place}, and leaves blank: {cleared}."
            notes.append(Note(Concern.REPLACED, additions[-1].place, message, student))
    return tuple(one for group in merged.values() for one in group), notes


def _answered(submissions: Iterable[Submission]) -> set[str]:
    return {id for submission in submissions for id in submission.answered}


def _minutes(submission: Submission) -> set[datetime]:
    """A spreadsheet that saves the file again may drop the seconds and the zone."""
    times = (read_time(submission.time, order) for order in DATE_ORDERS)
    return {time.replace(second=0, tzinfo=None) for time in times if time}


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
