"""A course's one roster, and which of its people each assignment's sheets belong to.

A link for the whole course opens all of a person's work. So two sheets are one person's only if
they share an id or an email and nothing speaks against it: in doubt, they are two people's.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from django.db.models import F, Q

from grader.course.roster_changes import Decisions, compare_rosters
from grader.course.students import Directory, Student, fold
from grader.web.models import Assignment, Course, Enrolment, Person
from grader.web.signals import score_changed
from grader.web.store.cache import load_issued
from grader.web.store.course.sections import keep_deadlines
from grader.web.store.database.transactions import writing
from grader.web.store.standing import standings_of
from grader.web.store.submissions import storable

_DETAILS = ("name", "aliases", "listed_as", "section", "dropped")


def class_list(course: Course) -> list[Student]:
    """The roster, with those who have dropped."""
    return [person.student for person in course.people.filter(on_roster=True).order_by("pk")]


def person_with_link(token: str) -> Person | None:
    """Whose course link this is."""
    earlier = Q(earlierlink__token=token, earlierlink__revocations=F("revocations"))
    people = Person.objects.select_related("course")
    return people.filter(token=token).first() or people.filter(earlier).first()


def save_roster(course: Course, students: Iterable[Student]) -> None:
    """Add these students, and update those whose keys are known. Nobody else is touched."""
    with writing():
        _lock(course.pk)
        known = {person.key: person for person in course.people.all()}
        new, changed = [], []
        for student in students:
            row = _row(course.pk, student)
            if (person := known.get(row.key)) is None:
                new.append(row)
            elif person.student != row.student or not person.on_roster:
                row.pk = person.pk
                changed.append(row)
        Person.objects.bulk_create(new)
        keep_deadlines(changed)
        Person.objects.bulk_update(changed, [*_DETAILS, "on_roster"], batch_size=100)
        terms_changed(changed)


def terms_changed(people: Sequence[Person]) -> None:
    """Call this in the transaction that changes people's section or accommodations."""
    enrolments = Enrolment.objects.filter(person__in=people)
    if enrolments.update(version=F("version") + 1) and score_changed.has_listeners(Enrolment):
        for standing in standings_of(enrolments):
            if standing.started:
                score_changed.send(Enrolment, enrolment=standing.enrolment, standing=standing)


def visitor(course: int, student: Student) -> Person:
    """Someone from an LMS who matches no sheet. They can edit their ids, so only the key counts."""
    row = _row(course, student)
    details = {name: getattr(row, name) for name in _DETAILS} | {"on_roster": False}
    return Person.objects.get_or_create(details, course_id=course, key=row.key)[0]


def forget_visitor(person: int | None) -> None:
    Person.objects.filter(pk=person or 0, on_roster=False, enrolment=None).delete()


def identify(assignment: Assignment, *, by_key: bool = False) -> None:
    """Give each of its sheets a person. `by_key` is for sheets made from the course's roster."""
    course = assignment.course_id
    issued = {student.key: student for student in load_issued(assignment.edition_id).students}
    with writing():
        _lock(course)
        sheets = list(assignment.enrolment_set.filter(person=None, preview=False).order_by("pk"))
        free = Person.objects.filter(course=course).exclude(enrolment__assignment=assignment)
        if by_key:
            people = {person.key: person for person in free}
        else:
            rows = [issued.get(s.key, s.student) for s in sheets if not s.givens]
            people = _match(course, list(free), [row for row in rows if not _is_numbered(row)])
        for sheet in sheets:
            sheet.person = visitor(course, sheet.student) if sheet.givens else people.get(sheet.key)
        Enrolment.objects.bulk_update([s for s in sheets if s.person], ["person"], batch_size=200)


def identify_everyone() -> None:
    """Make the roster of a database from before there were courses."""
    unknown = Enrolment.objects.filter(person=None, preview=False).exclude(name="")
    # The latest build comes first, since it has the latest names.
    for assignment in Assignment.objects.filter(pk__in=unknown.values("assignment")).order_by(
        "-built_at"
    ):
        identify(assignment)


