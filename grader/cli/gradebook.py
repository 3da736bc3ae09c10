"""orbitset gradebook"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timezone
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.grade import database_option, is_on_site, printable
from grader.errors import InputError
from grader.wording import counted

if TYPE_CHECKING:
    from grader.course.students import Student
    from grader.course.term.totals import Column, Gradebook, Scheme, Term

_FILE = click.Path(path_type=Path)


@click.command("gradebook")
@click.argument("folders", metavar="DIR...", nargs=-1, required=True, type=_FILE)
@click.option("--out", metavar="FILE", required=True, type=_FILE, help="The CSV file to write.")
@click.option(
    "--weight",
    "weights",
    metavar="DIR=WEIGHT",
    multiple=True,
    help="An assignment's weight. Give one for each. [default: what it is out of]",
)
@click.option(
    "--drop-lowest",
    metavar="N",
    type=click.IntRange(0, 1000),
    help="Leave out each student's N lowest percentages.",
)
@click.option("--never-drop", metavar="DIR", multiple=True, help="Always count this assignment.")
@click.option(
    "--adjustments", metavar="FILE", type=_FILE, help="A table of excused work and bonus points."
)
@click.option(
    "--gradebook",
    "export",
    metavar="EXPORT",
    type=_FILE,
    help="Put the totals in a copy of this LMS export, beside FILE.",
)
@click.option("--column", metavar="NAME", help="The export's column for the totals.")
@click.option("--out-of", metavar="POINTS", help="What that column is out of, if it does not say.")
@database_option
def command(
    folders: tuple[Path, ...],
    out: Path,
    weights: tuple[str, ...],
    drop_lowest: int | None,
    never_drop: tuple[str, ...],
    adjustments: Path | None,
    export: Path | None,
    column: str | None,
    out_of: str | None,
    database: str | None,
) -> None:
    """Write a term's gradebook: a row for each student, and a column for each DIR.

    Totals are out of 100. A folder that has been served gives the site's grades, and the weights,
    excused work and bonus points set there.

    \b
    Example:
      orbitset gradebook set4 set5 exam --drop-lowest 1 --never-drop exam --out term.csv
    """
    if bool(export) != bool(column) or (out_of and not export):
        raise click.UsageError(
            "--gradebook EXPORT goes with --column NAME, and --out-of with both."
        )
    from grader.course.files.gradebooks import fill_gradebook
    from grader.course.files.tables import MAX_BYTES
    from grader.course.files.term_tables import gradebook_csv, with_adjustments
    from grader.files import read_bytes, write_file

    _check_out(out, folders, [adjustments, export])
    term, scheme = _read(folders, database, weights, never_drop)
    if drop_lowest is not None:
        scheme = replace(scheme, drop_lowest=drop_lowest)
    if adjustments:
        scheme = with_adjustments(scheme, adjustments, term)
    book, filled = term.gradebook(scheme, datetime.now(timezone.utc)), None
    if export and column:
        scale = _number(out_of, "--out-of") if out_of else None
        data, rows = read_bytes(export, MAX_BYTES), book.rows_to_upload
        filled = fill_gradebook(data, str(export), rows, title=column, column=column, out_of=scale)
    write_file(out, gradebook_csv(book))
    _print_summary(book, scheme, [*book.notes, *map(str, filled.notes if filled else ())])
    click.echo(f"\nGradebook: {out}")
    if filled:
        write_file(path := out.parent / filled.file_name, filled.data)
        click.echo(f"Upload:    {path} ({counted(filled.filled, 'total')} in '{filled.column}')")


def _check_out(out: Path, folders: Sequence[Path], inputs: Sequence[Path | None]) -> None:
    from grader.jobs.grade import OUTPUTS

    if out.suffix.lower() != ".csv":
        raise InputError(str(out), "The gradebook is a CSV file.", "End its name with .csv.")
    names = (*OUTPUTS, "key.csv", "responses.csv", "links.csv")
    taken = [*filter(None, inputs), *(folder / name for folder in folders for name in names)]
    if out.resolve() in {path.resolve() for path in taken}:
        raise InputError(str(out), "This file holds something else.", "Choose another name.")


def _read(
    folders: Sequence[Path], database: str | None, weights: Sequence[str], kept: Sequence[str]
) -> tuple[Term, Scheme]:
    from grader.course.term.totals import Scheme, Term
    from grader.jobs.gradebook import folder_column

    columns, drop_lowest = [], 0
    bonus: dict[Student, Fraction] = {}
    for folder in {folder.resolve(): folder for folder in folders}.values():
        if is_on_site(folder, database):
            from grader.web.serving.grading import served_column

            column, of_course = served_column(folder, database)
            drop_lowest = max(drop_lowest, of_course.drop_lowest)
            bonus.update(of_course.bonus)
        else:
            column = folder_column(folder)
        columns.append(column)
    term = Term(_as_told(tuple(columns), weights, kept))
    return term, Scheme(drop_lowest, term.by_row(bonus))


def _as_told(
    columns: tuple[Column, ...], weights: Sequence[str], kept: Sequence[str]
) -> list[Column]:
    from grader.course.files.term_tables import find_column

    given = {}
    for text in weights:
        name, _, weight = text.rpartition("=")
        if not name:
            raise InputError("--weight", f"'{text}' names no folder.", "Write it like set4=20.")
        given[find_column(columns, name, "--weight").id] = _number(
            weight.removesuffix("%"), "--weight"
        )
    if given and (lacking := [one.id for one in columns if given.get(one.id, one.weight) is None]):
        cause = f"There is no weight for {', '.join(lacking)}."
        raise InputError("--weight", cause, "Give one for each assignment, or for none.")
    always = {find_column(columns, name, "--never-drop").id for name in kept}
    return [
        replace(c, weight=given.get(c.id, c.weight), droppable=c.droppable and c.id not in always)
        for c in columns
    ]


def _number(text: str, option: str) -> Fraction:
    from grader.course.grading.results import read_points

    if (number := read_points(text)) is None:
        raise InputError(option, f"'{text}' is not a number.", "Write one such as 12.5.")
    return number


def _print_summary(book: Gradebook, scheme: Scheme, notes: Sequence[str]) -> None:
    from grader.course.grading.results import format_points

    click.echo(
        f"{counted(len(book.rows), 'student')} and {counted(len(book.columns), 'assignment')}."
    )
    for column, percent in zip(book.columns, book.percentages, strict=True):
        facts = f"out of {format_points(column.out_of)}, weight {format_points(percent, 1)}%"
        click.echo(f"  {printable(column.title)}: {facts}")
    if scheme.drop_lowest:
        click.echo(f"Each student's lowest {scheme.drop_lowest} left out.")
    if waiting := sum(bool(row.waiting) for row in book.rows):
        click.echo(
            f"Students whose totals are not final until a person marks their work: {waiting}."
        )
    if notes:
        click.echo(f"\nTo review ({len(notes)}):")
    for note in notes:
        click.echo(f"  {printable(note)}")
