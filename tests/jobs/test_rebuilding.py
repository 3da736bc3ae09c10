"""Building again with another roster, or while a file is locked."""

import csv
import errno
from pathlib import Path

import pytest

from grader.course.assignment.issued import read_issued
from grader.files import Update
from tests.render.classes import text_of

PROBLEM = """format: 1
title: A cart on a circle
given:
  r: {from: 2.0, to: 9.0, step: 0.1, unit: m}
  T: {from: 3.0, to: 8.0, step: 0.1, unit: s}
text: A cart takes {{ T }} to go round a circle of radius {{ r }}.
parts:
  v: {ask: Find its speed., value: 2*pi*r/T, unit: m/s}
"""
OLD, NEW = "name,email|Ada Quill,aquill@example.edu", "name,email|Ada Quill,ada@example.edu"


class Folder:
    def __init__(self, cli, root):
        self.cli, self.root, self.out = cli, root, root / "out"
        (root / "p.yaml").write_text(PROBLEM)
        self.seed("one")

    def seed(self, seed):
        (self.root / "a.yaml").write_text(f"format: 1\ntitle: T\nseed: {seed}\nproblems: [p.yaml]")

    def build(self, *given, codec="utf-8", status=0):
        """Of `given`, a text with bars for its line ends is a roster, and the rest are flags."""
        flags = [text for text in given if "|" not in text]
        for number, text in enumerate(text for text in given if "|" in text):
            (self.root / f"{number}.csv").write_text(text.replace("|", "\n"), codec)
            flags += ["--roster", self.root / f"{number}.csv"]
        return self.cli(
            "build", self.root / "a.yaml", "--out", self.out, *flags, status=status
        ).output

    def answer(self, who, key):
        """Hand in, as `who`, the right answer to the sheet of `key`."""
        path = self.root / "answers.csv"
        path.write_text(f"student,1a\n{who},{read_issued(self.out).answers(key)['1a']}\n")
        self.cli("grade", self.out, path)

    def rows(self, name):
        return list(csv.reader((self.out / name).read_text("utf-8-sig").splitlines()))[1:]

    def scores(self):
        self.cli("grade", self.out)
        return {row[1]: row[2] for row in self.rows("grades.csv")}

    def files(self):
        return {path: path.is_file() and path.read_bytes() for path in self.out.rglob("*")}


@pytest.fixture
def folder(cli, tmp_path):
    return Folder(cli, tmp_path)


def test_a_changed_email_is_refused_until_the_two_are_joined(folder):
    folder.build(OLD)
    before = folder.files()
    assert "--same aquill@example.edu=ada@example.edu" in folder.build(NEW, status=1)
    assert folder.files() == before
    folder.build(NEW, "--same", "aquill@example.edu=ada@example.edu")
    folder.answer("ada@example.edu", "aquill@example.edu")
    assert "Warning" not in folder.build(NEW)
    assert folder.scores() == {"Ada Quill": "1"}


def test_two_entries_are_joined_with_what_was_handed_in(folder):
    folder.build(OLD)
    folder.build(NEW, "--different", "ada@example.edu")
    folder.answer("ada@example.edu", "aquill@example.edu")
    assert folder.scores() == {"Ada Quill": "0"}
    assert "withdrawn" in folder.build(NEW, "--same", "aquill@example.edu=ada@example.edu")
    assert folder.scores() == {"Ada Quill": "1"}
    assert not list(folder.out.glob("[wsa]*/ada@*"))
    assert "ada@example.edu" in (folder.out / "issued.1.json").read_text()


def test_a_renumbered_roster_moves_no_marks(folder):
    folder.build("id,name|1,Ada Quill|2,Ben Marsh")
    folder.answer("2", "2")
    renumbered = "id,name|1,Ada Quill|2,Avi Stone|3,Ben Marsh"
    refusal = folder.build(renumbered, status=1)
    assert "Avi Stone (2) could be Ben Marsh (2)" in refusal
    assert "Ben Marsh (3) could be Ben Marsh (2)" in refusal
    assert "with new sheets: Avi Stone" in folder.build(renumbered, "--match-by", "name")
    assert folder.scores() == {"Ada Quill": "", "Ben Marsh": "1", "Avi Stone": ""}
    export = folder.root / "book.csv"
    export.write_text("ID number,Name,Assignment: T (Real)\n2,Avi Stone,-\n3,Ben Marsh,-\n")
    folder.cli("grade", folder.out, "--gradebook", export)
    assert folder.rows("upload-book.csv") == [["3", "Ben Marsh", "1"]]


