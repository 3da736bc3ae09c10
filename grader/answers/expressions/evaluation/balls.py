"""A tree compiled to a function of its symbols' values, in ball arithmetic.

A ball is a midpoint and a radius that are sure to enclose the true value. A point gives each
symbol a ball.
"""

from __future__ import annotations

import operator
import threading
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import reduce
from typing import Any

from flint import arb, ctx, fmpq

from grader.answers.expressions import nodes
from grader.answers.expressions.evaluation import functions, numerics
from grader.answers.expressions.evaluation.functions import BINARY, UNARY, UNKNOWN, Ball, Undefined
from grader.answers.expressions.nodes import Node, Rational
from grader.answers.expressions.tree import MAX_EXACT_BITS, difference, rational
from grader.answers.units.parser import read_unit
from grader.answers.verdict import ExpressionError

Point = Mapping[str, Ball]
Function = Callable[[Point], Ball]

_LOCK = threading.RLock()
_MAX_ROOT = 1000
_NOT_A_NUMBER = "A number is needed here, not a condition or an equation."
RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "=": operator.eq,
    "!=": operator.ne,
}


class Precision:
    """Holds flint's precision, which all threads share. Every use of a ball is inside one."""

    __slots__ = ("_bits", "_outer")

    def __init__(self, bits: int) -> None:
        self._bits = bits

    def __enter__(self) -> None:
        _LOCK.acquire()
        self._outer = ctx.prec
        ctx.prec = self._bits

    def __exit__(self, *_: object) -> None:
        ctx.prec = self._outer
        _LOCK.release()


class Undecided(Exception):
    """A comparison that needs more precision."""


def fraction(value: Rational) -> Ball:
    return fmpq(value.numerator, value.denominator)


def midpoint(ball: Ball) -> Fraction:
    mantissa, exponent = ball.mid().man_exp()
    return int(mantissa) * Fraction(2) ** int(exponent)


def compile_tree(node: Node, exact: bool = False) -> Function:
    """With `exact`, the point may hold fractions, which stay fractions as long as they can."""
    if type(node) is nodes.Variable:
        return operator.itemgetter(node.name)
    if type(node) is nodes.Number:
        return _constant(node.value, exact)
    if type(node) is nodes.Product or type(node) is nodes.Sum:
        return _chain(node, exact)
    if type(node) is nodes.Quotient:
        return _quotient(node, exact)
    if type(node) is nodes.Power:
        return _power(node, exact)
    if type(node) is nodes.Call:
        return _unary(node, exact) if node.function in UNARY else _folded(node, exact)
    if type(node) is nodes.Constant:
        return (lambda _: arb.pi()) if node.name == "pi" else (lambda _: arb.pos_inf())
    if type(node) is nodes.Negation:
        return _negation(compile_tree(node.operand, exact))
    return _authors_only(node, exact)


def _negation(inner: Function) -> Function:
    return lambda p: -inner(p)


def _quotient(node: nodes.Quotient, exact: bool) -> Function:
    top, bottom = compile_tree(node.numerator, exact), compile_tree(node.denominator, exact)

    def divide(point: Point) -> Ball:
        divisor = bottom(point)
        if divisor.is_zero():
            raise Undefined("it divides by zero")
        return top(point) / divisor

    return (lambda p: functions.quotient(top(p), bottom(p))) if exact else divide


def _unary(node: nodes.Call, exact: bool) -> Function:
    inner, on_balls = compile_tree(node.argument, exact), UNARY[node.function]
    function = (_EXACT.get(node.function) or (lambda x: on_balls(arb(x)))) if exact else on_balls
    return lambda p: function(inner(p))


def _folded(node: nodes.Call, exact: bool) -> Function:
    """A function of two or more arguments."""
    name = node.function
    if name not in BINARY:
        raise ExpressionError(_NOT_A_NUMBER)
    parts = [compile_tree(operand, exact) for operand in node.operands]

    def fold(point: Point) -> Ball:
        values = [part(point) for part in parts]
        if name in ("min", "max") and all(isinstance(value, fmpq) for value in values):
            return min(values) if name == "min" else max(values)
        return reduce(BINARY[name], map(arb, values))

    return fold


def _constant(value: Rational, exact: bool) -> Function:
    if exact or value.denominator == 1:
        fixed = fraction(value) if exact else arb(value.numerator)
        return lambda _: fixed
    ratio = fraction(value)
    return lambda _: arb(ratio)


def _chain(node: nodes.Product | nodes.Sum, exact: bool) -> Function:
    """A sum or a product. Most have two or three operands, and are faster without a loop."""
    multiply = type(node) is nodes.Product
    if len(node.operands) == 2:
        left, right = node.operands
        a, b = compile_tree(left, exact), compile_tree(right, exact)
        return (lambda p: a(p) * b(p)) if multiply else lambda p: a(p) + b(p)
    parts = [compile_tree(operand, exact) for operand in node.operands]
    if len(parts) == 3:
        a, b, c = parts
        return (lambda p: a(p) * b(p) * c(p)) if multiply else lambda p: a(p) + b(p) + c(p)
    join = operator.mul if multiply else operator.add
    return lambda p: reduce(join, [part(p) for part in parts])


