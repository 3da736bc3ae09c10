"""Histories on which the routes once disagreed, or easily could, each with its right marks."""

from datetime import timedelta
from itertools import permutations

import pytest

from tests.web.routes.histories import CLOSES, DUE

EARLY, LATE, CLOSED = DUE - timedelta(days=1), DUE + timedelta(hours=2), CLOSES + timedelta(hours=2)
HALF_A_MINUTE = timedelta(seconds=30)
SHOWN, WITHHELD = ["immediate"], ["after_due", "never"]
ALWAYS = SHOWN + WITHHELD

# The feedback rules, other rules, the answers in order, and the points for 1a and 1c.
# {a} is the key of 1a, and {rough} that key to one figure. {T} is the key of 1c, and {carried} the
# 1c that follows from 12000 km.
CASES = {
    "a repeat in another spelling costs no attempt": (
        ALWAYS,
        {"attempts": 2},
        [(EARLY, "1a", "99 au"), (EARLY, "1a", "99au"), (EARLY, "1a", "{a} km")],
        (1, 0),
    ),
    "a repeat in another unit costs no attempt": (
        ALWAYS,
        {"attempts": 2},
        [(EARLY, "1c", "252.9 min"), (EARLY, "1c", "4.215 h"), (EARLY, "1c", "{T} min")],
        (0, 2),
    ),
    "an older answer sent again costs no attempt": (
        ALWAYS,
        {"attempts": 3},
        [(EARLY, "1a", text) for text in ("99 au", "98 au", "99 au", "{a} km")],
        (1, 0),
    ),
    "a right answer is no repeat of a rounder wrong one": (
        ALWAYS,
        {},
        [(EARLY, "1a", "{rough} km"), (LATE, "1a", "{a} km")],
        (0.75, 0),
    ),
    "an answer retyped late keeps its time": (
        ALWAYS,
        {},
        [(EARLY, "1a", "{a} km"), (LATE, "1a", "{a}km")],
        (1, 0),
    ),
    "an error is carried to a part that was sent first": (
        ALWAYS,
        {},
        [(EARLY, "1c", "{carried} min"), (EARLY, "1a", "12000 km")],
        (0, 2),
    ),
    "carried credit is late if the earlier part is": (
        ALWAYS,
        {},
        [(EARLY, "1c", "{carried} min"), (LATE, "1a", "12000 km")],
        (0, 1.5),
    ),
    "a right answer is not made late by the earlier part": (
        ALWAYS,
        {},
        [(EARLY, "1c", "{T} min"), (LATE, "1a", "{a} km")],
        (0.75, 2),
    ),
    "an error is not carried from after the close": (
        ALWAYS,
        {},
        [(EARLY, "1c", "{carried} min"), (CLOSED, "1a", "12000 km")],
        (0, 0),
    ),
    "a wrong dimension is not carried": (
        SHOWN,
        {},
        [(EARLY, "1a", "1.2e7 kg"), (EARLY, "1c", "{carried} min")],
        (0, 0),
    ),
    "a zero is not carried": (SHOWN, {}, [(EARLY, "1a", "0 km"), (EARLY, "1c", "0 min")], (0, 0)),
    "an unreadable answer displaces nothing": (
        ALWAYS,
        {},
        [(EARLY, "1a", "{a} km"), (EARLY, "1a", "((")],
        (1, 0),
    ),
    "an unreadable answer costs no attempt": (
        ALWAYS,
        {"attempts": 1},
        [(EARLY, "1a", "(("), (EARLY, "1a", "{a} km")],
        (1, 0),
    ),
    "an answer after the close displaces nothing": (
        ALWAYS,
        {},
        [(EARLY, "1a", "{a} km"), (CLOSED, "1a", "99 au")],
        (1, 0),
    ),
    "an answer too late to earn anything displaces nothing": (
        WITHHELD,
        {"late_penalty": "25% per day"},
        [(EARLY, "1a", "{a} km"), (DUE + timedelta(days=6), "1a", "99 au")],
        (1, 0),
    ),
    "hours, minutes and seconds are a time": (SHOWN, {}, [(EARLY, "1c", "{clock}")], (0, 2)),
    "the last minute is on time, and the next is late": (
        SHOWN,
        {},
        [(DUE + HALF_A_MINUTE, "1a", "{a} km"), (DUE + 2 * HALF_A_MINUTE, "1c", "{T} min")],
        (1, 1.5),
    ),
    "the last minute is open, and the next is closed": (
        SHOWN,
        {},
        [(CLOSES + HALF_A_MINUTE, "1a", "{a} km"), (CLOSES + 2 * HALF_A_MINUTE, "1c", "{T} min")],
        (0.75, 0),
    ),
    "a daily penalty stops at zero": (
        SHOWN,
        {"late_penalty": "25% per day"},
        [(EARLY, "1c", "{T} min"), (DUE + timedelta(days=6), "1a", "{a} km")],
        (0, 2),
    ),
    "without feedback, going back to a replaced answer takes the new time": (
        WITHHELD,
        {},
        [(EARLY, "1a", "{a} km"), (EARLY, "1a", "99 au"), (LATE, "1a", "{a} km")],
        (0.75, 0),
    ),
    "without feedback the last answer counts": (
        WITHHELD,
        {},
        [(EARLY, "1a", "{a} km"), (EARLY, "1a", "99 au")],
        (0, 0),
    ),
}


def numbers(course):
    a, period = (course.keys()[label].split()[0] for label in ("1a", "1c"))
    clock = str(timedelta(seconds=round(60 * float(period))))
    carried = f"{course.period(12000):.4g}"
    return {"a": a, "rough": f"{float(a):.0e}", "T": period, "carried": carried, "clock": clock}


@pytest.mark.parametrize(
    ("name", "feedback"), [(name, feedback) for name in CASES for feedback in CASES[name][0]]
)
def test_every_route_gives_the_right_marks(routes, name, feedback):
    _, rules, answers, (axis, period) = CASES[name]
    course = routes(**{"feedback": feedback, "late_penalty": "25%"} | rules)
    history = [
        (at + timedelta(seconds=order), {label: text.format(**numbers(course))})
        for order, (at, label, text) in enumerate(answers)
    ]
    marks = {r: getattr(course, r)([history]) for r in ("site", "gradescope", "grade")}
    assert marks == {route: [[axis, 0, period, 0]] for route in marks}


def test_hours_minutes_and_seconds_are_a_time_in_an_answer_file(routes, tmp_path):
    course = routes()
    (folder := tmp_path / "answers").mkdir()
    (folder / "s0000.txt").write_text(f"student: s0000\n1c: {numbers(course)['clock']}\n")
    assert course.grade_from(folder) == [[0, 0, 2, 0]]


@pytest.mark.parametrize("feedback", ["immediate", "never"])
def test_carried_credit_is_the_same_in_every_order(routes, feedback):
    orders = list(permutations(["1a", "1b", "1c"]))
    course, histories = routes(len(orders), feedback=feedback), []
    for index, order in enumerate(orders):
        period = f"{course.period(12000, index):.4g} min"
        answers = {"1a": "12000 km", "1b": "2 pi sqrt(a^3/mu)", "1c": period}
        histories.append(
            [(EARLY + timedelta(hours=n), {p: answers[p]}) for n, p in enumerate(order)]
        )
    for route in (course.site, course.gradescope, course.grade):
        assert route(histories) == [[0, 1, 2, 0]] * len(orders)
