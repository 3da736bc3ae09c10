"""Calculus on a student's formula, by a few rules whose work is bounded by the formula's size.

SymPy can take seconds over a short formula, and a class types a great many. So derivatives are
taken by the chain rule, and integrals and solutions by the rules of a first course. A definite
integral that no rule fits is left to be done numerically. Anything else raises ExpressionError.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from fractions import Fraction
from functools import reduce
from itertools import islice

from grader.answers import ExpressionError
from grader.answers.expressions import nodes
from grader.answers.expressions.derivatives import total_derivative
from grader.answers.expressions.nodes import Call, Negation, Node, Power, Product, Quotient, Sum
from grader.answers.expressions.tidying import tidy
from grader.answers.expressions.tree import (
    INFINITY,
    ONE,
    ZERO,
    difference,
    free_names,
    function_name,
    is_zero,
    minus,
    number,
    product,
    rational,
    rebuild,
    substitute,
    total,
    walk,
)
from grader.answers.expressions.vectors import components, is_vector, written_out

MAX_NODES = 2500
_MAX_TERMS = 8

_Series = dict[Fraction, Node]
"""The coefficient of each power of a variable."""

_INVERSES = {"exp": "ln", "ln": "exp"}
for _name in ("sin", "cos", "tan", "sinh", "cosh", "tanh"):
    _INVERSES |= {_name: "a" + _name, "a" + _name: _name}
_ANTIDERIVATIVES: dict[str, Callable[[Node], Node]] = {
    "exp": lambda x: Call("exp", x),
    "sin": lambda x: Negation(Call("cos", x)),
    "cos": lambda x: Call("sin", x),
    "sinh": lambda x: Call("cosh", x),
    "cosh": lambda x: Call("sinh", x),
}


def worked_out(tree: Node, negative: frozenset[str] = frozenset()) -> Node:
    """The tree with its calculus done. Even roots are positive, but for the `negative` names."""

    def visit(node: Node) -> Node:
        node = rebuild(node, visit)
        if not isinstance(node, nodes.Calculus) or type(node) is nodes.Root:
            return node
        if type(node) is nodes.Substitution:
            return _checked(substitute(node.body, {node.variable.name: node.value}))
        written = written_out(node, {}) if is_vector(node.body) else node
        parts = tuple(_checked(_carried_out(each, negative)) for each in components(written))
        return nodes.Vector(parts) if type(written) is nodes.Vector else parts[0]

    return _small(visit(_checked(tree)))


def _small(node: Node) -> Node:
    return tidy(_checked(node))


def _checked(node: Node) -> Node:
    if next(islice(walk(node), MAX_NODES, None), None):
        raise ExpressionError("The formula is too large once it is written out.")
    return node


def _carried_out(node: Node, negative: frozenset[str]) -> Node:
    if type(node) is nodes.Derivative:
        if (order := rational(node.order or ONE)) not in range(1, 9):
            raise ExpressionError("The order of a derivative is a whole number from 1 to 8.")
        body = node.body
        for _ in range(int(order or 0)):
            body = _small(total_derivative(body, node.variable.name, {}))
        return body
    if type(node) is nodes.Solution:
        name = node.variable.name
        return _solved(tidy(difference(node.body)), ZERO, name, name in negative)
    if type(node) is not nodes.Integral:
        return node
    if not node.limits:
        return _antiderivative(node.body, node.variable.name)
    with suppress(ExpressionError):
        return total(list(_between(_series(node.body, node.variable.name), *node.limits)))
    return node


def _between(series: _Series, low: Node, high: Node) -> Iterator[Node]:
    """The integral of each term. The logarithm is of a ratio, which has no unit."""
    for power, coefficient in series.items():
        if (power >= -1 and INFINITY in (low, high)) or (power <= -1 and ZERO in (low, high)):
            raise ExpressionError("An integral does not converge.")
        if power == -1:
            yield Product((coefficient, Call("ln", Quotient(high, low))))
        else:
            ends = (ZERO if x == INFINITY else Power(x, number(power + 1)) for x in (high, low))
            yield Quotient(Product((coefficient, minus(*ends))), number(power + 1))


def _antiderivative(node: Node, name: str) -> Node:
    """Of powers of the variable, and of powers, sines and exponentials of what is linear in it."""
    with suppress(ExpressionError):
        variable, series = nodes.Variable(name), _series(node, name)
        return total([Product((c, _of_power(variable, p))) for p, c in series.items()])
    if type(node) is Sum or type(node) is Negation:
        return rebuild(node, lambda term: _antiderivative(term, name))
    varying = [operand for operand in node.operands if name in free_names(operand)]
    if len(varying) == 1:
        (inner,) = varying
        if type(node) is Product or (type(node) is Quotient and inner is node.numerator):
            return rebuild(
                node, lambda each: _antiderivative(each, name) if each is inner else each
            )
        if type(node) is Quotient:
            base, power = _as_power(inner) or (inner, Fraction(1))
            return Product((node.numerator, _antiderivative(Power(base, number(-power)), name)))
        slope = _small(total_derivative(inner, name, {}))
        if name not in free_names(slope):
            if rule := _ANTIDERIVATIVES.get(function_name(node)):
                return Quotient(rule(inner), slope)
            if raised := _as_power(node):
                return Quotient(_of_power(*raised), slope)
    raise ExpressionError("This integral of a student's formula cannot be done. Give it limits.")


def _of_power(base: Node, power: Fraction) -> Node:
    raised = number(power + 1)
    return Call("ln", base) if power == -1 else Quotient(Power(base, raised), raised)


def _as_power(node: Node) -> tuple[Node, Fraction] | None:
    if function_name(node) == "sqrt":
        return node.operands[0], Fraction(1, 2)
    if type(node) is Power and (power := rational(node.exponent)) is not None:
        return node.base, Fraction(power)
    return None


def _solved(node: Node, value: Node, name: str, is_negative: bool) -> Node:
    """The variable for which `node` equals `value`."""
    while len(varying := [each for each in node.operands if name in free_names(each)]) == 1:
        node, value = varying[0], _undone(node, varying[0], value, is_negative)
    series = _series(minus(node, value), name)
    if len(series) == 1 and min(series) > 0:
        return ZERO
    if len(series) != 2:
        raise ExpressionError(f"A student's equation cannot be solved for {name}. Use root().")
    (low, first), (high, second) = sorted(series.items())
    return _root(Negation(Quotient(first, second)), high - low, is_negative)


def _root(value: Node, power: Fraction, is_negative: bool) -> Node:
    if not power:
        raise ExpressionError("The equation does not depend on its unknown.")
    root = Power(value, number(1 / power))
    return Negation(root) if is_negative and power.numerator % 2 == 0 else root


def _undone(node: Node, inner: Node, value: Node, is_negative: bool) -> Node:
    """The value of the operand `inner`, if `node` has this one."""
    others = [each for each in node.operands if each is not inner]
    if type(node) is Sum:
        return minus(value, total(others))
    if type(node) is Negation:
        return Negation(value)
    if type(node) is Product:
        return Quotient(value, product(others))
    if type(node) is Quotient:
        return Product((value, *others)) if inner is node.numerator else Quotient(others[0], value)
    if raised := _as_power(node):
        return _root(value, raised[1], is_negative)
    if type(node) is Power and inner is node.base:
        return Power(value, Quotient(ONE, node.exponent))
    if type(node) is Power:
        return Quotient(Call("ln", value), Call("ln", node.base))
    if inverse := _INVERSES.get(function_name(node)):
        return Call(inverse, value)
    raise ExpressionError("A student's equation cannot be solved in closed form. Use root().")


def _series(node: Node, name: str) -> _Series:
    """The node as a sum of a few powers of the variable."""
    if name not in free_names(node):
        return _collected([(Fraction(0), node)])
    if type(node) is nodes.Variable:
        return {Fraction(1): ONE}
    if type(node) is Sum:
        return _collected(pair for term in node.terms for pair in _series(term, name).items())
    if type(node) is Negation:
        return {power: Negation(c) for power, c in _series(node.operand, name).items()}
    if type(node) is Product:
        return reduce(_times, (_series(factor, name) for factor in node.factors))
    if type(node) is Quotient:
        return _series(Product((node.numerator, Power(node.denominator, Negation(ONE)))), name)
    if raised := _as_power(node):
        base, exponent = _series(raised[0], name), raised[1]
        if len(base) == 1:
            return {p * exponent: Power(c, number(exponent)) for p, c in base.items()}
        if exponent in (1, 2, 3):
            return reduce(_times, [base] * int(exponent))
    raise ExpressionError(f"A student's formula is not a sum of powers of {name}. Use root().")


def _times(one: _Series, other: _Series) -> _Series:
    return _collected((p + q, Product((a, b))) for p, a in one.items() for q, b in other.items())


def _collected(terms: Iterable[tuple[Fraction, Node]]) -> _Series:
    alike: dict[Fraction, list[Node]] = {}
    for power, coefficient in terms:
        alike.setdefault(power, []).append(coefficient)
    if len(alike) > _MAX_TERMS:
        raise ExpressionError("The formula has too many terms once it is multiplied out.")
    return {power: c for power, each in alike.items() if not is_zero(c := _small(total(each)))}
