"""Our RSA keys: sign with one, publish all, and change over without a gap."""

from __future__ import annotations

import hashlib
import json
import time
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from django.db.models import F
from django.utils import timezone
from jwt.utils import base64url_encode, to_base64url_uint

from grader.web.lti.models import SigningKey
from grader.web.store.database.transactions import writing

_LIFE_SECONDS = 280
_BACKDATED_SECONDS = 15  # Moodle refuses a token from even one second in its future.


@dataclass(frozen=True)
class KeyPair:
    private: rsa.RSAPrivateKey

    @property
    def jwk(self) -> dict[str, str]:
        """The public half, named by its RFC 7638 thumbprint."""
        numbers = self.private.public_key().public_numbers()
        e, n = (to_base64url_uint(number).decode() for number in (numbers.e, numbers.n))
        members = {"e": e, "kty": "RSA", "n": n}
        digest = hashlib.sha256(json.dumps(members, separators=(",", ":")).encode()).digest()
        kid = base64url_encode(digest).decode()
        return {**members, "kid": kid, "alg": "RS256", "use": "sig"}

    @property
    def public_pem(self) -> str:
        form = serialization.PublicFormat.SubjectPublicKeyInfo
        return self.private.public_key().public_bytes(serialization.Encoding.PEM, form).decode()


@lru_cache(maxsize=16)
def key_pair(pem: str) -> KeyPair:
    private = serialization.load_pem_private_key(pem.encode(), None)
    assert isinstance(private, rsa.RSAPrivateKey)
    return KeyPair(private)


def all_keys() -> list[SigningKey]:
    """The one that signs comes first."""
    ordered = SigningKey.objects.order_by(F("used_since").desc(nulls_last=True), "number")
    if keys := list(ordered):
        return keys
    first = {"pem": _new_pem(), "used_since": timezone.now()}
    with writing():
        return [SigningKey.objects.get_or_create(first, number=1)[0]]


def add_key() -> None:
    """Publish a new key. It signs nothing until it is put to use."""
    number, pem = max(key.number for key in all_keys()) + 1, _new_pem()
    with writing():
        SigningKey.objects.get_or_create({"pem": pem}, number=number)


def use_key(number: int) -> None:
    with writing():
        SigningKey.objects.filter(number=number).update(used_since=timezone.now())


def remove_key(number: int) -> None:
    """The key that signs is never removed."""
    with writing():
        SigningKey.objects.filter(number=number).exclude(number=all_keys()[0].number).delete()


def sign(claims: Mapping[str, object]) -> str:
    pair, now = key_pair(all_keys()[0].pem), int(time.time())
    times = {"iat": now - _BACKDATED_SECONDS, "exp": now + _LIFE_SECONDS}
    return jwt.encode({**claims, **times}, pair.private, "RS256", {"kid": pair.jwk["kid"]})


def _new_pem() -> str:
    private = rsa.generate_private_key(public_exponent=65537, key_size=2048)
    return private.private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    ).decode()
