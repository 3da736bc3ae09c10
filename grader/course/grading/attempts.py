"""Give the engine one student's rows and answer files in order, and note what needs a look."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from zoneinfo import ZoneInfo

from grader.answers import Status
from grader.course.assignment.issued import AssignedPart, Issued
from grader.course.assignment.rules import Rules
from grader.course.grading.engine import Attempt, replay
from grader.course.grading.results import Result, format_points
from grader.course.grading.review import Concern, Note
from grader.course.grading.scoring import Adjustments, score
from grader.course.grading.state import Policy, Repeats, State
from grader.course.grading.submissions import Submission
from grader.course.grading.times import DATE_ORDERS, DateOrder, read_time
from grader.course.students import Student
from grader.errors import InputError


@dataclass(frozen=True)
class _Timed:
    submission: Submission
    at: datetime | None


def mark_student(
    issued: Issued,
    student: Student,
    submissions: Sequence[Submission],
    repeats: Repeats | None = None,
    dates: DateOrder | None = None,
    adjustments: Adjustments | None = None,
) -> tuple[Result, list[Note]]:
    """The student's marks, and what the instructor should look at."""
    policy = Policy.offline(issued.settings, issued.settings.rules.for_student(student), repeats)
    timed = _in_order(submissions, policy.rules, dates)
    in_time = [one.submission for one in timed if policy.is_open(one.at)]
    attempts = [
        # Work that came only after the close earns nothing, but still gets its feedback.
        Attempt(assigned, response, one.at, not in_time, one.submission.damage(assigned.id), index)
        for index, one in enumerate(timed)
        for assigned in issued.parts
        if (response := one.submission.answers.get(assigned.id))
    ]
    blank = State.blank(issued, student)
    state = replay(blank, attempts, policy)
    result = score(state, policy, adjustments)
    notes = [
        *_time_notes(timed, policy),
        *_repeat_notes(issued.parts, in_time, policy),
        *_unreadable_notes(result, timed),
        *_waiting_notes(result, timed),
    ]
    if repeats is None and policy.counts == "best" and len(timed) > 1:
        other = replace(policy, repeats="last")
        by_last = score(replay(blank, attempts, other), other, adjustments)
        notes += _best_or_last_notes(result, by_last, timed[-1].submission.place)
    # A form that was sent blank is a zero, and not a missing submission.
    return replace(result, submitted=result.submitted or bool(submissions)), notes


def _in_order(
    submissions: Sequence[Submission], rules: Rules, dates: DateOrder | None
) -> list[_Timed]:
    """Oldest first. A date that can be read two ways is refused if the choice matters."""

    def effect(timed: Sequence[_Timed]) -> list[object]:
        return [
            (one.submission, rules.late_factor(one.at), one.at and rules.is_over(one.at))
            for one in timed
        ]

    one, other = (_sorted(submissions, rules, dates or order) for order in DATE_ORDERS)
    if one != other and effect(one) != effect(other):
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


def _sorted(submissions: Sequence[Submission], rules: Rules, order: DateOrder) -> list[_Timed]:
    """Those with no time come last, in the order of their rows."""
    timed = [_Timed(submission, _time(submission, order, rules)) for submission in submissions]
    return sorted(timed, key=lambda one: one.at.timestamp() if one.at else float("inf"))


def _time_notes(timed: Sequence[_Timed], policy: Policy) -> Iterator[Note]:
    rules = policy.rules
    matters = rules.due or rules.closes or len(timed) > 1
    for one in timed:
        sent = one.submission
        if not policy.is_open(one.at):
            message = (
                f"No credit: sent at {sent.time}, after the assignment closed. "
                "To count it, give the student an extension and build again."
            )
            yield Note(Concern.OUTSIDE_DATES, sent.place, message, sent.student)
        elif matters and sent.time and not any(_time(sent, o, rules) for o in DATE_ORDERS):
            message = f"'{sent.time}' is not a time that can be read. It counts as on time."
            yield Note(Concern.UNREADABLE_TIME, sent.place, message, sent.student)


def _repeat_notes(
    parts: Sequence[AssignedPart], sent: Sequence[Submission], policy: Policy
) -> Iterator[Note]:
    labels = [p.label for p in parts if len({s.answers.get(p.id, "") for s in sent} - {""}) > 1]
    if labels:
        message = f"Answered more than once: {', '.join(labels)}. The {policy.counts} answer counts"
        why = f", because feedback is {policy.rules.feedback}. Choose another with --repeats."
        message += "." if policy.repeats else why
        yield Note(Concern.REPEATED, sent[-1].place, message, sent[-1].student)


def _best_or_last_notes(by_best: Result, by_last: Result, place: str) -> Iterator[Note]:
    """A form shows no marks, so the instructor may well have expected the last answer to count."""
    for best, last in zip(by_best.parts, by_last.parts, strict=True):
        if best.points != last.points:
            message = (
                f"The best answer counts, and earns {format_points(best.points)}. "
                f"With --repeats last, the mark would be {format_points(last.points)}."
            )
            about = (by_best.student.key, best.assigned.label, best.mark.response)
            yield Note(Concern.BEST_OR_LAST, place, message, *about)


def _waiting_notes(result: Result, timed: Sequence[_Timed]) -> Iterator[Note]:
    for part in result.waiting:
        if attempt := part.awaited:
            place = timed[attempt.id].submission.place if attempt.response else ""
            about = (result.student.key, part.assigned.label, attempt.response)
            yield Note(Concern.TO_BE_MARKED, place, attempt.mark.message, *about)


def _unreadable_notes(result: Result, timed: Sequence[_Timed]) -> Iterator[Note]:
    """For each part whose last answer could not be marked."""
    for part in result.parts:
        assigned, last = part.assigned, part.unreadable or part.latest
        if last is None or last.mark.status != Status.INVALID or part.is_marked_by_hand(last):
            continue
        sent, message = timed[last.id].submission, last.mark.message
        if part.counting and part.counting is not last:
            message += " An earlier answer counts."
        concern = Concern.DAMAGED_ANSWER if sent.damage(assigned.id) else Concern.UNREADABLE_ANSWER
        yield Note(concern, sent.place, message, sent.student, assigned.label, last.response)
