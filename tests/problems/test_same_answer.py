import pytest

from grader.problems import parse_problem

PROBLEM = """
format: 1
title: T
text: T
symbols: {a: {unit: m}, b: {unit: m}}
parts:
  time: {ask: T, value: 2.4, unit: h}
  rounded: {ask: T, value: 2.4, unit: h, figures: 3}
  length: {ask: T, value: 3, unit: au}
  rate: {ask: T, value: 3, unit: rad/s}
  velocity: {ask: T, value: "(1, 2)", unit: m/s}
  sum: {ask: T, formula: 2 a + b}
  law: {ask: T, equation: a = 2 b}
  shape:
    ask: T
    shuffle: false
    several: true
    choice: [{text: Circle, right: true}, Ellipse, Parabola]
"""


@pytest.mark.parametrize(
    ("part", "one", "other", "same"),
    [
        ("length", "99 au", "99au", True),
        ("length", "99 au", "r = 9.9e1 AU", True),
        ("length", "99 au", "1.481e10 km", True),
        ("length", "99 au", "99", False),
        ("length", "99 au", "99 km", False),
        ("length", "99 au", "99 yr", False),
        ("length", "99 au", "-99 au", False),
        ("length", "((", "((", True),
        ("length", "((", "))", False),
        ("time", "152.9 min", "2.548 h", True),
        ("time", "2 h", "120 min", True),
        ("time", "1500 s", "1.5e3 s", True),
        ("time", "1 h 30 min", "90 min", True),
        ("time", "2 h", "2.4 h", False),
        ("time", "2 h", "144 min", False),
        ("time", "2 h", "1e2 min", False),
        ("time", "2.548 h", "2.549 h", False),
        ("time", "2.548 h", "153 min", False),
        ("time", "2.5 h", "2.50 h", False),
        ("rounded", "2.4 h", "144 min", False),
        ("rounded", "2.40 h", "144 min", True),
        ("rate", "5 Hz", "5 rad/s", False),
        ("velocity", "(3, 4) m/s", "3i m/s + 4j m/s", True),
        ("velocity", "(3, 4) m/s", "(3, 5) m/s", False),
        ("sum", "a+b", "b + a", True),
        ("sum", "a+b", "a - b", False),
        ("sum", "pi a", "3.142 a", False),
        ("sum", "a/0", "b/0", False),
        ("law", "a = b", "b - a = 0", True),
        ("law", "a = b", "a = 3 b", False),
        ("shape", "B", "ellipse", True),
        ("shape", "B, C", "c and b", True),
        ("shape", "B", "B, C", False),
        ("shape", "X", "Y", False),
    ],
)
def test_the_same_answer_typed_twice(part, one, other, same):
    question = parse_problem(PROBLEM).draw("seed", "student").question(part)
    assert question.same_answer(one, other) is same
    assert question.same_answer(other, one) is same


def test_the_decimal_mark_decides_what_a_comma_means():
    question = parse_problem(PROBLEM).draw("seed", "student").question("time")
    assert question.same_answer("2,548 h", "152,9 min", "comma")
    assert not question.same_answer("2,548 h", "152.9 min", "point")
