"""Attempts, verdicts and the assignment's rules."""

import json
import re
from datetime import timedelta
from unittest.mock import patch

import pytest
from django.db import DatabaseError

from grader.course.grading import state
from grader.web.models import Attempt, Enrolment, Marking
from grader.web.store import submissions
from grader.web.store.grades.adjustments import needs_regrade
from grader.web.store.grades.grading import regrade
from tests.web.sites import JSON, hours, text_of


def test_the_keys_on_paper_earn_full_marks(site):
    built = site.assign()
    for index in range(2):
        learner = site.learner(built, index)
        for label, key in built.keys(index).items():
            assert learner.answer(label, key)["mark"]["status"] == "correct"
        assert learner.api("grade").json()["score"] == built.issued.points == 8


def test_a_listed_mistake_gets_its_hint(site):
    built = site.assign()
    whole_axis = 2 * float(built.keys()["1a"].split()[0])
    mark = site.learner(built).answer("1a", f"{whole_axis} au")["mark"]
    assert (mark["status"], mark["hint"]) == ("incorrect", "That is the whole major axis.")


def test_unreadable_and_repeated_answers_cost_no_attempt(site):
    built = site.assign(attempts=3)
    learner = site.learner(built)
    steps = [
        ("((", "unreadable", 3),
        ("", "unreadable", 3),
        ("99 zz", "unreadable", 3),
        ("9" * 5000, "unreadable", 3),
        ("99 au", "recorded", 2),
        ("99 au", "repeated", 2),
        (" 99   au", "repeated", 2),
        ("99", "repeated", 2),
        ("98 au", "recorded", 1),
        ("99 au", "repeated", 1),
        ("97 au", "recorded", 0),
        ("97 au", "repeated", 0),
        (built.keys()["1a"], "no_attempts_left", 0),
    ]
    for response, outcome, left in steps:
        reply = learner.answer("1a", response)
        assert (reply["outcome"], reply["attempts_left"]) == (outcome, left), response
    assert (reply["mark"], reply["points"]) == (None, 0)


def test_answers_that_differ_in_a_late_figure_are_not_repeats(site):
    learner = site.learner(site.assign())
    for response in ("99.00000001 au", "99.00000002 au"):
        assert learner.answer("1a", response)["outcome"] == "recorded"


def test_a_solved_part_keeps_its_mark(site):
    built = site.assign()
    learner = site.learner(built)
    learner.answer("1a", built.keys()["1a"])
    assert learner.answer("1a", "99 au")["outcome"] == "solved"
    assert learner.points()["1a"] == 1


def test_the_best_answer_counts_when_feedback_is_immediate(site):
    learner = site.learner(site.assign())
    assert learner.answer("2c", "A")["points"] == 0.5
    assert learner.answer("2c", "B")["points"] == 0.5


def test_storage_is_bounded_without_an_attempt_limit(site, monkeypatch):
    monkeypatch.setattr(state, "MOST_ATTEMPTS", 3)
    learner = site.learner(site.assign())
    outcomes = [learner.answer("1a", f"{90 + n % 2} au")["outcome"] for n in range(4)]
    assert outcomes == ["recorded", "recorded", "repeated", "no_attempts_left"]


@pytest.mark.parametrize("text", ["9\0 au", "\ud800", "<script>alert(1)</script>", "'; DROP--"])
def test_odd_text_is_only_text(site, text):
    built = site.assign()
    learner = site.learner(built)
    body = json.dumps({"part": "1a", "response": text})
    headers = {"Authorization": f"Bearer {learner.token}"}
    assert learner.client.post("/api/v1/answers", content=body, headers=headers).status_code == 200
    learner.open()
    page = learner.post(learner.path, {"answer:comet#a": text.encode(errors="replace").decode()})
    assert page.status_code == 200
    assert "<script>alert" not in page.text


def test_an_error_is_carried_forward_from_a_submitted_answer_only(site):
    built = site.assign()
    learner = site.learner(built)
    learner.open()
    learner.post(f"{learner.path}drafts", {"answer:comet#a": "50 au"})
    assert learner.answer("1c", built.period_from(50))["points"] == 0
    learner.answer("1a", "50 au")
    assert learner.points()["1c"] == 2
    reply = learner.answer("1c", built.period_from(50))
    assert (reply["outcome"], reply["points"], reply["mark"]["carried"]) == ("repeated", 2, True)


