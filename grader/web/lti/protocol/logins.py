"""The first half of a launch: a state and a nonce, and the proof that ties them to a browser.

Anyone can start a login, so starting one stores nothing: the state is signed and holds the
nonce. The proof is a secret that only the starting browser is given. It keeps it in a cookie,
or where cookies are blocked, in the LMS's storage or its own (static/site/lti.js).
"""

from __future__ import annotations

import secrets
from dataclasses import dataclass, field
from datetime import timedelta
from urllib.parse import urlencode, urlsplit, urlunsplit

from django.conf import settings
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import constant_time_compare, salted_hmac

from grader.web.lti.addresses import origin
from grader.web.lti.models import Platform, SpentNonce
from grader.web.store.database.transactions import writing

LIFE_SECONDS = 600
_SALT = "orbitset.lti.state.1"


def own_url(route: str, *args: object) -> str:
    return origin(settings.PUBLIC_URL) + reverse(route, args=args)


@dataclass(frozen=True)
class Login:
    platform: Platform
    storage: str = ""  # the LMS's frame that stores things for tools
    nonce: str = field(default_factory=lambda: secrets.token_hex(20))

    @property
    def name(self) -> str:
        """The proof's cookie or storage key. It differs by login, so two tabs do not clash."""
        return f"orbitset_lti_{self.nonce[:12]}"

    @property
    def proof(self) -> str:
        return salted_hmac("orbitset.lti.proof.1", self.nonce, algorithm="sha256").hexdigest()

    @property
    def storage_origin(self) -> str:
        return origin(self.platform.authorization_url)

    def authorization_url(self, login_hint: str, message_hint: str | None) -> str:
        query = {
            "scope": "openid",
            "response_type": "id_token",
            "response_mode": "form_post",
            "prompt": "none",
            "client_id": self.platform.client_id,
            "redirect_uri": own_url("lti-launch"),
            "state": signing.dumps([self.platform.pk, self.storage, self.nonce], salt=_SALT),
            "nonce": self.nonce,
            "login_hint": login_hint,
        }
        if message_hint is not None:
            query["lti_message_hint"] = message_hint
        return with_query(self.platform.authorization_url, query)

    def set_cookies(self, response: HttpResponse, seconds: int = LIFE_SECONDS) -> None:
        """A partitioned cookie for frames, and a plain one for where that fails, as on HTTP."""
        folder = reverse("lti-launch").removesuffix("launch")
        response.set_cookie(f"{self.name}_plain", self.proof, seconds, path=folder)
        response.set_cookie(self.name, self.proof, seconds, path=folder, secure=True)
        # Before Python 3.14, cookies have no `partitioned` attribute.
        response.cookies[self.name]["samesite"] = "None; Partitioned"

    def began_in(self, request: HttpRequest) -> bool:
        """Whether this is the browser that started the login."""
        shown = [request.COOKIES.get(name, "") for name in (self.name, f"{self.name}_plain")]
        # Only from our own page: another site could post a proof that it had got for itself.
        if origin(request.headers.get("Origin", "")) == origin(settings.PUBLIC_URL):
            shown.append(request.POST.get("proof", ""))
        return any(constant_time_compare(text, self.proof) for text in shown)

    def is_spent(self) -> bool:
        return SpentNonce.objects.filter(pk=self.nonce).exists()

    def spend(self) -> bool:
        """Use up the nonce. True only for the first caller, across all processes."""
        with writing():
            return SpentNonce.objects.get_or_create(pk=self.nonce)[1]


def read_state(state: str) -> Login | None:
    """The login, if we signed this state recently and its LMS is still registered."""
    try:
        key, storage, nonce = signing.loads(state, salt=_SALT, max_age=LIFE_SECONDS)
    except signing.BadSignature:
        return None
    platform = Platform.objects.filter(pk=key).first()
    return Login(platform, storage, nonce) if platform else None


def with_query(url: str, query: dict[str, str]) -> str:
    parts = urlsplit(url)
    joined = "&".join(filter(None, [parts.query, urlencode(query)]))
    return urlunsplit(parts._replace(query=joined))


def forget_nonces() -> None:
    """Delete nonces whose signed states expired long ago, and so cannot be replayed."""
    with writing():
        SpentNonce.objects.filter(spent_at__lt=timezone.now() - timedelta(days=1)).delete()
