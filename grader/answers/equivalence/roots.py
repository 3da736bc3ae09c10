"""Where an expression is zero along a line: one symbol varies, and the others stay fixed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from math import ldexp

from flint import arb, ctx

from grader.answers.equivalence.polynomials import Ratio, as_ratio, coefficients, real_roots
from grader.answers.equivalence.sampling import Coordinates, bounds
from grader.answers.expressions.evaluation.balls import compile_tree
from grader.answers.expressions.evaluation.budget import Budget
from grader.answers.expressions.evaluation.functions import UNKNOWN, Ball, Undefined, is_narrow
from grader.answers.expressions.evaluation.numerics import STEP_COST, Curve, around, refine, sign_of
from grader.answers.expressions.evaluation.static_analysis import Survey
from grader.answers.expressions.symbols import Domain, Symbol
from grader.answers.expressions.tree import Node, free_names

_POWERS = (1, 2, 3, 4, 6, 9, 13, 20, 32, 64, 200, 900)
_MAX_ROOTS = 16
_MAX_CELLS = 6
_MAX_DIPS = 3
_BESIDE = 24  # bits
_NEAR_ZERO = arb(ldexp(0.7349, -80))


class Piece:
    """A tree, ready to be followed along lines."""

    def __init__(self, tree: Node) -> None:
        self.tree, self.function = tree, compile_tree(tree)
        self.names, self.cost = free_names(tree), Survey(tree, {}).cost
        self._ratios: dict[str, Ratio | None] = {}

    def ratio(self, name: str) -> Ratio | None:
        if name not in self._ratios:
            self._ratios[name] = as_ratio(self.tree, name)
        return self._ratios[name]


def pieces(nodes: Iterable[Node], budget: Budget) -> list[Piece]:
    """Those of the nodes that hold a symbol, each once."""
    found = []
    for node in dict.fromkeys(nodes):
        found.append(Piece(node))
        budget.spend(12 * found[-1].cost, 0)
    return [piece for piece in found if piece.names]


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


def _remoteness(x: Ball) -> float:
    size = float(abs(x))
    return max(size, 1 / size) if size else 1


class Line:
    """Use it inside a Precision of more than twice `bits`, the accuracy of the roots."""

    def __init__(
        self, base: Coordinates, name: str, domain: Domain, bits: int, budget: Budget
    ) -> None:
        self.base, self.name, self.bits, self.budget = base, name, bits, budget
        self.grid = _grid(domain)
        self.marks: list[Ball] = []
        """Where something happens on this line. The scan looks at each, and on either side."""
        self.turns: list[Ball] = []
        """Where the polynomials met so far come nearest to zero."""
        self.low, self.high = bounds(domain)

    def point(self, x: Ball) -> Coordinates:
        return {**self.base, self.name: x}

    def curve(self, piece: Piece) -> Curve:
        point, name, function = dict(self.base), self.name, piece.function
        spend, cost, bits = self.budget.spend, piece.cost + STEP_COST // 2, ctx.prec

        def value(x: Ball) -> Ball:
            spend(cost, bits)
            point[name] = x
            try:
                return function(point)
            except Undefined:
                return UNKNOWN

        return value

    def beside(self, mark: Ball) -> list[Ball]:
        near = around(mark, _BESIDE)
        sides = [near.lower(), near.upper()] if mark != 0 else []
        return [x for x in sides if self.low < x < self.high]

    def mark(self, inner: Sequence[Piece]) -> None:
        """Mark the zeros of the inner parts of a tree: a narrow feature lies at one of them."""
        for piece in inner:
            if self.name in piece.names:
                found = self.zeros(piece)
                self.marks += [x for x in found if not any(map(x.overlaps, self.marks))]

    def zeros(self, piece: Piece) -> list[Ball]:
        """Balls around roots, those nearest to 1 first. A root may be missed, but not made up."""
        roots = self._algebraic(piece)
        return sorted(self._scan(piece) if roots is None else roots, key=_remoteness)[:_MAX_ROOTS]

    def _algebraic(self, piece: Piece) -> list[Ball] | None:
        self.budget.spend(10 * piece.cost + 60, 0)
        if (ratio := piece.ratio(self.name)) is None:
            return None
        try:
            terms = coefficients(ratio(self.base)[0])
        except Undefined:
            return []
        if terms is None:
            return None
        roots, turns = real_roots(terms, self.bits, self.budget)
        self.turns += turns
        curve = self.curve(piece)
        # A root of the numerator may be a pole or a hole.
        inside = (x for x in roots if self.low < x < self.high)
        return [x for x in inside if (y := curve(x)).is_finite() and y.contains(0)]

    def _scan(self, piece: Piece) -> list[Ball]:
        curve = self.curve(piece)
        roots, places = [], list(self.grid)
        for mark in self.marks:
            sides = self.beside(mark)
            places += sides
            y = curve(mark)
            if sign_of(y):
                places.append(mark.mid())  # A feature may be narrower than the step aside.
            elif y.contains(0) and any(abs(curve(x)) > 2 * abs(y) for x in sides):
                roots.append(mark)
        if self.marks:
            places.sort()
        samples = []
        for x in places:
            y = curve(x)
            sign = sign_of(y)
            # Far out, a ball may hold zero only because of cancellation.
            if not sign and (y == 0 or (is_narrow(y) and _remoteness(x) < 5)):
                roots.append(x)
            samples.append((x, y, sign))
        cells = [(a[0], b[0]) for a, b in pairwise(samples) if a[2] * b[2] < 0]
        cells = [(a, b) for a, b in cells if not any(a < root < b for root in roots)]
        dips = [
            (a[0], b[0], c[0], b[2])
            for a, b, c in zip(samples, samples[1:], samples[2:], strict=False)
            if a[2] == b[2] == c[2] != 0 and abs(a[1]) > abs(b[1]) < abs(c[1])
        ]
        for a, _, c, sign in sorted(dips, key=lambda dip: _remoteness(dip[1]))[:_MAX_DIPS]:
            if not any(a < root < c for root in roots):
                self._dip(curve, a, c, sign, roots, cells)
        cells.sort(key=lambda cell: min(map(_remoteness, cell)))
        for a, b in cells[:_MAX_CELLS]:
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
        cells: list[tuple[Ball, Ball]],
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
            cells += [(a, lowest.mid()), (lowest.mid(), b)]
        elif y.contains(0) and abs(y) * 2**40 < abs(curve(a)).min(abs(curve(b))):
            roots.append(lowest)

    def samples(self) -> list[Ball]:
        """A place in each stretch into which the marks cut the line, and beside each mark."""
        marks = sorted(mark.mid() for mark in self.marks)
        # The shares are not round, so that these points are as unremarkable as any other.
        places = [a + (b - a) * share for a, b in pairwise(marks) for share in (0.2713, 0.6181)]
        for mark in marks:
            places += [*self.beside(mark), mark * 0.6377, mark * 1.7093]
        return [x.mid() for x in places if self.low < x < self.high and x != 0]


def towards_island(
    piece: Piece, base: Coordinates, symbols: Mapping[str, Symbol], budget: Budget
) -> Coordinates:
    """A point whose lines meet the zeros of a polynomial, even if these form a small closed curve.

    It is `base` itself if that will do, or if no such point is found.
    """
    here = base
    for name in sorted(piece.names) * 2 if len(piece.names) > 1 else ():
        if piece.ratio(name) is None:
            continue
        line = Line(here, name, symbols[name].domain, 64, budget)
        if line.zeros(piece):
            return here
        # A turning point itself is too special: another term may have a hole there.
        near = [x for turn in line.turns for x in line.beside(turn) or [_NEAR_ZERO]]
        curve = line.curve(piece)
        heights = [(abs(y).mid(), x) for x in near if (y := curve(x)).is_finite()]
        inside = [pair for pair in heights if line.low < pair[1] < line.high]
        here = line.point(min(inside)[1]) if inside else here
    return base
