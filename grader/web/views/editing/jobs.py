"""A background job's page: its progress, and then what came of it."""

from __future__ import annotations

from django.http import HttpRequest, HttpResponse, JsonResponse

from grader.web.auth.access import Staff, for_course
from grader.web.models import Course, Job
from grader.web.pages import download, fragment, page, redirect
from grader.web.refusals import not_found, wants_json
from grader.web.store.database.transactions import writing
from grader.web.views.account import form_page


def show_job(request: HttpRequest, job: Job) -> HttpResponse:
    return redirect(request, "job", job.course_id, id=job.pk)


def asked_job(request: HttpRequest, course: int) -> Job | None:
    """The course's job that `?id=` names."""
    text = request.GET.get("id", "")
    id = int(text) if text.isdecimal() and len(text) < 18 else 0
    return Job.objects.filter(course=course, pk=id).defer("content").first()


@form_page
@for_course
def job(request: HttpRequest, staff: Staff, course: Course) -> HttpResponse:
    if request.method == "POST":
        staff.require_owner(course.pk)
    if (found := asked_job(request, course.pk)) is None:
        raise not_found()
    if request.method == "POST":
        with writing():
            unfinished = Job.objects.filter(pk=found.pk, state__in=(Job.WAITING, Job.RUNNING))
            message = f"{staff.name} stopped it. Whatever it had already finished stands."
            unfinished.update(state=Job.FAILED, message=message, content=b"")
        return show_job(request, found)
    if wants_json(request):
        state = {"ended": found.has_ended, "html": fragment("editing/state", job=found)}
        return JsonResponse(state | {"picture": found.facts.get("picture", "")})
    if "download" in request.GET and found.file_name:
        return download(bytes(found.content), found.file_name, "application/octet-stream")
    return page(request, "editing/job", job=found)
