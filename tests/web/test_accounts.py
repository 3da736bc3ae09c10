"""Instructors' accounts and API tokens."""

import re

from django.core.management import call_command

from grader.web.auth import accounts
from grader.web.models import ApiToken, Instructor, Invitation
from tests.web.sites import PASSWORD, Teacher, text_of

OTHER = "a different long password"


def signed_in(teacher):
    return teacher.get("/instructor/").url.path == "/instructor/"


def test_the_migrations_match_the_models(site):
    call_command("makemigrations", "--check", "--dry-run", verbosity=0)


def test_a_setup_link_works_once_and_for_a_day(site):
    link, spare, teacher = accounts.setup_link(), accounts.setup_link(), Teacher(site.client())
    for weak in ("short", "123456789012345", "aaaaaaaaaaaaaaaa"):
        assert teacher.set_up(link, "first", weak).status_code == 400
    teacher.set_up(link, "First")
    assert signed_in(teacher)
    assert PASSWORD not in Instructor.objects.get(username="first").password
    assert site.client().get(link).status_code == site.client().get(spare).status_code == 404
    late = accounts.setup_link()
    site.wait(hours=25)
    assert site.client().get(late).status_code == 404
    accounts.forget_expired()
    assert not Invitation.objects.exists()


def test_signing_out_ends_the_session_itself(site):
    teacher = site.teacher()
    stolen = {"Cookie": f"orbitset_instructor={teacher.client.cookies['orbitset_instructor']}"}
    teacher.post("/sign-out")
    assert site.client().get("/instructor/", headers=stolen).url.path == "/sign-in"
    assert teacher.sign_in(teacher.name, OTHER).status_code == 403
    assert teacher.sign_in("no\0body").status_code == 403
    teacher.sign_in(f" {teacher.name.upper()} ")
    assert signed_in(teacher)


def test_guessing_is_stopped_without_locking_the_owner_out(site, monkeypatch):
    monkeypatch.setattr(accounts, "_FAILURES_FROM_AN_ADDRESS", 2)
    name, guesser = site.teacher().name, Teacher(site.client("192.0.2.9"))
    tries = [guesser.sign_in(name, password).status_code for password in (OTHER, OTHER, PASSWORD)]
    assert tries == [403, 403, 429]
    assert Teacher(site.client()).sign_in(name).status_code == 200
    site.wait(minutes=16)
    assert guesser.sign_in(name).status_code == 200


def test_a_new_password_ends_other_sessions(site):
    teacher, elsewhere = site.teacher(), Teacher(site.client())
    elsewhere.sign_in(teacher.name)
    fields = {"action": "password", "password": OTHER, "again": OTHER}
    assert teacher.post("/account", fields | {"current": OTHER}).status_code == 400
    teacher.post("/account", fields | {"current": PASSWORD})
    assert signed_in(teacher) and not signed_in(elsewhere)


def test_an_invited_colleague_cannot_take_over_an_account(site):
    teacher, colleague = site.teacher(), Teacher(site.client())
    link = re.search(r"/setup/[\w-]+", teacher.post("/account", {"action": "invite"}).text)[0]
    assert "is taken" in text_of(colleague.set_up(link, teacher.name, OTHER))
    colleague.set_up(link, "colleague")
    token = {"Authorization": f"Bearer {colleague.api_token()}"}
    assert site.client().get("/api/v1/assignments", headers=token).status_code == 200
    removed = Instructor.objects.get(username="colleague").pk
    teacher.confirm("/account", {"action": "remove", "id": removed})
    assert not signed_in(colleague)
    assert site.client().get("/api/v1/assignments", headers=token).status_code == 401


def test_an_api_token_reads_grades_until_it_is_deleted(site):
    built, teacher = site.assign(feedback="never"), site.teacher()
    site.learner(built).answer("1c", built.keys()["1c"])
    token = teacher.api_token()

    def get(route):
        return site.client().get(f"/api/v1/{route}", headers={"Authorization": f"Bearer {token}"})

    id = built.assignment.pk
    assert id in [assignment["id"] for assignment in get("assignments").json()]
    assert [grade["score"] for grade in get(f"assignments/{id}/grades").json()] == [2, 0, 0]
    assert get(f"assignments/{id}/links").json()[0]["link"].endswith(built.token())
    assert get("assignments/no%00ne/grades").status_code == 404
    assert get("variant").status_code == 401
    teacher.post("/account", {"action": "delete-token", "id": ApiToken.objects.latest("pk").pk})
    assert get("assignments").status_code == 401
