"""Students' standings in the form that the report and the gradebook files take."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction

from grader.answers import Status
from grader.course.grading.results import Override, PartResult, Result
from grader.problems import Mark
from grader.web.store.cache import judging, variants_of
from grader.web.store.standing import PartStanding, Standing


def results_of(standings: Iterable[Standing]) -> list[Result]:
    return [
        Result(s.enrolment.student, tuple(map(_part_result, s.parts)), submitted=s.started)
        for s in standings
    ]


def with_values(standing: Standing, result: Result) -> Result:
    """With the wrong numbers read again, for the report to match against classmates' keys."""
    variants, parts = variants_of(standing.enrolment), []
    for part in result.parts:
        column, mark = part.column, part.mark
        if column.part.spec.value and (mark.status is Status.INCORRECT or mark.carried):
            with judging:
                question = variants[column.number - 1].question(column.part.name)
                key = question.key(standing.issued.settings.decimal)
                mark = replace(mark, value=key.judge(mark.response, hints=False).value)
        parts.append(replace(part, mark=mark))
    return replace(result, parts=tuple(parts))


def _part_result(standing: PartStanding) -> PartResult:
    part, answer = standing.column.part, standing.scoring
    override = None if standing.override is None else Override(standing.override, "")
    if answer is None:
        blank = Mark(part, "", None, Fraction(0), "No answer.")
        return PartResult(standing.column, blank, override=override)
    stored = answer.mark
    mark = Mark(
        part,
        answer.response,
        Status(stored.status),
        part.points * Fraction(stored.credit),
        stored.message,
        hint=None if stored.superseded else stored.hint,
        read_as=stored.read_as,
        latex=stored.latex,
        diagnosis=stored.diagnosis,
        carried=stored.carried,
    )
    late_factor = standing.rules.late_factor(answer.submitted_at)
    return PartResult(standing.column, mark, late_factor=late_factor, override=override)
