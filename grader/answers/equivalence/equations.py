"""Whether two equations have the same solutions.

Each is solved on slices, where one symbol varies and the others are fixed, and every solution found
is put into the other. So a factor that never vanishes changes nothing, while a root gained or lost
is noticed.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Set
from contextlib import suppress
from enum import Enum, auto
from functools import cached_property
from itertools import product

from grader.answers.equivalence.formulas import BITS, Reference, constant_ratio, paired_values
from grader.answers.equivalence.roots import CompiledTree, Slice, compile_all, towards_zeros
from grader.answers.equivalence.underflow import underflowing_values
from grader.answers.expressions.evaluation.balls import Precision, midpoint
from grader.answers.expressions.evaluation.budget import Budget, Exhausted
from grader.answers.expressions.evaluation.functions import Ball
from grader.answers.expressions.evaluation.numerics import STEP_COST, sign_of, value_at
from grader.answers.expressions.evaluation.sampling import Coordinates, point, widened
from grader.answers.expressions.evaluation.static_analysis import StaticAnalysis
from grader.answers.expressions.nodes import (
    Call,
    Equation,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
)
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import (
    ONE,
    difference,
    free_names,
    is_zero,
    minus,
    number,
    walk,
)
from grader.answers.verdict import ExpressionError

_BITS = 128  # The accuracy of a root, unless the equation holds very large or small numbers.
_MAX_SIZE = 450
_SEARCH = 200_000  # The budget for finding a first solution of the key.
_KEY_UNITS = 30_000  # The budget after which no more of the key's solutions are sought.
_RESERVE = 45_000  # No further slice is begun with less budget than this.
# The sample points that slices go through: all positive, all negative, then mixed and ever wider.
_BASES = (0, 1, 2, 5, 3, 21, 8, 4, 7, 6, 12, 15, 9, 16, 13, 20)


class Outcome(Enum):
    SAME = auto()
    LOST = auto()
    """Some solution of the key is not a solution of the answer."""
    EXTRA = auto()
    """The answer has all of the key's solutions, and more."""


def _factors(node: Node) -> list[Node]:
    """The factors whose zeros are zeros of the node. A denominator is not one."""
    if isinstance(node, Product):
        return [factor for operand in node.factors for factor in _factors(operand)]
    if isinstance(node, Power) and isinstance(node.exponent, Number) and node.exponent.value:
        return _factors(node.base)
    if isinstance(node, Quotient):
        return _factors(node.numerator)
    return _factors(node.operand) if isinstance(node, Negation) else [node]


class _Relation:
    """An equation, to be solved as the zeros of its residual: the left side minus the right."""

    def __init__(self, equation: Equation, symbols: Mapping[str, Symbol], budget: Budget) -> None:
        self.residual = CompiledTree(difference(equation))
        signs = {name: symbol.sign for name, symbol in symbols.items()}
        self.analysis = StaticAnalysis(self.residual.tree, signs)
        # The zeros of factors and arguments may be double roots, or edges of the domain.
        outer = {id(self.residual.tree), id(equation.left), id(equation.right)}
        nodes = [node for node in self.analysis.sums if id(node) not in outer]
        nodes += self.analysis.boundaries
        logarithms = (n for n in walk(equation) if type(n) is Call and n.function == "ln")
        nodes += [minus(node.argument, ONE) for node in logarithms]
        budget.spend(len(nodes) * self.residual.cost * 2, 0)
        self.inner = compile_all((n for n in nodes if free_names(n) <= symbols.keys()), budget)
        left, right = (_factors(side) for side in equation.operands)
        equals_zero = is_zero(equation.left) or is_zero(equation.right)
        shared = left + right if equals_zero else [factor for factor in left if factor in right]
        self.shared_factors = shared if len(left) + len(right) > 2 else []

    def solve(self, slice_: Slice) -> list[Ball]:
        if self.residual.ratio(slice_.name) is None:
            slice_.add_breakpoints(self.inner)
        return slice_.zeros(self.residual)


def _precision(bits: int) -> int:
    return 2 * bits + 64


