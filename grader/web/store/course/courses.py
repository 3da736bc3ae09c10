"""Courses: which one a built folder goes into, and the order of their assignments."""

from __future__ import annotations

from django.db.models import Max

from grader.course.assignment.settings import Settings
from grader.course.students import fold
from grader.web.models import Appointment, Assignment, Course, Role, Secret
from grader.web.store.database.transactions import writing
from grader.web.store.submissions import storable


def present_course() -> Course:
    """The newest course in progress. If there is none, a new one, for the last one's owners."""
    with writing():
        # Any row that is always there will do, so that two processes do not each make a course.
        Secret.objects.select_for_update().filter(name="signing").first()
        last = Course.objects.order_by("archived", "-pk").first()
        if last and not last.archived:
            return last
        course = Course.objects.create()
        for owner in Appointment.objects.filter(course=last, role=Role.OWNER):
            Appointment.objects.create(course=course, instructor=owner.instructor, role=Role.OWNER)
        return course


def course_for_build(settings: Settings) -> Course:
    """The newest course in progress with the title in `course:`, or else the present one."""
    for course in Course.objects.filter(archived=False).order_by("-pk"):
        if course.title and fold(course.title) == fold(settings.course):
            return course
    course = present_course()
    if not course.title and not course.assignments.exists():
        course.title, course.timezone = storable(settings.course), settings.rules.timezone
        course.save(update_fields=["title", "timezone"])
    return course


def next_position(course: Course) -> int:
    return int(course.assignments.aggregate(last=Max("position"))["last"] or 0) + 1


def move_assignment(assignment: Assignment, places: int) -> None:
    """Move it down its course's list, or up if `places` is negative."""
    with writing():
        course = Course.objects.select_for_update().get(pk=assignment.course_id)
        listed = list(course.assignments.order_by(*Assignment.ORDER))
        index = listed.index(assignment)
        listed.insert(max(0, index + places), listed.pop(index))
        for position, each in enumerate(listed, 1):
            each.position = position
        Assignment.objects.bulk_update(listed, ["position"])


def archive_course(course: Course, archived: bool) -> None:
    """Archiving takes its assignments along. After restoring it, they are restored one by one."""
    with writing():
        course.archived = archived
        course.save(update_fields=["archived"])
        if archived:
            course.assignments.update(archived=True)
