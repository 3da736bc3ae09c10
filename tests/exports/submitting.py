"""Submit to an autograder as Gradescope does."""

import json
import os
import shutil

import pytest

from grader.course.assignment.issued import read_issued
from grader.exports.gradescope.run import run

ONE, TWO = "00100001", "00100002"
USER = {"id": 7, "email": "Student1@Example.edu", "name": "S", "sid": None}
DATES = "timezone: UTC\ndue: 2027-02-05 17:00\n"
ON_TIME, DAY_LATE = "2027-02-05T08:59:00.365935-08:00", "2027-02-05T09:01:00.000000-08:00"

posix = pytest.mark.skipif(os.name == "nt", reason="The scripts are for Linux")


def lines(answers):
    return "".join(f"{label}: {answer}\n" for label, answer in answers.items())


class Course:
    """Stands in for Gradescope, which hands on the results of the latest submission only."""

    def __init__(self, source):
        self.source, self.root, self.previous = source, source / "autograder", []
        self.issued = read_issued(source)
        self.keys = self.issued.answers(self.issued.students[0].key)

    def prepare(self, files, users=(USER,), at=ON_TIME, **more):
        files = {"answers.txt": files} if isinstance(files, str | bytes) else files
        shutil.rmtree(self.root / "submission", ignore_errors=True)
        (self.root / "submission").mkdir(parents=True)
        for name, content in files.items():
            path = self.root / "submission" / name
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        data = {"created_at": at, "users": users, "previous_submissions": self.previous, **more}
        (self.root / "submission_metadata.json").write_text(json.dumps(data))

    def results(self):
        return json.loads((self.root / "results" / "results.json").read_text())

    def submit(self, files, at=ON_TIME, **more):
        self.prepare(files, at=at, **more)
        run(self.source, self.root)
        results = self.results()
        for earlier in self.previous:
            earlier.pop("results", None)
        self.previous.append({"submission_time": at, "score": results["score"], "results": results})
        return results


def scores(results):
    return [test["score"] for test in results["tests"]]
