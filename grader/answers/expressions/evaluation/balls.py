"""A tree turned into a function from a point to a ball, built of closures."""

from __future__ import annotations

import operator
import threading
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import reduce
from typing import Any

from flint import arb, ctx, fmpq

from grader.answers.expressions.evaluation import functions, numerics
from grader.answers.expressions.evaluation.functions import BINARY, UNARY, UNKNOWN, Ball, Undefined
from grader.answers.expressions.tree import (
    COMPARISONS,
    CONDITIONS,
    MAX_EXACT_BITS,
    Node,
    Rational,
    difference,
    rational,
)
from grader.answers.verdict import ExpressionError

Point = Mapping[str, Ball]
Function = Callable[[Point], Ball]

_LOCK = threading.RLock()
_MAX_ROOT = 1000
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
    op = node[0]
    if op == "sym":
        return operator.itemgetter(node[1])
    if op == "num":
        return _constant(node[1], exact)
    if op == "mul" or op == "add":
        return _chain(op, [compile_tree(operand, exact) for operand in node[1:]])
    if op == "div":
        top, bottom = compile_tree(node[1], exact), compile_tree(node[2], exact)

        def divide(point: Point) -> Ball:
            divisor = bottom(point)
            if divisor.is_zero():
                raise Undefined("it divides by zero")
            return top(point) / divisor

        return (lambda p: functions.quotient(top(p), bottom(p))) if exact else divide
    if op == "pow":
        return _power(node, exact)
    if op == "const":
        return (lambda _: arb.pi()) if node[1] == "pi" else (lambda _: arb.pos_inf())
    if op == "neg":
        inner = compile_tree(node[1], exact)
        return lambda p: -inner(p)
    if op in UNARY:
        inner, function = compile_tree(node[1], exact), UNARY[op]
        if exact:
            function = _EXACT.get(op) or (lambda x: UNARY[op](arb(x)))
        return lambda p: function(inner(p))
    return _rarer(node, exact)


def _constant(value: Rational, exact: bool) -> Function:
    if exact or value.denominator == 1:
        fixed = fraction(value) if exact else arb(value.numerator)
        return lambda _: fixed
    ratio = fraction(value)
    return lambda _: arb(ratio)


def _chain(op: str, parts: list[Function]) -> Function:
    first, second, *rest = parts
    if not rest:
        return (lambda p: first(p) * second(p)) if op == "mul" else lambda p: first(p) + second(p)
    if len(rest) == 1 and op == "mul":
        third = rest[0]
        return lambda p: first(p) * second(p) * third(p)
    join = operator.mul if op == "mul" else operator.add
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


def _power(node: Node, exact: bool) -> Function:
    base, known = compile_tree(node[1], exact), rational(node[2])
    if known is not None and known.denominator <= _MAX_ROOT and abs(known.numerator) < 2**64:
        top, bottom = known.numerator, known.denominator
        if top == 2 and bottom == 1 and not exact:
            return lambda p: (x := base(p)) * x
        return lambda p: _rational_power(base(p), top, bottom)
    exponent = compile_tree(node[2], exact)
    if not exact:
        return lambda p: functions.power(base(p), exponent(p))

    def power(point: Point) -> Ball:
        x, y = base(point), exponent(point)
        if isinstance(y, fmpq) and y.q <= _MAX_ROOT and y.height_bits() < 64:
            return _rational_power(x, int(y.p), int(y.q))
        return functions.power(arb(x), arb(y))

    return power


def _angle(x: Ball) -> Ball:
    """A right angle arrives rounded, from degrees or an earlier result. Its cosine is still 0."""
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


def _compare(op: str, left: Ball, right: Ball) -> bool:
    gap = left - right
    if not isinstance(gap, fmpq) and not (gap > 0 or gap < 0):
        # Sides that agree to half the working precision are equal.
        scale = abs(arb(left)) + abs(arb(right))
        if not functions.is_narrow(gap / scale if scale > 0 else gap):
            raise Undecided
        gap = 0
    return RELATIONS[op](gap, 0)


def compile_condition(node: Node, exact: bool = False) -> Callable[[Point], bool]:
    op = node[0]
    if op in COMPARISONS or op == "=":
        left, right = compile_tree(node[1], exact), compile_tree(node[2], exact)
        return lambda p: _compare(op, left(p), right(p))
    if op not in CONDITIONS:
        raise ExpressionError("A condition is needed here, such as r > 0.")
    parts = [compile_condition(operand, exact) for operand in node[1:]]
    if op == "not":
        return lambda p: not parts[0](p)
    return lambda p: (all if op == "and" else any)(part(p) for part in parts)


def _rarer(node: Node, exact: bool) -> Function:
    op = node[0]
    if op == "unit":
        from grader.answers.units.parser import read_unit

        return _constant(read_unit(node[1]).factor, exact)
    if op in BINARY:
        parts = [compile_tree(operand, exact) for operand in node[1:]]

        def fold(point: Point) -> Ball:
            values = [part(point) for part in parts]
            if op in ("min", "max") and all(isinstance(value, fmpq) for value in values):
                return min(values) if op == "min" else max(values)
            return reduce(BINARY[op], map(arb, values))

        return fold
    if op == "if":
        test = compile_condition(node[1], exact)
        yes, no = compile_tree(node[2], exact), compile_tree(node[3], exact)

        def branch(point: Point) -> Ball:
            try:
                return yes(point) if test(point) else no(point)
            except Undecided:
                return UNKNOWN

        return branch
    if op == "at":
        body, value = compile_tree(node[1], exact), compile_tree(node[3], exact)
        return lambda p: body({**p, node[2][1]: value(p)})
    if op in ("root", "integrate") and len(node) == 5:
        return _numerical(node)
    raise ExpressionError("A number is needed here, not a condition or an equation.")


def _numerical(node: Node) -> Function:
    body, name = compile_tree(difference(node[1])), node[2][1]
    low, high = compile_tree(node[3]), compile_tree(node[4])
    method = numerics.root_between if node[0] == "root" else numerics.integral

    def result(point: Point) -> Ball:
        wanted = ctx.prec
        # An integrand that is infinite at a limit uses up half of the bits.
        with Precision(wanted * 2 + 32 if node[0] == "integrate" else wanted + 32):
            inner = {key: arb(value) for key, value in point.items()}
            limits = low(inner), high(inner)

            def along(x: Ball) -> Ball:
                inner[name] = x
                return body(inner)

            return method(along, *limits, wanted)

    return result
