from pathlib import Path

import numpy as np
import pytest

from grader import InputError
from grader.answers.sketches.points import read_points
from grader.jobs.lint.run import lint_problem
from grader.problems import load_problem, parse_problem
from tests.sketches.hands import CURVES, KEPLER, by_hand, marks, question

EXAMPLE = Path(__file__).with_name("effective-potential.yaml")
WELL = (
    "(0.36, 0.95), (0.42, 0.4), (0.52, -0.02), (0.7, -0.38), (1.1, -0.52), (1.7, -0.42), "
    "(2.6, -0.3), (4, -0.2), (6, -0.15), (7.8, -0.1)"
)


@pytest.fixture(scope="module")
def variant():
    return load_problem(EXAMPLE).draw("seed", "student")


def problem(sketch, before=""):
    given = "given: {a: {from: 2, to: 5, unit: km}, k: 3 J*m}\nsymbols: {x: m}"
    parts = f"{before}\n  s: {{ask: Sketch it., sketch: {sketch}}}"
    return parse_problem(f"format: 1\ntitle: T\n{given}\ntext: '{{{{ a }}}}'\nparts:{parts}")


def test_the_example_passes_lint(variant):
    assert lint_problem(variant.problem, 5).findings == ()


@pytest.mark.parametrize(
    "response",
    [
        WELL,
        WELL.replace(", ", "; ").replace(".", ","),
        WELL.replace("), ", ")\n").replace("-", "−"),
        WELL.replace("(1.1, -0.52)", "(1.1, -0.52) | (1.1, -1/2)"),
        f"[{WELL.replace('(', '[').replace(')', ']')}]",
        ", ".join(reversed(WELL.replace("), ", ")&").split("&"))),
        f"{WELL} | {WELL}",
        WELL.replace("(1.7,", "| (1.7,"),
        f"(0, 0.999), {WELL.replace('0.95', '0.999')}",
        f"(0.1, 40), {WELL}, (30, 0)",
        "(0.4, 0.6), (0.5, 0), (1, -0.5), (3, -0.28), (8, -0.12)",
    ],
)
def test_points_as_people_give_them(variant, response):
    assert variant.mark({"shape": response})[1].points == 3


@pytest.mark.parametrize(
    ("response", "diagnosis"),
    [
        ("(1, -1), (1.5, -0.66), (2, -0.5), (3, -0.33), (5, -0.2), (7.8, -0.12)", "wrong sign"),
        ("(0.36, 0.95), (0.5, 0), (1, -0.5), (2, -0.3), (3, 0), (5, 0.5), (7, 0.95)",
         "extra zero crossing"),
        ("(0.4, 1), (1, 0.4), (2, 0.15), (8, 0.02)", "zero crossing missing"),
        ("(0.4, 1), (0.6, -0.2), (1, -0.4), (8, -0.5)", "extremum missing"),
        ("(0.4, 1), (0.5, 0), (1, -0.9), (3, -0.3), (8, -0.1)", "feature misplaced"),
        ("(0.4, 1), (0.5, 0), (1, -0.5), (2, -0.37)", "curve unfinished"),
    ],
)  # fmt: skip
def test_the_first_missing_feature_is_named_and_the_rest_earn_credit(variant, response, diagnosis):
    mark = variant.mark({"shape": response})[1]
    assert mark.diagnosis == diagnosis and 0 < mark.points < 3
    assert not any(character.isdigit() for character in mark.message)
    assert variant.mark({"shape": response}, hints=False)[1].message == "Partly correct."


@pytest.mark.parametrize(
    ("response", "cause"),
    [
        ("a well", "is not a point"),
        ("(1, 2)", "two points"),
        ("(1, 2, 3), (2, 3, 4)", "pair of numbers"),
        ("(1 m, 2 J), (2 m, 1 J)", "leave their names out"),
        ("(1e400, 2), (nan, 1)", "pair of numbers"),
        ("(100, 0), (200, 1)", "within the axes"),
        ("(1, 0), (4, 0.8), (7, 0), (4, -0.8), (1, 0)", "not the graph"),
        ("(0, 1), (8, -1), " * 600, "not the graph"),
        ("(1, 2), " * 2000, "at most 12000"),
    ],
    ids=lambda text: text[:20],
)
def test_what_is_no_curve_costs_no_attempt(variant, response, cause):
    mark = variant.mark({"shape": response})[1]
    assert mark.status == "invalid" and cause in mark.message
    assert variant.read("shape", response).error == mark.message


def test_a_new_line_ends_a_stroke_unless_it_separates_the_points():
    assert len(read_points("(0, 1), (1, 2)\n(2, 1), (3, 0)")) == 2
    assert len(read_points("(0, 1)\n(1, 2)\n(2, 1)\n(3, 0)")) == 1
    assert len(read_points("(0, 1), (1, 2),\n(2, 1), (3, 0)")) == 1


@pytest.mark.parametrize("numbered", [True, False])
@pytest.mark.parametrize("name", CURVES)
def test_a_shaky_hand_passes_and_wrong_shapes_do_not(name, numbered):
    asked = question(*CURVES[name][:3], numbered)
    assert list(asked.faults()) == []
    right, wrongs = marks(name, numbered, 3)
    assert [verdict.credit for verdict in right] == [1] * 3
    # Without numbers, a few of the wrong curves differ from the right one only in degree.
    passed = [curve for curve in wrongs for verdict in wrongs[curve] if verdict.credit == 1]
    assert len(passed) <= (0 if numbered else 1), passed


