"""What each student earned, for batch grading and the site alike."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING

from grader.course.students import Student

if TYPE_CHECKING:
    from grader.course.assignment.issued import AssignedPart
    from grader.problems import Mark

TOTAL = "total"  # stands for the whole assignment where a part is named


@dataclass(frozen=True)
class Override:
    """Points that the instructor set by hand. The student sees the reason."""

    points: Fraction
    reason: str = ""


@dataclass(frozen=True)
class PartResult:
    """`floor` is an earlier mark that a regrading was told not to lower.

    `column` is the assigned part. Users' templates know it by that name.
    """

    column: AssignedPart
    mark: Mark
    late_factor: Fraction = Fraction(1)
    override: Override | None = None
    dropped: bool = False
    floor: Fraction = Fraction(0)

    @property
    def earned(self) -> Fraction:
        """The points before any override."""
        return max(self.mark.points * self.late_factor, self.floor)

    @property
    def is_kept(self) -> bool:
        return self.floor > self.mark.points * self.late_factor

    @property
    def points(self) -> Fraction:
        if self.dropped:
            return Fraction(0)
        return self.override.points if self.override else self.earned

    @property
    def out_of(self) -> Fraction:
        return Fraction(0) if self.dropped else self.column.part.points


@dataclass(frozen=True)
class Result:
    """`override` replaces the total. `bonus` makes up for a part that was dropped."""

    student: Student
    parts: tuple[PartResult, ...]
    submitted: bool
    override: Override | None = None
    bonus: Fraction = Fraction(0)

    @cached_property
    def out_of(self) -> Fraction:
        return sum((part.out_of for part in self.parts), Fraction(0))

    @cached_property
    def score(self) -> Fraction:
        if self.override:
            return self.override.points
        return min(sum((part.points for part in self.parts), self.bonus), self.out_of)

    @property
    def share(self) -> Fraction:
        return self.score / self.out_of if self.out_of else Fraction(0)

    @property
    def has_score(self) -> bool:
        """False for a student who handed in nothing, which is not the same as a zero."""
        return self.submitted or bool(self.override) or any(part.override for part in self.parts)


@dataclass(frozen=True)
class Change:
    """A mark that differs from the last grading's. None stands for no mark."""

    student: Student
    part: str
    before: Fraction | None
    after: Fraction | None
    reason: str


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
