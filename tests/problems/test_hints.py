"""Hints that are derived from a key: they name the slip, are never false, and hide the key."""

import random
from collections import Counter
from pathlib import Path

import pytest
import yaml

from grader import check_answer, load_problem
from grader.answers import Status
from grader.answers.expressions.vectors import component_name, components, written_out
from grader.answers.keys import diagnoses
from grader.answers.keys.slips import catalogue
from grader.answers.keys.slips.floats import Program
from grader.answers.keys.slips.matching import Candidate, Typed, best_match
from grader.problems import parse_problem
from grader.problems.loading import bank_ids

ORBIT = """
constants: [G]
given: {m_1: 3.1 kg, m_2: 7.4 kg, k: 23 N/m, R: 6371 km, h: 870 km, M: 5.97e24 kg, phi: 37 deg,
  v: 5.3 m/s, u: 1.9 m/s, secret: 1.7 m/s}
let: {mu: m_1*m_2/(m_1 + m_2), r: R + h, hidden: v + secret, shown: {value: 2*secret, unit: m/s}}
symbols: {x: m, x_ddot: {unit: m/s^2, domain: real}}
text: >
  $m_1 = {{ m_1 }}$, $m_2 = {{ m_2 }}$, $k = {{ k }}$, $R = {{ R }}$, $h = {{ h }}$, $M = {{ M }}$,
  $\\phi = {{ phi }}$, $v = {{ v }}$, $u = {{ u }}$, and a wind of {{ shown }}.
parts:
  first: {ask: Find it., value: u*v/shown, unit: m/s}
  p: {ask: Find it., %s}
"""


def variant_of(body):
    return parse_problem(f"format: 1\ntitle: T\n{body}").draw("seed", "student")


def typed(variant, part, text, figures=3):
    """What a student types who works this out in SI, whatever its dimension."""
    question, expression = variant.question(part), variant.expression(text)
    if question.value is None:
        return expression.text
    inputs, sizes = {}, {}
    for name in expression.names:
        value = variant.scope.value(name)
        if value.is_vector:
            sizes[name] = len(value.components)
        for axis, number in enumerate(value.components):
            inputs[component_name(name, axis) if value.is_vector else name] = float(number)
    program = Program()
    places = [program.add(each) for each in components(written_out(expression.tree, sizes))]
    values = program.run(inputs)
    numbers = ", ".join(f"{values[at] / question.unit.factor:.{figures - 1}e}" for at in places)
    return f"({numbers}) {question.unit}" if len(places) > 1 else f"{numbers} {question.unit}"


def mark(variant, part, response, **options):
    return next(m for m in variant.mark({part: response}, **options) if m.part.name == part)


def slip(key, text, **options):
    variant = variant_of(ORBIT % key)
    return mark(variant, "p", typed(variant, "p", text, figures=4), **options)


PERIOD = "value: 2*pi*sqrt(r^3/(G*M)), unit: min"
SPRING = "value: sqrt(k/mu), unit: rad/s"
SPEED = "value: sqrt(v^2 + u^2), unit: m/s"
SHARE = "value: m_2*v/(m_1 + m_2), unit: m/s"
KICK = "value: 2*v*sin(phi/2), unit: m/s"
MOTION = "equation: mu*x_ddot = m_1*v^2/x - k*x"


