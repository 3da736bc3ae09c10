"""Read a class's responses: a wide or long table, a form's export, or a folder of files."""

from __future__ import annotations

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from grader.course.assignment.issued import Issued
from grader.course.files import answer_files, tables
from grader.course.files.damage import with_damage
from grader.course.files.headings import Layout, field_of
from grader.course.files.labels import label_of
from grader.course.files.tables import Row, Table
from grader.course.grading.review import Concern, Note
from grader.course.grading.submissions import Submission
from grader.course.grading.times import evident_order
from grader.course.lms.dialect import Field
from grader.course.lms.registry import METADATA_FILES, possible_senders
from grader.course.students import Directory, Identity, Student, squeeze
from grader.errors import InputError
from grader.files import read_bytes

MAX_FILES = 50_000
_PART = {"part", "label", "item", "question", "problem", "partlabel", "questionid", "column"}
_ANSWER = {"answer", "response", "studentanswer", "answertext", "value"}
_QUIZ_EXTRAS = re.compile(r"^(points|feedback) - |\[(score|feedback)\]$", re.IGNORECASE)
_LITTER = {"thumbs.db", "desktop.ini", "__macosx", *METADATA_FILES}


@dataclass(frozen=True)
class Responses:
    """`digest` tells when the same content is read again, and `ids` which part each label meant."""

    source: str
    digest: str
    ids: Mapping[str, str]
    submissions: tuple[Submission, ...]
    notes: tuple[Note, ...]


def read_responses(
    path: Path, issued: Issued, read_before: Mapping[str, Mapping[str, str]] | None = None
) -> Responses:
    """`read_before` gives, by digest, the part that each label meant at an earlier grading.

    With it, reordering the problems does not send a file's answers to the wrong ones.
    """
    source = path.resolve().name
    files = _files(path) if path.is_dir() else []
    data = b"" if path.is_dir() else read_bytes(path, tables.MAX_BYTES)
    digest = hashlib.sha256(data)
    for file in files:
        digest.update(hashlib.sha256(_head(file)).digest())
    current = {assigned.label: assigned.id for assigned in issued.parts}
    earlier = (read_before or {}).get(digest.hexdigest(), {})
    # A part that was renamed has a new id, and only its label can still find it.
    present = set(current.values())
    moved = any(current.get(label) != id and id in present for label, id in earlier.items())
    ids = {label: id for label, id in earlier.items() if id in present} if moved else current
    reader = _Reader(issued, source, ids)
    if moved:
        message = "The labels have moved since this was first graded. Its own labels were used."
        reader.note(Concern.ASSUMED, source, message)
    if path.is_dir():
        reader.folder(path, files)
    elif _is_answer_file(path, data):
        reader.folder(path.parent, [path])
    else:
        reader.table(data, str(path))
    return Responses(
        source, digest.hexdigest(), ids, tuple(reader.submissions), tuple(reader.notes)
    )


def _files(folder: Path) -> list[Path]:
    files = []
    for file in folder.rglob("*"):
        names = file.relative_to(folder).parts
        if file.is_file() and not any(
            n.startswith((".", "~$")) or n.lower() in _LITTER for n in names
        ):
            files.append(file)
        if len(files) > MAX_FILES:
            cause = f"The folder holds more than {MAX_FILES:,} files."
            raise InputError(str(folder), cause, "Give the folder that holds only the answers.")
    if not files:
        raise InputError(str(folder), "The folder is empty.", "Put the answer files in it.")
    return sorted(files)


def _head(file: Path) -> bytes:
    try:
        return read_bytes(file, answer_files.MAX_BYTES)
    except InputError:
        return b""  # reading it for its answers will say why


def _is_answer_file(path: Path, data: bytes) -> bool:
    labelled = re.search(rb"(?mi)^(student|1a) ?:[^\t\n]*$", data[:2000].replace(b"\0", b""))
    return path.suffix.lower() in (".docx", ".rtf") or (path.suffix != ".csv" and bool(labelled))


