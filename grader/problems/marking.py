"""Mark a student's answers to one variant, part by part."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from grader.answers import Status, Verdict
from grader.answers.notation.numerals import DecimalMark
from grader.problems.carrying import Answered, carried_questions
from grader.problems.kinds.question import Part, Question, Value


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
    value: Value | None = None


def mark_questions(
    questions: Sequence[Question], responses: Mapping[str, str], hints: bool, decimal: DecimalMark
) -> tuple[Mark, ...]:
    marks: list[Mark] = []
    earlier: list[Answered] = []
    for question in questions:
        mark = _mark(question, responses.get(question.part.name, ""), earlier, hints, decimal)
        marks.append(mark)
        earlier += _answered(question, mark)
    return tuple(marks)


def mark_question(
    question: Question,
    response: str,
    earlier: Iterable[tuple[Question, str]],
    hints: bool,
    decimal: DecimalMark,
) -> Mark:
    """Mark one part. The `earlier` answers are judged only if an error may have been carried."""

    def judged() -> Iterator[Answered]:
        found: list[Answered] = []
        for source, text in earlier:
            found += _answered(source, _mark(source, text, found, False, decimal))
        yield from found

    return _mark(question, response, judged(), hints, decimal)


def _answered(question: Question, mark: Mark) -> Iterator[Answered]:
    if mark.value is not None and mark.status is not Status.INVALID:
        yield Answered(question, mark.value, mark.status is Status.CORRECT and not mark.carried)


def _mark(
    question: Question,
    response: str,
    earlier: Iterable[Answered],
    hints: bool,
    decimal: DecimalMark,
) -> Mark:
    part = question.part
    if not response.strip():
        return Mark(part, response, None, Fraction(0), "No answer.")
    verdict = question.key(decimal).judge(response, hints=hints)
    mark = _from_verdict(part, response, verdict)
    answer = verdict.value
    if answer is None or verdict.status is Status.INVALID or _has_right_value(question, verdict):
        return mark
    if question.also_accepts(answer):
        return replace(
            mark, status=Status.CORRECT, points=part.points, message="Correct.", diagnosis=None
        )
    # Carrying is tried before listed mistakes, so that an earlier slip never costs twice.
    carried = list(carried_questions(question, answer, list(earlier)))
    for letters, own in carried:
        followed = own.key(decimal).judge(response, hints=False)
        if _has_right_value(own, followed):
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
        if explanation := candidate.explain(answer):
            hint, credit, diagnosis = explanation
            mark = replace(mark, hint=hint if hints else None)
            if credit is None:
                return mark
            return replace(
                mark,
                status=Status.PARTIAL if credit else Status.INCORRECT,
                points=part.points * credit,
                message="Partly correct." if credit else "Incorrect.",
                diagnosis=diagnosis,
            )
    return mark


def _has_right_value(question: Question, verdict: Verdict) -> bool:
    partial = verdict.status is Status.PARTIAL and question.partial_has_right_value
    return partial or verdict.status is Status.CORRECT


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
