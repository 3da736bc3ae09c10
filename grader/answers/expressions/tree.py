"""The tree of an expression: nested tuples, which are quick to build, hash and compare.

A node is its operator followed by its operands: `("div", a, b)`, `("sin", a)`. Sums and products
take any number of operands, and a term that is subtracted is a `("neg", a)`. The leaves are
`("num", value, spelling)`, never negative; `("sym", name)`; `("const", "pi" | "inf")`;
`("axis", 0 | 1 | 2)`, a unit vector; and `("unit", text)`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Context, Decimal
from fractions import Fraction
from typing import Any

Node = tuple[Any, ...]
Rational = int | Fraction

LEAVES = frozenset({"num", "sym", "const", "axis", "unit"})
COMPARISONS = frozenset({"<", "<=", ">", ">=", "==", "!="})
CONDITIONS = COMPARISONS | {"and", "or", "not"}
# In each of these the first operand is an expression, and the second is its variable.
CALCULUS = frozenset({"diff", "integrate", "solve", "root", "at"})

ZERO: Node = ("num", 0, "0")
ONE: Node = ("num", 1, "1")
TWO: Node = ("num", 2, "2")
TEN: Node = ("num", 10, "10")
PI: Node = ("const", "pi")
INFINITY: Node = ("const", "inf")
EULER: Node = ("exp", ONE)

_MAX_LEVELS = 160

MAX_EXACT_BITS = 1024
"""Powers that would outgrow this are not worked out as fractions."""


def number(value: Rational) -> Node:
    """A number as one would write it: `3`, `-3/2`, `0.125`, `6.674e-11`."""
    if value < 0:
        return ("neg", number(-value))
    top, bottom = value.numerator, value.denominator
    if bottom == 1 and (top < 10**6 or top % 1000):
        return ("num", top, str(top))
    if bottom not in (2, 3, 4, 8) or top > 20:
        short = Context(prec=40)
        decimal = short.divide(Decimal(top), Decimal(bottom)).normalize(short)
        if Fraction(decimal) == value:
            spelling = f"{decimal:f}" if -5 < decimal.adjusted() < 6 else f"{decimal:e}"
            return ("num", top if bottom == 1 else value, spelling.replace("+", ""))
    if bottom == 1:
        return ("num", top, str(top))
    return ("div", ("num", top, str(top)), ("num", bottom, str(bottom)))


def height(value: Rational) -> int:
    """The bits that it takes to write a fraction."""
    return value.numerator.bit_length() + value.denominator.bit_length() - 1


def rational(node: Node, values: Mapping[str, Rational] | None = None) -> Rational | None:
    """The value of plain arithmetic on modest numbers, and None for anything else."""
    op = node[0]
    if op == "num":
        return node[1]  # type: ignore[no-any-return]
    if op == "sym":
        return values.get(node[1]) if values else None
    if op not in ("neg", "add", "mul", "div", "pow"):
        return None
    result = rational(node[1], values)
    if result is None:
        return None
    if op == "neg":
        return -result
    for operand in node[2:]:
        other = rational(operand, values)
        if other is None or height(result) > MAX_EXACT_BITS:
            return None
        if op == "add":
            result += other
        elif op == "mul":
            result *= other
        elif op == "div" and other:
            result = Fraction(result, other)
        elif (
            op == "pow"
            and result
            and other.denominator == 1
            and height(result) * abs(other.numerator) <= MAX_EXACT_BITS
        ):
            result = Fraction(result) ** other.numerator
        else:
            return None
    return result


def product(factors: Sequence[Node]) -> Node:
    return ("mul", *factors) if len(factors) > 1 else factors[0] if factors else ONE


def total(terms: Sequence[Node]) -> Node:
    return ("add", *terms) if len(terms) > 1 else terms[0] if terms else ZERO


def negative(node: Node) -> Node:
    return node[1] if node[0] == "neg" else ("neg", node)


def difference(node: Node) -> Node:
    """What is zero where an equation holds. Anything else is returned as it is."""
    return ("add", node[1], ("neg", node[2])) if node[0] in ("=", "==") else node


def is_zero(node: Node) -> bool:
    return node[0] == "num" and not node[1]


def walk(node: Node) -> Iterator[Node]:
    """Every node, each before its operands."""
    stack = [node]
    while stack:
        node = stack.pop()
        yield node
        if node[0] not in LEAVES:
            stack.extend(node[:0:-1])


def rebuild(node: Node, change: Callable[[Node], Node]) -> Node:
    """The node with `change` applied to each operand."""
    return node if node[0] in LEAVES else (node[0], *map(change, node[1:]))


def is_too_deep(node: Node) -> bool:
    """Whether visiting it could overflow Python's stack. Found without recursion."""
    level = [node]
    for _ in range(_MAX_LEVELS):
        # Readings of an ambiguous text share their operands, which need only one visit.
        below = {id(arg): arg for each in level for arg in each[1:] if each[0] not in LEAVES}
        level = [each for each in below.values() if each[0] not in LEAVES]
        if not level:
            return False
    return True


def _binds(node: Node) -> bool:
    """Whether a calculus node's variable is gone from its result."""
    return node[0] in ("solve", "root", "at") or (node[0] == "integrate" and len(node) == 5)


def free_names(node: Node) -> set[str]:
    op = node[0]
    if op in LEAVES:
        return {node[1]} if op == "sym" else set()
    if op in CALCULUS and _binds(node):
        return (free_names(node[1]) - {node[2][1]}).union(*map(free_names, node[3:]))
    return set().union(*map(free_names, node[1:]))


def substitute(node: Node, values: Mapping[str, Node]) -> Node:
    """Put trees in place of free names, all at once.

    A name put in under `diff(U, r)` may bring its own `r`: that is how a potential is inlined.
    """
    op = node[0]
    if op == "sym":
        return values.get(node[1], node)
    if op not in CALCULUS:
        return rebuild(node, lambda operand: substitute(operand, values))
    variable = node[2]
    inner = {name: value for name, value in values.items() if name != variable[1]}
    rest = (substitute(operand, values) for operand in node[3:])
    result = (op, substitute(node[1], inner), variable, *rest)
    if variable[1] in values and not _binds(node):
        return ("at", result, variable, values[variable[1]])
    return result
