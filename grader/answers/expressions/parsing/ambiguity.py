"""Choosing among the readings of `L/2m` and its like: by units, and failing that by convention.

The key's value plays no part, so a student gains nothing by leaving brackets out.
"""

from __future__ import annotations

from itertools import product
from typing import NamedTuple

from grader.answers.expressions.dimensional import Clash, Dimensions, combine, leaf_dimension
from grader.answers.expressions.nodes import Ambiguity, Node, Product, Sum
from grader.answers.expressions.printing import to_text
from grader.answers.expressions.tree import function_name, rebuild, with_operands
from grader.answers.units.dimensions import DIMENSIONLESS, Dimension
from grader.answers.verdict import ExpressionError

_MAX_TRIALS = 1500


class _Candidate(NamedTuple):
    tree: Node
    rival: Node | None
    """Another reading of the same dimension, which no convention rules out."""


_Candidates = dict[Dimension | None, _Candidate]


class _TooManyReadings(Exception):
    pass


def conventional(node: Node, *, rival: bool = False) -> Node:
    """The first reading of each ambiguity or, with `rival`, the last of each contested one."""
    while type(node) is Ambiguity:
        node = node.readings[-1 if rival and node.is_contested else 0]
    return rebuild(node, lambda operand: conventional(operand, rival=rival))


def _rival(node: Node) -> Node:
    return conventional(node, rival=True)


class _Search:
    """For each node, the most conventional reading of each dimension that it can have."""

    def __init__(self, known: Dimensions) -> None:
        self.known = known
        self.seen: dict[int, _Candidates] = {}
        self.trials = 0

    def readings(self, node: Node) -> _Candidates:
        if not node.operands:
            return {leaf_dimension(node, self.known): _Candidate(node, None)}
        if id(node) not in self.seen:
            found = self.ambiguity(node) if type(node) is Ambiguity else self.operation(node)
            self.seen[id(node)] = found
        return self.seen[id(node)]

    def ambiguity(self, node: Ambiguity) -> _Candidates:
        found: _Candidates = {}
        for option in node.readings:
            for dimension, reading in self.readings(option).items():
                best = found.setdefault(dimension, reading)
                if node.is_contested and option is node.readings[-1] and best.tree != reading.tree:
                    found[dimension] = _Candidate(best.tree, reading.tree)
        return found

    def operation(self, node: Node) -> _Candidates:
        operands = [self.readings(operand) for operand in node.operands]
        if type(node) is not Sum and type(node) is not Product:
            return self.combined(node, operands)
        # Two at a time, so that the work is proportional to the length, not exponential in it.
        found = self.combined(node, operands[:2])
        for operand in operands[2:]:
            found = self.combined(node, [found, operand], extend=True)
        return found

    def combined(
        self, node: Node, operands: list[_Candidates], *, extend: bool = False
    ) -> _Candidates:
        """The node's operation on every choice of its operands' readings.

        With `extend`, the first operand is the sum or product so far, and the second joins it.
        """

        def joined(first: Node, *rest: Node) -> Node:
            return with_operands(node, (*first.operands, *rest) if extend else (first, *rest))

        found: _Candidates = {}
        # ln(r) - ln(a) is a fair way to write ln(r/a), so ln may take any dimension here.
        is_logarithm = function_name(node) == "ln"
        for choice in product(*(operand.items() for operand in operands)):
            self.trials += 1
            if self.trials > _MAX_TRIALS:
                raise _TooManyReadings
            dimensions, readings = zip(*choice, strict=True)
            tree = with_operands(node, [reading.tree for reading in readings])
            try:
                dimension = DIMENSIONLESS if is_logarithm else combine(tree, dimensions)
            except Clash:
                continue
            if dimension not in found:
                rival = None
                if any(reading.rival for reading in readings):
                    rival = joined(*(reading.rival or reading.tree for reading in readings))
                found[dimension] = _Candidate(joined(*tree.operands) if extend else tree, rival)
        return found


def _by_units(tree: Node, known: Dimensions, wanted: Dimension | None) -> _Candidate | None:
    search = _Search(known)
    try:
        found = search.readings(tree)
    except _TooManyReadings:
        return None
    fitting = [each for dimension, each in found.items() if None in (dimension, wanted)]
    if wanted is not None and wanted in found:
        return found[wanted]
    if not fitting:
        # Wrong however it is read: the most sensible reading gives the most useful message.
        if isinstance(tree, Sum) and not found:
            terms = [search.readings(term).get(wanted) for term in tree.terms]
            pairs = zip(terms, tree.terms, strict=True)
            return _Candidate(Sum(tuple(a.tree if a else _rival(b) for a, b in pairs)), None)
        return _Candidate(_rival(tree), None)
    return fitting[0] if len(fitting) == 1 else None


def choose(tree: Node, known: Dimensions, wanted: Dimension | None) -> Node:
    """The tree with its ambiguities settled. Raises ExpressionError if two readings remain."""
    reading = _by_units(tree, known, wanted) if any(known.values()) else None
    chosen, rival = reading or (conventional(tree), _rival(tree))
    if rival is not None and rival != chosen:
        raise ExpressionError(
            f"This could mean {to_text(rival)[:200]} or {to_text(chosen)[:200]}. "
            "Add brackets to show which."
        )
    return chosen
