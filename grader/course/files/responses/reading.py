"""Read a class's responses: a wide or long table, a form's export, a folder or a zip."""

from __future__ import annotations

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath

from grader.course.assignment.issued import Issued
from grader.course.files import tables
from grader.course.files.headings import Layout, field_of
from grader.course.files.labels import label_of
from grader.course.files.responses.damage import with_damage
from grader.course.files.responses.downloads.contents import File, files_in, is_archive
from grader.course.files.responses.downloads.reading import read_files
from grader.course.files.responses.intake import Intake
from grader.course.files.tables import Row, Table
from grader.course.grading.review import Concern, Note
from grader.course.grading.submissions import Submission
from grader.course.grading.times import evident_order
from grader.course.lms.dialect import Field
from grader.course.lms.registry import DIALECTS
from grader.course.students import Identity, squeeze
from grader.encoding import codec_named
from grader.errors import InputError
from grader.files import read_bytes

_PART = {"part", "label", "item", "question", "problem", "partlabel", "questionid", "column"}
_ANSWER = {"answer", "response", "studentanswer", "answertext", "value"}
_QUIZ_EXTRAS = re.compile(r"^(points|feedback) - |\[(score|feedback)\]$", re.IGNORECASE)


@dataclass(frozen=True)
class Responses:
    """`digest` tells when the same content is read again, and `ids` which part each label meant."""

    source: str
    digest: str
    ids: Mapping[str, str]
    submissions: tuple[Submission, ...]
    notes: tuple[Note, ...]
    blank: frozenset[str] = frozenset()  # the students who have an empty row


def read_responses(
    path: Path,
    issued: Issued,
    read_before: Mapping[str, Mapping[str, str]] | None = None,
    earlier: Sequence[Submission] = (),
    encoding: str | None = None,
    trust_typed_ids: bool = False,
) -> Responses:
    """`read_before` gives, by digest, the part that each label meant at an earlier grading.

    With it, reordering the problems does not send a file's answers to the wrong ones.
    `earlier` are the submissions on record. `encoding` is for text that is not Unicode.
    """
    source = path.resolve().name
    files, data = _content(path)
    digest = hashlib.sha256(data)
    for file in files:
        digest.update(hashlib.sha256(file.data).digest())
    current = {assigned.label: assigned.id for assigned in issued.parts}
    meant = (read_before or {}).get(digest.hexdigest(), {})
    # A part that was renamed has a new id, and only its label can still find it.
    present = set(current.values())
    moved = any(current.get(label) != id and id in present for label, id in meant.items())
    ids = {label: id for label, id in meant.items() if id in present} if moved else current
    reader = _Reader(issued, source, ids, encoding and codec_named(encoding))
    if moved:
        message = "The labels have moved since this was first graded. Its own labels were used."
        reader.note(Concern.ASSUMED, source, message)
    if files:
        read_files(_under(path, files), reader, earlier, trust_typed_ids)
    elif _is_answer_file(path, data):
        files = _under(path.parent, [File(PurePosixPath(path.name), data)])
        read_files(files, reader, earlier, trust_typed_ids)
    else:
        reader.table(data, str(path))
    submissions, notes = tuple(reader.submissions), tuple(reader.notes)
    return Responses(source, digest.hexdigest(), ids, submissions, notes, frozenset(reader.blank))


def _content(path: Path) -> tuple[list[File], bytes]:
    """The files of a folder or zip, or else the bytes of one file."""
    if not (path.is_dir() or is_archive(path)):
        return [], read_bytes(path, tables.MAX_BYTES)
    files = files_in(path)
    # Google Forms downloads its table in a zip.
    is_table = files[0].path.suffix.lower() == ".csv" and len(files[0].path.parts) == 1
    if len(files) == 1 and is_table and not path.is_dir():
        data = files_in(path, tables.MAX_BYTES)[0].data
        if data and not any(dialect.sender(files[0].path.name) for dialect in DIALECTS):
            return [], data
    return files, b""


def _under(folder: Path, files: list[File]) -> list[File]:
    """One student's folder from a download keeps its name, which says whose the files are."""
    name = folder.resolve().name
    if any((sender := dialect.sender(name)) and sender.is_certain for dialect in DIALECTS):
        return [replace(file, path=name / file.path) for file in files]
    return files


def _is_answer_file(path: Path, data: bytes) -> bool:
    start = data[:2000].replace(b"\0", b"").replace(b"\r", b"\n")
    labelled = re.search(rb"(?mi)^[^\0-\x7f]{0,3}(student|1a) ?:[^\t\n]*$", start)
    if path.suffix.lower() in (".docx", ".rtf", ".html", ".htm"):
        return True
    return path.suffix.lower() not in (".csv", ".zip") and bool(labelled)


