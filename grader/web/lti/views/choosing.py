"""The page where an instructor in an LMS chooses an assignment."""

from __future__ import annotations

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_POST

from grader.web.auth.access import public
from grader.web.lti import contexts
from grader.web.lti.addresses import origin
from grader.web.lti.models import Context, Seat
from grader.web.lti.passback import open_scores
from grader.web.lti.protocol.deep_linking import Choice, read_choice, response_token
from grader.web.models import Assignment
from grader.web.pages import page, redirect, visit
from grader.web.refusals import Refusal
from grader.web.signed_tokens import SignedToken
from grader.web.store.cache import load_issued
from grader.web.store.database.transactions import writing
from grader.web.store.submissions import storable


def choosing_page(
    request: HttpRequest, context: Context, choice: Choice, error: str = ""
) -> HttpResponse:
    usable = contexts.usable_assignments(context).filter(archived=False).order_by(*Assignment.ORDER)
    return page(
        request,
        "lti/choose",
        400 if error else 200,
        context=context,
        choice=choice,
        offered=[(assignment, load_issued(assignment.edition_id)) for assignment in usable],
        elsewhere=Assignment.objects.filter(archived=False, published=True).count() - len(usable),
        error=error,
    )


@require_POST
@public
def choose(request: HttpRequest) -> HttpResponse:
    """No other site can know the signed choice, so it needs no CSRF token."""
    choice = read_choice(request.POST.get("choice", ""))
    visit(request).frames = choice.frames if choice else ("*",)
    context = Context.objects.filter(pk=choice.context).first() if choice else None
    if choice is None or context is None:
        raise Refusal(403, "This page has expired", "Start again from your course.")
    cancelled = "cancel" in request.POST and choice.deep_linking is not None
    ids = list(dict.fromkeys(map(storable, request.POST.getlist("assignment"))))
    if not cancelled and (not ids or (len(ids) > 1 and not choice.several)):
        return choosing_page(request, context, choice, "Choose an assignment.")
    if choice.deep_linking is None:
        assignment = contexts.attach(context.activity_set.get(pk=choice.activity or 0), ids[0])
        return enter_as_instructor(request, context, assignment, choice.instructor)
    with writing():
        chosen = [] if cancelled else [contexts.take_assignment(context, id) for id in ids]
    back = choice.deep_linking.deep_link_return_url
    visit(request).form_targets = (origin(back), *choice.frames)
    token = response_token(context, choice.deployment, choice.deep_linking, chosen)
    return page(request, "lti/return", back=back, token=token)


def enter_as_instructor(
    request: HttpRequest, context: Context, assignment: Assignment, name: str
) -> HttpResponse:
    # Add any scores that are missing because of a crash just after a column was linked.
    open_scores(Seat.objects.filter(member__context=context, assignment=assignment))
    state = visit(request)
    state.signed_token = SignedToken("instructor", context.cohort_id, state.frames, name)
    return redirect(request, "progress", assignment.pk)
