"""Who gets in, as whom, and who does not."""

import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import jwt
import pytest
from django.conf import settings
from django.db import connection

from grader.web.lti.protocol import logins
from grader.web.models import Enrolment
from tests.web.lti.platforms import DL, INSTRUCTOR, LEARNER, LTI, VOCABULARY, User, rsa_key
from tests.web.lti.visits import ONE, STRANGER, TEACHER, TWO, begin, return_to_lms
from tests.web.sites import text_of


def refused(response, why):
    return response.status_code == 403 and why in text_of(response)


@pytest.mark.parametrize("kind", ["moodle", "canvas"])
def test_students_get_their_paper_sheet_or_a_variant_of_their_own(school):
    one, two, late = map(school.launch, (ONE, TWO, STRANGER))
    assert (one.id, two.id) == tuple(school.site.learner(school.built, n).id for n in (0, 1))
    one.answer("1a", school.built.keys()["1a"])
    assert school.site.learner(school.built).points()["1a"] > 0
    assert not Enrolment.objects.get(pk=late.id).on_roster
    assert "Student &lt;i&gt;Late" in late.page.text
    assert school.launch(STRANGER).id == late.id
    ancestors = one.page.headers["Content-Security-Policy"].partition("frame-ancestors ")[2]
    assert set(ancestors.split()) == {school.lms.url, school.lms.issuer}
    assert len(school.lms.calls_to("certs.php")) == 1


def test_every_claim_is_checked(school):
    now, client = int(time.time()), school.lms.client_id
    cases = [
        ({"exp": now - 90}, "expired"),
        ({"exp": None}, "“exp”"),
        ({"exp": []}, "cannot be read"),
        ({"iat": now + 300}, "future"),
        ({"iat": None}, "“iat”"),
        ({"iss": school.lms.issuer[:-1]}, "another LMS"),
        ({"aud": "other"}, "another tool"),
        ({"aud": [client, "other"]}, "another tool"),
        ({"azp": "other"}, "another tool"),
        ({"nonce": "mine"}, "another login"),
        ({"nonce": None}, "“nonce”"),
        ({"sub": None}, "“sub”"),
        ({f"{LTI}deployment_id": "5"}, "deployment id “5”"),
        ({f"{LTI}deployment_id": None}, "“deployment_id”"),
        ({f"{LTI}version": "1.1"}, "“version”"),
        ({f"{LTI}message_type": "LtiSubmissionReviewRequest"}, "“message_type”"),
        ({f"{LTI}message_type": "LtiDeepLinkingRequest"}, "“deep_linking_settings”"),
        ({f"{LTI}resource_link": None}, "“resource_link”"),
        ({f"{LTI}roles": LEARNER}, "“roles”"),
        ({f"{LTI}target_link_uri": "https://other.example/launch"}, "meant for"),
    ]
    for claims, why in cases:
        assert refused(school.launch(ONE, claims=claims).page, why), claims
    for claims in ({"iat": now + 30}, {"aud": [client]}, {"aud": ["x", client], "azp": client}):
        assert school.launch(ONE, claims=claims).page.status_code == 200, claims


def test_only_the_registered_keys_are_believed_and_they_may_change(school):
    lms, browser = school.lms, school.site.client()
    query = begin(browser, lms, ONE, school.id)
    forged = lms.authorize(query, key=rsa_key("other"))
    assert refused(browser.post("/lti/launch", data=forged), "not signed with one of")
    claims = jwt.decode(forged["id_token"], options={"verify_signature": False})
    for secret, algorithm in ((None, "none"), (lms.key["n"], "HS256")):
        token = jwt.encode(claims, secret, algorithm, {"kid": "lms"})
        assert refused(browser.post("/lti/launch", data=forged | {"id_token": token}), "RS256")
    assert refused(browser.post("/lti/launch", data=forged | {"id_token": "é"}), "cannot be read")
    lms.key = rsa_key("other")
    assert school.launch(ONE).page.status_code == 200
    # An outage of the key set keeps nobody out, but unknown keys cause no stream of fetches.
    school.site.wait(hours=2)
    lms.intercept = lambda call: (503, "")
    assert school.launch(ONE).page.status_code == 200
    lms.key = rsa_key("lms")
    assert [school.launch(ONE).page.status_code for _ in range(3)] == [502] * 3
    assert len(lms.calls_to("certs.php")) == 3


def test_a_launch_works_once_and_only_in_its_browser(school, monkeypatch):
    browser, other = school.site.client(), school.site.client()
    fields = school.lms.authorize(begin(browser, school.lms, ONE, school.id))
    cookies = dict(browser.cookies)
    proof = {"proof": next(iter(cookies.values()))}
    assert refused(other.post("/lti/launch", data=fields), "making sure")
    for data, origin in (({"proof": "0"}, settings.PUBLIC_URL), (proof, school.lms.url)):
        reply = other.post("/lti/launch", data=fields | data, headers={"Origin": origin})
        assert refused(reply, "another browser")
    assert refused(browser.post("/lti/launch", data=fields | {"state": "x"}), "did not start here")
    with monkeypatch.context() as patch:
        patch.setattr(logins, "LIFE_SECONDS", -1)
        assert refused(browser.post("/lti/launch", data=fields), "too long")

    def post(_):
        client = school.site.client()
        client.cookies = cookies
        try:
            return client.post("/lti/launch", data=fields).status_code
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(post, range(4))) == [200, 403, 403, 403]
    logins.forget_nonces()
    assert refused(browser.post("/lti/launch", data=fields), "used already")


