"""Messages, hints, limits and the rest of what a key offers."""

import subprocess
import sys

import pytest

from grader.answers import (
    EquationKey,
    ExpressionError,
    FormulaKey,
    Status,
    Symbol,
    read_expression,
    read_unit,
)

UNITS = {"G": "m^3/(kg*s^2)", "M": "kg", "m": "kg", "a": "m", "r": "m", "T": "s", "theta": ""}
PHYSICAL = {name: Symbol(read_unit(unit).dimension) for name, unit in UNITS.items()}
PLAIN = {"x": Symbol(None, "real"), "y": Symbol(), "omega": Symbol()}
PERIOD = "2*pi*sqrt(a^3/(G*M))"


def key(text, symbols=PHYSICAL, **options):
    make = EquationKey if "=" in text else FormulaKey
    return make(read_expression(text, symbols), symbols, **options)


@pytest.mark.parametrize(
    ("expected", "response", "diagnosis"),
    [
        (PERIOD, "4π²a³/GM", "wrong dimension"),
        (PERIOD, "a + M", "wrong dimension"),
        (PERIOD, "2π√(a³/Gm)", "extra symbol"),
        ("a + r", "2a", "missing symbol"),
        (PERIOD, "-2π√(a³/GM)", "wrong sign"),
        (PERIOD, "π√(a³/GM)", "factor of 2"),
        (PERIOD, "2√(a³/GM)", "factor of pi"),
        (PERIOD, "√(a³/GM)", "factor of 2 pi"),
        (PERIOD, "2000π√(a³/GM)", "power of ten"),
        (PERIOD, "360√(a³/GM)", "degrees for radians"),
        (PERIOD, "6.2√(a³/GM)", "near miss"),
        (PERIOD, "8π√(a³/GM)", "numerical factor"),
        ("a*theta", "a θ^2", "wrong power"),
        ("G*M*(2/r - 1/a)", "GM(1/r - 1/a)", "factor in a term"),
        ("a^(1/3)", "a^0.333", "rounded constant"),
        ("a/r", "r/a", "reciprocal"),
        ("sqrt(a/r)", "a/r", "squared"),
        ("a/r", "sqrt(a/r)", "square root"),
        ("G*M*(2/r - 1/a)", "GM(2/r + 1/a)", "sign of a term"),
        ("a*sin(theta)", "a cos θ", "sine for cosine"),
        ("abs(a - r)", "max(a - r, 0)", "part of the domain"),
        ("(a, r, 0)", "(-a, -r, 0)", "wrong sign"),
        ("(a, r, 0)", "(r, a, 0)", "wrong component"),
        ("T = " + PERIOD, "T = a", "wrong dimension"),
        ("T = " + PERIOD, "T = √(a³/GM)", "numerical factor"),
        ("T = " + PERIOD, "T = -2π√(a³/GM)", "wrong sign"),
        ("a = 2*r", "(a - 2r)(a - r) = 0", "extra solutions"),
    ],
)
def test_a_hint_names_the_slip(expected, response, diagnosis):
    verdict = key(expected).judge(response)
    assert (verdict.status, verdict.diagnosis) == (Status.INCORRECT, diagnosis)
    silent = key(expected).judge(response, hints=False)
    assert (silent.message, silent.diagnosis) == ("Incorrect.", None)


def test_a_hint_does_not_say_which_way_a_factor_goes():
    assert key("a").judge("2a").message == key("a").judge("a/2").message


def test_a_symbol_that_cancels_is_not_called_extra_or_missing():
    assert key("a").judge("2a m/m").diagnosis == "factor of 2"
    assert key("a*m/m").judge("2a").diagnosis == "factor of 2"


