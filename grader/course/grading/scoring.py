"""Turn a student's state into a result: late penalties, marks by hand, overrides and drops."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from grader.answers import Status
from grader.course.assignment.issued import AssignedPart
from grader.course.grading.record import StudentRecord
from grader.course.grading.results import TOTAL, ZERO, Override, PartResult, Result
from grader.course.grading.state import HandMark, MarkedAttempt, Policy, State, answer_id, unjudged

ON_PAPER = answer_id("")
"""The id of work of which nothing was typed."""
GIVEN = "Everyone was given the points for this part."


@dataclass(frozen=True)
class Adjustments:
    """What the instructor has decided for one student. Parts are named by AssignedPart.id."""

    overrides: Mapping[str, Override] = field(default_factory=dict)  # also for TOTAL
    dropped: Collection[str] = ()
    last: StudentRecord | None = None  # the result of the grading before
    never_lower: bool = False
    # By part, and then by the id of the answer that the person saw.
    by_hand: Mapping[str, Mapping[str, HandMark]] = field(default_factory=dict)
    given: Collection[str] = ()  # full points, for everyone who hands in anything


def score(state: State, policy: Policy, adjustments: Adjustments | None = None) -> Result:
    adjustments = adjustments or Adjustments()
    parts = tuple(score_part(state, assigned, policy, adjustments) for assigned in state.parts)
    submitted = bool(state.attempts or state.unreadable) or any(part.attempts for part in parts)
    result = Result(state.student, parts, submitted, _total(parts, adjustments))
    bonus = _bonus(result, adjustments)
    return replace(result, bonus=bonus) if bonus else result


def _total(parts: Sequence[PartResult], adjustments: Adjustments) -> Override | None:
    """A total that was set by hand keeps its share when the assignment's points change."""
    override = adjustments.overrides.get(TOTAL)
    if override is None:
        return None
    before = override.out_of or sum((part.assigned.part.points for part in parts), ZERO)
    now = sum((part.out_of for part in parts), ZERO)
    return Override(override.points * now / before, override.reason, now) if before else override


def score_part(
    state: State, assigned: AssignedPart, policy: Policy, adjustments: Adjustments
) -> PartResult:
    id, attempts = assigned.id, state.attempts_at(assigned)
    if marks := adjustments.by_hand.get(id):
        attempts = _marked_by_hand(id, attempts, state.unreadable.get(id), marks)
    given = id in adjustments.given
    part = PartResult(
        assigned,
        policy,
        attempts,
        state.unseen,
        unreadable=state.unreadable.get(id),
        override=Override(assigned.part.points, GIVEN) if given else adjustments.overrides.get(id),
        dropped=id in adjustments.dropped,
        floor=ZERO,
        given=given,
    )
    before = adjustments.last and adjustments.last.parts.get(id)
    if before and (adjustments.never_lower or (before.kept and _stands(before.answer, part))):
        return replace(part, floor=min(before.earned, assigned.part.points))
    return part


def _stands(answer: str, part: PartResult) -> bool:
    """A kept mark lasts while its answer could count. Where the best does, trying again is safe."""
    if part.policy.counts == "best" and any(one.response == answer for one in part.attempts):
        return True
    return answer == part.mark.response


def _marked_by_hand(
    id: str,
    attempts: tuple[MarkedAttempt, ...],
    unreadable: MarkedAttempt | None,
    marks: Mapping[str, HandMark],
) -> tuple[MarkedAttempt, ...]:
    """The attempts with people's marks, and with any work that only a person could read."""
    typed = attempts or unreadable
    if unreadable and unreadable.answer_id in marks:
        attempts = (*attempts, unreadable._replace(counted=False))
    if (paper := marks.get(ON_PAPER)) and (paper.credit is not None or not typed):
        attempts = (unjudged(id), *attempts)
    return tuple(_with_mark(one, marks.get(one.answer_id)) for one in attempts)


def _with_mark(attempt: MarkedAttempt, mark: HandMark | None) -> MarkedAttempt:
    if mark is None:
        return attempt
    if mark.credit is None:
        return attempt._replace(mark=attempt.mark._replace(review=True), by_hand=mark)
    short = Status.PARTIAL if mark.credit else Status.INCORRECT
    status = Status.CORRECT if mark.credit == 1 else short
    if attempt.mark.status == Status.INVALID and not mark.credit:
        status = Status.INVALID  # so that it still displaces no readable answer
    judgement = attempt.mark._replace(
        status=status.value,
        credit=str(mark.credit),
        message=f"Marked by your instructor. {mark.comment}".strip(),
        hint=None,
        diagnosis=None,
        carried=False,
        review=bool(mark.query),
    )
    return attempt._replace(mark=judgement, by_hand=mark)


def _bonus(result: Result, adjustments: Adjustments) -> Fraction:
    """The points that keep a student's percentage when a part that they had right is dropped."""
    last = adjustments.last
    if last is None or result.override or last.overridden:
        return ZERO
    counted = {part.assigned.id for part in result.parts if not part.dropped}
    counted_before = {id for id, part in last.parts.items() if part.points is not None}
    if counted == counted_before and result.out_of == last.out_of:
        return last.bonus
    if adjustments.never_lower and last.out_of:
        return max(last.score / last.out_of * result.out_of - result.score, ZERO)
    return ZERO
