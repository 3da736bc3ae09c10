# ruff: noqa: E501
"""Conditions, and general solutions with arbitrary constants. The answers are model-labelled."""

from fractions import Fraction
from functools import cache
from pathlib import Path

import pytest

from grader import InputError, check_answer
from grader.jobs.lint.run import lint_problem
from grader.problems import load_problem, parse_problem

PROBLEMS = {
    "power": """
symbols: {n: {unit: 1, domain: real}, e: 1, x: {unit: 1, domain: real}, theta: {unit: rad, domain: [0, 3.14]}}
text: A power law.
parts:
  stable:
    ask: For which $n$ is the circle stable?
    condition: n > -3
    mistakes: {condition: n > -2, hint: The barrier goes as the cube.}
  closed: {ask: When is the orbit closed?, condition: 0 <= e < 1}
  outside: {ask: Where is it?, condition: x < -1 or x >= 2}
  root: {ask: Where is it?, condition: x^2 < 2}
  but: {ask: Which powers?, condition: n > -3 and n != -1}
  slides: {ask: Where does it stay on?, condition: theta < acos(2/3)}
  only: {ask: Which power?, condition: n = -2 or n = 1}
""",
    "escape": """
constants: [G]
given: {M: 5.97e24 kg, R: 6371 km}
symbols: {v: m/s, r: m, m: kg, k: J*m, L: J*s, E: {unit: J, domain: real}, w: 1/s}
relations: w = v/r
text: A planet has $M = {{ M }}$ and $R = {{ R }}$.
parts:
  v_c: {ask: Find the circular speed., value: sqrt(G*M/R), unit: km/s}
  leaves: {ask: For which $v$ does it escape?, condition: v >= sqrt(2)*v_c, unit: km/s}
  orbits: {ask: For which $v$ does it orbit?, condition: sqrt(G*M/R) <= v < sqrt(2*G*M/R)}
  shell: {ask: Where is the shell?, condition: 6400 km < r < 6450 km}
  above: {ask: Where is space?, condition: r > R + 100*unit(km)}
  bound: {ask: For which $E$ is it bound?, condition: -m*k^2/(2*L^2) <= E < 0}
  fast: {ask: When is it unbound?, condition: m*v^2/2 > k/r}
  named: {ask: Where?, condition: r > 2*R, in_terms_of: [r, R]}
""",
    "motion": """
given: {k: 4 N/m, m: 1 kg}
let: {omega: sqrt(k/m)}
symbols: {t: s, g: m/s^2, b: 1/s, r: m, K: J*m, x: {unit: 1, domain: real}}
text: A spring has $k = {{ k }}$ and $m = {{ m }}$.
parts:
  swing:
    ask: Find $x(t)$.
    formula: A*cos(omega*t) + B*sin(omega*t)
    arbitrary: [A, B]
    mistakes: {formula: A*exp(omega*t) + B*exp(-omega*t), hint: The force restores.}
  grow: {ask: Solve it., formula: A*exp(b*t) + B*exp(-b*t), arbitrary: [A, B]}
  fall: {ask: Solve it., formula: A + B*t - g*t^2/2, arbitrary: [A, B]}
  drag: {ask: Solve it., formula: g/b + C*exp(-b*t), arbitrary: C}
  damped: {ask: Solve it., formula: C*exp(-b*t)*cos(omega*t + phi), arbitrary: [C, phi]}
  potential: {ask: Integrate., formula: -K/r + C, arbitrary: C}
  logarithm: {ask: Integrate., formula: K*ln(r) + C, arbitrary: C}
  blow: {ask: Solve it., formula: 1/(C - x), arbitrary: C}
  trig: {ask: Integrate., formula: sin(x)^2/2 + C, arbitrary: C}
  slope: {ask: Solve it., formula: tan(x + C), arbitrary: C}
""",
    "damped": """
given: {n: [1, 2], T_0: 300 K}
symbols: {t: s, m: kg, k: N/m, c: kg/s, omega_0: 1/s, gamma: 1/s, T: K, r_0: m, r: {unit: m, of: t}, U: {unit: J, domain: real, of: r}}
relations: [omega_0^2 = k/m, gamma = c/(2*m)]
text: Here $n = {{ n }}$ and $T_0 = {{ T_0 }}$.
parts:
  under: {ask: When is it underdamped?, condition: c^2 < 4*m*k}
  stable: {ask: When is it stable?, condition: "U''(r_0) + 3*U'(r_0)/r_0 > 0"}
  force: {ask: Expand the force., formula: "-U'(r_0) - U''(r_0)*(r - r_0)"}
  power: {ask: For which $n$?, condition: n < 3}
  hot: {ask: For which $T$?, condition: T > T_0}
  rings: {ask: Find $x(t)$., formula: A*exp(-gamma*t)*cos(sqrt(omega_0^2 - gamma^2)*t + B), arbitrary: [A, B]}
  logistic: {ask: Solve it., formula: 1/(1 + C*exp(-gamma*t)), arbitrary: C}
""",
    "binary": """
constants: [M_sun]
given: {m_1: 9.7 M_sun, m_2: 6.4 M_sun}
let: {f: sqrt(0.7)}
symbols: {M: kg, m_s: kg, mu: kg, E: {unit: J, domain: real}}
relations: [M = m_1 + m_2, mu = m_1 - m_s]
text: Stars have $m_1 = {{ m_1 }}$ and $m_2 = {{ m_2 }}$.
parts:
  bound: {ask: For which $m_s$?, condition: m_s < (m_1 + m_2)/2, unit: M_sun}
  total: {ask: For which $m_s$?, condition: m_s < M/2}
  untold: {ask: For which $m_s$?, condition: m_s < f*m_2, unit: M_sun}
  shape: {ask: Sketch it., sketch: {variable: s, curve: s^2, x: {to: 1}}}
""",
    "orbit": """
symbols: {t: s, m: kg, k: J*m, L: J*s, p: m, theta: {unit: rad, domain: real, of: t}, u: {unit: 1/m, of: theta}}
relations: p = L^2/(m*k)
text: An orbit.
parts:
  general: {ask: 'Write $u(\\theta)$.', formula: m*k/L^2 + A*cos(theta) + B*sin(theta), arbitrary: [A, B]}
""",
}

