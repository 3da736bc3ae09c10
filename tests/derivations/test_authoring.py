"""What an author and a student are shown: lint, the worked solution, readings and diagnoses."""

import json
from fractions import Fraction

import pytest
from click.testing import CliRunner

from grader import ExpressionError, InputError, check_answer
from grader.cli import orbitset
from grader.jobs.lint.run import lint_problem
from grader.problems import parse_problem
from tests.derivations.test_cases import HERE, question

THIRD_LAW = (HERE / "problems" / "third-law.yaml").read_text(encoding="utf-8")
STEP = "      - G*M/r = 4*pi^2*r^2/T^2\n"
PERIOD = (
    "      - law: v = 2*pi*r/T\n        why: The planet covers one circumference in one period.\n"
)


def findings(text):
    return [
        f"{f.rule} {f.place} {f.message}" for f in lint_problem(parse_problem(text), 2).findings
    ]


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        (STEP, STEP.replace("4*", "2*"), "slip is in line 3"),
        (PERIOD, "", "does not follow from the laws"),
        ("- T^2 = 4*pi", "- T^2 = 2*pi", "No values of the symbols were found"),
        ("- T^2 = 4*pi^2*r^3/(G*M)", "- T^2 = T*T", "identity"),
        (STEP, "      - law: v = omega*r\n", "follows from the relations"),
        (STEP, "      - G*M/r\n", "has no = sign"),
        ("law: v = 2*pi*r/T", "law: v = 2*pi*R/T", "'R' is not a known name"),
    ],
)
def test_lint_names_a_faulty_derivation(old, new, told):
    assert old in THIRD_LAW
    assert any(told in finding for finding in findings(THIRD_LAW.replace(old, new)))


def test_lint_names_an_authors_leap():
    lines = (HERE / "problems" / "orbit-equation.yaml").read_text(encoding="utf-8").split("\n")
    kept = "\n".join(line for line in lines if not line.startswith("      - r_d"))
    [finding] = findings(kept)
    assert finding.startswith("derivation") and "Show how you get line 3" in finding


def test_lint_faults_a_result_that_is_wrong_to_first_order():
    text = (HERE / "problems" / "wobble.yaml").read_text(encoding="utf-8")
    [finding] = findings(text.replace("= -(n + 3)*omega", "= -(n + 2)*omega"))
    assert "No values of the symbols were found" in finding


def test_lint_faults_a_goal_that_would_pass_alone():
    text = (HERE / "problems" / "escape.yaml").read_text(encoding="utf-8")
    [finding] = findings(text.replace("v = sqrt(2*G*M/R)", "m*v^2/2 = G*M*m/R"))
    assert finding.startswith("derivation") and "alone would earn marks" in finding


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [("- T^2 =", "- law: T^2 =", "last line is a law"), ("points: 3", "small: y", "not a symbol")],
)
def test_a_faulty_file_does_not_load(old, new, told):
    with pytest.raises(InputError, match=told):
        parse_problem(THIRD_LAW.replace(old, new))


def test_givens_and_named_formulas_may_stand_in_the_lines():
    text = """
format: 1
title: A power law
given: {n: {choices: [2, 3, 4], inline: true}, m: {from: 1.0, to: 2.0, unit: kg}}
symbols: {k: positive, r: m, v: m/s, T: s}
let: {F: {formula: k/r^n}}
text: A mass $m = {{ m }}$ circles under a force {{ F }}.
parts:
  show:
    ask: Find the period.
    derivation: [law: F = m*v^2/r, law: v = 2*pi*r/T, T^2 = 4*pi^2*m*r^(n + 1)/k]
"""
    assert not any(
        finding.startswith(("derivation", "key", "printed")) for finding in findings(text)
    )
    variant = parse_problem(text).draw("seed", "student", {"n": "3"})
    for power, points in ((3, 1), (2, Fraction(1, 3))):
        typed = f"k/r^{power} = m v^2/r; T = 2 pi r/v; T^2 = 4 pi^2 m r^{power + 1}/k"
        assert variant.mark({"show": typed})[0].points == points


