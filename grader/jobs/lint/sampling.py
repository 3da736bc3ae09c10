"""Choose the variants to check: an even sweep, then the corners and the likely singularities."""

from __future__ import annotations

import itertools
import math
import random
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from grader.answers import read_written
from grader.jobs.lint.findings import Finding, Tally
from grader.problems import Problem, Variant
from grader.problems.drawing import Grid
from grader.problems.givens import Given, draw_givens

RARE = Fraction(1, 20)
_LEAST_DRAWS = 2000  # how many variants are tried before giving up on `require`
_LEAST_FAILURES = 150  # with fewer, a `require` may only seem rare by bad luck
_MAX_CORNERS = 48

Cells = Mapping[str, int]  # which value each group of givens takes


@dataclass(frozen=True)
class Sample:
    """The first `drawn` variants are spread as a class's would be. The rest are extremes."""

    variants: tuple[Variant, ...]
    drawn: int
    findings: tuple[Finding, ...]


class _Sampler:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.groups = {given.group: given for given in problem.givens.values()}
        self.random = random.Random(0)
        self.accepted: list[Variant] = []
        self.rejected: dict[int, list[Variant]] = defaultdict(list)  # by the `require` they fail
        self.tried: list[Variant] = []
        self.undecided = Tally(self.tried)
        self._seen: set[tuple[int, ...]] = set()

    def offer(self, cells: Cells) -> bool:
        """Keep this variant if it is new and meets `require`."""
        identity = tuple(cells[group] for group in self.groups)
        if identity in self._seen:
            return False
        self._seen.add(identity)
        problem = self.problem
        givens = draw_givens(list(problem.givens.values()), cells.__getitem__, {}, problem.place)
        variant = problem.variant(givens)
        self.tried.append(variant)
        with self.undecided.catching("key", len(self.tried) - 1):
            if (unmet := variant.scope.unmet_requirement()) is None:
                self.accepted.append(variant)
                return True
            self.rejected[unmet].append(variant)
        return False

    def sweep(self, count: int) -> Iterator[Cells]:
        """Every variant if there are few, and otherwise rounds of Latin hypercube samples."""
        sizes = {group: given.count for group, given in self.groups.items()}
        if math.prod(sizes.values()) <= 2 * count:
            every = list(itertools.product(*map(range, sizes.values())))
            self.random.shuffle(every)
            yield from (dict(zip(sizes, cells, strict=True)) for cells in every)
            return
        for _ in range(max(math.ceil(1 / RARE), math.ceil(_LEAST_DRAWS / count))):
            strata = {group: self.random.sample(range(count), count) for group in sizes}
            for row in range(count):
                yield {
                    group: (strata[group][row] * size + self.random.randrange(size)) // count
                    for group, size in sizes.items()
                }
                if len(self.accepted) >= count:
                    return

    def corners(self) -> Iterator[Cells]:
        ends = [
            sorted({0, given.count - 1}) if isinstance(given.cells, Grid) else range(given.count)
            for given in self.groups.values()
        ]
        if math.prod(map(len, ends)) <= _MAX_CORNERS:
            corners = list(itertools.product(*ends))
        else:
            corners = [tuple(own[0] for own in ends), tuple(own[-1] for own in ends)]
            corners += [tuple(map(self.random.choice, ends)) for _ in range(_MAX_CORNERS - 2)]
        return (dict(zip(self.groups, corner, strict=True)) for corner in corners)

    def singularities(self) -> Iterator[Cells]:
        """Where a formula may divide by zero: at 0, ±1, 90° or 180°, or two equal givens."""
        ranges = [g for g in self.groups.values() if isinstance(g.cells, Grid) and g.count > 1]
        ranges = [given for given in ranges if "{{" not in given.unit]
        for given in ranges:
            texts = ["0", *(("1", "-1") if not given.unit else ())]
            for text in [*texts, *(("90", "180") if given.unit in ("deg", "°") else ())]:
                if (cell := _cell_of(given, f"{text} {given.unit}")) is not None:
                    yield {given.group: cell}
        for one, other in itertools.permutations(ranges, 2):
            for own in (0, one.count // 2, one.count - 1):
                if (cell := _cell_of(other, one.text(own, {}))) is not None:
                    yield {one.group: own, other.group: cell}
                    break

    def around(self, pinned: Cells) -> None:
        """Find one variant with these cells."""
        for _ in range(8):
            others = {name: self.random.randrange(g.count) for name, g in self.groups.items()}
            if self.offer({**others, **pinned}):
                return

    def requirement(self) -> Finding | None:
        met, unmet = len(self.accepted), sum(map(len, self.rejected.values()))
        every = math.prod(given.count for given in self.groups.values())
        if met >= RARE * (met + unmet) or (unmet < _LEAST_FAILURES and met + unmet < every):
            return None
        index, failing = max(self.rejected.items(), key=lambda entry: len(entry[1]))
        how_often = f"only {met}" if met else "none"
        return Finding(
            "require",
            self.problem.place("require", index),
            f"`require` was met by {how_often} of {met + unmet} variants. "
            f"Most fail {self.problem.spec.require[index]}.",
            "Move the ranges to where it holds, or work one given out from another under `let`.",
            failing[0].givens,
        )


def _cell_of(given: Given, text: str) -> int | None:
    """The place of this value in a range, if it has one."""
    wanted = read_written(text.strip()).quantity
    first, last = (read_written(given.text(i, {})).quantity for i in (0, given.count - 1))
    if first.dimension != wanted.dimension:
        return None
    sign = 1 if first.components < last.components else -1

    def value(index: int) -> Fraction:
        return sign * read_written(given.text(index, {})).quantity.components[0]

    index = bisect_left(range(given.count), sign * wanted.components[0], key=value)
    return index if index < given.count and value(index) == sign * wanted.value else None


def sample(problem: Problem, count: int) -> Sample:
    sampler = _Sampler(problem)
    for cells in sampler.sweep(count):
        sampler.offer(cells)
    drawn, rare = len(sampler.accepted), sampler.requirement()
    for cells in sampler.corners():
        sampler.offer(cells)
    for pinned in sampler.singularities():
        sampler.around(pinned)
    findings = [*sampler.undecided.findings, *filter(None, [rare])]
    return Sample(tuple(sampler.accepted), drawn, tuple(findings))
