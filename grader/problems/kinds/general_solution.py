"""`formula:` with `arbitrary:` constants. Any formula that gives the same family is right."""

from __future__ import annotations

import re
from collections.abc import Set
from contextlib import suppress
from functools import cached_property, lru_cache

from grader.answers import Expression, ExpressionError, Symbol
from grader.answers.equivalence.reduction import Background
from grader.answers.keys.family import FamilyKey
from grader.answers.notation.numerals import DecimalMark
from grader.errors import InputError
from grader.problems.kinds.formula import FormulaQuestion
from grader.problems.kinds.question import Part, Value
from grader.problems.kinds.quiz import QuizForm
from grader.problems.kinds.trials import choice_among_mistakes

_ARGUMENT = re.compile(
    r"(?<![\w\\])\\?\w+(?<!sin)(?<!cos)(?<!exp)(?:\\left)?\((\\?\w+)(?:\\right)?\)"
)


@lru_cache(maxsize=256)
def _family_key(
    expression: Expression,
    symbols: tuple[tuple[str, Symbol], ...],
    arbitrary: tuple[str, ...],
    variables: tuple[str, ...],
    exact: bool,
    decimal: DecimalMark,
    stated: Background,
) -> FamilyKey:
    return FamilyKey(
        expression,
        dict(symbols),
        arbitrary,
        variables=variables,
        exact=exact,
        decimal=decimal,
        background=stated,
    )


class GeneralSolutionQuestion(FormulaQuestion):
    kind = "general_solution"
    note = "Use any letters for arbitrary constants."
    derives_hints = False

    @classmethod
    def fits(cls, part: Part) -> bool:
        return bool(part.spec.own_symbols)

    @cached_property
    def symbols(self) -> tuple[str, ...]:
        """The author's names for the constants would tell how many there are."""
        return tuple(name for name in super().symbols if name not in self.spec.own_symbols)

    @cached_property
    def _variables(self) -> tuple[str, ...]:
        """What the question says that the solution is a function of, as in "Find $x(t)$"."""
        named = map(self.problem.declared, _ARGUMENT.findall(self.spec.ask))
        return tuple(name for name in named if name and name in self.expected.names)

    def _family(
        self, value: Expression, names: Set[str], own: Set[str], decimal: DecimalMark = "point"
    ) -> FamilyKey:
        symbols, stated = self._terms_of((names | value.names) - own)
        symbols += tuple((name, self.scope.variable(name)) for name in sorted(own))
        arbitrary, exact = tuple(sorted(own)), self.spec.exact
        return _family_key(value, symbols, arbitrary, self._variables, exact, decimal, stated)

    def _key_in(self, value: Expression, names: Set[str], decimal: DecimalMark) -> FamilyKey:
        return self._family(value, names, set(self.spec.own_symbols), decimal)

    def _own_names(self, answer: Expression) -> frozenset[str]:
        return answer.names - (self._allowed - set(self.spec.own_symbols))

    def also_accepts(self, answer: Expression) -> bool:
        """Whether it is the same family once results, such as a frequency, are written out."""
        with suppress(ExpressionError, InputError):
            key, own = self.scope.expand(self.expected), self._own_names(answer)
            typed = self.scope.expand(answer, own)
            if (key, typed) != (self.expected, answer) and own.isdisjoint(
                key.names - {*self.spec.own_symbols}
            ):
                return self._key_in(key, typed.names - own, "point").accepts(typed)
        return False

    def _same_value(self, one: str, other: str, decimal: DecimalMark) -> bool:
        first, second = (self.key(decimal).judge(text, hints=False).value for text in (one, other))
        if first is None or second is None:
            return False
        with suppress(ExpressionError):
            own = self._own_names(first)
            symbols, stated = self._terms_of(self._allowed - own - set(self.spec.own_symbols))
            symbols += tuple((name, Symbol(None, "real")) for name in sorted(own))
            key = _family_key(first, symbols, tuple(own), self._variables, True, decimal, stated)
            return key.accepts(second)
        return bool(first == second)

    def carried(self, answer: Value, right: bool) -> None:
        """A student's own constants mean nothing in a later key."""

    def quiz_form(self, seed: str, decimal: DecimalMark) -> QuizForm:
        return choice_among_mistakes(self, self.mistakes, "formula", seed) or QuizForm.essay()
