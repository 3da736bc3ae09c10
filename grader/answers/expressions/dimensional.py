"""Dimensional analysis of a tree. None is a dimension that is unknown, or that of a zero."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from fractions import Fraction

from grader.answers.expressions import nodes
from grader.answers.expressions import tree as trees
from grader.answers.expressions.nodes import Node, Rational
from grader.answers.expressions.printing import to_text
from grader.answers.expressions.tree import INFINITY, ONE
from grader.answers.units.dimensions import DIMENSIONLESS, Dimension
from grader.answers.units.parser import read_unit
from grader.answers.verdict import ExpressionError

Dimensions = Mapping[str, Dimension | None]

# The arguments of these functions must have one dimension.
_OF_LIKE_ARGUMENTS = frozenset({"min", "max", "atan2"})
_KEEP_DIMENSION = frozenset({"abs", "norm", "component"})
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
    if type(node) is nodes.Variable:
        return known.get(node.name)
    if type(node) is nodes.Number:
        return DIMENSIONLESS if node.value else None
    if type(node) is nodes.UnitFactor:
        return read_unit(node.text).dimension
    return None if node == INFINITY else DIMENSIONLESS


def _shared(
    parts: Sequence[Node],
    found: Sequence[Dimension | None],
    fault: str = "The dimensions disagree",
) -> Dimension | None:
    """The one dimension that all the parts must have."""
    known = [(node, each) for node, each in zip(parts, found, strict=True) if each is not None]
    if not known:
        return None
    (first, dimension), *others = known
    for node, other in others:
        if other != dimension:
            template = fault + ": {} is {}, but {} is {}."
            raise Clash(template, trees.unsigned(first), dimension, trees.unsigned(node), other)
    return dimension


def _pure(node: Node, dimension: Dimension | None, what: str) -> None:
    if dimension is not None and dimension != DIMENSIONLESS:
        raise Clash(what + " must be a pure number, but {} is {}.", node, dimension)


def _of_product(
    node: Node, found: Sequence[Dimension | None], *, divide: bool = False
) -> Dimension | None:
    # A bare 0 fits any dimension, but as a factor it is a pure number: 0*unit(J) is an energy.
    result, *rest = (
        DIMENSIONLESS if each is None and trees.is_zero(operand) else each
        for operand, each in zip(node.operands, found, strict=True)
    )
    for other in rest:
        if result is None or other is None:
            return None
        result = result / other if divide else result * other
    return result


def _of_call(node: nodes.Call, found: Sequence[Dimension | None]) -> Dimension | None:
    name, first = node.function, found[0]
    if name == "sqrt":
        return first and first**_HALF
    if name in _KEEP_DIMENSION:
        return first
    if name in ("dot", "cross"):
        return _of_product(node, found)
    if name in _OF_LIKE_ARGUMENTS:
        shared = _shared(node.operands, found)
        return DIMENSIONLESS if name == "atan2" else shared
    if name != "sign":
        for operand, dimension in zip(node.operands, found, strict=True):
            _pure(operand, dimension, f"The argument of {name}")
    return DIMENSIONLESS


def combine(
    node: Node, found: Sequence[Dimension | None], values: Mapping[str, Rational] | None = None
) -> Dimension | None:
    """The dimension of a node, given those of its operands. Not for leaves or calculus."""
    if type(node) is nodes.Product or type(node) is nodes.Quotient:
        return _of_product(node, found, divide=type(node) is nodes.Quotient)
    if type(node) is nodes.Power:
        base, exponent = found
        _pure(node.exponent, exponent, "An exponent")
        if base is None or base == DIMENSIONLESS:
            return base
        power = trees.rational(node.exponent, values)
        return None if power is None or trees.height(power) > 200 else base**power
    if type(node) is nodes.Call:
        return _of_call(node, found)
    if type(node) is nodes.Sum:
        return _shared(node.terms, found, "These terms cannot be added")
    if type(node) is nodes.Application:
        return found[0]
    if type(node) is nodes.Conditional:
        _, *branches = found
        return _shared((node.then, node.otherwise), branches)
    return DIMENSIONLESS if type(node) is nodes.Connective else _shared(node.operands, found)


def _inferred(
    body: Node, name: str, known: Dimensions, values: Mapping[str, Rational] | None
) -> Dimension | None:
    """The only dimension of a variable that makes the body consistent, if there is just one.

    Limits of 0 and infinity say nothing of the dimension of x, but a body of exp(-x/a) does.
    """
    if trees.has_calculus(body):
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
    """Raises Clash. `values` gives the names in exponents, without which r^n has no known unit."""
    if not node.operands:
        return leaf_dimension(node, known)
    if not isinstance(node, nodes.Calculus):
        return combine(node, [dimension_of(each, known, values) for each in node.operands], values)
    name = node.variable.name
    limits = () if isinstance(node, nodes.Derivative) else trees.parameters(node)
    variable = _shared(limits, [dimension_of(limit, known, values) for limit in limits])
    variable = variable or known.get(name)
    if name not in known:
        variable = variable or _inferred(node.body, name, known, values)
    body = dimension_of(node.body, {**known, name: variable}, values)
    if isinstance(node, nodes.Solution | nodes.Root):
        return variable
    if isinstance(node, nodes.Substitution):
        return body
    order = -1 if isinstance(node, nodes.Integral) else trees.rational(node.order or ONE, values)
    return None if body is None or variable is None or order is None else body / variable**order
