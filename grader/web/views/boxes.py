"""Answer boxes and the feedback under them, for assignments and practice alike."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

from django.http import HttpRequest, JsonResponse
from markupsafe import Markup

from grader.answers import Reading, Status
from grader.course.grading.state import Judgement
from grader.errors import InputError
from grader.problems import Mark, Variant
from grader.render import MathError, TypesetProblem, problem_html, prose_html, prose_text
from grader.render.feedback import STATUS_WORDS, reason
from grader.render.problem import TypesetFigure, answer_picture
from grader.render.readings import reading_html
from grader.web.pages import fragment, visit
from grader.web.store.cache import judging

_Text = TypeVar("_Text", bound=str)
HEADINGS = {s.value if s else "none": words for s, words in STATUS_WORDS.items()} | {
    "saved": "Submitted"
}


@dataclass(frozen=True)
class Feedback:
    tone: str  # a mark's status, or "saved" when it is withheld
    heading: str
    message: str = ""
    hint: Markup | None = None
    answer: Markup | None = None  # how the answer was read
    picture: str = ""  # a data: address
    sketch: TypesetFigure | None = None


@dataclass(frozen=True)
class Box:
    anchor: str  # "p1a"
    field: str  # the name in the form
    text: str = ""
    unsent: bool = False  # `text` is a draft
    locked: bool = False
    feedback: Feedback | None = None
    notice: str = ""
    tally: str = ""  # attempts left, and points earned
    reading: Markup | None = None
    unreadable: str = ""
    history: str = ""  # HTML


@dataclass(frozen=True)
class Section:
    """A problem on a page."""

    number: int  # 0 for a problem that stands alone
    problem: TypesetProblem
    boxes: Sequence[Box]
    symbols: Sequence[Sequence[str]]  # each part's, as they are typed
    asks: Sequence[str]  # as plain text, for screen readers, which skip math in a label


@lru_cache(maxsize=512)
def typeset(number: int, variant: Variant, solutions: bool, decimal: str) -> Section:
    """The problem, with no boxes yet."""
    with judging:
        return Section(
            number,
            problem_html(variant, solutions=solutions, decimal=decimal),
            (),
            [question.symbols for question in variant.questions],
            [prose_text(part.ask, variant, decimal=decimal) for part in variant.problem.parts],
        )


def typed(request: HttpRequest, field: str) -> str | None:
    """What a form holds for a part, or None if it lacks the part. Ticked boxes give "A, C"."""
    values = request.POST.getlist(field)
    return ", ".join(filter(None, values)) if values else None


def typeset_answer(latex: str, read_as: str) -> Markup | None:
    return reading_html(latex, read_as) or None


def sketch_of(
    variant: Variant, part: str, response: str, decimal: str, solution: bool
) -> TypesetFigure | None:
    if variant.question(part).control != "sketch":
        return None  # without waiting for the lock
    with judging:
        return answer_picture(variant, part, response, decimal, solution=solution)


def hint_of(
    mark: Mark | Judgement, variant: Variant, decimal: str, write: Callable[..., _Text]
) -> _Text | None:
    if mark.hint:
        # A stored hint may name a value that a later build of the problem has dropped.
        with judging, suppress(InputError, MathError):
            return write(mark.hint, variant, decimal=decimal)
    return None


def verdict(mark: Mark | Judgement, variant: Variant, decimal: str) -> Feedback:
    status = Status(mark.status or "invalid").value
    return Feedback(
        tone=status,
        heading=HEADINGS[status],
        message=reason(Status(status), mark.message),
        hint=hint_of(mark, variant, decimal, prose_html),
        answer=typeset_answer(mark.latex, mark.read_as),
    )


def reading_reply(request: HttpRequest, reading: Reading) -> JsonResponse:
    shown = None if reading.error else typeset_answer(reading.latex, reading.read_as)
    html = fragment("reading", reading=shown, unreadable=reading.error or "")
    return JsonResponse({"reading": html, "pass": visit(request).token})


def check_reply(request: HttpRequest, box: Box, **more: object) -> JsonResponse:
    return JsonResponse(
        {
            "feedback": fragment("feedback", box=box),
            "tally": box.tally,
            "locked": box.locked,
            "taken": not box.unsent,
            "pass": visit(request).token,
            **more,
        }
    )
