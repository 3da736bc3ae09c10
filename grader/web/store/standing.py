"""Where a student stands: their enrolment, with the engine's state read from the database."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from fractions import Fraction
from functools import cached_property, partial

from django.db.models import QuerySet

from grader.answers import Status
from grader.course.assignment.issued import AssignedPart, Issued
from grader.course.assignment.rules import Rules
from grader.course.grading.results import Override, PartResult, Result
from grader.course.grading.scoring import Adjustments, score, score_part
from grader.course.grading.state import HandMark, MarkedAttempt, Policy, State, unjudged
from grader.web.models import Enrolment
from grader.web.store.cache import issued_to, judging, variants_of
from grader.web.store.raw_sql import load_attempts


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
    def result(self) -> Result:
        return score(self.state, self.policy, self._adjustments())

    @property
    def parts(self) -> tuple[PartResult, ...]:
        return self.result.parts

    @property
    def score(self) -> Fraction:
        return self.result.score

    def part(self, assigned: AssignedPart) -> PartResult:
        """One part, without scoring the others."""
        return score_part(self.state, assigned, self.policy, self._adjustments())

    def _adjustments(self) -> Adjustments:
        stored = self.enrolment.overrides
        # A part may have become worth less since its mark was set.
        overrides = {
            assigned.id: Override(min(Fraction(stored[assigned.id]), assigned.part.points))
            for assigned in (self.issued.parts if stored else ())
            if assigned.id in stored
        }
        return Adjustments(overrides, by_hand=self._hand_marks if self.enrolment.marks else {})

    @cached_property
    def _hand_marks(self) -> dict[str, dict[str, HandMark]]:
        stored, marks = self.enrolment.marks, defaultdict[str, dict[str, HandMark]](dict)
        on_paper = [unjudged(assigned.id) for assigned in self.issued.parts]
        for attempt in (*on_paper, *self.state.attempts):
            if fields := stored.get(mark_key(attempt)):
                credit = Fraction(fields["credit"]) if fields["credit"] else None
                mark = HandMark(**fields | {"credit": credit, "items": tuple(fields["items"])})
                marks[attempt.part_id][attempt.answer_id] = mark
        return marks

    @property
    def started(self) -> bool:
        return bool(self.state.attempts or self.enrolment.overrides or self.enrolment.marks)

    @property
    def last_submitted(self) -> datetime | None:
        # An unreadable answer joins the attempts only when it is marked, so the last may be older.
        return max(filter(None, (one.submitted_at for one in self.state.attempts)), default=None)

    def with_attempts(self, attempts: Sequence[MarkedAttempt]) -> Standing:
        return replace(self, state=self.state._replace(attempts=attempts))


def mark_key(attempt: MarkedAttempt) -> str:
    """Where `Enrolment.marks` keeps a person's mark. Work on paper has no attempt of its own."""
    return str(attempt.id) if attempt.id else f"paper:{attempt.part_id}"


def stored_mark(mark: HandMark) -> dict[str, object]:
    return asdict(mark) | {"credit": None if mark.credit is None else str(mark.credit)}


def result_with_values(standing: Standing) -> Result:
    """With the wrong numbers read again, for the report to match against classmates' keys."""
    variants, values = variants_of(standing.enrolment), {}
    for part in standing.parts:
        assigned, attempt = part.assigned, part.counting
        wrong = attempt and (attempt.mark.status == Status.INCORRECT or attempt.mark.carried)
        if attempt and wrong and assigned.part.has_value:
            with judging:
                question = variants[assigned.number - 1].question(assigned.part.name)
                key = question.key(standing.policy.decimal)
                values[attempt.id] = key.judge(attempt.response, hints=False).value
    attempts = [one._replace(value=values.get(one.id)) for one in standing.state.attempts]
    return standing.with_attempts(attempts).result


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
