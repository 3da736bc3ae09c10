import csv
import os
import re
import shutil
import subprocess
import sys
import venv
import zipfile
from importlib import metadata
from pathlib import Path

import pytest

from grader.course.students import Student
from grader.exports.gradescope.packing import export_gradescope
from grader.exports.gradescope.run import check
from grader.problems import bank_ids
from tests import needs
from tests.exports.submitting import ONE, lines, posix, scores


def unpack(cli, course):
    cli("export", "gradescope", course.source, "--out", course.source / "autograder.zip")
    with zipfile.ZipFile(course.source / "autograder.zip") as archive:
        archive.extractall(course.root / "source")
        return course.root / "source", archive.infolist()


def test_the_zip_holds_the_code_and_the_record_and_no_secret(course, cli):
    course = course()
    (course.source / "links.json").write_text("{}")
    source, entries = unpack(cli, course)
    modes = {entry.filename: entry.external_attr >> 16 & 0o777 for entry in entries}
    assert {name for name in modes if not name.endswith(".py")} == {
        *("setup.sh", "run_autograder", "requirements.txt", "issued.json", "sample-answers.txt")
    }
    for script in ("setup.sh", "run_autograder"):
        assert modes[script] == 0o755
        assert re.fullmatch(rb"#![^\r]+", (source / script).read_bytes())
    assert not any("/web/" in name for name in modes)
    assert check(source) == 0
    (source / "sample-answers.txt").write_text(lines(course.keys | {"1c": "1 yr"}))
    assert check(source) == 1


def test_the_summary_leaves_out_those_who_dropped(course):
    students = [Student("1", "Ann Lee", ("ann@example.edu",)), Student("2", "Bo Wu", dropped=True)]
    package = export_gradescope(course(students=students).issued)
    assert package.contents.endswith("for 1 student") and "Bo Wu" not in " ".join(package.notes)


def requirements(source):
    return re.findall(r"^[^#\n].*", (source / "requirements.txt").read_text(), re.MULTILINE)


def test_the_requirements_are_among_the_projects_own(course, cli):
    project = (Path(__file__).parents[2] / "pyproject.toml").read_text(encoding="utf-8")
    for line in requirements(unpack(cli, course())[0]):
        assert f'\n  "{line}",' in project


def link_libraries(source):
    """What setup.sh would install, and no more, taken from this environment."""
    waiting, linked = [re.match(r"[\w-]+", line)[0] for line in requirements(source)], set()
    (source / "libraries").mkdir()
    while waiting:
        try:
            distribution = metadata.distribution(waiting.pop())
        except metadata.PackageNotFoundError:  # for another Python or platform
            continue
        for top in {file.parts[0] for file in distribution.files} - linked - {"..", "__pycache__"}:
            (source / "libraries" / top).symlink_to(distribution.locate_file(top))
            linked.add(top)
        needed = [line for line in distribution.requires or () if "extra" not in line]
        waiting += [re.match(r"[\w-]+", line)[0] for line in needed]
    (source / "interpreter").write_text(sys.executable)


def script(path, **environment):
    done = subprocess.run(
        [needs.program("bash"), path],
        env={**os.environ, **{name: str(value) for name, value in environment.items()}},
        cwd=path.parent,
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout + done.stderr


@posix
def test_run_autograder_needs_only_the_listed_libraries(course, cli):
    course = course("kinds.yaml", settings="solutions: always")
    source, _ = unpack(cli, course)
    course.prepare(lines(course.keys | {"1c": "k/r^2", "1d": "r_ddot = k/r"}).encode("utf-16"))
    runner = Path(shutil.copy(source / "run_autograder", course.root))
    (source / "interpreter").write_text(str(source / "no-python"))
    script(runner, AUTOGRADER_DIR=course.root)
    assert "could not start" in course.results()["output"]
    (source / "interpreter").write_text(sys.executable)
    assert "ModuleNotFoundError" in script(runner, AUTOGRADER_DIR=course.root)
    assert "not your fault" in course.results()["output"]
    link_libraries(source)
    assert not script(runner, AUTOGRADER_DIR=course.root)
    assert scores(course.results()) == [1, 1, 0, 0, 1, 1]


@posix
@pytest.mark.parametrize(
    ("has", "calls"),
    [
        ("-m pip", []),
        ("-m none", ["update -qq", "install -y -qq --no-install-recommends python3-pip"]),
    ],
)
def test_setup_calls_apt_only_when_there_is_no_pip(course, cli, tmp_path, has, calls):
    source, _ = unpack(cli, course())
    log, programs = tmp_path / "log", tmp_path / "bin"
    programs.mkdir()
    stand_ins = {
        "apt-get": f'echo "apt $*" >>{log}',
        "python3": f'case "$*" in -c*) echo "$0";; *install*|*--check) echo "$*" >>{log};; '
        f'"{has}"*) ;; *) exit 1;; esac',
    }
    for name, body in stand_ins.items():
        (programs / name).write_text(f"#!/bin/sh\n{body}\n")
        (programs / name).chmod(0o755)
    script(source / "setup.sh", PATH=f"{programs}{os.pathsep}{os.environ['PATH']}")
    *apt, install, checked = log.read_text().splitlines()
    assert [line.removeprefix("apt ").removesuffix(" ca-certificates") for line in apt] == calls
    assert install.endswith(f"--target {source}/libraries --requirement {source}/requirements.txt")
    assert checked.endswith("--check")


@posix
@pytest.mark.install
def test_the_real_scripts_give_the_marks_of_orbitset_grade(course, cli, tmp_path):
    course = course("comet.yaml", "kinds.yaml", *bank_ids()[::8])
    source, _ = unpack(cli, course)
    venv.create(tmp_path / "clean", symlinks=True)  # with no pip, like a bare Ubuntu
    path = f"{tmp_path / 'clean' / 'bin'}{os.pathsep}{os.environ['PATH']}"
    assert "orbitset is ready" in script(source / "setup.sh", PATH=path)
    assert not list((tmp_path / "clean").glob("lib/*/site-packages/*"))
    runner = Path(shutil.copy(source / "run_autograder", course.root))

    students, files, marks = course.issued.students, tmp_path / "files", {}
    files.mkdir()
    variant = course.issued.variant(ONE, course.issued.problems[0])
    slipped = variant.replacing({"a": variant.evaluate("r_p + r_a")}).answers
    changes = [
        {"1a": slipped["a"], "1c": slipped["T"], "2c": "k/r^2"},
        {"1b": "2π a^(3/2)/√(GM)", "1d": "12", "2a": "", "2f": "A"},
        course.keys,
    ]
    for student, change in zip(students, changes, strict=True):
        text = f"student: {student.key}\n{lines(course.issued.answers(student.key) | change)}"
        (files / f"{student.key}.txt").write_text(text, encoding="utf-8")
        course.prepare(text, users=[{"email": student.email}])
        assert not script(runner, AUTOGRADER_DIR=course.root, PATH=path)
        marks[student.key] = [course.results()["score"], *scores(course.results())]

    cli("grade", course.source, files)
    headings = ["score", *(column.label for column in course.issued.parts)]
    with (course.source / "grades.csv").open(encoding="utf-8-sig") as table:
        rows = list(csv.DictReader(table))
    assert [[float(row[name] or 0) for name in headings] for row in rows] == list(marks.values())
    assert marks[ONE][1:4] == [0, 1, 2]
