"""Take a student's photos and PDFs, and show them to that student and to staff."""

from __future__ import annotations

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_POST, require_safe

from grader.course.assignment.issued import AssignedPart
from grader.course.grading.engine import Attempt, barred
from grader.errors import InputError
from grader.web.auth.access import Staff, for_staff, for_student
from grader.web.models import Enrolment, Upload
from grader.web.pages import page, redirect, visit
from grader.web.refusals import Refusal, not_found, wants_json
from grader.web.store.standing import standing_of
from grader.web.store.submissions import (
    keep_unreadable,
    part_named,
    require_opened,
    save_drafts,
    storable,
)
from grader.web.store.uploads import store_upload, uploads_of
from grader.web.views.student import field_name, keep_drafts

_UNSENT = "A file was added, but the answer has not been submitted."
# Were a file ever taken for a page, it could load and run nothing.
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'"


@require_POST
@for_student()
def upload(request: HttpRequest, enrolment: Enrolment) -> HttpResponse:
    """Store files and name them in the part's draft. Only submitting that uses an attempt."""
    standing, now = standing_of(enrolment), timezone.now()
    require_opened(standing, now)
    assigned = part_named(enrolment, request.POST.get("attach", ""))
    if not assigned.part.question_type.marked_by_hand:
        raise Refusal(400, "No files here", "This part takes only a typed answer.")
    keep_drafts(request, standing, now)  # first, so that a refused file loses no typing
    if barred(standing.part(assigned), now):
        raise Refusal(403, "Not taken", "This part takes no more answers, so no more files.")
    try:
        stored = _store(request, enrolment, assigned)
    except InputError as error:
        raise Refusal(400, "The file was not taken", f"{error.cause} {error.fix}") from None
    if not wants_json(request):
        response = redirect(request, "work", enrolment.pk)
        response["Location"] += f"#p{assigned.label}"
        return response
    html = page(request, "uploads", files=stored, enrolment=enrolment).text
    return JsonResponse({"files": html, "pass": visit(request).token})


def _store(request: HttpRequest, enrolment: Enrolment, assigned: AssignedPart) -> list[Upload]:
    if not (files := request.FILES.getlist(f"file:{assigned.id}")):
        raise InputError("", "No file was chosen.", "Choose a photo or a PDF.")
    text, stored = storable(request.POST.get(field_name(assigned.id), "")), []
    for file in files:
        stored.append(store_upload(enrolment, assigned, storable(file.name or ""), file.read()))
        if stored[-1].line not in text:
            text = f"{text}\n{stored[-1].line}"
        save_drafts(enrolment, {assigned.id: text})
        # A student may take adding a file for handing it in, so the markers are told of it.
        keep_unreadable(enrolment, Attempt(assigned, text.strip(), timezone.now()), _UNSENT)
    return stored


@require_safe
@for_student()
def own_file(request: HttpRequest, enrolment: Enrolment, digest: str) -> HttpResponse:
    return _serve(request, enrolment, digest)


@require_safe
@for_staff
def their_file(request: HttpRequest, staff: Staff, id: int, digest: str) -> HttpResponse:
    if (enrolment := staff.enrolments().filter(pk=id).first()) is None:
        raise not_found()
    return _serve(request, enrolment, digest)


def _serve(request: HttpRequest, enrolment: Enrolment, digest: str) -> HttpResponse:
    if (file := uploads_of(enrolment).filter(digest=digest).first()) is None:
        raise not_found()
    # A PDF's script can read its own address, which inside an LMS holds the viewer's token.
    download = not file.is_picture and visit(request).signed_token is not None
    headers = {
        "Content-Disposition": content_disposition_header(download, file.name) or "attachment",
        # Browsers will not open their PDF viewer in a sandbox.
        "Content-Security-Policy": _POLICY + "; sandbox" * file.is_picture,
        "Cross-Origin-Resource-Policy": "same-origin",
    }
    return HttpResponse(bytes(file.content), file.media_type, headers=headers)
