"""Instructors' accounts, set-up links and API tokens."""

from __future__ import annotations

import hashlib
import secrets
import unicodedata
from datetime import timedelta

from django.conf import settings
from django.contrib.auth.hashers import check_password, make_password
from django.contrib.sessions.models import Session
from django.db import IntegrityError
from django.utils import timezone
from django.utils.crypto import salted_hmac

from grader.web.auth.limits import too_many_requests
from grader.web.models import (
    ApiToken,
    Appointment,
    Course,
    Instructor,
    Invitation,
    Role,
    SignInFailure,
)
from grader.web.store.course.courses import present_course
from grader.web.store.database.transactions import writing

TOKEN_PREFIX = "orbitset_"
SHORTEST_PASSWORD = 12
INVITATION_LIFE = timedelta(hours=24)
_FAILURE_WINDOW = timedelta(minutes=15)
_FAILURES_FROM_AN_ADDRESS = 10
_FAILURES_IN_ALL = 100


class AccountError(Exception):
    """What is wrong with a form, in words for the person who filled it in."""


def setup_link(
    invited_by: Instructor | None = None, course: Course | None = None, role: str = Role.OWNER
) -> str:
    """A link to a place on a course's staff.

    One from the command line makes an owner of every course, or resets a password.
    """
    token = secrets.token_urlsafe(24)
    with writing():
        Invitation.objects.create(
            digest=hash_token(token),
            expires_at=timezone.now() + INVITATION_LIFE,
            may_reset=invited_by is None,
            invited_by=invited_by,
            course=course,
            role=role,
        )
    return f"{settings.PUBLIC_URL}/setup/{token}"


def find_invitation(token: str) -> Invitation | None:
    return Invitation.objects.filter(
        digest=hash_token(token), expires_at__gt=timezone.now()
    ).first()


def accept_invitation(invitation: Invitation, username: str, password: str) -> Instructor:
    username = _normalize(username)
    if not (0 < len(username) <= 150 and username.isprintable()):
        raise AccountError("Choose a user name of up to 150 letters, digits and signs.")
    hashed = _hash_password(password, username)
    try:
        with writing():
            if not invitation.may_reset:
                account = Instructor.objects.create(username=username, password=hashed)
                join_staff(invitation, account)
                return account
            _use_up(invitation)
            # `serve` prints a new link at each start until an account exists. Cancel them all.
            Invitation.objects.filter(may_reset=True).delete()
            SignInFailure.objects.filter(username=_keyed_hash(username)).delete()
            account, _ = Instructor.objects.update_or_create(
                {"password": hashed}, username=username
            )
            # An assistant whose password is reset stays an assistant.
            if not account.appointment_set.exists():
                present_course()
                for course in Course.objects.all():
                    Appointment.objects.create(course=course, instructor=account, role=Role.OWNER)
            return account
    except IntegrityError:
        raise AccountError("That user name is taken.") from None


def join_staff(invitation: Invitation, account: Instructor) -> None:
    """Take the place that a colleague offered. An owner stays one."""
    with writing():
        _use_up(invitation)
        place, _ = Appointment.objects.get_or_create(
            {"role": invitation.role}, course=invitation.course, instructor=account
        )
        if invitation.role == Role.OWNER:
            Appointment.objects.filter(pk=place.pk).update(role=Role.OWNER)


def _use_up(invitation: Invitation) -> None:
    if not Invitation.objects.filter(pk=invitation.pk).delete()[0]:
        raise AccountError("This link has been used.")


def authenticate(username: str, password: str, address: str) -> Instructor:
    username = _normalize(username)
    name, place = _keyed_hash(username), _keyed_hash(address)
    # Recorded first, so that guesses made at the same moment are all counted.
    with writing():
        guess = SignInFailure.objects.create(username=name, address=place)
    recent = SignInFailure.objects.filter(username=name, at__gt=guess.at - _FAILURE_WINDOW)
    places = list(recent.values_list("address", flat=True))
    if places.count(place) > _FAILURES_FROM_AN_ADDRESS or len(places) > _FAILURES_IN_ALL:
        with writing():
            guess.delete()
        raise too_many_requests(int(_FAILURE_WINDOW.total_seconds()))
    known = Instructor.objects.filter(username=username) if username.isprintable() else ()
    instructor = next(iter(known), None)
    if instructor is None:
        make_password(password)  # so that the time taken does not tell which names exist
    elif check_password(password, instructor.password):
        with writing():
            recent.filter(address=place).delete()
        return instructor
    raise AccountError("The user name or the password is wrong.")


def change_password(instructor: Instructor, password: str) -> None:
    instructor.password = _hash_password(password, instructor.username)
    with writing():
        instructor.save(update_fields=["password"])


def session_stamp(instructor: Instructor) -> str:
    """Changes with the password, which ends the sessions that hold the old one."""
    return _keyed_hash(instructor.password)


def create_api_token(instructor: Instructor, label: str) -> str:
    token = TOKEN_PREFIX + secrets.token_urlsafe(32)
    with writing():
        ApiToken.objects.create(digest=hash_token(token), instructor=instructor, label=label[:100])
    return token


def find_api_token(token: str) -> ApiToken | None:
    return ApiToken.objects.filter(digest=hash_token(token)).first()


def forget_expired() -> None:
    now = timezone.now()
    with writing():
        Session.objects.filter(expire_date__lt=now).delete()
        Invitation.objects.filter(expires_at__lt=now).delete()
        SignInFailure.objects.filter(at__lt=now - _FAILURE_WINDOW).delete()


def _hash_password(password: str, username: str) -> str:
    if len(password) < SHORTEST_PASSWORD:
        raise AccountError(f"The password needs at least {SHORTEST_PASSWORD} characters.")
    if len(set(password)) < 5 or password.isdigit() or _normalize(password) == username:
        raise AccountError("That password is too easy to guess. Try a few unrelated words.")
    return make_password(password)


def _normalize(username: str) -> str:
    return unicodedata.normalize("NFKC", username).strip().casefold()


def hash_token(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()


def _keyed_hash(text: str) -> str:
    return salted_hmac("orbitset.accounts", text, algorithm="sha256").hexdigest()
