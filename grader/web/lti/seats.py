"""Give a course's member the roster's sheet that is theirs, or else a variant of their own.

A sheet goes to one person only, the first who matches it, and then stays theirs whatever the LMS
later says of them: in Moodle, people may be able to edit their own id.
"""

from __future__ import annotations

from functools import lru_cache

from grader.course.students import Student
from grader.errors import InputError
from grader.web.lti.matching import Matched, Matcher
from grader.web.lti.models import Member, Score, Seat
from grader.web.lti.passback import open_scores, requeue
from grader.web.lti.protocol.claims import Person
from grader.web.models import Assignment, Enrolment, Event
from grader.web.store.cache import load_issued
from grader.web.store.course.enrolments import enrol, find_on_roster
from grader.web.store.course.roster import forget_visitor, visitor
from grader.web.store.database.transactions import writing
from grader.web.store.submissions import storable

_TAKEN = "The matching sheet is taken by another account."


def match(member: Member, assignment: Assignment) -> Matched:
    return _matcher(assignment.edition_id).match(_person(member))


def seat_on_launch(member: Member, assignment: Assignment) -> Enrolment:
    seats = Seat.objects.select_related("enrolment").filter(assignment=assignment)
    seat = seats.filter(member=member).first()
    if member.staff and seat is None:
        with writing():
            return _set_aside(_own_variant(member, assignment, identified=False))
    # Someone who moves to another section takes their work along.
    held = seat or seats.filter(member__identity=member.identity).last()
    if held and (held.chosen or held.enrolment.on_roster or _has_work(held.enrolment)):
        seat = seat or _seat(member, held.enrolment, held.basis, chosen=held.chosen)
    else:
        matched = match(member, assignment)
        sheet = _sheet(assignment, matched)
        seat = (sheet and _seat(member, sheet, matched.basis)) or seat
        if seat is None:
            own = _own_variant(member, assignment, identified=not matched.identifiers)
            seat = _seat(member, own, _TAKEN if sheet else matched.basis)
    if seat is None:
        return _unseat(member, assignment, _TAKEN).enrolment
    open_scores(seats.filter(pk=seat.pk))  # in case a crash left the seat without scores
    return seat.enrolment


def seat_from_roster(member: Member, assignment: Assignment) -> None:
    """Match a listed member, who may answer by the link on their sheet and never launch."""
    matched = match(member, assignment)
    sheet = _sheet(assignment, matched)
    # Listing a student must not be enough to reach their work in another course.
    if sheet and not sheet.cohorts.exclude(pk=member.context.cohort_id).exists():
        _seat(member, sheet, matched.basis)


def reseat(member: Member, assignment: Assignment, identifier: str, by: str) -> None:
    """Give the member the sheet that an instructor names, or if none, a variant of their own."""
    basis = f"Set by {by}."
    if not identifier:
        _unseat(member, assignment, basis)
        return
    sheet = find_on_roster(assignment, identifier)
    if sheet is None or sheet.cohorts.exclude(pk=member.context.cohort_id).exists():
        raise InputError(
            "",
            f"“{identifier[:80]}” is not on the roster, or is in another course.",
            "Give the id or email that the roster has.",
        )
    for other in Seat.objects.filter(enrolment=sheet).exclude(member=member):
        _unseat(other.member, assignment, f"{by} gave their sheet to someone else.")
    if _seat(member, sheet, basis, chosen=True):
        what = f"Gave this sheet to the LMS account of {member.name or member.subject}"
        with writing():
            Event.objects.create(enrolment=sheet, by=by, what=what)


def leave_class(member: Member, *, by_hand: bool = False) -> None:
    """Take staff out of the class. One who has been its student stays, unless `by_hand`."""
    for seat in Seat.objects.filter(member=member).select_related("enrolment"):
        own = seat.enrolment
        graded = seat.score_set.filter(accepted_at__isnull=False).exists()
        if by_hand or not (graded or seat.chosen or (own.on_roster and _has_work(own))):
            with writing():
                seat.delete()
                member.context.cohort.enrolments.remove(own)
                if own.key == member.identity:
                    _set_aside(own)


def set_staff(member: Member, staff: bool) -> None:
    """An instructor's word on whether this is a student. Work done in a preview then counts."""
    with writing():
        member.staff, member.learner, member.launched = staff, not staff, True
        member.save(update_fields=["staff", "learner", "launched"])
        if staff:
            leave_class(member, by_hand=True)
            return
        for assignment in member.context.cohort.assignments.exclude(seat__member=member):
            own = assignment.enrolment_set.filter(key=member.identity).first()
            if own and _has_work(own):
                _seat(member, own, "Begun as a preview.", chosen=True)
            else:
                seat_from_roster(member, assignment)


def _set_aside(own: Enrolment) -> Enrolment:
    """Make a member's own variant a preview, unless it is their work in another course."""
    if not own.seat_set.exists():
        Enrolment.objects.filter(pk=own.pk).update(preview=True, person=None)
        forget_visitor(own.person_id)
        own.preview, own.person = True, None
    return own


def _unseat(member: Member, assignment: Assignment, basis: str) -> Seat:
    seat = _seat(member, _own_variant(member, assignment, identified=False), basis, chosen=True)
    assert seat, "nobody else has this member's identity"
    return seat


def _seat(member: Member, enrolment: Enrolment, basis: str, *, chosen: bool = False) -> Seat | None:
    """Make the enrolment the member's. None if it is somebody else's."""
    with writing():
        # The lock also holds back submissions until the scores that they must update exist.
        Enrolment.objects.select_for_update().get(pk=enrolment.pk)
        others = Seat.objects.filter(enrolment=enrolment).exclude(member__identity=member.identity)
        if others.exists():
            return None
        seat, _ = Seat.objects.update_or_create(
            member=member,
            assignment_id=enrolment.assignment_id,
            defaults={"enrolment": enrolment, "basis": storable(basis), "chosen": chosen},
        )
        member.context.cohort.enrolments.add(enrolment)
        if enrolment.preview:
            enrolment.person = visitor(enrolment.assignment.course_id, enrolment.student)
            enrolment.preview = False
            enrolment.save(update_fields=["person", "preview"])
        requeue(Score.objects.filter(seat=seat))
        open_scores(Seat.objects.filter(pk=seat.pk))
        _drop_unused_variant(member, enrolment.assignment_id)
    return seat


def _sheet(assignment: Assignment, matched: Matched) -> Enrolment | None:
    student = matched.student
    return assignment.enrolment_set.filter(key=student.key).first() if student else None


def _own_variant(member: Member, assignment: Assignment, *, identified: bool) -> Enrolment:
    """Pass identified=False if a roster student has the same id or email: files match by those."""
    aliases = tuple(filter(None, (member.school_id, member.email))) if identified else ()
    return enrol(assignment, Student(member.identity, str(_person(member)), aliases))


def _person(member: Member) -> Person:
    return Person(member.subject, member.name, member.email, member.school_id)


def _has_work(enrolment: Enrolment) -> bool:
    records = (enrolment.attempt_set, enrolment.draft_set, enrolment.event_set)
    return any(record.exists() for record in records)


def _drop_unused_variant(member: Member, assignment: str) -> None:
    """Delete it, so that a page left open cannot take answers that would reach no gradebook."""
    own = Enrolment.objects.select_for_update().filter(assignment=assignment, key=member.identity)
    if (variant := own.first()) and not variant.seat_set.exists() and not _has_work(variant):
        variant.delete()
        forget_visitor(variant.person_id)


@lru_cache(maxsize=64)
def _matcher(digest: str) -> Matcher:
    return Matcher(load_issued(digest).students)
