from fractions import Fraction

import pytest

from grader import InputError, load_problem
from grader.problems import parse_problem

HALLEY = {"M": "1.00", "r_p": "0.586 au", "r_a": "35.0 au"}
LAW = "2 pi sqrt(a^3/(G M))"


@pytest.fixture(scope="module")
def comet(examples):
    return load_problem(examples / "comet.yaml").draw("seed", "student", HALLEY)


def marks(variant, **responses):
    return {mark.part.name: mark for mark in variant.mark(responses)}


def variant_of(body):
    return parse_problem(f"format: 1\ntitle: T\n{body}").draw("seed", "student")


def test_right_answers_earn_their_points(comet):
    got = marks(comet, a="17.8 au", third_law=LAW, T="75 years", v_p="54,600 m/s")
    assert [mark.points for mark in got.values()] == [1, 1, 2, 1]
    assert not any(mark.carried for mark in got.values())


def test_a_blank_has_no_status(comet):
    mark = marks(comet, a="  ")["a"]
    assert (mark.status, mark.points) == (None, 0)


def test_an_unknown_part_is_refused(comet):
    with pytest.raises(InputError, match="v_p"):
        comet.mark({"vp": "1 m/s"})


def test_a_listed_mistake_gets_its_hint_unless_hints_are_off(comet):
    assert marks(comet, a="35.6 au")["a"].hint == "That is the whole major axis."
    quiet = comet.mark({"a": "35.6 au"}, hints=False)[0]
    assert (quiet.status, quiet.hint) == ("incorrect", None)


@pytest.mark.parametrize(
    ("responses", "carried"),
    [
        ({"a": "25 au", "T": "125 yr"}, True),
        ({"third_law": "sqrt(a^3/(G M))", "T": "11.95 yr"}, True),
        ({"a": "25 au", "third_law": "sqrt(a^3/(G M))", "T": "19.9 yr"}, True),
        ({"a": "25 au", "third_law": "sqrt(a^3/(G M))", "T": "125 yr"}, True),
        ({"a": "35.0 au", "T": "207 yr"}, True),  # also a listed mistake of this part
        ({"a": "17.95 au", "T": "76.05 yr"}, True),  # from a rounded, but right, answer
        ({"a": "25 au", "T": "140 yr"}, False),
        ({"T": "125 yr"}, False),
        ({"a": "25 yr", "T": "125 yr"}, False),
        ({"a": "25", "T": "125 yr"}, False),
        ({"a": "0 au", "T": "0 yr"}, False),
        ({"a": "-25 au", "T": "125 yr"}, False),
        ({"third_law": "0", "T": "0 yr"}, False),
        ({"third_law": "a - a", "T": "0 yr"}, False),
        ({"third_law": "a", "T": "2.66e12 s"}, False),
    ],
)
def test_error_carried_forward(comet, responses, carried):
    mark = marks(comet, **responses)["T"]
    assert (mark.carried, mark.points) == (carried, 2 * carried)


def test_the_true_answer_is_right_after_a_wrong_one(comet):
    mark = marks(comet, a="25 au", T="75.1 yr")["T"]
    assert (mark.points, mark.carried) == (2, False)


CHAIN = """
given: {x: 3.0 m, k: 2.0 N/m}
symbols: {r: m}
let: {twice: 2*b}
text: "{{ x }} {{ k }}"
parts:
  b: {ask: b, value: 2*x, unit: m}
  c: {ask: c, value: twice + x, unit: m}
  d: {ask: d, value: c*c, unit: m^2}
  U: {ask: U, formula: k*r^2/2}
  F: {ask: F, formula: "-diff(U, r)"}
  F0: {ask: F0, value: "at(F, r, b)", unit: N}
  side: {ask: s, shuffle: false, choice: [{text: Far, right: b > x}, {text: Near, right: b <= x}]}
"""


def test_errors_carry_through_lets_blanks_calculus_and_choices():
    got = marks(variant_of(CHAIN), b="2 m", d="49 m^2", U="k r^2", F="-2kr", F0="-8 N", side="B")
    assert [name for name, mark in got.items() if mark.carried] == ["d", "F", "F0", "side"]


def test_a_number_that_is_merely_copied_earns_nothing():
    assert marks(variant_of(CHAIN), b="1e-9 m", c="3.0 m")["c"].points == 0


