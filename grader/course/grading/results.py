"""What each student earned, for batch grading and the site alike."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from grader.answers import Status
from grader.course.assignment.issued import AssignedPart
from grader.course.grading.state import MarkedAttempt, PartState, points_for
from grader.course.students import Student
from grader.problems import Mark

TOTAL = "total"  # stands for the whole assignment where a part is named
ZERO = Fraction(0)


@dataclass(frozen=True)
class Override:
    """Points that the instructor set by hand. The student sees the reason."""

    points: Fraction
    reason: str = ""
    out_of: Fraction | None = None  # for a total: what it was set against, if not all the parts


@dataclass(frozen=True)
class PartResult(PartState):
    """A part's attempts, with what the instructor has decided about it.

    Only the points are worked out for a score. The feedback in `mark` is built when asked for.
    """

    unreadable: MarkedAttempt | None  # shown if no attempt counts
    override: Override | None
    dropped: bool
    floor: Fraction  # an earlier mark that a regrading was told not to lower
    given: bool = False  # `override` is the full points that everyone has

    @property
    def column(self) -> AssignedPart:
        """The name by which users' templates know `assigned`."""
        return self.assigned

    @cached_property
    def mark(self) -> Mark:
        return mark_of(self.assigned, self.counting or self.unreadable)

    @property
    def late_factor(self) -> Fraction:
        attempt = self.counting or self.unreadable
        return self.kept(attempt) if attempt else Fraction(1)

    @property
    def earned(self) -> Fraction:
        """The points before any override."""
        marked = self.worth(self.counting) if self.counting else ZERO
        return max(marked, self.floor) if self.floor else marked

    @property
    def is_kept(self) -> bool:
        return bool(self.floor) and self.floor > self.mark.points * self.late_factor

    @cached_property
    def points(self) -> Fraction:
        if self.dropped:
            return ZERO
        return self.override.points if self.override else self.earned

    @property
    def waits(self) -> bool:
        """Whether `points` is only what has been earned so far, until a person marks the part."""
        return self.awaited is not None and self.override is None and not self.dropped

    @property
    def is_unmarked(self) -> bool:
        """Whether it waits with no mark at all meanwhile, so that `points` must not be shown."""
        awaited = self.awaited if self.waits else None
        return awaited is not None and awaited.mark.status == Status.PENDING and not self.points

    @property
    def tone(self) -> str:
        """A status that sums the part up, or "none"."""
        if self.waits:
            return Status.PENDING.value
        if self.override is None:
            return self.counting.mark.status if self.counting else "none"
        if self.points == self.out_of:
            return "correct"
        return "partial" if self.points else "incorrect"

    @property
    def out_of(self) -> Fraction:
        return ZERO if self.dropped else self.assigned.part.points


@dataclass(frozen=True)
class Result:
    """`override` replaces the total. `bonus` makes up for a part that was dropped."""

    student: Student
    parts: tuple[PartResult, ...]
    submitted: bool
    override: Override | None = None
    bonus: Fraction = ZERO

    @cached_property
    def out_of(self) -> Fraction:
        return sum((part.out_of for part in self.parts), ZERO)

    @cached_property
    def score(self) -> Fraction:
        if self.override:
            return self.override.points
        total = sum(filter(None, [part.points for part in self.parts]), self.bonus)
        return min(total, self.out_of) if self.bonus else total

    @cached_property
    def waiting(self) -> tuple[PartResult, ...]:
        """The parts that a person has still to mark. While there are any, `score` is not final."""
        return () if self.override else tuple(part for part in self.parts if part.waits)

    @property
    def waiting_labels(self) -> str:
        return ", ".join(part.assigned.label for part in self.waiting)

    @property
    def is_unmarked(self) -> bool:
        """Whether a score of zero so far only means that nobody has marked the work yet."""
        return not self.score and any(part.is_unmarked for part in self.waiting)

    @property
    def share(self) -> Fraction:
        return self.score / self.out_of if self.out_of else ZERO

    @property
    def has_score(self) -> bool:
        """False for a student who handed in nothing, which is not the same as a zero."""
        set_by_hand = any(part.override and not part.given for part in self.parts)
        return self.submitted or bool(self.override) or set_by_hand


@dataclass(frozen=True)
class Change:
    """A mark that differs from the last grading's. None stands for no mark."""

    student: Student
    part: str
    before: Fraction | None
    after: Fraction | None
    reason: str


def mark_of(assigned: AssignedPart, attempt: MarkedAttempt | None) -> Mark:
    part = assigned.part
    if attempt is None:
        return Mark(part, "", None, ZERO, "No answer.")
    stored = attempt.mark
    return Mark(
        part,
        attempt.response,
        Status(stored.status),
        points_for(stored.credit, part),
        stored.message,
        hint=None if stored.superseded else stored.hint,
        read_as=stored.read_as,
        latex=stored.latex,
        diagnosis=stored.diagnosis,
        carried=stored.carried,
        value=attempt.value,
        review=stored.review,
    )


def read_points(text: str) -> Fraction | None:
    """Points as an instructor types them, with a decimal point or comma. None for anything else."""
    plain = re.fullmatch(r"\d{1,6}([.,]\d{0,15})?|[.,]\d{1,15}", text.strip())
    return Fraction(plain[0].replace(",", ".")) if plain else None


def format_points(points: Fraction | None, places: int = 2) -> str:
    """Rounded half up, without trailing zeros; empty for no mark."""
    if points is None:
        return ""
    whole, part = divmod(int(points * 10**places + Fraction(1, 2)), 10**places)
    return f"{whole}.{part:0{places}}".rstrip("0").rstrip(".")
