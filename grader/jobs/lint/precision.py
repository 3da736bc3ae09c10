"""Keys that a student who does everything right could miss, through rounding."""

from __future__ import annotations

from decimal import Context, Decimal
from fractions import Fraction
from functools import lru_cache

from grader.answers import Expression, ExpressionError, Quantity, Unit, read_written
from grader.answers.expressions.nodes import (
    Calculus,
    Conditional,
    Negation,
    Node,
    Number,
    Product,
    Sum,
    UnitFactor,
    UnitVector,
    Variable,
)
from grader.answers.expressions.tree import is_zero, rebuild, walk
from grader.answers.units.parser import NO_UNIT
from grader.errors import InputError
from grader.jobs.lint.findings import Tally
from grader.problems import Question, Variant
from grader.problems.constants import MOST_FIGURES, constant
from grader.problems.scope import write_value

CARRIED = 4
_CONSTANT_TRIALS = 12


def check_carrying(tally: Tally, sound: list[int]) -> None:
    for index in sound:
        variant = tally.variants[index]
        asked = max(question.figures or 0 for question in variant.questions)
        stated = variant.problem.spec.constant_figures or 0
        # 5.000 °C has four figures, and the same in kelvin has six.
        on_scale = 2 * any(written.unit.zero > 0 for written in variant.scope.written)
        working = _Working(variant, max(CARRIED + on_scale, asked + 2, stated))
        for question in variant.questions:
            if not (question.value and question.unit and any(question.value.components)):
                continue
            try:
                answer = working.value(question.part.name)
                if question.key().accepts(answer):
                    continue
                outcome = f"gets {write_value(answer, question.unit).text}"
            except (ExpressionError, InputError):
                outcome = "gets no value"
            tally.add(
                "rounding",
                question.path,
                f"A student who carries {working.figures} figures {outcome} for part "
                f"{question.part.name}, which fails the key {question.answer.text}.",
                "Avoid a small difference of large numbers, with the ranges, `require` or a "
                "rearranged key; or widen `tolerance`.",
                index,
            )


