"""Mark attempts. Submitting and regrading both come here, so they cannot disagree.

An error is carried forward only from answers that were submitted, never from drafts.

With immediate feedback, an attempt is marked against the earlier parts as they stood when it was
made. Changing part (a) later leaves (b) alone, or each try at (a) would be a free try at (b).
With feedback withheld, a problem's last answers are marked together, as they would be on paper.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction

from grader.answers import Status
from grader.course.assignment.issued import AssignedPart
from grader.web.store.cache import basis, judging, variants_of
from grader.web.store.raw_sql import Answer, Judgement
from grader.web.store.standing import Standing


def judge(
    standing: Standing, column: AssignedPart, response: str, others: Iterable[Answer]
) -> Judgement:
    """The mark for `response`, given the last of `others` for each earlier part."""
    settings = standing.issued.settings
    variant = variants_of(standing.enrolment)[column.number - 1]
    place = column.problem.parts.index(column.part)
    needed = column.problem.depends_on(column.part.name)
    earlier = {c.id: c.part.name for c in _siblings(standing, column) if c.part.name in needed}
    carried = {
        earlier[answer.column]: answer.response
        for answer in others
        if answer.column in earlier and not answer.mark.superseded
    }
    with judging:
        # Most answers are right as they stand, and need no look at the earlier parts.
        for responses in ({}, carried) if carried else ({},):
            mark = variant.mark(
                {**responses, column.part.name: response},
                hints=settings.hints,
                decimal=settings.decimal,
            )[place]
            if mark.status is Status.CORRECT:
                break
        status = mark.status or Status.INVALID
        worth = column.part.points
        # What is shown while feedback is withheld must not come from a verdict.
        immediate = settings.rules.feedback == "immediate"
        read = mark if immediate else variant.read(column.part.name, response, settings.decimal)
        return Judgement(
            basis=basis(column.problem, settings),
            superseded=False,
            status=status.value,
            credit=str(mark.points / worth if worth else Fraction(status is Status.CORRECT)),
            message=mark.message,
            hint=mark.hint,
            read_as=read.read_as,
            latex=read.latex,
            diagnosis=mark.diagnosis,
            carried=mark.carried,
        )


def changed_marks(standing: Standing, answers: Sequence[Answer]) -> Iterator[Answer]:
    """Those of `answers` whose mark, computed afresh, is not the stored one; with the new mark."""
    columns = {column.id: column for column in standing.issued.parts}
    last = {answer.column: answer.id for answer in standing.answers}
    together = standing.rules.feedback != "immediate"
    for answer in answers:
        if answer.mark.superseded or answer.column not in columns:
            continue
        final = together and last[answer.column] == answer.id
        others = (other for other in standing.answers if final or other.id < answer.id)
        mark = judge(standing, columns[answer.column], answer.response, others)
        if mark != answer.mark:
            yield answer._replace(mark=mark)


def later_answers(standing: Standing, column: AssignedPart) -> list[Answer]:
    """The last answer to each part after this one, in its problem."""
    siblings = _siblings(standing, column)
    later = siblings[column.problem.parts.index(column.part) + 1 :]
    return [answer for other in later if (answer := standing.part(other).latest)]


def _siblings(standing: Standing, column: AssignedPart) -> list[AssignedPart]:
    return [other for other in standing.issued.parts if other.number == column.number]
