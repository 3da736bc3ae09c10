"""Where a student stands: their attempts, and the points that these earn under the rules."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import groupby

from django.db.models import QuerySet

from grader.course.assignment.issued import AssignedPart, Issued
from grader.course.assignment.rules import Rules
from grader.problems import Part
from grader.web.models import Enrolment
from grader.web.store.cache import issued_to
from grader.web.store.raw_sql import Answer, load_answers

# On one part, repeats included, beyond any limit that the assignment sets. It bounds the storage.
MOST_ATTEMPTS = 200


@dataclass(frozen=True)
class PartStanding:
    column: AssignedPart
    rules: Rules
    answers: tuple[Answer, ...]  # oldest first
    override: Fraction | None

    @property
    def live(self) -> list[Answer]:
        """The answers to the numbers that the student has now."""
        return [answer for answer in self.answers if not answer.mark.superseded]

    @property
    def latest(self) -> Answer | None:
        return next((a for a in reversed(self.answers) if not a.mark.superseded), None)

    @property
    def used(self) -> int:
        return sum(answer.counted for answer in self.live)

    @property
    def left(self) -> int | None:
        if len(self.live) >= MOST_ATTEMPTS + (self.rules.attempts or 0):
            return 0
        return None if self.rules.attempts is None else max(0, self.rules.attempts - self.used)

    @cached_property
    def scoring(self) -> Answer | None:
        """With feedback the best answer counts; without it the last, or guessing would pay."""
        if len(self.answers) < 2:
            return next(iter(self.answers), None)
        newest_first = self.answers[::-1]
        if self.rules.feedback == "immediate":
            return max(newest_first, key=self.worth)
        # An answer too late to earn anything does not displace an earlier one.
        taken = [a for a in newest_first if self._kept(a)] or newest_first
        # Typing the last answer again, in any spelling, does not make it late.
        _, repeats = next(groupby(taken, lambda a: (a.mark.read_as, a.mark.credit)))
        return max(repeats, key=self._kept)

    @property
    def solved(self) -> bool:
        last = self.latest
        return last is not None and last.mark.status == "correct" and not last.mark.carried

    @property
    def tone(self) -> str:
        """A status that sums the part up, or "none"."""
        if self.override is None:
            return self.scoring.mark.status if self.scoring else "none"
        if self.override == self.column.part.points:
            return "correct"
        return "partial" if self.override else "incorrect"

    @cached_property
    def points(self) -> Fraction:
        if self.override is not None:
            return self.override
        return self.worth(self.scoring) if self.scoring else Fraction(0)

    def worth(self, answer: Answer) -> Fraction:
        earned = _share(answer.mark.credit, self.column.part)
        factor = self._kept(answer)
        return earned if factor == 1 else earned * factor

    def _kept(self, answer: Answer) -> Fraction:
        return self.rules.late_factor(answer.submitted_at)


@dataclass(frozen=True)
class Standing:
    enrolment: Enrolment
    issued: Issued
    rules: Rules  # with this student's extension
    answers: Sequence[Answer]

    @cached_property
    def parts(self) -> tuple[PartStanding, ...]:
        return tuple(map(self.part, self.issued.parts))

    def part(self, column: AssignedPart) -> PartStanding:
        id = column.id
        override = self.enrolment.overrides.get(id)
        return PartStanding(
            column,
            self.rules,
            tuple(answer for answer in self.answers if answer.column == id),
            None if override is None else min(Fraction(override), column.part.points),
        )

    @cached_property
    def score(self) -> Fraction:
        marked = {answer.column for answer in self.answers} | self.enrolment.overrides.keys()
        parts = (self.part(column) for column in self.issued.parts if column.id in marked)
        return sum((part.points for part in parts), Fraction(0))

    @property
    def started(self) -> bool:
        return bool(self.answers or self.enrolment.overrides)

    @property
    def last_submitted(self) -> datetime | None:
        return self.answers[-1].submitted_at if self.answers else None


def terms_of(enrolment: Enrolment) -> Standing:
    """The student's rules and problems without their answers, which takes no query."""
    return _standing(enrolment, {})


def standing_of(enrolment: Enrolment) -> Standing:
    return _standing(enrolment, load_answers([enrolment]))


def standings_of(enrolments: QuerySet[Enrolment]) -> list[Standing]:
    """Many students' standings, in two queries."""
    # Enrolments first: if an answer comes in between, their version is then the stale one.
    found = list(enrolments.select_related("assignment").order_by("pk"))
    answers = load_answers(found)
    return [_standing(enrolment, answers) for enrolment in found]


def find_column(columns: Iterable[AssignedPart], name: str) -> AssignedPart | None:
    """By label or by id. Pages use the id: the problems may be reordered while one is open."""
    return next((column for column in columns if name in (column.label, column.id)), None)


def _standing(enrolment: Enrolment, answers: dict[int, list[Answer]]) -> Standing:
    issued = issued_to(enrolment)
    rules = issued.settings.rules.for_student(enrolment.student, enrolment.extension)
    return Standing(enrolment, issued, rules, answers.get(enrolment.pk, ()))


@lru_cache(maxsize=4096)
def _share(credit: str, part: Part) -> Fraction:
    return Fraction(credit) * part.points
