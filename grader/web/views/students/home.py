"""A student's one link for the course, and the page of deadlines and scores that it opens."""

from __future__ import annotations

from datetime import datetime

from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.views.decorators.http import require_POST, require_safe

from grader.course.assignment.rules import Accommodations
from grader.web.auth import limits
from grader.web.auth.access import find_course_link, for_person, forget_person, remember_person
from grader.web.models import Person
from grader.web.pages import page, redirect
from grader.web.refusals import Refusal
from grader.web.store.standing import Standing, standings_of


@require_safe
def open_link(request: HttpRequest, token: str) -> HttpResponse:
    """Trade the link for a cookie, so that the token leaves the address bar at once."""
    person = find_course_link(token)
    if person is None:
        limits.GUESS.spend(limits.address(request))
        message = "Check that it is whole. If it is, ask your instructor for a new one."
        raise Refusal(404, "This link does not work", message)
    response = redirect(request, "my-course", person.pk)
    remember_person(response, person)
    return response


@require_safe
@for_person
def home(request: HttpRequest, person: Person) -> HttpResponse:
    now = timezone.now()
    sheets = person.enrolment_set.filter(assignment__published=True, dropped=False, preview=False)
    standings = sorted(standings_of(sheets), key=lambda one: one.enrolment.assignment.position)
    groups: dict[str, list[Standing]] = {"Open": [], "Not open yet": [], "Closed": []}
    for standing in standings:
        groups[_state(standing, now)].append(standing)
    groups["Open"].sort(key=_deadline)
    extra = Accommodations(**person.accommodations)
    return page(request, "students/home", person=person, extra=extra, groups=groups, now=now)


@require_POST
@for_person
def leave(request: HttpRequest, person: Person) -> HttpResponse:
    response = redirect(request, "home")
    forget_person(response, person)
    return response


def _state(standing: Standing, now: datetime) -> str:
    if standing.enrolment.assignment.archived:
        return "Closed"
    if not standing.rules.has_opened(now):
        return "Not open yet"
    return "Open" if standing.rules.is_open(now) else "Closed"


def _deadline(standing: Standing) -> float:
    rules = standing.rules
    time = rules.time_up or rules.due or rules.closes
    return time.timestamp() if time else float("inf")
