"""A key multiplied out into terms, to see what each of its names is multiplied by."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import islice, product

from grader.answers.expressions import nodes
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.tree import rational

Term = dict[Node, Fraction]
"""The power of each factor. Signs are left out."""

_MOST_TERMS = 64
_LIKE_A_SUM = frozenset({"abs", "norm", "min", "max"})


def terms(node: Node) -> list[Term]:
    """Each term. A power of a sum is taken term by term, which keeps the powers of its units."""
    if isinstance(node, nodes.Sum | nodes.Negation | nodes.Vector):
        return _added(node.operands)
    if isinstance(node, nodes.Conditional):
        return _added((node.then, node.otherwise))
    if isinstance(node, nodes.Product):
        return _multiplied([terms(factor) for factor in node.factors])
    if isinstance(node, nodes.Quotient):
        return _multiplied([terms(node.numerator), _raised(node.denominator, Fraction(-1))])
    if isinstance(node, nodes.Power) and (power := rational(node.exponent)) is not None:
        return _raised(node.base, Fraction(power))
    return _of_call(node) if isinstance(node, nodes.Call) else [{node: Fraction(1)}]


def inner_terms(outer: list[Term]) -> Iterator[tuple[Node, Term]]:
    """The terms inside factors such as sin(...), each with the factor that holds it."""
    for factor in dict.fromkeys(factor for term in outer for factor in term):
        inner = _added(factor.operands)
        yield from ((factor, term) for term in inner)
        yield from inner_terms(inner)


def _of_call(node: nodes.Call) -> list[Term]:
    if node.function == "sqrt":
        return _raised(node.argument, Fraction(1, 2))
    if node.function in ("dot", "cross"):
        return _multiplied([terms(operand) for operand in node.operands])
    if node.function in ("component", "floor", "ceil", "round"):
        return terms(node.argument)
    return _added(node.operands) if node.function in _LIKE_A_SUM else [{node: Fraction(1)}]


def _added(operands: tuple[Node, ...]) -> list[Term]:
    return [term for operand in operands for term in terms(operand)]


def _raised(node: Node, power: Fraction) -> list[Term]:
    return [{factor: own * power for factor, own in term.items()} for term in terms(node)]


def _multiplied(factors: list[list[Term]]) -> list[Term]:
    found = []
    for choice in islice(product(*factors), _MOST_TERMS):
        powers: Term = {}
        for term in choice:
            for factor, power in term.items():
                powers[factor] = powers.get(factor, Fraction(0)) + power
        found.append({factor: power for factor, power in powers.items() if power})
    return found