# For each part: answers that are right, partly right, wrong, and refused at no cost.
ANSWERS = {
    "power.stable": (
        ["n > -3", "n + 3 > 0", "(-3, ∞)", "-3 < n", "n>−3.", r"n \in (-3, \infty)", "n ∈ ]-3, +∞[", "> -3",
         "n is greater than -3", "greater than minus 3", "stable for n > -3", "The circle is stable if n > -3",
         "-n < 3", "1/(n+3) > 0", "sqrt(n + 3) > 0", "not n <= -3", "{n | n > -3}", "-3 < n < ∞", "$n \\gt -3$",
         "n + 3 > 0, so n > -3", "n + 3 > 0 ⇒ n > -3", "n + 3 is positive", "(-3; inf)", "all n > -3", "(-3,oo)",
         "(n+3)^3 > 0", "n must be strictly larger than -3", r"\left(-3,\infty\right)", "n > -3.0"],
        ["n ≥ -3", "[-3, ∞)", r"n \geq -3", "n is at least -3", "n => -3", "n is not less than -3",
         "n is greater than or equal to -3"],
        ["n > -2", "n < -3", "n > 3", "n = -3", "n != -3", "(n+3)^2 > 0", "n > -2.99", "-3 < n < 1000000",
         "n > -3 and n != 0", "(-∞, ∞)", "n > -3 or n = -7", "n > -3.0001", "n > -3, so n > -2"],
        ["-3", "x > -3", "n >", "unstable for n > -3", "n > -3 except 0", "q > -3", "(∞, -3)", "n > -3 kg", "((", "n > ±3",
         "(1, 2, 3)"]),
    "power.closed": (["e < 1", "0 ≤ e < 1", "[0, 1)", "e^2 < 1", "|e| < 1", "e >= 0, e < 1", "-1 < e < 1"],
                     ["0 < e < 1", "e ≤ 1", "between 0 and 1", "e is between 0 and 1 inclusive"],
                     ["e > 1", "0.5 < e < 1"], []),
    "power.outside": (["x >= 2 or x < -1", "(-∞, -1) ∪ [2, ∞)", "(-inf,-1)U[2,inf)", "x < -1, x ≥ 2",
                       "(x - 2)/(x + 1) >= 0", r"x < -1 \text{ or } x \ge 2", "x not in [-1, 2)", "(x < -1) || (x >= 2)"],
                      ["(x + 1)(x - 2) > 0", "|x - 1/2| >= 3/2"], ["x < -1 and x >= 2", "-1 > x >= 2", "x >= 2"], []),
    "power.root": (["|x| < √2", "-sqrt(2) < x < sqrt(2)", "-1.414 < x < 1.414", "(-1.41, 1.41)"],
                   ["|x| <= 1.414"], ["x < √2", "x^2 < 2 ⇒ x < √2", "|x| < 1.4", "|x| < 1.43"], []),
    "power.but": (["n > -3, n ≠ -1", "-3 < n < -1 or n > -1", "n > -3 but n != -1"], ["n > -3"], ["n != -1"], []),
    "power.slides": (["cos θ > 2/3", "θ < 48.2°", "θ < 0.841 rad", "3 cos(theta) - 2 > 0"], ["cos θ ≥ 2/3"],
                     ["cos θ < 2/3", "θ < 45°"], []),
    "power.only": (["n = 1 or n = -2", "n = -2, n = 1", "n^2 + n = 2"], [], ["n = 1", "n = 2 or n = -1", "n > -2"], []),
    "escape.leaves": (["v ≥ 11.2 km/s", "v >= 11180 m/s", "v >= sqrt(2GM/R)", "v^2 ≥ 2 v_c^2", "at least 11.2 km/s",
                       r"v \ge 1.12\times10^{4}\,\mathrm{m/s}", "[11.2, ∞) km/s", "v >= 11.2 km s^-1", "v ≥ 11,200 m/s"],
                      ["v > 11.2 km/s"], ["v >= 7.9 km/s", "v >= 11.2 m/s", "v <= 11.2 km/s", "v >= 11200 m"], ["v >= 11.2"]),
    "escape.orbits": (["7.91 km/s <= v < 11.2 km/s", "7.91 ≤ v < 11.2 km/s", "GM/R <= v^2 < 2GM/R", "1 <= v^2 R/GM < 2",
                       "[7.91 km/s, 11.2 km/s)"],
                      ["between 7.91 and 11.2 km/s"], ["v < 11.2 km/s", "GM/R <= v < 2GM/R"], []),
    "escape.shell": (["6.4e6 m < r < 6.45e6 m", "(6400, 6450) km", "r > 6400 km and r < 6450 km"],
                     ["[6400, 6450] km"], ["6420 km < r < 6430 km", "r > 6400 km", "6450 km < r < 6400 km"], []),
    "escape.above": (["r > R + 100 km", "r - R > 100 km", "r > 6471 km"], [], ["r > 100 km", "r > R", "r > R + 10 km"], []),
    "escape.bound": (["E < 0 and E >= -m k^2/2L^2", "[-mk²/(2L²), 0)", "0 <= 1 + 2 E L^2/(m k^2) < 1"],
                     ["-m k^2/(2L^2) < E < 0"], ["E < 0", "E is negative", "-m k^2/L^2 <= E < 0"], []),
    "escape.fast": (["v > sqrt(2k/(m r))", "r > 2k/(m v^2)", "m w^2 r^3 > 2k", "v > 1.414 sqrt(k/(m r))"], ["m v^2 r >= 2k"],
                    ["v > sqrt(k/(m r))", "r < 2k/(m v^2)"], ["(0, 3)"]),
    "escape.named": (["r/R > 2"], [], ["r > 12742 km"], ["r > 2GM/v^2"]),
    "binary.bound": (["m_s < 8.05 M_sun", "m_s < 8 M_sun", "m_s < 0.83 m_1", "m_s < M/2 ≈ 8.1 M_sun", "E < 0, so m_s < M/2",
                      "m_s < m_max = 1.6e31 kg", "M/2 = 8.05 M_sun > m_s"], ["m_s ≤ M/2 = 8.05 M_sun"],
                     ["m_s < 9 M_sun", "m_s < 1.8e31 kg", "m_s < M_sun", "m_s < 0.5 m_1", "m_s < m_1/2 = 4.85 M_sun"], ["E < 0"]),
    "binary.total": (["m_s < 8.05 M_sun"], [], ["m_s < 7 M_sun"], []),
    "binary.untold": (["m_s^2 < 0.7 m_2^2", "m_s < 0.84 m_2"], [], ["m_s < 0.8 m_2"], ["m_s < f m_2", "m_s < s m_2"]),
    "motion.swing": (
        ["C cos(ωt + φ)", "A sin(ωt - δ)", "c1 sin ωt + c2 cos ωt", "Acos(ωt)+Bsin(ωt)", "x(t) = C_1cos(omega t) + C_2sin(omega t)",
         "C cos(wt + φ)", "A cos(ω(t - t_0))", "x_0 cos ωt + (v_0/ω) sin ωt", "A cos(sqrt(k/m) t + phi)", "Asin(wt+phi)",
         r"A\cos(\omega t + \phi_0), \text{where } A, \phi_0 \text{ are constants}", "(A + B) cos ωt + (A - B) sin ωt",
         "A cos ωt + B sin ωt, where A and B are arbitrary constants", "D cos ωt + E sin ωt", "a cos(ωt) + c sin(ωt) + d cos(ωt)"],
        [],
        ["A cos(ωt)", "cos(ωt + φ)", "A (cos ωt + sin ωt)", "A cos ωt + B cos ωt", "A cos ωt + B sin ωt + C", "A cos(2ωt + φ)",
         "A cos(Ωt + φ)", "A^2 cos ωt + B sin ωt", "cos ωt", "A t cos(ωt + φ)", "A cos(ωt + φ) + 0.001 t", "0"],
        ["A e^(iωt) + B e^(-iωt)", "banana", "(A, B)"]),
    "motion.grow": (["C cosh(bt) + D sinh(bt)", "Ae^(bt) + Be^(-bt)"], [], ["A cosh(bt + c)", "A e^(bt)", "A cos(bt + φ)"], []),
    "motion.fall": (["x_0 + v_0 t - g t^2/2", "h - g(t - T)^2/2"], [], ["A - g t^2/2", "A + B t + C t^2"], []),
    "motion.drag": (["(g/b)(1 - A e^(-bt))", "g/b + (v_0 - g/b) exp(-bt)"], [], ["(g/b)(1 - e^(-bt))", "A + B e^(-bt)"], []),
    "motion.damped": (["e^(-bt)(A cos ωt + B sin ωt)"], [], ["A e^(-bt) cos ωt", "A e^(bt) cos(ωt + φ)"], []),
    "motion.potential": (["-K/r + c", "U_0 - K/r", "-K/r + const", "-K/r + constant.", "K(1/r_0 - 1/r)", "-K/r - 2C + 1"], [],
                         ["-K/r", "K/r + C", "-K/r + C r", "-C/r", "-K/r + C t"], []),
    "motion.logarithm": (["K ln(r/r_0)", "K ln(C r)", "K ln|r| + c"], [], ["C ln(r)", "K ln(r + C)"], []),
    "motion.blow": (["-1/(x + c)", "y_0/(1 - y_0 x)"], [], ["1/(x + C)", "C - 1/x"], []),
    "motion.trig": (["-cos(x)^2/2 + C", "c - cos(2x)/4"], [], ["cos(2x)/4 + C"], []),
    "motion.slope": (["-cot(x - a)", "(tan x + c)/(1 - c tan x)"], [], ["tan(x) + C"], []),
    "damped.under": (["γ < ω_0", "c < 2 sqrt(mk)", "Underdamped when γ<ω₀"], ["γ ≤ ω0"], ["γ > ω_0", "γ < 2ω_0"], []),
    "damped.stable": (["r_0 U''(r_0) > -3U'(r_0)"], [], ["U''(r_0) > 0", "U''(r) + 3U'(r)/r > 0"], []),
    "damped.power": (["(-∞,3)", "less than 3"], ["n≤3"], ["n <= 2", "0 < n < 3"], []),
    "damped.hot": (["T > 300 K", "T > 27°C", "T - T_0 > 0"], [], ["T > 300 °C"], []),
    "damped.rings": (["C exp(-ct/2m) sin(t sqrt(k/m - c^2/(4m^2)) - δ)"], [], ["A e^(-γt) cos(ω_0 t + φ)"], []),
    "damped.logistic": (["A e^(γt)/(1 + A e^(γt))", "y_0/(y_0 + (1 - y_0) e^(-γt))"], [], ["1/(A + e^(-γt))"], []),
    "orbit.general": (["mk/L^2 + C cos(θ - θ_0)", "u = c1 sin θ + c2 cos θ + mk/L^2", "(1 + ε cos(θ - θ_0))/p",
                       "u(θ) = (mk/L²)(1 + e cos(θ + δ))"], [],
                      ["mk/L^2 + A cos θ", "A cos θ + B sin θ", "p + A cos(θ + φ)", "u"], []),
}  # fmt: skip


