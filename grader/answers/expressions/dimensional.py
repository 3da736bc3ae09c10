"""Dimensional analysis of a tree. None is a dimension that is unknown, or that of a zero."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from fractions import Fraction

from grader.answers.expressions.printing import to_text
from grader.answers.expressions.tree import (
    CALCULUS,
    COMPARISONS,
    INFINITY,
    LEAVES,
    Node,
    Rational,
    height,
    is_zero,
    rational,
    walk,
)
from grader.answers.units.dimensions import DIMENSIONLESS, Dimension
from grader.answers.verdict import ExpressionError

Dimensions = Mapping[str, Dimension | None]

ALIKE = COMPARISONS | {"add", "=", "vec", "min", "max", "atan2"}
"""Operators whose operands must have one dimension."""
_KEEP = frozenset({"neg", "abs", "norm", "component"})
_HALF = Fraction(1, 2)


class Clash(ExpressionError):
    """Dimensions that disagree. The message is made only if somebody reads it."""

    def __init__(self, template: str, *parts: Node | Dimension) -> None:
        self.template, self.parts = template, parts

    def __str__(self) -> str:
        return self.template.format(
            *(p.describe() if isinstance(p, Dimension) else to_text(p)[:80] for p in self.parts)
        )


def leaf_dimension(node: Node, known: Dimensions) -> Dimension | None:
    if node[0] == "sym":
        return known.get(node[1])
    if node[0] == "unit":
        from grader.answers.units.parser import read_unit

        return read_unit(node[1]).dimension
    return None if is_zero(node) or node == INFINITY else DIMENSIONLESS


def _alike(op: str, nodes: Sequence[Node], found: Sequence[Dimension | None]) -> Dimension | None:
    known = [pair for pair in zip(nodes, found, strict=True) if pair[1] is not None]
    for node, other in known[1:]:
        first, dimension = known[0]
        if other != dimension:
            assert dimension is not None and other is not None
            fault = "These terms cannot be added" if op == "add" else "The dimensions disagree"
            first, node = (each[1] if each[0] == "neg" else each for each in (first, node))
            raise Clash(fault + ": {} is {}, but {} is {}.", first, dimension, node, other)
    return known[0][1] if known else None


def _pure(node: Node, dimension: Dimension | None, what: str) -> None:
    if dimension is not None and dimension != DIMENSIONLESS:
        raise Clash(what + " must be a pure number, but {} is {}.", node, dimension)


def combine(
    node: Node, found: Sequence[Dimension | None], values: Mapping[str, Rational] | None = None
) -> Dimension | None:
    """The dimension of a node, given those of its operands."""
    op, first = node[0], found[0]
    if op in ALIKE:
        shared = _alike(op, node[1:], found)
        return DIMENSIONLESS if op == "atan2" else shared
    if op in _KEEP:
        return first
    if op in ("mul", "div", "dot", "cross"):
        # 0*unit(J) is an energy, though 0 alone is anything.
        first, *rest = (
            DIMENSIONLESS if is_zero(n) else d for n, d in zip(node[1:], found, strict=True)
        )
        for other in rest:
            if first is None or other is None:
                return None
            first = first / other if op == "div" else first * other
        return first
    if op == "sqrt":
        return first and first**_HALF
    if op == "pow":
        _pure(node[2], found[1], "An exponent")
        if first is None or first == DIMENSIONLESS:
            return first
        power = rational(node[2], values)
        return None if power is None or height(power) > 200 else first**power
    if op == "if":
        return _alike(op, node[2:], found[1:])
    if op not in ("sign", "and", "or", "not"):
        for operand, dimension in zip(node[1:], found, strict=True):
            _pure(operand, dimension, f"The argument of {op}")
    return DIMENSIONLESS


def _only_fit(
    body: Node, name: str, known: Dimensions, values: Mapping[str, Rational] | None
) -> Dimension | None:
    """From 0 to infinity the limits do not give x a dimension, but exp(-x/a) does."""
    if any(node[0] in CALCULUS for node in walk(body)):
        return None
    fits = []
    for dimension in {DIMENSIONLESS, *known.values()} - {None}:
        with suppress(Clash):
            dimension_of(body, {**known, name: dimension}, values)
            fits.append(dimension)
    return fits[0] if len(fits) == 1 else None


def dimension_of(
    node: Node, known: Dimensions, values: Mapping[str, Rational] | None = None
) -> Dimension | None:
    """Raises Clash. `values` settle powers such as r^n."""
    op = node[0]
    if op in LEAVES:
        return leaf_dimension(node, known)
    if op not in CALCULUS:
        return combine(node, [dimension_of(each, known, values) for each in node[1:]], values)
    name, limits = node[2][1], node[3:] if op != "diff" else ()
    variable = _alike(op, limits, [dimension_of(limit, known, values) for limit in limits])
    variable = variable or known.get(name)
    if name not in known:
        variable = variable or _only_fit(node[1], name, known, values)
    body = dimension_of(node[1], {**known, name: variable}, values)
    if op in ("solve", "root", "at"):
        return body if op == "at" else variable
    order = -1 if op == "integrate" else rational(node[3], values) if len(node) > 3 else 1
    return None if body is None or variable is None or order is None else body / variable**order
