"""Style sheets, scripts and fonts, served from memory and cached by browsers for good."""

from __future__ import annotations

import gzip
import hashlib
from functools import cache
from pathlib import PurePosixPath

from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from grader.render import asset_files

# Not `mimetypes`: on Windows that reads the registry, where .js is often text/plain.
_MEDIA_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".svg": "image/svg+xml",
    ".woff": "font/woff",
}


@cache
def _contents() -> dict[str, bytes]:
    return {name: path.read_bytes() for name, path in sorted(asset_files().items())}


@cache
def assets_version() -> str:
    """Part of every asset's address, so that an upgrade is never shown with old scripts."""
    return hashlib.sha256(b"".join(_contents().values())).hexdigest()[:10]


@cache
def _compressed(name: str) -> bytes:
    return gzip.compress(_contents()[name], 6)


@require_safe
def asset(request: HttpRequest, version: str, name: str) -> HttpResponse:
    if name not in _contents():
        raise Http404
    headers = {"Vary": "Accept-Encoding"}
    if version == assets_version():
        headers["Cache-Control"] = "public, max-age=31536000, immutable"
    data = _contents()[name]
    if "gzip" in request.headers.get("Accept-Encoding", ""):
        data, headers["Content-Encoding"] = _compressed(name), "gzip"
    media_type = _MEDIA_TYPES.get(PurePosixPath(name).suffix, "text/plain; charset=utf-8")
    return HttpResponse(data, media_type, headers=headers)
