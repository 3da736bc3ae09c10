"""`units: printed | required` in an assignment."""

import json

import pytest

from grader import InputError
from grader.course.assignment.issued import Issued
from grader.course.files.answer_files.lines import blank_answer_file
from grader.course.grading.engine import Attempt, replay
from grader.course.grading.state import Policy, State, _digest
from grader.course.students import Student
from grader.jobs.build import issue
from grader.jobs.documents import write_documents
from grader.render.terminal import problem_text

STUDENT = Student("s1", "Student 1", ())
PROBLEM = """\
format: 1
title: Trip
text: A probe goes {{ d }} in {{ t }}.
given: {d: 600 m, t: 20 s}
parts:
  v: {ask: "How fast?", value: d/t, unit: km/h}
  far: {ask: "How far in twice the time?", value: 2*v*t, unit: km}
  turn: {ask: "A right angle?", value: pi/2, unit: deg}
  share: {ask: "A quarter?", value: 1/4, unit: "%"}
  u: {ask: "Its velocity?", value: "(d/t, 0, -d/t)", unit: m/s}
"""


def issued_with(folder, line=""):
    (folder / "trip.yaml").write_text(PROBLEM)
    (folder / "set.yaml").write_text(f"format: 1\ntitle: Set\nproblems: [trip.yaml]\n{line}")
    return Issued.from_json(issue(folder / "set.yaml", [STUDENT]).to_json())


@pytest.mark.parametrize(
    ("label", "typed", "status"),
    [
        ("1a", "108", "correct"),
        ("1a", "v = 108", "correct"),
        ("1a", "30 m/s", "correct"),
        ("1a", "30", "incorrect"),
        ("1a", "108 m/s", "incorrect"),
        ("1c", "90", "correct"),
        ("1c", "pi/2", "correct"),
        ("1c", "1.571*180/pi", "correct"),
        ("1c", "1.571", "correct"),
        ("1c", "1.2", "incorrect"),
        ("1c", "1.571 deg", "incorrect"),
        ("1d", "25", "correct"),
        ("1d", "0.25", "correct"),
        ("1d", "1/4", "correct"),
        ("1d", "0.25 %", "incorrect"),
        ("1d", "0.3", "incorrect"),
        ("1e", "(30, 0, -30)", "correct"),
        ("1e", "(108 km/h, 0, -30)", "invalid"),
    ],
)
def test_a_bare_number_is_in_the_printed_unit(tmp_path, label, typed, status):
    assert issued_with(tmp_path).mark("s1", {label: typed})[label].status == status


def test_a_bare_number_is_echoed_with_its_unit_and_carried(tmp_path):
    marks = issued_with(tmp_path).mark("s1", {"1a": "72", "1b": "0.8"})
    assert marks["1a"].read_as == "72 km/h"
    assert marks["1b"].carried and marks["1b"].status == "correct"


def test_adding_the_printed_unit_is_a_repeat(tmp_path):
    issued = issued_with(tmp_path)
    policy, part = Policy.online(issued.settings, issued.settings.rules), issued.parts[0]
    attempts = [Attempt(part, text) for text in ("54", "54 km/h", "54 m/s")]
    state = replay(State.blank(issued, STUDENT), attempts, policy)
    assert [attempt.counted for attempt in state.attempts] == [True, False, True]


@pytest.mark.parametrize("units", ["printed", "required"])
def test_the_unit_is_shown_only_if_printed(tmp_path, units):
    issued, printed = issued_with(tmp_path, f"units: {units}"), units == "printed"
    write_documents(issued, tmp_path / "out")
    sheet = next((tmp_path / "out/worksheets").glob("*.html")).read_text()
    assert ("km" in sheet) == ("in the units shown" in sheet) == printed
    assert ("in km/h" in blank_answer_file(issued, STUDENT)) == printed
    assert ("In km/h" in problem_text(issued.variants("s1")[0], 200)) == printed
    assert issued.mark("s1", {"1a": "108"})["1a"].status == ("correct" if printed else "invalid")


def test_only_required_makes_stored_marks_stale(tmp_path):
    def basis(issued):
        return Policy.online(issued.settings, issued.settings.rules).basis(issued.problems[0])

    default = issued_with(tmp_path)
    assert "units" not in json.loads(default.to_json())["settings"]
    assert basis(default) == _digest(PROBLEM, True, "point", "immediate")
    assert basis(issued_with(tmp_path, "units: required")) != basis(default)


def test_another_setting_is_refused(tmp_path):
    with pytest.raises(InputError, match="printed"):
        issued_with(tmp_path, "units: optional")
