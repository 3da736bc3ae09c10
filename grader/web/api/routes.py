"""Version 1 of the API. No `from __future__` here: django-ninja reads the annotations."""

from datetime import datetime
from typing import Any

from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.utils import timezone
from ninja import NinjaAPI
from ninja.errors import HttpError, ValidationError
from ninja.security import HttpBearer

from grader.course.assignment.issued import Issued
from grader.course.assignment.rules import Rules
from grader.course.grading.engine import Outcome
from grader.course.grading.results import PartResult
from grader.problems import Variant
from grader.render import prose_text
from grader.web.api import schemas
from grader.web.auth import limits
from grader.web.auth.access import Staff, find_link, public
from grader.web.auth.accounts import TOKEN_PREFIX, find_api_token
from grader.web.models import ApiToken, Assignment, Enrolment
from grader.web.refusals import Refusal, not_found
from grader.web.serving.middleware import as_refusal
from grader.web.store.cache import judging, load_issued, variants_of
from grader.web.store.course.enrolments import enrolled, present_links
from grader.web.store.standing import Standing, standing_of, standings_of, terms_of
from grader.web.store.submissions import require_opened, submit
from grader.web.views import boxes

api = NinjaAPI(
    title="orbitset API",
    version="1",
    description="Fetch a student's variant, submit answers and read grades.",
    urls_namespace="api",
    docs_url=None,
    docs_decorator=public,
)


class _Token(HttpBearer):
    def __call__(self, request: HttpRequest) -> object:
        found = super().__call__(request)
        if found is None:
            limits.GUESS.spend(limits.address(request))
        return found


class StudentToken(_Token):
    openapi_description = "The last segment of a student's personal link."

    def authenticate(self, request: HttpRequest, token: str) -> Enrolment | None:
        return find_link(token)


class InstructorToken(_Token):
    openapi_description = "A token made on an instructor's Account page."

    def authenticate(self, request: HttpRequest, token: str) -> ApiToken | None:
        found = find_api_token(token) if token.startswith(TOKEN_PREFIX) else None
        if found:
            limits.INSTRUCTOR.spend(("api", found.pk))
        return found


def _route(auth: HttpBearer, name: str, reply: object, *failures: int) -> dict[str, Any]:
    errors = dict.fromkeys([401, 429, *failures], schemas.Error)
    return {"auth": auth, "operation_id": name, "response": {200: reply, **errors}}


_STUDENT, _INSTRUCTOR = StudentToken(), InstructorToken()


@api.get("/variant", **_route(_STUDENT, "variant", schemas.Variant, 403, 410))
def variant(request: HttpRequest) -> schemas.Variant:
    """The student's own problems, with the same numbers as their sheet."""
    standing, now = terms_of(_student(request)), timezone.now()
    require_opened(standing, now)
    enrolment = standing.enrolment
    return schemas.Variant(
        student=enrolment.key,
        name=enrolment.name,
        assignment=_assignment(enrolment.assignment, standing.issued, standing.rules),
        problems=[
            _problem(standing, number, drawn, now)
            for number, drawn in enumerate(variants_of(enrolment), 1)
        ],
    )


@api.post("/answers", **_route(_STUDENT, "answer", schemas.Receipt, 400, 403, 404, 410, 413, 422))
def answer(request: HttpRequest, submission: schemas.Submission) -> HttpResponse:
    """Submit an answer to one part. It is safe to send again if the reply is lost."""
    receipt = submit(_student(request), submission.part, submission.response)
    standing, assigned = receipt.standing, receipt.assigned
    part, mark = standing.part(assigned), None
    shown = standing.rules.shows_feedback(timezone.now())
    if shown and part.latest and receipt.outcome in (Outcome.RECORDED, Outcome.REPEATED):
        stored, drawn = part.latest.mark, variants_of(standing.enrolment)[assigned.number - 1]
        hint = boxes.hint_of(stored, drawn, standing.issued.settings.decimal, prose_text)
        mark = schemas.Mark.model_validate(stored._replace(hint=hint), from_attributes=True)
    reply = schemas.Receipt(
        part=assigned.label,
        outcome=receipt.outcome,
        message=receipt.notice,
        attempts_left=part.left,
        mark=mark,
        points=_points(part, shown),
        to_be_marked=part.waits if shown else None,
    )
    # Written here, since django-ninja would validate it all a second time.
    return HttpResponse(reply.model_dump_json(), "application/json")


@api.get("/grade", **_route(_STUDENT, "grade", schemas.Grade, 410))
def grade(request: HttpRequest) -> schemas.Grade:
    """The student's own answers and, where the assignment shows them, points."""
    standing = standing_of(_student(request))
    return _grade(standing, standing.rules.shows_feedback(timezone.now()))


@api.get("/assignments", **_route(_INSTRUCTOR, "assignments", list[schemas.Assignment]))
def assignments(request: HttpRequest) -> list[schemas.Assignment]:
    """Every assignment of the token's courses, except drafts."""
    listed = _staff(request).assignments().filter(published=True).order_by("pk")
    found = [(a, load_issued(a.edition_id)) for a in listed]
    return [_assignment(a, issued, issued.settings.rules) for a, issued in found]


@api.get("/assignments/{id}/grades", **_route(_INSTRUCTOR, "grades", list[schemas.Grade], 404))
def grades(request: HttpRequest, id: str) -> list[schemas.Grade]:
    """Every student's grade, whether or not they may see it yet."""
    enrolments = _enrolments(request, id)
    return [_grade(standing, shown=True) for standing in standings_of(enrolments)]


