"""Practice, and that it opens no way to an assignment's keys."""

import base64
import re
import threading

import pytest

from grader.course.assignment.rules import Accommodations
from grader.problems import load_problem
from grader.web import orbit_pictures, practice
from grader.web.store.course.people import accommodate
from tests.web.sites import JSON, PROBLEMS, hours, numbered, text_of

COMET, PUCK = "kepler/comet-orbit", "springs/puck"


@pytest.fixture(autouse=True)
def bank(monkeypatch):
    """A bank that holds the assignments' two problems, under other ids."""
    ids = (COMET, PUCK)
    problems = {id: load_problem(path, id=id) for id, path in zip(ids, PROBLEMS, strict=True)}
    monkeypatch.setattr(practice, "bank_ids", lambda: ids)
    monkeypatch.setattr(practice, "load_problem", lambda id: problems[id])
    for cache in (practice.bank, practice._variant):
        cache.cache_clear()
    yield problems
    practice.bank.cache_clear()


def start(site, id=COMET):
    client = site.client()
    page = client.get(f"/practice/{id}")
    variant = practice.bank()[id].draw("practice", page.url.params["v"])

    def post(fields, **options):
        return client.post(str(page.url), data=fields, **options)

    return variant, post


def check(post, part, response):
    return post({"check": part, f"answer:{part}": response}, headers=JSON).json()["feedback"]


def test_variants_are_fresh_checked_and_solved(site):
    assert f"/practice/{COMET}" in site.client().get("/practice/").text
    assert len({start(site)[0].summary for _ in range(5)}) == 5
    variant, post = start(site)
    for part in ("a", "third_law"):
        assert "Correct" in check(post, part, variant.answers[part])
    assert "add up to the major axis" in post({"solution": "show"}).text
    assert site.client().get("/practice/../../etc/passwd").status_code == 404


def test_a_number_that_feeds_the_simulation_is_drawn_as_an_orbit(site):
    variant, post = start(site)
    speed = float(variant.answers["v_p"].split()[0])
    pictures = [
        base64.b64decode(re.search(r'base64,([^"]+)', check(post, "v_p", f"{v} km/s"))[1])
        for v in (0.8 * speed, 0.9 * speed)
    ]
    assert b"<svg" in pictures[0] and pictures[0] != pictures[1]
    assert "<img" not in check(post, "v_p", "3 kg")
    assert "<img" not in check(post, "third_law", "a")


def test_a_busy_site_gives_the_verdict_without_the_orbit(site, monkeypatch):
    monkeypatch.setattr(orbit_pictures, "_waiting", threading.Semaphore(0))
    variant, post = start(site)
    feedback = check(post, "v_p", variant.answers["v_p"])
    assert "Correct" in feedback and "too busy" in feedback


def test_an_assigned_problem_shows_and_checks_no_shared_key(site):
    site.assign(due=hours(1))
    variant, post = start(site)
    assert "add up to the major axis" not in post({"solution": "show"}).text
    assert check(post, "third_law", variant.answers["third_law"]) == check(post, "third_law", "a")
    assert "Correct" in check(post, "a", variant.answers["a"])
    assert "whole major" not in check(post, "a", f"{2 * float(variant.answers['a'][:-3])} au")
    _, post = start(site, PUCK)
    assert check(post, "conserved", "A, C") == check(post, "conserved", "B")


def test_an_assigned_problem_carries_nothing_forward(site):
    def carries():
        variant, post = start(site)
        period = variant.evaluate("2*pi*sqrt((50*unit(au))^3/(G*M))").value
        fields = {"check": "T", "answer:a": "50 au", "answer:T": f"{float(period):.5g} s"}
        return "follows from" in post(fields, headers=JSON).json()["feedback"]

    assert carries()
    site.assign()
    assert not carries()


def test_no_checked_answer_is_right_on_any_students_sheet(site):
    built = site.assign(students=numbered(25))
    sheets = [built.issued.variants(student.key)[0] for student in built.students]
    exercises = [practice.exercise(COMET, f"{n:010x}") for n in range(30)]
    checked = [(e, part) for e in exercises for part in e.checked]
    assert 0 < len(checked) < 3 * len(exercises)
    for exercise, part in checked:
        key = exercise.variant.question(part).value
        assert not any(sheet.question(part).key().accepts(key) for sheet in sheets)


def test_a_students_own_givens_are_never_drawn(site, bank, monkeypatch):
    built = site.assign()
    issued = bank[COMET].variant(built.issued.variants("00100001")[0].givens)
    monkeypatch.setattr(practice, "_variant", lambda id, draw: issued)
    reply = site.client().get(f"/practice/{COMET}", params={"v": "0123456789"})
    assert reply.status_code == 403 and "not open for practice" in text_of(reply)


def test_an_edited_copy_of_a_problem_guards_it_too(site):
    built = site.assign()
    built.edit("comet.yaml", "A comet", "An icy body")
    site.publish(built)
    assert practice.fresh_exercise(COMET).guarded


def test_the_guard_lifts_when_the_last_extension_ends(site):
    built = site.assign(due=hours(1), extensions={"00100002": hours(3)})
    site.teacher().adjust(site.learner(built), "extend", until=hours(5))
    for guarded in (True, True, False):
        site.wait(hours=2)
        assert practice.fresh_exercise(COMET).guarded is guarded


def test_an_assignment_that_has_not_opened_leaves_no_sign(site):
    site.assign(opens=hours(1), due=hours(3))
    drawn = practice.fresh_exercise(COMET)
    assert not drawn.guarded and len(drawn.checked) == 4
    site.wait(hours=2)
    assert practice.fresh_exercise(COMET).guarded


def test_a_timed_assignment_pauses_every_problem_alike(site):
    site.assign(problems=["comet.yaml"], opens=hours(1), due=hours(3), time_limit="1 h")
    for status in (200, 403, 200):
        assert {site.client().get(f"/practice/{id}").status_code for id in (COMET, PUCK)} == {
            status
        }
        site.wait(hours=2)


def test_the_guard_waits_for_a_student_with_extra_days(site):
    built = site.assign(due=hours(1))
    accommodate(built.assignment.course.people.first(), Accommodations(extra_days=1), "teacher")
    for guarded in (True, False):
        site.wait(hours=20)
        assert practice.fresh_exercise(COMET).guarded is guarded
