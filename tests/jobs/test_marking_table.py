"""Marking by hand without the site. Part 1b is a rubric of 2 + 1 points, and 1a is worth 1."""

import csv
import re
from pathlib import Path

import openpyxl
import pytest

from grader.errors import InputError
from grader.jobs.grade import Options, grade
from tests.course.sample_class import KEYS, ONE, ROSTERS, THREE, TWO, SampleClass

RUBRIC = (Path(__file__).parents[1] / "examples/weightless.yaml").read_text(encoding="utf-8")
HEADER = ("student", "1a", "1b")


class Marked(SampleClass):
    def __init__(self, folder, settings=""):
        super().__init__(folder)
        (self.out / "issued.json").unlink()
        self.issue(RUBRIC, "well.yaml", settings)

    def grade(self, *answers, **options):
        """Each answer is a student and their words. They all have 1a right."""
        rows = [[key, self.right(key)[0], words] for key, words in answers]
        return grade(self.out, self.table(rows, HEADER) if rows else None, Options(**options))

    def save(self, rows, name="marking.csv", encoding="utf-8", delimiter=","):
        names = list(dict.fromkeys(name for row in rows for name in row))
        with (self.out / name).open("w", encoding=encoding, newline="") as file:
            writer = csv.DictWriter(file, names, delimiter=delimiter)
            writer.writeheader()
            writer.writerows(rows)

    def fill(self, *cells, **how):
        rows = self.rows("marking.csv")
        self.save([row | new for row, new in zip(rows, cells, strict=True)], **how)

    def column(self, name, file="grades.csv"):
        return [row.get(name) for row in self.rows(file)]


@pytest.fixture
def sample(tmp_path):
    sample = Marked(tmp_path)
    sample.grade((ONE, "It cancels.\n=Truly, é."), (TWO, ""))
    return sample


def test_a_mark_waits_and_is_never_a_zero(sample):
    assert sample.column("1b")[:3] == ["", "", ""]
    assert sample.column("to_be_marked")[:3] == ["1b", "1b", ""]
    assert sample.column("why", "marking.csv") == ["to be marked", "on paper"]
    assert sample.concerns() == ["to be marked"] * 2
    assert "not final" in (sample.out / f"feedback/{ONE}.html").read_text(encoding="utf-8")
    report = (sample.out / "report.html").read_text(encoding="utf-8")
    assert "2 students have work to be marked" in report and "Median" not in report


def test_a_half_filled_table_is_kept_and_only_final_totals_fill_a_gradebook(sample):
    sample.fill({"items": "A", "comment": "And inertia?"}, {"comment": "Find it", "mine": "x"})
    export = {"gradebook": ROSTERS / "canvas_gradebook.csv", "column": "Homework 1"}
    graded = sample.grade((THREE, "No idea."), **export)
    assert sample.scores()[:3] == ["3", "1", "1"]
    assert sample.column("comment", "marking.csv") == ["And inertia?", "Find it", ""]
    assert sample.column("mine", "marking.csv") == ["", "x", ""]
    assert (ONE, "1b", "", "2") in sample.changes() and "unused mark" in sample.concerns()
    assert "And inertia?" in (sample.out / f"feedback/{ONE}.html").read_text(encoding="utf-8")
    assert graded.gradebook.filled == 1
    assert sum("until a person marks 1b" in note.message for note in graded.notes) == 2
    sample.fill({}, {"points": "0"}, {"items": "a, b", "points": "2.5"})
    assert sample.grade(**export).gradebook.filled == 3
    assert sample.scores()[:3] == ["3", "1", "3.5"] and not any(sample.column("to_be_marked"))


@pytest.mark.parametrize(
    "how", [{"encoding": "cp1252", "delimiter": ";"}, {"encoding": "utf-16", "delimiter": "\t"}]
)
def test_it_is_read_as_spreadsheets_save_it(sample, how):
    first = {"student": ONE.lstrip("0"), "points": "1,5", "comment": "Déjà vu; twice"}
    sample.fill(first, {"points": "3"}, **how)
    sample.grade()
    assert sample.scores()[:2] == ["2.5", "4"]
    assert sample.column("comment", "marking.csv")[0] == "Déjà vu; twice"


def test_markers_copies_are_read_and_may_not_disagree(sample):
    book, rows = openpyxl.Workbook(), sample.rows("marking.csv")
    for cells in (rows[0], (rows[0] | {"student": int(ONE), "points": 1.5}).values()):
        book.active.append(list(cells))
    book.save(sample.out / "marking-ta.xlsx")
    sample.grade()
    assert sample.scores()[0] == "2.5" and sample.column("student", "marking.csv") == [TWO]
    sample.save([rows[0] | {"points": "3"}])
    with pytest.raises(InputError, match=r"marking-ta.xlsx, row 2 gives the same answer another"):
        sample.grade()


