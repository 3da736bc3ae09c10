"""Register an LMS: by a form, or by an invitation that lets it register itself."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from datetime import timedelta
from urllib.parse import urlsplit

from django.conf import settings
from django.db import IntegrityError
from django.db.models import QuerySet
from django.utils import timezone
from pydantic import Field

from grader.course.assignment.links import new_token
from grader.errors import InputError
from grader.web.auth.accounts import hash_token
from grader.web.lti.addresses import AddressError, Allowlist, check_url, origin
from grader.web.lti.models import Platform, RegistrationInvitation
from grader.web.lti.protocol.calls import CallError, call
from grader.web.lti.protocol.claims import CANVAS_ISSUER, Claims, Id, Product, Url, Words
from grader.web.lti.protocol.logins import own_url
from grader.web.lti.protocol.services import ROSTER_SCOPE, SCORE_SCOPE
from grader.web.store.database.transactions import writing
from grader.web.store.submissions import storable

INVITATION_DAYS = 7
_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration"
_CANVAS_PLACEMENTS = ("assignment_selection", "link_selection")
_DESCRIPTION = "Physics problem sets with numbers of each student's own, marked as they answer."
_MOODLE_PATHS = {"authorization_url": "auth", "token_url": "token", "keys_url": "certs"}


class _Configuration(Claims):
    issuer: Id
    authorization_endpoint: Url
    token_endpoint: Url
    jwks_uri: Url
    registration_endpoint: Url
    authorization_server: Url = ""  # the audience of token requests, if not the token URL
    product: Product = Field(Product(), validation_alias=_PLATFORM)


class _Deployed(Claims):
    deployment_id: Words = ""


class _Registered(Claims):
    client_id: Id
    tool: _Deployed = Field(_Deployed(), validation_alias=_TOOL)


def fill_in(platform: Platform, form: Mapping[str, object]) -> None:
    """Copy a form to the platform, unchecked, so that a refused form can be shown again."""

    def text(name: str) -> str:
        return storable(str(form.get(name, "")))[:2000]

    for name in ("name", "issuer", "client_id", "audience", *_MOODLE_PATHS):
        setattr(platform, name, text(name))
    platform.deployments = text("deployments").replace(",", " ").split()
    platform.addresses = text("addresses").replace(",", " ").split()
    platform.private_network = "private_network" in form
    platform.shares_assignments = "shares_assignments" in form


def save_platform(platform: Platform) -> None:
    if not (0 < len(platform.issuer) <= 255 and 0 < len(platform.client_id) <= 255):
        raise InputError("", "The issuer and the client id are both needed.", "Fill them in.")
    blank = [name for name in _MOODLE_PATHS if not getattr(platform, name)]
    if len(blank) == len(_MOODLE_PATHS) and not CANVAS_ISSUER.fullmatch(platform.issuer):
        platform.issuer = platform.issuer.rstrip("/")
        for name, script in _MOODLE_PATHS.items():
            setattr(platform, name, f"{platform.issuer}/mod/lti/{script}.php")
    elif blank:
        raise InputError("", "One of the LMS's three URLs is missing.", "Fill in all three.")
    for name in _MOODLE_PATHS:
        _check(getattr(platform, name), platform.private_network)
    platform.addresses = _origins(platform.addresses, platform.private_network)
    platform.name = platform.name[:100] or urlsplit(platform.authorization_url).netloc
    try:
        with writing():
            platform.save()
    except IntegrityError:
        cause = "That issuer and client id are registered already."
        raise InputError("", cause, "Edit that registration instead.") from None


def invite(addresses: str, private_network: bool) -> str:
    """The link to give to the LMS's administrator."""
    origins = _origins(addresses.replace(",", " ").split(), private_network)
    if not origins:
        raise InputError("", "The LMS's address is needed.", "Copy it from your browser.")
    token, now = new_token(), timezone.now()
    with writing():
        RegistrationInvitation.objects.filter(expires_at__lte=now).delete()
        RegistrationInvitation.objects.create(
            digest=hash_token(token),
            addresses=origins,
            private_network=private_network,
            expires_at=now + timedelta(days=INVITATION_DAYS),
        )
    return own_url("lti-register", token)


def open_invitations() -> QuerySet[RegistrationInvitation]:
    return RegistrationInvitation.objects.filter(taken=False, expires_at__gt=timezone.now())


def find_invitation(token: str) -> RegistrationInvitation | None:
    return open_invitations().filter(pk=hash_token(token)).first()


def register(invitation: RegistrationInvitation, configuration_url: str, token: str) -> Platform:
    """Dynamic registration. After a CallError or an InputError the invitation is still good."""
    with writing():
        if not open_invitations().filter(pk=invitation.pk).update(taken=True):
            raise InputError("", "This invitation has just been used.")
    try:
        return _register(invitation, configuration_url, token)
    except (CallError, InputError):
        with writing():
            RegistrationInvitation.objects.filter(pk=invitation.pk).update(taken=False)
        raise


