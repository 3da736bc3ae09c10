"""Carrying that the author did not write out, what is unfit to carry, and lint's part in it."""

import pytest

from grader import InputError
from grader.answers.expressions import calculus
from grader.jobs.lint.run import lint_problem
from grader.problems import parse_problem
from grader.problems.carrying import own_scope
from grader.problems.carrying.sources import sources


def problem_of(body):
    text = "" if "text: $" in body else "text: t"
    return parse_problem(f"format: 1\ntitle: T\n{text}\n{body}")


def carried(body, **responses):
    marks = problem_of(body).draw("seed", "student").mark(responses)
    return [mark.part.name for mark in marks if mark.carried]


def two_parts(first, second):
    return f"""
given: {{a: 2.0, b: 3.0, c: 5.0, d: 7.0}}
symbols: {{x: positive}}
parts:
  first: {{ask: Find it., {first}}}
  second: {{ask: Find it., {second}}}
"""


@pytest.mark.parametrize(
    ("first", "second", "wrong", "follows"),
    [
        ("value: a*b", "value: a*b + c", "12", "17"),
        ("value: sqrt(a/b^3)", "value: 2*pi*b*sqrt(b/a)", "0.5", "12.57"),
        ("value: (a + b)/2", "value: c/(b + a)", "4", "0.625"),
        ("value: 1/a - 1/b", "value: c*(b - a)/(a*b)", "0.8", "4"),
        ("value: a*b - c", "value: d*a*b - d*c + a", "3", "23"),
        ("value: sqrt(a*b*c) - d", "value: d/sqrt(c*b*a)", "-3", "1.75"),
        ("value: 'c*cross((a, 0, 0), (0, b, 0))'", "value: 'norm(cross((a, 0, 0), (0, b, 0)))'",
         "(0, 0, 60)", "12"),
        ("formula: a*x + b", "value: d*(a*c + b)", "a x - b", "49"),
        ("formula: a*b/x", "formula: sqrt(a*b/x) + c", "2 a b/x", "sqrt(2 a b/x) + c"),
        ("formula: a*b/x^2", "value: sqrt(a*b*(c + d))", "4 a b/x^2", "16.97"),
        ("equation: x^2 = a/b^3", "value: 2*pi*sqrt(b^3/a)", "x^2 = a/b", "7.695"),
        ("value: a*b", "choice: [{text: Yes, right: b*a > d}, {text: No, right: b*a < d}], "
         "shuffle: false", "12", "A"),
    ],
)  # fmt: skip
def test_an_earlier_key_is_found_inside_a_later_one(first, second, wrong, follows):
    body = two_parts(first, second)
    assert carried(body, first=wrong, second=follows) == ["second"]
    assert carried(body, second=follows) == []


@pytest.mark.parametrize(
    ("first", "second", "wrong", "unrelated"),
    [
        ("value: a*b", "value: a*c", "12", "20"),
        ("value: 2*a", "value: 3*a*b", "8", "36"),
        ("value: a + b", "value: a - b + d", "10", "12"),
    ],
)
def test_sharing_a_given_is_not_enough(first, second, wrong, unrelated):
    assert carried(two_parts(first, second), first=wrong, second=unrelated) == []


def test_a_listed_slip_that_is_repeated_costs_once():
    first = "value: (a + b)*c, mistakes: [{value: b*c, name: no radius, hint: Add a.}]"
    changed = two_parts(first, "value: d/(a + b)^2")
    assert carried(changed, first="15", second="0.778") == ["second"]
    assert carried(changed, first="16", second="0.778") == []
    named = two_parts(first, "value: d, mistakes: [{value: d^2, name: No radius, hint: Again.}]")
    assert carried(named, first="15", second="49") == ["second"]
    assert carried(named, first="25", second="49") == []


def test_a_student_may_go_on_from_the_unrounded_value():
    body = two_parts("value: a*b*d*c/2", "value: first - 100")
    for answer, credited in [("12.0", True), ("12.45", True), ("11.55", True), ("12.9", False)]:
        assert bool(carried(body, first="112", second=answer)) == credited
    assert carried(body, first="112.00", second="13") == []
    assert carried(body, first="112.1", second="12.45") == []


ORBIT = """
constants: G
given: {M: 5.97e24 kg, R: 6371 km, h: 3629 km}
parts:
  r: {ask: Find the radius., value: R + h, unit: km}
  v: {ask: Find the speed., value: sqrt(G*M/r), unit: km/s}
  T: {ask: Find the period., value: 2*pi*r/v, unit: s}
"""


