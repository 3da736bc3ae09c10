"""The public pages: the front door and practice. Nothing done here is stored."""

from __future__ import annotations

import base64
import re
from collections import defaultdict
from dataclasses import replace

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_http_methods, require_safe

from grader.answers import Quantity, Status
from grader.problems import Mark, Question
from grader.web.auth.access import public, spend_as_visitor
from grader.web.orbit_pictures import Busy, orbit_picture
from grader.web.pages import page, redirect
from grader.web.practice import Exercise, bank, exercise, fresh_exercise, is_paused, mark_exercise
from grader.web.refusals import Refusal, not_found, wants_json
from grader.web.store.cache import judging
from grader.web.store.submissions import storable
from grader.web.views import boxes
from grader.web.views.boxes import Box

_DRAW_COST = 3  # in requests
_ORBIT_COST = 5
_LEVELS = ("introductory", "intermediate", "advanced")


@require_safe
@public
def home(request: HttpRequest) -> HttpResponse:
    return page(request, "home")


@require_safe
@public
def catalogue(request: HttpRequest) -> HttpResponse:
    topics = defaultdict(list)
    for id, problem in bank().items():
        topics[id.partition("/")[0]].append((id, problem))
    for problems in topics.values():
        problems.sort(key=lambda entry: _LEVELS.index(entry[1].level or _LEVELS[1]))
    return page(request, "bank", topics=topics)


@require_http_methods(["GET", "HEAD", "POST"])
@public
def practise(request: HttpRequest, id: str) -> HttpResponse:
    if id not in bank():
        raise not_found()
    if is_paused():
        message = "It is paused while a timed assignment is open. Try again when that has closed."
        raise Refusal(403, "No practice just now", message)
    draw = request.GET.get("v", "")
    drawn = exercise(id, draw) if re.fullmatch("[0-9a-f]{10}", draw) else None
    if drawn is None:
        spend_as_visitor(request, _DRAW_COST)
        if request.method != "POST" and (drawn := fresh_exercise(id)):
            return redirect(request, "practise", id, v=drawn.draw)
        message = "It is in a current assignment. Try it when the solutions are out."
        raise Refusal(403, "This problem is not open for practice", message)

    variant = drawn.variant
    texts = {
        part.name: storable(boxes.typed(request, f"answer:{part.name}") or "")
        for part in variant.problem.parts
    }
    if (name := request.POST.get("read")) in texts:
        with judging:
            return boxes.reading_reply(request, variant.read(name, texts[name]))
    marks = mark_exercise(drawn, texts)
    asked = request.POST.get("check")
    found = {
        question.part.name: _box(request, drawn, question, texts[question.part.name], mark)
        for question, mark in zip(variant.questions, marks, strict=True)
        if not wants_json(request) or question.part.name == asked
    }
    if wants_json(request):
        if asked not in found:
            raise not_found()
        return boxes.check_reply(request, found[asked])
    solutions = "solution" in request.POST and not drawn.guarded
    section = replace(boxes.typeset(0, variant, solutions, "point"), boxes=[*found.values()])
    return page(
        request,
        "practice",
        exercise=drawn,
        section=section,
        solutions=solutions,
        first_box=next((box.anchor for box in found.values() if not box.locked), ""),
    )


def _box(request: HttpRequest, drawn: Exercise, question: Question, text: str, mark: Mark) -> Box:
    part = question.part
    box = Box(f"p{part.letter}", f"answer:{part.name}", text)
    asked = request.POST.get("check") == part.name
    if part.name not in drawn.checked:
        return replace(box, locked=True, tally="Checked once the assignment's solutions are out")
    if mark.status is None:
        return replace(box, notice="There is no answer to check." if asked else "")
    feedback = boxes.verdict(mark, drawn.variant, "point")
    if asked and mark.status is not Status.INVALID and isinstance(mark.value, Quantity):
        spend_as_visitor(request, _ORBIT_COST)
        try:
            svg = orbit_picture(drawn.variant, part.name, mark.value)
        except Busy:
            box = replace(box, notice="The site is too busy to draw orbits. Check again soon.")
        else:
            data = base64.b64encode(svg.encode()).decode() if svg else ""
            feedback = replace(feedback, picture=data and f"data:image/svg+xml;base64,{data}")
    return replace(box, feedback=feedback)
