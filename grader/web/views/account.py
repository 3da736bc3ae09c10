"""Signing in, and an instructor's own account."""

from __future__ import annotations

from django.http import HttpRequest, HttpResponse
from django.middleware.csrf import rotate_token
from django.views.decorators.csrf import csrf_protect
from django.views.decorators.http import require_http_methods, require_POST

from grader.web.auth import access, accounts, limits
from grader.web.auth.access import Staff, for_account, public
from grader.web.auth.accounts import AccountError
from grader.web.confirmation import confirm
from grader.web.models import ApiToken, Course, Instructor, Role
from grader.web.pages import page, posted_id, redirect
from grader.web.refusals import Refusal, not_found
from grader.web.store.database.transactions import writing
from grader.web.store.submissions import storable
from grader.web.views.staff import INVITED, remove_colleague

form_page = require_http_methods(["GET", "HEAD", "POST"])


@form_page
@public
@csrf_protect
def sign_in(request: HttpRequest) -> HttpResponse:
    username, error = request.POST.get("username", ""), ""
    if request.method == "POST":
        address = limits.address(request)
        limits.PASSWORD.spend(address)
        try:
            password = request.POST.get("password", "")
            return _enter(request, accounts.authenticate(username, password, address))
        except AccountError as refused:
            error = str(refused)
    return page(request, "sign-in", 403 if error else 200, username=username, error=error)


@require_POST
@for_account
def sign_out(request: HttpRequest, account: Instructor) -> HttpResponse:
    request.session.flush()
    return redirect(request, "home")


@form_page
@public
@csrf_protect
def setup(request: HttpRequest, token: str) -> HttpResponse:
    invitation = accounts.find_invitation(token)
    if invitation is None:
        limits.GUESS.spend(limits.address(request))
        message = (
            "It has been used, or is over a day old. Ask the course's owner for another, "
            "or run orbitset serve with --setup-link."
        )
        raise Refusal(404, "This set-up link does not work", message)
    username, error = request.POST.get("username", ""), ""
    account = None if invitation.may_reset else access.signed_in(request)
    if request.method == "POST":
        try:
            if account and "join" in request.POST:
                accounts.join_staff(invitation, account)
                return redirect(request, "course", invitation.course_id)
            password = _new_password(request)
            return _enter(request, accounts.accept_invitation(invitation, username, password))
        except AccountError as refused:
            error = str(refused)
    return page(
        request,
        "setup",
        400 if error else 200,
        username=username,
        error=error,
        invitation=invitation,
        account=account,
        resets=invitation.may_reset and Instructor.objects.exists(),
        shortest=accounts.SHORTEST_PASSWORD,
    )


@form_page
@for_account
def settings(request: HttpRequest, account: Instructor) -> HttpResponse:
    done = secret = error = ""
    if request.method == "POST":
        try:
            done, secret = _change(request, account)
        except AccountError as refused:
            error = str(refused)
    return page(
        request,
        "account",
        400 if error else 200,
        account=account,
        tokens=ApiToken.objects.filter(instructor=account).order_by("pk"),
        shortest=accounts.SHORTEST_PASSWORD,
        done=done,
        secret=secret,
        error=error,
    )


def _change(request: HttpRequest, account: Instructor) -> tuple[str, str]:
    """Do what the form asks. Gives what to tell the instructor, and any secret to show once."""
    form, key = request.POST, posted_id(request)
    match form.get("action"):
        case "password":
            password = _new_password(request)
            try:
                accounts.authenticate(
                    account.username, form.get("current", ""), limits.address(request)
                )
            except AccountError:
                raise AccountError("The present password is wrong.") from None
            accounts.change_password(account, password)
            access.sign_in(request, account)
            return "Your password is changed, and your other sessions have ended.", ""
        case "create-token":
            token = accounts.create_api_token(account, storable(form.get("label", "")) or "Token")
            return "Copy the token now. It is not shown again.", token
        case "delete-token":
            if "ask" in form:
                confirm(request, "Delete this token?", "Programs that use it will stop.", "Delete")
            with writing():
                ApiToken.objects.filter(pk=key, instructor=account).delete()
            return "The token no longer works.", ""
        case "invite":
            return INVITED, accounts.setup_link(account, _present_course(account), Role.ASSISTANT)
        case "remove":
            return remove_colleague(request, _present_course(account), key), ""
    raise AccountError("The form could not be read.")


def _present_course(account: Instructor) -> Course:
    """For the forms that this page had before each course got a page for its staff."""
    staff = Staff(account.username, account)
    if (course := staff.courses().first()) is None:
        raise not_found()
    staff.require_owner(course.pk)
    return course


def _new_password(request: HttpRequest) -> str:
    password = request.POST.get("password", "")
    if password != request.POST.get("again", ""):
        raise AccountError("The two passwords differ.")
    return password


def _enter(request: HttpRequest, instructor: Instructor) -> HttpResponse:
    access.sign_in(request, instructor)
    rotate_token(request)
    return redirect(request, "assignments")
