"""Where a student stands: their enrolment, with the engine's state read from the database."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from fractions import Fraction
from functools import cached_property, partial

from django.db.models import Q, QuerySet

from grader.answers import Status
from grader.course.assignment.issued import AssignedPart, Issued
from grader.course.assignment.rules import Accommodations, Rules
from grader.course.grading.record import StudentRecord
from grader.course.grading.results import Override, PartResult, Result
from grader.course.grading.scoring import Adjustments, score, score_part
from grader.course.grading.state import HandMark, MarkedAttempt, Policy, State, interleaved
from grader.web.models import Enrolment
from grader.web.store.cache import issued_to, judging, variants_of
from grader.web.store.database.raw_sql import load_attempts
from grader.web.store.stored import answer_named, read_mark, read_override, read_paper

HAS_ANSWERS = Q(attempt__isnull=False) | ~Q(paper={})


@dataclass(frozen=True)
class Regraded:
    """A part's points before and after a regrade that changed them."""

    assigned: AssignedPart
    before: Fraction
    after: Fraction
    at: datetime


@dataclass(frozen=True)
class Standing:
    enrolment: Enrolment
    issued: Issued
    policy: Policy
    state: State

    @property
    def rules(self) -> Rules:
        """With this student's section, accommodations and extension."""
        return self.policy.rules

    @cached_property
    def result(self) -> Result:
        result = score(self.state, self.policy, self.adjustments)
        # A form that was sent blank is a zero, and not a missing submission.
        return replace(result, submitted=True) if self.enrolment.paper else result

    @property
    def parts(self) -> tuple[PartResult, ...]:
        return self.result.parts

    @property
    def score(self) -> Fraction:
        return self.result.score

    def part(self, assigned: AssignedPart) -> PartResult:
        """One part, without scoring the others."""
        return score_part(self.state, assigned, self.policy, self.adjustments)

    @property
    def out_of(self) -> Fraction:
        """Without the parts that are dropped."""
        return self.result.out_of if self.enrolment.assignment.dropped else self.issued.points

    @cached_property
    def adjustments(self) -> Adjustments:
        enrolment, assignment = self.enrolment, self.enrolment.assignment
        return Adjustments(
            self._overrides() if enrolment.overrides else {},
            assignment.dropped,
            StudentRecord.model_validate(enrolment.kept) if enrolment.kept else None,
            by_hand=self._hand_marks() if enrolment.marks else {},
            given=assignment.given,
        )

    def _overrides(self) -> dict[str, Override]:
        found = {id: read_override(one) for id, one in self.enrolment.overrides.items()}
        for assigned in self.issued.parts:
            # A part may have become worth less since its mark was set.
            if (one := found.get(assigned.id)) and one.points > assigned.part.points:
                found[assigned.id] = replace(one, points=assigned.part.points)
        return found

    def _hand_marks(self) -> dict[str, dict[str, HandMark]]:
        rows = {str(one.id): one for one in self.state.attempts}
        marks = defaultdict[str, dict[str, HandMark]](dict)
        for key, stored in self.enrolment.marks.items():
            row = rows.get(key)
            if named := (row.part_id, row.answer_id) if row else answer_named(key):
                marks[named[0]][named[1]] = read_mark(stored)
        return dict(marks)

    @property
    def regraded(self) -> list[Regraded]:
        """The marks that regrades changed, oldest first, of the parts that are still set."""
        parts = {assigned.id: assigned for assigned in self.issued.parts}
        return [
            Regraded(parts[id], Fraction(before), Fraction(after), datetime.fromisoformat(at))
            for id, before, after, at in self.enrolment.regraded
            if id in parts
        ]

    @property
    def started(self) -> bool:
        enrolment = self.enrolment
        return any((self.state.attempts, enrolment.overrides, enrolment.marks, enrolment.paper))

    @property
    def last_submitted(self) -> datetime | None:
        # An unreadable answer joins the attempts only when it is marked, so the last may be older.
        return max(filter(None, (one.submitted_at for one in self.state.attempts)), default=None)

    def with_attempts(self, attempts: Sequence[MarkedAttempt]) -> Standing:
        return replace(self, state=self.state._replace(attempts=attempts))

    def next_number(self, assigned: AssignedPart) -> int:
        """For the part's next Attempt row."""
        return sum(not one.is_from_paper for one in self.state.attempts_at(assigned)) + 1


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
    return standing_with(enrolment, ())


def standing_of(enrolment: Enrolment) -> Standing:
    return standing_with(enrolment, load_attempts([enrolment]).get(enrolment.pk, ()))


def standings_of(enrolments: QuerySet[Enrolment]) -> list[Standing]:
    """Many students' standings, in two queries."""
    # Enrolments are read first. If an answer arrives between the two queries, the version that
    # was read is then out of date, so a write that is based on this standing fails and is redone.
    found = list(enrolments.select_related("assignment", "person").order_by("pk"))
    attempts = load_attempts(found)
    return [standing_with(enrolment, attempts.get(enrolment.pk, ())) for enrolment in found]


def standing_with(enrolment: Enrolment, attempts: Sequence[MarkedAttempt]) -> Standing:
    """`attempts` are those made on the site. The enrolment has the ones from paper."""
    issued, student = issued_to(enrolment), enrolment.student
    person = enrolment.person
    rules = issued.settings.rules.for_student(
        replace(student, section=person.section) if person and person.section else student,
        enrolment.extension,
        Accommodations(**person.accommodations) if person and person.accommodations else None,
        enrolment.started_at,
    )
    variants = partial(variants_of, enrolment)
    state = State(student, issued.parts, variants, attempts)
    if stored := enrolment.paper:
        both = interleaved(read_paper(stored["attempts"]), state.attempts, lambda a: a.submitted_at)
        unreadable = {one.part_id: one for one in read_paper(stored["unreadable"])}
        state = state._replace(attempts=both, unreadable=unreadable)
    return Standing(enrolment, issued, Policy.online(issued.settings, rules), state)
