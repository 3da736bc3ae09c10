"""A course's assignments as columns of the term's gradebook.

Scoring a whole term takes seconds, so each enrolment keeps a summary with the version that it was
worked out for. A submission only raises the version. Summaries that are out of date are made again
when the gradebook is read, and now and then in the background.
"""

from __future__ import annotations

import json
from collections.abc import Mapping
from datetime import datetime, timezone
from fractions import Fraction
from functools import lru_cache

from django.db import connection
from django.db.models import F

from grader.course.grading.results import ZERO
from grader.course.grading.submissions import by_student
from grader.course.students import Student
from grader.course.term.totals import Column, Entry, Gradebook, Scheme, Term, sheet_holder
from grader.web.models import Assignment, Course, Enrolment, Person
from grader.web.store.cache import load_issued
from grader.web.store.database.transactions import writing
from grader.web.store.grades.grading import stored_record
from grader.web.store.standing import Standing, standings_of


def course_gradebook(course: Course, now: datetime) -> Gradebook:
    people = people_of(course)
    assignments = course.assignments.filter(published=True).order_by(*Assignment.ORDER)
    columns = [column_of(assignment, people) for assignment in assignments]
    term = Term(columns, list(people.values()))
    return term.gradebook(Scheme(course.drop_lowest, term.by_row(given_bonuses(course))), now)


def people_of(course: Course) -> dict[int, Student]:
    return {person.pk: person.student for person in course.people.order_by("pk")}


def given_bonuses(course: Course) -> dict[Student, Fraction]:
    given = Person.objects.filter(course=course).exclude(bonus="")
    return {person.student: Fraction(person.bonus) for person in given}


def column_of(assignment: Assignment, people: Mapping[int, Student]) -> Column:
    """An entry's `id` is its enrolment's."""
    fresh, issued = _summarise(assignment), load_issued(assignment.edition_id)
    enrolments = Enrolment.objects.filter(assignment=assignment, preview=False)
    sent = by_student(stored_record(assignment).submissions) if issued.is_numbered else {}
    entries, collected = [], False
    fields = ("pk", "person", "key", "name", "dropped", "on_roster", "excused", "summary")
    visitors = set(
        enrolments.filter(on_roster=False).exclude(givens={}).values_list("pk", flat=True)
    )
    rows = enrolments.order_by("pk").values_list(*fields)
    for id, person, key, name, dropped, on_roster, excused, summary in rows:
        if not (summary := fresh.get(id, summary)):
            continue  # enrolled a moment ago
        score, waits, finished, on_paper, due = _read(summary)
        # A build may have removed the student outright, and then there is no work to miss.
        if score is None and (dropped or not (on_roster or id in visitors)):
            continue
        student = people.get(person) or sheet_holder(Student(key, name), sent.get(key, []))
        entries.append(Entry(student, score, waits, finished, due, excused, key, id))
        collected |= on_paper
    counted = (one.part.points for one in issued.parts if one.id not in assignment.dropped)
    return Column(
        assignment.pk,
        assignment.title,
        sum(counted, ZERO),
        entries,
        Fraction(assignment.weight) if assignment.weight else None,
        assignment.droppable,
        collected,
        assignment.archived,
    )


def refresh_summaries() -> None:
    stale = Enrolment.objects.exclude(summary_version=F("version"))
    for assignment in Assignment.objects.filter(pk__in=stale.values("assignment")):
        _summarise(assignment)


def _summarise(assignment: Assignment) -> dict[int, str]:
    """Store the summaries that are out of date, and give them by enrolment."""
    stale = Enrolment.objects.filter(assignment=assignment).exclude(summary_version=F("version"))
    if not stale.exists():
        return {}
    standings = standings_of(stale.select_related("person"))
    rows = [(_summary(one), one.enrolment.version, one.enrolment.pk) for one in standings]
    with writing(), connection.cursor() as cursor:
        # A row that is being changed is passed over, so this never waits for anyone.
        free = set(stale.select_for_update(skip_locked=True).values_list("pk", flat=True))
        cursor.executemany(
            "UPDATE web_enrolment SET summary = %s, summary_version = %s WHERE id = %s",
            [row for row in rows if row[2] in free],
        )
    return {id: summary for summary, _, id in rows}


def _summary(standing: Standing) -> str:
    result, on_paper, due = standing.result, bool(standing.enrolment.paper), standing.rules.due_by
    answered = all(part.attempts or part.override or part.dropped for part in result.parts)
    score = str(result.score) if result.has_score else None
    finished = answered or on_paper or result.override is not None
    return json.dumps([score, bool(result.waiting), finished, on_paper, due and due.timestamp()])


@lru_cache(maxsize=4096)
def _read(summary: str) -> tuple[Fraction | None, bool, bool, bool, datetime | None]:
    score, waits, finished, on_paper, due = json.loads(summary)
    at = datetime.fromtimestamp(due, timezone.utc) if due else None
    return None if score is None else Fraction(score), waits, finished, on_paper, at
