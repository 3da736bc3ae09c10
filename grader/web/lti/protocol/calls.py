"""HTTP calls to an LMS, limited in time and size. They follow no redirect.

This uses http.client, since the address that was checked must be the one that is connected to.
"""

from __future__ import annotations

import http.client
import json
import socket
import ssl
import threading
import time
from collections.abc import Mapping
from contextlib import closing, suppress
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version
from typing import TypeVar
from urllib.parse import urlsplit, urlunsplit

from django.conf import settings
from pydantic import BaseModel, ValidationError

from grader.web.lti.addresses import AddressError, Allowlist, check_ip, origin
from grader.web.store.submissions import storable

TIMEOUT_SECONDS = 10.0  # for a whole call, however slowly its bytes come
MOST_BYTES = 4 * 1024 * 1024

_COMPLAINTS = ("error", "errors", "error_description", "errorMessage", "reason", "message")
_Model = TypeVar("_Model", bound=BaseModel)


class CallError(Exception):
    """The LMS refused the call, or its address is not allowed. Retrying now would not help."""


class Gone(CallError):
    """The LMS no longer has the gradebook column."""


class TemporaryError(CallError):
    """This call may well work later."""


class Unavailable(TemporaryError):
    """No call to this LMS will work for now."""


@dataclass(frozen=True)
class Reply:
    status: int
    phrase: str
    headers: http.client.HTTPMessage
    body: bytes

    @property
    def complaint(self) -> str:
        """The status, with the LMS's own words unless they are a whole page."""
        words = self.body[:2000].decode(errors="replace")
        with suppress(ValueError, RecursionError):
            words = " ".join(_strings(json.loads(words)))
        words = "" if words.lstrip().startswith("<") else " ".join(words.split())
        if self.phrase in words:
            return storable(f"{self.status} {words}")[:300]
        return storable(f"{self.status} {self.phrase}{': ' if words else ''}{words}")[:300]

    def accepted(self, what: str) -> Reply:
        """This reply, or the error that its status means."""
        if self.status // 100 == 2:
            return self
        if self.status // 100 == 3:
            raise CallError(f"The LMS redirected {what}. Register its final address instead.")
        # Canvas throttles with a 403, which only its words tell from a refusal.
        throttled = self.status == 403 and b"rate limit exceeded" in self.body.lower()
        if throttled or self.status in (429, 502, 503, 504):
            raise Unavailable(f"The LMS is busy or down ({self.complaint}).")
        if self.status >= 500 or self.status == 408:
            raise TemporaryError(f"The LMS failed on {what} ({self.complaint}).")
        raise CallError(f"The LMS refused {what} ({self.complaint}).")

    def read(self, model: type[_Model], what: str) -> _Model:
        try:
            return model.model_validate_json(self.accepted(what).body)
        except ValidationError as error:
            where = ".".join(map(str, error.errors()[0]["loc"]))
            fault = f"lacks a usable {where}" if where else "is not what LTI prescribes"
            raise TemporaryError(f"The LMS's answer to {what} {fault}.") from None


def call(
    hosts: Allowlist, url: str, headers: Mapping[str, str] | None = None, body: bytes | None = None
) -> Reply:
    """GET, or POST if there is a body."""
    deadline = time.monotonic() + TIMEOUT_SECONDS
    usual = {"User-Agent": _user_agent(), "Accept": "application/json", "Connection": "close"}
    try:
        hosts.check(url, development=settings.DEVELOPMENT)
        with _connect(hosts, url, deadline) as plain, plain.dup() as handle:
            # A socket's own time-out restarts with every byte, so a timer limits the whole call.
            watchdog = threading.Timer(deadline - time.monotonic(), _cut, [handle])
            watchdog.daemon = True
            watchdog.start()
            try:
                reply = _exchange(plain, url, {**usual, **(headers or {})}, body)
            finally:
                watchdog.cancel()
        if time.monotonic() >= deadline:
            raise TimeoutError
        return reply
    except AddressError as error:
        raise CallError(str(error)) from None
    except (OSError, http.client.HTTPException) as error:
        if isinstance(error, ssl.SSLCertVerificationError):
            cause = f"its certificate is not trusted ({error.verify_message})"
        elif isinstance(error, TimeoutError) or time.monotonic() >= deadline:
            cause = f"no answer within {TIMEOUT_SECONDS:g} seconds"
        else:
            cause = getattr(error, "strerror", None) or "the connection broke"
        raise Unavailable(f"{origin(url)} cannot be reached: {cause}.") from None


def _connect(hosts: Allowlist, url: str, deadline: float) -> socket.socket:
    parts = urlsplit(url)
    host, port = parts.hostname or "", parts.port or (443 if parts.scheme == "https" else 80)
    found = [str(info[4][0]) for info in socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)]
    for ip in found:
        check_ip(host, ip, development=settings.DEVELOPMENT, private_network=hosts.private_network)
    for ip in found[:-1]:
        with suppress(OSError):
            return socket.create_connection((ip, port), max(0.1, (deadline - time.monotonic()) / 3))
    return socket.create_connection((found[-1], port), max(0.1, deadline - time.monotonic()))


def _exchange(
    plain: socket.socket, url: str, headers: Mapping[str, str], body: bytes | None
) -> Reply:
    parts = urlsplit(url)
    plain.settimeout(TIMEOUT_SECONDS)
    with closing(http.client.HTTPConnection(parts.netloc)) as connection:
        secure = parts.scheme == "https"
        connection.sock = (
            _tls().wrap_socket(plain, server_hostname=parts.hostname) if secure else plain
        )
        target = urlunsplit(("", "", parts.path or "/", parts.query, ""))
        method = "GET" if body is None else "POST"
        connection.request(method, target, body, {"Host": parts.netloc, **headers})
        with connection.getresponse() as response:
            data = response.read(MOST_BYTES + 1)
    if len(data) > MOST_BYTES:
        raise CallError(f"{origin(url)} answered with more than {MOST_BYTES >> 20} MB.")
    return Reply(response.status, response.reason, response.headers, data)


def _cut(handle: socket.socket) -> None:
    with suppress(OSError):
        handle.shutdown(socket.SHUT_RDWR)


def _strings(value: object) -> list[str]:
    if isinstance(value, dict):
        value = [value.get(name) for name in _COMPLAINTS]
    if isinstance(value, list):
        return [text for item in value for text in _strings(item)]
    return [value] if isinstance(value, str) else []


@cache
def _tls() -> ssl.SSLContext:
    return ssl.create_default_context()


@cache
def _user_agent() -> str:
    return f"orbitset/{version('orbitset')}"
