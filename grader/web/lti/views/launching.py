"""The two addresses that an LMS sends a browser to."""

from __future__ import annotations

import logging
from collections.abc import Callable
from functools import wraps

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.views.decorators.http import require_http_methods

from grader.web.auth import limits
from grader.web.auth.access import available
from grader.web.lti import contexts
from grader.web.lti.addresses import AddressError, check_url
from grader.web.lti.models import Platform
from grader.web.lti.protocol.calls import CallError
from grader.web.lti.protocol.claims import ASSIGNMENT_PARAMETER, Launch, Role, course_roles
from grader.web.lti.protocol.deep_linking import Choice
from grader.web.lti.protocol.launches import (
    LaunchError,
    check_target,
    find_platform,
    framing_origins,
    verify,
)
from grader.web.lti.protocol.logins import Login, own_url, read_state, with_query
from grader.web.lti.seats import leave_class, seat_on_launch
from grader.web.lti.views.choosing import choosing_page, enter_as_instructor
from grader.web.pages import page, redirect, visit
from grader.web.refusals import Refusal
from grader.web.signed_tokens import SignedToken
from grader.web.store.standing import standing_of
from grader.web.store.submissions import storable

log = logging.getLogger(__name__)

# Generous, since it counts by address and a whole lecture hall may share one.
_ARRIVALS = limits.Limit(burst=3000, per_second=100)
_AGAIN = "Open the assignment again from your course."
# Here Canvas would make a second assignment from a link that asks for a gradebook column.
_MODULE_PLACEMENTS = ("link_selection", "module_menu_modal", "module_index_menu_modal")

_View = Callable[[HttpRequest], HttpResponse]


def _arrival(view: _View) -> _View:
    @require_http_methods(["GET", "POST"])
    @wraps(view)
    def guarded(request: HttpRequest) -> HttpResponse:
        visit(request).frames = ("*",)  # until a launch has said where the LMS is
        _ARRIVALS.spend(limits.address(request))
        try:
            return view(request)
        except (LaunchError, AddressError) as error:
            limits.GUESS.spend(limits.address(request))
            log.warning("A launch was refused: %r", str(error))
            raise Refusal(403, "The launch was refused", str(error)) from None
        except CallError as error:
            log.warning("A launch could not be checked: %r", str(error))
            message = f"The LMS's keys could not be fetched. {error}"
            raise Refusal(502, "The launch could not be checked", message) from None

    return guarded


@_arrival
def login(request: HttpRequest) -> HttpResponse:
    asked = {name: str(text) for name, text in (request.GET.dict() | request.POST.dict()).items()}
    if not (asked.get("iss") and asked.get("login_hint")):
        raise LaunchError(f"This address is for an LMS to call. {_AGAIN}")
    deployment = asked.get("lti_deployment_id") or asked.get("deployment_id", "")
    platform = find_platform(storable(asked["iss"]), asked.get("client_id", ""), deployment)
    check_url(platform.authorization_url, development=settings.DEVELOPMENT)
    check_target(asked.get("target_link_uri", ""))
    started = Login(platform, asked.get("lti_storage_target", "")[:100])
    onward = started.authorization_url(asked["login_hint"], asked.get("lti_message_hint"))
    response: HttpResponse = HttpResponseRedirect(onward)
    if _may_be_framed(request):
        # The LMS accepts a login hint only once. So before using it, a page checks that this
        # frame can store the login's proof, and otherwise offers a new window.
        window = with_query(own_url("lti-login"), asked)
        response = page(request, "lti/login", login=started, onward=onward, window=window)
    started.set_cookies(response)
    return response


@_arrival
def launch(request: HttpRequest) -> HttpResponse:
    form = request.POST
    if error := form.get("error"):
        said = f"{error[:100]} {form.get('error_description', '')[:300]}".strip()
        raise LaunchError(f"The LMS answered “{said}”. Sign in to it. {_AGAIN}")
    started = read_state(form.get("state", ""))
    if started is None:
        raise LaunchError(f"It did not start here, or took too long. {_AGAIN}")
    message = verify(started, form.get("id_token", ""))
    if not started.is_spent() and not started.began_in(request):
        if "proof" in form:
            raise LaunchError(
                f"It started in another browser, or this one blocks cookies. {_AGAIN} "
                "If that fails, ask your instructor to make it open in a new window."
            )
        fields = {name: form[name] for name in ("state", "id_token")}
        return page(request, "lti/confirm", 403, login=started, fields=fields)
    if not started.spend():
        raise LaunchError(f"It has been used already. {_AGAIN}")
    response = _enter(request, started.platform, message)
    started.set_cookies(response, seconds=0)
    return response


def _may_be_framed(request: HttpRequest) -> bool:
    if destination := request.headers.get("Sec-Fetch-Dest"):
        return destination in ("iframe", "frame", "object", "embed")
    return "text/html" in request.headers.get("Accept", "")


def _enter(request: HttpRequest, platform: Platform, message: Launch) -> HttpResponse:
    visit(request).frames = frames = framing_origins(platform, message)
    if message.kind == "LtiDeepLinkingRequest":
        return _offer(request, platform, message)
    role, person = message.role, message.person
    if role not in (Role.INSTRUCTOR, Role.LEARNER):
        text = "Only the students and instructors of this course can open it."
        raise Refusal(403, "This assignment is not for your role", text)
    context = contexts.note_context(platform, message)
    # Canvas previews with an account of its own, so a teacher's role there is never switched.
    may_switch = not message.from_canvas
    member = contexts.note_member(context, person, role, launched=True, may_switch=may_switch)
    if member.staff:
        leave_class(member)
    activity = contexts.note_activity(context, message.link, message.gradebook.lineitem)
    named = message.custom.get(ASSIGNMENT_PARAMETER)
    assignment = contexts.attach(activity, named) if named else activity.assignment
    if role is Role.INSTRUCTOR:
        name = str(person)
        if assignment:
            return enter_as_instructor(request, context, assignment, name)
        choice = Choice(context=context.pk, frames=frames, instructor=name, activity=activity.pk)
        return choosing_page(request, context, choice)
    if assignment is None:
        text = "Your instructor has not yet chosen an assignment for this link."
        raise Refusal(404, "Nothing here yet", text)
    enrolment = seat_on_launch(member, assignment)
    # Only for someone with work in it: a newcomer must not get an old term's solutions.
    available(enrolment, to_read=assignment.archived and standing_of(enrolment).started)
    visit(request).signed_token = SignedToken("student", enrolment.pk, frames)
    return redirect(request, "work", enrolment.pk)


def _offer(request: HttpRequest, platform: Platform, message: Launch) -> HttpResponse:
    wanted = message.deep_linking
    assert wanted
    if not course_roles(message.roles) & {Role.INSTRUCTOR, Role.DESIGNER}:
        raise Refusal(403, "For instructors only", "Only they can add an assignment to a course.")
    if "ltiResourceLink" not in wanted.accept_types:
        raise LaunchError("This place in the LMS takes no links to tools. Add an assignment.")
    check_url(wanted.deep_link_return_url, development=settings.DEVELOPMENT)
    if message.placement in _MODULE_PLACEMENTS:
        wanted = wanted.model_copy(update={"accept_lineitem": False})
    context = contexts.note_context(platform, message)
    choice = Choice(
        context=context.pk,
        deployment=message.deployment,
        frames=visit(request).frames,
        deep_linking=wanted,
    )
    return choosing_page(request, context, choice)
