"""Derivatives, integrals and solutions in authors' expressions."""

import sys

import pytest

from grader.answers import ExpressionError, FormulaKey, Symbol, read_expression
from grader.answers.expressions import calculus

SYMBOLS = {name: Symbol() for name in ("r", "k", "m", "L", "a", "b", "n", "x")}
SYMBOLS["E"] = Symbol(None, "negative")


def resolved(text):
    return read_expression(text, SYMBOLS).resolve(SYMBOLS)


@pytest.mark.parametrize(
    ("text", "result"),
    [
        ("-diff(-k*exp(-r/a)/r, r)", "-k*exp(-r/a)*(1/r^2 + 1/(a*r))"),
        ("diff(k/r^n, r, 2)", "n*(n + 1)*k/r^(n + 2)"),
        ("solve(diff(L^2/(2*m*r^2) - k/r, r) = 0, r)", "L^2/(m*k)"),
        ("solve(x^2 + a*x = b, x)", "(sqrt(a^2 + 4*b) - a)/2"),
        ("integrate(k/r^2, r)", "-k/r"),
        ("integrate(k/r^3, r, r, inf)", "k/(2*r^2)"),
        ("at(diff(k*r^4, r, 2), r, a)", "12*k*a^2"),
        ("diff((r*cos(x), r*sin(x), 0), x)", "(-r*sin(x), r*cos(x), 0)"),
    ],
)
def test_the_result_can_be_typed_by_a_student(text, result):
    key = FormulaKey(read_expression(result, SYMBOLS), SYMBOLS)
    assert key.judge(resolved(text).text).status.value == "correct"


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("integrate(k/r, r, a, b)", "k*ln(b/a)"),
        ("solve(m*x^2 = k/r, x)", "sqrt(k/(m*r))"),
        ("3*diff(k*ln(r/a), r)/r + diff(k*ln(r/a), r, 2)", "2*k/r^2"),
    ],
)
def test_results_are_arranged_as_in_a_textbook(text, printed):
    assert resolved(text).text == printed


def test_an_integral_that_may_diverge_stays_numerical():
    assert resolved("integrate(k/r^n, r, a, inf)").text == "integrate(k/r^n, r, a, inf)"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("solve(E = L^2/r^2 - k/r, r)", "has 2 solutions"),
        ("solve(x = -a, x)", "No solution"),
        ("diff(9^9^9^9*r, r)", "too large"),
        ("integrate((r + a + b + k + m + L)^50*sin(r), r)", "too high"),
        ("solve(r^2.0001 + r^0.37 = k, r)", "use root"),
    ],
)
def test_what_cannot_be_done_is_refused(text, words):
    with pytest.raises(ExpressionError, match=words):
        resolved(text)


def test_sympy_is_stopped_after_a_fixed_number_of_calls(monkeypatch):
    monkeypatch.setattr(calculus, "MAX_CALLS", 50_000)
    hooks = sys.gettrace(), sys.getprofile()
    with pytest.raises(ExpressionError, match="No closed form"):
        resolved("integrate(1/(x^7 + a*x + b)^3, x)")
    assert (sys.gettrace(), sys.getprofile()) == hooks
    assert resolved("diff(x^5, x)").text == "5*x^4"
