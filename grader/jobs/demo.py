"""A made-up class, whose answers hold typical mistakes and are really graded."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from pathlib import Path

from grader.answers import Expression, Quantity
from grader.course.assignment.issued import Issued
from grader.course.files.tables import write_table
from grader.errors import InputError
from grader.files import check_folder, write_file
from grader.jobs.build import build
from grader.jobs.grade import Graded, grade
from grader.problems import Variant
from grader.problems.drawing import lot
from grader.resources import resource

RESPONSES_FILE = "sample-responses.csv"
_SOURCES = ("assignment.yaml", "roster.csv")


def run_demo(out: Path, progress: Callable[[int, int], None]) -> tuple[Issued, Graded]:
    check_folder(out)
    if out.is_dir() and any(out.iterdir()) and not (out / RESPONSES_FILE).exists():
        raise InputError(str(out), "This folder holds other work.", "Give another --out folder.")
    write_file(out / RESPONSES_FILE, "")  # marks the folder as ours, should this run be stopped
    assignment, roster = (out / name for name in _SOURCES)
    for path in (assignment, roster):
        write_file(path, (resource("templates") / "demo" / path.name).read_bytes())
    issued = build(assignment, out, roster=roster, progress=progress).issued
    rows = [["student", "name", *(column.label for column in issued.parts)]]
    for rank, student in enumerate(issued.students):
        slips = Fraction(rank, 2 * len(issued.students))
        typed = [t for v in issued.variants(student.key) for t in _attempt(v, student.key, slips)]
        rows.append([student.key, student.name, *typed])
    write_table(out / RESPONSES_FILE, rows)
    return issued, grade(out, out / RESPONSES_FILE)


def _attempt(variant: Variant, student: str, slips: Fraction) -> list[str]:
    """The answers of a student who slips this often, and builds on their own results."""
    own: dict[str, Quantity | Expression] = {}
    typed = []
    for part in variant.problem.parts:
        dice, chance = divmod(lot("demo", student, variant.problem.id, part.name), 100)
        try:
            question = variant.replacing(own).question(part.name)
            if chance >= 100 * slips:
                typed.append(question.answer.text)
                continue
            text, value = question.slip(dice)
        except InputError:  # an earlier slip has led somewhere impossible
            text, value = "", None
        typed.append(text)
        if value is not None:
            own[part.name] = value
    return typed
