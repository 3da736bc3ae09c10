"""Whether a formula has the key's value wherever the key is defined.

Balls that are disjoint at one point prove that it has not. Balls that overlap count only if they
are narrow, and how narrow depends on the size of the numbers in the two formulas.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain, islice

from flint import ctx

from grader.answers.equivalence.roots import Line, Piece, pieces, towards_island
from grader.answers.equivalence.sampling import (
    Coordinates,
    is_moderate,
    point,
    whole_point,
    widened,
)
from grader.answers.equivalence.underflow import buried_values
from grader.answers.expressions.evaluation.balls import Function, Precision, compile_tree
from grader.answers.expressions.evaluation.budget import Budget, Exhausted
from grader.answers.expressions.evaluation.functions import Ball, Undefined
from grader.answers.expressions.evaluation.numerics import value_at
from grader.answers.expressions.evaluation.static_analysis import Survey
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import CALCULUS, Node, free_names, walk
from grader.answers.verdict import ExpressionError

BITS = 192
"""The working precision for ordinary answers."""
MAX_SIZE = 2400
_AGREEMENT = 96  # The fewest bits to which two values must agree.
_SPARE = 48
_MAX_BITS = 4096
_FEW, _MANY, _CANDIDATES = 8, 48, 240
_DEEP = 2  # The points at which a formula with large numbers is compared to their full size.
_MOST_ELSEWHERE = 700


class Sample:
    """A point at which the key is defined, with its value there at each precision used."""

    __slots__ = ("_key", "_values", "is_moderate", "point")

    def __init__(self, key: Function, coordinates: Coordinates, moderate: bool) -> None:
        self._key, self.point, self.is_moderate = key, coordinates, moderate
        self._values: dict[int, Ball] = {}

    def value(self, bits: int = BITS) -> Ball:
        if bits not in self._values:
            with Precision(bits):
                self._values[bits] = value_at(self._key, self.point)
        return self._values[bits]


def _outside_calculus(nodes: list[Node], symbols: Mapping[str, Symbol]) -> list[Node]:
    return [node for node in nodes if free_names(node) <= symbols.keys()]


class Reference:
    """A scalar key, prepared for comparison. Use it inside `Precision(BITS)`."""

    def __init__(self, tree: Node, symbols: Mapping[str, Symbol]) -> None:
        self.tree, self.function = tree, compile_tree(tree)
        self.is_numerical = any(node[0] in CALCULUS for node in walk(tree))
        for self.symbols in (symbols, widened(symbols)):
            self._all: list[Sample] | None = None
            self.signs = {name: symbol.sign for name, symbol in self.symbols.items()}
            self.survey = Survey(tree, self.signs)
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
        # Cancellation may be all that is wrong.
        retry = moderate and self.survey.size > _AGREEMENT and not self.is_numerical
        return [sample] if retry and sample.value(_MAX_BITS // 2).is_finite() else []

    def _defined(self) -> Iterator[Sample]:
        for index in range(_MANY if self.is_numerical else _CANDIDATES):
            yield from self._sample(point(self.symbols, index), is_moderate(index))

    def _search(self) -> list[Sample]:
        """Many points, with some in every region that the key's seams mark out."""
        found = list(islice(self._defined(), _FEW if self.is_numerical else _MANY))
        budget = Budget(40_000 if len(found) >= _FEW else 120_000)
        bases = [sample.point for sample in found[:2]]
        with suppress(Exhausted):
            if len(found) < _FEW:
                bases += islice(self._inside_walls(budget), 3)
                found += [sample for base in bases for sample in self._sample(base)]
            for coordinates in islice(self._near_seams(self.survey, bases, budget), _MANY):
                found += self._sample(coordinates)
        exponents = [node[2] for node in walk(self.tree) if node[0] == "pow"]
        if not found and (names := set().union(*map(free_names, exponents)) & {*self.symbols}):
            for index in range(_MANY):
                found += self._sample(whole_point(self.symbols, index, names), is_moderate(index))
        return found

    def _inside_walls(self, budget: Budget) -> Iterator[Coordinates]:
        """For a key defined only on a narrow region: move one symbol at a time towards it."""
        walls = pieces(_outside_calculus(self.survey.walls, self.symbols), budget)
        inner = self._landmarks(self.survey, budget)

        def passed(coordinates: Coordinates) -> int:
            budget.spend(sum(wall.cost for wall in walls), BITS)
            return sum(value_at(wall.function, coordinates) > 0 for wall in walls)

        for index in range(_FEW):
            best = point(self.symbols, index)
            for name in sorted(self.survey.names & {*self.symbols}) * 2:
                if passed(best) < len(walls):
                    line = Line(best, name, self.symbols[name].domain, 64, budget)
                    line.mark(inner)
                    best = max([best, *map(line.point, line.samples())], key=passed)
            if passed(best) == len(walls):
                yield best

    def _landmarks(self, survey: Survey, budget: Budget) -> list[Piece]:
        seams = _outside_calculus(survey.seams, self.symbols)
        budget.spend(len(seams) * survey.cost // 4, 0)
        within = {id(node) for seam in seams for node in walk(seam)}
        sums = [node for node in survey.sums if id(node) in within]
        return pieces([*sums, *seams, *_outside_calculus(survey.folds, self.symbols)], budget)

    def _near_seams(
        self, survey: Survey, bases: list[Coordinates], budget: Budget
    ) -> Iterator[Coordinates]:
        inner = self._landmarks(survey, budget)
        moved = (
            towards_island(piece, at, self.symbols, budget) for at in bases[:1] for piece in inner
        )
        for base in chain(bases, (at for at in moved if at is not bases[0])):
            for name in sorted({name for piece in inner for name in piece.names} & {*base}):
                line = Line(base, name, self.symbols[name].domain, 64, budget)
                line.mark(inner)
                yield from map(line.point, line.samples())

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
        survey = Survey(tree, self.signs)
        smooth = survey.is_smooth and self.survey.is_smooth
        size = max(survey.size, self.survey.size)
        wanted = _AGREEMENT if self.is_numerical else max(_AGREEMENT, min(size, MAX_SIZE) + 64)
        samples = self.first if smooth else self.many()
        confirmed = 0
        for sample in samples:
            bits = wanted if confirmed < _DEEP else min(wanted, _MOST_ELSEWHERE)
            agrees = _agrees(function, sample, bits, survey.cost, budget)
            if agrees is False:
                return False
            confirmed += agrees is True
        if not confirmed:
            return False
        if size > MAX_SIZE and not self._same_buried_values(tree, budget):
            return False
        if (survey.seams or survey.folds) and not self.is_numerical:
            for coordinates in self._near_seams(survey, [samples[0].point], budget):
                for sample in self._sample(coordinates):
                    if (
                        _agrees(function, sample, min(wanted, _MOST_ELSEWHERE), survey.cost, budget)
                        is False
                    ):
                        return False
        return True

    def _rescaled(self, function: Function) -> Function:
        """The function times the constant that makes it equal to the key at one point."""
        there = next(sample for sample in self.first if _is_clear(sample.value()))
        return lambda at: function(at) * there.value(ctx.prec) / function(there.point)

    def _same_buried_values(self, tree: Node, budget: Budget) -> bool:
        """No precision shows the difference between x and x + exp(-10^9), but this does."""
        points = [sample.point for sample in self.first[:_FEW]]
        ours, theirs = (buried_values(t, points, MAX_SIZE, budget) for t in (self.tree, tree))
        return all(any(map(term.overlaps, theirs)) for term in ours) and all(
            any(map(term.overlaps, ours)) for term in theirs
        )


def _agrees(
    function: Function, sample: Sample, wanted: int, cost: int, budget: Budget
) -> bool | None:
    """Whether the values agree to `wanted` bits. None if a far-out point cannot tell."""
    bits = BITS if wanted + _SPARE <= BITS else (wanted + _SPARE + 127) // 128 * 128
    limit = _MAX_BITS if sample.is_moderate else 4 * BITS
    while True:
        budget.spend(cost, bits)
        key = sample.value(bits)
        try:
            if bits == BITS:
                value = function(sample.point)
            else:
                with Precision(bits):
                    value = function(sample.point)
        except Undefined:
            return False if key.is_finite() else None
        if not value.overlaps(key):
            return False
        if key.rel_accuracy_bits() >= wanted and value.rel_accuracy_bits() >= wanted:
            return True
        # Zero has no relative accuracy: both must then be tiny.
        tiny = [ball.is_finite() and ball.rad() * 2**wanted < 1 for ball in (key, value)]
        if all(tiny) and key.contains(0) and (key == 0 or bits > BITS):
            return True
        if bits >= limit:
            key_is_clear = key.rel_accuracy_bits() >= wanted or (tiny[0] and key.contains(0))
            return False if sample.is_moderate and key_is_clear and not _overflows(key) else None
        bits = min(4 * bits, _MAX_BITS)


def _is_clear(ball: Ball) -> bool:
    return bool(ball.rel_accuracy_bits() > 80 and ball != 0)


def _overflows(key: Ball) -> bool:
    return key != 0 and not key.contains(0) and not abs(abs(key).log()) < 1e6


def paired_values(reference: Reference, tree: Node, budget: Budget) -> list[tuple[Ball, Ball]]:
    """The values of a tree and of the key, at a few points where both are known and not zero."""
    function, cost = compile_tree(tree), Survey(tree, {}).cost
    pairs = []
    for sample in reference.first[:_FEW]:
        budget.spend(cost, BITS)
        pair = value_at(function, sample.point), sample.value()
        if all(map(_is_clear, pair)):
            pairs.append(pair)
    return pairs


def is_close(a: Ball, b: Ball) -> bool:
    """Close enough for a guess. No answer is accepted on this alone."""
    return bool(abs(a - b) * 2**60 < abs(b))


def constant_ratio(pairs: Sequence[tuple[Ball, Ball]]) -> Ball | None:
    ratios = [value / key for value, key in pairs]
    return ratios[0] if len(ratios) > 1 and all(is_close(r, ratios[0]) for r in ratios) else None
