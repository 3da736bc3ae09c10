"""In any one symbol, most equations are ratios of polynomials, whose roots can all be found."""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise, repeat
from typing import Any

from flint import arb, arb_poly, ctx

from grader.answers.expressions.evaluation.balls import Function, Point, compile_tree
from grader.answers.expressions.evaluation.budget import Budget
from grader.answers.expressions.evaluation.functions import Ball
from grader.answers.expressions.evaluation.numerics import STEP_COST, around, refine, sign_of
from grader.answers.expressions.nodes import Negation, Node, Power, Product, Quotient, Sum, Variable
from grader.answers.expressions.tree import rational

Polynomial = Any
Ratio = Callable[[Point], tuple[Polynomial, Polynomial]]
"""Gives a numerator and a denominator, once the other symbols have their values."""

MAX_DEGREE = 16

_ONE: Polynomial = arb_poly([1])
_X: Polynomial = arb_poly([0, 1])


class _NotRational(Exception):
    pass


def as_ratio(node: Node, name: str) -> Ratio | None:
    """None unless the tree is a ratio of polynomials in the name, of modest degree."""
    try:
        return _ratio(node, name)[0]
    except _NotRational:
        return None


def _holds(node: Node, name: str) -> bool:
    if type(node) is Variable:
        return node.name == name
    return bool(node.operands) and any(map(_holds, node.operands, repeat(name)))


def _constant(function: Function) -> Ratio:
    return lambda point: (arb_poly([function(point)]), _ONE)


def _ratio(node: Node, name: str) -> tuple[Ratio, int, int]:
    """The ratio, with bounds on the degrees of its numerator and its denominator."""
    if not _holds(node, name):
        return _constant(compile_tree(node)), 0, 0
    if type(node) is Variable:
        return lambda _: (_X, _ONE), 1, 0
    if type(node) is Power:
        ratio, above, below = _power(node, name)
    elif isinstance(node, Sum | Product | Quotient | Negation):
        ratio, above, below = _arithmetic(node, name)
    else:
        raise _NotRational
    if max(above, below) > MAX_DEGREE:
        raise _NotRational
    return ratio, above, below


def _power(node: Power, name: str) -> tuple[Ratio, int, int]:
    power = rational(node.exponent)
    if power is None or power.denominator != 1 or not -MAX_DEGREE <= power <= MAX_DEGREE:
        raise _NotRational
    base, above, below = _ratio(node.base, name)
    n, inverted = abs(power.numerator), power < 0

    def ratio(point: Point) -> tuple[Polynomial, Polynomial]:
        p, q = base(point)
        return (q**n, p**n) if inverted else (p**n, q**n)

    return (ratio, below * n, above * n) if inverted else (ratio, above * n, below * n)


def _arithmetic(node: Sum | Product | Quotient | Negation, name: str) -> tuple[Ratio, int, int]:
    (first, above, below), *rest = (_ratio(operand, name) for operand in node.operands)
    for _, top, bottom in rest:
        top, bottom = (bottom, top) if type(node) is Quotient else (top, bottom)
        above = max(above + bottom, top + below) if type(node) is Sum else above + top
        below += bottom

    def ratio(point: Point) -> tuple[Polynomial, Polynomial]:
        p, q = first(point)
        for part, _, _ in rest:
            r, s = part(point)
            if type(node) is Sum:
                p, q = p * s + r * q, q * s
            else:
                p, q = (p * r, q * s) if type(node) is Product else (p * s, q * r)
        return (-p, q) if type(node) is Negation else (p, q)

    return ratio, above, below


def coefficients(polynomial: Polynomial) -> list[Ball] | None:
    """Lowest first, with those that cancel set to zero. None if none is left, or one is unknown."""
    found = polynomial.coeffs()
    if not all(c.is_finite() for c in found):
        return None
    found = [arb(0) if c.contains(0) else c for c in found]
    while found and found[-1] == 0:
        found.pop()
    return found or None


def real_roots(terms: list[Ball], bits: int, budget: Budget) -> tuple[list[Ball], list[Ball]]:
    """The real roots and the turning points. Between two turning points lies at most one root."""
    roots = [arb(0)] if terms[0] == 0 else []
    while terms[0] == 0:
        terms = terms[1:]
    if len(terms) <= 2:
        return roots + [around(-terms[0] / c, bits) for c in terms[1:]], []
    polynomial, precision = arb_poly(terms), ctx.prec

    def curve(x: Ball) -> Ball:
        budget.spend(STEP_COST + len(terms), precision)
        return polynomial(x)

    turning_points = real_roots([k * c for k, c in enumerate(terms)][1:], bits, budget)[0]
    most, least = _bound(terms), 1 / _bound(terms[::-1])
    for side in (1, -1):
        inside = sorted(
            (t for t in turning_points if least < side * t < most), key=lambda t: abs(t.mid())
        )
        places = [(x, sign_of(curve(x))) for x in ((side * least).mid(), *inside, side * most)]
        roots += [x for x, sign in places if not sign]
        for (a, first), (b, second) in pairwise(places):
            if first * second < 0 and (x := refine(curve, a.mid(), b.mid(), bits)) is not None:
                roots.append(x)
    return roots, turning_points


def _bound(terms: list[Ball]) -> Ball:
    """Fujiwara's bound on the size of the roots, with a margin."""
    ratios = [abs(c / terms[-1]) for c in reversed(terms[:-1])]
    return (2.1 * max(r.root(k).upper() for k, r in enumerate(ratios, 1) if r > 0)).mid()
