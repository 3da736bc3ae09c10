"""An instructor's view of one student."""

from __future__ import annotations

from dataclasses import replace

from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.views.decorators.http import require_safe

from grader.course.assignment.rules import read_time
from grader.course.grading.results import read_points
from grader.errors import InputError
from grader.web.auth.access import Staff, for_staff
from grader.web.models import Enrolment, Event
from grader.web.pages import page, points, redirect
from grader.web.refusals import not_found
from grader.web.store.cache import variants_of
from grader.web.store.course.enrolments import present_links
from grader.web.store.grades import adjustments
from grader.web.store.standing import standing_of, terms_of
from grader.web.store.submissions import part_named, unsent_drafts
from grader.web.store.uploads import uploads_of
from grader.web.views import boxes
from grader.web.views.account import form_page
from grader.web.views.instructor import course_for
from grader.web.views.student import pdf

_DONE = {
    "reset-clock": "The student can start the clock again.",
    "override": "The mark is set.",
    "restore": "The override is removed.",
    "total": "The total is set.",
    "untotal": "The total follows the parts again.",
    "excuse": "This assignment is left out of the student's total for the term.",
    "unexcuse": "This assignment counts in the student's total for the term.",
    "extend": "The extension is granted.",
    "unextend": "The extension is removed.",
    "revoke": "Earlier links no longer work. Send the student the new one.",
}


@form_page
@for_staff
def record(request: HttpRequest, staff: Staff, id: int) -> HttpResponse:
    enrolment, error = _enrolment(staff, id), None
    if request.method == "POST":
        try:
            _adjust(request, staff, enrolment)
            return redirect(request, "record", id, done=request.POST["action"])
        except InputError as refused:
            error = refused
    standing = standing_of(enrolment)
    decimal = standing.issued.settings.decimal
    return page(
        request,
        "record",
        400 if error else 200,
        course=course_for(staff, enrolment.assignment_id),
        standing=standing,
        problems=[
            boxes.typeset(number, variant, True, decimal).problem
            for number, variant in enumerate(variants_of(enrolment), 1)
        ],
        drafts=unsent_drafts(standing),
        typeset_answer=boxes.typeset_answer,
        sketch_of=lambda assigned, text: boxes.sketch_of(
            variants_of(enrolment)[assigned.number - 1], assigned.part.name, text, decimal, True
        ),
        uploads=uploads_of(enrolment),
        link=present_links([enrolment]).get(enrolment.pk),
        events=Event.objects.filter(enrolment=enrolment).order_by("-pk"),
        seen_solutions=standing.rules.shows_solutions(timezone.now()),
        done=_DONE.get(request.GET.get("done", "")),
        error=error,
    )


@require_safe
@for_staff
def sheet(request: HttpRequest, staff: Staff, id: int, solutions: bool) -> HttpResponse:
    enrolment = _enrolment(staff, id)
    # With the present link, so that a student whose link was revoked can be handed a new sheet.
    link = None if solutions else present_links([enrolment]).get(id)
    return pdf(terms_of(enrolment), solutions, link)


def _enrolment(staff: Staff, id: int) -> Enrolment:
    if enrolment := staff.enrolments().filter(pk=id).first():
        return enrolment
    raise not_found()


def _adjust(request: HttpRequest, staff: Staff, enrolment: Enrolment) -> None:
    form = request.POST
    match form.get("action"):
        case "override":
            assigned = part_named(enrolment, form.get("part", ""))
            mark = read_points(form.get("points", ""))
            if mark is None or mark > assigned.part.points:
                fix = f"Give a number from 0 to {points(assigned.part.points)}."
                raise InputError("", f"That is not a mark for {assigned.label}.", fix)
            adjustments.override(enrolment, assigned, mark, staff.name, form.get("reason", ""))
        case "restore":
            assigned = part_named(enrolment, form.get("part", ""))
            adjustments.override(enrolment, assigned, None, staff.name)
        case "total":
            if (mark := read_points(form.get("points", ""))) is None:
                raise InputError("", "That is not a total.", "Give a number such as 7.5.")
            adjustments.override(enrolment, None, mark, staff.name, form.get("reason", ""))
        case "untotal":
            adjustments.override(enrolment, None, None, staff.name)
        case "excuse" | "unexcuse":
            adjustments.excuse(enrolment, form["action"] == "excuse", staff.name)
        case "extend":
            rules = terms_of(enrolment).issued.settings.rules
            if enrolment.person:  # whose section may have dates of its own
                rules = replace(rules, extensions={}).for_student(enrolment.person.student)
            try:
                until = read_time(form.get("until", "")[:40], rules.timezone)
            except ValueError as error:
                raise InputError("", str(error)) from None
            usual = rules.due or rules.closes
            if usual is None or until <= usual:
                raise InputError("", "An extension must end after the class's due time.")
            adjustments.extend(enrolment, until, staff.name)
        case "unextend":
            adjustments.extend(enrolment, None, staff.name)
        case "reset-clock":
            adjustments.reset_clock(enrolment, staff.name)
        case "revoke":
            adjustments.revoke_link(enrolment, staff.name)
        case _:
            raise InputError("", "The form could not be read.", "Try again.")
