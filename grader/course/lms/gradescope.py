"""Gradescope's roster and its table of scores. It takes no upload of grades.

First Name, Last Name, SID, Email, Role, Section
"""

from __future__ import annotations

from collections.abc import Sequence

from grader.course.lms.dialect import Dialect, Field, Rows, has_heading


class Gradescope(Dialect):
    name = "Gradescope"
    headings = {Field.SCHOOL_ID: "sid"}
    staff_roles = ("reader",)
    metadata_files = ("submission_metadata.yml",)

    def recognises(self, headings: Sequence[str], rows: Rows) -> bool:
        return has_heading(headings, "SID") and has_heading(headings, "Email")
