"""Differences that no precision can show, as between x and x + exp(-10^9), found by structure."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import isqrt

from grader.answers.expressions.evaluation.balls import Point, compile_tree
from grader.answers.expressions.evaluation.budget import Budget
from grader.answers.expressions.evaluation.functions import UNARY, Ball
from grader.answers.expressions.evaluation.numerics import value_at
from grader.answers.expressions.evaluation.static_analysis import Survey
from grader.answers.expressions.tree import CALCULUS, LEAVES, Node

_LEVELLING = frozenset({"tanh", "coth", "cosh", "sinh"})
_HARMLESS = frozenset({"sqrt", "abs", "ln", "sign"})


def _nodes(tree: Node) -> Iterator[Node]:
    if tree[0] not in LEAVES and tree[0] not in CALCULUS:
        yield tree
        for operand in tree[1:]:
            yield from _nodes(operand)


def buried_values(tree: Node, points: Sequence[Point], bits: int, budget: Budget) -> list[Ball]:
    """The operands whose effect is not zero, yet lies below `bits` bits at every point."""
    buried = []
    for node in _nodes(tree):
        op = node[0]
        if op != "add" and op != "pow" and (op not in UNARY or op in _HARMLESS):
            continue
        operands = node[2:] if op == "pow" else node[1:]
        budget.spend(sum(Survey(each, {}).cost for each in operands) * (len(points) + 8), 0)
        functions = [compile_tree(operand) for operand in operands]
        rows = [[abs(value_at(function, at)) for function in functions] for at in points]
        for column in zip(*rows, strict=True):
            if op == "add":
                # A term that underflows is a ball around zero, yet is not zero.
                pairs = zip(column, rows, strict=True)
                hidden = (not x.is_zero() and x * 2**bits < sum(row) for x, row in pairs)
            else:
                high = (
                    bits // 3 if op in _LEVELLING else isqrt(bits // 2) if op == "erf" else 2**bits
                )
                hidden = (0 < x * 2 ** (bits // 3) < 1 or x > high for x in column)
            if all(hidden):
                buried.append(column[0])
    return buried
