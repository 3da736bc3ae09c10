"""What is printed round a part: its unit, symbols, note and room to work."""

import pytest

from grader.course.files.answer_files.lines import blank_answer_file
from grader.errors import InputError
from grader.render import problem_html
from grader.render.math.reader import read_latex
from grader.render.math.typst_math import to_typst
from tests.render.classes import ONE, issue_class

PROBLEM = r"""
format: 1
title: Parts of every kind
constants: [G, M_sun]
given: {x: 2.0 m, y: 3.0 m}
symbols: {r: m, r_ddot: {unit: m/s^2, domain: real}}
text: A body is at {{ x }}, {{ y }}.
parts:
  angle: {ask: Find the angle., value: atan(y/x), unit: deg}
  size: {ask: Find the size., value: x, unit: µm, points: 3}
  told: {ask: Write an equation for it., equation: r_ddot = -G*M_sun/r^2}
  untold: {ask: Apply the radial equation., equation: r_ddot = -G*M_sun/r^2, space: 1, points: 3}
  flat: {ask: Find the place., value: "(x, y)", unit: m, points: 100}
  solid: {ask: Find it in space., value: "(x, y, x)", unit: m}
"""


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    return issue_class(tmp_path_factory.mktemp("class"), problem=PROBLEM)


@pytest.fixture(scope="module")
def parts(issued):
    return {part.name: part for part in problem_html(issued.variants(ONE.key)[0]).parts}


def test_units_are_plain_to_see(parts):
    assert ">deg<" in parts["angle"].unit
    assert '<mi mathvariant="normal">μ</mi>' in parts["size"].unit
    assert '"fm"' in to_typst(read_latex(r"\mathrm{fm}"))


def test_only_a_name_that_cannot_be_guessed_is_spelled(parts):
    spelled = [symbol for symbol in parts["told"].spelled_symbols if "<code>" in symbol]
    assert [symbol.split("code>")[1] for symbol in spelled] == ["M_sun</", "r_ddot</"]


def test_a_note_repeats_nothing(parts):
    assert (parts["told"].note, parts["untold"].note) == ("", "Write an equation.")
    assert "in brackets" in parts["flat"].note
    assert parts["solid"].note == ""


def test_room_grows_with_points_up_to_a_limit(parts):
    assert parts["angle"].space_cm < parts["size"].space_cm < parts["flat"].space_cm < 10
    assert parts["untold"].space_cm == 1


def test_the_answer_file_counts_a_vectors_components(issued):
    text = blank_answer_file(issued, ONE)
    assert "(e) a vector, as (x, y), in " in text
    assert "(f) a vector, as (x, y, z), in " in text


def test_loading_and_typesetting_agree_on_what_is_a_value(tmp_path):
    def variant(text):
        problem = PROBLEM.replace("A body is at {{ x }}, {{ y }}.", text)
        return issue_class(tmp_path, problem=problem).variants(ONE.key)[0]

    latex = variant(r"See $\mathrm{{size}} + \frac{{x}}{{y}}$ and \vec{{x}}.")
    assert latex.problem.printed == ()
    assert "2.0" not in problem_html(latex).text
    assert variant("See ${{x}}{{y}}$.").problem.printed == ("x", "y")
    with pytest.raises(InputError, match="would show students the answer"):
        variant(r"See $\mathrm{{ size }}$.")


@pytest.mark.parametrize(("tolerance", "printed"), [("1%", ">1.988<"), ("0.01%", ">1.9884<")])
def test_a_unit_is_printed_as_its_constant_unless_that_is_too_coarse(tmp_path, tolerance, printed):
    problem = PROBLEM.replace("[G, M_sun]", "[G]").replace("G*M_sun", "G*M")
    problem = problem.replace("{x: 2.0 m,", "{M: 2.0 M_sun, x: 2.0 m,").replace(
        "{{ y }}", "{{ M }}"
    )
    problem = problem.replace("unit: deg}", f"unit: deg, tolerance: {tolerance}}}")
    variant = issue_class(tmp_path, problem=problem).variants(ONE.key)[0]
    assert printed in problem_html(variant).constants[1]
