"""A student's assignment."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils import timezone
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from grader.course.grading.engine import Outcome, barred
from grader.course.grading.results import PartResult
from grader.render import prose_html, sheet_pdf
from grader.web.auth import limits
from grader.web.auth.access import (
    find_link,
    for_student,
    forget_person,
    forget_student,
    has_course_link,
    remember_student,
)
from grader.web.models import Draft, Enrolment
from grader.web.pages import download, fragment, page, plural, points, redirect, visit
from grader.web.refusals import Refusal, wants_json
from grader.web.store import uploads
from grader.web.store.cache import judging, variants_of
from grader.web.store.grades import adjustments
from grader.web.store.standing import Standing, standing_of, terms_of
from grader.web.store.submissions import (
    Receipt,
    opened,
    part_named,
    read_answer,
    require_opened,
    save_drafts,
    storable,
    submit,
    unsent_drafts,
)
from grader.web.views import boxes
from grader.web.views.boxes import Box, Feedback
from grader.web.views.students.history import history_html

PDF_COST = 15  # in requests


@require_safe
def open_link(request: HttpRequest, token: str) -> HttpResponse:
    """Trade the link for a cookie, so that the token leaves the address bar at once."""
    enrolment = find_link(token, to_read=True)
    if enrolment is None:
        limits.GUESS.spend(limits.address(request))
        message = "Check it against your sheet. If it is right, ask your instructor for a new one."
        raise Refusal(404, "This link does not work", message)
    response = redirect(request, "work", enrolment.pk)
    remember_student(response, enrolment)
    return response


@require_http_methods(["GET", "HEAD", "POST"])
@for_student()
def work(request: HttpRequest, enrolment: Enrolment) -> HttpResponse:
    now, receipt = timezone.now(), None
    if request.method == "POST":
        if name := request.POST.get("check"):
            _refuse_unsent_file(request, enrolment, name)
            receipt = submit(enrolment, name, boxes.typed(request, field_name(name)) or "")
        if receipt and wants_json(request):
            return _checked(request, receipt, now)
        keep_drafts(request, terms_of(enrolment), now)
    standing = receipt.standing if receipt else standing_of(enrolment)
    enrolment, settings = standing.enrolment, standing.issued.settings
    in_course = has_course_link(request, enrolment.person)
    if not opened(standing, now):
        return page(request, "not-open", standing=standing, now=now, in_course=in_course)

    drafts = unsent_drafts(standing)
    solutions = standing.rules.shows_solutions(now)
    filled = defaultdict(list)
    for part in standing.parts:
        box = _with_draft(_box(standing, part, now, receipt), standing, part, drafts)
        box = replace(box, history=history_html(request, standing, part, now))
        filled[part.assigned.number].append(box)
    shown = standing.rules.shows_feedback(now)
    return page(
        request,
        "work",
        standing=standing,
        sections=[
            replace(boxes.typeset(n, variant, solutions, settings.decimal), boxes=filled[n])
            for n, variant in enumerate(variants_of(enrolment), 1)
        ],
        solutions=solutions,
        uploads=uploads.uploads_of(enrolment),  # read only by a control that lists them
        upload_limits=(uploads.MAX_IN_ANSWER, uploads.MAX_BYTES),
        instructions=prose_html(settings.instructions) if settings.instructions else None,
        saved=request.method == "POST" and receipt is None,
        shown=shown,
        total=_total(standing, shown),
        pips=[(part.assigned.label, *_pip(part, shown)) for part in standing.parts],
        is_open=standing.rules.is_open(now) and not enrolment.assignment.archived,
        in_course=in_course,
        first_box=next((b.anchor for found in filled.values() for b in found if not b.locked), ""),
        now=now,
        late=1 - standing.rules.late_factor(now),
    )


@require_POST
@for_student()
def start(request: HttpRequest, enrolment: Enrolment) -> HttpResponse:
    rules, now = terms_of(enrolment).rules, timezone.now()
    if rules.time_limit and rules.is_open(now):
        adjustments.start_clock(enrolment, now)
    return redirect(request, "work", enrolment.pk)


@require_POST
@for_student(limits.TYPING)
def read(request: HttpRequest, enrolment: Enrolment) -> HttpResponse:
    require_opened(terms_of(enrolment), timezone.now())
    name = request.POST.get("read", "")
    response = storable(boxes.typed(request, field_name(name)) or "")
    reading = read_answer(enrolment, part_named(enrolment, name), response)
    return boxes.reading_reply(request, reading)


@require_POST
@for_student(limits.TYPING)
def drafts(request: HttpRequest, enrolment: Enrolment) -> HttpResponse:
    keep_drafts(request, terms_of(enrolment), timezone.now())
    return JsonResponse({"pass": visit(request).token})


@require_safe
@for_student()
def sheet(request: HttpRequest, enrolment: Enrolment, solutions: bool) -> HttpResponse:
    standing, now = terms_of(enrolment), timezone.now()
    require_opened(standing, now)
    if solutions and not standing.rules.shows_solutions(now):
        raise Refusal(403, "No solutions yet", "Your instructor has not released the solutions.")
    limits.STUDENT.spend(("pdf", enrolment.pk), PDF_COST)
    return pdf(standing, solutions)


@require_POST
@for_student(changes_work=False)
def leave(request: HttpRequest, enrolment: Enrolment) -> HttpResponse:
    response = redirect(request, "home")
    forget_student(response, enrolment)
    if enrolment.person and has_course_link(request, enrolment.person):
        forget_person(response, enrolment.person)
    return response


def pdf(standing: Standing, solutions: bool, link: str | None = None) -> HttpResponse:
    enrolment = standing.enrolment
    student, variants = enrolment.student, variants_of(enrolment)
    with judging:
        data = sheet_pdf(
            standing.issued,
            student,
            solutions=solutions,
            link=link,
            variants=variants,
            extension=standing.rules.due,
        )
    name = f"{'solutions' if solutions else 'worksheet'}-{student.file_stem}.pdf"
    return download(data, name, "application/pdf")


def field_name(name: str) -> str:
    return f"answer:{name}"


def keep_drafts(request: HttpRequest, standing: Standing, now: datetime) -> None:
    require_opened(standing, now)
    texts = {p.id: boxes.typed(request, field_name(p.id)) for p in standing.issued.parts}
    save_drafts(standing.enrolment, {id: text for id, text in texts.items() if text is not None})


def _refuse_unsent_file(request: HttpRequest, enrolment: Enrolment, name: str) -> None:
    """Without scripts, submitting sends only the name of a file that was chosen and not added."""
    if request.POST.get(f"file:{name}"):
        keep_drafts(request, terms_of(enrolment), timezone.now())
        message = "Go back, press “Add the files”, and then submit. This cost no attempt."
        raise Refusal(400, "Your file has not been added", message)


def _checked(request: HttpRequest, receipt: Receipt, now: datetime) -> HttpResponse:
    standing = receipt.standing
    part, shown = standing.part(receipt.assigned), standing.rules.shows_feedback(now)
    taken = receipt.outcome in (Outcome.RECORDED, Outcome.REPEATED)
    box = replace(_box(standing, part, now, receipt), unsent=not taken)
    if "again" in request.POST and receipt.outcome is Outcome.REPEATED:
        box = replace(box, notice="")  # the page sent it again, and not the student
    tone, words = _pip(part, shown)
    remarked = {attempt.part_id for attempt in receipt.remarked if shown}
    others = [
        _update(standing, other, now) | {"history": history_html(request, standing, other, now)}
        for other in standing.parts
        if other.assigned.id in remarked
    ]
    total = _total(standing, shown)
    history = history_html(request, standing, part, now)
    return boxes.check_reply(
        request, box, history=history, total=total, tone=tone, words=words, others=others
    )


def _update(standing: Standing, part: PartResult, now: datetime) -> dict[str, str]:
    """What the page's script needs to show the new mark of a part that was marked again."""
    box, (tone, words) = _box(standing, part, now, None), _pip(part, shown=True)
    shown = {"feedback": fragment("feedback", box=box), "tally": box.tally}
    return {"anchor": box.anchor, "tone": tone, "words": words, **shown}