@pytest.mark.parametrize(
    ("key", "text", "diagnosis"),
    [
        (PERIOD, "2*pi*sqrt(h^3/(G*M))", "altitude for radius"),
        (PERIOD, "2*pi*r^3/(G*M)", "squared"),
        (PERIOD, "2*pi*sqrt(r^2/(G*M))", "wrong power"),
        (PERIOD, "2*pi*sqrt(((R + h)/1000)^3/(G*M))", "unit not converted"),
        (PERIOD, "2*pi*sqrt(r^3/M)", "factor dropped"),
        (SPRING, "sqrt(k/(m_1 + m_2))", "wrong mass"),
        (SPRING, "sqrt(k/m_2)", "wrong mass"),
        (SPRING, "sqrt(mu/k)", "reciprocal"),
        (SPEED, "v + u", "power of a sum"),
        (SPEED, "sqrt(v^2 - u^2)", "sign of a term"),
        (SPEED, "u", "term dropped"),
        (SHARE, "m_1*v/(m_1 + m_2)", "quantities mixed up"),
        (KICK, "2*v*sin(phi)", "half angle"),
        (KICK, "2*v*cos(phi/2)", "sine for cosine"),
        (KICK, "2*v*sin(phi*90/pi)", "degrees for radians"),
        ("value: acos(u/v), unit: deg", "pi - acos(u/v)", "other angle"),
        ("value: (v/u)^(u/shown + 1)", "(v/u)^(u/shown)", "wrong power"),
        ("formula: 4 - phi", "3 - phi", "wrong dependence"),
        ("value: ln(v/u)", "ln(v/u)/ln(10)", "wrong function"),
        ("value: first^2/v, unit: m/s", "(u*shown/v)^2/v", "reciprocal"),
        ("value: 'root(y^3 + y - v/u, y, 0, 9)'", "root(y^2 + y - v/u, y, 0, 9)", "wrong power"),
        ("value: 'integrate(cos(y)^2, y, 0, phi)'", "sin(phi)", "wrong power"),
        ("value: '(v + u, v - 2*u)', unit: m/s", "(v + u, v)", "term dropped"),
        ("value: '(v + u, v - 2*u)', unit: m/s", "(v + u, 3.3*v)", "wrong component"),
        ("formula: sqrt(k/mu)", "sqrt(k/m_1)", "wrong mass"),
        ("formula: sqrt(k/mu)", "sqrt(k/(m_1 + m_2))", "wrong mass"),
        ("formula: m_1*(v - u)^2", "m_1*(v^2 - u^2)", "power of a sum"),
        ("formula: m_1*v^2*R^2/x^3", "m_1*v^2*R/x^2", "wrong power"),
        ("formula: 2*v*sin(phi/2)", "2*v*sin(phi)", "half angle"),
        (MOTION, "x_ddot = (m_1*v^2/x + k*x)/mu", "sign of a term"),
        (MOTION, "x*(m_1 + m_2)*x_ddot + k*x^2 = m_1*v^2", "wrong mass"),
    ],
)
def test_a_slip_is_named(key, text, diagnosis):
    got = slip(key, text)
    assert (got.status, got.diagnosis) == (Status.INCORRECT, diagnosis)
    assert got.message.startswith("Incorrect. ")
    assert slip(key, text, hints=False).message == "Incorrect."


def test_a_slip_is_found_after_an_earlier_error():
    variant = variant_of(ORBIT % "value: m_1*first^2/2, unit: J")

    def after_error(response):
        return variant.mark({"first": "4.11 m/s", "p": response})[1]

    assert after_error("26.2 J").carried
    assert after_error("6.37 J").diagnosis == "wrong power"
    assert mark(variant, "p", "6.37 J").diagnosis is None
    # This is close to what follows from the error, but not to the key.
    assert after_error("26.55 J").diagnosis is None


def test_a_listed_mistake_outranks_a_derived_hint():
    got = slip(SPEED + ", mistakes: [{value: v + u, hint: Draw them., name: added}]", "v + u")
    assert (got.message, got.hint, got.diagnosis) == ("Incorrect.", "Draw them.", "added")


def test_quantities_are_named_as_the_sheet_shows_them():
    assert "m_1 and m_2" in slip(SHARE, "m_1*v/(m_1 + m_2)").message
    message = slip("value: m_1*shown^2, unit: J", "m_1*shown").message
    assert "the given 3.400 m/s" in message
    assert "the answer to (a)" in slip("value: m_1*first^2, unit: J", "m_1*first").message


@pytest.mark.parametrize(
    ("key", "text"),
    [
        ("value: m_1*hidden^2, unit: J", "m_1*v^2"),
        ("value: m_1*secret^2, unit: J", "m_1*secret"),
        ("value: m_1*secret^2, unit: J", "m_1*u^2"),
        ("formula: m_1*hidden^2", "m_1*(v + u)^2"),
    ],
)
def test_a_hidden_name_or_value_is_never_told(key, text):
    got = slip(key, text)
    assert got.diagnosis
    assert not any(word in got.message for word in ("secret", "1.7", "7.0"))
    assert "formula" in key or "hidden" not in got.message


def test_a_symbol_that_is_the_key_is_not_named():
    assert slip("value: v, unit: m/s", "u").message.endswith("another of the same kind.")
    for key, response, kind in [("w", "z", "expression"), ("y = w", "y = z", "equation")]:
        verdict = check_answer(key, response, kind=kind, variables=dict.fromkeys("wyz", "positive"))
        assert verdict.diagnosis
        assert "w" not in verdict.message.replace(".", "").split()


@pytest.mark.parametrize("text", ["sqrt(k/(3*m_1 + m_2))", "sqrt(k*m_1/(mu*m_2))"])
def test_a_symbol_inside_a_result_is_not_called_extra_or_missing(text):
    assert slip("formula: sqrt(k/mu)", text).diagnosis not in ("extra symbol", "missing symbol")


def test_a_symbol_that_is_truly_extra_is_still_named():
    assert "whether phi belongs" in slip("formula: sqrt(k/mu)", "sqrt(k/mu)*(1 + phi)").message


def test_a_small_error_of_physics_is_not_put_down_to_rounding():
    variant = variant_of(ORBIT.replace("870 km", "130 km") % PERIOD)
    got = mark(variant, "p", typed(variant, "p", "2*pi*sqrt(R^3/(G*M))"))
    assert got.diagnosis == "altitude for radius"
    assert "figures" not in check_answer("7.3 m", "7.5 m", kind="quantity").message
    assert check_answer("1.24 m", "1.2 m", kind="quantity").diagnosis == "rounding"


