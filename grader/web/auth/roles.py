"""Change who is on a course's staff."""

from __future__ import annotations

from grader.web.auth.accounts import AccountError
from grader.web.models import Appointment, Course, Instructor, Invitation, Role
from grader.web.store.database.transactions import writing


def check_another_owner(place: Appointment) -> None:
    others = Appointment.objects.filter(course=place.course_id).exclude(pk=place.pk)
    if place.role == Role.OWNER and not others.filter(role=Role.OWNER).exists():
        raise AccountError("A course must keep an owner. Make someone else an owner first.")


def set_role(place: Appointment, role: Role | None) -> None:
    """None takes them off the staff. An account that is left with no course is deleted."""
    with writing():
        # Or two owners could demote each other at the same moment.
        Course.objects.select_for_update().get(pk=place.course_id)
        row = Appointment.objects.filter(pk=place.pk)
        if role != Role.OWNER:
            check_another_owner(row.first() or place)
            # Or they could come back by an invitation that they made as an owner.
            Invitation.objects.filter(course=place.course, invited_by=place.instructor).delete()
        if role:
            row.update(role=role)
        else:
            row.delete()
            Instructor.objects.filter(pk=place.instructor_id, appointment=None).delete()
