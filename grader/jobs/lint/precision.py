"""Keys that a student who does everything right could miss, through rounding."""

from __future__ import annotations

from decimal import Context, Decimal
from fractions import Fraction
from functools import lru_cache

from grader.answers import Expression, ExpressionError, Quantity, read_written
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
from grader.answers.expressions.tree import rebuild, walk
from grader.errors import InputError
from grader.jobs.lint.findings import Tally
from grader.problems import Question, Variant
from grader.problems.constants import CONSTANTS
from grader.problems.scope import is_in_unit, write_value

CARRIED = 4
_CONSTANT_TRIALS = 12


def check_carrying(tally: Tally, sound: list[int]) -> None:
    for index in sound:
        variant = tally.variants[index]
        asked = max(question.figures or 0 for question in variant.questions)
        working = _Working(variant, max(CARRIED, asked + 2))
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
    """Find keys that fail when a constant moves by half of its last printed digit."""
    for index in sound[:: max(1, len(sound) // _CONSTANT_TRIALS)]:
        variant = tally.variants[index]
        for name in variant.problem.spec.constants:
            for question in _upset_by(variant, name):
                tally.add(
                    "constant",
                    question.path,
                    f"A student who takes {name} to more figures than {CONSTANTS[name]} may fail "
                    f"part {question.part.name}.",
                    f"Widen `tolerance`, or make {name} a fixed given with more figures.",
                    index,
                )


def _upset_by(variant: Variant, constant: str) -> list[Question]:
    problem, printed = variant.problem, read_written(CONSTANTS[constant]).quantity
    digits = Decimal(CONSTANTS[constant].split()[0]).as_tuple().digits
    factor = 1 + Fraction(1, 2 * int("".join(map(str, digits))))
    # What the sheet prints stays as printed, whatever it was worked out from.
    values = {n: variant.values[n] for n in problem.printed if n in variant.values}
    values = {n: value for n, value in values.items() if variant.scope.formula(n) is None}
    values[constant] = Quantity(printed.components[0] * factor, printed.dimension)
    other = variant.replacing(values)
    upset = []
    for question in variant.questions:
        name = question.part.name
        if question.value and constant in problem.depends_on(name):
            try:
                if not question.key().accepts(other.scope.value(name)):
                    upset.append(question)
            except InputError:
                upset.append(question)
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
        if not definition or (let and let.figures) or is_in_unit(definition.text, definition.unit):
            return scope.value(name)
        factor = scope.unit(definition.unit).factor
        if let and name in problem.printed:
            return self._round(scope.value(name), factor)
        terms, whole = _terms(scope.prepare(problem.read(definition.text)))
        results: dict[str, Quantity] = {}
        for label, term in terms:
            results[label] = self._round(self._evaluate(term, results), Fraction(1))
        return self._round(self._evaluate(whole, results), factor)

    def _evaluate(self, expression: Expression, results: dict[str, Quantity]) -> Quantity:
        return expression.evaluate({n: results.get(n) or self.value(n) for n in expression.names})

    def _round(self, quantity: Quantity, unit: Fraction) -> Quantity:
        rounded = tuple(
            unit
            * Fraction(
                self._context.divide(x.numerator * unit.denominator, x.denominator * unit.numerator)
            )
            for x in quantity.components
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
