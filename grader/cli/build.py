"""orbitset build"""

from __future__ import annotations

from pathlib import Path
from typing import Literal

import click

from grader.cli.progress import progress_bar
from grader.wording import counted


def _pairs(
    context: click.Context, option: click.Parameter, values: tuple[str, ...]
) -> tuple[tuple[str, str], ...]:
    pairs = tuple((old.strip(), new.strip()) for old, _, new in (v.partition("=") for v in values))
    if not all(map(all, pairs)):
        raise click.BadParameter("Write it as OLD=NEW, such as ann@old.edu=ann@new.edu.")
    return pairs


@click.command("build")
@click.argument("assignment", type=click.Path(path_type=Path))
@click.option(
    "--roster",
    multiple=True,
    type=click.Path(path_type=Path),
    help="The class list or LMS export. Repeat it for each section's.",
)
@click.option("--encoding", metavar="NAME", help="The rosters' encoding, such as windows-1251.")
@click.option("--add", is_flag=True, help="The roster only adds: drop nobody for being absent.")
@click.option(
    "--same",
    multiple=True,
    metavar="OLD=NEW",
    callback=_pairs,
    help="These are one student, who keeps the sheet of OLD. Give ids or emails.",
)
@click.option(
    "--different", multiple=True, metavar="NEW", help="This student on the roster is a new person."
)
@click.option(
    "--match-by",
    type=click.Choice(["id", "name"]),
    help="What to trust wherever the roster's ids and names disagree with the sheets'.",
)
@click.option("--copies", type=int, metavar="N", help="Make N numbered sheets, with no roster.")
@click.option("--out", required=True, type=click.Path(path_type=Path), help="The folder to fill.")
@click.option("--reissue", is_flag=True, help="Draw again, replacing the numbers issued earlier.")
@click.option("--url", help="The site's address, to print each student's link on their sheet.")
def command(
    assignment: Path,
    roster: tuple[Path, ...],
    encoding: str | None,
    add: bool,
    same: tuple[tuple[str, str], ...],
    different: tuple[str, ...],
    match_by: Literal["id", "name"] | None,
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
    if (not roster) == (copies is None):
        raise click.UsageError("Give either --roster FILE or --copies N.")
    from grader.course.roster_changes import Decisions
    from grader.jobs.build import build
    from grader.web.store.folders import build_warnings

    with progress_bar("Building") as progress:
        built = build(
            assignment,
            out,
            roster=roster,
            copies=copies,
            encoding=encoding,
            decisions=Decisions(same, different, match_by, add),
            reissue=reissue,
            url=url,
            progress=progress,
        )
    for warning in (*built.warnings, *build_warnings(out)):
        click.echo(f"Warning: {warning}", err=True)
    issued = built.issued
    count = len(issued.enrolled)
    kept = f", {count - built.added} with the same numbers as before" * (built.added < count)
    click.echo(f"Built {counted(count, 'worksheet')} in {out}{kept}.")
    for number, problem in enumerate(issued.problems, 1):
        click.echo(f"  {number}. {problem.title} ({problem.id})")
    click.echo(f"Print {out / 'print-all.pdf'}, or send out the files in {out / 'worksheets'}.")
    click.echo(f"Then mark the answers: orbitset grade {out} {out / 'responses.csv'}")
