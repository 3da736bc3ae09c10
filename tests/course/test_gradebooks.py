import csv
import io
from dataclasses import replace
from fractions import Fraction

import pytest

from grader.course.files.gradebooks import fill_gradebook
from grader.course.grading.attempts import mark_student
from grader.course.grading.results import Override
from grader.course.students import Student
from grader.errors import InputError
from tests.course.sample_class import ONE, ROSTERS, SampleClass

CANVAS = (ROSTERS / "canvas_gradebook.csv").read_bytes()


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    """The first student has 3.25 of 5, and the others handed in nothing."""
    issued = SampleClass(tmp_path_factory.mktemp("class")).issued
    first, *rest = (mark_student(issued, student, [])[0] for student in issued.students)
    return [replace(first, override=Override(Fraction(13, 4))), *rest]


@pytest.mark.parametrize(
    ("name", "codec", "before", "after"),
    [
        ("canvas_gradebook.csv", "utf-8", "101 A,,", "101 A,6.5,"),
        ("canvas_gradebook_semicolon_bom_split_names.csv", "utf-8", "101 A;;", "101 A;6,5;"),
        ("blackboard_gradebook.csv", "utf-8", '"Yes",""', '"Yes","6.5"'),
        ("blackboard_gradebook_utf16_tab.xls", "utf-16-le", '"Yes"\t""', '"Yes"\t"6.5"'),
        ("brightspace_gradebook.csv", "utf-8", "1@example.edu,,#", "1@example.edu,6.5,#"),
        ("moodle_gradebook.csv", "utf-8", "1@example.edu,-,", "1@example.edu,3.25,"),
    ],
)
def test_one_cell_changes_and_no_other_byte(results, name, codec, before, after):
    data = (ROSTERS / name).read_bytes()
    filled = fill_gradebook(data, name, results, title="Set 1", all_columns=True)
    assert filled.data == data.replace(before.encode(codec), after.encode(codec), 1) != data
    assert (filled.filled, bool(filled.notes)) == (1, "moodle" in name)


def test_moodle_is_told_what_its_column_is_out_of(results):
    data = (ROSTERS / "moodle_gradebook.csv").read_bytes()
    filled = fill_gradebook(data, "m.csv", results, title="", out_of=Fraction(100))
    assert b"student1@example.edu,65,1797726682" in filled.data
    assert not filled.notes


def test_the_column_is_named_or_has_the_title(results):
    data = f"Student,ID,SIS User ID,Set 1 (1),Set 10 (2)\nPoints Possible,,,10,20\nA,5,{ONE},,\n"

    def last_row(**choice):
        return fill_gradebook(data.encode(), "g.csv", results, **choice).data.split()[-1].decode()

    assert last_row(title="set 1").endswith(f"{ONE},6.5")
    assert last_row(title="set 1", column="Set 10").endswith(f"{ONE},13")
    with pytest.raises(InputError, match=r"(?s)More than one.*Set 10"):
        last_row(title="Other")
    with pytest.raises(InputError, match="no column for grades called 'Set 2'"):
        last_row(title="Set 1", column="Set 2")


@pytest.mark.parametrize(
    ("old", "new", "words", "filled"),
    [
        (b"101 A,,", b"101 A,EX,", "Left as 'EX'", 0),
        (b"101 A,,", b"101 A,9.00,", "9.00 in the export is replaced by 6.5", 1),
        (b"5001,00100001,student1", b"7,7,someone", "not in the export", 0),
    ],
)
def test_what_is_not_simply_filled_in_is_noted(results, old, new, words, filled):
    book = fill_gradebook(CANVAS.replace(old, new, 1), "g.csv", results, title="")
    assert book.filled == filled == book.data.count(b"PHYS 101")
    assert words in " ".join(note.message for note in book.notes)


def grid(book, codec="utf-8-sig", separator=","):
    return list(csv.reader(io.StringIO(book.data.decode(codec)), delimiter=separator))


def said(book):
    return " ".join(note.message for note in book.notes)


def scored(result, points, student=None):
    return replace(result, override=Override(Fraction(points)), student=student or result.student)