@pytest.mark.parametrize(
    ("response", "status"),
    [
        ("2 pi sqrt((r_p + r_a)^3/(8 G M))", "correct"),
        ("2 pi sqrt((r_p + r_a)^3/(G M))", "incorrect"),
        ("2 pi sqrt(r_a^3/(G M))", "incorrect"),
        ("T", "invalid"),
        ("third_law", "invalid"),
    ],
)
def test_a_formula_may_use_the_givens_behind_its_symbols(comet, response, status):
    assert marks(comet, third_law=response)["third_law"].status == status


def test_a_formula_may_rely_on_the_order_of_the_givens_but_not_on_their_size():
    variant = variant_of(
        """
given: {M: 2e30 kg, m: 1e-3 kg}
text: "{{ M }} {{ m }}"
parts:
  gap: {ask: a, formula: M - m}
"""
    )
    assert marks(variant, gap="|m - M|")["gap"].status == "correct"
    for wrong in ("m - M", "M", "M + m", "1.000 M"):
        assert marks(variant, gap=wrong)["gap"].status == "incorrect"


def test_in_terms_of_writes_results_out_and_limits_the_symbols():
    variant = variant_of(
        """
given: {m1: 2 kg, m2: 3 kg}
let: {M: m1 + m2}
text: "{{ m1 }} {{ m2 }} {{ M }}"
parts:
  mu: {ask: a, formula: m1*m2/M, in_terms_of: [m1, m2]}
"""
    )
    assert marks(variant, mu="1/(1/m1 + 1/m2)")["mu"].status == "correct"
    assert marks(variant, mu="m1 m2/M")["mu"].status == "invalid"


@pytest.mark.parametrize(
    ("options", "response", "points"),
    [
        ("tolerance: 5%", "10.5 m", 1),
        ("tolerance: 5%", "10.51 m", 0),
        ("tolerance: 2 cm", "10.02 m", 1),
        ("tolerance: 2 cm", "10.03 m", 0),
        ("tolerance: ±0.5", "9.5 m", 1),
        ("mistakes: [{value: 2*x, hint: h, credit: 25%}]", "20 m", Fraction(1, 4)),
    ],
)
def test_tolerances_and_credit(options, response, points):
    variant = variant_of(
        f"given: {{x: 10 m}}\ntext: t\nparts: {{y: {{ask: a, value: x, unit: m, {options}}}}}"
    )
    assert marks(variant, y=response)["y"].points == points


def test_the_printed_key_meets_a_tight_tolerance():
    variant = variant_of("text: t\nparts: {y: {ask: a, value: pi, tolerance: 0.0001%}}")
    assert variant.answers == {"y": "3.14159"}


def test_a_key_of_the_wrong_dimension_is_never_used():
    variant = variant_of("given: {x: 1 m}\ntext: t\nparts:\n  y: {ask: a, value: x^2, unit: m}")
    with pytest.raises(InputError, match=r"problem\.yaml:6.*area"):
        variant.mark({"y": "1 m"})


def test_options_are_shuffled_for_each_student_and_keep_their_hints():
    problem = parse_problem(
        """
format: 1
title: T
text: t
parts:
  shape:
    ask: Which?
    choice: [{text: Ellipse, right: true}, {text: Parabola, hint: It returns.}, Hyperbola]
"""
    )
    variants = [problem.draw("seed", str(student)) for student in range(20)]
    assert {variant.answers["shape"] for variant in variants} == {"A", "B", "C"}
    for variant in variants:
        options = variant.questions[0].options
        assert marks(variant, shape="ABC"[options.index("Ellipse")])["shape"].points == 1
        assert marks(variant, shape="ABC"[options.index("Parabola")])["shape"].hint == "It returns."


def test_only_names_that_the_sheet_introduces_are_offered():
    variant = variant_of(
        r"""
given: {x: 1 m, omega_0: 2 rad/s, hidden: 3 s, alias: 4 m}
text: With $\omega_0 = {{ omega_0 }}$, wait {{ hidden }} at $y = {{ alias }}$ and {{ x }}.
parts: {f: {ask: a, formula: 2*x}}
"""
    )
    assert variant.questions[0].symbols == ("x", "omega_0")


def test_a_part_may_be_named_for_the_variable_it_solves_for():
    variant = variant_of("text: t\nparts: {x: {ask: a, value: 'root(x^5 + x - 34, x, 0, 9)'}}")
    assert variant.answers == {"x": "2"}


