"""How a part came to its mark: earlier answers, overrides, regrades and queries."""

from __future__ import annotations

from datetime import datetime

from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.views.decorators.http import require_http_methods

from grader.course.grading.queue import MAX_COMMENT
from grader.course.grading.results import PartResult
from grader.errors import InputError
from grader.web.auth.access import for_student
from grader.web.models import Enrolment
from grader.web.pages import fragment, page, redirect, url
from grader.web.store.grades import queries
from grader.web.store.standing import Standing, standing_of
from grader.web.store.submissions import part_named, require_opened
from grader.web.views.boxes import HEADINGS


def history_html(request: HttpRequest, standing: Standing, part: PartResult, now: datetime) -> str:
    if not (part.attempts or part.override or part.dropped):
        return ""
    shown, id = standing.rules.shows_feedback(now), part.assigned.id
    may_query = not queries.obstacle(standing, part, now)
    return fragment(
        "students/history",
        part=part,
        shown=shown,
        zone=standing.rules.timezone,
        headings=HEADINGS,
        regraded=[one for one in standing.regraded if one.assigned.id == id],
        queries=queries.queries_about(standing, part),
        query_url=url(request, "query", standing.enrolment.pk, part=id) if may_query else "",
    )


@require_http_methods(["GET", "HEAD", "POST"])
@for_student()
def query(request: HttpRequest, enrolment: Enrolment) -> HttpResponse:
    standing, now, error = standing_of(enrolment), timezone.now(), None
    require_opened(standing, now)
    assigned, text = (
        part_named(enrolment, request.GET.get("part", "")),
        request.POST.get("text", ""),
    )
    if request.method == "POST":
        try:
            queries.ask(enrolment, assigned, text, now)
        except InputError as refused:
            error = refused
        else:
            response = redirect(request, "work", enrolment.pk)
            response["Location"] += f"#p{assigned.label}"
            return response
    part = standing.part(assigned)
    return page(
        request,
        "students/query",
        400 if error else 200,
        standing=standing,
        part=part,
        obstacle=queries.obstacle(standing, part, now),
        text=text,
        longest=MAX_COMMENT,
        error=error,
    )
