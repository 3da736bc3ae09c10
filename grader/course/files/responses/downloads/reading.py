"""Turn a folder's or zip's files into submissions. Every file is either marked or listed."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from grader.course.files.answer_files.lines import AnswerFile, other_assignment, read_answer_file
from grader.course.files.responses.downloads.contents import File
from grader.course.files.responses.downloads.order import in_order
from grader.course.files.responses.downloads.owners import Download, Owners, shares_a_name
from grader.course.files.responses.intake import Intake
from grader.course.grading.review import Concern
from grader.course.grading.submissions import Submission
from grader.course.lms.registry import METADATA_FILES
from grader.course.students import Identity, Student
from grader.errors import InputError

_BACKUP = re.compile(r"(~|\.bak|\.orig)$")
_BY_HAND = "To mark it, copy it out as ID.txt with the right student: line, and grade that file."


@dataclass(frozen=True)
class _Upload:
    file: File
    read: AnswerFile
    download: Download | None

    @property
    def place(self) -> str:
        return str(self.file.path)


def read_files(
    files: Sequence[File], intake: Intake, earlier: Sequence[Submission], trust_typed_ids: bool
) -> None:
    """`earlier` are the submissions on record, which a typed id must not displace either.

    With `trust_typed_ids`, a file says whose it is where the LMS's name for it does not.
    """
    _Folder(files, intake, earlier, trust_typed_ids).read()


class _Folder:
    def __init__(
        self, files: Sequence[File], intake: Intake, earlier: Sequence[Submission], trusts: bool
    ) -> None:
        self.intake, self.files = intake, files
        # A numbered sheet's mark goes to whoever sent it, so a wrong number harms nobody else.
        self.trusts = trusts or intake.issued.is_numbered
        self.owners = Owners(intake.issued.students)
        self.downloads = self.owners.downloads(files)
        self.paths = {str(file.path) for file in files}
        self.accounts = {one.account for one in self.downloads if one}
        self.knows_senders = any(one and one.students for one in self.downloads)
        # By student's key: the accounts that the record or the LMS gives, and those that claim it.
        self.senders: dict[str, set[str]] = defaultdict(set)
        self.claimants: dict[str, set[str]] = defaultdict(set)
        for one in earlier:
            self.senders[one.student] |= {one.sender} - {""}
        self.taken: dict[str, list[tuple[File, Submission]]] = defaultdict(list)

    def read(self) -> None:
        by_account: dict[str, list[_Upload]] = defaultdict(list)
        for file, download in zip(self.files, self.downloads, strict=True):
            if upload := self._upload(file, download):
                by_account[download.account if download else ""].append(upload)
        unnamed = by_account.pop("", [])
        # Those whom the LMS names come first, even if nothing of theirs could be read.
        for download in self.downloads:
            if download and len(download.students) == 1:
                self.senders[next(iter(download.students)).key].add(download.account)
        claims = {account: self._claim(uploads) for account, uploads in by_account.items()}
        for account, student in claims.items():
            if student:
                self.claimants[student.key].add(account)
        for account, student in claims.items():
            if student:
                self._take_account(by_account[account], student)
        from_lms = set(self.taken)
        for upload in unnamed:
            self._take_unnamed(upload, from_lms)
        for sent in self.taken.values():
            submissions, notes = in_order(sent)
            self.intake.submissions += submissions
            self.intake.notes += notes

    def _upload(self, file: File, download: Download | None) -> _Upload | None:
        place, data, intake = str(file.path), file.data, self.intake
        is_metadata = file.path.name.lower() in METADATA_FILES and not download
        if is_metadata and (self.accounts or len(file.path.parts) == 1):
            return None
        who = self._shown(download)
        if _BACKUP.search(place) and _BACKUP.sub("", place) in self.paths:
            intake.note(Concern.UNREAD_FILE, place, "Not marked: it is an editor's backup.", who)
            return None
        try:
            if file.fault:
                raise InputError(place, file.fault)
            if download and download.sender.is_receipt:
                data = download.dialect.typed_text(data)
                if not data:
                    return None
            read = read_answer_file(data, place, intake.ids, intake.multiline, intake.encoding)
        except InputError as error:
            intake.note(Concern.UNREAD_FILE, place, f"{error.cause} {error.fix}".strip(), who)
            return None
        if reason := other_assignment(read, intake.issued):
            who = who or ", ".join(read.identifiers)
            intake.note(Concern.OTHER_ASSIGNMENT, place, f"Not marked. {reason}", who)
        elif not any(read.answers.values()):
            message = "No line has a label such as 1a: and an answer, so nothing was marked."
            intake.note(Concern.UNREAD_FILE, place, message, who or ", ".join(read.identifiers))
        else:
            return _Upload(file, read, download)
        return None

    @staticmethod
    def _shown(download: Download | None) -> str:
        if download and len(download.students) == 1:
            return next(iter(download.students)).key
        return str(download.sender) if download else ""

    def _refuse(self, upload: _Upload, concern: Concern, cause: str) -> None:
        who = self._shown(upload.download) or ", ".join(upload.read.identifiers)
        message = f"Not marked: {cause} {_BY_HAND}"
        self.intake.refuse(concern, upload.place, message, who, upload.read.answers)

    def _claim(self, uploads: Sequence[_Upload]) -> Student | None:
        """Whom one account's files would be for: as the LMS says, or else as they say."""
        download = uploads[0].download
        assert download
        if len(download.students) == 1:
            return next(iter(download.students))
        typed = {one for upload in uploads for one in self.owners.typed(upload.read)}
        if not typed:
            names = (upload.download.sender.file for upload in uploads if upload.download)
            chosen = (*names, *(upload.file.path.name for upload in uploads))
            typed = {one for name in chosen for one in self.owners.named_by(name)}
        if len(typed) == 1 and self._may_be(download, *typed):
            return typed.pop()
        cause = f"{download.dialect.name} says that it is from {download.sender}, who "
        if download.students:
            cause += f"could be {' or '.join(sorted(map(str, download.students)))}."
        else:
            cause += "matches nobody who has a sheet."
        if typed:
            cause += f" It says that it is from {' and '.join(sorted(map(str, typed)))}."
        concern = Concern.AMBIGUOUS_STUDENT if download.students else Concern.UNKNOWN_STUDENT
        for upload in uploads:
            self._refuse(upload, concern, cause)
        return None

    def _may_be(self, download: Download, student: Student) -> bool:
        sender = download.sender
        if download.students:
            return student in download.students
        # If the roster knows none of the senders, it lacks the LMS's kind of name altogether.
        is_unlisted = not self.knows_senders and (len(self.accounts) > 2 or not sender.name)
        return is_unlisted or not student.name or shares_a_name(sender, student)

    def _take_account(self, uploads: Sequence[_Upload], student: Student) -> None:
        numbered = self.intake.issued.is_numbered  # there, a clash is found at marking
        for upload in uploads:
            assert upload.download
            lms, sender = upload.download.dialect.name, upload.download.sender
            is_named = len(upload.download.students) == 1
            typed = self.owners.typed(upload.read)
            if others := sorted(map(str, () if student in typed else typed)):
                cause = f"{lms} says that it is from {student}, but it names {others[0]}."
                self._refuse(upload, Concern.AMBIGUOUS_STUDENT, cause)
            elif self._is_contested(upload.download, student) and not numbered:
                cause = f"it may be from {student}, but so may another {lms} user's upload."
                self._refuse(upload, Concern.AMBIGUOUS_STUDENT, cause)
            elif not (is_named or self.trusts):
                # Right answers would prove nothing: the file may be a copy of the classmate's.
                cause = (
                    f"it says that it is from {student}, which {lms}'s name for its sender, "
                    f"'{sender}', cannot confirm. If all such files are right, grade again with "
                    "--trust-typed-ids."
                )
                self._refuse(upload, Concern.AMBIGUOUS_STUDENT, cause)
            else:
                if not (is_named or numbered):
                    message = f"'{sender}' was taken to be this student, by the file's own word."
                    self.intake.note(Concern.ASSUMED, upload.place, message, student.key)
                identifiers = sender.identifiers or upload.read.identifiers
                who = Identity(identifiers, sender.name or upload.read.name)
                self._take(upload, student, who)

    def _is_contested(self, download: Download, student: Student) -> bool:
        """Whether another account has as good a claim, as a namesake's who has no sheet."""
        sender, is_named = download.sender, len(download.students) == 1
        if is_named and (sender.identifiers or sender.lms_id in student.identifiers):
            return False
        rivals = self.senders[student.key] | (set() if is_named else self.claimants[student.key])
        return any(one.startswith(download.dialect.name) for one in rivals - {download.account})

    def _take_unnamed(self, upload: _Upload, from_lms: set[str]) -> None:
        who = self.owners.identity(upload.file.path, upload.read)
        student = self.intake.student(who, upload.place, upload.read.answers)
        if student is None:
            self.intake.notes += [replace(note, student=str(who)) for note in upload.read.notes]
            return
        is_named = any(student in self.owners.named_by(name) for name in upload.file.path.parts)
        if not is_named and (student.key in from_lms or self.senders[student.key]):
            cause = f"only its own word says that it is from {student}, who has an LMS upload."
            self._refuse(upload, Concern.AMBIGUOUS_STUDENT, cause)
        else:
            self._take(upload, student, replace(who, name=upload.read.name))

    def _take(self, upload: _Upload, student: Student, who: Identity) -> None:
        submission = self.intake.submission(student, who, upload.place, upload.read.answers)
        if download := upload.download:
            sender = download.sender
            submission = replace(
                submission,
                time=sender.time,
                sender=download.account,
                feedback_file=sender.feedback_file,
            )
            if sender.is_late:
                message = (
                    f"{download.dialect.name} calls it late, but gives no time. It was marked as "
                    "on time: set any penalty in the LMS or in overrides.csv."
                )
                self.intake.note(Concern.MARKED_LATE, upload.place, message, student.key)
        self.taken[student.key].append((upload.file, submission))
        self.intake.notes += [replace(note, student=student.key) for note in upload.read.notes]