def load(text):
    return parse_problem("format: 1\ntitle: Sample\n" + text)


@cache
def variant(name):
    return load(PROBLEMS[name]).draw("seed", "student")


def mark(where, typed, **earlier):
    name, part = where.split(".")
    return next(m for m in variant(name).mark({**earlier, part: typed}) if m.part.name == part)


@pytest.mark.parametrize("where", ANSWERS)
def test_answers(where):
    statuses = ("correct", "partial", "incorrect", "invalid")
    wanted = {t: s for s, typed in zip(statuses, ANSWERS[where], strict=True) for t in typed}
    marks = {typed: mark(where, typed) for typed in wanted}
    assert [(t, m.read_as, m.message) for t, m in marks.items() if m.status != wanted[t]] == []


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_problems_have_no_faults(name):
    assert [f for f in lint_problem(variant(name).problem, 2).findings if f.is_fault] == []


def test_a_symbol_of_the_problem_as_a_constant_is_asked_about_only_if_that_is_the_fault():
    assert "another letter" in mark("motion.swing", "K cos(ωt + φ)").message
    assert mark("motion.swing", "K cos(2ωt + φ)").status == "incorrect"


def test_values_of_a_function_in_leibnizs_notation_and_their_hints():
    assert mark("damped.stable", "d^2U/dr^2(r_0) + 3 dU/dr(r_0)/r_0 > 0").status == "correct"
    assert mark("damped.force", "-dU/dr(r_0) - (r - r_0) U''(r_0)").status == "correct"
    assert mark("damped.force", "-U'(r_0)").message == "Incorrect."
    assert mark("damped.force", "dU/dr (r - r_0)").read_as == "U_prime*(r - r_0)"


