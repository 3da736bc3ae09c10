"""Make one course of two in the same database, with one roster and one staff."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from django.db.models import F, Model

from grader.course.students import fold
from grader.web.joining.rows import tables
from grader.web.models import Course, EarlierLink, Person, Role
from grader.web.store.course import roster
from grader.web.store.course.courses import next_position

_WHO = ("course", "key", "name", "aliases", "listed_as", "dropped", "token", "revocations")


def are_alike(one: Course, other: Course) -> bool:
    """Whether neither their titles nor their terms tell them apart."""
    pairs = ((one.title, other.title), (one.term, other.term))
    return all(fold(a) == fold(b) for a, b in pairs if a and b)


def merge_courses(course: Course, into: Course) -> list[str]:
    """Its assignments follow those of `into`, whose settings stand. Gives notes on those."""
    course.assignments.update(position=F("position") + next_position(into))
    for place in course.appointment_set.all():
        if held := into.appointment_set.filter(instructor=place.instructor).first():
            if place.role == Role.OWNER:
                into.appointment_set.filter(pk=held.pk).update(role=Role.OWNER)
            place.delete()
    notes = [*_merge_rosters(course, into), *_fill_in(course, into, str(into), ("copied_from",))]
    _replace(course, into)
    return notes


def _merge_rosters(course: Course, into: Course) -> Iterator[str]:
    ours, theirs = list(into.people.all()), list(course.people.order_by("pk"))
    same = roster.recognise(ours, [person.student for person in theirs if person.on_roster])
    visitors = {person.key: person for person in ours if not person.on_roster}
    taken = {fold(person.key) for person in ours}
    for person in theirs:
        if known := (same if person.on_roster else visitors).get(person.key):
            yield from _merge_people(person, known)
        else:
            student = roster.with_free_key(person.student, taken)
            person.course, person.key, person.listed_as = into, student.key, student.listed_as
            person.save()


def _merge_people(person: Person, into: Person) -> Iterator[str]:
    into.dropped = into.dropped and person.dropped
    yield from _fill_in(person, into, str(into.student), _WHO)
    links = EarlierLink.objects.filter(person=person)
    links.exclude(revocations=person.revocations).delete()
    links.update(revocations=into.revocations)
    EarlierLink.objects.create(person=into, token=person.token, revocations=into.revocations)
    _replace(person, into)
    roster.terms_changed([into])


def _fill_in(old: Model, new: Model, name: str, skipped: Collection[str]) -> Iterator[str]:
    """Give `new` the settings that only `old` has. Yields a note of each that they disagree on."""
    for field in new._meta.concrete_fields:
        ours, theirs = getattr(new, field.attname), getattr(old, field.attname)
        if field.primary_key or field.name in skipped or theirs in (ours, field.get_default()):
            continue
        if ours == field.get_default():
            setattr(new, field.attname, theirs)
        else:
            yield f"{name}: kept the {field.verbose_name} “{ours}”. The other site had “{theirs}”."
    new.save()


def _replace(old: Model, new: Model) -> None:
    """Point all that refers to `old` at `new`, and delete it."""
    for table in tables():
        for field in table._meta.concrete_fields:
            if field.related_model is type(old):
                table._base_manager.filter(**{field.name: old}).update(**{field.name: new})
    old.delete()
