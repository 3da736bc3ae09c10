"""orbitset build"""

from __future__ import annotations

from pathlib import Path

import click

from grader.cli.progress import progress_bar
from grader.wording import counted


@click.command("build")
@click.argument("assignment", type=click.Path(path_type=Path))
@click.option("--roster", type=click.Path(path_type=Path), help="The class list or LMS export.")
@click.option("--copies", type=int, metavar="N", help="Make N numbered sheets, with no roster.")
@click.option("--out", required=True, type=click.Path(path_type=Path), help="The folder to fill.")
@click.option("--reissue", is_flag=True, help="Draw again, replacing the numbers issued earlier.")
@click.option("--url", help="The site's address, to print each student's link on their sheet.")
def command(
    assignment: Path,
    roster: Path | None,
    copies: int | None,
    out: Path,
    reissue: bool,
    url: str | None,
) -> None:
    """Issue an assignment: a worksheet and a solution for each student, and the keys.

    Building again into the same folder keeps everyone's numbers.

    \b
    Example:
      orbitset build assignment.yaml --roster roster.csv --out set4
    """
    if (roster is None) == (copies is None):
        raise click.UsageError("Give either --roster FILE or --copies N.")
    from grader.jobs.build import build

    with progress_bar("Building") as progress:
        built = build(
            assignment,
            out,
            roster=roster,
            copies=copies,
            reissue=reissue,
            url=url,
            progress=progress,
        )
    for warning in built.warnings:
        click.echo(f"Warning: {warning}", err=True)
    issued = built.issued
    count = len(issued.students)
    kept = f", {count - built.added} with the same numbers as before" * (built.added < count)
    click.echo(f"Built {counted(count, 'worksheet')} in {out}{kept}.")
    for number, problem in enumerate(issued.problems, 1):
        click.echo(f"  {number}. {problem.title} ({problem.id})")
    click.echo(f"Print {out / 'print-all.pdf'}, or send out the files in {out / 'worksheets'}.")
    click.echo(f"Then mark the answers: orbitset grade {out} {out / 'responses.csv'}")
