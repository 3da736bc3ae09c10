"""The cells of a workbook as text, as near as can be to what was typed into them."""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
import zlib
from datetime import date, datetime
from xml.etree import ElementTree

from grader.errors import InputError

SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
MAX_UNPACKED = 200_000_000
MAX_CELLS = 5_000_000

_Typed = dict[tuple[int, int], str]


def read_workbook(data: bytes, place: str, decimal: str) -> list[tuple[str, list[list[str]]]]:
    """Each visible sheet's name and rows. `decimal` is the mark to write numbers with."""
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        typed = _typed_cells(data, place) if data.startswith(SIGNATURES[0]) else {}
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = []
        for sheet in workbook.sheets_metadata:
            if sheet.visible != SheetVisibleEnum.Visible:
                continue
            values = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            rows = [[_text(value, decimal) for value in row] for row in values]
            for (row, column), text in typed.get(sheet.name, {}).items():
                rows.extend([] for _ in range(len(rows), row + 1))
                rows[row].extend("" for _ in range(len(rows[row]), column + 1))
                rows[row][column] = text
            sheets.append((sheet.name, rows))
    except (
        CalamineError,
        zipfile.BadZipFile,
        zlib.error,
        ElementTree.ParseError,
        KeyError,
        ValueError,
        RuntimeError,
    ):
        raise InputError(
            place,
            "This is not a workbook that can be read: it is damaged, has a password, "
            "or is another kind of document or archive.",
            "Save the table as .xlsx or CSV without a password. Unpack a zip archive first.",
        ) from None
    return sheets


def _text(value: object, decimal: str) -> str:
    if isinstance(value, float):
        return f"{value:.15g}".replace(".", decimal)
    if isinstance(value, datetime):
        return value.isoformat(" ", "seconds")
    return value.isoformat() if isinstance(value, date) else str(value)


def _typed_cells(data: bytes, place: str) -> dict[str, _Typed]:
    """What calamine leaves out of an .xlsx: zeros added by a format, errors and formulas."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED:
            raise _too_large(place)
        if "xl/workbook.xml" not in archive.namelist():
            return {}
        relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        targets = {link.attrib["Id"]: link.attrib["Target"] for link in relations}
        formats = _digit_formats(archive)
        typed = {}
        book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        for sheet in book.iterfind(".//{*}sheet"):
            link = next((v for name, v in sheet.attrib.items() if name.endswith("}id")), "")
            path = posixpath.normpath(posixpath.join("/xl", targets[link])).lstrip("/")
            typed[sheet.attrib["name"]] = _typed_in_sheet(archive.read(path), formats, place)
        return typed


def _digit_formats(archive: zipfile.ZipFile) -> dict[str, int]:
    """For each cell style such as 00000000, the number of digits that it shows."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    codes = {f.get("numFmtId"): f.get("formatCode", "") for f in styles.iterfind(".//{*}numFmt")}
    return {
        str(index): len(code)
        for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        if re.fullmatch("00+", code := codes.get(style.get("numFmtId"), ""))
    }


def _typed_in_sheet(xml: bytes, formats: dict[str, int], place: str) -> _Typed:
    typed: _Typed = {}
    height = width = 0
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if element.tag.endswith("}row"):
            element.clear()
        address = re.fullmatch(r"([A-Z]+)(\d+)", element.get("r", ""))
        if not (address and element.tag.endswith("}c") and len(element)):
            continue
        row, column = int(address[2]), 0
        for letter in address[1]:
            column = column * 26 + ord(letter) - ord("A") + 1
        height, width = max(height, row), max(width, column)
        if height * width > MAX_CELLS:
            raise _too_large(place)
        value, formula = element.findtext("{*}v") or "", element.findtext("{*}f")
        if element.get("t") == "e" or (formula and not value and element.get("t") != "str"):
            # A spreadsheet takes the answer -k/r for a formula and shows an error. The typed
            # text survives as the formula.
            typed[row - 1, column - 1] = formula if formula and value in ("", "#NAME?") else value
        elif element.get("t", "n") == "n" and value.isdigit() and element.get("s") in formats:
            typed[row - 1, column - 1] = value.zfill(formats[element.attrib["s"]])
    return typed


def _too_large(place: str) -> InputError:
    return InputError(
        place,
        f"The workbook is past the limit of {MAX_CELLS:,} cells or {MAX_UNPACKED // 10**6} MB.",
        "Copy the table to a new workbook, or save it as CSV.",
    )
