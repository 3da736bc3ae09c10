"""The names of a problem as they stand for one student, whose answers replace some keys."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache

from grader.answers import DIMENSIONLESS, Expression, ExpressionError, Quantity, Symbol
from grader.answers.expressions.evaluation.values import steps
from grader.answers.expressions.tree import has_calculus, walk
from grader.problems.carrying.elementary import MAX_NODES, worked_out
from grader.problems.namespace import Namespace
from grader.problems.scope import Scope

MAX_STEPS = 500_000
"""The most work on a student's formulas in marking one answer, as `steps` counts it."""
_STEPS_PER_NODE = 40  # Building and compiling a node takes far longer than evaluating it.
_FAILURE_STEPS = MAX_NODES * _STEPS_PER_NODE // 4
_SHARES = (Fraction(37, 100), Fraction(71, 100))


class _TooInvolved(ExpressionError):
    pass


class Allowance:
    """The steps that are left for one answer. They are counted, so no clock decides a mark."""

    def __init__(self) -> None:
        self.left = MAX_STEPS

    def spend(self, cost: int) -> None:
        """What costs too much is refused, and leaves room for a cheaper method to be tried."""
        is_affordable = cost <= self.left
        self.left -= cost if is_affordable else _FAILURE_STEPS
        if not is_affordable:
            raise _TooInvolved("The formula is too involved to be carried forward.")


class _Typed(Expression):
    """Holds a student's formula. Its calculus is done, and it is never handed to SymPy."""

    def resolve(self, symbols: Mapping[str, Symbol]) -> Expression:
        return self

    def simplified(self, symbols: Mapping[str, Symbol]) -> Expression:
        return self

    def substitute(self, values: Mapping[str, Expression]) -> Expression:
        return _Typed(super().substitute(values).tree)


class OwnScope(Scope):
    is_reworked = True
    conditions: Mapping[str, Expression] = {}
    """Other conditions that stand for those that the author wrote."""

    def __init__(
        self, scope: Scope, answers: Mapping[str, Quantity | Expression], allowance: Allowance
    ) -> None:
        numbers = {name: each for name, each in answers.items() if isinstance(each, Quantity)}
        super().__init__(scope.problem, scope.givens, numbers)
        self._true, self._answers, self._allowance = scope, answers, allowance

    def _is_unchanged(self, name: str) -> bool:
        return _with_inputs(self.problem, name).isdisjoint(self._answers)

    def _work_out(self, name: str) -> Quantity:
        return self._true.value(name) if self._is_unchanged(name) else super()._work_out(name)

    def _write_out(self, name: str) -> Expression | None:
        if isinstance(answer := self._answers.get(name), Expression):
            # It may name an earlier formula, which then stands for the student's own.
            return _Typed(self.with_formulas(answer).tree)
        return self._true.formula(name) if self._is_unchanged(name) else super()._write_out(name)

    def _holds_typed(self, expression: Expression) -> bool:
        formulas = (expression, *map(self.formula, expression.names))
        return any(isinstance(formula, _Typed) for formula in formulas)

    def prepare(self, expression: Expression, extra: tuple[str, ...] = ()) -> Expression:
        if not self._holds_typed(expression):
            return super().prepare(expression, extra)
        return self._by_rules(expression, extra)

    def prepare_method(self, method: Expression) -> Expression:
        """A method is never printed, so it too is spared SymPy wherever the rules will do."""
        try:
            return self._by_rules(method)
        except ExpressionError as error:
            is_spent = isinstance(error, _TooInvolved) and has_calculus(method.tree)
            if is_spent or self._holds_typed(method):
                raise
        return super().prepare(method)

    def _by_rules(self, expression: Expression, extra: tuple[str, ...] = ()) -> Expression:
        self._allowance.spend(0)
        written = self.with_formulas(expression, extra)
        declared = self.problem.spec.symbols
        negative = frozenset(name for name in declared if declared[name].domain == "negative")
        result, cost = _worked_out(written, negative)
        self._allowance.spend(cost)
        if isinstance(result, str):
            raise ExpressionError(result)
        return result

    def expand(self, expression: Expression, keep: frozenset[str] = frozenset()) -> Expression:
        expanded = super().expand(expression, keep)
        return expanded if expanded is expression else _Typed(expanded.tree)

    def work_out(self, expression: Expression, name: str) -> Quantity:
        # Nothing here simplifies, so a free symbol that cancels is still to be seen.
        has_symbols = self.problem.free_symbols and self._holds_typed(expression)
        if has_symbols and not (prepared := self.prepare(expression)).names.isdisjoint(
            self.problem.free_symbols
        ):
            return constant_value(self, prepared)
        return super().work_out(expression, name)

    def holds(self, text: str) -> bool:
        if text not in self.conditions:
            return super().holds(text)
        condition = self.prepare(self.conditions[text])
        return condition.holds({name: self.value(name) for name in condition.names})


@lru_cache(maxsize=4096)
def _with_inputs(problem: Namespace, name: str) -> frozenset[str]:
    return problem.depends_on(name) | {name}


@lru_cache(maxsize=1024)
def _worked_out(expression: Expression, negative: frozenset[str]) -> tuple[Expression | str, int]:
    """The expression with its calculus done, or why that fails, and the steps to charge for it."""
    if not has_calculus(expression.tree):
        return _Typed(expression.tidy().tree), steps(expression.tree)
    try:
        tree = worked_out(expression.tree, negative)
    except ExpressionError as error:
        return str(error), _FAILURE_STEPS
    return _Typed(tree), steps(tree) + _STEPS_PER_NODE * sum(1 for _ in walk(tree))


def constant_value(scope: Scope, prepared: Expression) -> Quantity:
    """Its value. Raises ExpressionError if that depends on a free symbol."""
    if prepared.names.isdisjoint(scope.problem.free_symbols):
        return prepared.evaluate({name: scope.value(name) for name in prepared.names})
    first, second = (_value_at(scope, prepared, share) for share in _SHARES)
    pairs = zip(first.components, second.components, strict=True)
    if any(abs(one - other) * 10**9 > abs(one) for one, other in pairs):
        raise ExpressionError("It depends on a symbol that has no value.")
    return first


def _value_at(scope: Scope, expression: Expression, share: Fraction) -> Quantity:
    values = {}
    for place, name in enumerate(sorted(expression.names)):
        if name not in scope.problem.free_symbols:
            values[name] = scope.value(name)
            continue
        symbol = scope.symbol(name)
        unbounded = (0, -1 if symbol.domain == "negative" else 1)
        low, high = symbol.domain if isinstance(symbol.domain, tuple) else unbounded
        # Each symbol moves by its own amount, or their ratios would seem constant.
        value = low + (high - low) * share ** (1 + place)
        values[name] = Quantity(value, symbol.dimension or DIMENSIONLESS)
    return expression.evaluate(values)