def test_logins_need_a_registration_and_errors_are_shown(school, monkeypatch):
    browser, fields = school.site.client(follow_redirects=False), school.lms.login(ONE)
    assert browser.get("/lti/login", params=fields | {"client_id": ""}).status_code == 302
    for change in ({"client_id": "other"}, {"iss": "https://other.example\0"}):
        assert refused(browser.get("/lti/login", params=fields | change), "No LMS is registered")
    assert refused(browser.post("/lti/launch", data={"error": "login_required"}), "login_required")
    monkeypatch.setattr(settings, "DEVELOPMENT", False)
    assert refused(browser.get("/lti/login", params=fields), "--development")


def test_only_course_roles_count(school):
    def lands(*roles):
        page = school.launch(replace(ONE, sub=str(hash(roles)), roles=roles)).page
        return page.url.path.split("/")[1] if page.status_code == 200 else page.status_code

    elsewhere = f"{VOCABULARY}institution/person#Instructor"
    assert lands(LEARNER, elsewhere, f"{VOCABULARY}system/person#Administrator") == "sheet"
    assert lands(INSTRUCTOR, f"{VOCABULARY}membership/Instructor#TeachingAssistant") == "instructor"
    for role in (elsewhere, *(f"{VOCABULARY}membership#{r}" for r in ("Mentor", "Instructors"))):
        assert lands(role) == 403
    assert lands() == 403
    test_user = (LEARNER, "http://purl.imsglobal.org/vocab/lti/system/person#TestUser")
    assert "Deux" not in school.launch(replace(TWO, roles=test_user)).page.text


@pytest.mark.parametrize("kind", ["canvas"])
def test_two_schools_with_one_issuer_and_the_same_small_numbers_do_not_mix(school):
    second, other = school.connect("canvas"), school.site.assign(title="Other")
    here, there = school.launch(User("4")), school.launch(User("4"), other.assignment.pk, second)
    keys = {Enrolment.objects.get(pk=student.id).key for student in (here, there)}
    assert len(keys) == 2
    assert refused(school.launch(ONE, lms=second).page, "another course")
    assert refused(school.launch(ONE, claims={"aud": second.client_id}).page, "another tool")


@pytest.mark.parametrize("kind", ["moodle", "canvas"])
def test_deep_linking(school):
    second, lms = school.site.assign(title="Second <set>").assignment.pk, school.lms
    assert refused(school.launch(ONE, choosing=True).page, "instructors only")
    teacher = school.launch(TEACHER, choosing=True)
    assert "Second &lt;set&gt;" in teacher.page.text
    assert teacher.choose().status_code == 400
    assert teacher.choose("nothing").status_code == 404
    assert teacher.post("/lti/choose", choice="x", assignment=second).status_code == 403
    assert teacher.choose(school.id, second).status_code == (400 if lms.canvas else 200)
    return_to_lms(teacher.choose(second, cancel="yes"))
    assert lms.chosen == []
    return_to_lms(teacher.choose(school.id))
    [item] = lms.chosen
    assert item["type"] == "ltiResourceLink" and item["url"].endswith("/lti/launch")
    assert item["lineItem"]["scoreMaximum"] == school.built.issued.points
    assert "Student One" in school.launch(ONE, item["custom"]["assignment"]).page.text
    script = {f"{DL}deep_linking_settings": {"deep_link_return_url": "javascript:alert(1)"}}
    assert refused(school.launch(TEACHER, choosing=True, claims=script).page, "not a web address")
    designer = replace(TEACHER, roles=(f"{VOCABULARY}membership#ContentDeveloper",))
    assert school.launch(designer, choosing=True).page.status_code == 200
    assert school.launch(designer).page.status_code == 403


@pytest.mark.parametrize(("points", "maximum"), [("95", 100), ("2.5", 100), ("3", 9)])
def test_moodle_is_offered_a_maximum_that_its_form_takes(school, points, maximum):
    school.built.edit("comet.yaml", "points: 2", f"points: {points}")
    school.site.publish(school.built)
    return_to_lms(school.launch(TEACHER, choosing=True).choose(school.id))
    assert school.lms.chosen[0]["lineItem"]["scoreMaximum"] == maximum


def test_a_link_without_content_is_set_up_by_its_first_instructor(school):
    assert "not yet chosen" in school.launch(ONE, None).page.text
    assert school.launch(TEACHER, None).choose(school.id).url.path == school.built.path
    assert "Student One" in school.launch(ONE, None).page.text
    school.teacher.post(f"{school.built.path}archive", {"archived": "yes"})
    assert school.launch(ONE, None).page.status_code == 410
