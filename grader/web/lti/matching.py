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
    identifiers: int = 0  # how many of the person's identifiers are on the roster


class Matcher:
    def __init__(self, students: Iterable[Student]) -> None:
        self._keys: dict[str, set[Student]] = defaultdict(set)
        self._aliases: dict[str, set[Student]] = defaultdict(set)
        for student in students:
            if student.name:  # A numbered copy has no name, and matches nobody.
                self._keys[_plain(student.key)].add(student)
                for alias in student.aliases:
                    if not alias.isdecimal():  # A numeric alias is an LMS's internal user number.
                        self._aliases[_plain(alias)].add(student)

    def match(self, person: Person) -> Matched:
        by_id = {s for s in self._holders(person.school_id) if _is_school_id(person, s)}
        by_email = self._holders(person.email) if "@" in person.email else set()
        found = (by_id & by_email) if by_id and by_email else (by_id | by_email)
        fitting = [name for name, group in (("id", by_id), ("email", by_email)) if group]
        if len(found) == 1:
            return Matched(found.pop(), f"Matched by {' and '.join(fitting)}.", len(fitting))
        if fitting:
            return Matched(None, "The id and email fit more than one student.", len(fitting))
        if person.school_id or person.email:
            return Matched(None, "Neither id nor email is on the roster.")
        return Matched(None, "The LMS gave no id or email.")

    def _holders(self, identifier: str) -> set[Student]:
        text = _plain(identifier)
        if not text or " " in text:  # A name, which is the key in a roster without ids.
            return set()
        return self._keys.get(text) or self._aliases.get(text, set())


def _plain(identifier: str) -> str:
    """Without the leading zeros that a spreadsheet may have dropped from the roster."""
    text = fold(identifier)
    bare = text.lstrip("0")
    return bare if bare.isdecimal() and len(bare) >= _LONG_NUMBER else text


def _is_school_id(person: Person, student: Student) -> bool:
    """A short number is trusted unless it is the LMS's own user number, or the emails differ."""
    if not person.school_id.isdecimal() or len(person.school_id) >= _LONG_NUMBER:
        return True
    emails_differ = person.email and student.email and fold(person.email) != fold(student.email)
    return person.school_id != person.subject and not emails_differ
