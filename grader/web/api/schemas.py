"""What the API takes and gives. These fields are a promise: add to them, never change them."""

from __future__ import annotations

from datetime import datetime
from typing import Literal

from pydantic import BaseModel, Field

from grader.course.grading.engine import Outcome
from grader.problems.kinds.registry import KINDS

_LABEL = "The part's label, such as 1a."
_WITHHELD = "Null while feedback is withheld."
_UNMARKED = "Null while feedback is withheld, or until a person first marks it."
_WAITS = f"Whether a person has still to mark it, so that the points are not final. {_WITHHELD}"


class Error(BaseModel):
    detail: str = Field(description="What went wrong, in plain words.")


class Terms(BaseModel):
    attempts: int | None = Field(description="For each part. Null if there is no limit.")
    opens: datetime | None
    due: datetime | None
    closes: datetime | None = Field(description="After this no answer is taken.")
    feedback: Literal["immediate", "after_due", "never"]
    solutions: Literal["never", "after_due", "always"]


class Assignment(BaseModel):
    id: str
    title: str
    course: str
    out_of: float
    parts: list[str] = Field(description="The parts' labels, in order.")
    terms: Terms
    archived: bool


class Figure(BaseModel):
    url: str = Field(description="The picture, as a data: URL.")
    alt: str
    caption_html: str | None


class Part(BaseModel):
    part: str = Field(description=_LABEL)
    id: str = Field(description="A name that stays the same when problems are reordered.")
    kind: str = Field(json_schema_extra={"enum": [kind.kind for kind in KINDS]})
    ask: str = Field(description="The question as plain text.")
    ask_html: str = Field(description="The question as HTML with MathML.")
    note: str = Field(description="How to give the answer, or empty.")
    form: str = Field(description="What an answer looks like, with a sketch's ranges.")
    out_of: float
    unit: str | None = Field(
        description="The unit of a bare number. Any unit of its kind is accepted. Null if the "
        "assignment says `units: required`."
    )
    symbols: list[str] = Field(description="The names that a formula may use.")
    options_html: list[str] = Field(description="A choice's options: answer A for the first.")
    several: bool = Field(description="Whether more than one option may be chosen.")
    key: str | None = Field(description="The right answer. Null until solutions are shown.")
    solution_html: str | None


class Problem(BaseModel):
    number: int
    title: str
    text: str
    text_html: str
    givens: dict[str, str] = Field(description="The values that the student's sheet prints.")
    constants_html: list[str]
    figures: list[Figure]
    parts: list[Part]


class Variant(BaseModel):
    student: str
    name: str
    assignment: Assignment = Field(description="With this student's own times.")
    problems: list[Problem]


class Submission(BaseModel):
    part: str = Field(description="The part's label or id.", examples=["1a"])
    response: str = Field(description="The answer as typed.", examples=["12.4 au"])


class Mark(BaseModel):
    status: Literal["correct", "partial", "incorrect", "invalid", "pending"]
    message: str
    hint: str | None
    read_as: str
    carried: bool = Field(description="Whether it earned credit by error carried forward.")
    review: bool = Field(description="Whether a person will look. Its credit stands meanwhile.")


class Receipt(BaseModel):
    part: str = Field(description=_LABEL)
    outcome: Outcome = Field(description="Only `recorded` uses an attempt.")
    message: str
    attempts_left: int | None
    mark: Mark | None = Field(description="Null if it was not taken, or feedback is withheld.")
    points: float | None = Field(description=f"What the part now earns. {_UNMARKED}")
    to_be_marked: bool | None = Field(description=_WAITS)


class PartGrade(BaseModel):
    part: str = Field(description=_LABEL)
    response: str | None = Field(description="The answer that counts; the last, if withheld.")
    attempts: int
    points: float | None = Field(description=_UNMARKED)
    out_of: float
    to_be_marked: bool | None = Field(description=_WAITS)
    comment: str | None = Field(description=f"The marker's, if there is one. {_WITHHELD}")


class Grade(BaseModel):
    student: str
    name: str
    email: str | None
    score: float | None = Field(description=f"After late penalties and overrides. {_WITHHELD}")
    out_of: float
    to_be_marked: bool | None = Field(description=_WAITS)
    last_submitted: datetime | None
    parts: list[PartGrade]


class Link(BaseModel):
    student: str
    name: str
    link: str = Field(description="Its last segment is the student's token.")
