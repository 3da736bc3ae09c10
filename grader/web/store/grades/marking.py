"""The marking queue: what waits in a class, and the marks that people give.

A mark is kept in the enrolment under the id of the attempt that the marker saw. So a regrade leaves
it alone, and a newer answer waits again.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from grader.answers import Status
from grader.course.assignment.issued import AssignedPart
from grader.course.grading.queue import Entry, queue_entry
from grader.course.grading.results import PartResult
from grader.course.grading.state import HandMark, MarkedAttempt, answer_id, unjudged
from grader.errors import InputError
from grader.web.models import Enrolment, Unreadable
from grader.web.pages import plural
from grader.web.store.database.raw_sql import append
from grader.web.store.grades.adjustments import changing
from grader.web.store.standing import Standing, standing_of
from grader.web.store.stored import answer_key, mark_key, stored_mark


class Conflict(InputError):
    """What the marker saw is no longer so, and nothing was saved."""


@dataclass(frozen=True)
class Work:
    """One student's work on one part."""

    standing: Standing
    part: PartResult
    entry: Entry | None

    @property
    def answers(self) -> dict[str, MarkedAttempt]:
        """All that a person could mark, oldest first, by the name that a form gives each."""
        answers = {_name(one): one for one in self.part.attempts}
        if (unreadable := self.part.unreadable) and _name(unreadable) not in answers:
            answers[unreadable.answer_id] = unreadable
        paper = unjudged(self.part.assigned.id)
        return answers or {mark_key(paper): paper}

    @property
    def due(self) -> str:
        """The name of the answer to show: the one that waits, or else the one that counts."""
        wanted = self.entry.attempt if self.entry else self.part.counting
        answers = self.answers
        return next((name for name, one in answers.items() if one is wanted), [*answers][-1])

    @property
    def is_marked(self) -> bool:
        return any(map(self.part.is_marked_by_hand, self.part.attempts))


def _name(answer: MarkedAttempt) -> str:
    return answer.answer_id if answer.is_from_paper else mark_key(answer)


def with_unreadable(standings: Sequence[Standing]) -> list[Standing]:
    """Each with the unreadable answers that the student has not since replaced."""
    found = {standing.enrolment.pk: standing for standing in standings}
    assignments = {standing.enrolment.assignment_id for standing in standings}
    rows = Unreadable.objects.filter(enrolment__assignment__in=assignments)
    for row in rows.filter(enrolment__in=found) if len(found) == 1 else rows:
        if (standing := found.get(row.enrolment_id)) is None:
            continue
        state = standing.state
        times = [one.submitted_at for one in state.attempts if one.part_id == row.column]
        if not any(time and time >= row.at for time in times):
            answer = unjudged(row.column, row.text, Status.INVALID, row.error, row.at)
            state = state._replace(unreadable={**state.unreadable, row.column: answer})
            found[row.enrolment_id] = replace(standing, state=state)
    return list(found.values())


def work_on(standing: Standing, assigned: AssignedPart) -> Work:
    part = standing.part(assigned)
    return Work(standing, part, queue_entry(part))


def stamp(mark: HandMark | None) -> str:
    """What a form carries, to show which mark its marker saw."""
    return answer_id(repr(mark))


def set_mark(
    enrolment: Enrolment,
    assigned: AssignedPart,
    name: str,
    seen: str,
    mark: HandMark | None,
    by: str,
) -> None:
    """Mark the answer of that name in `Work.answers`. None takes a mark away.

    `seen` is the `stamp` of the mark that it had when the marker looked.
    """
    with changing(enrolment, by, _event(assigned, mark)) as locked:
        (standing,) = with_unreadable([standing_of(locked)])
        work = work_on(standing, assigned)
        if (answer := work.answers.get(name)) is None:
            cause = "This answer has been replaced since you opened it, so nothing was saved."
            raise Conflict("", cause, "Mark the one that is shown now.")
        if seen != stamp(answer.by_hand) and mark != answer.by_hand:
            who = answer.by_hand.by if answer.by_hand else "Someone"
            cause = f"{who} changed this mark while you had it open, so yours was not saved."
            raise Conflict("", cause, "To replace theirs, save again.")
        if answer is work.part.unreadable and mark and not answer.is_from_paper:
            # It goes on the record with the time at which it was sent, and uses no attempt.
            answer = append(locked, answer, standing.next_number(assigned))
        forget_mark(standing, assigned.id, answer.answer_id)
        if mark:
            locked.marks[mark_key(answer)] = stored_mark(mark)


def forget_mark(standing: Standing, part_id: str, answer: str) -> None:
    """Take a person's mark for this answer out of the enrolment, wherever it is kept."""
    same = [a for a in standing.state.attempts if (a.part_id, a.answer_id) == (part_id, answer)]
    for key in (answer_key(part_id, answer), *map(mark_key, same)):
        standing.enrolment.marks.pop(key, None)


def _event(assigned: AssignedPart, mark: HandMark | None) -> str:
    if mark is None:
        return f"Removed the marker's mark on {assigned.label}"
    if mark.query:
        return f"Asked for a check of {assigned.label}: {mark.query}"
    earned = plural(assigned.part.points * (mark.credit or Fraction(0)), "point")
    return f"Marked {assigned.label}: {earned}. {mark.comment}".strip()
