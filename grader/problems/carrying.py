"""Error carried forward: the keys that follow from a student's own earlier answers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations, islice
from typing import TYPE_CHECKING

from grader.answers import Expression, ExpressionError, Quantity, Status
from grader.errors import InputError
from grader.problems.question import MAX_FORMULA_LENGTH, Answer, Question, accepts

if TYPE_CHECKING:
    from grader.problems.marking import Mark

MAX_COMBINATIONS = 16
# So near that an honest slip almost never lands there.
_ALMOST = Fraction(1, 1000)


def carried_questions(
    question: Question, typed: Answer, earlier: Sequence[Mark]
) -> Iterator[tuple[tuple[str, ...], Question]]:
    """The question as it stands after each set of earlier answers, with those parts' letters."""
    variant = question.variant
    needed = variant.problem.depends_on(question.part.name)
    usable = {
        mark.part: value
        for mark in earlier
        if mark.part.name in needed
        and (value := _carriable(variant.question(mark.part.name), mark))
    }
    right = {mark.part for mark in earlier if mark.status is Status.CORRECT and not mark.carried}
    wrong = [part for part in usable if part not in right]
    # First all that the student wrote, rounding included. But they may have kept more figures,
    # or started afresh from the givens for some of the wrong parts.
    subsets = (c for size in range(len(wrong), 0, -1) for c in combinations(wrong, size))
    seen = {question.expected}
    for parts in dict.fromkeys([tuple(usable), *islice(subsets, MAX_COMBINATIONS)]):
        answers = {part.name: usable[part] for part in parts}
        own = Question(variant.replacing(answers), question.part)
        try:
            if own.expected in seen or _trivial(question, own, typed, answers):
                continue
            own.key()
        except (InputError, RecursionError):  # nothing can be worked out from those answers
            continue
        seen.add(own.expected)
        blamed = [part for part in parts if part in wrong] or parts
        yield tuple(part.letter for part in blamed), own


def _carriable(question: Question, mark: Mark) -> Quantity | Expression | None:
    """The student's answer, if it differs from the key and is something to build on."""
    answer, key = mark.value, question.expected
    if mark.status is Status.INVALID or answer == key:
        return None
    if isinstance(answer, Quantity) and isinstance(key, Quantity):
        return answer if answer.dimension == key.dimension and not _is_zero(answer) else None
    if not isinstance(answer, Expression) or not isinstance(key, Expression):
        return None
    if mark.status is Status.CORRECT and not mark.carried:
        return None
    if len(answer.text) > MAX_FORMULA_LENGTH or (key.names and not answer.names):
        return None
    symbols = {name: question.scope.symbol(name) for name in answer.names | key.names}
    try:
        dimensions = {answer.dimension(symbols), key.dimension(symbols)} - {None}
    except ExpressionError:
        return None
    if not key.is_equation and (len(dimensions) > 1 or _vanishes(question, answer)):
        return None
    return answer


def _trivial(
    question: Question, own: Question, typed: Answer, answers: dict[str, Quantity | Expression]
) -> bool:
    """Whether the earlier answers leave nothing to work out: 0, 1, or something to copy."""
    key = own.expected
    if isinstance(key, Expression):
        bare = bool(question.expression and question.expression.names) and not key.names
        return bare or (not key.is_equation and (_vanishes(own, key) or _copies(question, own)))
    if not isinstance(key, Quantity):
        return False
    zero = Quantity(
        (Fraction(0),) * len(key.components) if key.is_vector else Fraction(0), key.dimension
    )
    problem, scope = question.part.problem, question.scope
    used = problem.depends_on(question.part.name).intersection(problem.printed)
    to_copy = [(scope.value(name), scope.value(name)) for name in filter(scope.has_value, used)]
    to_copy += [
        (answer, scope.value(name))
        for name, answer in answers.items()
        if isinstance(answer, Quantity)
    ]
    contrived = any(_is_contrived(a, question.variant.question(n)) for n, a in answers.items())
    if _is_zero(key) or (contrived and _is_one(key, own)):
        return True
    # Honest work may fall within the tolerance of some given by chance, but seldom on top of it.
    to_copy = [pair for pair in to_copy if _almost(key, pair[0]) or _almost(typed, pair[0])]
    return any(
        accepts(own.key(), copied) and not accepts(question.key(), true)
        for copied, true in [(zero, zero), *to_copy]
    )


def _almost(answer: Answer, other: Quantity) -> bool:
    if not isinstance(answer, Quantity) or len(answer.components) != len(other.components):
        return False
    gaps = (abs(a - b) for a, b in zip(answer.components, other.components, strict=True))
    return max(gaps) <= _ALMOST * max(abs(b) for b in other.components)


def _copies(question: Question, own: Question) -> bool:
    """Whether the formula has shrunk to a lone symbol, or to the answer to an earlier part."""
    key, true = own.expression, question.expression
    if key and true and key.text in key.names and true.text not in true.names:
        return True
    needed = question.part.problem.depends_on(question.part.name)
    return any(
        _accepts_part(own, part.name) and not _accepts_part(question, part.name)
        for part in question.part.problem.parts
        if part.name in needed and part.spec.formula
    )


def _accepts_part(question: Question, name: str) -> bool:
    formula = question.scope.formula(name)
    return formula is not None and accepts(question.key(), formula)


def _is_one(value: Quantity, question: Question) -> bool:
    """Whether it is 1 in the question's unit, or in SI."""
    if question.unit is None or isinstance(value.value, tuple):
        return False
    return any(abs(abs(value.value) / one - 1) < _ALMOST for one in (question.unit.factor, 1))


def _is_contrived(answer: Quantity | Expression, question: Question) -> bool:
    """A 1, or a number so far off that it drops out of a sum. An honest slip may give 1 too."""
    if not isinstance(answer, Quantity) or question.value is None:
        return False
    sizes = [max(map(abs, each.components)) for each in (answer, question.value)]
    return _is_one(answer, question) or min(sizes) < _ALMOST * max(sizes)


def _is_zero(quantity: Quantity) -> bool:
    return not any(quantity.value) if isinstance(quantity.value, tuple) else not quantity.value


def _vanishes(question: Question, formula: Expression) -> bool:
    try:
        return question.key_for(formula).judge("0", hints=False).status is Status.CORRECT
    except InputError:  # defined nowhere, so just as useless
        return True
