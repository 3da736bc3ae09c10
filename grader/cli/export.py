"""orbitset export"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.progress import progress_bar
from grader.errors import InputError
from grader.files import write_file

if TYPE_CHECKING:
    from grader.course.assignment.issued import Issued
    from grader.exports.package import Package

_directory = click.argument("directory", metavar="DIR", type=click.Path(path_type=Path))
_out = click.option(
    "--out",
    required=True,
    metavar="FILE",
    type=click.Path(path_type=Path),
    help="The file to write.",
)
_variants = click.option(
    "--variants",
    type=click.IntRange(1, 500),
    default=20,
    show_default=True,
    metavar="N",
    help="How many variants of each problem to draw.",
)


@click.group("export")
def command() -> None:
    """Package a built assignment for Gradescope, Moodle or Canvas.

    \b
    Example:
      orbitset export gradescope set4 --out autograder.zip
    """


@command.command()
@_directory
@_out
def gradescope(directory: Path, out: Path) -> None:
    """An autograder that marks each student's answer file.

    \b
    Example:
      orbitset export gradescope set4 --out autograder.zip
    """
    from grader.exports.gradescope.packing import export_gradescope

    _deliver(export_gradescope(_read(directory, out, ".zip")), out)


@command.command()
@_directory
@_out
@_variants
def moodle(directory: Path, out: Path, variants: int) -> None:
    """Moodle XML: a category of ready variants for each problem.

    \b
    Example:
      orbitset export moodle set4 --out set4.xml --variants 30
    """
    from grader.exports.quiz.moodle import export_moodle

    with progress_bar("Exporting") as progress:
        package = export_moodle(_read(directory, out, ".xml"), variants, progress)
    _deliver(package, out)


@command.command()
@_directory
@_out
@_variants
def qti(directory: Path, out: Path, variants: int) -> None:
    """A Canvas quiz in QTI 1.2: a group of ready variants for each part.

    \b
    Example:
      orbitset export qti set4 --out set4-canvas.zip
    """
    from grader.exports.quiz.qti import export_qti

    with progress_bar("Exporting") as progress:
        package = export_qti(_read(directory, out, ".zip"), variants, progress)
    _deliver(package, out)


def _read(directory: Path, out: Path, suffix: str) -> Issued:
    from grader.course.assignment.issued import read_issued

    issued = read_issued(directory)
    # A mistyped --out must not overwrite a file of another kind, such as issued.json or a roster.
    if out.is_dir() or (out.is_file() and out.stat().st_size and out.suffix.lower() != suffix):
        cause = "This is a folder." if out.is_dir() else f"This exists, and is no {suffix} file."
        raise InputError(str(out), cause, f"Give --out a file name that ends in {suffix}.")
    return issued


def _deliver(package: Package, out: Path) -> None:
    write_file(out, package.data)
    size = len(package.data)
    amount = f"{size / 1e6:.1f} MB" if size >= 1e6 else f"{max(1, size // 1000)} kB"
    click.echo(f"Wrote {out} ({amount}): {package.contents}.")
    for heading, lines in (("Notes", package.notes), ("Next", package.steps)):
        click.echo(f"\n{heading}:")
        for line in lines:
            click.echo(f"  {line}")