def test_dropped_students_leave_the_printing_keep_their_marks_and_can_return(folder):
    whole = "id,name|1001,Ada Quill|1002,Ben Marsh|1003,Cleo Vance"
    folder.build(whole)
    folder.answer("1002", "1002")
    record = (folder.out / "issued.json").read_bytes()
    said = folder.build("id,name,Status|1001,Ada Quill,Enrolled|1002,Ben Marsh,Dropped")
    assert "Ben Marsh (1002); Cleo Vance (1003)" in said
    printed = text_of((folder.out / "print-all.pdf").read_bytes())
    assert [name in printed for name in ("Ada", "Ben", "Cleo")] == [True, False, False]
    assert [row[0] for row in folder.rows("responses.csv")] == ["1001"]
    assert folder.scores() == {"Ada Quill": "", "Ben Marsh": "1"}
    assert "Back on the roster" in folder.build(whole)
    assert (folder.out / "issued.json").read_bytes() == record


def test_every_roster_is_taken_in_its_own_encoding(folder):
    folder.build("id,name,Section|1,Анна Соколова,A", "id,name|2,Иван Петров", codec="cp1251")
    folder.build("id,name|3,Jokūbas", "--add", "--encoding", "windows-1257", codec="cp1257")
    students = [(s.name, s.section) for s in read_issued(folder.out).enrolled]
    assert students == [("Анна Соколова", "A"), ("Иван Петров", ""), ("Jokūbas", "")]
    folder.answer("3", "1")
    (folder.out / "overrides.csv").write_text("student,part,points\nJokūbas,1a,0.5\n", "cp1257")
    folder.cli("grade", folder.out, "--encoding", "cp1257")
    assert folder.rows("grades.csv")[2][:3] == ["3", "Jokūbas", "0.5"]


def lock(monkeypatch, locked):
    """As Windows treats a file that another program has open."""

    def refusing(real):
        def method(*paths, **options):
            if locked in paths:
                raise PermissionError(errno.EACCES, "Permission denied")
            return real(*paths, **options)

        return method

    for name in ("replace", "unlink"):
        monkeypatch.setattr(Path, name, refusing(getattr(Path, name)))


def test_a_rebuild_that_meets_a_locked_file_changes_nothing(folder, monkeypatch):
    folder.build("id,name|1,Ada|2,Ben", "--url", "https://old.example")
    folder.answer("1", "1")
    folder.seed("two")
    before = folder.files()
    again = ("id,name|1,Ada|3,Cleo", "--reissue", "--url", "https://new.example")
    for name in ("key.csv", "grading.json", "worksheets/2.pdf", "issued.json"):
        with monkeypatch.context() as patch:
            lock(patch, folder.out / name)
            assert f"{Path(name)}: Cannot replace it" in folder.build(*again, status=1)
        assert folder.files() == before
    folder.build(*again)
    lock(monkeypatch, folder.out / "key.csv")
    folder.build(again[0])  # which has the same keys


@pytest.mark.parametrize("hard_links", [True, False])
def test_a_build_that_was_killed_half_way_is_noticed_and_undone(folder, monkeypatch, hard_links):
    def no_links(*paths):
        raise OSError(errno.EPERM, "Operation not permitted")

    folder.build(OLD)
    before = folder.files()
    folder.seed("two")
    with monkeypatch.context() as patch:
        lock(patch, folder.out / "issued.json")
        patch.setattr(Update, "__exit__", lambda *error: None)
        if not hard_links:
            patch.setattr("os.link", no_links)
        folder.build(OLD, "--reissue", status=1)
    assert "has not finished" in folder.cli("grade", folder.out, status=1).output
    folder.build(OLD, status=1)  # refused for its seed
    assert folder.files() == before
