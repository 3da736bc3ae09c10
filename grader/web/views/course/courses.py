"""A course's home page for its staff, and its settings."""

from __future__ import annotations

from zoneinfo import available_timezones

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_POST, require_safe

from grader.errors import InputError
from grader.web.auth.access import (
    Staff,
    for_assignment_owner,
    for_course,
    for_course_owner,
    for_staff,
)
from grader.web.confirmation import confirm
from grader.web.models import Assignment, Course, ServedFolder
from grader.web.pages import page, redirect, url
from grader.web.store.course.courses import archive_course, move_assignment
from grader.web.store.course.enrolments import enrolled
from grader.web.store.database.transactions import writing
from grader.web.store.standing import HAS_ANSWERS
from grader.web.store.submissions import storable
from grader.web.views.account import form_page
from grader.web.views.instructor import course_of

_LONGEST_TITLE = 200
_DONE = {
    "save": "The settings are saved.",
    "archive": "The course and its assignments are archived.",
    "restore": "The course is restored. Restore the assignments that students should have again.",
}


@require_safe
@for_staff
def present(request: HttpRequest, staff: Staff) -> HttpResponse:
    """The account's present course, or the assignments of an LMS's course."""
    course = staff.courses().first()
    return _home(request, staff, course and staff.course(course.pk))


@require_safe
@for_course
def home(request: HttpRequest, staff: Staff, course: Course) -> HttpResponse:
    return _home(request, staff, course)


@form_page
@for_course_owner
def settings(request: HttpRequest, staff: Staff, course: Course) -> HttpResponse:
    action, error = request.POST.get("action"), None
    if action == "archive":
        consequence = "Students can no longer answer any of its assignments. No work is deleted."
        confirm(request, f"Archive {course}?", consequence, "Archive")
    try:
        if action == "save":
            _save(request, course)
        elif action in _DONE:
            archive_course(course, action == "archive")
    except InputError as refused:
        error = refused
    if action in _DONE and not error:
        return redirect(request, "course-settings", course.pk, done=action)
    return page(
        request,
        "courses/settings",
        400 if error else 200,
        typed=request.POST if error else vars(course),
        zones=sorted(available_timezones()),
        done=_DONE.get(request.GET.get("done", "")),
        error=error,
    )


@require_POST
@for_assignment_owner
def archive(request: HttpRequest, staff: Staff, assignment: Assignment) -> HttpResponse:
    archived = request.POST.get("archived") == "yes"
    if archived and "ask" in request.POST:
        consequence = (
            "Students can no longer answer it, and its problems open fully for practice. "
            "No work is deleted, and you can restore it."
        )
        back = url(request, "course", assignment.course_id)
        confirm(request, f"Archive {assignment.title}?", consequence, "Archive", back)
    with writing():
        Assignment.objects.filter(pk=assignment.pk).update(archived=archived)
        if not archived:
            archive_course(assignment.course, False)
    return redirect(request, "course", assignment.course_id)


@require_POST
@for_assignment_owner
def move(request: HttpRequest, staff: Staff, assignment: Assignment) -> HttpResponse:
    move_assignment(assignment, -1 if request.POST.get("to") == "earlier" else 1)
    return redirect(request, "course", assignment.course_id)


def _home(request: HttpRequest, staff: Staff, course: Course | None) -> HttpResponse:
    listed = staff.assignments().filter(course=course) if course else staff.assignments()
    cards = []
    for assignment in listed:
        shown = course_of(staff, assignment)
        students = enrolled(shown.enrolments)
        started = students.filter(HAS_ANSWERS).distinct()
        cards.append((shown, students.count(), started.count()))
    return page(
        request,
        "assignments",
        cards=cards,
        folders={one.pk: one for one in ServedFolder.objects.filter(assignment__course=course)},
        others=[other for other in staff.courses() if other != course],
    )


def _save(request: HttpRequest, course: Course) -> None:
    title, term, zone = (
        " ".join(storable(request.POST.get(name, "")).split())
        for name in ("title", "term", "timezone")
    )
    if not title or max(len(title), len(term)) > _LONGEST_TITLE:
        fix = f"Keep it and the term to {_LONGEST_TITLE} characters each."
        raise InputError("", "The course needs a title.", fix)
    zones = {name.casefold(): name for name in available_timezones()}
    if (known := zones.get(zone.casefold().replace(" ", "_"))) is None:
        fix = "Choose one from the list, such as Europe/Berlin."
        raise InputError("", f"“{zone[:60]}” is not a time zone.", fix)
    with writing():
        Course.objects.filter(pk=course.pk).update(title=title, term=term, timezone=known)
