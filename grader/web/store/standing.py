"""Where a student stands: their enrolment, with the engine's state read from the database."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from fractions import Fraction
from functools import cached_property, partial

from django.db.models import QuerySet

from grader.answers import Status
from grader.course.assignment.issued import AssignedPart, Issued
from grader.course.assignment.rules import Rules
from grader.course.grading.results import Override, Result
from grader.course.grading.scoring import Adjustments, score
from grader.course.grading.state import MarkedAttempt, PartState, Policy, State
from grader.web.models import Enrolment
from grader.web.store.cache import issued_to, judging, variants_of
from grader.web.store.raw_sql import load_attempts


@dataclass(frozen=True)
class PartStanding(PartState):
    override: Fraction | None

    @property
    def tone(self) -> str:
        """A status that sums the part up, or "none"."""
        if self.override is None:
            return self.counting.mark.status if self.counting else "none"
        if self.override == self.assigned.part.points:
            return "correct"
        return "partial" if self.override else "incorrect"

    @cached_property
    def points(self) -> Fraction:
        return self.earned if self.override is None else self.override


@dataclass(frozen=True)
class Standing:
    enrolment: Enrolment
    issued: Issued
    policy: Policy
    state: State

    @property
    def rules(self) -> Rules:
        """With this student's extension."""
        return self.policy.rules

    @cached_property
    def parts(self) -> tuple[PartStanding, ...]:
        return tuple(map(self.part, self.issued.parts))

    def part(self, assigned: AssignedPart) -> PartStanding:
        stored = self.enrolment.overrides.get(assigned.id)
        override = None if stored is None else min(Fraction(stored), assigned.part.points)
        attempts = self.state.attempts_at(assigned)
        return PartStanding(assigned, self.policy, attempts, self.state.unseen, override)

    @cached_property
    def score(self) -> Fraction:
        """The score of `result`, without building every part's feedback for each submission."""
        marked = {one.part_id for one in self.state.attempts} | self.enrolment.overrides.keys()
        parts = (self.part(assigned) for assigned in self.issued.parts if assigned.id in marked)
        return sum((part.points for part in parts), Fraction(0))

    @property
    def result(self) -> Result:
        """In the form that the report and the gradebook files take."""
        overrides = {
            part.assigned.id: Override(part.override)
            for part in (self.parts if self.enrolment.overrides else ())
            if part.override is not None
        }
        return score(self.state, self.policy, Adjustments(overrides))

    @property
    def started(self) -> bool:
        return bool(self.state.attempts or self.enrolment.overrides)

    @property
    def last_submitted(self) -> datetime | None:
        return self.state.attempts[-1].submitted_at if self.state.attempts else None

    def with_attempts(self, attempts: Sequence[MarkedAttempt]) -> Standing:
        return replace(self, state=replace(self.state, attempts=attempts))


def result_with_values(standing: Standing) -> Result:
    """With the wrong numbers read again, for the report to match against classmates' keys."""
    variants, parts = variants_of(standing.enrolment), []
    for part in standing.result.parts:
        assigned, mark = part.column, part.mark
        if assigned.part.has_value and (mark.status is Status.INCORRECT or mark.carried):
            with judging:
                question = variants[assigned.number - 1].question(assigned.part.name)
                key = question.key(standing.issued.settings.decimal)
                mark = replace(mark, value=key.judge(mark.response, hints=False).value)
        parts.append(replace(part, mark=mark))
    return replace(standing.result, parts=tuple(parts))


def terms_of(enrolment: Enrolment) -> Standing:
    """The student's rules and problems without their answers, which takes no query."""
    return _standing(enrolment, {})


def standing_of(enrolment: Enrolment) -> Standing:
    return _standing(enrolment, load_attempts([enrolment]))


def standings_of(enrolments: QuerySet[Enrolment]) -> list[Standing]:
    """Many students' standings, in two queries."""
    # Enrolments are read first. If an answer arrives between the two queries, the version that
    # was read is then out of date, so a write that is based on this standing fails and is redone.
    found = list(enrolments.select_related("assignment").order_by("pk"))
    attempts = load_attempts(found)
    return [_standing(enrolment, attempts) for enrolment in found]


def _standing(enrolment: Enrolment, attempts: dict[int, list[MarkedAttempt]]) -> Standing:
    issued, student = issued_to(enrolment), enrolment.student
    rules = issued.settings.rules.for_student(student, enrolment.extension)
    variants = partial(variants_of, enrolment)
    state = State(student, issued.parts, variants, attempts.get(enrolment.pk, ()))
    return Standing(enrolment, issued, Policy.online(issued.settings, rules), state)
