"""From responses and overrides to the file that goes back to the LMS."""

import csv
import json
import shutil
from pathlib import Path

import pytest

CLASS = Path(__file__).parent / "uploads"


@pytest.fixture(scope="module")
def built(tmp_path_factory, cli):
    out = tmp_path_factory.mktemp("uploads") / "b"
    cli("build", CLASS / "a.yaml", "--roster", CLASS / "roster.csv", "--out", out)
    cli("grade", out, CLASS / "r.csv")
    return out


@pytest.fixture
def out(built, tmp_path):
    return shutil.copytree(built, tmp_path / "b")


def rows(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))


@pytest.fixture
def upload(out, cli):
    """Ben's grade out of 10, after his total has been set."""

    def run(total, *options):
        (out / "overrides.csv").write_text(f"student,part,points\n1002,total,{total}\n")
        cli("grade", out, *options, "--gradebook", CLASS / "canvas.csv")
        return rows(out / "upload-canvas.csv")[2]["Homework 4 (77)"]

    return run


def test_a_total_keeps_its_share_when_a_part_is_dropped(out, upload):
    assert upload(3) == upload(3, "--drop", "1a") == upload(3) == "8.57"
    assert "3 of 3.5 keeps its share, and is now 1.71 of 2" in (out / "review.csv").read_text()
    assert upload(3, "--restore", "1a") == "8.57"
    assert rows(out / "grades.csv")[1]["score"] == "3"


def test_a_total_is_out_of_what_counted_when_it_was_typed(out, upload):
    assert upload(3, "--drop", "1a") == "8.57"
    assert upload(1.5) == "7.5"
    assert "share" not in (out / "review.csv").read_text()
    assert upload(1.5, "--restore", "1a") == upload(1.5, CLASS / "r.csv", "--fresh") == "7.5"
    assert upload("1.5 of 6") == "2.5"


def test_a_total_in_an_older_record_keeps_its_share(out, upload):
    upload(3, "--drop", "1a")
    upload(1.5)
    record = json.loads((out / "grading.json").read_text())
    del record["totals"]
    (out / "grading.json").write_text(json.dumps(record))
    assert upload(1.5, "--restore", "1a") == "7.5"


@pytest.mark.parametrize("named", [False, True])
@pytest.mark.parametrize(
    ("name", "column", "grade"),
    [("worksheet.csv", "Grade", "100"), ("sakai.csv", "Homework 4 [10.0]", "10")],
)
def test_an_export_that_states_its_maximum(out, cli, name, column, grade, named):
    said = cli("grade", out, "--gradebook", CLASS / name, *["--column", column] * named).stdout
    assert rows(out / f"upload-{name}")[0][column] == grade
    assert "does not say" not in said


def test_the_other_columns_are_kept_only_on_request(out, cli):
    for options, kept in (([], False), (["--all-columns"], True)):
        cli("grade", out, "--gradebook", CLASS / "worksheet.csv", *options)
        assert ("Status" in rows(out / "upload-worksheet.csv")[0]) == kept
    cli("grade", out, "--all-columns", status=2)


@pytest.mark.parametrize(
    ("rules", "shown"),
    [
        ("feedback: immediate", True),
        ("feedback: never", False),
        ("feedback: after_due\ndue: 2999-01-01", False),
        ("feedback: after_due\ndue: 2001-01-01", True),
    ],
)
def test_a_worksheets_comments_follow_the_feedback_rule(tmp_path, cli, rules, shown):
    shutil.copy(CLASS / "p.yaml", tmp_path)
    assignment, sheet, out = tmp_path / "a.yaml", tmp_path / "w.csv", tmp_path / "b"
    basics = "format: 1\ntitle: T\nseed: term-1\nproblems: [p.yaml]\ntimezone: UTC\n"
    assignment.write_text(basics + rules)
    header, row = (CLASS / "worksheet.csv").read_text().splitlines()
    sheet.write_text(f"{header},Feedback comments\n{row},\n")
    cli("build", assignment, "--roster", CLASS / "roster.csv", "--out", out)
    said = cli("grade", out, CLASS / "r.csv", "--gradebook", sheet).stdout
    [filled] = rows(out / "upload-w.csv")
    assert ("<br>1a: 1.5 of 1.5. Correct.<br>" in filled.get("Feedback comments", "")) == shown
    assert ("No comment was written" in said) != shown


def test_numbered_sheets_fill_a_gradebook_by_what_came_with_the_responses(tmp_path, cli):
    out, responses = tmp_path / "b", tmp_path / "r.csv"
    responses.write_text(
        "sheet,name,email,1b\n001,Cleo V.,cvance@example.edu,v^2/r\n002,Ada Quill,,v/r\n"
    )
    cli("build", CLASS / "a.yaml", "--copies", 3, "--out", out)
    cli("grade", out, responses, "--gradebook", CLASS / "canvas.csv")
    grades = [(r["SIS Login ID"], r["Homework 4 (77)"]) for r in rows(out / "upload-canvas.csv")]
    assert grades == [("", "10"), ("aquill", "0"), ("cvance", "2.86")]
