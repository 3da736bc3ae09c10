"""The value and gradient of a scalar tree at a point, by reverse-mode differentiation.

The arithmetic is FLINT's, at a fixed precision, so every platform gets the same digits.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import reduce
from operator import add
from typing import NamedTuple

from flint import arb

from grader.answers.expressions import nodes
from grader.answers.expressions.evaluation.balls import compile_tree
from grader.answers.expressions.evaluation.budget import Budget
from grader.answers.expressions.evaluation.functions import Ball, Undefined
from grader.answers.expressions.evaluation.numerics import value_at
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.tree import rational, with_operands

BITS = 320
Point = Mapping[str, Ball]

SOLVED: Ball = arb(2) ** -220
"""An equation is solved once its terms cancel to this share of their size."""
NEGLIGIBLE: Ball = arb(2) ** -120
"""A share that is taken for rounding. It leaves room for the error to grow along a line."""
_ZERO: Ball = arb(0)
_ONE: Ball = arb(1)
_STEP: Ball = arb(2) ** -100
_LARGEST: Ball = arb(2) ** 400
_FUNCTIONS: dict[str, Callable[[Ball], tuple[Ball, Ball]]] = {
    "sin": lambda x: x.sin_cos(),
    "cos": lambda x: (x.cos(), -x.sin()),
    "exp": lambda x: (x.exp(), x.exp()),
    "sqrt": lambda x: (x.sqrt(), x.rsqrt() / 2),
    "ln": lambda x: (x.log(), 1 / x),
}


class Linear(NamedTuple):
    """A function to first order about a point."""

    value: Ball
    gradient: dict[str, Ball]
    size: Ball
    """How large the terms were that the value and gradient were summed from."""

    @property
    def is_zero(self) -> bool:
        return bool(abs(self.value) <= self.size * NEGLIGIBLE)

    @property
    def slopes(self) -> dict[str, Ball]:
        """The gradient, without the entries that are only rounding."""
        least = self.size * NEGLIGIBLE
        return {name: slope for name, slope in self.gradient.items() if abs(slope) > least}


def _power(node: nodes.Power, base: Ball, exponent: Ball) -> tuple[Ball, list[Ball]]:
    exact = rational(node.exponent)
    if exact is not None and exact.denominator == 1 and abs(exact.numerator) < 1000:
        whole = int(exact)
        lower = base ** (whole - 1) if whole else _ZERO
        return (lower * base if whole else _ONE), [whole * lower, _ZERO]
    if base < 0 and exact is not None and exact.denominator % 2:
        value = (-base) ** exponent * (-1) ** (exact.numerator % 2)
        return value, [exponent * value / base, _ZERO]
    value = base**exponent
    return value, [exponent * value / base, value * base.log()]


def _by_differences(node: Node, values: list[Ball]) -> tuple[Ball, list[Ball]]:
    """Any other function, with its slopes by central differences."""
    names = [str(place) for place in range(len(values))]
    function = compile_tree(with_operands(node, [nodes.Variable(name) for name in names]))
    at = dict(zip(names, values, strict=True))

    def moved(name: str, step: Ball) -> Ball:
        return value_at(function, {**at, name: at[name] + step}).mid()

    slopes = [(moved(name, _STEP) - moved(name, -_STEP)) / (2 * _STEP) for name in names]
    return value_at(function, at), slopes


def _operation(node: Node, values: list[Ball]) -> tuple[Ball, list[Ball]]:
    """A node's value, and its slope with respect to each operand."""
    if type(node) is nodes.Product:
        before, value = [], _ONE
        for each in values:
            before.append(value)
            value = value * each
        after = _ONE
        for place in range(len(values) - 1, -1, -1):
            before[place] *= after
            after = after * values[place]
        return value, before
    if type(node) is nodes.Sum:
        value = reduce(add, values).mid()
        # Terms that cancel must give an exact zero, or dividing by them would seem to work.
        cancels = abs(value) <= max(map(abs, values)) * SOLVED
        return (_ZERO if cancels else value), [_ONE] * len(values)
    if type(node) is nodes.Negation:
        return -values[0], [-_ONE]
    if type(node) is nodes.Quotient:
        value = values[0] / values[1]
        return value, [1 / values[1], -value / values[1]]
    if type(node) is nodes.Power:
        return _power(node, *values)
    if type(node) is nodes.Call and node.function in _FUNCTIONS:
        value, slope = _FUNCTIONS[node.function](values[0])
        return value, [slope]
    if type(node) is nodes.Call:
        return _by_differences(node, values)
    raise Undefined("it cannot be evaluated")


def linearize(tree: Node, point: Point, budget: Budget) -> Linear:
    """Raises Undefined where the tree has no value or no slope, and KeyError for a new name."""
    tape: list[tuple[Node, Ball, list[int], list[Ball]]] = []
    places: dict[int, int] = {}  # Trees share their branches, which are worked out once.

    def visit(node: Node) -> int:
        if (place := places.get(id(node))) is not None:
            return place
        below: list[int] = []
        slopes: list[Ball] = []
        if type(node) is nodes.Variable:
            value = point[node.name]
        elif type(node) is nodes.Number:
            value = arb(node.value.numerator) / node.value.denominator
        elif not node.operands:
            value = value_at(compile_tree(node), {})
        else:
            below = [visit(operand) for operand in node.operands]
            value, slopes = _operation(node, [tape[each][1] for each in below])
        if not abs(value) < _LARGEST:
            raise Undefined("it has no value")
        places[id(node)] = len(tape)
        tape.append((node, value.mid(), below, slopes))
        return len(tape) - 1

    visit(tree)
    budget.spend(len(tape), BITS)
    weights = [_ZERO] * (len(tape) - 1) + [_ONE]
    sizes = weights.copy()  # The same sums with no term allowed to cancel another.
    gradient: dict[str, Ball] = {}
    size = _ZERO
    for place in range(len(tape) - 1, -1, -1):
        node, value, below, slopes = tape[place]
        weight, bound = weights[place], sizes[place]
        if type(node) is nodes.Variable:
            gradient[node.name] = gradient.get(node.name, _ZERO) + weight
            size += bound
        elif not below:
            size += bound * abs(value)
        for each, slope in zip(below, slopes, strict=True):
            weights[each] += weight * slope
            sizes[each] += bound * abs(slope)
    if not size.is_finite():
        raise Undefined("it has no slope")
    return Linear(tape[-1][1], {name: slope.mid() for name, slope in gradient.items()}, size.mid())
