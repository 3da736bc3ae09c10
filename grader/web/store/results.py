"""Students' standings in the form that the report and the gradebook files take."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from grader.answers import Status
from grader.course.grading.results import Result
from grader.web.store.cache import judging, variants_of
from grader.web.store.standing import Standing


def results_of(standings: Iterable[Standing]) -> list[Result]:
    return [standing.result for standing in standings]


def with_values(standing: Standing, result: Result) -> Result:
    """With the wrong numbers read again, for the report to match against classmates' keys."""
    variants, parts = variants_of(standing.enrolment), []
    for part in result.parts:
        assigned, mark = part.column, part.mark
        if assigned.part.has_value and (mark.status is Status.INCORRECT or mark.carried):
            with judging:
                question = variants[assigned.number - 1].question(assigned.part.name)
                key = question.key(standing.issued.settings.decimal)
                mark = replace(mark, value=key.judge(mark.response, hints=False).value)
        parts.append(replace(part, mark=mark))
    return replace(result, parts=tuple(parts))
