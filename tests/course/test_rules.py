"""Dates by section, the grace period, time limits and accommodations."""

from datetime import datetime, timedelta
from fractions import Fraction
from zoneinfo import ZoneInfo

import pytest

from grader.course.assignment.rules import Accommodations, duration_text
from grader.course.assignment.settings import SettingsSpec, read_settings
from grader.course.students import Student
from grader.errors import InputError

ANYONE = Student("1", "One")
SECTIONS = {"A": {"due": "2027-02-03 17:00"}, "B": {"opens": "2027-02-02", "due": "2027-02-09"}}


def at(text):
    return datetime.fromisoformat(f"2027-{text}").replace(tzinfo=ZoneInfo("Europe/Paris"))


def rules(**keys):
    keys = {"title": "Set", "timezone": "Europe/Paris", "due": "2027-02-05 17:00", **keys}

    def error(path, *rest):
        return InputError(".".join(path), *rest)

    return read_settings(SettingsSpec(**keys), error).rules


def member(section):
    return Student("1", "One", section=section)


def test_a_section_has_its_own_dates_and_the_time_for_late_work_moves():
    usual = rules(closes="2027-02-06 17:00", sections=SECTIONS)
    early = usual.for_student(member("a"))
    assert (early.opens, early.due, early.closes) == (None, at("02-03 17:00"), at("02-04 17:00"))
    assert usual.for_student(member("A and B")).opens == at("02-02 00:00")
    assert usual.for_student(member("AB")).due == at("02-05 17:00")
    assert early.shows_solutions(at("02-05 00:00"))
    assert not usual.for_student(member("B")).shows_solutions(at("02-08 00:00"))


def test_an_extension_takes_nothing_from_a_section_or_an_accommodation():
    usual, until = rules(sections=SECTIONS), at("02-06 12:00")
    assert usual.for_student(member("A"), until).due == until
    assert usual.for_student(member("B"), until).due == at("02-09 23:59:59")
    assert usual.for_student(ANYONE, until, Accommodations(extra_days=2)).due == at("02-07 17:00")


def test_the_grace_period_follows_every_deadline():
    own = rules(
        grace="10 min", closes="2027-02-08 17:00", late_penalty="10% per day", feedback="after_due"
    )
    times = ["02-05 17:10:59", "02-05 17:11", "02-06 17:10", "02-08 17:10", "02-08 17:11"]
    assert [own.late_factor(at(time)) * 10 for time in times] == [10, 9, 9, 7, Fraction(0)]
    assert own.is_open(at("02-08 17:10")) and not own.shows_feedback(at("02-08 17:10"))
    assert own.shows_feedback(at("02-08 17:11")) and own.over_after < at("02-08 17:11")


def test_a_time_limit_ends_answers_but_releases_nothing():
    own = rules(time_limit="50 min", grace="1 min").for_student(ANYONE, started=at("02-05 10:00"))
    assert own.time_up == at("02-05 10:50")
    assert own.is_open(at("02-05 10:51")) and not own.is_open(at("02-05 10:51:01"))
    assert not own.shows_solutions(at("02-05 12:00"))
    late = rules(time_limit="50 min").for_student(ANYONE, started=at("02-05 16:30"))
    assert late.time_up == at("02-05 17:00") and not late.is_open(at("02-05 17:01"))


def test_a_time_limit_is_real_time_when_the_clocks_change():
    own = rules(time_limit="2 h", due="2027-04-01").for_student(ANYONE, started=at("03-28 01:30"))
    assert own.time_up == at("03-28 04:30")


def test_extra_time_outlasts_the_closing_of_a_test():
    test = rules(time_limit="1 h", opens="2027-02-05 16:00", attempts=2)
    own = test.for_student(ANYONE, None, Accommodations(50, 0, 1), at("02-05 16:00"))
    assert (own.time_up, own.attempts) == (at("02-05 17:30"), 3)
    assert own.is_open(at("02-05 17:29")) and not own.shows_solutions(at("02-05 17:29"))
    assert rules().for_student(ANYONE, None, Accommodations(50, 0, 1)) == rules()


@pytest.mark.parametrize("text", ["90 min", "1.5 h", "1h30m", "1 Hour  30 minutes"])
def test_lengths_of_time(text):
    limit = rules(time_limit=text).time_limit
    assert limit == timedelta(minutes=90) and duration_text(limit) == "1 h 30 min"


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"grace": "10"}, "not a length of time"),
        ({"time_limit": "0 min"}, "under a minute"),
        ({"time_limit": "999 h"}, "more than 14 days"),
        ({"sections": {"A": {"due": "soon"}}}, "sections.A.due"),
        ({"sections": {"A": {"opens": "2027-03-01"}}}, "comes before"),
        ({"sections": SECTIONS, "due": None}, "no due time"),
    ],
)
def test_bad_rules_are_refused(keys, words):
    with pytest.raises(InputError, match=words):
        rules(**keys)
