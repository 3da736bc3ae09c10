"""Numbers for a formula's free symbols, to tell whether they cancel and how large it is."""

from __future__ import annotations

from contextlib import suppress
from fractions import Fraction

from grader.answers import DIMENSIONLESS, Expression, ExpressionError, Quantity
from grader.answers.expressions import nodes
from grader.answers.expressions.tree import walk
from grader.problems.scope import Scope

_SHARES = (Fraction(37, 100), Fraction(71, 100))


def constant_value(scope: Scope, expression: Expression) -> Quantity:
    """Its value. Raises ExpressionError if that depends on a free symbol."""
    with suppress(ExpressionError):
        return _numerically(scope, expression)
    expression = scope.prepare(expression)
    if expression.names.isdisjoint(scope.problem.free_symbols):
        return scope.evaluate(expression)
    first, second = (_value_at(scope, expression, share) for share in _SHARES)
    pairs = zip(first.components, second.components, strict=True)
    if any(abs(one - other) * 10**9 > abs(one) for one, other in pairs):
        raise ExpressionError("It depends on a symbol that has no value.")
    return first


def _numerically(scope: Scope, expression: Expression) -> Quantity:
    """Spares SymPy a search for the closed form of an integral of a student's formula."""
    formulas = {name: formula for name in expression.names if (formula := scope.formula(name))}
    expression = expression.substitute(formulas)
    calculus = [node for node in walk(expression.tree) if isinstance(node, nodes.Calculus)]
    if not calculus or not all(type(node) is nodes.Integral and node.limits for node in calculus):
        raise ExpressionError("It is not a plain integral.")
    return expression.evaluate({name: scope.value(name) for name in expression.names})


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
