"""Folding the numbers that substitution leaves behind, in the author's own arrangement."""

from __future__ import annotations

from fractions import Fraction
from math import isqrt

from grader.answers.expressions.tree import (
    LEAVES,
    ONE,
    ZERO,
    Node,
    Rational,
    height,
    is_zero,
    negative,
    number,
    product,
    rational,
    rebuild,
    total,
)

_MAX_HEIGHT = 24  # 10^30 is clearer as it stands.


def tidy(node: Node) -> Node:
    if node[0] in LEAVES:
        return node
    node = rebuild(node, tidy)
    op = node[0]
    if op == "add":
        return _sum(node)
    if op in ("mul", "div", "neg"):
        return _product(node)
    if op == "pow":
        return _power(node)
    value = rational(node[1])
    if op == "abs" and value is not None:
        return number(-value if value < 0 else value)
    if op == "sqrt" and value is not None and value >= 0:
        root = Fraction(isqrt(value.numerator), isqrt(value.denominator))
        return number(root) if root * root == value else node
    if (op, value) in (("exp", 0), ("cos", 0)):
        return ONE
    return ZERO if (op, value) in (("ln", 1), ("sin", 0), ("tan", 0)) else node


def _modest(node: Node) -> Rational | None:
    value = rational(node)
    return value if value is not None and height(value) <= _MAX_HEIGHT else None


def _sum(node: Node) -> Node:
    terms = [t for each in node[1:] for t in (each[1:] if each[0] == "add" else (each,))]
    numbers = {at: value for at, term in enumerate(terms) if (value := _modest(term)) is not None}
    if len(numbers) > 1:
        terms = [ZERO if at in numbers else term for at, term in enumerate(terms)]
        terms[min(numbers)] = number(sum(numbers.values()))
    return total([term for term in terms if not is_zero(term)])


def _power(node: Node) -> Node:
    base, exponent = node[1], rational(node[2])
    if (value := _modest(node)) is not None and (base[0] != "num" or base[1] != 10):
        return number(value)
    if exponent == 0 or base == ONE:
        return ONE
    if exponent == 1:
        return base  # type: ignore[no-any-return]
    if exponent is not None and exponent < 0 and base[0] != "num":
        return _product(("div", ONE, _power(("pow", base, number(-exponent)))))
    if exponent == Fraction(1, 2):
        return tidy(("sqrt", base))
    if base[0] == "pow" and exponent is not None and exponent.denominator == 1:
        inner = rational(base[2])
        if inner is not None and inner.denominator == 1:
            return _power(("pow", base[1], number(inner * exponent)))
    return node


def _gather(node: Node, above: list[Node], below: list[Node]) -> int:
    """Sort the factors into numerator and denominator, and return the sign."""
    if node[0] == "neg":
        return -_gather(node[1], above, below)
    if node[0] == "div":
        return _gather(node[1], above, below) * _gather(node[2], below, above)
    sign = 1
    if node[0] == "mul":
        for factor in node[1:]:
            sign *= _gather(factor, above, below)
    else:
        above.append(node)
    return sign


def _is_whole(node: Node) -> bool:
    return node[0] == "num" and node[2].isdigit() and height(node[1]) <= _MAX_HEIGHT


def _product(node: Node) -> Node:
    above: list[Node] = []
    below: list[Node] = []
    sign = _gather(node, above, below)
    if any(map(is_zero, below)):
        return node
    if any(map(is_zero, above)):
        return node if any(factor[0] == "unit" for factor in above + below) else ZERO
    wholes = [[f for f in side if _is_whole(f)] for side in (above, below)]
    ratio = rational(("div", product(wholes[0]), product(wholes[1])))
    if ratio is None:
        return node
    plain = ratio.numerator == 1 or len(wholes[0]) == 1
    plain &= ratio.denominator == (wholes[1][0][1] if len(wholes[1]) == 1 else not wholes[1])
    # A product of fractions, such as (1/2) m v^2, stays as the author wrote it.
    operands = [each[1] if each[0] == "neg" else each for each in node[1:]]
    if node[0] == "mul" and plain and ONE not in operands:
        reciprocals = any(f[0] == "div" and f[1] == ONE and f[2][0] != "num" for f in operands)
        if not reciprocals and len(wholes[0]) < 2 and any(f[0] == "div" for f in operands):
            minuses = sum(each[0] == "neg" for each in node[1:])
            return negative(product(operands)) if minuses % 2 else product(operands)
    if node[0] == "neg":
        return negative(node[1])
    top, bottom = (
        product([*([number(whole)] if whole != 1 else []), *(f for f in side if not _is_whole(f))])
        for whole, side in ((ratio.numerator, above), (ratio.denominator, below))
    )
    result = top if bottom == ONE else ("div", top, bottom)
    return negative(result) if sign < 0 else result
