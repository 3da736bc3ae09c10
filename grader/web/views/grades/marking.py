"""Staff mark one part across the class, with each student's own solution beside their work."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from grader.course.assignment.issued import AssignedPart
from grader.course.grading.queue import MAX_COMMENT, Reason, hand_mark
from grader.course.grading.results import format_points
from grader.course.grading.state import HandMark, MarkedAttempt, answer_id
from grader.errors import InputError
from grader.problems import Question
from grader.render import prose_html
from grader.web.auth.access import Staff, for_staff
from grader.web.pages import page, redirect
from grader.web.refusals import not_found
from grader.web.store.cache import judging, variants_of
from grader.web.store.grades.marking import (
    Conflict,
    Work,
    set_mark,
    stamp,
    with_unreadable,
    work_on,
)
from grader.web.store.standing import standings_of
from grader.web.store.submissions import storable, unsent_drafts
from grader.web.store.uploads import attached
from grader.web.views import boxes
from grader.web.views.account import form_page
from grader.web.views.instructor import Course, course_for

_REUSED = 6  # earlier comments that are offered again


@dataclass(frozen=True)
class PartQueue:
    assigned: AssignedPart
    waiting: int
    unreadable: int
    marked: int


@dataclass(frozen=True)
class Form:
    """What the marker's form holds."""

    ticked: frozenset[int] = frozenset()
    points: str = ""
    comment: str = ""


