"""A tree as a function of numpy arrays, for curves and simulations."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np
from flint import arb

from grader.answers.expressions import nodes
from grader.answers.expressions.evaluation.balls import RELATIONS, Precision, compile_tree
from grader.answers.expressions.evaluation.numerics import value_at
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.tree import free_names, function_name, rational
from grader.answers.expressions.vectors import components

_Function = Callable[[Sequence[Any]], Any]

_DIRECT = ("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "sqrt", "abs", "sign", "floor")
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(np, name) for name in (*_DIRECT, "ceil")},
    **{"a" + name: getattr(np, "arc" + name) for name in _DIRECT[:6]},
    "ln": np.log,
    "not": np.logical_not,
    "sec": lambda x: 1 / np.cos(x),
    "csc": lambda x: 1 / np.sin(x),
    "cot": lambda x: 1 / np.tan(x),
    "min": np.minimum,
    "max": np.maximum,
    "atan2": np.arctan2,
    "and": np.logical_and,
    "or": np.logical_or,
}
_ARITHMETIC: dict[type[Node], Callable[..., Any]] = {
    nodes.Sum: operator.add,
    nodes.Product: operator.mul,
    nodes.Negation: operator.neg,
    nodes.Quotient: operator.truediv,
    nodes.Power: operator.pow,
    nodes.Conditional: np.where,
}


def _pointwise(node: Node, names: Sequence[str]) -> _Function:
    """What numpy lacks is worked out in balls, one point at a time."""
    function, used = compile_tree(node), sorted(free_names(node))

    def one(*values: float) -> float:
        with Precision(80):
            ball = value_at(function, dict(zip(used, map(arb, map(float, values)), strict=True)))
            return float(ball) if ball.is_finite() else math.nan

    if not used:
        constant = np.float64(one())
        return lambda _: constant
    many, places = np.vectorize(one, otypes=[float]), [names.index(name) for name in used]
    return lambda values: many(*(values[place] for place in places))


def _operation(node: Node) -> Callable[..., Any] | None:
    """The node's operation on arrays, if numpy has it."""
    if isinstance(node, nodes.Equation | nodes.Comparison):
        return RELATIONS[node.sign]
    name = node.word if isinstance(node, nodes.Connective) else function_name(node)
    return _FUNCTIONS.get(name) or _ARITHMETIC.get(type(node))


def _compile(node: Node, names: Sequence[str]) -> _Function:
    if isinstance(node, nodes.Variable):
        return operator.itemgetter(names.index(node.name))
    if (join := _operation(node)) is None:
        return _pointwise(node, names)
    first, *rest = parts = [_compile(operand, names) for operand in node.operands]
    if isinstance(node, nodes.Conditional):
        return lambda values: join(*(part(values) for part in parts))
    if not rest:
        return lambda values: join(first(values))
    second = rest[0]
    power = rational(node.exponent) if isinstance(node, nodes.Power) else None
    if power is not None and power.denominator > 1 and power.denominator % 2:
        odd = power.numerator % 2  # An odd root of a negative number is real.
        return lambda v: np.sign(x := first(v)) ** odd * np.abs(x) ** second(v)
    if len(parts) == 2:
        return lambda values: join(first(values), second(values))
    return lambda values: reduce(join, [part(values) for part in parts])


def array_function(node: Node, names: Sequence[str]) -> Callable[..., Any]:
    """The arguments broadcast. A vector's components lie along the result's first axis."""
    parts = [_compile(part, list(names)) for part in components(node)]

    def function(*arguments: Any) -> Any:
        values = [np.asarray(argument, dtype=float) for argument in arguments]
        shape = np.broadcast_shapes(*(value.shape for value in values))
        results = []
        with np.errstate(all="ignore"):
            for part in parts:
                result = np.asarray(part(values))
                if result.dtype != bool:
                    result = np.where(np.isfinite(result), result, np.nan)
                results.append(result if result.shape == shape else np.full(shape, result))
        return np.stack(results) if isinstance(node, nodes.Vector) else results[0]

    return function
