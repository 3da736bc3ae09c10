"""A student's attempts so far, and what they come to: which one counts, and how many are left.

Nothing here judges an answer, so a whole class's scores can be read quickly from stored marks.
"""

from __future__ import annotations

import hashlib
import heapq
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple, TypeVar

from grader.answers import Status
from grader.answers.notation.numerals import DecimalMark
from grader.course.assignment.issued import AssignedPart, Issued
from grader.course.assignment.rules import Rules
from grader.course.assignment.settings import Settings
from grader.course.students import Student
from grader.problems import Part, Problem, Variant
from grader.problems.kinds.question import Question, Value

Repeats = Literal["last", "first", "best"]

# On one part, repeats included, beyond any limit that the assignment sets. It bounds the storage.
MOST_ATTEMPTS = 200


@dataclass(frozen=True)
class Policy:
    """The rules for one student. Routes differ only in `limits_attempts` and `waits_to_open`."""

    rules: Rules  # with the student's extension
    hints: bool = True
    decimal: DecimalMark = "point"
    repeats: Repeats | None = None  # the instructor's own choice, from --repeats
    limits_attempts: bool = True
    waits_to_open: bool = True

    @classmethod
    def online(cls, settings: Settings, rules: Rules) -> Policy:
        """For the site and Gradescope, which can refuse an answer to the student's face."""
        return cls(rules, settings.hints, settings.decimal)

    @classmethod
    def offline(cls, settings: Settings, rules: Rules, repeats: Repeats | None = None) -> Policy:
        """For responses gathered elsewhere, where nothing enforced `attempts` or `opens`."""
        hints, decimal = settings.hints, settings.decimal
        return cls(rules, hints, decimal, repeats, limits_attempts=False, waits_to_open=False)

    @cached_property
    def gives_feedback(self) -> bool:
        """Whether the student learns each mark while they can still answer."""
        return self.rules.feedback == "immediate"

    @cached_property
    def counts(self) -> Repeats:
        """With feedback the best answer counts. Without it the last does, or guessing would pay."""
        return self.repeats or ("best" if self.gives_feedback else "last")

    def is_open(self, at: datetime | None) -> bool:
        if at is None:
            return True
        return self.rules.is_open(at) if self.waits_to_open else not self.rules.is_over(at)

    def basis(self, problem: Problem) -> str:
        """A digest of all that a mark depends on, apart from the student's givens and answers."""
        # The default adds nothing, so that marks stored before `units` existed are not stale.
        units = ("required",) if problem.units == "required" else ()
        return _digest(problem.source, self.hints, self.decimal, self.rules.feedback, *units)


class Judgement(NamedTuple):
    """An attempt's mark, in the form in which the site stores it."""

    basis: str
    superseded: bool  # the student has had new numbers since: the mark stands, at no attempt
    status: str
    credit: str  # a fraction of the part's points, before any late penalty
    message: str
    hint: str | None
    read_as: str
    latex: str
    diagnosis: str | None
    carried: bool
    review: bool  # a person should look, and the credit stands meanwhile
    counts_from: datetime | None  # the time for the late penalty. None is on time

    @property
    def share(self) -> Fraction:
        return _fraction(self.credit)

    @property
    def is_right(self) -> bool:
        """Right as it stands. An answer that is right only by carrying can still be improved."""
        return self.status == Status.CORRECT and not self.carried

    @property
    def waits(self) -> bool:
        return self.review or self.status == Status.PENDING


@dataclass(frozen=True)
class HandMark:
    """A person's mark for one answer. Unlike an override, it is subject to the late penalty.

    With no `credit`, or with a `query` that says why, it asks that a person look at the answer.
    """

    credit: Fraction | None = None  # a share of the part's points
    comment: str = ""  # the student sees it
    items: tuple[str, ...] = ()  # the texts of the rubric's items that were met
    by: str = ""
    query: str = ""


class MarkedAttempt(NamedTuple):
    """An attempt that was taken. A tuple, since a class's pages read tens of thousands."""

    id: int  # the route's own, such as a database row's
    part_id: str
    response: str
    counted: bool  # towards the attempt limit
    submitted_at: datetime | None
    mark: Judgement
    # Stored by orbitset 0.1 and not regraded since, so it keeps the score that it had then: it is
    # late from the first second past a deadline, and it counts even if it is invalid.
    legacy: bool = False
    value: Value | None = None  # what was read, if the attempt was marked in this process
    by_hand: HandMark | None = None  # set when it is scored, and `mark` then follows from it

    @property
    def is_from_paper(self) -> bool:
        """On the site, whether it came from a table or an answer file, and so has no row."""
        return self.id < 0

    @property
    def answer_id(self) -> str:
        """What a person's mark is kept under. The same text for other numbers is another answer."""
        return answer_id(self.response) + "-superseded" * self.mark.superseded


