"""Turn a student's state into a result: late penalties, overrides, drops and kept marks."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from grader.answers import Status
from grader.course.assignment.issued import AssignedPart
from grader.course.grading.record import StudentRecord
from grader.course.grading.results import TOTAL, Override, PartResult, Result
from grader.course.grading.state import MarkedAttempt, Policy, State
from grader.problems import Mark


@dataclass(frozen=True)
class Adjustments:
    """What the instructor has decided for one student. Parts are named by AssignedPart.id."""

    overrides: Mapping[str, Override] = field(default_factory=dict)  # also for TOTAL
    dropped: Collection[str] = ()
    last: StudentRecord | None = None  # the result of the grading before
    never_lower: bool = False


def score(state: State, policy: Policy, adjustments: Adjustments | None = None) -> Result:
    adjustments = adjustments or Adjustments()
    parts = tuple(_part_result(state, assigned, policy, adjustments) for assigned in state.parts)
    submitted = bool(state.attempts or state.unreadable)
    result = Result(state.student, parts, submitted, adjustments.overrides.get(TOTAL))
    bonus = _bonus(result, adjustments)
    return replace(result, bonus=bonus) if bonus else result


def mark_of(assigned: AssignedPart, attempt: MarkedAttempt | None) -> Mark:
    part = assigned.part
    if attempt is None:
        return Mark(part, "", None, Fraction(0), "No answer.")
    stored = attempt.mark
    return Mark(
        part,
        attempt.response,
        Status(stored.status),
        part.points * stored.share,
        stored.message,
        hint=None if stored.superseded else stored.hint,
        read_as=stored.read_as,
        latex=stored.latex,
        diagnosis=stored.diagnosis,
        carried=stored.carried,
        value=attempt.value,
    )


def _part_result(
    state: State, assigned: AssignedPart, policy: Policy, adjustments: Adjustments
) -> PartResult:
    part, id = state.part(assigned, policy), assigned.id
    attempt = part.counting or state.unreadable.get(id)
    mark, floor = mark_of(assigned, attempt), Fraction(0)
    before = adjustments.last.parts.get(id) if adjustments.last else None
    # What `never_lower` once kept stays kept, for as long as the answer is the same.
    if before and (adjustments.never_lower or (before.kept and before.answer == mark.response)):
        floor = min(before.earned, assigned.part.points)
    factor = part.late_factor(attempt) if attempt else Fraction(1)
    override, dropped = adjustments.overrides.get(id), id in adjustments.dropped
    return PartResult(assigned, mark, factor, override, dropped, floor)


def _bonus(result: Result, adjustments: Adjustments) -> Fraction:
    """The points that keep a student's percentage when a part that they had right is dropped."""
    last = adjustments.last
    if last is None or result.override or last.overridden:
        return Fraction(0)
    counted = {part.column.id for part in result.parts if not part.dropped}
    counted_before = {id for id, part in last.parts.items() if part.points is not None}
    if counted == counted_before and result.out_of == last.out_of:
        return last.bonus
    if adjustments.never_lower and last.out_of:
        return max(last.score / last.out_of * result.out_of - result.score, Fraction(0))
    return Fraction(0)
