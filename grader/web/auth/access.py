"""Who may open a page. Every view that is not public is wrapped in a decorator from here."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, wraps
from typing import Any

from django.core import signing
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import reverse
from django.views.decorators.csrf import csrf_protect

from grader.web.auth import limits
from grader.web.auth.accounts import session_stamp
from grader.web.models import (
    Appointment,
    Assignment,
    Cohort,
    Course,
    Enrolment,
    Instructor,
    Person,
    Role,
)
from grader.web.pages import Visit, visit
from grader.web.refusals import Refusal, not_found, wants_json
from grader.web.signed_tokens import PARAMETER, SignedToken, read_signed_token
from grader.web.store.course.roster import person_with_link
from grader.web.store.database.raw_sql import link_owner, load_enrolment

View = Callable[..., HttpResponse]

_STUDENT_COOKIE = "orbitset_student"
# From the course link. It opens all of one student's sheets, which a sheet's own cookie never does.
_PERSON_COOKIE = "orbitset_person"
# Grants no access. It gives a student a rate limit of their own on the public pages.
_VISITOR_COOKIE = "orbitset_visitor"
_COOKIE_SECONDS = 14 * 24 * 3600


@dataclass(frozen=True)
class Staff:
    """An instructor: of some courses, with an account, or of one LMS course, by a launch."""

    name: str
    account: Instructor | None = None
    cohort: Cohort | None = None
    visit: Visit = field(default_factory=Visit)

    @cached_property
    def roles(self) -> dict[int, str]:
        """By the course's id. Someone who came from an LMS has none."""
        appointments = Appointment.objects.filter(instructor=self.account) if self.account else ()
        return {one.course_id: one.role for one in appointments}

    def courses(self) -> QuerySet[Course]:
        """The present one first."""
        return Course.objects.filter(pk__in=self.roles).order_by("archived", "-pk")

    def assignments(self) -> QuerySet[Assignment]:
        if self.cohort:
            return self.cohort.assignments.filter(published=True).order_by(*Assignment.ORDER)
        return Assignment.objects.filter(course__in=self.roles).order_by(*Assignment.ORDER)

    def enrolments(self) -> QuerySet[Enrolment]:
        if self.cohort:
            within = self.cohort.enrolments.all()
        else:
            within = Enrolment.objects.filter(assignment__course__in=self.roles)
        return within.filter(preview=False).select_related("assignment").prefetch_related("person")

    def course(self, id: int) -> Course:
        """The course, which the page's menus then lead to. Another's is not found."""
        if (course := self.courses().filter(pk=id).first()) is None:
            raise not_found()
        self.visit.course, self.visit.is_owner = course, self.owns(id)
        return course

    def assignment(self, id: str) -> Assignment:
        assignment = self.assignments().filter(pk=id).first() if id.isprintable() else None
        if assignment is None:
            raise not_found()
        if self.account:
            assignment.course = self.course(assignment.course_id)
        return assignment

    def owns(self, course: int) -> bool:
        return self.roles.get(course) == Role.OWNER

    def require_owner(self, course: int) -> None:
        if course not in self.roles:
            raise not_found()
        if not self.owns(course):
            raise Refusal(403, "For the course's owners", "Ask one of them to do this.")

    @property
    def runs_site(self) -> bool:
        """Whether they own every course in progress. An LMS that they connect reaches them all."""
        owned = [course for course in self.roles if self.owns(course)]
        return bool(owned) and not Course.objects.filter(archived=False).exclude(pk__in=owned)


def find_link(token: str, *, to_read: bool = False) -> Enrolment | None:
    """Whose link this is. On None, the caller charges the address for a wrong guess."""
    enrolment = link_owner(token.lower()) if token.isalnum() else None
    if enrolment is None:
        return None
    limits.STUDENT.spend(enrolment.pk)
    return available(enrolment, to_read=to_read)


def find_course_link(token: str) -> Person | None:
    """Like `find_link`, for the link to a whole course."""
    person = person_with_link(token.lower()) if token.isalnum() else None
    if person:
        limits.STUDENT.spend(("person", person.pk))
    return person


def available(enrolment: Enrolment, *, to_read: bool = False) -> Enrolment:
    """An archived assignment is available only `to_read`."""
    if not enrolment.assignment.published:
        raise Refusal(404, "Nothing here yet", "Your instructor has not published this assignment.")
    if enrolment.has_left:
        raise _has_left()
    if enrolment.assignment.archived and not to_read:
        raise Refusal(410, "This assignment is over", "Your instructor has archived it.")
    return enrolment