@pytest.mark.parametrize(
    ("name", "codec", "separator", "headings"),
    [
        ("canvas_gradebook.csv", "utf-8", ",", "Student,ID,SIS User ID,SIS Login ID,Section,*"),
        (
            "canvas_gradebook_semicolon_bom_split_names.csv",
            "utf-8-sig",
            ";",
            "LastName,FirstName,ID,SIS User ID,SIS Login ID,Section,*",
        ),
        (
            "blackboard_gradebook_utf16_tab.xls",
            "utf-16",
            "\t",
            "Last Name,First Name,Username,Student ID,*",
        ),
        (
            "brightspace_gradebook.csv",
            "utf-8-sig",
            ",",
            "OrgDefinedId,Username,*,End-of-Line Indicator",
        ),
        (
            "moodle_gradebook.csv",
            "utf-8",
            ",",
            "First name,Last name,ID number,Email address,*,Last downloaded from this course",
        ),
        ("sakai_gradebook.csv", "utf-8", ",", "Student ID,Name,*"),
    ],
)
def test_an_upload_has_only_what_the_importer_needs(results, name, codec, separator, headings):
    data = (ROSTERS / name).read_bytes()
    book = fill_gradebook(data, name, results, title="Homework 1")
    whole = fill_gradebook(data, name, results, title="Homework 1", all_columns=True)
    wanted, rows = headings.replace("*", book.column).split(","), grid(whole, codec, separator)
    kept = [rows[0].index(heading) for heading in wanted]
    # The headings, Canvas's rows about the columns, and the one student who has a score.
    scored = next(row for row in rows if ONE in "".join(row) or "student1" in row)
    rows = [*rows[: 3 if "canvas" in name else 1], scored]
    rows = [row for n, row in enumerate(rows) if row not in rows[:n]]
    assert grid(book, codec, separator) == [[row[i] for i in kept] for row in rows]


def test_other_work_is_left_out_whatever_it_is_called(results):
    data = (
        "Exported on Monday\n"
        "Student,ID,SIS User ID,Integration ID,Root Account,Section,Notes,Name (7),Set 1 (8)\n"
        f'Points Possible,,,,,,,5,10\n"=1+1",5,{ONE},x,y,A,"two\nlines",4,\n'
    )
    assert grid(fill_gradebook(data.encode(), "g.csv", results, title="Set 1")) == [
        ["Student", "ID", "SIS User ID", "Integration ID", "Root Account", "Section", "Set 1 (8)"],
        ["Points Possible", "", "", "", "", "", "10"],
        ["'=1+1", "5", ONE, "x", "y", "A", "6.5"],
    ]


def test_an_export_without_the_importers_key_is_noted(results):
    data = "Email,Set 1 Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator\n"
    book = fill_gradebook(f"{data}student1@example.edu,,#".encode(), "g.csv", results, title="")
    assert "by OrgDefinedId or Username, which this export lacks" in said(book)


@pytest.mark.parametrize("all_columns", [False, True])
def test_moodles_own_workbook_comes_back_as_it_imports(results, all_columns):
    ann = scored(results[0], 5, Student("00100001", "Ann Lee"))
    data = (ROSTERS / "../gradebooks/moodle_grades.ods").read_bytes()
    choice = {"title": "Homework 4", "out_of": Fraction(100), "all_columns": all_columns}
    book = fill_gradebook(data, "grades.ods", [ann], **choice)
    header, *rows = grid(book)
    grades = {row[2]: row[header.index(book.column)] for row in rows}
    assert grades.pop("00100001") == "100" and set(grades.values()) == (
        {"-"} if all_columns else set()
    )
    assert book.file_name == "upload-grades.csv"
    assert not any(cell.startswith("'") for row in rows for cell in row)


def test_a_workbooks_ids_stay_whole_and_its_formulas_are_escaped(results):
    from openpyxl import Workbook

    workbook, file = Workbook(), io.BytesIO()
    workbook.active.append(["First name", "Last name", "ID number", "Quiz: Set 1 (Real)"])
    workbook.active.append(["@SUM(A1)", "-2+cmd|x", ONE, "-"])
    workbook.active.append(["Bo", "Wu", "202600000000123", "-"])
    workbook.active.append(["Cy", "Wu", "2026-017", -1.5])
    workbook.save(file)
    book = fill_gradebook(file.getvalue(), "g.xlsx", results, title="", all_columns=True)
    assert grid(book)[1:] == [
        ["'@SUM(A1)", "'-2+cmd|x", ONE, "3.25"],
        ["Bo", "Wu", "202600000000123", "-"],
        ["Cy", "Wu", "2026-017", "-1.5"],
    ]


