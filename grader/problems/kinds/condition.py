"""`condition:` as the key. Any inequality or interval that holds on the same set is right."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import ClassVar, NamedTuple

from grader.answers import (
    DIMENSIONLESS,
    Expression,
    ExpressionError,
    Quantity,
    Status,
    Symbol,
    Unit,
)
from grader.answers.conditions.overlap import Tolerance
from grader.answers.conditions.reading import measured, with_marked_units
from grader.answers.equivalence.reduction import Background
from grader.answers.expressions import nodes
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.tree import free_names, is_zero, rebuild, walk
from grader.answers.keys.condition import ConditionKey, Inequality, subject_of
from grader.answers.notation.numerals import DecimalMark
from grader.answers.units.parser import si_unit
from grader.problems.kinds.background import background, is_scalar_symbol, named_in_ask, stated_lets
from grader.problems.kinds.formula import check_terms
from grader.problems.kinds.number import read_tolerance
from grader.problems.kinds.question import Fault, Part, Question, Value
from grader.problems.kinds.quiz import QuizForm
from grader.problems.kinds.trials import choice_among_mistakes
from grader.problems.schema import BasePartSpec, OneOrMore, Role
from grader.problems.scope import Shown, write_value
from grader.problems.syntax.fields import Formula, KeyPath, Text


def _as_written(text: str) -> str:
    """In a condition, a single = compares."""
    return re.sub(r"(?<![<>=!])=(?!=)", "==", text)


class ConditionSpec(BasePartSpec):
    key: ClassVar[str] = "condition"
    takes_mistakes: ClassVar[bool] = True
    forms: ClassVar[dict[str, str]] = {"condition/": "Write it like n > -3, or 0 < e < 1."}

    condition: Formula
    """The key, when the answer is an inequality or a range."""
    unit: str = ""
    tolerance: Text = "1%"
    """Relative (2%), or absolute (0.5 deg, ±0.01)."""
    in_terms_of: OneOrMore[Text] | None = None
    """The only symbols that the answer may use."""

    def expressions(self) -> Iterator[tuple[KeyPath, str, Role]]:
        yield (self.key,), with_marked_units(_as_written(self.condition)), "condition"
        for index, mistake in enumerate(self.mistakes):
            text = with_marked_units(_as_written(mistake.text))
            yield ("mistakes", index, self.key), text, "condition"


class Bounds(NamedTuple):
    """A condition, with the values that its symbols have for one student."""

    condition: Inequality
    values: tuple[tuple[str, Fraction], ...]


@lru_cache(maxsize=256)
def _condition_key(
    bounds: Bounds,
    symbols: tuple[tuple[str, Symbol], ...],
    subject: str | None,
    constants: frozenset[str],
    tolerance: Tolerance,
    prose: frozenset[str],
    decimal: DecimalMark,
    stated: Background,
) -> ConditionKey:
    return ConditionKey(
        bounds.condition,
        dict(symbols),
        subject=subject,
        values=dict(bounds.values),
        constants=constants,
        tolerance=tolerance,
        prose=prose,
        decimal=decimal,
        background=stated,
    )


class ConditionQuestion(Question):
    kind = "condition"
    spec_type = ConditionSpec
    spec: ConditionSpec
    form = "an inequality"
    note = "Give an inequality or an interval."
    signs = "< > ≤ ≥ ∞"
    quiz_form_varies = True

    @classmethod
    def check(cls, part: Part) -> None:
        assert isinstance(part.spec, ConditionSpec)
        check_terms(part, part.spec.in_terms_of)
        try:
            read_tolerance(part.spec.tolerance)
        except ValueError as error:
            raise part.problem.error((*part.path, "tolerance"), str(error)) from None

    def _read(self, text: str) -> Expression:
        """`200 km` is a length, unless k and m are symbols and their product fits."""
        text, scope = _as_written(text), self.scope
        with suppress(ExpressionError):
            plain = scope.prepare(self.problem.read(text))
            plain.dimension({name: scope.symbol(name) for name in plain.names})
            return plain
        return scope.prepare(self.problem.read(with_marked_units(text)))

    @cached_property
    def _terms(self) -> frozenset[str] | None:
        names = self.spec.in_terms_of
        return None if names is None else frozenset(filter(None, map(self.problem.declared, names)))

    @cached_property
    def _subject(self) -> str | None:
        """The symbol that the condition is on. It varies, even if other parts give it a value."""
        with self.scope.at(self.path):
            condition = self._read(self.spec.condition)
        free = condition.names & set(self.problem.free_symbols)
        asked = (free or condition.names) & set(named_in_ask(self.part))
        return subject_of(condition.tree, asked) or subject_of(
            condition.tree, free or condition.names
        )

    def _work_out(self, text: str) -> Bounds:
        condition = self._read(text)
        if self._terms is not None:
            terms = self._terms | {self._subject or ""}
            condition = self.scope.expand(condition, terms)
            for name in sorted(condition.names - terms):
                raise ExpressionError(f"This needs {name}, which `in_terms_of` leaves out.")
        elif self.spec.unit:
            # The key is printed in numbers, so it may hold steps that the student is never told of.
            told = {*self._offered, *self.problem.spec.parts, *stated_lets(self.part, None)}
            condition = self.scope.expand(condition, frozenset({*told, self._subject or ""}))
        names = sorted({*condition.names, *self._offered} - {self._subject or ""})
        values = ((name, self.scope.value(name).value) for name in names if self._has_value(name))
        scalars = tuple((name, value) for name, value in values if isinstance(value, Fraction))
        # With `in_terms_of`, a number is no answer.
        return Bounds(Inequality(condition.tree), scalars if self._terms is None else ())

    def _has_value(self, name: str) -> bool:
        return self.scope.has_value(name) and self.scope.formula(name) is None

    @cached_property
    def expected(self) -> Bounds:
        with self.scope.at(self.path):
            return self._work_out(self.spec.condition)

    @cached_property
    def _offered(self) -> frozenset[str]:
        problem = self.problem
        if self._terms is not None:
            return self._terms
        known = (n for n in problem.introduced if is_scalar_symbol(self.part, self.scope, n))
        free = set(problem.free_symbols) - problem.local_symbols
        return frozenset({*problem.spec.constants, *free, *known})

    @cached_property
    def symbols(self) -> tuple[str, ...]:
        problem = self.problem
        unsaid = problem.derivatives.keys() - problem.spec.symbols.keys() - (self._terms or set())
        allowed = (self._offered | self.expected.condition.names) - unsaid
        return tuple(name for name in problem.names if name in allowed)

    def _symbol(self, name: str) -> Symbol:
        symbol, declared = self.scope.symbol(name), self.problem.spec.symbols.get(name)
        if name != self._subject or not self._has_value(name) or (declared and declared.domain):
            return symbol
        # The range that a given is drawn from is no limit on the values that are asked about.
        is_size = symbol.dimension != DIMENSIONLESS and symbol.sign > 0
        return replace(symbol, domain="positive" if is_size else "real")

    @cached_property
    def _tolerance(self) -> Tolerance:
        tolerance = read_tolerance(self.spec.tolerance)
        if isinstance(tolerance, Fraction):
            return Tolerance(tolerance)
        factor = (
            self.scope.unit(self.spec.unit).factor if tolerance.dimension == DIMENSIONLESS else 1
        )
        is_bare = not re.search(r"[^\W\d]|°", self.spec.tolerance)
        return Tolerance(Fraction(0), tolerance.components[0] * (factor if is_bare else 1))

    def _key_for(self, value: Bounds, decimal: DecimalMark) -> ConditionKey:
        names = {*self._offered, *value.condition.names, *self.expected.condition.names}
        terms = None if self._terms is None else sorted(self._terms)
        stated = background(self.part, self.scope, names, terms)
        formulas = dict(stated.formulas)
        symbols = tuple((n, Symbol() if n in formulas else self._symbol(n)) for n in sorted(names))
        prose = frozenset(re.findall("[a-z]+", self.spec.ask.lower()))
        constants = frozenset(self.problem.constants)
        return _condition_key(
            value, symbols, self._subject, constants, self._tolerance, prose, decimal, stated
        )

    def also_accepts(self, answer: Expression) -> bool:
        """Whether it is the key once results, such as an earlier part's, are written out."""
        scope, (key, _) = self.scope, self.expected
        keep = frozenset({self._subject or ""})
        with suppress(ExpressionError):
            whole, typed = scope.expand(key, keep), scope.expand(answer, keep)
            if (whole, typed) != (key, answer):
                symbols = {name: self._symbol(name) for name in whole.names | typed.names}
                return ConditionKey(whole, symbols, subject=self._subject).accepts(typed)
        return False

    def _same_value(self, one: str, other: str, decimal: DecimalMark) -> bool:
        key = self._key_for(self.expected, decimal)
        first, second = (key.judge(text, hints=False).value for text in (one, other))
        if first is None or second is None:
            return False
        with suppress(ExpressionError):
            symbols = {name: self._symbol(name) for name in first.names | second.names}
            stated = Background(unlisted=tuple((key.reduction or key).symbols.items()))
            own = ConditionKey(
                first, symbols, tolerance=Tolerance(Fraction(0)), exact=True, background=stated
            )
            return own.accepts(second)
        return bool(first == second)

    def _printed(self, bounds: Bounds) -> Inequality:
        """With a `unit`, boundaries are printed as numbers. So is any that holds a unit."""
        unit = self.scope.unit(self.spec.unit) if self.spec.unit else None
        valued = dict(bounds.values).keys() if unit else set()

        def worked_out(node: Node) -> Node:
            units = [each.text for each in walk(node) if type(each) is nodes.UnitFactor]
            if isinstance(node, nodes.Condition) or not free_names(node) <= valued:
                is_side = isinstance(node, nodes.Condition | nodes.Sum | nodes.Negation)
                return rebuild(node, worked_out) if is_side else node
            if is_zero(node) or not (unit or units) or (not unit and _is_measure(node)):
                return node
            return _as_number(self.scope.evaluate(Expression(node)), unit)

        return Inequality(worked_out(bounds.condition.tree))

    @cached_property
    def answer(self) -> Shown:
        with self.scope.at(self.path):
            printed = self._printed(self.expected)
        return Shown(printed.latex, printed.text)

    def faults(self) -> Iterator[Fault]:
        key = self._key_for(self.expected, "point")
        with self.scope.at(self.path):
            # The check needs no values, and without them a whole class shares one key.
            self._key_for(Bounds(self.expected.condition, ()), "point").check()
        yield from super().faults()
        for index, mistake in self.mistakes.items():
            if key.judge(self._printed(mistake).text, hints=False).status is Status.CORRECT:
                yield Fault(
                    "mistake",
                    self.mistake_path(index),
                    f"The mistake {self.spec.mistakes[index].text} is marked as equal to the key "
                    f"{self.answer.text}.",
                    "Correct it, or rule these givens out with `require`.",
                )

    @property
    def lint_identity(self) -> tuple[object, ...]:
        return self.key(), *self.mistakes.items()

    def slip(self, dice: int) -> tuple[str, Value | None]:
        if not self.mistakes:
            return "", None
        return self._printed([*self.mistakes.values()][dice % len(self.mistakes)]).text, None

    def quiz_form(self, seed: str, decimal: DecimalMark) -> QuizForm:
        wrong = {index: self._printed(mistake) for index, mistake in self.mistakes.items()}
        return choice_among_mistakes(self, wrong, "condition", seed) or QuizForm.essay()


def _is_measure(node: Node) -> bool:
    """Whether it is a plain number times a unit."""
    return [type(each) for each in walk(node) if not isinstance(each, nodes.Negation)] == [
        nodes.Product,
        nodes.Number,
        nodes.UnitFactor,
    ]


def _as_number(value: Quantity, unit: Unit | None) -> Node:
    if unit is None or unit.dimension != value.dimension or unit.zero:
        unit = si_unit(value.dimension)
    return measured(write_value(value, unit).quantity.components[0] / unit.factor, unit)
