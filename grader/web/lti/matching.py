"""Find the roster's student for a person whom an LMS describes.

Stricter than the matching of response files, which a teacher reviews: a wrong match here hands
one student's work to another. Names never count, and neither does the LMS's own user number.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from grader.course.students import Student, fold
from grader.web.lti.protocol.claims import Person

_LONG_NUMBER = 5  # digits; shorter ones are as likely to be a row or a user count


@dataclass(frozen=True)
class Matched:
    student: Student | None
    basis: str  # for the instructor
    signs: int = 0  # how many of the person's identifiers are on the roster


class Matcher:
    def __init__(self, students: Iterable[Student]) -> None:
        self._keys: dict[str, set[Student]] = defaultdict(set)
        self._aliases: dict[str, set[Student]] = defaultdict(set)
        for student in students:
            if student.name:  # Numbered copies have none, and are nobody's.
                self._keys[_plain(student.key)].add(student)
                for alias in student.aliases:
                    if not alias.isdecimal():  # Such an alias is an LMS's own number.
                        self._aliases[_plain(alias)].add(student)

    def match(self, person: Person) -> Matched:
        by_id = {s for s in self._holders(person.school_id) if _is_school_id(person, s)}
        by_email = self._holders(person.email) if "@" in person.email else set()
        found = (by_id & by_email) if by_id and by_email else (by_id | by_email)
        signs = [name for name, group in (("id", by_id), ("email", by_email)) if group]
        if len(found) == 1:
            return Matched(found.pop(), f"Matched by {' and '.join(signs)}.", len(signs))
        if signs:
            return Matched(None, "The id and email fit more than one student.", len(signs))
        if person.school_id or person.email:
            return Matched(None, "Neither id nor email is on the roster.")
        return Matched(None, "The LMS gave no id or email.")

    def _holders(self, identifier: str) -> set[Student]:
        text = _plain(identifier)
        if not text or " " in text:  # A roster of names alone has them as its keys.
            return set()
        return self._keys.get(text) or self._aliases.get(text, set())


def _plain(identifier: str) -> str:
    """Without the leading zeros that a spreadsheet may have dropped from the roster."""
    text = fold(identifier)
    bare = text.lstrip("0")
    return bare if bare.isdecimal() and len(bare) >= _LONG_NUMBER else text


def _is_school_id(person: Person, student: Student) -> bool:
    """A short number counts only if nothing speaks against it."""
    if not person.school_id.isdecimal() or len(person.school_id) >= _LONG_NUMBER:
        return True
    emails_differ = person.email and student.email and fold(person.email) != fold(student.email)
    return person.school_id != person.subject and not emails_differ
