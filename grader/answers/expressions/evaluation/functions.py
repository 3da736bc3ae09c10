"""The real functions, on balls.

Each raises Undefined where its argument is proved to lie outside its domain. A result that is
not finite means only that the precision did not suffice.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from flint import arb, ctx

Ball = Any
"""An `arb`, or in exact evaluation also an `fmpq`."""

UNKNOWN: Ball = arb("nan")
ZERO: Ball = arb(0)  # Comparing a ball with it saves converting 0 each time.
_ONE: Ball = arb(1)
_HUGE: Ball = arb(2) ** 2048
_HALF: Ball = arb(0.5)


class Undefined(Exception):
    """A value that is proved not to be a real number. The argument says why."""


def is_narrow(x: Ball) -> bool:
    """Whether the ball's radius is small enough to be rounding error alone."""
    return bool(x.rad() * 2 ** (ctx.prec // 2) < 1)


def quotient(top: Ball, bottom: Ball) -> Ball:
    if bottom == 0:
        raise Undefined("it divides by zero")
    return top / bottom


def root(x: Ball, index: int) -> Ball:
    """The real root: an odd root of a negative number is negative."""
    if x > ZERO:
        return x.sqrt() if index == 2 else x.root(index)
    if x < 0:
        if index % 2:
            return -(-x).root(index)
        raise Undefined("it takes the root of a negative number")
    if x == 0 or not x.is_finite():
        return x
    return arb(0, x.abs_upper().root(index).upper())


def square_root(x: Ball) -> Ball:
    return x.sqrt() if x > ZERO else root(x, 2)


def whole_power(x: Ball, n: int) -> Ball:
    if n < 0:
        return quotient(1, whole_power(x, -n))
    result = x**n
    if result.is_finite() or not x.is_finite():
        return result
    # flint returns nan for a power of a ball that contains zero, so bound it here.
    return arb(0, (x.abs_upper() ** n).upper())


def power(x: Ball, y: Ball) -> Ball:
    if x > ZERO:
        return x**y if abs(y) < _HUGE else UNKNOWN
    if not (x.is_finite() and abs(y) < _HUGE):
        return UNKNOWN
    whole = y.unique_fmpz() if is_narrow(y) else None
    if whole is not None:
        return whole_power(x, int(whole))
    if x < 0 and not y.contains_integer():
        raise Undefined("it raises a negative number to a fractional power")
    if x == 0 and not y.contains(0):
        return x if y > 0 else quotient(1, x)
    return arb(0, (x.abs_upper() ** y).upper()) if y > 0 and x.contains(0) else UNKNOWN


def _ln(x: Ball) -> Ball:
    if x <= 0:
        raise Undefined("it takes the logarithm of a number that is not positive")
    return x.log()


def _bounded(function: Callable[[Ball], Ball]) -> Callable[[Ball], Ball]:
    # Reducing a huge argument would take pi or ln 2 to as many bits as the argument has.
    return lambda x: function(x) if abs(x) < _HUGE else UNKNOWN


def _asin(x: Ball) -> Ball:
    if abs(x) < 1:
        return x.asin()
    if abs(x) > 1:
        raise Undefined("it takes an inverse sine or cosine of a number beyond 1")
    return arb.atan2(x, square_root(1 - x * x))


def _acos(x: Ball) -> Ball:
    return x.acos() if abs(x) < 1 else arb.pi() / 2 - _asin(x)


def _acosh(x: Ball) -> Ball:
    if x < 1:
        raise Undefined("it takes acosh of a number below 1")
    return x.acosh() if x >= 1 else (x + square_root(x * x - 1)).log()


def _atanh(x: Ball) -> Ball:
    if abs(x) >= 1:
        raise Undefined("it takes atanh of a number that is not between -1 and 1")
    return x.atanh()


def _floor(x: Ball) -> Ball:
    if not abs(x) < _HUGE:
        return UNKNOWN
    whole = x.unique_fmpz() if is_narrow(x) else None
    return x.floor() if whole is None else arb(whole)


def sign(x: Ball) -> Ball:
    return arb(0) if x.contains(0) and is_narrow(x) else x.sgn()


def _gamma(x: Ball) -> Ball:
    if x <= 0 and x.is_integer():
        raise Undefined("it takes the factorial of a negative whole number")
    return x.gamma() if abs(x) < 2**64 else UNKNOWN


def _binomial(n: Ball, k: Ball) -> Ball:
    if not abs(n) + abs(k) < 2**64:
        return UNKNOWN
    return _gamma(n + 1) * (k + 1).rgamma() * (n - k + 1).rgamma()


def _over(function: Callable[[Ball], Ball]) -> Callable[[Ball], Ball]:
    return _bounded(lambda x: quotient(_ONE, function(x)))


def _of_reciprocal(function: Callable[[Ball], Ball]) -> Callable[[Ball], Ball]:
    return lambda x: function(quotient(_ONE, x))


UNARY: dict[str, Callable[[Ball], Ball]] = {
    **{name: _bounded(getattr(arb, name)) for name in ("sin", "cos", "tan", "exp", "sinc")},
    **{name: _bounded(getattr(arb, name)) for name in ("sinh", "cosh", "tanh", "erf")},
    "sec": _over(arb.cos),
    "csc": _over(arb.sin),
    "cot": _bounded(lambda x: quotient(x.cos(), x.sin())),
    "sech": _over(arb.cosh),
    "csch": _over(arb.sinh),
    "coth": _over(arb.tanh),
    "asin": _asin,
    "acos": _acos,
    "atan": arb.atan,
    "asinh": arb.asinh,
    "acosh": _acosh,
    "atanh": _atanh,
    "asec": _of_reciprocal(_acos),
    "acsc": _of_reciprocal(_asin),
    "acot": lambda x: arb.pi() / 2 if x == 0 else (1 / x).atan(),
    "asech": _of_reciprocal(_acosh),
    "acsch": _of_reciprocal(arb.asinh),
    "acoth": _of_reciprocal(_atanh),
    "sqrt": square_root,
    "ln": _ln,
    "abs": abs,
    "sign": sign,
    "floor": _floor,
    "ceil": lambda x: -_floor(-x),
    "round": lambda x: sign(x) * _floor(abs(x) + _HALF),
    "trunc": lambda x: sign(x) * _floor(abs(x)),
    "gamma": _gamma,
    "factorial": lambda x: _gamma(x + 1),
}

BINARY: dict[str, Callable[[Ball, Ball], Ball]] = {
    "atan2": arb.atan2,
    "binomial": _binomial,
    "min": arb.min,
    "max": arb.max,
}