def check_constants(tally: Tally, sound: list[int]) -> None:
    """Find keys that hang on digits which the printed constants lack."""
    for index in sound[:: max(1, len(sound) // _CONSTANT_TRIALS)]:
        variant = tally.variants[index]
        printed = variant.problem.constants
        precise = {name: constant(name, MOST_FIGURES) for name in printed}
        values = {
            n: read_written(text).quantity for n, text in precise.items() if text != printed[n]
        }
        wrong = _upset_by(variant, values)
        for question, value in wrong.items():
            outcome = write_value(value, question.unit).text if value and question.unit else "none"
            tally.add(
                "coarse-constant",
                question.path,
                f"The key of part {question.part.name} is {question.answer.text} with the "
                f"constants as printed, but {outcome} with their precise values.",
                f"Add `constant_figures: {_figures_needed(variant)}`, which the sheet then prints.",
                index,
            )
        for name, text in printed.items():
            for question in _upset_by(variant, {name: _half_a_digit_up(text)}):
                more = precise[name] != text
                if question not in wrong:
                    tally.add(
                        "constant",
                        question.path,
                        f"A student who takes {name} to more figures than {text} may fail "
                        f"part {question.part.name}.",
                        "Widen `tolerance`, or "
                        + ("raise `constant_figures`." if more else f"make {name} a fixed given."),
                        index,
                    )


def _half_a_digit_up(text: str) -> Quantity:
    printed, digits = read_written(text).quantity, Decimal(text.split()[0]).as_tuple().digits
    factor = 1 + Fraction(1, 2 * int("".join(map(str, digits))))
    return Quantity(printed.components[0] * factor, printed.dimension)


def _figures_needed(variant: Variant) -> int:
    """Three more than the fewest figures at which no key hangs on the constants' last digit."""
    for figures in range(5, MOST_FIGURES - 2):
        texts = {name: constant(name, figures) for name in variant.problem.constants}
        values = {name: read_written(text).quantity for name, text in texts.items()}
        finer = variant.replacing(values)
        moved = (values | {name: _half_a_digit_up(text)} for name, text in texts.items())
        if not any(_upset_by(finer, each) for each in moved):
            return figures + 3
    return MOST_FIGURES


def _upset_by(variant: Variant, constants: dict[str, Quantity]) -> dict[Question, Quantity | None]:
    """The parts that a student fails with these constants, and the answers that they get."""
    problem = variant.problem
    # What the sheet prints stays as printed, whatever it was worked out from.
    values = {n: variant.values[n] for n in problem.printed if n in variant.values}
    values = {n: value for n, value in values.items() if variant.scope.formula(n) is None}
    other = variant.replacing(values | constants)
    upset: dict[Question, Quantity | None] = {}
    for question in variant.questions:
        name = question.part.name
        try:
            if question.value and constants.keys() & problem.depends_on(name):
                value = other.scope.value(name)
                if not question.key().accepts(value):
                    upset[question] = value
        except InputError:
            upset[question] = None
    return upset


class _Working:
    """A student's arithmetic: exact givens, and every result written down rounded."""

    def __init__(self, variant: Variant, figures: int) -> None:
        self.variant, self.figures = variant, figures
        self._context = Context(prec=figures)
        self._values: dict[str, Quantity] = {}

    def value(self, name: str) -> Quantity:
        if name not in self._values:
            self._values[name] = self._work_out(name)
        return self._values[name]

    def _work_out(self, name: str) -> Quantity:
        problem, scope = self.variant.problem, self.variant.scope
        definition, let = problem.definitions.get(name), problem.spec.let.get(name)
        if not definition or (let and let.figures) or definition.is_bare_number:
            return scope.value(name)
        unit = scope.unit_of(name)
        if let and name in problem.printed:
            return self._round(scope.value(name), unit)
        working = scope.working(problem.read(definition.text), name)
        if is_zero(working.tree):
            return scope.value(name)  # which has a dimension, as a bare 0 has not
        terms, whole = _terms(working)
        results: dict[str, Quantity] = {}
        for label, term in terms:
            results[label] = self._round(self._evaluate(term, results), NO_UNIT)
        return self._round(self._evaluate(whole, results), unit)

    def _evaluate(self, expression: Expression, results: dict[str, Quantity]) -> Quantity:
        return expression.evaluate({n: results.get(n) or self.value(n) for n in expression.names})

    def _round(self, quantity: Quantity, unit: Unit) -> Quantity:
        rounded = tuple(
            unit.zero + unit.factor * Fraction(self._context.divide(x.numerator, x.denominator))
            for x in map(unit.number, quantity.components)
        )
        return Quantity(rounded if quantity.is_vector else rounded[0], quantity.dimension)


@lru_cache(maxsize=512)
def _terms(expression: Expression) -> tuple[tuple[tuple[str, Expression], ...], Expression]:
    """The computed terms of each sum, innermost first, and the expression in their labels."""
    terms: list[tuple[str, Expression]] = []

    def split(node: Node) -> Node:
        if isinstance(node, Calculus | Conditional):
            return node
        node = rebuild(node, split)
        return rebuild(node, label) if isinstance(node, Sum) else node

    def label(term: Node) -> Node:
        # A student copies down a number or a multiple of one name, without rounding it.
        types = [type(node) for node in walk(term)]
        plain = set(types) <= {Number, UnitFactor, Variable, Negation, Product, Sum}
        if (plain and types.count(Variable) <= 1) or isinstance(term, Sum) or UnitVector in types:
            return term
        terms.append((f"term {len(terms)}", Expression(term)))
        return Variable(terms[-1][0])

    whole = Expression(split(expression.tree))
    return tuple(terms), whole
