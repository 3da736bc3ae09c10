"""The gradings that the browser starts. Each gives facts for its page, in a form that suits JSON.

So a small class's is done while the browser waits, and a large one's as a background job.
"""

from __future__ import annotations

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from grader.course.grading.results import format_points
from grader.course.grading.review import Concern, Note
from grader.errors import InputError
from grader.jobs.grade import Options, completed
from grader.web.models import Assignment, Attempt, Enrolment, Job
from grader.web.store.cache import load_issued
from grader.web.store.grades.grading import SiteGrading
from grader.web.store.jobs import Outcome, Progress
from grader.web.store.submissions import storable

Facts = dict[str, Any]

MOST_AT_ONCE = 1000  # answers, which take a second or two to mark
LISTED = 500  # rows of each list


def is_long(assignment: Assignment) -> bool:
    """Every part of every student is counted, since a table may answer them all."""
    students = Enrolment.objects.filter(assignment=assignment).count()
    attempts = Attempt.objects.filter(enrolment__assignment=assignment).count()
    return attempts + students * len(load_issued(assignment.edition_id).parts) > MOST_AT_ONCE


def present_choices(assignment: Assignment) -> dict[str, str]:
    """By part: "count", "drop" or "give"."""
    decided = dict.fromkeys(assignment.given, "give") | dict.fromkeys(assignment.dropped, "drop")
    return {
        one.id: decided.get(one.id, "count") for one in load_issued(assignment.edition_id).parts
    }


def in_background(job: Job, progress: Progress) -> Outcome:
    assert job.assignment
    grading, asked = SiteGrading(job.assignment), job.arguments
    if "file" in asked:
        return Outcome("Done.", facts=upload(grading, asked, bytes(job.content), job.by, progress))
    return Outcome("Done.", facts=regrade(grading, asked, job.by, progress))


def regrade(
    grading: SiteGrading, asked: Facts, by: str, progress: Progress = lambda done, total: None
) -> Facts:
    """`asked` has `chosen`, the choices that change, and `never_lower` and `applied`."""
    drop, give, restore = (_parts(asked["chosen"], choice) for choice in ("drop", "give", "count"))
    options = Options(drop=drop, give=give, restore=restore, never_lower=asked["never_lower"])
    grading.mark(None, options, progress)
    if asked["applied"]:
        grading.save(by)
    changes = [
        {
            "record": one.enrolment.pk,
            "name": one.enrolment.name or one.enrolment.key,
            "label": one.label,
            "response": one.part.mark.response[:100],
            "before": format_points(one.before),
            "after": format_points(one.after),
            "gain": one.gain,
        }
        for outcome in grading.outcomes
        for one in outcome.regrades
    ]
    return asked | {"changes": changes, "falling": sum(one.loses for one in grading.outcomes)}


def upload(
    grading: SiteGrading,
    asked: Facts,
    data: bytes,
    by: str,
    progress: Progress = lambda done, total: None,
) -> Facts:
    """Grade a file. One that replaces an answer or costs marks is saved only if `confirmed`."""
    now = present_choices(grading.assignment)
    # The parts are named again, so that starting afresh leaves them be.
    options = Options(**asked["options"], drop=_parts(now, "drop"), give=_parts(now, "give"))
    with TemporaryDirectory() as folder:
        (path := Path(folder) / asked["file"]).write_bytes(data)
        try:
            graded = completed(grading.mark(path, options, progress), grading.issued, options)
        except InputError as error:
            place = error.place.replace(str(path), path.name)
            raise InputError(place, error.cause, error.fix) from None
    falling = sum(outcome.loses for outcome in grading.outcomes)
    if saved := asked["confirmed"] or not (falling or _replaces_answers(grading)):
        grading.save(by)
    changes = [
        [
            str(one.student),
            one.part,
            format_points(one.before),
            format_points(one.after),
            one.reason,
        ]
        for one in graded.changes[:LISTED]
    ]
    return asked | {
        "saved": saved,
        "falling": falling,
        "scored": sum(result.has_score for result in graded.results),
        "students": len(graded.results),
        "notes": [note_facts(note) for note in graded.notes[:LISTED]],
        "note_count": len(graded.notes),
        "changes": changes,
        "change_count": len(graded.changes),
    }


def note_facts(note: Note) -> Facts:
    # PostgreSQL's JSON cannot hold every character that a file can.
    facts = {name: storable(text) for name, text in vars(note).items()}
    return facts | {"concern": note.concern.value, "waits": note.concern is Concern.TO_BE_MARKED}


def _parts(choices: dict[str, str], choice: str) -> tuple[str, ...]:
    return tuple(id for id in choices if choices[id] == choice)


def _replaces_answers(grading: SiteGrading) -> bool:
    before, after = (
        {(one.student, id, one.answers[id]) for one in record.submissions for id in one.answered}
        for record in (grading.last, grading.record)
    )
    return not before <= after
