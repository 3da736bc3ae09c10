"""Sketches on paper and in quizzes."""

import io
import re
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest

from grader.course.students import Student
from grader.exports.quiz.moodle import export_moodle
from grader.exports.quiz.qti import export_qti
from grader.jobs.build import issue
from grader.problems import parse_problem
from grader.render import problem_html
from grader.render.problem import answer_picture
from grader.render.sheet import Heading, set_html
from tests.sketches.test_judging import EXAMPLE, WELL

SOURCE = EXAMPLE.read_text(encoding="utf-8")


def test_nothing_but_the_solution_depends_on_the_curve():
    one, other = (
        parse_problem(text).draw("seed", "student")
        for text in (SOURCE, SOURCE.replace("curve: L^2/(2*m*r^2) - k/r", "curve: k/r"))
    )
    assert problem_html(one) == problem_html(other)
    assert problem_html(one).parts[1].axes.url in set_html(Heading("Set"), [one])
    for solution in (False, True):
        pictures = {answer_picture(v, "shape", WELL, solution=solution) for v in (one, other)}
        assert len(pictures) == 1 + solution
    assert problem_html(one, solutions=True).parts[1].answer == (
        "From left to right, the curve falls from beyond the top through zero to a minimum, "
        "then rises towards zero."
    )


@pytest.fixture
def issued(tmp_path):
    source = SOURCE.replace("V(r) + L^2/(2*m*r^2)", "L^2/(2*m*r^2)")
    (tmp_path / "well.yaml").write_text(source, encoding="utf-8")
    (tmp_path / "set.yaml").write_text("format: 1\ntitle: Set\nproblems: [well.yaml]\n")
    return issue(tmp_path / "set.yaml", [Student("s1", "Sam")])


def test_moodle_gets_an_essay_beside_the_cloze_question(issued):
    package = export_moodle(issued, 1)
    questions = list(ElementTree.fromstring(package.data))
    assert [one.get("type") for one in questions] == ["category", "cloze", "category", "essay"]
    essay = questions[-1]
    assert essay.findtext("defaultgrade") == "3" and "minimum" in essay.findtext("graderinfo/text")
    for place in ("questiontext", "graderinfo"):
        assert essay.find(f"{place}/file").get("name") in essay.findtext(f"{place}/text")
    assert "minimum" not in essay.findtext("questiontext/text")
    assert [step[-3:] for step in package.steps[-2:]] == [": 1", ": 3"]
    assert any("1b (shape): an essay question" in note for note in package.notes)


def test_canvas_gets_an_essay_that_earns_nothing_by_itself(issued):
    package = zipfile.ZipFile(io.BytesIO(export_qti(issued, 1).data))
    name = next(n for n in package.namelist() if n.endswith(f"{n.partition('/')[0]}.xml"))
    essay = ElementTree.fromstring(package.read(name)).findall(".//{*}item")[-1]
    assert [entry.text for entry in essay.findall(".//{*}fieldentry")] == ["essay_question", "3"]
    assert essay.find(".//{*}setvar") is None
    assert sum(n.startswith("images/") for n in package.namelist()) == 2


def test_the_manuals_examples():
    page = (Path(__file__).parents[2] / "docs/sketches.md").read_text(encoding="utf-8")
    variant = parse_problem(re.search(r"```yaml\n(.*?)```", page, re.S)[1]).draw("seed", "student")
    rows = re.findall(r"^\| `(\(.*)` \| (.*) \| (.*) \|$", page, re.M)
    marks = [variant.mark({"shape": row[0]})[0] for row in rows]
    assert len(rows) == 3
    assert [(one.response, f"{float(one.points):.3g}", one.message) for one in marks] == rows
