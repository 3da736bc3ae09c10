"""Background jobs that issue sheets: publishing an assignment, and following the roster."""

from __future__ import annotations

import time
from collections.abc import Collection
from dataclasses import replace
from datetime import timedelta

from django.utils import timezone

from grader.course.assignment.issued import Issued
from grader.course.assignment.issuing import issue_assignment
from grader.course.assignment.links import new_token
from grader.course.assignment.loading import Assignment as Loaded
from grader.course.students import Student, fold
from grader.errors import InputError
from grader.jobs.build import check_issued
from grader.problems.syntax.source import Source
from grader.render.sheet import heading_for, set_pdf
from grader.web.editing import sources
from grader.web.models import Assignment, Job, Link, ServedFolder
from grader.web.store.cache import load_issued
from grader.web.store.database.transactions import writing
from grader.web.store.jobs import Outcome, Progress
from grader.web.store.publishing import store_build
from grader.wording import counted

# Processor time for one student's keys to one problem, which the site must spend for each student.
_SLOWEST_SECONDS = 10


def publish(job: Job, progress: Progress) -> Outcome:
    """Issue the edited files. If numbers would change, change nothing unless `reissue` is set."""
    assignment = Assignment.objects.get(pk=job.assignment_id)
    files = sources.files_of(assignment)
    if job.arguments.get("stamp") not in (None, sources.stamp(files)):
        cause = "The assignment was edited after you chose to publish, so nothing was published."
        raise InputError("", cause, "Look it over, and publish again.")
    earlier = load_issued(assignment.edition_id)
    students = sheet_holders(assignment)
    if all(student.dropped for student in students):
        raise InputError("", "The course has no students yet.", "Add them on the Roster page.")
    kept = earlier if earlier.students and not job.arguments.get("reissue") else None
    progress(0, 3)
    with sources.on_disk(files) as folder:
        loaded = sources.load(files, folder, assignment)
        _refuse_slow(loaded)
        try:
            issued = issue_assignment(loaded, students, kept)
        except InputError as error:
            issue_assignment(loaded, students)  # raises if a reissue would fail too
            reason = sources.local(f"{error.place}: {error.cause}", folder)
            message = "Nothing was published, because students could not keep their sheets."
            return Outcome(message, (reason,), facts={"reissue": sources.stamp(files)})
        progress(1, 3)
        notes = [sources.local(note, folder) for note in check_issued(issued, kept)]
        progress(2, 3)
        first = issued.enrolled[0]
        set_pdf(heading_for(issued, first), issued.variants(first.key), solutions=True)
    with writing():
        _store(assignment, issued, job.by)
        Assignment.objects.filter(pk=assignment.pk).update(
            published=True, published_files=sources.stamp(files)
        )
    return Outcome(f"It is published for {counted(len(issued.enrolled), 'student')}.", tuple(notes))


def follow_roster(job: Job, progress: Progress) -> Outcome:
    """Bring every assignment's sheets up to the roster. Edits that are unpublished stay so."""
    assignments = list(job.course.assignments.filter(archived=False).order_by(*Assignment.ORDER))
    changed, faults, notes = 0, [], []
    newcomers = set(job.arguments.get("newcomers", ()))
    for done, assignment in enumerate(assignments):
        progress(done, len(assignments))
        earlier = load_issued(assignment.edition_id)
        try:
            students = sheet_holders(assignment, newcomers)
            if earlier.students and students != list(earlier.students):
                source = Source("format: 1", "its settings")
                loaded = Loaded(source, earlier.spec, earlier.problems, None)
                try:
                    issued = issue_assignment(loaded, students, earlier)
                except InputError as error:
                    # Dates for a section that has emptied must not keep a latecomer waiting.
                    draws = issue_assignment(for_anyone(loaded), students, earlier).draws
                    issued = Issued(earlier.spec, earlier.problems, students, draws)
                    notes.append(f"Look at the dates of {assignment.title}. {error.cause}")
                if len(students) > len(earlier.students):
                    check_issued(issued, earlier)
                follows_folder = _follows_folder(assignment)
                _store(assignment, issued, job.by, newcomers)
                changed += 1
                if follows_folder:
                    notes.append(f"{assignment.title} no longer takes up its folder's builds.")
        except InputError as error:
            faults.append(f"{assignment.title}: {error}")
    if faults:
        cause = "The roster is saved, but these assignments do not follow it yet."
        raise InputError("", "\n".join([cause, *faults]))
    sheets = f" It changed the sheets of {counted(changed, 'assignment')}." if changed else ""
    return Outcome(f"The roster is saved.{sheets}", tuple(notes))


def for_anyone(loaded: Loaded) -> Loaded:
    """Without the dates that need certain students or sections to be on the roster."""
    return replace(loaded, spec=loaded.spec.model_copy(update={"extensions": {}, "sections": {}}))


def sheet_holders(assignment: Assignment, newcomers: Collection[str] = ()) -> list[Student]:
    """The course's roster, under the keys that this assignment's sheets already have.

    A folder may have been built for a few students, as for a resit. It gains only `newcomers`.
    """
    earlier = load_issued(assignment.edition_id)
    sheets = {sheet.key: sheet for sheet in assignment.enrolment_set.select_related("person")}
    students = {student.key: student for student in earlier.students}
    if students and not any(sheets[key].person for key in students):
        return list(students.values())  # Numbered sheets are nobody's.
    keys = {sheet.person_id: key for key, sheet in sheets.items()}
    taken = set(map(fold, sheets))
    is_for_all = not ServedFolder.objects.filter(assignment=assignment).exists()
    for person in assignment.course.people.filter(on_roster=True).order_by("pk"):
        student, key = person.student, keys.get(person.pk)
        if key is None and (person.dropped or not (is_for_all or person.key in newcomers)):
            continue
        if key is None and fold(person.key) in taken:
            cause = f"The id of {student} is on someone else's sheet."
            raise InputError("", cause, "Drop this entry, and add the student under another id.")
        if key not in (None, person.key):
            ids = dict.fromkeys((*student.aliases, student.listed_as or student.key))
            student = replace(student, key=key, aliases=tuple(i for i in ids if i != key))
        students[student.key] = student
    return list(students.values())


def _follows_folder(assignment: Assignment) -> bool:
    return ServedFolder.objects.filter(assignment=assignment, assignment__sources=None).exists()


def _store(
    assignment: Assignment, issued: Issued, by: str, newcomers: Collection[str] = ()
) -> None:
    # The files are stored first: that is what keeps a served folder from undoing this build.
    with writing():
        with sources.editing(assignment, by):
            now = Assignment.objects.get(pk=assignment.pk)
        holders = sheet_holders(now, newcomers)
        if now.edition_id != assignment.edition_id or holders != list(issued.students):
            cause = "The assignment or the roster changed meanwhile, so nothing was issued."
            raise InputError("", cause, "Try again.")
        links = Link.objects.filter(enrolment__assignment=assignment)
        linked = set(links.values_list("enrolment__key", flat=True))
        tokens = {s.key: new_token() for s in issued.students if s.key not in linked}
        built_at = max(timezone.now(), now.built_at + timedelta.resolution)
        store_build(assignment.pk, issued, tokens, built_at, assignment.course)


def _refuse_slow(loaded: Loaded) -> None:
    for problem in loaded.problems:
        began = time.process_time()
        variant = problem.draw("timing", "timing")
        variant.mark(variant.answers)
        if (seconds := time.process_time() - began) > _SLOWEST_SECONDS:
            cause = f"Marking it takes {seconds:.0f} seconds, which would hold up other students."
            raise InputError(problem.file, cause, "Simplify its formulas, or split it.")
