"""Students' personal links to the site.

A link's token is derived from a secret kept in the built folder. So sheets can be printed
before any site exists, building again changes nobody's link, and a late student gets one too.
"""

from __future__ import annotations

import base64
import hmac
import secrets
import time
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Literal
from urllib.parse import urlsplit

from pydantic import BaseModel, Field, ValidationError

from grader.course.students import Student
from grader.errors import InputError
from grader.files import read_bytes, write_file

LINKS_FILE = "links.json"
_TOKEN_BYTES = 15  # 120 bits, which base 32 writes in 24 letters with no padding


class _Links(BaseModel, frozen=True):
    format: Literal[1] = 1
    secret: str = Field(min_length=32)
    url: str | None = None


def site_url(url: str) -> str:
    """The address of a site, checked, with no slash at its end."""
    try:
        parts = urlsplit(url.strip())
        usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        usable = False
    if not usable or any(c in "?#@\\\"'<>;," or not "!" <= c <= "~" for c in url.strip()):
        raise InputError(
            "--url",
            f"{url!r} is not the address of a site.",
            "Write it in full, as in https://physics.example.edu or http://192.0.2.7:8000.",
        )
    host = parts.netloc.lower().removesuffix(":443" if parts.scheme == "https" else ":80")
    return f"{parts.scheme}://{host}{parts.path.rstrip('/')}"


def personal_link(url: str, token: str) -> str:
    return f"{url}/s/{token}"


def new_token() -> str:
    """A token that no folder derives, to replace a revoked one."""
    return _encode(secrets.token_bytes(_TOKEN_BYTES))


def student_tokens(directory: Path, students: Iterable[Student]) -> Mapping[str, str]:
    """Each student's secret token, by key."""
    secret = _load(directory).secret.encode()
    return {s.key: _encode(hmac.digest(secret, s.key.encode(), "sha256")) for s in students}


def student_links(
    directory: Path, students: Iterable[Student], url: str, stage: Path | None = None
) -> Mapping[str, str]:
    """Each student's link, by key.

    The address is saved, because `serve` must accept it: in `stage`, if a build is under way.
    """
    url = site_url(url)
    links = _load(directory)
    if links.url != url:
        path = (stage or directory) / LINKS_FILE
        write_file(path, _Links(secret=links.secret, url=url).model_dump_json(), durable=True)
        path.chmod(0o600)
    tokens = student_tokens(directory, students)
    return {key: personal_link(url, token) for key, token in tokens.items()}


def printed_url(directory: Path) -> str | None:
    """The address that this folder's sheets were printed with, if any."""
    return _load(directory).url if (directory / LINKS_FILE).exists() else None


def _encode(data: bytes) -> str:
    # One case and no 0, 1 or punctuation: a link may have to be typed from paper.
    return base64.b32encode(data[:_TOKEN_BYTES]).decode().lower()


def _load(directory: Path) -> _Links:
    path = directory / LINKS_FILE
    if not path.exists():
        _create(path)
    for _ in range(50):
        if data := read_bytes(path, 10_000):
            break
        time.sleep(0.02)  # Another process has made the file and is about to fill it.
    try:
        return _Links.model_validate_json(data)
    except ValidationError:
        raise InputError(
            str(path),
            "The file is damaged, or was written by a newer orbitset.",
            "Restore it from a backup. Or delete it and build again, which makes new links.",
        ) from None


def _create(path: Path) -> None:
    """Of two processes that start at once, only one chooses the secret."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch(mode=0o600, exist_ok=False)
        path.write_text(_Links(secret=secrets.token_hex(32)).model_dump_json(), encoding="ascii")
    except FileExistsError:
        pass
    except OSError as error:
        raise InputError(
            str(path), f"Cannot write it: {error.strerror}.", "Use a folder that you can write to."
        ) from None
