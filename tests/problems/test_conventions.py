"""Turns and degrees of temperature in keys. The expected values were worked out separately."""

import pytest

from grader import InputError
from grader.jobs.lint.run import lint_problem
from grader.problems import parse_problem


def problem(given, key, unit="", more="", name="x", ask="Find it.", text="t"):
    return parse_problem(
        f"format: 1\ntitle: t\ntext: {text}\ngiven: {{{given}}}\n{more}\n"
        f"parts:\n  {name}: {{ask: {ask}, value: {key}, unit: '{unit}'}}\n"
    )


def outcome(problem):
    findings = lint_problem(problem, 1).findings
    return [*problem.draw("s", "a").answers.values()][-1], *(f.rule for f in findings)


def status(problem, response):
    return problem.draw("s", "a").mark({"x": response})[0].status


COIL = "N: 200 turns, I: 2 A, r: 0.1 m, B: 0.5 T, A: 0.01 m^2, omega: 60 rpm, f: 60 rpm"
MU = "constants: [mu_0]"


@pytest.mark.parametrize(
    ("given", "key", "unit", "expected"),
    [
        ("f: 60 rpm", "1/f", "s", "1.000 s"),
        ("rate: 60 rpm, N: 30", "N/rate", "s", "30.00 s"),
        ("f: 60 rpm", "f", "Hz", "1.000 Hz"),
        ("omega: 60 rpm", "omega", "Hz", "1.000 Hz"),
        ("f: 60 rpm", "2*pi*f", "rad/s", "6.283 rad/s"),
        ("f: 60 rpm, r: 2 m", "2*pi*f*r", "m/s", "12.57 m/s"),
        ("f: 60 rpm, r: 2 m", "4*pi^2*f^2*r", "m/s^2", "78.96 m/s^2"),
        ("n: 60 rpm, r: 2 m", "(2*pi*n)^2*r", "m/s^2", "78.96 m/s^2"),
        ("n: 60 rpm, d: 2 m", "pi*d*n", "m/s", "6.283 m/s"),
        ("f: 60 rpm, t: 5 s", "f*t", "", "5"),
        ("f: 60 rpm, t: 0.25 s", "sin(2*pi*f*t)", "", "1"),
        ("N: 20 oscillations, t: 30 s", "t/N", "s", "1.500 s"),
        ("N: 20 rev, t: 10 s", "N/t", "Hz", "2.000 Hz"),
        ("f: 50 cycles/s, lambda: 2 m", "f*lambda", "m/s", "100.0 m/s"),
        ("T: 90 min", "1/T", "rev/d", "16.00 rev/d"),
        ("T: 90 min, t: 1 d", "t/T", "orbits", "16.00 orbits"),
        ("f: 50 Hz", "f", "rpm", "3000 rpm"),
        ("v: 2 m/s, r: 1 m", "v/(2*pi*r)", "rev/s", "0.3183 rev/s"),
        ("omega: 10 rad/s", "omega/(2*pi)", "rpm", "95.49 rpm"),
        ("omega: 60 rpm, t: 5 s", "omega*t/(2*pi)", "rev", "5.000 rev"),
        ("w: 10 rad/s, alpha: 1 rad/s^2", "w^2/(4*pi*alpha)", "rev", "7.958 rev"),
        ("s: 100 m, d: 0.6 m", "s/(pi*d)", "rev", "53.05 rev"),
        ("d: 0.1 arcsec/orbit, T: 88 d", "d/T", "arcsec/century", "41.51 arcsec/century"),
        ("n: 16 turns/cm, L: 0.2 m", "n*L", "", "320"),
        ("d: 0.5 mm", "1/d", "turns/m", "2000 turns/m"),
        (COIL, "N*I*A", "A m^2", "4.000 A m^2"),
        (COIL, "N*I*pi*r^2", "A m^2", "12.57 A m^2"),
        (COIL, "2*pi*r*N", "m", "125.7 m"),
        (COIL, "N*B*A*omega", "V", "6.283 V"),
        (COIL, "N*B*A*2*pi*f", "V", "6.283 V"),
        (COIL + ", V: 12 V", "V/(B*A*omega)", "turns", "382.0 turns"),
        ("V1: 120 V, V2: 12 V, N1: 500 turns", "N1*V2/V1", "turns", "50.00 turns"),
        ("V1: 120 V, N2: 50 turns, N1: 500 turns", "V1*N2/N1", "V", "12.00 V"),
        # These were right when every turn was an angle, and keep their keys.
        ("omega: 60 rpm, r: 2 m", "omega*r", "m/s", "12.57 m/s"),
        ("f: 60 rpm, r: 2 m", "f^2*r", "m/s^2", "78.96 m/s^2"),
        ("f: 60 rpm", "2*pi/f", "s", "1.000 s"),
        ("f: 60 rpm", "f", "rad/s", "6.283 rad/s"),
        ("f: 60 rpm", "f/(2*pi)", "Hz", "1.000 Hz"),
        ("f: 60 rpm, t: 5 s", "f*t", "rev", "5.000 rev"),
        ("w: 60 rpm, t: 5 s", "w*t/(2*pi)", "", "5"),
        ("w: 60 rpm, I: 2 kg m^2", "I*w^2/2", "J", "39.48 J"),
        ("w: 60 rpm, t: 2 s, alpha: 1 rad/s^2", "w*t + alpha*t^2/2", "rev", "2.318 rev"),
        ("theta: 3 rev, tau: 2 N m", "tau*theta", "J", "37.70 J"),
        ("T: 2 s", "2*pi/T", "rpm", "30.00 rpm"),
        ("g: 10 m/s^2, r: 10 m", "sqrt(g/r)", "rpm", "9.549 rpm"),
        ("T: 2 s", "unit(rev)/T", "rpm", "30.00 rpm"),
        (COIL, "N/unit(rev)*I*A", "A m^2", "4.000 A m^2"),
        (COIL, "B*pi*r^2*omega", "V", "0.09870 V"),
    ],
)
def test_a_turn_whose_meaning_is_clear(given, key, unit, expected):
    assert outcome(problem(given, key, unit)) == (expected,)


