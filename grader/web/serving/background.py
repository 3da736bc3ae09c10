"""Chores that `serve` repeats while it runs, each in a thread of its first process."""

from __future__ import annotations

import logging
import threading
from collections.abc import Callable

from django.db import close_old_connections, connection

log = logging.getLogger(__name__)
_chores: dict[Callable[[], object], float] = {}


def every(seconds: float, chore: Callable[[], object]) -> None:
    """Register a chore, before the site starts. Other machines may run it at the same time."""
    _chores[chore] = seconds


def start(stop: threading.Event) -> None:
    for chore, seconds in _chores.items():
        threading.Thread(target=_repeat, args=(chore, seconds, stop), daemon=True).start()


def _repeat(chore: Callable[[], object], seconds: float, stop: threading.Event) -> None:
    while not stop.wait(seconds):
        try:
            close_old_connections()
            chore()
        except Exception:
            log.exception("A background chore failed, and will be tried again.")
    connection.close()
