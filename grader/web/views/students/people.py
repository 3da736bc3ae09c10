"""The staff's pages for students' course links and accommodations."""

from __future__ import annotations

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_http_methods, require_safe

from grader.course.assignment.rules import Accommodations
from grader.errors import InputError
from grader.web.auth.access import Staff, for_course
from grader.web.confirmation import confirm
from grader.web.models import Course, Person
from grader.web.pages import download, page, redirect
from grader.web.refusals import not_found
from grader.web.store.course import people

# Each of Accommodations' fields, with its label and its greatest value.
_FIELDS = {
    "extra_time": ("Extra time, as a percentage of each time limit", 400),
    "extra_days": ("Extra days for each assignment", 365),
    "extra_attempts": ("Extra attempts at each part", 100),
}
_DONE = {"accommodate": "The accommodations are saved.", "replace": "The link is replaced."}


@require_safe
@for_course
def overview(request: HttpRequest, staff: Staff, course: Course) -> HttpResponse:
    listed = course.people.filter(dropped=False).order_by("name", "pk")
    rows = [(person, Accommodations(**person.accommodations)) for person in listed]
    return page(request, "students/people", rows=rows)


@require_safe
@for_course
def links_file(request: HttpRequest, staff: Staff, course: Course) -> HttpResponse:
    return download(people.course_links_table(course), "course-links.csv", "text/csv")


@require_http_methods(["GET", "HEAD", "POST"])
@for_course
def person(request: HttpRequest, staff: Staff, course: Course, person: int) -> HttpResponse:
    if (found := course.people.filter(pk=person).first()) is None:
        raise not_found()
    error = None
    if request.method == "POST":
        staff.require_owner(course.pk)
        try:
            done = _change(request, staff, found)
            return redirect(request, "person", course.pk, person, done=done)
        except InputError as refused:
            error = refused
    return page(
        request,
        "students/person",
        400 if error else 200,
        person=found,
        link=people.course_link(found),
        extra=Accommodations(**found.accommodations),
        fields=_FIELDS,
        typed=request.POST if error else found.accommodations,
        done=_DONE.get(request.GET.get("done", "")),
        error=error,
    )


def _change(request: HttpRequest, staff: Staff, person: Person) -> str:
    action = request.POST.get("action", "")
    if action == "replace":
        consequence = (
            "The present link stops working, also in browsers that have opened it. "
            "Their work is kept, and so are their links to single assignments."
        )
        confirm(request, f"Replace the course link of {person.name}?", consequence, "Replace")
        people.replace_course_link(person, staff.name)
    elif action == "accommodate":
        extra = Accommodations(**{name: _amount(request, name) for name in _FIELDS})
        people.accommodate(person, extra, staff.name)
    else:
        raise InputError("", "The form could not be read.", "Try again.")
    return action


def _amount(request: HttpRequest, name: str) -> int:
    text, (label, most) = request.POST.get(name, "").strip() or "0", _FIELDS[name]
    if not (text.isdecimal() and len(text) < 5 and int(text) <= most):
        raise InputError("", f"{label}: give a whole number from 0 to {most}.")
    return int(text)