def remember_student(response: HttpResponse, enrolment: Enrolment) -> None:
    # A cookie for each enrolment's own path: two students' tabs in one browser never mix.
    for name, path in _student_cookies(enrolment):
        value = _signer(name).sign(f"{enrolment.pk}.{enrolment.revocations}")
        response.set_cookie(name, value, _COOKIE_SECONDS, path=path, httponly=True, samesite="Lax")


def forget_student(response: HttpResponse, enrolment: Enrolment) -> None:
    for name, path in _student_cookies(enrolment):
        response.delete_cookie(name, path)


def remember_person(response: HttpResponse, person: Person) -> None:
    for name in (_PERSON_COOKIE, _VISITOR_COOKIE):
        value, path = _signer(name).sign(_stamp(person)), reverse("home")
        response.set_cookie(name, value, _COOKIE_SECONDS, path=path, httponly=True, samesite="Lax")


def forget_person(response: HttpResponse, person: Person) -> None:
    """Sign out of the course, and of any sheet that was opened by its own link."""
    response.delete_cookie(_PERSON_COOKIE, reverse("home"))
    for enrolment in person.enrolment_set.all():
        forget_student(response, enrolment)


def has_course_link(request: HttpRequest, person: Person | None) -> bool:
    return person is not None and _cookie(request, _PERSON_COOKIE) == _stamp(person)


def public(view: View) -> View:
    @wraps(view)
    def guarded(request: HttpRequest, **kwargs: Any) -> HttpResponse:
        spend_as_visitor(request)
        return view(request, **kwargs)

    return guarded


def spend_as_visitor(request: HttpRequest, cost: int = 1) -> None:
    limits.STRANGER.spend(_cookie(request, _VISITOR_COOKIE) or limits.address(request), cost)


def for_student(
    limit: limits.Limit = limits.STUDENT, *, changes_work: bool = True
) -> Callable[[View], View]:
    """The view gets the Enrolment that its address names, if the request may act as it."""

    def decorate(view: View) -> View:
        checked = csrf_protect(view)

        @wraps(view)
        def guarded(request: HttpRequest, enrolment: int, **kwargs: Any) -> HttpResponse:
            signed = _signed_token(request)
            cookie = _cookie(request, _STUDENT_COOKIE) or ""
            if signed:
                allowed = (signed.role, signed.subject) == ("student", enrolment)
            elif not (allowed := cookie.startswith(f"{enrolment}.")):
                cookie = _cookie(request, _PERSON_COOKIE) or ""
                allowed = bool(cookie)
            if not allowed:
                limits.GUESS.spend(limits.address(request))
                raise _link_needed()
            # Counted by cookie, so that a revoked cookie cannot use up the student's rate limit.
            limit.spend(enrolment if signed else cookie)
            found = load_enrolment(enrolment)
            if not found or not (
                signed
                or cookie == f"{enrolment}.{found.revocations}"
                or has_course_link(request, found.person)
            ):
                raise _link_needed()
            available(found, to_read=request.method != "POST" or not changes_work)
            # No other site can know a signed token, so it needs no CSRF token beside it.
            return (view if signed else checked)(request, found, **kwargs)

        return guarded

    return decorate


def for_person(view: View) -> View:
    """The view gets the Person that its address names, if the request came by their course link."""
    checked = csrf_protect(view)

    @wraps(view)
    def guarded(request: HttpRequest, person: int) -> HttpResponse:
        if cookie := _cookie(request, _PERSON_COOKIE):
            limits.STUDENT.spend(cookie)
        else:
            limits.GUESS.spend(limits.address(request))
        found = Person.objects.filter(pk=person).select_related("course").first()
        if found is None or not has_course_link(request, found):
            message = "Open the link that your instructor sent you, or ask for a new one."
            raise Refusal(403, "Use your course link", message)
        if found.dropped:
            raise _has_left()
        return checked(request, found)

    return guarded


def for_staff(view: View) -> View:
    """The view gets a Staff, and must look everything up through it."""
    checked = csrf_protect(view)

    @wraps(view)
    def guarded(request: HttpRequest, **kwargs: Any) -> HttpResponse:
        if signed := _signed_token(request):
            limits.INSTRUCTOR.spend((signed.role, signed.subject, signed.name))
            cohort = Cohort.objects.filter(pk=signed.subject).first()
            if signed.role != "instructor" or cohort is None:
                raise Refusal(403, "For instructors only", "You cannot open this page.")
            visit(request).staff = signed.name or cohort.title
            staff = Staff(visit(request).staff, cohort=cohort, visit=visit(request))
            return view(request, staff, **kwargs)
        account = signed_in(request)
        if account is None:
            spend_as_visitor(request)
            if wants_json(request):
                raise Refusal(403, "For instructors only", "Sign in first.")
            return HttpResponseRedirect(reverse("sign-in"), status=303)
        limits.INSTRUCTOR.spend(account.pk)
        state = visit(request)
        staff = Staff(account.username, account=account, visit=state)
        state.staff, state.runs_site = staff.name, staff.runs_site
        return checked(request, staff, **kwargs)

    return guarded


