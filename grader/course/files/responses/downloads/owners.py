"""Whose each file is. The LMS's name for a download outranks whatever a student typed."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import PurePosixPath

from grader.course.files.answer_files.lines import AnswerFile
from grader.course.files.responses.downloads.contents import File
from grader.course.lms.dialect import Dialect, Sender
from grader.course.lms.registry import DIALECTS
from grader.course.students import Directory, Identity, Student, fold_name, squeeze
from grader.errors import InputError

_ENDINGS = re.compile(r"( ?\(\d+\)| - Copy| copy)?(\.(txt|text|md|rtf|docx|html?|zip|bak))*~?$")


@dataclass(frozen=True)
class Download:
    """A file that an LMS named. `students` are those on the roster whom the name could mean."""

    dialect: Dialect
    sender: Sender
    students: frozenset[Student]

    @property
    def account(self) -> str:
        return f"{self.dialect.name} {self.sender.account}"


class Owners:
    def __init__(self, students: Sequence[Student]) -> None:
        self.directory = Directory(students)
        self.stems = {student.file_stem: student.key for student in students}
        # An LMS drops punctuation from a name, and may put the surname first and drop the spaces.
        self.spellings: dict[str, set[Student]] = defaultdict(set)
        for student in students:
            words = student.name.replace(",", " ").split()
            for cut in range(len(words)):
                name = "".join(words[cut:] + words[:cut])
                for spelling in {squeeze(name), squeeze(re.sub(r"[^\0-\x7f]", "", name))} - {""}:
                    self.spellings[spelling].add(student)

    def downloads(self, files: Sequence[File]) -> list[Download | None]:
        """For each file, what the LMS says of it, if an LMS named it."""
        listed = {
            name: (dialect, sender)
            for dialect in DIALECTS
            for file in _outermost(files, dialect.metadata_files)
            for name, sender in dialect.listed_senders(file.data).items()
        }
        readings = [self._readings(file.path, listed) for file in files]
        # A student's part of a name can look like another LMS's, so the rest of the files decide.
        votes = Counter(one.dialect for each in readings for one in each)
        readings = [
            each or self._readings(file.path, listed, votes)
            for file, each in zip(files, readings, strict=True)
        ]
        chosen = [
            max(each, key=lambda one: (votes[one.dialect], bool(one.students)), default=None)
            for each in readings
        ]
        # Beside Set_alee, the name Set_j_smith is from j_smith, even if only smith has a sheet.
        titles = {self._title(one) for one in chosen} - {""}
        longer = {
            title for title in titles for other in titles - {title} if title.startswith(other)
        }
        return [
            replace(one, students=frozenset()) if one and self._title(one) in longer else one
            for one in chosen
        ]

    def _title(self, download: Download | None) -> str:
        """What stands before the login, where an LMS runs the assignment's title into it."""
        sender = download.sender if download else Sender("")
        if sender.name:
            return ""
        logins = (t for t in sender.identifiers if self._meant(replace(sender, identifiers=(t,))))
        return sender.account.removesuffix(next(logins, sender.account))

    def _readings(
        self,
        path: PurePosixPath,
        listed: Mapping[str, tuple[Dialect, Sender]],
        seen: Container[Dialect] = (),
    ) -> list[Download]:
        """Of the outermost name that an LMS gave, since a student chose those inside it.

        A name that a student could have chosen counts only for an LMS that other files are `seen`
        to come from, or if it fits someone.
        """
        for name in path.parts:
            senders = [listed[name]] if name in listed else [(d, d.sender(name)) for d in DIALECTS]
            found = [Download(d, sender, self._meant(sender)) for d, sender in senders if sender]
            found = [o for o in found if o.students or o.sender.is_certain or o.dialect in seen]
            if found:
                return found
        return []

    def _meant(self, sender: Sender) -> frozenset[Student]:
        for text in sender.identifiers:
            with suppress(InputError):
                if match := self.directory.match([text]):
                    return frozenset([match.student])
            if holders := {*self.directory.holders(text)}:
                return frozenset(holders)
        named = {*self.directory.named(sender.name), *self.spellings.get(squeeze(sender.name), ())}
        if not (sender.lms_id and sender.is_certain):
            return frozenset(named)
        # The LMS's number for one student can be the school's number for another.
        holders = {*self.directory.holders(sender.lms_id)}
        by_alias = {one for one in holders if sender.lms_id in one.aliases}
        alike = {one for one in holders if shares_a_name(sender, one)}
        return frozenset(named & holders or named | by_alias or alike)

    def typed(self, read: AnswerFile) -> set[Student]:
        """Every student whom the file's own lines name."""
        found = {one for text in read.identifiers for one in self._students(text)}
        if not found and not read.identifiers:
            found = {*self._students(read.name)}
        return found

    def named_by(self, name: str) -> set[Student]:
        return {*self._students(self._stem(name))}

    def identity(self, path: PurePosixPath, read: AnswerFile) -> Identity:
        """For a file that no LMS named: who it says it is from, and who its name says."""
        names = [self._stem(name) for name in reversed(path.parts)]
        named = [text for text in names if self._students(text)]
        if not named:
            named = [text for name in names for text in _pieces(name) if self._students(text)]
            typed = {one for text in read.identifiers for one in self._students(text)}
            if typed:
                # A word of the name may be an id by chance, as a year may.
                agrees = any(typed & {*self._students(text)} for text in named)
                named = [] if agrees else [t for t in named if not re.fullmatch(r"20\d\d", t)]
        # The directory goes by ids alone when it has any, so a name is given as its bearer's id.
        keys = [each[0].key if len(each := self._students(t)) == 1 else t for t in named]
        identifiers = tuple(dict.fromkeys((*read.identifiers, *keys)))
        return Identity(identifiers, read.name or ("" if identifiers else names[0]))

    def _stem(self, name: str) -> str:
        stem = _ENDINGS.sub("", name, count=1)
        return self.stems.get(stem, stem)

    def _students(self, text: str) -> list[Student]:
        return self.directory.holders(text) or self.directory.named(text)


def shares_a_name(sender: Sender, student: Student) -> bool:
    """As Bob Marsh does with Robert Marsh, and so does marshbob."""
    own, theirs = fold_name(student.name).split(), fold_name(sender.name).split()
    if len(theirs) == 1:
        return any(len(word) > 2 and word in theirs[0] for word in own)
    return not set(own).isdisjoint(theirs)


def _outermost(files: Iterable[File], names: Sequence[str]) -> list[File]:
    found = [file for file in files if file.path.name.lower() in names]
    depth = min((len(file.path.parts) for file in found), default=0)
    return [file for file in found if len(file.path.parts) == depth]


def _pieces(name: str) -> list[str]:
    words = re.split(r"[_ ]+", name)
    # Words of up to three characters are left out: a short number is usually a counter.
    return [word for word in words if len(word) > 3] + [" ".join(two) for two in pairwise(words)]
