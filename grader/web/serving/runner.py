"""Run background jobs in processes apart from those that take students' answers.

One process does long jobs, in order, and another does previews. Each starts when it is needed,
gives way to the site for the processor, and is killed if a job takes too long.
"""

from __future__ import annotations

import multiprocessing
import os
import sys
import time
from contextlib import suppress
from multiprocessing.process import BaseProcess
from typing import Any

from django.db import close_old_connections

from grader.jobs.workers import follow_parent
from grader.web.serving import background
from grader.web.serving.logs import start_logging
from grader.web.serving.startup import SiteOptions, open_site

_QUICK_SECONDS, _LONG_SECONDS = 120, 3600
_IDLE_SECONDS = 300
_MAX_MEMORY = 3 * 1024**3


def run_jobs(options: SiteOptions) -> None:
    """Have the site run its jobs. Call this before it starts."""
    from grader.web.store import jobs

    background.every(0.25, Runner(options, True, _QUICK_SECONDS).run_waiting)
    background.every(0.5, Runner(options, False, _LONG_SECONDS).run_waiting)
    background.every(5, jobs.tidy)


class Runner:
    def __init__(self, options: SiteOptions, quick: bool, seconds: float) -> None:
        self._options, self._quick, self._seconds = options, quick, seconds
        self._process: BaseProcess | None = None
        self._pipe: Any = None
        self._used = 0.0

    def run_waiting(self) -> None:
        from grader.web.store import jobs

        while (id := jobs.claim(self._quick)) is not None:
            try:
                fault = self._watch(id)
            except (EOFError, OSError):
                fault = "Its process ended early: the site was stopped, or memory ran out."
            except BaseException:
                self.stop()  # or its late reply would be taken for the next job's
                raise
            if fault:
                self.stop()
                jobs.fail(id, fault)
            self._used = time.monotonic()
        if time.monotonic() - self._used > _IDLE_SECONDS:
            self.stop()

    def stop(self) -> None:
        if process := self._process:
            self._process = None
            process.kill()
            process.join()
            self._pipe.close()

    def _watch(self, id: int) -> str:
        """Hand the job to the process and wait. Returns why it must be killed, if it must."""
        from grader.web.store import jobs

        if not (self._process and self._process.is_alive()):
            context = multiprocessing.get_context("spawn")
            self._pipe, theirs = context.Pipe()
            process = context.Process(target=_work, args=(self._options, theirs), daemon=True)
            process.start()
            theirs.close()
            self._process = process
        self._pipe.send(id)
        end = time.monotonic() + self._seconds
        while not self._pipe.poll(min(2, self._seconds)):
            if time.monotonic() > end:
                return f"It was stopped after {self._seconds:g} seconds. Simplify the problem."
            if not jobs.update(id) and not self._pipe.poll(1):
                return "It was cancelled."
        self._pipe.recv()
        return ""


def _work(options: SiteOptions, pipe: Any) -> None:
    follow_parent()
    # As a daemon it could not start the processes that typeset a large class.
    multiprocessing.current_process().daemon = False
    start_logging(requests=False)
    open_site(options)
    _give_way()
    from grader.web.store import jobs

    with suppress(EOFError, BrokenPipeError):
        while True:
            id = pipe.recv()
            close_old_connections()
            jobs.run(id)
            pipe.send(id)


def _give_way() -> None:
    if sys.platform != "win32":
        import resource

        os.nice(10)
        with suppress(ValueError, OSError):  # A lower limit is already set.
            resource.setrlimit(resource.RLIMIT_DATA, (_MAX_MEMORY, _MAX_MEMORY))
