"""A student's question about a mark. It joins the marking queue, and the comment is the reply."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import datetime

from grader.course.assignment.issued import AssignedPart
from grader.course.grading.queue import MAX_COMMENT
from grader.course.grading.results import TOTAL, PartResult
from grader.course.grading.state import HandMark
from grader.errors import InputError
from grader.web.models import Enrolment
from grader.web.store.grades.adjustments import changing
from grader.web.store.grades.marking import forget_mark
from grader.web.store.standing import Standing, standing_of
from grader.web.store.stored import mark_key, stored_mark
from grader.web.store.submissions import storable


@dataclass(frozen=True)
class Query:
    text: str
    at: datetime
    waits: bool
    reply: str


def queries_about(standing: Standing, part: PartResult) -> list[Query]:
    marks = {one.answer_id: one.by_hand for one in part.attempts}
    found = []
    for part_id, answer_id, text, at in standing.enrolment.queries:
        if part_id == part.assigned.id:
            mark = marks.get(answer_id) or HandMark()
            waits = bool(mark.query) and part.waits
            reply = part.override.reason if part.override else "" if mark.query else mark.comment
            found.append(Query(text, datetime.fromisoformat(at), waits, reply))
    return found


def obstacle(standing: Standing, part: PartResult, at: datetime) -> str:
    """Why the part's mark cannot be queried. Empty if it can."""
    answer = part.counting
    if standing.enrolment.assignment.archived:
        return "This assignment is archived."
    if not standing.rules.shows_feedback(at) or answer is None:
        return "There is no mark to query yet."
    if part.waits:
        return "This answer is already waiting for a person to look at it."
    if part.override or part.dropped or standing.adjustments.overrides.get(TOTAL):
        return "Your instructor has set this mark."
    if answer.mark.share == 1 or not part.kept(answer):
        return "No marking could raise this mark."
    if [part.assigned.id, answer.answer_id] in [asked[:2] for asked in standing.enrolment.queries]:
        return "You have queried this answer already."
    return ""


def ask(enrolment: Enrolment, assigned: AssignedPart, text: str, at: datetime) -> None:
    """Query the answer that counts. Its mark stands until a person has looked."""
    text = storable(text)
    if not 0 < len(text) <= MAX_COMMENT:
        raise InputError("", f"Say what you think is wrong, in at most {MAX_COMMENT} characters.")
    with changing(enrolment, enrolment.name, f"Queried {assigned.label}: {text}") as locked:
        standing = standing_of(locked)
        part = standing.part(assigned)
        if (cause := obstacle(standing, part, at)) or (answer := part.counting) is None:
            raise InputError("", cause)
        mark = answer.by_hand or HandMark(by=locked.name)
        forget_mark(standing, assigned.id, answer.answer_id)
        locked.marks[mark_key(answer)] = stored_mark(
            replace(mark, query=f"The student asks: {text}")
        )
        locked.queries.append([assigned.id, answer.answer_id, text, at.isoformat()])