@pytest.mark.parametrize(
    ("response", "words"),
    [
        ("X + 1", "Did you mean x?"),
        ("Omega y", "Did you mean omega?"),
        ("In(y)", "Did you mean ln?"),
        ("sqt(y)", "Did you mean sqrt?"),
        ("x2", "Did you mean x^2?"),
        ("xz", "'z' is not a symbol of this question. You may use omega, x, y."),
        ("(x + 1", "')' is missing"),
        ("x + 1)", "closes no bracket"),
        ("x + * y", "'*' was not expected after 'x+'"),
        ("1/2x", "(1/2)*x or 1/(2*x)"),
        ("2 3x", "side by side"),
        ("x" * 2001, "2,000 characters"),
        ("(" * 51 + "x" + ")" * 51, "50 levels"),
        ("diff(x, x)", "not a symbol"),
    ],
    ids=lambda text: text[:20],
)
def test_an_invalid_answer_is_told_why(response, words):
    verdict = key("x", PLAIN).judge(response)
    assert verdict.status is Status.INVALID
    assert words in verdict.message
    assert key("x", PLAIN).read(response).error == verdict.message


@pytest.mark.parametrize(
    ("response", "status"),
    [
        ("(" * 50 + "x" + ")" * 50, "correct"),
        ("sqrt(" * 49 + "1" + ")" * 49 + "x", "correct"),
        ("x" + "+y-y" * 499, "correct"),
        ("x" + "/1" * 900, "invalid"),
        ("y/yx" * 490, "invalid"),
        ("x^" * 900 + "x", "invalid"),
        ("sin " * 400 + "x", "invalid"),
        (r"\frac{1}{" * 190 + "x" + "}" * 190, "invalid"),
        ("-" * 1998 + "x", "correct"),
        ("1e" + "9" * 1900, "incorrect"),
        ("x + 0*10^700*(" + "+".join(["erf(y)"] * 280) + ")", "invalid"),
    ],
    ids=lambda text: text[:20],
)
def test_answers_at_the_limits(response, status):
    assert key("x", PLAIN).judge(response).status.value == status


def test_reading_does_not_depend_on_the_key():
    assert key("a").read("GM/2r") == key("r").read("GM/2r")
    assert key("a").read("GM/2r").latex == r"\frac{G M}{2 r}"


def test_rounded_constants_get_a_note_unless_the_part_is_exact():
    assert "rounded" in key(PERIOD).judge("6.283√(a³/GM)").message
    for expected, lead in ((PERIOD, ""), ("T = " + PERIOD, "T = ")):
        verdict = key(expected, exact=True).judge(lead + "6.283√(a³/GM)")
        assert (verdict.status, verdict.diagnosis) == (Status.INCORRECT, "rounded constant")


def test_the_decimal_comma():
    assert key("1.5*y", PLAIN, decimal="comma").judge("1,500y").status is Status.CORRECT
    assert key("1.5*y", PLAIN).judge("1,500y").status is Status.INCORRECT
    vector = key("(y/2, 1.5)", PLAIN, decimal="comma")
    assert vector.judge("(0,5y, 1,5)").status is Status.CORRECT


def test_a_verdict_carries_the_formula_for_later_parts():
    value = key("a").judge("2r").value
    assert key("r + r").accepts(value)
    assert not key("r").accepts(value)
    assert not key("x", PLAIN).accepts(value)
    assert not key("(r, r)").accepts(value)


def test_a_key_may_hold_calculus_that_stays_numerical():
    numerical = key("root(x^3 - y, x, 0, 1 + y)", PLAIN)
    assert numerical.judge("∛y").status is Status.CORRECT
    assert numerical.judge("√y").status is Status.INCORRECT


@pytest.mark.parametrize("text", ["sqrt(-1 - x^2)", "1/0", "x^2 = -1", "x > 1"])
def test_a_key_that_no_answer_could_match_is_refused(text):
    with pytest.raises(ExpressionError):
        key(text, PLAIN)


def test_verdicts_and_hints_load_no_heavy_library():
    script = (
        "import sys; from grader.answers import check_answer as c;"
        "c('x/2', 'x', kind='expression'); c('x = y', '2x = y', kind='equation');"
        "print({'sympy', 'numpy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"


def test_shorthand_is_said_and_never_takes_a_name_of_the_problem():
    symbols = {"omega": Symbol(), "r_0": Symbol()}
    formula = read_expression("omega*r_0", symbols)
    verdict = FormulaKey(formula, symbols).judge("w r")
    assert verdict.message == "Correct. r was read as r_0. w was read as omega."
    for others in (["r"], ["r_max"]):
        assert FormulaKey(formula, symbols, others=others).judge("w r").status is Status.INVALID
