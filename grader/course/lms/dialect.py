"""The type that describes one system's files. Its defaults describe a table of one's own."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import ClassVar

from grader.course.students import Identity, squeeze

Rows = Sequence[Sequence[str]]


class Field(Enum):
    """What a column holds."""

    SCHOOL_ID = auto()
    ID = auto()  # headed just "ID": a school id, the LMS's own id, or a form's row number
    STUDENT = auto()  # headed just "Student": a name or an id
    EMAIL = auto()
    LOGIN = auto()
    LMS_ID = auto()
    NAME = auto()
    FIRST_NAME = auto()
    LAST_NAME = auto()
    ROLE = auto()
    SECTION = auto()
    GROUP = auto()  # stands for the section where there is none
    STATUS = auto()
    TIME = auto()
    STARTED = auto()
    OTHER = auto()  # a known heading whose column is not needed


_ENROLMENT_FIELDS = {Field.ROLE, Field.SECTION, Field.GROUP, Field.STATUS}
IDENTITY_FIELDS = frozenset(Field) - _ENROLMENT_FIELDS - {Field.TIME, Field.STARTED, Field.OTHER}


@dataclass(frozen=True)
class GradeItem:
    """A column that can take grades. `maximum` is as the export writes it, or else empty."""

    title: str
    maximum: str = ""


@dataclass(frozen=True)
class RowColumns:
    """Where an export for one assignment keeps each row's maximum, lock and comment."""

    maximum: int | None = None
    changeable: int | None = None
    comment: int | None = None


@dataclass(frozen=True)
class Sender:
    """What an LMS says about a file that it has named."""

    account: str  # the same for all of one person's files, and for nobody else's
    name: str = ""
    identifiers: tuple[str, ...] = ()  # a login, an email or the school's id
    lms_id: str = ""  # only if the system's roster export has it too
    file: str = ""  # the name that the student chose
    time: str = ""
    is_late: bool = False  # and no time is given
    is_receipt: bool = False  # the LMS wrote the file: see Dialect.typed_text
    is_certain: bool = True  # or else a student may have chosen such a name
    feedback_file: str = ""  # the path in a zip by which the LMS takes feedback for this person

    def __str__(self) -> str:
        return self.name or ", ".join(self.identifiers) or self.account


class Dialect:
    name: ClassVar[str] = "plain"

    # These four apply to every file, recognised or not, since people copy columns out of an
    # export into tables of their own.
    headings: ClassVar[Mapping[Field, str]] = {}
    """The system's own headings for each field, separated by commas."""
    staff_roles: ClassVar[tuple[str, ...]] = ()
    """The system's own words for a role that is not a student's, in lower case."""
    metadata_files: ClassVar[tuple[str, ...]] = ()
    """Files that the system adds to a download of submissions, in lower case."""
    question_prefix: ClassVar[str] = ""
    """A pattern for what the system puts before a question's title in a heading."""

    meanings: ClassVar[Mapping[Field, Field]] = {}
    """What the ambiguous headings "ID" and "Student" mean in this system's export."""
    no_grade: ClassVar[Collection[str]] = ("", "-")
    excused: ClassVar[Collection[str]] = ("ex", "excused", "exempt", "n/a")
    """Grade cells, in lower case, that an upload leaves as they are."""

    upload_fields: ClassVar[Collection[Field]] = IDENTITY_FIELDS
    """The columns about the student that an upload keeps."""
    upload_headings: ClassVar[tuple[str, ...]] = ()
    """Other columns that the importer needs."""
    upload_keys: ClassVar[tuple[str, ...]] = ()
    """The importer finds students only if the upload has one of these columns."""
    takes_extra_credit: ClassVar[bool] = True
    """Whether the importer accepts a grade above the column's maximum."""

    def recognises(self, headings: Sequence[str], rows: Rows) -> bool:
        """Whether this table is one of the system's exports."""
        return False

    def identity_cell(self, text: str) -> str:
        """An id, login or name without what the system adds to it."""
        return text

    def full_name(self, text: str) -> str:
        """A name from a single column, with the given name first."""
        return text

    def is_subheading(self, person: Identity) -> bool:
        """Whether this row describes the columns, and not a person."""
        return squeeze(str(person)) == "pointspossible"

    def is_test_student(self, person: Identity, has_school_id: bool) -> bool:
        """Whether this is the account with which staff preview the course."""
        return False

    def grade_item(self, heading: str, subheading: str = "") -> GradeItem | None:
        """The column's title and maximum, or None if an upload cannot set it.

        `subheading` is the column's cell in the last row that `is_subheading`, if there is one.
        """
        return None

    def upload_columns(self, headings: Sequence[str], rows: Rows) -> list[int]:
        """The columns that the importer needs, besides `upload_fields` and the grades."""
        return [i for i, text in enumerate(headings) if has_heading([text], *self.upload_headings)]

    def row_columns(self, headings: Sequence[str]) -> RowColumns:
        return RowColumns()

    def sender(self, name: str) -> Sender | None:
        """Who sent a file or folder, if this is how the system names a download."""
        return None

    def listed_senders(self, metadata: bytes) -> dict[str, Sender]:
        """Who sent each folder, by its name, if one of the `metadata_files` says."""
        return {}

    def typed_text(self, receipt: bytes) -> bytes:
        """What the student typed into the system's box, if anything."""
        return receipt


def has_heading(headings: Sequence[str], *wanted: str) -> bool:
    return not set(map(squeeze, wanted)).isdisjoint(map(squeeze, headings))


def has_test_name(person: Identity) -> bool:
    return squeeze(person.name) in ("teststudent", "studenttest", "demostudent")


def given_name_first(text: str) -> str:
    """A name that was written as "Lee, Ann"."""
    last, _, first = text.rpartition(",")
    return f"{first.strip()} {last}".strip()
