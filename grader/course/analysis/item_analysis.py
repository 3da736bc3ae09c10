"""How each part fared with the class: its difficulty, its discrimination and its mistakes."""

from __future__ import annotations

import bisect
import statistics
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import compress

from grader.answers import Quantity, Status
from grader.course.assignment.issued import AssignedPart, Issued
from grader.course.grading.results import PartResult, Result
from grader.problems import Mark

MIN_CLASS = 8  # below this a correlation says nothing
OUTCOMES = ("correct", "partial", "incorrect", "invalid", "blank", "pending")


@dataclass(frozen=True)
class Mistake:
    name: str
    count: int
    example: str


@dataclass(frozen=True)
class Item:
    """`mean` is the share of its points earned, before any late penalty.

    `discrimination` is its correlation with the rest of the assignment. Both leave out
    the marks that wait for a person.
    """

    column: AssignedPart
    dropped: bool
    mean: float
    discrimination: float | None
    outcomes: tuple[int, ...]  # how many of each of OUTCOMES
    mistakes: tuple[Mistake, ...]
    carried: int

    @property
    def marked(self) -> int:
        return sum(self.outcomes) - self.outcomes[OUTCOMES.index("pending")]

    @property
    def warning(self) -> str:
        if self.dropped or self.marked < MIN_CLASS:
            return ""
        if self.mean < 0.2:
            return "Very few had it right: check the key and the wording."
        if self.discrimination is not None and self.discrimination < -0.15:
            return "Stronger students did worse here: check the key and the wording."
        if self.outcomes[OUTCOMES.index("invalid")] > sum(self.outcomes) / 5:
            return "Many answers could not be read: say how to write them."
        return ""


def analyse_items(issued: Issued, results: Sequence[Result]) -> tuple[Item, ...]:
    """One item a part, from the students who handed something in."""
    results = [result for result in results if result.submitted]
    if not results:
        return ()
    points = [list(map(_points, result.parts)) for result in results]
    counted = [not part.dropped for part in results[0].parts]
    # The rest of the assignment is the parts that are marked for everyone, so that it is no
    # lower for a student whom the markers have yet to reach.
    settled = [c and not any(r.parts[at].waits for r in results) for at, c in enumerate(counted)]
    totals = [sum(compress(row, settled)) for row in points]
    items = []
    for index, column in enumerate(issued.parts):
        parts = [result.parts[index] for result in results]
        final = [at for at, part in enumerate(parts) if not part.waits]
        own = [points[at][index] for at in final]
        rest = [totals[at] - points[at][index] * settled[index] for at in final]
        outcomes = Counter(map(_outcome, parts))
        items.append(
            Item(
                column,
                not counted[index],
                statistics.fmean(own or [0]) / float(column.part.points or 1),
                _correlation(own, rest),
                tuple(outcomes[outcome] for outcome in OUTCOMES),
                _mistakes(issued, results, index),
                sum(part.mark.carried for part in parts),
            )
        )
    return tuple(items)


def _points(part: PartResult) -> float:
    return float(part.override.points if part.override else part.mark.points)


def _outcome(part: PartResult) -> str:
    status = Status.PENDING if part.waits else part.mark.status
    return status.value if status else "blank"


def _correlation(xs: Sequence[float], ys: Sequence[float]) -> float | None:
    enough = len(xs) >= MIN_CLASS and all(max(values) - min(values) > 1e-9 for values in (xs, ys))
    return statistics.correlation(xs, ys) if enough else None


def _mistakes(issued: Issued, results: Sequence[Result], index: int) -> tuple[Mistake, ...]:
    """The named mistakes, and then what the other wrong answers have in common."""
    column = issued.parts[index]
    groups: dict[str, list[tuple[str, str]]] = defaultdict(list)
    ratios = []
    same = f"the same wrong {column.part.kind}"
    for result in results:
        part = result.parts[index]
        mark, by_hand = part.mark, part.counting and part.counting.by_hand
        if mark.status in (None, Status.CORRECT, Status.PENDING) or mark.carried or by_hand:
            continue
        question = issued.variant(result.student.key, column.problem).question(column.part.name)
        if mark.value is not None and (described := question.describe(mark.value)):
            groups[described[0]].append((described[1], ""))
        elif not mark.hint and (ratio := _ratio(mark, question.value)):
            ratios.append((ratio, mark.diagnosis or "", mark.response))
        elif mark.diagnosis:
            # A printed hint may hold the student's own numbers, so group by the author's text.
            groups[mark.hint or mark.diagnosis].append((mark.diagnosis, mark.response))
        elif mark.status is Status.INCORRECT and question.value is None:
            groups[mark.read_as].append((same, mark.response))
    for name, response in _named_by_ratio(ratios):
        groups[name].append((name, response))
    mistakes = [
        Mistake(group[0][0], len(group), group[0][1])
        for group in groups.values()
        if len(group) > 1 or group[0][0] != same
    ]
    return tuple(sorted(mistakes, key=lambda m: (-m.count, m.name)))


def _ratio(mark: Mark, key: Quantity | None) -> float | None:
    if not (isinstance(mark.value, Quantity) and isinstance(mark.value.value, Fraction)):
        return None
    if key is None or not isinstance(key.value, Fraction) or not key.value:
        return None
    ratio = mark.value.value / key.value
    return float(ratio) if 1e-30 < abs(ratio) < 1e30 else None


def _named_by_ratio(answers: list[tuple[float, str, str]]) -> Iterator[tuple[str, str]]:
    """A name for each wrong number that has one, given its ratio to the key and its diagnosis.

    Many answers that are the same multiple of their keys show a shared slip or a wrong key. They
    take the name that most of them have, since one diagnosis may be missed, or be due to chance.
    """
    values = sorted(ratio for ratio, diagnosis, _ in answers if not diagnosis)
    runs = [(bisect.bisect(values, v + abs(v) / 100) - at, at) for at, v in enumerate(values)]
    count, start = max(runs, default=(0, 0))
    middle = values[start + count // 2] if count >= max(3, len(values) // 4) else 0
    shared = [abs(ratio - middle) <= abs(middle) / 100 for ratio, _, _ in answers]
    votes = Counter(answer[1] for answer, is_in in zip(answers, shared, strict=True) if is_in)
    common = max(votes, key=votes.__getitem__, default="") or f"{middle:.3g} times the key"
    for (_, diagnosis, response), is_in in zip(answers, shared, strict=True):
        if is_in or diagnosis:
            yield common if is_in else diagnosis, response
