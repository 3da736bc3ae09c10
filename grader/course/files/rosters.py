"""Read the class from an LMS export or a plain list."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from grader.course.files.headings import Layout, field_of, is_known_heading
from grader.course.files.tables import MAX_BYTES, Row, Table, read_table
from grader.course.lms.dialect import Field
from grader.course.students import (
    EMAIL,
    Identity,
    Student,
    fold,
    fold_name,
    identifier_kind,
    squeeze,
)
from grader.errors import InputError
from grader.files import read_bytes

MAX_STUDENTS = 20_000
MAX_LENGTH = 200  # characters of a name or an id
_ADD_HEADER = "Start the file with a row of headings such as: id,name,email"
_FOOTER = re.compile(
    r"#\s|(totals?|sum|count|average|mean)( students| rows)?(:| \d|$)"
    r"|(generated|exported|printed)\b|\d+ (rows|students)",
    re.IGNORECASE,
)

Warn = Callable[[str], None]


@dataclass(frozen=True)
class _Entry:
    """A row of one of the rosters, and the student whom it lists."""

    table: Table
    row: Row
    student: Student


def read_roster(path: Path, warn: Warn = lambda message: None) -> tuple[Student, ...]:
    return read_rosters([path], warn)


def read_rosters(
    paths: Sequence[Path], warn: Warn = lambda message: None, encoding: str | None = None
) -> tuple[Student, ...]:
    files = ((str(path), read_bytes(path, MAX_BYTES)) for path in dict.fromkeys(paths))
    return parse_rosters(files, warn, encoding)


def parse_rosters(
    files: Iterable[tuple[str, bytes]], warn: Warn, encoding: str | None = None
) -> tuple[Student, ...]:
    """The students in these files, each given by name and content, in order and once each.

    `warn` hears of every row left out and every guess.
    """
    people = []
    for place, data in files:
        table = _table(data, place, encoding)
        for caution in table.cautions():
            warn(f"{place}: {caution}")
        listed = list(_from_columns(table, warn) if table.header else _from_list(table))
        if not listed:
            raise InputError(place, "There are no students in it.", "Add a row for each one.")
        people.append((table, listed))
    taken = {fold(text) for _, listed in people for _, who in listed for text in who.identifiers}
    entries = [entry for table, listed in people for entry in _entries(table, listed, taken, warn)]
    return _distinct(entries, warn)


def _table(data: bytes, place: str, encoding: str | None) -> Table:
    suffix = Path(place).suffix
    if suffix.lower() in (".yaml", ".yml", ".json"):  # each line would be read as a name
        cause = f"A {suffix} file is not a roster."
        raise InputError(place, cause, "Give a CSV file, a workbook or a plain list.")
    table = read_table(data, place, is_known_heading, encoding=encoding)
    if len(table.rows) > MAX_STUDENTS:
        cause = f"The roster is past the limit of {MAX_STUDENTS:,} rows."
        raise InputError(place, cause, "Split the class into sections.")
    if table.header and _is_person(table.header):
        return read_table(data, place, lambda heading: False, encoding=encoding)
    return table


def _is_person(row: Row) -> bool:
    """A row such as "Student, One, one@example.edu" only looks like a header."""
    return any(EMAIL.fullmatch(cell) or re.fullmatch(r"\d{5,}", cell) for cell in row.cells)


def _from_columns(table: Table, warn: Warn) -> Iterator[tuple[Row, Identity]]:
    layout = Layout(table)
    if not layout.names_students:
        cause = f"No column holds ids, names or emails. Found: {', '.join(table.headings)}."
        raise InputError(table.place, cause, _ADD_HEADER)
    for row in table.rows:
        if len(table.headings) == 1:
            # In a table of one column, a comma is part of the name: "Lee, Ann".
            row = replace(row, cells=(_joined(row),))
        identity = layout.identity(row)
        if layout.is_subheading(row):
            continue
        if any(row.cells[len(table.headings) :]):
            cause = "The row has more cells than the header."
            raise InputError(table.at(row), cause, 'Put a name with a comma in quotes: "Lee, Jo".')
        if instead := layout.not_a_student(row):
            warn(f"{table.at(row)}: Left out {identity.name or identity}: {instead}.")
        elif not squeeze(str(identity)) or _is_footer(table, row, identity):
            warn(f"{table.at(row)}: Left out a row that names nobody: {_joined(row)}")
        else:
            yield row, identity


def _is_footer(table: Table, row: Row, identity: Identity) -> bool:
    """A closing line such as "Total: 30", as opposed to a student whose surname is Sum."""
    first = next(filter(None, row.cells))
    if re.search(r"[^\W\d]", identity.name) and identity.identifiers:
        return False
    return bool(_FOOTER.match(first)) and row in table.rows[-3:] and "@" not in first


def _joined(row: Row) -> str:
    return ", ".join(filter(None, row.cells))


def _from_list(table: Table) -> Iterator[tuple[Row, Identity]]:
    """Read a list with no header, in which a line has any of a name, an email and a number.

    A line with several emails, as pasted from a mail program, is one person for each.
    """
    people = []
    for row in table.rows:
        if sum(map(bool, row.cells)) > 4 and len(EMAIL.findall(_joined(row))) < 2:
            cause = f"None of the headings is known: {_joined(table.rows[0])}."
            raise InputError(table.at(table.rows[0]), cause, _ADD_HEADER)
        line = " ".join(_joined(row).split())
        ends = [found.end() for found in EMAIL.finditer(line)][:-1]
        for start, end in zip([0, *ends], [*ends, len(line)], strict=True):
            people.append((row, _listed(line[start:end])))
    first = people[0]
    if len(people) > 1 and not first[1].identifiers and all(p.identifiers for _, p in people[1:]):
        cause = f"'{_joined(first[0])}' is neither a known header nor a student like those below."
        raise InputError(table.at(first[0]), cause, f"{_ADD_HEADER}. Or remove the row.")
    yield from people


def _listed(line: str) -> Identity:
    line = re.sub(r"^([-*•]|\d{1,3}[.)]) +", "", line)
    emails = [address.lower() for address in EMAIL.findall(line)]
    rest = re.sub(rf"[<(]?(mailto:)?{EMAIL.pattern}[>)]?", "", line).strip(' ,;">')
    number = re.search(r"(?:^|(?<=[ ,;(]))[A-Za-z]{0,2}\d{3,}\b|^\d+(?=,|$)", rest)
    if number:
        rest = (rest[: number.start()] + rest[number.end() :]).replace("()", "")
    name = re.sub(r"(, *)+", ", ", rest).strip(" ,;")
    return Identity((*([number[0]] if number else []), *emails), name)


def _entries(
    table: Table, people: Sequence[tuple[Row, Identity]], taken: Collection[str], warn: Warn
) -> Iterator[_Entry]:
    layout = Layout(table)
    if layout.may_hide_staff:
        warn(
            f"{table.place}: A list of participants has staff too, and this one gives no roles, so "
            "everyone in it gets a sheet. Filter it by the role Student before you download it."
        )
    for row, person in people:
        _check(person, table.at(row))
        student = _student(person, taken)
        if status := layout.dropped(row):
            warn(f"{table.at(row)}: {student} is not counted as enrolled: the status is {status}.")
        section = layout.section(row)[:MAX_LENGTH]
        yield _Entry(table, row, replace(student, section=section, dropped=bool(status)))


def _distinct(entries: Sequence[_Entry], warn: Warn) -> tuple[Student, ...]:
    """One student for each person. Repeated rows are merged, and a shared id is refused."""
    firsts: dict[str, _Entry] = {}  # by identifier
    students: dict[str, Student] = {}
    for entry in entries:
        student = entry.student
        shared = [text for text in student.identifiers if fold(text) in firsts]
        first = firsts[fold(shared[0])] if shared else entry
        for text in shared:
            if firsts[fold(text)] is not first or not _is_repeat(first, entry):
                raise _duplicate(text, firsts[fold(text)], entry)
        firsts |= {fold(text): first for text in student.identifiers}
        if shared and student == first.student and not _is_form(entry.table):
            place = _seen_from(entry, first)
            warn(f"{entry.table.at(entry.row)}: {student} is a duplicate of {place}: one sheet.")
        key = first.student.key
        students[key] = _merged(students[key], student) if shared else student
    return tuple(students.values())


def _is_form(table: Table) -> bool:
    return Field.TIME in map(field_of, table.headings)


def _is_repeat(first: _Entry, entry: _Entry) -> bool:
    one, other = first.student, entry.student
    if other.identifiers == (other.name,) and not re.search(r"[\d@]", other.key):
        # Two rows with only the same name may be two people, unless a form was sent twice.
        return _is_form(entry.table) and _agree(one, other)
    # Exports of two systems know one student by different keys.
    one_kind = identifier_kind(one.key) == identifier_kind(other.key)
    if first.table is not entry.table and not one_kind:
        other = replace(
            other, key=one.key, name=one.name if other.name == other.key else other.name
        )
    return _agree(one, other)


def _duplicate(shared: str, first: _Entry, entry: _Entry) -> InputError:
    place = _seen_from(entry, first)
    return InputError(
        entry.table.at(entry.row),
        f"'{shared}' is a duplicate: {entry.student} here, {first.student} in {place}.",
        "Remove one of the rows, or give each student an id and an email of their own.",
    )


def _seen_from(entry: _Entry, first: _Entry) -> str:
    return f"row {first.row.number}" if first.table is entry.table else first.table.at(first.row)


def _merged(first: Student, other: Student) -> Student:
    """One student from two rows. Someone who changes section has dropped only the old one."""
    known = set(map(fold, first.identifiers))
    gained = tuple(text for text in other.identifiers if fold(text) not in known)
    current = [s for s in (first, other) if not s.dropped] or [first]
    section = current[0].section
    if current[-1].section and not current[0].in_section(current[-1].section):
        section = ", ".join(s.section for s in current if s.section)
    dropped = first.dropped and other.dropped
    return replace(first, aliases=first.aliases + gained, section=section, dropped=dropped)


def _student(person: Identity, taken: Collection[str]) -> Student:
    # An LMS's own number may happen to be another student's school id.
    lms_ids = [text for text in person.lms_ids if fold(text) not in taken]
    key, *aliases = (*person.identifiers, *lms_ids) or (person.name or person.lms_ids[0],)
    return Student(key, person.name or key, tuple(aliases))


def _agree(one: Student, other: Student) -> bool:
    return (
        fold(one.key) == fold(other.key)
        and fold_name(one.name) == fold_name(other.name)
        and (None in (one.email, other.email) or one.email == other.email)
    )


def _check(person: Identity, place: str) -> None:
    if person.damaged_id:
        raise InputError(
            place,
            f"A spreadsheet has turned this student's id into {person.damaged_id}.",
            "Use the export as it was downloaded, or format the column as text and retype it.",
        )
    for text in (person.name, *person.identifiers, *person.lms_ids):
        if len(text) > MAX_LENGTH or re.search(r"[\x00-\x1f\x7f]", text):
            raise InputError(
                place,
                f"{text[:40]!r} has a control character or is longer than {MAX_LENGTH} characters.",
                "Retype the cell.",
            )
