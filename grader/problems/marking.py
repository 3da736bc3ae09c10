"""Mark a student's answers to one variant, part by part, with errors carried forward."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import combinations, islice

from grader.answers import Expression, Quantity, Status, Verdict
from grader.answers.notation.numerals import DecimalMark
from grader.errors import InputError
from grader.problems.kinds.question import Part, Question, Value
from grader.problems.scope import Scope

MAX_COMBINATIONS = 16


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
    carried = list(_carried_questions(question, answer, earlier))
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


def _carried_questions(
    question: Question, typed: Value, earlier: Iterable[tuple[Question, Mark]]
) -> Iterator[tuple[tuple[str, ...], Question]]:
    """The question as it stands after each set of earlier answers, with those parts' letters."""
    needed = question.problem.depends_on(question.part.name)
    marks = {source: mark for source, mark in earlier if source.part.name in needed}
    usable = {source: value for source in marks if (value := _carriable(source, marks[source]))}
    wrong = [source for source in usable if not _is_right(marks[source])]
    # Try all that the student wrote first, rounding included. Then try subsets of the wrong
    # answers: the student may have kept more figures, or started again from the givens.
    subsets = (c for size in range(len(wrong), 0, -1) for c in combinations(wrong, size))
    seen = {question.expected}
    for sources in dict.fromkeys([tuple(usable), *islice(subsets, MAX_COMBINATIONS)]):
        answers = {source: usable[source] for source in sources}
        named = {source.part.name: value for source, value in answers.items()}
        scope = Scope(question.problem, question.scope.givens, named)
        own = type(question)(question.part, scope, question.order)
        try:
            if own.expected in seen or own.is_trivial(question, typed, answers):
                continue
            own.key()
        except (InputError, RecursionError):  # nothing can be worked out from those answers
            continue
        seen.add(own.expected)
        blamed = [source for source in sources if source in wrong] or sources
        yield tuple(source.part.letter for source in blamed), own


def _carriable(question: Question, mark: Mark) -> Quantity | Expression | None:
    if mark.value is None or mark.status is Status.INVALID or mark.value == question.expected:
        return None
    return question.carried(mark.value, _is_right(mark))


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
