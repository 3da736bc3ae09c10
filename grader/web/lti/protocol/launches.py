"""The second half of a launch: check the LMS's token."""

from __future__ import annotations

from typing import Any
from urllib.parse import urlsplit

import jwt
from django.conf import settings
from pydantic import ValidationError

from grader.web.lti.addresses import origin
from grader.web.lti.models import Platform
from grader.web.lti.protocol.claims import Launch
from grader.web.lti.protocol.logins import Login
from grader.web.lti.protocol.platform_keys import platform_key

_CLOCK_SLACK_SECONDS = 60
_CLOCKS = "If this happens every time, the clock of this site or of the LMS is wrong."
_NOT_SIGNED = "It is not signed with one of the LMS's keys."
_FAULTS: dict[type[jwt.PyJWTError], str] = {
    jwt.ExpiredSignatureError: f"It has expired. {_CLOCKS}",
    jwt.ImmatureSignatureError: f"It is dated in the future. {_CLOCKS}",
    jwt.InvalidAudienceError: "It is addressed to another tool.",
    jwt.InvalidIssuerError: "It comes from another LMS than the login did.",
    jwt.InvalidSignatureError: _NOT_SIGNED,
    jwt.InvalidAlgorithmError: "It is not signed with RS256.",
}


class LaunchError(Exception):
    """Why a launch is refused, in words for whoever must mend it."""


def find_platform(issuer: str, client_id: str, deployment: str) -> Platform:
    found = [
        platform
        for platform in Platform.objects.filter(issuer=issuer)
        if client_id in ("", platform.client_id)
    ]
    if len(found) > 1:
        found = [platform for platform in found if deployment in platform.deployments]
    if len(found) != 1:
        raise LaunchError(
            f"No LMS is registered here with the issuer “{issuer[:200]}” and the client id "
            f"“{client_id[:200]}”. Whoever runs this site can add it on the LMS page."
        )
    return found[0]


def check_target(url: str) -> None:
    ours = urlsplit(settings.PUBLIC_URL).hostname
    if url and not (origin(url) and urlsplit(url).hostname == ours):
        raise LaunchError(
            f"It is meant for {origin(url) or 'another site'}, and this site is at "
            f"{settings.PUBLIC_URL}. Correct the tool's address in the LMS, or the site's --url."
        )


def verify(login: Login, token: str) -> Launch:
    """Check the ID token. The caller checks that the login is this browser's, and is unused."""
    platform = login.platform
    claims = _decode(platform, token)
    several = isinstance(claims["aud"], list) and len(claims["aud"]) > 1
    if claims.get("azp", None if several else platform.client_id) != platform.client_id:
        raise LaunchError(_FAULTS[jwt.InvalidAudienceError])
    if claims["nonce"] != login.nonce:
        raise LaunchError("It belongs to another login.")
    try:
        launch = Launch.model_validate(claims)
    except ValidationError as error:
        raise _lacks(str(error.errors()[0]["loc"][0]).rpartition("/")[2]) from None
    if launch.kind == "LtiResourceLinkRequest" and not launch.link.id:
        raise _lacks("resource_link")
    if launch.kind == "LtiDeepLinkingRequest" and launch.deep_linking is None:
        raise _lacks("deep_linking_settings")
    if platform.deployments and launch.deployment not in platform.deployments:
        raise LaunchError(
            f"The deployment id “{launch.deployment}” is not registered. "
            "Whoever runs this site can add it on the LMS page."
        )
    check_target(launch.target)
    return launch


def framing_origins(platform: Platform, launch: Launch) -> tuple[str, ...]:
    """Where the LMS's own pages are. Hosted Canvas tells that only in its launches."""
    urls = [
        launch.presentation.return_url,
        launch.deep_linking.deep_link_return_url if launch.deep_linking else "",
        launch.gradebook.lineitems,
        platform.issuer,
        platform.authorization_url,
        *platform.addresses,
    ]
    return tuple(sorted(set(map(origin, urls)) - {""}))


def _decode(platform: Platform, token: str) -> dict[str, Any]:
    try:
        kid = jwt.get_unverified_header(token).get("kid")
        key = platform_key(platform, kid) if isinstance(kid, str) else None
        if key is None:
            raise LaunchError(_NOT_SIGNED)
        return jwt.decode(
            token,
            key,
            algorithms=["RS256"],
            audience=platform.client_id,
            issuer=[platform.issuer],
            leeway=_CLOCK_SLACK_SECONDS,
            options={"require": ["iss", "aud", "exp", "iat", "nonce"], "verify_sub": False},
        )
    except jwt.MissingRequiredClaimError as error:
        raise _lacks(error.claim) from None
    except jwt.PyJWTError as error:
        raise LaunchError(_FAULTS.get(type(error), "Its token cannot be read.")) from None
    except (TypeError, OverflowError):  # a time that is no number
        raise LaunchError("Its token cannot be read.") from None


def _lacks(claim: str) -> LaunchError:
    return LaunchError(f"Its “{claim}” is missing, or is not one that this tool supports.")
