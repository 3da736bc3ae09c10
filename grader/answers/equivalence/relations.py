"""Equations that tie symbols together, solved so that the rest of the symbols are independent.

Each relation is solved for one symbol, which is then replaced in both the key and the answer. So
they are compared just as formulas in unrelated symbols are, and as rigorously.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence, Set
from contextlib import suppress
from itertools import chain, islice
from typing import NamedTuple

from grader.answers.equivalence.formulas import BITS
from grader.answers.expressions import nodes
from grader.answers.expressions.derivatives import Symbols, total_derivative, variables_of
from grader.answers.expressions.evaluation.balls import Precision, compile_tree
from grader.answers.expressions.evaluation.functions import Ball
from grader.answers.expressions.evaluation.numerics import value_at
from grader.answers.expressions.evaluation.sampling import point
from grader.answers.expressions.evaluation.static_analysis import NEGATIVE, POSITIVE, StaticAnalysis
from grader.answers.expressions.nodes import Call, Node, Power, Quotient, Variable
from grader.answers.expressions.tree import (
    ONE,
    TWO,
    free_names,
    minus,
    negative,
    number,
    operand_for,
    rational,
    substitute,
    walk,
)
from grader.answers.expressions.vectors import check_size
from grader.answers.verdict import ExpressionError

_POINTS = (0, 2, 1, 8, 12, 16, 9, 10, 11, 17, 18, 23, 24, 25, 26, 32, 36, 40)
_RATES = 2  # How many times a relation between functions is differentiated.
_INVERSES = {"exp": "ln", "ln": "exp", "sinh": "asinh", "asinh": "sinh"}


def rates(relation: Node, symbols: Symbols) -> Iterator[Node]:
    """The derivatives of a relation between functions, which hold because it always does."""
    functions = sorted(name for name in free_names(relation) if symbols[name].of)
    chains = [[name, *variables_of(name, symbols)] for name in functions]
    shared = [name for name in chains[0][1:] if all(name in c for c in chains)] if chains else []
    with suppress(ExpressionError):
        for _ in range(_RATES if shared else 0):
            yield (relation := total_derivative(relation, shared[0], symbols))


class _Solution(NamedTuple):
    name: str
    tree: Node
    constraints: list[Node]


class Elimination:
    """Relations are added one at a time. Names in `keep` are replaced only as a last resort."""

    def __init__(self, symbols: Symbols, keep: Set[str]) -> None:
        self.symbols, self.keep = symbols, keep
        self.solved: dict[str, Node] = {}
        self.constraints: list[Node] = []
        """What must be positive for the replaced symbols to lie in their domains."""
        self._signs = {name: symbol.sign for name, symbol in symbols.items()}
        self._points = [point(symbols, index) for index in _POINTS]

    def applied(self, tree: Node) -> Node:
        if self.solved.keys().isdisjoint(free_names(tree)):
            return tree
        return check_size(substitute(tree, self.solved))

    def add(self, relation: nodes.Equation, goal: Node | None = None) -> bool:
        """False if it can be solved for no symbol. It is passed over if it makes `goal` zero."""
        left, right = map(self.applied, relation.operands)
        if self.is_zero(minus(left, right)):
            return True
        for name, tree, own in self._solutions(left, right):
            value = {name: tree}
            constraints = [*own, *(substitute(each, value) for each in self.constraints)]
            if not self._is_defined(tree, constraints):
                continue
            if goal is None or not self.is_zero(substitute(self.applied(goal), value), constraints):
                self.solved = {n: substitute(t, value) for n, t in self.solved.items()} | value
                self.constraints = list(dict.fromkeys(constraints))
            return True
        return False

    def is_zero(self, tree: Node, constraints: Sequence[Node] | None = None) -> bool:
        with Precision(BITS):
            values = self._values(tree, self.constraints if constraints is None else constraints)
            first = next(values, None)
            return first is not None and all(x.contains(0) for x in chain([first], values))

    def _is_defined(self, tree: Node, constraints: Sequence[Node]) -> bool:
        with Precision(BITS):
            return next(self._values(tree, constraints), None) is not None

    def _values(self, tree: Node, constraints: Sequence[Node]) -> Iterator[Ball]:
        """Its values at a few sample points that meet the constraints."""
        function, tests = compile_tree(tree), [compile_tree(each) for each in constraints]
        inside = (at for at in self._points if all(value_at(test, at) > 0 for test in tests))
        return islice((value for at in inside if (value := value_at(function, at)).is_finite()), 6)

    def _solutions(self, left: Node, right: Node) -> Iterator[_Solution]:
        """The ways to solve an equation, the best first. Those that take a search come last."""
        residual = minus(left, right)
        counts = Counter(node.name for node in walk(residual) if type(node) is Variable)
        found = []
        for name in sorted(name for name in free_names(residual) if counts[name] == 1):
            sides = (left, right) if name in free_names(left) else (right, left)
            positive: list[Node] = []
            if tree := self._isolated(name, *sides, positive):
                found.append(self._solution(name, tree, positive))
        yield from sorted((each for each in found if not each.constraints), key=self._rank)
        for name in sorted(name for name in free_names(residual) if counts[name] > 1):
            if tree := self._linear(name, residual):
                found.append(self._solution(name, tree, []))
        yield from sorted(found, key=self._rank)

    def _solution(self, name: str, tree: Node, positive: list[Node]) -> _Solution:
        positive += [*self._within_domain(name, tree), *self._analysis(tree).constraints]
        return _Solution(name, tree, [x for x in positive if self._analysis(x).sign != POSITIVE])

    def _rank(self, solution: _Solution) -> tuple[bool, bool, bool, int]:
        name, tree, constraints = solution
        # A factor common to all terms, such as a velocity, must not be taken to be zero.
        return self.is_zero(tree), bool(constraints), name in self.keep, len([*walk(tree)])

    def _analysis(self, tree: Node) -> StaticAnalysis:
        return StaticAnalysis(tree, self._signs)

    def _within_domain(self, name: str, tree: Node) -> list[Node]:
        domain = self.symbols[name].domain
        if isinstance(domain, str):
            return {"positive": [tree], "negative": [negative(tree)], "real": []}[domain]
        return [minus(tree, number(domain[0])), minus(number(domain[1]), tree)]

    def _isolated(self, name: str, side: Node, other: Node, positive: list[Node]) -> Node | None:
        """Undo each operation around a name that occurs once, noting what must be positive."""
        while side != Variable(name):
            place = next((i for i, x in enumerate(side.operands) if name in free_names(x)), 0)
            if (undone := self._undone(side, place, other, positive)) is None:
                return None
            side, other = side.operands[place], undone
        return other

    def _undone(self, node: Node, place: int, value: Node, positive: list[Node]) -> Node | None:
        """The one value of an operand that gives the node this value."""
        if type(node) is Power:
            return self._unraised(node, place, value, positive)
        if type(node) is Call and node.function == "sqrt":
            positive.append(value)
            return Power(value, TWO)
        if type(node) is Call and node.function in _INVERSES:
            return Call(_INVERSES[node.function], value)
        return operand_for(node, place, value)

    def _unraised(self, node: Power, place: int, value: Node, positive: list[Node]) -> Node | None:
        if place:
            return Quotient(Call("ln", value), Call("ln", node.base))
        sign, root = self._analysis(node.base).sign, Power(value, Quotient(ONE, node.exponent))
        if sign == POSITIVE:
            positive.append(value)
            return root
        return negative(root) if sign == NEGATIVE and rational(node.exponent) == 2 else None

    def _linear(self, name: str, residual: Node) -> Node | None:
        """The solution of an equation that is linear in the name, by one step of Newton's."""
        with suppress(ExpressionError):
            slope = total_derivative(residual, name, {})
            if self.is_zero(total_derivative(slope, name, {})) and not self.is_zero(slope):
                return minus(ONE, substitute(Quotient(residual, slope), {name: ONE}))
        return None
