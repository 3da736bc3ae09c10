"""Mark one student: choose among repeated answers, and apply the assignment's dates."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from fractions import Fraction
from typing import Literal
from zoneinfo import ZoneInfo

from grader.answers import Status
from grader.course.assignment.issued import Issued
from grader.course.assignment.rules import Rules
from grader.course.files.times import DATE_ORDERS, MONTHS, DateOrder, read_time
from grader.course.grading.results import PartResult, Result
from grader.course.grading.review import Concern, Note
from grader.course.grading.submissions import Submission
from grader.course.students import Student
from grader.errors import InputError

Repeats = Literal["last", "first", "best"]

_MONTH = rf"(?:{'|'.join(MONTHS)}|mär|mrz|mai|okt|dez|janv|févr|mars|avr|ene|abr|ago|dic)\.?"
_DATE = re.compile(
    rf"\d\d?(?:-|\. ?){_MONTH}(?:[- ]\d\d(?:\d\d)?)?|{_MONTH}-\d\d"
    r"|(?:\d\d?([/.-])\d\d?\1(?:19|20)\d\d|(?:19|20)\d\d([/-])\d\d?\2\d\d?)(?: [\d:]+)?"
    r"|\d\d?月\d\d?日|\d\d?:\d\d:\d\d(?: [AP]M)?",
    re.IGNORECASE,
)
_ERROR = re.compile(r"#[A-ZÉÜ¿¡/0]+[?!]|#N/A|#NV|#{3,}|Err:\d+")


@dataclass(frozen=True)
class _Attempt:
    submission: Submission
    late_factor: Fraction = Fraction(1)
    closed: bool = False


_Chosen = dict[str, _Attempt]  # by AssignedPart.id


def damage(answer: str) -> str:
    """What a spreadsheet has evidently done to an answer, if anything."""
    if _DATE.fullmatch(answer):
        return "A spreadsheet turned the answer into a date, as it does with 1/2."
    if _ERROR.fullmatch(answer):
        return "A spreadsheet took the answer for a formula, as it does with -k/r, and lost it."
    return ""


def mark_student(
    issued: Issued,
    student: Student,
    submissions: Sequence[Submission],
    repeats: Repeats = "last",
    dates: DateOrder | None = None,
) -> tuple[Result, list[Note]]:
    """The student's marks, and what the instructor should look at."""
    rules = issued.settings.rules.for_student(student)
    attempts = _in_order(submissions, rules, dates)
    # Work that came only after the close earns nothing, but still gets its feedback.
    counted = [attempt for attempt in attempts if not attempt.closed] or attempts
    stages = list(_stages(counted[::-1] if repeats == "first" else counted, repeats == "first"))
    repeated = _repeated(issued, counted)
    if not (repeats == "best" and repeated):
        stages = stages[-1:]
    marked = [_mark(issued, student, chosen) for chosen in stages]
    best = [max(each[::-1], key=lambda pair: pair[0].earned) for each in zip(*marked, strict=True)]
    notes = list(_time_notes(attempts, rules))
    if repeated:
        message = f"Answered more than once: {', '.join(repeated)}. The {repeats} answer counts."
        notes.append(Note(Concern.REPEATED, counted[-1].submission.place, message, student.key))
    for part, place in best:
        if part.mark.status is Status.INVALID:
            damaged = damage(part.mark.response)
            concern = Concern.DAMAGED_ANSWER if damaged else Concern.UNREADABLE_ANSWER
            about = (student.key, part.column.label, part.mark.response)
            notes.append(Note(concern, place, part.mark.message, *about))
    return Result(student, tuple(part for part, _ in best), bool(attempts)), notes


def _stages(attempts: Sequence[_Attempt], backwards: bool) -> Iterator[_Chosen]:
    """The answers that stand before any attempt, and after each one."""
    chosen: _Chosen = {}
    yield chosen
    for attempt in attempts:
        chosen = dict(chosen)
        for column in attempt.submission.answered:
            # The same answer sent again is no later than it was the first time.
            standing = chosen[column].submission.answers[column] if column in chosen else None
            if backwards or standing != attempt.submission.answers[column]:
                chosen[column] = attempt
        yield chosen


def _repeated(issued: Issued, attempts: Sequence[_Attempt]) -> list[str]:
    return [
        column.label
        for column in issued.parts
        if len({attempt.submission.answers.get(column.id, "") for attempt in attempts} - {""}) > 1
    ]


def _mark(issued: Issued, student: Student, chosen: _Chosen) -> list[tuple[PartResult, str]]:
    """Each part's result, with the place that its answer came from."""
    answers = {
        column.label: chosen[column.id].submission.answers[column.id]
        for column in issued.parts
        if column.id in chosen
    }
    damaged = {label: why for label, answer in answers.items() if (why := damage(answer))}
    marks = issued.mark(student.key, {k: v for k, v in answers.items() if k not in damaged})
    for label, why in damaged.items():
        marks[label] = replace(
            marks[label], response=answers[label], status=Status.INVALID, message=why
        )
    parts = []
    for column in issued.parts:
        attempt = chosen.get(column.id)
        factor = attempt.late_factor if attempt else Fraction(1)
        place = attempt.submission.place if attempt else ""
        parts.append((PartResult(column, marks[column.label], factor), place))
    return parts


def _in_order(
    submissions: Sequence[Submission], rules: Rules, dates: DateOrder | None
) -> list[_Attempt]:
    """Oldest first. A date that can be read two ways is refused if the choice matters."""
    one, other = (_schedule(submissions, rules, dates or order) for order in DATE_ORDERS)
    if one != other:
        doubtful = next(s for s in submissions if _time(s, "dmy", rules) != _time(s, "mdy", rules))
        raise InputError(
            doubtful.place,
            f"The date '{doubtful.time}' may have its day or its month first, and that decides "
            "whether the submission is late or which one is the last.",
            "Add --dates dmy or --dates mdy.",
        )
    return one


def _time(submission: Submission, order: DateOrder, rules: Rules) -> datetime | None:
    time = read_time(submission.time, submission.dates or order)
    return time and time.replace(tzinfo=time.tzinfo or ZoneInfo(rules.timezone))


def _schedule(submissions: Sequence[Submission], rules: Rules, order: DateOrder) -> list[_Attempt]:
    timed, untimed = [], []
    for submission in submissions:
        if at := _time(submission, order, rules):
            early = rules.opens is not None and at < rules.opens
            closed = not early and not rules.is_open(at)
            factor = Fraction(0) if closed else rules.late_factor(at)
            timed.append((at, _Attempt(submission, factor, closed)))
        else:
            untimed.append(_Attempt(submission))
    return [attempt for _, attempt in sorted(timed, key=lambda pair: pair[0])] + untimed


def _time_notes(attempts: Sequence[_Attempt], rules: Rules) -> Iterator[Note]:
    matters = rules.due or rules.closes or len(attempts) > 1
    for attempt in attempts:
        sent = attempt.submission
        if attempt.closed:
            message = (
                f"No credit: sent at {sent.time}, after the assignment closed. "
                "To count it, give the student an extension and build again."
            )
            yield Note(Concern.OUTSIDE_DATES, sent.place, message, sent.student)
        elif matters and sent.time and not any(_time(sent, o, rules) for o in DATE_ORDERS):
            message = f"'{sent.time}' is not a time that can be read. It counts as on time."
            yield Note(Concern.UNREADABLE_TIME, sent.place, message, sent.student)
