"""An instructor's view of a whole class."""

from __future__ import annotations

import base64
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from statistics import mean
from typing import Any

from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.views.decorators.http import require_safe
from markupsafe import Markup

from grader.course.assignment.issued import AssignedPart, Issued
from grader.course.files.gradebooks import (
    FilledGradebook,
    OptionNames,
    Scored,
    fill_gradebook,
    grades_csv,
)
from grader.course.files.tables import table_bytes
from grader.course.grading.record import blank_record
from grader.course.grading.results import Result, read_points
from grader.course.students import Student, fold
from grader.errors import InputError
from grader.render.feedback import feedback_comment
from grader.web.auth.access import Staff, for_staff
from grader.web.models import Assignment, Enrolment
from grader.web.pages import download, page
from grader.web.store.cache import judging, load_issued
from grader.web.store.course.enrolments import links_table
from grader.web.store.grades import adjustments
from grader.web.store.grades.grading import class_results, stored_record
from grader.web.store.standing import Standing, result_with_values, standings_of
from grader.web.views.account import form_page

_PAGE_SIZE = 100
_ORDERS: dict[str, Callable[[Standing], Any]] = {
    "name": lambda s: name_order(s.enrolment.student),
    "score": lambda s: (s.started, s.score),
    "recent": lambda s: -s.last_submitted.timestamp() if s.last_submitted else 0,
}


@dataclass(frozen=True)
class Course:
    """An assignment, and those of its students whom this instructor may see."""

    assignment: Assignment
    issued: Issued
    enrolments: QuerySet[Enrolment]

    def results(self) -> list[Result]:
        record = stored_record(self.assignment) if self.issued.is_numbered else blank_record()
        results = [(one.enrolment, one.result) for one in standings_of(self.enrolments)]
        return class_results(self.issued, record, results)

    @property
    def state(self) -> str:
        rules, now = self.issued.settings.rules, timezone.now()
        if self.assignment.archived:
            return "Archived"
        if not self.assignment.published:
            return "Draft"
        if rules.is_open(now):
            return "Past due" if rules.due and now > rules.due else "Open"
        return "Not open yet" if rules.opens and now < rules.opens else "Closed"


@dataclass(frozen=True)
class PartProgress:
    column: AssignedPart
    students: Counter[str]  # by the status of the answer that counts
    attempts: int
    slip: str  # the commonest diagnosis


def course_for(staff: Staff, id: str) -> Course:
    return course_of(staff, staff.assignment(id))


