"""The instructor's report on a graded class, as one page that needs no other file."""

from __future__ import annotations

import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from urllib.parse import quote

from grader.course.analysis.item_analysis import MIN_CLASS, OUTCOMES, analyse_items
from grader.course.analysis.key_matches import LISTED_BELOW, find_key_matches
from grader.course.assignment.issued import Issued
from grader.course.grading.results import Change, Result, format_points
from grader.course.grading.review import Concern, Note, clashing_sheets
from grader.course.students import Student
from grader.render.templates import environment, fill_template

_BINS = 10
_MAX_ROWS = 300  # shown of a list that is also written in full as CSV


@dataclass(frozen=True)
class _Spread:
    """Statistics of the scores, in percent. `step` spaces the histogram's grid lines."""

    mean: float
    median: float
    deviation: float
    lowest: float
    highest: float
    bins: tuple[int, ...]
    step: int


def report_html(
    issued: Issued,
    results: Sequence[Result],
    *,
    notes: Sequence[Note] = (),
    changes: Sequence[Change] = (),
    beside_files: bool = False,
) -> str:
    """`beside_files` is for a page in the graded folder, which links to the files there."""
    scored = [result for result in results if result.has_score]
    final = [result for result in scored if not result.waiting]
    students = {student.key: student for student in issued.students}
    concerns = {each: [note for note in notes if note.concern is each] for each in Concern}
    clashes = clashing_sheets(notes)

    def link(student: Student) -> str:
        return f"feedback/{quote(student.file_stem)}.html" if beside_files else ""

    return fill_template(
        environment(),
        "html/report.html",
        settings=issued.settings,
        columns=issued.parts,
        results=results,
        scored=scored,
        missing=[r.student for r in results if not r.has_score and r.student.key not in clashes],
        clashes=clashes,
        waiting=len(scored) - len(final),
        spread=_spread(final) if final else None,
        items=analyse_items(issued, results),
        coincidences=find_key_matches(issued, results),
        notes=notes,
        concerns={concern: own for concern, own in concerns.items() if own},
        changes=changes,
        students=students,
        beside_files=beside_files,
        outcomes=OUTCOMES,
        max_rows=_MAX_ROWS if beside_files else len(notes) + len(changes),
        min_class=MIN_CLASS,
        listed_below=LISTED_BELOW,
        link=link,
        points=format_points,
        odds=_odds,
    )


def _spread(results: Sequence[Result]) -> _Spread:
    bins = [0] * _BINS
    for result in results:
        bins[min(int(result.share * _BINS), _BINS - 1)] += 1
    steps = (digit * 10**power for power in range(6) for digit in (1, 2, 5))
    scores = [float(result.share * 100) for result in results]
    return _Spread(
        statistics.fmean(scores),
        statistics.median(scores),
        statistics.pstdev(scores),
        min(scores),
        max(scores),
        tuple(bins),
        next(step for step in steps if max(bins) <= 5 * step),
    )


def _odds(chance: float) -> str:
    """To one significant figure, since the probability is only a rough estimate."""
    if chance < 1e-4:
        return "under 1 in 10,000"
    return f"about 1 in {float(f'{1 / chance:.0e}'):,.0f}"
