"""Moodle's grade export, which does not say what a column is out of.

    First name, Last name, ID number, Email address, Assignment: Set 1 (Real), Course total (Real)

A submission is downloaded as `Ann Lee_4_assignsubmission_file_answers.txt`, or in a folder named
`Ann Lee_4_assignsubmission_file`. The 4 is a participant number, not a student id.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from grader.course.lms.dialect import Dialect, Field, GradeItem, Rows, Sender

# The word in brackets says that grades are shown as points, in the site's language.
_GRADE_HEADING = re.compile(r"(?:[^:]+: )?(?P<title>.*) \((?:Real|Punkte|Brut|Reale|Echt)\)")
_TOTAL = re.compile(r" total \(|^Kurs gesamt|^Total du cours")
_DOWNLOAD = re.compile(
    r"(?P<prefix>(?P<name>.*?)_(?P<number>\d+)_assignsubmission_[a-z]+)(?:_(?P<file>.*))?"
)


class Moodle(Dialect):
    name = "Moodle"
    headings = {Field.OTHER: "institution, department"}
    staff_roles = ("manager", "trainer")
    takes_extra_credit = False

    def recognises(self, headings: Sequence[str], rows: Rows) -> bool:
        return any(map(_GRADE_HEADING.fullmatch, headings))

    def grade_item(self, heading: str, subheading: str = "") -> GradeItem | None:
        found = _GRADE_HEADING.fullmatch(heading)
        return GradeItem(found["title"]) if found and not _TOTAL.search(heading) else None

    def upload_columns(self, headings: Sequence[str], rows: Rows) -> list[int]:
        # The last column is the time of the export. By it, Moodle refuses to undo newer grades.
        last = len(headings) - 1
        is_time = any(re.fullmatch(r"\d{10}", row[last]) for row in rows if len(row) > last)
        return [last] if is_time else []

    def sender(self, name: str) -> Sender | None:
        if not (found := _DOWNLOAD.fullmatch(name)):
            return None
        # The importer of feedback files finds the student by the number in the same kind of name.
        start = f"{found['prefix']}_" if found["file"] else f"{name}/"
        return Sender(
            found["number"],
            found["name"],
            file=found["file"] or "",
            feedback_file=f"{start}feedback.html",
        )
