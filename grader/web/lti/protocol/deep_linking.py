"""Let an instructor choose assignments, and tell the LMS of the choice."""

from __future__ import annotations

import secrets
from collections.abc import Sequence

from django.core import signing
from pydantic import BaseModel, ConfigDict

from grader.web.lti.models import Context
from grader.web.lti.protocol import keys
from grader.web.lti.protocol.claims import (
    ASSIGNMENT_PARAMETER,
    DEEP_LINKING,
    LTI,
    DeepLinkingSettings,
)
from grader.web.lti.protocol.logins import own_url
from grader.web.models import Assignment
from grader.web.store.cache import load_issued

_SALT = "orbitset.lti.choice.1"
_LIFE_SECONDS = 3600
# By default Moodle allows only these maximum grades. It scales our scores to the one it has.
_MOODLE_MAXIMA = range(1, 101)


class Choice(BaseModel):
    """What the choosing page carries, signed.

    The choice is for Deep Linking, or for an existing activity that has no assignment yet.
    """

    model_config = ConfigDict(frozen=True)

    context: int
    frames: tuple[str, ...]
    instructor: str = ""
    deployment: str = ""  # of this launch; a Canvas course may have had several
    deep_linking: DeepLinkingSettings | None = None
    activity: int | None = None

    @property
    def several(self) -> bool:
        return bool(self.deep_linking and self.deep_linking.accept_multiple)

    def sign(self) -> str:
        return signing.dumps(self.model_dump(mode="json"), salt=_SALT)


def read_choice(ticket: str) -> Choice | None:
    try:
        return Choice.model_validate(signing.loads(ticket, salt=_SALT, max_age=_LIFE_SECONDS))
    except signing.BadSignature:
        return None


def response_token(
    context: Context,
    deployment: str,
    settings: DeepLinkingSettings,
    assignments: Sequence[Assignment],
) -> str:
    claims: dict[str, object] = {
        "iss": context.platform.client_id,
        "aud": context.platform.issuer,
        "nonce": secrets.token_hex(20),
        "jti": secrets.token_hex(20),
        f"{LTI}deployment_id": deployment or context.deployment,
        f"{LTI}message_type": "LtiDeepLinkingResponse",
        f"{LTI}version": "1.3.0",
        f"{DEEP_LINKING}content_items": [_item(context, settings, a) for a in assignments],
    }
    if settings.data is not None:
        claims[f"{DEEP_LINKING}data"] = settings.data
    return keys.sign(claims)


def _item(
    context: Context, settings: DeepLinkingSettings, assignment: Assignment
) -> dict[str, object]:
    item: dict[str, object] = {
        "type": "ltiResourceLink",
        "title": assignment.title,
        "url": own_url("lti-launch"),
        # The link's own id cannot name the assignment: it changes when a course is copied.
        "custom": {ASSIGNMENT_PARAMETER: assignment.pk},
    }
    if settings.accept_lineitem:
        points = load_issued(assignment.edition_id).points
        maximum = int(points) if points.denominator == 1 else float(points)
        moodle = context.platform.authorization_url.endswith("/mod/lti/auth.php")
        if moodle and points not in _MOODLE_MAXIMA:
            maximum = _MOODLE_MAXIMA[-1]
        item["lineItem"] = {"scoreMaximum": maximum, "label": assignment.title}
    return item
