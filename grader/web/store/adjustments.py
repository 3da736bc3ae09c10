"""What instructors do to students' records. Each change is kept with who made it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from fractions import Fraction

from django.db.models import F, Q, QuerySet
from django.utils import timezone

from grader.course.assignment.issued import AssignedPart
from grader.course.assignment.links import new_token
from grader.course.grading.engine import Attempt, replay
from grader.course.grading.results import TOTAL, Override
from grader.course.grading.state import MarkedAttempt, Policy
from grader.web.models import Assignment, Enrolment, Event, Link, Marking
from grader.web.pages import moment, points
from grader.web.signals import score_changed
from grader.web.store.cache import judging, load_issued
from grader.web.store.raw_sql import claim
from grader.web.store.standing import Standing, standing_of, standings_of, terms_of
from grader.web.store.stored import stored_override
from grader.web.store.submissions import storable, store_marks
from grader.web.store.transactions import writing


@dataclass(frozen=True)
class Change:
    """What a regrade does to one part of one student's work."""

    enrolment: Enrolment
    label: str
    response: str
    before: Fraction
    after: Fraction

    @property
    def gain(self) -> bool:
        return self.after > self.before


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


def regrade(enrolments: QuerySet[Enrolment], by: str, *, apply: bool) -> list[Change]:
    """Mark every attempt again. Each student is one transaction, so the class can go on working."""
    changes = []
    for standing in standings_of(enrolments):
        while (found := _regrade(standing, by, apply)) is None:
            fresh = Enrolment.objects.select_related("assignment").get(pk=standing.enrolment.pk)
            standing = standing_of(fresh)
        changes += found
    return changes


def _remarked(standing: Standing) -> dict[int, MarkedAttempt]:
    """By id, each attempt whose mark, worked out afresh, is not the stored one."""
    parts = {assigned.id: assigned for assigned in standing.issued.parts}
    stored = {
        one.id: one
        for one in standing.state.attempts
        if one.part_id in parts and not one.mark.superseded
    }
    attempts = [
        Attempt(parts[one.part_id], one.response, one.submitted_at, accepted=True, id=one.id)
        for one in stored.values()
    ]
    with judging:
        fresh = replay(standing.state._replace(attempts=()), attempts, standing.policy)
    # What an attempt cost is part of the record, which never changes.
    return {
        new.id: new._replace(counted=old.counted)
        for old, new in zip(stored.values(), fresh.attempts, strict=True)
        if old.legacy or new.mark != old.mark
    }


def _regrade(standing: Standing, by: str, apply: bool) -> list[Change] | None:
    """None if the student's work has changed since it was read."""
    if not (remarked := _remarked(standing)):
        return []
    enrolment = standing.enrolment
    after = standing.with_attempts([remarked.get(one.id, one) for one in standing.state.attempts])
    changes = [
        Change(enrolment, new.assigned.label, new.counting.response, old.points, new.points)
        for old, new in zip(standing.parts, after.parts, strict=True)
        if new.counting and old.points != new.points
    ]
    if apply:
        with writing():
            if not claim(enrolment):
                return None
            store_marks(enrolment, remarked.values())
            now = timezone.now().isoformat()
            ids = {assigned.label: assigned.id for assigned in standing.issued.parts}
            enrolment.regraded += [
                [ids[c.label], str(c.before), str(c.after), now] for c in changes
            ]
            enrolment.save(update_fields=["regraded"])
            for change in changes:
                what = f"Regraded {change.label}: {points(change.before)} to {points(change.after)}"
                Event.objects.create(enrolment=enrolment, by=by, what=what)
            score_changed.send(Enrolment, enrolment=enrolment, standing=after)
    return changes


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
