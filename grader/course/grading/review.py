"""What a person should look at: whatever was not marked, or was marked on an assumption."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum


class Concern(str, Enum):
    """In the order in which they are listed: what may have cost whole submissions first."""

    UNKNOWN_STUDENT = "unknown student"
    AMBIGUOUS_STUDENT = "ambiguous student"
    CLASH = "two names on one sheet"
    OTHER_ASSIGNMENT = "another assignment"
    UNREAD_FILE = "unread file"
    LEFT_FILE = "no longer in the file"
    UNKNOWN_ORDER = "unknown order"
    MARKED_LATE = "late in the LMS"
    BEST_OR_LAST = "best answer or last"
    UNUSED_MARK = "unused mark"
    UNMATCHED_COLUMN = "unmatched column"
    MISSING_COLUMN = "missing column"
    UNMATCHED_ANSWER = "unmatched answer"
    DAMAGED_ANSWER = "changed by a spreadsheet"
    UNREADABLE_ANSWER = "unreadable answer"
    OUTSIDE_DATES = "outside the dates"
    UNREADABLE_TIME = "unreadable time"
    REPLACED = "replaced answers"
    REPEATED = "repeated submission"
    ASSUMED = "assumption"
    GRADEBOOK = "gradebook"
    TO_BE_MARKED = "to be marked"


@dataclass(frozen=True)
class Note:
    """One line of the review list. `student` is a key, or what the file gave instead."""

    concern: Concern
    place: str
    message: str
    student: str = ""
    part: str = ""
    answer: str = ""

    @property
    def is_unmarked(self) -> bool:
        """Whether a whole submission went without a mark."""
        lost = (Concern.UNKNOWN_STUDENT, Concern.AMBIGUOUS_STUDENT, Concern.UNREAD_FILE)
        return self.concern in (*lost, Concern.CLASH, Concern.OTHER_ASSIGNMENT)

    def __str__(self) -> str:
        about = " ".join(filter(None, (self.student, self.part)))
        answer = self.answer and f"'{self.answer[:60]}{'...' * (len(self.answer) > 60)}'"
        return ": ".join(filter(None, (self.place, about, answer, self.message)))


def clashing_sheets(notes: Iterable[Note]) -> set[str]:
    """The keys of the numbered sheets that two people handed in, and that so have no score."""
    return {note.student for note in notes if note.concern is Concern.CLASH}
