"""`/health`: whether the site could store an answer now."""

from __future__ import annotations

import logging
import shutil
import tempfile
import threading
import time
from pathlib import Path

from django.db import DatabaseError, connection
from django.http import HttpRequest, HttpResponse

from grader.web.models import Secret
from grader.web.store.database.transactions import writing

log = logging.getLogger(__name__)

_ROOM = 32 * 1024 * 1024  # for the largest upload, in SQLite's log and then in its file
_SECONDS_BETWEEN_WRITES = 1  # Anyone may ask, and each write takes a turn from the students.
_trying = threading.Lock()
_written_at = [0.0]


def health(request: HttpRequest) -> HttpResponse:
    try:
        fault = _fault()
    except (DatabaseError, OSError) as error:
        log.error("The health check failed: %s", error)
        fault = "the database cannot be written to"
    return HttpResponse(f"{fault or 'ok'}\n", "text/plain", status=503 if fault else 200)


def _fault() -> str:
    if connection.vendor == "sqlite":
        # A small write can succeed on a full disk, in space that SQLite already has.
        folder = Path(connection.settings_dict["NAME"]).parent
        if shutil.disk_usage(folder).free < _ROOM:
            return "the database's disk is full"
    if shutil.disk_usage(tempfile.gettempdir()).free < _ROOM:  # where uploads wait
        return "the disk for temporary files is full"
    with _trying:
        if time.monotonic() - _written_at[0] >= _SECONDS_BETWEEN_WRITES:
            with writing():
                Secret.objects.update_or_create({"value": str(time.time())}, name="health")
            _written_at[0] = time.monotonic()
            return ""
    Secret.objects.exists()
    return ""
