"""Whether some gradients lie in the span of others, by Gaussian elimination on sparse rows.

Rows hold floats, and only +, -, * and / are used on them, which every platform rounds alike.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from grader.answers.expressions.evaluation.budget import Budget
from grader.answers.expressions.evaluation.functions import Ball

Row = dict[str, float]
"""A direction, scaled so that its largest entry is 1 in size. Zeros are left out."""
Rows = Sequence[Row]

_CANCELLED = 1e-9
_TINY = 1e-12


def as_row(slopes: Mapping[str, Ball]) -> Row:
    largest = max(map(abs, slopes.values()), default=1)
    row = {name: float((slope / largest).mid()) for name, slope in slopes.items()}
    return {name: entry for name, entry in row.items() if abs(entry) > _TINY}


class Span:
    """The span of some rows. Immutable."""

    def __init__(self, rows: Iterable[Row] = (), base: Span | None = None) -> None:
        self._pivots: list[tuple[str, Row]] = list(base._pivots) if base else []
        for row in rows:
            if rest := self._remainder(row):
                self._pivots.append((max(rest, key=lambda name: abs(rest[name])), rest))

    @property
    def rank(self) -> int:
        return len(self._pivots)

    def plus(self, rows: Iterable[Row]) -> Span:
        return Span(rows, self)

    def _remainder(self, row: Row) -> Row:
        rest = row
        for pivot, other in self._pivots:
            if pivot not in rest:
                continue
            rest = dict(rest)
            factor = rest[pivot] / other[pivot]
            for name, entry in other.items():
                part = factor * entry
                left = rest.get(name, 0.0) - part
                if abs(left) > _CANCELLED * abs(part):
                    rest[name] = left
                else:
                    rest.pop(name, None)
        if rest is row or not rest:
            return rest
        largest = max(map(abs, rest.values()))
        return {name: entry / largest for name, entry in rest.items()} if largest > _TINY else {}

    def remainders(self, rows: Rows) -> list[Row]:
        """What is left of the rows outside the span."""
        return [rest for row in rows if (rest := self._remainder(row))]

    def holds(self, rows: Rows) -> bool:
        return not any(map(self._remainder, rows))

    def equates(self, one: Rows, other: Rows) -> bool:
        """Whether each of two sets of rows says something new, and the same as the other."""
        return not self.holds(one) and self.plus(one).holds(other) and self.plus(other).holds(one)


class Premise(NamedTuple):
    rows: Rows
    cost: int
    is_law: bool = False


def is_spanned(
    target: Rows, premises: Sequence[Premise], allowance: int, laws: int, budget: Budget
) -> bool:
    """Whether premises that cost at most `allowance`, with at most `laws` laws, span the target."""
    if not target:
        return True
    usable = [each for each in premises if each.cost <= allowance and (laws or not each.is_law)]
    # Every entry of the target must be cancelled by some premise, so it is enough to try those
    # that hold the entry which fewest of them hold.
    holders = min(
        (
            [at for at, each in enumerate(usable) if any(name in row for row in each.rows)]
            for name in target[0]
        ),
        key=len,
    )
    cheapest = min((each.cost for each in usable), default=0)
    for count, at in enumerate(holders, 1):
        chosen = usable[at]
        span, left = Span(chosen.rows), allowance - chosen.cost
        if not (rest := span.remainders(target)):
            return True
        budget.spend(1, 64)
        if left < cheapest:
            continue
        budget.spend(len(usable), 64)
        tried = holders[:count]
        others = [
            Premise(rows, each.cost, each.is_law)
            for place, each in enumerate(usable)
            if place not in tried and (rows := span.remainders(each.rows))
        ]
        if is_spanned(rest, others, left, laws - chosen.is_law, budget):
            return True
    return False
