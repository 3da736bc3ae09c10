"""Answers that a spreadsheet has changed, as when it turns 1/2 into a date."""

from __future__ import annotations

import re
from dataclasses import replace

from grader.course.assignment.issued import Issued
from grader.course.grading.submissions import Submission
from grader.course.grading.times import MONTHS

_MONTH = rf"(?:{'|'.join(MONTHS)}|mär|mrz|mai|okt|dez|janv|févr|mars|avr|ene|abr|ago|dic)\.?"
_DATE = re.compile(
    rf"\d\d?(?:-|\. ?){_MONTH}(?:[- ]\d\d(?:\d\d)?)?|{_MONTH}-\d\d"
    r"|(?:\d\d?([/.-])\d\d?\1(?:19|20)\d\d|(?:19|20)\d\d([/-])\d\d?\2\d\d?)(?: [\d:]+)?"
    r"|\d\d?月\d\d?日|\d\d?:\d\d:\d\d [AP]M",
    re.IGNORECASE,
)
_CLOCK = re.compile(r"\d\d?:\d\d:\d\d")
_ERROR = re.compile(r"#[A-ZÉÜ¿¡/0]+[?!]|#N/A|#NV|#{3,}|Err:\d+")


def with_damage(row: Submission, issued: Issued) -> Submission:
    """A table's row, with a reason for each answer that a spreadsheet has evidently changed."""
    damaged = {}
    for id, cell in row.answers.items():
        if _DATE.fullmatch(cell) or (_CLOCK.fullmatch(cell) and not _is_duration(row, id, issued)):
            damaged[id] = "A spreadsheet turned the answer into a date, as it does with 1/2."
        elif _ERROR.fullmatch(cell):
            damaged[id] = (
                "A spreadsheet took the answer for a formula, as it does with -k/r, and lost it."
            )
    return replace(row, damaged=damaged)


def checked_for_damage(stored: Submission, issued: Issued) -> Submission:
    """A submission from grading.json, which at first did not record damage."""
    if stored.damaged is not None:
        return stored
    # Such a record tells a table's row from an answer file only by its place.
    is_row = stored.place.startswith(f"{stored.source}, row ")
    return with_damage(stored, issued) if is_row else stored


def _is_duration(row: Submission, id: str, issued: Issued) -> bool:
    """1:32:30 is what the student typed if the part asks for a time, and so can read it."""
    return any(
        not issued.variant(row.student, assigned.problem)
        .read(assigned.part.name, row.answers[id], issued.settings.decimal)
        .error
        for assigned in issued.parts
        if assigned.id == id
    )