@pytest.mark.parametrize(
    ("given", "key", "unit", "name", "as_angle", "as_count"),
    [
        ("n: 60 rpm, L: 2 m", "pi*L*n", "m/s", "n", "39.48 m/s", "6.283 m/s"),
        ("n: 60 rpm, C: 2 m", "C*n", "m/s", "n", "12.57 m/s", "2.000 m/s"),
        ("omega: 60 rpm, t: 5 s", "omega*t", "", "omega", "31.42", "5"),
        ("f: 2 cycles/s, A: 1 m", "f*A", "m/s", "f", "12.57 m/s", "2.000 m/s"),
        ("N: 3 turns, V: 1 V/m, r: 1 m", "V*r*N", "V", "N", "18.85 V", "3.000 V"),
        ("omega: 60 rpm", "1/omega", "s", "omega", "0.1592 s", "1.000 s"),
        ("v: 2 m/s, C: 1 m", "v/C", "rev/s", "x", "0.3183 rev/s", "2.000 rev/s"),
        (COIL, "N*I/(2*pi*r)", "A/m", "N", "4000 A/m", "636.6 A/m"),
    ],
)
def test_an_unclear_turn_is_an_angle_with_a_warning(given, key, unit, name, as_angle, as_count):
    assert outcome(problem(given, key, unit)) == (as_angle, "turns")
    assert outcome(problem(given, key, unit, f"turns: {{{name}: angle}}")) == (as_angle,)
    assert outcome(problem(given, key, unit, f"turns: {{{name}: count}}")) == (as_count,)
    assert outcome(problem(given, key, unit, "turns: count")) == (as_count,)


@pytest.mark.parametrize(
    ("let", "key", "unit", "expected"),
    [
        ("w: 2*pi*f", "w*r", "m/s", "12.57 m/s"),
        ("T: 1/f", "2*pi*r/T", "m/s", "12.57 m/s"),
        ("T: 1/f", "2*pi*T", "s", "1.000 s"),
        ("T: {value: 1/f, unit: s}", "r/T", "m/s", "2.000 m/s"),
        ("law: {formula: 2*pi*f*r}", "law", "m/s", "12.57 m/s"),
    ],
)
def test_turns_are_followed_through_a_let(let, key, unit, expected):
    assert outcome(problem("f: 60 rpm, r: 2 m", key, unit, f"let: {{{let}}}")) == (expected,)


def test_a_listed_mistake_takes_turns_as_its_key_does():
    listed = problem("f: 60 rpm", "1/f, mistakes: {value: 2*pi/f, hint: Not omega.}", "s")
    assert listed.draw("s", "a").mark({"x": "6.28 s"})[0].hint == "Not omega."


@pytest.mark.parametrize("more", ["turns: {g: count}", "turns: both", "temperatures: {f: hot}"])
def test_a_wrong_declaration_is_refused(more):
    with pytest.raises(InputError, match=r"problem\.yaml:5"):
        problem("f: 60 rpm", "1/f", "s", more)


WATER = "m: 2 kg, c: 4000 J/(kg °C), Q: 80 kJ, T1: 20 °C, T2: 50 °C, dT: 5 °C"


