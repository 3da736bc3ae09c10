"""Tasks that `serve` repeats while it runs, each in a thread of its first process."""

from __future__ import annotations

import logging
import threading
from collections.abc import Callable

from django.db import close_old_connections, connection

log = logging.getLogger(__name__)
_tasks: dict[Callable[[], object], float] = {}


def every(seconds: float, task: Callable[[], object]) -> None:
    """Register a task, before the site starts. Other machines may run it at the same time."""
    _tasks[task] = seconds


def start(stop: threading.Event) -> None:
    for task, seconds in _tasks.items():
        threading.Thread(target=_repeat, args=(task, seconds, stop), daemon=True).start()


def _repeat(task: Callable[[], object], seconds: float, stop: threading.Event) -> None:
    while not stop.wait(seconds):
        try:
            close_old_connections()
            task()
        except Exception:
            log.exception("A background task failed, and will be tried again.")
    connection.close()