@pytest.mark.parametrize(
    ("name", "points", "out_of", "grade", "words"),
    [
        ("canvas_gradebook.csv", 6, None, "12", "above the column's maximum of 10"),
        ("canvas_gradebook.csv", 5, 100, "100", "above the column's maximum of 10"),
        ("moodle_gradebook.csv", 6, None, "6", "above the column's maximum of 5"),
        ("moodle_gradebook.csv", 6, 100, "100", "so 100 is uploaded"),
        ("../gradebooks/moodle_worksheet.csv", 6, None, "100", "so 100 is uploaded"),
        ("moodle_gradebook.csv", 5, "6.666", "6.666", ""),
    ],
)
def test_nothing_passes_the_maximum_in_silence(results, name, points, out_of, grade, words):
    data, scale = (ROSTERS / name).read_bytes(), out_of and Fraction(out_of)
    book = fill_gradebook(data, name, [scored(results[0], points)], title="", out_of=scale)
    header, *rows = grid(book)
    assert grade in [row[header.index(book.column)] for row in rows]
    assert words in said(book) and ("above" in said(book)) == bool(words)


WORKSHEET = (ROSTERS / "../gradebooks/moodle_worksheet.csv").read_bytes()


def test_a_worksheet_keeps_a_teachers_comment_and_replaces_its_own(results):
    def fill(data, line):
        return fill_gradebook(data, "w.csv", results, title="", comment=lambda _: [line], **whole)

    whole = {"all_columns": True}
    once = fill(WORKSHEET.replace(b",-,", b",-,See me.", 1), "first")
    whole = {}
    header, row, *_ = grid(fill(once.data, '<b>, "x"'))
    assert dict(zip(header, row, strict=True)) == {
        "Identifier": "Participant 4",
        "Full name": "Student One",
        "Email address": "student1@example.edu",
        "Grade": "65",
        "Last modified (grade)": "-",
        "Feedback comments": "See me.<br>Automatic feedback:<br>"
        '&lt;b&gt;, "x"<br>(End of automatic feedback.)',
    }


def test_a_locked_grade_is_left_and_noted(results):
    book = fill_gradebook(WORKSHEET.replace(b",Yes,", b",No,", 1), "w.csv", results, title="")
    assert book.filled == 0 and "locked" in said(book)


def test_a_worksheet_in_german(results):
    data = (
        "ID;Vollständiger Name;E-Mail-Adresse;Bewertung;Bestwertung;Zuletzt geändert (Bewertung)\n"
        "Teilnehmer/in4;Student One;student1@example.edu;;10,00;-\n"
    )
    row = grid(fill_gradebook(data.encode(), "w.csv", results, title=""), separator=";")[1]
    assert row == ["Teilnehmer/in4", "Student One", "student1@example.edu", "6,5", "-"]


def test_a_numbered_sheet_goes_by_its_holder_and_never_by_its_number(results):
    data = (
        "Student,ID,SIS User ID,SIS Login ID,Section,Set 1 (1)\nPoints Possible,,,,,5\n"
        '"Quill, Ada",1,001,aquill,A,\n"Marsh, Ben",2,002,bmarsh,A,\n'
        '"Vance, Cleo",3,003,cvance,A,\n"Wu, Bo",4,004,bwu,A,\n'
    )
    holders = [
        Student("001", "", ("bmarsh@example.edu",)),
        Student("002", "Ada Quill"),
        Student("003", ""),
        Student("004", "Bo Wu"),
        Student("005", "Bo Wu"),
    ]
    sheets = [scored(results[0], n, holder) for n, holder in enumerate(holders, 1)]
    book = fill_gradebook(data.encode(), "g.csv", sheets, title="", numbered=True)
    assert [(row[3], row[-1]) for row in grid(book)[2:]] == [("aquill", "2"), ("bmarsh", "1")]
    assert "No name or email came" in said(book) and "sheets 004 and 005" in said(book)