ELLIPSE = """
constants: G
given: {r_p: 0.6 au, r_a: 9.0 au, M: 1 M_sun}
text: t
parts:
  a: {ask: a, value: (r_p + r_a)/2, unit: au}
  ecc: {ask: e, value: 1 - r_p/a}
  area: {ask: A, value: a^2, unit: au^2}
  T: {ask: T, value: 2 pi sqrt(a^3/(G M)), unit: yr}
  angle: {ask: n, value: asin(r_p/a), unit: deg, tolerance: 0.5 deg}
"""


@pytest.mark.parametrize(
    ("responses", "points"),
    [
        ({"a": "1 au", "area": "1 au^2", "T": "1 yr"}, 0),
        ({"a": "1 m", "area": "1 m^2"}, 0),
        ({"a": "1e9 au", "ecc": "1", "angle": "0 deg"}, 0),
        ({"a": "9.6 au", "ecc": "0.9375", "area": "92.2 au^2", "angle": "3.6 deg"}, 3),
    ],
)
def test_answers_chosen_to_make_the_rest_one_or_zero_earn_nothing(responses, points):
    assert sum(mark.points for mark in variant_of(ELLIPSE).mark(responses)) == points


def test_a_formula_that_is_merely_copied_earns_nothing():
    variant = variant_of(
        """
symbols: {r: m, b: m, k: J*m, L: J*s, m: kg}
text: t
parts:
  U: {ask: U, formula: L^2/(2 m r^2) - k/r}
  r0: {ask: r, formula: "solve(diff(U, r) = 0, r)"}
  E: {ask: E, formula: "at(U, r, r0)"}
  R: {ask: R, formula: r0^2/b}
"""
    )
    assert marks(variant, r0="r", E="L^2/(2 m r^2) - k/r")["E"].points == 0
    assert marks(variant, r0="b", R="b")["R"].points == 0
    honest = marks(variant, U="L^2/(m r^2) - k/r", r0="2L^2/(m k)", E="-m k^2/(4 L^2)")["E"]
    assert honest.points == 1
    assert "your answers to (a) and (b)" in honest.message


def test_errors_carry_through_equations_and_vectors():
    variant = variant_of(
        """
given: {r: 2.0 m, k: 3.0 J*m, m: 4.0 kg}
symbols: {v: m/s}
text: t
parts:
  law: {ask: a, equation: m v^2/r = k/r^2}
  u: {ask: b, formula: "solve(law, v)"}
  p: {ask: c, value: "(0, m*u, 2*m*u)", unit: kg m/s}
  size: {ask: d, value: norm(p), unit: kg m/s}
"""
    )
    got = marks(variant, law="m v^2/r = 2k/r^2", p="(0, 3.46, 6.93) kg m/s", size="7.75 kg m/s")
    assert [name for name, mark in got.items() if mark.carried] == ["p", "size"]
    assert marks(variant, law="v = v", u="v")["u"].points == 0


def test_several_options_follow_an_earlier_error_and_keep_their_hints():
    variant = variant_of(
        """
text: t
parts:
  E: {ask: a, value: -2, unit: J}
  kind:
    ask: b
    several: true
    shuffle: false
    choice:
      - {text: Bound, right: E < 0}
      - {text: Unbound, right: E > 0, hint: Look at the sign.}
      - {text: Planar, right: true}
      - {text: Conic, right: true}
      - Spiral
      - Square
"""
    )
    assert marks(variant, E="2 J", kind="B, C, D")["kind"].points == 1
    alone = marks(variant, kind="B, C, D")["kind"]
    assert (alone.status, alone.hint) == ("partial", "Look at the sign.")


def test_a_name_for_the_thing_asked_is_no_answer():
    variant = variant_of(
        """
given: {a: 2 m, k: 3 m^3/s^2}
let: {T: 2 pi sqrt(a^3/k), w: sqrt(k/a^3)}
text: $T = {{ T }}$, $w = {{ w }}$
parts: {law: {ask: a, formula: 2 pi sqrt(a^3/k)}}
"""
    )
    assert marks(variant, law="T*1")["law"].status == "invalid"
    assert marks(variant, law="2 pi/w")["law"].status == "correct"


