"""Write transactions, arranged to suit SQLite's one writer at a time.

Left to itself SQLite makes a waiting writer sleep, for longer each time, so writers queue on our
own locks first. Correctness never rests on those: they only decide who goes next.
"""

from __future__ import annotations

import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from django.db import connection, transaction

_Result = TypeVar("_Result")

_writer = threading.RLock()
_waiting: deque[tuple[Callable[[], Any], Future[Any]]] = deque()


@contextmanager
def writing() -> Iterator[None]:
    """Use this in place of `transaction.atomic`: mixing the two can stall SQLite's writers."""
    if connection.vendor != "sqlite" or connection.in_atomic_block:
        with transaction.atomic():
            yield
    else:
        with _writer, _turn(), transaction.atomic():
            yield


def write_together(write: Callable[[], _Result]) -> _Result | None:
    """Run `write` and commit it. None if another write's error rolled it back: try again.

    On SQLite, writes that are waiting at the same time share one transaction, and so one wait
    for the disk. Whichever thread gets the turn runs them all.
    """
    if connection.vendor != "sqlite" or connection.in_atomic_block:
        with transaction.atomic():
            return write()
    own: Future[_Result | None] = Future()
    _waiting.append((write, own))
    with _writer:
        if not own.done():
            _commit_waiting(own)
    return own.result()


def _commit_waiting(own: Future[Any]) -> None:
    results: dict[Future[Any], Any] = {}
    at_fault = own
    try:
        with writing():
            while _waiting:
                write, at_fault = _waiting.popleft()
                results[at_fault] = write()
            at_fault = own
    except Exception as error:
        # Writes still in the queue also get None, so that none runs after its caller has returned.
        while _waiting:
            results[_waiting.popleft()[1]] = None
        at_fault.set_exception(error)
        results = {future: None for future in results if future is not at_fault}
    for future, result in results.items():
        future.set_result(result)


@contextmanager
def _turn() -> Iterator[None]:
    """Wait for the other processes, and wake the moment that they are done."""
    if sys.platform == "win32":
        yield
        return
    import fcntl

    with Path(f"{connection.settings_dict['NAME']}-turn").open("ab", buffering=0) as file:
        fcntl.flock(file, fcntl.LOCK_EX)
        yield
