"""An LMS's services: access tokens, scores and the roster."""

from __future__ import annotations

import json
import re
import uuid
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from fractions import Fraction
from urllib.parse import urlencode, urljoin, urlsplit, urlunsplit

from django.conf import settings
from django.utils import timezone
from pydantic import BaseModel

from grader.web.lti.addresses import AddressError
from grader.web.lti.models import Platform
from grader.web.lti.protocol import keys
from grader.web.lti.protocol.calls import CallError, Gone, Reply, TemporaryError, Unavailable, call
from grader.web.lti.protocol.claims import BearerToken, Claims, Membership
from grader.web.lti.protocol.logins import with_query

SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
ROSTER_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
MOST_PAGES = 400
MOST_MEMBERS = 20_000
_PAGE_SIZE = 200
_NEXT = re.compile(r"""<([^<>]*)>[^,<]*?;\s*rel\s*=\s*["']?(?:[\w ]* )?next\b""", re.IGNORECASE)
_TOKEN_FIX = "Check that the tool is active there, has this service switched on and knows our key."


class _Grant(Claims):
    access_token: BearerToken
    expires_in: int = 3600
    scope: str | None = None


class _RosterPage(BaseModel):
    members: tuple[Membership, ...]


@dataclass(frozen=True)
class Grade:
    subject: str
    score: Fraction
    maximum: Fraction
    submitted_at: datetime | None


_tokens: dict[tuple[object, ...], tuple[str, datetime]] = {}


def access_token(platform: Platform, scope: str, *, renew: bool = False) -> str:
    name = (platform.pk, platform.client_id, platform.token_url, scope)
    if not renew and (kept := _tokens.get(name)) and timezone.now() < kept[1]:
        return kept[0]
    _tokens.pop(name, None)
    client, audience = platform.client_id, platform.audience or platform.token_url
    claims = {"iss": client, "sub": client, "aud": audience, "jti": str(uuid.uuid4())}
    form = {
        "grant_type": "client_credentials",
        "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
        "client_assertion": keys.sign(claims),
        "scope": scope,
    }
    headers = {"Content-Type": "application/x-www-form-urlencoded"}
    reply = call(platform.allowlist, platform.token_url, headers, urlencode(form).encode())
    try:
        grant = reply.read(_Grant, "the token request")
    except CallError as error:
        fix = "" if isinstance(error, TemporaryError) else f" {_TOKEN_FIX}"
        raise Unavailable(f"{error}{fix}") from None
    if grant.scope is not None and scope not in grant.scope.split():
        raise Unavailable(f"The LMS did not grant {scope.rpartition('/')[2]}. {_TOKEN_FIX}")
    life = timedelta(seconds=0.9 * min(max(grant.expires_in, 0), 3600))
    _tokens[name] = grant.access_token, timezone.now() + life
    return grant.access_token


def post_score(platform: Platform, line_item: str, grade: Grade, at: datetime) -> None:
    message: dict[str, object] = {
        "userId": grade.subject,
        "timestamp": at.isoformat(timespec="milliseconds"),
        "scoreGiven": float(grade.score),
        "scoreMaximum": float(grade.maximum),
        # Any other value of these two erases the grade in Moodle.
        "activityProgress": "Completed",
        "gradingProgress": "FullyGraded",
        # Without this, Canvas would count every change as an attempt towards its own limit.
        "https://canvas.instructure.com/lti/submission": {"new_submission": False},
    }
    if grade.submitted_at:
        handed_in = grade.submitted_at.isoformat(timespec="milliseconds")
        message["submission"] = {"submittedAt": handed_in}
    parts = urlsplit(_checked(platform, line_item))
    url = urlunsplit(parts._replace(path=f"{parts.path.rstrip('/')}/scores"))
    headers = {"Content-Type": "application/vnd.ims.lis.v1.score+json", "Accept": "*/*"}
    reply = _authorized(platform, SCORE_SCOPE, url, headers, json.dumps(message).encode())
    # Moodle's and Canvas's ways of saying that the cell was written after our timestamp.
    if reply.status == 409 or (reply.status == 400 and b"before last updated" in reply.body):
        raise TemporaryError(f"The LMS holds a later time for this grade ({reply.complaint}).")
    # Moodle says so with a 403 if the column is no longer this tool's.
    disowned = reply.status == 403 and b"Line item does not exist" in reply.body
    if disowned or reply.status in (404, 410):
        raise Gone(f"The LMS no longer has this column ({reply.complaint}).")
    reply.accepted("the score")


def read_members(platform: Platform, url: str) -> list[Membership]:
    """Everyone in the course, or CallError: part of a roster would look like people leaving."""
    if "limit=" not in urlsplit(_checked(platform, url)).query:
        url = with_query(url, {"limit": str(_PAGE_SIZE)})  # Moodle pages only when asked to.
    headers = {"Accept": "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"}
    members: dict[str, Membership] = {}
    seen: set[str] = set()
    while url not in seen and len(seen) < MOST_PAGES and len(members) <= MOST_MEMBERS:
        seen.add(url)
        reply = _authorized(platform, ROSTER_SCOPE, url, headers)
        page = reply.read(_RosterPage, "the roster request")
        members |= {member.user_id: member for member in page.members}
        following = _NEXT.search(", ".join(reply.headers.get_all("Link", [])))
        if following is None:
            return list(members.values())
        relative = following[1].startswith(("/", "?")) and not following[1].startswith("//")
        url = urljoin(url, following[1]) if relative else following[1]
    raise CallError(
        f"The roster's pages go round in a circle, or hold more than {MOST_MEMBERS:,} people."
    )


def _checked(platform: Platform, url: str) -> str:
    try:
        platform.allowlist.check(url, development=settings.DEVELOPMENT)
    except AddressError as error:
        raise CallError(str(error)) from None
    return url


def _authorized(
    platform: Platform, scope: str, url: str, headers: Mapping[str, str], body: bytes | None = None
) -> Reply:
    for renew in (False, True):
        bearer = {"Authorization": f"Bearer {access_token(platform, scope, renew=renew)}"}
        reply = call(platform.allowlist, url, {**headers, **bearer}, body)
        if reply.status != 401:
            break
    return reply
