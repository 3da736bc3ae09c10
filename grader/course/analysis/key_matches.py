"""Wrong answers that are right for a classmate's numbers, and how often chance does that."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING

from grader.answers import Quantity, Status
from grader.course.assignment.issued import AssignedPart, Issued
from grader.course.grading.results import Result
from grader.course.students import Student
from grader.errors import InputError

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

LISTED_BELOW = 0.2  # likelier matches are counted, but nobody is named for them
_SHEETS = 150  # a smaller class is topped up with further draws, to see how keys spread
_WIDER = 8  # where keys are sparse, they are counted within this many tolerances


@dataclass(frozen=True)
class KeyMatch:
    """`chance` is how often some classmate would match this well with no connection at all."""

    student: Student
    others: tuple[Student, ...]
    labels: tuple[str, ...]
    chance: float


@dataclass(frozen=True)
class KeyMatches:
    """Of `wrong` numeric answers, `matching` fit a classmate's key; chance gives `expected`."""

    wrong: int = 0
    matching: int = 0
    expected: float = 0
    unlikely: tuple[KeyMatch, ...] = ()


@dataclass(frozen=True)
class _Fit:
    """The classmates whose key a wrong answer fits, and the share of all sheets that it would.

    `share` is the best estimate. `generous` errs high, and is the one used for naming anyone.
    """

    column: AssignedPart
    classmates: NDArray[np.intp]
    share: float
    generous: float


class _Keys:
    """One part's key and margin on every sheet, the class's first."""

    def __init__(self, column: AssignedPart, sheets: Sequence[tuple[Quantity, Fraction, Fraction]]):
        import numpy as np

        self.column = column
        self.dimensions = {key.dimension for key, _, _ in sheets}
        self.values = np.array([_floats(key) for key, _, _ in sheets])
        rtol, atol = np.array([(float(rtol), float(atol)) for _, rtol, atol in sheets]).T
        self.margins = np.maximum(rtol * np.linalg.norm(self.values, axis=1), atol)

    def fit(self, answer: Quantity, own: int, class_size: int) -> _Fit | None:
        import numpy as np

        point = _floats(answer)
        if answer.dimension not in self.dimensions or len(point) != self.values.shape[1]:
            return None
        distances = np.linalg.norm(self.values - point, axis=1)
        if distances[own] <= self.margins[own]:
            return None
        fits = distances <= self.margins
        distances[own] = np.inf
        count = float(np.count_nonzero(fits))
        nearby = float(np.count_nonzero(distances <= _WIDER * self.margins)) / _WIDER
        # `nearby` is a steadier estimate of `count`, unless many sheets have exactly this key.
        likely = count if count > 2 * nearby + 2 else nearby
        classmates = np.flatnonzero(fits[:class_size])
        return _Fit(self.column, classmates, likely / len(fits), max(count, nearby) / len(fits))


def find_key_matches(issued: Issued, results: Sequence[Result]) -> KeyMatches:
    wrong: dict[int, list[tuple[int, Quantity]]] = defaultdict(list)
    for own, result in enumerate(results):
        for index, part in enumerate(result.parts):
            mark = part.mark
            # A carried answer counts too: it may have been copied along with the earlier one.
            if (mark.status is Status.INCORRECT or mark.carried) and isinstance(
                mark.value, Quantity
            ):
                wrong[index].append((own, mark.value))
    if len(results) < 2:
        return KeyMatches()
    fits: dict[int, list[_Fit]] = defaultdict(list)
    for index, keys in _read_keys(issued, results, sorted(wrong)).items():
        for own, answer in wrong[index]:
            if fit := keys.fit(answer, own, len(results)):
                fits[own].append(fit)
    every = [fit for own in fits.values() for fit in own]
    closest = (_closest(results, own, fits[own]) for own in sorted(fits))
    unlikely = [found for found in closest if found and found.chance < LISTED_BELOW]
    return KeyMatches(
        sum(map(len, wrong.values())),
        sum(len(fit.classmates) > 0 for fit in every),
        sum(1 - (1 - fit.share) ** (len(results) - 1) for fit in every),
        tuple(sorted(unlikely, key=lambda found: found.chance)),
    )


def _floats(quantity: Quantity) -> list[float]:
    """Bounded, so that the square of any typed number is still a float."""
    bound = Fraction(10**150)
    return [float(max(min(value, bound), -bound)) for value in quantity.components]


def _read_keys(issued: Issued, results: Sequence[Result], indexes: list[int]) -> dict[int, _Keys]:
    students = [result.student.key for result in results]
    spare = [f"\0spare {number}" for number in range(_SHEETS - len(students))]
    keys = {}
    for problem in issued.problems:
        own = [index for index in indexes if issued.parts[index].problem is problem]
        rows = []
        for student in (*students, *spare) if own else ():
            try:
                variant = issued.variant(student, problem)
                questions = [variant.question(issued.parts[i].part.name) for i in own]
                rows.append(
                    [(q.value, q.rtol, q.atol or Fraction(0)) for q in questions if q.value]
                )
            except InputError:  # a draw that nobody was given need not be sound
                if student not in spare:
                    raise
        for index, sheets in zip(own, zip(*rows, strict=True), strict=True):
            keys[index] = _Keys(issued.parts[index], sheets)
    return keys


def _closest(results: Sequence[Result], own: int, fits: Sequence[_Fit]) -> KeyMatch | None:
    """The classmate whose keys fit this student's wrong answers least plausibly by chance."""
    import numpy as np

    # The parts of a problem share their givens, so each problem is one piece of evidence.
    shares: dict[str, NDArray[np.float64]] = defaultdict(lambda: np.ones(len(results)))
    counts = np.zeros(len(results))
    for fit in fits:
        share = shares[fit.column.problem.id]
        share[fit.classmates] = np.minimum(share[fit.classmates], fit.generous)
        counts[fit.classmates] += 1
    if not counts.any():
        return None
    table = np.array(list(shares.values()))
    ways = np.array([math.comb(len(fits), k) for k in range(len(shares) + 1)], dtype=float)
    # Any of the wrong answers might have been the ones to match, with any classmate.
    rates = table.prod(axis=0) * ways[(table < 1).sum(axis=0)] * (len(results) - 1)
    rates[counts == 0] = np.inf
    tied = np.flatnonzero(rates == rates.min())
    other = int(tied[counts[tied].argmax()])
    matched = [fit for fit in fits if other in fit.classmates]
    alike = [int(index) for index in tied if all(index in fit.classmates for fit in matched)]
    return KeyMatch(
        results[own].student,
        tuple(results[index].student for index in alike),
        tuple(fit.column.label for fit in matched),
        -math.expm1(-float(rates[other])),
    )
