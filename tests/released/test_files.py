"""A folder and a Gradescope result from the first release open whole. See README.md."""

import csv
import json
import shutil
from pathlib import Path

import pytest

from grader.course.assignment.issued import read_issued
from tests.exports.submitting import Course, lines, scores

RELEASED = Path(__file__).parent
CORRECTED = {
    ("00100002", "1a"): ("0", "1"),
    ("00100002", "score"): ("1", "2"),
    ("00100003", "1c"): ("2", "1.5"),
    ("00100003", "score"): ("2", "1.5"),
    ("00100005", "1c"): ("0", "2"),
    ("00100005", "score"): ("1", "3"),
}


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(RELEASED / "set4", tmp_path / "set4")


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def grades_changed(folder):
    old, new = rows(RELEASED / "set4/grades.csv"), rows(folder / "grades.csv")
    return {
        (before["student"], column): (before[column], after[column])
        for before, after in zip(old, new, strict=True)
        for column in before
        if before[column] != after[column]
    }


def changes_listed(folder):
    return {
        (row["student"], row["part"].replace("total", "score")): (row["before"], row["after"])
        for row in rows(folder / "changes.csv")
    }


def test_building_again_keeps_the_numbers_links_and_marks(cli, folder):
    source = RELEASED / "source"
    cli("build", source / "assignment.yaml", "--roster", source / "roster.csv", "--out", folder)
    assert read_issued(folder).draws == read_issued(RELEASED / "set4").draws
    assert rows(folder / "key.csv") == rows(RELEASED / "set4/key.csv")
    for name in ("grading.json", "grades.csv", "overrides.csv", "links.json", "site.json"):
        assert (folder / name).read_bytes() == (RELEASED / "set4" / name).read_bytes()
    # The first student's link was revoked on the site, which the folder does not know.
    for link in json.loads((RELEASED / "site-api.json").read_bytes())["links"][1:]:
        sheet = folder / "worksheets" / f"{link['student']}.html"
        assert link["link"] in sheet.read_text(encoding="utf-8")


def test_a_regrade_changes_only_the_wrong_marks_and_lists_each_once(cli, folder):
    output = cli("grade", folder).output
    assert grades_changed(folder) == changes_listed(folder) == CORRECTED
    assert "the answers and marks given on the site are left out" in output
    assert "Student Five (00100005) 1c: 0 -> 2" in output
    cli("grade", folder)
    assert (grades_changed(folder), changes_listed(folder)) == (CORRECTED, {})


def test_never_lower_keeps_a_mark_that_was_too_high(cli, folder):
    cli("grade", folder, "--never-lower")
    raised = {place: marks for place, marks in CORRECTED.items() if place[0] != "00100003"}
    assert grades_changed(folder) == raised


def test_the_dropped_part_can_be_restored(cli, folder):
    cli("grade", folder, "--restore", "1d")
    assert [row["1d"] for row in rows(folder / "grades.csv")] == ["1", "0", "0", "0.75", "0"]


def test_gradescope_keeps_earlier_answers_and_gives_back_an_attempt_spent_on_a_repeat(folder):
    course = Course(folder)
    course.previous = json.loads((RELEASED / "gradescope.json").read_bytes())
    assert scores(course.previous[-1]["results"]) == [0, 1, 2, 0]
    late = course.submit(lines(course.keys), at="2026-10-03T10:00:00+00:00")
    assert scores(late) == [0.75, 1, 2, 0.75]
    assert "[0 attempts left]" in late["output"]
