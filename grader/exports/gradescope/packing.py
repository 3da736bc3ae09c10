"""Make the zip that Gradescope builds an autograder from."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import grader
from grader.archive import zip_bytes
from grader.course.assignment.issued import ISSUED_FILE, Issued
from grader.course.grading.results import format_points
from grader.exports.gradescope.results import time_text
from grader.exports.gradescope.run import SAMPLE_FILE
from grader.exports.package import Package
from grader.resources import resource
from grader.wording import counted

_SCRIPTS = ("setup.sh", "run_autograder")
_CODE = (
    "*.py",
    *(f"{layer}/**/*.py" for layer in ("answers", "orbits", "problems", "course", "render")),
    "exports/*.py",
    "exports/gradescope/*.py",
)


def export_gradescope(issued: Issued) -> Package:
    """Of the built folder only the record goes in: its other files hold links and marks."""
    templates = resource("templates") / "exports" / "gradescope"
    package = Path(grader.__file__).parent
    paths = {name: templates / name for name in (*_SCRIPTS, "start.py", "requirements.txt")}
    for path in sorted(path for pattern in _CODE for path in package.glob(pattern)):
        paths[f"grader/{path.relative_to(package).as_posix()}"] = path
    # Reading as text undoes the line ends of a checkout on Windows.
    files = {name: path.read_text(encoding="utf-8") for name, path in paths.items()}
    files |= {ISSUED_FILE: issued.to_json(), SAMPLE_FILE: _sample(issued)}
    return Package(
        zip_bytes(files, executable=_SCRIPTS),
        f"an autograder of {counted(len(issued.parts), 'part')} "
        f"for {counted(len(issued.enrolled), 'student')}",
        tuple(_notes(issued)),
        tuple(_steps(issued)),
    )


def _sample(issued: Issued) -> str:
    key = issued.students[0].key
    lines = [f"{label}: {answer}" for label, answer in issued.answers(key).items()]
    return "\n".join([f"student: {key}", *lines, ""])


def _notes(issued: Issued) -> Iterator[str]:
    if issued.is_numbered:
        yield "The sheets are numbered, so each answer file's `student:` line says which it is for."
    elif unlisted := [str(student) for student in issued.enrolled if not student.email]:
        others = f" and {len(unlisted) - 3} more" if len(unlisted) > 3 else ""
        yield (
            f"The roster has no email for {', '.join(unlisted[:3])}{others}. "
            "Their student id in Gradescope must be the one on the roster."
        )
    rules = issued.settings.rules
    if rules.solutions == "after_due" and rules.feedback == "immediate":
        yield "Results are written when a student submits, so hand out the solutions yourself."
    if rules.extensions:
        yield f"Grant the extensions in Gradescope too: {', '.join(rules.extensions)}."
    if rules.sections or rules.grace:
        yield (
            "The autograder applies `sections` and `grace`, but only to uploads that Gradescope "
            "takes: set its dates to cover the earliest opening and the last deadline."
        )
    if rules.time_limit:
        yield "The autograder cannot apply `time_limit`. Only the site does."
    yield "The zip holds every key. Keep it from students."


def _steps(issued: Issued) -> Iterator[str]:
    rules = issued.settings.rules
    by_hand = [one for one in issued.parts if one.part.question_type.marked_by_hand]
    automatic = issued.points - sum(one.part.points for one in by_hand)
    yield f"Create a Programming Assignment with {format_points(automatic)} autograder points."
    if by_hand:
        parts = ", ".join(f"{one.label} ({format_points(one.part.points)})" for one in by_hand)
        yield f"  Enable manual grading, and add these to the outline with their points: {parts}."
        yield "  Publish the grades, and post them to an LMS, only once those are marked."
    dates = {"Release": rules.opens, "Due": rules.due, "Late due": rules.closes}
    for name, time in dates.items():
        if time:
            yield f"  {name} date: {time_text(time, rules)}"
    if rules.late_penalty:
        yield "  Allow late submissions. The autograder takes the penalty off."
    yield "Upload the zip under Configure Autograder, with Ubuntu 22.04 or later as the base image."
    yield "Give each student their worksheet, and their file from answer-files/ to fill in."
