"""Mark a student's answers to one variant, part by part."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TYPE_CHECKING

from grader.answers import Expression, Status, Verdict
from grader.answers.notation.numerals import DecimalMark
from grader.errors import InputError
from grader.problems.carrying import carried_questions
from grader.problems.question import Answer, Question, accepts
from grader.problems.syntax.fields import read_share

if TYPE_CHECKING:
    from grader.problems.problem import Part
    from grader.problems.variant import Variant


@dataclass(frozen=True)
class Mark:
    """What one answer earned, and why. `status` is None for a blank."""

    part: Part
    response: str
    status: Status | None
    points: Fraction
    message: str
    hint: str | None = None
    read_as: str = ""
    latex: str = ""
    diagnosis: str | None = None
    carried: bool = False
    value: Answer | None = None


def mark_variant(
    variant: Variant, responses: Mapping[str, str], hints: bool, decimal: DecimalMark
) -> tuple[Mark, ...]:
    marks: list[Mark] = []
    for question in variant.questions:
        mark = _mark(question, responses.get(question.part.name, ""), marks, hints, decimal)
        marks.append(mark if hints else replace(mark, hint=None))
    return tuple(marks)


def _mark(
    question: Question, response: str, earlier: list[Mark], hints: bool, decimal: DecimalMark
) -> Mark:
    part = question.part
    if not response.strip():
        return Mark(part, response, None, Fraction(0), "No answer.")
    verdict = question.key(decimal).judge(response, hints=hints)
    mark = _from_verdict(part, response, verdict)
    answer = verdict.value
    # A number that is partly right has the right value, but some options may be wrong ones.
    settled = verdict.status is not Status.INCORRECT and not (
        verdict.status is Status.PARTIAL and question.options
    )
    if settled or answer is None:
        return mark
    if isinstance(answer, Expression) and (
        question.equals_written_out(answer)
        or (
            question.equals_written_out(answer, nearby=True)
            and not _listed_mistake(question, mark, answer)
        )
    ):
        return replace(
            mark, status=Status.CORRECT, points=part.points, message="Correct.", diagnosis=None
        )
    # Credit comes before hints: one slip must not cost twice because the author foresaw it.
    carried = list(carried_questions(question, answer, earlier))
    for letters, own in carried:
        followed = own.key(decimal).judge(response, hints=False)
        if followed.status is Status.CORRECT or (followed.credit and not own.options):
            *others, last = (f"({letter})" for letter in letters)
            parts = f"answers to {', '.join(others)} and {last}" if others else f"answer to {last}"
            note = "" if followed.status is Status.CORRECT else f" {followed.message}"
            return replace(
                _from_verdict(part, response, followed),
                message=f"This follows from your {parts}, so it earns credit.{note}",
                diagnosis="error carried forward",
                carried=True,
            )
    for candidate in (question, *(own for _, own in carried)):
        if named := _listed_mistake(candidate, mark, answer):
            return named
    return mark


def _from_verdict(part: Part, response: str, verdict: Verdict) -> Mark:
    return Mark(
        part,
        response,
        verdict.status,
        part.points * verdict.credit,
        verdict.message,
        read_as=verdict.read_as,
        latex=verdict.latex,
        diagnosis=verdict.diagnosis,
        value=verdict.value,
    )


def _listed_mistake(question: Question, mark: Mark, answer: Answer) -> Mark | None:
    part = question.part
    if isinstance(answer, frozenset):
        for place in sorted(answer - question.correct):
            if part.spec.choice and (hint := part.spec.choice[question.order[place]].hint):
                return replace(mark, hint=hint)
        return None
    for index, mistake in enumerate(part.mistakes):
        try:
            if not accepts(question.key_for(question.mistake(index)), answer):
                continue
        except InputError:  # a mistake that is undefined for these numbers matches nothing
            continue
        credit = read_share(mistake.credit)
        return replace(
            mark,
            status=Status.PARTIAL if credit else Status.INCORRECT,
            points=part.points * credit,
            message="Partly correct." if credit else "Incorrect.",
            hint=mistake.hint,
            diagnosis=mistake.name or question.variant.plain(mistake.hint),
        )
    return None
