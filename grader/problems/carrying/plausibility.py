"""Which wrong answers a teacher would follow on from, and how far rounding may have moved them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from fractions import Fraction

from grader.answers import Expression, ExpressionError, Quantity
from grader.answers.expressions import nodes
from grader.answers.keys import diagnoses
from grader.answers.notation.numerals import magnitude, rounded
from grader.problems.carrying.own_scope import constant_value
from grader.problems.conventions.signs import takes_either_sign
from grader.problems.kinds.question import Question, Value

WILD = 20
"""A number that is off by more than this factor is carried only if a slip explains it."""
WILD_COEFFICIENT = 100
"""The same for the number in front of a formula, where a lost 8π² is an ordinary slip."""
MOST_ROUNDING = Fraction(1, 10)
"""The share of a key by which the rounding of earlier answers is allowed to move it."""

# These say that an answer is wrong, but not how it came about.
_VAGUE = {
    diagnoses.WRONG_MAGNITUDE.diagnosis,
    diagnoses.WRONG_DIRECTION.diagnosis,
    diagnoses.NUMERICAL_FACTOR.diagnosis,
}


def is_possible(question: Question, value: Value) -> bool:
    """Whether the value has a sign that the quantity can have."""
    key = question.value
    if key is None or isinstance(key.value, tuple) or key.value * value.value >= 0:
        return True
    return takes_either_sign(question.problem, question.part.name, key)


def is_plausible(question: Question, answer: Quantity | Expression, diagnosis: str | None) -> bool:
    """Whether a wrong answer is of a size that a slip could give. `diagnosis` is its mark's."""
    explained = diagnosis is not None and diagnosis not in _VAGUE
    if isinstance(answer, Expression):
        return explained or not _has_wild_coefficient(question, answer)
    key, unit = question.value, question.unit
    if key is None or unit is None:
        return True
    sizes = [max(map(abs, each.components)) for each in (answer, key)]
    # A key of zero sets no scale.
    if not sizes[1] or max(sizes) <= WILD * min(sizes):
        return True
    # A key near 1000 km must not make `1 km` a slip in the power of ten.
    return explained and sizes[0] not in (1, unit.factor)


def _has_wild_coefficient(question: Question, answer: Expression) -> bool:
    if answer.is_equation or answer.is_vector:
        return False
    ratio = Expression(nodes.Quotient(answer.tree, question.expected.tree))
    try:
        size = abs(constant_value(question.scope, ratio).components[0])
    except ExpressionError:  # they differ by more than a number
        return False
    return not Fraction(1, WILD_COEFFICIENT) <= size <= WILD_COEFFICIENT


def is_near(question: Question, typed: Value) -> bool:
    """Whether rounding in earlier answers could be all that keeps this number from the key."""
    key = question.value
    if key is None or key.dimension != typed.dimension:
        return False
    reach = (MOST_ROUNDING + question.rtol) * max(map(abs, key.components)) + (question.atol or 0)
    return all(abs(a - b) <= reach for a, b in zip(key.components, typed.components, strict=True))


def before_rounding(question: Question, answer: Quantity | Expression) -> Iterator[Quantity]:
    """The answer with each component in turn moved by half a unit in its last figure."""
    if not isinstance(answer, Quantity) or question.unit is None:
        return
    for index, component in enumerate(answer.components):
        if component:
            moved = list(answer.components)
            moved[index] += _half_unit(component / question.unit.factor) * question.unit.factor
            yield replace(answer, value=tuple(moved) if answer.is_vector else moved[0])


def _half_unit(number: Fraction) -> Fraction:
    """A number counts as having three figures or more, since that is what a sheet asks for."""
    for figures in range(3, 18):
        if rounded(number, figures).value == number:
            return Fraction(10) ** (magnitude(number) + 1 - figures) / 2
    return abs(number) / 200  # It was typed in another unit. This is the most that three can lose.


def nearest(key: Quantity, typed: Quantity, moved: Iterable[Quantity]) -> Quantity:
    """The value nearest to `typed` that the key can take, if each input can move it that far."""
    others = [each.components for each in moved]
    values = []
    for index, (own, wanted) in enumerate(zip(key.components, typed.components, strict=True)):
        reach = sum(abs(other[index] - own) for other in others)
        values.append(min(max(wanted, own - reach), own + reach))
    return replace(key, value=tuple(values) if key.is_vector else values[0])
