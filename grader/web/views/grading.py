"""Grade from the browser: regrade, drop a part or give its points, and upload paper responses."""

from __future__ import annotations

import base64
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from django.http import HttpRequest, HttpResponse

from grader.course.grading.review import Concern
from grader.course.grading.state import Repeats, answer_id
from grader.course.grading.times import DATE_ORDERS
from grader.errors import InputError
from grader.jobs.grade import Graded, Options, completed
from grader.web.auth.access import Staff, for_staff
from grader.web.pages import page
from grader.web.refusals import Refusal
from grader.web.store import adjustments
from grader.web.store.grades.grading import SiteGrading, stored_record
from grader.web.views.account import form_page
from grader.web.views.instructor import Course, course_for

_CHOICES = {"count": "Counts", "drop": "Dropped", "give": "Given to all"}
_REPEATS: tuple[Repeats, ...] = ("best", "last", "first")
_HELD = "paper"  # where the session keeps a file while its owner is asked to confirm
_LISTED = 500  # rows of each list


@dataclass(frozen=True)
class _Upload:
    name: str
    data: bytes


@form_page
@for_staff
def regrade(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    course, error, changes, falling = course_for(staff, id), None, None, 0
    applied, now = request.POST.get("action") == "apply", _present_choices(course)
    chosen = {id: request.POST.get(f"part:{id}", choice) for id, choice in now.items()}
    never_lower = "never_lower" in request.POST
    if chosen != now or (request.method == "POST" and staff.account):
        _require_owner(staff, course)
    if request.method == "POST":
        drop, give, restore = (
            tuple(id for id in now if now[id] != chosen[id] == choice)
            for choice in ("drop", "give", "count")
        )
        try:
            grading = SiteGrading(course.assignment, course.enrolments)
            grading.mark(
                None, Options(drop=drop, give=give, restore=restore, never_lower=never_lower)
            )
            if applied:
                grading.save(staff.name)
            changes = [change for outcome in grading.outcomes for change in outcome.regrades]
            falling = sum(outcome.loses for outcome in grading.outcomes)
        except InputError as refused:
            error = refused
    return page(
        request,
        "regrade",
        400 if error else 200,
        course=course,
        changes=changes,
        falling=falling,
        applied=applied,
        stale=adjustments.needs_regrade(course.assignment, course.enrolments),
        choices=_CHOICES,
        now=now,
        chosen=chosen,
        never_lower=never_lower,
        error=error,
    )


def _present_choices(course: Course) -> dict[str, str]:
    decided = dict.fromkeys(course.assignment.given, "give")
    decided |= dict.fromkeys(course.assignment.dropped, "drop")
    return {assigned.id: decided.get(assigned.id, "count") for assigned in course.issued.parts}


def _require_owner(staff: Staff, course: Course) -> None:
    """LMS courses may share an assignment, and the teacher of one must not change another."""
    if staff.account is None:
        message = "This changes the whole assignment, so it takes an owner's account on this site."
        raise Refusal(403, "For the course's owners", message)
    staff.require_owner(course.assignment.course_id)


@form_page
@for_staff
def paper(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    course = course_for(staff, id)
    _require_owner(staff, course)
    graded, error, asking, falling = None, None, "", 0
    held = request.session.pop(_HELD, None)
    if request.method == "POST":
        try:
            upload = _upload(request, id, held)
            grading = SiteGrading(course.assignment)
            graded = _mark(grading, upload, _options(request, course))
            falling = sum(outcome.loses for outcome in grading.outcomes)
            if "confirmed" in request.POST or not (falling or _replaces_answers(grading)):
                grading.save(staff.name)
            else:
                encoded = base64.b64encode(upload.data).decode()
                asking = answer_id(encoded)
                request.session[_HELD] = [id, asking, upload.name, encoded]
        except InputError as refused:
            graded, error = None, refused
    record = stored_record(course.assignment)
    return page(
        request,
        "paper",
        400 if error else 200,
        course=course,
        graded=graded,
        notes=graded.notes if graded else [n for each in record.notes.values() for n in each],
        sources=Counter(submission.source for submission in record.submissions),
        asking=asking,
        falling=falling,
        form=request.POST,
        listed=_LISTED,
        to_be_marked=Concern.TO_BE_MARKED,
        error=error,
    )


def _upload(request: HttpRequest, id: str, held: list[str] | None) -> _Upload:
    if confirmed := request.POST.get("confirmed"):
        if not held or held[:2] != [id, confirmed]:
            raise InputError("", "That file is no longer waiting.", "Choose it again.")
        return _Upload(held[2], base64.b64decode(held[3]))
    file = request.FILES.get("responses")
    if file is None or isinstance(file, list):
        raise InputError("", "No file was chosen.", "Choose a table of responses.")
    name = re.sub(r'[\x00-\x1f<>:"/\\|?*]', "_", file.name or "")[-60:].strip(". ")
    if name.lower() == "key.csv":
        raise InputError(
            name, "These are the keys, and nobody's responses.", "Choose another file."
        )
    return _Upload(name or "responses.csv", file.read())


def _options(request: HttpRequest, course: Course) -> Options:
    form, now = request.POST, _present_choices(course)
    return Options(
        fresh=bool(form.get("fresh")),
        # Named again, so that starting afresh leaves them be.
        drop=tuple(id for id in now if now[id] == "drop"),
        give=tuple(id for id in now if now[id] == "give"),
        repeats=next((one for one in _REPEATS if one == form.get("repeats")), None),
        dates=next((one for one in DATE_ORDERS if one == form.get("dates")), None),
        assume_on_time=bool(form.get("assume_on_time")),
    )


def _mark(grading: SiteGrading, upload: _Upload, options: Options) -> Graded:
    with TemporaryDirectory() as folder:
        (path := Path(folder) / upload.name).write_bytes(upload.data)
        try:
            return completed(grading.mark(path, options), grading.issued, options)
        except InputError as error:
            place = error.place.replace(str(path), upload.name)
            raise InputError(place, error.cause, error.fix) from None


def _replaces_answers(grading: SiteGrading) -> bool:
    before, after = (
        {(one.student, id, one.answers[id]) for one in record.submissions for id in one.answered}
        for record in (grading.last, grading.record)
    )
    return not before <= after
