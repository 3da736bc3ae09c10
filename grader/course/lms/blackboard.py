"""Blackboard's Grade Center export.

    Last Name, First Name, Username, Student ID, ..., Homework 1 [Total Pts: 10 Score] |900001

A submission is downloaded as `Homework 1_alee_attempt_2026-09-08-14-03-21_answers.txt`, with the
username and the time. The same name without a file's is a receipt, which holds any typed text.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from grader.course.lms.dialect import Dialect, Field, GradeItem, Rows, Sender
from grader.course.students import Identity

# A calculated total, which cannot be uploaded, says "Total Pts: up to 10" and does not match.
_GRADE_HEADING = re.compile(r"(?P<title>.*?) *\[[^\]]*: *(?P<maximum>\d[\d.,]*)[^\]]*\] *\|\d+")
_PREVIEW_LOGIN = "_previewuser"
_DOWNLOAD = re.compile(
    r"(?P<start>.+?)_(?:attempt|Versuch|tentative|intento|poging|tentativa)_"
    r"(?P<day>\d{4}-\d\d-\d\d)-(?P<clock>\d\d-\d\d-\d\d)(?:_(?P<file>.+)|\.txt)"
)
_TYPED = re.compile(rb"(?ms)^Submission Field:\s*(.*?)\s*(?:^Comments:|^Files:|\Z)")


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

    def sender(self, name: str) -> Sender | None:
        found = _DOWNLOAD.fullmatch(name)
        if not found or "_" not in found["start"]:
            return None
        # Both the title and the username may hold underscores, so each ending could be the login.
        words = found["start"].split("_")
        return Sender(
            found["start"],
            identifiers=tuple("_".join(words[cut:]) for cut in range(1, len(words))),
            file=found["file"] or "",
            time=f"{found['day']} {found['clock'].replace('-', ':')}",
            is_receipt=not found["file"],
        )

    def typed_text(self, receipt: bytes) -> bytes:
        if not (found := _TYPED.search(receipt)):
            return receipt
        return b"" if found[1].startswith(b"There is no student submission text") else found[1]
