"""What every dialect in the registry must do. A new one needs an entry in SAMPLES."""

import csv
from dataclasses import dataclass

import pytest

from grader.course.files.gradebooks import fill_gradebook
from grader.course.files.headings import Layout, field_of, is_known_heading
from grader.course.files.responses.reading import read_responses
from grader.course.files.rosters import read_roster
from grader.course.files.tables import read_table
from grader.course.lms.registry import DIALECTS, PLAIN
from grader.errors import InputError
from tests.course.sample_class import KEYS, ONE, ROSTERS, SampleClass
from tests.course.test_gradebooks import results  # noqa: F401 (a fixture)


@dataclass(frozen=True)
class Sample:
    export: str
    """A file of the sample class in rosters/."""
    grade: str | None
    """What the upload gives the first student for 3.25 of 5. None if the system takes none."""
    total: str = ""
    """The heading of a column that the system calculates."""
    test_students: tuple[str, ...] = ()
    """Rows to add to the export."""
    downloads: tuple[str, ...] = ()
    """Paths at which a download has the first student's file."""
    keys: tuple[str, ...] = tuple(KEYS)
    """The students' keys in order. The first student's comes first."""


SAMPLES = {
    "Canvas": Sample(
        "canvas_gradebook.csv",
        grade="6.5",
        total="Labs (4) Current Score",
        test_students=('"Student, Test",5998,,preview', f'"Testperson",5997,,{"ab12" * 10}'),
        downloads=("onestudent_5001_77123_answers.txt", "onestudent_LATE_5001_77123_a.txt"),
    ),
    "Moodle": Sample(
        "moodle_gradebook.csv",
        grade="3.25",
        total="Labs total (Real)",
        downloads=(
            "Student One_4_assignsubmission_file_answers.txt",
            "Student One_4_assignsubmission_file/answers.txt",
        ),
    ),
    "Blackboard": Sample(
        "blackboard_gradebook.csv",
        grade="6.5",
        total="Total [Total Pts: up to 10 Score] |900000",
        test_students=("Wu_PreviewUser,Bo,bwu_previewuser",),
        downloads=("Homework 1_student1_attempt_2026-09-08-14-03-21_answers.txt",),
    ),
    "Brightspace": Sample(
        "brightspace_gradebook.csv",
        grade="6.5",
        total="Calculated Final Grade Numerator",
        test_students=("#,#demo,Student,Demo", "#99,#zz,ZZStudent,ZZDemo"),
    ),
    "Moodle worksheet": Sample(
        "../gradebooks/moodle_worksheet.csv",
        grade="65",
        total="Marker",
        keys=tuple(f"student{n}@example.edu" for n in range(1, 6)),
    ),
    "Sakai": Sample("sakai_gradebook.csv", grade="6.5", total="# Labs [20]"),
    "Gradescope": Sample("gradescope_roster.csv", grade=None, total="Total Score"),
}


@pytest.fixture(params=DIALECTS, ids=lambda dialect: dialect.name)
def dialect(request):
    return request.param


@pytest.fixture
def sample(dialect):
    return SAMPLES[dialect.name]


def table_of(data):
    return read_table(data, "export.csv", is_known_heading)


def lines_of(sample):
    return (ROSTERS / sample.export).read_text(encoding="utf-8-sig").splitlines()


def test_an_export_is_recognised_by_its_own_dialect_alone(dialect, sample):
    table = table_of((ROSTERS / sample.export).read_bytes())
    rows = [row.cells for row in table.rows]
    assert [d for d in DIALECTS if d.recognises(table.headings, rows)] == [dialect]
    assert Layout(table).dialect is dialect


@pytest.mark.parametrize("path", sorted(ROSTERS.glob("*forms*")), ids=lambda path: path.name)
def test_no_dialect_claims_a_form(path):
    assert Layout(table_of(path.read_bytes())).dialect is PLAIN


def test_no_other_dialect_gives_its_headings_another_meaning(dialect):
    assert dialect.headings
    for field, headings in dialect.headings.items():
        assert {field_of(heading.strip()) for heading in headings.split(",")} == {field}


def test_the_roster_has_the_students_and_no_test_student(sample, tmp_path):
    path, warnings = tmp_path / "export.csv", []
    path.write_text("\n".join([*lines_of(sample), *sample.test_students]), encoding="utf-8")
    students = read_roster(path, warnings.append)
    assert sorted(student.key for student in students) == list(sample.keys)
    assert (
        next(student.name for student in students if student.key == sample.keys[0]) == "Student One"
    )
    assert sum("test student" in warning for warning in warnings) >= len(sample.test_students)


def test_staff_are_left_out_of_any_table(dialect, tmp_path):
    path = tmp_path / "roster.csv"
    with path.open("w", newline="") as file:
        staff = [(f"t{index}", "Bo Wu", role) for index, role in enumerate(dialect.staff_roles)]
        csv.writer(file).writerows([("id", "name", "role"), ("7", "Ann Lee", "Student"), *staff])
    assert [student.key for student in read_roster(path)] == ["7"]


def test_an_upload_changes_one_grade_and_never_a_total(sample, results):  # noqa: F811
    header, *rows = lines_of(sample)
    export = "\n".join([f"{header},{sample.total}", *rows]).encode()
    if sample.grade is None:
        with pytest.raises(InputError, match="no column for grades"):
            fill_gradebook(export, "export.csv", results, title="Another title")
        return
    filled = fill_gradebook(export, "export.csv", results, title="Another", all_columns=True)
    before, after = table_of(export), table_of(filled.data)
    changes = [
        (Layout(after).identity(new).identifiers[0], heading, new[index])
        for old, new in zip(before.rows, after.rows, strict=True)
        for index, heading in enumerate(after.headings)
        if old[index] != new[index]
    ]
    assert changes == [(sample.keys[0], filled.column, sample.grade)]
    assert "Homework 1" in filled.column or filled.column == "Grade"
    assert after.headings == before.headings


def test_canvas_marks_a_calculated_column_under_its_heading(results):  # noqa: F811
    export = f"Student,ID,SIS User ID,Labs (1),Set 1 (2)\n,,,(read only),10\nA,5,{ONE},,\n"
    assert fill_gradebook(export.encode(), "export.csv", results, title="").column == "Set 1 (2)"


def test_a_downloaded_file_is_its_senders(dialect, sample, tmp_path):
    course = SampleClass(tmp_path, read_roster(ROSTERS / sample.export))
    one = sample.keys[0]
    folder, paths = tmp_path / "download", sorted([f"{one}.txt", *sample.downloads])
    for path in [*paths, *dialect.metadata_files]:
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text("2a: 0.5")
    responses = read_responses(folder, course.issued)
    assert sorted((s.place, s.student) for s in responses.submissions) == [(p, one) for p in paths]
    assert [note.place for note in responses.notes] == [p for p in paths if "_LATE_" in p]
