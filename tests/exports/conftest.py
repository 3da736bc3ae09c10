import shutil
from pathlib import Path

import pytest

from grader.course.files.rosters import read_roster
from grader.jobs.build import issue
from tests.exports.submitting import Course


@pytest.fixture
def issued_folder(tmp_path, examples):
    """Write a record with no documents. A problem is a file of the tests, a bank id, or YAML."""

    def write(*problems, settings="", title="Set 4", students=None):
        folder = tmp_path / f"set{len(list(tmp_path.glob('set*')))}"
        folder.mkdir()
        shutil.copy(examples / "comet.yaml", folder)
        shutil.copy(Path(__file__).with_name("kinds.yaml"), folder)
        names = list(problems or ["comet.yaml"])
        for index, problem in enumerate(names):
            if "\n" in problem:
                names[index] = f"own{index}.yaml"
                (folder / names[index]).write_text(problem, encoding="utf-8")
        assignment = folder / "assignment.yaml"
        text = f"format: 1\ntitle: {title}\nproblems: [{', '.join(names)}]\n{settings}\n"
        assignment.write_text(text, encoding="utf-8")
        issued = issue(assignment, students or read_roster(examples / "roster.csv"))
        (folder / "issued.json").write_text(issued.to_json(), encoding="utf-8")
        return folder

    return write


@pytest.fixture
def course(issued_folder):
    return lambda *problems, **settings: Course(issued_folder(*problems, **settings))
