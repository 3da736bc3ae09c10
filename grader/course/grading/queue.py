"""Which answers a person is given to mark, and what their ticks and points come to.

The site's marking queue and marking.csv both take their rules from here.
"""

from __future__ import annotations

from collections.abc import Collection
from enum import Enum
from fractions import Fraction
from typing import NamedTuple

from grader.answers import Status
from grader.course.grading.results import ZERO, PartResult, format_points, read_points
from grader.course.grading.state import HandMark, MarkedAttempt
from grader.errors import InputError
from grader.problems import Question

MAX_COMMENT = 2000


class Reason(str, Enum):
    """Why an answer is in the queue. Only an unreadable one leaves the total final meanwhile."""

    UNMARKED = "to be marked"
    ON_PAPER = "on paper"
    UNSURE = "checker unsure"
    QUERIED = "to check"
    UNREADABLE = "unreadable"


class Entry(NamedTuple):
    attempt: MarkedAttempt
    reason: Reason


def queue_entry(part: PartResult) -> Entry | None:
    """The answer to this part that a person should look at next, if there is one."""
    if part.dropped or part.override:
        return None
    if attempt := part.awaited:
        if not attempt.response:
            return Entry(attempt, Reason.ON_PAPER)
        if attempt.by_hand:
            return Entry(attempt, Reason.QUERIED)
        pending = attempt.mark.status == Status.PENDING
        return Entry(attempt, Reason.UNMARKED if pending else Reason.UNSURE)
    last = part.unreadable or part.latest
    if last is None or last.mark.status != Status.INVALID:
        return None
    seen = part.is_marked_by_hand(last)
    may_gain = part.kept(last) * part.out_of > part.points
    return Entry(last, Reason.UNREADABLE) if may_gain and not seen else None


def hand_mark(
    question: Question, ticked: Collection[int], typed: str, comment: str, place: str = ""
) -> HandMark:
    """The mark that a marker means. Points that are `typed` take the place of the items' sum."""
    worth, items = question.part.points, [question.rubric[index] for index in sorted(ticked)]
    points = read_points(typed) if typed.strip() else sum((item.points for item in items), ZERO)
    if points is None or points > worth:
        cause = f"'{typed.strip()[:20]}' is not a mark for this part."
        raise InputError(place, cause, f"Give a number from 0 to {format_points(worth, 4)}.")
    if len(comment) > MAX_COMMENT:
        cause = f"The comment has more than {MAX_COMMENT} characters."
        raise InputError(place, cause, "Shorten it.")
    credit = points / worth if worth else Fraction(1)
    return HandMark(credit, comment.strip(), tuple(item.text for item in items))
