"""What Gradescope says about a submission. Only the standard library is used, as in `run`."""

from __future__ import annotations

import json
import math
import re
from dataclasses import dataclass
from datetime import datetime, timezone
from pathlib import Path
from typing import Any

from grader.course.grading.times import read_time

Json = dict[str, Any]


@dataclass(frozen=True)
class Dates:
    due: datetime | None = None
    late: datetime | None = None


@dataclass(frozen=True)
class User:
    """`dates` differ from the assignment's if the user has an extension in Gradescope."""

    identifiers: tuple[str, ...]
    dates: Dates


@dataclass(frozen=True)
class Earlier:
    """Gradescope passes on the results of the latest submission only."""

    score: float
    failed: bool
    results: Json


@dataclass(frozen=True)
class Metadata:
    """`earlier` is oldest first."""

    at: datetime
    dates: Dates
    users: tuple[User, ...]
    earlier: tuple[Earlier, ...]


def read_metadata(path: Path) -> Metadata:
    """With no file, this is a trial run that nobody submitted."""
    data = _object(json.loads(path.read_bytes())) if path.exists() else {}
    at = _time(data.get("created_at")) or datetime.now(timezone.utc)
    previous = [_object(one) for one in data.get("previous_submissions") or ()]
    previous.sort(key=lambda one: _time(one.get("submission_time")) or at)
    return Metadata(
        at,
        _dates(data),
        tuple(_user(_object(user)) for user in data.get("users") or ()),
        tuple(
            Earlier(_score(one), bool(one.get("autograder_error")), _object(one.get("results")))
            for one in previous
        ),
    )


def _object(value: object) -> Json:
    return value if isinstance(value, dict) else {}


def _time(value: object) -> datetime | None:
    time = read_time(value, "mdy") if isinstance(value, str) else None
    return time and time.replace(tzinfo=time.tzinfo or timezone.utc)


def _dates(owner: Json) -> Dates:
    assignment = _object(owner.get("assignment"))
    return Dates(_time(assignment.get("due_date")), _time(assignment.get("late_due_date")))


def _user(user: Json) -> User:
    # Not `id`: that is Gradescope's own number, which may be another student's on the roster.
    given = (str(user.get(field) or "").strip() for field in ("sid", "email"))
    return User(tuple(filter(None, given)), _dates(user))


def _score(submission: Json) -> float:
    text = str(submission.get("score"))
    score = float(text) if re.fullmatch(r"\d+(\.\d+)?", text) else 0.0
    return score if math.isfinite(score) else 0.0
