from dataclasses import replace
from fractions import Fraction

import pytest

from grader.course.files.gradebooks import fill_gradebook
from grader.course.grading.attempts import mark_student
from grader.course.grading.results import Override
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
    filled = fill_gradebook(data, name, results, title="Set 1")
    assert filled.data == data.replace(before.encode(codec), after.encode(codec), 1) != data
    assert (filled.filled, bool(filled.notes)) == (1, "moodle" in name)


def test_moodle_is_told_what_its_column_is_out_of(results):
    data = (ROSTERS / "moodle_gradebook.csv").read_bytes()
    filled = fill_gradebook(data, "m.csv", results, title="", out_of=Fraction(100))
    assert b"student1@example.edu,65,-" in filled.data
    assert not filled.notes


def test_the_column_is_named_or_has_the_title(results):
    data = f"Student,ID,SIS User ID,Set 1 (1),Set 10 (2)\nPoints Possible,,,10,20\nA,5,{ONE},,\n"

    def last_row(**choice):
        return fill_gradebook(data.encode(), "g.csv", results, **choice).data.split()[-1].decode()

    assert last_row(title="set 1").endswith(",6.5,")
    assert last_row(title="set 1", column="Set 10").endswith(",,13")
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
    assert book.filled == filled
    assert words in " ".join(note.message for note in book.notes)
