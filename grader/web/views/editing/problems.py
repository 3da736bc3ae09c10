"""Write or upload one's own problems, and try an assignment as a student would."""

from __future__ import annotations

import itertools

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.http import require_POST

from grader.errors import InputError
from grader.problems import bank_ids
from grader.problems.syntax.source import MAX_BYTES
from grader.resources import resource
from grader.web.auth.access import Staff, for_assignment_owner, for_staff
from grader.web.editing import sources
from grader.web.editing.sources import stamp
from grader.web.editing.uploads import read_uploads, take
from grader.web.models import Assignment, Job
from grader.web.pages import redirect, url
from grader.web.practice import bank
from grader.web.refusals import Refusal, not_found, wants_json
from grader.web.store import jobs
from grader.web.store.submissions import storable
from grader.web.views import boxes
from grader.web.views.account import form_page
from grader.web.views.editing import previews
from grader.web.views.editing.assignment import changed_meanwhile, editor_page, overview, readable
from grader.web.views.editing.jobs import asked_job


@require_POST
@for_assignment_owner
def new(request: HttpRequest, staff: Staff, assignment: Assignment) -> HttpResponse:
    """Start a problem from the example, or make one of the catalogue's editable in its place."""
    id = request.POST.get("copy", "")
    try:
        with sources.editing(assignment, staff.name) as files:
            if id in bank_ids():
                path = _copy(id, files)
            else:
                names = (f"problem-{number}.yaml" for number in itertools.count(1))
                used = {f"{id}.yaml" for id in sources.issued_ids(assignment)}
                path = next(name for name in names if name not in files and name not in used)
                files[path] = (resource("templates") / "starter/satellite.yaml").read_bytes()
                sources.add_problems(files, [path])
    except InputError as error:
        return overview(request, staff, assignment, error)
    return redirect(request, "edit-problem", assignment.pk, path=path)


@form_page
@for_staff
def problem(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    assignment, path = readable(staff, id), request.GET.get("path", "")
    action, error, theirs, job = request.POST.get("action"), None, None, None
    if request.method == "POST":
        staff.require_owner(assignment.course_id)
    saved = sources.files_of(assignment).get(path)
    if not (sources.is_problem(path) and sources.is_path(path) and (saved is not None or action)):
        raise not_found()
    seen = request.POST.get("stamp", stamp(saved))
    typed = storable(request.POST.get("text", "")).replace("\r\n", "\n").encode()
    text = typed if action else saved or b""
    try:
        if len(text) > MAX_BYTES:
            raise InputError(path, f"It is longer than {MAX_BYTES // 1000} kB.", "Split it.")
        if action == "save":
            with sources.editing(assignment, staff.name) as files:
                if (now := files.get(path)) != text and stamp(now) != seen:
                    theirs, seen = (now or b"They deleted it.").decode(), stamp(now)
                    raise changed_meanwhile("Theirs is below. Save again to replace it.")
                files[path] = text
            return redirect(request, "edit-problem", id, path=path, saved=1)
        if action:
            job = _start_preview(request, staff, assignment, path, text)
    except InputError as refused:
        error = refused
    if wants_json(request):
        if job is None:
            raise Refusal(400, "No preview", str(error or "Nothing was asked for."))
        return JsonResponse({"job": url(request, "job", job.course_id, id=job.pk)})
    return editor_page(
        request,
        staff,
        assignment,
        "problem",
        path=path,
        text=text.decode(),
        stamp=seen,
        theirs=theirs,
        job=job,
        saved="saved" in request.GET,
        error=error,
    )


@require_POST
@for_assignment_owner
def upload(request: HttpRequest, staff: Staff, assignment: Assignment) -> HttpResponse:
    try:
        uploaded = read_uploads((f.name or "", f.read()) for f in request.FILES.getlist("files"))
        with sources.editing(assignment, staff.name) as files:
            replaced = [p for p, new in uploaded.items() if files.get(p, new) != new]
            if not sources.keys_of(files)["problems"] and sources.MAIN in replaced:
                replaced.remove(sources.MAIN)
            if replaced and "replace" not in request.POST:
                cause = f"Nothing was taken, since it would replace {', '.join(replaced[:10])}."
                raise InputError("", cause, "To do that, tick the box and upload again.")
            if replaced and request.POST.get("stamp") != stamp(files):
                raise changed_meanwhile("Look it over, and upload again.")
            take(files, uploaded)
    except InputError as error:
        return overview(request, staff, assignment, error)
    return redirect(request, "edit", assignment.pk)


@form_page
@for_staff
def as_student(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    """No enrolment, draft or attempt is made: the answers go to a job, which forgets them."""
    assignment = readable(staff, id)
    if request.method == "POST":
        names = [] if "redraw" in request.POST else request.POST
        typed = {n: boxes.typed(request, n) or "" for n in names if n.startswith("answer:")}
        started = jobs.start(
            previews.show_assignment,
            f"Preview of {assignment.title}",
            assignment,
            staff.name,
            quick=True,
            typed={storable(name): storable(text) for name, text in typed.items()},
            draw=_draw(request) + ("redraw" in request.POST),
            solutions="solutions" in request.POST,
        )
        return redirect(request, "try", id, id=started.pk)
    job = asked_job(request, assignment.course_id)
    if job is None or job.assignment_id != id:
        return redirect(request, "edit", id)
    return editor_page(request, staff, assignment, "try", job=job)


def _draw(request: HttpRequest) -> int:
    text = request.POST.get("draw", "")
    return int(text) if text.isdecimal() and len(text) < 9 else 0


def _start_preview(
    request: HttpRequest, staff: Staff, assignment: Assignment, path: str, text: bytes
) -> Job:
    return jobs.start(
        previews.show_problem,
        f"Preview of {path}",
        assignment,
        staff.name,
        quick=True,
        upload=text,
        path=path,
        draw=str(_draw(request)),
        check=request.POST.get("action") == "check",
    )


def _copy(id: str, files: sources.Files) -> str:
    """The file's path gives it the catalogue's id, so students keep their numbers and marks."""
    path, keys = f"{id}.yaml", sources.keys_of(files)
    for name, content in sources.with_images(path, bank()[id].source, bank()[id]).items():
        files.setdefault(name, content)
    keys["problems"] = [path if entry == id else entry for entry in keys["problems"]]
    sources.set_keys(files, keys)
    return path
