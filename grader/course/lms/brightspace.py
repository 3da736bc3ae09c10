"""Brightspace's grade export, in which the teacher chooses the identity columns.

OrgDefinedId, Username, ..., Set 1 Points Grade <Numeric MaxPoints:10>, End-of-Line Indicator
#00100001,    #alee,    ..., 8.5,                                       #
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from grader.course.lms.dialect import Dialect, Field, GradeItem, Rows, has_heading, has_test_name
from grader.course.students import Identity, squeeze

_GRADE_HEADING = re.compile(
    r"(?P<title>.*) Points Grade(?: *<(?:.*MaxPoints: *(?P<maximum>\d[\d.,]*))?.*>)?"
)


class Brightspace(Dialect):
    name = "Brightspace"
    headings = {Field.SCHOOL_ID: "orgdefinedid", Field.OTHER: "end of line indicator"}
    upload_fields = (Field.SCHOOL_ID, Field.LOGIN)  # D2L advises leaving out names and email
    upload_headings = ("End-of-Line Indicator",)
    upload_keys = ("OrgDefinedId", "Username")

    def recognises(self, headings: Sequence[str], rows: Rows) -> bool:
        return has_heading(headings, "OrgDefinedId", "End-of-Line Indicator")

    def identity_cell(self, text: str) -> str:
        return text.removeprefix("#")

    def is_test_student(self, person: Identity, has_school_id: bool) -> bool:
        # A demonstration account is often named ZZDemo ZZStudent, which sorts last.
        sorts_last = squeeze(person.name).startswith(("zzdemo", "zzstudent"))
        return sorts_last or (has_test_name(person) and not has_school_id)

    def grade_item(self, heading: str, subheading: str = "") -> GradeItem | None:
        found = _GRADE_HEADING.fullmatch(heading)
        return GradeItem(found["title"], found["maximum"] or "") if found else None
