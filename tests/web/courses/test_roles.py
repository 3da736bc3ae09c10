"""Each role is kept to its own pages and its own course."""

import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from grader.course.students import Student
from grader.web.auth.accounts import setup_link
from grader.web.models import Appointment, Course, Instructor
from tests.web.sites import Teacher, text_of
from tests.web.test_access import readable, routes

pytestmark = pytest.mark.parametrize("new_database", ["sqlite"], indirect=True, scope="module")

# The routes on which an assistant may send a form. Any other must refuse them.
ASSISTANTS_POST = {
    "/account",
    "/instructor/students/<id:id>/",
    "/instructor/<slug:id>/mark",
    "/instructor/<slug:id>/gradebook",
    "/instructor/<slug:id>/regrade",
    "/instructor/<slug:id>/lms",
    "/instructor/<slug:id>/prepare",  # downloads
    "/instructor/<slug:id>/try",  # a preview as a student
}
STAFF = ("/instructor", "/account", "/api/v1/assignments")


def addresses(built):
    """Every route, filled in with this assignment's ids, and whether it names any."""
    sheet = built.assignment.enrolment_set.order_by("pk").first()
    ids = {
        "<id:course>": built.assignment.course_id,
        "<id:person>": sheet.person_id,
        "<id:id>": sheet.pk,
        "<id:enrolment>": sheet.pk,
        "<slug:id>": built.assignment.pk,
        "<id>": built.assignment.pk,
    }
    for route in routes():
        if route != "/sign-out":
            path = re.sub("<[^>]+>", lambda match: str(ids.get(match[0], 1)), route)
            yield route, path, any(name in route for name in ids)


@pytest.fixture
def two_courses(site, tmp_path):
    student = Student("7700001", "Hidden Student", ("hidden@example.edu",))
    other = site.assign(
        title="Hidden set", course="Hidden course", seed=tmp_path.name, students=(student,)
    )
    site.learner(other).answer("1a", "77.123 au")
    Course.objects.create(title="Ours")
    return site.assign(course="Ours", seed=tmp_path.name), other


def send(site, visitor, path, **options):
    site.forget_requests()
    return [visitor.get(path, **options), visitor.post(path, {"confirmed": "yes"}, **options)]


@pytest.mark.parametrize("role", ["owner", "assistant"])
def test_no_route_reaches_another_course(site, two_courses, role):
    own, other = two_courses
    colleague = site.colleague(own.assignment.course, role)
    headers = {"Authorization": f"Bearer {colleague.api_token()}"}
    seen = []
    for route, path, is_named in addresses(other):
        replies = send(site, colleague, path, headers=headers)
        seen += map(readable, replies)
        if route.startswith("/account/lms") or (is_named and route.startswith(STAFF)):
            assert {reply.status_code for reply in replies} <= {403, 404, 405}, route
    for _, path, _ in addresses(own):
        site.forget_requests()
        seen.append(readable(colleague.get(path, headers=headers)))
    text = "\n".join(seen)
    assert "Student One" in text and own.token() in text
    assert [word for word in ("Hidden ", "hidden@", "77.123", other.token()) if word in text] == []


def test_an_assistant_sends_only_an_assistants_forms(site, two_courses):
    own, _ = two_courses
    assistant = site.colleague(own.assignment.course)
    taken = set()
    for route, path, _ in addresses(own):
        if route.startswith(STAFF[:2]):
            read, sent = send(site, assistant, path)
            assert read.status_code < 500, route
            taken |= set() if sent.status_code in (403, 404, 405) else {route}
    assert taken - ASSISTANTS_POST == set()
    assert (
        "The mark is set"
        in assistant.adjust(site.learner(own), "override", part="1a", points=1).text
    )


