"""The table of functions: how each may be spelt, and how many arguments it takes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple


class Function(NamedTuple):
    name: str
    bare: str = ""
    """Spellings that need no brackets after them, as in `cos θ`, with spaces between them."""
    bracketed: str = ""
    """Spellings that are this function only before a bracket."""
    counts: Sequence[int] = (1,)
    """How many arguments it may have."""
    usage: str = ""
    """An example for the message, if it may have several arguments."""


CIRCULAR = ("sin", "cos", "tan", "sec", "csc", "cot")
TRIGONOMETRIC = (*CIRCULAR, *(name + "h" for name in CIRCULAR))

FUNCTIONS = (
    Function("sin", "sin"),
    Function("cos", "cos"),
    Function("tan", "tan", "tg"),
    Function("sec", "sec"),
    Function("csc", "csc cosec"),
    Function("cot", "cot cotan", "ctg"),
    *(Function(f"a{f}", f"a{f} arc{f}") for f in ("sin", "cos", "sec", "cot")),
    Function("atan", "atan arctan arctg"),
    Function("acsc", "acsc arccsc acosec arccosec"),
    *(Function(f, f) for f in ("sinh", "cosh", "tanh", "sech", "coth", "exp", "log2")),
    Function("csch", "csch cosech"),
    *(Function(f"a{f}h", f"a{f}h ar{f}h arc{f}h") for f in CIRCULAR),
    Function("atan2", "", "atan2 arctan2", (2,), "atan2(y, x)"),
    Function("radians", "", "radians deg2rad"),
    Function("sqrt", "sqrt", "squareroot sqroot"),
    Function("cbrt", "cbrt", "cuberoot"),
    Function("fourthroot", "fourthroot"),
    Function("nthroot", "", "nthroot root surd", (2,), "root(x, n)"),
    Function("pow", "", "pow power", (2,), "pow(x, power)"),
    Function("hypot", "", "hypot", (2, 3), "hypot(x, y)"),
    Function("ln", "ln loge"),
    Function("log", "log", "", (1, 2), "log(x) or log(x, base)"),
    Function("lg", "", "lg", (1, 2), "lg(x) or lg(x, base)"),
    Function("log10", "log10", "logten"),
    Function("log_", "", "", (2,), "log_10(x)"),  # Its first argument is typed as a subscript.
    *(Function(f, "", f) for f in ("floor", "round", "trunc", "sinc", "erf", "expm1", "log1p")),
    Function("abs", "", "abs fabs"),
    Function("sign", "", "sign sgn signum"),
    Function("ceil", "", "ceil ceiling"),
    Function("min", "", "min", range(2, 100), "min(a, b)"),
    Function("max", "", "max", range(2, 100), "max(a, b)"),
    Function("factorial", "", "factorial fact"),
    Function("gamma", "", "gamma Γ"),
    Function("binomial", "", "binomial comb choose ncr", (2,), "binomial(n, k)"),
    Function("gcd", "", "gcd", (2,), "gcd(a, b)"),
    Function("lcm", "", "lcm", (2,), "lcm(a, b)"),
)
AUTHORS_FUNCTIONS = (
    Function("diff", "", "diff", (2, 3), "diff(f, r) or diff(f, r, 2)"),
    Function("integrate", "", "integrate", (2, 4), "integrate(f, r) or integrate(f, r, low, high)"),
    Function("solve", "", "solve", (2,), "solve(equation, r)"),
    Function("root", "", "root", (2, 4), "root(equation, r, low, high)"),
    Function("at", "", "at", (3,), "at(f, r, value)"),
    Function("if", "", "if", (3,), "if(condition, a, b)"),
    Function("dot", "", "dot", (2,), "dot(a, b)"),
    Function("cross", "", "cross", (2,), "cross(a, b)"),
    Function("norm", "", "norm"),
    Function("component", "", "component", (2,), "component(v, 1)"),
)

BY_NAME = {function.name: function for function in (*FUNCTIONS, *AUTHORS_FUNCTIONS)}
BARE = {spelling: function for function in FUNCTIONS for spelling in function.bare.split()}
"""The functions by the spellings that need no brackets."""
BY_SPELLING = BARE | {word: row for row in FUNCTIONS for word in row.bracketed.split()}
"""The functions that a student may use, by every spelling."""
