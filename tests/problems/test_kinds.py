"""What every kind in the registry must do. A new kind needs a sample here."""

import pytest

from grader import InputError
from grader.course.files.answer_files.lines import (
    blank_answer_file,
    multiline_labels,
    read_answer_file,
)
from grader.course.students import Student
from grader.exports.quiz.moodle import export_moodle
from grader.exports.quiz.qti import export_qti
from grader.jobs.build import issue
from grader.jobs.lint.run import lint_problem
from grader.problems import parse_problem
from grader.problems.kinds.registry import KINDS, kinds_of
from grader.problems.schema import BasePartSpec
from grader.render import environment, problem_html
from grader.render.feedback import feedback_text
from grader.render.sheet import Heading, set_html, set_pdf
from grader.render.terminal import problem_text

# The keys of a part of each kind, and a wrong answer to it.
SAMPLES = {
    "quantity": ("value: 2*d, unit: km", "1 mm"),
    "vector": ("value: '(d, 2*d)', unit: km", "(1, 1) mm"),
    "formula": ("formula: k*x^2/2", "k x^2"),
    "general_solution": ("formula: k*x^2/2 + C, arbitrary: C", "k x^2/2"),
    "condition": ("condition: x > 2*d", "x < 1 km"),
    "equation": ("equation: F = k*x", "F = 2 k x"),
    "sketch": ("sketch: {variable: s, curve: s^2/d, x: {to: d}}", "(0, -1), (9, -8)"),
    "choice": ("shuffle: false, choice: [Line, {text: Ellipse, right: true}]", "A"),
    "derivation": ("derivation: [law: F = k*x, law: F = k*d, x = d]", "x = d"),
    "rubric": ("rubric: [{text: Names the force., points: 2}]", "It just is."),
}
BOX = (
    "text",
    "unsent",
    "locked",
    "feedback",
    "notice",
    "tally",
    "reading",
    "unreadable",
    "history",
)
# The first part gives a quiz something to mark, even if it cannot mark the sample.
PROBLEM = """
format: 1
title: Sample
given: {d: {from: 1.0, to: 9.0, unit: km}}
symbols: {k: N/m, x: m, F: N}
text: A distance is {{ d }}.
parts:
  first: {ask: Triple it., value: 3*d, unit: km}
  sample: {ask: Find the thing., solution: It is worked so., KEYS}
"""


@pytest.fixture(params=KINDS, ids=lambda kind: kind.kind)
def kind(request):
    return request.param


@pytest.fixture
def variant(kind):
    return parse_problem(PROBLEM.replace("KEYS", SAMPLES[kind.kind][0])).draw("seed", "student")


@pytest.fixture
def issued(variant, tmp_path):
    (tmp_path / "sample.yaml").write_text(variant.problem.source, encoding="utf-8")
    assignment = tmp_path / "assignment.yaml"
    assignment.write_text("format: 1\ntitle: Set\nproblems: [sample.yaml]\n", encoding="utf-8")
    return issue(assignment, [Student("s1", "Sam")])


def test_every_kind_has_its_own_name_and_a_sample():
    assert sorted(kind.kind for kind in KINDS) == sorted(SAMPLES)


def test_the_sample_is_of_its_kind_and_passes_lint(kind, variant):
    assert type(variant.question("sample")) is kind
    assert lint_problem(variant.problem, 10).findings == ()


def test_the_printed_key_is_accepted_and_other_answers_are_not(kind, variant):
    key, wrong = variant.answers["sample"], SAMPLES[kind.kind][1]
    if kind.marked_by_hand:
        assert {variant.mark({"sample": text})[1].status for text in (key, wrong)} == {"pending"}
        return
    for response, status in [(key, "correct"), (wrong, "incorrect"), ("((", "invalid")]:
        mark = variant.mark({"sample": response})[1]
        assert (mark.status, mark.points) == (status, status == "correct")
        assert bool(variant.read("sample", response).error) == (status == "invalid")
        assert all(line in feedback_text(mark, variant) for line in mark.read_as.split("\n"))
    question = variant.question("sample")
    assert question.same_answer(key, f"{key}.") and not question.same_answer(key, wrong)


def test_sheets_render_and_only_solutions_hold_the_key(variant):
    for solutions in (False, True):
        page = set_html(Heading("Set"), [variant], solutions=solutions)
        assert "Find the thing." in page and ("It is worked so." in page) == solutions
        part = problem_html(variant, solutions=solutions).parts[1]
        assert bool(part.answer) == bool(part.answer_text) == solutions
        assert set_pdf(Heading("Set"), [variant], solutions=solutions).startswith(b"%PDF")
    lines = f"Answer: {variant.answers['sample']}".split("\n")
    assert all(line in problem_text(variant, 200) for line in lines)


def test_the_site_has_a_control_that_sends_the_answer(variant):
    section = {
        "number": 1,
        "problem": problem_html(variant),
        "boxes": [None, dict.fromkeys(BOX, "") | {"field": "answer:sample", "anchor": "p1b"}],
        "symbols": [question.symbols for question in variant.questions],
        "asks": ["", "Find the thing."],
    }
    page = environment().get_template("web/answering.html").module.part(section, 1, "Check", False)
    assert 'name="answer:sample"' in page and '<button name="check" value="sample"' in page


def test_an_answer_file_has_a_place_for_it(issued):
    (student,), labels = issued.students, [assigned.label for assigned in issued.parts]
    key = issued.answers(student.key)["1b"]
    filled = blank_answer_file(issued, student).replace("1b: ", f"1b: {key}")
    read = read_answer_file(filled.encode(), "answers.txt", labels, multiline_labels(issued))
    assert read.answers["1b"] == key and not read.notes


@pytest.mark.parametrize("export", [export_moodle, export_qti])
def test_a_quiz_marks_it_or_says_that_it_cannot(export, issued):
    question = issued.variants("s1")[0].question("sample")
    form = question.quiz_form("seed", "point")
    unmarked = any("1b (sample): NOT MARKED" in note for note in export(issued, 1).notes)
    assert unmarked != bool(form.numbers or form.options or form.is_essay)


def test_a_part_of_no_known_kind_is_refused():
    with pytest.raises(InputError, match="'essay' is unknown"):
        parse_problem(PROBLEM.replace("KEYS", "essay: Long"))
    with pytest.raises(InputError, match="It has no key"):
        parse_problem(PROBLEM.replace("KEYS", "points: 2"))
    with pytest.raises(LookupError, match="no kind"):
        kinds_of(BasePartSpec(ask="Why?"))


@pytest.mark.parametrize(
    ("keys", "fix"),
    [
        ("options: [Line, Ellipse]", "Did you mean 'choice'?"),
        ("choice: [Line, {text: Ellipse, correct: true}]", "Did you mean 'right'?"),
        ("choice: Line", "List the options"),
        ("value: [d, d]", "A vector is (x, y, z)."),
        ("formula: {k: x}", "Names stand bare"),
        ("value: d, tolerance: [1]", "Write it like 2%"),
    ],
)
def test_a_kind_advises_on_its_own_keys(keys, fix):
    with pytest.raises(InputError) as refused:
        parse_problem(PROBLEM.replace("KEYS", keys))
    assert fix in refused.value.fix
