"""Photos and PDFs of a student's work.

An answer stays a string: it names each of its files on a line such as `[file: page.jpg #1f0c…]`.
A name is looked up among that student's own uploads, so copying someone's line gives nothing.
"""

from __future__ import annotations

import hashlib
import re
from typing import NamedTuple

from django.db.models import Count, QuerySet, Sum

from grader.course.assignment.issued import AssignedPart
from grader.errors import InputError
from grader.web.models import Enrolment, Upload
from grader.web.store.database.transactions import writing

MAX_BYTES = 10_000_000
MAX_IN_ANSWER = 10
# No upload is ever deleted, so these bound what one student can store for one part.
MAX_FOR_PART = 30
MAX_BYTES_FOR_PART = 100_000_000

_LINE = re.compile(r"\[file: [^\]\n]{1,80} #([0-9a-f]{16})\]")


class _Format(NamedTuple):
    media_type: str
    suffix: str
    start: bytes  # a pattern


_JPEG = _Format("image/jpeg", "jpg", rb"\xff\xd8\xff")
_PNG = _Format("image/png", "png", rb"\x89PNG\r\n\x1a\n")
_WEBP = _Format("image/webp", "webp", rb"(?s)RIFF....WEBP")
_PDF = _Format("application/pdf", "pdf", rb"(\xef\xbb\xbf)?\s{0,64}%PDF-")
FORMATS = (_JPEG, _PNG, _WEBP, _PDF)


def uploads_of(enrolment: Enrolment) -> QuerySet[Upload]:
    """Without their content, which is read only when it is asked for."""
    return Upload.objects.filter(enrolment=enrolment).defer("content").order_by("pk")


def attached(enrolment: Enrolment, response: str) -> list[Upload]:
    """The files that an answer names, in its order."""
    if not (digests := dict.fromkeys(_LINE.findall(response))):
        return []
    found = {one.digest: one for one in uploads_of(enrolment).filter(digest__in=digests)}
    return [found[digest] for digest in digests if digest in found]


def attachment_fault(enrolment: Enrolment, response: str) -> str:
    """Why the answer's files cannot be handed in, if they cannot."""
    named = set(_LINE.findall(response))
    if len(named) > MAX_IN_ANSWER:
        return f"An answer may have at most {MAX_IN_ANSWER} files. Remove some."
    if len(attached(enrolment, response)) < len(named) or "[file:" in _LINE.sub("", response):
        return "A [file: …] line names no file of yours. Delete it, and add the file again."
    return ""


def store_upload(enrolment: Enrolment, assigned: AssignedPart, name: str, data: bytes) -> Upload:
    """Once this returns, the file is committed. Sending it again stores nothing more."""
    stem = re.sub(r"[^\w .-]+", "_", name.rpartition(".")[0] or name).strip(" .")[:60] or "work"
    kind = _format(data, stem)
    digest = hashlib.sha256(data).hexdigest()[:16]
    own = uploads_of(enrolment).filter(column=assigned.id)
    with writing():
        Enrolment.objects.select_for_update().get(pk=enrolment.pk)  # so that the limits hold
        if same := own.filter(digest=digest).first():
            return same
        used = own.aggregate(count=Count("pk"), size=Sum("size", default=0))
        if used["count"] >= MAX_FOR_PART or used["size"] + len(data) > MAX_BYTES_FOR_PART:
            cause = f"One part can hold {MAX_FOR_PART} uploads, of {MAX_BYTES_FOR_PART // 10**6} MB"
            raise InputError("", f"{cause} in all.", "Use those, or ask your instructor.")
        return Upload.objects.create(
            enrolment=enrolment,
            column=assigned.id,
            digest=digest,
            name=f"{stem}.{kind.suffix}",
            media_type=kind.media_type,
            size=len(data),
            content=data,
        )


def _format(data: bytes, name: str) -> _Format:
    """By the content, since a name and a declared type are only the sender's word."""
    if len(data) > MAX_BYTES:
        cause = f"“{name}” is larger than {MAX_BYTES // 10**6} MB."
        raise InputError("", cause, "Scale it down, or send its pages one by one.")
    kind = next((kind for kind in FORMATS if re.match(kind.start, data)), None)
    if kind is None:
        is_heic = data[4:10] in (b"ftyphe", b"ftypmi")
        fix = "Most browsers cannot show HEIC: export it as a JPEG." if is_heic else ""
        cause = f"“{name}” is not a JPEG, PNG or WebP picture, or a PDF."
        raise InputError("", cause, fix or "Save it as one of those.")
    if _stops_short(data, kind):
        raise InputError("", f"“{name}” is damaged: it stops short.", "Save it again.")
    return kind


def _stops_short(data: bytes, kind: _Format) -> bool:
    """A marker would find such a file blank, long after the student could mend it."""
    if kind is _JPEG:
        return _jpeg_stops_short(data)
    if kind is _WEBP:
        return int.from_bytes(data[4:8], "little") + 8 > len(data)
    return (b"IEND" if kind is _PNG else b"%%EOF") not in data


def _jpeg_stops_short(data: bytes) -> bool:
    # The segments before the picture are skipped, since a thumbnail in one has its own end mark.
    at = 2
    for _ in range(1000):
        if data[at : at + 1] != b"\xff" or data[at + 1 : at + 2] in (b"\xda", b"\xff"):
            break
        at += 2 + int.from_bytes(data[at + 2 : at + 4], "big")
    return data.find(b"\xff\xd9", at) < 0
