"""Registering LMSs and keeping our keys: for those who run the site."""

from __future__ import annotations

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.http import require_GET, require_safe

from grader.errors import InputError
from grader.web.auth import limits
from grader.web.auth.access import Staff, for_site_owner, public
from grader.web.confirmation import confirm
from grader.web.lti import contexts
from grader.web.lti.models import Platform, Score
from grader.web.lti.passback import requeue
from grader.web.lti.protocol import keys, registration
from grader.web.lti.protocol.calls import CallError
from grader.web.lti.protocol.logins import own_url
from grader.web.lti.protocol.platform_keys import fetch_keys
from grader.web.lti.protocol.services import ROSTER_SCOPE, SCORE_SCOPE, access_token
from grader.web.pages import page, plural, posted_id, redirect, visit
from grader.web.refusals import Refusal, not_found
from grader.web.store.database.transactions import writing
from grader.web.store.submissions import storable
from grader.web.views.account import form_page

_DONE = {
    "withdraw": "The invitation no longer works.",
    "add-key": "The new key is published. Paste it wherever the old one was pasted, then use it.",
    "use-key": "That key now signs. Remove the old one once every LMS has the new.",
    "remove-key": "The key is removed.",
    "remove": "The LMS is removed. Students' work is kept.",
    "save": "The registration is saved.",
    "share": "The course's assignments are saved.",
}


@require_safe
@public
def key_set(request: HttpRequest) -> HttpResponse:
    return JsonResponse({"keys": [keys.key_pair(key.pem).jwk for key in keys.all_keys()]})


@require_safe
@public
def canvas_key(request: HttpRequest) -> HttpResponse:
    return JsonResponse(registration.canvas_configuration(), json_dumps_params={"indent": 2})


@require_GET
@public
def register(request: HttpRequest, token: str) -> HttpResponse:
    visit(request).frames = ("*",)
    invitation = registration.find_invitation(token)
    if invitation is None:
        limits.GUESS.spend(limits.address(request))
        message = "It has been used, was withdrawn or has expired. Ask for a new one."
        raise Refusal(404, "This invitation does not work", message)
    if not (configuration := request.GET.get("openid_configuration")):
        message = "Paste this link where your LMS asks for a tool's dynamic registration URL."
        raise Refusal(400, "This link is for your LMS to open", message)
    try:
        bearer = request.GET.get("registration_token", "")
        platform = registration.register(invitation, configuration, bearer)
    except CallError as error:
        raise Refusal(502, "The registration failed", str(error)) from None
    except InputError as error:
        raise Refusal(400, "The registration failed", f"{error.cause} {error.fix}") from None
    return page(request, "lti/registered", platform=platform)


@form_page
@for_site_owner
def overview(request: HttpRequest, staff: Staff) -> HttpResponse:
    form, link, error = request.POST, "", None
    match action := form.get("action"):
        case "invite":
            try:
                link = registration.invite(form.get("addresses", ""), "private_network" in form)
            except InputError as refused:
                error = refused
        case "withdraw":
            with writing():
                registration.open_invitations().filter(pk=storable(form.get("id", ""))).delete()
        case "add-key":
            keys.add_key()
        case "use-key":
            keys.use_key(posted_id(request))
        case "remove-key":
            if "ask" in form:
                consequence = "It cannot be brought back, so an LMS that has only it is cut off."
                confirm(request, "Remove this key?", consequence, "Remove")
            keys.remove_key(posted_id(request))
    if action in _DONE:
        return redirect(request, "lms", done=action)
    return page(
        request,
        "lti/overview",
        400 if error else 200,
        platforms=Platform.objects.order_by("name"),
        invitations=registration.open_invitations().order_by("expires_at"),
        days=registration.INVITATION_DAYS,
        link=link,
        addresses=form.get("addresses", "") if error else "",
        keys=[(key, keys.key_pair(key.pem)) for key in keys.all_keys()],
        own_url=own_url,
        public_url=settings.PUBLIC_URL,
        done=_DONE.get(request.GET.get("done", "")) if request.method != "POST" else "",
        error=error,
    )


@form_page
@for_site_owner
def edit(request: HttpRequest, staff: Staff, id: int | None = None) -> HttpResponse:
    platform = Platform() if id is None else Platform.objects.filter(pk=id).first()
    if platform is None:
        raise not_found()
    action, error, checks = request.POST.get("action"), None, []
    if action == "save":
        try:
            registration.fill_in(platform, request.POST.dict())
            registration.save_platform(platform)
            scores = Score.objects.filter(activity__context__platform=platform)
            requeue(scores.filter(state__in=Score.UNDELIVERED))
            return redirect(request, "platform", platform.pk, done=action)
        except InputError as refused:
            error = refused
    elif id and action == "check":
        checks = _check(platform)
    elif id and action == "remove":
        if "sure" in request.POST:
            contexts.remove_platform(platform)
            return redirect(request, "lms", done=action)
        error = InputError("", "Nothing was removed.", "Tick the box first.")
    elif id and action == "share":
        if context := platform.context_set.filter(pk=posted_id(request)).first():
            ids = list(map(storable, request.POST.getlist("assignment")))
            own = staff.assignments()
            kept = context.cohort.assignments.exclude(pk__in=own)
            contexts.share_assignments(context, [a.pk for a in (*own.filter(pk__in=ids), *kept)])
        return redirect(request, "platform", id, done=action)
    return page(
        request,
        "lti/platform",
        400 if error else 200,
        platform=platform,
        contexts=platform.context_set.order_by("cohort__title") if id else (),
        assignments=staff.assignments().filter(published=True),
        checks=checks,
        own_url=own_url,
        done=_DONE.get(request.GET.get("done", "")) if request.method != "POST" else "",
        error=error,
    )


def _check(platform: Platform) -> list[tuple[str, bool, str]]:
    """What was tried, whether it worked, and the details."""
    checks = []
    try:
        count = len(fetch_keys(platform))
        checks.append(("Launches", count > 0, f"The LMS publishes {plural(count, 'usable key')}."))
    except CallError as error:
        checks.append(("Launches", False, str(error)))
    for what, scope in (("Scores", SCORE_SCOPE), ("Roster", ROSTER_SCOPE)):
        try:
            access_token(platform, scope, renew=True)
            checks.append((what, True, "The LMS accepts our key and grants access."))
        except CallError as error:
            checks.append((what, False, str(error)))
    return checks
