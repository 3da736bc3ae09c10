import pytest

from grader.course.files.rosters import read_roster
from grader.course.roster_changes import Decisions, compare_rosters
from grader.course.students import Directory, Student
from grader.errors import InputError
from tests.course.sample_class import KEYS, ROSTERS

EXPORTS = sorted(path for path in ROSTERS.iterdir() if path.suffix != ".md")


@pytest.fixture
def roster(tmp_path):
    def read(text, warn=lambda message: None):
        (tmp_path / "roster.csv").write_text(text, encoding="utf-8")
        return read_roster(tmp_path / "roster.csv", warn)

    return read


@pytest.mark.parametrize("path", EXPORTS, ids=lambda path: path.name)
def test_every_export_gives_the_same_five_students(path):
    students = read_roster(path)
    emails = [f"student{number}@example.edu" for number in range(1, 6)]
    assert sorted(s.key for s in students) == (emails if "participants" in path.name else KEYS)
    if "google" not in path.name:
        assert {"Élève Deux-Müller", "Student O'Five, Jr."} < {s.name for s in students}


@pytest.mark.parametrize("first", EXPORTS, ids=lambda path: path.name)
def test_a_later_export_changes_nobodys_key(first):
    issued = read_roster(first)
    for later in EXPORTS:
        changes = compare_rosters(issued, read_roster(later))
        assert [s.key for s in changes.students] == [s.key for s in issued]
        assert not (changes.doubts or changes.dropped or changes.changed or changes.withheld)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Ann Lee\nBo Wu\n", [("Ann Lee", "Ann Lee"), ("Bo Wu", "Bo Wu")]),
        ("Lee, Ann\nWu, Bo\n", [("Lee, Ann", "Lee, Ann"), ("Wu, Bo", "Wu, Bo")]),
        ("Name\nLee, Ann\n", [("Lee, Ann", "Lee, Ann")]),
        ("A@x.edu; b@x.edu\n", [("a@x.edu", "a@x.edu"), ("b@x.edu", "b@x.edu")]),
        ("Ann Lee <a@x.edu>\nBo <b@x.edu>", [("a@x.edu", "Ann Lee"), ("b@x.edu", "Bo")]),
        ("007,Ann Lee,a@x.edu\n008,Bo,b@x.edu", [("007", "Ann Lee"), ("008", "Bo")]),
        ("Class list\n\nSTUDENT_ID ; Full  Name\n007;Ann\n", [("007", "Ann")]),
        ("Matrikelnummer;Vorname;Name\n007;Ann;Lee\n", [("007", "Ann Lee")]),
        ("ID,Student ID,Name\n1,007,Ann\n", [("007", "Ann")]),
        ("ID,Start time,Email,Name\n1,9/8/26,a@x.edu,Ann\n", [("a@x.edu", "Ann")]),
        ("id,name\n../x,'=1+1\n", [("../x", "=1+1")]),
        ("Last name,First name,id\nSum,Li,7\n", [("7", "Li Sum")]),
        ("Student,ID,SIS User ID\nMögliche Punkte,,\nAnn,5,007\n", [("007", "Ann")]),
        ("id,name\n1,Ann\n2,Ann\n", [("1", "Ann"), ("2", "Ann")]),
    ],
)
def test_plain_lists_and_tables(roster, text, expected):
    assert [(student.key, student.name) for student in roster(text)] == expected


def test_whoever_is_left_out_is_named(roster):
    warnings = []
    text = "id,name,role\n1,Ann,Student\n2,Bo,TA\n3,Cy,Instructor\n1,Ann,Student\nTotal: 3,,\n"
    assert [student.name for student in roster(text, warnings.append)] == ["Ann"]
    assert all(word in " ".join(warnings) for word in ("Bo", "Cy", "Total", "duplicate of row 2"))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("id,name\n1,Ann\n1,Bo\n", "row 3: '1' is a duplicate.*row 2"),
        ("id,name\nab,Ann\nAB,Bo\n", "duplicate"),
        ("id,email\n1,a@x.edu\n2,A@x.edu\n", "duplicate"),
        ("Ann Lee\nAnn Lee\n", "duplicate"),
        ("id,name\n1.23457E+11,Ann\n", "spreadsheet"),
        ("id,name,email\n1,Lee, Ann,a@x.edu\n", "more cells"),
        ("nimi,posti\nAnn,a@x.edu\n", "neither a known header"),
        ("id,name\n", "no students"),
        ("", "empty"),
    ],
)
def test_a_doubtful_roster_is_refused(roster, text, words):
    with pytest.raises(InputError, match=words):
        roster(text)


def test_a_namesake_with_another_id_is_a_new_student():
    ann, other = Student("001", "Ann Lee"), Student("002", "Ann Lee")
    assert compare_rosters([ann], [ann, other]).students == (ann, other)
    assert compare_rosters([ann], [other], Decisions(different=("002",))).added == (other,)
    assert len(compare_rosters([Student("Ann Lee", "Ann Lee")], [ann, other]).doubts) == 2


def test_lookups_forgive_spelling_but_never_choose():
    ann, bo = Student("007", "Änn Lee", ("a@x.edu",)), Student("008", "Bo", ("b@x.edu",))
    directory = Directory([ann, bo])
    assert {directory.find(text) for text in ("7", "7.0", " A@X.edu", "lee, ann")} == {ann}
    assert directory.find("9", None) is None
    assert directory.match(["009"], "Ann Lee") is None
    with pytest.raises(InputError, match="could be"):
        directory.find("007", "b@x.edu")


def test_file_stems_are_safe_and_distinct():
    keys = ["../x", "..\\x", "x", "x.", "CON", "nul.txt", "a:b", "a?b", "=1+1", "..", "é" * 200]
    stems = [Student(key, "").file_stem for key in keys]
    assert len(set(stems)) == len(keys)
    assert not any(set(stem) & set('/\\:?*"<>|.') or len(stem) > 60 for stem in stems)
    assert "CON" not in stems
    assert Student("00100001", "").file_stem == "00100001"
