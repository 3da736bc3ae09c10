"""What users have stored must give the same numbers for ever. Never rewrite tests/golden/."""

import csv
import json
import shutil
from pathlib import Path

from grader import load_problem
from grader.course.assignment.issued import read_issued
from grader.course.files.rosters import read_roster
from grader.jobs.build import issue

GOLDEN = Path(__file__).parent / "golden"


def test_each_bank_problem_draws_the_numbers_it_always_has():
    for id, expected in json.loads((GOLDEN / "draws.json").read_text("utf-8")).items():
        problem = load_problem(id)
        variants = [problem.draw("golden", student) for student in ("1", "élève@example.edu")]
        assert json.loads(json.dumps([[v.givens, v.orders] for v in variants])) == expected, id


def test_the_example_assignment_picks_and_draws_as_it_always_has(examples):
    fresh = issue(examples / "assignment.yaml", read_roster(examples / "roster.csv"))
    assert fresh.draws == read_issued(GOLDEN).draws


def test_a_stored_folder_opens_and_its_right_answers_stay_right(cli, tmp_path):
    folder = shutil.copytree(GOLDEN, tmp_path / "stored")
    cli("grade", folder)
    with (folder / "grades.csv").open(encoding="utf-8-sig") as file:
        grades = list(csv.DictReader(file))
    assert [row["score"] for row in grades] == [str(read_issued(folder).points)] * 3
