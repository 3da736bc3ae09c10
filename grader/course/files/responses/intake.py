"""Collect the submissions and the notes that come of one table, folder or zip."""

from __future__ import annotations

from collections.abc import Mapping

from grader.course.assignment.issued import Issued
from grader.course.grading.review import Concern, Note
from grader.course.grading.submissions import Submission
from grader.course.students import Directory, Identity, Student
from grader.errors import InputError


class Intake:
    """`ids` gives the part that each label means. Answers come by label."""

    def __init__(
        self, issued: Issued, source: str, ids: Mapping[str, str], encoding: str | None
    ) -> None:
        self.issued, self.source, self.ids, self.encoding = issued, source, ids, encoding
        self.directory = Directory(issued.students)
        long = {one.id for one in issued.parts if one.part.question_type.multiline}
        self.multiline = {label for label, id in ids.items() if id in long}
        self.submissions: list[Submission] = []
        self.notes: list[Note] = []

    def note(self, concern: Concern, place: str, message: str, *about: str) -> None:
        self.notes.append(Note(concern, place, message, *about))

    def refuse(
        self, concern: Concern, place: str, message: str, who: str, answers: Mapping[str, str]
    ) -> None:
        """List answers that are not marked."""
        unmarked = "; ".join(f"{label}: {text}" for label, text in answers.items() if text)
        self.note(concern, place, message, who, "", unmarked)

    def submission(
        self, student: Student, who: Identity, place: str, answers: Mapping[str, str]
    ) -> Submission:
        """On a numbered sheet it keeps `who`, since nothing else says whose the sheet is."""
        who = who if self.issued.is_numbered else Identity()
        return Submission(
            student.key,
            self.source,
            place,
            {self.ids[label]: answer for label, answer in answers.items()},
            damaged={},
            name="" if self.directory.holders(who.name) else who.name,
            identifiers=tuple(t for t in who.identifiers if not self.directory.holders(t)),
            assume_on_time=False,
        )

    def student(self, who: Identity, place: str, answers: Mapping[str, str]) -> Student | None:
        try:
            match = self.directory.match(who.identifiers or who.lms_ids, who.name)
        except InputError as error:
            message = f"Not marked: {error.cause} {error.fix}"
            self.refuse(Concern.AMBIGUOUS_STUDENT, place, message, str(who), answers)
            return None
        namesakes = self.directory.named(who.name)
        if match is None:
            fix = "Correct the id, or add the student to the roster and build again."
            if namesakes:
                fix = f"If this is {' or '.join(map(str, namesakes))}, correct the id."
            message = f"Not marked: nobody who has a sheet matches. {fix}"
            self.refuse(Concern.UNKNOWN_STUDENT, place, message, str(who), answers)
            return None
        if namesakes and match.student not in namesakes:
            message = (
                f"Not marked: the id is that of {match.student}, but the name is that of "
                f"{namesakes[0]}. Correct whichever is wrong."
            )
            self.refuse(Concern.AMBIGUOUS_STUDENT, place, message, str(who), answers)
            return None
        if match.basis or who.damaged_id:
            message = (
                f"'{who}' was taken to be this student, by {match.basis or 'the other cells'}."
            )
            self.note(Concern.ASSUMED, place, message, match.student.key)
        return match.student