def test_the_solution_is_printed_from_the_lines():
    solution = question("third-law").solution.split("\n\n")
    assert solution[0] == "Gravity supplies the centripetal force."
    assert solution[1] == r"$$\frac{G M m}{r^{2}} = \frac{m v^{2}}{r}$$" and len(solution) == 6
    assert r"\frac{\partial \mathcal{L}}{\partial r}" in question("radial-from-lagrangian").solution


def test_a_reading_has_an_entry_for_each_line():
    reading = (
        question("orbit-equation").key().read("First the rate.\n\nso d/dt(1/u) = r'\nr = (1/u")
    )
    assert reading.read_as.split("\n")[1] == "so d(1/u)/dt = r_dot"
    assert [bool(line) for line in reading.latex.split("\n")] == [False, True, False]


@pytest.mark.parametrize(
    ("name", "text", "diagnosis"),
    [
        ("third-law", "GMm/r = mv^2/r", "wrong dimension"),
        ("third-law", "v = pi r/T", "factor of 2"),
        ("third-law", "omega = 1/T", "factor of 2 pi"),
        ("two-to-one", "m2 x2'' = F", "wrong sign"),
        ("two-to-one", "x'' = F/m1 - F/m2", "sign of a term"),
        ("wobble", "(1 + x/r_0)^n = 1", "false line"),
    ],
)
def test_a_false_line_has_a_diagnosis_unless_hints_are_off(name, text, diagnosis):
    key = question(name).key()
    assert key.judge(text).diagnosis == diagnosis
    assert key.judge(text, hints=False).message == "The first slip is in line 1."


def test_a_slip_that_is_carried_on_costs_no_more_than_stopping_there():
    key, start = question("third-law").key(), "GMm/r^2 = mv^2/r; v = pi r/T"
    stopped, carried = key.judge(start), key.judge(start + "; GM/r = pi^2 r^2/T^2")
    assert (carried.credit, carried.message) == (Fraction(1, 3), stopped.message)


def test_check_answer_takes_a_derivation_as_text():
    key = "law: G*M*m/r^2 = m*v^2/r; law: v = 2*pi*r/T; T^2 = 4*pi^2*r^3/(G*M)"
    typed = "GM/r^2 = ω^2 r\nω T = 2π\nT = 2π sqrt(r^3/(GM))"
    assert check_answer(key, typed, kind="derivation", relations=["v = omega*r"]).credit == 1
    with pytest.raises(ExpressionError, match="Line 2 does not follow"):
        check_answer(key.replace("law: v", "v"), typed, kind="derivation")


def test_check_answer_takes_vectors():
    variables = {name: {"of": "t", "vector": True} for name in "rpFL"}
    key = "law: F = p'; r' × p = 0; L' = r' × p + r × p'; L' = r × F"
    options = {"variables": variables, "relations": ["L = cross(r, p)", "p = m*r_dot"]}
    for typed, credit in (("L' = r × p'; p' = F; L' = r × F", 1), ("L' = r × F", 0)):
        assert check_answer(key, typed, kind="derivation", **options).credit == credit


def test_compare_gives_the_credit_and_asks_for_review():
    request = {
        "kind": "derivation",
        "expected": ["law: m*l*x'' = -F*l", "law: F = m*g*sin(x/l)", "F = m*g*x/l", "x'' = -g*x/l"],
        "response": ["m x'' = -F", "x'' = -g x/l"],
        "variables": {"x": {"of": "t", "domain": "real"}, "F": {"of": "t", "domain": "real"}},
        "small": ["x"],
    }
    reply = json.loads(CliRunner().invoke(orbitset, ["compare"], json.dumps(request)).output)
    assert (reply["status"], reply["credit"], reply["review"]) == ("partial", 1 / 3, True), reply
