"""Background jobs that make files: the sheets to print, and the assignment as a folder."""

from __future__ import annotations

from grader.archive import zip_bytes
from grader.course.assignment.issued import ISSUED_FILE, Issued
from grader.course.files.tables import table_bytes
from grader.errors import InputError
from grader.jobs.build import write_sheets
from grader.web.editing import sources
from grader.web.models import Assignment, Job
from grader.web.store.cache import load_issued
from grader.web.store.course.enrolments import present_links
from grader.web.store.jobs import Outcome, Progress

_MAX_BYTES = 500_000_000  # well within what either database holds in one value


def sheets(job: Job, progress: Progress) -> Outcome:
    """print-all.pdf, or with `everything` a zip of all that `build` writes."""
    assignment = Assignment.objects.get(pk=job.assignment_id)
    issued = load_issued(assignment.edition_id)
    if not issued.enrolled:
        raise InputError("", "There are no sheets yet.", "Publish the assignment first.")
    enrolments = list(assignment.enrolment_set.all())
    present = present_links(enrolments)
    links = {e.key: present[e.pk] for e in enrolments if e.pk in present}
    with sources.on_disk({}) as folder:
        notes = write_sheets(issued, folder, links, progress)
        if job.arguments.get("everything"):
            paths = sorted(path for path in folder.rglob("*") if path.is_file())
            files = {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
            name, content = f"{assignment.title} sheets.zip", zip_bytes(files)
        else:
            name, content = f"{assignment.title}.pdf", (folder / "print-all.pdf").read_bytes()
    if len(content) > _MAX_BYTES:
        fix = "Download the assignment as a folder, and print with `orbitset build`."
        raise InputError("", "The sheets are too large for the site to keep.", fix)
    return Outcome("The sheets are ready.", tuple(notes), (name, content))


def folder(job: Job, progress: Progress) -> Outcome:
    """The files as they are edited, and the published record, which holds everyone's numbers."""
    assignment = Assignment.objects.get(pk=job.assignment_id)
    issued = load_issued(assignment.edition_id)
    files = sources.files_of(assignment)
    notes: tuple[str, ...] = ()
    if issued.students:
        files[f"out/{ISSUED_FILE}"] = issued.to_json().encode()
        who = f"--copies {len(issued.students)}"
        if not issued.is_numbered:
            files["roster.csv"], who = _roster(issued), "--roster roster.csv"
        notes = (f"To go on from it: orbitset build {sources.MAIN} {who} --out out",)
    return Outcome("The folder is ready.", notes, (f"{assignment.title}.zip", zip_bytes(files)))


def _roster(issued: Issued) -> bytes:
    rows = [[s.listed_as or s.key, s.name, s.email or "", s.section] for s in issued.enrolled]
    return table_bytes([["id", "name", "email", "section"], *rows])
