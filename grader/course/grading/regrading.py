"""Record a result for the next grading, and tell what has changed since the last."""

from __future__ import annotations

from collections.abc import Iterator

from grader.course.grading.record import PartRecord, StudentRecord
from grader.course.grading.results import TOTAL, Change, PartResult, Result, format_points


def to_record(result: Result) -> StudentRecord:
    parts = {
        part.assigned.id: PartRecord(
            answer=part.mark.response,
            earned=part.earned,
            points=None if part.dropped else part.points,
            late_factor=part.late_factor,
            kept=part.is_kept,
            unmarked=part.is_unmarked,
            overridden=part.override is not None,
            given=part.given,
        )
        for part in result.parts
    }
    return StudentRecord(
        score=result.score,
        out_of=result.out_of,
        parts=parts,
        bonus=result.bonus,
        overridden=result.override is not None,
        waits=bool(result.waiting),
    )


def changes_since(last: StudentRecord | None, result: Result) -> Iterator[Change]:
    """Each part whose mark differs, and then the total."""
    student, score = result.student, result.score if result.has_score else None
    if last is None or score is None:
        if last is not None:
            yield Change(student, TOTAL, last.score, None, "no submission")
        elif score is not None:
            reason = "new submission" if result.submitted else "override"
            yield Change(student, TOTAL, None, score, reason)
        return
    yield from _part_changes(last, result)
    if (last.score, last.out_of) != (score, result.out_of):
        reason = "override" if result.override else "override removed" if last.overridden else ""
        if last.out_of != result.out_of:
            reason = f"out of {format_points(result.out_of)}, was {format_points(last.out_of)}"
        yield Change(student, TOTAL, last.score, score, reason)


def _part_changes(last: StudentRecord, result: Result) -> Iterator[Change]:
    for part in result.parts:
        before = last.parts.get(part.assigned.id)
        old = before.points if before and not before.unmarked else None
        new = None if part.dropped or part.is_unmarked else part.points
        if old != new:
            yield Change(result.student, part.assigned.label, old, new, _reason(before, part))
    present = {part.assigned.id for part in result.parts}
    for id, before in last.parts.items():
        if id not in present and before.points is not None:
            yield Change(result.student, id, before.points, None, "part removed")


def _reason(before: PartRecord | None, part: PartResult) -> str:
    if part.dropped:
        return "part dropped"
    if before is None or before.points is None:
        return "part restored" if before else "part added"
    if part.given or before.given:
        return "points given to everyone" if part.given else "part restored"
    if part.override or before.overridden:
        return "override" if part.override else "override removed"
    if before.answer != part.mark.response:
        return "new answer" if part.mark.response else "answer removed"
    if part.counting and part.counting.by_hand and before.late_factor == part.late_factor:
        return "to be marked" if part.is_unmarked else "marked by hand"
    if before.late_factor != part.late_factor:
        return "late penalty changed"
    return "same answer, marked again"