class _Reader(Intake):
    def __init__(
        self, issued: Issued, source: str, ids: Mapping[str, str], encoding: str | None
    ) -> None:
        super().__init__(issued, source, ids, encoding)
        self.labels = {id: label for label, id in ids.items()}
        self.blank: set[str] = set()

    def label(self, heading: str) -> str | None:
        if _QUIZ_EXTRAS.search(heading):
            return None
        return self.labels.get(heading) or label_of(heading, self.ids)

    def submit(self, who: Identity, place: str, answers: Mapping[str, str], time: str = "") -> None:
        """Take a submission by label. Only a form's time tells a blank one from none at all."""
        if not (any(answers.values()) or time):
            self.blank |= {one.key for t in who.identifiers for one in self.directory.holders(t)}
        elif student := self.student(who, place, answers):
            submission = self.submission(student, who, place, answers)
            self.submissions.append(replace(submission, time=time))

    def table(self, data: bytes, place: str) -> None:
        def is_heading(cell: str) -> bool:
            titled = not cell.isdigit() and self.label(cell)
            return bool(field_of(cell) or titled or squeeze(cell) in _PART | _ANSWER)

        decimal = "," if self.issued.settings.decimal == "comma" else "."
        table = tables.read_table(data, place, is_heading, decimal=decimal, encoding=self.encoding)
        layout = Layout(table)
        if not layout.names_students:
            raise InputError(
                place,
                f"No column says who answered. Found: {_listing(table)}.",
                "Head one column 'student', 'email' or 'name', as in responses.csv.",
            )
        table = replace(table, place=self.source)
        for caution in table.cautions():
            self.note(Concern.ASSUMED, self.source, caution)
        words = [squeeze(heading) for heading in table.headings]
        parts = [index for index, word in enumerate(words) if word in _PART]
        answer = next((index for index, word in enumerate(words) if word in _ANSWER), None)
        if parts and answer is not None:
            rows, used = self._long(table, parts, answer), {*parts, answer}
        else:
            matched = self._matched_columns(table, place)
            rows, used = self._wide(table, matched), {i for each in matched.values() for i in each}
        self._note_unmatched(table, used)
        for row, answers in rows:
            if any(row.cells[len(table.headings) :]):
                message = "The row has more cells than the header: its answers may be out of place."
                who = str(layout.identity(row))
                self.note(Concern.UNMATCHED_ANSWER, table.at(row), message, who, "", row.cells[-1])
            self.submit(layout.identity(row), table.at(row), answers, _time(layout, row))
        order = evident_order(_time(layout, row) for row in table.rows)
        self.submissions = [
            with_damage(replace(one, dates=order), self.issued) for one in self.submissions
        ]

    def _matched_columns(self, table: Table, place: str) -> dict[str, list[int]]:
        matched = defaultdict(list)
        for index, heading in enumerate(table.headings):
            if label := self.label(heading):
                matched[label].append(index)
        if not matched:
            raise InputError(
                place,
                f"No column is a part of this assignment. Found: {_listing(table)}.",
                f"Start each answer's heading with its label: {', '.join(self.ids)}.",
            )
        if missing := [label for label in self.ids if label not in matched]:
            self.note(Concern.MISSING_COLUMN, self.source, f"No column for {', '.join(missing)}.")
        return matched

    def _wide(
        self, table: Table, matched: Mapping[str, list[int]]
    ) -> Iterator[tuple[Row, dict[str, str]]]:
        for row in table.rows:
            answers = {}
            for label, indexes in matched.items():
                # A form with branches repeats a question, and fills only one of them.
                first, *others = dict.fromkeys(row[i] for i in indexes if row[i]) or [""]
                answers[label] = first
                for other in others:
                    message = f"Two columns answer this part. The first was marked: '{first}'."
                    self.note(Concern.UNMATCHED_ANSWER, table.at(row), message, "", label, other)
            yield row, answers

    def _long(
        self, table: Table, parts: Sequence[int], answer: int
    ) -> Iterator[tuple[Row, dict[str, str]]]:
        layout = Layout(table)
        for row in table.rows:
            # The number and the letter may have a column each, in either order.
            cells = [row[index] for index in parts]
            spellings = [" ".join(cells), " ".join(cells[::-1]), *cells]
            if label := next(filter(None, map(self.label, spellings)), None):
                yield row, {label: row[answer]}
            elif row[answer]:
                about = (str(layout.identity(row)), spellings[0], row[answer])
                message = "Not marked: the assignment has no such part."
                self.note(Concern.UNMATCHED_ANSWER, table.at(row), message, *about)

    def _note_unmatched(self, table: Table, used: set[int]) -> None:
        for index, heading in enumerate(table.headings):
            if index in used or field_of(heading) or _QUIZ_EXTRAS.search(heading):
                continue
            filled = [row[index] for row in table.rows if row[index]]
            if filled or heading:
                title = " ".join(heading.split())
                message = (
                    f"'{title}' is no part's label, so its {len(filled)} cells were not marked."
                )
                self.note(Concern.UNMATCHED_COLUMN, f"{table.place}, column {index + 1}", message)


def _time(layout: Layout, row: Row) -> str:
    cells = layout.cells(row, Field.TIME)
    # A date and a time of day may have a column each.
    if len(cells) == 2 and sum(":" in cell for cell in cells) == 1:
        day, clock = sorted(cells, key=lambda cell: ":" in cell)
        return f"{day} {clock}" if re.match(r"\d{1,2}:", clock) else clock
    return cells[0] if cells else ""


def _listing(table: Table) -> str:
    cells = table.headings or table.rows[0].cells
    return ", ".join(f"'{cell[:40]}'" for cell in cells[:12] if cell)
