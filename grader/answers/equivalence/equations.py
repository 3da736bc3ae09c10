"""Whether two equations have the same solutions.

Each is solved along lines on which one symbol varies, and every solution found is put into the
other. So a factor that never vanishes changes nothing, while a root gained or lost is noticed.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Set
from contextlib import suppress
from enum import Enum, auto
from functools import cached_property
from itertools import product

from grader.answers.equivalence.formulas import BITS, Reference, constant_ratio, paired_values
from grader.answers.equivalence.roots import Line, Piece, pieces, towards_island
from grader.answers.equivalence.sampling import Coordinates, point, widened
from grader.answers.equivalence.underflow import buried_values
from grader.answers.expressions.evaluation.balls import Precision, midpoint
from grader.answers.expressions.evaluation.budget import Budget, Exhausted
from grader.answers.expressions.evaluation.functions import Ball
from grader.answers.expressions.evaluation.numerics import STEP_COST, sign_of, value_at
from grader.answers.expressions.evaluation.static_analysis import Survey
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import ONE, Node, difference, free_names, is_zero, number, walk
from grader.answers.verdict import ExpressionError

_BITS = 128  # The accuracy of a root, unless the equation holds very large or small numbers.
_MAX_SIZE = 450
_SEARCH = 200_000  # For finding a first solution of the key,
_KEY_UNITS = 30_000  # and for finding more.
_RESERVE = 45_000  # No further line is begun with less than this.
# The points that the lines go through: all positive, all negative, then mixed and ever wider.
_BASES = (0, 1, 2, 5, 3, 21, 8, 4, 7, 6, 12, 15, 9, 16, 13, 20)


class Outcome(Enum):
    SAME = auto()
    LOST = auto()
    """Some solution of the key is not a solution of the answer."""
    EXTRA = auto()
    """The answer has all of the key's solutions, and more."""


def _factors(node: Node) -> list[Node]:
    if node[0] == "mul":
        return [factor for operand in node[1:] for factor in _factors(operand)]
    is_power = node[0] == "pow" and node[2][0] == "num" and node[2][1] > 0
    return _factors(node[1]) if is_power or node[0] in ("neg", "div") else [node]


class _Relation:
    def __init__(self, equation: Node, symbols: Mapping[str, Symbol], budget: Budget) -> None:
        self.piece = Piece(difference(equation))
        self.survey = Survey(self.piece.tree, {name: s.sign for name, s in symbols.items()})
        # The zeros of factors and arguments may be double roots, or edges of the domain.
        outer = {id(self.piece.tree), id(equation[1]), id(equation[2])}
        nodes = [node for node in self.survey.sums if id(node) not in outer] + self.survey.seams
        logarithms = (node for node in walk(equation) if node[0] == "ln")
        nodes += [("add", node[1], ("neg", ONE)) for node in logarithms]
        budget.spend(len(nodes) * self.piece.cost * 2, 0)
        self.inner = pieces((n for n in nodes if free_names(n) <= symbols.keys()), budget)
        left, right = (_factors(side) for side in equation[1:])
        everything = is_zero(equation[1]) or is_zero(equation[2])
        shared = left + right if everything else [factor for factor in left if factor in right]
        self.shared_factors = shared if len(left) + len(right) > 2 else []

    def solve(self, line: Line) -> list[Ball]:
        if self.piece.ratio(line.name) is None:
            line.mark(self.inner)
        return line.zeros(self.piece)


def _precision(bits: int) -> int:
    return 2 * bits + 64


