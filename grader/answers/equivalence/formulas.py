"""Whether a formula has the key's value wherever the key is defined.

Both are evaluated at fixed sample points, as balls that are sure to hold the true values. Balls
that are disjoint at one point prove that the formulas differ. Balls that overlap count as equal
only if they are narrow, and how narrow depends on the size of the numbers in the two formulas.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain, islice

from flint import ctx

from grader.answers.equivalence.roots import CompiledTree, Slice, compile_all, towards_zeros
from grader.answers.equivalence.underflow import underflowing_values
from grader.answers.expressions.evaluation.balls import Function, Precision, compile_tree
from grader.answers.expressions.evaluation.budget import Budget, Exhausted
from grader.answers.expressions.evaluation.functions import Ball, Undefined
from grader.answers.expressions.evaluation.numerics import value_at
from grader.answers.expressions.evaluation.sampling import (
    Coordinates,
    is_moderate,
    point,
    whole_point,
    widened,
)
from grader.answers.expressions.evaluation.static_analysis import StaticAnalysis
from grader.answers.expressions.nodes import Call, Node, Product, Quotient
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import free_names, has_calculus, names_in_exponents, walk
from grader.answers.verdict import ExpressionError

BITS = 192
"""The working precision for ordinary answers."""
MAX_SIZE = 2400
_AGREEMENT = 96  # The fewest bits to which two values must agree.
_SPARE = 48  # Bits of working precision beyond those that must agree.
_MAX_BITS = 4096
# The points compared for smooth formulas and for others, and the most tried in finding them.
_FEW, _MANY, _CANDIDATES = 8, 48, 240
# Formulas with large numbers are compared to their full size at only the first few points.
_FULL_SIZE_POINTS = 2
_BITS_ELSEWHERE = 700


class Sample:
    """A point at which the key is defined, with its value there at each precision used."""

    __slots__ = ("_key", "_values", "is_moderate", "point")

    def __init__(self, key: Function, coordinates: Coordinates, moderate: bool) -> None:
        self._key, self.point, self.is_moderate = key, coordinates, moderate
        self._values: dict[int, Ball] = {}

    def value(self, bits: int = BITS) -> Ball:
        if (value := self._values.get(bits)) is None:
            with Precision(bits):
                value = self._values[bits] = value_at(self._key, self.point)
        return value


def _outside_calculus(nodes: list[Node], symbols: Mapping[str, Symbol]) -> list[Node]:
    """The nodes that do not depend on the variable of an enclosing integral or root."""
    return [node for node in nodes if free_names(node) <= symbols.keys()]


def _is_made_of_factorials(node: Node) -> bool:
    """Such a product is never zero, and its many poles would use up the search for zeros."""
    if type(node) in (Product, Quotient):
        return all(map(_is_made_of_factorials, node.operands))
    return type(node) is Call and node.function in ("factorial", "gamma")


class Reference:
    """A scalar key, prepared for comparison. Use it inside `Precision(BITS)`.

    `first` holds a few samples, which suffice for smooth formulas, and `many()` gives more.
    """

    def __init__(self, tree: Node, symbols: Mapping[str, Symbol]) -> None:
        self.tree, self.function = tree, compile_tree(tree)
        self.is_numerical = has_calculus(tree)
        for self.symbols in (symbols, widened(symbols)):
            self._all: list[Sample] | None = None
            self.signs = {name: symbol.sign for name, symbol in self.symbols.items()}
            self.analysis = StaticAnalysis(tree, self.signs)
            self.first = list(islice(self._defined(), _FEW))
            if len(self.first) < _FEW:
                self.first = self._all = self._search()
            if self.first:
                return
        raise ExpressionError("The key is not a real number for any values of its symbols.")

    def _sample(self, coordinates: Coordinates, moderate: bool = False) -> list[Sample]:
        sample = Sample(self.function, coordinates, moderate)
        if sample.value().is_finite():
            return [sample]
        # The value may be unknown only because large numbers cancel, so try more precision.
        retry = moderate and self.analysis.size > _AGREEMENT and not self.is_numerical
        return [sample] if retry and sample.value(_MAX_BITS // 2).is_finite() else []

    def _defined(self) -> Iterator[Sample]:
        for index in range(_MANY if self.is_numerical else _CANDIDATES):
            yield from self._sample(point(self.symbols, index), is_moderate(index))

    def _search(self) -> list[Sample]:
        """Many points, with some in every region that the key's boundaries enclose."""
        found = list(islice(self._defined(), _FEW if self.is_numerical else _MANY))
        budget = Budget(40_000 if len(found) >= _FEW else 120_000)
        bases = [sample.point for sample in found[:2]]
        with suppress(Exhausted):
            if len(found) < _FEW:
                bases += islice(self._satisfying_constraints(budget), 3)
                found += [sample for base in bases for sample in self._sample(base)]
            for coordinates in islice(self._near_boundaries(self.analysis, bases, budget), _MANY):
                found += self._sample(coordinates)
        if not found and (names := names_in_exponents(self.tree) & {*self.symbols}):
            for index in range(_MANY):
                found += self._sample(whole_point(self.symbols, index, names), is_moderate(index))
        return found

    def _satisfying_constraints(self, budget: Budget) -> Iterator[Coordinates]:
        """Points in the narrow region where a key is defined, reached one symbol at a time."""
        constraints = compile_all(
            _outside_calculus(self.analysis.constraints, self.symbols), budget
        )
        inner = self._boundary_parts(self.analysis, budget)

        def satisfied(coordinates: Coordinates) -> int:
            budget.spend(sum(constraint.cost for constraint in constraints), BITS)
            return sum(value_at(constraint.function, coordinates) > 0 for constraint in constraints)

        for index in range(_FEW):
            best = point(self.symbols, index)
            for name in sorted(self.analysis.names & {*self.symbols}) * 2:
                if satisfied(best) < len(constraints):
                    slice_ = Slice(best, name, self.symbols[name].domain, 64, budget)
                    slice_.add_breakpoints(inner)
                    best = max([best, *map(slice_.point, slice_.samples())], key=satisfied)
            if satisfied(best) == len(constraints):
                yield best

    def _boundary_parts(self, analysis: StaticAnalysis, budget: Budget) -> list[CompiledTree]:
        """The boundaries and the sums inside them, whose zeros split a slice into regions."""
        boundaries = _outside_calculus(analysis.boundaries, self.symbols)
        budget.spend(len(boundaries) * analysis.cost // 4, 0)
        within = {id(node) for boundary in boundaries for node in walk(boundary)}
        sums = [node for node in analysis.sums if id(node) in within]
        boundaries = [node for node in boundaries if not _is_made_of_factorials(node)]
        return compile_all(
            [*sums, *boundaries, *_outside_calculus(analysis.angle_boundaries, self.symbols)],
            budget,
        )

    def _near_boundaries(
        self, analysis: StaticAnalysis, bases: list[Coordinates], budget: Budget
    ) -> Iterator[Coordinates]:
        inner = self._boundary_parts(analysis, budget)
        moved = (
            towards_zeros(compiled, at, self.symbols, budget)
            for at in bases[:1]
            for compiled in inner
        )
        for base in chain(bases, (at for at in moved if at is not bases[0])):
            for name in sorted({name for compiled in inner for name in compiled.names} & {*base}):
                slice_ = Slice(base, name, self.symbols[name].domain, 64, budget)
                slice_.add_breakpoints(inner)
                yield from map(slice_.point, slice_.samples())

    def many(self) -> list[Sample]:
        if self._all is None:
            self._all = self._search()
        return self._all

    def matches(self, tree: Node, budget: Budget, *, up_to_a_factor: bool = False) -> bool:
        """Raises Exhausted if the budget runs out before anything is decided."""
        function = compile_tree(tree)
        if up_to_a_factor:
            function = self._rescaled(function)
        # Most wrong answers end here.
        try:
            if not function(self.first[0].point).overlaps(self.first[0].value()):
                return False
        except Undefined:
            return False
        if tree == self.tree:
            return True
        analysis = StaticAnalysis(tree, self.signs)
        smooth = analysis.is_smooth and self.analysis.is_smooth
        size = max(analysis.size, self.analysis.size)
        wanted = _AGREEMENT if self.is_numerical else max(_AGREEMENT, min(size, MAX_SIZE) + 64)
        samples = self.first if smooth else self.many()
        confirmed = 0
        for sample in samples:
            bits = wanted if confirmed < _FULL_SIZE_POINTS else min(wanted, _BITS_ELSEWHERE)
            agrees = _agrees(function, sample, bits, analysis.cost, budget)
            if agrees is False:
                return False
            confirmed += agrees is True
        if not confirmed:
            return False
        if size > MAX_SIZE and not self._same_underflow(tree, budget):
            return False
        if self.is_numerical or not (analysis.boundaries or analysis.angle_boundaries):
            return True
        # The answer may change form where the key does not, as abs(x - 100) does.
        bits = min(wanted, _BITS_ELSEWHERE)
        return all(
            _agrees(function, sample, bits, analysis.cost, budget) is not False
            for coordinates in self._near_boundaries(analysis, [samples[0].point], budget)
            for sample in self._sample(coordinates)
        )

    def _rescaled(self, function: Function) -> Function:
        """The function times the constant that makes it equal to the key at one point."""
        there = next(sample for sample in self.first if _is_accurate_nonzero(sample.value()))
        return lambda at: function(at) * there.value(ctx.prec) / function(there.point)

    def _same_underflow(self, tree: Node, budget: Budget) -> bool:
        """Compare the terms too small for any precision, such as that in x + exp(-10^9)."""
        points = [sample.point for sample in self.first[:_FEW]]
        ours, theirs = (underflowing_values(t, points, MAX_SIZE, budget) for t in (self.tree, tree))
        return all(any(map(term.overlaps, theirs)) for term in ours) and all(
            any(map(term.overlaps, ours)) for term in theirs
        )


def _agrees(
    function: Function, sample: Sample, wanted: int, cost: int, budget: Budget
) -> bool | None:
    """Whether the values agree to `wanted` bits. None if an extreme point cannot tell."""
    bits = BITS if wanted + _SPARE <= BITS else (wanted + _SPARE + 127) // 128 * 128
    while True:
        budget.spend(cost, bits)
        key = sample.value(bits)
        try:
            value = function(sample.point) if bits == BITS else _value(function, sample, bits)
        except Undefined:
            return False if key.is_finite() else None
        if not value.overlaps(key):
            return False
        if key.rel_accuracy_bits() >= wanted and value.rel_accuracy_bits() >= wanted:
            return True
        # Zero has no relative accuracy, so there both balls must be narrow in absolute terms.
        key_is_zero = key.contains(0) and _is_within(key, wanted)
        if key_is_zero and _is_within(value, wanted) and (key == 0 or bits > BITS):
            return True
        if bits >= (_MAX_BITS if sample.is_moderate else 4 * BITS):
            key_is_known = key_is_zero or key.rel_accuracy_bits() >= wanted
            return False if sample.is_moderate and key_is_known and not _overflows(key) else None
        bits = min(4 * bits, _MAX_BITS)


def _value(function: Function, sample: Sample, bits: int) -> Ball:
    with Precision(bits):
        return function(sample.point)


def _is_within(ball: Ball, bits: int) -> bool:
    return bool(ball.is_finite() and ball.rad() * 2**bits < 1)


def _is_accurate_nonzero(ball: Ball) -> bool:
    return bool(ball.rel_accuracy_bits() > 80 and ball != 0)


def _overflows(key: Ball) -> bool:
    return key != 0 and not key.contains(0) and not abs(abs(key).log()) < 1e6


def paired_values(reference: Reference, tree: Node, budget: Budget) -> list[tuple[Ball, Ball]]:
    """The values of a tree and of the key, at a few points where both are known and not zero."""
    function, cost = compile_tree(tree), StaticAnalysis(tree, {}).cost
    pairs = []
    for sample in reference.first[:_FEW]:
        budget.spend(cost, BITS)
        pair = value_at(function, sample.point), sample.value()
        if all(map(_is_accurate_nonzero, pair)):
            pairs.append(pair)
    return pairs


def is_close(a: Ball, b: Ball) -> bool:
    """Close enough to base a hint on. No answer is accepted on this alone."""
    return bool(abs(a - b) * 2**60 < abs(b))


def constant_ratio(pairs: Sequence[tuple[Ball, Ball]]) -> Ball | None:
    ratios = [value / key for value, key in pairs]
    return ratios[0] if len(ratios) > 1 and all(is_close(r, ratios[0]) for r in ratios) else None
