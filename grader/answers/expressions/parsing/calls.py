"""A function's name and arguments, checked and turned into a node."""

from __future__ import annotations

from collections.abc import Callable
from math import gcd, lcm
from typing import get_args

from grader.answers.expressions.nodes import (
    Call,
    Conditional,
    Derivative,
    Node,
    Power,
    Product,
    Quotient,
    Sum,
    Variable,
    Vector,
)
from grader.answers.expressions.tree import (
    ONE,
    PI,
    TEN,
    TWO,
    CalculusFunction,
    calculus_node,
    minus,
    number,
    rational,
    total,
)
from grader.answers.notation.functions import BY_NAME
from grader.answers.verdict import ExpressionError

_OF_A_LIST = ("min", "max", "atan2", "hypot", "gcd", "lcm")
_CALCULUS: dict[str, CalculusFunction] = {name: name for name in get_args(CalculusFunction)}
_MAX_ORDER = 8
_MAX_WHOLE = 10**15
DEGREE = Quotient(PI, number(180))


def _logarithm(x: Node, base: Node | None = None) -> Node:
    return Quotient(Call("ln", x), Call("ln", base)) if base else Call("ln", x)


def _nth_root(x: Node, index: Node) -> Node:
    return Power(x, Quotient(ONE, index))


def _of_whole_numbers(function: Callable[..., int], *arguments: Node) -> Node:
    wholes = [int(x) for x in map(rational, arguments) if x is not None and x.denominator == 1]
    if len(wholes) < 2 or max(map(abs, wholes)) > _MAX_WHOLE:
        raise ExpressionError(f"{function.__name__} takes two whole numbers, of at most 15 digits.")
    return number(function(*wholes))


# The functions that the tree holds in other terms than a Call of their own name.
_REWRITTEN: dict[str, Callable[..., Node]] = {
    "log": _logarithm,
    "log_": _logarithm,
    "lg": lambda x, base=TEN: _logarithm(x, base),
    "log10": lambda x: _logarithm(x, TEN),
    "log2": lambda x: _logarithm(x, TWO),
    "log1p": lambda x: _logarithm(Sum((ONE, x))),
    "expm1": lambda x: minus(Call("exp", x), ONE),
    "pow": Power,
    "nthroot": _nth_root,
    "root": _nth_root,
    "cbrt": lambda x: _nth_root(x, number(3)),
    "fourthroot": lambda x: _nth_root(x, number(4)),
    "hypot": lambda *sides: Call("sqrt", total([Power(side, TWO) for side in sides])),
    "radians": lambda x: Product((x, DEGREE)),
    "gcd": lambda a, b: _of_whole_numbers(gcd, a, b),
    "lcm": lambda a, b: _of_whole_numbers(lcm, a, b),
    "if": Conditional,
}


def _misused(name: str) -> ExpressionError:
    usage = BY_NAME[name].usage
    return ExpressionError(
        f"Write this function as {usage}." if usage else f"{name} takes one argument."
    )


def _calculus(name: CalculusFunction, body: Node, variable: Node, *rest: Node) -> Node:
    if not isinstance(variable, Variable):
        raise _misused(name)
    node = calculus_node(name, body, variable, rest)
    order = rational(node.order) if isinstance(node, Derivative) and node.order else None
    if order is not None and order not in range(1, _MAX_ORDER + 1):
        raise ExpressionError(f"The order of a derivative is from 1 to {_MAX_ORDER}.")
    return node


def call(name: str, arguments: list[Node]) -> Node:
    first, *others = arguments
    if not others and name in _OF_A_LIST and isinstance(first, Vector):
        # SymPy prints \max{\left(a, b\right)}, whose inner brackets read as a vector.
        first, *others = first.components
    if not others and name in ("min", "max", "nthroot"):
        return Call("sqrt", first) if name == "nthroot" else first
    if 1 + len(others) not in BY_NAME[name].counts:
        raise _misused(name)
    # root(x, n) is an nth root, and root(equation, r, low, high) is calculus.
    if name in _CALCULUS and (name != "root" or len(others) > 1):
        return _calculus(_CALCULUS[name], first, *others)
    if name in _REWRITTEN:
        return _REWRITTEN[name](first, *others)
    return Call(name, first, tuple(others))
