"""Whose numbers a submission is marked against."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from grader.course.assignment.issued import Issued
from grader.course.files.answer_files.lines import AnswerFile
from grader.course.students import Directory, Student
from grader.errors import InputError
from grader.exports.gradescope.metadata import User

_NAME_IT = "Add a line such as `student: ID` to the answer file, with the id on the worksheet."


@dataclass(frozen=True)
class Submitter:
    """With no `student`, `remark` says why nothing can be marked."""

    student: Student | None
    user: User | None = None
    remark: str = ""


def identify(issued: Issued, users: Sequence[User], file: AnswerFile | None) -> Submitter:
    """Gradescope's word counts. The file's does only where Gradescope cannot say."""
    directory = Directory(issued.students)
    named = None
    with suppress(InputError):
        named = directory.find(*file.identifiers) if file else None
    if not users:
        if named:
            return Submitter(named, None, "This is a test run, with no dates or attempt limit.")
        return Submitter(None, None, f"This is a test run: Gradescope names no student. {_NAME_IT}")
    if issued.is_numbered:
        return Submitter(named, users[0], "" if named else f"Which worksheet is yours? {_NAME_IT}")
    members = {}
    for user in users:
        try:
            match = directory.match(user.identifiers)
        except InputError as error:
            print(error)  # it names other students, so it is for the instructor alone
            match = None
        if match:
            members[match.student] = user
    if not members:
        given = " or ".join(text for user in users for text in user.identifiers) or "this account"
        return Submitter(
            None,
            None,
            f"No worksheet was found for {given}. Tell your instructor, who can put this email "
            "or student id on the roster, build and export again, and regrade.",
        )
    if len(users) > 1:
        if named and named in members:
            return Submitter(named, members[named], "This is a group: all of you get this score.")
        return Submitter(
            None,
            None,
            "This is a group submission, but everyone has their own numbers. Submit alone, or say "
            f"which member's worksheet the group solved. {_NAME_IT}",
        )
    ((student, user),) = members.items()
    if named and named != student:
        remark = "The file names another student. It was marked against your own numbers."
        return Submitter(student, user, remark)
    return Submitter(student, user)