def test_a_refused_try_at_an_earlier_part_is_no_try_at_a_later_one(site):
    built = site.assign(attempts=1)
    learner = site.learner(built)
    learner.answer("1c", built.period_from(50))
    learner.answer("1a", "60 au")
    assert learner.answer("1a", "50 au")["outcome"] == "no_attempts_left"
    assert learner.answer("1c", built.period_from(50))["points"] == 0
    assert regrade(built.assignment.enrolment_set.all(), "tests", apply=False) == []


@pytest.mark.parametrize("feedback", ["after_due", "never"])
def test_withheld_feedback_looks_the_same_for_right_and_wrong(site, feedback):
    built = site.assign(feedback=feedback, due=hours(1), attempts=5)

    def all_that_is_seen(index, response):
        learner = site.learner(built, index)
        seen = [learner.answer("1b", text) for text in (response, response, "a", response)]
        learner.open()
        fields = {"check": "comet#third_law", "answer:comet#third_law": "G"}
        seen += [learner.post(learner.path, fields, headers=JSON).json(), learner.points()]
        # The list of earlier answers repeats what each student typed, and when.
        seen[-2]["history"] = re.sub(r"\d\d:\d\d", "", seen[-2]["history"].replace(response, ""))
        assert "orrect" not in text_of(learner.open())
        return seen

    right = all_that_is_seen(0, built.keys()["1b"])
    assert right == all_that_is_seen(1, "2 pi sqrt(a^3/(G M))/7")
    assert [reply["attempts_left"] for reply in right[:4]] == [4, 4, 3, 3]
    assert set(right[-1].values()) == {None}


def test_without_feedback_a_missing_unit_is_still_pointed_out(site):
    learner = site.learner(site.assign(feedback="never", attempts=1, units="required"))
    assert learner.answer("1a", "12")["outcome"] == "unreadable"


def test_without_feedback_the_last_answers_are_marked_as_on_paper(site):
    built = site.assign(feedback="after_due", due=hours(1))
    learner = site.learner(built)
    final = {"1c": built.period_from(50), "1a": "50 au", "1b": built.keys()["1b"]}
    learner.answer("1a", built.keys()["1a"])
    for label, response in final.items():
        learner.answer(label, response)
    assert learner.api("grade").json()["score"] is None
    site.wait(hours=2)
    paper = built.issued.mark(built.students[0].key, final)
    assert learner.points() == {label: mark.points for label, mark in paper.items()}
    assert (learner.points()["1a"], learner.points()["1c"]) == (0, 2)
    assert regrade(built.assignment.enrolment_set.all(), "tests", apply=False) == []


def test_nothing_is_shown_or_taken_before_it_opens(site):
    built = site.assign(opens=hours(1), solutions="always")
    learner = site.learner(built)
    page = text_of(learner.open())
    assert "opens on" in page and "comet" not in page
    refused = [
        learner.api("variant"),
        learner.send("1a", "1 au"),
        learner.get(f"{learner.path}worksheet.pdf"),
        learner.get(f"{learner.path}solutions.pdf"),
        learner.post(f"{learner.path}read", {"read": "1b", "answer:1b": "a"}),
    ]
    assert [reply.status_code for reply in refused] == [403] * 5
    site.wait(hours=2)
    assert learner.answer("1a", built.keys()["1a"])["points"] == 1


def test_late_answers_lose_their_share_and_then_are_refused(site):
    extensions = {"student2@example.edu": hours(4)}
    built = site.assign(due=hours(1), closes=hours(3), late_penalty="25%", extensions=extensions)
    learner, extended = site.learner(built), site.learner(built, 1)
    learner.answer("1a", built.keys()["1a"])
    site.wait(hours=2)
    assert "loses 25%" in text_of(learner.open())
    assert learner.answer("1c", built.keys()["1c"])["points"] == 1.5
    site.wait(hours=1.5)
    assert learner.answer("1d", built.keys()["1d"])["outcome"] == "closed"
    assert learner.api("grade").json()["score"] == 2.5
    assert extended.answer("1c", built.keys(1)["1c"])["points"] == 2
    assert learner.api("variant").json()["problems"][0]["parts"][0]["key"] == built.keys()["1a"]
    assert extended.api("variant").json()["problems"][0]["parts"][0]["key"] is None