def test_an_assistant_cannot_remove_or_demote_an_owner(site):
    course, owner = site.assign().assignment.course, site.teacher()
    assistant, page = site.colleague(course), f"/instructor/courses/{course.pk}/staff"
    ids = {one.name: Instructor.objects.get(username=one.name).pk for one in (owner, assistant)}
    forms = [
        {"action": "remove", "id": ids[owner.name]},
        {"action": "role", "role": "assistant", "id": ids[owner.name]},
        {"action": "role", "role": "owner", "id": ids[assistant.name]},
        {"action": "invite", "role": "owner"},
    ]
    assert [assistant.post(page, f | {"confirmed": "yes"}).status_code for f in forms] == [403] * 4
    for form in (forms[0], forms[3]):
        assert assistant.post("/account", form | {"confirmed": "yes"}).status_code == 403
    # A lost password does not make an owner of them.
    assistant.set_up(setup_link(), assistant.name)
    assert Appointment.objects.get(instructor=ids[assistant.name]).role == "assistant"


def test_owners_change_the_staff_and_the_last_one_stays(site):
    course = Course.objects.create(title="Mechanics")
    owner, page = site.colleague(course, "owner"), f"/instructor/courses/{course.pk}/staff"

    def invite(role):
        return re.search(
            r"/setup/[\w-]+", owner.post(page, {"action": "invite", "role": role}).text
        )[0]

    def roles():
        return dict(course.appointment_set.values_list("instructor__username", "role"))

    # Someone with an account in another course joins with it.
    colleague, link = site.colleague(Course.objects.create()), invite("assistant")
    assert "Mechanics" in colleague.post(link, {"join": ""}).text
    assert site.client().get(link).status_code == 404
    me, them = ({"id": Instructor.objects.get(username=x.name).pk} for x in (owner, colleague))
    for form in ({"action": "remove"}, {"action": "role", "role": "assistant"}):
        assert "must keep an owner" in owner.post(page, form | me | {"confirmed": "yes"}).text

    promote, spare = {"action": "role", "role": "owner"} | them, invite("owner")
    assert "and to remove you" in text_of(owner.post(page, promote))
    assert roles() == {owner.name: "owner", colleague.name: "assistant"}
    owner.confirm(page, promote)
    colleague.confirm(page, {"action": "role", "role": "assistant"} | me)
    assert roles() == {owner.name: "assistant", colleague.name: "owner"}
    assert owner.post(spare, {"join": ""}).status_code == 404
    colleague.confirm(page, {"action": "remove"} | me)
    assert Teacher(site.client()).sign_in(owner.name).status_code == 403


def test_an_owner_orders_names_and_archives_the_course(site):
    sets = [site.assign(title=f"Set {n}") for n in (9, 10, 2)]
    owner, home = site.teacher(), f"/instructor/courses/{sets[0].assignment.course_id}/"
    for _ in range(3):
        page = owner.post(f"{sets[2].path}move", {"to": "earlier"})
    assert re.findall(r">(Set \d+)</a>", page.text) == ["Set 2", "Set 9", "Set 10"]
    form = {"action": "save", "title": "<b>Orbits", "term": "Spring", "timezone": "europe/berlin"}
    for wrong in ({"timezone": "../x"}, {"title": " "}):
        assert owner.post(f"{home}settings", form | wrong).status_code == 400
    assert "&lt;b&gt;Orbits, Spring" in owner.post(f"{home}settings", form).text
    owner.post(f"{home}settings", {"action": "archive"})
    owner.post(f"{sets[0].path}archive", {"archived": "yes", "ask": ""})
    assert site.learner(sets[0]).send("1a", "1 au").status_code == 200
    owner.confirm(f"{home}settings", {"action": "archive"})
    assert site.learner(sets[0]).send("1a", "2 au").status_code == 410


def test_a_submission_knows_its_person_with_no_further_query(site):
    learner = site.learner(site.assign())
    learner.answer("1a", "1 au")
    with CaptureQueriesContext(connection) as queries:
        learner.answer("1a", "2 au")
        assert len([query for query in queries if "web_person" in query["sql"]]) == 1