@pytest.mark.parametrize(
    ("symbols", "mistakes", "status"),
    [
        ("{}", "[]", "correct"),
        ("{x: positive, y: positive}", "[]", "incorrect"),
        ("{}", "[{formula: x - y, hint: Either may be the larger.}]", "incorrect"),
    ],
)
def test_an_author_can_insist_on_the_general_formula(symbols, mistakes, status):
    variant = variant_of(
        f"given: {{x: 3 m, y: 1 m}}\nsymbols: {symbols}\ntext: t\n"
        f"parts: {{gap: {{ask: a, formula: abs(x - y), mistakes: {mistakes}}}}}"
    )
    assert marks(variant, gap="x - y")["gap"].status == status


@pytest.mark.parametrize(
    ("value", "unit", "answer"),
    [
        ("90", "deg", "90.00 deg"),
        ("pi/2", "deg", "90.00 deg"),
        ("0", "J", "0 J"),
        ("-9.8", "km/s", "-9.800 km/s"),
        ("(0, 1.5, -2)", "au", "(0, 1.500, -2.000) au"),
    ],
)
def test_a_bare_number_is_in_the_unit_beside_it(value, unit, answer):
    variant = variant_of(f"text: t\nparts: {{y: {{ask: a, value: '{value}', unit: {unit}}}}}")
    assert variant.answers == {"y": answer}


def test_bare_numbers_in_lets_and_mistakes_have_their_units_too():
    variant = variant_of(
        """
let: {R: {value: 6371, unit: km}}
text: $R = {{ R }}$
parts:
  D: {ask: a, value: 2*R, unit: km, mistakes: [{value: 6371, hint: Radius.}]}
  half: {ask: b, formula: D/2, in_terms_of: [R]}
"""
    )
    got = marks(variant, D="6371 km", half="R")
    assert (got["D"].hint, got["half"].status) == ("Radius.", "correct")


def test_honest_work_that_happens_to_lie_near_a_given_is_carried():
    variant = variant_of(
        """
given: {x: 3.00 m, y: 8.00 m}
text: "{{ x }} {{ y }}"
parts:
  b: {ask: b, value: x + y, unit: m}
  c: {ask: c, value: 2*b, unit: m}
  ratio: {ask: d, value: b/(y - x)}
"""
    )
    assert marks(variant, b="5 m", ratio="1")["ratio"].carried
    assert marks(variant, b="4.03 m", c="8.06 m")["c"].carried
    assert not marks(variant, b="4.03 m", c="8.00 m")["c"].carried


GUARDS = """
given: {d: 3 m}
symbols: {k: N/m, x: m}
text: t
parts:
  s: {ask: s, value: 2*d, unit: m}
  total: {ask: t, value: s + 5*d, unit: m}
  side:
    ask: w
    shuffle: false
    choice: [{text: Ahead, right: s > 0}, {text: Behind, right: s < 0}]
  F: {ask: F, formula: k*x}
  triple: {ask: G, formula: 3*F}
  net: {ask: N, formula: F + 5*k*d}
"""


@pytest.mark.parametrize(
    ("responses", "carried"),
    [
        ({"s": "-4 m", "side": "B"}, True),
        ({"s": "-4 s", "side": "B"}, False),
        ({"F": "2 k x", "triple": "6 k x"}, True),
        ({"F": "k x^2", "triple": "3 k x^2"}, False),
    ],
)
def test_an_answer_of_the_wrong_dimension_is_not_carried(responses, carried):
    mark = marks(variant_of(GUARDS), **responses)[list(responses)[-1]]
    assert (mark.carried, mark.points) == (carried, carried)


@pytest.mark.parametrize(
    ("responses", "carried"),
    [
        ({"s": "4 m", "total": "19 m"}, True),
        ({"s": "0 m", "total": "15 m"}, False),
        ({"F": "2 k x", "net": "2 k x + 5 k d"}, True),
        ({"F": "k x - k x", "net": "5 k d"}, False),
    ],
)
def test_an_answer_of_zero_is_not_carried(responses, carried):
    mark = marks(variant_of(GUARDS), **responses)[list(responses)[-1]]
    assert (mark.carried, mark.points) == (carried, carried)


@pytest.mark.parametrize(("symbols", "status"), [("", "correct"), (", r: m", "invalid")])
def test_a_name_of_the_problem_is_never_shorthand(symbols, status):
    problem = parse_problem(
        "format: 1\ntitle: Circle\ntext: A circle.\n"
        f"symbols: {{r_0: m{symbols}}}\n"
        "parts: {c: {ask: Its length., formula: 2*pi*r_0, in_terms_of: [r_0]}}\n",
        "circle.yaml",
        "circle",
    )
    assert problem.draw("", "").mark({"c": "2 pi r"})[0].status == status
