"""Recognise a student from one assignment to the next. In doubt, two entries stay two people."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from grader.course.students import Student, fold, fold_name, identifier_kind


@dataclass(eq=False)
class Person:
    """`entries` gives, by an assignment's index, the index of this person's entry in it."""

    student: Student
    entries: dict[int, int] = field(default_factory=dict)
    doubt: str = ""  # who else they may be


class People:
    """The students of a term. Those of `roster` are known to be different people."""

    def __init__(self, roster: Sequence[Student] = ()) -> None:
        self.found: list[Person] = []
        self._exact: dict[Student, Person] = {}
        self._holders: dict[str, list[Person]] = defaultdict(list)
        self._named: dict[str, list[Person]] = defaultdict(list)
        for student in roster:
            self._remember(self._new(student), student)

    def add(self, assignment: int, students: Sequence[Student]) -> None:
        """A student with no key had a numbered sheet, whose number says nothing of who they are."""
        claims: dict[Person, list[int]] = defaultdict(list)
        new = []
        for index, student in enumerate(students):
            known = self._exact.get(student)
            same = (
                [known]
                if known
                else [p for p in self._sharing(student) if _same(p.student, student)]
            )
            if len(same) == 1:
                claims[same[0]].append(index)
            else:
                new.append(index)
        for person, indices in claims.items():
            exact = [index for index in indices if self._exact.get(students[index]) is person]
            chosen = exact or indices
            if len(chosen) == 1:
                person.entries[assignment] = chosen[0]
                self._remember(person, students[chosen[0]])
            new += [index for index in indices if [index] != chosen]
        # Doubts are found first: two entries of one roster are two people, whatever they share.
        doubts = {index: self._doubt(students[index], assignment) for index in sorted(new)}
        for index, doubt in doubts.items():
            person = self._new(students[index])
            person.entries[assignment], person.doubt = index, doubt
            self._remember(person, students[index])

    def known(self, student: Student) -> Person | None:
        return self._exact.get(student)

    def _new(self, student: Student) -> Person:
        self.found.append(Person(student))
        return self.found[-1]

    def _remember(self, person: Person, student: Student) -> None:
        if student in self._exact:
            return
        if student.key:
            self._exact[student] = person
        was = person.student
        key = was.key or student.key
        aliases = dict.fromkeys(t for t in (*was.aliases, *student.identifiers) if t and t != key)
        person.student = replace(
            was,
            key=key,
            name=was.name or student.name,
            aliases=tuple(aliases),
            dropped=student.dropped if student.key else was.dropped,
        )
        for text in _identifiers(student):
            self._holders[text].append(person)
        if student.name:
            self._named[fold_name(student.name)].append(person)

    def _sharing(self, student: Student) -> list[Person]:
        holders = (p for text in sorted(_identifiers(student)) for p in self._holders.get(text, ()))
        return list(dict.fromkeys(holders))

    def _doubt(self, student: Student, assignment: int) -> str:
        alike = [*self._sharing(student), *self._named.get(fold_name(student.name), ())]
        others = dict.fromkeys(label(p.student) for p in alike if assignment not in p.entries)
        return " or ".join(others)


def label(student: Student) -> str:
    return str(student) if student.key else student.name or ", ".join(student.aliases)


def _identifiers(student: Student) -> set[str]:
    """A roster of names alone has the name as its key, and that counts as an identifier."""
    return {fold(text) for text in (*student.identifiers, student.listed_as) if text}


def _same(one: Student, other: Student) -> bool:
    """For two entries that share an identifier. One such is not enough: ids get reused."""
    mine, theirs = _identifiers(one), _identifiers(other)
    kinds = {identifier_kind(text) for text in mine & theirs}
    if len(kinds) > 1:
        return True  # whatever became of the name
    # An id or an email on each side, and they differ.
    unshared = [{identifier_kind(text) for text in side} - kinds for side in (mine, theirs)]
    differing = unshared[0] & unshared[1]
    names = [set(fold_name(s.name).split()) for s in (one, other) if not _is_nameless(s)]
    if len(names) < 2 or (differing and names[0] != names[1]):
        return not differing
    if differing and kinds == {"login"}:
        return False  # namesakes are given the same login in turn
    return names[0] <= names[1] or names[1] <= names[0]


def _is_nameless(student: Student) -> bool:
    return not student.name or (student.name == student.key and " " not in student.name)
