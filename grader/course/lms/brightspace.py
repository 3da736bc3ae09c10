"""Brightspace's grade export, in which the teacher chooses the identity columns.

OrgDefinedId, Username, ..., Set 1 Points Grade <Numeric MaxPoints:10>, End-of-Line Indicator
#00100001,    #alee,    ..., 8.5,                                       #

A submission is downloaded in a folder named `40001-777 - Ann Lee - Sep 8, 2026 203 PM`, or with
that before its own name. The 40001 is in no export.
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
    has_heading,
    has_test_name,
)
from grader.course.students import Identity, squeeze

_GRADE_HEADING = re.compile(
    r"(?P<title>.*) Points Grade(?: *<(?:.*MaxPoints: *(?P<maximum>\d[\d.,]*))?.*>)?"
)
_DOWNLOAD = re.compile(
    r"(?P<user>\d+)-\d+ - (?P<name>.+?) ?- (?P<day>[^-]*?\d{4}|\d{4}-\d\d-\d\d),? "
    r"(?P<hour>\d\d?)[_.h]?(?P<minute>\d\d)(?P<half>\s?[^\d\s-][^-]*?)?(?: ?- (?P<file>.+))?"
)
_UNDATED = re.compile(r"(?P<user>\d+)-\d+ - (?P<name>.+?) - (?P<time>.*?\d{4}.*)")


class Brightspace(Dialect):
    name = "Brightspace"
    metadata_files = ("index.html",)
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

    def sender(self, name: str) -> Sender | None:
        if found := _DOWNLOAD.fullmatch(name):
            time = f"{found['day']} {found['hour']}:{found['minute']}{found['half'] or ''}"
            return Sender(found["user"], found["name"], file=found["file"] or "", time=time)
        # With a date in another form, it is still this person's file.
        found = _UNDATED.fullmatch(name)
        return Sender(found["user"], found["name"], time=found["time"]) if found else None