class _Reader:
    def __init__(self, issued: Issued, source: str, ids: Mapping[str, str]) -> None:
        self.issued, self.source, self.ids = issued, source, ids
        self.directory = Directory(issued.students)
        self.stems = {student.file_stem: student.key for student in issued.students}
        self.labels = {id: label for label, id in ids.items()}
        self.submissions: list[Submission] = []
        self.notes: list[Note] = []

    def note(self, concern: Concern, place: str, message: str, *about: str) -> None:
        self.notes.append(Note(concern, place, message, *about))

    def label(self, heading: str) -> str | None:
        if _QUIZ_EXTRAS.search(heading):
            return None
        return self.labels.get(heading) or label_of(heading, self.ids)

    def submit(self, who: Identity, place: str, answers: Mapping[str, str], time: str = "") -> None:
        """Take a submission by label. Only a form's time tells a blank one from none at all."""
        if not (any(answers.values()) or time):
            return
        if student := self.student(who, place, answers):
            by_id = {self.ids[label]: answer for label, answer in answers.items()}
            submission = Submission(student.key, self.source, place, by_id, time, damaged={})
            self.submissions.append(submission)

    def student(self, who: Identity, place: str, answers: Mapping[str, str]) -> Student | None:
        unmarked = "; ".join(f"{label}: {text}" for label, text in answers.items() if text)
        try:
            match = self.directory.match(who.identifiers or who.lms_ids, who.name)
        except InputError as error:
            message = f"Not marked: {error.cause} {error.fix}"
            self.note(Concern.AMBIGUOUS_STUDENT, place, message, str(who), "", unmarked)
            return None
        namesakes = self.directory.named(who.name)
        if match is None:
            fix = "Correct the id, or add the student to the roster and build again."
            if namesakes:
                fix = f"If this is {' or '.join(map(str, namesakes))}, correct the id."
            message = f"Not marked: nobody who has a sheet matches. {fix}"
            self.note(Concern.UNKNOWN_STUDENT, place, message, str(who), "", unmarked)
            return None
        if namesakes and match.student not in namesakes:
            message = (
                f"Not marked: the id is that of {match.student}, but the name is that of "
                f"{namesakes[0]}. Correct whichever is wrong."
            )
            self.note(Concern.AMBIGUOUS_STUDENT, place, message, str(who), "", unmarked)
            return None
        if match.basis or who.damaged_id:
            message = (
                f"'{who}' was taken to be this student, by {match.basis or 'the other cells'}."
            )
            self.note(Concern.ASSUMED, place, message, match.student.key)
        return match.student

    def folder(self, folder: Path, files: Sequence[Path]) -> None:
        long = {one.id for one in self.issued.parts if one.part.question_type.multiline}
        multiline = {label for label, id in self.ids.items() if id in long}
        for file in files:
            path = file.relative_to(folder)
            try:
                data = read_bytes(file, answer_files.MAX_BYTES)
                read = answer_files.read_answer_file(data, path.as_posix(), self.ids, multiline)
            except InputError as error:
                self.note(Concern.UNREAD_FILE, path.as_posix(), f"{error.cause} {error.fix}")
                continue
            if not read.answers:
                message = "No line starts with a label such as 1a:, so nothing was marked."
                self.note(Concern.UNREAD_FILE, path.as_posix(), message)
                continue
            who = self._owner(path, read)
            count = len(self.submissions)
            self.submit(who, path.as_posix(), read.answers)
            key = self.submissions[-1].student if len(self.submissions) > count else str(who)
            self.notes += [replace(note, student=key) for note in read.notes]

    def _owner(self, path: Path, read: answer_files.AnswerFile) -> Identity:
        """Who the file says it is from, and who its name says: the two must agree."""
        stem = re.sub(r"( \(\d+\)| - Copy| copy)?(\.(txt|text|md|rtf|docx))*$", "", path.name)
        names = [stem, *path.parts[-2::-1]]
        whole = [self.stems.get(name, name) for name in names]
        pieces = [piece for name in names for piece in possible_senders(name)]
        named = [text for text in whole if self._knows(text)]
        if not named and not read.identifiers:
            named = [text for text in pieces if self._knows(text)]
        identifiers = (*read.identifiers, *named)
        return Identity(identifiers, read.name or ("" if identifiers else stem))

    def _knows(self, text: str) -> bool:
        try:
            return self.directory.find(text) is not None
        except InputError:
            return True

    def table(self, data: bytes, place: str) -> None:
        def is_heading(cell: str) -> bool:
            titled = not cell.isdigit() and self.label(cell)
            return bool(field_of(cell) or titled or squeeze(cell) in _PART | _ANSWER)

        decimal = "," if self.issued.settings.decimal == "comma" else "."
        table = tables.read_table(data, place, is_heading, decimal=decimal)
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
