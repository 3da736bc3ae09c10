"""The examples in the two pages on derivations."""

import json
import re
from pathlib import Path

from click.testing import CliRunner

from grader.cli import orbitset
from grader.jobs.lint.run import lint_problem
from grader.problems import parse_problem

DOCS = Path(__file__).parents[2] / "docs"
AUTHORS = (DOCS / "derivations.md").read_text(encoding="utf-8")
STUDENTS = (DOCS / "showing-work.md").read_text(encoding="utf-8")
PROBLEM = parse_problem(re.search(r"```yaml\n(.*?)```", AUTHORS, re.S)[1])


def mark(text):
    return PROBLEM.draw("seed", "student").mark({"third_law": text})[0]


def test_the_authors_example_passes_lint():
    assert lint_problem(PROBLEM, 2).findings == ()


def test_the_students_example_gets_full_marks():
    assert mark(re.search(r"```text\n(.*?)```", STUDENTS, re.S)[1]).points == 3


def test_the_request_to_compare_is_right():
    request = json.loads(re.search(r"```json\n(.*?)```", AUTHORS, re.S)[1])
    reply = CliRunner().invoke(orbitset, ["compare"], json.dumps(request)).output
    assert json.loads(reply)["status"] == "correct"


def test_each_message_is_the_one_given():
    rows = re.findall(r"^\| `(GM[^`]*)` \| (.*?) \| (.*?) \|$", STUDENTS, re.M)
    assert len(rows) == 5
    for text, message, meaning in rows:
        assert mark(text).message.startswith(message)
        assert mark(text).review == ("costs no attempt" in meaning)
