"""orbitset grade"""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from grader.cli.progress import progress_bar
from grader.wording import counted

if TYPE_CHECKING:
    from grader.jobs.grade import Graded

_LISTED = 15  # lines of each list; its file has the rest

database_option = click.option(
    "--database",
    envvar="ORBITSET_DATABASE",
    show_envvar=True,
    metavar="FILE|URL",
    help="For a served folder: the site's database, if it is PostgreSQL or has moved.",
)


@click.command("grade")
@click.argument("directory", metavar="DIR", type=click.Path(path_type=Path))
@click.argument("responses", required=False, type=click.Path(path_type=Path))
@click.option(
    "--gradebook",
    metavar="EXPORT",
    type=click.Path(path_type=Path),
    help="Fill in a copy of this LMS export, ready to upload.",
)
@click.option("--column", metavar="NAME", help="The export's column to fill in.")
@click.option(
    "--out-of",
    metavar="POINTS",
    type=click.FloatRange(0.01, 1e6),
    help="What that column is out of, if the export does not say.",
)
@click.option(
    "--all-columns",
    is_flag=True,
    help="Keep the export's other columns and rows. Uploading them can undo newer grades.",
)
@click.option(
    "--repeats",
    type=click.Choice(["last", "first", "best"]),
    help="Which answer counts when a part is answered again. As on the site, the default is "
    "best if the assignment's feedback is immediate, and otherwise last.",
)
@click.option("--dates", type=click.Choice(["dmy", "mdy"]), help="How to read 9/8/2026.")
@click.option("--assume-on-time", is_flag=True, help="Count a time that is not known as on time.")
@click.option(
    "--trust-typed-ids",
    is_flag=True,
    help="Go by a file's student: line where the LMS's name for its sender fits several or nobody.",
)
@click.option("--encoding", metavar="NAME", help="The files' encoding, such as windows-1251.")
@click.option("--drop", metavar="PART", multiple=True, help="Stop counting a part, such as 2b.")
@click.option("--give", metavar="PART", multiple=True, help="Give everyone a part's points.")
@click.option("--restore", metavar="PART", multiple=True, help="Undo --drop or --give.")
@click.option(
    "--paper",
    is_flag=True,
    help="List every part with no typed answer in DIR/marking.csv, to be marked from the sheets.",
)
@click.option("--never-lower", is_flag=True, help="Keep earlier marks that regrading would lower.")
@click.option("--fresh", is_flag=True, help="Forget the responses and options given earlier.")
@database_option
def command(
    directory: Path,
    responses: Path | None,
    out_of: float | None,
    database: str | None,
    **options: Any,
) -> None:
    """Mark RESPONSES, a table or a folder or zip of answer files, against the sheets built in DIR.

    Later responses add to earlier ones. With none, the earlier ones are marked again, as after
    fixing a key or editing DIR/overrides.csv. Every mark that changes is listed. What a person
    must mark goes to DIR/marking.csv: fill it in, and grade again. A folder that has been served
    shares its grades with the site.

    \b
    Example:
      orbitset grade set4 responses.xlsx --gradebook canvas.csv
      orbitset grade set4 --drop 2b --never-lower
    """
    if (options["column"] or out_of is not None) and not options["gradebook"]:
        raise click.UsageError("--column and --out-of go with --gradebook EXPORT.")
    if options["all_columns"] and not options["gradebook"]:
        raise click.UsageError("--all-columns goes with --gradebook EXPORT.")
    if out_of is not None and math.isnan(out_of):
        raise click.UsageError("--out-of takes a number.")
    if options["fresh"] and (responses is None or options["never_lower"]):
        raise click.UsageError("--fresh needs RESPONSES, and cannot go with --never-lower.")
    from grader.jobs.grade import Options, grade

    scale = None if out_of is None else Fraction(str(out_of))
    on_site = is_on_site(directory, database)
    with progress_bar("Grading") as progress:
        chosen = Options(out_of=scale, **options)
        if on_site:
            from grader.web.serving.grading import grade_served

            graded = grade_served(directory, responses, chosen, progress, database)
        else:
            graded = grade(directory, responses, chosen, progress)
    print_summary(graded)


def is_on_site(folder: Path, database: str | None) -> bool:
    """Whether the folder's grades are to be found in a site's database."""
    from grader.web.store.folders import absent_database, read_site_file

    if database is None and (place := absent_database(folder)):
        click.echo(
            f"Warning: {folder} was served from {place}, which was not opened, so the answers and "
            "marks given on the site are left out. To include them, give the database's present "
            "place or its URL with --database.",
            err=True,
        )
        return False
    return read_site_file(folder) is not None


