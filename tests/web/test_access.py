"""No route gives a student a key, an early solution, another's work or an instructor's page."""

import re
import time
from io import BytesIO

import pytest
from django.urls import URLResolver, get_resolver
from pypdf import PdfReader

from grader.course.students import Student
from grader.web import signed_tokens
from grader.web.models import Attempt, Cohort
from grader.web.signals import score_changed
from grader.web.signed_tokens import SignedToken
from grader.web.store.course.enrolments import enrol, find_on_roster
from grader.web.store.grades.grading import regrade
from tests.web.sites import JSON, Learner, hours, text_of


def routes(patterns=None, prefix="/"):
    """Every route of the site, so that a new one is tested without being listed."""
    for pattern in patterns or get_resolver().url_patterns:
        if isinstance(pattern, URLResolver):
            yield from routes(pattern.url_patterns, prefix + str(pattern.pattern))
        else:
            yield prefix + str(pattern.pattern)


def paths(built, enrolment, *prefixes):
    for route in routes():
        if route.startswith(prefixes or "/"):
            path = re.sub(r"<id:\w+>", str(enrolment), route)
            yield re.sub(r"<[^>]+>", built.assignment.pk, path)


def readable(response):
    if response.headers["Content-Type"] == "application/pdf":
        return " ".join(page.extract_text() for page in PdfReader(BytesIO(response.content)).pages)
    return response.text


def test_no_route_gives_a_student_a_secret(site):
    built = site.assign(due=hours(1))
    learner, other = site.learner(built), site.learner(built, 1)
    other.answer("1a", "77.123 au")
    other.open()
    other.post(f"{other.path}drafts", {"answer:comet#T": "66.321 yr"})
    keys = [built.keys(n)[label].split()[0] for n in (0, 1) for label in ("1c", "1d", "2a")]
    solutions = ["add up to the major axis", "settles it", "whole major axis", built.keys()["1b"]]
    secrets = [*keys, *solutions, "77.123", "66.321", "Deux", other.token, "Commonest slip"]
    learner.open()
    bearer = {"Authorization": f"Bearer {learner.token}"}
    framed = {"pass": SignedToken("student", learner.id).sign()}

    def everything():
        for enrolment in (learner.id, other.id):
            for path in paths(built, enrolment):
                if not path.endswith("leave"):
                    yield learner.get(path, headers=bearer)
                    yield learner.post(path, headers=bearer)
                    yield site.client().get(path, params=framed)
                    site.forget_requests()

    seen = "\n".join(map(readable, everything()))
    assert "Student One" in seen
    assert [secret for secret in secrets if re.search(rf"\b{re.escape(secret)}", seen)] == []
    # The same search finds the keys once they are due.
    site.wait(hours=2)
    assert built.keys()["1c"].split()[0] in readable(learner.get(f"{learner.path}solutions.pdf"))
    assert "add up to the major axis" in learner.open().text


def test_instructors_routes_need_an_instructor(site):
    built = site.assign()
    learner = site.learner(built)
    learner.open()
    for path in paths(built, learner.id, "/instructor", "/account", "/api/v1/assignments"):
        headers = JSON | {"Authorization": f"Bearer {learner.token}"}
        replies = [learner.get(path, headers=headers), learner.post(path, headers=headers)]
        assert {reply.status_code for reply in replies} <= {401, 403, 405}, path


def test_a_cookie_opens_only_its_own_enrolment(site):
    built = site.assign()
    learner, other = site.learner(built), site.learner(built, 1)
    learner.open()
    cookie = {"Cookie": f"orbitset_student={learner.client.cookies['orbitset_student']}"}
    assert site.client().get(learner.path, headers=cookie).status_code == 200
    assert site.client().get(f"/sheet/{other.id}/", headers=cookie).status_code == 403


def test_two_students_in_one_browser_do_not_mix_and_can_sign_out(site):
    built, browser = site.assign(), site.client()
    first, second = Learner(browser, built.token(0)), Learner(browser, built.token(1))
    first.open()
    assert "&lt;b&gt;Deux" in second.open().text
    assert "Student One" in first.get(first.path).text
    first.post(f"{first.path}leave")
    assert first.get(first.path).status_code == 403


def test_another_site_cannot_post_a_form(site):
    built = site.assign()
    learner, teacher = site.learner(built), site.teacher()
    learner.open()
    fields = {"check": "1a", "answer:1a": "99 au", "action": "revoke"}
    assert learner.client.post(learner.path, data=fields).status_code == 403
    assert (
        teacher.client.post(f"/instructor/students/{learner.id}/", data=fields).status_code == 403
    )
    origin = {"Origin": "http://elsewhere.invalid"}
    assert learner.post(learner.path, fields, headers=origin).status_code == 403
    assert not Attempt.objects.filter(enrolment=learner.id)


def test_headers_keep_pages_private(site):
    built = site.assign()
    reply = site.client(follow_redirects=False).get(f"/s/{built.token().upper()}")
    assert reply.status_code == 303 and built.token() not in reply.headers["Location"]
    assert "HttpOnly" in reply.headers["Set-Cookie"]
    assert reply.headers["Referrer-Policy"] == "strict-origin"
    assert reply.headers["Cache-Control"] == "no-store"
    assert "frame-ancestors 'none'" in reply.headers["Content-Security-Policy"]
    assert site.client().get("/", headers={"Host": "rebound.invalid"}).status_code == 400