class SolutionSet:
    """The solutions of a key."""

    def __init__(self, equation: Node, symbols: Mapping[str, Symbol]) -> None:
        self._roots: dict[int, dict[tuple[int, str], list[Ball]]] = {}
        for self.symbols in (symbols, widened(symbols)):
            self.key = _Relation(equation, self.symbols, Budget(float("inf")))
            with Precision(_precision(_BITS)), suppress(Exhausted):
                self._bases = [point(self.symbols, index) for index in _BASES]
                if self._is_solvable():
                    return
                self._bases = self._nearest_points() + self._bases
                if self._is_solvable():
                    return
        raise ExpressionError("The key has no solution for any values of its symbols.")

    @cached_property
    def _reference(self) -> Reference | None:
        try:
            return Reference(self.key.piece.tree, self.symbols)
        except ExpressionError:
            return None  # The key is defined only at its solutions.

    def _is_solvable(self) -> bool:
        budget = Budget(_SEARCH)
        return any(self.key.solve(self._line(*line, _BITS, budget)) for line in self._lines())

    def _nearest_points(self) -> list[Coordinates]:
        """For solutions that fill only a small region: move one symbol at a time towards it."""
        best, budget = self._bases[0], Budget(_SEARCH)
        for name in sorted(self.key.piece.names) * 2:
            line = Line(best, name, self.symbols[name].domain, _BITS, budget)
            line.mark([*self.key.inner, self.key.piece])
            line.marks += line.turns
            curve = line.curve(self.key.piece)
            gaps = [(abs(y).mid(), x) for x in line.samples() if (y := curve(x)).is_finite()]
            best = line.point(min(gaps)[1]) if gaps else best
        return [best]

    def _lines(self, more: Set[str] = frozenset()) -> Iterator[tuple[int, str]]:
        names = sorted(self.key.piece.names | more)
        for index in range(len(self._bases) if len(names) > 1 else 1):
            for name in names:
                yield index, name

    def _line(self, index: int, name: str, bits: int, budget: Budget) -> Line:
        return Line(self._bases[index], name, self.symbols[name].domain, bits, budget)

    def _solved(self, bits: int) -> dict[tuple[int, str], list[Ball]]:
        """The key's roots on as many lines as a fixed budget allows."""
        if bits not in self._roots:
            solved: dict[tuple[int, str], list[Ball]] = {}
            budget = Budget(_SEARCH)
            with Precision(_precision(bits)), suppress(Exhausted):
                for line in self._lines():
                    solved[line] = self.key.solve(self._line(*line, bits, budget))
                    enough = line[0] > 0 and any(solved.values())
                    if enough and budget.left < _SEARCH - _KEY_UNITS:
                        break
            self._roots[bits] = solved
        return self._roots[bits]

    def solutions(self, bits: int = _BITS) -> Iterator[Coordinates]:
        for (index, name), roots in self._solved(bits).items():
            for root in roots:
                yield {**self._bases[index], name: root}

    def involved(self) -> set[str]:
        """The symbols that the key is seen to constrain."""
        return {name for (_, name), roots in self._solved(_BITS).items() if 0 < len(roots) < 4}

    def compare(self, equation: Node, budget: Budget, factor: Ball | None = None) -> Outcome:
        """`factor` multiplies the right side.

        Raises Exhausted if the budget runs out before each symbol has been varied.
        """
        answer = _Relation(equation, self.symbols, budget)
        size = max(answer.survey.size, self.key.survey.size)
        bits = _BITS if size <= 64 or size > _MAX_SIZE else 2 * _BITS if size < 192 else 4 * _BITS
        if factor is not None:
            # The factor is known only as well as the solutions that it came from.
            scaled = ("mul", number(midpoint(factor)), equation[2])
            answer = _Relation(("=", equation[1], scaled), self.symbols, budget)
            bits = _BITS // 2
        precision = _precision(bits)
        with Precision(precision):
            confirmed = 0
            for solution in self.solutions(bits):
                budget.spend(answer.piece.cost + STEP_COST, precision)
                value = value_at(answer.piece.function, solution)
                confirmed += value.is_finite()
                if sign_of(value) or (not value.is_finite() and _is_tame(solution)):
                    return Outcome.LOST
            if not confirmed:
                return Outcome.LOST
            if size > _MAX_SIZE:
                ours, theirs = (
                    buried_values(each.piece.tree, self._bases[:8], _BITS - 32, budget)
                    for each in (self.key, answer)
                )
                if len(theirs) != len(ours):
                    return Outcome.LOST
            if factor is None and self._is_multiple(answer, budget):
                return Outcome.SAME
            outcome = self._scan(answer, bits, budget)
            if outcome is Outcome.SAME and self._has_extra_factor(answer, bits, budget):
                return Outcome.EXTRA
            if outcome is Outcome.SAME and answer.survey.seams:
                with suppress(Exhausted):
                    return self._across_seams(answer, bits, budget)
            return outcome

    def _is_multiple(self, answer: _Relation, budget: Budget) -> bool:
        """A constant multiple of the key, as most right answers are, has no other solutions."""
        with Precision(BITS):
            if self._reference is None:
                return False
            pairs = paired_values(self._reference, answer.piece.tree, budget)
            return constant_ratio(pairs) is not None and self._reference.matches(
                answer.piece.tree, budget, up_to_a_factor=True
            )

    def _has_extra_factor(self, answer: _Relation, bits: int, budget: Budget) -> bool:
        """A factor of both sides brings its own zeros, however small a region they lie in."""
        with suppress(Exhausted):
            for factor in pieces(answer.shared_factors, budget):
                base = towards_island(factor, self._bases[0], self.symbols, budget)
                for name in sorted(factor.names):
                    line = Line(base, name, self.symbols[name].domain, bits, budget)
                    ours, theirs = line.curve(self.key.piece), line.curve(answer.piece)
                    if any(sign_of(ours(x)) and theirs(x).is_finite() for x in line.zeros(factor)):
                        return True
        return False

    def _across_seams(self, answer: _Relation, bits: int, budget: Budget) -> Outcome:
        """An answer such as y = min(x, 10^20) is wrong only beyond a seam, so look there."""
        names = sorted(self.key.piece.names | answer.piece.names)
        for moved in names:
            approach = self._line(0, moved, bits, budget)
            approach.mark(answer.inner)
            for x, name in product(approach.samples(), names):
                if name != moved:
                    line = Line(approach.point(x), name, self.symbols[name].domain, bits, budget)
                    if any(map(sign_of, map(line.curve(answer.piece), self.key.solve(line)))):
                        return Outcome.LOST
        return Outcome.SAME

    def _scan(self, answer: _Relation, bits: int, budget: Budget) -> Outcome:
        solved = self._solved(bits)
        for index, name in self._lines(answer.piece.names):
            if index > 0 and budget.left < _RESERVE:
                break
            line = self._line(index, name, bits, budget)
            known = solved.get((index, name), [])
            line.marks += known
            try:
                roots = answer.solve(line)
                # A point where the key is undefined does not count.
                if any(map(sign_of, map(line.curve(self.key.piece), roots))):
                    return Outcome.EXTRA
                # A scan misses a pair of close roots, until one of them is known.
                if known and any(not any(map(root.overlaps, known)) for root in roots):
                    line.marks += roots
                    if any(map(sign_of, map(line.curve(answer.piece), self.key.solve(line)))):
                        return Outcome.LOST
            except Exhausted:
                if index == 0:
                    raise
                break
        return Outcome.SAME


def _is_tame(solution: Coordinates) -> bool:
    """Far from 1, a value that is not finite may only have overflowed."""
    return all(x == 0 or 2**-12 < abs(x) < 2**12 for x in solution.values())
