"""A small issued assignment, without documents, for the tests of grading."""

import csv
from pathlib import Path

from grader.course.assignment.issued import read_issued
from grader.course.files.rosters import read_roster
from grader.jobs.build import issue

ROSTERS = Path(__file__).parent / "rosters"
ONE, TWO, THREE, FOUR, FIVE = KEYS = ["00100001", "00100002", "00100003", "00100004", "20100005"]

WELL = """\
format: 1
title: A well
given:
  k: {from: 10.0, to: 99.0, step: 0.1, unit: J*m}
  r: {from: 1.00, to: 9.00, step: 0.01, unit: m}
text: The constant is {{ k }} and the distance {{ r }}.
parts:
  U:
    ask: Find the energy.
    value: -k/r
    unit: J
    mistakes: [{value: -k/(3*r), name: took a third, hint: Nothing is shared three ways.}]
  E: {ask: Find half of it., value: U/2, unit: J, points: 2, solution: Halve the energy.}
  law: {ask: Write the energy., formula: -k/r}
"""
RATIO = """\
format: 1
title: A ratio
given:
  n: {from: 100, to: 900, step: 1}
text: Take {{ n }}.
parts:
  q: {ask: Divide it by 1000., value: n/1000}
"""


class SampleClass:
    """Parts 1a, 1b (2 points), 1c and 2a, for the five students of the sample rosters."""

    def __init__(self, folder, students=None, settings=""):
        self.folder, self.out = folder, folder / "out"
        self.students = students or read_roster(ROSTERS / "canvas_gradebook.csv")
        self.out.mkdir()
        self.issue(settings=settings)

    def issue(self, well=WELL, order="well.yaml, ratio.yaml", settings=""):
        (self.folder / "well.yaml").write_text(well)
        (self.folder / "ratio.yaml").write_text(RATIO)
        assignment = self.folder / "assignment.yaml"
        assignment.write_text(f"format: 1\ntitle: Set 1\nseed: s\nproblems: [{order}]\n{settings}")
        record = self.out / "issued.json"
        earlier = read_issued(self.out) if record.exists() else None
        self.issued = issue(assignment, self.students, earlier)
        record.write_text(self.issued.to_json(), encoding="utf-8")

    def right(self, key):
        return list(self.issued.answers(key).values())

    def table(self, rows, header=("student", "1a", "1b", "1c", "2a"), name="answers.csv"):
        path = self.folder / name
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([header, *rows])
        return path

    def all_right(self, keys=KEYS, name="answers.csv"):
        return self.table([[key, *self.right(key)] for key in keys], name=name)

    def rows(self, name):
        with (self.out / name).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    def scores(self):
        return [row["score"] for row in self.rows("grades.csv")]

    def concerns(self):
        return [row["concern"] for row in self.rows("review.csv")]

    def changes(self):
        fields = ("student", "part", "before", "after")
        return [tuple(row[field] for field in fields) for row in self.rows("changes.csv")]
