"""Points at which a set of equations all hold, by the Levenberg-Marquardt method.

There are more variables than equations, and some equations may follow from others. Each step is
the shortest that would solve them, so a random start leads to a typical solution.
"""

from __future__ import annotations

import random
from collections.abc import Iterator, Mapping, Sequence

from flint import arb, arb_mat

from grader.answers.derivations.numerics.gradients import SOLVED, Point, linearize
from grader.answers.expressions.evaluation.budget import Budget
from grader.answers.expressions.evaluation.functions import Ball, Undefined
from grader.answers.expressions.nodes import Node
from grader.answers.expressions.symbols import Domain

_MAX_STEPS = 45
_FAR = 150
"""A variable this many times larger or smaller than 1 is drifting to a degenerate solution."""
_LEAST_DAMPING: Ball = arb(2) ** -140


def _ends(domain: Domain) -> tuple[Ball, Ball]:
    assert not isinstance(domain, str)
    low, high = (arb(end.numerator) / end.denominator for end in domain)
    return low, high


def _placed(free: Ball, domain: Domain) -> tuple[Ball, Ball]:
    """The value in a domain that an unbounded number stands for, and its slope."""
    if domain == "real":
        return free, arb(1)
    if isinstance(domain, str):
        value = (free.exp() if domain == "positive" else -free.exp()).mid()
        return value, value
    low, high = _ends(domain)
    share = 1 / (1 + (-free).exp())
    return (low + (high - low) * share).mid(), ((high - low) * share * (1 - share)).mid()


def random_start(domains: Mapping[str, Domain], seed: int) -> dict[str, Ball]:
    """Unbounded numbers, one for each variable. Real ones start positive for half the seeds."""
    dice = random.Random(seed)
    start = {}
    for name, domain in domains.items():
        size, flip = dice.random(), dice.random() < 0.5 and seed % 2
        start[name] = arb((0.4 + size) * (-1 if flip else 1) if domain == "real" else size - 0.5)
    return start


def place(free: Point, domains: Mapping[str, Domain]) -> dict[str, Ball]:
    return {name: _placed(free[name], domain)[0] for name, domain in domains.items()}


def _solve(
    equations: Sequence[Node],
    domains: Mapping[str, Domain],
    fixed: Point,
    free: dict[str, Ball],
    budget: Budget,
) -> Point | None:
    columns = {name: column for column, name in enumerate(domains)}
    for _ in range(_MAX_STEPS):
        placed = {name: _placed(free[name], domain) for name, domain in domains.items()}
        point = {**fixed, **{name: value for name, (value, _) in placed.items()}}
        jacobian, gaps = arb_mat(len(equations), len(columns)), arb_mat(len(equations), 1)
        error = arb(0)
        for row, equation in enumerate(equations):
            linear = linearize(equation, point, budget)
            slopes = {n: s * placed[n][1] for n, s in linear.slopes.items() if n in placed}
            length = linear.size
            if length > 0:
                gaps[row, 0] = gap = (linear.value / length).mid()
                error += gap * gap
                for name, slope in slopes.items():
                    jacobian[row, columns[name]] = (slope / length).mid()
        if error < (SOLVED * 1024) ** 2:
            return point
        budget.spend(len(equations) ** 2 * len(columns) // 100, 64)
        normal = jacobian * jacobian.transpose()
        for row in range(len(equations)):
            normal[row, row] += error / 4 + _LEAST_DAMPING
        step = jacobian.transpose() * normal.mid().solve(gaps, algorithm="approx")
        longest = max(abs(entry.mid()) for entry in step.entries()).max(1)
        free = {name: (free[name] - step[at, 0] / longest).mid() for name, at in columns.items()}
        if any(abs(free[n]) > (_FAR if domains[n] == "real" else 5) for n in free):
            return None
    return None


def solutions(
    equations: Sequence[Node],
    domains: Mapping[str, Domain],
    fixed: Point,
    starts: int,
    budget: Budget,
) -> Iterator[Point]:
    """The points that some random starts lead to. Each equation is a tree that must be zero."""
    for seed in range(starts):
        try:
            point = _solve(equations, domains, fixed, random_start(domains, seed), budget)
        except (Undefined, ZeroDivisionError):
            continue
        if point is not None:
            yield point