@api.get("/assignments/{id}/links", **_route(_INSTRUCTOR, "links", list[schemas.Link], 404))
def links(request: HttpRequest, id: str) -> list[schemas.Link]:
    """Every student's personal link."""
    enrolments = enrolled(_enrolments(request, id)).order_by("pk")
    found = present_links(enrolments)
    return [
        schemas.Link(student=e.key, name=e.name, link=found[e.pk])
        for e in enrolments
        if e.pk in found
    ]


def _refuse(request: HttpRequest, error: Any) -> HttpResponse:
    """One shape for every error, and never a traceback."""
    refusal = as_refusal(error)
    if isinstance(error, ValidationError):
        faults = [f"{fault['loc'][-1]}: {fault['msg']}." for fault in error.errors]
        refusal = Refusal(422, "", " ".join(faults))
    elif isinstance(error, HttpError) and error.status_code == 401:
        message = "Send a valid token for this route, as Authorization: Bearer TOKEN."
        refusal = Refusal(401, "", message, {"WWW-Authenticate": "Bearer"})
    elif isinstance(error, HttpError):
        refusal = Refusal(error.status_code, "", "The body is not JSON.")
    elif isinstance(error, Http404):
        refusal = not_found()
    if refusal is None:
        raise error
    return refusal.response(request)


for _kind in (Exception, Http404, HttpError, ValidationError):
    api.add_exception_handler(_kind, _refuse)


def _student(request: HttpRequest) -> Enrolment:
    enrolment: Enrolment = vars(request)["auth"]
    return enrolment


def _staff(request: HttpRequest) -> Staff:
    token: ApiToken = vars(request)["auth"]
    return Staff(token.instructor.username, token.instructor)


def _enrolments(request: HttpRequest, id: str) -> QuerySet[Enrolment]:
    staff = _staff(request)
    return staff.enrolments().filter(assignment=staff.assignment(id))


def _assignment(assignment: Assignment, issued: Issued, rules: Rules) -> schemas.Assignment:
    return schemas.Assignment(
        id=assignment.pk,
        title=issued.settings.title,
        course=issued.settings.course or "",
        out_of=float(
            sum(one.part.points for one in issued.parts if one.id not in assignment.dropped)
        ),
        parts=[assigned.label for assigned in issued.parts],
        archived=assignment.archived,
        terms=schemas.Terms(
            attempts=rules.attempts,
            opens=rules.opens,
            due=rules.due,
            closes=rules.last_chance,
            feedback=rules.feedback,
            solutions=rules.solutions,
        ),
    )


def _problem(standing: Standing, number: int, drawn: Variant, now: datetime) -> schemas.Problem:
    decimal, solutions = standing.issued.settings.decimal, standing.rules.shows_solutions(now)
    typeset = boxes.typeset(number, drawn, solutions, decimal).problem
    own = [assigned for assigned in standing.issued.parts if assigned.number == number]
    shows_units = standing.issued.settings.units == "printed"
    with judging:
        parts = [
            schemas.Part(
                part=assigned.label,
                id=assigned.id,
                kind=assigned.part.kind,
                ask=prose_text(assigned.part.ask, drawn, decimal=decimal),
                ask_html=part.ask,
                note=part.note,
                form=part.form,
                out_of=float(assigned.part.points),
                unit=question.unit.text if question.unit and shows_units else None,
                symbols=list(question.symbols),
                options_html=[option.text for option in part.options],
                several=part.several,
                key=part.answer_text,
                solution_html=part.solution,
            )
            for assigned, question, part in zip(own, drawn.questions, typeset.parts, strict=True)
        ]
        text = prose_text(drawn.problem.text, drawn, decimal=decimal)
    return schemas.Problem(
        number=number,
        title=typeset.title,
        text=text,
        text_html=typeset.text,
        # A given that the sheet does not print may be the very thing that is asked for.
        givens={k: v for k, v in drawn.givens.items() if k in drawn.problem.printed},
        constants_html=list(typeset.constants),
        figures=[
            schemas.Figure(url=f.url, alt=f.alt, caption_html=f.caption) for f in typeset.figures
        ],
        parts=parts,
    )


def _points(part: PartResult, shown: bool) -> float | None:
    return float(part.points) if shown and not part.is_unmarked else None


def _grade(standing: Standing, shown: bool) -> schemas.Grade:
    enrolment = standing.enrolment
    return schemas.Grade(
        student=enrolment.key,
        name=enrolment.name,
        email=enrolment.student.email,
        score=float(standing.score) if shown else None,
        out_of=float(standing.out_of),
        to_be_marked=bool(standing.result.waiting) if shown else None,
        last_submitted=standing.last_submitted,
        parts=[
            schemas.PartGrade(
                part=part.assigned.label,
                response=given.response if given else None,
                attempts=part.used,
                points=_points(part, shown),
                out_of=float(part.assigned.part.points),
                to_be_marked=part.waits if shown else None,
                comment=given.by_hand.comment if shown and given and given.by_hand else None,
            )
            for part in standing.parts
            # Which answer counts may depend on the key, so while marks are withheld give the last.
            for given in [part.counting if shown else next(reversed(part.attempts), None)]
        ],
    )