@pytest.mark.parametrize(
    ("given", "key", "unit", "expected"),
    [
        (WATER, "m*c*(T2 - T1)", "kJ", "240.0 kJ"),
        (WATER, "m*c*dT", "kJ", "40.00 kJ"),
        (WATER, "m*c*ln(T2/T1)", "J/K", "779.5 J/K"),
        (WATER, "T1 + Q/(m*c)", "°C", "30.00 °C"),
        (WATER, "T1 + dT", "°C", "25.00 °C"),
        (WATER, "Q/(m*c)", "°C", "10.00 °C"),
        (WATER, "T2 - T1", "°C", "30.00 °C"),
        (WATER, "T2 - T1", "°F", "54.00 °F"),
        (WATER, "dT", "°F", "9.000 °F"),
        (WATER, "(T1 + T2)/2", "°F", "95.00 °F"),
        (WATER, "2*T1", "°C", "313.2 °C"),
        (WATER, "1 - T1/T2", "%", "9.284 %"),
        ("y: 15 C°, c: 2 J/C°", "c*y", "J", "30.00 J"),
        ("T: 0 °C, v: 331 m/s", "v*sqrt(T/(273*unit(K)))", "m/s", "331.1 m/s"),
        ("r: 2 °C/min, t: 5 min", "r*t", "°C", "10.00 °C"),
        ("T: -40 °F", "T", "°C", "-40.00 °C"),
        ("T: {from: 5, to: 5, unit: degC}", "T", "°F", "41.00 °F"),
        ("p: 100 kPa, V: 24.942 L, n: 1 mol, R: 8.314 J/(mol K)", "p*V/(n*R)", "°C", "26.85 °C"),
        ("T: 26.85 °C, V: 24.942 L, n: 1 mol, R: 8.314 J/(mol K)", "n*R*T/V", "kPa", "100.0 kPa"),
        ("m: 1 kg", "100", "°C", "100.0 °C"),
    ],
)
def test_celsius_and_fahrenheit(given, key, unit, expected):
    assert outcome(problem(given, key, unit)) == (expected,)


def test_a_difference_is_known_by_its_wording_or_by_being_declared():
    given = "C: 2 kJ/K, y: 5 °C"
    assert outcome(problem(given, "C*y", "kJ")) == ("556.3 kJ", "temperature")
    assert outcome(problem(given, "C*y", "kJ", text="It is warmed by {{ y }}.")) == ("10.00 kJ",)
    assert outcome(problem(given, "C*y", "kJ", "temperatures: {y: difference}")) == ("10.00 kJ",)
    assert outcome(problem(given, "C*y", "kJ", "temperatures: {y: absolute}")) == ("556.3 kJ",)
    wall = "P: 5 W, R: 2 K/W"
    assert outcome(problem(wall, "P*R", "°C")) == ("-263.2 °C", "temperature")
    assert outcome(problem(wall, "P*R", "°C", ask="Find the temperature rise.")) == ("10.00 °C",)


@pytest.mark.parametrize(
    ("key", "unit", "rule"),
    [
        ("T1 + T2", "°C", "temperature"),
        ("331 + 0.6*T1/unit(K)", "", "temperature"),
        ("9/5*T1 + 32*unit(K)", "°F", "conversion"),
        ("T1 + 273.15*unit(K)", "K", "conversion"),
    ],
)
def test_a_temperature_that_is_converted_twice(key, unit, rule):
    assert outcome(problem(WATER, key, unit))[1:] == (rule,)


@pytest.mark.parametrize(
    ("key", "unit", "right", "wrong"),
    [
        ("T1", "°C", ["20.1 °C", "293.15 K", "68 °F"], ["20.5 °C", "20 K"]),
        ("T1, tolerance: 0.5 °C", "°C", ["20.4 °C", "293 K"], ["20.6 °C"]),
        ("T1, tolerance: 0.9 °F", "K", ["20.4 °C"], ["20.6 °C"]),
        ("T1, tolerance: ±1", "°F", ["68.9 °F"], ["69.2 °F"]),
        ("T1 + dT/12, figures: 2", "°C", ["20 °C"], ["21 °C"]),
        ("T2 - T1", "°C", ["30 °C", "30 K", "54 °F"], ["303.15 K", "86 °F"]),
        ("T2 - T1", "K", ["30 °C", "30 K"], ["-243.15 °C"]),
    ],
)
def test_answers_on_a_temperature_scale(key, unit, right, wrong):
    asked = problem(WATER, key, unit)
    assert {status(asked, response) for response in right} == {"correct"}
    assert {status(asked, response) for response in wrong} == {"incorrect"}


def test_a_scale_is_no_factor():
    with pytest.raises(InputError, match="name this one as a given"):
        problem(WATER, "100*unit(°C) - T1", "K")
