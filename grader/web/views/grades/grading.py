"""Grade from the browser: regrade, drop a part or give its points, and upload paper responses."""

from __future__ import annotations

import base64
import re
from collections import Counter

from django.http import HttpRequest, HttpResponse

from grader.course.grading.state import answer_id
from grader.course.grading.times import DATE_ORDERS
from grader.errors import InputError
from grader.web.auth.access import Staff, for_staff
from grader.web.models import Job
from grader.web.pages import page, redirect
from grader.web.refusals import Refusal
from grader.web.store import jobs
from grader.web.store.grades import adjustments, work
from grader.web.store.grades.grading import SiteGrading, stored_record
from grader.web.views.account import form_page
from grader.web.views.editing.jobs import asked_job
from grader.web.views.instructor import Course, course_for

_CHOICES = {"count": "Counts", "drop": "Dropped", "give": "Given to all"}
_HELD = "paper"  # where the session keeps a file, in case its owner is asked to confirm


@form_page
@for_staff
def regrade(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    course, form, error = course_for(staff, id), request.POST, None
    job, now = _job(request, staff, course, "chosen"), work.present_choices(course.assignment)
    facts = job.facts if job else {}
    if request.method == "POST":
        posted = {part: form.get(f"part:{part}", "") for part in now}
        chosen = {part: one for part, one in posted.items() if one in _CHOICES and one != now[part]}
        if chosen or staff.account:
            _require_owner(staff, course)
        applied = form.get("action") == "apply"
        asked: work.Facts = {
            "chosen": chosen,
            "never_lower": "never_lower" in form,
            "applied": applied,
        }
        if staff.account and work.is_long(course.assignment):
            job = jobs.start(work.in_background, "Regrade", course.assignment, staff.name, **asked)
            return redirect(request, "regrade", id, id=job.pk)
        try:
            facts = work.regrade(
                SiteGrading(course.assignment, course.enrolments), asked, staff.name
            )
        except InputError as refused:
            error = refused
    return page(
        request,
        "regrade",
        400 if error else 200,
        course=course,
        job=job,
        facts=facts,
        stale=adjustments.needs_regrade(course.assignment, course.enrolments),
        choices=_CHOICES,
        now=now,
        error=error,
    )


@form_page
@for_staff
def paper(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    course, error = course_for(staff, id), None
    _require_owner(staff, course)
    job = _job(request, staff, course, "file")
    facts = job.facts if job else {}
    if request.method == "POST":
        try:
            asked, data = _upload(request, id)
            if work.is_long(course.assignment):
                title, assignment = f"Grade {asked['file']}", course.assignment
                job = jobs.start(
                    work.in_background, title, assignment, staff.name, upload=data, **asked
                )
                return redirect(request, "paper", id, id=job.pk)
            facts = work.upload(SiteGrading(course.assignment), asked, data, staff.name)
        except InputError as refused:
            error = refused
    if facts.get("saved", not job or job.has_ended):
        request.session.pop(_HELD, None)
    record = stored_record(course.assignment)
    notes = [work.note_facts(note) for each in record.notes.values() for note in each]
    return page(
        request,
        "paper",
        400 if error else 200,
        course=course,
        job=job,
        facts=facts,
        notes=facts.get("notes", notes[: work.LISTED]),
        note_count=facts.get("note_count", len(notes)),
        sources=Counter(submission.source for submission in record.submissions),
        error=error,
    )


def _require_owner(staff: Staff, course: Course) -> None:
    """LMS courses may share an assignment, and the teacher of one must not change another."""
    if staff.account is None:
        message = "This changes the whole assignment, so it takes an owner's account on this site."
        raise Refusal(403, "For the course's owners", message)
    staff.require_owner(course.assignment.course_id)


def _job(request: HttpRequest, staff: Staff, course: Course, fact: str) -> Job | None:
    """The background job that the address names, if it is this page's."""
    job = asked_job(request, course.assignment.course_id) if staff.account else None
    ours = job and job.assignment_id == course.assignment.pk and fact in (job.facts or [fact])
    return job if ours else None


def _upload(request: HttpRequest, id: str) -> tuple[work.Facts, bytes]:
    """What the form asks for, and the file: a new one, or the one that is being confirmed."""
    form = request.POST
    if confirmed := form.get("confirmed"):
        held = request.session.pop(_HELD, None)
        if not held or (held[0], held[1]["stamp"]) != (id, confirmed):
            raise InputError("", "That file is no longer waiting.", "Choose it again.")
        return held[1] | {"confirmed": True}, base64.b64decode(held[2])
    file = request.FILES.get("responses")
    if file is None or isinstance(file, list):
        raise InputError("", "No file was chosen.", "Choose a table of responses.")
    name = re.sub(r'[\x00-\x1f<>:"/\\|?*]', "_", file.name or "")[-60:].strip(". ")
    if name.lower() == "key.csv":
        raise InputError(name, "These are the keys, not responses.", "Choose another file.")
    options = {
        "repeats": form["repeats"] if form.get("repeats") in ("best", "last", "first") else None,
        "dates": form["dates"] if form.get("dates") in DATE_ORDERS else None,
        "assume_on_time": "assume_on_time" in form,
        "trust_typed_ids": "trust_typed_ids" in form,
        "fresh": "fresh" in form,
    }
    encoded = base64.b64encode(data := file.read()).decode()
    stamp = answer_id(f"{options} {encoded}")
    asked = {
        "file": name or "responses.csv",
        "options": options,
        "stamp": stamp,
        "confirmed": False,
    }
    request.session[_HELD] = [id, asked, encoded]
    return asked, data