def test_a_submission_that_loses_a_race_is_decided_again(site):
    built = site.assign(attempts=1)
    learner = site.learner(built)
    stale = Enrolment.objects.select_related("assignment").get(pk=learner.id)
    learner.answer("1b", "a")
    assert submissions.submit(stale, "1a", "99 au").outcome is submissions.Outcome.RECORDED
    assert Attempt.objects.filter(enrolment=stale).count() == 2


def test_the_database_refuses_to_change_an_attempt(site):
    site.learner(site.assign()).answer("1a", "99 au")
    with pytest.raises(DatabaseError, match="append-only"):
        Attempt.objects.update(response="1 au")
    Marking.objects.filter(attempt=Attempt.objects.latest("pk")).delete()
    with pytest.raises(DatabaseError, match="append-only"):
        Attempt.objects.latest("pk").delete()


def test_marks_can_be_recomputed_from_the_attempts(site):
    built = site.assign()
    learner = site.learner(built)
    for label, response in [("1a", "50 au"), ("1c", built.period_from(50)), ("2c", "A")]:
        learner.answer(label, response)
    learner.answer("1a", built.keys()["1a"])
    marks = Marking.objects.filter(attempt__enrolment=learner.id).order_by("pk")
    before = list(marks.values())
    marks.update(status="incorrect", credit="0", message="", carried=False, read_as="")
    regrade(built.assignment.enrolment_set.all(), "tests", apply=True)
    assert list(marks.values()) == before


def test_the_form_checks_one_part_and_keeps_the_others_as_drafts(site):
    built = site.assign(attempts=2)
    learner = site.learner(built)
    learner.open()
    fields = {"check": "comet#a", "answer:comet#a": "99 au", "answer:comet#T": "12 yr"}
    assert "Incorrect" in text_of(learner.post(learner.path, fields))
    assert 'value="12 yr"' in site.learner(built).open().text
    assert [part["attempts"] for part in learner.api("grade").json()["parts"][:3]] == [1, 0, 0]
    learner.answer("1c", "13 yr")
    assert 'value="13 yr"' in learner.open().text


def test_the_last_answer_typed_again_after_the_due_time_is_not_late(site):
    built = site.assign(feedback="after_due", due=hours(1), closes=hours(3), late_penalty="25%")
    learner, keys = site.learner(built), built.keys()
    for label in ("1a", "1c"):
        learner.answer(label, keys[label])
    site.wait(hours=2)
    respelt = keys["1a"].replace(" ", "")
    assert learner.answer("1a", respelt)["outcome"] == "repeated"
    assert learner.api("grade").json()["parts"][0]["response"] == respelt
    learner.answer("1c", "1 yr")
    learner.answer("1c", keys["1c"])
    site.wait(hours=2)
    assert (learner.points()["1a"], learner.points()["1c"]) == (1, 1.5)


def test_the_page_is_told_of_a_later_part_that_was_marked_again(site):
    for feedback, anchors in [("immediate", ["p1c"]), ("never", [])]:
        built = site.assign(feedback=feedback, title=feedback)
        learner = site.learner(built)
        learner.answer("1c", built.period_from(50))
        learner.open()
        fields = {"check": "comet#a", "answer:comet#a": "50 au"}
        others = learner.post(learner.path, fields, headers=JSON).json()["others"]
        assert [other["anchor"] for other in others] == anchors
        assert all("follows from" in other["feedback"] for other in others)


def test_a_mark_from_before_its_time_was_stored_changes_only_on_a_regrade(site):
    built = site.assign(due=hours(1), late_penalty="25%")
    learner, enrolments = site.learner(built), built.assignment.enrolment_set.all()
    just_past = built.issued.settings.rules.due + timedelta(seconds=0.5)
    with patch("django.utils.timezone.now", return_value=just_past):
        assert learner.answer("1a", built.keys()["1a"])["points"] == 1
    Marking.objects.filter(attempt__enrolment=learner.id).update(counts_from=None)
    learner.answer("1d", built.keys()["1d"])
    assert learner.points()["1a"] == 0.75
    assert needs_regrade(built.assignment, enrolments)
    changes = regrade(enrolments, "tests", apply=True)
    assert [(change.label, change.before, change.after) for change in changes] == [("1a", 0.75, 1)]
    assert (learner.points()["1a"], needs_regrade(built.assignment, enrolments)) == (1, False)
