"""An LMS's public keys, fetched seldom and kept by each process."""

from __future__ import annotations

import threading
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import lru_cache
from typing import Any

from cryptography.hazmat.primitives.asymmetric.rsa import RSAPublicKey, RSAPublicNumbers
from django.utils import timezone
from jwt.utils import from_base64url_uint
from pydantic import BaseModel

from grader.web.lti.models import Platform
from grader.web.lti.protocol.calls import CallError, call

_FRESH = timedelta(hours=1)
_USABLE = timedelta(days=1)  # while the key set cannot be fetched
_PAUSE = timedelta(seconds=10)  # after a fetch that did not bring the wanted key


class _KeySet(BaseModel):
    keys: list[dict[str, Any]]


@dataclass
class _Cache:
    keys: dict[str, RSAPublicKey] = field(default_factory=dict)
    fetched_at: datetime | None = None
    missed_at: datetime | None = None
    fault: str = ""
    lock: threading.Lock = field(default_factory=threading.Lock)

    def key(self, kid: str, age: timedelta) -> RSAPublicKey | None:
        young = self.fetched_at and timezone.now() - self.fetched_at < age
        return self.keys.get(kid) if young else None


def platform_key(platform: Platform, kid: str) -> RSAPublicKey | None:
    """None if the LMS has no such key; CallError if that cannot be found out."""
    cache = _cache(platform.pk, platform.keys_url)
    if key := cache.key(kid, _FRESH):
        return key
    if cache.lock.locked() and (key := cache.key(kid, _USABLE)):
        return key
    with cache.lock:  # A whole class arriving at once makes one fetch.
        paused = cache.missed_at and timezone.now() - cache.missed_at < _PAUSE
        if not (paused or cache.key(kid, _FRESH)):
            try:
                cache.keys, cache.fetched_at, cache.fault = fetch_keys(platform), timezone.now(), ""
            except CallError as error:
                cache.fault = str(error)
            cache.missed_at = None if cache.key(kid, _FRESH) else timezone.now()
        key = cache.key(kid, _USABLE)
        if key is None and cache.fault:
            raise CallError(cache.fault)
        return key


def fetch_keys(platform: Platform) -> dict[str, RSAPublicKey]:
    """The LMS's published keys that are fit for RS256, by id."""
    keys = {}
    for jwk in call(platform.allowlist, platform.keys_url).read(_KeySet, "the key request").keys:
        if (jwk.get("kty"), jwk.get("use", "sig")) == ("RSA", "sig"):
            with suppress(KeyError, TypeError, ValueError):
                e, n = (from_base64url_uint(jwk[name]) for name in "en")
                if n.bit_length() >= 2047:
                    keys[str(jwk["kid"])] = RSAPublicNumbers(e, n).public_key()
    return keys


@lru_cache(maxsize=256)
def _cache(platform: int, url: str) -> _Cache:
    return _Cache()
