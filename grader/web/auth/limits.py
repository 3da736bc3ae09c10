"""Limits on how fast requests may come.

A class often shares one address, so whoever has shown a credential is counted alone, and only
strangers are counted by address. The counts shed load and guard no secret, so each process
keeps its own. The attempt limit and the limit on wrong passwords are in the database.
"""

from __future__ import annotations

import ipaddress
import math
import threading
import time
from collections import OrderedDict
from collections.abc import Callable, Hashable

from django.http import HttpRequest

from grader.web.refusals import Refusal

_MOST_CALLERS = 50_000


class Limit:
    """A token bucket for each caller."""

    def __init__(
        self, burst: int, per_second: float, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self._burst = burst
        self._rate = per_second
        self._clock = clock
        self._buckets: OrderedDict[Hashable, tuple[float, float]] = OrderedDict()
        self._lock = threading.Lock()

    def spend(self, caller: Hashable, cost: int = 1) -> None:
        """Count a request, or refuse it with 429."""
        with self._lock:
            now = self._clock()
            tokens, then = self._buckets.pop(caller, (self._burst, now))
            tokens = min(self._burst, tokens + (now - then) * self._rate)
            self._buckets[caller] = (tokens - cost if tokens >= cost else tokens, now)
            if len(self._buckets) > _MOST_CALLERS:
                self._buckets.popitem(last=False)
        if tokens < cost:
            raise too_many_requests(math.ceil((cost - tokens) / self._rate))


def too_many_requests(seconds: int) -> Refusal:
    wait = f"{math.ceil(seconds / 60)} minutes" if seconds > 90 else "a moment"
    message = f"Wait {wait}, then try again. This request changed nothing."
    return Refusal(429, "Too many requests", message, {"Retry-After": str(seconds)})


def address(request: HttpRequest) -> str:
    """Where a request came from. One subscriber has a whole /64 of IPv6."""
    text = str(request.META.get("REMOTE_ADDR", ""))
    try:
        ip = ipaddress.IPv6Address(text)
    except ValueError:
        return text
    return str(ip.ipv4_mapped or ipaddress.IPv6Network((int(ip), 64), strict=False))


STUDENT = Limit(burst=90, per_second=3)
TYPING = Limit(burst=120, per_second=8)  # previews and drafts, apart from submissions
INSTRUCTOR = Limit(burst=200, per_second=20)
STRANGER = Limit(burst=300, per_second=30)  # public pages, by address
GUESS = Limit(burst=30, per_second=1)  # bad links and tokens, by address
PASSWORD = Limit(burst=20, per_second=1)  # sign-ins, by address: each costs a slow hash
