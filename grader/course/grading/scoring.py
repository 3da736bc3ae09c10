"""Turn a student's state into a result: late penalties, overrides, drops and kept marks."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from grader.course.assignment.issued import AssignedPart
from grader.course.grading.record import StudentRecord
from grader.course.grading.results import TOTAL, ZERO, Override, PartResult, Result
from grader.course.grading.state import Policy, State


@dataclass(frozen=True)
class Adjustments:
    """What the instructor has decided for one student. Parts are named by AssignedPart.id."""

    overrides: Mapping[str, Override] = field(default_factory=dict)  # also for TOTAL
    dropped: Collection[str] = ()
    last: StudentRecord | None = None  # the result of the grading before
    never_lower: bool = False


def score(state: State, policy: Policy, adjustments: Adjustments | None = None) -> Result:
    adjustments = adjustments or Adjustments()
    parts = tuple(score_part(state, assigned, policy, adjustments) for assigned in state.parts)
    submitted = bool(state.attempts or state.unreadable)
    result = Result(state.student, parts, submitted, adjustments.overrides.get(TOTAL))
    bonus = _bonus(result, adjustments)
    return replace(result, bonus=bonus) if bonus else result


def score_part(
    state: State, assigned: AssignedPart, policy: Policy, adjustments: Adjustments
) -> PartResult:
    id = assigned.id
    part = PartResult(
        assigned,
        policy,
        state.attempts_at(assigned),
        state.unseen,
        unreadable=state.unreadable.get(id),
        override=adjustments.overrides.get(id),
        dropped=id in adjustments.dropped,
        floor=ZERO,
    )
    before = adjustments.last and adjustments.last.parts.get(id)
    # What `never_lower` once kept stays kept, for as long as the answer is the same.
    still_kept = before and before.kept and before.answer == part.mark.response
    if before and (adjustments.never_lower or still_kept):
        return replace(part, floor=min(before.earned, assigned.part.points))
    return part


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
