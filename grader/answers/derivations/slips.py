"""What went wrong in a false line: the likeliest small change that would make it true."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from grader.answers.derivations.claims import Claim
from grader.answers.derivations.coordinates import residual
from grader.answers.derivations.model import Tangent
from grader.answers.expressions.evaluation.budget import Budget, Exhausted
from grader.answers.expressions.evaluation.functions import Undefined
from grader.answers.expressions.nodes import Equation, Node, Quotient
from grader.answers.expressions.tree import ONE, PI, negative, number, walk, with_operands
from grader.answers.keys import diagnoses
from grader.answers.keys.diagnoses import Hint
from grader.answers.keys.formula_hints import dimension_hint
from grader.answers.keys.slips.changes import Change, changes, times
from grader.answers.verdict import ExpressionError

_MAX_NODES = 120
_UNITS = 6000
_FACTORS = [
    *((times(number(n), PI if power else ONE), hint) for n, power, hint in diagnoses.FACTORS),
    *((number(n), diagnoses.NUMBER_DROPPED) for n in (4, 3)),
]
# A change that repairs a line undoes the slip, so only these wordings fit it as well.
_REVERSIBLE = {
    diagnoses.SIGN_OF_A_TERM,
    diagnoses.FACTOR_IN_A_TERM,
    diagnoses.NUMBER_DROPPED,
    diagnoses.TIMES_FOR_DIVIDED,
    diagnoses.SINE_FOR_COSINE,
    diagnoses.HALF_ANGLE,
    diagnoses.CROSS_PRODUCT,
    diagnoses.COMPONENT_SIGN,
}


def _within(node: Node) -> Iterator[Change]:
    yield from (change for change in changes(node) if change.hint in _REVERSIBLE)
    for at, operand in enumerate(node.operands):
        for change in _within(operand):
            operands = (*node.operands[:at], change.node, *node.operands[at + 1 :])
            yield change._replace(node=with_operands(node, operands))


def _repairs(left: Node, right: Node) -> Iterator[tuple[Node, Node, Hint]]:
    yield left, negative(right), diagnoses.WRONG_SIGN
    for factor, hint in _FACTORS:
        yield left, times(factor, right), hint
        yield left, Quotient(right, factor), hint
    if not next(islice(walk(Equation(left, right)), _MAX_NODES, None), None):
        inside = [(c.node, right, c) for c in _within(left)] + [
            (left, c.node, c) for c in _within(right)
        ]
        for one, other, change in sorted(inside, key=lambda each: -each[2].weight):
            yield one, other, change.hint


def diagnose(claim: Claim, tangent: Tangent) -> Hint:
    coordinates, budget = tangent.model.coordinates, Budget(_UNITS)

    def worked_out(side: Node) -> Node:
        return coordinates.worked_out(side, claim.names, claim.chain.is_partial)

    left, right = claim.options[0]
    known = coordinates.dimensions
    if hint := dimension_hint(Equation(worked_out(left), worked_out(right)), known, None):
        return hint
    with suppress(Exhausted):
        for one, other, hint in _repairs(left, right):
            with suppress(ExpressionError, Undefined, KeyError):
                tree = residual(worked_out(one), worked_out(other))
                if tangent.rows(tree, budget) is not None:
                    return hint
    return diagnoses.FIRST_ORDER if tangent.model.small else diagnoses.FALSE_LINE
