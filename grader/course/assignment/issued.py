"""issued.json: the problems as they were set, and every student's givens.

Grading needs nothing else, so it does not depend on files that may since have changed.
"""

from __future__ import annotations

import base64
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError

from grader.course.assignment.settings import SettingsSpec, read_settings
from grader.course.students import Student
from grader.encoding import decode_text
from grader.errors import InputError, suggest
from grader.files import Update, read_bytes
from grader.problems import Mark, Part, Problem, Variant, parse_problem
from grader.problems.carrying.sources import sources

ISSUED_FILE = "issued.json"
MAX_BYTES = 300_000_000
_RESTORE = "Restore the file from a backup, or build again with --reissue."


@dataclass(frozen=True)
class AssignedPart:
    """One part of the assignment. Store things by `id`: labels move when problems do."""

    number: int
    problem: Problem
    part: Part

    @cached_property
    def label(self) -> str:
        return f"{self.number}{self.part.letter}"

    @cached_property
    def id(self) -> str:
        return f"{self.problem.id}#{self.part.name}"

    @cached_property
    def sources(self) -> frozenset[str]:
        """The ids of the earlier parts from which an error can be carried into this one."""
        names = sources(self.problem, self.part.name)
        return frozenset(f"{self.problem.id}#{name}" for name in names)


@dataclass(frozen=True)
class Draw:
    """One student's givens for one problem, and the order of each choice's options."""

    givens: dict[str, str]
    orders: dict[str, tuple[int, ...]] = field(default_factory=dict)


class _StoredProblem(BaseModel, frozen=True):
    id: str
    file: str
    source: str
    images: dict[str, str] = {}


class _StoredStudent(BaseModel, frozen=True):
    key: str
    name: str
    aliases: tuple[str, ...]
    draws: dict[str, Draw]
    section: str = ""
    dropped: bool = False
    listed_as: str = ""


class _Record(BaseModel, frozen=True):
    format: Literal[1]
    settings: SettingsSpec
    problems: tuple[_StoredProblem, ...]
    students: tuple[_StoredStudent, ...]


