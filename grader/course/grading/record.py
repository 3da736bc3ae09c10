"""grading.json: what the last grading read, was told and gave, for the next one to build on."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ConfigDict, ValidationError

from grader.course.grading.review import Note
from grader.course.grading.state import Repeats
from grader.course.grading.submissions import Submission
from grader.course.grading.times import DateOrder
from grader.errors import InputError
from grader.files import read_bytes

RECORD_FILE = "grading.json"
MAX_BYTES = 500_000_000


class _Stored(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class PartRecord(_Stored):
    """`points` is None for a dropped part; `earned` is before any override or drop."""

    answer: str
    earned: Fraction
    points: Fraction | None
    late_factor: Fraction = Fraction(1)
    kept: bool = False
    unmarked: bool = False  # it waited for a person, so its points were no mark
    overridden: bool = False
    given: bool = False


class StudentRecord(_Stored):
    score: Fraction
    out_of: Fraction
    parts: dict[str, PartRecord]
    bonus: Fraction = Fraction(0)
    overridden: bool = False
    waits: bool = False  # for a person's mark, so the score is not final


class Record(_Stored):
    """Parts are named by AssignedPart.id throughout, and students by key."""

    format: Literal[1]
    trial: bool = False
    # None follows the assignment's feedback rule. A record without the key was graded by "last".
    repeats: Repeats | None = "last"
    dates: DateOrder | None = None
    dropped: tuple[str, ...] = ()
    given: tuple[str, ...] = ()  # everyone has their points
    submissions: tuple[Submission, ...] = ()
    notes: dict[str, tuple[Note, ...]] = {}  # by source
    labels: dict[str, dict[str, str]] = {}  # by a source's digest
    students: dict[str, StudentRecord] = {}
    # Each total in overrides.csv, and what the assignment was out of when it was typed.
    totals: dict[str, tuple[Fraction, Fraction]] = {}

    @property
    def is_blank(self) -> bool:
        """Whether nothing has been graded. Sheets that were marked on paper have no `labels`."""
        return not (self.labels or self.students)

    def with_students_joined(self, keys: Mapping[str, str]) -> Record:
        """What was handed in under each of these keys passes to the key that it maps to."""
        submissions = tuple(
            replace(one, student=keys.get(one.student, one.student)) for one in self.submissions
        )
        notes = {
            source: tuple(replace(n, student=keys.get(n.student, n.student)) for n in each)
            for source, each in self.notes.items()
        }
        return self.model_copy(update={"submissions": submissions, "notes": notes})

    def to_json(self) -> str:
        return self.model_dump_json(exclude_defaults=True) + "\n"


def blank_record() -> Record:
    return Record(format=1, repeats=None)


def read_record(path: Path) -> Record:
    """An empty record if nothing has been graded yet."""
    if not path.exists():
        return blank_record()
    try:
        return Record.model_validate_json(read_bytes(path, MAX_BYTES))
    except (ValidationError, ZeroDivisionError, TypeError):
        raise InputError(
            str(path),
            "The record of the last grading is damaged, or is from a later orbitset.",
            "Upgrade orbitset, or move the file away and grade every file of responses again.",
        ) from None