def test_a_pass_works_with_no_cookie_and_opens_only_its_frame(site):
    built = site.assign()
    enrolment = enrol(built.assignment, Student("lms:7", "Visiting Student"))
    assert enrol(built.assignment, Student("lms:7", "")) == enrolment
    token = SignedToken("student", enrolment.pk, ("https://lms.example.edu/course/1",)).sign()
    page = site.client().get(f"/sheet/{enrolment.pk}/", params={"pass": token})
    assert page.headers["Content-Security-Policy"].endswith("ancestors https://lms.example.edu")
    assert "Set-Cookie" not in page.headers
    assert all("pass=" in link for link in re.findall(r'href="(/work[^"]*)', page.text))
    fields = {"pass": token, "check": "1a", "answer:1a": built.issued.answers("lms:7")["1a"]}
    assert "1 of 1 point" in text_of(site.client().post(f"/sheet/{enrolment.pk}/", data=fields))


def test_a_pass_lapses_and_cannot_be_altered(site, monkeypatch):
    learner = site.learner(site.assign())

    def status(token):
        return site.client().get(f"/sheet/{learner.id}/", params={"pass": token}).status_code

    good = SignedToken("student", learner.id).sign()
    other = SignedToken("student", learner.id + 1).sign()
    old = SignedToken(
        "student", learner.id, launched=int(time.time()) - signed_tokens.LONGEST_SECONDS - 1
    )
    forged = f"{good.partition(':')[0]}:{other.partition(':')[2]}"
    refused = [other, forged, old.sign(), SignedToken("instructor", learner.id).sign(), "é:\0"]
    assert [status(token) for token in (good, *refused)] == [200] + [403] * 5
    monkeypatch.setattr(signed_tokens, "IDLE_SECONDS", -1)
    lapsed = SignedToken("student", learner.id).sign()
    assert status(lapsed) == 403
    # With no scripts, the form goes to the address of the launch.
    for token, words in [(lapsed, "This was not taken"), (good, "Incorrect")]:
        fields = {"pass": token, "check": "1a", "answer:1a": "99 au"}
        assert words in site.client().post(learner.path, params={"pass": lapsed}, data=fields).text


def test_an_instructors_pass_reaches_only_their_cohort(site):
    built, elsewhere = site.assign(), site.assign(title="Another course's set")
    inside, outside = site.learner(built), site.learner(built, 1)
    inside.answer("1a", "88 au")
    outside.answer("1a", "77.123 au")
    cohort = Cohort.objects.create(title="Section 1")
    cohort.assignments.add(built.assignment)
    cohort.enrolments.add(find_on_roster(built.assignment, "student1@example.edu"))
    query = {"pass": SignedToken("instructor", cohort.pk, name="Section teacher").sign()}
    client = site.client()

    pages = [client.get(p, params=query) for p in paths(built, outside.id, "/instructor", "/acc")]
    seen = "\n".join(map(readable, pages))
    assert "Student One" in seen and "88 au" in seen
    assert not [
        text for text in ("Deux", "77.123", outside.token, "Another course") if text in seen
    ]
    refused = [
        client.get(elsewhere.path, params=query),
        client.get("/account", params=query),
        client.post(f"{built.path}archive", data=query | {"archived": "yes"}),
        client.post(f"/instructor/students/{outside.id}/", data=query | {"action": "revoke"}),
    ]
    assert [reply.status_code for reply in refused] == [404] * 4
    fields = query | {"action": "override", "part": "1a", "points": "1"}
    assert "Section teacher" in client.post(f"/instructor/students/{inside.id}/", data=fields).text


def test_the_hook_hears_of_every_change_inside_its_transaction(site):
    built, teacher, scores = site.assign(due=hours(1)), site.teacher(), []
    learner = site.learner(built)

    def hear(enrolment, standing, **_):
        if standing.score == 3:
            raise RuntimeError("refused")
        scores.append(standing.score)

    score_changed.connect(hear)
    try:
        learner.answer("1a", built.keys()["1a"])
        with pytest.raises(AssertionError):
            learner.answer("1c", built.keys()["1c"])
        teacher.adjust(learner, "override", part="1b", points="0.5")
        teacher.adjust(learner, "extend", until=hours(5))
        built.edit("comet.yaml", "value: (r_p + r_a)/2", "value: (r_p + r_a)/3")
        site.publish(built)
        regrade(built.assignment.enrolment_set.all(), "tests", apply=True)
    finally:
        score_changed.disconnect(hear)
    assert scores == [1, 1.5, 1.5, 1.5, 0.5]
    assert Attempt.objects.filter(enrolment=learner.id).count() == 1


def test_two_sections_of_numbered_sheets_stay_apart(site, examples, tmp_path):
    from grader.course.students import Student
    from grader.jobs.build import issue
    from grader.web.store.publishing import publish

    record = issue(examples / "assignment.yaml", [Student("001", "")]).to_json()
    sections = [tmp_path / "morning", tmp_path / "afternoon"]
    for folder in sections:
        folder.mkdir()
        (folder / "issued.json").write_text(record, encoding="utf-8")
    assert len({publish(folder, site.database).pk for folder in sections}) == 2
