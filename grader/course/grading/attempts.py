"""Give the engine one student's rows and answer files in order, and note what needs a look."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta, timezone
from zoneinfo import ZoneInfo

from grader.answers import Status
from grader.course.assignment.issued import AssignedPart, Issued
from grader.course.assignment.rules import Rules
from grader.course.grading.engine import Attempt, replay, submit
from grader.course.grading.results import Result, format_points
from grader.course.grading.review import Concern, Note
from grader.course.grading.scoring import Adjustments, score
from grader.course.grading.state import MarkedAttempt, Policy, Repeats, State, interleaved
from grader.course.grading.submissions import Submission
from grader.course.grading.times import DATE_ORDERS, DateOrder, is_date_alone, read_time
from grader.course.students import Student
from grader.errors import InputError

_UNDATED = datetime(2000, 1, 1, tzinfo=timezone.utc)
_UNREAD = "is not a time that can be read"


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
    attempts, sent = _attempts(issued.parts, timed, policy)
    blank = State.blank(issued, student)
    state = replay(blank, attempts, policy)
    result = score(state, policy, adjustments)
    _check_unread_times(blank, timed, policy, adjustments)
    notes = _notes(result, timed, sent, policy)
    if repeats is None and policy.counts == "best" and len(timed) > 1:
        other = replace(policy, repeats="last")
        by_last = score(replay(blank, attempts, other), other, adjustments)
        notes += _best_or_last_notes(result, by_last, timed[-1].submission.place)
    # A form that was sent blank is a zero, and not a missing submission.
    return replace(result, submitted=result.submitted or bool(submissions)), notes


class Joined:
    """One student's answers from the site and from tables, marked afresh as one history.

    `online` has the site's attempts, and `paper` and `unreadable` the answers from tables.
    """

    def __init__(
        self,
        site: State,
        policy: Policy,
        submissions: Sequence[Submission],
        repeats: Repeats | None = None,
        dates: DateOrder | None = None,
    ) -> None:
        self._policy = replace(policy, repeats=repeats, limits_attempts=False, waits_to_open=False)
        self._timed = _in_order(submissions, policy.rules, dates)
        paper, self._sent = _attempts(site.parts, self._timed, self._policy)
        # A stored mark needs a time, and the site's answers come after those that have none.
        paper = [replace(one, at=one.at or _UNDATED) for one in paper]
        parts = {assigned.id: assigned for assigned in site.parts}
        online = [
            Attempt(parts[one.part_id], one.response, one.submitted_at, accepted=True, id=one.id)
            for one in site.attempts
            if one.part_id in parts and not (one.mark.superseded or one.is_from_paper)
        ]
        blank = site._replace(attempts=(), unreadable={})
        _check_unread_times(blank, self._timed, self._policy)
        if self._policy.counts == policy.counts:
            both = interleaved(paper, online, lambda one: one.at)
            state = _replay_keeping_unreadable(blank, both, self._policy)
            marked = list(state.attempts)
        else:  # --repeats chooses among the tables' answers alone, and leaves the site's rule be
            state = replay(blank, paper, self._policy)
            chosen = (state.part(assigned, self._policy).counting for assigned in site.parts)
            marked = [*filter(None, chosen), *replay(blank, online, policy).attempts]
        self.online = [one for one in marked if not one.is_from_paper]
        self.paper = [_as_sent(one) for one in marked if one.is_from_paper]
        self.unreadable = [_as_sent(one) for one in state.unreadable.values()]

    def notes(self, result: Result) -> list[Note]:
        notes = _notes(result, self._timed, self._sent, self._policy)
        for part in result.parts:
            counting, live = part.counting, part.live
            both = {one.is_from_paper for one in live if one.id} == {True, False}
            if counting and both and len({one.mark.credit for one in live}) > 1:
                where = "from the file" if counting.is_from_paper else "on the site"
                message = f"Answered both on the site and in a file. The answer {where} counts."
                about = (result.student.key, part.assigned.label, counting.response)
                notes.append(Note(Concern.REPEATED, "", message, *about))
        return notes


def _as_sent(attempt: MarkedAttempt) -> MarkedAttempt:
    return attempt._replace(submitted_at=None) if attempt.submitted_at == _UNDATED else attempt


def _replay_keeping_unreadable(state: State, attempts: Sequence[Attempt], policy: Policy) -> State:
    """A table's unreadable answer outlasts an answer on the site: a person may have marked it."""
    for attempt in attempts:
        after = submit(state, attempt, policy).state
        state = after._replace(unreadable=state.unreadable) if attempt.id > 0 else after
    return state


def _attempts(
    parts: Sequence[AssignedPart], timed: Sequence[_Timed], policy: Policy
) -> tuple[list[Attempt], dict[int, Submission]]:
    """The answers, with ids below zero, and by id the submission that each came in."""
    # Work that came only after the close earns nothing, but still gets its feedback.
    accepted = not any(policy.is_open(one.at) for one in timed)
    attempts, sent = [], dict[int, Submission]()
    for one in timed:
        for assigned in parts:
            if response := one.submission.answers.get(assigned.id):
                id, damage = -1 - len(sent), one.submission.damage(assigned.id)
                attempts.append(Attempt(assigned, response, one.at, accepted, damage, id))
                sent[id] = one.submission
    return attempts, sent


