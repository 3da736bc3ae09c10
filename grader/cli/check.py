"""orbitset check"""

from __future__ import annotations

import secrets
import sys
import textwrap
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.grade import printable
from grader.errors import InputError, suggest

if TYPE_CHECKING:
    from grader.course.assignment.issued import Issued
    from grader.course.grading.results import Result
    from grader.course.students import Student
    from grader.problems import Mark, Variant


@click.command("check")
@click.argument("target", metavar="DIR|PROBLEM")
@click.argument("file", required=False, type=click.Path(path_type=Path))
@click.option("--student", metavar="ID", help="Whose numbers to use: an id, email or name.")
@click.option("--part", metavar="PART", help="The part that --answer is for, such as 1a.")
@click.option("--answer", metavar="TEXT", help="A single answer to check.")
def command(
    target: str, file: Path | None, student: str | None, part: str | None, answer: str | None
) -> None:
    """Check an answer FILE or one answer against a built DIR, or practise a PROBLEM.

    PROBLEM is a file, or an id from `orbitset list`. Nothing is recorded.

    \b
    Example:
      orbitset check set4 my-answers.txt
      orbitset check set4 --student 00100001 --part 1a --answer "17.8 au"
      orbitset check comet.yaml
    """
    if (part is None) != (answer is None) or (file and part):
        raise click.UsageError("Give either FILE, or --part together with --answer.")
    typed = {} if part is None or answer is None else {part: answer}
    if Path(target).is_dir():
        if not (file or (student and typed)):
            raise click.UsageError("With DIR, give FILE, or --student, --part and --answer.")
        _check_issued(Path(target), file, student, typed)
    elif file:
        raise click.UsageError(f"An answer file needs a built folder, and {target} is not one.")
    elif typed and not student:
        raise click.UsageError("Give --student too, so that the numbers are the ones you saw.")
    else:
        _check_problem(target, student or str(secrets.randbelow(10**4)), typed)


def _check_issued(
    directory: Path, file: Path | None, identifier: str | None, typed: Mapping[str, str]
) -> None:
    from grader.course.assignment.issued import read_issued
    from grader.course.files.answer_files.lines import (
        MAX_BYTES,
        multiline_labels,
        other_assignment,
        read_answer_file,
    )
    from grader.course.files.overrides import find_part
    from grader.course.grading.engine import Attempt, replay
    from grader.course.grading.scoring import score
    from grader.course.grading.state import Policy, State
    from grader.files import read_bytes

    issued = read_issued(directory)
    answers = {find_part(issued, part, "--part").label: text for part, text in typed.items()}
    identifiers, name = [identifier] if identifier else [], ""
    if file:
        labels = [assigned.label for assigned in issued.parts]
        data = read_bytes(file, MAX_BYTES)
        read = read_answer_file(data, str(file), labels, multiline_labels(issued))
        if not read.answers:
            cause = "No line starts with the label of a part."
            raise InputError(str(file), cause, "Write one answer a line, like 1a: 17.8 au")
        if reason := other_assignment(read, issued):
            raise InputError(str(file), reason)
        for note in read.notes:
            click.echo(f"Warning: {printable(str(note))}", err=True)
        answers = dict(read.answers)
        if not identifier:
            stems = {student.file_stem: student.key for student in issued.students}
            identifiers, name = (
                list(read.identifiers) or [stems.get(file.stem, file.stem)],
                read.name,
            )
    student = _student(issued, identifiers, name)
    policy = Policy.offline(issued.settings, issued.settings.rules)
    attempts = [
        Attempt(p, text) for p in issued.parts if (text := answers.get(p.label, "").strip())
    ]
    state = replay(State.blank(issued, student), attempts, policy)
    result = score(state, policy)
    click.echo(f"{issued.settings.title}: {student}")
    for part in result.parts:
        if file or part.assigned.label in answers:
            variant = state.variant(part.assigned)
            _print_mark(f"{part.assigned.label}  ", part.mark, variant, policy.decimal)
    if file:
        _print_total(result)


