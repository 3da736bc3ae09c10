"""Mark a student's answers to one variant, part by part, with errors carried forward."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from grader.answers import Status, Verdict
from grader.answers.keys import diagnoses
from grader.answers.notation.numerals import DecimalMark
from grader.problems.carrying.plausibility import is_plausible, is_possible
from grader.problems.carrying.reworking import Earlier, follows_from, reworkings
from grader.problems.carrying.sources import sources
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
    review: bool = False  # a person should look, and may give more than `points`

    @property
    def waits(self) -> bool:
        """Whether `points` is only what has been earned so far, until a person marks the answer."""
        return self.review or self.status is Status.PENDING


def mark_questions(
    answers: Iterable[tuple[Question, str | Mark]], hints: bool, decimal: DecimalMark
) -> Iterator[tuple[Question, Mark]]:
    """Mark typed answers in the order of their parts. One that comes as a Mark keeps it."""
    marked: list[tuple[Question, Mark]] = []
    for question, one in answers:
        mark = one if isinstance(one, Mark) else _mark(question, one, marked, hints, decimal)
        marked.append((question, mark))
        yield marked[-1]


def mark_question(
    question: Question,
    response: str,
    earlier: Iterable[tuple[Question, str | Mark]],
    hints: bool,
    decimal: DecimalMark,
) -> Mark:
    """Mark one part. The `earlier` answers are judged only if an error may have been carried."""
    return _mark(question, response, mark_questions(earlier, False, decimal), hints, decimal)


def _mark(
    question: Question,
    response: str,
    earlier: Iterable[tuple[Question, Mark]],
    hints: bool,
    decimal: DecimalMark,
) -> Mark:
    part = question.part
    if not response.strip():
        return Mark(part, response, None, Fraction(0), "No answer.")
    verdict = question.judge(response, decimal, hints)
    mark = _from_verdict(part, response, verdict)
    answer = verdict.value
    if answer is None or verdict.status is Status.INVALID or _has_right_value(question, verdict):
        return mark
    if question.also_accepts(answer):
        return replace(
            mark, status=Status.CORRECT, points=part.points, message="Correct.", diagnosis=None
        )
    # Carrying is tried before listed mistakes, so that an earlier slip never costs twice.
    after_errors: dict[tuple[str, ...], Question] = {}
    for blamed, own in reworkings(question, answer, _fit_to_carry(question, earlier)):
        if not all(source.is_right for source in blamed):
            after_errors.setdefault(tuple(source.name for source in blamed), own)
        followed = own.judge(response, decimal, hints=False)
        if _has_right_value(own, followed):
            *others, last = (f"({source.question.part.letter})" for source in blamed)
            parts = f"answers to {', '.join(others)} and {last}" if others else f"answer to {last}"
            note = "" if followed.status is Status.CORRECT else f" {followed.message}"
            return replace(
                _from_verdict(part, response, followed),
                message=f"This follows from your {parts}, so it earns credit.{note}",
                diagnosis="error carried forward",
                carried=True,
            )
    for candidate in (question, *after_errors.values()):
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
    return _diagnosed(question, next(iter(after_errors.values()), None), mark, hints, decimal)


def _diagnosed(
    question: Question, after_error: Question | None, mark: Mark, hints: bool, decimal: DecimalMark
) -> Mark:
    """A kind that derives slips from its key has the last word on what went wrong.

    `after_error` is the question as it follows from the student's earlier wrong answers.
    """
    if mark.status is not Status.INCORRECT or not question.derives_hints:
        return mark
    hint = question.diagnose(mark.response, decimal)
    if hint is None and after_error and after_error.value:
        hint = after_error.diagnose(mark.response, decimal)
        hint = None if hint and hint.diagnosis in diagnoses.COMPARISONS else hint
    is_of_dimension = hint and hint.diagnosis == diagnoses.WRONG_DIMENSION.diagnosis
    if hint and is_of_dimension and question.problem.units == "required":
        hint = hint.about()  # To describe the key's dimension would be to show its unit.
    message = f"Incorrect. {hint.message}" if hint and hints else "Incorrect."
    return replace(mark, message=message, diagnosis=hint.diagnosis if hint else None)


def _fit_to_carry(question: Question, earlier: Iterable[tuple[Question, Mark]]) -> list[Earlier]:
    """The earlier answers that this part may have been worked out from."""
    needed = sources(question.problem, question.part.name)
    fit: list[Earlier] = []
    nonsense: list[Earlier] = []
    for source, mark in earlier if needed else ():
        if source.part.name in needed and (answer := _carriable(source, mark)):
            # What was worked out from nonsense is nonsense, even if it is of a likely size.
            if answer.is_right or (
                _is_sensible(answer, mark)
                and (mark.carried or not follows_from(answer, nonsense, fit))
            ):
                fit.append(answer)
            else:
                nonsense.append(answer)
    return fit


def _carriable(question: Question, mark: Mark) -> Earlier | None:
    if mark.value is None or mark.status is Status.INVALID:
        return None
    value = question.carried(mark.value, _is_right(mark))
    if value is None:
        return None
    if _is_right(mark):
        return Earlier(question, value, is_right=True)
    listed = question.explain(mark.value)
    hints = [mistake.hint for mistake in question.spec.mistakes]
    index = hints.index(listed.hint) if listed and listed.hint in hints else None
    return Earlier(question, value, is_right=False, mistake=index)


def _is_sensible(answer: Earlier, mark: Mark) -> bool:
    explained = mark.carried or answer.mistake is not None
    return is_possible(answer.question, answer.value) and (
        explained or is_plausible(answer.question, answer.value, mark.diagnosis)
    )


def _is_right(mark: Mark) -> bool:
    return mark.status is Status.CORRECT and not mark.carried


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
        review=verdict.review,
    )
