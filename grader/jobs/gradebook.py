"""Read a graded folder for the term's gradebook."""

from __future__ import annotations

from pathlib import Path

from grader.course.assignment.issued import read_issued
from grader.course.grading.record import RECORD_FILE, blank_record, read_record
from grader.course.grading.results import ZERO
from grader.course.grading.submissions import by_student
from grader.course.term.totals import Column, Entry, sheet_holder


def folder_column(folder: Path) -> Column:
    """The grades that `grade` last gave there. A trial with the keys is none."""
    issued, record = read_issued(folder), read_record(folder / RECORD_FILE)
    record = blank_record() if record.trial else record
    submissions, entries = by_student(record.submissions), []
    for student in issued.students:
        graded, due = (
            record.students.get(student.key),
            issued.settings.rules.for_student(student).due_by,
        )
        who = student
        if issued.is_numbered:
            who = sheet_holder(student, submissions.get(student.key, []))
        score, waits = (graded.score, graded.waits) if graded else (None, False)
        entries.append(Entry(who, score, waits, due=due, sheet=student.key))
    counted = (one.part.points for one in issued.parts if one.id not in record.dropped)
    # What the scores were out of, even if the folder has been built again since.
    out_of = next((one.out_of for one in record.students.values()), sum(counted, ZERO))
    return Column(str(folder), issued.settings.title, out_of, entries, collected=True)
