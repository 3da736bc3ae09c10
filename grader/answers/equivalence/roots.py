"""The zeros of an expression on a slice, where one symbol varies and the others stay fixed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from math import ldexp
from typing import NamedTuple

from flint import arb, ctx

from grader.answers.equivalence.polynomials import Ratio, as_ratio, coefficients, real_roots
from grader.answers.expressions.evaluation.balls import compile_tree
from grader.answers.expressions.evaluation.budget import Budget
from grader.answers.expressions.evaluation.functions import UNKNOWN, Ball, Undefined, is_narrow
from grader.answers.expressions.evaluation.numerics import STEP_COST, Curve, around, refine, sign_of
from grader.answers.expressions.evaluation.sampling import Coordinates, bounds
from grader.answers.expressions.evaluation.static_analysis import StaticAnalysis
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.symbols import Domain, Symbol
from grader.answers.expressions.tree import free_names

_POWERS = (1, 2, 3, 4, 6, 9, 13, 20, 32, 64, 200, 900)
_MAX_ROOTS = 16
_MAX_BRACKETS = 6
_MAX_DIPS = 3
_BESIDE = 24  # A value "beside" another agrees with it to this many bits.
_NEAR_ZERO = arb(ldexp(0.7349, -80))


class CompiledTree:
    """A tree with what is needed to find its zeros: its function, symbols and cost."""

    def __init__(self, tree: Node) -> None:
        self.tree, self.function = tree, compile_tree(tree)
        self.names, self.cost = free_names(tree), StaticAnalysis(tree, {}).cost
        self._ratios: dict[str, Ratio | None] = {}

    def ratio(self, name: str) -> Ratio | None:
        if name not in self._ratios:
            self._ratios[name] = as_ratio(self.tree, name)
        return self._ratios[name]


def compile_all(nodes: Iterable[Node], budget: Budget) -> list[CompiledTree]:
    """The nodes that hold a symbol, compiled, without repeats."""
    found = []
    for node in dict.fromkeys(nodes):
        found.append(CompiledTree(node))
        budget.spend(12 * found[-1].cost, 0)
    return [compiled for compiled in found if compiled.names]


@lru_cache(maxsize=256)
def _grid(domain: Domain) -> tuple[Ball, ...]:
    sizes = [ldexp(1.0371, sign * power) for power in (0, *_POWERS) for sign in (1, -1)]
    sizes += [0.7349, 1.4683, 2.9127, 5.8391]
    low, high = bounds(domain)
    values = {0.0, *sizes, *(-size for size in sizes)}
    if not isinstance(domain, str):
        shares = (1e-12, 1e-4, *(k / 11.03 for k in range(1, 11)), 1 - 1e-4, 1 - 1e-12)
        values |= {low + (high - low) * share for share in shares}
    return tuple(arb(value) for value in sorted(values) if low < value < high)


def _distance_from_one(x: Ball) -> float:
    size = float(abs(x))
    return max(size, 1 / size) if size else 1


class _Sample(NamedTuple):
    x: Ball
    y: Ball
    sign: int


def _dips(samples: list[_Sample]) -> list[tuple[_Sample, _Sample, _Sample]]:
    """A few runs of three samples of one sign, in which the middle one is nearest to zero."""
    dips = [
        (a, b, c)
        for a, b, c in zip(samples, samples[1:], samples[2:], strict=False)
        if a.sign == b.sign == c.sign != 0 and abs(a.y) > abs(b.y) < abs(c.y)
    ]
    return sorted(dips, key=lambda dip: _distance_from_one(dip[1].x))[:_MAX_DIPS]


class Slice:
    """The points that differ from `base` only in the symbol `name`.

    Use it inside a Precision of more than twice `bits`, the accuracy of the roots.
    """

    def __init__(
        self, base: Coordinates, name: str, domain: Domain, bits: int, budget: Budget
    ) -> None:
        self.base, self.name, self.bits, self.budget = base, name, bits, budget
        self.grid = _grid(domain)
        self.breakpoints: list[Ball] = []
        """Where a function may change abruptly. A scan samples at each, and on either side."""
        self.turning_points: list[Ball] = []
        """The turning points of the polynomials solved so far. Each may be a near miss of zero."""
        self.low, self.high = bounds(domain)

    def point(self, x: Ball) -> Coordinates:
        return {**self.base, self.name: x}

    def curve(self, compiled: CompiledTree) -> Curve:
        point, name, function = dict(self.base), self.name, compiled.function
        spend, cost, bits = self.budget.spend, compiled.cost + STEP_COST // 2, ctx.prec

        def value(x: Ball) -> Ball:
            spend(cost, bits)
            point[name] = x
            try:
                return function(point)
            except Undefined:
                return UNKNOWN

        return value

    def is_nonzero_at_any(self, compiled: CompiledTree, values: Iterable[Ball]) -> bool:
        """Only a value that is proved not to be zero counts, and not one that is undefined."""
        return any(map(sign_of, map(self.curve(compiled), values)))

    def beside(self, x0: Ball) -> list[Ball]:
        near = around(x0, _BESIDE)
        sides = [near.lower(), near.upper()] if x0 != 0 else []
        return [x for x in sides if self.low < x < self.high]

    def add_breakpoints(self, inner: Sequence[CompiledTree]) -> None:
        """Add the zeros of a tree's inner parts, where a grid could miss a spike or a gap."""
        for compiled in inner:
            if self.name in compiled.names:
                found = self.zeros(compiled)
                self.breakpoints += [x for x in found if not any(map(x.overlaps, self.breakpoints))]

    def zeros(self, compiled: CompiledTree) -> list[Ball]:
        """Balls around roots, those nearest to 1 first. Some may be missed, but each is a root."""
        roots = self._algebraic(compiled)
        roots = self._scan(compiled) if roots is None else roots
        return sorted(roots, key=_distance_from_one)[:_MAX_ROOTS]

    def _algebraic(self, compiled: CompiledTree) -> list[Ball] | None:
        """The roots of a ratio of polynomials, or None if the tree is not one."""
        self.budget.spend(10 * compiled.cost + 60, 0)
        if (ratio := compiled.ratio(self.name)) is None:
            return None
        try:
            terms = coefficients(ratio(self.base)[0])
        except Undefined:
            return []
        if terms is None:
            return None
        roots, turning_points = real_roots(terms, self.bits, self.budget)
        self.turning_points += turning_points
        curve = self.curve(compiled)
        # A root of the numerator may be a pole or a hole.
        inside = (x for x in roots if self.low < x < self.high)
        return [x for x in inside if (y := curve(x)).is_finite() and y.contains(0)]

    def _scan_positions(self, curve: Curve) -> tuple[list[Ball], list[Ball]]:
        """Where to sample the curve, in order, and the breakpoints that are themselves roots."""
        roots, places = [], list(self.grid)
        for x0 in self.breakpoints:
            sides = self.beside(x0)
            places += sides
            y = curve(x0)
            if sign_of(y):
                places.append(x0.mid())  # A spike may be too narrow to show at either side.
            elif y.contains(0) and any(abs(curve(x)) > 2 * abs(y) for x in sides):
                roots.append(x0)
        return sorted(places) if self.breakpoints else places, roots

    def _scan(self, compiled: CompiledTree) -> list[Ball]:
        """Sample the curve, then refine each change of sign and each dip towards zero."""
        curve = self.curve(compiled)
        places, roots = self._scan_positions(curve)
        samples = []
        for x in places:
            y = curve(x)
            sign = sign_of(y)
            # Far from 1, cancellation can leave a ball around zero where there is no root.
            if not sign and (y == 0 or (is_narrow(y) and _distance_from_one(x) < 5)):
                roots.append(x)
            samples.append(_Sample(x, y, sign))
        brackets = [(a.x, b.x) for a, b in pairwise(samples) if a.sign * b.sign < 0]
        brackets = [(a, b) for a, b in brackets if not any(a < root < b for root in roots)]
        for a, b, c in _dips(samples):
            if not any(a.x < root < c.x for root in roots):
                self._dip(curve, a.x, c.x, b.sign, roots, brackets)
        brackets.sort(key=lambda bracket: min(map(_distance_from_one, bracket)))
        for a, b in brackets[:_MAX_BRACKETS]:
            if (root := refine(curve, a, b, self.bits)) is not None:
                roots.append(root)
        return roots

    def _dip(
        self,
        curve: Curve,
        a: Ball,
        b: Ball,
        sign: int,
        roots: list[Ball],
        brackets: list[tuple[Ball, Ball]],
    ) -> None:
        """A dip towards zero may hide a double root, or two roots close together."""
        step = ((b - a) / 2 ** (self.bits // 2 + 8)).mid()

        def slope(x: Ball) -> Ball:
            return curve(x + step) - curve(x - step)

        if not slope(a) * slope(b) < 0:
            return
        lowest = refine(slope, a, b, self.bits)
        if lowest is None:
            return
        y = curve(lowest)
        if sign_of(y) == -sign:
            brackets += [(a, lowest.mid()), (lowest.mid(), b)]
        elif y.contains(0) and abs(y) * 2**40 < abs(curve(a)).min(abs(curve(b))):
            roots.append(lowest)

    def samples(self) -> list[Ball]:
        """Values in each interval between the breakpoints, and on either side of each."""
        cuts = sorted(x0.mid() for x0 in self.breakpoints)
        # The factors are not round, so that no formula is likely to be special at these values.
        places = [a + (b - a) * share for a, b in pairwise(cuts) for share in (0.2713, 0.6181)]
        for x0 in cuts:
            places += [*self.beside(x0), x0 * 0.6377, x0 * 1.7093]
        return [x.mid() for x in places if self.low < x < self.high and x != 0]


def towards_zeros(
    compiled: CompiledTree, base: Coordinates, symbols: Mapping[str, Symbol], budget: Budget
) -> Coordinates:
    """A point whose slices meet a polynomial's zeros, even if these form a small closed curve.

    It is `base` itself if that will do, or if no such point is found.
    """
    here = base
    for name in sorted(compiled.names) * 2 if len(compiled.names) > 1 else ():
        if compiled.ratio(name) is None:
            continue
        slice_ = Slice(here, name, symbols[name].domain, 64, budget)
        if slice_.zeros(compiled):
            return here
        # Stay just off each turning point, where another term may be undefined.
        near = [x for turn in slice_.turning_points for x in slice_.beside(turn) or [_NEAR_ZERO]]
        curve = slice_.curve(compiled)
        heights = [(abs(y).mid(), x) for x in near if (y := curve(x)).is_finite()]
        inside = [pair for pair in heights if slice_.low < pair[1] < slice_.high]
        here = slice_.point(min(inside)[1]) if inside else here
    return base