def test_keys_print_as_a_student_would_write_them():
    answers = variant("escape").answers
    assert answers["leaves"] == "v >= 11.18 km/s"
    assert answers["shell"] == "6400 km < r < 6450 km"
    assert answers["above"] == "r > R + 100 km"
    assert variant("motion").question("swing").symbols == (
        "k",
        "m",
        "omega",
        "t",
        "g",
        "b",
        "r",
        "K",
        "x",
    )


@pytest.mark.parametrize(
    ("where", "typed", "diagnosis"),
    [
        ("power.stable", "n >= -3", "boundary"),
        ("power.stable", "n < -3", "inequality reversed"),
        ("power.stable", "n > 0", "range too narrow"),
        ("power.stable", "n > -4", "range too wide"),
        ("power.stable", "n < 3", "wrong range"),
        ("power.stable", "n + 2 > 0", "The barrier goes as the cube."),
        ("escape.fast", "v > k/r", "wrong dimension"),
        ("motion.swing", "A cos ωt", "not general"),
        ("motion.swing", "A cos 2ωt", "not a solution"),
        ("motion.swing", "C cosh ωt + D sinh ωt", "The force restores."),
    ],
)
def test_diagnoses(where, typed, diagnosis):
    assert mark(where, typed).diagnosis == diagnosis


