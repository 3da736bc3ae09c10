"""One student's answers as a plain file of lines such as `1a: 17.8 au`."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from grader.answers.verdict import MAX_LONG_LENGTH
from grader.course.assignment.issued import Issued
from grader.course.files.answer_files.word_files import plain_text
from grader.course.files.answer_files.working import Working
from grader.course.files.headings import field_of
from grader.course.files.labels import LETTER, PROBLEM, only_part
from grader.course.grading.review import Concern, Note
from grader.course.lms.dialect import Field
from grader.course.students import Student, squeeze
from grader.errors import InputError

MAX_BYTES = 1_000_000
MAX_LINES = 2_000
_MAX_LINE = 5_000  # characters; well past the longest answer of one line

# The ways to start a line: "1a: ..." or "1(a) ...", then "1a ...", "1. ..." and "a) ...".
_MARKED = re.compile(
    rf"\(?{PROBLEM}{LETTER}(?:\s*[:=：]|(?<=[)\]])\.?|\.(?=\s|$)|(?<=\t)|$)(?P<answer>.*)", re.I
)
_SPACED = re.compile(r"q?(?P<number>\d{1,3})(?P<letter>[a-z])[ ,;]+(?P<answer>[^*/^+ ].*)", re.I)
_NUMBERED = re.compile(rf"{PROBLEM}(?:\s*[:：)]|\.(?=\s|$)|$)(?P<answer>.*)", re.I)
_LETTERED = re.compile(r"(?:part )?\(?(?P<letter>[a-z])(?:\):?|[:：]|\.\s)(?P<answer>.*)", re.I)
_INSTRUCTION = "# Type each answer after its colon"
_NUMBERED_WORK = re.compile(
    r"\b(?:homework|hw|p?set|ps|assignment|quiz|exam|test|midterm|lab)[ #_-]*(\d{1,2})\b", re.I
)
_IDENTIFYING = (Field.STUDENT, Field.SCHOOL_ID, Field.ID, Field.EMAIL, Field.LOGIN)


@dataclass(frozen=True)
class AnswerFile:
    """`answers` is by label, and is empty for a blank. `notes` has every line not used."""

    identifiers: tuple[str, ...]
    name: str
    answers: Mapping[str, str]
    notes: tuple[Note, ...]
    title: str = ""  # a comment on the first line
    is_ours: bool = False  # whether the line after it shows that orbitset wrote that title


def blank_answer_file(issued: Issued, student: Student) -> str:
    """The file that a student fills in. It gives nothing away."""
    printed = issued.settings.units == "printed"
    lines = [
        f"# {' '.join(issued.settings.title.split())}",
        f"{_INSTRUCTION}. A bare number is in the unit named. For example:"
        if printed
        else f"{_INSTRUCTION}, with its unit if it has one. For example:",
        "#   2.5e3 km/s    or    sqrt(k/m)",
        "# Save the file as plain text. Lines that start with # are not read.",
        "",
        f"student: {student.key}",
        f"name: {student.name}",
    ]
    for assigned in issued.parts:
        problem, part = assigned.problem, assigned.part
        if part.letter == "a":
            lines += ["", f"# Problem {assigned.number}. {' '.join(problem.title.split())}"]
        question = issued.variant(student.key, problem).question(part.name)
        lines.append(f"# ({part.letter}) {question.form}")
        if question.multiline:
            lines += ["# Use as many lines as you need.", f"{assigned.label}: ", "", ""]
        else:
            lines.append(f"{assigned.label}: ")
    return "\n".join(lines) + "\n"


def multiline_labels(issued: Issued) -> set[str]:
    return {one.label for one in issued.parts if one.part.question_type.multiline}


def read_answer_file(
    data: bytes,
    place: str,
    labels: Collection[str],
    multiline: Collection[str] = (),
    encoding: str | None = None,
) -> AnswerFile:
    """Read plain text in any usual encoding, HTML, RTF or .docx, or else raise InputError.

    The answers to the labels in `multiline` run on until the next label.
    """
    text, caution = plain_text(data, place, encoding) if len(data) <= MAX_BYTES else ("", "")
    lines = text.split("\n")
    if len(data) > MAX_BYTES or len(lines) > MAX_LINES:
        cause = f"An answer file may have at most {MAX_LINES:,} lines and {MAX_BYTES // 10**6} MB."
        raise InputError(place, cause, "Hand in the answers alone, as plain text.")
    reader = _Reader(labels, multiline)
    for number, line in enumerate(lines, 1):
        reader.read(line, f"{place}:{number}")
    reader.finish()
    if caution and not all(answer.isascii() for answer in reader.answers.values()):
        reader.notes.append(Note(Concern.ASSUMED, place, caution))
    identifiers, notes = tuple(reader.identifiers), tuple(reader.notes)
    return AnswerFile(identifiers, reader.name, reader.answers, notes, *_title(lines))


def _title(lines: Sequence[str]) -> tuple[str, bool]:
    first, second, *_ = [*(line.strip() for line in lines if line.strip()), "", ""]
    if not first.startswith("#") or first.startswith(_INSTRUCTION):
        return "", False
    return first.lstrip("# ")[:200], second.startswith(_INSTRUCTION)


def other_assignment(file: AnswerFile, issued: Issued) -> str:
    """Why the file belongs to another assignment, if its first line shows that it does."""
    title = issued.settings.title
    (words, numbers), (own_words, own_numbers) = map(_words_and_numbers, (file.title, title))
    # A title may have been added to, by the student or since the files were handed out.
    if file.is_ours:
        same_words = words in own_words or own_words in words
        is_other = not (same_words and _starts_alike(numbers, own_numbers))
    elif words == own_words:
        is_other = not _starts_alike(numbers, own_numbers)
    else:  # it may be any remark, so it counts only if it gives a piece of work another number
        named = {int(number) for number in _NUMBERED_WORK.findall(file.title)}
        is_other = bool(named and own_numbers) and named.isdisjoint(own_numbers)
    if not is_other:
        return ""
    return (
        f"Its first line says '{file.title}', but this is '{title}'. "
        "If it does answer this assignment, delete that line."
    )


def _words_and_numbers(title: str) -> tuple[str, list[int]]:
    return re.sub(r"\d", "", squeeze(title)), [int(n) for n in re.findall(r"\d{1,9}", title)]


def _starts_alike(one: Sequence[int], other: Sequence[int]) -> bool:
    return all(a == b for a, b in zip(one, other, strict=False))


def _identity_in(line: str) -> tuple[Field | None, str]:
    """The field and the value of a line such as "student: 007"."""
    found = re.fullmatch(r"([^:：]{2,30})[:：](.*)", line)
    if found and (kind := field_of(found[1])) in (*_IDENTIFYING, Field.NAME):
        return kind, " ".join(found[2].split())
    return None, ""


@dataclass
class _Reader:
    labels: Collection[str]
    multiline: Collection[str]
    identifiers: list[str] = field(default_factory=list)
    name: str = ""
    answers: dict[str, str] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)
    problem: str = ""  # the number that a line such as "b) ..." belongs to
    waiting: str = ""  # the label whose answer may be on the next line
    working: Working | None = None  # the answer of several lines that is being read
    opening: tuple[str, int] = ("", 0)  # the line that may hold a label, and its indent
    doubts: dict[str, Note] = field(default_factory=dict)  # by the label that a line looked like

    def read(self, typed: str, place: str) -> None:
        line = re.sub(r"\s+", lambda gap: "\t" if "\t" in gap[0] else " ", typed)
        limit = MAX_LONG_LENGTH + _MAX_LINE if self.multiline else _MAX_LINE
        line, indent = line[:limit].strip(), len(typed) - len(typed.lstrip())
        if self.working and not line:
            self.working.rest.append("")
        if line.startswith(("#", "//")):
            self._comment(line.lstrip("#/ "), place)
            return
        if not line.strip("`-=_* "):
            return
        # Remove Markdown's bullet and bold type from the label.
        line = re.sub(r"^(?:[-*•]\s+(?=\D|\d+[a-z][:)]))?(?:\*\*(.{1,30}?)\*\*)?", r"\1", line)
        if self.working and self._continues(self.working, line, indent, place):
            self.working.rest.append(typed[:limit])
            return
        self._end_working()
        self.opening = line, indent
        if not (self._identity(line) or self._labelled(line, place)):
            if self.waiting:
                self._store(self.waiting, line, place)
            else:
                message = "The line was not used: it does not start with a label such as 1a:"
                self.notes.append(Note(Concern.UNMATCHED_ANSWER, place, message, answer=line[:200]))

    def finish(self) -> None:
        self._end_working()
        self.notes += [note for label, note in self.doubts.items() if label not in self.answers]

    def _continues(self, working: Working, line: str, indent: int, place: str) -> bool:
        """Whether the line is more of the answer, and not a label or the student's id."""
        unreached = set(self.labels) - {*self.answers, working.label}
        if working.is_ended_by(line, indent, unreached):
            return False
        # "Name: Kepler's second law" is working, in a file that has said whose it is.
        kind, value = _identity_in(line)
        if (
            kind
            and "=" not in value
            and not (self.name if kind is Field.NAME else self.identifiers)
        ):
            return False
        if (label := working.possible_label(line)) in unreached:
            message = f"The line was read as part of {working.label}. If it is not, write {label}:"
            self.doubts.setdefault(label, Note(Concern.ASSUMED, place, message, "", label, line))
        return True

    def _end_working(self) -> None:
        if working := self.working:
            self.working = None
            # The label may be repeated on every line, so a second answer adds to the first.
            pieces = self.answers.get(working.label, ""), working.text
            self.answers[working.label] = "\n".join(filter(None, pieces))

    def _comment(self, text: str, place: str) -> None:
        self.waiting = ""
        if heading := re.match(r"problem (\d{1,3})\b", text, re.IGNORECASE):
            self._end_working()
            self.problem = heading[1]
        found = _MARKED.match(text)
        if found and found["answer"].strip():
            label = self._label(found)
            if label in self.labels:
                message = "The line was not used: it starts with #."
                self.notes.append(Note(Concern.UNMATCHED_ANSWER, place, message, "", label, text))

    def _identity(self, line: str) -> bool:
        kind, value = _identity_in(line)
        if kind is None:
            return False
        if kind is Field.NAME:
            self.name = value
        elif value:
            self.identifiers.append(value)
        self.waiting = ""
        return True

    def _labelled(self, line: str, place: str) -> bool:
        """Take a line that starts with a label, a problem's number or a part's letter."""
        if found := self._full_label(line):
            self.problem = str(int(found["number"]))
            self._store(self._label(found), found["answer"], place)
        elif (found := _NUMBERED.match(line)) and not (self.waiting and line.rstrip(".").isdigit()):
            self.problem, self.waiting = str(int(found["number"])), ""
            if label := only_part(self.problem, self.labels):
                self._store(label, found["answer"], place)
            elif found["answer"].strip():
                return False
        elif self.problem and (found := _LETTERED.match(line)):
            # After a label with no answer yet, "(b)" alone is the option chosen, not part b.
            if self.waiting and not found["answer"].strip() and ":" not in line:
                return False
            self._store(self.problem + found["letter"].lower(), found["answer"], place)
        return bool(found)

    def _full_label(self, line: str) -> re.Match[str] | None:
        """The match if the line starts with both a number and a letter."""
        found = _MARKED.match(line)
        if found and not self.waiting:
            return found
        # After a label with no answer yet, "2 m" or "2a - b" is that answer, not another label.
        if found and re.search(r"[:：)]", line[: found.start("answer")]):
            return found
        if not self.waiting:
            found = _SPACED.match(line)
        return found if found and self._label(found) in self.labels else None

    @staticmethod
    def _label(found: re.Match[str]) -> str:
        return f"{int(found['number'])}{found['letter'].lower()}"

    def _store(self, label: str, text: str, place: str) -> None:
        if label in self.multiline:
            self.working, self.waiting = Working(label, *self.opening, text), ""
            return
        # Drop a trailing comment, but keep a spreadsheet's error such as #NAME?.
        answer = " ".join(re.sub(r"(^|\s)#(?![A-Z/0]+[?!]).*", "", text).split()).strip("`")
        answer = answer.strip("_ ")  # underscores drawn as a blank to fill in
        answer = re.sub(r"""^["“'](.*)["”']$""", r"\1", answer)
        self.waiting = "" if answer else label
        if label not in self.labels:
            if answer:
                message = f"The assignment has no part {label}."
                self.notes.append(Note(Concern.UNMATCHED_ANSWER, place, message, "", label, answer))
            return
        earlier = self.answers.get(label, "")
        if answer and earlier and answer != earlier:
            message = f"The part is answered twice. The later answer counts, not '{earlier}'."
            self.notes.append(Note(Concern.REPEATED, place, message, "", label, answer))
        self.answers[label] = answer or earlier
