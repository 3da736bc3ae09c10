"""Signing in, and an instructor's own account."""

from __future__ import annotations

from django.http import HttpRequest, HttpResponse
from django.middleware.csrf import rotate_token
from django.views.decorators.csrf import csrf_protect
from django.views.decorators.http import require_http_methods, require_POST

from grader.web.auth import access, accounts, limits
from grader.web.auth.access import for_account, public
from grader.web.auth.accounts import AccountError
from grader.web.models import ApiToken, Instructor
from grader.web.pages import page, posted_id, redirect
from grader.web.refusals import Refusal
from grader.web.store.submissions import storable
from grader.web.store.transactions import writing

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
        message = "It has been used, or is over a day old. Run orbitset serve with --setup-link."
        raise Refusal(404, "This set-up link does not work", message)
    username, error = request.POST.get("username", ""), ""
    if request.method == "POST":
        try:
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
        colleagues=Instructor.objects.exclude(pk=account.pk).order_by("username"),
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
            with writing():
                ApiToken.objects.filter(pk=key, instructor=account).delete()
            return "The token no longer works.", ""
        case "invite":
            link = accounts.setup_link(account)
            return "Send this link to your colleague. It works once, within a day.", link
        case "remove":
            with writing():
                Instructor.objects.filter(pk=key).exclude(pk=account.pk).delete()
            return "The account and its API tokens are removed.", ""
    raise AccountError("The form could not be read.")


def _new_password(request: HttpRequest) -> str:
    password = request.POST.get("password", "")
    if password != request.POST.get("again", ""):
        raise AccountError("The two passwords differ.")
    return password


def _enter(request: HttpRequest, instructor: Instructor) -> HttpResponse:
    access.sign_in(request, instructor)
    rotate_token(request)
    return redirect(request, "assignments")