def follow_edits(
    assignment: Assignment, before: Sequence[Student], after: Sequence[Student]
) -> None:
    """Take over what a folder's new build changed. What it left alone may be newer on the site."""
    earlier = {student.key: student for student in before}
    sheets = assignment.enrolment_set.select_related("person")
    people = {sheet.key: sheet.person for sheet in sheets}
    edited = []
    for now in after:
        was, person = earlier.get(now.key), people.get(now.key)
        if was and person and was != now:
            gained = [text for text in now.aliases if text not in was.aliases]
            lost = set(was.aliases) - set(now.aliases)
            aliases = dict.fromkeys([*gained, *(a for a in person.aliases if a not in lost)])
            changes = {
                name: getattr(now, name)
                for name in ("name", "section", "listed_as")
                if getattr(was, name) != getattr(now, name)
            }
            edited.append(replace(person.student, aliases=tuple(aliases), **changes))
    save_roster(assignment.course, edited)


@contextmanager
def following_drops(course: int) -> Iterator[None]:
    """Someone leaves the course when a build drops their last sheet, and returns with a sheet."""

    def without_sheets() -> set[int]:
        dropped = Person.objects.filter(course=course, enrolment__dropped=True)
        return set(dropped.exclude(enrolment__dropped=False).values_list("pk", flat=True))

    before = without_sheets()
    yield
    after = without_sheets()
    Person.objects.filter(pk__in=after - before).update(dropped=True)
    Person.objects.filter(pk__in=before - after).update(dropped=False)


def recognise(people: Sequence[Person], rows: Sequence[Student]) -> dict[str, Person]:
    """The people whom rows surely stand for, by row's key. They gain its aliases and section."""
    known = {person.key: person for person in people if person.on_roster}
    # Everyone is taken to have left, so those who return are the ones whom a row stands for.
    earlier = [replace(person.student, dropped=True) for person in known.values()]
    listed = {fold(row.key): replace(row, dropped=False) for row in rows}
    changes = compare_rosters(earlier, list(listed.values()), Decisions(add_only=True))
    found, updated = {}, []
    for student in changes.returned:
        person, row = known[student.key], listed[fold(student.listed_as or student.key)]
        if _shares_an_id(was := person.student, row):
            found[row.key] = person
            person.aliases = list(dict.fromkeys([*was.aliases, *map(storable, student.aliases)]))
            person.section = storable(row.section) or was.section
            updated += [person] if person.student != was else []
    keep_deadlines(updated)
    Person.objects.bulk_update(updated, ["aliases", "section"], batch_size=100)
    terms_changed(updated)
    return found


def _match(course: int, free: Sequence[Person], rows: Sequence[Student]) -> dict[str, Person]:
    """A person for each row, by its key: one of those who are `free`, or a new one."""
    if not rows:
        return {}
    people = recognise(free, rows)
    taken = set(map(fold, Person.objects.filter(course=course).values_list("key", flat=True)))
    new = {r.key: _row(course, with_free_key(r, taken)) for r in rows if r.key not in people}
    Person.objects.bulk_create(new.values())
    return people | new


def _is_numbered(student: Student) -> bool:
    """Whether all that is known of the sheet is its place in a list."""
    is_place = student.name == student.key and bool(re.fullmatch(r"\d{1,3}", student.key))
    return not student.aliases and (is_place or not student.name)


def _shares_an_id(student: Student, row: Student) -> bool:
    directory = Directory([student])
    return student.listed_as == row.key or any(map(directory.holders, row.identifiers))


def with_free_key(student: Student, taken: set[str]) -> Student:
    """Two classes may use one id for two people. Adds the key to `taken`."""
    key, count = student.key, 1
    while fold(key) in taken:
        count += 1
        key = f"{student.key} ({count})"
    taken.add(fold(key))
    return student if count == 1 else replace(student, key=key, listed_as=student.key)


def _row(course: int, student: Student) -> Person:
    return Person(
        course_id=course,
        key=storable(student.key),
        name=storable(student.name),
        aliases=list(map(storable, student.aliases)),
        listed_as=storable(student.listed_as),
        section=storable(student.section),
        dropped=student.dropped,
    )


def _lock(course: int) -> None:
    Course.objects.select_for_update().get(pk=course)
