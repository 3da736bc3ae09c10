"""Whether two conditions hold on the same set.

On a slice, where one symbol varies and the others are fixed, a condition can change only where the
two sides of one of its comparisons meet. Both conditions are tested at those values and between
them. Each new combination of signs starts further slices, so that small regions are reached too.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from flint import arb

from grader.answers.equivalence.roots import CompiledTree, Slice, compile_all
from grader.answers.expressions import nodes
from grader.answers.expressions.evaluation.balls import RELATIONS, Precision, fraction
from grader.answers.expressions.evaluation.budget import Budget, Exhausted
from grader.answers.expressions.evaluation.functions import Ball
from grader.answers.expressions.evaluation.numerics import sign_of, value_at
from grader.answers.expressions.evaluation.sampling import Coordinates, point
from grader.answers.expressions.evaluation.static_analysis import StaticAnalysis
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.symbols import Symbol
from grader.answers.expressions.tree import free_names, minus, walk

_BITS = 128
_PRECISION = 2 * _BITS + 64
_UNITS = 600_000
_BASES = (0, 1, 2, 3, 8, 4)
_MAX_BASES = 24
_FAR = 2**70  # Beyond this, rounding could hide which side is the greater.

_Signs = dict[Node, int | None]
"""For each comparison, the sign of its left side minus its right, or None if it has no value."""


class Tolerance(NamedTuple):
    """How far an answer's boundary may lie from the key's."""

    share: Fraction
    margin: Fraction = Fraction(0)
    if_inexact: bool = False
    """Allow it only where the key's boundary takes more than three figures to write."""


@dataclass
class Overlap:
    """Where the key and the answer hold. All but the last two are about whole ranges of values."""

    both: bool = False
    neither: bool = False
    key_only: bool = False
    answer_only: bool = False
    at_boundary: bool = False
    """They differ at a single value on the edge of the key's set."""
    at_point: bool = False
    """They differ at some other single value."""
    key_changes: bool = False

    @property
    def differs_in_a_range(self) -> bool:
        return self.key_only or self.answer_only

    @property
    def is_same(self) -> bool:
        return not (self.differs_in_a_range or self.at_boundary or self.at_point)


def comparisons(condition: Node) -> list[nodes.Comparison]:
    if type(condition) is nodes.Comparison:
        return [condition]
    return [each for operand in condition.operands for each in comparisons(operand)]


def _holds(condition: Node, signs: _Signs) -> bool | None:
    """None where that turns on a comparison that has no value."""
    if type(condition) is nodes.Comparison:
        sign = signs[condition]
        return None if sign is None else RELATIONS[condition.sign](sign, 0)
    assert type(condition) is nodes.Connective
    found = [_holds(operand, signs) for operand in condition.conditions]
    if condition.word == "not":
        return None if found[0] is None else not found[0]
    decisive = condition.word == "or"
    return decisive if decisive in found else None if None in found else not decisive


class _Cut(NamedTuple):
    """A value at which the key or the answer may change. Within a tolerance, the two differ."""

    key: Ball
    answer: Ball

    @property
    def ends(self) -> list[Ball]:
        return sorted([self.key.mid(), self.answer.mid()])


class _Side:
    """One of the two conditions, compiled."""

    def __init__(self, tree: Node, more: Sequence[Node], budget: Budget) -> None:
        self.tree, self.budget = tree, budget
        self.gaps = {c: CompiledTree(minus(c.left, c.right)) for c in comparisons(tree)}
        inner = list(more)
        for gap in self.gaps.values():
            analysis = StaticAnalysis(gap.tree, {})
            inner += [*analysis.sums[:-1], *analysis.boundaries]
            inner += [n.denominator for n in walk(gap.tree) if type(n) is nodes.Quotient]
        self.inner = compile_all((n for n in inner if free_names(n) <= free_names(tree)), budget)

    def signs(self, at: Coordinates) -> _Signs:
        self.budget.spend(sum(gap.cost + 10 for gap in self.gaps.values()), _PRECISION)
        values = {each: value_at(gap.function, at) for each, gap in self.gaps.items()}
        return {each: sign_of(y) if y.is_finite() else None for each, y in values.items()}

    def cuts(self, slice_: Slice) -> list[Ball]:
        slice_.breakpoints = []
        slice_.add_breakpoints([*self.inner, *self.gaps.values()])
        return slice_.breakpoints

    def meets_at(self, at: Coordinates) -> bool:
        return 0 in self.signs(at).values()


def _is_round(x: Ball) -> bool:
    return bool(abs(arb(f"{float(x):.3g}") - x) * 2**80 <= abs(x))


