"""Draw practice orbits in a process of low priority, started when the first is asked for.

Integrating one takes as long as judging hundreds of answers, and anyone may ask. It must not
hold up a student at a deadline.
"""

from __future__ import annotations

import atexit
import multiprocessing
import os
import sys
import threading
from collections.abc import Mapping
from functools import cache, lru_cache
from multiprocessing.pool import Pool

from grader.answers import Quantity
from grader.jobs.workers import follow_parent
from grader.problems import Problem, Variant, parse_problem

_Source = tuple[str, tuple[tuple[str, bytes], ...]]  # a problem's YAML and images

_TIMEOUT_SECONDS = 25
# Each request that waits for a picture holds one of the server's threads.
_waiting = threading.Semaphore(2)
_starting = threading.Lock()


class Busy(Exception):
    """Too many pictures are being drawn."""


def orbit_picture(variant: Variant, part: str, value: Quantity) -> str | None:
    """An SVG, or None if this part's answer does not shape the problem's orbit."""
    problem = variant.problem
    if not problem.simulations:
        return None
    if not _waiting.acquire(blocking=False):
        raise Busy
    try:
        with _starting:
            pool = _pool()
        job = pool.apply_async(
            _draw, ((problem.source, tuple(problem.images.items())), variant.givens, part, value)
        )
        return job.get(_TIMEOUT_SECONDS)
    except multiprocessing.TimeoutError:
        raise Busy from None
    finally:
        _waiting.release()


@cache
def _pool() -> Pool:
    pool = multiprocessing.get_context("spawn").Pool(1, _begin)
    atexit.register(pool.terminate)
    return pool


def _begin() -> None:
    follow_parent()
    if sys.platform != "win32":
        os.nice(5)


@lru_cache(maxsize=256)
def _problem(source: _Source) -> Problem:
    return parse_problem(source[0], images=dict(source[1]))


def _draw(source: _Source, givens: Mapping[str, str], part: str, value: Quantity) -> str | None:
    from grader.problems.simulation.trajectories import compare_orbits
    from grader.render.figures.comparison import orbit_comparison_svg

    orbits = compare_orbits(_problem(source).variant(givens), part, value)
    return None if orbits is None else orbit_comparison_svg(*orbits)
