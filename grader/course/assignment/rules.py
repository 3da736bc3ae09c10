"""When an assignment is open, what lateness costs, and when feedback and solutions show."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta, timezone
from fractions import Fraction
from itertools import compress
from typing import Literal, NamedTuple
from zoneinfo import ZoneInfo

from grader.course.students import Student, fold
from grader.errors import InvalidValue
from grader.wording import counted

Feedback = Literal["immediate", "after_due", "never"]
Solutions = Literal["never", "after_due", "always"]

_WHOLE = Fraction(1)
_DURATION = re.compile(
    r"(?:(?P<hours>\d{1,4}(?:\.\d{1,3})?) ?(?:h|hrs?|hours?))? ?"
    r"(?:(?P<minutes>\d{1,5}) ?(?:m|mins?|minutes?))?"
)
_LONGEST = timedelta(days=14)


class Dates(NamedTuple):
    opens: datetime | None = None
    due: datetime | None = None
    closes: datetime | None = None


class Accommodations(NamedTuple):
    """What one student is allowed in every assignment of a course, beyond its rules."""

    extra_time: int = 0  # as a percentage of any time limit
    extra_days: int = 0
    extra_attempts: int = 0

    def __str__(self) -> str:
        words = (
            f"{self.extra_time}% extra time",
            counted(self.extra_days, "extra day"),
            counted(self.extra_attempts, "extra attempt"),
        )
        return ", ".join(compress(words, self)) or "no accommodations"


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
    sections: Mapping[str, Dates] = field(default_factory=dict, hash=False)
    grace: timedelta = timedelta()  # after every deadline, in which an answer is still in time
    time_limit: timedelta | None = None
    started: datetime | None = None  # when this student began their time limit

    def for_student(
        self,
        student: Student,
        extension: datetime | None = None,
        accommodations: Accommodations | None = None,
        started: datetime | None = None,
    ) -> Rules:
        """The rules with this student's own dates. The time for late work moves with `due`."""
        own = self._for_section(student) if self.sections else self
        if accommodations:
            own = own._accommodating(accommodations)
        if extension is None and self.extensions:
            identifiers = {fold(text) for text in student.identifiers}
            granted = [due for who, due in self.extensions.items() if fold(who) in identifiers]
            extension = max(granted, default=None)
        # An extension never takes away what a section or an accommodation gives.
        if extension and not (own.due != self.due and own.due and own.due > extension):
            due = extension.astimezone(ZoneInfo(self.timezone))
            closes = own.closes and max(own.closes, due + (own.closes - (own.due or own.closes)))
            own = replace(own, due=due, closes=closes)
        if own.extensions or own.sections or started:
            own = replace(own, extensions={}, sections={}, started=started)
        return own

    def _for_section(self, student: Student) -> Rules:
        """Someone in several sections has the dates of the one that is due last."""
        found = [
            replace(self, opens=dates.opens, due=dates.due, closes=dates.closes)
            for name, dates in self.sections.items()
            if student.in_section(name)
        ]
        return max(found, key=_lateness, default=self)

    def _accommodating(self, extra: Accommodations) -> Rules:
        more = (self.time_limit or timedelta()) * extra.extra_time / 100

        def later(time: datetime | None) -> datetime | None:
            # The dates move by the extra time too, or a test's closing would cut it short.
            return time and _after(time + timedelta(days=extra.extra_days), more)

        return replace(
            self,
            attempts=self.attempts and self.attempts + extra.extra_attempts,
            due=later(self.due),
            closes=later(self.closes),
            time_limit=self.time_limit and self.time_limit + more,
        )

    @property
    def last_chance(self) -> datetime | None:
        """When answers stop counting: at `closes`, or at `due` if late work has no price."""
        return self.closes or (None if self.late_penalty else self.due)

    @property
    def over_after(self) -> datetime | None:
        """The last instant at which an answer counts."""
        return self.last_chance and _after(_end_of(self.last_chance), self.grace)

    @property
    def time_up(self) -> datetime | None:
        """When a time limit that has been started runs out. It stops at the last chance."""
        if not (self.started and self.time_limit):
            return None
        end = _after(self.started, self.time_limit)
        return min(end, self.last_chance or end)

    def has_opened(self, at: datetime) -> bool:
        return self.opens is None or at >= self.opens

    @property
    def due_by(self) -> datetime | None:
        """The last instant at which an answer is on time."""
        return _after(_end_of(self.due), self.grace) if self.due else self.over_after

    def is_open(self, at: datetime) -> bool:
        return self.has_opened(at) and not self.is_over(at) and not self.is_out_of_time(at)

    def is_out_of_time(self, at: datetime) -> bool:
        if not (self.started and self.time_limit):
            return False
        return at > _after(self.started, self.time_limit + self.grace)

    def is_over(self, at: datetime) -> bool:
        """By the dates alone: a student who is out of time has classmates yet to start."""
        last = self.last_chance
        return last is not None and at > last and at > _after(_end_of(last), self.grace)

    def late_factor(self, at: datetime | None, *, exact: bool = False) -> Fraction:
        """The share of its points that an answer given at this time keeps.

        With `exact`, a deadline does not include the rest of its minute.
        """
        if at is None:
            return _WHOLE
        last = self.last_chance
        if last and (at > _after(last, self.grace) if exact else self.is_over(at)):
            return Fraction(0)
        if self.due is None or at <= self.due:
            return _WHOLE
        due = _after(self.due if exact else _end_of(self.due), self.grace)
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


def _lateness(rules: Rules) -> list[float]:
    times = (rules.due, rules.closes, rules.opens)
    return [time.timestamp() if time else 0 for time in times]


def _after(time: datetime, span: timedelta) -> datetime:
    """In time that really passes, even if the clocks change meanwhile."""
    return (time.astimezone(timezone.utc) + span).astimezone(time.tzinfo) if span else time


def _end_of(deadline: datetime) -> datetime:
    """A deadline includes its minute (23:59:30 is in time for 23:59), or else its second."""
    return deadline.replace(second=deadline.second or 59, microsecond=999_999)


def read_duration(text: str) -> timedelta:
    """A length of time written as 50 min, 2 h or 1 h 30 min."""
    text = " ".join(text.split())
    found = _DURATION.fullmatch(text.lower())
    if not (text and found):
        raise InvalidValue(f"'{text}' is not a length of time.", "Write it like 50 min or 2 h.")
    span = timedelta(**{unit: float(count or 0) for unit, count in found.groupdict().items()})
    if span > _LONGEST:
        raise InvalidValue(f"{text} is more than {_LONGEST.days} days.", "Use the dates for that.")
    return span


def duration_text(span: timedelta) -> str:
    hours, seconds = divmod(round(span.total_seconds()), 3600)
    counts = {"h": hours, "min": seconds // 60, "s": seconds % 60}
    return " ".join(f"{count} {unit}" for unit, count in counts.items() if count) or "0 min"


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