@require_safe
@for_staff
def progress(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    course = course_for(staff, id)
    standings = standings_of(course.enrolments)
    started = [standing for standing in standings if standing.started]
    final = [standing.score for standing in started if not standing.result.waiting]
    search, order = request.GET.get("q", ""), request.GET.get("sort", "name")
    found = [s for s in standings if not search or matches(search, s.enrolment.student)]
    found.sort(key=_ORDERS.get(order, _ORDERS["name"]))
    return page(
        request,
        "progress",
        course=course,
        size=len(standings),
        out_of=standings[0].out_of if standings else course.issued.points,
        started=len(started),
        finished=sum(all(part.attempts for part in s.parts) for s in started),
        waiting=len(started) - len(final),
        average=mean(final) if final else None,
        parts=[_part_progress(course.issued, started, i) for i in range(len(course.issued.parts))],
        rows=Paginator(found, _PAGE_SIZE).get_page(request.GET.get("page")),
        search=search,
        order=order,
        stale=adjustments.needs_regrade(course.assignment, course.enrolments),
    )


@require_safe
@for_staff
def report(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    from grader.render.report import report_html

    course = course_for(staff, id)
    results = list(map(result_with_values, standings_of(course.enrolments)))
    with judging:
        html = report_html(course.issued, results)
    if "download" in request.GET:
        return download(html.encode(), f"report-{id}.html", "text/html; charset=utf-8")
    # The report is a page of its own, which gets the site's header here.
    head, header = page(request, "report", course=course).text.split("<!-- body -->")
    html = html.replace("</head>", f"{head}</head>", 1)
    return HttpResponse(re.sub("<body[^>]*>", lambda body: body[0] + header, html, count=1))


@form_page
@for_staff
def gradebook(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    course = course_for(staff, id)
    filled = error = address = None
    if request.method == "POST":
        try:
            filled = fill_export(
                request,
                course.results(),
                title=course.issued.settings.title,
                numbered=course.issued.is_numbered,
                comment=lambda result: feedback_comment(course.issued, result, timezone.now()),
            )
            address = file_address(filled)
        except InputError as refused:
            error = refused
    status = 400 if error else 200
    return page(
        request, "gradebook", status, course=course, filled=filled, address=address, error=error
    )


@require_safe
@for_staff
def grades_file(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    course = course_for(staff, id)
    data = grades_csv(course.issued, course.results())
    return download(data, f"grades-{id}.csv", "text/csv; charset=utf-8")


@require_safe
@for_staff
def attempts_file(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    rows = [["student", "name", "part", "submitted_at", "response", "status", "counted"]]
    rows += [
        [
            standing.enrolment.key,
            standing.enrolment.name,
            part.assigned.label,
            answer.submitted_at.isoformat(timespec="seconds") if answer.submitted_at else "",
            answer.response,
            answer.mark.status,
            "yes" if answer.counted and not answer.mark.superseded else "no",
        ]
        for standing in standings_of(course_for(staff, id).enrolments)
        for part in standing.parts
        for answer in part.attempts
    ]
    return download(table_bytes(rows), f"attempts-{id}.csv", "text/csv; charset=utf-8")


@require_safe
@for_staff
def links_file(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    data = links_table(course_for(staff, id).enrolments)
    return download(data, f"links-{id}.csv", "text/csv; charset=utf-8")


def _plain(text: str) -> str:
    """Without case or accents, so that a search for eleve finds Élève."""
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", fold(text)))


def matches(search: str, student: Student) -> bool:
    description = _plain(" ".join([student.name, *student.identifiers]))
    return all(word in description for word in _plain(search).split())


def name_order(student: Student) -> str:
    """With numbers in their own order, so that sheet 2 comes before sheet 10."""
    return re.sub(r"\d+", lambda n: n[0].zfill(20), _plain(student.name or student.key))


def course_of(staff: Staff, assignment: Assignment) -> Course:
    enrolments = staff.enrolments().filter(assignment=assignment)
    return Course(assignment, load_issued(assignment.edition_id), enrolments)


def _part_progress(issued: Issued, standings: Sequence[Standing], index: int) -> PartProgress:
    parts = [standing.parts[index] for standing in standings]
    slips = Counter(
        slip for part in parts for slip in dict.fromkeys(a.mark.diagnosis for a in part.attempts)
    )
    del slips[None]
    return PartProgress(
        issued.parts[index],
        Counter("pending" if p.waits else p.counting.mark.status for p in parts if p.counting),
        sum(part.used for part in parts),
        next((f"{slip} ({count})" for slip, count in slips.most_common(1)), ""),
    )


def fill_export(request: HttpRequest, results: Sequence[Scored], **options: Any) -> FilledGradebook:
    """The LMS's export that a form sent, filled in. `options` are those of `fill_gradebook`."""
    upload = request.FILES.get("export")
    if upload is None or isinstance(upload, list):
        raise InputError("", "No file was chosen.", "Choose your LMS's export of its gradebook.")
    out_of = read_points(text := request.POST.get("out_of", ""))
    if text.strip() and not out_of:
        raise InputError("", "“Out of” must be a number above zero.", "Correct it, or clear it.")
    return fill_gradebook(
        upload.read(),
        upload.name or "export.csv",
        results,
        column=request.POST.get("column", "").strip() or None,
        out_of=out_of,
        names=OptionNames("“Column” below", "“Out of” below"),
        all_columns="all_columns" in request.POST,
        **options,
    )


def file_address(filled: FilledGradebook) -> Markup:
    """The file travels in the page, so the site keeps no copy of the LMS's export."""
    return Markup(f"data:text/csv;base64,{base64.b64encode(filled.data).decode()}")