def test_only_a_diagnosed_slip_excuses_a_value_that_is_wildly_off():
    assert carried(ORBIT, r="1 km", v="1 km/s", T="6.283 s") == []
    assert carried(ORBIT, r="3.77 km", v="325 km/s", T="0.0729 s") == []
    assert carried(ORBIT, r="10000 m", v="200 km/s", T="0.315 s") == ["v", "T"]


def test_what_follows_from_nonsense_is_not_carried_either():
    body = two_parts("value: a*b", "value: first + c") + "  third: {ask: t, value: second^2}"
    assert carried(body, first="0.000737", second="5.00", third="25.0") == []
    assert carried(body, first="6", second="4.00", third="16.0") == ["third"]


@pytest.mark.parametrize(
    ("ask", "unit", "declared", "credited"),
    [
        ("Find the mass.", "kg", "", False),
        ("Find the change in mass.", "kg", "", True),
        ("How high does it rise?", "m", "", False),
        ("How high does it rise?", "m", "first: real", True),
        ("Find its x coordinate.", "m", "", True),
        ("Find the speed.", "m/s", "", False),
        ("Find the velocity.", "m/s", "", True),
        ("Find the energy at that speed.", "J", "", True),
        ("Find the energy.", "J", "first: positive", False),
        ("Find the kinetic energy.", "J", "", False),
        ("Find the magnitude of the force.", "N", "", False),
    ],
)
def test_nothing_is_carried_from_an_impossible_sign(ask, unit, declared, credited):
    body = f"""
symbols: {{{declared}}}
parts:
  first: {{ask: "{ask}", value: 3, unit: {unit}}}
  second: {{ask: Square it., value: (first/unit({unit}))^2}}
"""
    assert bool(carried(body, first=f"-5 {unit}", second="25")) == credited


def test_a_formula_with_a_wild_coefficient_is_not_carried():
    body = two_parts("formula: a*b*x", "value: 'at(first, x, c)'")
    assert carried(body, first="7 a b x", second="210") == ["second"]
    assert carried(body, first="7777 a b x", second="233310") == []


WORK = """
given: {k: 2.0 N/m, b: 3.0 m}
symbols: {x: m}
text: $k = {{ k }}$, $b = {{ b }}$
parts:
  F: {ask: Write the force., formula: k*x}
  U: {ask: Write the energy., formula: k*x^2/2, CARRY}
  W: {ask: Find the work., value: "at(U, x, b)", unit: J}
"""


def test_carry_gives_another_method_and_reaches_across_a_blank():
    body = WORK.replace("CARRY", "carry: 'integrate(F, x)'")
    assert carried(body, F="k (x + b)", U="k x^2/2 + k b x", W="27 J") == ["U", "W"]
    assert carried(body, F="k (x + b)", W="27 J") == ["W"]
    assert sources(problem_of(body), "W") == ("F", "U")


@pytest.mark.parametrize(
    ("carry", "message"),
    [("W", "uses U"), ("k*x", "no earlier part"), ("F = x", "same form"), ("F*y", "'y'")],
)
def test_a_carry_that_could_never_work_is_refused(carry, message):
    with pytest.raises(InputError, match=message):
        problem_of(WORK.replace("CARRY", f"carry: '{carry}'"))


@pytest.mark.parametrize(
    ("option", "rules"),
    [
        ("points: 1", ["uncarried"]),
        ("carry: []", []),
        ("carry: (F + k*b)*x/2", []),
        ("carry: F*x", ["carry"]),
    ],
)
def test_lint_points_out_what_is_not_carried_and_checks_a_carry(option, rules):
    body = WORK.replace("k*x}", "k*(x + b)}").replace("k*x^2/2", "k*x^2/2 + k*b*x")
    report = lint_problem(problem_of(body.replace("CARRY", option)), 4)
    assert [finding.rule for finding in report.findings] == rules


MOTION = """
given: {m: 2.0 kg, k: 3.0 N/m, d: 5.0 m}
symbols: {x: m, t: s, a: {unit: m/s^2, domain: real}, omega: rad/s}
text: $m = {{ m }}$, $k = {{ k }}$, $d = {{ d }}$
parts:
  first: {ask: Find it., %s}
  second: {ask: Find it., %s}
"""
LAW, FORCE = "equation: m*a = -k*x", "formula: k*x"
ACCELERATION = "formula: -k*x/m, carry: 'solve(first, a)'"


@pytest.fixture
def without_sympy(monkeypatch):
    """Marks answers, and fails if SymPy is handed anything but the author's keys and mistakes."""

    def marks(body, **responses):
        variant = problem_of(body).draw("seed", "student")
        variant.mark(variant.answers)
        with monkeypatch.context() as patch:
            for name in ("resolve", "simplify"):
                patch.setattr(calculus, name, lambda *_: pytest.fail("SymPy was called."))
            return [mark.part.name for mark in variant.mark(responses) if mark.carried]

    return marks