def canvas_configuration() -> dict[str, object]:
    """The JSON that a Canvas administrator pastes to make a developer key by hand."""
    launch = own_url("lti-launch")
    placements = [
        {"placement": name, "message_type": "LtiDeepLinkingRequest", "target_link_uri": launch}
        for name in _CANVAS_PLACEMENTS
    ]
    extension = {
        "platform": "canvas.instructure.com",
        "domain": urlsplit(launch).netloc,
        "privacy_level": "public",
        "settings": {"text": "orbitset", "placements": placements},
    }
    return {
        "title": "orbitset",
        "description": _DESCRIPTION,
        "oidc_initiation_url": own_url("lti-login"),
        "target_link_uri": launch,
        "public_jwk_url": own_url("lti-keys"),
        "scopes": [SCORE_SCOPE, ROSTER_SCOPE],
        "extensions": [extension],
    }


def _register(invitation: RegistrationInvitation, configuration_url: str, token: str) -> Platform:
    if not re.fullmatch("[!-~]*", token):
        raise InputError("", "The LMS's registration token cannot be read.")
    hosts = Allowlist(frozenset(invitation.addresses), invitation.private_network)
    bearer = {"Authorization": f"Bearer {token}"} if token else {}
    _require_invited(hosts, configuration_url)
    lms = call(hosts, configuration_url, bearer).read(_Configuration, "the configuration request")
    for url in (
        lms.authorization_endpoint,
        lms.token_endpoint,
        lms.jwks_uri,
        lms.registration_endpoint,
    ):
        _require_invited(hosts, url)
    # A self-hosted Canvas calls itself by hosted Canvas's name unless told otherwise.
    if not CANVAS_ISSUER.fullmatch(lms.issuer):
        _require_invited(hosts, lms.issuer)
    canvas = lms.product.product_family_code == "canvas"
    headers = {**bearer, "Content-Type": "application/json"}
    reply = call(hosts, lms.registration_endpoint, headers, _our_details(canvas))
    answer = reply.read(_Registered, "the registration")
    # Canvas makes a new deployment wherever the tool is installed.
    deployments = [] if canvas or not answer.tool.deployment_id else [answer.tool.deployment_id]
    names = {"issuer": lms.issuer, "client_id": answer.client_id}
    # Moodle may register again to update itself. The keys URL shows that it is the same LMS.
    platform = Platform.objects.filter(**names, keys_url=lms.jwks_uri).first() or Platform(
        **names, name=urlsplit(invitation.addresses[0]).netloc, deployments=deployments
    )
    platform.authorization_url, platform.token_url = lms.authorization_endpoint, lms.token_endpoint
    platform.keys_url, platform.private_network = lms.jwks_uri, invitation.private_network
    if lms.authorization_server and not canvas:  # Canvas documents its token URL as the audience.
        platform.audience = lms.authorization_server
        _require_own_audience(platform)
    platform.addresses = [*platform.addresses, *invitation.addresses]
    save_platform(platform)
    return platform


def _require_own_audience(platform: Platform) -> None:
    """An LMS must not be handed token requests that another LMS would accept as ours."""
    others = Platform.objects.filter(client_id=platform.client_id).exclude(pk=platform.pk)
    if any(platform.audience in (other.audience, other.token_url) for other in others):
        cause = "The LMS gave the client id and the audience of another registration."
        raise InputError("", cause, "Remove that registration first, if it is the same LMS.")


def _our_details(canvas: bool) -> bytes:
    launch = own_url("lti-launch")
    choosing: dict[str, object] = {
        "type": "LtiDeepLinkingRequest",
        "target_link_uri": launch,
        "label": "orbitset",
    }
    if canvas:
        choosing["placements"] = _CANVAS_PLACEMENTS
    details = {
        "application_type": "web",
        "client_name": "orbitset",
        "grant_types": ["client_credentials", "implicit"],
        "response_types": ["id_token"],
        "token_endpoint_auth_method": "private_key_jwt",
        "initiate_login_uri": own_url("lti-login"),
        "redirect_uris": [launch],
        "jwks_uri": own_url("lti-keys"),
        "scope": f"{SCORE_SCOPE} {ROSTER_SCOPE}",
        _TOOL: {
            "domain": urlsplit(launch).netloc,  # Moodle wants the port too.
            "target_link_uri": launch,
            "description": _DESCRIPTION,
            "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
            "messages": [choosing],
            "https://canvas.instructure.com/lti/privacy_level": "public",
        },
    }
    return json.dumps(details).encode()


def _require_invited(hosts: Allowlist, url: str) -> None:
    _check(url, hosts.private_network)
    if not hosts.covers(url):
        raise InputError(
            "",
            f"The LMS uses {origin(url)}, which the invitation does not name.",
            "If that is right, make a new invitation that names it too.",
        )


def _origins(addresses: list[str], private_network: bool) -> list[str]:
    urls = [text if "://" in text else f"https://{text}" for text in addresses]
    for url in urls:
        _check(url, private_network)
    return list(dict.fromkeys(map(origin, urls)))


def _check(url: str, private_network: bool) -> None:
    try:
        check_url(url, development=settings.DEVELOPMENT, private_network=private_network)
    except AddressError as error:
        raise InputError("", str(error)) from None