def _notes(
    result: Result, timed: Sequence[_Timed], sent: Mapping[int, Submission], policy: Policy
) -> list[Note]:
    in_time = [one.submission for one in timed if policy.is_open(one.at)]
    return [
        *_time_notes(timed, policy),
        *_repeat_notes([part.assigned for part in result.parts], in_time, policy),
        *_unreadable_notes(result, sent),
        *_waiting_notes(result, sent),
    ]


def _check_unread_times(
    blank: State, timed: Sequence[_Timed], policy: Policy, adjustments: Adjustments | None = None
) -> None:
    """Refuse a time that cannot be read, or a date with no time, if the marks depend on it."""

    def marks(history: Sequence[_Timed]) -> object:
        attempts, _ = _attempts(blank.parts, history, policy)
        result = score(replay(blank, attempts, policy), policy, adjustments)
        # An answer that waits for a person has no points yet, but its lateness will count.
        waiting = [part.awaited.submitted_at for part in result.waiting if part.awaited]
        kept = [policy.rules.late_factor(at) for at in waiting]
        return result.score if result.override else ([part.points for part in result.parts], kept)

    for sent, other in (*_if_read(timed, policy.rules), *_if_late_in_the_day(timed)):
        if marks(other) != marks(timed):
            fault = "has no time of day" if is_date_alone(sent.time) else _UNREAD
            raise InputError(
                sent.place,
                f"'{sent.time}' {fault}, and it decides the mark of {blank.student}.",
                "Write it like 2027-02-05 17:00, or add --assume-on-time.",
            )


def _if_read(timed: Sequence[_Timed], rules: Rules) -> Iterator[tuple[Submission, list[_Timed]]]:
    """Each submission whose time is unread, with the history if it was first, or very late."""
    for one in timed:
        sent = one.submission
        if sent.time and not sent.assume_on_time and _is_unread(sent, rules):
            rest = [other for other in timed if other is not one]
            yield sent, [one, *rest]
            if deadline := rules.closes or rules.due:
                yield sent, [*rest, _Timed(sent, deadline + timedelta(days=365))]


def _if_late_in_the_day(timed: Sequence[_Timed]) -> Iterator[tuple[Submission, list[_Timed]]]:
    """Each date that has no time, with the history if that day's rows came as it ended."""
    days = [
        one
        for one in timed
        if not one.submission.assume_on_time and is_date_alone(one.submission.time)
    ]
    for day in {one.at: one for one in days}.values():
        moved = (_at_end_of_day(one) if one in days and one.at == day.at else one for one in timed)
        yield day.submission, _by_time(moved)


def _at_end_of_day(one: _Timed) -> _Timed:
    return replace(one, at=one.at and one.at.replace(hour=23, minute=59, second=59))


def _is_unread(submission: Submission, rules: Rules) -> bool:
    return not any(_time(submission, order, rules) for order in DATE_ORDERS)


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
    time = read_time(submission.time, submission.dates or order, rules.timezone)
    return time and time.replace(tzinfo=time.tzinfo or ZoneInfo(rules.timezone))


def _sorted(submissions: Sequence[Submission], rules: Rules, order: DateOrder) -> list[_Timed]:
    return _by_time(_Timed(one, _time(one, order, rules)) for one in submissions)


def _by_time(timed: Iterable[_Timed]) -> list[_Timed]:
    """Those with no time come last, in the order of their rows."""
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
        elif matters and sent.time and _is_unread(sent, rules):
            message = f"'{sent.time}' {_UNREAD}. It counts as on time."
            yield Note(Concern.UNREADABLE_TIME, sent.place, message, sent.student)
        elif is_date_alone(sent.time) and (
            rules.late_factor(one.at) != rules.late_factor(_at_end_of_day(one).at)
        ):
            message = f"'{sent.time}' has no time of day. It counts as sent when that day began."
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


def _waiting_notes(result: Result, sent: Mapping[int, Submission]) -> Iterator[Note]:
    for part in result.waiting:
        if attempt := part.awaited:
            place = sent[attempt.id].place if attempt.id in sent else ""
            about = (result.student.key, part.assigned.label, attempt.response)
            yield Note(Concern.TO_BE_MARKED, place, attempt.mark.message, *about)


def _unreadable_notes(result: Result, sent: Mapping[int, Submission]) -> Iterator[Note]:
    """For each part whose last answer could not be marked."""
    for part in result.parts:
        assigned, last = part.assigned, part.unreadable or part.latest
        if last is None or last.mark.status != Status.INVALID or part.is_marked_by_hand(last):
            continue
        source, message = sent.get(last.id), last.mark.message
        if part.counting and part.counting is not last:
            message += " An earlier answer counts."
        damaged = source and source.damage(assigned.id)
        concern = Concern.DAMAGED_ANSWER if damaged else Concern.UNREADABLE_ANSWER
        about = (result.student.key, assigned.label, last.response)
        yield Note(concern, source.place if source else "the site", message, *about)
