"""Warnings: what is likely to be a weakness, but may be meant."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from fractions import Fraction

from grader.answers.units.quantity import Quantity
from grader.jobs.lint.findings import Finding
from grader.problems import Problem, Variant
from grader.problems.drawing import Grid

COPYING = 0.25


def _differ(first: Quantity | None, second: Quantity | None) -> bool:
    """Whether they differ by more than the rounding left by givens that cancel out of a key."""
    if first is None or second is None:
        return first != second
    pairs = itertools.zip_longest(first.components, second.components, fillvalue=Fraction(0))
    return any(abs(a - b) * 10**12 > abs(a) for a, b in pairs)


def narrow_spread(variants: Sequence[Variant]) -> Iterator[Finding]:
    """Keys that differ between students, but mostly by less than the tolerance."""
    # Compare each student with three others, which is as telling as all pairs and far quicker.
    ring = range(len(variants))
    pairs = [(i, (i + gap) % len(ring)) for gap in (1, 2, 3) for i in ring]
    for questions in zip(*(variant.questions for variant in variants), strict=True):
        part = questions[0].part
        if not part.has_value:
            continue
        unlike = [(i, j) for i, j in pairs if _differ(questions[i].value, questions[j].value)]
        copied = [i for i, j in unlike if questions[i].key().accepts(questions[j].expected)]
        if len(copied) > COPYING * len(unlike):
            yield Finding(
                "spread",
                part.problem.place(*questions[0].path),
                f"An answer to part {part.name} copied from a student with other numbers passes "
                f"{len(copied) / len(unlike):.0%} of the time.",
                "Widen the ranges that it depends on, or ask for something that varies more.",
                variants[copied[0]].givens,
            )


def unprinted_givens(problem: Problem) -> Iterator[Finding]:
    """Random numbers that a key needs, but of which the worksheet shows no trace."""
    shown = set(problem.printed)
    for figure in problem.figures:
        for _, text, extra in figure.expressions():
            shown |= problem.read(text, extra).names
    shown = shown.union(*map(problem.depends_on, shown))
    for part, given in itertools.product(problem.parts, problem.givens.values()):
        random = isinstance(given.cells, Grid) and given.count > 1
        needed = part.has_value and given.name in problem.depends_on(part.name)
        if random and needed and given.name not in shown:
            shown.add(given.name)
            yield Finding(
                "unprinted",
                problem.place(*given.path),
                f"Part {part.name} is worked out from {given.name}, which the sheet never prints.",
                f"Write {{{{ {given.name} }}}} in the text.",
            )
