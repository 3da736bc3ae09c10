"""What `build --same` does on the site, when it joins a student's two entries.

Answers from files pass to the sheet that is kept, as in a folder. Those given on the site were to
the other sheet's numbers and can never be changed, so they stay there and are listed for review.
"""

from __future__ import annotations

import logging
from collections.abc import Sequence

from grader.course.grading.review import Concern, Note
from grader.course.students import Student
from grader.web.models import Assignment, Enrolment, Event, Person
from grader.web.store.grades.grading import save_record, stored_record

log = logging.getLogger(__name__)

_BY = "orbitset build"
_SOURCE = "the site"


def withdraw_second_sheets(
    assignment: Assignment, before: Sequence[Student], after: Sequence[Student]
) -> None:
    """Call this in the transaction that takes up the build."""
    if not (kept := _joined(before, after)):
        return
    sheets = assignment.enrolment_set
    notes = [
        note
        for second in sheets.filter(key__in=kept)
        for note in _withdraw(second, sheets.get(key=kept[second.key]))
    ]
    record = stored_record(assignment).with_students_joined(kept)
    if notes or record.submissions:
        listed = record.notes | {_SOURCE: (*record.notes.get(_SOURCE, ()), *notes)}
        save_record(assignment, record.model_copy(update={"notes": listed}))


def _joined(before: Sequence[Student], after: Sequence[Student]) -> dict[str, str]:
    """The key of each entry that is gone, and that of the classmate who has gained it."""
    earlier, present = {s.key: s for s in before}, {s.key for s in after}
    return {
        alias: student.key
        for student in after
        if student.key in earlier
        for alias in student.aliases
        if alias in earlier and alias not in present
    }


def _withdraw(second: Enrolment, kept: Enrolment) -> list[Note]:
    was, key = second.student, f"withdrawn-{second.pk}"
    # It gives up its ids and its name, or the next file of responses would find it again.
    second.key, second.name, second.aliases = key, f"Withdrawn sheet of {was}", []
    second.dropped, second.paper, second.kept = True, {}, {}
    second.save(update_fields=["key", "name", "aliases", "dropped", "paper", "kept"])
    idle = Person.objects.filter(pk=second.person_id or 0).exclude(enrolment__dropped=False)
    idle.update(dropped=True, on_roster=False)
    Event.objects.create(enrolment=second, by=_BY, what=f"Withdrawn for that of {kept.student}")
    if not (second.attempt_set.exists() or second.overrides or second.marks):
        return []
    message = (
        f"The work done on the site as {was} does not count for {kept.student}. It is kept under "
        f"{key}. To give its points, override the marks."
    )
    log.warning("%s: %s", kept.assignment.title, message)
    Event.objects.create(enrolment=kept, by=_BY, what=message)
    return [Note(Concern.UNUSED_MARK, _SOURCE, message, kept.key)]
