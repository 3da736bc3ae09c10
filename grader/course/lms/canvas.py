"""Canvas's gradebook export.

    Student,         ID,   SIS User ID, SIS Login ID, Section,  Homework 1 (9001), ...
    Points Possible,     ,            ,             ,        ,  10.00,             (read only)
    "Lee, Ann",      5001, 00100001,    alee,         PHYS 101, 8.50,              ...

A submission is downloaded as `leeann_5001_77123_answers.txt`, with the ID and then the file's
number. `LATE` may follow the name, and typed text comes as `leeann_5001_text.html`.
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
    has_test_name,
)
from grader.course.students import Identity

_GRADE_HEADING = re.compile(r"(?P<title>.*) \(\d+\)")
_TEST_LOGIN = re.compile(r"[0-9a-f]{40}")
_DOWNLOAD = re.compile(
    r"(?P<name>[^_ A-Z]*?)(?P<late>_LATE|[_-]late)?_(?P<id>\d+)_"
    r"(?:(?:question_\d+_)?(?P<number>\d+)_(?P<file>.+)|(?:text|link)\.html)"
)


class Canvas(Dialect):
    name = "Canvas"
    headings = {
        Field.SCHOOL_ID: "sis user id, sis id",
        Field.LOGIN: "sis login id",
        Field.LMS_ID: "canvas id, canvas user id, integration id",
        Field.ROLE: "enrollment type",
        Field.OTHER: "root account",
    }
    staff_roles = ("taenrollment", "studentview", "designer")
    question_prefix = r"\d{4,}: *"  # a quiz report heads each question with its id
    meanings = {Field.ID: Field.LMS_ID, Field.STUDENT: Field.NAME}
    # The importer counts the columns about the student, and refuses them unless Section is last.
    upload_headings = ("Root Account", "Section")

    def recognises(self, headings: Sequence[str], rows: Rows) -> bool:
        # Not every teacher is allowed to see the SIS columns.
        return has_heading(headings, "ID") and (
            has_heading(headings, "SIS User ID", "SIS Login ID")
            or any("Points Possible" in row for row in rows[:3])
        )

    def full_name(self, text: str) -> str:
        return given_name_first(text)

    def is_subheading(self, person: Identity) -> bool:
        """The rows of posting policies and points possible have no id, in any language."""
        return not (person.identifiers or person.lms_ids)

    def is_test_student(self, person: Identity, has_school_id: bool) -> bool:
        generated = any(map(_TEST_LOGIN.fullmatch, person.identifiers))
        return generated or (has_test_name(person) and not has_school_id)

    def grade_item(self, heading: str, subheading: str = "") -> GradeItem | None:
        found = _GRADE_HEADING.fullmatch(heading)
        if not found or subheading == "(read only)":
            return None
        return GradeItem(found["title"], subheading)

    def sender(self, name: str) -> Sender | None:
        if not (found := _DOWNLOAD.fullmatch(name)):
            return None
        return Sender(
            found["id"],
            found["name"],
            lms_id=found["id"],
            file=found["file"] or "",
            is_late=bool(found["late"]),
            # A student may well call a file hw_4_2026_answers.txt.
            is_certain=len(found["id"]) > 2 and len(found["number"] or "text") > 2,
        )
