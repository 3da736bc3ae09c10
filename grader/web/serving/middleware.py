"""What every request and response passes through: size limits, headers and the log."""

from __future__ import annotations

import logging
import re
from collections.abc import Callable
from urllib.parse import urlsplit

from django.conf import settings
from django.core.exceptions import DisallowedHost, RequestDataTooBig
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse

from grader.errors import InputError
from grader.web.auth import limits
from grader.web.pages import visit
from grader.web.refusals import Refusal
from grader.web.settings import body_limit

log = logging.getLogger(__name__)

# MathJax and the figures set styles inline. Scripts come only from our own files.
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; font-src 'self'; "
    "img-src 'self' data:; connect-src 'self'; frame-src 'self'; base-uri 'none'; "
    "form-action {}; frame-ancestors {}"
)
_ORIGIN = re.compile(r"https?://[\w.:\[\]-]+|\*", re.ASCII)


class SiteMiddleware:
    def __init__(self, respond: Callable[[HttpRequest], HttpResponse]) -> None:
        self._respond = respond

    def __call__(self, request: HttpRequest) -> HttpResponse:
        try:
            _check_request(request)
        except Refusal as refusal:
            response = refusal.response(request)
        else:
            response = self._respond(request)
            if request.resolver_match is None or response.status_code == 405:
                response = _rate_limited(request, response)
        _set_headers(request, response)
        if log.isEnabledFor(logging.DEBUG):
            # The route's pattern, never the path or the query: those may hold a token.
            route = f"/{request.resolver_match.route}" if request.resolver_match else "-"
            log.debug("%s %s %d", request.method, route, response.status_code)
        return response

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        refusal = as_refusal(error)
        return refusal.response(request) if refusal else None


def as_refusal(error: Exception) -> Refusal | None:
    """How to answer an exception that is no bug of ours."""
    if isinstance(error, Refusal):
        return error
    if isinstance(error, RequestDataTooBig):
        return _too_large()
    if isinstance(error, OperationalError | InterfaceError):
        log.error("The database failed: %s", error)
        message = "The database did not answer. Try again in a moment."
        return Refusal(503, "Please try again", message, {"Retry-After": "5"})
    if isinstance(error, InputError):
        # Its text may quote a key, so only the log gets it.
        log.error("%s", error)
        message = "This problem has a fault, which is in the site's log. Tell your instructor."
        return Refusal(500, "The problem cannot be used", message)
    return None


def _rate_limited(request: HttpRequest, response: HttpResponse) -> HttpResponse:
    """Views apply their own rate limits. This one is for requests that reach no view."""
    try:
        limits.STRANGER.spend(("stray", limits.address(request)))
    except Refusal as refusal:
        return refusal.response(request)
    return response


def _too_large() -> Refusal:
    return Refusal(413, "Too large", "The request is larger than this site accepts.")


def _check_request(request: HttpRequest) -> None:
    # Django would decode by any codec that a client names, and some give lone surrogates.
    if request.encoding:
        request.encoding = "utf-8"
    try:
        host = request.get_host()
    except DisallowedHost:
        message = "This site does not answer to that name. Start it with --url set to its address."
        raise Refusal(400, "Unknown address", message) from None
    public = urlsplit(settings.PUBLIC_URL)
    if public.scheme == "https" and host.lower().removesuffix(":443") == public.netloc:
        request.META["wsgi.url_scheme"] = "https"  # TLS ended at the proxy.
    upload = request.content_type == "multipart/form-data"
    limit = body_limit(request.path_info) if upload else settings.DATA_UPLOAD_MAX_MEMORY_SIZE
    if int(request.META.get("CONTENT_LENGTH") or 0) > limit:
        raise _too_large()


def _set_headers(request: HttpRequest, response: HttpResponse) -> None:
    state = visit(request)
    frames = " ".join(filter(_ORIGIN.fullmatch, state.frames))
    targets = " ".join(["'self'", *filter(_ORIGIN.fullmatch, state.form_targets)])
    headers = response.headers
    headers.setdefault("Content-Security-Policy", _POLICY.format(targets, frames or "'none'"))
    headers.setdefault("Cache-Control", "no-store")
    # Not "no-referrer": browsers then send "Origin: null" with forms, which fails the CSRF check.
    headers["Referrer-Policy"] = "strict-origin"
    headers["X-Content-Type-Options"] = "nosniff"
    headers["X-Robots-Tag"] = "noindex"
    if not response.streaming:
        headers["Content-Length"] = str(len(response.content))
        if request.method == "HEAD":
            response.content = b""
    if request.is_secure():
        headers["Strict-Transport-Security"] = "max-age=31536000"
        for cookie in response.cookies.values():
            cookie["secure"] = True
