"""When an assignment is open, what lateness costs, and when feedback and solutions show."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta, timezone
from fractions import Fraction
from typing import Literal
from zoneinfo import ZoneInfo

from grader.course.students import Student, fold
from grader.errors import InvalidValue

Feedback = Literal["immediate", "after_due", "never"]
Solutions = Literal["never", "after_due", "always"]

_WHOLE = Fraction(1)


@dataclass(frozen=True)
class Rules:
    """Times are aware, and in the assignment's zone."""

    attempts: int | None = None
    opens: datetime | None = None
    due: datetime | None = None
    closes: datetime | None = None
    timezone: str = "UTC"
    late_penalty: Fraction = Fraction(0)
    late_per_day: bool = False
    feedback: Feedback = "immediate"
    solutions: Solutions = "after_due"
    extensions: Mapping[str, datetime] = field(default_factory=dict, hash=False)

    def for_student(self, student: Student, extension: datetime | None = None) -> Rules:
        """The rules with this student's own due time. The time for late work moves with it."""
        identifiers = {fold(text) for text in student.identifiers}
        granted = [due for who, due in self.extensions.items() if fold(who) in identifiers]
        due = extension or max(granted, default=None)
        if due is None:
            return replace(self, extensions={})
        due = due.astimezone(ZoneInfo(self.timezone))
        closes = self.closes and max(self.closes, due + (self.closes - (self.due or self.closes)))
        return replace(self, due=due, closes=closes, extensions={})

    @property
    def last_chance(self) -> datetime | None:
        """When answers stop counting: at `closes`, or at `due` if late work has no price."""
        return self.closes or (None if self.late_penalty else self.due)

    @property
    def over_after(self) -> datetime | None:
        """The last instant at which an answer counts."""
        return self.last_chance and _end_of(self.last_chance)

    @property
    def due_by(self) -> datetime | None:
        """The last instant at which an answer is on time."""
        return _end_of(self.due) if self.due else self.over_after

    def is_open(self, at: datetime) -> bool:
        return not (self.opens and at < self.opens) and not self.is_over(at)

    def is_over(self, at: datetime) -> bool:
        last = self.last_chance
        return last is not None and at > last and at > _end_of(last)

    def late_factor(self, at: datetime | None, *, exact: bool = False) -> Fraction:
        """The share of its points that an answer given at this time keeps.

        With `exact`, a deadline does not include the rest of its minute.
        """
        if at is None:
            return _WHOLE
        if self.last_chance and at > self.last_chance and (exact or self.is_over(at)):
            return Fraction(0)
        if self.due is None or at <= self.due:
            return _WHOLE
        due = self.due if exact else _end_of(self.due)
        if at <= due:
            return _WHOLE
        # Days on the clock: the one when daylight saving ends is still one day.
        late = at.astimezone(due.tzinfo).replace(tzinfo=None) - due.replace(tzinfo=None)
        days = max(1, math.ceil(late / timedelta(days=1))) if self.late_per_day else 1
        return max(Fraction(0), 1 - days * self.late_penalty)

    def shows_feedback(self, at: datetime) -> bool:
        return self.feedback == "immediate" or (self.feedback == "after_due" and self.is_over(at))

    def shows_solutions(self, at: datetime) -> bool:
        return self.solutions == "always" or (self.solutions == "after_due" and self.is_over(at))


def _end_of(deadline: datetime) -> datetime:
    """A deadline includes its minute (23:59:30 is in time for 23:59), or else its second."""
    return deadline.replace(second=deadline.second or 59, microsecond=999_999)


def read_time(text: str, zone: str | None, *, end_of_day: bool = True) -> datetime:
    """A time written as 2027-02-05 17:00. A bare date means the end, or the start, of that day."""
    text = " ".join(text.split())
    try:
        time = datetime.fromisoformat(text.replace("Z", "+00:00"))
    except ValueError:
        raise InvalidValue(f"'{text}' is not a time.", "Write it like 2027-02-05 17:00.") from None
    if not 2000 <= time.year < 3000:
        raise InvalidValue(f"The year {time.year} cannot be meant.", "Correct it.")
    if ":" not in text and end_of_day:
        time = time.replace(hour=23, minute=59, second=59)
    if time.tzinfo:
        return time.astimezone(ZoneInfo(zone) if zone else timezone.utc)
    if zone is None:
        raise InvalidValue(
            f"{text} has no time zone.", "Add a line such as `timezone: Europe/Paris`."
        )
    time = time.replace(tzinfo=ZoneInfo(zone))
    if time.utcoffset() != time.replace(fold=1).utcoffset():
        raise InvalidValue(f"The clocks change at {text} in {zone}.", "Choose another time.")
    return time