class _Comparer:
    def __init__(
        self,
        key: Node,
        answer: Node,
        symbols: Mapping[str, Symbol],
        constraints: Sequence[Node],
        tolerance: Tolerance | None,
    ) -> None:
        self.symbols, self.tolerance, self.budget = symbols, tolerance, Budget(_UNITS)
        self.key, self.answer = _Side(key, constraints, self.budget), _Side(answer, (), self.budget)
        self.constraints = [CompiledTree(each) for each in constraints]
        self.overlap = Overlap()
        self.bases = [point(symbols, index) for index in _BASES]
        self.seen: set[tuple[int | None, ...]] = set()

    def allowance(self, x: Ball, others: Sequence[Ball]) -> Ball:
        """It never reaches a third of the way to the key's next boundary."""
        if not self.tolerance or (self.tolerance.if_inexact and _is_round(x)):
            return arb(0)
        share, margin = (arb(fraction(each)) for each in self.tolerance[:2])
        gaps = [abs(other - x) / 3 for other in others if other is not x]
        return min(each.mid() for each in [(abs(x) * share).max(margin) * (1 + 2**-40), *gaps])

    def cuts(self, slice_: Slice) -> list[_Cut]:
        ours, theirs = self.key.cuts(slice_), self.answer.cuts(slice_)
        cuts = []
        for x in ours:
            near = [y for y in theirs if y.overlaps(x) or abs(y - x) < self.allowance(x, ours)]
            match = min(near, key=lambda y: abs(y - x).mid(), default=x)
            theirs = [y for y in theirs if y is not match]
            cuts.append(_Cut(x, match))
        return sorted([*cuts, *(_Cut(y, y) for y in theirs)], key=lambda cut: cut.ends[0])

    def truths(self, ours: Coordinates, theirs: Coordinates) -> tuple[bool, bool] | None:
        """None where the key has no value, or the relations cannot hold."""
        if not all(value_at(each.function, ours) > 0 for each in self.constraints):
            return None
        signs = self.key.signs(ours), self.answer.signs(theirs)
        pattern = (*signs[0].values(), *signs[1].values())
        if pattern not in self.seen and 0 not in pattern:
            self.seen.add(pattern)
            self.bases.insert(self.place + 1, ours)
        key = _holds(self.key.tree, signs[0])
        return None if key is None else (key, bool(_holds(self.answer.tree, signs[1])))

    def in_range(self, slice_: Slice, low: Ball, high: Ball) -> set[bool]:
        """Compare the two between neighbouring cuts, and return what the key is there."""
        found = set()
        for x in _inside(slice_, low, high):
            if truths := self.truths(slice_.point(x), slice_.point(x)):
                key, answer = truths
                found.add(key)
                self.overlap.both |= key and answer
                self.overlap.neither |= not (key or answer)
                self.overlap.key_only |= key and not answer
                self.overlap.answer_only |= answer and not key
        return found

    def at_cut(self, ours: Coordinates, theirs: Coordinates, around: set[bool]) -> None:
        if truths := self.truths(ours, theirs):
            is_edge = len(around | {truths[0]}) > 1
            self.overlap.key_changes |= is_edge
            if truths[0] != truths[1]:
                self.overlap.at_boundary |= is_edge
                self.overlap.at_point |= not is_edge

    def along(self, base: Coordinates, name: str) -> None:
        slice_ = Slice(base, name, self.symbols[name].domain, _BITS, self.budget)
        cuts = self.cuts(slice_)
        ends = [arb(slice_.low), *(x for cut in cuts for x in cut.ends), arb(slice_.high)]
        ranges = [self.in_range(slice_, *pair) for pair in zip(ends[::2], ends[1::2], strict=True)]
        for cut, (before, after) in zip(cuts, pairwise(ranges), strict=True):
            self.at_cut(slice_.point(cut.key), slice_.point(cut.answer), before | after)
        # The end of the domain counts only if both conditions mention it, as 0 ≤ e and 0 < e do.
        for end in (ends[0], ends[-1]):
            at = slice_.point(end)
            if end.is_finite() and self.key.meets_at(at) and self.answer.meets_at(at):
                self.at_cut(at, at, {True, False})

    def run(self, names: Sequence[str]) -> Overlap:
        self.place = 0
        with suppress(Exhausted):
            while self.place < min(len(self.bases), _MAX_BASES if self.is_mixed else 1):
                for name in names:
                    self.along(self.bases[self.place], name)
                self.place += 1
        if self.budget.left < 0 and self.place < 2 and not self.overlap.differs_in_a_range:
            raise Exhausted
        return self.overlap

    @property
    def is_mixed(self) -> bool:
        return len(free_names(self.key.tree) | free_names(self.answer.tree)) > 1


def _inside(slice_: Slice, low: Ball, high: Ball) -> Iterator[Ball]:
    """A few values strictly between two, either of which may be infinite."""
    if low.is_finite() and high.is_finite():
        places = [low + (high - low) * share for share in (0.2713, 0.6181)]
    else:
        end, way = (low, 1) if low.is_finite() else (high, -1)
        places = [end + way * (abs(end) * 0.7093 + 0.3719)] if end.is_finite() else []
    places += [x for x in slice_.grid[::2] if 1 / _FAR < abs(x) < _FAR]
    return (x.mid() for x in places if low < x < high)


def overlap(
    key: Node,
    answer: Node,
    symbols: Mapping[str, Symbol],
    constraints: Sequence[Node] = (),
    tolerance: Tolerance | None = None,
    subject: str | None = None,
) -> Overlap:
    """A tolerance applies to the `subject`, if there is one. Raises Exhausted."""
    names = sorted(free_names(key) | free_names(answer))
    with Precision(_PRECISION):
        comparer = _Comparer(key, answer, symbols, constraints, tolerance)
        return comparer.run([subject] if tolerance and subject and subject in names else names)
