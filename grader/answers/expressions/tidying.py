"""Folding the numbers that substitution leaves behind, in the author's own arrangement."""

from __future__ import annotations

from fractions import Fraction
from math import isqrt, prod

from grader.answers.expressions.nodes import (
    Call,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Rational,
    Sum,
    UnitFactor,
)
from grader.answers.expressions.tree import (
    ONE,
    ZERO,
    height,
    is_zero,
    negative,
    number,
    product,
    rational,
    rebuild,
    total,
    unsigned,
)

_MAX_HEIGHT = 24  # In bits. A larger number is clearer as it is written: 2^40.


def tidy(node: Node) -> Node:
    node = rebuild(node, tidy)
    if isinstance(node, Sum):
        return _sum(node)
    if isinstance(node, Product | Quotient | Negation):
        return _product(node)
    if isinstance(node, Power):
        return _power(node)
    return _call(node) if isinstance(node, Call) else node


def _call(node: Call) -> Node:
    name, value = node.function, rational(node.argument)
    if name == "abs" and value is not None:
        return number(-value if value < 0 else value)
    if name == "sqrt" and value is not None and value >= 0:
        root = Fraction(isqrt(value.numerator), isqrt(value.denominator))
        return number(root) if root * root == value else node
    if (name, value) in (("exp", 0), ("cos", 0)):
        return ONE
    return ZERO if (name, value) in (("ln", 1), ("sin", 0), ("tan", 0)) else node


def _small_value(node: Node) -> Rational | None:
    value = rational(node)
    return value if value is not None and height(value) <= _MAX_HEIGHT else None


def _sum(node: Sum) -> Node:
    terms = [t for each in node.terms for t in (each.terms if type(each) is Sum else (each,))]
    numbers = {
        at: value for at, term in enumerate(terms) if (value := _small_value(term)) is not None
    }
    if len(numbers) > 1:
        terms = [ZERO if at in numbers else term for at, term in enumerate(terms)]
        terms[min(numbers)] = number(sum(numbers.values()))
    return total([term for term in terms if not is_zero(term)])


def _power(node: Power) -> Node:
    base, exponent = node.base, rational(node.exponent)
    is_power_of_ten = isinstance(base, Number) and base.value == 10
    if (value := _small_value(node)) is not None and not is_power_of_ten:
        return number(value)
    if exponent == 0 or base == ONE:
        return ONE
    if exponent == 1:
        return base
    if exponent is not None and exponent < 0 and not isinstance(base, Number):
        return _product(Quotient(ONE, _power(Power(base, number(-exponent)))))
    if exponent == Fraction(1, 2):
        return tidy(Call("sqrt", base))
    if isinstance(base, Power) and exponent is not None and exponent.denominator == 1:
        inner = rational(base.exponent)
        if inner is not None and inner.denominator == 1:
            return _power(Power(base.base, number(inner * exponent)))
    return node


def _gather(node: Node, above: list[Node], below: list[Node]) -> int:
    """Sort the factors into numerator and denominator, and return the sign."""
    if isinstance(node, Negation):
        return -_gather(node.operand, above, below)
    if isinstance(node, Quotient):
        return _gather(node.numerator, above, below) * _gather(node.denominator, below, above)
    if isinstance(node, Product):
        return prod(_gather(factor, above, below) for factor in node.factors)
    above.append(node)
    return 1


def _is_whole(node: Node) -> bool:
    return type(node) is Number and node.spelling.isdigit() and height(node.value) <= _MAX_HEIGHT


def _is_reduced(ratio: Rational, above: list[Node], below: list[Node]) -> bool:
    """Whether the whole numbers above and below the line are `ratio` in its lowest terms."""
    return len(above) < 2 and len(below) < 2 and rational(product(below)) == ratio.denominator


def _is_product_of_fractions(factors: list[Node]) -> bool:
    """True of (1/2) m v^2, which reads well as it is, but not of (1/r) m, which is better m/r."""
    fractions = [factor for factor in factors if isinstance(factor, Quotient)]
    reciprocals = (f.numerator == ONE and not isinstance(f.denominator, Number) for f in fractions)
    return bool(fractions) and ONE not in factors and not any(reciprocals)


def _with_coefficient(coefficient: int, factors: list[Node]) -> Node:
    """The product, with `coefficient` in front in place of its whole numbers."""
    rest = [factor for factor in factors if not _is_whole(factor)]
    return product(rest if coefficient == 1 else [number(coefficient), *rest])


def _product(node: Product | Quotient | Negation) -> Node:
    above: list[Node] = []
    below: list[Node] = []
    sign = _gather(node, above, below)
    if any(map(is_zero, below)):
        return node
    if any(map(is_zero, above)):
        return node if any(isinstance(factor, UnitFactor) for factor in above + below) else ZERO
    wholes_above, wholes_below = list(filter(_is_whole, above)), list(filter(_is_whole, below))
    ratio = rational(Quotient(product(wholes_above), product(wholes_below)))
    if ratio is None:
        return node
    if isinstance(node, Negation):
        return negative(node.operand)
    if isinstance(node, Product) and _is_reduced(ratio, wholes_above, wholes_below):
        factors = list(map(unsigned, node.factors))
        if _is_product_of_fractions(factors):
            minuses = sum(isinstance(factor, Negation) for factor in node.factors)
            return negative(product(factors)) if minuses % 2 else product(factors)
    top = _with_coefficient(ratio.numerator, above)
    bottom = _with_coefficient(ratio.denominator, below)
    result = top if bottom == ONE else Quotient(top, bottom)
    return negative(result) if sign < 0 else result