def test_a_mark_belongs_to_its_answer_and_outlasts_a_reordering(sample):
    sample.fill({"points": "3"}, {"points": "2"})
    sample.issue(RUBRIC, "ratio.yaml, well.yaml")
    sample.grade()
    assert sample.column("2b")[:2] == ["3", "2"]
    grade(sample.out, sample.table([[ONE, "Something else."]], ("student", "2b"), "later.csv"))
    assert sample.column("2b")[:2] == ["", "2"] and "unused mark" in sample.concerns()
    assert sample.column("points", "marking.csv") == ["", "2", "3"]


def test_the_late_penalty_applies_and_an_on_time_answer_is_not_passed_over(tmp_path):
    rules = "timezone: UTC\ndue: 2027-02-05 23:59\ncloses: 2027-02-09 23:59\nlate_penalty: 50%"
    sample = Marked(tmp_path, rules)
    rows = [[ONE, "2027-02-05 10:00", "Early."], [ONE, "2027-02-06 10:00", "Late."]]
    grade(sample.out, sample.table(rows, ("student", "timestamp", "1b")))
    sample.fill({"points": "3"})
    sample.grade()
    assert (sample.scores()[0], sample.column("to_be_marked")[0]) == ("1.5", "1b")
    assert sample.column("answer", "marking.csv") == ["Early.", "Late."]
    sample.fill({"points": "2"}, {})
    sample.grade()
    assert (sample.scores()[0], sample.column("to_be_marked")[0]) == ("2", None)


def test_unreadable_answers_and_added_rows_are_marked_too(tmp_path):
    sample = Marked(tmp_path)
    rows = [[ONE, "about (( twelve", "x"], [TWO, "1 kg", "x"]]
    grade(sample.out, sample.table(rows, HEADER), Options(drop=("1b",)))
    (row,) = sample.rows("marking.csv")
    assert (row["why"], row["key"]) == ("unreadable", sample.right(ONE)[0])
    sample.save([row | {"points": "0.5"}, {"student": TWO, "part": "1a"}])
    for _ in range(2):
        sample.grade()
        assert sample.column("to_be_marked")[:2] == ["", "1a"] and sample.scores()[0] == "0.5"
    assert sample.column("answer", "marking.csv")[1] == "1 kg"
    assert "unreadable answer" not in sample.concerns()


def test_sheets_are_marked_wholly_on_paper(tmp_path, cli):
    sample = Marked(tmp_path)
    grade(sample.out, sample.table([[ONE, *sample.right(ONE)]], HEADER, "out/key.csv"))
    assert not (sample.out / "marking.csv").exists()
    said = cli("grade", sample.out, "--paper").output
    assert "10 rows to fill in" in said and sample.scores() == [""] * 5
    rows = [row for row in sample.rows("marking.csv") if row["student"] != KEYS[-1]]
    sample.save([row | {"points": "1" * (row["student"] != TWO)} for row in rows])
    graded = sample.grade()
    assert sample.scores() == ["2", "", "2", "2", ""]
    assert sample.column("to_be_marked") == ["", "1a, 1b", "", "", ""]
    assert not graded.results[-1].has_score


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"points": "4"}, "from 0 to 3"),
        ({"points": "01-Feb"}, "not a mark"),
        ({"items": "c"}, "letters from: a, b"),
        ({"points": "2", "out_of": "2"}, "now worth 3"),
        ({"points": "2", "answer_id": "and so on"}, "not an answer_id"),
        ({"student": "nobody", "answer_id": ""}, "no student"),
    ],
)
def test_a_faulty_row_is_named_and_nothing_is_written(sample, cells, words):
    sample.fill({"points": "1"}, cells)
    before = {path: path.read_bytes() for path in sample.out.glob("*.*")}
    with pytest.raises(InputError, match=re.escape(words)) as refused:
        sample.grade()
    assert "row 3" in str(refused.value)
    assert before == {path: path.read_bytes() for path in sample.out.glob("*.*")}


def test_check_says_that_the_total_is_not_final(sample, cli):
    path = sample.folder / "answers.txt"
    path.write_text(f"student: {ONE}\n1a: {sample.right(ONE)[0]}\n1b: It cancels.\n")
    said = cli("check", sample.out, path).output
    assert "To be marked (out of 3)" in said and "1 of 4 so far" in said
