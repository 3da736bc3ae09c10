"""Find a student's enrolment, or make one for a student who is not on the roster."""

from __future__ import annotations

from collections.abc import Iterable

from django.conf import settings
from django.db.models import QuerySet

from grader.course.assignment.links import personal_link
from grader.course.files.tables import table_bytes
from grader.course.students import Directory, Student
from grader.web.models import Assignment, Enrolment, Link
from grader.web.store.cache import judging, load_issued
from grader.web.store.course.roster import visitor
from grader.web.store.database.transactions import writing
from grader.web.store.submissions import storable


def find_on_roster(assignment: Assignment, *identifiers: str) -> Enrolment | None:
    """The student with one of these ids or emails. InputError if they name several."""
    student = Directory(load_issued(assignment.edition_id).students).find(*identifiers)
    enrolments = Enrolment.objects.select_related("assignment")
    return enrolments.get(assignment=assignment, key=student.key) if student else None


def enrol(assignment: Assignment, student: Student) -> Enrolment:
    """The enrolment with the student's key. A new one gets numbers of its own, and no link."""
    enrolments = Enrolment.objects.select_related("assignment")
    key = storable(student.key)
    if found := enrolments.filter(assignment=assignment, key=key).first():
        return found
    issued = load_issued(assignment.edition_id)
    with judging:
        givens = {variant.problem.id: dict(variant.givens) for variant in issued.variants(key)}
    details = {
        "name": storable(student.name),
        "aliases": [storable(alias) for alias in student.aliases],
        "on_roster": False,
        "givens": givens,
    }
    with writing():
        person = visitor(assignment.course_id, student)
        return enrolments.get_or_create(
            {**details, "person": person}, assignment=assignment, key=key
        )[0]


def enrolled(enrolments: QuerySet[Enrolment]) -> QuerySet[Enrolment]:
    """Without the students who have left."""
    return enrolments.exclude(dropped=True).exclude(person__dropped=True)


def present_links(enrolments: Iterable[Enrolment]) -> dict[int, str]:
    """Each enrolment's newest link that works, by the enrolment's id."""
    links = Link.objects.filter(enrolment__in=enrolments, revoked=False).order_by("pk")
    return {
        enrolment: personal_link(settings.PUBLIC_URL, token)
        for enrolment, token in links.values_list("enrolment_id", "token")
    }


def links_table(enrolments: QuerySet[Enrolment]) -> bytes:
    """A CSV file for a mail merge."""
    links = present_links(enrolments)
    rows = [
        [e.key, e.name, e.student.email or "", links[e.pk]]
        for e in enrolled(enrolments).order_by("pk")
        if e.pk in links
    ]
    return table_bytes([["student", "name", "email", "link"], *rows])
