"""What a student is told: each answer, how it was read, its mark and the reason."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime

from markupsafe import Markup

from grader.answers import Status
from grader.course.assignment.issued import Issued
from grader.course.grading.results import PartResult, Result, format_points
from grader.problems import Mark, Variant
from grader.render.problem import (
    TypesetFigure,
    TypesetPart,
    TypesetProblem,
    answer_picture,
    problem_html,
)
from grader.render.prose import prose_html, prose_text
from grader.render.readings import reading_html, reading_text
from grader.render.templates import environment, fill_template

STATUS_WORDS = {
    Status.CORRECT: "Correct",
    Status.PARTIAL: "Partly correct",
    Status.INCORRECT: "Incorrect",
    Status.INVALID: "Not understood",
    Status.PENDING: "To be marked",
    None: "No answer",
}


@dataclass(frozen=True)
class _Part:
    typeset: TypesetPart
    result: PartResult
    status: str
    reading: Markup | str
    message: str
    hint: Markup | None
    adjustments: tuple[str, ...]
    picture: TypesetFigure | None


@dataclass(frozen=True)
class _Problem:
    typeset: TypesetProblem
    parts: tuple[_Part, ...]


def feedback_html(issued: Issued, result: Result, at: datetime) -> str:
    """Keys and worked solutions are on the page only if the rules show them at this time."""
    settings = issued.settings
    solutions = all(part.policy.rules.shows_solutions(at) for part in result.parts)
    problems = []
    for variant in issued.variants(result.student.key) if result.has_score else ():
        typeset = problem_html(variant, solutions=solutions, decimal=settings.decimal)
        own = [part for part in result.parts if part.column.problem is variant.problem]
        pairs = zip(typeset.parts, own, strict=True)
        problems.append(
            _Problem(typeset, tuple(_part(*pair, variant, settings.decimal) for pair in pairs))
        )
    return fill_template(
        environment(),
        "html/feedback.html",
        settings=settings,
        result=result,
        problems=problems,
        solutions=solutions,
        points=lambda n: format_points(n).replace(".", "," if settings.decimal == "comma" else "."),
    )


def feedback_comment(issued: Issued, result: Result, at: datetime) -> list[str]:
    """A plain line for each part, for an LMS to show. No lines while feedback is withheld."""
    if not all(part.policy.rules.shows_feedback(at) for part in result.parts):
        return []
    if result.override and not result.submitted:
        return [f"Your instructor set the total. {result.override.reason}".strip()]
    lines = []
    for variant in issued.variants(result.student.key):
        for part in (part for part in result.parts if part.assigned.problem is variant.problem):
            mark, earned = (
                part.mark,
                f"{format_points(part.points)} of {format_points(part.out_of)}.",
            )
            words = [
                f"{part.assigned.label}:",
                "" if part.dropped else earned,
                f"{STATUS_WORDS[mark.status]}.",
                reason(mark.status, mark.message),
                prose_text(mark.hint, variant, decimal=issued.settings.decimal)
                if mark.hint
                else "",
                *_adjustments(part),
            ]
            lines.append(" ".join(filter(None, words)).strip())
    if result.override:
        lines.append(f"Your instructor set the total. {result.override.reason}".strip())
    return lines


def reason(status: Status | None, message: str) -> str:
    """The message as it is shown under a heading that already gives the status.

    A message is released and stored as whole sentences, such as "Incorrect. Check the sign."
    """
    return message.removeprefix(f"{STATUS_WORDS[status]}.").strip()


def _adjustments(result: PartResult) -> tuple[str, ...]:
    adjustments = []
    if result.dropped:
        adjustments.append("This part was dropped, and counts for nobody.")
    elif result.override:
        adjustments.append(f"Your instructor set this mark. {result.override.reason}")
    elif result.is_kept:
        adjustments.append("You keep the higher mark from an earlier grading.")
    elif result.late_factor < 1 and result.mark.points:
        kept = format_points(result.late_factor * 100)
        adjustments.append(f"This answer was late, so it earns {kept}% of its points.")
    if result.waits and not result.is_unmarked:
        adjustments.append("A person has still to look at this part, so the mark may change.")
    return tuple(adjustments)


def _part(typeset: TypesetPart, result: PartResult, variant: Variant, decimal: str) -> _Part:
    mark, solution = result.mark, typeset.answer is not None
    return _Part(
        typeset,
        result,
        STATUS_WORDS[mark.status],
        reading_html(mark.latex, mark.read_as, decimal),
        reason(mark.status, mark.message),
        prose_html(mark.hint, variant, inline=True, decimal=decimal) if mark.hint else None,
        _adjustments(result),
        answer_picture(variant, typeset.name, mark.response, decimal, solution=solution),
    )


def feedback_text(mark: Mark, variant: Variant, decimal: str = "point") -> str:
    """The same feedback for a terminal: the verdict on one line, and the rest below it."""
    earned = f"{format_points(mark.points)} of {format_points(mark.part.points)}"
    if mark.status is Status.PENDING:
        earned = f"out of {format_points(mark.part.points)}"
    elif mark.review:
        earned += " so far"
    lines = [f"{STATUS_WORDS[mark.status]} ({earned})"]
    if "\n" in (read_as := reading_text(mark.latex, mark.read_as)):
        lines += ["Read as:", *read_as.split("\n")]
    elif read_as:
        lines.append(f"Read as: {read_as}")
    lines += [
        reason(mark.status, mark.message),
        prose_text(mark.hint, variant, decimal=decimal) if mark.hint else "",
    ]
    return "\n    ".join(filter(None, lines))