class Issued:
    """An assignment as it was handed out. `draws` is by student's key, then by problem's id.

    `students` are all who were ever given a sheet, and `enrolled` those who have not dropped.
    """

    def __init__(
        self,
        spec: SettingsSpec,
        problems: Sequence[Problem],
        students: Sequence[Student],
        draws: Mapping[str, Mapping[str, Draw]],
    ) -> None:
        self.spec = spec
        self.settings = read_settings(spec, lambda _, *rest: InputError(ISSUED_FILE, *rest))
        self.problems = tuple(problem.with_units(spec.units) for problem in problems)
        self.students = tuple(students)
        self.enrolled = tuple(student for student in students if not student.dropped)
        self.draws = draws
        self.parts = tuple(
            AssignedPart(number, problem, part)
            for number, problem in enumerate(self.problems, 1)
            for part in problem.parts
        )
        self.points = sum((problem.points for problem in self.problems), Fraction())

    @cached_property
    def is_numbered(self) -> bool:
        """Whether the sheets were made with --copies, and so belong to nobody in advance."""
        return all(s.key == f"{n:03}" and not s.name for n, s in enumerate(self.students, 1))

    def variant(self, student_key: str, problem: Problem) -> Variant:
        """The issued variant. Someone who is not in the record draws one of their own."""
        problem = problem.with_units(self.settings.units)
        if student_key not in self.draws:
            return problem.draw(self.settings.seed, student_key)
        draw = self.draws[student_key][problem.id]
        return problem.variant(draw.givens, draw.orders)

    def variants(self, student_key: str) -> tuple[Variant, ...]:
        return tuple(self.variant(student_key, problem) for problem in self.problems)

    def answers(self, student_key: str) -> dict[str, str]:
        """The student's keys by label, as they would type them."""
        texts = [
            text for variant in self.variants(student_key) for text in variant.answers.values()
        ]
        if self.settings.decimal == "comma":
            texts = [
                text.replace(", ", "; ").replace(".", ",") if "." in text else text
                for text in texts
            ]
        return {assigned.label: text for assigned, text in zip(self.parts, texts, strict=True)}

    def mark(self, student_key: str, responses: Mapping[str, str]) -> dict[str, Mark]:
        """Mark responses, given by label. There is a mark for every part."""
        labels = [assigned.label for assigned in self.parts]
        for label in sorted(responses.keys() - set(labels)):
            raise InputError("", f"There is no part {label}.", suggest(label, labels))
        marks: list[Mark] = []
        for variant in self.variants(student_key):
            typed = {
                assigned.part.name: responses.get(assigned.label, "")
                for assigned in self.parts
                if assigned.problem is variant.problem
            }
            marks += variant.mark(typed, hints=self.settings.hints, decimal=self.settings.decimal)
        return dict(zip(labels, marks, strict=True))

    def to_json(self) -> str:
        problems = [
            _StoredProblem(
                id=problem.id,
                file=Path(problem.file).name,
                source=problem.source,
                images={k: base64.b64encode(data).decode() for k, data in problem.images.items()},
            )
            for problem in self.problems
        ]
        students = [_stored(student, self.draws[student.key]) for student in self.students]
        record = _Record(
            format=1, settings=self.spec, problems=tuple(problems), students=tuple(students)
        )
        return record.model_dump_json(indent=1, exclude_unset=True) + "\n"

    @classmethod
    def from_json(cls, text: str, place: str = ISSUED_FILE) -> Issued:
        record = _read_record(text, place)
        try:
            problems = [
                parse_problem(
                    stored.source,
                    f"{place}/{stored.file}",
                    stored.id,
                    {name: base64.b64decode(data) for name, data in stored.images.items()},
                )
                for stored in record.problems
            ]
        except ValueError:
            raise InputError(place, "An image in it is damaged.", _RESTORE) from None
        for student in record.students:
            for problem in problems:
                draw = student.draws.get(problem.id)
                if draw is None or not _fits(draw, problem):
                    cause = f"The givens of {student.key} for {problem.id} are damaged."
                    raise InputError(place, cause, _RESTORE)
        students = [
            Student(s.key, s.name, s.aliases, s.section, s.dropped, s.listed_as)
            for s in record.students
        ]
        return cls(record.settings, problems, students, {s.key: s.draws for s in record.students})


def _stored(student: Student, draws: Mapping[str, Draw]) -> _StoredStudent:
    # What is unset is not written, so an older record is written back byte for byte.
    given = {name: value for name, value in vars(student).items() if value}
    return _StoredStudent(**{"name": "", "aliases": (), **given}, draws=dict(draws))


def _fits(draw: Draw, problem: Problem) -> bool:
    options = {part.name: list(range(len(part.spec.options))) for part in problem.parts}
    return draw.givens.keys() == problem.givens.keys() and all(
        sorted(order) == options.get(name) for name, order in draw.orders.items()
    )


def read_issued(directory: Path) -> Issued:
    path = directory / ISSUED_FILE
    if not path.is_file():
        raise InputError(
            str(directory),
            f"There is no {ISSUED_FILE} here.",
            "Give the folder that `orbitset build --out` wrote.",
        )
    if Update(directory, ISSUED_FILE).is_half_done:
        cause = "A build has not finished, so the sheets and keys may not agree with the record."
        raise InputError(str(directory), cause, "Run `orbitset build` again.")
    return Issued.from_json(decode_text(read_bytes(path, MAX_BYTES), str(path)), str(path))


def _read_record(text: str, place: str) -> _Record:
    try:
        data = json.loads(text)
    except (json.JSONDecodeError, RecursionError) as error:
        line = getattr(error, "lineno", 1)
        raise InputError(f"{place}:{line}", "This is not whole JSON.", _RESTORE) from None
    version = data.get("format") if isinstance(data, dict) else None
    if isinstance(version, int) and version > 1:
        raise InputError(place, f"Format {version} comes from a later orbitset.", "Upgrade.")
    try:
        return _Record.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        where = ".".join(map(str, first["loc"])) or "its start"
        raise InputError(place, f"It is damaged at {where}: {first['msg']}.", _RESTORE) from None
