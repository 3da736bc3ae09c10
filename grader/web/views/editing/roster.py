"""The course's roster: upload one, add or edit a student, and look over what would change."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple, replace

from django.db.models import Q
from django.http import HttpRequest, HttpResponse

from grader.course.files.rosters import parse_rosters
from grader.course.files.tables import table_bytes
from grader.course.roster_changes import Decisions, RosterChanges, compare_rosters
from grader.course.students import Directory, Student
from grader.errors import InputError
from grader.web.auth.access import Staff, for_course, for_course_owner
from grader.web.confirmation import confirm
from grader.web.editing.publishing import follow_roster
from grader.web.editing.sources import stamp
from grader.web.models import Course, Job
from grader.web.pages import page, redirect, url
from grader.web.refusals import not_found
from grader.web.store import jobs
from grader.web.store.course.roster import class_list, save_roster
from grader.web.store.database.transactions import writing
from grader.web.store.submissions import storable
from grader.web.views.account import form_page
from grader.web.views.editing.jobs import show_job

_COLUMNS = ("id", "name", "email", "section")
_CHANGED = "Someone else changed the roster meanwhile, so nothing was saved."


@form_page
@for_course
def roster(request: HttpRequest, staff: Staff, course: Course) -> HttpResponse:
    error = None
    if request.method == "POST":
        staff.require_owner(course.pk)
        if request.POST.get("action") == "follow":
            return show_job(request, _follow(course, staff, class_list(course)))
        try:
            return redirect(request, "roster-changes", course.pk, list=_hold(request, course))
        except InputError as refused:
            error = refused
    people = course.people.filter(on_roster=True)
    named = course.assignments.filter(archived=False, enrolment__person__isnull=False).distinct()
    lacking = [
        assignment
        for assignment in named
        if people.filter(~Q(enrolment__assignment=assignment), dropped=False).exists()
    ]
    return page(
        request,
        "editing/roster",
        400 if error else 200,
        people=sorted(people, key=lambda person: (person.dropped, person.name.casefold())),
        lacking=lacking,
        typed=request.POST,
        error=error,
    )


@form_page
@for_course_owner
def changes(request: HttpRequest, staff: Staff, course: Course) -> HttpResponse:
    """Nothing is saved until the changes that were last shown are agreed to."""
    held = request.session.get("roster")
    if not held or held["course"] != course.pk or request.GET.get("list") != held["stamp"]:
        return redirect(request, "roster", course.pk)
    rows = [Student(key, name, tuple(ids), *rest) for key, name, ids, *rest in held["rows"]]
    answers = {row.key: a for row in rows if (a := request.POST.get(f"who:{row.key}"))}
    error, found = None, None
    with writing():
        Course.objects.select_for_update().get(pk=course.pk)
        earlier = class_list(course)
        try:
            found = _compare(earlier, rows, answers, held["add_only"])
        except InputError as refused:
            error, answers = refused, {}
        if found and not found.doubts and "agreed" in request.POST:
            if request.POST["agreed"] == stamp((earlier, found.students)):
                save_roster(course, found.students)
                del request.session["roster"]
                return show_job(request, _follow(course, staff, [*found.added, *found.returned]))
            error = InputError("", _CHANGED, "These are the changes now.")
    return page(
        request,
        "editing/roster-changes",
        409 if error else 200,
        changes=found,
        moved=_moved(earlier, found) if found else [],
        agreed=stamp((earlier, found and found.students)),
        answers=answers,
        warnings=held["warnings"],
        error=error,
    )


@form_page
@for_course_owner
def person(request: HttpRequest, staff: Staff, course: Course, person: int) -> HttpResponse:
    if (row := course.people.filter(pk=person, on_roster=True).first()) is None:
        raise not_found()
    was, error = row.student, None
    others = [alias for alias in was.aliases if alias != was.email]
    typed = {"name": was.name, "email": was.email or "", "section": was.section}
    typed["ids"] = ", ".join(others)
    if action := request.POST.get("action"):
        if action == "drop":
            consequence = "Their links stop working. Their work is kept, and they can return."
            confirm(request, f"Drop {was}?", consequence, "Drop", url(request, "roster", course.pk))
        if action == "save":
            typed = {name: _typed(request, name) for name in typed}
        try:
            now = (
                _edited(was, typed) if action == "save" else replace(was, dropped=action == "drop")
            )
            with writing():
                Course.objects.select_for_update().get(pk=course.pk)
                _check_edit(class_list(course), now, request.POST.get("stamp", ""))
                save_roster(course, [now])
                return show_job(request, _follow(course, staff, [now] if was.dropped else []))
        except InputError as refused:
            error = refused
    values = {"student": was, "typed": typed, "stamp": stamp(was), "error": error}
    return page(request, "editing/person", 400 if error else 200, **values)


def _follow(course: Course, staff: Staff, newcomers: Sequence[Student]) -> Job:
    title, keys = "Bringing the sheets up to the roster", [student.key for student in newcomers]
    return jobs.start(follow_roster, title, course, staff.name, newcomers=keys)


def _typed(request: HttpRequest, name: str) -> str:
    return " ".join(storable(request.POST.get(name, "")).split())[:200]


def _hold(request: HttpRequest, course: Course) -> str:
    """Read the posted students, and keep them in the session until their changes are agreed."""
    warnings: list[str] = []
    is_one = request.POST.get("action") == "add"
    if is_one:
        row = {name: text for name in _COLUMNS if (text := _typed(request, name))}
        if not row.keys() & {"id", "email"}:
            raise InputError("", "A student needs an id or an email.", "Type one of them.")
        files = [("the student", table_bytes([list(row), list(row.values())]))]
    else:
        files = [(file.name or "roster", file.read()) for file in request.FILES.getlist("roster")]
    if not files:
        raise InputError("", "No file was chosen.", "Choose the class list to upload.")
    students = parse_rosters(files, warnings.append, _typed(request, "encoding") or None)
    held = {"rows": list(map(astuple, students)), "add_only": is_one or "part" in request.POST}
    digest = stamp(held)
    request.session["roster"] = held | {"course": course.pk, "stamp": digest, "warnings": warnings}
    return digest


def _compare(
    earlier: Sequence[Student], rows: Sequence[Student], answers: dict[str, str], add_only: bool
) -> RosterChanges:
    """An answer is "new", or "=" and the key of the student whom the row stands for."""
    same = tuple((answer[1:], row) for row, answer in answers.items() if answer != "new")
    different = tuple(row for row, answer in answers.items() if answer == "new")
    found = compare_rosters(earlier, rows, Decisions(same, different, add_only=add_only))
    for second, kept in found.joined:
        cause = f"{second} and {kept} each have their own sheets, which the site cannot merge."
        raise InputError("", cause, "Drop the entry that should not count.")
    return found


def _moved(earlier: Sequence[Student], found: RosterChanges) -> list[Student]:
    sections = {student.key: student.section for student in earlier}
    return [s for s in found.students if sections.get(s.key, s.section) != s.section]


def _edited(was: Student, typed: dict[str, str]) -> Student:
    email = typed["email"]
    if email and ("@" not in email or " " in email):
        raise InputError("", f"“{email}” is not an email address.", "Correct it.")
    ids = [email, *(text.strip() for text in typed["ids"].split(","))]
    listed_as = was.listed_as
    if email and email != was.email and "@" in (listed_as or was.key):
        # The key stays, since it draws their numbers. They are listed under the new address.
        listed_as = "" if email == was.key else email
    aliases = tuple(dict.fromkeys(text for text in ids if text and text != was.key))
    return Student(was.key, typed["name"], aliases, typed["section"], was.dropped, listed_as)


def _check_edit(students: Sequence[Student], now: Student, seen: str) -> None:
    was = next(student for student in students if student.key == now.key)
    if stamp(was) != seen:
        details = ", ".join(filter(None, (was.name, *was.aliases, was.section)))
        raise InputError("", _CHANGED, f"It now has {details}. Save again to replace that.")
    others = Directory([student for student in students if student is not was])
    for text in set(now.identifiers) - set(was.identifiers):
        for holder in others.holders(text):
            raise InputError("", f"“{text}” belongs to {holder}.", "Correct one of the two.")
