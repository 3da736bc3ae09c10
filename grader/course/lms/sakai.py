"""Sakai's gradebook export.

    Student ID, Name,       Homework 1 [10], * Homework 1, # Course Grade
    alee,       "Lee, Ann", 8.5,             Well done,    B

The importer takes the first two columns for the id and the name, whatever their headings. A star
marks a column of comments, and a hash one that is ignored.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from grader.course.lms.dialect import (
    Dialect,
    Field,
    GradeItem,
    Rows,
    Sender,
    given_name_first,
    has_heading,
)

_GRADE_HEADING = re.compile(r"(?P<title>[^*#\[][^\[]*?) *\[(?P<maximum>\d[\d.,]*)\]")


class Sakai(Dialect):
    name = "Sakai"
    headings = {Field.OTHER: "course grade"}

    def recognises(self, headings: Sequence[str], rows: Rows) -> bool:
        return (
            has_heading(headings[:1], "Student ID")
            and has_heading(headings[1:2], "Name", "Student Name")
            and any(map(_GRADE_HEADING.fullmatch, headings))
        )

    def full_name(self, text: str) -> str:
        return given_name_first(text)

    def grade_item(self, heading: str, subheading: str = "") -> GradeItem | None:
        found = _GRADE_HEADING.fullmatch(heading)
        return GradeItem(found["title"], found["maximum"]) if found else None

    def sender(self, name: str) -> Sender | None:
        found = re.fullmatch(r"(?P<name>[^,()]+, [^()]+)\((?P<login>[^() ]+)\)", name)
        if not found:
            return None
        login = found["login"]
        # A second copy of a folder is also named "Lee, Ann(1)".
        identifiers = (login,) if len(login) > 2 else ()
        return Sender(
            login, given_name_first(found["name"]), identifiers, is_certain=bool(identifiers)
        )