def test_only_the_boundary_wrong_earns_half():
    assert mark("power.stable", "n >= -3").points == Fraction(1, 2)


def test_an_error_is_carried_into_a_condition():
    assert mark("escape.leaves", "v >= 12.7 km/s", v_c="9.0 km/s").carried


@pytest.mark.parametrize(
    ("where", "one", "other", "same"),
    [
        ("power.stable", "n > 1", "(1, ∞)", True),
        ("power.stable", "n > 1", "n >= 1", False),
        ("escape.leaves", "v > 11.0 km/s", "v > 11.1 km/s", False),
        ("motion.swing", "A cos ωt", "c cos(ωt)", True),
        ("motion.swing", "A cos ωt", "A cos(ωt + φ)", False),
    ],
)
def test_repeats(where, one, other, same):
    name, part = where.split(".")
    assert variant(name).question(part).same_answer(one, other) == same


def test_a_quiz_offers_the_mistakes_or_asks_for_an_essay():
    for name, listed, bare in [("power", "stable", "closed"), ("motion", "swing", "grow")]:
        forms = [variant(name).question(part).quiz_form("s", "point") for part in (listed, bare)]
        assert sorted(option.correct for option in forms[0].options) == [False, True]
        assert forms[1].is_essay


def test_a_narrow_region_in_two_symbols_is_found():
    key = "100 < x < 101 and 200 < y < 201"
    for typed, status in [(key, "correct"), (key.replace("201", "202"), "incorrect")]:
        assert check_answer(key, typed, kind="condition").status == status


