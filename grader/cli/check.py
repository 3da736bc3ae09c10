"""orbitset check"""

from __future__ import annotations

import secrets
import sys
import textwrap
from collections.abc import Mapping
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.grade import printable
from grader.errors import InputError, suggest

if TYPE_CHECKING:
    from grader.course.assignment.issued import Issued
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
    from grader.course.files.answer_files import MAX_BYTES, read_answer_file
    from grader.course.grading.overrides import find_column
    from grader.files import read_bytes

    issued = read_issued(directory)
    answers = {find_column(issued, part, "--part").label: text for part, text in typed.items()}
    identifiers, name = [identifier] if identifier else [], ""
    if file:
        labels = [column.label for column in issued.parts]
        read = read_answer_file(read_bytes(file, MAX_BYTES), str(file), labels)
        if not read.answers:
            cause = "No line starts with the label of a part."
            raise InputError(str(file), cause, "Write one answer a line, like 1a: 17.8 au")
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
    marks = issued.mark(student.key, answers)
    click.echo(f"{issued.settings.title}: {student}")
    for column in issued.parts:
        if file or column.label in answers:
            variant = issued.variant(student.key, column.problem)
            _print_mark(f"{column.label}  ", marks[column.label], variant, issued.settings.decimal)
    if file:
        _print_total(sum((mark.points for mark in marks.values()), Fraction(0)), issued.points)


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
        _practise(variant)
    names = {part.letter: part.name for part in problem.parts}
    for part, text in typed.items():
        # A letter comes first, because it is what the student saw.
        name = names.get(part.strip("()").lower(), part)
        if name not in names.values():
            raise InputError("--part", f"There is no part '{part}'.", suggest(part, names))
        _print_mark("", _mark(variant, {name: text}, name), variant)


def _practise(variant: Variant) -> None:
    from grader.render.problem import typeset_problem
    from grader.render.terminal import question_text, solution_text, statement_text

    typeset = typeset_problem(variant, "text", solutions=True)
    click.echo(statement_text(typeset))
    click.echo("\nType an answer, ? for the solution, or nothing to go on. Ctrl-C stops.")
    answers: dict[str, str] = {}
    earned: dict[str, Fraction] = {}
    for part, question in zip(typeset.parts, variant.questions, strict=True):
        name = part.name
        click.echo(f"\n{question_text(part, question)}")
        while (text := _ask()) and text != "?":
            answers[name] = text
            mark = _mark(variant, answers, name)
            earned[name] = max(mark.points, earned.get(name, Fraction(0)))
            _print_mark("    ", mark, variant)
            if mark.status == "correct":
                break
        if text == "?":
            click.echo(textwrap.indent(solution_text(part), "    "))
        if text is None:
            break
    _print_total(sum(earned.values(), Fraction(0)), variant.problem.points)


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


def _mark(variant: Variant, answers: Mapping[str, str], name: str) -> Mark:
    return next(mark for mark in variant.mark(answers) if mark.part.name == name)


def _print_mark(lead: str, mark: Mark, variant: Variant, decimal: str = "point") -> None:
    from grader.render.feedback import feedback_text

    first, *rest = map(printable, feedback_text(mark, variant, decimal).split("\n"))
    colour = {"correct": "green", "incorrect": "red"}.get(mark.status or "", "yellow")
    click.echo("\n".join([lead + click.style(first, fg=colour), *rest]))


def _print_total(earned: Fraction, out_of: Fraction) -> None:
    from grader.course.grading.results import format_points

    click.echo(f"\nTotal: {format_points(earned)} of {format_points(out_of)}")
