"""What instructors do to students' records. Each change is kept with who made it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from fractions import Fraction

from django.db.models import F, Q, QuerySet

from grader.course.assignment.issued import AssignedPart
from grader.course.assignment.links import new_token
from grader.course.grading.results import TOTAL, Override
from grader.course.grading.state import Policy
from grader.web.models import Assignment, Enrolment, Event, Link, Marking
from grader.web.pages import moment, points
from grader.web.signals import score_changed
from grader.web.store.cache import load_issued
from grader.web.store.database.transactions import writing
from grader.web.store.standing import standing_of, terms_of
from grader.web.store.stored import stored_override
from grader.web.store.submissions import storable


def override(
    enrolment: Enrolment,
    assigned: AssignedPart | None,
    mark: Fraction | None,
    by: str,
    reason: str = "",
) -> None:
    """Set the points of a part, or else the total, whatever was submitted. None undoes it.

    The student sees the reason.
    """
    id, label = (assigned.id, assigned.label) if assigned else (TOTAL, "the total")
    reason = storable(reason)[:500]
    what = "Removed the override" if mark is None else f"Set the mark to {points(mark)}"
    note = f": {reason}" if reason else ""
    with changing(enrolment, by, f"{what} on {label}{note}") as locked:
        locked.overrides.pop(id, None)
        if mark is not None:
            out_of = None if assigned else terms_of(locked).out_of
            locked.overrides[id] = stored_override(Override(mark, reason, out_of))


def extend(enrolment: Enrolment, until: datetime | None, by: str) -> None:
    zone = load_issued(enrolment.assignment.edition_id).settings.rules.timezone
    what = f"Granted an extension to {moment(until, zone)}" if until else "Removed the extension"
    with changing(enrolment, by, what) as locked:
        locked.extension = until


def start_clock(enrolment: Enrolment, at: datetime) -> None:
    """Begin the student's time limit. A second press, or a second tab, changes nothing."""
    with writing():
        unstarted = Enrolment.objects.filter(pk=enrolment.pk, started_at=None)
        if unstarted.update(started_at=at, version=F("version") + 1):
            Event.objects.create(enrolment=enrolment, by=enrolment.name, what="Started the clock")


def reset_clock(enrolment: Enrolment, by: str) -> None:
    """Let the student start their time limit again. Their answers stay."""
    with changing(enrolment, by, "Reset the clock") as locked:
        locked.started_at = None


def excuse(enrolment: Enrolment, excused: bool, by: str) -> None:
    """Leave this assignment out of the student's total for the term, or count it again."""
    with changing(enrolment, by, "Excused" if excused else "No longer excused") as locked:
        locked.excused = excused


def revoke_link(enrolment: Enrolment, by: str) -> None:
    """End every link and browser session of this student, and make them a new link."""
    with changing(enrolment, by, "Revoked the link and made a new one") as locked:
        locked.revocations += 1
        Link.objects.filter(enrolment=locked).update(revoked=True)
        Link.objects.create(enrolment=locked, token=new_token())


def needs_regrade(assignment: Assignment, enrolments: QuerySet[Enrolment]) -> bool:
    """Whether some marks were given before their problem, or the rules of marking, changed."""
    issued = load_issued(assignment.edition_id)
    marks = Marking.objects.filter(
        attempt__enrolment__in=enrolments,
        attempt__column__in=[assigned.id for assigned in issued.parts],
        superseded=False,
    )
    policy = Policy.online(issued.settings, issued.settings.rules)
    present = Q(basis__in=list(map(policy.basis, issued.problems)), counts_from__isnull=False)
    return marks.exclude(present).exists()


@contextmanager
def changing(enrolment: Enrolment, by: str, what: str) -> Iterator[Enrolment]:
    """The enrolment, locked, for a change that is saved and recorded unless the block raises."""
    row = Enrolment.objects.filter(pk=enrolment.pk)
    with writing():
        row.update(version=F("version") + 1)
        locked = row.select_related("assignment").get()
        yield locked
        locked.save()
        Event.objects.create(enrolment=locked, by=by, what=what)
        score_changed.send(Enrolment, enrolment=locked, standing=standing_of(locked))
