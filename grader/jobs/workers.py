"""Spread a long job over the computer's cores, in processes that end cleanly."""

from __future__ import annotations

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager, suppress
from typing import TypeVar

Task = TypeVar("Task")
Result = TypeVar("Result")


def cores() -> int:
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def in_order(
    work: Callable[[Task], Result], tasks: Sequence[Task], processes: int
) -> Generator[Result, None, None]:
    """Each task's result. With one process, or if workers fail, tasks run in this process.

    Processes are spawned on every system, so `work` and the tasks must be picklable. Close the
    generator to stop early: it returns once no process is still writing.
    """
    done = 0
    if processes > 1:
        with suppress(BrokenProcessPool, NotImplementedError, OSError):
            context = multiprocessing.get_context("spawn")
            pool = ProcessPoolExecutor(processes, context, follow_parent)
            try:
                with _interrupts_held():
                    futures = [pool.submit(work, task) for task in tasks]
                for future in futures:
                    yield future.result()
                    done += 1
            finally:
                pool.shutdown(cancel_futures=True)
    yield from map(work, tasks[done:])


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Block SIGINT. New workers inherit that, so Ctrl-C cannot interrupt their start-up."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def follow_parent() -> None:
    """In a child process: leave Ctrl-C to the parent, and end at once if the parent is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
