"""Blackboard's Grade Center export.

    Last Name, First Name, Username, Student ID, ..., Homework 1 [Total Pts: 10 Score] |900001

A submission is downloaded as `Homework 1_alee_attempt_2026-09-08-14-03-21_answers.txt`, with the
username as one of its words.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from grader.course.lms.dialect import Dialect, Field, GradeItem, Rows
from grader.course.students import Identity

# A calculated total, which cannot be uploaded, says "Total Pts: up to 10" and does not match.
_GRADE_HEADING = re.compile(r"(?P<title>.*?) *\[[^\]]*: *(?P<maximum>\d[\d.,]*)[^\]]*\] *\|\d+")
_PREVIEW_LOGIN = "_previewuser"


class Blackboard(Dialect):
    name = "Blackboard"
    headings = {Field.STATUS: "availability", Field.OTHER: "last access"}
    staff_roles = ("builder",)
    upload_keys = ("Username",)

    def recognises(self, headings: Sequence[str], rows: Rows) -> bool:
        # A list of users has no column of grades, but may still have a preview user to leave out.
        return any(map(_GRADE_HEADING.fullmatch, headings)) or any(
            cell.endswith(_PREVIEW_LOGIN) for row in rows for cell in row
        )

    def is_test_student(self, person: Identity, has_school_id: bool) -> bool:
        generated = any(text.endswith(_PREVIEW_LOGIN) for text in person.identifiers)
        return generated and "previewuser" in person.name.lower()

    def grade_item(self, heading: str, subheading: str = "") -> GradeItem | None:
        found = _GRADE_HEADING.fullmatch(heading)
        return GradeItem(found["title"], found["maximum"]) if found else None
