"""A derivation and a sketch, whose answers have several lines, on each route."""

import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner
from playwright.sync_api import expect

from grader.cli import orbitset
from grader.course.files.answer_files.lines import blank_answer_file
from grader.course.files.responses.reading import read_responses
from grader.course.files.tables import table_bytes
from grader.exports.quiz.moodle import export_moodle
from tests.exports.submitting import Course
from tests.sketches.test_judging import EXAMPLE, WELL
from tests.web.sites import Server, Set
from tests.web.test_browser import audit, visit  # noqa: F401

THIRD_LAW = Path(__file__).parents[1] / "derivations/problems/third-law.yaml"
SOUND = "1. GMm/r^2 = mv^2/r\n2. v = 2πr/T\n2a = 2v^2/r\nT^2 = 4π²r³/GM"
SLIP = "GMm/r^2 = mv^2/r\nv = πr/T"
SKETCH = WELL.replace(" (1.7", "\n(1.7")


def with_both(built):
    for problem in (THIRD_LAW, EXAMPLE):
        shutil.copy(problem, built.source)
    built.build(reissue=True, problems=[THIRD_LAW.name, EXAMPLE.name], solutions="never")
    return built


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return with_both(Set(tmp_path_factory.mktemp("lines")))


@pytest.fixture(scope="module")
def running(built):
    server = Server(built.source / "log", built.folder)
    yield (server,)
    server.stop()


def filled(built, working):
    blank = blank_answer_file(built.issued, built.students[0])
    return blank.replace("1a: ", f"1a:\n{working}").replace("2b: ", f"2b: {SKETCH}")


def test_a_file_and_a_table_give_the_same_lines(built, tmp_path):
    (tmp_path / "one.txt").write_bytes(filled(built, SOUND).replace("\n", "\r\n").encode("utf-16"))
    rows = [["student", "1a", "2b"], [built.students[0].key, SOUND.replace("\n", "\r\n"), SKETCH]]
    (tmp_path / "all.csv").write_bytes(table_bytes(rows))
    for name in ("one.txt", "all.csv"):
        (submission,) = read_responses(tmp_path / name, built.issued).submissions
        assert list(filter(None, submission.answers.values())) == [SOUND, SKETCH]


def test_check_numbers_the_lines(built, tmp_path):
    (tmp_path / "one.txt").write_text(filled(built, SLIP), encoding="utf-8")
    printed = CliRunner().invoke(orbitset, ["check", str(built.folder), str(tmp_path / "one.txt")])
    assert " 2. v = pi*r/T" in printed.output and "line 2" in printed.output
    assert "2b  Correct (3 of 3)" in printed.output
    practised = CliRunner().invoke(orbitset, ["check", str(THIRD_LAW)], input=f"{SOUND}\n\n")
    assert "Correct (3 of 3)" in practised.output


def test_gradescope_numbers_the_lines(built):
    course = Course(built.folder)
    assert " 2. v = pi*r/T" in course.submit(filled(built, SLIP))["tests"][0]["output"]
    derivation, essay, _, sketch = course.submit(filled(built, SOUND))["tests"]
    assert (derivation["score"], sketch["score"]) == (3, 3)
    assert "score" not in essay  # staff mark it in Gradescope


def test_a_problem_of_essays_alone_is_exported(built):
    package = export_moodle(built.issued, 1)
    categories = [step.split()[0] for step in package.steps[2:]]
    assert {"1a.", "2.", "2b."} <= set(categories) and "1." not in categories
    assert package.data.count(b'<question type="essay">') == len(categories) - 1


def test_sixty_lines_fit_a_draft_and_the_api(site):
    built = with_both(site.assign())
    site.publish(built)
    learner, part = site.learner(built), built.issued.parts[0].id
    long = "GMm/r^2 = mv^2/r, as gravity supplies the centripetal force\n" * 56 + SOUND
    learner.open()
    learner.post(learner.path, {f"answer:{part}": long.replace("\n", "\r\n")})
    assert f">{long}</textarea>" in learner.get(learner.path).text
    learner.answer("1a", long)
    learner.answer("2b", SKETCH)
    assert (learner.points()["1a"], learner.points()["2b"]) == (3, 3)
    record = site.teacher().get(f"/instructor/students/{learner.id}/").text
    assert '<ol class="lines">' in record and "over the true curve" in record


def test_lines_are_typeset_as_they_are_typed(visit, built):  # noqa: F811
    page = visit(f"/s/{built.token(1)}")
    part = page.locator("#p1a")
    part.locator("textarea").press_sequentially(SLIP)
    expect(part.locator(".reading li mjx-container")).to_have_count(2)
    expect(part.locator(".verdict")).to_have_count(0)
    page.keyboard.press("Control+Enter")
    expect(part.locator(".verdict")).to_contain_text("line 2")
    expect(part.locator(".verdict li")).to_have_count(2)
    audit(page)