def _total(standing: Standing, shown: bool) -> str:
    """The score, or while that is withheld the number of parts answered."""
    if not shown:
        return str(sum(bool(part.attempts) for part in standing.parts))
    return points(standing.score) + " so far" * bool(standing.result.waiting)


def _pip(part: PartResult, shown: bool) -> tuple[str, str]:
    """The colour and the words of the part's dot in the page's summary."""
    tone = part.tone if shown else "saved" if part.attempts else "none"
    return tone, boxes.HEADINGS[tone]


def _box(standing: Standing, part: PartResult, now: datetime, receipt: Receipt | None) -> Box:
    assigned, last = part.assigned, part.latest
    variant = variants_of(standing.enrolment)[assigned.number - 1]
    shown, bar = standing.rules.shows_feedback(now), barred(part, now)
    if standing.enrolment.assignment.archived:
        bar = Outcome.CLOSED
    feedback = None
    if last and shown:
        feedback = boxes.verdict(last.mark, variant, standing.issued.settings.decimal)
    elif last:
        answer = boxes.typeset_answer(last.mark.latex, last.mark.read_as)
        feedback = Feedback("saved", boxes.HEADINGS["saved"], answer=answer)
    if last and feedback:
        decimal, solutions = standing.issued.settings.decimal, standing.rules.shows_solutions(now)
        sketch = boxes.sketch_of(variant, assigned.part.name, last.response, decimal, solutions)
        feedback = replace(feedback, sketch=sketch)
    told = (
        receipt and receipt.assigned.id == assigned.id and receipt.outcome is not Outcome.RECORDED
    )
    return Box(
        anchor=f"p{assigned.label}",
        field=field_name(assigned.id),
        text=last.response if last else "",
        locked=bar is not None,
        feedback=feedback,
        notice=receipt.notice if receipt and told else "",
        tally=" · ".join(_tally(part, shown, bar)),
    )


def _tally(part: PartResult, shown: bool, bar: Outcome | None) -> list[str]:
    facts = []
    if shown and part.is_unmarked:
        facts.append("To be marked")
    elif shown and (part.counting or part.override is not None):
        facts.append(f"{points(part.points)} of {plural(part.assigned.part.points, 'point')}")
        if part.override is not None:
            facts.append("set by your instructor")
        elif part.late_factor < 1:
            facts.append("late")
        elif part.points and part.counting is not part.latest:
            facts.append("from an earlier answer")
        if part.waits:
            facts.append("a person will look at it")
        if (last := part.latest) and last.mark.review and not (last.counted or last.by_hand):
            facts.append("it cost no attempt")
    if bar is Outcome.NO_ATTEMPTS_LEFT:
        facts.append("No attempts left")
    elif bar is None and part.left is not None:
        facts.append(f"{plural(part.left, 'attempt')} left")
    return facts


def _with_draft(box: Box, standing: Standing, part: PartResult, drafts: Mapping[str, Draft]) -> Box:
    if box.locked or not (draft := drafts.get(part.assigned.id)):
        return box
    box = replace(box, text=draft.text, unsent=bool(draft.text))
    if not draft.text or box.notice:
        return box
    reading = read_answer(standing.enrolment, part.assigned, draft.text)
    if reading.error:
        return replace(box, unreadable=reading.error)
    return replace(box, reading=boxes.typeset_answer(reading.latex, reading.read_as))
