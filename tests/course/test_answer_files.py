import io
import zipfile

import pytest

from grader.course.files.answer_files.lines import read_answer_file
from grader.course.files.labels import label_of
from grader.errors import InputError

LABELS = ["1a", "1b", "2a"]


def read(text):
    return read_answer_file(text if isinstance(text, bytes) else text.encode(), "f", LABELS)


@pytest.mark.parametrize(
    "text",
    [
        "1a: 2 m\n1b: -k/r\n",
        "1(a) 2 m\r\n1 (b): -k/r",
        "Q1A = 2 m\nProblem 1 b: -k/r  # I think",
        "1a. 2 m\n1b) -k/r",
        "1a\t2 m\n1b -k/r",
        "1a：2\xa0m\n- **1b:** `-k/r`",
        "1a:\n  2 m\n1b:\n\n-k/r\n2a:\n",
        "Problem 1\na) 2 m\n(b) -k/r",
        "1a: 2 m\n1b: -k/r\n".encode("utf-16"),
        rb"{\rtf1\ansi{\fonttbl\f0 Helvetica;}\f0 1a: 2 m\par 1b: -k/r}",
    ],
)
def test_answers_as_people_type_them(text):
    file = read(text)
    assert {k: v for k, v in file.answers.items() if v} == {"1a": "2 m", "1b": "-k/r"}
    assert not file.notes


@pytest.mark.parametrize("answer", ["2 m", "2a - b", "2", "1.5", "(b)", "B", "1e5", "2 s"])
def test_an_answer_on_the_next_line_is_not_taken_for_a_label(answer):
    assert read(f"1a:\n{answer}\n1b: x\n2a: y").answers == {"1a": answer, "1b": "x", "2a": "y"}


def test_every_line_that_is_not_used_is_noted():
    file = read("Student ID: 007\nName: Ann\n1a: 1\n1a: 2\n7c: 3\nthanks!\n# 1b: 4\n")
    assert (file.identifiers, file.name, file.answers) == (("007",), "Ann", {"1a": "2"})
    assert [note.place for note in file.notes] == ["f:4", "f:5", "f:6", "f:7"]


def test_a_guessed_encoding_is_noted_if_an_answer_depends_on_it():
    (note,) = read("1a: 2π r".encode("cp1253")).notes
    assert "not UTF-8" in note.message
    assert not read("name: Zoë\n1a: 2 pi r".encode("cp1252")).notes


def test_raised_text_is_a_power():
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as docx:
        docx.writestr(
            "word/document.xml",
            '<d xmlns:w="w"><w:p><w:r><w:t>1a: 10</w:t></w:r><w:r><w:rPr>'
            '<w:vertAlign w:val="superscript"/></w:rPr><w:t>-3</w:t></w:r></w:p></d>',
        )
    assert read(data.getvalue()).answers == {"1a": "10^(-3)"}
    assert read(rb"{\rtf1 1a: 10{\super -3} \u956?m}").answers == {"1a": "10^(-3) μm"}


@pytest.mark.parametrize("data", [b"%PDF-1.4", b"PK\x03\x04 no", b"1a: 1\n" * 5000])
def test_other_files_are_refused(data):
    with pytest.raises(InputError):
        read(data)


@pytest.mark.parametrize(
    ("heading", "label"),
    [
        *((text, "1a") for text in ("1a", "1(a)", "Q1a", "Problem 1 a: Find x", "1.A", "q1_a")),
        *((text, "1b") for text in ("Question 1, part b", "1b) Find\nx", "(1b)", "90210: 1b")),
        *((text, "2a") for text in ("Problem 2", "2. A comet orbits", "Q2: find x")),
        *((text, None) for text in ("Problem 1", "1. A comet", "1c", "11a", "1ab", "2nd try")),
    ],
)
def test_headings(heading, label):
    assert label_of(heading, LABELS) == label


def read_working(text):
    return read_answer_file(text.encode(), "f", LABELS, {"1a", "1b"})


@pytest.mark.parametrize(
    "line",
    [
        "2a = r_p + r_a",
        "2a - b = c",
        "2(a) = x",
        "2(a + b) = c",
        "2. v = 2 pi r/T",
        "2) so F = m a",
        "b) square it",
        "(2a) F = m a",
        "F: gravity",
        "Name: Kepler's law",
        "= 4 pi^2 r^3/(G M)",
        "- k/r = E",
        "see #3",
        "2",
    ],
)
def test_a_line_of_working_is_not_taken_for_a_label(line):
    file = read_working(f"name: Ann\r\n1a: x = y\r\n{line}\r\n\r\n# (b) more\r\n1b:\r\n2a: 5 m\r\n")
    assert file.answers == {"1a": f"x = y\n{line}", "1b": "", "2a": "5 m"}
    assert (file.name, file.notes) == ("Ann", ())


@pytest.mark.parametrize(
    "text",
    [
        "1a:\n  x = y\n  y = z\n1b: u\n2a: 5 m",
        "1a: x = y\n1a: y = z\n1b: u\n2a: 5 m",
        "1(a) x = y\ny = z\n1(b) u\n2(a) 5 m",
        "1a: x\xa0= y\ny =\xa0z\n1b: u\n2a: 5 m",
        "1a x = y\ny = z\n1b u\n2a 5 m",
        "Problem 1\na) x = y\ny = z\nb) u\nProblem 2\n5 m",
        "**1a:**\n```\nx = y\ny = z\n```\n**1b:** u\n**2a:** 5 m\nstudent: 7",
        "1a: x = y\ny = z\n1b: u\nstudent: 7\n2a: 5 m",
    ],
)
def test_working_ends_at_the_next_label(text):
    file = read_working(text)
    assert (file.answers, file.notes) == ({"1a": "x = y\ny = z", "1b": "u", "2a": "5 m"}, ())


def test_working_that_may_hide_another_answer_is_noted():
    file = read_working("1b: x = y\n2a 5 m")
    assert file.answers == {"1b": "x = y\n2a 5 m"}
    assert [(note.place, note.part) for note in file.notes] == [("f:2", "2a")]


@pytest.mark.parametrize(
    "data",
    [
        "name: Zoë Núñez\n1a: 2 m\n1b: -k/r\n# caf".encode() + b"\xe9",
        b"\xef\xbb\xbf1a: 2 m\n\xff1b: -k/r\n",
        b"1a: 2 m\0\n1b: -k/r\n",
        b"1a: 2 m\n1b: -k/r" + b"\0" * 500,
        b"1a: 2 m\n1b: -k/r\n# \x81\n",
        "1a: 2 m\n1b: -k/r\n".encode("utf-16") + b"\n",
    ],
)
def test_a_stray_byte_loses_no_answer(data):
    assert read(data).answers == {"1a": "2 m", "1b": "-k/r"}


def test_a_stray_byte_in_an_answer_is_not_dropped():
    file = read("name: Zoë Núñez\n1a: 2 ".encode() + b"\xb5m\n1b: 1\x008")
    assert file.answers == {"1a": "2 µm", "1b": "1\ufffd8"}
    assert file.notes


def test_text_typed_into_an_lms():
    page = (
        "<html><head><title>1a: no</title></head><body><p><b>1a:</b>&nbsp;2&times;10<sup>-3</sup>"
        ' m<br>1b: <s>k</s>r<sub>p</sub> &lt; a</p><div>2a: <img data-equation-content="x^2"></div>'
    )
    assert read(page).answers == {"1a": "2×10^(-3) m", "1b": "r_p < a", "2a": "x^2"}
