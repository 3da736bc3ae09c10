"""A course's gradebook for the whole term, and how its totals are worked out."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from statistics import mean
from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.views.decorators.http import require_safe

from grader.course.files.term_tables import gradebook_csv
from grader.course.grading.results import read_points
from grader.course.students import Directory
from grader.course.term.totals import Row, Status
from grader.errors import InputError
from grader.web.auth.access import Staff, for_course, for_course_owner
from grader.web.models import Assignment, Course, Person
from grader.web.pages import download, page, redirect
from grader.web.store.database.transactions import writing
from grader.web.store.grades.term import course_gradebook, given_bonuses, people_of
from grader.web.views.account import form_page
from grader.web.views.instructor import file_address, fill_export, matches, name_order

_PAGE_SIZE = 100
_ORDERS: dict[str, Callable[[Row], Any]] = {
    "name": lambda row: name_order(row.student),
    "total": lambda row: (row.total is not None, row.total or 0),
}
_DONE = {"weights": "The weights are saved.", "bonus": "The bonus is saved."}


@form_page
@for_course
def gradebook(request: HttpRequest, staff: Staff, course: Course) -> HttpResponse:
    if request.method == "POST":
        staff.require_owner(course.pk)
    book, filled, error = course_gradebook(course, timezone.now()), None, None
    if request.method == "POST":
        try:
            filled = fill_export(request, book.rows_to_upload, title="")
        except InputError as refused:
            error = refused
    search, order = request.GET.get("q", ""), request.GET.get("sort", "name")
    found = [row for row in book.rows if not search or matches(search, row.student)]
    found.sort(key=_ORDERS.get(order, _ORDERS["name"]))
    final = [row.total for row in book.rows if row.total is not None and not row.waiting]
    return page(
        request,
        "courses/gradebook",
        400 if error else 200,
        book=book,
        rows=Paginator(found, _PAGE_SIZE).get_page(request.GET.get("page")),
        average=mean(map(float, final)) if final else None,
        waiting=sum(bool(row.waiting) for row in book.rows),
        has_bonus=any(row.bonus for row in book.rows),
        Status=Status,
        search=search,
        order=order,
        filled=filled,
        address=filled and file_address(filled),
        error=error,
    )


@require_safe
@for_course
def gradebook_file(request: HttpRequest, staff: Staff, course: Course) -> HttpResponse:
    data = gradebook_csv(course_gradebook(course, timezone.now()))
    return download(data, f"gradebook-{course}.csv", "text/csv; charset=utf-8")


@form_page
@for_course_owner
def weights(request: HttpRequest, staff: Staff, course: Course) -> HttpResponse:
    assignments, error = list(course.assignments.order_by(*Assignment.ORDER)), None
    action = "bonus" if request.POST.get("action") == "bonus" else "weights"
    if request.method == "POST":
        try:
            if action == "bonus":
                _save_bonus(request, course)
            else:
                _save_weights(request, course, assignments)
            return redirect(request, "term-weights", course.pk, done=action)
        except InputError as refused:
            error = refused
    return page(
        request,
        "courses/weights",
        400 if error else 200,
        assignments=assignments,
        bonuses=given_bonuses(course),
        form=request.POST if action == "weights" else {},
        done=_DONE.get(request.GET.get("done", "")),
        error=error,
    )


def _save_weights(request: HttpRequest, course: Course, assignments: list[Assignment]) -> None:
    form, lowest = request.POST, request.POST.get("drop_lowest", "").strip() or "0"
    if not (lowest.isascii() and lowest.isdecimal() and len(lowest) < 4):
        raise InputError("", "The number to drop must be a whole number.", "Give 0 for none.")
    # An assignment that was added while the page was open is left as it is.
    typed = {
        one: form[f"weight:{one.pk}"].strip() for one in assignments if f"weight:{one.pk}" in form
    }
    for assignment, text in typed.items():
        weight = read_points(text.removesuffix("%"))
        if weight is None and (text or (any(typed.values()) and assignment.published)):
            fix = "Give a number for every assignment, or leave them all empty."
            raise InputError("", f"“{assignment.title}” needs a weight such as 20.", fix)
        assignment.weight = "" if weight is None else str(weight)
        assignment.droppable = f"droppable:{assignment.pk}" in form
    with writing():
        Assignment.objects.bulk_update(typed, ["weight", "droppable"])
        Course.objects.filter(pk=course.pk).update(drop_lowest=int(lowest))


def _save_bonus(request: HttpRequest, course: Course) -> None:
    who, points = (
        request.POST.get("student", "").strip(),
        read_points(request.POST.get("points", "")),
    )
    if (student := Directory(people_of(course).values()).find(who)) is None:
        raise InputError(
            "", f"There is no student “{who[:60]}”.", "Give their id, email or full name."
        )
    if points is None or points > Fraction(100):
        raise InputError("", "A bonus is a number from 0 to 100.", "Give 0 to take one away.")
    with writing():
        Person.objects.filter(course=course, key=student.key).update(bonus=str(points or ""))
