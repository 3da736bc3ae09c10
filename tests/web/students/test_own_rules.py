"""Sections, grace and time limits, as a student meets them on the site."""

from dataclasses import replace

import pytest

from grader.errors import InputError
from tests.web.sites import STUDENTS, hours, text_of

IN_SECTIONS = tuple(replace(one, section=name) for one, name in zip(STUDENTS, "ABB", strict=True))


def test_a_timed_test_is_hidden_until_started_and_ends_on_time(site):
    built = site.assign(time_limit="50 min", due=hours(5), feedback="after_due")
    learner = site.learner(built)
    assert "50 min" in text_of(page := learner.open()) and "comet" not in page.text
    assert learner.get(f"{learner.path}worksheet.pdf").status_code == 403
    assert learner.api("variant").status_code == learner.send("1a", "1 au").status_code == 403

    assert "comet" in learner.post(f"{learner.path}start").text
    site.wait(minutes=49)
    learner.post(f"{learner.path}start")
    assert learner.answer("1a", built.keys()["1a"])["outcome"] == "recorded"
    site.wait(minutes=2)
    assert "time is up" in learner.answer("1a", "1 au")["message"]
    assert learner.points()["1a"] is None

    site.teacher().adjust(learner, "reset-clock")
    learner.post(f"{learner.path}start")
    assert learner.answer("2b", "omega x")["outcome"] == "recorded"
    site.wait(hours=5)
    assert learner.points()["1a"] == 1


def test_a_missed_test_cannot_be_started_or_read(site):
    learner = site.learner(site.assign(time_limit="1 h", due=hours(1), solutions="never"))
    learner.open()
    site.wait(hours=2)
    page = learner.post(f"{learner.path}start")
    assert "before you started" in text_of(page) and "comet" not in page.text


def test_each_section_has_its_dates_and_its_grace(site):
    sections = {"B": {"opens": hours(2), "due": hours(4)}}
    built = site.assign(students=IN_SECTIONS, due=hours(1), sections=sections, grace="90 min")
    early, late = site.learner(built), site.learner(built, 1)
    assert late.send("1a", "1 au").status_code == 403
    site.wait(hours=2, minutes=5)
    assert early.answer("1a", built.keys()["1a"])["points"] == 1
    site.wait(hours=1)
    assert early.answer("2b", "x")["outcome"] == "closed"
    assert late.answer("2b", "omega x")["outcome"] == "recorded"
    assert "Solutions (PDF)" in early.open().text and "Solutions (PDF)" not in late.open().text


def test_a_section_that_nobody_is_in_is_refused(site):
    with pytest.raises(InputError, match="No student is in the section 'C'"):
        site.assign(students=IN_SECTIONS, due=hours(1), sections={"C": {"due": hours(2)}})
