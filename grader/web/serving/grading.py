"""`grade` and `gradebook` for a folder that has been served, whose grades the site keeps."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from django.db import DatabaseError

from grader.course.assignment.issued import read_issued
from grader.course.term.totals import Column, Scheme
from grader.errors import InputError
from grader.files import check_folder
from grader.jobs import grade as job
from grader.web.serving import startup
from grader.web.store.database import databases
from grader.web.store.folders import SITE_FILE, choose_database, present_database, read_site_file

if TYPE_CHECKING:
    from grader.web.models import Assignment


@contextmanager
def served(folder: Path, database: str | None) -> Iterator[Assignment]:
    """The folder's assignment on its site, with the latest build. The site need not be running."""
    read_issued(folder)
    stored = read_site_file(folder)
    fix = (
        "Give the site's database with --database, or in ORBITSET_DATABASE. If the site is gone "
        f"for good, delete {folder / SITE_FILE} to grade without the answers that were given there."
    )
    try:
        database = choose_database([folder], database)
    except InputError as error:
        raise InputError(error.place, error.cause, fix) from None
    if not (databases.is_postgres(database) or Path(database).is_file()):
        raise InputError(database, "There is no such database.", fix)
    startup.connect(database)

    from grader.web.models import Assignment, ServedFolder
    from grader.web.store.publishing import publish_build

    try:
        if stored is None or not Assignment.objects.filter(pk=stored.assignment).exists():
            cause = f"Its students' work is not in {databases.describe(database)}."
            raise InputError(str(folder), cause, fix)
        if followed := ServedFolder.objects.filter(pk=stored.assignment).first():
            _refuse_copy(folder, Path(followed.path), stored.assignment, database)
        yield publish_build(folder)
    except DatabaseError as error:
        raise startup.unreachable(database, error) from None


def _refuse_copy(folder: Path, followed: Path, assignment: str, database: str) -> None:
    """A copy made for a trial, or for next week's set, must not change what students see."""
    other = None if followed.resolve() == folder.resolve() else read_site_file(followed)
    is_in_use = other and other.assignment == assignment
    if is_in_use and present_database(followed) == databases.describe(database):
        raise InputError(
            str(folder),
            f"It is a copy of {followed}, so using it would change that assignment on the site.",
            f"Use that folder. To grade this one apart from the site, delete {folder / SITE_FILE}.",
        )


def grade_served(
    folder: Path,
    responses: Path | None,
    options: job.Options,
    progress: job.Progress = lambda done, total: None,
    database: str | None = None,
) -> job.Graded:
    check_folder(folder)
    job.check_inputs(folder, responses, options.gradebook, has_work=True)
    if responses and job.is_own(responses, folder, "key.csv"):
        return job.try_keys(folder, responses, options, progress)
    with served(folder, database) as assignment:
        from grader.web.store.grades.folder import BY, FolderEdits, take_up_record
        from grader.web.store.grades.grading import SiteGrading

        grading = SiteGrading(assignment)
        take_up_record(folder, grading)
        edits, issued = FolderEdits(folder, grading, options.encoding), grading.issued
        graded = grading.mark(responses, options, lambda n, of: progress(n // 2, of), edits)
        notes = (*graded.notes, *edits.unused(grading.outcomes))
        graded = replace(graded, directory=folder, notes=notes)
        graded = job.completed(graded, issued, options, grading.record)
        grading.save(BY)
    edits.write(grading)
    job.write_outputs(issued, graded, lambda done, total: progress((total + done) // 2, total))
    return graded


def served_column(folder: Path, database: str | None) -> tuple[Column, Scheme]:
    """The folder's assignment as the site's gradebook has it, and its course's scheme."""
    with served(folder, database) as assignment:
        from grader.web.store.grades import term

        course = assignment.course
        column = term.column_of(assignment, term.people_of(course))
        scheme = Scheme(course.drop_lowest, term.given_bonuses(course))
    return replace(column, id=str(folder)), scheme
