"""Parts of a formula that are too small to show in its value at any affordable precision.

x and x + exp(-10^9) evaluate alike, so such parts are picked out of the tree and compared alone.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import isqrt

from grader.answers.expressions.evaluation.balls import Point, compile_tree
from grader.answers.expressions.evaluation.budget import Budget
from grader.answers.expressions.evaluation.functions import UNARY, Ball
from grader.answers.expressions.evaluation.numerics import value_at
from grader.answers.expressions.evaluation.static_analysis import StaticAnalysis
from grader.answers.expressions.nodes import Calculus, Node, Power, Sum
from grader.answers.expressions.tree import function_name

_SATURATING = frozenset({"tanh", "coth", "cosh", "sinh"})
_HARMLESS = frozenset({"sqrt", "abs", "ln", "sign"})


def _nodes(tree: Node) -> Iterator[Node]:
    if tree.operands and not isinstance(tree, Calculus):
        yield tree
        for operand in tree.operands:
            yield from _nodes(operand)


def underflowing_values(
    tree: Node, points: Sequence[Point], bits: int, budget: Budget
) -> list[Ball]:
    """The operands whose effect is not zero, yet lies below `bits` bits at every point."""
    found = []
    saturates_at = dict.fromkeys(_SATURATING, bits // 3) | {"erf": isqrt(bits // 2)}
    for node in _nodes(tree):
        name = function_name(node)
        if not isinstance(node, Sum | Power) and (name not in UNARY or name in _HARMLESS):
            continue
        operands = (node.exponent,) if isinstance(node, Power) else node.operands
        budget.spend(sum(StaticAnalysis(each, {}).cost for each in operands) * (len(points) + 8), 0)
        functions = [compile_tree(operand) for operand in operands]
        rows = [[abs(value_at(function, at)) for function in functions] for at in points]
        for column in zip(*rows, strict=True):
            if isinstance(node, Sum):
                # A term that underflows is a ball around zero, yet is not zero.
                pairs = zip(column, rows, strict=True)
                hidden = (not x.is_zero() and x * 2**bits < sum(row) for x, row in pairs)
            else:
                # Past `high`, tanh(x) cannot be told from 1, nor cosh(x) from exp(x)/2.
                high = saturates_at.get(name, 2**bits)
                hidden = (0 < x * 2 ** (bits // 3) < 1 or x > high for x in column)
            if all(hidden):
                found.append(column[0])
    return found