@pytest.mark.parametrize(("wide", "tall"), [(1, 1), (0.26, 1), (1e9, 1e-20), (0.01, 300)])
def test_only_the_shape_counts_without_numbers(wide, tall):
    points = [(1.5, 7), (2, 0), (3.5, -6), (5, -3), (7, -1.2), (10, -0.5)]
    text = ", ".join(f"({x * wide:g}, {y * tall:g})" for x, y in points)
    assert question(KEPLER, 8, (-1, 1), False).key().judge(text).credit == 1
    assert question(KEPLER, 8, (-1, 1), True).key().judge(text).credit < 1


@pytest.mark.parametrize(
    ("bottom", "points", "waits"), [(-0.58, 3, False), (-0.71, 2, True), (-0.9, 2, False)]
)
def test_a_sketch_that_just_misses_goes_to_a_person(variant, bottom, points, waits):
    drawn = f"(0.4, 0.9), (0.5, 0), (1, {bottom}), (2, -0.4), (4, -0.2), (8, -0.1)"
    mark = variant.mark({"shape": drawn})[1]
    assert (int(mark.points), mark.waits) == (points, waits)


def test_placed_points_may_not_cross_zero_by_as_much_as_a_stroke():
    text = "(0.5, 9), (1, 0), (2, -3), (4, -1), (6, 0.6), (9, 0.6)"
    verdict = question(KEPLER, 8, (-1, 1), False).key().judge(text)
    assert verdict.diagnosis == "extra zero crossing"


@pytest.mark.parametrize("rate", [0.7, 1.6])
def test_cycles_are_counted_only_along_a_numbered_axis(rate):
    for numbered in (True, False):
        other = question(f"1 + 0.3*sin({rate}*r)", 19, (0, 2), numbered).curve
        drawn = by_hand(other, np.random.default_rng(1))
        verdict = question(*CURVES["kick"][:3], numbered).key().judge(drawn)
        assert (verdict.credit == 1) != numbered


@pytest.mark.parametrize(
    "sketch",
    [
        "{curve: -k/r, x: {to: a}}",
        "{curve: k*a/(2*r^2) - k/r, x: {to: 8*a, unit: km}, y: {unit: mJ}}",
        "{curve: k/r, x: {from: a, to: 99*a, unit: km, log: true}, y: {unit: J, log: true}}",
        "{variable: q, curve: tan(q), x: {from: -4, to: 4, unit: deg}, y: {unit: 1}}",
        "{variable: x, curve: sqrt(1 - x^2/a^2), x: {from: -2*a, to: 2*a}}",
        "{curve: 'if(r < a, r/a, a^2/r^2)', x: {to: 4*a}}",
        "{curve: 'if(r < a, 0, a^2/r^2)', x: {to: 4*a}}",
    ],
)
def test_other_axes_and_curves_accept_their_own_key(sketch):
    assert lint_problem(problem(sketch), 5).findings == ()


def test_axes_with_no_range_do_not_give_the_sign_away():
    one, other = (
        problem(f"{{curve: {sign}k/r, x: {{to: a}}, y: {{unit: J}}}}").draw("s", "s").question("s")
        for sign in "+-"
    )
    assert one.curve.axes.y.ends == other.curve.axes.y.ends


@pytest.mark.parametrize(
    ("sketch", "cause"),
    [
        ("{curve: k, x: {to: a}}", "nothing to judge"),
        ("{curve: 1 + sin(9*r/a)/99, x: {to: a}}", "nothing to judge"),
        ("{curve: 5 + r/a, x: {to: a}, y: {from: 0, to: 1}}", "No part of the curve"),
        ("{curve: sqrt(-r/a), x: {to: a}}", "No part of the curve"),
        ("{curve: k/r, x: {to: a}, y: {unit: kg}}", "the unit 'kg'"),
        ("{curve: k/r, x: {from: a, to: 0}}", "an axis runs"),
        ("{curve: x*r, x: {to: a}}", "x has no value"),
    ],
)
def test_lint_faults_a_sketch_that_cannot_be_judged(sketch, cause):
    assert any(cause in str(finding) for finding in lint_problem(problem(sketch), 3).findings)


def test_a_sketch_needs_a_range_and_known_names():
    with pytest.raises(InputError, match="no range"):
        problem("{curve: r, x: {from: 0}}")
    with pytest.raises(InputError, match="zeta"):
        problem("{curve: zeta*r, x: {to: a}}")


def test_a_wrong_formula_sketched_rightly_is_carried_forward():
    formula = "\n  U: {ask: Find it., formula: k*a/(2*x^2) - k/x}"
    axes = "x: {to: 8*a}, y: {from: -k/a, to: k/a}"
    variant = problem(f"{{variable: x, curve: U, {axes}}}", formula).draw("s", "s")
    upside_down = variant.question("s").slip(0)[0]
    assert variant.mark({"s": upside_down})[1].points < 1
    mark = variant.mark({"U": "k/x - k a/(2 x^2)", "s": upside_down})[1]
    assert mark.carried and mark.points == 1


def test_the_variable_stays_an_ordinary_symbol_in_other_parts():
    formula = "\n  U: {ask: Find it., formula: k/a}"
    variant = problem("{variable: x, curve: k/x, x: {to: a}}", formula).draw("s", "s")
    assert variant.mark({"U": "k sqrt(x^2)/(a x)"})[0].points == 1
    undeclared = problem("{variable: q, curve: q^2, x: {to: 1}}", formula).draw("s", "s")
    assert "q" not in undeclared.question("U").symbols


@pytest.mark.parametrize("response", ["V(r) + L^2/(2 m r^2)", "V + L²/2mr²"])
def test_the_examples_formula_is_marked_beside_its_sketch(variant, response):
    assert variant.mark({"U_eff": response})[0].points == 1
