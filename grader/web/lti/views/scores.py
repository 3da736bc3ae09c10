"""An assignment's LMS scores: who has which sheet, and what has become of their scores."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass
from fractions import Fraction

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse

from grader.errors import InputError
from grader.web.auth.access import Staff, for_staff
from grader.web.lti import passback, seats
from grader.web.lti.models import Activity, Context, Member, Score, Seat
from grader.web.lti.rosters import read_roster
from grader.web.models import Assignment
from grader.web.pages import page, posted_id, redirect
from grader.web.refusals import not_found
from grader.web.store.database.transactions import writing
from grader.web.store.standing import standings_of
from grader.web.store.submissions import storable
from grader.web.views.account import form_page
from grader.web.views.instructor import Course, course_for

_DONE = {
    "retry": "The pending and refused scores are being tried again.",
    "resend": "Every score is being sent again.",
    "release": "The scores of the work done so far are being sent.",
    "seat": "The sheet is set.",
    "staff": "They are no longer counted as a student. Their answers are kept.",
    "student": "They are now counted as a student.",
    "forget": "The deleted activities are forgotten. Students' work is kept.",
}
_TROUBLE_FIRST = ("refused", "retrying", "pending", "held")


@dataclass(frozen=True)
class Row:
    member: Member
    seat: Seat | None
    basis: str
    points: Fraction | None
    cells: list[Score]

    @property
    def order(self) -> tuple[int, bool, str]:
        states = {cell.state for cell in self.cells}
        rank = next((n for n, state in enumerate(_TROUBLE_FIRST) if state in states), 9)
        return rank, bool(self.seat and self.seat.enrolment.on_roster), self.member.name.casefold()


@dataclass(frozen=True)
class Section:
    context: Context
    activities: list[Activity]
    rows: list[Row]
    staff: list[Member]

    @property
    def counts(self) -> Counter[str]:
        return Counter(cell.get_state_display() for row in self.rows for cell in row.cells)


@form_page
@for_staff
def scores(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    course, error = course_for(staff, id), None
    contexts = Context.objects.filter(cohort__assignments=course.assignment)
    if staff.cohort:
        contexts = contexts.filter(cohort=staff.cohort)
    if request.method == "POST":
        try:
            _act(request, staff, course.assignment, contexts)
            return redirect(request, "lms-scores", id, done=request.POST.get("action"))
        except InputError as refused:
            error = refused
    return page(
        request,
        "lti/scores",
        400 if error else 200,
        course=course,
        sections=[_section(context, course) for context in contexts.order_by("cohort__title")],
        done=_DONE.get(request.GET.get("done", "")),
        error=error,
    )


def _act(
    request: HttpRequest, staff: Staff, assignment: Assignment, contexts: QuerySet[Context]
) -> None:
    action = request.POST.get("action")
    if action in ("seat", "staff", "student"):
        members = Member.objects.filter(context__in=contexts)
        members = members.filter(learner=True) if action == "seat" else members
        if (member := members.filter(pk=posted_id(request)).first()) is None:
            raise not_found()
        if action == "seat":
            seats.reseat(member, assignment, storable(request.POST.get("student", "")), staff.name)
            return
        if staff.account:  # This changes who is in the class.
            staff.require_owner(assignment.course_id)
        seats.set_staff(member, action == "staff")
        return
    if (context := contexts.filter(pk=posted_id(request)).first()) is None:
        raise not_found()
    activities = context.activity_set.filter(assignment=assignment)
    cells = Score.objects.filter(activity__in=activities).exclude(state=Score.State.EMPTY)
    match action:
        case "retry":
            passback.requeue(cells.filter(state__in=Score.UNDELIVERED))
        case "resend":
            passback.requeue(cells, resend=True)
        case "release":
            passback.release(activities)
        case "forget":
            with writing():
                activities.filter(missing=True).delete()
        case "roster" if context.roster_url:
            read_roster(context)
        case _:
            raise InputError("", "The form could not be read.", "Try again.")


def _section(context: Context, course: Course) -> Section:
    assignment = course.assignment
    seated = Seat.objects.filter(member__context=context, assignment=assignment)
    seat_of = {seat.member_id: seat for seat in seated.select_related("enrolment")}
    standings = standings_of(context.cohort.enrolments.filter(assignment=assignment))
    points = {s.enrolment.pk: s.score for s in standings if s.started and not s.result.is_unmarked}
    cells = defaultdict(list)
    shown = Score.objects.filter(seat__in=seated, activity__missing=False)
    for cell in shown.select_related("activity").order_by("pk"):
        cells[cell.seat_id].append(cell)
    rows = []
    for member in context.member_set.all():
        if seat := seat_of.get(member.pk):
            rows.append(
                Row(member, seat, seat.basis, points.get(seat.enrolment_id), cells[seat.pk])
            )
        elif member.learner and member.active:
            matched = seats.match(member, assignment)
            rows.append(Row(member, None, "" if matched.student else matched.basis, None, []))
    activities = list(context.activity_set.filter(assignment=assignment).order_by("pk"))
    others = context.member_set.filter(staff=True, active=True).exclude(pk__in=seat_of)
    rows.sort(key=lambda row: row.order)
    return Section(context, activities, rows, list(others.order_by("name")))