class SolutionSet:
    """The solutions of a key."""

    def __init__(self, equation: Equation, symbols: Mapping[str, Symbol]) -> None:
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
            return Reference(self.key.residual.tree, self.symbols)
        except ExpressionError:
            return None  # The key is defined only at its solutions.

    def _is_solvable(self) -> bool:
        budget = Budget(_SEARCH)
        return any(self.key.solve(self._slice(*place, _BITS, budget)) for place in self._slices())

    def _nearest_points(self) -> list[Coordinates]:
        """A point near solutions that fill only a small region, reached one symbol at a time."""
        best, budget = self._bases[0], Budget(_SEARCH)
        for name in sorted(self.key.residual.names) * 2:
            slice_ = Slice(best, name, self.symbols[name].domain, _BITS, budget)
            slice_.add_breakpoints([*self.key.inner, self.key.residual])
            slice_.breakpoints += slice_.turning_points
            curve = slice_.curve(self.key.residual)
            gaps = [(abs(y).mid(), x) for x in slice_.samples() if (y := curve(x)).is_finite()]
            best = slice_.point(min(gaps)[1]) if gaps else best
        return [best]

    def _slices(self, more: Set[str] = frozenset()) -> Iterator[tuple[int, str]]:
        """For each slice, the index of its base point and the symbol that varies."""
        names = sorted(self.key.residual.names | more)
        for index in range(len(self._bases) if len(names) > 1 else 1):
            for name in names:
                yield index, name

    def _slice(self, index: int, name: str, bits: int, budget: Budget) -> Slice:
        return Slice(self._bases[index], name, self.symbols[name].domain, bits, budget)

    def _solved(self, bits: int) -> dict[tuple[int, str], list[Ball]]:
        """The key's roots on as many slices as a fixed budget allows."""
        if bits not in self._roots:
            solved: dict[tuple[int, str], list[Ball]] = {}
            budget = Budget(_SEARCH)
            with Precision(_precision(bits)), suppress(Exhausted):
                for place in self._slices():
                    solved[place] = self.key.solve(self._slice(*place, bits, budget))
                    enough = place[0] > 0 and any(solved.values())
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

    def compare(self, equation: Equation, budget: Budget, factor: Ball | None = None) -> Outcome:
        """Compare the solutions, after multiplying the right side by `factor` if there is one.

        Raises Exhausted if the budget runs out before each symbol has been varied.
        """
        answer = _Relation(equation, self.symbols, budget)
        size = max(answer.analysis.size, self.key.analysis.size)
        bits = _BITS if size <= 64 or size > _MAX_SIZE else 2 * _BITS if size < 192 else 4 * _BITS
        if factor is not None:
            # The factor is known only as well as the solutions that it came from.
            scaled = Product((number(midpoint(factor)), equation.right))
            answer = _Relation(Equation(equation.left, scaled), self.symbols, budget)
            bits = _BITS // 2
        precision = _precision(bits)
        with Precision(precision):
            confirmed = 0
            for solution in self.solutions(bits):
                budget.spend(answer.residual.cost + STEP_COST, precision)
                value = value_at(answer.residual.function, solution)
                confirmed += value.is_finite()
                if sign_of(value) or (not value.is_finite() and _is_moderate(solution)):
                    return Outcome.LOST
            if not confirmed:
                return Outcome.LOST
            if size > _MAX_SIZE:
                ours, theirs = (
                    underflowing_values(each.residual.tree, self._bases[:8], _BITS - 32, budget)
                    for each in (self.key, answer)
                )
                if len(theirs) != len(ours):
                    return Outcome.LOST
            if factor is None and self._is_multiple(answer, budget):
                return Outcome.SAME
            outcome = self._scan(answer, bits, budget)
            if outcome is Outcome.SAME and self._has_extra_factor(answer, bits, budget):
                return Outcome.EXTRA
            if outcome is Outcome.SAME and answer.analysis.boundaries:
                with suppress(Exhausted):
                    return self._across_boundaries(answer, bits, budget)
            return outcome

    def _is_multiple(self, answer: _Relation, budget: Budget) -> bool:
        """A constant multiple of the key, as most right answers are, has no other solutions."""
        with Precision(BITS):
            if self._reference is None:
                return False
            pairs = paired_values(self._reference, answer.residual.tree, budget)
            return constant_ratio(pairs) is not None and self._reference.matches(
                answer.residual.tree, budget, up_to_a_factor=True
            )

    def _has_extra_factor(self, answer: _Relation, bits: int, budget: Budget) -> bool:
        """A factor of both sides brings its own zeros, however small a region they lie in."""
        with suppress(Exhausted):
            for factor in compile_all(answer.shared_factors, budget):
                base = towards_zeros(factor, self._bases[0], self.symbols, budget)
                for name in sorted(factor.names):
                    slice_ = Slice(base, name, self.symbols[name].domain, bits, budget)
                    ours, theirs = slice_.curve(self.key.residual), slice_.curve(answer.residual)
                    if any(
                        sign_of(ours(x)) and theirs(x).is_finite() for x in slice_.zeros(factor)
                    ):
                        return True
        return False

    def _across_boundaries(self, answer: _Relation, bits: int, budget: Budget) -> Outcome:
        """An answer such as y = min(x, 10^20) is wrong only beyond a boundary, so look there."""
        names = sorted(self.key.residual.names | answer.residual.names)
        for moved in names:
            approach = self._slice(0, moved, bits, budget)
            approach.add_breakpoints(answer.inner)
            for x, name in product(approach.samples(), names):
                if name == moved:
                    continue
                slice_ = Slice(approach.point(x), name, self.symbols[name].domain, bits, budget)
                if slice_.is_nonzero_at_any(answer.residual, self.key.solve(slice_)):
                    return Outcome.LOST
        return Outcome.SAME

    def _scan(self, answer: _Relation, bits: int, budget: Budget) -> Outcome:
        """Solve the answer on each slice, and put its solutions into the key."""
        solved = self._solved(bits)
        for index, name in self._slices(answer.residual.names):
            if index > 0 and budget.left < _RESERVE:
                break
            slice_ = self._slice(index, name, bits, budget)
            known = solved.get((index, name), [])
            slice_.breakpoints += known
            try:
                roots = answer.solve(slice_)
                if slice_.is_nonzero_at_any(self.key.residual, roots):
                    return Outcome.EXTRA
                # The answer has a root that was not found for the key. A scan can miss two roots
                # that are close together, so solve the key again, looking beside this one.
                if known and any(not any(map(root.overlaps, known)) for root in roots):
                    slice_.breakpoints += roots
                    if slice_.is_nonzero_at_any(answer.residual, self.key.solve(slice_)):
                        return Outcome.LOST
            except Exhausted:
                if index == 0:
                    raise
                break
        return Outcome.SAME


def _is_moderate(solution: Coordinates) -> bool:
    """Far from 1, a value that is not finite may only have overflowed."""
    return all(x == 0 or 2**-12 < abs(x) < 2**12 for x in solution.values())
