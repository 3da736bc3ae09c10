"""A move to another section must not make late what a student handed in on time."""

from __future__ import annotations

from collections.abc import Sequence

from grader.web.models import Enrolment, Person
from grader.web.store.grades.adjustments import extend
from grader.web.store.standing import HAS_ANSWERS, Standing, standings_of, terms_of

_BY = "A change of section"


def keep_deadlines(people: Sequence[Person]) -> None:
    """Grant the old dates as extensions where answers need them. Call it before saving `people`."""
    now = {person.pk: person.section for person in people}
    stored = Person.objects.filter(pk__in=now).values_list("pk", "section")
    moved = [pk for pk, section in stored if section != now[pk]]
    for before in standings_of(Enrolment.objects.filter(HAS_ANSWERS, person__in=moved).distinct()):
        sheet, rules = before.enrolment, before.rules
        assert sheet.person
        sheet.person.section = now[sheet.person.pk]
        # The last chance is needed only if the sections differ in their time for late work.
        for until in filter(None, (rules.due, rules.last_chance)):
            if _loses_points(before):
                sheet.extension = until
                extend(sheet, until, _BY)


def _loses_points(before: Standing) -> bool:
    """Whether an answer would be later by the dates that the enrolment has now."""
    was, now = before.rules, terms_of(before.enrolment).rules
    times = [attempt.submitted_at for attempt in before.state.attempts]
    return any(now.late_factor(at) < was.late_factor(at) for at in times)
