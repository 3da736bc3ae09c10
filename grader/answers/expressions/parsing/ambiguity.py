"""Choosing among the readings of `L/2m` and its like: by units, and failing that by convention.

The key's value plays no part.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from grader.answers.expressions.dimensional import Clash, Dimensions, combine, leaf_dimension
from grader.answers.expressions.printing import to_text
from grader.answers.expressions.tree import LEAVES, Node, rebuild
from grader.answers.units.dimensions import DIMENSIONLESS, Dimension
from grader.answers.verdict import ExpressionError

_DOUBTS = ("either", "unsure")
_MAX_TRIALS = 1500


class _Reading(NamedTuple):
    tree: Node
    rival: Node | None
    """Another reading of the same dimension, which no convention rules out."""


_Readings = dict[Dimension | None, _Reading]


class _TooManyReadings(Exception):
    pass


def _conventional(node: Node, *, rival: bool = False) -> Node:
    while node[0] in _DOUBTS:
        node = node[-1] if rival and node[0] == "unsure" else node[1]
    return rebuild(node, lambda operand: _conventional(operand, rival=rival))


def _likely(node: Node) -> Node:
    return _conventional(node, rival=True)


class _Search:
    """For each node, the most conventional reading of each dimension that it can have."""

    def __init__(self, known: Dimensions) -> None:
        self.known = known
        self.seen: dict[int, _Readings] = {}
        self.trials = 0

    def readings(self, node: Node) -> _Readings:
        if node[0] in LEAVES:
            return {leaf_dimension(node, self.known): _Reading(node, None)}
        if id(node) not in self.seen:
            self.seen[id(node)] = self.doubt(node) if node[0] in _DOUBTS else self.operation(node)
        return self.seen[id(node)]

    def doubt(self, node: Node) -> _Readings:
        found: _Readings = {}
        for option in node[1:]:
            for dimension, reading in self.readings(option).items():
                best = found.setdefault(dimension, reading)
                if node[0] == "unsure" and option is node[-1] and best.tree != reading.tree:
                    found[dimension] = _Reading(best.tree, reading.tree)
        return found

    def operation(self, node: Node) -> _Readings:
        op = node[0]
        operands = [self.readings(operand) for operand in node[1:]]
        if op not in ("add", "mul"):
            return self.combined(op, operands)
        # Two at a time, so that the work grows with the length and not as a power of it.
        found = self.combined(op, operands[:2])
        for operand in operands[2:]:
            found = self.combined(op, [found, operand], extend=True)
        return found

    def combined(self, op: str, operands: list[_Readings], *, extend: bool = False) -> _Readings:
        def joined(trees: Iterator[Node]) -> Node:
            return (*next(trees), *trees) if extend else (op, *trees)

        found: _Readings = {}
        for choice in product(*(operand.items() for operand in operands)):
            self.trials += 1
            if self.trials > _MAX_TRIALS:
                raise _TooManyReadings
            tree = joined(reading.tree for _, reading in choice)
            dimensions = [dimension for dimension, _ in choice]
            try:
                # ln(r) - ln(a) is a fair way to write ln(r/a).
                pair = (op, *(reading.tree for _, reading in choice))
                dimension = DIMENSIONLESS if op == "ln" else combine(pair, dimensions)
            except Clash:
                continue
            if dimension not in found:
                rival = joined(reading.rival or reading.tree for _, reading in choice)
                doubtful = any(reading.rival for _, reading in choice)
                found[dimension] = _Reading(tree, rival if doubtful else None)
        return found


def _by_units(tree: Node, known: Dimensions, wanted: Dimension | None) -> _Reading | None:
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
        if tree[0] == "add" and not found:
            terms = [search.readings(term).get(wanted) for term in tree[1:]]
            pairs = zip(terms, tree[1:], strict=True)
            return _Reading(("add", *(a.tree if a else _likely(b) for a, b in pairs)), None)
        return _Reading(_likely(tree), None)
    return fitting[0] if len(fitting) == 1 else None


def choose(tree: Node, known: Dimensions, wanted: Dimension | None) -> Node:
    """The one reading of a tree with doubts. Raises ExpressionError on a real ambiguity."""
    reading = _by_units(tree, known, wanted) if any(known.values()) else None
    chosen, rival = reading or (_conventional(tree), _likely(tree))
    if rival is not None and rival != chosen:
        raise ExpressionError(
            f"This could mean {to_text(rival)[:200]} or {to_text(chosen)[:200]}. "
            "Add brackets to show which."
        )
    return chosen
