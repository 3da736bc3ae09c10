"""Make an assignment, choose and order its problems, set its rules, and publish it."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_POST

from grader.errors import InputError
from grader.jobs.catalogue import catalogue_order
from grader.problems import bank_ids
from grader.web.auth.access import Staff, for_assignment_owner, for_course_owner, for_staff
from grader.web.confirmation import confirm
from grader.web.editing import downloads, publishing, settings_form, sources
from grader.web.editing.sources import stamp
from grader.web.models import Assignment, Course, ServedFolder
from grader.web.pages import page, redirect, url
from grader.web.practice import bank
from grader.web.refusals import Refusal
from grader.web.store import jobs
from grader.web.store.cache import load_issued
from grader.web.store.database.transactions import writing
from grader.web.store.submissions import storable
from grader.web.views.account import form_page
from grader.web.views.editing.jobs import show_job
from grader.web.views.instructor import course_of


@dataclass(frozen=True)
class Row:
    """An entry under `problems:`."""

    title: str
    path: str = ""
    bank_id: str = ""


def readable(staff: Staff, id: str) -> Assignment:
    """The assignment, for its course's owners and assistants but not for an LMS's teachers."""
    assignment = staff.assignment(id)
    staff.course(assignment.course_id)
    return assignment


def editor_page(
    request: HttpRequest, staff: Staff, assignment: Assignment, name: str, **values: Any
) -> HttpResponse:
    status = 400 if values.get("error") else 200
    course = course_of(staff, assignment)
    return page(request, f"editing/{name}", status, course=course, id=assignment.pk, **values)


@require_POST
@for_course_owner
def create(request: HttpRequest, staff: Staff, course: Course) -> HttpResponse:
    title = " ".join(storable(request.POST.get("title", "")).split())[:200]
    if not title:
        raise Refusal(400, "An assignment needs a title", "Go back and type one.")
    return redirect(request, "edit", sources.new_assignment(course, title, staff.name).pk)


@form_page
@for_staff
def edit(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    assignment, error = readable(staff, id), None
    if request.method == "POST":
        staff.require_owner(assignment.course_id)
        try:
            _rearrange(request, staff, assignment)
            return redirect(request, "edit", id)
        except InputError as refused:
            error = refused
    return overview(request, staff, assignment, error)


def overview(
    request: HttpRequest, staff: Staff, assignment: Assignment, error: InputError | None
) -> HttpResponse:
    files = sources.files_of(assignment)
    keys = sources.keys_of(files)
    rows = [_row(entry, files) for entry in keys["problems"]]
    is_edited = assignment.sources.exists()
    published = (assignment.published_files, stamp(_as_built(assignment)))
    return editor_page(
        request,
        staff,
        assignment,
        "assignment",
        rows=rows,
        spare=sorted(files.keys() - {sources.MAIN} - {row.path for row in rows}),
        fields=[
            f
            for f in settings_form.fields(keys)
            if f.value and f.group not in ("Heading", "Sheets")
        ],
        stamp=stamp(files),
        is_edited=is_edited,
        is_ahead=is_edited and stamp(files) not in published,
        folder=ServedFolder.objects.filter(assignment=assignment).first(),
        recent=assignment.job_set.filter(quick=False).defer("content").order_by("-pk")[:5],
        error=error,
    )


@form_page
@for_assignment_owner
def catalogue(request: HttpRequest, staff: Staff, assignment: Assignment) -> HttpResponse:
    error = None
    if request.method == "POST":
        try:
            with sources.editing(assignment, staff.name) as files:
                sources.add_problems(
                    files, [id for id in request.POST.getlist("add") if id in bank_ids()]
                )
            return redirect(request, "edit", assignment.pk)
        except InputError as refused:
            error = refused
    topics = defaultdict(list)
    for problem in sorted(bank().values(), key=catalogue_order):
        topics[problem.id.partition("/")[0]].append(problem)
    listed = sources.keys_of(sources.files_of(assignment))["problems"]
    values = {"topics": topics, "listed": listed, "error": error}
    return editor_page(request, staff, assignment, "catalogue", **values)


@form_page
@for_assignment_owner
def rules(request: HttpRequest, staff: Staff, assignment: Assignment) -> HttpResponse:
    now = settings_form.settings_of(sources.keys_of(sources.files_of(assignment)))
    error, theirs = None, ""
    if request.method == "POST":
        try:
            with sources.editing(assignment, staff.name) as files:
                keys = sources.keys_of(files)
                now = settings_form.settings_of(keys)
                if request.POST.get("stamp") != stamp(now):
                    theirs = sources.as_yaml(now)
                    raise changed_meanwhile("Theirs are below. Save again to replace them.")
                rest = {key: value for key, value in keys.items() if key not in now}
                chosen = settings_form.read_form(request.POST, now)
                sources.set_keys(files, {"format": 1, **chosen, **rest})
            return redirect(request, "edit", assignment.pk)
        except InputError as refused:
            error = refused
    sections = set(assignment.course.people.values_list("section", flat=True))
    typed = {name: text for name, text in request.POST.items() if name != "sections"}
    fields = settings_form.fields(now | typed, sections)
    values = {"fields": fields, "stamp": stamp(now), "theirs": theirs, "error": error}
    return editor_page(request, staff, assignment, "rules", **values)


def changed_meanwhile(fix: str) -> InputError:
    return InputError("", "Someone else changed this meanwhile, so nothing was saved.", fix)


@require_POST
@for_assignment_owner
def publish(request: HttpRequest, staff: Staff, assignment: Assignment) -> HttpResponse:
    if reissue := "reissue" in request.POST:
        consequence = (
            "Students may get other numbers, so printed sheets must be replaced. Where a question "
            "changes, marks already earned stand and the attempts are given back. Problems that "
            "you removed no longer count."
        )
        back = url(request, "edit", assignment.pk)
        confirm(request, f"Reissue {assignment.title}?", consequence, "Reissue", back)
    title, seen = f"Publishing {assignment.title}", request.POST.get("stamp")
    job = jobs.start(publishing.publish, title, assignment, staff.name, stamp=seen, reissue=reissue)
    return show_job(request, job)


@require_POST
@for_staff
def prepare(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    assignment, what = readable(staff, id), request.POST.get("what")
    work, noun = (downloads.folder, "Folder") if what == "folder" else (downloads.sheets, "Sheets")
    title = f"{noun} of {assignment.title}"
    return show_job(
        request, jobs.start(work, title, assignment, staff.name, everything=what == "all")
    )


@require_POST
@for_assignment_owner
def discard(request: HttpRequest, staff: Staff, assignment: Assignment) -> HttpResponse:
    """Delete a draft that was never issued, or go back to the files as they were published."""
    back = url(request, "edit", assignment.pk)
    if not assignment.enrolment_set.exists():
        consequence = "The draft is deleted, with any problems that you wrote in it."
        confirm(request, f"Delete {assignment.title}?", consequence, "Delete", back)
        with writing():
            Assignment.objects.filter(pk=assignment.pk, enrolment=None).delete()
        return redirect(request, "course", assignment.course_id)
    consequence = "Edits that are not published are lost, with any files that it does not use."
    if ServedFolder.objects.filter(assignment=assignment).exists():
        consequence += (
            " The folder's next build then replaces what was published here, with the students "
            "who were added here unless its roster has them."
        )
    confirm(request, "Discard the edits made here?", consequence, "Discard", back)
    with writing():
        assignment.sources.all().delete()
    return redirect(request, "edit", assignment.pk)


def _as_built(assignment: Assignment) -> sources.Files:
    return dict(sorted(sources.files_from(load_issued(assignment.edition_id)).items()))


def _row(entry: Any, files: sources.Files) -> Row:
    if isinstance(entry, dict):
        return Row(f"{entry.get('pick')} picked from {entry.get('topic')}")
    if path := sources.file_named(entry, files):
        # Only the title's line is read: a long or faulty file must not hold up the page.
        title = re.search(rb"(?m)^title: *['\"]?([^|>\s].{0,200})", files[path])
        return Row(title[1].decode(errors="ignore").rstrip(" \r'\"") if title else path, path=path)
    return Row(bank()[entry].title, bank_id=entry) if entry in bank_ids() else Row(entry)


def _rearrange(request: HttpRequest, staff: Staff, assignment: Assignment) -> None:
    action, _, subject = request.POST.get("action", "").partition(":")
    if action == "delete":
        confirm(request, f"Delete {subject}?", "The file cannot be brought back.", "Delete")
    with sources.editing(assignment, staff.name) as files:
        if request.POST.get("stamp") != stamp(files):
            raise changed_meanwhile("This is how it is now.")
        keys = sources.keys_of(files)
        listed = keys["problems"]
        if action == "delete" and subject != sources.MAIN:
            files.pop(subject, None)
        elif action == "list" and subject in files and sources.is_problem(subject):
            sources.add_problems(files, [subject])
        elif subject in map(str, range(len(listed))):
            index = int(subject)
            entry = listed.pop(index)
            if action != "remove":
                listed.insert(max(0, index + {"up": -1, "down": 1}.get(action, 0)), entry)
            sources.set_keys(files, keys)