@dataclass(frozen=True)
class PartState:
    assigned: AssignedPart
    policy: Policy
    attempts: tuple[MarkedAttempt, ...]  # oldest first
    unseen: int

    @property
    def live(self) -> list[MarkedAttempt]:
        """The attempts at the numbers that the student has now."""
        return [attempt for attempt in self.attempts if not attempt.mark.superseded]

    @property
    def latest(self) -> MarkedAttempt | None:
        return next(reversed(self.live), None)

    @property
    def used(self) -> int:
        return sum(attempt.counted for attempt in self.live) + self.unseen

    @property
    def left(self) -> int | None:
        """None if there is no limit."""
        if self.policy.counts == "first":
            return 0 if self.live else 1
        if not self.policy.limits_attempts:
            return None
        limit = self.policy.rules.attempts
        if len(self.live) >= MOST_ATTEMPTS + (limit or 0):
            return 0
        return None if limit is None else max(0, limit - self.used)

    @cached_property
    def counting(self) -> MarkedAttempt | None:
        if len(self.attempts) > 1 and self.policy.counts == "best":
            return max(reversed(self.attempts), key=self.worth)
        return self._last(self.attempts)

    @cached_property
    def awaited(self) -> MarkedAttempt | None:
        """The answer that a person must mark next, before this part's points are final."""
        if not (waiting := [one for one in self.attempts if one.mark.waits and self.kept(one)]):
            return None
        # An answer that someone has asked about waits, whether or not it counts.
        if asked := [one for one in waiting if one.by_hand]:
            return asked[-1]
        counting = self.counting
        if counting is None or self.policy.counts != "best":
            return counting if counting in waiting else None
        # A newer answer takes an unmarked one's place, unless it loses more for being late.
        newer = Fraction(0)
        for attempt in reversed(self.attempts):
            if not (attempt.mark.waits or attempt.by_hand):
                continue
            kept = self.kept(attempt)
            may_gain = kept * self.assigned.part.points > self.worth(counting)
            if attempt.mark.waits and kept > newer and (may_gain or attempt is counting):
                return attempt
            newer = max(newer, kept)
        return None

    @property
    def current(self) -> MarkedAttempt | None:
        """The answer from which an error is carried into later parts."""
        return self.latest if self.policy.counts == "best" else self._last(self.live)

    def is_marked_by_hand(self, answer: MarkedAttempt) -> bool:
        marks = (one.by_hand for one in self.attempts if one.response == answer.response)
        return any(mark and mark.credit is not None for mark in marks)

    def worth(self, attempt: MarkedAttempt) -> Fraction:
        """Its points, after the late penalty."""
        points, factor = points_for(attempt.mark.credit, self.assigned.part), self.kept(attempt)
        return points if factor == 1 else points * factor

    def kept(self, attempt: MarkedAttempt) -> Fraction:
        """The share of its points that the late penalty leaves."""
        return self.policy.rules.late_factor(attempt.mark.counts_from, exact=attempt.legacy)

    def _last(self, attempts: Sequence[MarkedAttempt]) -> MarkedAttempt | None:
        if len(attempts) > 1 and (last := next(filter(self._displaces, reversed(attempts)), None)):
            return last
        return attempts[-1] if attempts else None

    def _displaces(self, attempt: MarkedAttempt) -> bool:
        """An answer that is invalid, or too late to earn anything, leaves an earlier one be."""
        if attempt.mark.status == Status.INVALID and not attempt.legacy:
            return False
        return self.policy.rules.late_factor(attempt.submitted_at, exact=attempt.legacy) > 0


class State(NamedTuple):
    student: Student
    parts: Sequence[AssignedPart]
    variants: Callable[[], Sequence[Variant]]  # called only when an answer is to be judged
    attempts: Sequence[MarkedAttempt] = ()  # oldest first
    # By AssignedPart.id, the part's last answer if it was unreadable. It is kept only to be shown.
    unreadable: Mapping[str, MarkedAttempt] = {}
    unseen: int = 0  # submissions whose answers are lost. Each uses an attempt at every part

    @classmethod
    def blank(cls, issued: Issued, student: Student) -> State:
        variants = issued.variants(student.key)
        return cls(student, issued.parts, lambda: variants)

    def attempts_at(self, assigned: AssignedPart) -> tuple[MarkedAttempt, ...]:
        id = assigned.id
        return tuple([attempt for attempt in self.attempts if attempt.part_id == id])

    def part(self, assigned: AssignedPart, policy: Policy) -> PartState:
        return PartState(assigned, policy, self.attempts_at(assigned), self.unseen)

    def variant(self, assigned: AssignedPart) -> Variant:
        return self.variants()[assigned.number - 1]

    def question(self, assigned: AssignedPart) -> Question:
        return self.variant(assigned).question(assigned.part.name)


_Timed = TypeVar("_Timed")


def interleaved(
    paper: Sequence[_Timed], online: Sequence[_Timed], at: Callable[[_Timed], datetime | None]
) -> list[_Timed]:
    """Answers from tables among those from the site, by time. One with no time goes first."""
    return list(heapq.merge(paper, online, key=lambda one: t.timestamp() if (t := at(one)) else 0))


def unjudged(
    part_id: str,
    response: str = "",
    status: Status = Status.PENDING,
    message: str = "Nothing was typed, so a person will mark any work on paper.",
    at: datetime | None = None,
) -> MarkedAttempt:
    """Work that only a person can read, and that used no attempt. By default, it is on paper."""
    mark = Judgement("", False, status.value, "0", message, None, "", "", None, False, False, at)
    return MarkedAttempt(0, part_id, response, False, at, mark)


def answer_id(response: str) -> str:
    """A short digest. It starts with a letter, so that no spreadsheet takes it for a number."""
    return "a" + hashlib.sha256(response.encode(errors="replace")).hexdigest()[:12]


_fraction: Callable[[str], Fraction] = lru_cache(maxsize=1024)(Fraction)


@lru_cache(maxsize=4096)
def points_for(credit: str, part: Part) -> Fraction:
    return Fraction(credit) * part.points


@lru_cache(maxsize=1024)
def _digest(*facts: object) -> str:
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:16]