def test_a_slip_is_named_only_if_no_other_fits_as_well():
    sign = Candidate(0.3000, False, diagnoses.SIGN_OF_A_TERM, 1)
    term = Candidate(0.3008, False, diagnoses.TERM_DROPPED, 1)
    three, five = (Typed(0.3001, False, figures, 0.0) for figures in (3, 5))
    assert best_match(three, [sign], 0.01) == sign
    assert best_match(three, [sign, term], 0.01) is None
    assert best_match(three, [sign, term._replace(weight=0.1)], 0.01) == sign
    assert best_match(five, [sign, term], 0.01) == sign


def test_a_slip_is_found_through_turns_and_temperatures():
    variant = variant_of("""
given: {f: 45 rpm, r: 1.7 m, t: 23 °C, n: 3.1 J/K}
text: $f = {{ f }}$, $r = {{ r }}$, $t = {{ t }}$, $n = {{ n }}$
turns: count
parts:
  a: {ask: Find it., value: (2*pi*f)^2*r, unit: m/s^2}
  E: {ask: Find it., value: n*t, unit: J}
""")
    assert mark(variant, "a", "8.01 m/s^2").diagnosis == "wrong power"
    assert mark(variant, "E", "71.3 J").diagnosis == "unit not converted"


def test_the_unit_is_not_spelled_out_where_students_must_supply_it():
    problem = variant_of(ORBIT % "value: m_1*R/v, unit: kg s").problem
    told = {
        units: mark(problem.with_units(units).draw("seed", "student"), "p", "3 m/s")
        for units in ("printed", "required")
    }
    assert {each.diagnosis for each in told.values()} == {"wrong dimension"}
    assert "kg" in told["printed"].message
    assert told["required"].message.endswith("it measures another kind of quantity.")


def test_slips_are_prepared_once_and_only_for_a_wrong_answer(monkeypatch):
    made, prepare = [], catalogue.Catalogue.__init__
    monkeypatch.setattr(
        catalogue.Catalogue, "__init__", lambda *given: made.append(1) or prepare(*given)
    )
    body = (ORBIT % SPEED).replace("5.3 m/s", "{from: 5, to: 9, step: 0.1, unit: m/s}")
    problem = parse_problem(f"format: 1\ntitle: T\n{body}")
    variants = [problem.draw("seed", str(student)) for student in range(5)]
    for variant in variants:
        variant.mark(variant.answers)
    assert not made
    for variant in variants:
        variant.mark({"p": "99 m/s"})
    assert len(made) == 1


def test_a_huge_key_gets_the_general_hints_alone():
    lets = "".join(f"  s{n + 1}: s{n}*(1 + s{n})/(2 + s{n})\n" for n in range(12))
    variant = variant_of(
        f"given: {{s0: 5.3}}\nlet:\n{lets}text: '{{{{ s0 }}}}'\n"
        "parts: {p: {ask: Find it., value: s12}}"
    )
    assert mark(variant, "p", typed(variant, "p", "2*s12")).diagnosis == "factor of 2"


@pytest.mark.parametrize("response", ["1e300 m/s", "-1e-300 m/s", "0 m/s", "1e999 m/s"])
def test_an_extreme_answer_gets_no_hint(response):
    assert mark(variant_of(ORBIT % SPEED), "p", response).diagnosis is None


@pytest.fixture(scope="module")
def unlisted():
    cases = yaml.safe_load(Path(__file__).with_name("unlisted_slips.yaml").read_text("utf-8"))
    ids = {name.rpartition("/")[2]: name for name in bank_ids()}
    return [(load_problem(ids[name]).draw("s", "0"), parts) for name, parts in cases.items()]


def test_most_unlisted_slips_in_the_bank_are_named(unlisted):
    marks = [
        mark(variant, part, typed(variant, part, text))
        for variant, parts in unlisted
        for part, texts in parts.items()
        for text in texts
    ]
    wrong = [each for each in marks if each.status is Status.INCORRECT and not each.hint]
    named = [each for each in wrong if each.diagnosis not in (None, "near miss")]
    assert len(wrong) > 150
    assert len(named) > 0.85 * len(wrong)


def test_few_random_numbers_get_a_hint(unlisted):
    dice, counts = random.Random(1), Counter()
    for question in (q for v, _ in unlisted for q in v.questions if q.kind == "quantity"):
        key = question.value.value / question.unit.factor
        for _ in range(12):
            factor = dice.choice([dice.uniform(0.5, 2), 10 ** dice.uniform(-1, 1)])
            if abs(factor - 1) > 0.03:
                counts[bool(question.diagnose(f"{key * factor:.2e} {question.unit}"))] += 1
    assert counts.total() > 900
    assert counts[True] < 0.05 * counts.total()