def _student(issued: Issued, identifiers: list[str], name: str) -> Student:
    from grader.course.students import Directory

    match = Directory(issued.students).match(identifiers, name)
    if match is None:
        cause = f"There is no sheet for '{printable(', '.join(identifiers))}'."
        raise InputError("", cause, "Give the id that is on your worksheet with --student.")
    return match.student


def _check_problem(reference: str, student: str, typed: Mapping[str, str]) -> None:
    from grader.problems import load_problem

    problem = load_problem(reference)
    variant = problem.draw("practice", student)
    if not typed:
        click.echo(f"{problem.title}\nFor these numbers again, add --student {student}\n")
        _practise(variant, student)
    names = {part.letter: part.name for part in problem.parts}
    for part, text in typed.items():
        # A letter comes first, because it is what the student saw.
        name = names.get(part.strip("()").lower(), part)
        if name not in names.values():
            raise InputError("--part", f"There is no part '{part}'.", suggest(part, names))
        _print_mark("", next(m for m in variant.mark({name: text}) if m.part.name == name), variant)


def _practise(variant: Variant, student: str) -> None:
    from grader.course.assignment.issued import AssignedPart
    from grader.course.assignment.rules import Rules
    from grader.course.grading.engine import Attempt, submit
    from grader.course.grading.results import mark_of
    from grader.course.grading.scoring import score
    from grader.course.grading.state import Policy, State
    from grader.course.students import Student
    from grader.render.problem import typeset_problem
    from grader.render.terminal import question_text, solution_text, statement_text

    typeset = typeset_problem(variant, "text", solutions=True)
    click.echo(statement_text(typeset))
    click.echo("\nType an answer, ? for the solution, or nothing to go on. Ctrl-C stops.")
    parts = [AssignedPart(1, variant.problem, part) for part in variant.problem.parts]
    state = State(Student(student, ""), parts, lambda: [variant])
    policy = Policy(Rules(), limits_attempts=False)
    for assigned, part, question in zip(parts, typeset.parts, variant.questions, strict=True):
        click.echo(f"\n{question_text(part, question)}")
        if question.multiline:
            click.echo("    Use as many lines as you need, and end with an empty one.")
        while (text := _ask_lines() if question.multiline else _ask()) and text != "?":
            state = submit(state, Attempt(assigned, text), policy).state
            last = state.unreadable.get(assigned.id, state.part(assigned, policy).latest)
            mark = mark_of(assigned, last)
            _print_mark("    ", mark, variant)
            if mark.status in ("correct", "pending"):
                break
        if text == "?":
            click.echo(textwrap.indent(solution_text(part), "    "))
        if text is None:
            break
    _print_total(score(state, policy))


def _ask_lines() -> str | None:
    lines = [_ask()]
    while lines[-1] and lines != ["?"]:
        lines.append(_ask())
    return None if lines == [None] else "\n".join(filter(None, lines))


def _ask() -> str | None:
    """None when the student stops."""
    try:
        text = input("> ")
    except (EOFError, KeyboardInterrupt, UnicodeDecodeError):
        click.echo()
        return None
    if not sys.stdin.isatty():
        click.echo(printable(text))
    return text.strip()


def _print_mark(lead: str, mark: Mark, variant: Variant, decimal: str = "point") -> None:
    from grader.render.feedback import feedback_text

    first, *rest = map(printable, feedback_text(mark, variant, decimal).split("\n"))
    colour = {"correct": "green", "incorrect": "red"}.get(mark.status or "", "yellow")
    click.echo("\n".join([lead + click.style(first, fg=colour), *rest]))


def _print_total(result: Result) -> None:
    from grader.course.grading.results import format_points

    total = f"{format_points(result.score)} of {format_points(result.out_of)}"
    waiting = f" so far. To be marked by a person: {result.waiting_labels}."
    click.echo(f"\nTotal: {total}{waiting if result.waiting else ''}")
