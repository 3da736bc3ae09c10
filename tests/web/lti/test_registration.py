"""Invitations, the registration form, and our keys."""

import html
import re

import pytest
from django.conf import settings
from jwcrypto import jwk

from grader.web.lti.models import Platform, SigningKey
from grader.web.lti.passback import send_due
from grader.web.lti.protocol.registration import open_invitations
from tests.web.lti.platforms import ROSTER_SCOPE, SCORE_SCOPE, SPEC
from tests.web.lti.visits import ONE
from tests.web.sites import text_of

pytestmark = pytest.mark.parametrize("new_database", ["sqlite"], indirect=True, scope="module")


def invite(school, address):
    page = school.teacher.post("/account/lms/", {"action": "invite", "addresses": address})
    return re.search(r"/lti/register/\w+", page.text)[0]


def register(school, link, lms):
    query = {"openid_configuration": f"{lms.url}/configuration", "registration_token": "once"}
    return school.site.client().get(link, params=query)


@pytest.mark.parametrize("kind", ["moodle", "canvas"])
def test_an_invitation_registers_one_lms_once(school, kind):
    lms = school.new_lms(kind)
    link = invite(school, f"{lms.url}/my/courses.php")
    assert school.site.client().get(link).status_code == 400
    assert register(school, link + "x", lms).status_code == 404 and lms.calls == []
    assert "is registered" in register(school, link, lms).text
    assert register(school, link, lms).status_code == 404 and len(lms.calls) == 2
    ours = lms.description
    assert ours["redirect_uris"] == [f"{settings.PUBLIC_URL}/lti/launch"]
    assert set(ours["scope"].split()) == {SCORE_SCOPE, ROSTER_SCOPE}
    [message] = ours[f"{SPEC}lti-tool-configuration"]["messages"]
    assert ("assignment_selection" in message.get("placements", ())) == lms.canvas
    assert school.launch(ONE, lms=lms).page.status_code == 200
    lms.deployment = "77"
    other = school.site.assign().assignment.pk
    assert school.launch(ONE, other, lms).page.status_code == (200 if lms.canvas else 403)


def test_an_invitation_reaches_only_the_address_that_it_names(school):
    lms, elsewhere = school.new_lms("moodle"), school.new_lms("moodle")
    link, honest = invite(school, lms.url), lms.configuration()
    assert "does not name" in register(school, link, elsewhere).text
    for name in ("registration_endpoint", "jwks_uri", "token_endpoint", "issuer"):
        lms.intercept = lambda call, name=name: (200, honest | {name: elsewhere.url})
        assert "does not name" in register(school, link, lms).text, name
    for reply, why in (
        ((302, "", {"Location": f"{elsewhere.url}/configuration"}), "redirected"),
        ((200, "<html>Sign in</html>"), "not what LTI prescribes"),
        ((200, {"issuer": lms.url}), "lacks a usable authorization_endpoint"),
    ):
        lms.intercept = lambda call, reply=reply: reply
        assert why in register(school, link, lms).text
    assert elsewhere.calls == [] and Platform.objects.count() == 1
    lms.intercept = lambda call: None
    assert register(school, link, lms).status_code == 200
    withdrawn = invite(school, lms.url)
    school.teacher.post("/account/lms/", {"action": "withdraw", "id": open_invitations().get().pk})
    assert register(school, withdrawn, lms).status_code == 404
    late = invite(school, lms.url)
    school.site.wait(days=8)
    assert register(school, late, lms).status_code == 404


@pytest.mark.parametrize("kind", ["canvas"])
def test_nobody_takes_over_anothers_registration(school):
    second = school.new_lms("canvas")
    second.client_id = school.lms.client_id
    assert "registered already" in register(school, invite(school, second.url), second).text
    assert Platform.objects.get().keys_url.startswith(school.lms.url)


def test_the_form_fills_in_moodle_and_refuses_unsafe_addresses(school, monkeypatch):
    def save(**fields):
        return school.teacher.post(
            "/account/lms/new", {"action": "save", "client_id": "c"} | fields
        )

    assert "registered already" in save(**school.lms.registration).text
    monkeypatch.setattr(settings, "DEVELOPMENT", False)
    for issuer, why in (
        ("http://lms.example.edu", "--development"),
        ("https://localhost:8443", "--development"),
        ("https://10.1.2.3", "private network"),
        ("lms.example.edu", "not a web address"),
        ("https://canvas.instructure.com", "three URLs"),
        ("", "both needed"),
    ):
        reply = save(issuer=issuer)
        assert reply.status_code == 400 and why in reply.text, issuer
    assert save(issuer="https://lms.example.edu/moodle/").status_code == 200
    saved = Platform.objects.get(issuer="https://lms.example.edu/moodle")
    assert saved.token_url == "https://lms.example.edu/moodle/mod/lti/token.php"


def test_canvas_can_fetch_a_developer_keys_settings(site):
    key = site.client().get("/lti/canvas.json").json()
    assert key["oidc_initiation_url"] == f"{settings.PUBLIC_URL}/lti/login"
    assert site.client().get(key["public_jwk_url"]).json()["keys"]
    [canvas] = key["extensions"]
    placements = {place["placement"] for place in canvas["settings"]["placements"]}
    assert placements == {"assignment_selection", "link_selection"}


def test_keys_change_over_without_a_gap(school):
    def press(action, id=""):
        page = school.teacher.post("/account/lms/", {"action": action, "id": id})
        pems = re.findall(
            r"-----BEGIN PUBLIC.*?END PUBLIC KEY-----", html.unescape(page.text), re.S
        )
        return [jwk.JWK.from_pem(pem.encode()) for pem in pems]

    def accepted(pasted):
        school.lms.pasted_key = pasted
        page = school.teacher.post(school.lms.page, {"action": "check"})
        return "Scores: ready" in text_of(page)

    def published():
        return school.site.client().get("/lti/keys").json()["keys"]

    SigningKey.objects.all().delete()
    old, new = press("add-key")
    assert [key["kid"] for key in published()] == [old.thumbprint(), new.thumbprint()]
    assert set(published()[0]) == {"kty", "n", "e", "kid", "alg", "use"}
    assert (accepted(None), accepted(old), accepted(new)) == (True, True, False)
    press("use-key", 2)
    assert (accepted(None), accepted(old), accepted(new)) == (True, False, True)
    assert len(press("remove-key", 2)) == 2, "the signing key stays"
    press("remove-key", 1)
    assert [key["kid"] for key in published()] == [new.thumbprint()]


@pytest.mark.parametrize("kind", ["moodle", "canvas"])
def test_an_lms_may_name_the_audience_of_token_requests(school, kind):
    def named(lms, audience):
        told = lms.configuration() | {"authorization_server": audience}
        lms.configuration = lambda: told
        return register(school, invite(school, lms.url), lms)

    lms = school.new_lms(kind)
    named(lms, "https://auth.example.edu/token").raise_for_status()
    if not lms.canvas:
        lms.audience = "https://auth.example.edu/token"
    school.launch(ONE, lms=lms).answer("1a", school.built.keys()["1a"])
    send_due()
    assert lms.grade(ONE) > 0

    twin = school.new_lms("moodle")
    twin.client_id = lms.client_id
    assert "another registration" in named(twin, lms.audience).text
