"""Issued records and variants, read from the database once and then kept.

A record is looked up by a digest of its content, so nothing here can go stale.
"""

from __future__ import annotations

import threading
from contextlib import suppress
from functools import lru_cache

from grader.course.assignment.issued import Issued
from grader.errors import InputError
from grader.problems import Variant
from grader.web.models import Edition, Enrolment

# Held while keys are computed or answers judged. SymPy is not made for threads, and before
# Python 3.12 each cached_property has a lock, which two threads could take in opposite orders.
# Never start a transaction while holding it.
judging = threading.RLock()

_Pinned = tuple[tuple[str, str], ...]


@lru_cache(maxsize=64)
def load_issued(digest: str) -> Issued:
    return Issued.from_json(Edition.objects.get(pk=digest).record, "the site's database")


def issued_to(enrolment: Enrolment) -> Issued:
    return load_issued(enrolment.assignment.edition_id)


def variants_of(enrolment: Enrolment, digest: str | None = None) -> tuple[Variant, ...]:
    """The student's problems, in the present build unless `digest` names another."""
    digest = digest or enrolment.assignment.edition_id
    pinned = tuple((id, tuple(givens.items())) for id, givens in enrolment.givens.items())
    return _variants(digest, enrolment.key, pinned)


@lru_cache(maxsize=4096)
def _variants(
    digest: str, key: str, pinned: tuple[tuple[str, _Pinned], ...]
) -> tuple[Variant, ...]:
    issued, kept = load_issued(digest), dict(pinned)
    with judging:
        return tuple(_keeping(kept.get(v.problem.id), v) for v in issued.variants(key))


def _keeping(pinned: _Pinned | None, drawn: Variant) -> Variant:
    """A student who is not on the roster keeps their stored givens when ranges are edited."""
    if pinned:
        givens = {name: dict(pinned).get(name, text) for name, text in drawn.givens.items()}
        if givens != drawn.givens:
            with suppress(InputError):
                return drawn.problem.variant(givens, drawn.orders)
    return drawn