def _rational_power(x: Ball, top: int, bottom: int) -> Ball:
    if isinstance(x, fmpq):
        if x.height_bits() * abs(top) <= MAX_EXACT_BITS * bottom and x != 0:
            if bottom == 1:
                return x**top
            if x > 0 and (guess := fmpq(x.p.root(bottom), x.q.root(bottom))) ** bottom == x:
                return guess**top
        x = arb(x)
    return functions.whole_power(x if bottom == 1 else functions.root(x, bottom), top)


def _power(node: nodes.Power, exact: bool) -> Function:
    base, known = compile_tree(node.base, exact), rational(node.exponent)
    if known is not None and known.denominator <= _MAX_ROOT and abs(known.numerator) < 2**64:
        top, bottom = known.numerator, known.denominator
        if top == 2 and bottom == 1 and not exact:
            return lambda p: (x := base(p)) * x
        if bottom == 1 and not exact:
            return lambda p: functions.whole_power(base(p), top)
        return lambda p: _rational_power(base(p), top, bottom)
    exponent = compile_tree(node.exponent, exact)
    if not exact:
        return lambda p: functions.power(base(p), exponent(p))

    def power(point: Point) -> Ball:
        x, y = base(point), exponent(point)
        if isinstance(y, fmpq) and y.q <= _MAX_ROOT and y.height_bits() < 64:
            return _rational_power(x, int(y.p), int(y.q))
        return functions.power(arb(x), arb(y))

    return power


def _angle(x: Ball) -> Ball:
    """Snap a rounded multiple of π/2 to the true one, so that cos(90 deg) is exactly 0."""
    quarters = arb(x) * 2 / arb.pi()
    whole = arb(quarters.mid(), 1e-31).unique_fmpz() if abs(quarters) < 1000 else None
    return whole * arb.pi() / 2 if whole and isinstance(x, fmpq) else arb(x)


def _circular(name: str) -> Callable[[Ball], Ball]:
    return lambda x: UNARY[name](_angle(x))


_EXACT: dict[str, Callable[[Ball], Ball]] = {
    **{name: _circular(name) for name in ("sin", "cos", "tan", "sec", "csc", "cot")},
    "abs": abs,
    "sqrt": lambda x: _rational_power(x, 1, 2),
}


def _compare(sign: str, left: Ball, right: Ball) -> bool:
    gap = left - right
    if not isinstance(gap, fmpq) and not (gap > 0 or gap < 0):
        # Sides that agree to half the working precision are equal.
        scale = abs(arb(left)) + abs(arb(right))
        if not functions.is_narrow(gap / scale if scale > 0 else gap):
            raise Undecided
        gap = 0
    return RELATIONS[sign](gap, 0)


def compile_condition(node: Node, exact: bool = False) -> Callable[[Point], bool]:
    if isinstance(node, nodes.Comparison | nodes.Equation):
        left, right = compile_tree(node.left, exact), compile_tree(node.right, exact)
        return lambda p: _compare(node.sign, left(p), right(p))
    if not isinstance(node, nodes.Connective):
        raise ExpressionError("A condition is needed here, such as r > 0.")
    parts = [compile_condition(condition, exact) for condition in node.conditions]
    if node.word == "not":
        return lambda p: not parts[0](p)
    return lambda p: (all if node.word == "and" else any)(part(p) for part in parts)


def _authors_only(node: Node, exact: bool) -> Function:
    """The nodes that a student's answer never holds."""
    if isinstance(node, nodes.UnitFactor):
        return _constant(read_unit(node.text).factor, exact)
    if isinstance(node, nodes.Conditional):
        test = compile_condition(node.condition, exact)
        yes, no = compile_tree(node.then, exact), compile_tree(node.otherwise, exact)

        def branch(point: Point) -> Ball:
            try:
                return yes(point) if test(point) else no(point)
            except Undecided:
                return UNKNOWN

        return branch
    if isinstance(node, nodes.Substitution):
        body, value = compile_tree(node.body, exact), compile_tree(node.value, exact)
        return lambda p: body({**p, node.variable.name: value(p)})
    if isinstance(node, nodes.Root | nodes.Integral) and node.limits:
        return _numerical(node, node.limits)
    raise ExpressionError(_NOT_A_NUMBER)


def _numerical(node: nodes.Root | nodes.Integral, span: tuple[Node, Node]) -> Function:
    body, name = compile_tree(difference(node.body)), node.variable.name
    low, high = map(compile_tree, span)
    method = numerics.root_between if isinstance(node, nodes.Root) else numerics.integral

    def result(point: Point) -> Ball:
        wanted = ctx.prec
        # An integrand that is infinite at a limit uses up half of the bits.
        with Precision(wanted * 2 + 32 if isinstance(node, nodes.Integral) else wanted + 32):
            inner = {key: arb(value) for key, value in point.items()}
            limits = low(inner), high(inner)

            def along(x: Ball) -> Ball:
                inner[name] = x
                return body(inner)

            return method(along, *limits, wanted)

    return result
