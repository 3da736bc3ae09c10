"""Take a student's answer: the one way in for pages and the API alike.

An answer is marked outside any transaction. The write then raises the enrolment's version, on
condition that nobody else has; if somebody has, all is decided again. So the attempt limit holds
across threads, processes and machines, and no lock is held while judging.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from django.utils import timezone

from grader.answers import Reading
from grader.course.assignment.issued import AssignedPart
from grader.course.grading import engine
from grader.course.grading.engine import Attempt, Decision, Outcome
from grader.course.grading.state import MarkedAttempt
from grader.web.models import Draft, Enrolment, Marking, Unreadable
from grader.web.refusals import Refusal
from grader.web.signals import score_changed
from grader.web.store.cache import issued_to, judging, variants_of
from grader.web.store.database.raw_sql import append, claim
from grader.web.store.database.transactions import write_together, writing
from grader.web.store.standing import Standing, standing_of
from grader.web.store.stored import stored_paper
from grader.web.store.uploads import attachment_fault

# No database can store these.
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")


_NOTICES = {
    Outcome.RECORDED: "Your answer is saved.",
    Outcome.REPEATED: "You have given this answer before. It cost no attempt.",
    Outcome.UNREADABLE: "This cost no attempt.",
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
    assigned: AssignedPart
    remarked: Sequence[MarkedAttempt]  # attempts at later parts, whose marks this one changed


def storable(text: str) -> str:
    # A form sends a text area's line ends as CR LF, and a script as LF.
    return re.sub(r"\r\n?", "\n", _UNSTORABLE.sub("\ufffd", text)).strip()


def opened(standing: Standing, at: datetime) -> bool:
    """Whether the student may see the problems yet."""
    rules = standing.rules
    if not rules.has_opened(at):
        return False
    if rules.time_limit is None or rules.started:
        return True
    # Someone who missed a timed test may sit it later, unless there is something to show them.
    return rules.is_over(at) and (rules.shows_solutions(at) or standing.started)


def require_opened(standing: Standing, at: datetime) -> None:
    if opened(standing, at):
        return
    if standing.rules.is_open(at):
        raise Refusal(403, "Not started yet", "This has a time limit. Start it on its page first.")
    if standing.rules.has_opened(at):
        raise Refusal(403, "Closed", "This assignment closed before you started it.")
    raise Refusal(403, "Not open yet", "This assignment has not opened yet.")


def part_named(enrolment: Enrolment, name: str) -> AssignedPart:
    """By label or by id. Pages use the id: the problems may be reordered while one is open."""
    for assigned in issued_to(enrolment).parts:
        if name in (assigned.label, assigned.id):
            return assigned
    raise Refusal(404, "No such part", "The assignment has no such part. Fetch it again.")


def read_answer(enrolment: Enrolment, assigned: AssignedPart, response: str) -> Reading:
    """How an answer reads. It depends on no key."""
    variant = variants_of(enrolment)[assigned.number - 1]
    with judging:
        reading = variant.read(assigned.part.name, response, issued_to(enrolment).settings.decimal)
        return Reading(reading.read_as, reading.latex, reading.error)


def submit(enrolment: Enrolment, name: str, response: str) -> Receipt:
    at, response = timezone.now(), storable(response)
    while True:
        standing, assigned = standing_of(enrolment), part_named(enrolment, name)
        require_opened(standing, at)
        kind = assigned.part.question_type
        fault = attachment_fault(enrolment, response) if kind.marked_by_hand else ""
        with judging:
            attempt = Attempt(assigned, response, at, damage=fault)
            decision = engine.submit(standing.state, attempt, standing.policy)
        if decision.outcome is Outcome.UNREADABLE and 0 < len(response) <= kind.max_length:
            keep_unreadable(enrolment, attempt, decision.error)
        if stored := _store(standing, assigned, decision):
            notice = f"{decision.error} {_NOTICES[decision.outcome]}".strip()
            if decision.outcome is Outcome.CLOSED and standing.rules.is_out_of_time(at):
                notice = "Your time is up, so this answer was not taken."
            return Receipt(decision.outcome, notice, stored, assigned, decision.remarked)
        revocations = enrolment.revocations
        enrolment = Enrolment.objects.select_related("assignment", "person").get(pk=enrolment.pk)
        if enrolment.revocations != revocations:
            raise Refusal(403, "Use your new link", "Your link has just been replaced.")


def save_drafts(enrolment: Enrolment, texts: Mapping[str, str]) -> None:
    """Keep what is in the boxes, by AssignedPart.id."""
    now = timezone.now()
    limits = {id: part_named(enrolment, id).part.question_type.max_length for id in texts}
    drafts = [
        Draft(enrolment=enrolment, column=id, text=storable(text)[: limits[id]], saved_at=now)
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
    last = {part.assigned.id: part.latest for part in standing.parts}
    return {
        draft.column: draft
        for draft in Draft.objects.filter(enrolment=standing.enrolment)
        if not (sent := last.get(draft.column))
        or (sent.response != draft.text and (sent.submitted_at or draft.saved_at) <= draft.saved_at)
    }


def store_marks(enrolment: Enrolment, attempts: Iterable[MarkedAttempt]) -> None:
    for attempt in attempts:
        if attempt.is_from_paper:
            (new,) = stored_paper([attempt])
            own = [new if one["id"] == attempt.id else one for one in enrolment.paper["attempts"]]
            enrolment.paper = {**enrolment.paper, "attempts": own}
            enrolment.save(update_fields=["paper"])
        else:
            Marking.objects.filter(pk=attempt.id).update(**attempt.mark._asdict())


def keep_unreadable(enrolment: Enrolment, attempt: Attempt, error: str) -> None:
    """Offer the markers an answer that was not taken, until the student sends another."""
    sent = {"text": attempt.response, "error": storable(error), "at": attempt.at}
    with writing():
        Unreadable.objects.bulk_create(
            [Unreadable(enrolment=enrolment, column=attempt.assigned.id, **sent)],
            update_conflicts=True,
            unique_fields=["enrolment", "column"],
            update_fields=list(sent),
        )


def _store(standing: Standing, assigned: AssignedPart, decision: Decision) -> Standing | None:
    """The standing after the decision. None if the enrolment has changed since it was read."""
    enrolment, taken = standing.enrolment, decision.taken
    if taken is None:
        return standing
    number = standing.next_number(assigned)

    def write() -> Standing | None:
        if not claim(enrolment):
            return None
        stored = append(enrolment, taken, number)
        store_marks(enrolment, decision.remarked)
        after = standing.with_attempts([*decision.state.attempts[:-1], stored])
        score_changed.send(Enrolment, enrolment=enrolment, standing=after)
        return after

    return write_together(write)