@pytest.mark.parametrize(
    ("expected", "typed", "options"),
    [
        ("n > -3", "(-3, ∞)", {"kind": "condition"}),
        ("r > 200 km", "r > 2e5 m", {"kind": "condition", "variables": {"r": {"unit": "m"}}}),
        ("v < sqrt(2*G*M/r)", "v^2 < 2GM/r", {"kind": "condition", "variables": {"v": "positive"}}),
        ("A*cos(w*t) + B*sin(w*t)", "C cos(wt + φ)", {"arbitrary": ["A", "B"]}),
        ("x^2/2 + C", "(x + 1)^2/2 - x + K", {"arbitrary": "C"}),
        ("sqrt(k/m)", "omega_0", {"relations": ["omega_0 = sqrt(k/m)"]}),
        ("2*r*dr/dt", "d/dt(r^2)", {"variables": {"r": {"of": "t"}}}),
    ],
)
def test_the_checker_alone(expected, typed, options):
    assert check_answer(expected, typed, **{"kind": "expression", **options}).status == "correct"


def findings(head, keys):
    problem = load(f"{head}\ntext: T\nparts:\n  q: {{ask: Q, {keys}}}")
    return " ".join(finding.message for finding in lint_problem(problem, 2).findings)


@pytest.mark.parametrize(
    ("head", "keys", "message"),
    [
        ("symbols: {n: 1}", "condition: n > -3", "holds for all values"),
        ("symbols: {r: m}", "condition: r > 5", "dimensions disagree"),
        ("symbols: {n: 1}", "condition: n > 3, mistakes: {condition: 2*n > 6, hint: H}", "equal to the key"),
        ("symbols: {r: m, t: s}\nrelations: r = t", "formula: 2*r", "dimensions disagree"),
        ("given: {a: 1 m, b: 2 m}\nrelations: a = b", "formula: 2*a", "not true of the givens"),
        ("symbols: {x: 1, y: 1}\nrelations: x + sin(x) = y + cos(y)", "formula: 2*x", "cannot be solved"),
        ("symbols: {F: N, m: kg, a: m/s^2}\nrelations: F = m*a", "formula: F/m", "a alone is a right answer"),
        ("symbols: {k: N, x: m, e: 1}\nlet: {U: k*x}", "formula: U(1 + e)", "U times the bracket"),
    ],
)  # fmt: skip
def test_lint(head, keys, message):
    assert message in findings(head, keys)


def test_a_value_of_a_formula_is_no_finding():
    assert (
        findings("symbols: {k: J*m, r: m, r_0: m}\nlet: {U: -k/r}", "formula: U(r_0) - U(r)") == ""
    )


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("condition: x + 1", "not a condition"),
        ("formula: x, arbitrary: C", "does not hold C"),
        ("formula: x + d, arbitrary: d", "not arbitrary"),
        ("equation: x = d, arbitrary: C", "no meaning"),
    ],
)
def test_faulty_parts(keys, cause):
    with pytest.raises(InputError, match=cause):
        findings("symbols: {x: m}\ngiven: {d: 1 m}", keys)


@pytest.mark.parametrize(
    ("file", "part", "full", "short"),
    [
        ("problems/kinds/orbit-equation", "general", ["mk/L^2 + C cos(θ - θ_0)", "u = c1 sin θ + c2 cos θ + mk/L^2"],
         ["mk/L^2 + A cos θ", "A cos θ + B sin θ"]),
        ("problems/kinds/wobble", "stable", ["n > -3", "n + 3 > 0", "(-3, ∞)", "-3 < n"], ["n ≥ -3", "n > -2", "n < -3"]),
        ("sketches/effective-potential", "U_eff", ["V(r) + L^2/(2 m r^2)", "V + L²/2mr²"], ["V(r) - L^2/(2 m r^2)"]),
    ],
)  # fmt: skip
def test_parts_beside_derivations_and_sketches(file, part, full, short):
    drawn = load_problem(Path(__file__).parents[1] / f"{file}.yaml").draw("seed", "student")
    earned = [t for t in full + short if sum(m.points for m in drawn.mark({part: t})) == 1]
    assert earned == full