def for_course(view: View) -> View:
    """The view gets a Staff, and the Course that its address names. Assistants may open it."""

    @for_staff
    @wraps(view)
    def guarded(request: HttpRequest, staff: Staff, course: int, **kwargs: Any) -> HttpResponse:
        return view(request, staff, staff.course(course), **kwargs)

    return guarded


def for_course_owner(view: View) -> View:
    """Like `for_course`, but not for assistants."""

    @for_course
    @wraps(view)
    def guarded(request: HttpRequest, staff: Staff, course: Course, **kwargs: Any) -> HttpResponse:
        staff.require_owner(course.pk)
        return view(request, staff, course, **kwargs)

    return guarded


def for_assignment_owner(view: View) -> View:
    """The view gets a Staff who owns the course, and the Assignment that its address names."""

    @for_staff
    @wraps(view)
    def guarded(request: HttpRequest, staff: Staff, id: str, **kwargs: Any) -> HttpResponse:
        assignment = staff.assignment(id)
        staff.require_owner(assignment.course_id)
        return view(request, staff, assignment, **kwargs)

    return guarded


def for_site_owner(view: View) -> View:
    """The view gets a Staff who may change what all the courses share."""

    @for_staff
    @wraps(view)
    def guarded(request: HttpRequest, staff: Staff, **kwargs: Any) -> HttpResponse:
        if staff.account is None:
            raise not_found()
        if not staff.runs_site:
            message = "This is for someone who owns every course in progress on this site."
            raise Refusal(403, "For the site's owners", message)
        return view(request, staff, **kwargs)

    return guarded


def for_account(view: View) -> View:
    """The view gets an Instructor: it concerns their account, so an LMS launch is not enough."""

    @for_staff
    @wraps(view)
    def guarded(request: HttpRequest, staff: Staff, **kwargs: Any) -> HttpResponse:
        if staff.account is None:
            raise not_found()
        return view(request, staff.account, **kwargs)

    return guarded


def sign_in(request: HttpRequest, instructor: Instructor) -> None:
    request.session.flush()
    request.session.update({"instructor": instructor.pk, "stamp": session_stamp(instructor)})


def signed_in(request: HttpRequest) -> Instructor | None:
    if (key := request.session.get("instructor")) is None:
        return None
    account = Instructor.objects.filter(pk=key).first()
    return account if account and session_stamp(account) == request.session["stamp"] else None


def _signed_token(request: HttpRequest) -> SignedToken | None:
    # The form's token comes first: it is renewed, while the URL's may date from the launch.
    token = request.POST.get(PARAMETER) or request.GET.get(PARAMETER)
    if not token:
        return None
    signed, good = read_signed_token(token) or (None, False)
    if signed:
        visit(request).frames = signed.frames
    if not good:
        limits.GUESS.spend(limits.address(request))
        lost = "This was not taken, as the page has expired. " if request.method == "POST" else ""
        message = f"{lost}Open the assignment again from your course. Your earlier work is saved."
        raise Refusal(403, "This page has expired", message)
    visit(request).signed_token = signed
    return signed


def _link_needed() -> Refusal:
    message = "Open the personal link from your sheet. If it no longer works, ask for a new one."
    return Refusal(403, "Use your personal link", message)


def _has_left() -> Refusal:
    message = "Your work is kept. If this is a mistake, tell your instructor."
    return Refusal(403, "You are no longer on the roster", message)


def _stamp(person: Person) -> str:
    return f"person.{person.pk}.{person.revocations}"


def _student_cookies(enrolment: Enrolment) -> list[tuple[str, str]]:
    own = reverse("work", args=[enrolment.pk])
    return [(_STUDENT_COOKIE, own), (_VISITOR_COOKIE, reverse("home"))]


def _signer(name: str) -> signing.TimestampSigner:
    return signing.TimestampSigner(salt=name)


def _cookie(request: HttpRequest, name: str) -> str | None:
    try:
        return _signer(name).unsign(request.COOKIES.get(name, ""), _COOKIE_SECONDS)
    except signing.BadSignature:
        return None
