"""Take a student's answer: the one way in for pages and the API alike.

An answer is marked outside any transaction. The write then raises the enrolment's version, on
condition that nobody else has; if somebody has, all is decided again. So the attempt limit holds
across threads, processes and machines, and no lock is held while judging.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from enum import Enum
from fractions import Fraction

from django.utils import timezone

from grader.answers import Reading
from grader.answers.verdict import MAX_LENGTH
from grader.course.assignment.issued import AssignedPart
from grader.web.models import Draft, Enrolment, Marking
from grader.web.refusals import Refusal
from grader.web.signals import score_changed
from grader.web.store.cache import issued_to, judging, variants_of
from grader.web.store.marking import changed_marks, judge, later_answers
from grader.web.store.raw_sql import Answer, Judgement, append, claim
from grader.web.store.standing import PartStanding, Standing, find_column, standing_of
from grader.web.store.transactions import write_together, writing

# No database can store these.
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")


class Outcome(str, Enum):
    RECORDED = "recorded"
    REPEATED = "repeated"
    UNREADABLE = "unreadable"
    SOLVED = "solved"
    NO_ATTEMPTS_LEFT = "no_attempts_left"
    CLOSED = "closed"


_NOTICES = {
    Outcome.RECORDED: "Your answer is saved.",
    Outcome.REPEATED: "You have given this answer before. It cost no attempt.",
    Outcome.SOLVED: "You have solved this part already.",
    Outcome.NO_ATTEMPTS_LEFT: "You have no attempts left, so this answer was not taken.",
    Outcome.CLOSED: "The assignment is closed, so this answer was not taken.",
}


@dataclass(frozen=True)
class Receipt:
    """Once this is returned, whatever it reports has been committed."""

    outcome: Outcome
    notice: str  # says nothing of the mark
    standing: Standing
    column: AssignedPart


def storable(text: str) -> str:
    return _UNSTORABLE.sub("\ufffd", text).strip()


def opened(standing: Standing, at: datetime) -> bool:
    """Whether the student may see the problems yet."""
    return standing.rules.opens is None or at >= standing.rules.opens


def require_opened(standing: Standing, at: datetime) -> None:
    if not opened(standing, at):
        raise Refusal(403, "Not open yet", "This assignment has not opened yet.")


def column_named(enrolment: Enrolment, name: str) -> AssignedPart:
    if column := find_column(issued_to(enrolment).parts, name):
        return column
    raise Refusal(404, "No such part", "The assignment has no such part. Fetch it again.")


def read_answer(enrolment: Enrolment, column: AssignedPart, response: str) -> Reading:
    """How an answer reads. It depends on no key."""
    variant = variants_of(enrolment)[column.number - 1]
    with judging:
        reading = variant.read(column.part.name, response, issued_to(enrolment).settings.decimal)
        return Reading(reading.read_as, reading.latex, reading.error)


def barred(part: PartStanding, at: datetime) -> Outcome | None:
    """Why the part takes no more answers, if it does not."""
    if not part.rules.is_open(at):
        return Outcome.CLOSED
    if part.solved and part.rules.shows_feedback(at):
        return Outcome.SOLVED
    return Outcome.NO_ATTEMPTS_LEFT if part.left == 0 else None


def submit(enrolment: Enrolment, name: str, response: str) -> Receipt:
    at, response = timezone.now(), storable(response)
    while True:
        if receipt := _try(standing_of(enrolment), column_named(enrolment, name), response, at):
            return receipt
        revocations = enrolment.revocations
        enrolment = Enrolment.objects.select_related("assignment").get(pk=enrolment.pk)
        if enrolment.revocations != revocations:
            raise Refusal(403, "Use your new link", "Your link has just been replaced.")


def save_drafts(enrolment: Enrolment, texts: Mapping[str, str]) -> None:
    """Keep what is in the boxes, by AssignedPart.id."""
    now = timezone.now()
    drafts = [
        Draft(enrolment=enrolment, column=id, text=storable(text)[:MAX_LENGTH], saved_at=now)
        for id, text in sorted(texts.items())
    ]
    with writing():
        Draft.objects.bulk_create(
            drafts,
            update_conflicts=True,
            unique_fields=["enrolment", "column"],
            update_fields=["text", "saved_at"],
        )


def unsent_drafts(standing: Standing) -> dict[str, Draft]:
    """What was typed since each part's last answer and differs from it, by AssignedPart.id."""
    last = {part.column.id: part.latest for part in standing.parts}
    return {
        draft.column: draft
        for draft in Draft.objects.filter(enrolment=standing.enrolment)
        if not (answer := last.get(draft.column))
        or (answer.submitted_at <= draft.saved_at and answer.response != draft.text)
    }


def store_marks(standing: Standing, answers: Sequence[Answer]) -> Standing:
    for answer in answers:
        Marking.objects.filter(pk=answer.id).update(**answer.mark._asdict())
    changed = {answer.id: answer for answer in answers}
    return replace(standing, answers=[changed.get(a.id, a) for a in standing.answers])


def _try(standing: Standing, column: AssignedPart, response: str, at: datetime) -> Receipt | None:
    def receipt(outcome: Outcome, notice: str = "") -> Receipt:
        return Receipt(outcome, notice or _NOTICES[outcome], standing, column)

    require_opened(standing, at)
    part = standing.part(column)
    if reason := barred(part, at):
        # A client that lost our reply and sends again must not hear that its answer was refused.
        again = part.latest is not None and part.latest.response == response
        return receipt(Outcome.REPEATED if again else reason)
    if not response:
        return receipt(Outcome.UNREADABLE, "There is no answer to submit.")

    shown = standing.rules.shows_feedback(at)
    # Without feedback, the reply and the cost follow from the reading alone, never from the key.
    if not shown and part.latest and part.latest.response == response:
        return receipt(Outcome.REPEATED)
    if not shown and (error := read_answer(standing.enrolment, column, response).error):
        return receipt(Outcome.UNREADABLE, f"{error} This cost no attempt.")
    mark = judge(standing, column, response, standing.answers)
    if shown and mark.status == "invalid":
        return receipt(Outcome.UNREADABLE, f"{mark.message} This cost no attempt.")

    same = [a for a in part.live if a.response == response or a.mark.read_as == mark.read_as != ""]
    better = shown and all(Fraction(mark.credit) > Fraction(a.mark.credit) for a in same)
    if same and same[-1] is part.latest and same[-1].response == response and not better:
        return receipt(Outcome.REPEATED)
    # An old answer that a changed earlier part now makes right is a new try.
    counted = not same or (better and mark.carried)
    stored = _store(standing, part, response, mark, counted, at)
    if stored is None:
        return None
    standing = stored
    return receipt(Outcome.RECORDED if counted else Outcome.REPEATED)


def _store(
    standing: Standing,
    part: PartStanding,
    response: str,
    mark: Judgement,
    counted: bool,
    at: datetime,
) -> Standing | None:
    enrolment, column = standing.enrolment, part.column
    answer = Answer(0, column.id, response, counted, at, mark)
    remarked: list[Answer] = []
    if standing.rules.feedback != "immediate":
        coming = replace(standing, answers=[*standing.answers, answer])
        remarked = list(changed_marks(coming, later_answers(coming, column)))

    def write() -> Standing | None:
        if not claim(enrolment):
            return None
        stored = append(enrolment, answer, len(part.answers) + 1)
        after = store_marks(replace(standing, answers=[*standing.answers, stored]), remarked)
        score_changed.send(Enrolment, enrolment=enrolment, standing=after)
        return after

    return write_together(write)
