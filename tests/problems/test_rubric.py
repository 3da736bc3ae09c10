"""The rubric kind, as an author and a program meet it."""

import pytest

from grader import InputError, load_problem
from grader.problems import parse_problem
from grader.render.readings import reading_html
from grader.render.sheet import Heading, set_html
from grader.render.terminal import problem_text


@pytest.fixture
def problem(examples):
    return load_problem(examples / "weightless.yaml")


def test_its_points_are_the_sum_and_its_mark_waits(problem):
    assert [part.points for part in problem.parts] == [1, 3]
    variant = problem.draw("seed", "student")
    number, words = variant.mark({"twice": "1 kg", "why": "It cancels."})
    assert (words.status, words.waits, number.waits) == ("pending", True, False)
    assert variant.mark({"why": "x" * 12_001})[1].status == "invalid"


def test_only_solutions_show_the_items(problem):
    variant = problem.draw("seed", "student")
    assert "inertia" not in set_html(Heading("Set"), [variant], solutions=False)
    assert "the two cancel. (1 point)" in set_html(Heading("Set"), [variant], solutions=True)
    assert "proportional to m, here " in problem_text(variant, 200)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("points: 5, rubric: [One, Two]", "add up to 2"),
        ("rubric: []", "rubric"),
        ("rubric: Explains it", "List what earns the points"),
        ("rubric: [{text: One, points: 0}]", "points"),
        ("rubric: ['{{ nothing }}']", "nothing"),
    ],
)
def test_a_faulty_rubric_is_refused(keys, words):
    with pytest.raises(InputError, match=words):
        parse_problem(f"format: 1\ntitle: T\ntext: T\nparts:\n  a: {{ask: Why, {keys}}}")


def test_a_students_words_stay_text_and_their_math_is_typeset():
    html = reading_html("", "<b>So</b> $a<b$, for $5 or $6.\n\\(x^2\\) $\\frac{<i>$")
    assert html.count("<math") == 2 and "<b>" not in html and "<i>" not in html
    assert "for $5 or $6.<br>" in html
    assert "<script" not in reading_html("", "$" + "{" * 900 + "<script>$ " + "\\(" * 5000)
