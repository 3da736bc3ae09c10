"""What belongs to a student across a course: their one link, and their accommodations."""

from __future__ import annotations

from django.conf import settings
from django.db.models import F
from django.urls import reverse

from grader.course.assignment.links import new_token
from grader.course.assignment.rules import Accommodations
from grader.course.files.tables import table_bytes
from grader.web.models import Course, Enrolment, Event, Person
from grader.web.store.course.roster import terms_changed
from grader.web.store.database.transactions import writing


def course_link(person: Person) -> str:
    return str(settings.PUBLIC_URL).rstrip("/") + reverse("course-link", args=[person.token])


def course_links_table(course: Course) -> bytes:
    """A CSV file for a mail merge."""
    people = course.people.filter(dropped=False, on_roster=True).order_by("pk")
    rows = [[p.listed_as or p.key, p.name, p.student.email or "", course_link(p)] for p in people]
    return table_bytes([["student", "name", "email", "link"], *rows])


def replace_course_link(person: Person, by: str) -> None:
    """End the link, and every browser session that came from it."""
    with writing():
        row = Person.objects.filter(pk=person.pk)
        row.update(token=new_token(), revocations=F("revocations") + 1)
        _record(person, by, "Replaced the course link")


def accommodate(person: Person, extra: Accommodations, by: str) -> None:
    stored = {name: amount for name, amount in extra._asdict().items() if amount}
    with writing():
        Person.objects.filter(pk=person.pk).update(accommodations=stored)
        terms_changed([person])
        _record(person, by, f"Set the accommodations: {extra}")


def _record(person: Person, by: str, what: str) -> None:
    sheets = Enrolment.objects.filter(person=person)
    Event.objects.bulk_create(Event(enrolment=sheet, by=by, what=what) for sheet in sheets)