def print_summary(graded: Graded) -> None:
    from grader.course.files.marking_table import MARKING_FILE
    from grader.course.grading.queue import queue_entry
    from grader.course.grading.results import format_points
    from grader.course.grading.review import clashing_sheets
    from grader.jobs.grade import FEEDBACK_ZIP

    directory, results = graded.directory, graded.results
    _print_totals(graded)
    clashes = clashing_sheets(graded.notes)
    missing = [str(r.student) for r in results if not r.has_score and r.student.key not in clashes]
    _print_list("No submission", missing, directory / "grades.csv")
    changes = [
        f"{c.student} {c.part}: {format_points(c.before) or 'none'} -> "
        f"{format_points(c.after) or 'none'}" + (f" ({c.reason})" if c.reason else "")
        for c in graded.changes
    ]
    _print_list("Changed since the last grading", changes, directory / "changes.csv")
    concerns = Counter(note.concern.value for note in graded.notes)
    _print_list(
        "To review",
        [f"[{note.concern.value}] {note}" for note in graded.notes],
        directory / "review.csv",
        "; ".join(f"{concern}: {count}" for concern, count in concerns.items()),
    )

    click.echo(f"\nGrades:   {directory / 'grades.csv'}")
    click.echo(f"Report:   {directory / 'report.html'}")
    click.echo(f"Feedback: {directory / 'feedback'}")
    if graded.feedback_files:
        click.echo(f"Return:   {directory / FEEDBACK_ZIP} (upload it as feedback files)")
    if not graded.trial and (count := sum(bool(queue_entry(p)) for r in results for p in r.parts)):
        click.echo(f"To mark:  {directory / MARKING_FILE} ({counted(count, 'row')} to fill in)")
    if book := graded.gradebook:
        scores = counted(book.filled, "score")
        filled = f"{scores} out of {format_points(book.out_of)} in '{book.column}'"
        click.echo(f"Upload:   {directory / book.file_name} ({filled})")


def _print_totals(graded: Graded) -> None:
    from grader.course.grading.results import format_points
    from grader.course.grading.review import Concern

    results = graded.results
    scores = [result.score for result in results if result.has_score and not result.waiting]
    summary = f"Graded {len(scores)} of {len(results)} students"
    if scores:
        mean = format_points(sum(scores, Fraction(0)) / len(scores))
        summary += f": mean {mean} of {format_points(results[0].out_of)}"
        summary += f", from {format_points(min(scores))} to {format_points(max(scores))}"
    click.echo(f"{summary}.")
    _print_waiting(graded)
    if graded.trial:
        click.echo("This was a trial with the keys: it is not kept as anyone's submission.")
    if graded.kept:
        click.echo(f"Not in this file, and marked on their earlier answers: {graded.kept}.")
    if dropped := [part.assigned.label for part in results[0].parts if part.dropped]:
        click.echo(f"Dropped: {', '.join(dropped)}.")
    if given := [part.assigned.label for part in results[0].parts if part.given]:
        click.echo(f"Points given to everyone: {', '.join(given)}.")
    if late := sum(any(part.late_factor < 1 for part in result.parts) for result in results):
        click.echo(f"Students with late answers: {late}.")
    if affected := {n.student for n in graded.notes if n.concern is Concern.BEST_OR_LAST}:
        click.echo(
            "The best of a student's answers to a part counts, because the assignment's feedback "
            f"is immediate. Students whose marks would differ if the last counted: {len(affected)}."
            "\nTo count the last, add --repeats last. To confirm the best, add --repeats best."
        )


def _print_waiting(graded: Graded) -> None:
    if waiting := [result for result in graded.results if result.waiting]:
        labels = dict.fromkeys(part.assigned.label for one in waiting for part in one.waiting)
        click.echo(
            f"Students whose totals are not final until a person marks {', '.join(labels)}: "
            f"{len(waiting)}."
        )


def _print_list(title: str, lines: Sequence[str], file: Path, tally: str = "") -> None:
    if lines:
        click.echo(f"\n{title} ({len(lines)}):")
    for line in lines[:_LISTED]:
        click.echo(f"  {printable(line)}")
    if len(lines) > _LISTED:
        click.echo(f"  and {len(lines) - _LISTED} more in {file}" + f" ({tally})" * bool(tally))


def printable(text: str) -> str:
    """A student's text must not be able to move the cursor or recolour the terminal."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]+", " ", text)
