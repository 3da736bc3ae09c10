"""Symbols that are functions or vectors, and the ways to write their derivatives."""

import pytest

from grader.answers import (
    Expression,
    ExpressionError,
    FormulaKey,
    Symbol,
    read_expression,
    read_unit,
)
from grader.answers.expressions.derivatives import total_derivative, with_derivatives
from grader.answers.expressions.parsing.reader import read_student
from grader.answers.expressions.parsing.vocabulary import vocabulary_for
from grader.answers.expressions.printing import to_text


def symbol(unit, of=None, vector=False):
    return Symbol(read_unit(unit).dimension, "positive", of, vector)


SYMBOLS = with_derivatives(
    {
        "t": symbol("s"),
        "m": symbol("kg"),
        "r_0": symbol("m"),
        "e": symbol("1"),
        "theta_0": symbol("rad"),
        "r": symbol("m", "t"),
        "x_1": symbol("m", "t"),
        "theta": symbol("rad", "t"),
        "u": symbol("1/m", "theta"),
        "V": symbol("J", "r"),
        "r_vec": symbol("m", "t", vector=True),
        "p": symbol("kg*m/s", "t", vector=True),
    }
)


def read(text, symbols=SYMBOLS):
    dimensions = {name: each.dimension for name, each in symbols.items()}
    return read_student(text, vocabulary_for(symbols), dimensions)[0]


READINGS = {
    "r": ["r(t)", "r(θ)", r"r\left(t\right)"],
    "r_dot": ["r'", "ṙ", "dr/dt", "d r / d t", r"\frac{dr}{dt}", "r'(t)", "d/dt r", "dr(t)/dt",
              r"\frac{\mathrm{d}r}{\mathrm{d}t}", "diff(r, t)", "(dr)/(dt)", r"\dot{r}(t)"],
    "r_ddot": ["r''", r"\ddot r", "d^2r/dt^2", "d²r/dt²", r"\frac{d^2 r}{dt^2}", "d/dt(dr/dt)",
               r"\frac{d^{2}}{dt^{2}} r", "d r_dot/dt", r"\frac{d\dot r}{dt}", "r″"],
    "r_dddot": ["r'''", "d^3r/dt^3"],
    "x_1_ddot": ["x1''", r"\ddot x_1", r"\ddot{x}_1", "ẍ₁", "d^2x_1/dt^2"],
    "m*r_dot^2": ["m (dr/dt)^2", "m r'^2", r"m\left(\frac{dr}{dt}\right)^2"],
    "m*r_dot": ["m dr/dt", "mdr/dt", "d(mr)/dt"],
    "2*r*r_dot*theta_dot + r^2*theta_ddot": [
        "d/dt(r^2 theta_dot)", "(d/dt)(r²θ')", r"\frac{d}{dt}\left(r^2\dot\theta\right)",
        "d(r^2 θ_dot)/dt", r"\frac{d(r^2\dot\theta)}{dt}", "(r^2 θ')'", "d/dt [r^2 dθ/dt]"],
    "u_prime": ["du/dθ", "u'", "u'(θ)", r"\frac{du}{d\theta}", "du/dtheta"],
    "u_prime_prime": ["d²u/dθ²", "u''", "diff(u, theta, 2)", r"\frac{d^2u}{d\theta^2}"],
    "u_prime*theta_dot": ["du/dt", "u_dot", r"\dot u"],
    "r_dot/theta_dot": ["dr/dθ", "diff(r, theta)"],
    "V": ["V(r)"],
    "V_prime": ["V'(r)", "dV/dr", "∂V/∂r", r"\frac{\partial V}{\partial r}"],
    "V(r_0)": ["V(r_0)", "V(r0)"],
    "V_prime_prime(r_0)*(r - r_0)": ["V''(r_0)(r - r_0)"],
    "V_prime(2*r)*2*r_dot": ["d/dt V(2r)"],
    "u(theta_0 + pi)": ["u(θ_0 + π)"],
    "r(0)": ["r(0)"],
    "r*(1 + e*cos(theta))": ["r(1 + e cos θ)"],
    "u*(1 + e*cos(theta))": ["u(1 + e cos θ)"],
    "r*theta_dot^2": ["r(dθ/dt)^2", "r(θ')^2"],
    "cross(r_vec, p)": ["r_vec × p", r"\vec r \times \vec p",
                        r"\mathbf{r}\times\mathbf{p}", "r⃗ × p⃗"],
    "r_vec_dot": [r"\dot{\vec r}", r"\frac{d\vec{r}}{dt}", "r_vec'", r"\vec{\dot r}", "ṙ⃗"],
    "dot(p, p)": ["p·p", "p^2", r"p \cdot p"],
    "cross(r_vec_dot, p) + cross(r_vec, p_dot)": ["d/dt(r_vec × p)"],
}  # fmt: skip


@pytest.mark.parametrize(("meant", "typed"), [(k, t) for k, ts in READINGS.items() for t in ts])
def test_reading(meant, typed):
    assert to_text(read(typed)) == meant


@pytest.mark.parametrize("typed", ["d^2r/dt", "dr", "d^5r/dt^5", "p*p", "(m)'", "d/dt"])
def test_refusals(typed):
    with pytest.raises(ExpressionError):
        read(typed)


def test_a_derivative_has_its_dimension_and_is_real():
    assert SYMBOLS["r_ddot"] == Symbol(read_unit("m/s^2").dimension, "real", "t")
    assert SYMBOLS["V_prime"].dimension == read_unit("N").dimension


def test_a_symbol_d_does_not_stop_derivatives():
    symbols = {**SYMBOLS, "d": symbol("m")}
    assert to_text(read("d dr/dt", symbols)) == "d*r_dot"


@pytest.mark.parametrize(
    "text",
    [f"{name}(x/3)" for name in "sqrt exp ln sin cos tan sec csc cot sinh cosh tanh sech csch coth "  # noqa: SIM905
     "asin acos atan asinh atanh erf abs".split()]
    + ["acosh(2 + x)", "atan2(x, a - x^2)", "x^x", "a^x/(x - a)^3", "-x*a*sin(x)^2"],
)  # fmt: skip
def test_derivatives_agree_with_sympy(text):
    symbols = {"x": Symbol(None, (0, 1)), "a": Symbol()}
    ours = total_derivative(read_expression(text, symbols).tree, "x", symbols)
    key = FormulaKey(read_expression(f"diff({text}, x)", symbols), symbols)
    assert key.accepts(Expression(ours))
