"""A function's name and arguments, checked and turned into a node."""

from __future__ import annotations

from math import gcd, lcm

from grader.answers.expressions.tree import CALCULUS, ONE, PI, TEN, TWO, Node, number, rational
from grader.answers.verdict import ExpressionError

_USAGE = {
    "log": ((1, 2), "log(x) or log(x, base)"),
    "lg": ((1, 2), "lg(x) or lg(x, base)"),
    "log_": ((2,), "log_10(x)"),
    "pow": ((2,), "pow(x, power)"),
    "nthroot": ((2,), "root(x, n)"),
    "atan2": ((2,), "atan2(y, x)"),
    "binomial": ((2,), "binomial(n, k)"),
    "gcd": ((2,), "gcd(a, b)"),
    "lcm": ((2,), "lcm(a, b)"),
    "hypot": ((2, 3), "hypot(x, y)"),
    "min": (range(2, 100), "min(a, b)"),
    "max": (range(2, 100), "max(a, b)"),
    "dot": ((2,), "dot(a, b)"),
    "cross": ((2,), "cross(a, b)"),
    "component": ((2,), "component(v, 1)"),
    "if": ((3,), "if(condition, a, b)"),
    "diff": ((2, 3), "diff(f, r) or diff(f, r, 2)"),
    "integrate": ((2, 4), "integrate(f, r) or integrate(f, r, low, high)"),
    "solve": ((2,), "solve(equation, r)"),
    "root": ((2, 4), "root(equation, r, low, high)"),
    "at": ((3,), "at(f, r, value)"),
}
_OF_A_LIST = ("min", "max", "atan2", "hypot", "gcd", "lcm")
_MAX_ORDER = 8
_MAX_WHOLE = 10**15
DEGREE: Node = ("div", PI, number(180))


def call(name: str, arguments: list[Node]) -> Node:
    if len(arguments) == 1 and arguments[0][0] == "vec" and name in _OF_A_LIST:
        arguments = list(arguments[0][1:])  # SymPy prints \max{\left(a, b\right)}.
    first = arguments[0]
    if len(arguments) == 1 and name in ("min", "max", "nthroot"):
        return ("sqrt", first) if name == "nthroot" else first
    if name in _USAGE:
        counts, usage = _USAGE[name]
        if name == "root" and len(arguments) == 2:
            name = "nthroot"
        if len(arguments) not in counts or (name in CALCULUS and arguments[1][0] != "sym"):
            raise ExpressionError(f"Write this function as {usage}.")
    elif len(arguments) != 1:
        raise ExpressionError(f"{name} takes one argument.")
    if name in ("log", "log_", "lg", "log10", "log2"):
        base = arguments[1:] or {"lg": [TEN], "log10": [TEN], "log2": [TWO]}.get(name)
        return ("div", ("ln", first), ("ln", base[0])) if base else ("ln", first)
    if name in ("cbrt", "fourthroot", "nthroot"):
        index = arguments[1] if name == "nthroot" else number(3 if name == "cbrt" else 4)
        return ("pow", first, ("div", ONE, index))
    if name == "expm1":
        return ("add", ("exp", first), ("neg", ONE))
    if name == "log1p":
        return ("ln", ("add", ONE, first))
    if name == "radians":
        return ("mul", first, DEGREE)
    if name in ("gcd", "lcm"):
        wholes = [int(x) for x in map(rational, arguments) if x is not None and x.denominator == 1]
        if len(wholes) < 2 or max(map(abs, wholes)) > _MAX_WHOLE:
            raise ExpressionError(f"{name} takes two whole numbers, of at most 15 digits.")
        return number(gcd(*wholes) if name == "gcd" else lcm(*wholes))
    if name == "hypot":
        return ("sqrt", ("add", *(("pow", side, TWO) for side in arguments)))
    if name == "diff" and len(arguments) == 3:
        order = rational(arguments[2])
        if order is not None and order not in range(1, _MAX_ORDER + 1):
            raise ExpressionError(f"The order of a derivative is from 1 to {_MAX_ORDER}.")
    return (name, *arguments)