@require_safe
@for_staff
def overview(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    course, queues = course_for(staff, id), []
    standings = with_unreadable(standings_of(course.enrolments))
    for assigned in course.issued.parts:
        works = [work_on(standing, assigned) for standing in standings]
        reasons = [work.entry.reason for work in works if work.entry]
        unreadable, marked = reasons.count(Reason.UNREADABLE), sum(w.is_marked for w in works)
        queues.append(PartQueue(assigned, len(reasons) - unreadable, unreadable, marked))
    return page(request, "marking", course=course, queues=queues, done="done" in request.GET)


@form_page
@for_staff
def mark(request: HttpRequest, staff: Staff, id: str) -> HttpResponse:
    course, query, error = course_for(staff, id), request.GET, None
    assigned = next((one for one in course.issued.parts if one.id == query.get("part")), None)
    if assigned is None:
        raise not_found()
    if request.method == "POST":
        try:
            return _save(request, staff, course, assigned)
        except InputError as refused:
            error = refused
    works = _class_work(course, assigned)
    work = _named(works, query["student"]) if "student" in query else _next(request, works, None)
    if work is None:
        return redirect(request, "marking", id, done=1)
    return _marking_page(request, course, works, work, error)


def _class_work(course: Course, assigned: AssignedPart) -> list[Work]:
    return [work_on(one, assigned) for one in with_unreadable(standings_of(course.enrolments))]


def _id(work: Work) -> int:
    return work.standing.enrolment.pk


def _named(works: Sequence[Work], student: str) -> Work:
    for work in works:
        if str(_id(work)) == student:
            return work
    raise not_found()


def _next(request: HttpRequest, works: Sequence[Work], last: int | None) -> Work | None:
    """Who comes after `last`: the next student of all, or the next who waits, wrapping round."""
    later = [work for work in works if last is None or _id(work) > last]
    if "all" in request.GET:
        return next(iter(later), None)
    return next((work for work in (*later, *works) if work.entry and _id(work) != last), None)


def _question(work: Work) -> Question:
    assigned = work.part.assigned
    return variants_of(work.standing.enrolment)[assigned.number - 1].question(assigned.part.name)


def _posted(request: HttpRequest, question: Question) -> Form:
    # By their texts, since the rubric may have been edited while the page was open.
    sent, items = set(request.POST.getlist("item")), _item_names(question)
    ticked = frozenset(index for index, name in enumerate(items) if name in sent)
    return Form(ticked, request.POST.get("points", ""), storable(request.POST.get("comment", "")))


def _item_names(question: Question) -> list[str]:
    return [answer_id(f"{index} {item}") for index, item in enumerate(question.rubric)]


def _stored(mark: HandMark | None, question: Question) -> Form:
    if mark is None or mark.credit is None:
        return Form()
    items = question.rubric
    ticked = frozenset(index for index, item in enumerate(items) if item.text in mark.items)
    points = mark.credit * question.part.points
    by_items = ticked and points == sum(items[index].points for index in ticked)
    return Form(ticked, "" if by_items else format_points(points, 4), mark.comment)


def _decided(request: HttpRequest, work: Work, by: str) -> HandMark | None:
    question, answer = _question(work), work.answers.get(request.POST.get("answer", ""))
    form, action = _posted(request, question), request.POST.get("action")
    if action == "remove" or answer is None:
        return None
    if action == "query":
        return replace(answer.by_hand or HandMark(), by=by, query=f"{by} wants a second look.")
    if len(form.ticked) != len(request.POST.getlist("item")):
        raise Conflict("", "The rubric has changed, so nothing was saved.", "Tick its items again.")
    mark = replace(hand_mark(question, form.ticked, form.points, form.comment), by=by)
    if action == "keep":
        return replace(mark, credit=answer.mark.share, comment=mark.comment or answer.mark.message)
    # A stray Enter must not give the next student a zero.
    if not (form.ticked or form.points.strip()):
        raise InputError("", "No mark was given.", "For no credit, give 0 points.")
    return mark


def _save(
    request: HttpRequest, staff: Staff, course: Course, assigned: AssignedPart
) -> HttpResponse:
    student = request.GET.get("student", "")
    own = course.enrolments.filter(pk=student if student.isdecimal() and len(student) < 18 else 0)
    work = _named(_class_work(replace(course, enrolments=own), assigned), student)
    mark, form = _decided(request, work, staff.name), request.POST
    name, seen = form.get("answer", ""), form.get("seen", "")
    set_mark(work.standing.enrolment, assigned, name, seen, mark, staff.name)

    works, id = _class_work(course, assigned), course.assignment.pk
    now = _named(works, student)
    stays = mark is None or (now.entry and not mark.query)
    following = now if stays else _next(request, works, _id(work))
    if following is None:
        return redirect(request, "marking", id, done=1)
    query = {"part": assigned.id, "student": _id(following), "all": request.GET.get("all")}
    return redirect(request, "mark", id, **query, saved=student)


def _marking_page(
    request: HttpRequest,
    course: Course,
    works: Sequence[Work],
    work: Work,
    error: InputError | None,
) -> HttpResponse:
    everyone, assigned = "all" in request.GET, work.part.assigned
    listed = [one for one in works if everyone or one.entry or one.is_marked or one is work]
    asked = request.POST.get("answer") or request.GET.get("answer", "")
    name = asked if asked in work.answers else work.due
    answer, question = work.answers[name], _question(work)
    enrolment, decimal = work.standing.enrolment, course.issued.settings.decimal
    variant = variants_of(enrolment)[assigned.number - 1]
    problem = boxes.typeset(assigned.number, variant, True, decimal).problem
    with judging:
        items = [prose_html(i.text, variant, inline=True, decimal=decimal) for i in question.rubric]
        # The items are in the form, so the solution beside it need not list them again.
        worked = question.spec.solution if items else None
        solution = prose_html(worked, variant, decimal=decimal) if worked else None
    # What was typed for one answer is never offered for another.
    typed = error and asked == name
    return page(
        request,
        "mark",
        (409 if isinstance(error, Conflict) else 400) if error else 200,
        course=course,
        work=work,
        listed=listed,
        at=[one is work for one in listed].index(True),
        everyone=everyone,
        name=name,
        answer=answer,
        reading=boxes.typeset_answer(answer.mark.latex, answer.mark.read_as),
        sketch=boxes.sketch_of(variant, assigned.part.name, answer.response, decimal, True),
        files=attached(enrolment, answer.response),
        draft=unsent_drafts(work.standing).get(assigned.id),
        problem=problem,
        typeset=problem.parts[variant.problem.parts.index(question.part)],
        solution=solution,
        items=list(zip(_item_names(question), items, question.rubric, strict=True)),
        form=_posted(request, question) if typed else _stored(answer.by_hand, question),
        seen=stamp(answer.by_hand),
        comments=_common_comments([one for each in works for one in each.part.attempts]),
        longest=MAX_COMMENT,
        saved=next((one for one in works if str(_id(one)) == request.GET.get("saved")), None),
        error=error,
    )


def _common_comments(attempts: Sequence[MarkedAttempt]) -> list[str]:
    comments = Counter(one.by_hand.comment for one in attempts if one.by_hand)
    del comments[""]
    return [comment for comment, _ in comments.most_common(_REUSED)]
