import io
from datetime import datetime

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.course.files.tables import Verbatim, read_table, table_bytes
from grader.errors import InputError


def cells(data):
    table = read_table(data, "t", lambda heading: heading.lower() in ("id", "name"))
    return [row.cells for row in table.rows]


def saved(book):
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


@pytest.mark.parametrize(
    "text",
    [
        'id,name\n007,"Lee, Jo"\n',
        "id;name\r\n007;Lee, Jo\r\n",
        "ID\tName\r007\tLee, Jo",
        "id|name\n007|Lee, Jo\n",
        "sep=;\nid;name\n007;Lee, Jo\n",
        'Physics 101, autumn, group A\n\n id , name\n,\n007, "Lee, Jo"\n\n',
        'id,name\n="007","Lee, Jo"\nid,name\n',
    ],
)
def test_every_dialect_gives_the_same_cells(text):
    assert cells(text.encode()) == [("007", "Lee, Jo")]


def test_rows_are_numbered_as_a_spreadsheet_does():
    table = read_table(b'title\n\nid,name\n1,"a\nb"\n2,c\n', "t", lambda cell: cell == "id")
    assert [table.at(row) for row in table.rows] == ["t, row 4", "t, row 5"]


@pytest.mark.parametrize("rest", ["2,Bo\n", '2,"Bo"\n3,Cy\n'])
def test_a_stray_quote_does_not_swallow_the_rows_below(rest):
    with pytest.raises(InputError, match="row 2: A quotation mark"):
        cells(f'id,name\n1,"Al\n{rest}'.encode())


@pytest.mark.parametrize("cell", ["=1+1", "+1", "-k/r", "-3.5 J", "@x", "1/2", "123456789012345"])
def test_what_a_spreadsheet_would_run_or_alter_is_guarded(cell):
    assert table_bytes([[cell]]) == f"'{cell}\r\n".encode()


def test_numbers_stay_numbers_unless_their_zeros_matter():
    assert table_bytes([["-3.5", "0.950", Verbatim("0.950")]]) == b"-3.5,0.950,'0.950\r\n"


@given(st.text("ab1 '=-+@,;/.\"\né", min_size=1, max_size=8).filter(lambda s: s == s.strip()))
def test_a_written_cell_reads_back(cell):
    assert cells(table_bytes([["id", "name"], ["1", cell]])) == [("1", cell)]


def test_a_workbook_keeps_zeros_errors_and_typed_formulas():
    book = openpyxl.Workbook()
    book.active.append(["Notes about the class"])
    sheet = book.create_sheet("Class")
    sheet.append(["id", "name"])
    sheet.append([100001, "=-k/r"])
    sheet.append(["007", "#NAME?"])
    sheet.append([0.25, datetime(2026, 1, 2, 3, 4)])
    sheet["A2"].number_format = "00000000"
    assert cells(saved(book)) == [
        ("00100001", "-k/r"),
        ("007", "#NAME?"),
        ("0.25", "2026-01-02 03:04:00"),
    ]


def test_a_huge_or_broken_workbook_is_refused():
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1000000"] = "id", "x"
    with pytest.raises(InputError, match="past the limit"):
        cells(saved(book))
    with pytest.raises(InputError, match="damaged"):
        cells(saved(book)[:500])
