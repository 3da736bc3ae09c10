"""Many similar trees, worked out together in floats. No verdict depends on these values."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping
from functools import partial

from grader.answers.expressions import nodes
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.tree import free_names, parameters
from grader.answers.units.parser import read_unit

Curve = Callable[[float], float]
_Operation = Callable[..., float]

_ROOT_STEPS = 40
_INTEGRAL_STEP = 0.25
_INTEGRAL_NODES = range(-12, 13)


def two_figures(x: float) -> float:
    return float(f"{x:.1e}")


def _choose(condition: float, then: float, otherwise: float) -> float:
    return then if condition else otherwise


_DIRECT = ("sin", "cos", "tan", "sinh", "cosh", "tanh")
_OPERATIONS: dict[object, _Operation] = {
    **{name: getattr(math, name) for name in (*_DIRECT, "exp", "sqrt", "atan2", "floor", "ceil")},
    **{"a" + name: getattr(math, "a" + name) for name in _DIRECT},
    "ln": math.log,
    "abs": abs,
    "min": min,
    "max": max,
    "sign": lambda x: (x > 0) - (x < 0),
    "round": lambda x: math.copysign(math.floor(abs(x) + 0.5), x),
    "sec": lambda x: 1 / math.cos(x),
    "csc": lambda x: 1 / math.sin(x),
    "cot": lambda x: 1 / math.tan(x),
    "two figures": two_figures,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": math.isclose,
    "!=": lambda a, b: not math.isclose(a, b),
    "and": min,
    "or": max,
    "not": operator.not_,
    nodes.Sum: operator.add,
    nodes.Product: operator.mul,
    nodes.Negation: operator.neg,
    nodes.Quotient: operator.truediv,
    nodes.Power: math.pow,
    nodes.Equation: operator.sub,
    nodes.Conditional: _choose,
}


def _undefined(*_: float) -> float:
    return math.nan


def root(curve: Curve, low: float, high: float) -> float:
    """Where the curve changes sign between two limits, by Ridders' method. Otherwise nan."""
    margin = (high - low) * 1e-9  # The curve may be undefined at a limit, as 1/r is at 0.
    a, b = low + margin, high - margin
    fa, fb = curve(a), curve(b)
    for _ in range(_ROOT_STEPS // 2):
        if not fa * fb < 0:
            return b if fb == 0 else math.nan
        middle = (a + b) / 2
        fm = curve(middle)
        x = middle + (middle - a) * math.copysign(1, fa) * fm / math.sqrt(fm * fm - fa * fb)
        fx = curve(x)
        if abs(x - b) <= 1e-9 * abs(x):
            return x
        if fm * fx < 0:
            a, fa = middle, fm
        elif fb * fx < 0:
            a, fa = b, fb
        b, fb = x, fx
    return math.nan


def _integral(curve: Curve, low: float, high: float) -> float:
    """By the tanh-sinh rule, which bears an integrand that is infinite at a limit."""
    total = 0.0
    for index in _INTEGRAL_NODES:
        t = index * _INTEGRAL_STEP
        u = 1 / (1 + math.exp(-math.pi * math.sinh(t)))
        weight = math.pi * math.cosh(t) * u * (1 - u)
        total += weight * curve(low + (high - low) * u)
    return total * (high - low) * _INTEGRAL_STEP


class Program:
    """A list of operations, in which what the trees have in common is done only once.

    `add` gives the place of a scalar tree's value in the list that `run` returns. The value of an
    equation is its left side minus its right. What is undefined, or has no operation here, is nan.
    """

    def __init__(self) -> None:
        self.cost = 0
        """The most operations in one run."""
        self._start: list[float] = []
        self._inputs: dict[str, int] = {}
        self._steps: list[tuple[int, _Operation, tuple[int, ...]]] = []
        self._places: dict[object, int] = {}
        # The node is kept so that its id is not used again.
        self._seen: dict[int, tuple[Node, int]] = {}

    def add(self, node: Node) -> int:
        if (seen := self._seen.get(id(node))) is None:
            seen = self._seen[id(node)] = node, self._compile(node)
        return seen[1]

    def finish(self) -> None:
        """Free what only `add` needs."""
        self._seen.clear()
        self._places.clear()

    def run(self, inputs: Mapping[str, float]) -> list[float]:
        values = self._start.copy()
        for name, place in self._inputs.items():
            values[place] = inputs.get(name, math.nan)
        for place, operation, operands in self._steps:
            try:
                if len(operands) == 2:
                    values[place] = operation(values[operands[0]], values[operands[1]])
                else:
                    values[place] = operation(*[values[each] for each in operands])
            except (ArithmeticError, ValueError):
                continue
        return values

    def _place(self, identity: object, start: float = math.nan) -> int:
        if identity not in self._places:
            self._places[identity] = len(self._start)
            self._start.append(start)
        return self._places[identity]

    def _step(self, operation: _Operation, *operands: int) -> int:
        known = len(self._start)
        place = self._place((operation, operands))
        if place == known:
            self._steps.append((place, operation, operands))
            self.cost += 1
        return place

    def _compile(self, node: Node) -> int:
        if type(node) is nodes.Variable:
            return self._inputs.setdefault(node.name, self._place(node.name))
        if not node.operands:
            value = _constant(node)
            return self._place(value, value)
        if type(node) is nodes.Root or (type(node) is nodes.Integral and node.limits):
            return self._numerical(node)
        name = getattr(node, "function", None) or getattr(node, "word", None)
        name = node.sign if type(node) is nodes.Comparison else name
        operation = _OPERATIONS.get(type(node)) or _OPERATIONS.get(name, _undefined)
        first, *rest = map(self.add, node.operands)
        if not rest or type(node) is nodes.Conditional:
            return self._step(operation, first, *rest)
        for operand in rest:
            first = self._step(operation, first, operand)
        return first

    def _numerical(self, node: nodes.Root | nodes.Integral) -> int:
        body, variable = Program(), node.variable.name
        result = body.add(node.body)
        body.finish()
        names = sorted(free_names(node.body) - {variable})
        method = root if type(node) is nodes.Root else _integral

        def operation(low: float, high: float, *values: float) -> float:
            inputs = dict(zip(names, values, strict=True))
            return method(partial(body.along, result, inputs, variable), low, high)

        self.cost += body.cost * _ROOT_STEPS // 2
        operands = (*parameters(node), *map(nodes.Variable, names))
        return self._step(operation, *map(self.add, operands))

    def along(self, place: int, inputs: Mapping[str, float], name: str, x: float) -> float:
        """One of the values, as a function of one of the inputs."""
        return self.run({**inputs, name: x})[place]


def _constant(node: Node) -> float:
    try:
        if type(node) is nodes.Number:
            return float(node.value)
        if type(node) is nodes.UnitFactor:
            return float(read_unit(node.text).factor)
    except OverflowError:
        return math.nan
    return math.pi if node == nodes.Constant("pi") else math.nan
