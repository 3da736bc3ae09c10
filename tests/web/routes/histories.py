"""Send the same work through the site, Gradescope and `orbitset grade`, as their users do.

A history is one student's submissions, oldest first. Each is a time and the answers by label.
"""

import csv
import math
from datetime import datetime, timedelta, timezone
from pathlib import Path

from tests.exports.submitting import Course, lines, scores
from tests.web.sites import numbered

# 1a is a length, 1b a formula, 1c (2 points) a time that follows from both, and 1d a choice.
PROBLEM = Path(__file__).parents[2] / "released/source/satellite.yaml"
LABELS = ("1a", "1b", "1c", "1d")
DUE = datetime(2027, 2, 5, 23, 59, tzinfo=timezone.utc)
CLOSES = DUE + timedelta(days=7)
DATES = {"due": f"{DUE:%Y-%m-%d %H:%M}", "closes": f"{CLOSES:%Y-%m-%d %H:%M}"}


class Routes:
    """One assignment. Each route takes a history for each student, and gives their points."""

    def __init__(self, site, cli, api_token, students, **rules):
        self._site, self._cli, self._api_token = site, cli, api_token
        rules = {name: value for name, value in (DATES | rules).items() if value is not None}
        self.built = site.assign(students=numbered(students), problems=[str(PROBLEM)], **rules)
        self.keys = self.built.keys
        self.within_limit = []

    def period(self, kilometres, index=0):
        """In minutes, for a student whose answer to 1a is this."""
        variant = self.built.issued.variants(self.built.students[index].key)[0]
        mu = float(variant.givens["mu"].split()[0])
        return 2 * math.pi * math.sqrt(kilometres**3 / mu) / 60

    def site(self, histories):
        """Also fills `within_limit`: the histories without what the attempt limit turned away."""
        self.within_limit = []
        for index, history in enumerate(histories):
            learner, kept = self._site.learner(self.built, index), []
            for at, answers in history:
                self._site.forget_requests()
                self._site.set_clock(at)
                outcomes = {p: learner.answer(p, answers[p])["outcome"] for p in sorted(answers)}
                taken = {p: answers[p] for p in answers if outcomes[p] != "no_attempts_left"}
                kept.append((at, taken))
            self.within_limit.append(kept)
        grades = self._site.client().get(
            f"/api/v1/assignments/{self.built.assignment.pk}/grades",
            headers={"Authorization": f"Bearer {self._api_token}"},
        )
        return [[part["points"] for part in grade["parts"]] for grade in grades.json()]

    def gradescope(self, histories):
        course, marks = Course(self.built.folder), []
        for student, history in zip(self.built.students, histories, strict=True):
            course.previous = []
            for at, answers in history:
                results = course.submit(
                    lines(answers), at.isoformat(), users=[{"sid": student.key}]
                )
            assert math.isclose(results["score"], sum(scores(results))), results["output"]
            marks.append(scores(results))
        return marks

    def grade(self, histories):
        table = self.built.source / "responses.csv"
        rows = [
            [student.key, f"{at:%Y-%m-%d %H:%M:%S}", *(answers.get(p, "") for p in LABELS)]
            for student, history in zip(self.built.students, histories, strict=True)
            for at, answers in history
        ]
        with table.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([["student", "timestamp", *LABELS], *rows])
        return self.grade_from(table)

    def grade_from(self, responses):
        self._cli("grade", self.built.folder, responses)
        with (self.built.folder / "grades.csv").open(encoding="utf-8-sig") as file:
            return [[float(row[p] or 0) for p in LABELS] for row in csv.DictReader(file)]