@pytest.mark.parametrize(
    ("first", "second", "wrong", "follows"),
    [
        (LAW, ACCELERATION, "m a = -2 k x", "-2 k x/m"),
        (LAW, ACCELERATION, "m (a + k x/m) + 2 m a = 0", "-k x/(3 m)"),
        (LAW, ACCELERATION, "1/(m a) = 1/(k x)", "k x/m"),
        ("equation: m*omega^2 = k", "formula: sqrt(k/m), carry: 'solve(first, omega)'",
         "m omega^3 = 3 k omega", "sqrt(3 k/m)"),
        (FORCE, "formula: 'diff(first*x^2, x, 2)'", "k x^2/d", "12 k x^2/d"),
        (FORCE, "formula: 'integrate(first, x)'", "k d sin(2 x/d)", "-k d^2 cos(2 x/d)/2"),
        (FORCE, "formula: 'integrate(first, x)'", "k d^3/(x + d)^2", "-k d^3/(x + d)"),
        (FORCE, "formula: 'integrate(first, x, d, x)'", "k d^2/x", "k d^2 ln(x/d)"),
        (FORCE, "formula: 'integrate(first, x, 0*d, x)'", "k x exp(-x^2/d^2)",
         "k d^2 (1 - exp(-x^2/d^2))/2"),
        (FORCE, "value: 'integrate(first, x, 0*d, d)', unit: J", "k x exp(-x^2/d^2)", "23.7 J"),
        (FORCE, "value: 'x*diff(first, x)/first*k', unit: N/m", "k x^3/d^2", "9 N/m"),
        # The k cancels, although nothing simplifies the reworked key.
        (FORCE, "formula: x^2, carry: x*first/k, in_terms_of: [x]", "3 k x", "3 x^2"),
    ],
)  # fmt: skip
def test_a_formula_is_carried_through_calculus(without_sympy, first, second, wrong, follows):
    body = MOTION % (first, second)
    assert without_sympy(body, first=wrong, second=follows) == ["second"]
    assert without_sympy(body, first=wrong, second=f"1.3*{follows}") == []


def test_the_work_on_a_formula_is_bounded(without_sympy, monkeypatch):
    body = MOTION % (FORCE, "formula: 'diff(first*x^7, x, 8)'")
    nested = "k x " + "sin(exp(" * 9 + "x/d" + "))" * 9
    assert without_sympy(body, first=nested, second="k") == []
    assert without_sympy(body, first="2 k x", second="80640 k") == ["second"]
    monkeypatch.setattr(own_scope, "MAX_STEPS", 10)
    assert without_sympy(body, first="2 k x", second="80640 k") == []


def test_sympy_does_not_take_over_when_the_steps_run_out(without_sympy, monkeypatch):
    body = MOTION % (LAW, "value: k*d, unit: N") + (
        "  third: {ask: Find it., value: k*d/m, unit: m/s^2,\n"
        "    carry: 'at(solve(first, a), x, -second/k)'}"
    )
    responses = {"second": "20 N", "third": "10 m/s^2"}
    assert without_sympy(body, **responses) == ["third"]
    monkeypatch.setattr(own_scope, "MAX_STEPS", 0)
    assert without_sympy(body, second="20 N", third="11 m/s^2") == []


def test_two_wrong_formulas_are_carried_into_one_in_other_terms():
    body = """
given: {m: 2.0 kg, K: 3.0 N/m^2, r: 5.0 m}
text: $m = {{ m }}$, $K = {{ K }}$, $r = {{ r }}$
parts:
  omega: {ask: Find it., formula: sqrt(K*r/m)}
  k: {ask: Find it., formula: 5*K*r}
  Omega: {ask: Find it., formula: sqrt(5)*omega, carry: omega*sqrt(k/(m*omega^2)),
    in_terms_of: [omega]}
"""
    wrong = {"omega": "sqrt(2 K r/m)", "k": "6 K r"}
    assert carried(body, **wrong, Omega="sqrt(3) omega") == ["Omega"]
    assert carried(body, **wrong, Omega="sqrt(7) omega") == []


def test_a_negative_mass_earns_no_density():
    body = """
given: {V: 2.0 m^3, a: 3.0 kg}
text: $V = {{ V }}$, $a = {{ a }}$
parts:
  M: {ask: Find the mass., value: 2*a, unit: kg}
  rho: {ask: Find the density., value: M/V, unit: kg/m^3}
"""
    assert carried(body, M="5 kg", rho="2.5 kg/m^3") == ["rho"]
    assert carried(body, M="-5 kg", rho="-2.5 kg/m^3") == []
    assert carried(body, M="-5 kg", rho="2.5 kg/m^3") == []
