"""The examples in the two pages on answers are true."""

import doctest
import re
from pathlib import Path

import pytest

from grader.answers import ExpressionError, check_answer, read_written
from grader.answers.units.table import UNITS

DOCS = Path(__file__).parents[2] / "docs"
JUDGING = (DOCS / "judging.md").read_text("utf-8")
PAGES = JUDGING + (DOCS / "typing-answers.md").read_text("utf-8")


def code(cell):
    return re.findall("`([^`]+)`", cell.replace(r"\|", "|"))


def examples():
    """The rows of every table whose first column, "For", holds a key."""
    for table in re.findall(r"^\| For \|.*\n(?:\|.*\n)+", PAGES, re.MULTILINE):
        rows = [re.split(r" ?(?<!\\)\| ?", line)[1:-1] for line in table.splitlines()]
        for cells in rows[2:]:
            row = dict(zip(rows[0], cells, strict=True))
            assert code(cells[1]), row
            for typed in code(cells[1]):
                yield pytest.param(code(cells[0])[0], typed, row, id=typed)


def kind_of(expected):
    try:
        return "vector" if read_written(expected).quantity.is_vector else "quantity"
    except ExpressionError:
        if re.search("[<>]", expected):
            return "condition"
        return "equation" if "=" in expected else "expression"


@pytest.mark.parametrize(("expected", "typed", "row"), list(examples()))
def test_a_table_row_holds(expected, typed, row):
    verdict = check_answer(expected, typed, kind=kind_of(expected))
    if "Diagnosis" in row:
        assert verdict.diagnosis == row["Diagnosis"]
    else:
        assert verdict.status.value == row.get("Result", "correct")


def test_the_shell_examples_hold(cli):
    sessions = re.findall(r"^\$ echo '(.*)' \| orbitset compare\n(.*\n)", JUDGING, re.MULTILINE)
    assert sessions
    for request, reply in sessions:
        assert cli("compare", stdin=request).stdout == reply


def test_the_python_examples_hold():
    failed, attempted = doctest.testfile(str(DOCS / "judging.md"), False, encoding="utf-8")
    assert attempted
    assert not failed


def test_the_list_of_units_is_the_table():
    section = JUDGING.split("### Units")[1].split("\n\n")[1]
    assert sorted(code(section)) == sorted(unit.symbol for unit in UNITS)
